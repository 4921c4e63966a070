"""Axial force with bending."""

from steelcalc.calc import formula
from steelcalc.units import Force, Moment


@formula
def axial_ratio(P_u: Force, phi_P_n: Force) -> float:
    """Share of the axial strength in use."""
    ratio_P = P_u / phi_P_n
    return ratio_P


@formula
def moment_ratio(M_u: Moment, phi_M_n: Moment) -> float:
    """Share of the bending strength in use."""
    ratio_M = M_u / phi_M_n
    return ratio_M


@formula
def interaction_ratio(ratio_P: float, ratio_M: float) -> float:
    """Interaction of axial force and bending.

    Each ratio is a demand over its design strength; for two axes, ``ratio_M`` is the sum. The branches meet only
    where the result is 1.

    Why: A small axial force fits in the web, which does little for bending, so it counts by half. A larger one takes
    steel from the flanges, and the moment that is left falls almost in a straight line.
    """
    if ratio_P >= 0.2:
        ratio = ratio_P + 8 / 9 * ratio_M
    else:
        ratio = ratio_P / 2 + ratio_M
    return ratio
