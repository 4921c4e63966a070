"""F.4, F.5 and F.13.2: I shapes of one steel with unequal flanges or a web that is not compact, and such channels."""

from steelcalc.calc import calculation, formula, heading, in_scope, note, pi, sqrt
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, flexure
from steelcalc.codes.cirsoc_301_el import plate_girders
from steelcalc.codes.common import flexure_lateral, flexure_local, flexure_shapes, shear
from steelcalc.codes.common.members import geometry
from steelcalc.codes.common.members.given import Compressed
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, MPa, Stress, Warping

GREATEST_SHARE = 0.9
"""Of I_y, in one flange."""

unequal_web_limit = flexure_shapes.unequal_web_limit.citing(CIRSOC_2018, flexure.TABLE)
web_share = flexure_shapes.web_share.citing(CIRSOC_2018, "F.4.10, F.13.2")
yield_moment = flexure_local.yield_moment.citing(CIRSOC_2018, "F.4")
web_moment = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.4.1, F.4.9")
tension_flange_moment = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.4.14, F.4.15")
plastic_length = flexure_shapes.flange_plastic_length.citing(CIRSOC_2018, "F.4.7, F.5.5a")
inelastic_length = flexure_shapes.limiting_length.citing(CIRSOC_2018, "F.4.8")
elastic_moment = flexure_shapes.elastic_moment.citing(CIRSOC_2018, "F.4.3, F.4.5")
inelastic_moment = flexure_lateral.inelastic_moment.citing(CIRSOC_2018, "F.4.2")
noncompact_moment = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.4.12")
slender_flange_moment = flexure.slender_welded_moment.citing(CIRSOC_2018, "F.4.13")
girder_factor = flexure_shapes.girder_factor.citing(CIRSOC_2018, "F.5.6")
girder_moment = plate_girders.girder_moment.citing(CIRSOC_2018, "F.5.2, F.5.7")
flange_stress = plate_girders.flange_stress.citing(CIRSOC_2018, "F.5")
greatest_web_slenderness = plate_girders.greatest_web_slenderness.citing(CIRSOC_2018, "F.13.3*, F.13.4*")
_ranges = flexure_lateral.three_ranges.citing(CIRSOC_2018, "F.4.2")
_limiting_moment = flexure_local.limiting_moment.citing(CIRSOC_2018, "F.4.2, F.4.12")


@formula(CIRSOC_2018, "F.13.2")
def flange_share(b_fc: Length, t_fc: Length, I_y: Inertia) -> float:
    """The compression flange's share of I_y."""
    rho_yc = geometry.flange_share(b_fc, t_fc, I_y)
    in_scope(0.1 <= rho_yc <= GREATEST_SHARE, _("the compression flange must have from 10 to 90 % of I_y."))
    return rho_yc


@formula(CIRSOC_2018, "F.4.9, F.4.15")
def plastic_moment(Z_x: Modulus, S: Modulus, F_y: Stress) -> Moment:
    """Plastic moment, at most 1.5 times that at which this flange yields.

    The larger flange's S can exceed Z_x.
    """
    M_p = F_y * min(Z_x, 1.5 * S)
    return M_p


@formula(CIRSOC_2018, "F.4.6")
def limiting_stress(F_y: Stress, F_r: Stress, S_xt: Modulus, S_xc: Modulus) -> Stress:
    """Stress in the compression flange at which buckling stops being elastic."""
    if S_xt / S_xc >= 0.7:
        F_L = flexure_local.limiting_stress(F_y, F_r)
    else:
        F_L = max(S_xt / S_xc, 0.5) * F_y
    return F_L


@formula(CIRSOC_2018, "F.4.10")
def flange_radius(b_fc: Length, a_w: float, h: Length, h_o: Length, d: Length) -> tuple[Length, float]:
    """Radius of gyration of the compression flange, with a third of the compressed web."""
    r_t = b_fc / sqrt(12 * (h_o / d + a_w * h**2 / (6 * h_o * d)))
    c = 1.0
    return r_t, c


@formula(CIRSOC_2018, "F.4.11")
def channel_terms(I_y: Inertia, C_w: Warping, S_x: Modulus, h_o: Length) -> tuple[Length, float]:
    """Effective radius of gyration of a channel, and the factor on its torsional term."""
    r_t = sqrt(sqrt(I_y * C_w) / S_x)
    c = h_o / 2 * sqrt(I_y / C_w)
    return r_t, c


@formula(CIRSOC_2018, "F.4.5")
def torsion_ratio(c: float, J: Inertia, S_xc: Modulus, h_o: Length, rho_yc: float) -> float:
    """Torsional term, which a small compression flange may not count on."""
    if rho_yc > 0.23:
        j = c * J / (S_xc * h_o)
    else:
        j = 0.0
    return j


@formula(CIRSOC_2018, "F.5.5b")
def slender_inelastic_length(r_t: Length, F_L: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = pi * r_t * sqrt(E / F_L)
    return L_r


@formula(CIRSOC_2018, "F.5.3, F.5.4")
def lateral_stress(L_b: Length, L_p: Length, L_r: Length, r_t: Length, C_b: float, F_y: Stress, F_r: Stress) -> Stress:
    """Critical stress for lateral-torsional buckling.

    F.5.3 ends at F_r as printed, and the code's own example follows it. F.5.4 starts at F_y − F_r.
    """
    if L_b <= L_p:
        F_cr_ltb = F_y
    elif L_b <= L_r:
        F_cr_ltb = min(C_b * (F_y - (F_y - F_r) * (L_b - L_p) / (L_r - L_p)), F_y)
        note(
            _("As printed, this line falls to F_r at L_r, where the elastic stress is F_y − F_r: the two do not meet.")
        )
    else:
        F_cr_ltb = min(1970000 * MPa * C_b / (L_b / r_t) ** 2, F_y)
    return F_cr_ltb


@formula(CIRSOC_2018, "F.5.8, F.5.9")
def local_stress(lambda_f: float, lambda_pf: float, lambda_rf: float, k_c: float, F_y: Stress, F_L: Stress) -> Stress:
    """Critical stress for local buckling of the flange."""
    if lambda_f <= lambda_pf:
        F_cr_flb = F_y
    elif lambda_f <= lambda_rf:
        F_cr_flb = F_y - (F_y - F_L) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
    else:
        F_cr_flb = min(180000 * MPa * k_c / lambda_f**2, F_y)
    return F_cr_flb


def _yields_first(S_xt: Modulus, S_xc: Modulus) -> bool:
    return S_xt < S_xc


@calculation
def _flange_class(s: Section, f: geometry.Flanges, F_y: Stress, F_L: Stress) -> tuple[float, float, float, float]:
    heading(_("Local buckling of the flange"))
    lambda_f = flexure.flange_ratio(s, f.b_fc, f.t_fc)
    lambda_pf = flexure.compact_flange_limit(F_y)
    h_over_t_w = flexure.web_slenderness(s.h, s.t_w)
    k_c = flexure.flange_restraint(h_over_t_w)
    lambda_rf = flexure.welded_flange_limit(F_L, k_c)
    return lambda_f, lambda_pf, lambda_rf, k_c


@calculation
def _radius(s: Section, f: geometry.Flanges, h_c: Length) -> tuple[float, Length, Length, float]:
    heading(_("Lateral-torsional buckling"))
    a_w = web_share(h_c, s.t_w, f.b_fc, f.t_fc)
    h_o = s.d - (f.t_fc + f.t_ft) / 2  # Distance between the middles of the flanges
    if s.shape == "channel":
        r_t, c = channel_terms(s.I_y, s.C_w, s.S_x, h_o)
    else:
        r_t, c = flange_radius(f.b_fc, a_w, s.h, h_o, s.d)
    return a_w, h_o, r_t, c


@formula(CIRSOC_2018, "F.13.2")
def _web_holds_flange(s: Section, F_y: Stress, a_stiff: Length | None) -> None:
    """Limit on a slender web."""
    in_scope(s.shape != "channel", _("a slender web is covered only in an I shape."))
    if a_stiff is None:
        shear.needs_no_stiffeners(s.h / s.t_w)
    lambda_max = greatest_web_slenderness(a_stiff or 2 * s.h, s.h, F_y)
    message = _("with these stiffeners, if any, the web's slenderness may be {limit} at most, and it is {got}.")
    in_scope(s.h / s.t_w <= lambda_max, message, got=s.h / s.t_w, limit=lambda_max)


@calculation
def _slender_web(
    s: Section, f: geometry.Flanges, h_c: Length, lambda_w: float, S_xc: Modulus, S_xt: Modulus, F_y: Stress,
    L_b: Length, C_b: float,
) -> Moment:  # fmt: skip
    F_r = flexure.residual_stress(s)  # Residual stress
    F_L = flexure_local.limiting_stress(F_y, F_r)
    lambda_f, lambda_pf, lambda_rf, k_c = _flange_class(s, f, F_y, F_L)
    F_cr_flb = local_stress(lambda_f, lambda_pf, lambda_rf, k_c, F_y, F_L)
    a_w, h_o, r_t, c = _radius(s, f, h_c)
    L_p = plastic_length(r_t, F_y, E)
    L_r = slender_inelastic_length(r_t, F_L)
    F_cr_ltb = lateral_stress(L_b, L_p, L_r, r_t, C_b, F_y, F_r)
    heading(_("A slender web"))
    F_cr = flange_stress(F_cr_ltb, F_cr_flb)
    R_pg = girder_factor(a_w, lambda_w, F_cr, E)
    if not _yields_first(S_xt, S_xc):
        M_n = girder_moment(R_pg, S_xc, F_cr)
        return M_n
    M_nc = girder_moment(R_pg, S_xc, F_cr)
    M_xt = flexure_local.yield_moment(F_y, S_xt)  # Moment at which the tension flange yields
    M_n = flexure.least_moment(M_nc, M_xt)
    return M_n


@calculation
def _stout_web(
    s: Section, f: geometry.Flanges, h_c: Length, lambda_w: float, lambda_rw: float, rho_yc: float, S_xc: Modulus,
    S_xt: Modulus, F_y: Stress, L_b: Length, C_b: float,
) -> Moment:  # fmt: skip
    heading(_("How far the web lets the section yield"))
    M_xc = yield_moment(F_y, S_xc)  # Moment at which the compression flange yields
    M_p = plastic_moment(s.Z_x, S_xc, F_y)
    if s.b_f2 is None:
        lambda_pw = flexure.compact_web_limit(F_y)
    else:
        h_p = geometry.plastic_web_depth(s, f)
        M_y = yield_moment(F_y, s.S_x)
        lambda_pw = unequal_web_limit(h_c, h_p, M_p, M_y, lambda_rw, F_y, E)
    if rho_yc > 0.23:
        M_rw = min(M_xc, M_p)  # Moment that a web on the verge of slender allows
        M_pc = web_moment(lambda_w, lambda_pw, lambda_rw, M_p, M_rw)
    else:
        M_pc = M_xc  # A small compression flange stops at first yield
    R_pc = M_pc / M_xc  # Web plastification factor
    _F_r = flexure.residual_stress(s)
    F_L = limiting_stress(F_y, _F_r, S_xt, S_xc)
    lambda_f, lambda_pf, lambda_rf, k_c = _flange_class(s, f, F_y, F_L)
    if lambda_f <= lambda_rf:
        F_Lf = flexure.limiting_stress(F_y, _F_r)
        M_rf = _limiting_moment(F_Lf, S_xc)
        M_flb = noncompact_moment(lambda_f, lambda_pf, lambda_rf, M_pc, M_rf)
    else:
        M_flb = slender_flange_moment(lambda_f, S_xc, E, k_c)
    a_w, h_o, r_t, c = _radius(s, f, h_c)
    j = torsion_ratio(c, s.J, S_xc, h_o, rho_yc)
    L_p = plastic_length(r_t, F_y, E)
    L_r = inelastic_length(r_t, j, F_L, E)
    M_r = _limiting_moment(F_L, S_xc)
    M_ltb = _ranges(L_b, L_p, L_r, M_pc, M_r, C_b, inelastic_moment, elastic_moment, (L_b, r_t, j, S_xc, C_b, E))
    if not _yields_first(S_xt, S_xc):
        M_n = flexure.least_moment(M_pc, M_flb, M_ltb)
        return M_n
    heading(_("Yielding of the tension flange"))
    M_nc = flexure.least_moment(M_pc, M_flb, M_ltb)
    M_xt = yield_moment(F_y, S_xt)  # Moment at which the tension flange yields
    M_pt = plastic_moment(s.Z_x, S_xt, F_y)
    M_nt = tension_flange_moment(lambda_w, lambda_pw, lambda_rw, M_pt, M_xt)
    M_n = flexure.least_moment(M_nc, M_nt)
    return M_n


_by_f4, _by_f5 = _stout_web.citing(CIRSOC_2018, "F.4"), _slender_web.citing(CIRSOC_2018, "F.5")


@calculation
def moment(s: Section, side: Compressed, F_y: Stress, L_b: Length, C_b: float, a_stiff: Length | None = None) -> Moment:
    """The nominal moment that compresses the flange on that ``side``."""
    f = geometry.flanges(s, side)
    heading(_("Bending with the top flange compressed") if side == "top" else _("With the bottom flange compressed"))
    if s.b_f2 is None:
        _share, _S_xc, _S_xt, _h_c = 0.5, s.S_x, s.S_x, s.h
    else:
        rho_yc = flange_share(f.b_fc, f.t_fc, s.I_y)
        S_xc, S_xt = geometry.flange_moduli(s.I_x, s.d, f.y_c)
        h_c = geometry.compressed_depth(f.y_c, f.t_fc)
        _share, _S_xc, _S_xt, _h_c = rho_yc, S_xc, S_xt, h_c
    lambda_w = flexure.web_slenderness(_h_c, s.t_w)
    lambda_rw = flexure.noncompact_web_limit(F_y)
    if not flexure.exceeds(lambda_w, lambda_rw):
        return _by_f4(s, f, _h_c, lambda_w, lambda_rw, _share, _S_xc, _S_xt, F_y, L_b, C_b)
    _web_holds_flange(s, F_y, a_stiff)
    return _by_f5(s, f, _h_c, lambda_w, _S_xc, _S_xt, F_y, L_b, C_b)
