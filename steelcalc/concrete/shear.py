"""2.1.5: shear in beams and slabs."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.ntc_concrete import NTC_CONCRETE
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, cm, ksc


@formula(NTC_CONCRETE, "2.1.5")
def reference_shear(b: Length, d: Length, f_c_star: Stress, F_R: float) -> Force:
    """Shear by which the section's limits are measured."""
    V_star = F_R * b * d * sqrt(f_c_star / ksc) * ksc
    return V_star


@formula(NTC_CONCRETE, "2.1.5a")
def slab_shear(V_star: Force) -> Force:
    """Shear that the concrete of a slab carries."""
    V_CR = 0.5 * V_star
    return V_CR


@formula(NTC_CONCRETE, "2.1.5a")
def beam_shear(p: float, V_star: Force, L: Length, h: Length) -> Force:
    """Shear that the concrete of a beam carries."""
    in_scope(L / h >= 5, _("these expressions need a span of at least five times the depth."))
    if p < 0.01:
        V_CR0 = (0.2 + 30 * p) * V_star
    else:
        V_CR0 = 0.5 * V_star
    return V_CR0


@formula(NTC_CONCRETE, "2.1.5a")
def size_reduction(V_CR0: Force, h: Length, b: Length) -> Force:
    """Concrete shear, less 30 % if the beam is deep and 30 % if it is narrow."""
    if h > 70 * cm:
        k_h = 0.3
    else:
        k_h = 0.0
    if h / b > 6:
        k_b = 0.3
    else:
        k_b = 0.0
    V_CR = (1 - k_h - k_b) * V_CR0
    return V_CR


@formula(NTC_CONCRETE, "5.2.4")
def ductile_shear(V_CR: Force, V_seis: Force, V_u: Force) -> Force:
    """Concrete shear that counts in a ductile frame."""
    if V_seis >= 0.5 * V_u:
        V_c = 0 * V_CR
    else:
        V_c = V_CR
    return V_c


@formula(NTC_CONCRETE, "2.1.5b")
def widest_spacing(A_v: Area, f_y: Stress, b: Length, F_R: float) -> Length:
    """Spacing that gives the least stirrups allowed."""
    s_cap = F_R * A_v * f_y / (3.5 * ksc * b)
    return s_cap


@formula(NTC_CONCRETE, "2.1.5b")
def shear_limits(V_star: Force) -> tuple[Force, Force]:
    """Shear that halves the spacing limit, and the most that the section may carry."""
    V_lim = 1.5 * V_star
    V_max = 2 * V_star
    return V_lim, V_max


@formula(NTC_CONCRETE, "2.1.5b")
def stirrup_spacing(
    V_u: Force, V_CR: Force, V_lim: Force, A_v: Area, f_y: Stress, d: Length, s_cap: Length, F_R: float
) -> Length:
    """Spacing of the stirrups.

    Why: A crack at 45° crosses d/s stirrups, which carry what the concrete cannot. The limits make sure that every
    crack meets one.
    """
    if V_u <= V_CR:
        s = min(s_cap, d / 2)
    elif V_u <= V_lim:
        s = min(F_R * A_v * f_y * d / (V_u - V_CR), s_cap, d / 2)
    else:
        s = min(F_R * A_v * f_y * d / (V_u - V_CR), s_cap, d / 4)
    return s
