"""1.5.1 and 2.2.2: second-order moments from a first-order analysis."""

from steelcalc.calc import check, formula, in_scope, pi, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Length, Moment

I_max = 0.30
"""2.2.2 c: the greatest stability index of a storey."""


@formula(NTC_BC, "1.5.1.1 a")
def end_moment_factor(M_1_over_M_2: float, double_curvature: bool) -> float:
    """Factor for unequal end moments."""
    require(0 <= M_1_over_M_2 <= 1, _("M_1/M_2 is the lesser end moment over the greater: from 0 to 1."))
    if double_curvature:
        C = 0.6 - 0.4 * M_1_over_M_2
    else:
        C = 0.6 + 0.4 * M_1_over_M_2
    return C


@formula(NTC_BC, "1.5.1.1 b")
def loaded_span_factor(ends_restrained: bool) -> float:
    """Factor for a member loaded between its ends."""
    C = 0.85 if ends_restrained else 1.0
    return C


@formula(NTC_BC, "1.5.1.1 b")
def deflection_factor(delta_0: Length, M_0u: Moment, I: Inertia, L: Length, P_u: Force, P_E1: Force) -> float:
    """Factor for a member loaded between its ends, from its greatest first-order deflection and moment."""
    C = 1 + (pi**2 * delta_0 * E * I / (M_0u * L**2) - 1) * P_u / P_E1
    return C


@formula(NTC_BC, "1.5.1.1")
def euler_load(A_t: Area, KL_over_r: float) -> Force:
    """Elastic buckling load."""
    P_E = A_t * pi**2 * E / KL_over_r**2
    return P_E


@formula(NTC_BC, "1.5.1.1 (1.3)")
def member_factor(C: float, P_u: Force, P_E1: Force) -> float:
    """Amplification for the member's own curvature.

    Why: The axial force acts on the bow that the moments cause, and adds to it. The bow grows without limit as the
    force nears the buckling load.
    """
    in_scope(P_u < 0.9 * P_E1, _("P_u reaches 0.9 P_E1 = {P}: the column buckles."), P=0.9 * P_E1)
    B_1 = C / (1 - P_u / (0.9 * P_E1))
    return B_1


@formula(NTC_BC, "2.2.2 (2.6)")
def stability_index(sum_P_u: Force, Q: float, Delta_OH: Length, sum_H: Force, L: Length) -> float:
    """Stability index of the storey."""
    I = sum_P_u * Q * Delta_OH / (sum_H * L)
    return I


def is_stiff_enough(I: float) -> bool:
    """Check the storey's stability index. Ask before ``sway_factor``, which refuses a storey that fails."""
    return check(_("Stability index"), I, I_max, "detailing", (NTC_BC, "2.2.2 c"))


@formula(NTC_BC, "1.5.1.1 (1.4)")
def sway_factor(I: float) -> float:
    """Amplification for the sway of the storey.

    Why: The weight above leans on the swayed storey and sways it further by the share I, and that again by I. The sum
    of the series is 1/(1 − I).
    """
    in_scope(I <= I_max, _("a stability index of {I} is above the 0.30 of 2.2.2 c: stiffen the structure."), I=I)
    B_2 = 1 / (1 - I)
    return B_2


@formula(NTC_BC, "1.5.1.1 (1.5)")
def sway_factor_from_loads(sum_P_u: Force, sum_P_E2: Force) -> float:
    """Amplification for the sway of the storey."""
    in_scope(sum_P_u < sum_P_E2, _("the storey's load reaches its buckling load, {P}."), P=sum_P_E2)
    unchecked(_("Stability index"))
    B_2 = 1 / (1 - sum_P_u / sum_P_E2)
    return B_2


@formula(NTC_BC, "1.5.1.1 (1.1)")
def end_moment(M_ti: Moment, B_2: float, M_tp: Moment) -> Moment:
    """Design moment at the end of the column."""
    M_uo = M_ti + B_2 * M_tp
    return M_uo


@formula(NTC_BC, "1.5.1.1 (1.2)")
def central_moment(B_1: float, M_uo: Moment) -> Moment:
    """Design moment between the ends of the column."""
    M_uo_star = B_1 * M_uo
    return M_uo_star


@formula(NTC_BC, "3.4.2")
def notional_force(W_u: Force) -> Force:
    """Fictitious horizontal force at a floor."""
    H_f = 0.005 * W_u
    return H_f
