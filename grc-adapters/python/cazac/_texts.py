"""Writes Python values as the texts of the server's settings."""

import base64
import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np

# A server takes 4 MiB in one message. The largest file fits that in Base64.
_MAX_TEXT_BYTES = 4_150_000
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
    if isinstance(value, np.ndarray) and value.ndim == 1 and value.size and np.iscomplexobj(value):
        text = "cf32:" + base64.b64encode(value.astype("<c8").tobytes()).decode()
    else:
        text = _numbers_or_file(value)
    if len(text) > _MAX_TEXT_BYTES:
        raise ValueError(f"the sequences take {len(text)} bytes, and a server takes 4 MB: give fewer or shorter ones")
    return text


def _numbers_or_file(value: Any) -> str:
    if _has_rows_of_i_and_q(value):
        return "\n".join(map(setting_text, value))
    text = setting_text(value)
    if not isinstance(value, (str, os.PathLike)) or re.fullmatch(r"[-+.,;\d\s()\[\]eEiIjJ]*", text):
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
