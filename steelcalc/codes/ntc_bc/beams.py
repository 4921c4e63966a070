"""M_R and V_R of a whole section: 3.3's equations in the order in which they apply."""

from dataclasses import replace
from typing import Any

from steelcalc.calc import calculation, check, require
from steelcalc.codes.ntc_bc import E, G, flexure, shear
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.codes.ntc_bc.columns import flange_width
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress

_FLANGE_TYPES = {"I": local.i_flange_type, "channel": local.channel_flange_type, "box": local.box_flange_type}
_TURNED = (("d", "b_f"), ("h", "b"), ("t_f", "t_w"), ("I_x", "I_y"), ("S_x", "S_y"), ("Z_x", "Z_y"), ("r_x", "r_y"))
_lambda_lim = 120
"""An h/t that meets 4.5.4 in any structural steel: up to F_y = 7600 kgf/cm²."""


def turned(s: Section) -> Section:
    """A tube on its side, so that its y axis can be treated as x."""
    return replace(s, **{a: getattr(s, b) for pair in _TURNED for a, b in (pair, pair[::-1])})


def _covered(s: Section, clause: str) -> None:
    if s.shape in ("tee", "angle"):
        refuse(clause, _("the code does not cover tees or angles in bending or shear."))


@calculation
def classify(s: Section, F_y: Stress, p: float = 0) -> tuple[int, int, int, float, float]:
    """The types of section, flange and web in bending about x, then b/t and h/t.

    ``p`` is the share of the design squash load that a beam-column carries.
    """
    _b = flange_width(s)
    b_over_t = local.width_ratio(_b, s.t_f)  # Slenderness of the flange
    type_f = _FLANGE_TYPES[s.shape](b_over_t, F_y)
    h_over_t = local.web_ratio(s.h, s.t_w)
    if p:
        lambda_1, lambda_2, lambda_3 = local.beam_column_web_limits(p, F_y)
        type_w = local.beam_column_web_type(h_over_t, lambda_1, lambda_2, lambda_3)
    else:
        type_w = local.web_type(h_over_t, F_y)
    type_s = local.section_type(type_f, type_w)
    return type_s, type_f, type_w, b_over_t, h_over_t


@calculation
def slender_flange_strength(s: Section, F_y: Stress) -> Moment:
    """Bending about x with a type 4 flange."""
    _b = flange_width(s)
    if s.shape == "box":
        b_e = flexure.effective_box_flange(s.t_f, F_y)
    else:
        b_e = flexure.effective_outstand(_b, s.t_f, F_y)
    Delta_A = local.lost_area(2 if s.shape == "I" else 1, _b, b_e, s.t_f)  # Area that one flange loses
    S_e = flexure.effective_modulus(s.I_x, Delta_A, s.d, s.t_f)
    M_R = flexure.effective_strength(S_e, F_y)
    return M_R


@calculation
def lateral_strength(s: Section, M_R_0: Moment, M_0: Moment, compact: bool, L: Length, C: float) -> Moment:
    """``M_R_0``, or less where the beam buckles sideways. ``M_0`` is M_p if ``compact``, else M_y."""
    _warps = s.shape == "I" and bool(s.C_w.value)
    if _warps:
        X_u = flexure.length_factor(C, M_0, G, s.J, s.C_w, s.I_y)
        L_u = flexure.limiting_length(X_u, E, s.C_w, G, s.J)  # Longest length with no loss of strength
    else:
        L_u = flexure.box_full_strength_length(C, M_0, E, s.I_y, s.J)  # Longest length with no loss of strength
    if L <= L_u:
        M_R = flexure.braced_strength(M_R_0)
        return M_R
    if _warps:
        M_u = flexure.elastic_buckling_moment(C, L, s.I_y, s.J, s.C_w)
    else:
        M_u = flexure.unwarped_buckling_moment(C, L, s.I_y, s.J)
    M_R_L = (flexure.lateral_buckling if compact else flexure.noncompact_lateral_buckling)(M_u, M_0)
    M_R = flexure.lesser_strength(M_R_0, M_R_L)
    return M_R


@calculation
def major_strengths(s: Section, F_y: Stress, L: Length, C: float = 1.0, p: float = 0) -> tuple[Moment, Moment, int]:
    """About x: M_R, the strength of the cross-section alone, and the section's type.

    ``L`` is the unbraced length, zero for continuous support. ``C`` is the code's factor: 1 or less, like 1 / C_b.
    """
    _covered(s, "3.3")
    require(L >= 0 and C > 0, _("The unbraced length cannot be negative, and C must be greater than zero."))
    if s.shape == "pipe":
        D_over_t = local.tube_ratio(s.d, s.t_w)
        type_s = local.bent_tube_type(D_over_t, F_y)
        M_R = flexure.tube_strength(D_over_t, s.Z_x, s.S_x, F_y)
        return M_R, M_R, type_s
    _type, _flange, _web, _b_over_t, _h_over_t = classify(s, F_y, p)
    if (_flange, _web) == (4, 4):
        refuse("3.3.2.1 c", _("a section whose web and flange are both type 4 is left to a cold-formed steel code."))
    _compact, _slender_flange, _slender_web = _type in (1, 2), bool(_flange == 4), bool(_web == 4)
    M_y = flexure.yield_moment(s.S_x, F_y)
    if _compact:
        M_p = flexure.plastic_moment(s.Z_x, F_y)
        M_R_0 = flexure.plastic_strength(M_p, M_y)
    elif _slender_flange:
        M_R_0 = slender_flange_strength(s, F_y)
    elif s.shape == "I" and _web in ((1, 2) if p else (1, 2, 3)):
        M_p = flexure.plastic_moment(s.Z_x, F_y)
        xi_f = flexure.flange_share(_b_over_t, F_y)
        xi = flexure.governing_share(xi_f, _h_over_t, F_y)
        M_R_0 = flexure.interpolated_strength(M_p, M_y, xi)
    else:
        M_R_0 = flexure.elastic_strength(M_y)
    _stable = bool(s.shape == "box" and s.I_x <= s.I_y)
    if not _slender_web:
        if _stable:
            M_R = flexure.braced_strength(M_R_0)
        else:
            M_R = lateral_strength(s, M_R_0, M_p if _compact else M_y, _compact, L, C)
        return M_R, M_R_0, _type
    a_r = flexure.web_area_ratio(2 if s.shape == "box" else 1, s.h, s.t_w, s.b_f, s.t_f)
    M_R_0_prime = flexure.slender_web_strength(M_R_0, s.S_x, _h_over_t, a_r, 0.9 * p)
    if _stable:
        M_R = flexure.braced_strength(M_R_0_prime)
    else:
        M_R_b = lateral_strength(s, M_R_0, M_y, False, L, C)
        M_R = flexure.slender_web_strength(M_R_b, s.S_x, _h_over_t, a_r, 0.9 * p)
    return M_R, M_R_0_prime, _type


@calculation
def minor_strengths(s: Section, F_y: Stress, p: float = 0) -> tuple[Moment, int]:
    """About y, where nothing buckles sideways: M_R and the section's type."""
    _covered(s, "3.3")
    if s.shape == "channel":
        refuse("3.3", _("the code covers channels only when loaded parallel to the web."))
    if s.shape != "I":
        _M_R, _M_R_0, _type = major_strengths(turned(s), F_y, 0 * s.d, 1.0, p)
        return _M_R, _type
    b = local.outstand(s.b_f)
    b_over_t = local.width_ratio(b, s.t_f)  # Slenderness of the flange
    type_s = local.i_flange_type(b_over_t, F_y)
    if type_s > 3:
        b_e = flexure.effective_outstand(b, s.t_f, F_y)
        S_e = flexure.minor_effective_modulus(b_e, s.t_f)
        M_R = flexure.effective_strength(S_e, F_y)
        return M_R, type_s
    M_y = flexure.yield_moment(s.S_y, F_y)
    M_p = flexure.plastic_moment(s.Z_y, F_y)
    if type_s <= 2:
        M_R = flexure.plastic_strength(M_p, M_y)
    else:
        xi = flexure.flange_share(b_over_t, F_y)
        M_R = flexure.interpolated_strength(M_p, M_y, xi)
    return M_R, type_s


def major_strength(s: Section, F_y: Any, L: Any, C: float = 1.0) -> Moment:
    """M_R about x. Call it inside ``with suffix("x")`` where a sheet has both axes."""
    return major_strengths(s, F_y, L, C)[0]


def minor_strength(s: Section, F_y: Any) -> Moment:
    """M_R about y."""
    return minor_strengths(s, F_y)[0]


@calculation
def shear_strength(s: Section, F_y: Stress) -> Force:
    """V_R of an unstiffened member, for a force along y."""
    _covered(s, "3.3.3")
    if s.shape == "pipe":
        V_N = shear.tube_shear(s.A, F_y)
    else:
        h_over_t = local.web_ratio(s.h, s.t_w)
        k = shear.unstiffened_coefficient(h_over_t)
        if h_over_t > _lambda_lim:
            lambda_max = shear.web_limit(F_y)
            check(_("Slenderness of the web"), h_over_t, lambda_max, "detailing")
        A_a = shear.web_area(s.d, s.t_w, 2 if s.shape == "box" else 1)
        V_N = shear.nominal_shear(h_over_t, k, F_y, A_a)
    V_R = shear.design_shear(V_N)
    return V_R
