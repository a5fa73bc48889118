"""Collects a detector's events as the dicts that `cazac detect --json` prints."""

from functools import lru_cache
from typing import Any

from . import _schema
from ._runs import Log


class EventList:
    def __init__(self, block: _schema.BlockType, all_events: bool, log: Log) -> None:
        self.events: list[dict[str, Any]] = []
        self._block = block
        self._all_events = all_events
        self._log = log

    def take(self, reply: Any) -> None:
        if reply.HasField("event"):
            event = _as_dict(self._block.event.FromString(reply.event.fields.value))
            if self._all_events or not self._block.info.summarises or event["state"] == "summary":
                self.events.append(event)
        elif reply.HasField("lock"):
            lock = _as_dict(_schema.message("LockReport").FromString(reply.lock.fields.value))
            if self._all_events:
                self.events.append(lock)
            elif lock["state"] == "lost":
                self._log.warning(f"the lock is lost at sample {lock['sample']}")


def _as_dict(message: Any) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for field, is_list, optional in _layout(message.__class__):
        value = getattr(message, field.name)
        if is_list and value:
            is_plain = isinstance(value[0], (float, str))
            result[field.name] = list(value) if is_plain else [_item(field, item) for item in value]
        elif not is_list and (not optional or message.HasField(field.name)):
            result[field.name] = _item(field, value)
    return result


@lru_cache(maxsize=None)
def _layout(kind: Any) -> list[tuple[Any, bool, bool]]:
    return [(f, _schema.is_list(kind, f), _schema.has_presence(kind, f)) for f in kind.DESCRIPTOR.fields]


def _item(field: Any, value: Any) -> Any:
    if field.message_type:
        return _as_dict(value)
    if field.enum_type:
        return _schema.spelling(field.enum_type, value)
    return value.hex() if isinstance(value, bytes) else value
