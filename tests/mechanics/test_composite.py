"""The stress block and the transformed section, against sums over thin strips."""

import random

import pytest
from pytest import approx

from steelcalc import InputError, section
from steelcalc.mechanics import composite
from steelcalc.sections.catalogue import i_shape_names
from steelcalc.units import cm, ksc, si


def block(s, F_y, C, Y_2):
    C_s = composite.opposing_force(s.A, F_y, C)
    y_p, y_c = composite.neutral_axis(C_s, F_y, s.A, s.d, s.b_f, s.t_f)
    e, e_prime = composite.lever_arms(C_s, y_c, Y_2, s.A, F_y, s.d)
    return y_p, composite.two_couples(C_s, e, C, e_prime)


def resultants(s, F_y, y_p):
    """The steel's net tension, and its moment about the top, with the axis at this depth."""
    A, d, b, t, y_p = map(si, (s.A, s.d, s.b_f, s.t_f, y_p))
    force = moment = 0
    for top, bottom, width in ((0, t, b), (t, d - t, (A - 2 * b * t) / (d - 2 * t)), (d - t, d, b)):
        cut = min(max(y_p, top), bottom)
        for low, high, sign in ((top, cut, -1), (cut, bottom, 1)):
            part = sign * si(F_y) * width * (high - low)
            force, moment = force + part, moment + part * (low + high) / 2
    return force, moment


def test_every_stress_block_is_in_equilibrium():
    chance, names, in_web = random.Random(16), i_shape_names(), 0
    for _draw in range(300):
        s, F_y, Y_2 = section(chance.choice(names)), chance.uniform(2400, 4600) * ksc, chance.uniform(2, 20) * cm
        C = chance.choice([0, 1, chance.random(), chance.random()]) * s.A * F_y
        y_p, M_n = block(s, F_y, C, Y_2)
        force, moment = resultants(s, F_y, y_p)
        assert force == approx(si(C), abs=1e-9 * si(s.A * F_y))
        assert si(M_n) == approx(moment + si(C * Y_2))
        in_web += y_p > s.t_f
    assert 50 < in_web < 250


def test_the_flange_meets_the_web_and_no_slab_leaves_the_plastic_moment():
    s, F_y = section("W16x31"), 3515 * ksc
    C = (s.A - 2 * s.b_f * s.t_f) * F_y
    below, above = ([*map(si, block(s, F_y, C * share, 8 * cm))] for share in (1 - 1e-7, 1 + 1e-7))
    assert below == approx(above, rel=1e-4)
    assert 0.99 < block(s, F_y, 0 * C, 8 * cm)[1] / (s.Z_x * F_y) <= 1
    with pytest.raises(InputError):
        block(s, F_y, 1.01 * s.A * F_y, 8 * cm)


def test_a_cracked_slab_ends_at_the_neutral_axis():
    s, slab = section("W12x19"), (250 * cm, 15 * cm, 5 * cm, 9)
    t_c = composite.compressed_depth(s.A, s.d, *slab)
    y_tr, I_tr = composite.transformed_section(s.A, s.I_x, s.d, 250 * cm, t_c, 20 * cm - t_c, 9)
    assert t_c < 15 * cm and si(y_tr + t_c) == approx(si(s.d + 20 * cm))
    assert si(I_tr) == approx(si(s.I_x + s.A * (y_tr - s.d / 2) ** 2 + 250 * cm / 9 * t_c**3 / 3))
    assert composite.compressed_depth(s.A, s.d, 50 * cm, 5 * cm, 0 * cm, 9) == 5 * cm
