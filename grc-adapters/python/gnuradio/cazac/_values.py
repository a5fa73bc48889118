"""Converts commands from PMTs, and the server's events to them."""

from functools import lru_cache, partial
from typing import Any, Callable

import pmt

from cazac._schema import has_presence, is_list, spelling


def command_settings(command: Any) -> dict[str, Any]:
    """The settings in a dict, or in a (name . value) pair as GRC's widgets send them."""
    if pmt.is_pair(command) and pmt.is_symbol(pmt.car(command)):
        command = pmt.list1(command)
    try:
        items = [pmt.nth(n, command) for n in range(pmt.length(command))]
        return {pmt.symbol_to_string(pmt.car(item)): _plain(pmt.cdr(item)) for item in items}
    except (RuntimeError, TypeError, ValueError):
        raise ValueError(f"cmd takes a dict or a (name . value) pair, got {command}") from None


def _plain(value: Any) -> Any:
    return pmt.to_double(value) if pmt.is_real(value) else pmt.to_python(value)


def event_pmt(event: Any) -> Any:
    """An event as a dict with the names and spellings of the command line's JSON."""
    result = pmt.make_dict()
    for name, key, optional, convert in _layout(event.__class__):
        if not optional or event.HasField(name):
            value = convert(getattr(event, name))
            result = result if value is None else pmt.dcons(pmt.cons(key, value), result)
    return result


@lru_cache(maxsize=None)
def _layout(kind: Any) -> list[tuple[str, Any, bool, Callable[[Any], Any]]]:
    # A PMT dict lists its newest key first.
    return [
        (f.name, pmt.intern(f.name), has_presence(kind, f), _converter(kind, f))
        for f in reversed(kind.DESCRIPTOR.fields)
    ]


def _vector(convert: Callable[[Any], Any], values: Any) -> Any:
    """A PMT vector, which pmt.to_python makes a list; None if there are no values."""
    if not values:
        return None
    vector = pmt.make_vector(len(values), pmt.PMT_NIL)
    for n, value in enumerate(values):
        pmt.vector_set(vector, n, convert(value))
    return vector


def _converter(kind: Any, field: Any) -> Callable[[Any], Any]:
    if field.enum_type:
        return lambda value: pmt.intern(spelling(field.enum_type, value))
    if field.type == field.TYPE_BYTES:
        return lambda value: pmt.init_u8vector(len(value), list(value))
    if field.message_type or field.type == field.TYPE_STRING:
        item: Callable[[Any], Any] = event_pmt if field.message_type else pmt.intern
        if is_list(kind, field):
            return partial(_vector, item)
        return item
    real = field.cpp_type in (field.CPPTYPE_FLOAT, field.CPPTYPE_DOUBLE)
    vector = pmt.init_f32vector if real else pmt.init_s32vector
    single = {bool: pmt.from_bool, int: pmt.from_long, float: pmt.from_double}
    blank = getattr(kind(), field.name)
    return single.get(type(blank), lambda values: vector(len(values), list(values)) if values else None)
