"""F.7, F.8 and F.11: boxes, tubes and solid bars in bending."""

from steelcalc.calc import calculation, formula, heading, in_scope, sqrt, suffix
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, compression, flexure
from steelcalc.codes.cirsoc_301_2018.flexure import TABLE
from steelcalc.codes.cirsoc_301_el import flexure_box as draft
from steelcalc.codes.cirsoc_301_el.flexure_local import compact_box_flange_limit
from steelcalc.codes.common import flexure_lateral, flexure_local, flexure_shapes
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Inertia, Length, Moment, MPa, Stress

box_plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.7.1")
box_yield_moment = flexure_local.yield_moment.citing(CIRSOC_2018, "F.7.14")
box_inelastic_moment = flexure_lateral.inelastic_moment.citing(CIRSOC_2018, "F.7.2")
compact_wall_limit = compact_box_flange_limit.citing(CIRSOC_2018, TABLE)
noncompact_wall_limit = compression.tube_limit.citing(CIRSOC_2018, TABLE)
wall_buckling = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.7.12")
side_buckling = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.7.16")
bar_plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.11.1")
flat_bar_moment = flexure_shapes.bar_lateral_moment.citing(CIRSOC_2018, "F.11.2")
round_plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.8.1")
round_tube_moment = flexure_shapes.round_local_moment.citing(CIRSOC_2018, "F.8.2")
_remaining_area = draft.remaining_area.citing(CIRSOC_2018, "F.7.15")
_centroid_shift = draft.centroid_shift.citing(CIRSOC_2018, "F.7.15")
_effective_inertia = draft.effective_inertia.citing(CIRSOC_2018, "F.7.15")
_effective_modulus = draft.effective_modulus.citing(CIRSOC_2018, "F.7.15")
_effective_moment = flexure_local.yield_moment.citing(CIRSOC_2018, "F.7.13")
_least = flexure.least_moment.citing(CIRSOC_2018, "F.7")


@formula(CIRSOC_2018, TABLE)
def compact_side_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact web."""
    lambda_pw = 1085 / sqrt(F_y / MPa)
    return lambda_pw


@formula(CIRSOC_2018, "F.7.6–F.7.10")
def box_lengths(r_y: Length, J: Inertia, A: Area, M_p: Moment, M_r: Moment, top_loaded: bool) -> tuple[Length, Length]:
    """Unbraced lengths at each end of the inelastic range."""
    if top_loaded:
        L_p = 0.12 * E * r_y * sqrt(J * A) / M_p
        L_r = 1.8 * E * r_y * sqrt(J * A) / M_r
    else:
        L_p = 0.13 * E * r_y * sqrt(J * A) / M_p
        L_r = 2 * E * r_y * sqrt(J * A) / M_r
    return L_p, L_r


@formula(CIRSOC_2018, "F.7.4, F.7.5")
def box_elastic_moment(L_b: Length, L_r: Length, M_r: Moment, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment.

    L_r M_r is the code's 2 E r_y √(J A), or its 1.8 E r_y √(J A) under a load on top.
    """
    M_cr = C_b * M_r * L_r / L_b
    return M_cr


_box_ranges = flexure_lateral.three_ranges.citing(CIRSOC_2018, "F.7.2")


@calculation
def _slender_wall_moment(b: Length, t: Length, d: Length, A: Area, I: Inertia, F_y: Stress) -> Moment:
    b_e = compression.tube_effective_width(b, t, F_y)
    d_m = d - t  # Distance between the middles of the flanges
    Delta_A, A_eff = _remaining_area(A, b, b_e, t)
    e = _centroid_shift(Delta_A, d_m, A_eff)
    I_eff = _effective_inertia(I, Delta_A, d_m, t, A_eff, e)
    S_eff = _effective_modulus(I_eff, d, e)
    M_flb = _effective_moment(F_y, S_eff)  # Moment at which a slender flange buckles
    return M_flb


def buckles_sideways(s: Section, axis: str) -> bool:
    """Only about its strong axis."""
    return s.d > s.b_f if axis == "x" else s.b_f > s.d


@calculation
def _tube_moment(s: Section, axis: str, F_y: Stress, L_b: Length, C_b: float, top_loaded: bool) -> Moment:
    """F.7, with the limits and the effective width of a seamless rectangular tube."""
    _x, _y = (s.Z_x, s.S_x, s.I_x, s.r_y, s.d, s.b, s.h), (s.Z_y, s.S_y, s.I_y, s.r_x, s.b_f, s.h, s.b)
    _Z, _S, _I, _r, _d, _flange, _web = _x if axis == "x" else _y
    _t_f, _t_w = (s.t_f, s.t_w) if axis == "x" else (s.t_w, s.t_f)
    with suffix(axis):
        M_p = box_plastic_moment(_Z, _S, F_y)
        M_r = box_yield_moment(F_y, _S)
        lambda_w = flexure.web_slenderness(_web, _t_w)
        lambda_pw = compact_side_limit(F_y)
        lambda_rw = flexure.noncompact_web_limit(F_y)
        in_scope(lambda_w <= lambda_rw, _("a slender web is covered only in an I shape."))
        M_wlb = side_buckling(lambda_w, lambda_pw, lambda_rw, M_p, M_r)
        heading(_("Local buckling of the flange"))
        lambda_f = width_ratio(_flange, _t_f)
        lambda_pf = compact_wall_limit(F_y)
        lambda_rf = noncompact_wall_limit(F_y)
        if not flexure.exceeds(lambda_f, lambda_rf):
            M_flb = wall_buckling(lambda_f, lambda_pf, lambda_rf, M_p, M_r)
        else:
            M_flb = _slender_wall_moment(_flange, _t_f, _d, s.A, _I, F_y)
        if not buckles_sideways(s, axis):
            M_n = _least(M_flb, M_wlb)
            return M_n
        heading(_("Lateral-torsional buckling"))
        L_p, L_r = box_lengths(_r, s.J, s.A, M_p, M_r, top_loaded)
        M_ltb = _box_ranges(
            L_b, L_p, L_r, M_p, M_r, C_b, box_inelastic_moment, box_elastic_moment, (L_b, L_r, M_r, C_b)
        )
        M_n = _least(M_flb, M_wlb, M_ltb)
    return M_n


tube_moment = _tube_moment.citing(CIRSOC_2018, "F.7")


@calculation
def moment(s: Section, axis: str, F_y: Stress, L_b: Length | None, C_b: float, top_loaded: bool = False) -> Moment:
    """Nominal moment of any shape of this module."""
    _Z, _S = (s.Z_x, s.S_x) if axis == "x" else (s.Z_y, s.S_y)
    if s.shape == "box":
        in_scope(L_b is not None or not buckles_sideways(s, axis), _("this way of bending needs L_b, which is blank."))
        return tube_moment(s, axis, F_y, L_b or 0 * s.d, C_b, top_loaded)
    with suffix(axis):
        if s.shape == "pipe":
            D_over_t = width_ratio(s.d, s.t_w)
            M_p = round_plastic_moment(_Z, _S, F_y)
            M_n = round_tube_moment(D_over_t, M_p, _S, F_y, E)
        elif s.shape == "bar" and L_b is not None and buckles_sideways(s, axis):
            M_p = bar_plastic_moment(_Z, _S, F_y)
            M_n = flat_bar_moment(L_b, s.d, s.b_f, C_b, M_p, _S, F_y, E)
        else:
            M_n = bar_plastic_moment(_Z, _S, F_y)
    return M_n
