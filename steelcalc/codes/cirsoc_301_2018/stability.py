"""Chapter C and appendices 7 and 8: stiffness, notional loads, lengths in trusses, and B_1 and B_2."""

from steelcalc.calc import formula, in_scope, pi, require
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E
from steelcalc.codes.cirsoc_301_el import amplification as draft
from steelcalc.codes.cirsoc_301_el import built_up
from steelcalc.codes.common import amplification as common
from steelcalc.i18n import _
from steelcalc.units import Force, Inertia, Length

chord_length_factor = built_up.chord_length_factor.citing(CIRSOC_2018, "Appendix 7.2.3")
required_moment = common.required_moment.citing(CIRSOC_2018, "Appendix 8 (8.1)")
end_moment_ratio = common.end_moment_ratio.citing(CIRSOC_2018, "Appendix 8 (8.4)")
end_moment_factor = common.end_moment_factor.citing(CIRSOC_2018, "Appendix 8 (8.4)")
member_curve = common.member_curve.citing(CIRSOC_2018, "Appendix 8 (8.3)")
member_amplifier = common.member_amplifier.citing(CIRSOC_2018, "Appendix 8 (8.3)")
sway_amplifier = draft.sway_amplifier.citing(CIRSOC_2018, "Appendix 8 (8.6)")
"""Of the storey's load and its ``storey_buckling_load``, or the sum of its columns' (8.9). It refuses above 1.5."""


@formula(CIRSOC_2018, "C.2.2(b)")
def notional_load(Y_i: Force) -> Force:
    """Sideways load that stands for a storey built out of plumb."""
    N_i = 0.002 * Y_i
    return N_i


@formula(CIRSOC_2018, "C.2.3")
def stiffness_factor(P_u: Force, P_y: Force) -> float:
    """Share of a member's bending stiffness that a direct analysis counts."""
    in_scope(P_u < P_y, _("the load reaches the squash load, {P}."), P=P_y)
    if P_u / P_y <= 0.5:
        tau_b = 1.0
    else:
        tau_b = 4 * P_u / P_y * (1 - P_u / P_y)
    tau = 0.8 * tau_b
    return tau


@formula(CIRSOC_2018, "Appendix 7.2.3")
def crossed_strut_factor(P_t: Force, P_c: Force) -> float:
    """Length factor, out of the plane, of a diagonal that a tie crosses at its middle."""
    require(P_t >= 0 and P_c > 0, _("Give the axial force and the moments as magnitudes."))
    k = max(1 - 0.75 * P_t / P_c, 0.5)
    return k


@formula(CIRSOC_2018, "Appendix 8 (8.2)")
def required_force(P_nt: Force, B_2: float, P_lt: Force) -> Force:
    """Second-order axial force."""
    P_u = P_nt + B_2 * P_lt
    return P_u


@formula(CIRSOC_2018, "Appendix 8 (8.5)")
def buckling_load(I: Inertia, KL: Length, tau: float = 1.0) -> Force:
    """Elastic buckling load in the plane of bending.

    ``tau`` is the ``stiffness_factor`` in a direct analysis. With a length for sway, this is P_e2 of (8.10).
    """
    P_e = pi**2 * tau * E * I / KL**2
    return P_e


@formula(CIRSOC_2018, "Appendix 8 (8.7)")
def storey_buckling_load(sum_H: Force, L: Length, Delta_H: Length, sum_P_mf: Force, sum_P_u: Force) -> Force:
    """Elastic buckling load of a storey, from its drift.

    ``sum_P_mf`` is the part of the storey's load that stands on the columns of sway frames.
    """
    require(0 <= sum_P_mf <= sum_P_u, _("The columns of the sway frames cannot carry more than the whole storey."))
    R_M = 1 - 0.15 * sum_P_mf / sum_P_u
    P_eT = R_M * L * sum_H / Delta_H
    return P_eT
