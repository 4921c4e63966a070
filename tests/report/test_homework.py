"""Class lists, problem sheets, the answer key, and a student's answers in their report."""

import io
import os

import openpyxl
import pytest
from pypdf import PdfReader

import steelcalc
from steelcalc.cli import main
from steelcalc.exercises.problem import problem
from steelcalc.exercises.roster import Student, read_roster
from steelcalc.report import report_notebook
from steelcalc.report.homework import problem_sheet
from steelcalc.views.state import EXERCISE_MIME
from tests.report.helpers import Words, code, notebook, shown

CLASS = [Student("319045", "Núñez Ana"), Student("7", "=1+1 <b>Luis")]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,name\n319045,Núñez Ana\n7,=1+1 <b>Luis\n", "utf-8"),
        ("Acero I\r\n\r\nNo.;MATRÍCULA;Apellidos;Nombre\r\n1;319045;Núñez;Ana\r\n;;;\r\n2;7;=1+1;<b>Luis", "cp1252"),
        ("Alumno\tNúmero de cuenta\r\nNúñez Ana\t319045\r\n=1+1 <b>Luis\t7\r\n", "utf-16"),
        ("sep=;\nStudent ID;Full name\n319045; Núñez  Ana\n7;=1+1 <b>Luis\n", "utf-8-sig"),
    ],
)
def test_class_lists_as_excel_saves_them(tmp_path, text, encoding):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    assert read_roster(tmp_path / "class.csv") == CLASS


def test_a_class_list_as_a_workbook(tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["Grupo 3"], [], ["Legajo", "Apellido y nombre"], [319045.0, "Núñez Ana"]):
        workbook.active.append(row)
    workbook.save(tmp_path / "class.xlsx")
    assert read_roster(tmp_path / "class.xlsx") == CLASS[:1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\n007,Ana\n7,Luis\n", "Rows 2 and 3"),
        ("id,name\n,Ana\n", "Row 2"),
        ("id;name\n3,19E+11;Ana\n", "shortened"),
        ("id,name\n", "no students"),
        ("a,b\n1,2\n", "no header"),
    ],
)
def test_a_bad_class_list_names_its_row(tmp_path, text, cause):
    (tmp_path / "class.csv").write_text(text, encoding="utf-8")
    with pytest.raises(steelcalc.InputError, match=cause):
        read_roster(tmp_path / "class.csv")


def test_each_student_gets_their_own_sheet_and_only_the_key_has_answers(tmp_path):
    (tmp_path / "class.csv").write_text("id,name\n319045,Núñez Ana\n7,../<b>Luis\n", encoding="utf-8")
    command = ["sheets", str(tmp_path / "class.csv"), "-o", str(tmp_path / "out"), "--only", "debuen-1-1", "cirsoc-01"]
    assert main(command) == 0
    paths = sorted((tmp_path / "out" / "students").iterdir())
    assert [path.name for path in paths] == ["01-319045-Nunez-Ana.pdf", "02-7-b-Luis.pdf"]
    key = Words(tmp_path / "out" / "answer-key.pdf")
    for path, number in zip(paths, (319045, 7), strict=True):
        sheet, words = problem("debuen-1-1", number).sheet, Words(path)
        assert f"b {sheet.text(sheet['b'])}" in words
        assert sheet.text(sheet["R_t"]) in key and sheet.text(sheet["R_t"]) not in words
    assert "../<b>Luis" in key


def test_sheets_need_exercises_to_set(tmp_path, capsys):
    (tmp_path / "class.csv").write_text("id\n1\n", encoding="utf-8")
    for options in ([], ["--theme", "timber"], ["--only", "debuen-1-3"]):
        assert main(["sheets", str(tmp_path / "class.csv"), "-o", str(tmp_path / "out"), *options]) == 2
    assert "tension" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_a_students_answers_are_in_their_report(tmp_path):
    widget = steelcalc.exercise("debuen-1-1", seed=319045)
    sheet = widget.problem.sheet
    widget.check(A_n=sheet.text(sheet["A_n"]), R_t_yield="1234 kN")
    path = notebook(tmp_path, code("steelcalc.exercise('debuen-1-1')", shown({EXERCISE_MIME: widget.memory.state})))
    words = Words(report_notebook(path, tmp_path / "out.pdf"))
    assert words.in_order("319045", sheet.text(sheet["A_n"]), "Right.", "1234 kN", "Right: 1 of 4")
    assert sheet.text(sheet["R_t_yield"]) not in words


def sheets(tmp_path, *options, listed="id,name\n31801,j_perez\n31802,Eva\n"):
    (tmp_path / "class.csv").write_text(listed, encoding="utf-8")
    return main(["sheets", str(tmp_path / "class.csv"), "-o", str(tmp_path / "out"), "--only", "debuen-1-1", *options])


def test_an_assignment_with_its_file_to_print_and_its_spreadsheet(tmp_path, capsys):
    assert sheets(tmp_path, "design-tie", "--assignment", "Homework 2") == 0
    assert "Seeds come from: id" in capsys.readouterr().out
    task = problem("debuen-1-1", 31802, "homework2")
    assert Words(tmp_path / "out" / "all-students.pdf").in_order("Homework 2", "j_perez", "Eva", *task.rules[1:])
    assert "j_perez" in Words(tmp_path / "out" / "answer-key.pdf")
    bar, tie = (list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "out" / "answer-key.xlsx"))
    assert bar[0][5] == "R_t (tf)" and bar[2][5] == pytest.approx(task.sheet.value("R_t", "tf"), rel=1e-5)
    assert tie[2][2] == problem("design-tie", 31802, "homework2").answer("shape")


def test_sheets_are_all_written_or_none_is(tmp_path, capsys, monkeypatch):
    assert sheets(tmp_path, "--format", "html") == 0
    before = {path: path.is_file() and path.read_bytes() for path in (tmp_path / "out").rglob("*")}
    replace = os.replace

    def held_open(source, target):
        if str(source).endswith(".xlsx"):
            raise PermissionError
        replace(source, target)

    monkeypatch.setattr(os, "replace", held_open)
    assert sheets(tmp_path, "--format", "html", "--lang", "en", listed="id,name\n31801,j_perez\n5,New\n") == 2
    assert "open in another program. No file was changed" in capsys.readouterr().err
    assert {path: path.is_file() and path.read_bytes() for path in (tmp_path / "out").rglob("*")} == before


@pytest.mark.parametrize("id", ["course-m-14", "cirsoc-18", "debuen-2-8", "gonzalez-1"])
def test_a_problem_with_many_given_values_keeps_to_one_page(id):
    task = problem(id, 7)
    pages = PdfReader(io.BytesIO(problem_sheet(CLASS[0], [task], course="Steel I").render("pdf"))).pages
    assert len(pages) == 1
    text = "".join(pages[0].extract_text().split())
    assert [row for row in task.given.rows if "".join(row[2].split()) not in text] == []
