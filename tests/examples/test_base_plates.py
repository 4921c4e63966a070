"""Base plates: equilibrium, the joins between their states, and what the notebook claims."""

import random

import pytest
from pytest import approx

from steelcalc import InputError, OutOfScope
from steelcalc.codes.aisc_asd_1989.base_plates import allowable_bearing
from steelcalc.codes.ntc_concrete.anchorage import plain_bar_length
from steelcalc.mechanics import base_plates as statics
from steelcalc.units import cm, ksc, si, tf, to
from tests.helpers import governs, solve

LESSON = "base-plate-eccentricity"


def values(sheet, *names):
    return [si(sheet[name]) for name in names]


def test_the_pressure_and_the_anchors_balance_any_load():
    chance, states = random.Random(6), set()
    for _draw in range(400):
        P, e, D, B = (chance.uniform(*ends) for ends in ((5, 90), (0, 45), (30, 80), (25, 50)))
        try:
            sheet = solve(LESSON, P=P * tf, e=e * cm, D=D * cm, B=B * cm)
        except OutOfScope as error:
            assert "plate too small" in str(error) and "Enlarge D or B" in str(error)
            states.add("too small")
            continue
        P, e, D, B, y, f_p, f_0, F_p, T, a = values(sheet, "P", "e", "D", "B", "y", "f_p", "f_0", "F_p", "T", "a_edge")
        even, tapered = f_0 * B * y, (f_p - f_0) * B * y / 2
        assert even + tapered - T == approx(P)
        assert even * (D - y) / 2 + tapered * (D / 2 - y / 3) + T * (D / 2 - a) == approx(P * e)
        assert T >= 0 and 0 <= f_0 <= f_p <= F_p * (1 + 1e-9) and 0 < y <= D
        states.add("anchored" if T else "full" if f_0 else "lifting")
    assert states == {"full", "lifting", "anchored", "too small"}


def test_a_refused_plate_has_no_triangle_that_balances_it():
    chance, refused = random.Random(7), 0
    for _draw in range(150):
        P, e = chance.uniform(40, 140), chance.uniform(0, 40)
        try:
            solve(LESSON, P=P * tf, e=e * cm)
        except OutOfScope:
            refused += 1
            blocks = [(0.0875 * 35 * y / 2, y) for y in (48 * step / 200 for step in range(1, 201))]
            gaps = [R * (43 - y / 3) - P * (e + 19) for R, y in blocks if R >= P]
            assert not gaps or min(gaps) * max(gaps) > 0
    assert refused > 30


def test_the_elastic_solution_is_in_equilibrium_and_compatible():
    chance = random.Random(8)
    for _draw in range(30):
        sheet = solve("course-6-4", P=chance.uniform(5, 25) * tf, M=f"{chance.uniform(3.5, 6)} tf*m", D="50 cm")
        P, M, B, h, y, f, T, A_b = values(sheet, "P", "M", "B", "h", "y_el", "f_p_el", "T_el", "A_b")
        assert approx(9.2 * 3 * A_b * f * (h - y) / y) == T
        assert f * B * y / 2 * (0.25 - y / 3) + T * (h - 0.25) == approx(M)


def test_nothing_jumps_where_the_plate_lifts_or_the_anchors_start():
    start = 24 - 2 * 30000 / (87.5 * 35) / 3
    for e in (8, start):
        before, after = (solve(LESSON, e=(e + step) * cm) for step in (-1e-5, 1e-5))
        assert values(before, "y", "f_p", "R") == approx(values(after, "y", "f_p", "R"), rel=1e-4)
    assert before.value("T", "tf") == 0 < after.value("T", "tf")


@pytest.mark.parametrize("y", [4, 10, 25])
def test_the_strip_moment_is_the_integral_of_the_pressure(y):
    f_x = statics.pressure_at(10 * cm, 80 * ksc, 0 * ksc, y * cm)
    M = statics.tapered_strip_moment(80 * ksc, f_x, 10 * cm, y * cm, cm)
    places = [(step + 0.5) / 100 for step in range(1000)]
    assert to(M, "kgf*cm") == approx(sum(80 * max(1 - x / y, 0) * (10 - x) / 100 for x in places), rel=1e-4)


def test_the_limits_of_the_clauses():
    assert [to(allowable_bearing(200 * ksc, ratio), "kgf/cm2") for ratio in (1, 2.25, 9)] == approx([70, 105, 140])
    assert to(plain_bar_length(10 * cm, 20 * cm), "cm") == approx(60)


def test_bearing_alone_cannot_hold_a_load_beyond_the_edge():
    with pytest.raises(OutOfScope, match="plate too small.*longer than 50 cm"):
        solve("course-6-3", P="20 tf", M="5 tf*m")
    assert "f_p_trial" not in solve("course-6-3", P="20 tf", M="3.8 tf*m")


@pytest.mark.parametrize(
    "id, inputs, message",
    [
        ("course-6-1", {"B": "15 cm"}, "cover the column"),
        ("course-6-2", {"D": "30 cm"}, "cover the column"),
        ("course-6-4", {"D": "35 cm", "M": "1 tf*m"}, "run into the column"),
        ("course-6-4", {"n_a": 12}, "overlap"),
    ],
)
def test_impossible_geometry_is_refused(id, inputs, message):
    with pytest.raises(InputError, match=message):
        solve(id, **inputs)


def test_the_checks_that_the_course_leaves_out_can_set_the_thickness():
    tight = solve("course-6-2", D="32 cm", B="22 cm")
    assert tight.value("l", "cm") == approx(6.2, abs=0.01)
    pulled = solve(
        "course-6-4", P="5 tf", M="8 tf*m", f_c="400 kgf/cm2", D="45 cm", n_a=2, B="24 cm", a_edge="2 cm", d_a="12.7 mm"
    )
    assert pulled["M_max"] == pulled["M_T"] > pulled["M_m"]


def test_the_warnings_hold_only_while_they_are_true():
    assert "passes the anchors" in solve("course-6-4").remarks[0]
    assert solve("course-6-4", D="45 cm").remarks == []
    assert any("design the real ribs" in remark for remark in solve("course-6-5").remarks)


def test_prompts_of_the_lesson():
    assert solve(LESSON).value("e_k", "cm") == approx(8)
    assert solve(LESSON, e="17 cm")["T"] == 0 < solve(LESSON, e="17.5 cm")["T"]
    assert solve(LESSON, e="47 cm").ok
    with pytest.raises(OutOfScope, match="plate too small"):
        solve(LESSON, e="47.5 cm")


def test_prompts_of_the_centred_loads():
    assert solve("course-6-1", B="50 cm").value("t_req", "cm") == approx(3.72, abs=0.005)
    assert [solve("course-6-1", B=B * cm).ok for B in (32, 33)] == [False, True]
    assert [solve("course-6-1", B=B * cm, ratio_A2_A1=4).ok for B in (22, 23)] == [False, True]
    assert min(range(30, 45), key=lambda B: solve("course-6-2", B=B * cm).value("t_req", "cm")) == 32
    assert not solve("course-6-2", L="2 m").ok


def test_prompts_of_the_moments():
    assert [solve("course-6-3", M=f"{M} tf*m").ok for M in (3.6, 3.7)] == [True, False]
    assert min(range(20, 51), key=lambda P: si(solve("course-6-3", P=P * tf)["f_p"])) == 35
    assert not solve("course-6-3", P="25 tf").ok

    book = solve("course-6-4")
    assert (round(book.value("T_el", "tf"), 1), round(book.value("f_p_el", "kgf/cm2"))) == (6.3, 116)
    assert [solve("course-6-4", M=f"{M} tf*m").ok for M in (6.1, 6.2, 6.3)] == [True, False, False]
    assert governs("course-6-4", M="6.2 tf*m") == "Tension in the anchors"
    with pytest.raises(OutOfScope, match="plate too small"):
        solve("course-6-4", M="6.4 tf*m", d_a="31.75 mm")
    assert [solve("course-6-4", D=D * cm)["f_p_el"] <= book["F_p"] for D in (46, 47)] == [False, True]
    assert [solve("course-6-4", D=D * cm)["T"] > 0 for D in (52, 53)] == [True, False]

    assert not solve("course-6-5", P="20 tf").ok and governs("course-6-5", P="20 tf") == "Tension in the anchors"
    longer = solve("course-6-5", D="55 cm")
    assert (longer.value("T", "tf"), longer.value("t_req", "cm")) == approx((4.8, 5.0), abs=0.05)


def test_less_weight_pulls_harder_on_the_anchors():
    pulls = [solve("course-6-5", P=P * tf).value("T", "tf") for P in (10, 20, 30)]
    assert pulls == sorted(pulls, reverse=True)
