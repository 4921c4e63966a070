"""K.1: a force on a flange, spread over a length ``N``, where the web has no bearing stiffener."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.units import Force, Length, Moment, MPa, Stress


@formula(CIRSOC, "K.1.2")
def flange_bending(t_f: Length, F_y: Stress) -> tuple[Force, Force]:
    """Local bending of a flange that is pulled."""
    R_n = 6.25 * t_f**2 * F_y
    R_d = 0.9 * R_n
    return R_n, R_d


@formula(CIRSOC, "K.1.3")
def toe_distance(t_f: Length, d_w: Length) -> Length:
    """From the face of the flange to the toe of its weld."""
    k = t_f + d_w
    return k


@formula(CIRSOC, "K.1-2")
def interior_yielding(k: Length, N: Length, t_w: Length, F_y: Stress) -> Force:
    """Design strength for local yielding of the web, away from the end."""
    R_d = (5 * k + N) * F_y * t_w
    return R_d


@formula(CIRSOC, "K.1-3")
def end_yielding(k: Length, N: Length, t_w: Length, F_y: Stress) -> Force:
    """Design strength for local yielding of the web, at the end.

    Why: The force spreads through the flange and its weld at 2.5 to 1 before it reaches the web. At the end of a girder
    it can spread only one way.
    """
    R_d = (2.5 * k + N) * F_y * t_w
    return R_d


@formula(CIRSOC, "K.1-4")
def interior_crippling(N_over_d: float, t_w: Length, t_f: Length, F_y: Stress) -> Force:
    """Nominal strength for crippling of the web, away from the end."""
    R_n = 358 * t_w**2 * (1 + 3 * N_over_d * (t_w / t_f) ** 1.5) * sqrt(F_y * MPa * t_f / t_w)
    return R_n


@formula(CIRSOC, "K.1-5")
def end_crippling(N_over_d: float, t_w: Length, t_f: Length, F_y: Stress) -> Force:
    """Nominal strength for crippling of the web, at the end."""
    if N_over_d <= 0.2:
        R_n = 179 * t_w**2 * (1 + 3 * N_over_d * (t_w / t_f) ** 1.5) * sqrt(F_y * MPa * t_f / t_w)
    else:
        R_n = 179 * t_w**2 * (1 + (4 * N_over_d - 0.2) * (t_w / t_f) ** 1.5) * sqrt(F_y * MPa * t_f / t_w)
    return R_n


@formula(CIRSOC, "K.1.4")
def crippling_strength(R_n: Force) -> Force:
    """Design strength for crippling of the web."""
    R_d = 0.75 * R_n
    return R_d


@formula(CIRSOC, "K.1.5")
def sidesway_parameter(lambda_w: float, L: Length, b_f: Length) -> float:
    """Slenderness of the web over that of the tension flange."""
    rho = lambda_w / (L / b_f)
    return rho


@formula(CIRSOC, "K.1.5")
def can_sway(rho: float) -> bool:
    """Sidesway buckling of the web is checked only up to 1.7."""
    return rho <= 1.7


@formula(CIRSOC, "K.1-7")
def sidesway_buckling(rho: float, h: Length, t_w: Length, t_f: Length, M_u: Moment, M_y: Moment) -> Force:
    """Design strength for sidesway buckling of the web, with the loaded flange free to rotate.

    It halves at once when the moment reaches first yield.
    """
    if M_u < M_y:
        C_r = 6620000 * MPa
    else:
        C_r = 3310000 * MPa
    R_d = 0.85 * C_r * t_w**3 * t_f / h**2 * 0.4 * rho**3
    return R_d
