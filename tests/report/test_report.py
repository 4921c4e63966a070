"""One calculation, or a document of one's own, in the three formats."""

import os
import re
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

import steelcalc
from steelcalc import i18n
from steelcalc.cli import main
from steelcalc.report import Document
from steelcalc.views.summary import Grid
from tests.helpers import solve
from tests.report.helpers import FORMATS, Words, part

AWKWARD = r'Núñez $x$ #panic("a") a_b *c* <script>d</script> \input{e} ] & @f // g'


@pytest.mark.parametrize("extension", FORMATS)
def test_an_example_is_reported_whole_at_the_values_set(tmp_path, extension):
    path, sheet = tmp_path / f"a.{extension}", solve("debuen-1-1", t="19 mm")
    assert main(["report", "debuen-1-1", "--set", "t=19 mm", "--course", "Acero I", "-o", str(path)]) == 0
    words = Words(path)
    assert words.in_order(sheet.title, "Acero I", "de Buen", "Summary of checks", "86.53 tf", "Inputs", "1.9 cm")
    assert words.in_order(*(text for step in sheet.steps for text in (step.label, str(step.cite))))
    assert "113.9" not in words


@pytest.mark.parametrize("extension", FORMATS)
def test_titles_and_labels_stay_text(tmp_path, extension):
    with steelcalc.Sheet("T " + AWKWARD) as sheet:
        steelcalc.heading("H " + AWKWARD.replace("a_b", ""))
        steelcalc.check("C " + AWKWARD.replace("a_b", ""), 2.0, 1.0)
    path = sheet.report(tmp_path / f"a.{extension}", author="A \x00" + AWKWARD)
    words = Words(path)
    assert all(f"{start} {AWKWARD}" in words for start in "TA")
    assert all(f"{start} {AWKWARD.replace('a_b', '')}" in words for start in "HC")
    assert "✗ Fails" in words
    if extension == "html":
        assert "<script" not in path.read_text(encoding="utf-8")
    if extension == "docx":
        with ZipFile(path) as archive:
            assert all(ElementTree.fromstring(archive.read(name)) is not None for name in archive.namelist())


@pytest.mark.parametrize("extension", FORMATS)
def test_a_document_is_composed_of_pieces(tmp_path, extension):
    document = Document("Homework").heading("First").paragraph("Find ✓ λ.").table(Grid(["Who"], [["Íñigo"]]))
    document.drawing(solve("debuen-1-1").figure()).page_break().heading("Second")
    path = document.write(tmp_path / f"a.{extension}")
    assert Words(path).in_order("Homework", "First", "Find ✓ λ.", "Who", "Íñigo", "Second")
    if extension == "pdf":
        assert len(PdfReader(path).pages) == 2


@pytest.mark.parametrize(("paper", "width"), [("A4", 595), ("letter", 612)])
def test_every_pdf_page_has_its_size_header_and_number(tmp_path, paper, width):
    pages = PdfReader(solve("debuen-1-1").report(tmp_path / "a.pdf", paper=paper, author="Ana")).pages
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert round(page.mediabox.width) == width
        assert "Ana" in page.extract_text() and f"{number} / {len(pages)}" in page.extract_text()


def test_word_has_native_equations_a_header_page_numbers_and_its_paper(tmp_path):
    sheet = solve("debuen-1-1")
    path = sheet.report(tmp_path / "a.docx", paper="letter", author="Ana")
    body = part(path)
    assert body.count("<m:oMath>") >= len(sheet.equations) and "<m:f>" in body
    assert '<w:pgSz w:w="12240" w:h="15840"/>' in body and 'r:id="header1"' in body
    assert "Ana" in part(path, "word/header1.xml") and " PAGE " in part(path, "word/footer1.xml")
    assert set(re.findall(r'<w:[pr]Style w:val="(\w+)"', body)) <= set(
        re.findall(r'styleId="(\w+)"', part(path, "word/styles.xml"))
    )
    with ZipFile(path) as archive:
        assert [name[-4:] for name in archive.namelist() if "media/" in name] == [".png"]


def test_html_needs_nothing_else(tmp_path):
    sheet = solve("debuen-1-1")
    page = sheet.report(tmp_path / "a.html").read_text(encoding="utf-8")
    addresses = set(re.findall(r'(?:src="|href="|url\()([^")]*)', page))
    assert all(each.startswith("data:") or f'id="{each[1:]}"' in page for each in addresses)
    assert page.count('class="formula"') == page.count("<math") == len(sheet.steps)
    assert not re.search(r"<script|<link|@import", page)


def test_a_sheet_solved_in_english_is_reported_in_spanish(tmp_path):
    words = Words(solve("debuen-1-1", t="19 mm").in_units("si").report(tmp_path / "a.html", lang="es"))
    assert "Memoria de cálculo" in words and "848.5 kN" in words and "yielding" not in words


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "a.txt"], ".pdf, .docx or .html"),
        (["-o", "nowhere/a.pdf"], "folder does not exist"),
        (["--paper", "a3"], "a4 or letter"),
        (["--set", "t=-1 mm"], "greater than zero"),
        (["--code"], "for a notebook"),
    ],
)
def test_a_bad_request_is_one_line(tmp_path, monkeypatch, capsys, arguments, cause):
    monkeypatch.chdir(tmp_path)
    assert main(["report", "debuen-1-1", *arguments]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and not list(tmp_path.iterdir())


def test_a_worker_thread_speaks_the_documents_language(tmp_path):
    with i18n.using("es"):
        document = Document()
    with ThreadPoolExecutor(1) as pool, pytest.raises(steelcalc.InputError, match="carpeta"):
        pool.submit(document.write, tmp_path / "nowhere" / "a.pdf").result()


def test_a_failed_write_leaves_the_earlier_report_whole(tmp_path, monkeypatch):
    def full(_file):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.html"
    path.write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(steelcalc.InputError, match="No space left"):
        Document().paragraph("later").write(path)
    assert path.read_bytes() == b"earlier" and list(tmp_path.iterdir()) == [path]


def test_the_export_button_takes_the_panels_values_and_replaces_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "n.ipynb").write_text('{"cells": [], "metadata": {"steelcalc": {"author": "Ana"}}}', encoding="utf-8")
    monkeypatch.setenv("JPY_SESSION_NAME", "n.ipynb")
    panel = steelcalc.example("debuen-1-1").panel()
    panel.export_button.click()
    panel.change({"t": "19 mm"})
    panel.export_button.click()
    assert "113.9 tf" in Words(tmp_path / "debuen-1-1.pdf")
    assert Words(tmp_path / "debuen-1-1-2.pdf").in_order("Ana", "86.53 tf")
