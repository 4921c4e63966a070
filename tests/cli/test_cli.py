"""The command line."""

import argparse
import json
import os
import re
import subprocess
import sys

import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.cli import lab, main
from tests.helpers import BOOK_IDS


def test_list_and_catalog(capsys):
    assert main(["list"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()[1:]] == BOOK_IDS
    assert list(steelcalc.catalog().index) == BOOK_IDS


def test_solve_as_json(capsys):
    assert main(["solve", "debuen-1-1", "--set", "t=19 mm", "--set", "F_y=345 MPa", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["ok"] is None and answer["governs"] == "Net fracture"
    assert answer["results"]["R_t"] == {"value": pytest.approx(0.75 * 14.96 * 1.9 * 4.1), "unit": "tf"}


def test_a_weak_member_is_a_result(capsys):
    assert main(["solve", "cirsoc-01", "--set", "T_u=300 kN", "--units", "us"]) == 0
    assert "Fails." in (text := capsys.readouterr().out) and "67.44 kip" in text


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["solve", "debuen-11"], "Did you mean"),
        (["solve", "debuen-1-1", "--set", "t=3"], "has no unit"),
        (["solve", "debuen-1-1", "--set", "t"], "NAME=VALUE"),
        (["solve", "debuen-1-5", "--set", "L_w=2 cm"], "B3-2"),
        (["solve", "debuen-1-1", "--units", "cgs"], "mks, si or us"),
        (["solve"], "--help"),
        (["list", "--wrong"], "--wrong"),
        (["list", "--lang", "fr"], "en or es"),
        (["--lang", "es", "solve", "debuen-1-1", "--set", "t=0 cm"], "mayor que cero"),
        (["solve", "--lang", "es"], "faltan estos argumentos: ID"),
        (["lab", "--port", "x", "--lang", "es"], "argumento --port: 'x' no es un valor válido"),
    ],
)
def test_bad_input_is_one_line_and_status_2(words, cause, capsys):
    assert main(words) == 2
    out, error = capsys.readouterr()
    assert out == "" and error.count("\n") == 1 and cause in error


def test_verify_shows_printed_against_computed(capsys):
    assert main(["verify", "cirsoc-01"]) == 0
    assert "Erratum in R_d_brg: printed 201.4 kN, computed 189.8 kN" in capsys.readouterr().out


def test_verify_fails_on_an_unexplained_difference(monkeypatch, capsys):
    example = steelcalc.example("debuen-1-1")
    monkeypatch.setitem(example.printed, "A_t", type(example.printed["A_t"])("A_t", "cm^2", "51.0"))
    assert main(["verify", "debuen-1-1"]) == 1
    assert "UNEXPLAINED" in capsys.readouterr().out


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp850"])
def test_a_console_without_utf8(encoding):
    environment = {**os.environ, "PYTHONIOENCODING": encoding, "LC_ALL": "C", "PYTHONUTF8": "0"}
    command = [sys.executable, "-m", "steelcalc", "solve", "cirsoc-01", "--lang", "es", "--decimal-comma"]
    text = subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode(encoding)
    assert "180 kN <= 184,7 kN" in text and "Cumple." in text and "?" not in text


def test_help_is_in_the_chosen_language_and_leaves_argparse_as_it_was(capsys):
    assert main(["--lang", "es"]) == 0
    shown = capsys.readouterr().out
    assert shown.startswith("uso: ") and not re.search("usage|options|show", shown)
    with i18n.using("es"):
        assert argparse.ArgumentParser().format_usage().startswith("usage: ")


def test_importing_and_solving_load_no_heavy_library():
    code = "import sys, steelcalc; steelcalc.example('cirsoc-01').solve(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"pandas", "matplotlib", "ipywidgets", "numpy", "typst", "handcalcs"} & set(loaded)


def test_lab_never_overwrites_an_edited_notebook(tmp_path, monkeypatch, capsys):
    shipped, folder = tmp_path / "shipped", tmp_path / "Diseño 1"
    shipped.mkdir()
    monkeypatch.setattr(lab, "NOTEBOOKS", shipped)

    def release(content):
        for name in ("edited", "untouched", "deleted"):
            (shipped / f"{name}.ipynb").write_bytes(content)
        assert main(["lab", str(folder), "--copy-only", "--lang", "en"]) == 0

    release(b"first")
    (folder / "edited.ipynb").write_bytes(b"mine")
    (folder / "deleted.ipynb").unlink()
    release(b"second")
    contents = {path.stem: path.read_bytes() for path in folder.glob("*.ipynb")}
    assert contents == {"edited": b"mine", "untouched": b"second", "deleted": b"second"}
    assert "edited.ipynb" in capsys.readouterr().out


@pytest.mark.parametrize(("system", "start"), [("es_MX.UTF-8", "es/00-start-here"), ("en_GB", "00-start-here")])
def test_lab_follows_the_systems_language(system, start, tmp_path, monkeypatch):
    launched = []
    monkeypatch.setattr(os, "environ", {"LANG": system})
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", lambda argv: launched.extend(argv))
    assert main(["lab", str(tmp_path), "--no-browser"]) == 0
    assert f"--LabApp.default_url=/lab/tree/{start}.ipynb" in launched and "--no-browser" in launched
    assert (tmp_path / f"{start}.ipynb").is_file()


def test_lab_reports_a_folder_that_it_cannot_use(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["lab", str(tmp_path / "file"), "--copy-only", "--lang", "en"]) == 2
    assert "cannot be copied" in capsys.readouterr().err
