"""What makes any example done. Select one with ``-k ID``."""

import json
import math
from pathlib import Path

import pytest

import steelcalc
from steelcalc.units import si, to
from steelcalc.units.display import usual_unit
from steelcalc.views import html, markdown, plain
from steelcalc.workbook.printed import errata
from tests.helpers import ALL_IDS, BOOK_IDS, REFUSALS, assert_shown_is_computed, random_inputs, slider_ends

EXPECTED = Path(__file__).parent / "expected"


def attempt(example, inputs):
    try:
        return example.solve(**inputs)
    except REFUSALS as error:
        assert len(str(error)) > 20 and "no finite" not in str(error), f"{inputs}: say why: {error}"
        return None


@pytest.mark.parametrize("id", BOOK_IDS)
def test_results_match_an_independent_recomputation(id):
    """``tests/expected`` is model-computed from each book's method, apart from this library."""
    sheet, expected = steelcalc.example(id).solve(), json.loads((EXPECTED / f"{id}.json").read_text(encoding="utf-8"))
    computed = {name: sheet.value(name, unit) for name, (_value, unit) in expected.items()}
    assert computed == pytest.approx({name: value for name, (value, _unit) in expected.items()}, rel=1e-3, abs=1e-9)


@pytest.mark.parametrize("id", BOOK_IDS)
def test_every_difference_from_the_book_is_explained(id):
    rows = steelcalc.example(id).compare()
    assert rows and [row.printed.name for row in rows if row.outcome == "unexplained" or not row.label] == []
    assert all(cause.printed.note for cause, _carried in errata(rows))
    grouped = {row.printed.name for _cause, carried in errata(rows) for row in carried}
    assert grouped == {row.printed.name for row in rows if row.outcome == "carried"}


@pytest.mark.parametrize("id", ALL_IDS)
def test_the_sheet_is_complete_and_shows_what_was_computed(id):
    example = steelcalc.example(id)
    sheet = example.solve()
    assert [plain.line_text(step.lines[0], "mks") for step in sheet.steps if not (step.label and step.cite)] == []
    assert all(group.title and group.items for group in sheet.groups)
    assert sheet.governing or (sheet.headline and all(name in sheet.results for name in sheet.headline))
    assert all(
        example.inputs[name].range or example.inputs[name].kind != "number" or example.inputs[name].choices
        for name in example.sliders
    )
    for name, spec in example.inputs.items():
        assert not spec.range or spec.range[0] <= to(example.defaults[name], spec.own_unit) * (1 + 1e-12) + 1e-12
        assert not spec.range or to(example.defaults[name], spec.own_unit) * (1 - 1e-12) - 1e-12 <= spec.range[1]
    for system in ("mks", "si", "us"):
        assert_shown_is_computed(sheet, system)
    assert example.title in markdown.sheet_markdown(sheet).replace("&#95;", "_") or "_" in example.title
    assert json.loads(json.dumps(plain.sheet_json(sheet), allow_nan=False))["ok"] is sheet.ok


@pytest.mark.parametrize("id", ALL_IDS)
def test_a_sweep_gives_a_finite_sheet_or_a_clear_refusal(id):
    example = steelcalc.example(id)
    trials = [*slider_ends(example), *random_inputs(example, 40)]
    sheets = [sheet for inputs in trials if (sheet := attempt(example, inputs))]
    assert len(sheets) > len(trials) / 2, "most of the sliders' range should have a solution"
    for sheet in sheets:
        assert all(math.isfinite(si(value)) for value in sheet.results.values())
        assert all(
            si(check.capacity) >= 0 and (check.ratio or 0) >= 0 for check in sheet.checks if check.kind == "strength"
        )
        assert "sc-verdict" in html.verdict_html(sheet) + html.bars_html(sheet)
    for sheet in sheets[-3:]:
        assert_shown_is_computed(sheet)


@pytest.mark.parametrize("id", ALL_IDS)
def test_the_figure_follows_the_sliders(id):
    example = steelcalc.example(id)
    sheets = [
        sheet
        for inputs in slider_ends(example)
        if set(inputs) <= set(example.sliders)
        if (sheet := attempt(example, inputs))
    ]
    named = example.inputs[example.sliders[0]]
    drawings = [sheet.figure() for sheet in sheets or [example.solve(**{named.name: next(iter(named.options))})]]
    assert len({drawing.svg() for drawing in [example.solve().figure(), *drawings[:4], drawings[-1]]}) > 1


@pytest.mark.parametrize("id", ALL_IDS)
def test_the_units_of_the_inputs_do_not_matter(id):
    example = steelcalc.example(id)

    def converted(value, system):
        if isinstance(value, list):
            return [converted(item, system) for item in value]
        if not hasattr(value, "dimensions"):
            return value
        unit = usual_unit(value, system)
        return f"{to(value, unit)!r} {unit}"

    for inputs in [{}, *random_inputs(example, 4)]:
        if sheet := attempt(example, inputs):
            for system in ("mks", "si", "us"):
                other = example.solve(
                    **{name: converted(value, system) for name, value in example.read(inputs).items()}
                )
                assert other.ok is sheet.ok
                results = [{name: si(value) for name, value in each.results.items()} for each in (sheet, other)]
                assert results[1] == pytest.approx(results[0], rel=1e-6, abs=1e-7)


@pytest.mark.parametrize("id", ALL_IDS)
def test_any_one_input_far_out_of_range_is_solved_or_refused(id):
    """A box takes any value, not only the slider's."""
    example = steelcalc.example(id)
    for name, value in example.defaults.items():
        spec = example.inputs[name]
        if value is None or spec.kind in ("word", "name"):
            continue
        trials = (
            [value[:1], value + value[-1:]]
            if spec.kind == "array"
            else [1, value + 1]
            if spec.kind == "count"
            else [value / 30, value * 30]
        )
        for trial in trials:
            try:
                sheet = example.solve(**{name: trial})
            except REFUSALS:
                continue
            assert all(math.isfinite(si(result)) for result in sheet.results.values()), name
