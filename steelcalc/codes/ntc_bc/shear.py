"""3.3.3 and 3.3.4: shear, alone and with bending."""

from steelcalc.calc import formula, in_scope, note, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Moment, Stress, ksc


@formula(NTC_BC, "3.3.3")
def web_area(d: Length, t: Length, n_w: int = 1) -> Area:
    """Area of the web, over the whole depth."""
    if n_w in (1,):
        A_a = d * t
    else:
        A_a = n_w * d * t
    return A_a


@formula(NTC_BC, "3.3.3")
def unstiffened_coefficient(h_over_t: float) -> float:
    """Buckling coefficient of a web with no stiffeners."""
    in_scope(h_over_t <= 260, _("h/t may not exceed 260 in a web with no stiffeners."))
    k = 5.0
    return k


@formula(NTC_BC, "3.3.3")
def longest_panel(h_over_t: float) -> float:
    """Greatest a/h at which stiffeners count."""
    alpha_max = min(3, (260 / h_over_t) ** 2)
    return alpha_max


@formula(NTC_BC, "3.3.3 (3.45)")
def buckling_coefficient(a_over_h: float, alpha_max: float) -> float:
    """Buckling coefficient of the web."""
    k = 5 + 5 / a_over_h**2 if a_over_h <= alpha_max else 5.0
    return k


@formula(NTC_BC, "4.5.4")
def web_limit(F_y: Stress) -> float:
    """Greatest h/t of a web with no close stiffeners."""
    lambda_max = 0.48 * E / sqrt(F_y * (F_y + 1150 * ksc))
    return lambda_max


@formula(NTC_BC, "4.5.4")
def greatest_web_slenderness(a_over_h: float, F_y: Stress) -> float:
    """Greatest h/t of a stiffened web."""
    lambda_0 = web_limit(F_y)
    if a_over_h <= 1.5:
        lambda_max = max(11.7 * sqrt(E / F_y), lambda_0)
    else:
        lambda_max = lambda_0
    return lambda_max


@formula(NTC_BC, "3.3.3 (3.39–3.41, 3.43)")
def nominal_shear(h_over_t: float, k: float, F_y: Stress, A_a: Area) -> Force:
    """Nominal shear at which the web yields or starts to buckle."""
    if h_over_t <= 0.98 * sqrt(E * k / F_y):
        V_N = 0.66 * F_y * A_a
    elif h_over_t <= 1.40 * sqrt(E * k / F_y):
        V_N = 0.65 * sqrt(E * F_y * k) / h_over_t * A_a
    else:
        V_N = 0.905 * E * k / h_over_t**2 * A_a
    return V_N


@formula(NTC_BC, "3.3.3 (3.42, 3.44)")
def tension_field_shear(
    V_N_0: Force, h_over_t: float, k: float, a_over_h: float, alpha_max: float, F_y: Stress, A_a: Area
) -> Force:
    """Nominal shear with the tension field that forms after buckling.

    For an inner panel of a single web. ``V_N_0`` is ``nominal_shear``, which stands where no field may be counted
    and where the rounded constants would make the field a loss.

    Why: A buckled web can still pull along its diagonal. With the stiffeners as posts and the flanges as chords, it
    works as a truss.
    """
    if a_over_h <= alpha_max and h_over_t > 1.12 * sqrt(E * k / F_y):
        delta = sqrt(1 + a_over_h**2)
        V_N = max(V_N_0 * (1 - 0.870 / delta) + 0.50 * F_y * A_a / delta, V_N_0)
    else:
        V_N = V_N_0
    return V_N


@formula(NTC_BC, "3.3.3 (3.38)")
def design_shear(V_N: Force) -> Force:
    """Design strength in shear."""
    V_R = 0.9 * V_N
    return V_R


@formula(NTC_BC, "3.3.3 (3.46)")
def plastic_design_shear(A_a: Area, F_y: Stress) -> Force:
    """Design strength in shear, in a structure designed plastically."""
    V_R = 0.55 * 0.9 * A_a * F_y
    return V_R


@formula(NTC_BC, "3.3.3.1 (3.48)")
def tube_shear(A: Area, F_y: Stress) -> Force:
    """Nominal shear of a round tube."""
    V_N = 0.3 * A * F_y
    note(_("This is shear yielding. Our copy of the code has no limit for the shear buckling of a long, thin tube."))
    return V_N


@formula(NTC_BC, "3.3.4 (3.49)")
def unstiffened_interaction(M_D: Moment, M_R: Moment, V_D: Force, V_R: Force) -> float:
    """Bending and shear at one section of an unstiffened web."""
    eta_MV = abs(M_D) / M_R + (V_D / V_R) ** 2
    return eta_MV


@formula(NTC_BC, "3.3.4 (3.50)")
def tension_field_interaction(M_D: Moment, M_R: Moment, V_D: Force, V_R: Force) -> float:
    """Bending and shear in a web that relies on its tension field.

    With M_D <= M_R and V_D <= V_R, it can exceed 1 only where the clause asks for it.
    """
    eta_MV = 0.727 * abs(M_D) / M_R + 0.455 * abs(V_D) / V_R
    return eta_MV


@formula(NTC_BC, "3.3.4 (3.50)")
def tension_field_moment_share(V_D: Force, V_R: Force) -> float:
    """Share of M_R that may act with this shear: the equation solved for the moment."""
    m_max = min((1 - 0.455 * abs(V_D) / V_R) / 0.727, 1)
    return m_max
