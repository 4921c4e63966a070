"""Composite columns, treated as steel ones with a modified yield stress and modulus."""

from steelcalc.calc import formula
from steelcalc.units import Area, Length, Stress, cm


@formula
def least_bar_area(s: Length) -> Area:
    """Least area of a bar.

    The code's 0.007 in² for each inch of spacing, in the metric form of Mexican texts.
    """
    A_bar_min = 0.09 * cm**2 * s / (5 * cm)
    return A_bar_min


@formula
def modified_radius(r_s: Length, b: Length) -> Length:
    """Radius of gyration of an encased shape."""
    r_m = max(r_s, 0.3 * b)
    return r_m


@formula
def modified_yield_stress(
    F_y: Stress, F_yr: Stress, f_c: Stress, A_s: Area, A_r: Area, A_c: Area, c_1: float, c_2: float
) -> Stress:
    """Modified yield stress."""
    F_my = F_y + c_1 * F_yr * A_r / A_s + c_2 * f_c * A_c / A_s
    return F_my


@formula
def modified_modulus(E: Stress, E_c: Stress, A_s: Area, A_c: Area, c_3: float) -> Stress:
    """Modified modulus of elasticity."""
    E_m = E + c_3 * E_c * A_c / A_s
    return E_m
