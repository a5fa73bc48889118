"""What is released keeps working. docs/development.md says what that covers."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest

import interfaces
from interfaces import broken
from support import CAZAC, ROOT

ALLOWED_JAVA_BREAKS = {
    # cazac.nr must import nothing from cazac.lte. No program can hold an SsbSource to use as a Maker: its constructor
    # is private, and no method returns one.
    "cazac.nr.ssb.SsbSource cazac.lte.SubframeSource$Maker: INTERFACE_REMOVED",
}

MAKE_EVERY_BLOCK = """
from gnuradio import cazac
print(cazac.__file__)
for name in cazac.__all__:
    if name.endswith(("_source", "_detector")):
        getattr(cazac, name)()
"""


def assert_none(breaks):
    assert not breaks, "Released, but lost or changed:\n" + "\n".join(breaks)


def core_jar(tree):
    version = re.search(r"(?m)^  <version>(.*)</version>", (tree / "pom.xml").read_text())[1]
    return tree / f"blocks/core/target/cazac-core-{version}.jar"


def python(tree, *arguments, cwd=None):
    """Runs Python with the package and GRC blocks of a tree alone, and with today's server."""
    environment = {name: value for name, value in os.environ.items() if name not in ("CAZAC_SERVER", "PYTEST_ADDOPTS")}
    for name, folder in ("PYTHONPATH", "grc-adapters/python"), ("GRC_BLOCKS_PATH", "grc-adapters/grc"):
        others = [path for path in os.environ.get(name, "").split(":") if path not in ("", str(ROOT / folder))]
        environment[name] = ":".join([str(tree / folder), *others])
    environment["CAZAC"] = CAZAC
    done = subprocess.run([sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True, text=True)
    if done.returncode:
        pytest.fail(done.stdout + done.stderr, pytrace=False)
    return done.stdout


@pytest.fixture
def released_tests(released, tmp_path):
    """Runs some of the release's own tests, unchanged, on the Python package and GRC blocks of a tree."""
    for folder in "grc-adapters/tests", "flowgraphs":
        shutil.copytree(released / folder, tmp_path / folder)
    shutil.copy(released / "setup.cfg", tmp_path)
    # They call the command line beside them, which is to be today's.
    (tmp_path / "bin").symlink_to(ROOT / "bin")

    def run(tree, *names, without):
        files = [f"grc-adapters/tests/test_{name}.py" for name in names]
        options = ["--tb=short", "--exitfirst", "--basetemp=temp", "-k", f"not ({' or '.join(without)})"]
        python(tree, "-m", "pytest", *options, *files, cwd=tmp_path)

    return run


def test_the_java_library_is_compatible(released, japicmp, tmp_path):
    dependencies = [tree / "blocks/server/target/cazac.jar" for tree in (released, ROOT)]
    breaks = interfaces.java_breaks(japicmp, core_jar(released), core_jar(ROOT), tmp_path / "report.xml", dependencies)
    assert_none([each for each in breaks if each not in ALLOWED_JAVA_BREAKS])


def test_the_protocol_is_kept(released):
    assert_none(broken(*(interfaces.protocol(interfaces.descriptors(tree)) for tree in (released, ROOT))))


def test_the_command_line_is_kept(released):
    # Each page takes a start of Java, so those of the release are read once.
    kept = released / "help.json"
    if not kept.exists():
        kept.write_text(json.dumps(interfaces.help_pages(released / "bin/cazac")))
    pages = json.loads(kept.read_text()), interfaces.help_pages(CAZAC)
    assert_none(broken(*map(interfaces.command_line, pages)))


def test_the_grc_blocks_are_kept(released):
    assert_none(broken(*(interfaces.grc(interfaces.grc_blocks(tree)) for tree in (released, ROOT))))


def test_the_python_signatures_are_kept(released):
    assert_none(broken(*(set(python(tree, interfaces.__file__).splitlines()) for tree in (released, ROOT))))


def test_the_released_flowgraphs_compile_and_give_their_results_with_todays_blocks(released_tests):
    # The first opens windows, and the second runs no released flowgraph.
    released_tests(ROOT, "flowgraphs", without=["test_a_slider_changes", "test_grc_marks_a_bad_parameter"])


def test_todays_server_makes_every_block_of_the_released_package(released):
    assert python(released, "-c", MAKE_EVERY_BLOCK).startswith(str(released))


def test_the_released_package_passes_its_tests_against_todays_server(released, released_tests):
    # That test holds the wording of messages, which may improve.
    released_tests(released, "blocks", "bursts", "sequences", "settings", without=["test_a_bad_parameter_raises"])
