"""``steelcalc doctor``, on this computer and on made-up ones, and ``python -m steelcalc`` among strangers' files."""

import json
import os
import subprocess
import sys
from pathlib import Path, PureWindowsPath

import pytest
from jupyter_core import paths

from steelcalc.cli import doctor, main


@pytest.fixture
def jupyter(tmp_path, monkeypatch):
    """A Jupyter folder with every extension in it."""
    for name in doctor._EXTENSIONS:
        (tmp_path / "labextensions" / name).mkdir(parents=True)
        (tmp_path / "labextensions" / name / "package.json").touch()
    monkeypatch.setattr(paths, "jupyter_path", lambda *below: [str(tmp_path.joinpath(*below))])
    monkeypatch.setattr(paths, "jupyter_config_path", lambda: [str(tmp_path)])
    return tmp_path


def test_every_trial_runs_and_one_failure_hides_no_other(capsys, monkeypatch):
    monkeypatch.setitem(doctor._TRIALS, "JupyterLab's extensions", lambda: 1 / 0)
    assert main(["doctor"]) == 1
    said = capsys.readouterr().out
    assert "✗ JupyterLab's extensions. ZeroDivisionError: division by zero. In steelcalc's folder" in said
    assert "\nipywidgets " in said and "✓ A panel\n✓ An HTML report\n✓ A PDF report\n✓ A Word report. pandoc 3" in said


def test_a_missing_or_disabled_extension(jupyter):
    assert doctor._tried(doctor._extensions) == (True, "")
    (jupyter / "labconfig").mkdir()
    (jupyter / "labconfig/page_config.json").write_text(
        json.dumps({"disabledExtensions": {"steelcalc": True}}), "utf-8"
    )
    assert "labextension enable steelcalc" in doctor._tried(doctor._extensions)[1]
    (jupyter / "labextensions/anywidget/package.json").unlink()
    assert "--no-deps anywidget" in doctor._tried(doctor._extensions)[1]


def test_a_kernel_in_another_python(tmp_path, monkeypatch):
    (tmp_path / "kernels/python3").mkdir(parents=True)
    spec = {"argv": [str(tmp_path / "python")], "display_name": "Other", "language": "python"}
    (tmp_path / "kernels/python3/kernel.json").write_text(json.dumps(spec), "utf-8")
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    assert "another Python" in doctor._tried(doctor._kernel)[1]


STORE = (
    r"C:\Users\ana\AppData\Local\Packages\PythonSoftwareFoundation.Python.3.13_qbz5n2kfra8p0"
    r"\LocalCache\local-packages"
)


@pytest.mark.parametrize(
    ("folder", "long_paths", "said"),
    [
        (r"C:\steel", False, ""),
        (STORE, True, ""),
        (STORE, False, "limit of 259"),
        (r"C:\Users\ana\OneDrive - UNAM\.venv", True, "is in OneDrive"),
    ],
)
def test_a_long_path_or_onedrive(folder, long_paths, said, monkeypatch):
    monkeypatch.setattr(doctor, "_environment", lambda: PureWindowsPath(folder))
    monkeypatch.setattr(doctor, "_long_paths_work", lambda: long_paths)
    worked, detail = doctor._tried(doctor._location)
    assert worked == (not said) and said in detail and (worked or r"C:\steel" in detail)


def test_nothing_is_imported_from_a_folder_of_hand_ins(tmp_path):
    for name in ("typst", "forallpeople", "typing", "inspect", "json", "argparse", "handcalcs"):
        (tmp_path / f"{name}.py").write_text(f"raise SystemExit('{name} ran')", "utf-8")
    command = [sys.executable, "-m", "steelcalc", "report", "debuen-1-1", "-o", "bar.pdf"]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0 and (tmp_path / "bar.pdf").is_file(), done.stderr
