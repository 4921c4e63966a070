"""Elastic buckling of a flat plate ``a`` long and ``b`` wide, compressed along its length. Held edges can turn."""

import math

from steelcalc.calc import MECHANICS, formula, pi
from steelcalc.units import Length, Stress

nu = 0.3
"""Poisson's ratio of steel."""


def half_waves(a: Length, b: Length) -> int:
    """The number that buckles soonest with both edges held: m gives way to m + 1 where a/b is √(m (m + 1))."""
    return max(math.ceil((math.sqrt(1 + 4 * (a / b) ** 2) - 1) / 2), 1)


@formula(MECHANICS, "plate buckling")
def held_coefficient(a: Length, b: Length, n: int) -> float:
    """Buckling coefficient with both edges held.

    Why: Short waves take much bending along the plate, and long ones much bending across it. The plate settles
    on waves about as long as it is wide, so k stays near 4 however long it is.
    """
    k = (n * b / a + a / (n * b)) ** 2
    return k


@formula(MECHANICS, "plate buckling")
def free_edge_coefficient(a: Length, b: Length) -> float:
    """Buckling coefficient with one edge free, approximately."""
    k = 6 * (1 - nu) / pi**2 + (b / a) ** 2
    return k


@formula(MECHANICS, "plate buckling")
def plate_buckling_stress(k: float, E: Stress, b_over_t: float) -> Stress:
    """Elastic buckling stress of the plate.

    Why: This is Euler's stress for a strip, with the width in place of the length. The coefficient k says how much
    the edges help.
    """
    F_el = k * pi**2 * E / (12 * (1 - nu**2) * b_over_t**2)
    return F_el
