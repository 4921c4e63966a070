"""3.4 and 3.5: the interaction equations. Forces and moments are magnitudes; each result must not exceed 1."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Moment, Stress


@formula(NTC_BC, "3.4.3.1")
def squash_load(A_t: Area, F_y: Stress) -> Force:
    """Squash load."""
    P_y = A_t * F_y
    return P_y


@formula(NTC_BC, "3.4.3.1 (3.51)")
def i_section_end(P_u: Force, P_y: Force, M_uox: Moment, M_px: Moment, M_uoy: Moment, M_py: Moment) -> float:
    """End section of an I, type 1 or 2.

    Why: A small axial force takes up only the web, which adds little to the plastic moment. So the moments count for
    less than their full share.
    """
    eta = P_u / (0.9 * P_y) + 0.85 * M_uox / (0.9 * M_px) + 0.60 * M_uoy / (0.9 * M_py)
    return eta


@formula(NTC_BC, "3.4.3.1 (3.52)")
def square_box_end(P_u: Force, P_y: Force, M_uox: Moment, M_px: Moment, M_uoy: Moment, M_py: Moment) -> float:
    """End section of a square box, type 1 or 2."""
    eta = P_u / (0.9 * P_y) + 0.80 * M_uox / (0.9 * M_px) + 0.80 * M_uoy / (0.9 * M_py)
    return eta


@formula(NTC_BC, "3.4.3.1 (3.53)")
def end_moments(M_uox: Moment, M_px: Moment, M_uoy: Moment, M_py: Moment) -> float:
    """End section under its moments alone."""
    eta = M_uox / (0.9 * M_px) + M_uoy / (0.9 * M_py)
    return eta


@formula(NTC_BC, "3.4.3.1 (3.54)")
def other_end(P_u: Force, P_y: Force, M_uox: Moment, M_px: Moment, M_uoy: Moment, M_py: Moment) -> float:
    """End section of another shape, type 1 or 2."""
    eta = P_u / (0.9 * P_y) + M_uox / (0.9 * M_px) + M_uoy / (0.9 * M_py)
    return eta


@formula(NTC_BC, "3.4.3.1 (3.55)")
def noncompact_end(P_u: Force, P_y: Force, M_uox: Moment, M_RX: Moment, M_uoy: Moment, M_RY: Moment) -> float:
    """End section, type 3 or 4."""
    eta = P_u / (0.9 * P_y) + M_uox / M_RX + M_uoy / M_RY
    return eta


@formula(NTC_BC, "3.4.3.2 (3.56)")
def compact_member(P_u: Force, R_c: Force, M_uox_star: Moment, M_m: Moment, M_uoy_star: Moment, M_py: Moment) -> float:
    """Whole column, type 1 or 2."""
    eta = P_u / R_c + M_uox_star / M_m + M_uoy_star / (0.9 * M_py)
    return eta


@formula(NTC_BC, "3.4.3.2 (3.57)")
def approximate_moment(L: Length, r_y: Length, F_y: Stress, M_px: Moment) -> Moment:
    """Approximate design strength of an I about x."""
    M_m = 0.9 * min(1.07 - L / r_y / (18.55 * sqrt(E / F_y)), 1) * M_px
    in_scope(M_m > 0, _("the column is too slender for this equation."))
    return M_m


@formula(NTC_BC, "3.4.3.2 (3.58)")
def noncompact_member(
    P_u: Force, R_c: Force, M_uox_star: Moment, M_RX: Moment, M_uoy_star: Moment, M_RY: Moment
) -> float:
    """Whole column, type 3 or 4."""
    eta = P_u / R_c + M_uox_star / M_RX + M_uoy_star / M_RY
    return eta


@formula(NTC_BC, "3.5.2 (3.63)")
def tension_member(P_u: Force, R_t: Force, M_uox: Moment, M_RX: Moment, M_uoy: Moment, M_RY: Moment) -> float:
    """Whole member in tension and bending."""
    eta = P_u / R_t + M_uox / M_RX + M_uoy / M_RY
    return eta
