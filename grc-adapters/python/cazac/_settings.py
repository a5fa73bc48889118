"""A block's parameters, as the server has accepted them."""

from typing import Any, Optional

from . import _texts
from ._endpoint import Endpoint
from ._schema import BlockType


class Settings:
    def __init__(
        self, block_type: BlockType, endpoint: Endpoint, values: dict[str, Any], kept: Optional[dict[str, Any]] = None
    ) -> None:
        self.block_type = block_type
        self.endpoint = endpoint
        self.texts: dict[str, Any] = dict(kept or {})
        self.texts.update({name: self.text(name, value) for name, value in values.items()})
        reply = endpoint.configure(block_type.name, {k: v for k, v in self.texts.items() if v is not None})
        self.config, self.rate, self.streams = reply.config, float(reply.rate), int(reply.streams)
        self.on_message = bool(self.accepted("on_message"))
        # Whether it is a detector that steers its radio.
        self.tunes = any(self.accepted(name) for name in block_type.info.tunes_if)
        self.tx_time: Optional[float] = None if self.texts.get("tx_time") is None else self.accepted("tx_time")

    def changed(self, changes: dict[str, Any]) -> "Settings":
        new = Settings(self.block_type, self.endpoint, changes, self.texts)
        for name, value in changes.items():
            info = self.block_type.parameters.get(name)
            if info and info.fixed and new.accepted(name) != self.accepted(name):
                raise ValueError(f"{name} cannot change to {value} once the block is made: make a new block")
        if new.streams != self.streams:
            raise ValueError(f"these settings give {new.streams} streams, not {self.streams}: make a new block")
        return new

    def text(self, name: str, value: Any) -> Optional[str]:
        return setting(self.block_type, name, value)

    def accepted(self, name: str) -> Any:
        return _find(self.block_type.config.FromString(self.config.value), name)


def setting(block_type: BlockType, name: str, value: Any) -> Optional[str]:
    """The text that the server takes for a parameter's value; None leaves the default."""
    if value is None:
        return None
    info = block_type.parameters.get(name)
    return _texts.sequences_text(value) if info and info.file else _texts.setting_text(value)


def _find(config: Any, name: str) -> Any:
    if name in config.DESCRIPTOR.fields_by_name:
        return getattr(config, name)
    groups = (getattr(config, field.name) for field in config.DESCRIPTOR.fields if field.message_type)
    return next((value for value in (_find(group, name) for group in groups) if value is not None), None)
