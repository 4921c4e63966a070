"""J2: fillet welds."""

from steelcalc.calc import formula
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.common import welds as common
from steelcalc.units import Length, LineLoad, Stress, mm

least_leg = common.least_leg.citing(AISC_ASD, "Table J2.4")
least_length = common.least_length.citing(AISC_ASD, "J2.2b")


@formula(AISC_ASD, "Table J2.5")
def weld_stress(F_EXX: Stress) -> Stress:
    """Allowable shear on the throat of a fillet."""
    F_w = 0.3 * F_EXX
    return F_w


@formula(AISC_ASD, "J2.2a")
def fillet_strength(F_w: Stress, w: Length) -> LineLoad:
    """Allowable force on a fillet per unit of length.

    Why: A fillet breaks across its narrowest section, the throat. With equal legs that lies at 45°, and is 0.707 of the
    leg.
    """
    R_w = F_w * 0.707 * w
    return R_w


@formula(AISC_ASD, "J2.2a")
def leg_required(f_r: LineLoad, F_w: Stress) -> Length:
    """Leg that just carries the force."""
    w_req = f_r / (0.707 * F_w)
    return w_req


@formula(AISC_ASD, "J2.2b")
def greatest_leg(t: Length) -> Length:
    """Greatest leg of a fillet along an edge.

    Why: Some of the plate's edge must stay unmelted, or no one can see whether the throat has its full size.
    """
    if t <= 6 * mm:
        w_max = t
    else:
        w_max = t - 1.6 * mm
    return w_max
