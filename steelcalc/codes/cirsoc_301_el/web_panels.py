"""A-F.2, A-G.3 and A-G.5: shear in a web panel between stiffeners ``a`` apart, with and without a tension field.

Stiffeners count only up to a greatest spacing. There the strength jumps down, because k_v falls to 5 and the tension
field is lost at once.
"""

from steelcalc.calc import assume, calculation, formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018, shear
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Moment, MPa, Stress

interaction_limit = 1.375
shear_strength = shear.shear_strength.citing(CIRSOC, "A-G.3")


@formula(CIRSOC, "A-G.3")
def widest_panel(h: Length, lambda_w: float) -> Length:
    """Greatest spacing at which stiffeners count."""
    a_lim = h * min(3, (260 / lambda_w) ** 2)
    return a_lim


@formula(CIRSOC, "A-G.3-4")
def buckling_coefficient(a: Length, h: Length, a_lim: Length) -> float:
    """Shear buckling coefficient of the panel."""
    if a <= a_lim:
        k_v = 5 + 5 / (a / h) ** 2
    else:
        k_v = 5.0
    return k_v


@formula(CIRSOC, "A-G.3")
def buckling_ratio(lambda_w: float, k_v: float, F_y: Stress) -> float:
    """Shear buckling stress over the shear yield stress.

    The constants are rounded, so it steps up by 0.13 % where the elastic range starts.
    """
    if lambda_w <= 492 * sqrt(k_v * MPa / F_y):
        C_v = 1.0
    elif lambda_w <= 613 * sqrt(k_v * MPa / F_y):
        C_v = 492 * sqrt(k_v * MPa / F_y) / lambda_w
    else:
        C_v = 302000 * MPa * k_v / (lambda_w**2 * F_y)
    return C_v


@formula(CIRSOC, "A-G.3-3")
def buckling_shear(A_w: Area, F_y: Stress, C_v: float) -> Force:
    """Nominal shear strength with no tension field."""
    V_n = 0.6 * A_w * F_y * C_v
    return V_n


@formula(CIRSOC, "A-G.3-2")
def tension_field_shear(A_w: Area, F_y: Stress, C_v: float, a: Length, h: Length) -> Force:
    """Nominal shear strength with the tension field.

    Why: The first term is the shear that buckles the web. The second is what a diagonal band of tension adds
    afterwards, and it is greater the steeper the diagonal.
    """
    V_n = 0.6 * A_w * F_y * (C_v + (1 - C_v) / (1.15 * sqrt(1 + (a / h) ** 2)))
    return V_n


@formula(CIRSOC_2018, "G.3.1")
def flanges_anchor_field(h: Length, A_w: Area, b_f: Length, t_f: Length) -> bool:
    """Are the flanges large enough to anchor a tension field?

    They are equal, and of the web's steel.
    """
    _enough = A_w / (b_f * t_f) <= 2.5 and h / b_f <= 6
    return _enough


def _anchored(h: Length, A_w: Area, flange: tuple[Length, Length] | None) -> bool:
    if flange is None:
        assume(_("The flanges are large enough to anchor a tension field."), cite=(CIRSOC_2018, "G.3.1"))
    return flange is None or flanges_anchor_field(h, A_w, *flange)


@calculation
def panel_strength(
    a: Length, h: Length, a_lim: Length, lambda_w: float, A_w: Area, F_y: Stress, interior: bool = True,
    flange: tuple[Length, Length] | None = None,
) -> tuple[float, Force]:  # fmt: skip
    """C_v and the design shear. An end panel has no neighbour to anchor a tension field. ``flange`` is b_f and t_f."""
    k_v = buckling_coefficient(a, h, a_lim)
    C_v = buckling_ratio(lambda_w, k_v, F_y)
    if interior and a <= a_lim and _anchored(h, A_w, flange):
        V_n = tension_field_shear(A_w, F_y, C_v, a, h)
    else:
        V_n = buckling_shear(A_w, F_y, C_v)
    V_d = shear_strength(V_n)
    return C_v, V_d


@formula(CIRSOC, "A-G.5-1")
def interaction(M_u: Moment, M_d: Moment, V_u: Force, V_d: Force) -> float:
    """Interaction of moment and shear in a panel with a tension field."""
    ratio_MV = M_u / M_d + 0.625 * V_u / V_d
    return ratio_MV


@formula(CIRSOC, "A-F.2.2")
def ratio_required(V_n: Force, A_w: Area, F_y: Stress) -> float:
    """Share of the shear yield force that is needed."""
    C_v_req = V_n / (0.6 * F_y * A_w)
    return C_v_req


@formula(CIRSOC, "A-F.2.2")
def coefficient_required(V_n: Force, C_v: float, lambda_w: float, A_w: Area, F_y: Stress) -> float:
    """Shear buckling coefficient needed, with no tension field."""
    if C_v <= 492 / 613:
        k_v_req = V_n * lambda_w**2 / (182000 * MPa * A_w)
    else:
        k_v_req = F_y / MPa * (C_v * lambda_w / 492) ** 2
    return k_v_req


@formula(CIRSOC, "A-F.2.2")
def spacing_for(k_v: float, h: Length, a_lim: Length) -> Length:
    """Greatest spacing of the stiffeners that gives this coefficient."""
    if k_v > 5:
        a_max = min(h * sqrt(5 / (k_v - 5)), a_lim)
    else:
        a_max = a_lim
    return a_max
