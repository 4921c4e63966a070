"""A panel's MathML says what the report's LaTeX and the terminal's text say."""

import re
from xml.etree import ElementTree

import pytest

import steelcalc
from steelcalc.calc import Sheet, calculation
from steelcalc.calc.linear import line_text
from steelcalc.calc.maths import sqrt
from steelcalc.calc.steps import Equation
from steelcalc.calc.typeset import Typesetter
from steelcalc.units import cm
from steelcalc.views import mathml, meanings
from tests.helpers import ALL_IDS

SOME_IDS = ALL_IDS[::6]


def tree(line, system="mks", room=mathml.WIDEST):
    return ElementTree.fromstring(
        f"<line>{''.join(mathml.line_mathml(line, system, room))}</line>".replace("<wbr>", "")
    )


def spelt(element):
    """With the structure written out: ``[a|b]`` is a fraction."""
    inner = [spelt(child) for child in element]
    forms = {"mfrac": "[{}|{}]", "msup": "{}^({})", "msub": "{}_{}", "msqrt": "√({})"}
    return forms[element.tag].format(*inner) if element.tag in forms else (element.text or "") + "".join(inner)


@calculation
def awkward(a, b_f):
    x = -(a**2) / (b_f - a) + 1.5e-7 * sqrt(a * b_f)  # noqa: F841


def test_a_line_keeps_its_structure_and_its_decimal_mark():
    steelcalc.set_language("es", decimal_comma=True)
    with Sheet() as sheet:
        awkward(2 * cm, 4.5 * cm)
    _name, symbols, values, result = spelt(tree(sheet.equations[0])).split("=")
    assert symbols == "[−a^(2)|b_f−a]+1,5×10^(−7)⋅√(a⋅b_f)"
    assert values == "[−(2cm)^(2)|4,5cm−2cm]+1,5×10^(−7)⋅√(2cm⋅4,5cm)" and result == "−1,6cm"


def test_a_move_converts_no_latex_again():
    example = steelcalc.example("debuen-1-1")
    before = [spelt(tree(line)) for line in example.solve().equations]
    misses = mathml._template.cache_info().misses
    assert [spelt(tree(line)) for line in example.solve(b="22 cm").equations] != before
    assert mathml._template.cache_info().misses == misses


@pytest.mark.parametrize("id", SOME_IDS)
@pytest.mark.parametrize("room", [14, mathml.WIDEST])
def test_every_decimal_of_a_line_is_there_in_order(id, room):
    sheet = steelcalc.example(id).solve()
    for line in (line for step in sheet.steps for line in step.lines):
        numbers = " ".join(each.text for each in tree(line, sheet.system, room).iter("mn"))
        assert re.findall(r"\d+\.\d+", numbers) == re.findall(r"\d+\.\d+", line_text(line, sheet.system, lambda s: "s"))


@pytest.mark.parametrize("id", SOME_IDS)
def test_a_line_has_as_many_sides_as_in_a_report(id):
    sheet = steelcalc.example(id).solve()
    for line in sheet.equations:
        assert len(tree(line, sheet.system).findall("span")) == Typesetter(sheet.system).equation(line, 40).count("=")


@pytest.mark.parametrize("id", SOME_IDS)
def test_every_check_has_steps_and_every_result_explains_itself(id):
    sheet = steelcalc.example(id).solve()
    assert all(meanings.steps_of(sheet, check) for check in sheet.checks)
    known = meanings.Meanings(sheet)
    for line in (line for line in sheet.equations if isinstance(line, Equation)):
        said = known.of_line(line).get(line.result.tag.symbol)
        assert said is None or said[1] == sheet.text(line.result)
