"""Panels, driven through their widgets."""

import ipywidgets
import pytest

import steelcalc
from steelcalc.ui.controls import typed
from tests.helpers import ALL_IDS


@pytest.fixture
def panel():
    return steelcalc.example("debuen-1-1").panel()


def row(panel, name):
    return next(each for each in panel.rows if each.name == name)


def test_a_slider_moves_the_verdict_the_steps_and_the_figure(panel):
    figure = panel.figure.value
    assert "Printed against computed" in panel.steps.titles
    row(panel, "b").slider.value = 15
    assert "Net fracture" in panel.verdict.value and row(panel, "b").box.value == "15 cm"
    assert r"15\,\mathrm{cm}" in panel.steps.children[0].children[0].value and panel.figure.value != figure
    assert "Printed against computed" not in panel.steps.titles
    assert panel.code() == 'steelcalc.example("debuen-1-1").panel(b="15 cm")'
    assert panel.memory.state["inputs"]["b"] == "15 cm" and panel.memory.state["moved"]
    panel.reset_button.click()
    assert row(panel, "b").slider.value == 20 and "Printed against computed" in panel.steps.titles


def test_the_browsers_snap_to_a_step_is_not_a_move():
    panel = steelcalc.example("debuen-1-1").panel(t="1.27 cm")
    row(panel, "t").slider.value = 1.25
    assert panel.sheet.value("t", "cm") == pytest.approx(1.27)
    row(panel, "t").slider.value = 1.3
    assert panel.sheet.value("t", "cm") == pytest.approx(1.3)


def test_only_open_steps_that_changed_are_sent(panel):
    sent = []
    for widget in panel.steps.children[0].children:
        widget.observe(lambda change: sent.append(change.new), "value")
    row(panel, "F_u").slider.value = 4500
    assert len(sent) == 2 and not panel.steps.children[1].children


def test_a_box_takes_any_unit_and_values_beyond_the_slider(panel):
    row(panel, "b").box.value = "20 in"
    assert panel.sheet.value("b", "cm") == pytest.approx(50.8) and row(panel, "b").slider.value == 40


def test_bad_input_takes_the_place_of_the_result_and_loses_nothing(panel):
    row(panel, "b").slider.value = 30
    row(panel, "t").box.value = "<b>3 kN"
    assert panel.sheet is None and "&lt;b&gt;" in panel.verdict.value and panel.figure.value == panel.bars.value == ""
    assert row(panel, "t").box.value == "<b>3 kN"
    row(panel, "t").box.value = "2 cm"
    assert panel.sheet.value("A_t", "cm2") == pytest.approx(60)


def test_dropdowns_and_units(panel):
    row(panel, "steel-mks").dropdown.value = "ASTM A572 Gr. 50"
    assert row(panel, "F_y").box.value == "3515 kgf/cm²"
    row(panel, "F_y").slider.value = 3000
    assert row(panel, "steel-mks").dropdown.label == "other"
    panel.units.value = "si"
    assert row(panel, "b").box.value == "200 mm" and "kN" in panel.verdict.value
    assert panel.sheet.value("F_y", "kgf/cm2") == pytest.approx(3000)
    assert row(steelcalc.example("debuen-1-1").panel(d_b="20 mm"), "d_b").dropdown.label == "2 cm"


@pytest.mark.parametrize(("bolt", "hole"), [("M20", 22), ("M24", 27), ("3/4 in", 20.64)])
def test_the_hole_follows_the_bolt_that_is_picked(bolt, hole):
    panel = steelcalc.example("cirsoc-08").panel()
    row(panel, "d_b").dropdown.label = bolt
    assert panel.sheet.value("d_h", "mm") == pytest.approx(hole)


def test_step_by_step_reveals_one_step_at_a_time(panel):
    panel.by_step.value = True
    assert panel.working.children == (panel.stepper,) and "Gross area" in panel.stepper.step.value
    panel.stepper.next.click()
    assert "Step 2 of 8" in panel.stepper.where.value and "Gross area" not in panel.stepper.step.value


def test_an_unknown_input_is_refused():
    with pytest.raises(steelcalc.InputError, match="no input"):
        steelcalc.example("debuen-1-1").panel(width="3 cm")


def test_what_a_box_shows_reads_back_with_a_decimal_comma():
    steelcalc.set_language("es", decimal_comma=True)
    assert [steelcalc.quantity(typed(number)) for number in (2.125, 0.125, 2.5, 2530)] == [2.125, 0.125, 2.5, 2530]


@pytest.mark.parametrize("id", ALL_IDS)
def test_every_panel_unfolds_in_spanish_and_other_units(id):
    steelcalc.set_language("es", decimal_comma=True)
    steelcalc.set_units("us")
    panel = steelcalc.example(id).panel()
    panel.more.selected_index = 0
    for place in range(len(panel.steps.children)):
        panel.steps.selected_index = place
        assert panel.steps.children[place].children
    assert panel.sheet is not None and "<img" in panel.figure.value and not panel.memory.state["moved"]
    assert {each.name for each in panel.rows} >= set(panel.example.inputs)
    assert panel.example.changed(panel.example.read(panel.memory.state["inputs"])) == {}
    ipywidgets.Widget.close_all()
