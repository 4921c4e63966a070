"""The sketch of a problem gives nothing away."""

import re
from types import SimpleNamespace

import pytest

import steelcalc
from steelcalc.errors import InputError
from steelcalc.exercises.problem import exercise_ids, problem
from steelcalc.figures import Drawing, unsolved
from steelcalc.figures.marks import Path, Text
from steelcalc.figures.palette import FAILURE, FAILURE_FILL, INK, MUTED, STEEL, WHITE
from steelcalc.units import display
from steelcalc.units.physical import is_number

NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")


def texts(drawing):
    return [mark.text for mark in drawing.marks() if isinstance(mark, Text) and mark.text]


def paints(drawing):
    return [(mark.style["facecolor"], mark.style.get("edgecolor")) for mark in drawing.marks() if type(mark) is Path]


@pytest.fixture
def bar():
    """A sheet, and a blank drawing as its figure."""
    sheet, drawing = steelcalc.example("debuen-1-1").solve(), Drawing()
    sheet.example, sheet.draw = None, lambda _sheet: drawing
    return sheet, drawing


@pytest.mark.parametrize("id", exercise_ids())
def test_no_computed_value_is_in_an_exercises_sketch(id):
    sheet = problem(id, 31801).sheet
    sketch = unsolved(sheet)
    if sketch is None:
        pytest.skip("it has no sketch")
    inputs = [each for value in sheet.inputs.values() for each in (value if isinstance(value, list) else [value])]
    written = " ".join(sheet.text(each) if is_number(each) else str(each) for each in inputs)
    computed = {sheet.text(value).lstrip("−") for value in sheet.results.values() if is_number(value)}
    computed -= {sheet.text(abs(each)) for each in inputs if is_number(each)}
    for text in texts(sketch):
        if NUMBER.fullmatch(text) and len(text) < 5:  # a mark on a scale, or the name of a grid line
            continue
        for each in computed:
            assert not re.search(rf"(?<![\w.]){re.escape(each)}(?![\w.·/]| [a-zA-Z])", text), text
        assert set(NUMBER.findall(text)) <= set(NUMBER.findall(written)), text
    asked = sheet.example.data["exercise"].get("ask", ())
    quoted = [
        quote.value for view in sketch.views for entry in view.entries if not entry.load for quote in entry.quotes
    ]
    assert not [name for name in asked if any(value is sheet.results.get(name) for value in quoted)]
    assert not {fill for fill, _edge in paints(sketch)} & {FAILURE, FAILURE_FILL}


def test_a_text_is_given_only_if_its_numbers_are_inputs(bar):
    sheet, drawing = bar
    view = drawing.sketch()
    view.rect(0, 0, 1, 1)
    view.dim((0, 0), (1, 0), -9, sheet["b"])
    view.dim((0, 0), (0, 1), 9, 2 * sheet["b"], "b")
    view.label((1, 1), f"{view.named(sheet['t'])}, {view.named(sheet['A_n'])}")
    view.label((1, 1), f"about {display.text(sheet['R_t'])}")
    view.label((1, 1), "W14x22")
    view.label((1, 1), "governs", color=FAILURE)
    view.label((1, 1), "hole g_1")
    view.caption("It yields", INK)
    view.force((1, 0.5), (30, 0), view.named(sheet["R_t"]))
    view.force((0, 0.5), (-30, 0), view.named(sheet["R_t"]))
    before = drawing.svg()
    assert texts(unsolved(sheet)) == ["b = 20 cm", "hole g_1", "R_t", "R_t"]
    assert drawing.svg() == before


def test_a_result_that_equals_an_input_is_still_hidden(bar):
    sheet, drawing = bar
    view = drawing.sketch()
    view.rect(0, 0, 1, 1)
    view.label((0, 0), view.named(sheet.named("b_n", sheet["b"])))
    assert texts(unsolved(sheet)) == []


def test_roles_can_be_stated(bar):
    sheet, drawing = bar
    view = drawing.sketch()
    view.rect(0, 0, 1, 1)
    with view.given():
        view.caption("3 bolts")
        view.failure([(0, 0), (1, 1)], True)
    with view.solved():
        view.label((0, 0), view.named(sheet["F_y"]))
    for name in ("t", "A_n"):
        with view.showing(sheet[name]):
            view.label((0, 1), f"{name} 1")
    view.label((1, 1), view.named(sheet["b"]))
    with view.problem_only():
        view.label((1, 0), view.named(sheet["b"]))
        view.label((1, 1), "in the way")
        view.label((0.5, 0.5), "extra")
    assert "extra" not in texts(drawing)
    assert texts(unsolved(sheet)) == ["3 bolts", "t 1", "b = 20 cm", "extra"]
    assert paints(unsolved(sheet)) == [(STEEL, INK), ("none", MUTED)]


def test_critical_parts_become_plain_and_failures_go(bar):
    sheet, drawing = bar
    view = drawing.sketch()
    view.rect(0, 0, 1, 1, critical=True)
    view.circle((0, 0), 0.1, FAILURE)
    view.weld([(0, 0), (1, 0)], True)
    view.failing([(0, 0), (1, 0), (1, 1)])
    view.failure([(0, 0), (1, 1)], False)
    assert paints(drawing)[:3] == [(FAILURE, INK), (FAILURE, INK), ("none", FAILURE)]
    assert paints(unsolved(sheet)) == [(STEEL, INK), (WHITE, INK), ("none", INK)]


def test_what_is_left_fills_a_page_of_its_height(bar):
    sheet, drawing = bar
    chart = drawing.chart(("x", 1), ("y", 1), (0.3, 0, 0.7, 1))
    chart.curve([0, 1], [0, 1])
    drawing.sketch((0, 0.5, 0.3, 0.5), "Moments").support((0, 0))
    assert unsolved(sheet) is None
    drawing.sketch((0, 0, 0.3, 0.5), "Plate").rect(0, 0, 4, 1)
    sketch = unsolved(sheet)
    (outline,) = sketch.marks()
    assert sketch.size == (480, 129)
    assert [*outline.points[0], *outline.points[2]] == pytest.approx([6, 6, 474, 123], abs=0.1)
    with chart.given():
        chart.curve([0, 1], [1, 1], "spectrum")
    assert {"spectrum", "Plate"} <= set(texts(unsolved(sheet)))


def test_an_example_can_bring_its_own_sketch(bar):
    sheet, _drawing = bar
    module = SimpleNamespace(sketch=lambda sheet: "usual", other=lambda sheet: "named")
    sheet.example = SimpleNamespace(module=module, data={}, path="bar.toml")
    assert unsolved(sheet) == "usual"
    sheet.example.data["sketch"] = "other"
    assert unsolved(sheet) == "named"
    sheet.example.data["sketch"] = "missing"
    with pytest.raises(InputError, match=r"bar\.toml names a sketch, missing"):
        unsolved(sheet)
