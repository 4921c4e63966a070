"""An idealised tension test of mild steel. The strains are typical of such steels, and belong to no grade."""

from steelcalc.calc import MECHANICS, formula, require
from steelcalc.i18n import _
from steelcalc.units import Stress

epsilon_sh, epsilon_u, epsilon_f = 0.015, 0.16, 0.23
"""The strains at which hardening starts, the neck forms and the bar breaks."""


@formula(MECHANICS, "Hooke's law")
def yield_strain(F_y: Stress, E: Stress) -> float:
    """Strain at first yield."""
    epsilon_y = F_y / E
    return epsilon_y


@formula(MECHANICS, "idealised tension test")
def stress_at(epsilon: float, E: Stress, F_y: Stress, F_u: Stress) -> Stress:
    """Stress: the force over the original area."""
    require(F_y <= F_u, _("F_u cannot be less than F_y."))
    if epsilon <= epsilon_sh:
        sigma = min(E * epsilon, F_y)
    elif epsilon <= epsilon_u:
        sigma = F_u - (F_u - F_y) * ((epsilon_u - epsilon) / (epsilon_u - epsilon_sh)) ** 2
    elif epsilon <= epsilon_f:
        sigma = F_u * (1 - 0.2 * ((epsilon - epsilon_u) / (epsilon_f - epsilon_u)) ** 2)
    else:
        sigma = 0 * F_u
    return sigma
