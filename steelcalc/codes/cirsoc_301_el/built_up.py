"""E.4 and Appendix E.4: built-up columns with stitches, lacing or battens."""

from steelcalc.calc import calculation, check, formula, in_scope, pi, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.codes.common import built_up as common
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Length, Moment, Stress

open_axis_inertia = common.open_axis_inertia
stitched_slenderness = common.stitched_slenderness.citing(CIRSOC, "E.4-2")
laced_slenderness = common.laced_slenderness.citing(CIRSOC, "A-E.4.2.1")
diagonal_force = common.diagonal_force
batten_forces = common.batten_forces


@formula(CIRSOC_2018, "E.6.2.1(b)")
def stitched_slenderness_2018(lambda_0: float, a: Length, r_i: Length) -> float:
    """Modified slenderness with welded stitches.

    ``r_i`` is the least radius of gyration of one bar.
    """
    if a / r_i <= 20:
        lambda_m = lambda_0
    else:
        lambda_m = sqrt(lambda_0**2 + (0.86 * a / r_i) ** 2)
    return lambda_m


def check_stitch_count(label: str, L: Length, a: Length) -> None:
    """Two stitches at least stand between lateral supports ``L`` apart."""
    check(label, 3 * a, L, "detailing", (CIRSOC_2018, "E.6.2.2(b)"))


@calculation
def check_panels(L: Length, a: Length) -> None:
    """Battens divide a column into three panels at least."""
    n_panels = L / a  # Number of panels
    check(_("Least number of panels"), 3, n_panels, "detailing", (CIRSOC_2018, "E.6.3.2(b)"))


@formula(CIRSOC, "E.4.3")
def stitch_limit(lambda_max: float) -> float:
    """Greatest slenderness of one bar between stitches."""
    lambda_1_max = 0.75 * lambda_max
    return lambda_1_max


@formula(CIRSOC, "E.4.3")
def stitch_shear(R_d: Force) -> Force:
    """Shear for the welds of the stitches."""
    V = 0.02 * R_d
    return V


@formula(CIRSOC, "Figure C.2-1")
def chord_length_factor(P_1: Force, P_2: Force) -> float:
    """Length factor out of the plane, for two panels with unequal forces.

    ``P_1`` is the larger force.
    """
    k = 0.75 + 0.25 * P_2 / P_1
    return k


@formula(CIRSOC, "Figure A-E.4-2")
def lacing_slenderness(A_g: Area, d: Length, n_0: int, A_d: Area, a: Length, h: Length) -> float:
    """Slenderness that stands for the shear flexibility of zigzag lacing."""
    lambda_1 = pi * sqrt(2 * A_g * d**3 / (n_0 * A_d * a * h**2))
    return lambda_1


@formula(CIRSOC, "A-E.4-12")
def batten_inertia_required(I_1: Inertia, h: Length, n_p: int, a: Length) -> Inertia:
    """Moment of inertia that a batten needs to count as rigid."""
    I_p_req = 10 * I_1 * h / (n_p * a)
    return I_p_req


@formula(CIRSOC, "A-E.4-12")
def batten_depth_required(I_p_req: Inertia, t_p: Length) -> Length:
    """Depth of batten that gives it."""
    h_p_req = (12 * I_p_req / t_p) ** (1 / 3)
    return h_p_req


@formula(CIRSOC, "A-E.4.2.2")
def batten_factor(I_p: Inertia, I_p_req: Inertia, I_1: Inertia, h: Length, n_p: int, a: Length) -> float:
    """Stiffness factor of the battens.

    The branch for flexible battens is that of the 2018 edition.
    """
    if I_p >= I_p_req:
        theta = 1.0
    else:
        theta = 1.2 / (1 + 2 * I_1 * h / (n_p * I_p * a))
    return theta


@formula(CIRSOC, "A-E.4.2.2")
def battened_slenderness(lambda_0: float, lambda_1: float, theta: float) -> float:
    """Modified slenderness."""
    lambda_m = sqrt(lambda_0**2 + lambda_1**2 / theta)
    return lambda_m


@formula(CIRSOC, "A-E.4.2")
def initial_bow(k: float, L: Length) -> Length:
    """Initial bow."""
    e_0 = k * L / 500
    return e_0


@formula(CIRSOC, "A-E.4.2")
def buckling_load(E: Stress, A_g: Area, lambda_m: float) -> Force:
    """Elastic buckling load about the open axis."""
    P_cm = pi**2 * E * A_g / lambda_m**2
    return P_cm


def _stable(P_u: Force, P_cm: Force) -> None:
    in_scope(P_u < P_cm, _("the load reaches the elastic buckling load, so the bow grows without limit."))


@formula(CIRSOC, "A-E.4.2")
def bow_moment(P_u: Force, e_0: Length, P_cm: Force) -> Moment:
    """Second-order moment."""
    _stable(P_u, P_cm)
    M_s = P_u * e_0 / (1 - P_u / P_cm)
    return M_s


@formula(CIRSOC, "A-E.6-1")
def amplified_moment(P_u: Force, e_0: Length, M_u: Moment, P_cm: Force) -> Moment:
    """Second-order moment."""
    _stable(P_u, P_cm)
    M_s = (P_u * e_0 + M_u) / (1 - P_u / P_cm)
    return M_s


@formula(CIRSOC, "A-E.4.2")
def chord_force(P_u: Force, n: int, M_s: Moment, n_1: int, h: Length) -> Force:
    """Force in the most loaded bar.

    The column has ``n`` bars, ``n_1`` of them in each chord.
    """
    P_u1 = P_u / n + M_s / (n_1 * h)
    return P_u1


@formula(CIRSOC, "A-E.4.2")
def shear_coefficient(P_u: Force, P_cm: Force) -> float:
    """Shear on the lacing or battens, as a share of the load."""
    _stable(P_u, P_cm)
    beta = pi / 400 / (1 - P_u / P_cm)
    return beta


@formula(CIRSOC, "A-E.4.2")
def bow_shear(beta: float, P_u: Force) -> Force:
    """Shear for the lacing or battens."""
    V_eu = beta * P_u
    return V_eu


@formula(CIRSOC, "A-E.6-2")
def total_shear(beta: float, P_u: Force, V_u: Force) -> Force:
    """Shear for the lacing or battens."""
    V_eu = beta * P_u + V_u
    return V_eu


@formula(CIRSOC, "A-E.4-10")
def chord_shear(P_u: Force, P_cm: Force) -> Force:
    """Shear that bends the chords between battens."""
    _stable(P_u, P_cm)
    V_eu = P_u * (pi / 500) / (1 - P_u / P_cm)
    return V_eu


@formula(CIRSOC, "A-E.4.2.2")
def chord_bending(V_eu: Force, a: Length, n_1: int) -> tuple[Moment, Force]:
    """Moment and shear in one bar, at a batten."""
    M_u1 = V_eu * a / (4 * n_1)
    V_u1 = V_eu / (2 * n_1)
    return M_u1, V_u1
