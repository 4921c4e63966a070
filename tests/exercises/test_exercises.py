"""Every exercise can be set and marked; then the marking itself. Select one exercise with ``-k ID``."""

import json

import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.exercises.marking import mark
from steelcalc.exercises.problem import Problem, exercise_ids, problem
from steelcalc.units import to
from steelcalc.units.display import text


def kinds(task, **answers):
    return {each.name: each.kind for each in mark(task, answers).marks if each.kind != "blank"}


@pytest.fixture
def bar():
    """A_n = 37.4 cm², yielding 113.85 tf, fracture 115.005 tf."""
    example = steelcalc.example("debuen-1-1")
    return Problem(example, "0", example.solve())


@pytest.mark.parametrize("id", [id for id in exercise_ids() if "design" not in steelcalc.example(id).data["exercise"]])
def test_each_student_gets_a_solvable_problem_and_right_answers_pass(id):
    tasks = [problem(id, 319_000_000 + student) for student in range(16)]
    assert len({json.dumps(task.inputs) for task in tasks}) >= 11, "too few different problems"
    for name in tasks[0].asked:
        assert len({text(task.sheet[name]) for task in tasks}) > 1, f"{name} can be copied from the worked example"
    for task in tasks:
        assert task.asked == task.example.data["exercise"]["ask"] and len(task.asked) >= 2 and task.hint
        assert task.sheet.ratio is None or 0.3 <= task.sheet.ratio <= 1.5, "unrealistic"
        assert all(task.question(name)[0] for name in task.asked)
    for task, system in zip(tasks, ("mks", "si", "us"), strict=False):
        assert mark(task, {name: text(task.sheet[name], system) for name in task.asked}).ok
    wrong = mark(tasks[0], {name: text(tasks[0].sheet[name] * 1.43) for name in tasks[0].asked})
    assert wrong.first_wrong.name == tasks[0].asked[0] and "right" not in [each.kind for each in wrong.marks]


def test_a_seed_gives_the_same_values_on_every_machine():
    drawn = problem("debuen-1-1", "00123").inputs
    assert drawn == problem("debuen-1-1", 123).inputs == problem("debuen-1-1", " 123.0").inputs
    assert [drawn[name] for name in ("b", "t", "d_b", "n_holes")] == ["30 cm", "1.59 cm", "2.54 cm", 2]


@pytest.mark.parametrize("answer", ["113.85 tf", "114 ton", "113,9 t", "1116 kN", "251 kip", "113850 kg", "113.2 tf"])
def test_any_right_unit_and_sensible_rounding_pass(bar, answer):
    assert kinds(bar, R_t=answer) == {"R_t": "right"}


@pytest.mark.parametrize(
    ("answer", "kind"),
    [
        ("113.85 kgf", "unit"),
        ("113.85 kN", "unit"),
        ("126.5 tf", "factor"),
        ("115 tf", "governing"),
        ("100 tf", "wrong"),
        ("113.85 cm", "unreadable"),
        ("<b>", "unreadable"),
    ],
)
def test_the_usual_slips_are_recognised(bar, answer, kind):
    marks = mark(bar, {"R_t": answer})
    assert marks.first_wrong.kind == kind
    assert kind == "unreadable" or "113" not in marks.first_wrong.message


def test_an_error_is_traced_to_its_first_step(bar):
    answers = {"A_n": "38.9 cm2", "R_t_yield": "113.9 tf", "R_t_fracture": "119.6 tf"}
    assert kinds(bar, **answers) == {"A_n": "mistake", "R_t_yield": "right", "R_t_fracture": "carried"}
    assert "A_n" in repr(mark(bar, answers))


def test_a_decimal_comma_is_read_as_one_when_it_is_in_force(bar):
    with i18n.using(decimal_comma=True):
        assert kinds(bar, R_t="113,850 tf") == {"R_t": "right"}
    assert kinds(bar, R_t="113,850 tf") == {"R_t": "unreadable"}


def test_the_widget_gives_a_hint_before_the_solution_and_stores_no_answer():
    widget = steelcalc.exercise("debuen-1-1", seed=7)
    right = f"{to(widget.problem.sheet['R_t'], 'tf'):.4g}"
    assert widget.solution_button.disabled
    assert not widget.check(R_t="1 tf").ok
    widget.show_hint()
    assert not widget.solution_button.disabled and 'data-symbol="A_n"' in widget.help.children[0].value
    assert right not in json.dumps(widget.memory.state) + widget.task.value + widget.help.children[0].value
    assert widget.memory.state["answers"] == {"R_t": "1 tf"}
    widget.show_solution()
    assert right in widget.help.children[0].value and widget.memory.state["solution_seen"]


def test_a_student_number_is_typed_once():
    first, second = steelcalc.exercise("debuen-1-1"), steelcalc.exercise("debuen-1-2")
    first.number.value = "4711"
    assert second.problem.inputs == problem("debuen-1-2", 4711).inputs


def test_an_example_with_no_exercise_says_so():
    with pytest.raises(steelcalc.InputError, match="has no exercise"):
        problem("debuen-1-3", 1)


def test_the_wrong_axis_is_recognised():
    example = steelcalc.example("course-m-05")
    task = Problem(example, "0", example.solve())
    name = task.asked[-1]
    (a, b), sheet = example.data["exercise"]["axes"][0], task.sheet
    strong = example.solve(**{a: max(sheet[a], sheet[b]), b: max(sheet[a], sheet[b])})
    assert kinds(task, **{name: text(strong[name])}) == {name: "axis"}
