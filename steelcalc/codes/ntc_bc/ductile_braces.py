"""6.2.3 and 6.2.4: concentric braces, ductile and normal. R_c is a design strength: it has its F_R already."""

from steelcalc.calc import calculation, check, cos, formula, sin, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E, columns
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Angle, Area, Force, Moment, Stress


@formula(NTC_BC, "6.2.3.2")
def ductile_slenderness(F_y: Stress) -> float:
    """Greatest slenderness of a ductile brace."""
    lambda_max = 5.88 * sqrt(E / F_y)
    return lambda_max


@formula(NTC_BC, "6.2.4.1 a")
def normal_slenderness(F_y: Stress) -> float:
    """Greatest slenderness of a normal brace, above two storeys."""
    lambda_max = 4.23 * sqrt(E / F_y)
    return lambda_max


@formula(NTC_BC, "6.2.4.1 b")
def normal_strength(R_c: Force) -> Force:
    """Compression allowed in a normal brace.

    Why: A brace that has buckled once stays bent, and buckles sooner in the next cycle.
    """
    R_cn = 0.8 * R_c
    return R_cn


@formula(NTC_BC, "6.2.4.3")
def normal_v_force(P_u: Force) -> Force:
    """Force for which a normal V brace is designed."""
    P_uV = 1.5 * P_u
    return P_uV


@calculation
def check_type(s: Section, F_y: Stress, ductile: bool) -> bool:
    """A buckled brace has a hinge, so it must be of type 1 in bending about its weak axis as well as in compression."""
    _clause = "6.2.3.2" if ductile else "6.2.4.1"
    if s.shape not in ("I", "box", "pipe"):
        refuse(_clause, _("a brace must be of type 1, which table 2.1 does not give to angles, channels or tees."))
    if s.shape == "pipe":
        D_over_t = local.tube_ratio(s.d, s.t_w)
        type_b = local.bent_tube_type(D_over_t, F_y)  # Type of the brace
    elif s.shape == "box":
        _b = max(s.b, s.h)
        b_over_t = local.width_ratio(_b, s.t_w)
        type_b = local.box_flange_type(b_over_t, F_y)  # Type of the brace
    else:
        _b = columns.flange_width(s)
        b_over_t = local.width_ratio(_b, s.t_f)
        type_f = local.i_flange_type(b_over_t, F_y)
        type_w = local.compressed_plate_type(s.h, s.t_w, local.HELD_PLATE, F_y)
        type_b = local.section_type(type_f, type_w)  # Type of the brace
    return check(_("Type of the brace"), type_b, 1, "detailing", (NTC_BC, _clause))


def check_shares(V_tension: Force, V_compression: Force) -> bool:
    """What a storey's braces in tension, and those in compression, take of its shear."""
    least = 0.3 * (V_tension + V_compression)
    return check(_("Share of the braces"), least, min(V_tension, V_compression), "detailing", (NTC_BC, "6.2.3.1"))


def check_component(component: float, whole: float) -> bool:
    """The slenderness of one part of a built-up ductile brace, between its stitches, against the whole's."""
    return check(_("Slenderness of a brace's part"), component, whole / 2, "detailing", (NTC_BC, "6.2.3.2"))


@formula(NTC_BC, "6.2.3.3 a")
def joint_force(R_y: float, F_y: Stress, A: Area) -> Force:
    """Tension for the brace's joint.

    Why: The brace is meant to yield. Its joint must hold while it does, whatever force the analysis gave.
    """
    T_j = R_y * F_y * A
    return T_j


@formula(NTC_BC, "6.2.3.3 c")
def joint_moment(R_y: float, M_p: Moment) -> Moment:
    """Moment for the brace's joint, about the axis of buckling."""
    M_j = 1.1 * R_y * M_p
    return M_j


@formula(NTC_BC, "6.2.3.4 a 3")
def buckled_force(R_c: Force, F_c: float = 1) -> Force:
    """Compression left in the buckled brace.

    The code does not define ``F_c``. If it is F_R, ``R_c`` has it already.
    """
    P_b = 0.3 * F_c * R_c
    return P_b


@formula(NTC_BC, "6.2.3.4 a 3")
def unbalanced_forces(P_y: Force, P_b: Force, theta: Angle) -> tuple[Force, Force]:
    """Forces of the two braces on the beam, across it and along it.

    Why: While both braces are straight, their vertical forces cancel. Once one buckles it sheds its load, the other
    goes on to yield, and the beam takes the difference.
    """
    P_v = (P_y - P_b) * sin(theta)
    P_h = (P_y + P_b) * cos(theta)
    return P_v, P_h


@formula(NTC_BC, "6.2.3.4 a 4")
def flange_brace_force(A_f: Area, F_y: Stress) -> Force:
    """Lateral force for each flange of the beam, where the braces meet."""
    F_br = 0.02 * A_f * F_y
    return F_br
