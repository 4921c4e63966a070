"""3.7.8, 3.7.9, 4.5.5 and 4.5.7: stiffeners and doublers. A stiffener stands ``b_st`` out from the web."""

from steelcalc.calc import GEOMETRY, calculation, ceil, check, formula, require, sqrt
from steelcalc.calc.steps import Kind
from steelcalc.codes.common import stiffeners as common
from steelcalc.codes.ntc_bc import NTC_BC, E, bearing, columns, compression
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Length, LineLoad, Stress, cm, mm

PAIR, ONE_ANGLE, ONE_PLATE = 1.0, 1.8, 2.4
"""D_a of 4.5.7."""

least_bearing_plate = common.least_bearing_plate.citing(NTC_BC, "3.7.8 b, c")
plate_slenderness = common.plate_slenderness.citing(NTC_BC, "3.7.8 a")
buckling_length = common.buckling_length.citing(NTC_BC, "4.5.5")
inertia_required = common.inertia_required.citing(NTC_BC, "4.5.7 (4.6)")
_web_steel_area = common.area_required.citing(NTC_BC, "4.5.7 (4.5)")


@formula(NTC_BC, "Table 2.1")
def greatest_plate_slenderness(F_y: Stress) -> float:
    """Greatest width over thickness of a stiffener."""
    lambda_r_st = 0.56 * sqrt(E / F_y)
    return lambda_r_st


@formula(NTC_BC, "4.5.5, 4.5.7")
def pair_inertia(b_st: Length, t_st: Length, t_w: Length) -> Inertia:
    """Moment of inertia of a pair of stiffeners, about the plane of the web."""
    I_st = t_st * (2 * b_st + t_w) ** 3 / 12
    return I_st


@formula(NTC_BC, "4.5.5")
def column_section(b_st: Length, t_st: Length, t_w: Length, I_st: Inertia, at_end: bool) -> tuple[Area, Length]:
    """The stiffeners and a strip of web, as a column.

    Why: The web beside the stiffeners is held straight by them, so it shortens with them and takes its share.
    """
    L_a = 12 * t_w if at_end else 25 * t_w
    A_st = 2 * b_st * t_st + L_a * t_w
    r_st = sqrt(I_st / A_st)
    return A_st, r_st


@calculation
def bearing_strengths(
    b_st: Length, t_st: Length, clip: Length, h: Length, t_w: Length, F_y: Stress, at_end: bool
) -> tuple[Force, Force]:
    """A pair as a column, and in contact with the flange. Each plate loses ``clip`` at its inner corner."""
    require(b_st > clip, _("The clipped corner leaves nothing of the stiffener to bear on."))
    I_st = pair_inertia(b_st, t_st, t_w)
    A_st, r_st = column_section(b_st, t_st, t_w, I_st, at_end)
    L_st = buckling_length(h)
    KL_over_r = compression.slenderness(L_st, r_st)
    R_c = columns.bending_strength(A_st, KL_over_r, F_y, 1.4)
    A_a = 2 * (b_st - clip) * t_st  # Area in contact with the flange
    R_a = bearing.milled_strength(A_a, F_y)
    return R_c, R_a


def check_bearing_strengths(R_u: Force, R_c: Force, R_a: Force, kind: Kind = "strength") -> None:
    check(_("The stiffeners as a column"), R_u, R_c, kind)
    check(_("Contact of the stiffeners"), R_u, R_a, kind)


@calculation
def check_bearing_plates(b_st: Length, t_st: Length, b_f: Length, t_f: Length, t_w: Length, F_y: Stress) -> None:
    """Their proportions. ``b_f`` and ``t_f`` are those of the flange or plate that brings the force."""
    common.must_fit(b_st, b_f, t_w)
    b_st_min, t_st_min = least_bearing_plate(b_f, t_f, t_w)
    lambda_st = plate_slenderness(b_st, t_st)
    lambda_r_st = greatest_plate_slenderness(F_y)
    check(_("Width of the stiffeners"), b_st_min, b_st, "detailing")
    check(_("Thickness of the stiffeners"), t_st_min, t_st, "detailing")
    check(_("Slenderness of the bearing stiffeners"), lambda_st, lambda_r_st, "detailing")


@formula(NTC_BC, "3.7.9")
def doubler(R_u: Force, R: Force, t_a: Length) -> tuple[Length, Force]:
    """Thickness of doubler that a web needs, and the force on its welds.

    For web yielding and panel shear, where the strength ``R`` is proportional to the thickness. The steels are alike.
    """
    R_d = max(R_u - R, 0 * R)
    t_d = t_a * R_d / R
    return t_d, R_d


@formula(NTC_BC, "4.5.7 a")
def buckling_ratio(h_over_t: float, k: float, F_y: Stress) -> float:
    """Buckling stress of the web over its yield stress in shear."""
    if h_over_t <= 1.40 * sqrt(E * k / F_y):
        C_v = min(1.12 * sqrt(E * k / F_y) / h_over_t, 1)
    else:
        C_v = 1.57 * E * k / (F_y * h_over_t**2)
    return C_v


@formula(NTC_BC, "4.5.7 (4.5)")
def area_required(h: Length, t: Length, C_v: float, V_D: Force, V_R: Force, D_a: float = PAIR, Y: float = 1.0) -> Area:
    """That area, in the stiffener's own steel.

    ``Y`` is the yield stress of the web over that of the stiffener.
    """
    A_0 = _web_steel_area(D_a, h, t, C_v, V_D, V_R)
    A_at = Y * A_0
    return A_at


@formula(NTC_BC, "4.5.7 (4.7)")
def weld_force(F_C: float, h: Length, F_y: Stress) -> LineLoad:
    """Force per unit length between the web and the stiffeners of a tension field."""
    q_u = 0.054 * F_C * h * F_y * sqrt(F_y / E)
    return q_u


@formula(GEOMETRY)
def intermediate_pair(A_at: Area, I_at: Inertia, lambda_r_st: float) -> tuple[Length, Length]:
    """A pair of plates with that area and inertia, rounded up, and 6 mm thick or more."""
    b_0 = max(sqrt(lambda_r_st * A_at / 2), (1.5 * lambda_r_st * I_at) ** (1 / 4))
    b_st = ceil(b_0 / cm) * cm
    t_st = max(ceil(b_st / lambda_r_st / mm), 6) * mm
    return b_st, t_st
