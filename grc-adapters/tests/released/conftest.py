import os
import subprocess

import pytest

from support import ROOT

NO_HISTORY = 3


@pytest.fixture(scope="session")
def released():
    """The folder of the released commit, built."""
    done = subprocess.run([ROOT / "tools/released"], capture_output=True, text=True)
    if done.returncode == NO_HISTORY and os.environ.get("CI") != "true":
        pytest.skip("Nothing is compared with the release. " + done.stderr.splitlines()[-1])
    if done.returncode:
        pytest.fail(done.stderr, pytrace=False)
    return ROOT / done.stdout.strip()


@pytest.fixture(scope="session")
def japicmp(released):
    return released.parent / "japicmp"
