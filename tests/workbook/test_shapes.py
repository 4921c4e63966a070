"""Shapes picked from the catalogue, sizes as they are ordered, and a verdict in the example's own words."""

import pytest

import steelcalc
from steelcalc.units import quantity
from steelcalc.views import summary
from steelcalc.workbook import registry
from steelcalc.workbook.inputs import Input
from steelcalc.workbook.shapes import Shapes
from tests.helpers import ALL_IDS, REFUSALS

MODULE = """
from steelcalc import calculation

@calculation
def solve(A_g, h_0, F_y):
    R = A_g * F_y  # Squash load

def between_flanges(s):
    return {"h_0": s.d - s.t_f}

def draw(sheet):
    return None
"""
DATA = """
theme = "tension"
source = "Notes"
module = "tie"
units = "us"
title = "A tie"
statement = "What does it carry?"
sliders = []
says = "With {A_g} it carries {R}."
shapes = [{ label = "Section", families = ["W"], book = "W8x31", derive = "between_flanges", fills = { A = "A_g", h_0 = "h_0" } }]
[inputs]
A_g = { value = "9.1 in^2", label = "Area" }
h_0 = { value = "7.6 in", label = "Between flanges" }
F_y = { value = "50 ksi", label = "Yield stress" }
"""  # noqa: E501


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setattr(registry, "_added", {})

    def loaded(data=DATA):
        (tmp_path / "tie.py").write_text(MODULE, encoding="utf-8")
        (tmp_path / "tie.toml").write_text(data, encoding="utf-8")
        return steelcalc.load_example(tmp_path / "tie.toml")

    return loaded


def test_the_books_shape_keeps_its_values_and_the_others_take_the_catalogues(load):
    example = load()
    options = example.presets[0].options
    assert next(iter(options.items())) == ("W8x31", {"A_g": "9.1 in^2", "h_0": "7.6 in"})
    assert options["W18x50"] == {"A_g": "14.7 in^2", "h_0": "17.43 in"}
    assert summary.verdict(example.solve(**options["W18x50"])) == "With 14.7 in² it carries 735 kip."


def test_a_property_that_no_section_has_is_named(load):
    with pytest.raises(steelcalc.InputError, match=r"shapes.1.*'Area'"):
        load(DATA.replace("{ A = ", "{ Area = "))


@pytest.mark.parametrize("id", [id for id in ALL_IDS if "shapes" in steelcalc.example(id).data])
def test_a_picked_shape_is_solved_or_refused(id):
    example = steelcalc.example(id)
    for shapes in (each for each in example.presets if isinstance(each, Shapes)):
        rows, solved = list(shapes.options.values()), 0
        for row in rows[:: max(len(rows) // 8, 1)]:
            try:
                solved += bool(example.solve(**row).results)
            except REFUSALS as error:
                assert "no finite" not in str(error)
        assert solved > 1


@pytest.mark.parametrize(
    ("size", "shown"), [("0.95 cm", "3/8 in (0.95 cm)"), ("3.175 cm", "1 1/4 in (3.175 cm)"), ("1.2 cm", "1.2 cm")]
)
def test_a_plate_reads_as_it_is_ordered(size, shown):
    assert Input("t", "1 cm", "Thickness", inches=True).show(quantity(size), "mks") == shown


def test_a_bolt_reads_as_it_is_ordered():
    spec = steelcalc.example("cirsoc-01").inputs["d_b"]
    assert [spec.show(quantity(size), "si") for size in ("19.05 mm", "20 mm")] == ["3/4 in (19.05 mm)", "M20 (20 mm)"]
