"""Hinges one by one, against closed-form collapse loads and the stiffness method."""

import random

import pytest

from steelcalc.mechanics.frames import Loads, Member, PlaneFrame
from steelcalc.mechanics.hinges import Chain, stage_at
from steelcalc.units import si
from tests.helpers import REFUSALS, solve


def portal(L, h, EI_b, M_b, M_c, H, V):
    points, M_k = [(0, 0), (0, h), (L / 2, h), (L, h), (L, 0)], min(M_b, M_c)
    return Chain(points, [1e7, EI_b, EI_b, 1e7], [M_c, M_k, M_b, M_k, M_c], [(0, 0), (H, 0), (0, -V), (0, 0), (0, 0)])


def test_a_fixed_beam_loaded_at_a_third_has_the_textbook_hinges():
    """27/4, 243/28 and 9 times M_p/L, and a last deflection of 2 M_p L²/(27 EI)."""
    beam = Chain([(0, 0), (1, 0), (3, 0)], [1, 1], [1] * 3, [(0, 0), (0, -1), (0, 0)])
    stages = beam.stages()
    assert [3 * stage.factor for stage in stages] == pytest.approx([0, 27 / 4, 243 / 28, 9])
    assert stages[-1].hinges == (0, 1, 2)
    assert beam.movement(stages[-1], 1) == pytest.approx((0, -2 * 9 / 27))


@pytest.mark.parametrize("seed", range(60))
def test_a_portal_collapses_at_the_least_of_its_three_mechanisms(seed):
    chance = random.Random(seed)
    L, h, M_b, M_c, H, V = (chance.uniform(*ends) for ends in ((4, 14), (3, 8), *[(5e4, 4e5)] * 2, *[(1e3, 2e5)] * 2))
    chain, M_k = portal(L, h, 10 ** chance.uniform(6, 8), M_b, M_c, H, V), min(M_b, M_c)
    stages = chain.stages()
    closed = 4 * (M_b + M_k) / (V * L), 2 * (M_c + M_k) / (H * h), 2 * (M_b + M_c + M_k) / (H * h + V * L / 2)
    assert stages[-1].factor == pytest.approx(min(closed))
    for stage in stages:
        assert all(abs(M) <= M_p * (1 + 1e-7) for M, M_p in zip(stage.moments, chain.strengths, strict=True))
        assert chain.movement(stage, 4) == pytest.approx((0, 0), abs=1e-7), "the far foot stays put"


def test_before_the_first_hinge_it_is_the_stiffness_method():
    chain = portal(8, 4, 3e7, 1e6, 1e6, 2e4, 5e4)
    members = [Member(at, at + 1, 1, 1e14, EI) for at, EI in enumerate(chain.stiffnesses)]
    solution = PlaneFrame(chain.points, members, {0: "fixed", 4: "fixed"}).solve(
        Loads([(1, 2e4, 0, 0), (2, 0, -5e4, 0)])
    )
    now = stage_at(chain.stages(), 1)
    assert now.moments[:4] == pytest.approx([si(span.end_moments[0]) for span in solution.spans], rel=1e-5)
    assert chain.movement(now, 2) == pytest.approx(solution.moved[2][:2], rel=1e-5)


@pytest.mark.parametrize(
    ("ends", "first", "last"), [("both fixed", 12, 16), ("one fixed", 8, 11.657), ("both pinned", 8, 8)]
)
def test_a_uniform_load(ends, first, last):
    sheet = solve("plastic-span", ends=ends)
    unit = sheet["M_R"] / sheet["L"] ** 2
    assert (sheet["w_1"] / unit, sheet["w_c"] / unit) == pytest.approx((first, last), rel=1e-4)


def test_the_lessons_show_the_loads_that_their_hinges_reach():
    beam = solve("plastic-beam", a="5.5 m")
    assert [beam["stages"][at].factor * beam["P_u"] for at in (1, -1)] == [beam["P_1"], beam["P_c"]]
    for inputs in ({}, {"H": "1 tf"}, {"V": "2 tf"}):
        frame = solve("plastic-portal", **inputs)
        assert frame["stages"][-1].factor == pytest.approx(frame["lambda_p"]) and frame["lambda_f"] < frame["lambda_p"]


def test_the_conditions_of_the_ntc():
    assert solve("plastic-span").ok
    assert solve("plastic-span", L_b="2 m").governing.label.startswith("Bracing")
    assert solve("plastic-span", F_y="3515 kg/cm2", F_u="4220 kg/cm2", L_b="0.5 m").ok is False
    with pytest.raises(REFUSALS, match="1.5 c"):
        solve("plastic-span", shape="W6x15")
