"""The wheel in a fresh virtual environment outside the checkout, and the type stub that it ships."""

import ast
import importlib.metadata
import importlib.util
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import cazac
from cazac._parameters import CONNECTION, DETECTORS, SEQUENCE, SOURCES
from support import ROOT

# What the wheel depends on and what those may depend on, each with the package that it holds.
DEPENDENCIES = dict(numpy="numpy", grpcio="grpc", protobuf="google.protobuf", pyzmq="zmq", six="six")

PROGRAM = """
import importlib.util, cazac
from cazac import _private
print(importlib.util.find_spec("gnuradio.gr"))
iq = cazac.generate("lte-cell", pci=301)
print(cazac.detect("lte-cell", iq, rate=1.92e6)[0]["pci"], len(cazac.sequence("zadoff-chu", length=63, root=25)))
print(open(f"/proc/{_private._server.process.pid}/cmdline").read().split("\\0-jar\\0")[1].split("\\0")[0])
"""

CALLS = """
import numpy as np
import cazac
from gnuradio import cazac as blocks
iq = cazac.generate("lte-prach", preamble=np.int64(7), subframes=10, duplex="fdd", server="lab:50151")
pci: int = cazac.detect("lte-cell", [iq, iq], rate=1.92e6, max_cfo=5e3)[0]["pci"]
sfn: int = blocks.detect("nr-ssb", iq, rate=7.68e6)[0]["mib"]["sfn"]
cazac.detect("lte-pucch", iq, rate=1920000, resources=range(4), downlink=iq, events=True)
cazac.detect("sequence", iq, rate=1e6, samples=cazac.sequence("zadoff-chu", length=63, root=25))
cazac.sequence("polynomial", coefficients=[0, 8, 8]).conj()
cazac.generate("lte-parch")  # wrong
cazac.generate("lte-prach", preambel=7)  # wrong
cazac.generate("lte-prach", preamble=7.5)  # wrong
cazac.generate("lte-prach", duplex="both")  # wrong
cazac.generate("lte-cell", preamble=7)  # wrong
blocks.generate("lte-cell", preamble=7)  # wrong
cazac.detect("lte-cell", iq)  # wrong
cazac.detect("lte-cell", iq, rate=1.92e6, downlink=iq)  # wrong
cazac.detect("lte-cell", iq, rate=1.92e6)[0]["preamble"]  # wrong
text: str = cazac.detect("lte-cell", iq, rate=1.92e6)[0]["pci"]  # wrong
cazac.sequence("zadoff")  # wrong
"""


def run(folder, *command, check=True):
    environment = {"HOME": str(folder), "PATH": os.environ["PATH"].replace(str(ROOT / "bin"), "/nowhere")}
    environment.update({name: os.environ[name] for name in ("JAVA_HOME", "CAZAC_PYTHON") if name in os.environ})
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert not check or done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def link_dependencies(packages):
    """Lends an environment these packages of the system and no others, so that the test needs no package index."""
    for name, module in DEPENDENCIES.items():
        found = importlib.util.find_spec(module)
        if found is None:
            continue
        source = Path(found.origin).parent if found.submodule_search_locations else Path(found.origin)
        link = packages.joinpath(*module.split(".")[:-1], source.name)
        link.parent.mkdir(exist_ok=True)
        link.symlink_to(source)
        version = importlib.metadata.version(name)
        info = packages / f"{name}-{version}.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    made = folder / "my venv"
    run(folder, ROOT / "tools/wheel", folder)
    run(folder, sys.executable, "-m", "venv", made)
    link_dependencies(*made.glob("lib/*/site-packages"))
    run(folder, made / "bin/python", "-m", "pip", "install", "--no-index", *folder.glob("*.whl"))
    return made


def test_the_functions_work_with_the_wheels_jar_and_without_gnu_radio(venv):
    gnu_radio, results, jar = run(venv.parent, venv / "bin/python", "-c", PROGRAM).splitlines()
    assert (gnu_radio, results) == ("None", "301 63")
    assert venv in Path(jar).parents


def test_the_wheel_brings_the_command(venv):
    version = run(venv.parent, venv / "bin/cazac", "--version").split()[1]
    assert (venv.parent / f"gr_cazac-{version}-py3-none-any.whl").is_file()


def test_beside_gnu_radio_the_wheel_gives_gnuradio_cazac_too(venv):
    [packages] = venv.glob("lib/*/site-packages")
    code = "from gnuradio import cazac; print(cazac.__file__); print(cazac.detect.__code__.co_filename)"
    files = run(venv.parent, "env", f"PYTHONPATH={packages}", sys.executable, "-c", code).splitlines()
    assert [venv in Path(file).parents for file in files] == [True, True]


def test_mypy_takes_the_right_calls_and_refuses_the_wrong_ones(venv):
    (venv.parent / "calls.py").write_text(CALLS)
    options = "--strict", "--python-executable", venv / "bin/python", "--cache-dir", os.devnull
    report = run(venv.parent, sys.executable, "-m", "mypy", *options, "calls.py", check=False)
    refused = {int(line) for line in re.findall(r"(?m)^calls\.py:(\d+): error", report)}
    assert refused == {n for n, line in enumerate(CALLS.splitlines(), 1) if line.endswith("# wrong")}, report


def test_the_stub_names_the_parameters_that_the_functions_take():
    tree = ast.parse(Path(cazac.__file__).with_suffix(".pyi").read_text())
    stubbed = {}
    for function in tree.body:
        if isinstance(function, ast.FunctionDef) and not function.args.kwarg:
            first = ast.literal_eval(function.args.args[0].annotation.slice)
            names = {argument.arg for argument in function.args.kwonlyargs} - set(CONNECTION)
            stubbed[function.name, first if function.name != "sequence" else ""] = names
    taken = {("sequence", ""): set(SEQUENCE.parameters)}
    taken.update({("generate", signal): {"subframes", *choice.parameters} for signal, choice in SOURCES.items()})
    for signal, choice in DETECTORS.items():
        taken["detect", signal] = {"rate", "events", *choice.parameters, *({"downlink"} & set(choice.block.parameters))}
    assert stubbed == taken
