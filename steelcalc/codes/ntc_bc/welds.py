"""5.2: welds. Where a table gives a size in both millimetres and inches, either one meets it."""

from steelcalc.calc import calculation, check, formula, require, sin, sqrt
from steelcalc.codes.common import welds as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Angle, Area, Force, Length, LineLoad, Stress, deg, inch, mm

weld_stress = common.weld_stress.citing(NTC_BC, "Table 5.5")
least_length = common.least_length.citing(NTC_BC, "5.2.6 c")
long_weld_factor = common.long_weld_factor.citing(NTC_BC, "5.2.6 (5.1)")


@formula(NTC_BC, "5.2.4 e")
def fillet_throat(a: Length, submerged_arc: bool = False) -> Length:
    """Effective throat of a fillet with equal legs."""
    if submerged_arc:
        t_e = a if a <= 10 * mm else a / sqrt(2) + 2.5 * mm
    else:
        t_e = a / sqrt(2)
    return t_e


@formula(NTC_BC, "5.2.6 c")
def effective_length(L: Length, a: Length, theta: Angle) -> Length:
    """Effective length of a fillet at the end of a member.

    Equation 5.1 is for fillets parallel to the force. It is applied wherever any of the force runs along them.
    """
    if theta < 90 * deg:
        L_over_a = L / a
        beta = long_weld_factor(L_over_a)
        L_e = beta * L
    else:
        L_e = L
    return L_e


@formula(NTC_BC, "5.2.4 a")
def weld_area(t_e: Length, L_w: Length) -> Area:
    """Effective area of the weld."""
    A_s = t_e * L_w
    return A_s


@formula(NTC_BC, "5.2.8 (5.2)")
def directional_stress(F_EXX: Stress, theta: Angle) -> Stress:
    """Nominal stress of a fillet loaded at an angle to its axis.

    Our copy of the code omits the 0.50, which would overstate a transverse fillet by a third.

    Why: Along its axis a fillet is in pure shear. Across it, part of the force is tension on the throat, which the
    metal resists better.
    """
    require(0 <= theta <= 90 * deg, _("The angle to the weld's axis must be from 0° to 90°."))
    F_s = 0.60 * F_EXX * (1 + 0.50 * sin(theta) ** 1.5)
    return F_s


@formula(NTC_BC, "Table 5.5")
def weld_strength(F_s: Stress, A_s: Area) -> Force:
    """Design strength of the weld metal.

    For fillets, plugs and slots, and for shear along a partial-penetration weld.
    """
    R_s = 0.75 * F_s * A_s
    return R_s


@formula(NTC_BC, "Table 5.5")
def groove_normal_strength(A_MB: Area, F_y: Stress) -> Force:
    """Design strength of a groove weld that the base metal governs.

    For complete penetration in tension or compression, and partial penetration in compression.
    """
    R_s = 0.90 * F_y * A_MB
    return R_s


@formula(NTC_BC, "Table 5.5")
def complete_groove_shear(A_MB: Area, F_y: Stress, A_s: Area, F_EXX: Stress) -> Force:
    """Design strength of a complete-penetration weld in shear."""
    R_s = min(0.90 * 0.60 * F_y * A_MB, 0.80 * 0.60 * F_EXX * A_s)
    return R_s


@formula(NTC_BC, "Table 5.5")
def partial_groove_tension(A_MB: Area, F_y: Stress, A_s: Area, F_EXX: Stress) -> Force:
    """Design strength of a partial-penetration weld in tension."""
    R_s = min(0.90 * F_y * A_MB, 0.80 * 0.60 * F_EXX * A_s)
    return R_s


@formula(NTC_BC, "Table 5.4")
def least_leg(t_max: Length, t_min: Length) -> Length:
    """Least leg of a fillet: set by the thicker part, up to the thickness of the thinner."""
    if t_max <= 6.35 * mm:
        a_0 = 0.125 * inch
    elif t_max <= 12.7 * mm:
        a_0 = 0.1875 * inch
    else:
        a_0 = 6.3 * mm if t_max <= 19.1 * mm else 7.9 * mm
    a_min = min(a_0, t_min)
    return a_min


_same_as_fillet = least_leg.citing(NTC_BC, "Table 5.3")


@formula(NTC_BC, "Table 5.3")
def least_groove_throat(t_max: Length, t_min: Length) -> Length:
    """Least throat of a partial-penetration weld."""
    if t_max <= 38.1 * mm:
        t_e_min = _same_as_fillet(t_max, t_min)
    elif t_max <= 57.15 * mm:
        t_e_min = min(9.5 * mm, t_min)
    else:
        t_e_min = min(12.7 * mm, t_min) if t_max <= 152.4 * mm else min(0.625 * inch, t_min)
    return t_e_min


@formula(NTC_BC, "5.2.6 b")
def greatest_leg(t: Length) -> Length:
    """Greatest leg of a fillet along an edge."""
    a_max = t if t < 6.3 * mm else t - 1.5 * mm
    return a_max


@calculation
def check_fillet(a: Length, L_w: Length, t_1: Length, t_2: Length, along_edge: bool) -> None:
    """A fillet's size and length. If it runs ``along_edge``, that edge is ``t_1`` thick."""
    a_min = least_leg(max(t_1, t_2), min(t_1, t_2))
    check(_("Least size of the fillet"), a_min, a, "detailing")
    if along_edge:
        a_max = greatest_leg(t_1)
        check(_("Greatest size of the fillet"), a, a_max, "detailing")
    L_w_min = least_length(a)
    check(_("Least length of the fillet"), L_w_min, L_w, "detailing")


@calculation
def fillet_line_strength(a: Length, F_EXX: Stress) -> LineLoad:
    """Design strength of a unit length of fillet, with no gain for the direction of the force."""
    t_e = fillet_throat(a)
    F_s = weld_stress(F_EXX)
    q_R = _per_length(F_s, t_e)
    return q_R


@formula(NTC_BC, "Table 5.5")
def _per_length(F_s: Stress, t_e: Length) -> LineLoad:
    """Design strength of one fillet, per unit length."""
    q_R = 0.75 * F_s * t_e
    return q_R
