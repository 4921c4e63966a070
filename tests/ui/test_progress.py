"""The start notebook: its map, a student's progress and the glossary."""

import nbformat
import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.exercises.problem import problem
from steelcalc.resources import NOTEBOOKS
from steelcalc.ui.journal import Journal, journal_path, key_of
from steelcalc.views.state import EXERCISE_MIME


def record(**changes):
    task = problem("debuen-1-1", "7", "")
    answers = {name: f"{task.sheet.value(name, task.unit(name)):.4f}" for name in task.asked}
    own = {"version": 1, "example": "debuen-1-1", "seed": "7", "inputs": task.inputs, "answers": answers}
    return own | changes


def chapter(folder, records):
    cells = [nbformat.v4.new_markdown_cell("# Ties")]
    for place, each in enumerate(records):
        outputs = [nbformat.v4.new_output("display_data", {EXERCISE_MIME: each})]
        cells.append(nbformat.v4.new_code_cell('steelcalc.exercise("debuen-1-1")', id=f"c{place}", outputs=outputs))
    nbformat.write(nbformat.v4.new_notebook(cells=cells), folder / "01-ties.ipynb")
    return folder / "01-ties.ipynb"


def test_only_right_answers_of_ones_own_count_as_solved(tmp_path):
    others = [record(answers={"A_n": "1"}), record(solution_seen=True), record(inputs=3), record(answers={})]
    chapter(tmp_path, [record(), *others])
    (tmp_path / "02-torn.ipynb").write_bytes(b"{")
    rows = [["1. Ties", "●◐◐◐○", "1 / 5"], ["02-torn", "It cannot be read.", ""]]
    assert steelcalc.progress(tmp_path).grids[0].rows == rows
    assert sorted(path.name for path in tmp_path.iterdir()) == ["01-ties.ipynb", "02-torn.ipynb"]


def test_unsaved_work_counts_and_is_left_alone(tmp_path):
    path = chapter(tmp_path, [record(answers={})])
    Journal(path).put(key_of("c0", EXERCISE_MIME, "debuen-1-1", 0), record())
    kept = journal_path(path).read_bytes()
    assert "1 / 1" in repr(steelcalc.progress(tmp_path))
    assert journal_path(path).read_bytes() == kept


def test_a_folder_with_no_chapters_is_refused(tmp_path):
    with pytest.raises(steelcalc.InputError, match="no chapters"):
        steelcalc.progress(tmp_path)


@pytest.mark.parametrize("folder", [NOTEBOOKS, NOTEBOOKS / "es"], ids=["en", "es"])
def test_the_map_links_every_notebook(folder):
    start = (folder / "00-start-here.ipynb").read_text(encoding="utf-8")
    assert [path.name for path in folder.glob("*.ipynb") if f"{path.name})" not in start] == []


def test_the_glossary_speaks_the_regions_terms():
    with i18n.using("es-AR"):
        symbols = dict(steelcalc.glossary().grids[0].rows)
    assert symbols["F_y"] == "Tensión de fluencia" and symbols["M_p"] == "Momento plástico"
    assert steelcalc.glossary("Gusset").grids[1].rows == [["gusset", "placa de nudo", "chapa de nudo"]]
    assert "Nothing in the glossary" in repr(steelcalc.glossary("zzz"))
