"""Shear buckling of plates and round tubes, and the tension field, in AISC 360 and the codes that follow it."""

from steelcalc.calc import formula, sqrt
from steelcalc.units import Area, Force, Length, Stress


@formula
def buckling_coefficient(lambda_w: float, k_v: float, F_y: Stress, E: Stress) -> float:
    """Share of its yield strength in shear at which the plate buckles."""
    if lambda_w <= 1.10 * sqrt(k_v * E / F_y):
        C_v = 1.0
    elif lambda_w <= 1.37 * sqrt(k_v * E / F_y):
        C_v = 1.10 * sqrt(k_v * E / F_y) / lambda_w
    else:
        C_v = 1.51 * k_v * E / (lambda_w**2 * F_y)
    return C_v


@formula
def nominal_shear(F_y: Stress, A_w: Area, C_v: float) -> Force:
    """Nominal strength in shear."""
    V_n = 0.6 * F_y * A_w * C_v
    return V_n


@formula
def tension_field(F_y: Stress, A_w: Area, C_v: float, a_over_h: float) -> Force:
    """Nominal strength in shear, with the tension field.

    Why: A buckled web still pulls along one diagonal. With the stiffeners as posts, the girder works as a truss.
    """
    V_n = 0.6 * F_y * A_w * (C_v + (1 - C_v) / (1.15 * sqrt(1 + a_over_h**2)))
    return V_n


@formula
def long_tube_stress(D_over_t: float, E: Stress) -> Stress:
    """Shear buckling stress of a long round tube."""
    F_long = 0.78 * E / D_over_t**1.5
    return F_long


@formula
def short_tube_stress(D_over_t: float, L_v: Length, D: Length, E: Stress) -> Stress:
    """Shear buckling stress of a short round tube."""
    F_short = 1.60 * E / (sqrt(L_v / D) * D_over_t**1.25)
    return F_short


@formula
def round_shear(F_e: Stress, F_y: Stress, A_g: Area) -> Force:
    """Nominal strength in shear of a round tube."""
    F_cr = min(F_e, 0.6 * F_y)
    V_n = F_cr * A_g / 2
    return V_n
