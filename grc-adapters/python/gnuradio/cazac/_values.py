"""Converts between Python values, the server's settings, its events and PMTs."""

import base64
import os
import re
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, Callable
from urllib.parse import quote

import numpy as np
import pmt

from . import _schema

# In Base64, this fits the 4 MiB that a server takes in one message.
_MAX_FILE_BYTES = 3_000_000


def setting_text(value: Any) -> str:
    """A value as the command line would take it."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (list, tuple, range)):
        nested = any(isinstance(item, (list, tuple, np.ndarray)) for item in value)
        return (";" if nested else ",").join(map(setting_text, value))
    return str(value)


def sequences_text(value: Any) -> str:
    """Sequences as numbers, or the contents of the file that is named: the server opens no files."""
    if _has_rows_of_i_and_q(value):
        return "\n".join(map(setting_text, value))
    text = setting_text(value)
    if not isinstance(value, (str, Path)) or re.fullmatch(r"[-+.,;\d\s()\[\]eEiIjJ]*", text):
        return text
    try:
        return _packed_file(os.path.expanduser(text))
    except OSError as error:
        raise ValueError(f"cannot read the sequences in {text}: {error}") from None


def _has_rows_of_i_and_q(value: Any) -> bool:
    rows = value if isinstance(value, (list, tuple, np.ndarray)) else []
    return len(rows) > 2 and all(np.shape(row) == (2,) and np.isrealobj(row) for row in rows)


def _packed_file(given: str) -> str:
    """A file, or FILE:VARIABLE, in the form that the server's SequenceFile describes."""
    choice = None if os.path.exists(given) else re.fullmatch(r"(.+):([\w ,]+)", given)
    name, variable = choice.groups() if choice else (given, "")
    pair = re.fullmatch(r"(.*)\.sigmf-(meta|data)", name)
    data = Path(pair[1] + ".sigmf-data" if pair else name)
    metadata = Path(pair[1] + ".sigmf-meta" if pair else name + ".hdr")
    if data.stat().st_size > _MAX_FILE_BYTES:
        raise OSError("it is larger than 3 MB: cut the sequence out of it")
    contents = (data.read_bytes(), metadata.read_bytes() if pair or metadata.is_file() else b"")
    encoded = (base64.b64encode(part).decode() for part in contents)
    return ":".join(["file", quote(data.name), quote(variable), *encoded])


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
        (f.name, pmt.intern(f.name), _has_presence(kind, f), _converter(kind, f))
        for f in reversed(kind.DESCRIPTOR.fields)
    ]


def _has_presence(kind: Any, field: Any) -> bool:
    return bool(field.containing_oneof or field.message_type) and not is_list(kind, field)


def is_list(kind: Any, field: Any) -> bool:
    return hasattr(getattr(kind(), field.name), "extend")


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
        return lambda value: pmt.intern(_spelling(field.enum_type, value))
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


@lru_cache(maxsize=None)
def _spelling(enum: Any, number: int) -> str:
    value = enum.values_by_number.get(number)
    return str(_schema.option(value, "spelling") if value else number)


def plot_pdu(plot: Any, is_complex: bool, metadata: Any) -> Any:
    values = np.frombuffer(plot.values, "<c8" if is_complex else "<f4").tolist()
    return pmt.cons(metadata, (pmt.init_c32vector if is_complex else pmt.init_f32vector)(len(values), values))
