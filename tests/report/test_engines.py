"""Which pandoc runs, and what is said when an engine is missing."""

import os
import sys

import pytest

from steelcalc.report import engines

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")


def program(folder, content):
    folder.mkdir(parents=True)
    (folder / "pandoc").write_bytes(content)
    (folder / "pandoc").chmod(0o755)
    return folder / "pandoc"


def saying(version):
    return f"#!/bin/sh\necho pandoc {version}\n".encode()


@pytest.fixture
def computer(tmp_path, monkeypatch):
    monkeypatch.setattr(engines, "_installed", lambda package: tmp_path / package)
    monkeypatch.setenv("PATH", os.pathsep.join([".", "", str(tmp_path / "bin")]))
    engines.find_pandoc.cache_clear()
    yield tmp_path
    engines.find_pandoc.cache_clear()


def test_the_shipped_pandoc_comes_first(computer):
    shipped = program(computer / "pypandoc/files", saying("3.9"))
    program(computer / "bin", saying("3.7"))
    assert engines.find_pandoc() == (shipped, "3.9")


@pytest.mark.parametrize("shipped", [None, b"\xcf\xfa\xed\xfe another processor's", b"#!/bin/sh\nexit 127\n"])
def test_the_path_serves_when_the_shipped_one_is_absent_or_cannot_start(computer, shipped):
    if shipped:
        program(computer / "pypandoc/files", shipped)
    own = program(computer / "bin", saying("3.10.1"))
    assert engines.find_pandoc() == (own, "3.10.1")


def test_an_old_pandoc_is_named_and_the_current_folder_is_not_searched(computer, monkeypatch):
    program(computer / "bin", saying("2.17.1"))
    monkeypatch.chdir(program(computer / "hand-ins", saying("3.9")).parent)
    assert not engines.has_pandoc()
    with pytest.raises(engines.MissingEngine, match=r"pandoc\.org.*too old \(2\.17\.1\)"):
        engines.pandoc("text")


def test_a_missing_typst_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert not engines.has_typst()
    with pytest.raises(engines.MissingEngine, match="pip install typst"):
        engines.typeset("text")
