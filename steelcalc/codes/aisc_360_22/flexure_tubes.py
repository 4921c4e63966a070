"""F7, F8 and F11: tubes and solid bars, bent about either axis."""

from typing import Literal, NamedTuple

from steelcalc.calc import calculation, formula, in_scope, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E, flexure
from steelcalc.codes.common import flexure as common
from steelcalc.codes.common import flexure_lateral, flexure_local, flexure_shapes
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Stress

round_moment = flexure_shapes.round_local_moment.citing(AISC_360, "F8")
flat_bar_moment = flexure_shapes.bar_lateral_moment.citing(AISC_360, "F11.2")
_box_plastic = flexure.plastic_moment.citing(AISC_360, "F7-1")
_round_plastic = flexure.plastic_moment.citing(AISC_360, "F8-1")
_flat_bar_plastic = flexure_local.plastic_moment.citing(AISC_360, "F11-1")
_round_bar_plastic = flexure.capped_plastic_moment.citing(AISC_360, "F11-2")
_yield_moment = flexure_local.yield_moment.citing(AISC_360, "F7")
_flange_moment = flexure_shapes.local_moment.citing(AISC_360, "F7-2")
_web_moment = flexure_shapes.local_moment.citing(AISC_360, "F7-6")
_girder_factor = flexure_shapes.girder_factor.citing(AISC_360, "F7-7")
_limiting_moment = flexure.limiting_moment.citing(AISC_360, "F7-8")
_inelastic_moment = flexure_lateral.inelastic_moment.citing(AISC_360, "F7-8")
_least = common.nominal_moment.citing(AISC_360, "F7")
_ratio = width_ratio.citing(AISC_360, "Table B4.1b")


class _Bent(NamedTuple):
    """A section as it stands to the axis of bending."""

    Z: Modulus
    S: Modulus
    I: Inertia
    r_across: Length
    depth: Length
    b: Length
    t_f: Length
    h: Length
    t_w: Length


@formula(AISC_360, "Table B4.1b")
def flange_limits(F_y: Stress) -> tuple[float, float]:
    """Greatest slenderness of a compact flange, and of a non-compact one."""
    lambda_pf = 1.12 * sqrt(E / F_y)
    lambda_rf = 1.40 * sqrt(E / F_y)
    return lambda_pf, lambda_rf


@formula(AISC_360, "Table B4.1b")
def web_limits(F_y: Stress) -> tuple[float, float]:
    """Greatest slenderness of a compact web, and of a non-compact one."""
    lambda_pw = 2.42 * sqrt(E / F_y)
    lambda_rw = flexure.noncompact_web_limit(F_y)
    return lambda_pw, lambda_rw


@formula(AISC_360, "F7-3, F7-4")
def slender_flange_moment(b: Length, t_f: Length, lambda_f: float, I: Inertia, d: Length, F_y: Stress) -> Moment:
    """Moment that a slender flange allows.

    The lost width is taken off both flanges, so the axis stays where it is. That errs on the safe side.
    """
    b_e = min(1.92 * t_f * sqrt(E / F_y) * (1 - 0.38 / lambda_f * sqrt(E / F_y)), b)
    I_e = I - (b - b_e) * t_f * (t_f**2 / 6 + (d - t_f) ** 2 / 2)
    M_flb = F_y * I_e / (d / 2)
    return M_flb


@formula(AISC_360, "F7-10, F7-11")
def box_lengths(r_y: Length, J: Inertia, A_g: Area, M_p: Moment, M_r: Moment) -> tuple[Length, Length]:
    """Unbraced lengths up to which the plastic moment is reached, and beyond which buckling is elastic."""
    L_p = 0.13 * E * r_y * sqrt(J * A_g) / M_p
    L_r = 2 * E * r_y * sqrt(J * A_g) / M_r
    return L_p, L_r


@formula(AISC_360, "F7-9")
def box_elastic_moment(L_b: Length, r_y: Length, J: Inertia, A_g: Area, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_cr = 2 * E * C_b * sqrt(J * A_g) / (L_b / r_y)
    return M_cr


@formula(AISC_360, "F7.4")
def box_lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, J: Inertia, A_g: Area
) -> Moment:
    """Lateral-torsional buckling moment, before the limit of M_p."""
    _elastic = box_elastic_moment, (L_b, r_y, J, A_g, C_b)
    M_ltb = flexure_lateral.three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, _inelastic_moment, *_elastic)
    return M_ltb


@calculation
def _box_moment(s: Section, bent: _Bent, F_y: Stress, L_b: Length | None, C_b: float) -> Moment:
    M_p = _box_plastic(F_y, bent.Z)
    M_y = _yield_moment(F_y, bent.S)
    lambda_f = _ratio(bent.b, bent.t_f)  # Slenderness of the flange
    lambda_pf, lambda_rf = flange_limits(F_y)
    if lambda_f <= lambda_rf:
        M_flb = _flange_moment(lambda_f, lambda_pf, lambda_rf, M_p, M_y)
    else:
        M_flb = slender_flange_moment(bent.b, bent.t_f, lambda_f, bent.I, bent.depth, F_y)
    lambda_w = flexure.web_slenderness(bent.h, bent.t_w)
    lambda_pw, lambda_rw = web_limits(F_y)
    if lambda_w <= lambda_rw:
        M_wlb = _web_moment(lambda_w, lambda_pw, lambda_rw, M_p, M_y)
    else:
        in_scope(lambda_f <= lambda_rf, _("a tube whose webs and flanges are both slender is not covered."))
        a_w = min(2 * bent.h * bent.t_w / (bent.b * bent.t_f), 10)  # Area of the webs over that of a flange
        R_pg = _girder_factor(a_w, lambda_w, F_y, E)
        M_wlb = R_pg * M_y  # Moment that a slender web allows
    if _is_strong_axis(s, bent):
        in_scope(L_b is not None, _("this way of bending needs L_b, which is blank."))
        M_r = _limiting_moment(F_y, bent.S)
        L_p, L_r = box_lengths(bent.r_across, s.J, s.A, M_p, M_r)
        M_ltb = box_lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, bent.r_across, s.J, s.A)  # type: ignore[arg-type]
        M_n = _least(M_flb, M_wlb, M_ltb)
    else:
        M_n = min(M_flb, M_wlb)  # Nominal moment, since a tube that is bent this way cannot buckle sideways
    return M_n


def _is_strong_axis(s: Section, bent: _Bent) -> bool:
    return bent.depth > min(s.d, s.b_f)


@calculation
def _round_moment(s: Section, bent: _Bent, F_y: Stress) -> Moment:
    M_p = _round_plastic(F_y, bent.Z)
    D_over_t = _ratio(s.d, s.t_w)
    M_n = round_moment(D_over_t, M_p, bent.S, F_y, E)
    return M_n


_box = _box_moment.citing(AISC_360, "F7")


def _about(s: Section, axis: Literal["x", "y"]) -> _Bent:
    if axis == "x":
        return _Bent(s.Z_x, s.S_x, s.I_x, s.r_y, s.d, s.b, s.t_f, s.h, s.t_w)
    return _Bent(s.Z_y, s.S_y, s.I_y, s.r_x, s.b_f, s.h, s.t_w, s.b, s.t_f)


@calculation
def moment(s: Section, axis: Literal["x", "y"], F_y: Stress, L_b: Length | None, C_b: float) -> Moment:
    """The nominal moment."""
    bent = _about(s, axis)
    if s.shape in ("box",):
        M_n = _box(s, bent, F_y, L_b, C_b)
    elif s.shape in ("pipe",):
        M_n = _round_moment(s, bent, F_y)
    elif s.shape in ("round-bar",):
        M_n = _round_bar_plastic(F_y, bent.Z, bent.S)
    elif _is_strong_axis(s, bent):
        M_p = _flat_bar_plastic(bent.Z, bent.S, F_y)
        M_n = flat_bar_moment(L_b, s.d, s.t_w, C_b, M_p, bent.S, F_y, E)  # type: ignore[arg-type]
    else:
        M_n = _flat_bar_plastic(bent.Z, bent.S, F_y)
    return M_n
