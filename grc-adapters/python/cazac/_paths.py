"""Finds the other parts of gr-cazac, in an installation, a wheel or a checkout."""

import os
import shutil
from pathlib import Path
from typing import Optional

_PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = (_PACKAGE / "../../..").resolve()


def descriptor_set() -> Path:
    for path in _PACKAGE / "cazac.desc", _CHECKOUT / "proto/target/cazac.desc":
        if path.is_file():
            return path
    raise ImportError(f"cazac.desc is missing from {_PACKAGE}: run 'make build' or 'make install'")


def launcher() -> str:
    """The `cazac` command: that named by $CAZAC, that of this package, or that on the PATH."""
    return os.environ.get("CAZAC") or own_launcher() or shutil.which("cazac") or "cazac"


def own_launcher() -> Optional[str]:
    """That of this installation, wheel or checkout."""
    paths = _PACKAGE / "launcher", _PACKAGE / "bin/cazac", _CHECKOUT / "bin/cazac"
    return next((str(path) for path in paths if path.is_file()), None)
