"""3.7: webs and flanges under concentrated forces. ``x`` is the force's distance from the end of the member."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress, ksc


@formula(NTC_BC, "3.7.2 (3.88)")
def flange_bending(t_p: Length, F_y: Stress, x: Length) -> Force:
    """Design strength against local bending of the flange."""
    if x >= 10 * t_p:
        R_N = 6.25 * t_p**2 * F_y
    else:
        R_N = 0.5 * 6.25 * t_p**2 * F_y
    R = 0.9 * R_N
    return R


@formula(NTC_BC, "3.7.3 (3.89, 3.90)")
def web_yielding(k: Length, N: Length, t_a: Length, d: Length, F_y: Stress, x: Length) -> Force:
    """Design strength against local yielding of the web.

    Why: The force spreads through the flange and its fillet at a slope of 2.5 to 1: both ways inside the span, and one
    way at an end.
    """
    if x >= d:
        R_N = (5 * k + N) * F_y * t_a
    else:
        R_N = (2.5 * k + N) * F_y * t_a
    R = 1.0 * R_N
    return R


@formula(NTC_BC, "3.7.4 (3.91–3.93)")
def web_crippling(N: Length, t_a: Length, t_p: Length, d: Length, F_y: Stress, x: Length) -> Force:
    """Design strength against crippling of the web."""
    R_0 = t_a**2 * sqrt(E * F_y * t_p / t_a)
    if x >= d / 2:
        R_N = 0.80 * (1 + 3 * (N / d) * (t_a / t_p) ** 1.5) * R_0
    elif N / d <= 0.2:
        R_N = 0.40 * (1 + 3 * (N / d) * (t_a / t_p) ** 1.5) * R_0
    else:
        R_N = 0.40 * (1 + (4 * N / d - 0.2) * (t_a / t_p) ** 1.5) * R_0
    R = 0.75 * R_N
    return R


@formula(NTC_BC, "3.7.5")
def sidesway_ratio(d_c: Length, t_a: Length, L: Length, b: Length) -> float:
    """Slenderness of the web over that of the flange."""
    psi = d_c / t_a / (L / b)
    return psi


def sidesway_applies(psi: float, rotation_restrained: bool) -> bool:
    """Whether 3.7.5 needs checking at this ``sidesway_ratio``."""
    return psi <= (2.3 if rotation_restrained else 1.7)


@formula(NTC_BC, "3.7.5 (3.94, 3.95)")
def sidesway_buckling(
    psi: float, d_c: Length, t_a: Length, t_p: Length, rotation_restrained: bool, yielded: bool
) -> Force:
    """Design strength against sidesway buckling of the web.

    ``yielded``: the factored moment under the force reaches M_y.
    """
    in_scope(sidesway_applies(psi, rotation_restrained), _("this limit state does not arise in such a beam."))
    C_r = 33_750_000 * ksc if yielded else 67_500_000 * ksc
    if rotation_restrained:
        R_N = C_r * t_a**3 * t_p / d_c**2 * (1 + 0.4 * psi**3)
    else:
        R_N = C_r * t_a**3 * t_p / d_c**2 * 0.4 * psi**3
    R = 0.85 * R_N
    return R


@formula(NTC_BC, "3.7.6 (3.96)")
def web_buckling(t_a: Length, d_c: Length, d: Length, F_y: Stress, x: Length) -> Force:
    """Design strength of a web squeezed from both flanges."""
    if x >= d / 2:
        R_N = 24 * t_a**3 * sqrt(E * F_y) / d_c
    else:
        R_N = 0.5 * 24 * t_a**3 * sqrt(E * F_y) / d_c
    R = 0.9 * R_N
    return R


@formula(NTC_BC, "3.7.7 (3.97, 3.98)")
def panel_shear(d_c: Length, t_a: Length, F_y: Stress, P_u: Force, P_y: Force) -> Force:
    """Design shear of a panel zone whose deformation the analysis ignores."""
    in_scope(P_u <= P_y, _("the column's force exceeds its squash load."))
    if P_u <= 0.4 * P_y:
        R_V = 0.60 * F_y * d_c * t_a
    else:
        R_V = 0.60 * F_y * d_c * t_a * (1.4 - P_u / P_y)
    R = 0.9 * R_V
    return R


@formula(NTC_BC, "3.7.7 (3.99, 3.100)")
def plastic_panel_shear(
    d_c: Length, t_ac: Length, b_pc: Length, t_pc: Length, d_v: Length, F_y: Stress, P_u: Force, P_y: Force
) -> Force:
    """Design shear of a panel zone whose plastic deformation the analysis includes."""
    in_scope(P_u <= P_y, _("the column's force exceeds its squash load."))
    R_0 = 0.60 * F_y * d_c * t_ac * (1 + 3 * b_pc * t_pc**2 / (d_v * d_c * t_ac))
    R_V = R_0 if P_u <= 0.75 * P_y else R_0 * (1.9 - 1.2 * P_u / P_y)
    R = 0.9 * R_V
    return R
