"""bin/cazac: what Java itself may print, and the loops that it chooses."""

import os
import subprocess
from pathlib import Path

import pytest

from support import CAZAC, cli

# Java's warnings differ with its version, so the usual one and all newer ones of Debian's folder are tried.
NEWER = [path for path in Path("/usr/lib/jvm").glob("*-[2-9][0-9]-*") if (path / "bin/java").exists()]
JAVAS = [os.environ.get("JAVA_HOME", ""), *sorted({str(path.resolve()) for path in NEWER})]


def with_variables(**variables):
    return {**os.environ, **variables}


@pytest.fixture(scope="module")
def cell(tmp_path_factory):
    path = tmp_path_factory.mktemp("launcher") / "cell.cs16"
    assert cli("generate", "lte-cell", "--rate", "10M", "--load", 0.5, "--subframes", 2000, "-o", path).returncode == 0
    return path


@pytest.mark.parametrize("java", JAVAS)
def test_java_prints_nothing_and_the_change_to_vectors_shows_in_no_digit(cell, java, tmp_path):
    search = "detect", "lte-cell", "--rate", "10M", "--json", cell
    log = f"-Xlog:class+load:file={tmp_path}/classes"
    usual = cli(*search, env=with_variables(JAVA_HOME=java, CAZAC_SIMD="", CAZAC_JAVA_OPTS=log))
    vectors = cli(*search, env=with_variables(JAVA_HOME=java, CAZAC_SIMD="on"))
    assert {"cazac.dsp.LaneLoops", "cazac.dsp.VectorLoops"} <= set((tmp_path / "classes").read_text().split())
    assert (usual.stderr, vectors.stderr) == ("", "")
    assert usual.stdout == vectors.stdout != ""


@pytest.mark.parametrize("java", JAVAS)
def test_a_server_prints_no_warning_of_java(java):
    done = cli("serve", "--port", 0, "--exit-with-parent", input="", env=with_variables(JAVA_HOME=java))
    assert done.returncode == 0 and "WARNING" not in done.stdout + done.stderr


@pytest.mark.parametrize("variable", ["CAZAC_SIMD", "CAZAC_FFT"])
def test_a_wrong_variable_is_refused_in_one_line(variable, tmp_path):
    send = "generate", "lte-cell", "--subframes", 1, "-o", tmp_path / "cell.cf32"
    done = cli(*send, env=with_variables(**{variable: "fast"}))
    [line] = done.stderr.splitlines()
    assert done.returncode == 2 and variable in line and line.endswith("got fast")


def test_javas_own_errors_reach_the_user():
    done = cli("--version", env=with_variables(CAZAC_JAVA_OPTS="-XX:+NoSuchOption"))
    assert done.returncode == 1 and "NoSuchOption" in done.stderr and done.stdout == ""


def test_a_message_is_written_before_the_command_ends(tmp_path):
    with open(tmp_path / "log", "w") as log:
        subprocess.run(["sh", "-c", '"$0" detect lte-cell --rate 1.92M absent.cf32; echo end >&2', CAZAC], stderr=log)
    first, *_, last = (tmp_path / "log").read_text().splitlines()
    assert "absent.cf32" in first and last == "end"


def test_it_runs_without_standard_error():
    assert subprocess.check_output(["sh", "-c", '"$0" --version 2>&-', CAZAC], text=True).startswith("cazac ")
