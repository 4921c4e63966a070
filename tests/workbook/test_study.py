"""A parametric study in one call."""

import numpy
import pytest

import steelcalc
from tests.helpers import ALL_IDS


def test_a_list_of_values_gives_a_row_for_each_in_one_unit():
    table = steelcalc.study("debuen-1-1", b=["100 mm", 20, "4 cm"], t="2 cm", results=["R_t_yield"])
    assert list(table["b (cm)"]) == [10, 20, 4]
    assert list(table["R_t_yield (tf)"][:2]) == pytest.approx([45.54, 91.08])
    assert list(table["governs"]) == ["Net fracture", "Gross yielding", ""]
    assert "wider than the plate" in table["refused"][2] and numpy.isnan(table["R_t_yield (tf)"][2])


def test_whole_controls_arrays_of_numbers_and_other_units():
    table = steelcalc.study("debuen-1-1", "d_b", b=numpy.linspace(20, 30, 3), units="si")
    assert len(table) == 7 * 3 and list(table["b (mm)"][:3]) == [200, 250, 300] and "R_t (kN)" in table


def test_a_dropdown_sets_what_it_sets_in_the_panel():
    table = steelcalc.study("cirsoc-01", "d_b", results=["d_h"])
    assert (table["d_h (mm)"] - table["d_b (mm)"]).max() == pytest.approx(3, abs=0.2)


@pytest.mark.parametrize(("inputs", "cause"), [({"B": [1]}, "Did you mean b"), ({"b": 20}, "an input to vary")])
def test_a_mistaken_call_says_how_to_mend_it(inputs, cause):
    with pytest.raises(steelcalc.InputError, match=cause):
        steelcalc.study("debuen-1-1", **inputs)


@pytest.mark.parametrize("id", ALL_IDS)
def test_any_example_can_be_studied(id):
    example = steelcalc.example(id)
    name = next(name for name, value in example.defaults.items() if value is not None)
    table = steelcalc.study(id, **{name: [example.defaults[name]]})
    assert list(table["refused"]) == [""] and table["ok"][0] == example.solve().ok
