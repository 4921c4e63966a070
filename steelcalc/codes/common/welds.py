"""Fillet welds."""

from steelcalc.calc import formula
from steelcalc.units import Length, Stress, mm


@formula
def weld_stress(F_EXX: Stress) -> Stress:
    """Nominal shear stress of the weld metal."""
    F_w = 0.6 * F_EXX
    return F_w


@formula
def least_leg(t: Length) -> Length:
    """Least leg of a fillet, from the thicker part joined.

    Why: A thick plate draws the heat from a small weld so fast that it turns brittle, and may crack.
    """
    if t <= 6 * mm:
        d_w_min = 3 * mm
    elif t <= 13 * mm:
        d_w_min = 5 * mm
    elif t <= 19 * mm:
        d_w_min = 6 * mm
    else:
        d_w_min = 8 * mm
    return d_w_min


@formula
def least_length(d_w: Length) -> Length:
    """Least length of a fillet."""
    L_w_min = 4 * d_w
    return L_w_min


@formula
def long_weld_factor(L_over_d: float) -> float:
    """Reduction for a long fillet that is loaded at its end."""
    if L_over_d <= 100:
        beta = 1.0
    elif L_over_d <= 300:
        beta = 1.2 - 0.002 * L_over_d
    else:
        beta = 0.6
    return beta


@formula
def least_lap(t: Length) -> Length:
    """Least lap, from the thinner part."""
    L_min = max(5 * t, 25 * mm)
    return L_min


@formula
def very_long_factor(L_over_d: float) -> float:
    """Reduction for a fillet so long that only 180 legs of it count."""
    beta = 180 / L_over_d
    return beta


@formula
def limited_long_weld_factor(L_over_d: float) -> float:
    """Reduction for a long fillet that is loaded at its end."""
    beta = (very_long_factor if L_over_d > 300 else long_weld_factor)(L_over_d)
    return beta
