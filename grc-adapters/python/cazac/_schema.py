"""The messages and block descriptions of proto/, built at run time so that any protobuf will do."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from google.protobuf import any_pb2, descriptor_pb2, message_factory

from . import _paths


def _load() -> dict[str, Any]:
    files = descriptor_pb2.FileDescriptorSet.FromString(_paths.descriptor_set().read_bytes())
    for module in any_pb2, descriptor_pb2:
        module.DESCRIPTOR.CopyToProto(files.file.add())
    return dict(message_factory.GetMessages(files.file))


_CLASSES = _load()


def message(name: str) -> Any:
    """The class of a message of cazac.v1."""
    return _CLASSES["cazac.v1." + name]


def option(descriptor: Any, name: str) -> Any:
    """One of the options of options.proto, on a message, a field or an enum value."""
    plain = descriptor.GetOptions()
    options = _CLASSES[plain.DESCRIPTOR.full_name].FromString(plain.SerializeToString())
    return options.Extensions[message("BlockInfo").DESCRIPTOR.file.extensions_by_name[name]]


def has_presence(kind: Any, field: Any) -> bool:
    return bool(field.containing_oneof or field.message_type) and not is_list(kind, field)


def is_list(kind: Any, field: Any) -> bool:
    return hasattr(getattr(kind(), field.name), "extend")


@lru_cache(maxsize=None)
def spelling(enum: Any, number: int) -> str:
    value = enum.values_by_number.get(number)
    return str(option(value, "spelling") if value else number)


@dataclass(frozen=True)
class BlockType:
    config: Any
    info: Any
    # The FieldInfo of each parameter, by name.
    parameters: dict[str, Any]

    @property
    def event(self) -> Any:
        """The class of its events, or None for a source."""
        return message(self.info.event) if self.info.event else None

    @property
    def tag(self) -> str:
        return str(self.info.signal).replace("-", "_")

    @property
    def name(self) -> str:
        return self.tag + ("_detector" if self.info.event else "_source")


def field_infos(descriptor: Any) -> dict[str, Any]:
    infos = {}
    for field in descriptor.fields:
        infos.update(field_infos(field.message_type) if field.message_type else {field.name: option(field, "field")})
    return infos


def parameter_help(name: str, info: Any) -> str:
    unit = f" ({info.unit})" if info.unit else ""
    return f"{name}{unit}: {info.help} Default: {info.default or info.if_absent or 'none'}."


BLOCKS = [
    BlockType(made, option(made.DESCRIPTOR, "block"), field_infos(made.DESCRIPTOR))
    for name, made in sorted(_CLASSES.items())
    if name.startswith("cazac.") and option(made.DESCRIPTOR, "block").signal
]
