"""A pin-ended elastic column that is crooked, or is loaded off its axis."""

from steelcalc.calc import MECHANICS, cos, formula, in_scope, pi, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress


def _below_euler(P: Force, P_e: Force) -> None:
    in_scope(P < P_e, _("the load reaches the buckling load, {P}."), P=P_e)


@formula(MECHANICS, "crooked column")
def bow_amplifier(P: Force, P_e: Force) -> float:
    """Growth of a bow that has the shape of a sine.

    Why: The load on the bow adds P/P_e of it, the load on that addition adds P/P_e of that, and so on. The sum of
    the series is 1 / (1 − P/P_e).
    """
    _below_euler(P, P_e)
    k_sine = 1 / (1 - P / P_e)
    return k_sine


@formula(MECHANICS, "secant formula")
def secant_amplifier(P: Force, P_e: Force) -> float:
    """Growth of the moment of a load that is equally eccentric at both ends.

    Why: The moment P e acts along the whole length, and not only near the middle. So it bends the column more than
    a bow of the same size does.
    """
    _below_euler(P, P_e)
    k_sec = 1 / cos(pi / 2 * sqrt(P / P_e))
    return k_sec


@formula(MECHANICS, "axial force with bending")
def edge_stress(P: Force, A: Area, M: Moment, S: Modulus) -> Stress:
    """Greatest compressive stress."""
    sigma_max = P / A + M / S
    return sigma_max


@formula(MECHANICS, "Perry")
def first_yield_load(P_y: Force, P_e: Force, delta_0: Length, A: Area, S: Modulus) -> Force:
    """Load at which a crooked column starts to yield.

    Why: Set the stress at the edge, with the amplified bow, equal to F_y. That gives a quadratic in the load, and
    this is its lesser root.
    """
    eta = delta_0 * A / S
    P_m = (P_y + (1 + eta) * P_e) / 2
    P_1 = P_m - sqrt(P_m**2 - P_y * P_e)
    return P_1


@formula(MECHANICS, "equivalent concentric load")
def equivalent_load(M: Moment, A: Area, S: Modulus) -> Force:
    """Concentric load that gives the same greatest stress as the moment.

    Why: The load gives P/A and the moment gives M/S. They are equal when P is M times A/S, which manuals list as the
    bending factor B.
    """
    P_eq = M * A / S
    return P_eq
