"""Elastic buckling of a straight bar."""

from steelcalc.calc import MECHANICS, formula, pi
from steelcalc.units import Force, Inertia, Length, Stress

IDEAL_K = {"pinned-pinned": 1.0, "fixed-pinned": 0.7, "fixed-fixed": 0.5, "fixed-free": 2.0}


@formula(MECHANICS, "effective length")
def ideal_length_factor(ends: str) -> float:
    """Effective-length factor with ideal ends."""
    K = IDEAL_K[ends]
    return K


@formula(MECHANICS, "effective length")
def slenderness_ratio(K: float, L: Length, r: Length) -> float:
    """Slenderness ratio.

    Why: KL is the length of the pinned column that buckles under the same load. The radius r says how far the steel
    is spread from the axis of bending.
    """
    KL_over_r = K * L / r
    return KL_over_r


@formula(MECHANICS, "Euler")
def euler_stress(E: Stress, KL_over_r: float) -> Stress:
    """Elastic buckling stress.

    Why: This is Euler's load over the area, with I = A r². It depends on stiffness alone, so a stronger steel does
    not raise it.
    """
    F_e = pi**2 * E / KL_over_r**2
    return F_e


@formula(MECHANICS, "Euler")
def euler_load(E: Stress, I: Inertia, K: float, L: Length) -> Force:
    """Elastic buckling load.

    Why: A bowed bar straightens itself with a moment of π² EI / (KL)² times the bow. The load bends it with P times
    the bow, and wins from this value on.
    """
    P_e = pi**2 * E * I / (K * L) ** 2
    return P_e
