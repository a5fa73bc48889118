"""The `cazac` command of the wheel, and `python -m cazac`."""

import os
import sys

from . import _paths


def main() -> None:
    # $CAZAC and the PATH may lead back here.
    launcher = _paths.own_launcher()
    if launcher is None:
        sys.exit(f"cazac: there is no launcher in {os.path.dirname(__file__)}: install gr-cazac again")
    os.execv(launcher, [launcher, *sys.argv[1:]])


if __name__ == "__main__":
    main()
