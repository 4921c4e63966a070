"""A report of only the student's work."""

import json
import re
import shutil

import nbformat
import pytest
from pypdf import PdfReader

import steelcalc
from steelcalc.cli import main
from steelcalc.exercises.problem import problem
from steelcalc.report import authorship
from steelcalc.resources import DATA, NOTEBOOKS
from steelcalc.views.markdown import sheet_markdown
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME
from tests.helpers import solve
from tests.report.helpers import FORMATS, Words, code, markdown, notebook, panel, part, report, shown

# As version 0.1.0 shipped them.
PROMPT = "1. Narrow the bar until fracture governs. At what width? *(Between 19.5 and 19 cm.)*"
INSTRUCTION = "Choose **Run ▸ Run All Cells** to bring the sliders to life."


def exercise(seed, answers, drawn_for=None):
    state = {"version": 1, "example": "debuen-1-1", "seed": seed, "answers": answers}
    state["inputs"] = problem("debuen-1-1", drawn_for or seed).inputs
    return code('steelcalc.exercise("debuen-1-1")', shown({EXERCISE_MIME: state}), shown({"text/plain": "STALE"}))


def books_panel(id, moved=None, **fields):
    return panel(id, moved, f'steelcalc.example("{id}").panel()', **fields)


def attached(path):
    if path.suffix == ".pdf":
        return json.loads(PdfReader(path).attachments["steelcalc-records.json"][0])
    if path.suffix == ".docx":
        return json.loads(part(path, "steelcalc/steelcalc-records.json"))
    return json.loads(re.search(r'id="steelcalc-records">(.*?)</script>', path.read_text(encoding="utf-8"))[1])


@pytest.fixture
def worked(tmp_path):
    task = problem("debuen-1-1", "318")
    return notebook(
        tmp_path,
        markdown(f"# Tension members\n\n{INSTRUCTION}"),
        code('import steelcalc\n\nsteelcalc.set_language("es")'),
        books_panel("debuen-1-1", {"t": "1.9 cm"}),
        markdown(f"**Try this.**\n\n{PROMPT} I found 19.2.\n   It surprised me."),
        books_panel("debuen-1-2", remarks="Path </script> j_perez\nsecond line"),
        books_panel("debuen-1-3"),
        markdown("## My check\nBy hand it agrees."),
        code("print(6 * 707)", nbformat.v4.new_output("stream", text="4242")),
        markdown("Hand it in by Friday.", metadata={"tags": ["instructions"]}),
        exercise("318", {"A_n": task.sheet.text(task.sheet["A_n"])}),
        exercise("318", {}),
    )


@pytest.mark.parametrize("extension", FORMATS)
def test_a_hand_in_has_the_students_work_and_its_records(worked, extension):
    path = worked.with_name(f"a.{extension}")
    assert main(["report", str(worked), "--only-mine", "--author", "Ana", "--course", "Acero", "-o", str(path)]) == 0
    words = Words(path)
    assert words.in_order("Tension members", "Ana", "318", "Acero", "86.53 tf", "I found 19.2.", "It surprised me.")
    assert words.in_order("My remarks", "Path </script> j_perez", "By hand", "6 * 707", "4242", "Exercise", "1 of 4")
    left_out = ("Run All", "Try this", "Narrow the bar", "Friday", "set_language", "STALE", solve("debuen-1-3").title)
    assert not [text for text in left_out if text in words]
    carried = attached(path)
    assert (carried["version"], carried["student"], carried["name"]) == (1, "318", "Ana")
    assert [each["mime"] for each in carried["records"]] == [PANEL_MIME, PANEL_MIME, EXERCISE_MIME]
    assert carried["records"][1]["record"]["remarks"].startswith("Path </script>")


def test_in_a_whole_report_the_students_words_stand_out_from_the_books(worked):
    words, _warnings = report(worked)
    own = " ".join(re.findall(r'<div class="own">(.*?)</div>', worked.with_name("out.html").read_text("utf-8"), re.S))
    assert all(text in own for text in ("I found 19.2.", "j_perez", "By hand")) and "Narrow" not in own
    assert words.in_order("Run All Cells", "Narrow the bar", "I found", "Friday")


def test_the_released_text_is_known_without_any_notebook(worked, tmp_path, monkeypatch):
    monkeypatch.setattr(authorship, "NOTEBOOKS", tmp_path / "none")
    words, warnings = report(worked, only_mine=True, lang="es")
    assert "I found" in words and "Narrow" not in words and warnings == ["La entrega no lleva nombre."]


@pytest.mark.parametrize("name", ["01-tension.ipynb", "es/13-your-own-member.ipynb"])
def test_an_untouched_chapter_has_nothing_to_hand_in(tmp_path, name):
    with pytest.raises(steelcalc.InputError, match="no work of yours|trabajo tuyo"):
        steelcalc.report.report_notebook(shutil.copy(NOTEBOOKS / name, tmp_path), tmp_path / "a.html", only_mine=True)


def test_work_done_in_the_shipped_notebooks_themselves_is_kept(worked, monkeypatch):
    monkeypatch.setattr(authorship, "NOTEBOOKS", worked.parent.resolve())
    assert report(worked, only_mine=True)[0].in_order("I found", "By hand", "4242")


def test_another_numbers_answers_are_flagged(tmp_path):
    task = problem("debuen-1-1", "555")
    path = notebook(tmp_path, exercise("555", {"A_n": task.sheet.text(task.sheet["A_n"])}))
    words, (warning,) = report(path, only_mine=True, author="Ana", student="318")
    assert "number 318" in warning and "0 of 4" in words


def test_a_teachers_example_is_shown_as_saved_and_its_code_does_not_run(tmp_path):
    sheet = solve("debuen-1-1", t="1.9 cm")
    saved = {"title": "Hanger", "markdown": sheet_markdown(sheet), "svg": sheet.figure().svg()}
    cell = panel("debuen-1-1", {"t": "1.9 cm"}, 'steelcalc.load_example("hanger.toml").panel()', shown=saved)
    cell.outputs[0].data[PANEL_MIME]["example"] = "hanger"
    shutil.copy(DATA / "examples" / "debuen-1-1.toml", tmp_path / "hanger.toml")
    words, warnings = report(notebook(tmp_path, cell), "pdf", only_mine=True, author="Ana")
    assert words.in_order("Hanger", "as it was saved", "Figure 1.", "86.53 tf") and not warnings
    assert "STALE" not in words
