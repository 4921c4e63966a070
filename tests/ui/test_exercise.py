"""Exercises, driven as their controls and as programs drive them."""

import shutil

import pytest

import steelcalc
from steelcalc.exercises.problem import exercise_ids, problem
from steelcalc.exercises.saved import mark_record
from steelcalc.report.notebook import notebook_document
from steelcalc.views import html
from steelcalc.views.state import EXERCISE_MIME, read_record
from steelcalc.workbook import registry


def right(exercise, name):
    return exercise.problem.answer(name)


def test_a_mark_lasts_until_its_answer_changes():
    exercise = steelcalc.exercise("debuen-1-1", seed=7)
    exercise.boxes["A_n"].value = right(exercise, "A_n").split()[0]
    exercise.act("answer", "R_t", "1")
    exercise.act("check")
    assert "✓" in exercise.feedback["A_n"].value and "Right: 1 of" in exercise.result.value
    assert exercise.boxes["R_t"].value == "1" and exercise.memory.state["marks"]["R_t"] == "wrong"
    exercise.boxes["R_t"].value = ""
    assert exercise.feedback["R_t"].value == exercise.result.value == "" and "✓" in exercise.feedback["A_n"].value
    assert list(exercise.answers) == ["A_n"]


def test_the_name_and_number_reach_the_exercises_that_are_not_begun():
    first, second, begun = (steelcalc.exercise(id) for id in ("debuen-1-1", "debuen-1-2", "debuen-1-5"))
    begun.boxes[begun.problem.asked[0]].value = "1"
    assert "for practice" in first.part("who")
    first.act("name", "", "Ana <b>")
    first.act("number", "", "004711")
    assert [each.number.value for each in (first, second, begun)] == ["4711", "4711", "0"]
    assert second.memory.state["name"] == "Ana <b>" and "Ana &lt;b&gt;" in second.part("who")
    assert "for practice" not in second.part("who") and "for practice" in begun.part("who")


def test_an_assignment_is_drawn_shown_and_recorded():
    exercise = steelcalc.exercise("debuen-1-1", seed=7, assignment="Exam 2")
    exercise.number.value = "8"
    assert exercise.memory.state["inputs"] == problem("debuen-1-1", 8, "Exam 2").inputs
    assert exercise.memory.state["assignment"] == "exam2" and "exam2" in exercise.part("who")


@pytest.mark.parametrize("id", exercise_ids())
def test_every_exercise_shows_its_problem_and_leaves_a_record_that_earns_its_marks(id):
    steelcalc.set_language("es", decimal_comma=True)
    exercise = steelcalc.exercise(id, seed=7)
    task = exercise.problem
    assert all(html.prose(text) in exercise.task.value for text in (task.statement, *task.rules))
    assert ("<svg" in exercise.task.value) == (task.sketch() is not None)
    exercise.show_hint()
    assert exercise.help.children and not exercise.solution_button.disabled
    assert exercise.check(**{name: right(exercise, name) for name in task.asked}).ok
    assert mark_record(read_record(EXERCISE_MIME, exercise.memory.state)).ok
    exercise.show_solution()
    assert "sc-verdict" in exercise.help.children[0].value
    exercise.close()


def test_a_users_own_example_is_reported_from_its_record_where_it_is_not_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(registry, "_added", {})
    own = steelcalc.load_example(shutil.copy(steelcalc.example("debuen-1-1").path, tmp_path / "own.toml"))
    panel, exercise = own.panel(), steelcalc.exercise("own", seed=7)
    panel.change({"b": "16 cm"})
    exercise.check(A_n="12.34")
    monkeypatch.setattr(registry, "_added", {})
    outputs = [
        {"output_type": "display_data", "data": {each.mime: each.state}} for each in (panel.memory, exercise.memory)
    ]
    notebook = {"cells": [{"cell_type": "code", "source": "", "outputs": [output]} for output in outputs]}
    page = notebook_document(notebook, "a.ipynb", None, warn=[].append).render("html").decode()
    assert "84.26" in page and "12.34" in page
