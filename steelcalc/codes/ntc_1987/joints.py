"""Rigid beam-to-column joints in ductile frames. Articles and equations are numbered as the 1999 course cites them."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.ntc_1987 import NTC_1987
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress, ksc

PANEL_SLENDERNESS = 90


@formula(NTC_1987, "8.5b")
def lightly_loaded(ratio_fa: float) -> bool:
    """Is the axial load light enough to waive the strong-column rule?"""
    _light = ratio_fa < 0.4
    return _light


@formula(NTC_1987, "8.2b")
def flanges_suffice(ratio_Z: float) -> bool:
    """Can the flanges alone pass the beam's moment?"""
    _enough = ratio_Z > 0.7
    return _enough


@formula(NTC_1987, "eq. 8.5")
def column_moments(Z_c: Modulus, F_yc: Stress, f_a: Stress) -> Moment:
    """Plastic moments of the columns above and below, less what their axial load takes."""
    sum_M_c = 2 * Z_c * max(F_yc - f_a, 0)
    return sum_M_c


@formula(NTC_1987, "eq. 8.5")
def beam_moments(Z_v: Modulus, F_yv: Stress) -> Moment:
    """Plastic moments of the beams on both sides."""
    sum_M_v = 2 * Z_v * F_yv
    return sum_M_v


@formula(NTC_1987, "8.4a")
def end_moments(F_C: float, M_s: Moment, M_g: Moment) -> tuple[Moment, Moment]:
    """Moments for the panel: the earthquake adds to gravity in one beam and opposes it in the other."""
    M_1 = F_C * (1.7 * M_s + M_g)
    M_2 = F_C * abs(1.7 * M_s - M_g)
    return M_1, M_2


@formula(NTC_1987, "8.4a")
def flange_force(M: Moment, d_v: Length) -> Force:
    """Force in a beam's flange."""
    F = M / (0.95 * d_v)
    return F


@formula(NTC_1987, "8.4a")
def greatest_flange_force(A_f: Area, F_yv: Stress) -> Force:
    """Most that a flange can deliver, with strain hardening."""
    F_cap = 1.25 * A_f * F_yv
    return F_cap


@formula(NTC_1987, "eq. 8.4")
def panel_strength(
    F_yc: Stress, d_c: Length, t: Length, b_c: Length, t_fc: Length, d_v: Length
) -> tuple[Force, float, Force]:
    """Shear strength of the panel: its web, and what the column's flanges add.

    Why: The web yields in shear at about 0.55 F_y. The column's flanges frame it, and must bend before it can distort
    further.
    """
    V_0 = 0.55 * F_yc * d_c * t
    k_f = 3 * b_c * t_fc**2 / (d_v * d_c * t)
    V_R = V_0 * (1 + k_f)
    return V_0, k_f, V_R


@formula(NTC_1987, "8.4b")
def panel_slenderness(d_v: Length, d_c: Length, t: Length) -> float:
    """Slenderness of the panel."""
    lambda_panel = (d_v + d_c) / t
    return lambda_panel


@formula(NTC_1987, "8.3b")
def stiffener_force(M_p: Moment, d_v: Length, F_cap: Force) -> tuple[Force, Force]:
    """Force of a flange on the column, once the beam has hinged."""
    P_pv_M = 1.25 * M_p / d_v
    P_pv = min(P_pv_M, F_cap)
    return P_pv_M, P_pv


@formula(NTC_1987, "eq. 8.1")
def web_yielding(F_yc: Stress, t: Length, t_fv: Length, k: Length) -> Force:
    """Force that yields the column's web opposite a flange."""
    R_wy = F_yc * t * (t_fv + 5 * k)
    return R_wy


@formula(NTC_1987, "eq. 8.1")
def stiffener_area(P_pv: Force, R_wy: Force, F_yst: Stress) -> Area:
    """Area of a pair of stiffeners. If it is negative, the web needs none."""
    A_st = (P_pv - R_wy) / F_yst
    return A_st


@formula(NTC_1987, "eq. 8.2")
def greatest_web_depth(F_R: float, t: Length, F_yc: Stress, P_pv: Force) -> Length:
    """Deepest web that does not buckle opposite the compression flange."""
    h_c_max = 34400 * ksc * F_R * t**3 * sqrt(F_yc / ksc) / P_pv
    return h_c_max


@formula(NTC_1987, "eq. 8.3")
def least_flange_thickness(P_pv: Force, F_R: float, F_yc: Stress) -> Length:
    """Thinnest column flange that does not bend too much opposite the tension flange."""
    t_fc_req = 0.4 * sqrt(P_pv / (F_R * F_yc))
    return t_fc_req
