"""Two shapes that are joined at intervals, and buckle as one."""

from steelcalc.calc import formula, sqrt
from steelcalc.units import Length


@formula
def part_slenderness(a: Length, r_i: Length) -> float:
    """Slenderness of one part between connectors."""
    a_over_r_i = a / r_i
    return a_over_r_i


@formula
def snug_slenderness(lambda_0: float, a_over_r_i: float) -> float:
    """Modified slenderness, with snug-tight bolts.

    Why: Buckling about the axis between the parts makes them slide along each other. Bolts that can slip let them.
    """
    lambda_m = sqrt(lambda_0**2 + a_over_r_i**2)
    return lambda_m


@formula
def tight_slenderness(lambda_0: float, a_over_r_i: float, K_i: float, lambda_lim: float) -> float:
    """Modified slenderness, with welds or pretensioned bolts."""
    if a_over_r_i <= lambda_lim:
        lambda_m = lambda_0
    else:
        lambda_m = sqrt(lambda_0**2 + (K_i * a_over_r_i) ** 2)
    return lambda_m


@formula
def part_slenderness_limit(KL_over_r: float) -> float:
    """Greatest slenderness of one part between connectors.

    Why: A part must not buckle between its connectors before the whole member does.
    """
    lambda_max = 0.75 * KL_over_r
    return lambda_max
