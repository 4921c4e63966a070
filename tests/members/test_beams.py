"""Your own beam."""

import pytest

import steelcalc
from steelcalc import check_beam
from steelcalc.members.beams import RULES
from steelcalc.members.calls import by_weight
from steelcalc.members.member import CODES
from tests.helpers import solve

FLOOR = {"spans": "35 ft", "F_y": "50 ksi", "w_D": "0.4 kip/ft", "w_L": "0.75 kip/ft"}
"""The beam of AISC's Design Examples F.1, whose dead load of 0.45 kip/ft includes a W18x50."""


def chosen(sheet):
    return sheet["worst"].member.section


@pytest.mark.parametrize(
    ("braces", "C_b", "strength"),
    [(["140 in", "280 in"], 1.01, 305), (["17.5 ft"], 1.30, 288)],
    ids=["F.1-2B", "F.1-3B"],
)
def test_the_published_beams(braces, C_b, strength):
    sheet = check_beam("W18x50", "aisc-360-22", braces=braces, **FLOOR)
    assert sheet["C_b"] == pytest.approx(C_b, abs=0.005)
    assert (sheet.value("M_u", "kip*ft"), sheet.value("M_cx", "kip*ft")) == pytest.approx((266, strength), rel=0.012)


def test_the_lightest_is_the_published_one_and_nothing_lighter_passes():
    sheet = check_beam(None, "aisc-360-22", deck=True, **FLOOR)
    assert sheet.ok and sheet.value("Delta_max", "in") == pytest.approx(1.17, abs=0.005)
    assert check_beam("W18x50", "aisc-360-22", deck=True, **FLOOR).value("M_cx", "kip*ft") == pytest.approx(
        379, rel=0.002
    )
    lighter = [s for s in by_weight("W") if s.weight < chosen(sheet).weight][-25:]
    assert not any(check_beam(s.name, "aisc-360-22", deck=True, **FLOOR).ok for s in lighter)


def test_the_live_load_is_patterned():
    """On one of two equal spans, it gives 0.0957 w L² and a deflection of 0.00915 w L⁴/EI."""
    sheet = check_beam("W21x44", "aisc-360-22-asd", spans=["10 m"] * 2, F_y="50 ksi", w_L="10 kN/m", braces="9 m")
    s, first = chosen(sheet), sheet.groups[0].items[0].rows[0]
    assert first[2] == "1 D + 1 L (1)"
    assert steelcalc.units.to(first[3], "kN*m") == pytest.approx(
        95.7 + 7 * steelcalc.units.to(s.weight, "kN/m"), rel=0.003
    )
    assert sheet["Delta"] / (
        steelcalc.quantity("10 kN/m") * sheet["spans"][0] ** 4 / (RULES["aisc-360-22"].E * s.I_x)
    ) == (pytest.approx(0.00915, rel=0.002))


@pytest.mark.parametrize("code", RULES)
def test_each_code_finds_a_shape_for_point_loads(code):
    points = [("20 kN", "30 kN", "2 m"), (0, "40 kN", "8 m")]
    sheet = check_beam(None, code, spans=["6 m", "5 m"], F_y="235 MPa", points=points, family="IPE")
    assert code in CODES and sheet.ok and sheet.system == "si"


def test_the_prompts():
    braced, bare, decked = solve("own-beam"), solve("own-beam", n_b=1), solve("own-beam", n_b=1, deck="yes")
    assert chosen(bare).b_f > chosen(braced).b_f and chosen(bare).d <= chosen(braced).d
    assert chosen(decked) == chosen(bare)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [({"spans": 6}, "no unit"), ({"braces": "40 ft"}, "beyond the end"), ({"points": [("1 kN", "2 m")]}, "a distance")],
)
def test_bad_input(inputs, cause):
    with pytest.raises(steelcalc.InputError, match=cause):
        check_beam("W18x50", "aisc-360-22", **FLOOR | inputs)


def test_a_short_end_span_lifts():
    """By three moments, the far support pulls with w (9³ + 2³) / (8 · 11 · 2) − w, which is 3.19 m of the load."""
    sheet = check_beam("W16x40", "aisc-360-22-asd", spans=["9 m", "2 m"], F_y="50 ksi", w_D="5 kN/m", points=None)
    pull, x = sheet["layout"].uplift(0 * sheet["w_D"])
    assert (steelcalc.units.to(pull, "kN"), steelcalc.units.to(x, "m")) == pytest.approx((15.94, 11), rel=0.001)
    assert any("tied down" in each for each in sheet.remarks)
    assert not any("tied down" in each for each in check_beam("W18x50", "aisc-360-22", **FLOOR).remarks)


@pytest.mark.parametrize(
    ("code", "inputs", "listed"),
    [("aisc-360-22", {}, True), ("aisc-360-22", {"deck": True}, False), ("cirsoc-301-2018", {}, False)],
)
def test_a_load_on_top_is_counted_or_listed(code, inputs, listed):
    sheet = check_beam("W18x50", code, **FLOOR, **inputs)
    assert any("on the top flange" in each for each in sheet.unchecked) == listed


def test_a_tube_sags_with_its_design_wall():
    inputs = {"spans": "4 m", "F_y": "46 ksi", "w_L": "3 kN/m"}
    sheet, whole = check_beam("RHS 200x100x5", "aisc-360-22", **inputs), steelcalc.section("RHS 200x100x5")
    with_the_whole_wall = 5 * sheet["w_L"] * sheet["spans"][0] ** 4 / (384 * RULES["aisc-360-22"].E * whole.I_x)
    assert sheet["Delta"] / with_the_whole_wall == pytest.approx(1.065, abs=0.01)
