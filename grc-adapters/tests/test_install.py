"""`make install`, `make uninstall`, the tarball and `cazac doctor`."""

import os
import subprocess
import sys
from pathlib import Path

from simulated_radio import Air
from support import CAZAC, ROOT, RUN_DEMO

USE_ARRAYS = "import cazac; print(len(cazac.sequence('frank')), cazac.__file__)"


def clean_environment(home):
    return {"HOME": str(home), "PATH": os.environ["PATH"].replace(str(ROOT / "bin"), "/nowhere")}


def shell(command, environment, cwd=ROOT):
    return subprocess.run(command, env=environment, cwd=cwd, capture_output=True, text=True)


def installed(folder):
    return [path for path in folder.rglob("*") if "cazac" in path.name]


def test_a_user_installs_without_root_and_uninstalls(tmp_path):
    home = tmp_path / "my home"
    home.mkdir()
    environment = clean_environment(home)
    assert shell(["make", "-o", "build", "install", "PREFIX=~/.local"], environment).returncode == 0
    doctor = shell([home / ".local/bin/cazac", "doctor"], environment, home)
    assert doctor.returncode == 0, doctor.stdout
    assert f"Python package: {home}" in doctor.stdout and f"GRC blocks: {home}" in doctor.stdout
    assert f"ok    Class archive: {home}" in doctor.stdout
    python = shell([sys.executable, "-c", USE_ARRAYS], environment, home)
    assert python.stdout.startswith(f"64 {home}"), python.stderr
    assert Path(python.stdout[3:].strip()).with_suffix(".pyi").is_file()
    assert shell(["make", "uninstall", "PREFIX=~/.local"], environment).returncode == 0
    assert installed(home) == []


def test_destdir_stages_a_system_installation(tmp_path):
    stage = tmp_path / "stage"
    done = shell(["make", "-o", "build", "install", "PREFIX=/usr", f"DESTDIR={stage}"], clean_environment(tmp_path))
    assert "export" not in done.stdout
    assert (stage / "usr/share/gnuradio/grc/blocks/cazac_lte_cell_detector.block.yml").is_file()
    assert (stage / "usr/lib/python3/dist-packages/cazac/launcher").resolve() == stage / "usr/bin/cazac"


def test_an_unusual_prefix_comes_with_the_settings_that_make_it_work(tmp_path):
    environment = clean_environment(tmp_path)
    done = shell(["make", "-o", "build", "install", f"PREFIX={tmp_path}/opt"], environment)
    exports = [line for line in done.stdout.splitlines() if line.startswith("  export")]
    doctor = shell(["sh", "-c", "\n".join([*exports, "cazac doctor"])], environment, tmp_path)
    assert doctor.returncode == 0, doctor.stdout


def test_the_tarball_runs_the_demo_from_any_folder(tmp_path):
    environment = clean_environment(tmp_path)
    assert shell(["tools/package", tmp_path], environment).returncode == 0
    folder = tmp_path / "with a space"
    folder.mkdir()
    subprocess.run(["tar", "-xf", *tmp_path.glob("*.tar.gz"), "--strip-components=1"], cwd=folder, check=True)
    demo = shell([folder / "bin/cazac-env", "sh", "-c", RUN_DEMO, folder], environment, tmp_path)
    assert "State summary, PCI 301" in demo.stdout, demo.stderr
    python = shell([folder / "bin/cazac-env", sys.executable, "-c", USE_ARRAYS], environment, tmp_path)
    assert python.stdout.startswith(f"64 {folder}"), python.stderr
    # Without cazac-env, only the command itself can find the package that opens the radio.
    soapy = {name: value for name, value in Air(tmp_path).environment().items() if name.startswith("SOAPY")}
    command = [folder / "bin/cazac", "scan", "--band", "7", "--device", "driver=rtlsdr"]
    scan = shell(command, {**environment, **soapy}, tmp_path)
    assert scan.returncode == 2 and "from 24 to 1764 MHz, and so cannot listen at 2620 to 2690 MHz" in scan.stderr


def test_the_doctor_names_what_is_missing(tmp_path):
    doctor = shell([CAZAC, "doctor"], {**clean_environment(tmp_path), "CAZAC_PYTHON": "/bin/false"})
    assert doctor.returncode == 1
    assert "FAIL  GNU Radio: no Python imports it; tried /bin/false" in doctor.stdout


def test_the_doctor_lists_soapy_modules_and_warns_without_one_or_without_gtk(tmp_path):
    environment = Air(tmp_path).environment()
    assert "ok    Soapy modules: simulated\n" in shell([CAZAC, "doctor"], environment).stdout
    # PyGObject without the typelib.
    (tmp_path / "gi.py").write_text("def require_version(name, version): raise ValueError(name + ' not available')")
    environment.update(SOAPY_SDR_ROOT=str(tmp_path), SOAPY_SDR_PLUGIN_PATH=str(tmp_path))
    environment["PYTHONPATH"] += f":{tmp_path}"
    doctor = shell([CAZAC, "doctor"], environment)
    assert doctor.returncode == 0, doctor.stdout
    assert "warn  Soapy modules: there is none" in doctor.stdout and "soapysdr-module-rtlsdr" in doctor.stdout
    assert "warn  GRC's window: ValueError: Gtk not available" in doctor.stdout and "gir1.2-gtk-3.0" in doctor.stdout
    assert "All is well" not in doctor.stdout
