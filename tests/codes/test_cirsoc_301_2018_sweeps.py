"""CIRSOC 301-2018 beside its relatives, and its strengths as sizes change. Its page explains each band and jump."""

import random
from itertools import pairwise

import pytest

from steelcalc import section
from steelcalc.members.hand_check import hand_check
from steelcalc.members.member import read_member
from steelcalc.sections.catalogue import section_names
from steelcalc.units import MPa, si

CODE = "cirsoc-301-2018"
SAME = (0.99, 1.01)
BANDS = {
    "cirsoc-301-el": {("I", "P_c"): (0.96, 1.001), ("channel", "P_c"): (0.94, 1.001), ("box", "P_c"): (0.84, 1.001)},
    "aisc-360-22": {
        ("I", "P_c"): (0.94, 0.95), ("channel", "P_c"): (0.94, 0.95), ("angle", "P_c"): (0.72, 0.95),
        ("tee", "P_c"): (0.69, 1.03), ("box", "P_c"): (0.94, 1.21), ("pipe", "P_c"): (0.94, 1.04),
        ("I", "M_cx"): (0.99, 1.07), ("channel", "M_cx"): (0.99, 1.05), ("tee", "M_cx"): (0.93, 1.09),
        ("box", "M_cx"): (0.99, 1.09), ("box", "M_cy"): (0.99, 1.12), ("angle", "M_cx"): (0.99, 1.02),
        ("angle", "M_cy"): (0.99, 1.02), ("I", "M_cy"): (0.93, 1), ("channel", "M_cy"): (0.93, 0.94),
        ("I", "V_c"): (0.899, 1.001),
    },
}  # fmt: skip


def strengths(s, code, F_y, L, **more):
    """With the catalogue's J and a tube's wall as it is listed, under every code."""
    given = {"F_y": F_y * MPa, "F_u": 510 * MPa, "L_x": L, "L_y": L, "L_b": L} | more
    return {name: si(value) for name, value in hand_check(read_member(s, code, given), every=True).results.items()}


def test_the_catalogue_agrees_with_the_draft_and_with_aisc():
    for s in map(section, section_names()[::17]):
        for F_y, slenderness in ((235, 40), (345, 120)):
            ours = strengths(s, CODE, F_y, slenderness * s.r_min)
            for code, bands in BANDS.items():
                for name, theirs in strengths(s, code, F_y, slenderness * s.r_min).items():
                    low, high = bands.get((s.shape, name), SAME)
                    assert low <= ours[name] / theirs <= high, (s.name, code, name)


MADE = {
    "welded": lambda a, b, t: f"I {4 * a}x{b}x{2 * t:.2f}x{t:.2f}",
    "unequal": lambda a, b, t: f"I {4 * a}x{b}x{2 * t:.2f}x{t:.2f}x{0.8 * b:.0f}x{2 * t:.2f}",
    "angle": lambda a, b, t: f"IRAM L {a}x{a}x{t / 1.5:.2f}",
    "unequal angle": lambda a, b, t: f"IRAM L {a}x{0.7 * a:.0f}x{t:.2f}",
    "pair": lambda a, b, t: f"2IRAM L {a}x{a}x{t:.2f}",
    "bar": lambda a, b, t: f"PL {b}x{t:.2f}",
    "tube": lambda a, b, t: f"RHS {b}x{a}x{t / 2:.2f}",
}


@pytest.mark.parametrize("kind", MADE)
def test_a_made_section_weakens_with_length_and_gains_with_thickness(kind):
    """Webs stay short of slender, where F.5 has its own jump."""
    chance = random.Random(kind)
    for _draw in range(3):
        a, b, t = chance.randint(80, 180), chance.randint(180, 350), chance.uniform(6.5, 9)
        s, F_y, more = section(MADE[kind](a, b, t)), chance.choice([235, 355]), {"compressed": "both"}
        shorter = [strengths(s, CODE, F_y, n * s.r_min, **more) for n in range(200, -1, -25)]
        L = chance.uniform(10, 170) * s.r_min
        thicker = [strengths(section(MADE[kind](a, b, k / 10 * t)), CODE, F_y, L, **more) for k in range(9, 14)]
        for before, after in (*pairwise(shorter), *pairwise(thicker)):
            assert all(after[name] > 0.998 * value for name, value in before.items()), s.name
