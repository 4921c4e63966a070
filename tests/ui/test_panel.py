"""Panels, driven as programs drive them."""

import re
from html import unescape

import ipywidgets
import pytest

import steelcalc
from steelcalc.ui.controls import typed
from steelcalc.workbook.example import Example
from tests.helpers import ALL_IDS

OWN = """
title = "A <b>tie</b>"
statement = "Will it hold?"
theme = "tension"
source = "My notes"
module = "tie"
units = "si"
sliders = ["P"]
prompts = [{ ask = "What load breaks it?", answer = "Over 100 kN." }]

[inputs]
P = { value = "80 kN", label = "Load", range = [10, 200], step = 10 }
x = { value = [1.0, 2.0], label = "Places", unit = "m" }
L = { value = "", label = "Length", unit = "m" }
"""
OWN_MODULE = """
from steelcalc.calc import assume, calculation, check, unchecked
from steelcalc.units import kN

@calculation
def solve(P, x, L):
    R = 100 * kN  # Strength
    check("Tension", P, R)
    assume("No holes.", "holes", "With holes", ratio=P / (70 * kN))
    unchecked("The <i>welds</i>")
    if P > 180 * kN:
        raise KeyError("slip")

def draw(sheet):
    raise ValueError("no pencil")
"""


@pytest.fixture
def panel():
    return steelcalc.example("debuen-1-1").panel(b="20 cm")


@pytest.fixture
def own(tmp_path):
    (tmp_path / "tie.py").write_text(OWN_MODULE, encoding="utf-8")
    (tmp_path / "tie.toml").write_text(OWN, encoding="utf-8")
    return Example(tmp_path / "tie.toml").panel()


def row(panel, name):
    return next(each for each in panel.rows if each.name == name)


def words(panel, part):
    return unescape(re.sub("<[^>]*>", "", panel.part(part)))


def operate(panel, name, how, value):
    key = re.search(rf'sc-input-{name}[ "].*?data-name="(\S+) ', panel.part("controls") + panel.part("more"))[1]
    panel.act("set", f"{key} {how}", value)


def test_a_slider_moves_the_verdict_the_steps_and_the_figure(panel):
    figure = panel.figure.value
    assert "Printed against computed" in panel.steps.titles and "sc-changed" not in panel.part("controls")
    row(panel, "b").slider.value = 15
    assert "Net fracture" in panel.verdict.value and row(panel, "b").box.value == "15 cm"
    assert "=15cm⋅2.5cm=37.5cm2" in words(panel, "working") and panel.figure.value != figure
    assert "Printed against computed" not in panel.steps.titles
    assert re.findall(r"sc-input-(\w+) sc-changed", panel.part("controls")) == ["b"]
    assert panel.code() == 'steelcalc.example("debuen-1-1").panel(b="15 cm")'
    assert panel.memory.state["inputs"]["b"] == "15 cm" and panel.memory.state["moved"]
    panel.reset_button.click()
    assert row(panel, "b").slider.value == 20 and "Printed against computed" in panel.steps.titles


def test_a_move_is_one_message_of_the_parts_that_changed(panel, monkeypatch):
    sent = []
    monkeypatch.setattr(panel, "send_state", lambda keys: sent.append(set(keys)))
    row(panel, "F_u").slider.value = 4500
    assert len(sent) == 1 and {"part_controls", "part_bars", "part_working"} <= sent[0]
    assert not sent[0] & {"frame", "part_title", "part_tools", "part_prompts", "part_remarks"}
    assert panel.part("working").count("sc-open") == 1


def test_a_panel_is_one_widget_and_its_layout_and_carries_no_font():
    made = []
    ipywidgets.Widget.on_widget_constructed(made.append)
    try:
        panel = steelcalc.example("cirsoc-11").panel()
    finally:
        ipywidgets.Widget.on_widget_constructed(None)
    assert set(made) <= {panel, panel.layout} and "base64" not in str(panel.get_state())


def test_a_box_takes_any_unit_and_values_beyond_the_slider(panel):
    row(panel, "b").box.value = "20 in"
    assert panel.sheet.value("b", "cm") == pytest.approx(50.8) and row(panel, "b").slider.value == 40


@pytest.mark.parametrize(("units", "text", "cm"), [("mks", "1.9", 1.9), ("si", "19", 1.9), ("us", "3/4", 1.905)])
def test_a_bare_number_takes_the_unit_that_its_box_shows(panel, units, text, cm):
    panel.units.value = units
    row(panel, "t").box.value = text
    assert panel.sheet.value("t", "cm") == pytest.approx(cm)


def test_a_program_must_still_give_a_unit(panel):
    panel.change({"t": 19})
    assert panel.sheet is None and "has no unit" in panel.problem


def test_a_refused_value_leaves_the_last_good_view_and_loses_nothing(panel):
    row(panel, "b").slider.value = 30
    before = [panel.part(name) for name in ("figure", "bars", "working")]
    row(panel, "t").box.value = '"><b>3 kN'
    assert panel.sheet is None and panel.export_button.disabled and "refused" in panel.mode
    assert "&lt;b&gt;" in panel.verdict.value and "<b>" not in panel.part("controls")
    assert [panel.part(name) for name in ("figure", "bars", "working")] == before
    assert row(panel, "t").box.value == panel.memory.state["inputs"]["t"] == '"><b>3 kN'
    row(panel, "t").box.value = "2"
    assert panel.sheet.value("A_t", "cm2") == pytest.approx(60) and "refused" not in panel.mode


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


def test_a_section_is_typed_or_stepped_to():
    panel = steelcalc.example("member-beam").panel(section="w18x50")
    names = list(panel.example.inputs["section"].options)
    operate(panel, "section", "step", "1")
    assert panel.values["section"] == names[names.index("W18x50") + 1]
    operate(panel, "section", "type", "W99")
    assert panel.sheet is None and "W99" in panel.problem


def test_a_shape_fills_its_properties_and_an_unknown_one_changes_nothing():
    panel = steelcalc.example("debuen-1-4").panel()
    before = panel.sheet.value("R_t", "tf")
    operate(panel, "shapes-1", "step", "1")
    assert 0.7 < panel.sheet.value("R_t", "tf") / before < 1  # a neighbour of the book's, not the catalogue's first
    name, fills = list(panel.example.presets[0].options.items())[5]
    operate(panel, "shapes-1", "type", name.lower())
    assert panel.memory.state["inputs"].items() >= fills.items() and row(panel, "shapes-1").box.value == name
    operate(panel, "shapes-1", "type", "nonsense")
    assert "nonsense" in panel.message.value and row(panel, "shapes-1").box.value == name


def test_an_arrays_cells_take_the_unit_shown_and_keep_what_was_refused(own):
    own.more.selected_index, own.units.value = 0, "us"
    operate(own, "x", "grow", "1")
    operate(own, "x", "0", "wide")
    operate(own, "x", "2", "100")
    assert own.sheet is None and 'value="wide" aria-invalid' in own.part("more")
    operate(own, "x", "0", "3 m")
    assert own.memory.state["inputs"]["x"] == pytest.approx([3, 2, 2.54])
    assert own.more.titles == ("Other inputs · changed: 1",)
    operate(own, "x", "undo", "")
    assert not own.memory.state["moved"]


def test_an_empty_box_says_which_unit_it_takes(own):
    own.more.selected_index = 0
    row(own, "L").box.value = "4"
    assert 'placeholder="m"' in own.part("more") and own.sheet.value("L", "m") == 4
    row(own, "L").box.value = ""
    assert own.values["L"] is None


def test_a_verdict_shows_what_it_rests_on(own):
    assert "sc-depends" in own.verdict.value and "With holes: utilisation 1.143" in own.verdict.value
    assert "No holes." in own.bars.value and "The &lt;i&gt;welds" in own.bars.value
    assert "A &lt;b&gt;tie" in own.part("title")
    assert "<summary>What load breaks it?</summary><div>Over 100 kN." in own.part("prompts")


def test_a_fault_in_a_teachers_module_leaves_no_verdict_standing(own):
    assert "no pencil" in own.figure.value
    with pytest.raises(KeyError):
        own.change({"P": "190 kN"})
    assert own.sheet is None and "sc-error" in own.verdict.value and own.memory.state["inputs"]["P"] == "190 kN"


def test_a_books_example_opens_as_a_problem():
    panel = steelcalc.example("debuen-1-1").panel()
    panel.units.value = "si"
    assert "unsolved" in panel.mode and "Show the solution" in panel.part("problem") and not panel.part("working")
    assert panel.sheet.value("R_t", "tf") == pytest.approx(113.85) and "1116" not in words(panel, "figure")
    panel.act("reveal")
    assert panel.memory.state["revealed"] and "1116 kN" in words(panel, "figure") and not panel.part("problem")


def test_a_checks_bar_opens_its_steps(panel):
    panel.steps.selected_index = None
    panel.act("check", "1")
    marked = re.findall(r'sc-marked".*?<span>(.*?)</span>', panel.part("working"))
    assert panel.steps.selected_index == 0 and len(marked) == 1 and "fracture" in marked[0]


def test_presenting_shows_one_step_and_keeps_the_verdict_for_the_end(panel):
    panel.by_step.value = True
    assert "Gross area" in panel.stepper.step.value and "undecided" in panel.mode
    assert {*re.findall(r'data-about="(\w+)" class="sc-picked"', panel.figure.value)} == {"b", "t"}
    assert "113.9" not in words(panel, "figure") and "yields" not in words(panel, "figure")
    panel.stepper.next.click()
    assert "Step 2 of 8" in panel.stepper.where.value and "Gross area" not in panel.stepper.step.value
    panel.act("turn", "", "last")
    assert "undecided" not in panel.mode and "113.9" in words(panel, "figure") and "yields" in words(panel, "figure")


def test_remarks_are_recorded_as_text_and_outlast_reset(panel):
    panel.act("remark", "", "</textarea> Fracture governs")
    panel.reset()
    assert panel.memory.state["remarks"] == "</textarea> Fracture governs"
    assert panel.part("remarks").count("</textarea>") == 1


def test_a_panel_keeps_the_language_that_it_was_made_in(panel):
    steelcalc.set_language("es", decimal_comma=True)
    row(panel, "b").slider.value = 15.5
    assert "Net fracture" in panel.verdict.value and row(panel, "b").box.value == "15.5 cm"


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
    assert "sc-remark" not in panel.figure.value
    panel.opened = {"more", "printed", *map(str, range(len(panel.sheet.groups)))}
    panel.act("reveal")
    assert panel.part("working").count('class="sc-step"') == len(panel.sheet.steps)
    assert not re.search(r"\\|@\d", "".join(re.findall("<math.*?</math>", panel.part("working"))))
    assert "<svg" in panel.figure.value and not panel.memory.state["moved"]
    shown = re.findall(r'sc-input-([^ "]+)', panel.part("controls") + panel.part("more"))
    assert set(shown) >= set(panel.example.inputs)
    assert panel.example.changed(panel.example.read(panel.memory.state["inputs"])) == {}
    panel.by_step.value = True
    assert "<svg" in panel.figure.value
    panel.close()
