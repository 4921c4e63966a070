"""5.7 and 5.9: bearing on steel and on concrete. ``F_y`` is the lesser of the two steels in contact."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.common import connecting
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, cm, ksc

concrete_strength = connecting.concrete_strength.citing(NTC_BC, "5.9.1 (5.16, 5.17)")


@formula(NTC_BC, "5.7 (5.11)")
def milled_strength(A_a: Area, F_y: Stress) -> Force:
    """Design bearing strength of a fitted surface.

    Why: The steel round a small area of contact holds it in, so it takes well over its yield stress.
    """
    R_a = 0.75 * 1.8 * F_y * A_a
    return R_a


@formula(NTC_BC, "5.7 (5.12, 5.13)")
def roller_strength(d: Length, l: Length, F_y: Stress) -> Force:
    """Design bearing strength of a roller or rocker."""
    in_scope(F_y > 900 * ksc, _("the yield stress must exceed 900 kgf/cm²."))
    if d <= 60 * cm:
        R_a = 0.75 * 1.2 * (F_y - 900 * ksc) * l * d / 20
    else:
        R_a = 0.75 * 9.3 * (F_y - 900 * ksc) * l * sqrt(d * cm) / 20
    return R_a
