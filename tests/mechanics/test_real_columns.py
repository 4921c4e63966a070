"""Residual stresses, crookedness, eccentric loads and plates, against closed forms and the books."""

import math

import pytest

from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.figures import spread
from steelcalc.mechanics import imperfect_columns as imperfect
from steelcalc.mechanics import plate_buckling as plate
from steelcalc.mechanics import residual_stress as residual
from steelcalc.mechanics.buckling import IDEAL_K, euler_stress
from steelcalc.mechanics.roots import root
from steelcalc.mechanics.second_order import greatest_moment
from steelcalc.units import cm, inch, kip, ksc, tf

F_y, E, P_e = 2530 * ksc, 2039000 * ksc, 100 * tf
FIBRES = [(place + 0.5) / 200 for place in range(200)]


def flange(load, locked):
    return [residual.flange_stress(x, load * F_y, F_y, locked * F_y) / F_y for x in FIBRES]


def slendernesses(load, locked=0.3):
    shares = residual.stiffness_shares(residual.elastic_share(load * F_y, F_y, locked * F_y))
    return [residual.buckling_slenderness(load * F_y, E, eta) for eta in shares]


@pytest.mark.parametrize("locked", [0, 0.1, 0.3, 0.5, 1])
def test_the_stress_block_balances_the_load_and_never_passes_yield(locked):
    for load in spread(0, 1, 11):
        stresses = flange(load, locked)
        assert sum(stresses) / len(stresses) == pytest.approx(load, abs=2e-5)
        assert -1 <= min(stresses) and max(stresses) <= 1


@pytest.mark.parametrize("strain", [0.5, 0.8, 1.0, 1.21])
def test_the_block_and_its_stiffness_are_those_of_fibres_shortened_alike(strain):
    fibres = [min(strain + 0.3 * (2 * x - 1), 1) for x in FIBRES]
    load, core = sum(fibres) / 200, [x for x, stress in zip(FIBRES, fibres, strict=True) if stress < 1]
    assert flange(load, 0.3) == pytest.approx(fibres, abs=1e-4)
    shares = residual.stiffness_shares(residual.elastic_share(load * F_y, F_y, 0.3 * F_y))
    assert shares == pytest.approx((len(core) / 200, 3 * sum(x**2 for x in core) / 200), abs=4e-3)


def test_de_buens_figure_2_21():
    """Both curves leave Euler's at 0.7 F_y, and over most of their range the parabola runs between them."""
    assert residual.proportional_limit(F_y, 0.3 * F_y) / F_y == pytest.approx(0.7)
    for load in (0.4, 0.7, 0.700001):
        assert [euler_stress(E, s) / F_y for s in slendernesses(load)] == pytest.approx([load] * 2, rel=1e-4)
    C_c = asd.transition_slenderness(E, F_y)
    for load in (0.78, 0.85, 0.95):
        strong, weak = (asd.buckling_stress(s, C_c, F_y, E)[0] / F_y for s in slendernesses(load))
        assert strong < load < weak


def test_a_propped_column_buckles_at_the_root_of_tan_u_equals_u():
    assert IDEAL_K["fixed-pinned"] == pytest.approx(math.pi / root(lambda u: math.tan(u) - u, 4, 4.7), abs=1e-3)


@pytest.mark.parametrize("share", [0.05, 0.5, 0.9])
def test_the_amplifiers(share):
    P = share * P_e
    sine, secant = imperfect.bow_amplifier(P, P_e), imperfect.secant_amplifier(P, P_e)
    assert sine == pytest.approx(sum(share**power for power in range(300)))
    assert secant == pytest.approx(greatest_moment(P * cm, -1, P, P_e) / (P * cm))
    assert 1 < secant / sine < 4 / math.pi


@pytest.mark.parametrize("P_y", [40 * tf, 100 * tf, 300 * tf])
def test_the_edge_is_at_yield_under_the_first_yield_load(P_y):
    A, S, bow = 60 * cm**2, 170 * cm**3, 0.5 * cm
    P = imperfect.first_yield_load(P_y, P_e, bow, A, S)
    assert imperfect.edge_stress(P, A, P * bow * imperfect.bow_amplifier(P, P_e), S) * A / P_y == pytest.approx(1)
    assert imperfect.first_yield_load(P_y, P_e, 0 * bow, A, S) / min(P_y, P_e) == pytest.approx(1)


@pytest.mark.parametrize(("S", "B"), [(66.7, 0.264), (23.0, 0.765)])
def test_the_bending_factors_that_gonzalez_prints_for_a_w10x60(S, B):
    assert imperfect.equivalent_load(1 * kip * inch, 17.6 * inch**2, S * inch**3) / kip == pytest.approx(B, abs=5e-4)


def test_a_plate_takes_the_number_of_waves_that_buckles_soonest():
    b = 40 * cm
    for aspect in spread(0.5, 8, 46):
        chosen = plate.held_coefficient(aspect * b, b, plate.half_waves(aspect * b, b))
        assert chosen == pytest.approx(min(plate.held_coefficient(aspect * b, b, n) for n in range(1, 10)))
    assert plate.held_coefficient(3 * b, b, 3) == pytest.approx(4)
    assert plate.free_edge_coefficient(1000 * b, b) == pytest.approx(0.425, abs=1e-3)


def test_aisis_plate_slenderness_is_the_root_of_the_stress_over_the_buckling_stress():
    assert math.sqrt(E / plate.plate_buckling_stress(1, E, 1)) == pytest.approx(1.052, abs=5e-4)
