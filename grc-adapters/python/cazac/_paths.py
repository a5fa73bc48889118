"""Finds the other parts of gr-cazac, in an installation or a checkout."""

import os
import shutil
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = (_PACKAGE / "../../..").resolve()


def descriptor_set() -> Path:
    for path in _PACKAGE / "cazac.desc", _CHECKOUT / "proto/target/cazac.desc":
        if path.is_file():
            return path
    raise ImportError(f"cazac.desc is missing from {_PACKAGE}: run 'make build' or 'make install'")


def launcher() -> str:
    """The `cazac` command: that named by $CAZAC, that of this package, or that on the PATH."""
    own = (str(path) for path in (_PACKAGE / "launcher", _CHECKOUT / "bin/cazac") if path.is_file())
    return os.environ.get("CAZAC") or next(own, None) or shutil.which("cazac") or "cazac"
