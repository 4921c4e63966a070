"""``steelcalc grade``: from a folder or a zip to a gradebook."""

import json
import os
import zipfile

import openpyxl
import pytest

import steelcalc
from steelcalc.cli import main
from steelcalc.exercises.problem import problem
from steelcalc.grading import collecting
from steelcalc.report import report_notebook
from steelcalc.resources import NOTEBOOKS
from steelcalc.views.state import EXERCISE_MIME
from tests.report.helpers import Words


def record(number, id="debuen-1-1", right=None, assignment="", **answers):
    """As the released version saved it, with the first ``right`` questions answered rightly."""
    task = problem(id, number, assignment)
    answers = {name: task.answer(name) for name in task.asked[:right]} | answers
    saved = {"version": 1, "example": id, "seed": str(number), "inputs": task.inputs, "answers": answers}
    return saved | ({"assignment": assignment} if assignment else {})


def notebook(*records, **cover):
    outputs = [[{"output_type": "display_data", "data": {EXERCISE_MIME: each}, "metadata": {}}] for each in records]
    cell = {"cell_type": "code", "source": "open('ran', 'w')", "metadata": {}, "execution_count": 1}
    cells = [cell | {"id": f"c{place}", "outputs": each} for place, each in enumerate(outputs)]
    return json.dumps({"nbformat": 4, "nbformat_minor": 5, "metadata": {"steelcalc": cover}, "cells": cells})


@pytest.fixture
def grade(tmp_path, monkeypatch, capsys):
    """Marks these files, oldest first, and gives the rows by student; ``err`` is what was warned."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text("id,name\n101,Núñez Ana\n102,Luis Paz\n103,=1+1\n", encoding="utf-8")

    def run(files, *options, zipped=False):
        with zipfile.ZipFile("in.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for place, (name, content) in enumerate(files.items()):
                if zipped:
                    archive.writestr(name, content)
                    continue
                path = tmp_path / "in" / name
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content.encode() if isinstance(content, str) else content)
                os.utime(path, (1e9 + 60 * place,) * 2)
        assert main(["grade", "in.zip" if zipped else "in", "--json", *options]) == 0
        out, run.err = capsys.readouterr()
        assert not list(tmp_path.rglob("ran"))
        return {row["student"]: row for row in json.loads(out)}

    return run


def scores(rows):
    return {student: (row["right"], row["asked"]) for student, row in rows.items()}


def test_a_folder_is_marked_and_a_broken_file_is_one_warning(grade):
    files = {"a.ipynb": notebook(record(101), author="Ana"), "b/x.ipynb": notebook(record(102, right=1))}
    files |= {"cut.ipynb": files["a.ipynb"][:200], "deep.ipynb": "[" * 100_000, "x.pdf": "%PDF-1.7", "list.ipynb": "[]"}
    rows = grade(files | {".ipynb_checkpoints/a-checkpoint.ipynb": notebook(record(101, right=0))})
    assert rows["101"] == {
        "student": "101",
        "name": "Ana",
        "files": ["a.ipynb"],
        "right": 4,
        "asked": 4,
        "warnings": [],
    }
    assert scores(rows) == {"101": (4, 4), "102": (1, 4)}
    assert len(grade.err.splitlines()) == 4 and "cut.ipynb is not marked: it is damaged" in grade.err


def test_another_students_values_earn_nothing(grade, tmp_path):
    copied = record(101) | {"seed": "102"}
    easier = record(103)
    easier["inputs"]["F_y"] = "1000 kgf/cm^2"
    rows = grade({"a.ipynb": notebook(copied), "b.ipynb": notebook(easier), "c.ipynb": notebook(record(7), student=8)})
    assert scores(rows) == {"8": (0, 4), "102": (0, 4), "103": (0, 4)}
    assert all("not those of the number" in row["warnings"][0] for row in rows.values())
    with pytest.warns(UserWarning, match="not those of the number"):
        words = Words(report_notebook(tmp_path / "in" / "a.ipynb", tmp_path / "a.html"))
    assert "Right: 0 of 4" in words


@pytest.mark.parametrize(
    ("ana", "luis"),
    [
        ("Ana Núñez_5501_assignsubmission_file_/t.ipynb", "Luis Paz_5502_assignsubmission_file_/t.ipynb"),
        ("nunezana_881_5501_t.ipynb", "pazluis_LATE_882_5502_t.ipynb"),
    ],
)
def test_moodle_and_canvas_say_who_sent_a_copy(grade, ana, luis):
    rows = grade(dict.fromkeys((ana, luis), notebook(record(101))), "--class", "class.csv", zipped=True)
    assert scores(rows) == {"101": (4, 4), "102": (0, 4), "103": (0, 4)}
    assert [rows["101"]["warnings"], rows["103"]["warnings"]] == [[], ["Nothing was handed in."]]


def test_the_latest_answers_count_but_a_blank_copy_does_not(grade):
    files = {"z.ipynb": record(101, right=1), "a.ipynb": record(101, right=3), "blank.ipynb": record(101, right=0)}
    row = grade({name: notebook(each) for name, each in files.items()})["101"]
    assert (row["right"], row["asked"]) == (3, 4)
    assert row["warnings"] == ["Handed in twice, and the latest answers count: z.ipynb, a.ipynb."]


def test_leaving_an_exercise_out_does_not_raise_a_mark(grade):
    files = {f"{n}.ipynb": notebook(record(n), record(n, "debuen-1-2")) for n in (101, 102)}
    files["103.ipynb"] = notebook(record(103))
    assert scores(grade(files))["103"] == (4, 8)
    assert set(scores(grade(files, "--only", "debuen-1-1")).values()) == {(4, 4)}


def test_an_assignment_is_marked_on_its_own_draw(grade):
    files = {"a.ipynb": notebook(record(101, assignment="hw2")), "b.ipynb": notebook(record(102))}
    assert scores(grade(files)) == {"101": (4, 4), "102": (4, 4)}
    assert scores(grade(files, "--assignment", "HW 2")) == {"101": (4, 4), "102": (0, 4)}


def test_work_with_no_number_earns_nothing_and_says_why(grade):
    row = grade({"a.ipynb": notebook(record(0), author="Eva")})[""]
    assert (row["name"], row["right"]) == ("Eva", 0) and "no student number" in row["warnings"][0]


def test_a_record_cannot_name_code_to_run(grade):
    files = {"own.toml": 'module = "own"', "own.py": "open('ran', 'w')"}
    odd = [record(101) | {"example": "in/own.toml"}, record(101) | {"inputs": 3}, record(101) | {"units": "x"}]
    row = grade(files | {"a.ipynb": notebook(*odd, record(101, "debuen-1-2", A_n={"a": 1}))})["101"]
    assert (row["right"], row["asked"], len(row["warnings"])) == (3, 4, 3)


@pytest.mark.parametrize("extension", ["pdf", "html", "docx"])
def test_a_report_is_marked_from_the_records_that_it_carries(grade, tmp_path, extension):
    (tmp_path / "n.ipynb").write_text(notebook(record(101, right=3), author="Ana"), encoding="utf-8")
    report = report_notebook(tmp_path / "n.ipynb", tmp_path / f"n.{extension}")
    row = grade({report.name: report.read_bytes()})["101"]
    assert (row["name"], row["right"], row["asked"]) == ("Ana", 3, 4)


def test_a_zip_is_limited_in_its_paths_size_and_count(grade, monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(collecting, "LARGEST_FILE", 10_000)
    with zipfile.ZipFile(tmp_path / "own.zip", "w") as own:
        own.writestr("t.ipynb", notebook(record(103)))
    files = {"../out.ipynb": notebook(record(101)), "big.ipynb": " " * 10_001, "ok.ipynb": notebook(record(102))}
    rows = grade(files | {"own.zip": (tmp_path / "own.zip").read_bytes()}, zipped=True)
    assert list(rows) == ["102", "103"] and "leads out of the zip" in grade.err and "larger than" in grade.err
    monkeypatch.setattr(collecting, "MOST_FILES", 3)
    assert main(["grade", "in.zip"]) == 2 and "more than 3 files" in capsys.readouterr().err


def test_the_workbook_and_the_feedback(grade, tmp_path):
    def no_allowance(number):
        sheet = steelcalc.example("debuen-1-1").solve(**problem("debuen-1-1", number).inputs | {"delta_h": "0 cm"})
        return notebook(record(number, right=0, A_n=sheet.text(sheet["A_n"]), R_t="=HYPERLINK(1)"))

    files = {"a.ipynb": no_allowance(101), "b.ipynb": no_allowance(103), "c.ipynb": no_allowance(103)}
    grade(files, "--class", "class.csv", "-o", "grades.xlsx", "--feedback", "back", "--format", "html")
    book = openpyxl.load_workbook(tmp_path / "grades.xlsx")
    tables = {sheet.title: list(sheet.values)[1:] for sheet in book}
    assert tables["Grades"][2][:6] == ("103", "=1+1", 0, 4, 0, 0)
    assert "allowance" in tables["Questions"][0][5] and tables["Questions"][0][6] == 2 and book["Questions"]._charts
    assert tables["Missing"] == [("102", "Luis Paz")] and tables["Handed in twice"][0][0] == "103"
    assert not [cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]
    assert problem("debuen-1-1", 101).answer("R_t") in Words(tmp_path / "back" / "01-101-Nunez-Ana.html")
    grade(files, "--class", "class.csv", "-o", "grades.csv")
    assert "103,'=1+1,0,4" in (tmp_path / "grades.csv").read_text(encoding="utf-8-sig")


def test_the_class_list_is_never_overwritten(grade, tmp_path):
    grade({"a.ipynb": notebook(record(101))})
    assert main(["grade", "in", "--class", "class.csv", "-o", "class.csv"]) == 2
    assert (tmp_path / "class.csv").read_text(encoding="utf-8").startswith("id,name")


def test_the_teachers_notebook_sets_and_marks_with_no_terminal(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    listed = openpyxl.Workbook()
    listed.active.append(["Matrícula", "Nombre"])
    listed.active.append([101, "$Ana$ <b>"])
    listed.save("class.xlsx")
    with zipfile.ZipFile("hand-ins.zip", "w") as archive:
        archive.writestr("a.ipynb", notebook(record(101), record(101, "design-tie") | {"version": 2}))
    cells = json.loads((NOTEBOOKS / "teacher.ipynb").read_bytes())["cells"]
    calls = [
        "".join(cell["source"]).removeprefix("import steelcalc\n") for cell in cells if cell["cell_type"] == "code"
    ]
    *_others, book = (eval(call, {"steelcalc": steelcalc}) for call in calls)
    assert "5/10" in book._repr_html_() and "<b>" not in book._repr_html_()
    assert {"all-students.pdf", "answer-key.xlsx", "grades.xlsx", "01-101-Ana-b.pdf"} <= {
        path.name for path in tmp_path.rglob("*")
    }
