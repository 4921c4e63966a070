"""Every problem stands alone, and its marking teaches. Select one exercise with ``-k ID``."""

import pytest

import steelcalc
from steelcalc.exercises import mistakes
from steelcalc.exercises.marking import mark
from steelcalc.exercises.problem import exercise_ids, problem
from steelcalc.units import si
from tests.helpers import REFUSALS

EXERCISES = exercise_ids()
DESIGNS = [id for id in EXERCISES if "design" in steelcalc.example(id).data["exercise"]]


def tasks(id, count=6):
    return [problem(id, 319_000_000 + student) for student in range(count)]


@pytest.mark.parametrize("id", EXERCISES)
def test_each_question_has_its_own_words_and_the_problem_its_sketch(id):
    task = problem(id, 7)
    assert set(task.spec["labels"]) == set(task.asked)
    assert len({each.label for each in task.questions}) == len(task.asked)
    assert task.sketch() is not None and task.given.rows
    assert task.statement and task.spec["rules"] and task.hint


@pytest.mark.parametrize("id", EXERCISES)
def test_what_is_left_out_of_the_problem_is_not_needed(id):
    task = problem(id, 7)
    results = [name for name in task.asked if name in task.sheet.results]
    stated = {"code"} & set(task.spec)  # the problem names its code in words
    for name in set(task.spec.get("omit", ())) - stated:
        spec, value = task.example.inputs[name], task.sheet.inputs[name]
        if spec.kind == "word":
            others = list(spec.options.values())
        elif spec.kind == "array":
            others = [[1.03 * each for each in value]]
        else:
            others = (
                [] if value is None or spec.kind == "name" else [value + 1 if spec.kind == "count" else 1.03 * value]
            )
        for other in others:
            try:
                sheet = task.example.solve(**task.sheet.inputs | {name: other})
            except REFUSALS:
                continue
            assert [si(sheet[each]) for each in results] == pytest.approx([si(task.sheet[each]) for each in results]), (
                name
            )


@pytest.mark.parametrize("id", [id for id in EXERCISES if id not in DESIGNS])
def test_each_classic_mistake_is_named_when_it_is_made(id):
    """A mistake that no problem leaves room for, or that passes for right, teaches nothing."""
    class_ = tasks(id)

    def named(task, mistake):
        try:
            answers = {name: task.sheet.text(value) for name, value in mistakes.made(task, mistake).items()}
        except REFUSALS:
            return False
        return mistake["label"] in [each.cause for each in mark(task, answers).marks]

    listed = class_[0].spec["mistakes"]
    assert listed and [each["label"] for each in listed if not any(named(task, each) for task in class_)] == []


@pytest.mark.parametrize("id", DESIGNS)
def test_a_design_problem_hides_its_answer_and_accepts_it(id):
    class_ = tasks(id)
    name = class_[0].design.input
    assert len({task.answer(name) for task in class_}) > 2
    for task in class_:
        assert name not in task.inputs and mark(task, {name: task.answer(name)}).marks[-1].kind == "right"
        assert task.example.inputs[name].label not in [row[0] for row in task.given.rows]
        assert not isinstance(task.sheet[name], str) or task.sheet[name] not in task.sketch().svg()


def test_any_design_is_checked_and_compared_with_the_best():
    task = problem("design-tie", 7)
    answers = ("L2x2x1/8", "L8x8x1", "W12x26", "no such angle")
    marks = [mark(task, {"shape": answer}).marks[0] for answer in answers]
    assert [each.kind for each in marks] == ["fails", "wasteful", "unreadable", "unreadable"]
    excess = steelcalc.section("L8x8x1").weight / task.sheet["w"] - 1
    assert f"{100 * excess:.0f} % more" in marks[1].message
    assert not any(task.answer("shape") in each.message for each in marks)


def test_a_batten_spans_between_its_welds_and_the_centroids_are_a_named_mistake():
    task = problem("ntc-bc-battened", 318204577)
    moment, centroids = 0.025 * 105 * 80 / 2, 22
    welds = centroids + 2 * 1.539 - 6.96
    right, wrong = (mark(task, {"V_p": f"{moment / arm:.3f} tf"}).marks[-1] for arm in (welds, centroids))
    assert right.kind == "right" and "lines of welds" in wrong.cause


def test_a_bare_number_takes_the_unit_of_its_box():
    task = problem("debuen-1-1", 7)
    assert [each.unit for each in task.questions] == ["cm²", "tf", "tf", "tf"]
    assert mark(task, {name: task.answer(name).split()[0] for name in task.asked}).ok
    in_kN = task.in_units("si")
    assert mark(in_kN, {"R_t": f"{task.sheet.value('R_t', 'kN'):.0f}"}).right == 1


@pytest.mark.parametrize("system", [None, "mks", "si", "us"])
def test_a_fillet_is_asked_in_the_millimetres_that_it_is_rounded_to(system):
    task = problem("course-7-5", 7).in_units(system)
    assert (task.questions[-1].unit, task.answer("w")) == ("mm", "7 mm")
    assert [mark(task, {"w": leg}).right for leg in ("7", "0.7 cm", "0.7", "8")] == [1, 1, 0, 0]


def test_each_assignment_draws_other_values():
    first, second = (problem("cirsoc-01", 31801, name) for name in ("Homework 1", "Homework 2"))
    assert problem("cirsoc-01", 31801).inputs != first.inputs != second.inputs
    assert problem("cirsoc-01", "031801", "homework-1").inputs == first.inputs
