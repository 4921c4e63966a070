"""Second-order moments from a first-order analysis."""

from steelcalc.calc import check, formula, in_scope, require
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Moment, Stress


@formula
def end_moment_ratio(M_1: Moment, M_2: Moment, curvature: str) -> float:
    """Lesser end moment over the greater, positive in double curvature.

    The moments are magnitudes, in either order. With none, the worst case stands in.
    """
    require(min(M_1, M_2) >= 0, _("Give the axial force and the moments as magnitudes."))
    if not (M_1.value or M_2.value):
        M_ratio = -1.0
    elif curvature == "double":
        M_ratio = min(M_1, M_2) / max(M_1, M_2)
    else:
        M_ratio = -min(M_1, M_2) / max(M_1, M_2)
    return M_ratio


@formula
def end_moment_factor(M_ratio: float) -> float:
    """Equivalent-moment factor of a braced column under end moments.

    ``M_ratio`` is positive in reverse curvature.

    Why: The bow is greatest near the middle, but unequal end moments are greatest at an end. C_m gives the uniform
    moment that would do the same harm.
    """
    require(abs(M_ratio) <= 1, _("The smaller end moment over the larger must lie between −1 and 1."))
    C_m = 0.6 - 0.4 * M_ratio
    return C_m


@formula
def loaded_span_factor(P_u: Force, P_e1: Force, psi: float = -0.4) -> float:
    """Equivalent-moment factor of a column loaded between its ends.

    ``psi`` is −0.4 for a uniform load with a fixed end, and 0 with both ends pinned.
    """
    C_m = 1 + psi * P_u / P_e1
    return C_m


@formula
def buckling_load(A_g: Area, F_y: Stress, lambda_c: float) -> Force:
    """Elastic buckling load in the plane of bending."""
    P_e = A_g * F_y / lambda_c**2
    return P_e


@formula
def is_stable(P_u: Force, P_e: Force, what: str) -> bool:
    """Stability under the axial load.

    If it is lost, a check named after ``what`` fails, since no moment at all can then be carried.
    """
    _stable = P_u < P_e
    if not _stable:
        check(_("{what}: unstable, with no strength left").format(what=what), P_u, 0 * P_u)
    return _stable


@formula
def member_curve(C_m: float, P_u: Force, P_e1: Force) -> float:
    """Amplifier for the member's own curvature, before its lower limit.

    Why: The load acts on the bow and adds a further bow, about P_u/P_e1 times as large, and so on. That series adds up
    to 1/(1 − P_u/P_e1).
    """
    in_scope(P_u < P_e1, _("the load reaches the buckling load, {P}."), P=P_e1)
    B_1_raw = C_m / (1 - P_u / P_e1)
    return B_1_raw


@formula
def member_amplifier(B_1_raw: float) -> float:
    """Amplifier for the member's own curvature.

    Why: However little the middle bends, the end still carries its whole moment.
    """
    B_1 = max(B_1_raw, 1)
    return B_1


@formula
def sway_amplifier(sum_P_u: Force, sum_P_e2: Force) -> float:
    """Amplifier for the sway of the storey.

    Why: The floor makes all the columns sway together. So the whole storey's load gains a lever, and the whole storey's
    stiffness resists it.
    """
    in_scope(sum_P_u < sum_P_e2, _("the load reaches the buckling load, {P}."), P=sum_P_e2)
    B_2 = 1 / (1 - sum_P_u / sum_P_e2)
    return B_2


@formula
def required_moment(B_1: float, M_nt: Moment, B_2: float | None = None, M_lt: Moment | None = None) -> Moment:
    """Second-order moment."""
    if B_2 is None or M_lt is None:
        M_u = B_1 * M_nt
    else:
        M_u = B_1 * M_nt + B_2 * M_lt
    return M_u
