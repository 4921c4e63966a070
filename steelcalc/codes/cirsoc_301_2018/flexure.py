"""F.1 to F.3 and F.6: I shapes and channels with a compact web, and either of them about its weak axis.

The lateral buckling of F.2 is the draft's, not AISC 360's. A star marks an equation in the form of the code's Annex 1.
"""

from steelcalc.calc import calculation, formula, heading, sqrt
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, G
from steelcalc.codes.cirsoc_301_el import flexure_lateral as draft_lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as draft_local
from steelcalc.codes.common import flexure, flexure_lateral, flexure_local
from steelcalc.codes.common.members import shared
from steelcalc.i18n import N_, _
from steelcalc.sections.section import Section
from steelcalc.units import Length, Modulus, Moment, MPa, Stress

TABLE = N_("Table B.4.1b")
F_R_ROLLED, F_R_WELDED = 69 * MPa, 114 * MPa

bending_strength = flexure.bending_strength.citing(CIRSOC_2018, "F.1")
moment_gradient = flexure_lateral.moment_gradient.citing(CIRSOC_2018, "F.1.1")
plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.2.1")
limiting_stress = flexure_local.limiting_stress.citing(CIRSOC_2018, "F.2.2")
limiting_moment = flexure_local.limiting_moment.citing(CIRSOC_2018, "F.2.7")
torsion_factor = flexure_lateral.torsion_factor.citing(CIRSOC_2018, "F.2.4c")
warping_factor = flexure_lateral.warping_factor.citing(CIRSOC_2018, "F.2.4d")
plastic_length = draft_lateral.plastic_length.citing(CIRSOC_2018, "F.2.5a*")
top_plastic_length = draft_lateral.top_plastic_length.citing(CIRSOC_2018, "F.2.5b*")
inelastic_length = flexure_lateral.inelastic_length.citing(CIRSOC_2018, "F.2.6a")
top_inelastic_length = draft_lateral.top_inelastic_length.citing(CIRSOC_2018, "F.2.6b")
inelastic_moment = flexure_lateral.inelastic_moment.citing(CIRSOC_2018, "F.2.2")
elastic_moment = flexure_lateral.elastic_moment.citing(CIRSOC_2018, "F.2.4a")
top_elastic_moment = draft_lateral.top_elastic_moment.citing(CIRSOC_2018, "F.2.4b")

flange_slenderness = flexure_local.flange_slenderness.citing(CIRSOC_2018, TABLE)
web_slenderness = flexure_local.web_slenderness.citing(CIRSOC_2018, TABLE)
flange_restraint = flexure_local.flange_restraint.citing(CIRSOC_2018, TABLE)
compact_flange_limit = draft_local.compact_flange_limit.citing(CIRSOC_2018, TABLE)
welded_flange_limit = draft_local.welded_flange_limit.citing(CIRSOC_2018, TABLE)
compact_web_limit = draft_local.compact_web_limit.citing(CIRSOC_2018, TABLE)
noncompact_web_limit = draft_local.noncompact_web_limit.citing(CIRSOC_2018, TABLE)
exceeds = shared.exceeds.citing(CIRSOC_2018, TABLE)
compact_moment = flexure_local.compact_moment.citing(CIRSOC_2018, "F.2.1")
noncompact_moment = flexure_local.noncompact_moment.citing(CIRSOC_2018, "F.3.1")
slender_rolled_moment = draft_local.slender_rolled_moment.citing(CIRSOC_2018, "F.3.2a")
slender_welded_moment = draft_local.slender_welded_moment.citing(CIRSOC_2018, "F.3.2b")

_weak_plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.6.1")
_weak_noncompact_moment = flexure_local.noncompact_moment.citing(CIRSOC_2018, "F.6.2")
_weak_slender_moment = draft_local.slender_rolled_moment.citing(CIRSOC_2018, "F.6.3")


def is_welded(s: Section) -> bool:
    return s.shape == "welded-I"


def residual_stress(s: Section) -> Stress:
    return F_R_WELDED if is_welded(s) else F_R_ROLLED


@formula(CIRSOC_2018, TABLE)
def channel_flange_slenderness(b_f: Length, t_f: Length) -> float:
    """Slenderness of the flange."""
    lambda_f = b_f / t_f
    return lambda_f


@formula(CIRSOC_2018, TABLE)
def rolled_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a non-compact flange.

    The table takes F_L as 0.7 F_y, where the moments of F.2 and F.3 take F_y less the residual stress.
    """
    lambda_r_f = 370 / sqrt(0.7 * F_y / MPa)
    return lambda_r_f


@formula(CIRSOC_2018, TABLE)
def weak_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a non-compact flange."""
    lambda_r_f = 447 / sqrt(F_y / MPa)
    return lambda_r_f


@formula
def seventy_percent_moment(F_y: Stress, S: Modulus) -> Moment:
    """Moment at which buckling stops being elastic."""
    M_r = 0.7 * F_y * S
    return M_r


@formula
def least_moment(M_1: Moment, M_2: Moment, M_3: Moment | None = None) -> Moment:
    """Nominal moment: the least of the limit states."""
    if M_3 is None:
        M_n = min(M_1, M_2)
    else:
        M_n = min(M_1, M_2, M_3)
    return M_n


@calculation
def flange_ratio(s: Section, b_f: Length, t_f: Length) -> float:
    lambda_f = channel_flange_slenderness(b_f, t_f) if s.shape == "channel" else flange_slenderness(b_f, t_f)
    return lambda_f


@calculation
def flange_buckling(s: Section, lambda_w: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress) -> Moment:
    lambda_f = flange_ratio(s, s.b_f, s.t_f)
    lambda_pf = compact_flange_limit(F_y)
    if lambda_f <= lambda_pf:
        M_flb = compact_moment(M_p)
        return M_flb
    if is_welded(s):
        k_c = flange_restraint(lambda_w)
        lambda_rf = welded_flange_limit(F_L, k_c)
    else:
        lambda_rf = rolled_flange_limit(F_y)
    if lambda_f <= lambda_rf:
        M_flb = noncompact_moment(lambda_f, lambda_pf, lambda_rf, M_p, M_r)
    elif is_welded(s):
        M_flb = slender_welded_moment(lambda_f, s.S_x, E, k_c)
    else:
        M_flb = slender_rolled_moment(lambda_f, s.S_x, E)
    return M_flb


@calculation
def _lateral_buckling(
    s: Section, L_b: Length, C_b: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress, top_loaded: bool
) -> Moment:
    """Under a load on the top flange, a thin section's L_r can be below its L_p: it then has no inelastic range."""
    L_p = top_plastic_length(s.r_y, F_y) if top_loaded else plastic_length(s.r_y, F_y)
    if L_b <= L_p:
        M_ltb = M_p  # Nominal moment for lateral-torsional buckling
        return M_ltb
    X_1 = torsion_factor(s.S_x, E, G, s.J, s.A)
    if top_loaded:
        L_r = top_inelastic_length(s.r_y, X_1, F_L)
    else:
        X_2 = warping_factor(s.C_w, s.I_y, s.S_x, G, s.J)
        L_r = inelastic_length(s.r_y, X_1, X_2, F_L)
    if L_b <= L_r:
        M_ltb = inelastic_moment(L_b, L_p, L_r, M_p, M_r, C_b)
    elif top_loaded:
        M_ltb = top_elastic_moment(L_b, s.r_y, s.S_x, X_1, C_b)
    else:
        M_ltb = elastic_moment(L_b, s.r_y, s.S_x, X_1, X_2, C_b)
    return M_ltb


lateral_buckling = _lateral_buckling.citing(CIRSOC_2018, "F.2.2")
_least = least_moment.citing(CIRSOC_2018, "F.2, F.3")


@calculation
def compact_web_moment(s: Section, lambda_w: float, F_y: Stress, L_b: Length, C_b: float, top_loaded: bool) -> Moment:
    M_p = plastic_moment(s.Z_x, s.S_x, F_y)
    F_L = limiting_stress(F_y, residual_stress(s))
    M_r = limiting_moment(F_L, s.S_x)
    M_flb = flange_buckling(s, lambda_w, M_p, M_r, F_y, F_L)
    heading(_("Lateral-torsional buckling"))
    M_ltb = lateral_buckling(s, L_b, C_b, M_p, M_r, F_y, F_L, top_loaded)
    M_n = _least(M_flb, M_ltb)
    return M_n


@calculation
def _weak_axis_moment(s: Section, F_y: Stress) -> Moment:
    """Of unequal flanges, the more slender one is taken for both."""
    M_py = _weak_plastic_moment(s.Z_y, s.S_y, F_y)
    _other = s.b_f2 is not None and bool(s.b_f2 / s.t_f2 > s.b_f / s.t_f)
    lambda_f = flange_ratio(s, *((s.b_f2, s.t_f2) if _other else (s.b_f, s.t_f)))
    lambda_pf = compact_flange_limit(F_y)
    if lambda_f <= lambda_pf:
        M_ny = M_py  # The flanges are compact
        return M_ny
    lambda_rf_y = weak_flange_limit(F_y)
    if lambda_f <= lambda_rf_y:
        M_ry = seventy_percent_moment(F_y, s.S_y)
        M_ny = _weak_noncompact_moment(lambda_f, lambda_pf, lambda_rf_y, M_py, M_ry)
    else:
        M_ny = _weak_slender_moment(lambda_f, s.S_y, E)
    return M_ny


weak_axis_moment = _weak_axis_moment.citing(CIRSOC_2018, "F.6.2")
