"""5.1 and 5.6: what any joint or splice must meet."""

from steelcalc.calc import check, formula, in_scope
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Force, Length, kgf, mm

LEAST_STRENGTH = 5000 * kgf


def check_least_strength(R_joint: Force) -> None:
    """A joint that passes on a computed force, however small. Lacing, sag rods and purlin seats are exempt."""
    check(_("Least strength of a joint"), LEAST_STRENGTH, R_joint, "detailing", (NTC_BC, "5.1.1"))


def check_least_count(n: int) -> None:
    check(_("Least number of bolts"), 2, n, "detailing", (NTC_BC, "5.1.1"))


@formula(NTC_BC, "5.1.3 a, c")
def filler_factor(t_r: Length, t: Length) -> float:
    """Share of the bolts' shear strength that a filler leaves.

    Beyond 19 mm the joint is enlarged, by the bolts that would give the filler its share of the force in a part
    ``t`` thick and as wide.

    Why: A loose filler carries nothing, and parts the planes on which the bolt is pushed. So the bolt bends too.
    """
    if t_r <= 6 * mm:
        k_r = 1.0
    elif t_r <= 19 * mm:
        k_r = 1 - 0.0154 * (t_r / mm - 6)
    else:
        k_r = 1 / (1 + t_r / (t + t_r))
    return k_r


@formula(NTC_BC, "5.1.3")
def leg_over_filler(a: Length, t_r: Length) -> Length:
    """Leg of a fillet along a thin filler that is trimmed flush."""
    in_scope(t_r < 6 * mm, _("a filler of 6 mm or more must project, and be welded for the whole force."))
    a_r = a + t_r
    return a_r


@formula(NTC_BC, "5.1.4")
def milled_joint_force(P_u: Force) -> Force:
    """Force for the connectors of a milled compression joint."""
    P_j = 0.5 * P_u
    return P_j


@formula(NTC_BC, "4.5.9, 5.6")
def splice_force(F_D: Force, R: Force, groove_welded: bool) -> Force:
    """Force for the splice of a girder's flange or web, whose smaller side has the strength R."""
    F_j = R if groove_welded else min(1.25 * F_D, R)
    return F_j
