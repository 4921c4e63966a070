"""Stems of tees and round tubes in compression."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.i18n import _
from steelcalc.units import Stress, ksi


@formula
def stem_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of the stem of a tee."""
    if b_over_t <= 127 / sqrt(F_y / ksi):
        Q_s = 1.0
    elif b_over_t < 176 / sqrt(F_y / ksi):
        Q_s = 1.908 - 0.00715 * b_over_t * sqrt(F_y / ksi)
    else:
        Q_s = 20000 * ksi / (F_y * b_over_t**2)
    return Q_s


def thick_enough(D_over_t: float, F_y: Stress) -> None:
    limit = 13000 * ksi / F_y
    in_scope(D_over_t < limit, _("D/t may not exceed {limit:.0f}.").format(limit=limit))


@formula
def round_tube_factor(D_over_t: float, F_y: Stress) -> float:
    """Local-buckling factor of a round tube."""
    thick_enough(D_over_t, F_y)
    if D_over_t <= 3300 * ksi / F_y:
        Q = 1.0
    else:
        Q = 1100 * ksi / (F_y * D_over_t) + 2 / 3
    return Q
