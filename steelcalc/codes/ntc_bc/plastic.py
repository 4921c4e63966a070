"""1.5 and 3.3.2.1: when a structure may be designed for its collapse mechanism."""

from steelcalc.calc import assume, calculation, check, formula, in_scope, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, beams, flexure, shear
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress, ksc

UNIFORM_MOMENT = -1.0
"""The M_1/M_2 that gives the shortest L_p."""


@formula(NTC_BC, "1.5 a")
def greatest_yield_stress(F_u: Stress) -> Stress:
    """Greatest yield stress of a steel that can redistribute moments."""
    F_y_max = min(0.8 * F_u, 4500 * ksc)
    return F_y_max


@formula(NTC_BC, "1.5.1.2, 1.5.1.3")
def greatest_axial_force(P_y: Force, braced: bool) -> Force:
    """Greatest axial force in a frame designed plastically."""
    if braced:
        P_max = 0.85 * P_y
    else:
        P_max = 0.75 * P_y
    return P_max


@formula(NTC_BC, "3.4.3.1 (3.51)")
def reduced_strength(M_R: Moment, P_u: Force, P_y: Force) -> Moment:
    """Moment that a hinge holds beside its axial force: the equation solved for the moment."""
    in_scope(P_u < 0.9 * P_y, _("the axial force alone yields the section."))
    M_Rc = M_R * min((1 - P_u / (0.9 * P_y)) / 0.85, 1)
    return M_Rc


def check_steel(F_y: Stress, F_u: Stress) -> None:
    """The steel's part of the conditions, and those that no calculation shows."""
    check(_("Yield stress for plastic design"), F_y, greatest_yield_stress(F_u), "detailing", (NTC_BC, "1.5 a"))
    assume(_("The steel has a yield plateau, and stretches 20 % before it breaks."), cite=(NTC_BC, "1.5 b"))
    assume(_("Earthquake is not critical, so a type 2 section is enough."), cite=(NTC_BC, "1.5 c"))
    assume(_("Each hinge is braced, and has a pair of stiffeners where a force enters."), cite=(NTC_BC, "1.5 d, e"))
    assume(_("Neither fatigue nor brittle fracture is possible."), cite=(NTC_BC, "1.5 f"))
    assume(_("At a hinge, equation 3.46 limits the shear, in place of 3.49."), cite=(NTC_BC, "3.3.3"))
    unchecked(_("Connections, which must carry the plastic moment"))
    unchecked(_("Deflection in service"))


@calculation
def hinge_strength(s: Section, F_y: Stress, L_b: Length, p: float = 0) -> Moment:
    """M_R of an I that can turn as a hinge. ``p`` is the share of the design squash load that it carries."""
    _type, _flange, _web, _b_over_t, _h_over_t = beams.classify(s, F_y, p)
    if _type > 2:
        refuse("1.5 c", _("{name} is of type {n}: it buckles before a hinge has turned.").format(name=s.name, n=_type))
    L_p = flexure.hinge_length(UNIFORM_MOMENT, F_y, s.r_y)  # Longest unbraced length, under the worst moments
    check(_("Bracing of {name}").format(name=s.name), L_b, L_p, "detailing")
    M_y = flexure.yield_moment(s.S_x, F_y)
    M_p = flexure.plastic_moment(s.Z_x, F_y)
    M_R = flexure.plastic_strength(M_p, M_y)
    return M_R


@calculation
def check_shear(s: Section, F_y: Stress, V_u: Force) -> Force:
    """Equation 3.46 takes the web as yielding, so one that buckles first has its own strength."""
    A_a = shear.web_area(s.d, s.t_w)
    V_Rp = shear.plastic_design_shear(A_a, F_y)
    V_Rw = beams.shear_strength(s, F_y)
    V_R = min(V_Rp, V_Rw)  # Design shear strength
    check(_("Shear in {name}").format(name=s.name), V_u, V_R)
    return V_R
