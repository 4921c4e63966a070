"""5.8: rigid joints of beams to the flanges of an H column. A subscript v is the beam's, and c the column's."""

from steelcalc.calc import check, formula, in_scope, require, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.sections import materials
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress

_OVERSTRONG = {"A36": 1.5, "A572 Gr. 42": 1.3}
PANEL_SLENDERNESS = 90


@formula(NTC_BC, "5.8.2")
def yield_ratio(steel: str, plate: bool = False) -> float:
    """Expected over specified yield stress.

    ``steel`` is a name that ``sections.materials`` knows.

    Why: F_y is a minimum, and mills deliver more, most of all in the low grades. A member that is stronger than planned
    pushes harder on everything that must outlast it.
    """
    _grade = materials.steel(steel).name.removeprefix("NTC ")
    R_y = 1.1 if plate else _OVERSTRONG.get(_grade, 1.1)
    return R_y


@formula(NTC_BC, "5.8.2 (5.14)")
def expected_yield(R_y: float, F_y: Stress) -> Stress:
    """Expected yield stress."""
    F_ye = R_y * F_y
    return F_ye


@formula(NTC_BC, "5.8.4.1")
def static_joint_moment(M_u: Moment, M_R: Moment, F_yc: Stress, d_c: Length, t_c: Length, d_v: Length) -> Moment:
    """Moment for the joint of one beam, where earthquake plays no part."""
    M_j = min(1.25 * M_u, M_R, 0.85 * F_yc * d_c * t_c * d_v)
    return M_j


@formula(NTC_BC, "5.8.4.2 a")
def hinge_moment(R_y: float, M_pv: Moment) -> Moment:
    """Moment that the beam's hinge delivers.

    Why: R_y brings the steel to its likely yield stress. The 1.1 is for strain hardening, as the hinge turns back and
    forth.
    """
    M_pr = 1.1 * R_y * M_pv
    return M_pr


@formula(NTC_BC, "5.8.6 c")
def static_flange_force(M_u: Moment, M_max: Moment, d_v: Length) -> Force:
    """Force of a beam's flange, where earthquake plays no part."""
    F_p = min(1.25 * M_u, M_max) / d_v
    return F_p


@formula(NTC_BC, "5.8.6 d")
def flange_force(R_y: float, M_pv: Moment, d_v: Length, A_p: Area, F_yv: Stress) -> Force:
    """Force of a beam's flange on the column."""
    F_p = min(1.1 * R_y * M_pv / d_v, 1.1 * R_y * A_p * F_yv)
    return F_p


@formula(NTC_BC, "5.8.7 a")
def joint_shear(n_v: int, F_p: Force, R_y: float, M_pv: Moment, d_v: Length) -> Force:
    """Shear that equal beams put into the panel.

    Why: In a sway, one beam pulls at the top of the joint and the other pushes, both the same way. Their forces add.
    """
    sum_F = n_v * min(F_p, 0.8 * R_y * M_pv / d_v)
    return sum_F


@formula(NTC_BC, "5.8.7 a")
def panel_strength(R: Force) -> Force:
    """Design shear of the panel, with the joint's 0.75 in place of 0.9.

    ``R`` is ``concentrated.plastic_panel_shear``, with the doublers in the web's thickness.
    """
    V_R = 0.75 * R / 0.9
    return V_R


@formula(NTC_BC, "5.8.7 b")
def panel_slenderness(d_v: Length, d_c: Length, t: Length) -> float:
    """Slenderness of the panel."""
    lambda_z = (d_v + d_c) / t
    return lambda_z


@formula(NTC_BC, "5.8.5")
def plate_weld_force(
    b_st: Length, t_st: Length, L_st: Length, F_y: Stress, V_R: Force, n_v: int, F_p: Force
) -> Force:  # fmt: skip
    """Force for the welds of a pair of continuity plates to the web."""
    R_a = 2 * 0.9 * F_y * 2 * b_st * t_st
    R_b = 0.9 * 0.60 * F_y * 2 * L_st * t_st
    F_w = min(R_a, R_b, V_R, n_v * F_p)
    return F_w


def check_continuity_plates(b_st: Length, t_st: Length, F_y: Stress, b_f: Length, t_f: Length) -> None:
    """A pair of plates, each ``b_st`` wide, opposite a beam's flange."""
    clause = (NTC_BC, "5.8.5")
    check(_("Thickness of the continuity plates"), t_f, t_st, "detailing", clause)
    check(_("Width of the continuity plates"), b_f, 2 * b_st, "detailing", clause)
    check(_("Slenderness of the continuity plates"), b_st / t_st, 0.56 * sqrt(E / F_y), "detailing", clause)


def holes_allowed(F_y: Stress, F_u: Stress) -> bool:
    """Whether 5.8.8 and 6.1.2.1 both let a flange have holes at a hinge. The second is the stricter."""
    return bool(F_u >= 1.5 * F_y)


@formula(NTC_BC, "5.8.10")
def column_moment(Z_c: Modulus, F_yc: Stress, P_uc: Force, A_c: Area) -> Moment:
    """Plastic moment that a column keeps beside its axial force."""
    in_scope(P_uc < A_c * F_yc, _("the axial force alone yields the section."))
    M_pc = Z_c * (F_yc - P_uc / A_c)
    return M_pc


@formula(NTC_BC, "5.8.10")
def beam_moments(n_v: int, M_pr: Moment, sum_V: Force, s_h: Length) -> Moment:
    """Moments of the beams, carried from their hinges to the column's axis."""
    require(n_v in (1, 2), _("A joint has one beam or two in the plane of the frame."))
    sum_M_pv_star = n_v * M_pr + sum_V * s_h
    return sum_M_pv_star


def check_strong_column(sum_M_pv: Moment, sum_M_pc: Moment) -> bool:
    """Equation 5.15, which a single storey and a roof need not meet."""
    return check(_("Strong column, weak beam"), sum_M_pv, sum_M_pc, "strength", (NTC_BC, "5.8.10 (5.15)"))
