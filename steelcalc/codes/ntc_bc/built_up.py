"""4.1 to 4.3: members of several shapes. ``g`` is the distance between the two lines of bolts or welds."""

from steelcalc.calc import calculation, check, formula, require, sqrt
from steelcalc.codes.common import built_up as common
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.units import Angle, Force, Length, Stress, deg, m, mm

CONNECTORS = ("welds", "pretensioned bolts", "snug bolts")
SEPARATOR_SPACING = 1.5 * m
"""4.1: the greatest distance between the separators of beams that stand side by side."""

snug_slenderness = common.laced_slenderness.citing(NTC_BC, "4.2.2 b (4.1)")
welded_slenderness = common.stitched_slenderness.citing(NTC_BC, "4.2.2 b (4.2)")
batten_forces = common.batten_forces.citing(NTC_BC, "4.2.4 (4.3, 4.4)")


def _slips(connectors: str) -> bool:
    require(connectors in CONNECTORS, _("The connectors must be one of: {names}."), names=", ".join(CONNECTORS))
    return connectors == "snug bolts"


@formula(NTC_BC, "4.2")
def end_connection(b_max: Length, b_min: Length, d_b: Length) -> tuple[Length, Length, Length]:
    """At the ends of parts in contact: the least weld, or the least length of bolts and their greatest pitch."""
    L_w_min = b_max
    L_b_min = 1.5 * b_min
    s_max = 4 * d_b
    return L_w_min, L_b_min, s_max


@formula(NTC_BC, "4.2.1")
def outer_plate_pitch(t: Length, F_y: Stress, staggered: bool) -> Length:
    """Greatest gap between the connectors of an outer plate in compression."""
    if staggered:
        s_max = min(1.16 * t * sqrt(E / F_y), 450 * mm)
    else:
        s_max = min(0.75 * t * sqrt(E / F_y), 300 * mm)
    return s_max


@formula(NTC_BC, "4.2.2 c, d")
def component_slenderness(a: Length, r_min: Length, connectors: str, back_to_back: bool = False) -> float:
    """Slenderness of one shape between its connectors."""
    K = 0.65 if not _slips(connectors) and back_to_back else 1.0
    KL_over_r_i = K * a / r_min
    return KL_over_r_i


@calculation
def equivalent_slenderness(
    KL_over_r_0: float, KL_over_r_i: float, h: Length, a: Length, r_i: Length, connectors: str
) -> float:
    """About the axis whose buckling shears the connectors. ``r_i`` is one shape's, about its own parallel axis."""
    if _slips(connectors):
        KL_over_r_e = snug_slenderness(KL_over_r_0, KL_over_r_i)
    else:
        alpha, KL_over_r_e = welded_slenderness(KL_over_r_0, h, a, r_i)
    return KL_over_r_e


@formula(NTC_BC, "4.2.2")
def stitch_force(P_u: Force) -> Force:
    """Force for the stitches of shapes back to back."""
    V_u = 0.01 * P_u
    return V_u


@formula(NTC_BC, "4.2.3, 4.2.4")
def column_shear(P_u: Force) -> Force:
    """Shear for the lacing or battens.

    Why: No column is straight. Where its axis leans, part of the axial force acts across it, and only the lacing or
    the battens can carry that from one shape to the other.
    """
    V_u = 0.025 * P_u
    return V_u


@formula(NTC_BC, "4.2.3")
def diaphragm_shear(P_u: Force) -> Force:
    """Shear for a shape that serves as a tie plate."""
    V_u = 0.05 * P_u
    return V_u


@formula(NTC_BC, "4.2.3")
def lacing_slenderness(l_d: Length, r_d: Length, double: bool) -> tuple[float, float]:
    """Slenderness of a lacing bar, and its limit."""
    if double:
        KL_over_r_d = 0.7 * l_d / r_d
        lambda_max = 200.0
    else:
        KL_over_r_d = l_d / r_d
        lambda_max = 140.0
    return KL_over_r_d, lambda_max


def preferred_angle(double: bool) -> Angle:
    """4.2.3 advises no less than this between the lacing and the member's axis."""
    return (45 if double else 60) * deg


@formula(NTC_BC, "4.2.3, 4.2.4")
def least_plate(g: Length) -> tuple[Length, Length]:
    """Least length and thickness of a batten, or of a tie plate at the end of lacing."""
    l_p_min = g
    t_p_min = g / 60
    return l_p_min, t_p_min


@formula(NTC_BC, "4.2.3")
def least_inner_plate(g: Length) -> Length:
    """Least length of a tie plate where lacing is interrupted."""
    l_p_min = g / 2
    return l_p_min


@calculation
def check_battens(g: Length, l_p: Length, t_p: Length, in_tension: bool = False) -> None:
    """The size of plate battens."""
    l_p_min, t_p_min = (least_tie_batten if in_tension else least_plate)(g)
    check(_("Length of the battens"), l_p_min, l_p, "detailing")
    check(_("Thickness of the battens"), t_p_min, t_p, "detailing")


@formula(NTC_BC, "4.3.2")
def least_tie_batten(g: Length) -> tuple[Length, Length]:
    """Least length and thickness of a batten of a tie."""
    l_p_min = 2 * g / 3
    t_p_min = g / 60
    return l_p_min, t_p_min


@formula(NTC_BC, "4.3.1")
def tie_spacing(r_min: Length, in_contact: bool = False, t: Length | None = None) -> Length:
    """Greatest distance between the connectors of a tie.

    ``t`` is the thinner plate, where one of the parts in contact is a plate.
    """
    if not in_contact:
        a_max = 300 * r_min
    elif t is None:
        a_max = min(300 * r_min, 600 * mm)
    else:
        a_max = min(300 * r_min, 36 * t, 450 * mm)
    return a_max
