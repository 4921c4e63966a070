"""A-G.1 and A-G.2: the bending strength of a girder with a slender web, of one steel and with equal flanges.

Appendix F and Appendix G use different buckling models, so the strength jumps where a web turns slender.
"""

from steelcalc.calc import calculation, formula, in_scope, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.cirsoc_301_el.flexure_local import compact_flange_limit, flange_restraint
from steelcalc.i18n import _
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, MPa, Stress


@formula(CIRSOC, "A-G.1")
def is_slender(lambda_w: float, lambda_r: float) -> bool:
    """Appendix G applies to a slender web, and Appendix F to any other."""
    return lambda_w > lambda_r


@formula(CIRSOC, "A-G.1")
def greatest_web_slenderness(a: Length, h: Length, F_y: Stress) -> float:
    """Greatest slenderness of the web.

    ``a`` is the longest panel, which is the span where there are no stiffeners.
    """
    if a / h <= 1.5:
        lambda_max = 5250 / sqrt(F_y / MPa)
    else:
        lambda_max = 96000 * MPa / sqrt(F_y * (F_y + 114 * MPa))
    return lambda_max


@formula(CIRSOC, "A-G.2")
def compression_tee(b_f: Length, t_f: Length, h: Length, t_w: Length) -> tuple[Area, Inertia, Length]:
    """The compression flange with a sixth of the web, as a column."""
    A_T = b_f * t_f + h * t_w / 6
    I_yT = (t_f * b_f**3 + h / 6 * t_w**3) / 12
    r_T = sqrt(I_yT / A_T)
    return A_T, I_yT, r_T


@formula(CIRSOC, "A-G.2-7")
def lateral_slenderness(L_b: Length, r_T: Length) -> float:
    """Lateral slenderness of the compression flange."""
    lambda_T = L_b / r_T
    return lambda_T


@formula(CIRSOC, "A-G.2-8, A-G.2-9")
def lateral_limits(F_y: Stress) -> tuple[float, float]:
    """Lateral slenderness at each end of the inelastic range."""
    lambda_p_T = 788 / sqrt(F_y / MPa)
    lambda_r_T = 1985 / sqrt(F_y / MPa)
    return lambda_p_T, lambda_r_T


@formula(CIRSOC, "A-G.2")
def lateral_stress(lambda_T: float, lambda_p: float, lambda_r: float, C_b: float, F_y: Stress) -> Stress:
    """Critical stress for lateral-torsional buckling."""
    if lambda_T <= lambda_p:
        F_cr_ltb = F_y
    elif lambda_T <= lambda_r:
        F_cr_ltb = min(C_b * F_y * (1 - 0.5 * (lambda_T - lambda_p) / (lambda_r - lambda_p)), F_y)
    else:
        F_cr_ltb = min(1970000 * MPa * C_b / lambda_T**2, F_y)
    return F_cr_ltb


@formula(CIRSOC, "A-G.2")
def local_stress(lambda_f: float, lambda_w: float, F_y: Stress, E: Stress) -> Stress:
    """Critical stress for local buckling of the flange.

    With E = 200 000 MPa it steps down by 1.3 % where the elastic range starts.
    """
    lambda_p_f = compact_flange_limit(F_y)
    if lambda_f <= lambda_p_f:
        F_cr_flb = F_y
        return F_cr_flb
    k_c = flange_restraint(lambda_w)
    lambda_r_f = 604 * sqrt(k_c * MPa / F_y)
    if lambda_f <= lambda_r_f:
        F_cr_flb = F_y * (1 - 0.5 * (lambda_f - lambda_p_f) / (lambda_r_f - lambda_p_f))
    else:
        F_cr_flb = 0.9 * E * k_c / lambda_f**2
    return F_cr_flb


@formula(CIRSOC, "A-G.2")
def flange_stress(F_cr_ltb: Stress, F_cr_flb: Stress) -> Stress:
    """Critical stress of the compression flange."""
    F_cr = min(F_cr_ltb, F_cr_flb)
    return F_cr


@formula(CIRSOC, "A-G.2-3")
def web_to_flange(h: Length, t_w: Length, b_f: Length, t_f: Length) -> float:
    """Area of the web over that of the compression flange."""
    a_r = h * t_w / (b_f * t_f)
    in_scope(a_r <= 10, _("the web may have at most 10 times the area of a flange, and has {got}."), got=a_r)
    return a_r


@formula(CIRSOC, "A-G.2-3")
def web_reduction(a_r: float, lambda_w: float, F_cr: Stress) -> float:
    """Reduction for the stress that the buckled web sheds to the flange.

    Why: The compressed part of a slender web bows out and stops taking its share. The flange takes it instead, and so
    reaches its limit under a smaller moment.
    """
    R_PG = min(1 - a_r / (1200 + 300 * a_r) * (lambda_w - 2550 / sqrt(F_cr / MPa)), 1)
    in_scope(R_PG > 0, _("a web of slenderness {got} is far beyond what this appendix covers."), got=lambda_w)
    return R_PG


@formula(CIRSOC, "A-G.2-2")
def girder_moment(R_PG: float, S_x: Modulus, F_cr: Stress) -> Moment:
    """Nominal moment of the girder."""
    M_n = R_PG * S_x * F_cr
    return M_n


@calculation
def critical_flange_stress(
    L_b: Length, C_b: float, lambda_f: float, lambda_w: float, b_f: Length, t_f: Length, h: Length, t_w: Length,
    F_y: Stress, E: Stress,
) -> Stress:  # fmt: skip
    """Every step from the plates to the critical stress of one unbraced length."""
    A_T, I_yT, r_T = compression_tee(b_f, t_f, h, t_w)
    lambda_T = lateral_slenderness(L_b, r_T)
    lambda_p_T, lambda_r_T = lateral_limits(F_y)
    F_cr_ltb = lateral_stress(lambda_T, lambda_p_T, lambda_r_T, C_b, F_y)
    F_cr_flb = local_stress(lambda_f, lambda_w, F_y, E)
    F_cr = flange_stress(F_cr_ltb, F_cr_flb)
    return F_cr
