"""Plate and crane girders: the joins between ranges, the code's own jumps, and what the notebook claims."""

import random

import pytest
from pytest import approx

from steelcalc import InputError, OutOfScope
from steelcalc.codes.cirsoc_301_el import (
    concentrated,
    cover_plates,
    fatigue,
    plate_girders,
    shear,
    singly_symmetric,
    web_panels,
)
from steelcalc.codes.eurocode_3_env import flexure_lateral as eurocode
from steelcalc.mechanics import moving_loads
from steelcalc.mechanics.beams import Beam
from steelcalc.units import MPa, cm, kN, m, si, to
from tests.helpers import governs, solve

F_Y, E, G = 235 * MPa, 200000 * MPa, 77200 * MPa
STEELS = [235 * MPa, 345 * MPa, 415 * MPa]


def step(function, limit):
    """The value just past a limit over the value just before it."""
    return si(function(limit * (1 + 1e-6))) / si(function(limit * (1 - 1e-6)))


def failing(sheet):
    return [check.label for check in sheet.checks if not check.ok and check.kind != "comparison"]


@pytest.mark.parametrize("F_y", STEELS)
def test_the_flange_stress_at_each_limit(F_y):
    limits = plate_girders.lateral_limits(F_y)
    for C_b in (1, 1.5, 2.3):
        for limit in limits:
            ratio = step(lambda x, C_b=C_b: plate_girders.lateral_stress(x, *limits, C_b, F_y), limit)
            assert ratio == approx(1, abs=1e-4)
    root = to(F_y, "MPa") ** 0.5
    steps = [step(lambda x: plate_girders.local_stress(x, 200, F_y, E), x / root) for x in (170, 604 * 0.35**0.5)]
    assert steps == approx([1, 0.9868], abs=1e-4)
    assert step(lambda x: plate_girders.web_reduction(2, x, F_y), 2550 / root) == approx(1, abs=1e-5)


@pytest.mark.parametrize("F_y", STEELS)
def test_the_shear_buckling_ratio_at_each_limit(F_y):
    root = (9 / to(F_y, "MPa")) ** 0.5
    steps = [step(lambda x: web_panels.buckling_ratio(x, 9, F_y), x * root) for x in (492, 613)]
    assert steps == approx([1, 1.0013], abs=1e-4)


def test_the_jumps_that_belong_to_the_code():
    h, A_w = 150 * cm, 120 * cm**2
    a_lim = web_panels.widest_panel(h, 187.5)
    assert step(lambda a: web_panels.panel_strength(a, h, a_lim, 187.5, A_w, F_Y)[1], a_lim) == approx(0.339, abs=1e-3)
    slender = 90 * cm / (2550 / 235**0.5)
    assert step(lambda t_w: solve("cirsoc-14c", t_w=t_w)["M_n"], slender) == approx(1.10, abs=0.005)
    M_y = 800 * kN * m
    assert step(lambda M: concentrated.sidesway_buckling(1.5, h, cm, cm, M, M_y), M_y) == approx(0.5)
    assert step(lambda a: plate_girders.greatest_web_slenderness(a, h, F_Y), 1.5 * h) == approx(0.979, abs=1e-3)


def test_crippling_and_the_worst_moment_are_continuous():
    assert step(lambda x: concentrated.end_crippling(x, cm, 2 * cm, F_Y), 0.2) == approx(1, abs=1e-5)
    limit = (2 - 2**0.5) * 8 * m
    assert step(lambda s: moving_loads.worst_position(kN, s, 8 * m)[1], limit) == approx(1, abs=1e-5)


def test_a_tension_field_lies_between_buckling_and_yield():
    chance = random.Random(15)
    for _draw in range(100):
        slenderness, a = chance.uniform(40, 320), chance.uniform(0.3, 4) * m
        panel = (a, m, web_panels.widest_panel(m, slenderness), slenderness, 50 * cm**2, chance.choice(STEELS))
        plain, field = (si(web_panels.panel_strength(*panel, interior)[1]) for interior in (False, True))
        assert plain <= field <= si(0.54 * panel[4] * panel[5]) * (1 + 1e-9)


@pytest.mark.parametrize("C_v", [0.3, 0.6, 0.85, 0.99])
def test_the_greatest_spacing_gives_just_the_shear_needed(C_v):
    A_w = 50 * cm**2
    V_n = C_v * 0.6 * F_Y * A_w
    a = web_panels.spacing_for(web_panels.coefficient_required(V_n, C_v, 190, A_w, F_Y), m, 3 * m)
    assert shear.stiffened_web_shear(190, A_w, F_Y, web_panels.buckling_coefficient(a, m, 3 * m)) / V_n == approx(1)


def test_the_closed_lengths_invert_the_critical_moments():
    chance = random.Random(17)
    I_y, J, C_w = 18000 * cm**4, 400 * cm**4, 5e6 * cm**6
    for _draw in range(40):
        M_r, z = chance.uniform(200, 2000) * kN * m, chance.uniform(-40, 40) * cm
        terms = singly_symmetric.buckling_terms(I_y, chance.uniform(0.05, 0.95) * I_y, J, 70 * cm)
        L_r = singly_symmetric.inelastic_length(M_r, *terms)
        assert singly_symmetric.critical_moment(L_r, *terms) / M_r == approx(1)
        rest = (z, 1.13, E, G, I_y, J, C_w)
        assert eurocode.critical_moment(eurocode.length_for(M_r, *rest), *rest) / M_r == approx(1)


@pytest.mark.parametrize("inputs", [{}, {"b_f1": "22 cm", "t_f2": "4 cm", "b_f2": "30 cm"}, {"cap_M_r": "yes"}])
def test_the_crane_girder_is_continuous_at_both_lengths(inputs):
    sheet = solve("cirsoc-17", **inputs)
    for name in ("L_p2", "L_r"):
        assert step(lambda L: solve("cirsoc-17", L=L, **inputs)["M_nx"], sheet[name]) == approx(1, abs=1e-5)


@pytest.mark.parametrize("s", [1, 3, 4.6, 4.8, 7, 9])
def test_the_wheels_agree_with_a_beam_solved_at_every_position(s):
    P, L, peaks, shears = 100 * kN, 8 * m, [], []
    for x in (step / 20 for step in range(161)):
        beam = Beam([L], points=[(P, at * m) for at in (x, x + s) if at <= 8])
        corners = moving_loads.diagram(P, s * m, L, x * m)
        assert [M for _at, M in corners] == approx([si(beam.moment(at * m)) for at, _M in corners], abs=1e-3)
        peaks.append(max(M for _at, M in corners))
        shears.append(si(beam.reactions[0]))
    assert si(moving_loads.worst_position(P, s * m, L)[1]) == approx(max(peaks), rel=1e-4)
    assert max(M for _x, M in moving_loads.envelope(P, s * m, L)) == approx(max(peaks), rel=1e-3)
    assert si(moving_loads.greatest_shear(P, s * m, L)) == approx(max(shears))


def test_extensions_and_the_fatigue_threshold():
    ends = [(1 * cm, False), (1 * cm, True), (1.5 * cm, True)]
    assert [to(cover_plates.extension(10 * cm, 2 * cm, *end), "cm") for end in ends] == approx([20, 15, 10])
    assert to(fatigue.allowed_range(1.2e10, 1e8, 110 * MPa), "MPa") == approx(110)


def test_what_does_not_apply_is_absent():
    assert "l_plate" not in solve("cirsoc-06", q_u="10 kN/m")
    assert "a_max" not in solve("cirsoc-14c", t_w="0.7 cm") and "R_PG" not in solve("cirsoc-14c", t_w="0.7 cm")
    yielding = solve("cirsoc-14c", P_L2="300 kN")
    assert "a_max" not in yielding and "Shear in the end panel" in failing(yielding)
    assert "ratio_MV_2" not in solve("cirsoc-15", a_2="240 cm")
    assert "R_d_sway" not in solve("cirsoc-17", L="500 cm")


@pytest.mark.parametrize(
    "id, inputs, error, message",
    [
        ("cirsoc-06", {"b_p": "12 cm"}, InputError, "must fit on the flange"),
        ("cirsoc-06", {"t_p": "2 mm"}, OutOfScope, "compact"),
        ("cirsoc-14c", {"t_w": "3 mm"}, OutOfScope, "260"),
        ("cirsoc-14d", {"h_st": "17 cm"}, InputError, "beyond the flanges"),
        ("cirsoc-15", {"a_2": "400 cm"}, InputError, "no room for panel 3"),
        ("cirsoc-17", {"t_w": "4 mm"}, OutOfScope, "plate girder"),
    ],
)
def test_refusals_say_why(id, inputs, error, message):
    with pytest.raises(error, match=message):
        solve(id, **inputs)


def test_prompts_of_the_lessons():
    near, far = (solve("girder-panel", a=a * cm) for a in (285, 290))
    assert near.ok and not far.ok and far["V_d"] / near["V_d"] == approx(1 / 3, abs=0.01)
    assert [solve("girder-panel", a=a * cm, panel="end panel").ok for a in (120, 125)] == [True, False]
    assert [round(solve("moving-wheels", x=x * m).value("M", "kN*m")) for x in (2.5, 3.25, 1.75)] == [250, 264, 264]
    assert [solve("moving-wheels", s=s * m)["x_worst"] == 4 * m for s in (4.6, 4.7)] == [False, True]


def test_prompts_of_the_cover_plates():
    assert ["x_0" in solve("cirsoc-06", q_u=f"{q} kN/m") for q in (12.5, 13)] == [False, True]
    assert solve("cirsoc-06")["M_d"] / solve("cirsoc-06")["M_d0"] > 1.7
    assert failing(solve("cirsoc-06", d_w="8 mm")) == ["Welds at the ends"]


def test_prompts_of_the_floor_girder():
    book = solve("cirsoc-14c")
    assert failing(book) == ["Bending"] and round(book.governing.ratio, 3) == 1.002 and "0.2 %" in book.remarks[0]
    for change in ({"reduce_at": "critical stress"}, {"L_b": "990 cm"}):
        assert (mended := solve("cirsoc-14c", **change)).ok and all("301-2018" in each for each in mended.remarks)
    thin, thick = (solve("cirsoc-14c", t_w=t * cm)["M_d"] for t in (0.54, 0.542))
    assert thick / thin == approx(1.1, abs=0.005)

    assert solve("cirsoc-14d", N="40 cm")["R_d_crip"] / solve("cirsoc-14d")["R_d_crip"] == approx(1.13, abs=0.005)
    assert [bool(solve("cirsoc-14d", t_w=t * cm).remarks) for t in (0.72, 0.73)] == [False, True]
    single = solve("cirsoc-14d", n_pairs=1)
    assert single.ok and round(single.governing.ratio, 2) == 0.49


def test_prompts_of_the_tension_field_and_the_crane():
    assert failing(solve("cirsoc-15", a_2="160 cm")) == ["Shear in panel 3"]
    assert solve("cirsoc-15", P_L="115 kN").ok
    assert failing(solve("cirsoc-15", P_L="120 kN")) == ["Crippling of the web"]
    assert [solve("cirsoc-17", n_day=n).ok for n in (306, 307)] == [True, False]
    assert governs("cirsoc-17", n_day=307) == "Fatigue of the bottom flange"
    assert [round(solve("cirsoc-17", cap_M_r=cap)["ratio"], 3) for cap in ("no", "yes")] == [0.993, 1.004]
