"""The alignment equations and the storey correction, and the claims of the notebook's prompts."""

from itertools import pairwise, product

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.examples.stability.effective_length import equal_ratio
from steelcalc.figures.alignment import height
from steelcalc.mechanics.alignment import braced_factor, buckled_shape, storey_factor, sway_factor
from steelcalc.units import kN
from tests.helpers import solve

RATIOS = (0, 0.1, 0.5, 1, 3, 10, 50)
PIN = 1e7
CHARTS = [(sway_factor, True), (braced_factor, False)]


def test_the_classical_end_conditions():
    assert [sway_factor(*G) for G in ((0, 0), (1e-6, 0), (0, PIN))] == pytest.approx([1, 1, 2], abs=1e-4)
    ends = ((0, 0), (1e-6, 0), (0, PIN), (PIN, PIN))
    assert [braced_factor(*G) for G in ends] == pytest.approx([0.5, 0.5, 0.6992, 1], abs=1e-4)


@pytest.mark.parametrize(("factor", "sway"), CHARTS)
def test_k_is_symmetric_and_rises_with_g(factor, sway):
    for G_B in RATIOS:
        factors = [factor(G_A, G_B) for G_A in RATIOS]
        assert factors == pytest.approx([factor(G_B, G_A) for G_A in RATIOS])
        assert all(a < b for a, b in pairwise(factors))
        assert all(K >= 1 if sway else 0.5 <= K < 1 for K in factors)
    with pytest.raises(InputError, match="negative"):
        factor(-1, 1)


@pytest.mark.parametrize(("factor", "sway"), CHARTS)
def test_the_buckled_shape_balances_the_beams_at_both_ends(factor, sway):
    """The shape is built from the foot alone, so balance at the top checks K itself."""
    spring, step = (6 if sway else 2), 1e-4
    for G_top, G_foot in product((0, 0.5, 4), repeat=2):
        y = buckled_shape(factor(G_top, G_foot), G_foot, sway)
        for x, G, sign in ((0, G_foot, 1), (1, G_top, -1)):
            slope = (y(x + step) - y(x - step)) / (2 * step)
            curvature = (y(x + step) - 2 * y(x) + y(x - step)) / step**2
            assert G * curvature == pytest.approx(sign * spring * slope, abs=1e-3)


@pytest.mark.parametrize(("factor", "sway"), CHARTS)
def test_a_straight_line_on_the_drawn_chart_reads_k_within_3_per_cent(factor, sway):
    for G_A, G_B in product(RATIOS, repeat=2):
        K, middle = factor(G_A, G_B), (height(G_A, sway) + height(G_B, sway)) / 2
        highest = 1.03 * K if sway else min(1.03 * K, 0.99999)
        assert height(equal_ratio(0.97 * K, sway), sway) <= middle <= height(equal_ratio(highest, sway), sway)


def test_the_storey_correction():
    alone = solve("leaning-column", P_0="0 tf")
    assert alone["K_prime"] == pytest.approx(alone["K"])
    with pytest.raises(OutOfScope, match="compression"):
        storey_factor(900 * kN, -5 * kN, 100 * kN, 400 * kN, 1.5)


def test_the_spring_loads_solve_the_characteristic_equation():
    sheet = solve("gonzalez-springs", K_1="2 tf*m", K_2="5 tf*m", L="3 m")
    for P in (sheet.value("P_cr1", "tf"), sheet.value("P_cr2", "tf")):
        assert P**2 - 6 * (2 + 5) * P / 3 + 27 * 2 * 5 / 3**2 == pytest.approx(0, abs=1e-9)
    assert sheet["mode_1"] * sheet["mode_2"] == pytest.approx(-5 / 2)


def test_prompts():
    def springs(**inputs):
        return round(solve("gonzalez-springs", **inputs).value("P_cr1", "tf"), 2)

    assert [springs(K_2="5 tf*m"), springs(K_2="1e5 tf*m"), springs(L="2 m")] == [4.25, 4.5, 1.5]
    sheets = [solve("alignment-chart", **inputs) for inputs in ({}, {"G_B": 1}, {"frame": "braced"})]
    assert [round(sheet["K"], 2) for sheet in sheets] == [1.9, 1.32, 0.86]
    assert [round(sheet["P_cr"] / sheets[0]["P_cr"], 1) for sheet in sheets] == [1, 2.1, 4.9]
    heavy = solve("leaning-column", P_0="180 tf")
    assert heavy["K_prime"] == pytest.approx(2 * heavy["K"])
    helped = [solve("leaning-column", **inputs)["K_prime"] for inputs in ({"G_B": 1}, {"I_g": "80000 cm^4"})]
    assert [round(K, 2) for K in helped] == [1.86, 2.47]
    windy, light = solve("cirsoc-09", gamma_W=1.4), solve("cirsoc-09", N_C2_D="0 kN")
    assert windy["N_C1_3LR"] > 0 and "kp_C1_3LR" not in windy
    assert [round(light[name], 2) for name in ("kp_C1_1", "kp_C3_1")] == [2.12, 1.8]
    assert light["kp_C3_1"] == pytest.approx((5 / 8) ** 0.5 * light["k_3"])
