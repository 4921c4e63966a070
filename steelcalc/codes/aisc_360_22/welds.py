"""J2: welds, as nominal strengths per unit of length. A size meets a table in either millimetres or inches."""

from steelcalc.calc import formula, require, sin, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.common import welds as common
from steelcalc.i18n import _
from steelcalc.units import Angle, Length, LineLoad, Stress, deg, inch, mm

long_weld_factor = common.limited_long_weld_factor.citing(AISC_360, "J2-1")
least_length = common.least_length.citing(AISC_360, "J2.2b")
least_lap = common.least_lap.citing(AISC_360, "J2.2b")


@formula(AISC_360, "J2-4")
def fillet_strength(w: Length, F_EXX: Stress) -> LineLoad:
    """Nominal strength of a fillet along its axis, per unit of length."""
    q_n = 0.60 * F_EXX * w / sqrt(2)
    return q_n


@formula(AISC_360, "J2-5")
def directional_factor(theta: Angle) -> float:
    """Gain of a fillet that is loaded at an angle to its axis."""
    require(0 <= theta <= 90 * deg, _("The angle to the weld's axis must be from 0° to 90°."))
    k_ds = 1.0 + 0.50 * sin(theta) ** 1.5
    return k_ds


@formula(AISC_360, "J2-3")
def groove_strength(t_e: Length, F_EXX: Stress) -> LineLoad:
    """Nominal strength of a partial-penetration weld, per unit of length."""
    q_n = 0.60 * F_EXX * t_e
    return q_n


groove_tension = groove_strength.citing(AISC_360, "Table J2.5")


@formula(AISC_360, "Table J2.4")
def least_leg(t_max: Length, t_min: Length) -> Length:
    """Least leg of a fillet, from the thinner part joined."""
    if t_min <= 0.25 * inch:
        w_min = 3 * mm
    elif t_min <= 0.5 * inch:
        w_min = 0.1875 * inch
    else:
        w_min = 6 * mm if t_min <= 0.75 * inch else 0.3125 * inch
    return w_min


@formula(AISC_360, "J2.2b")
def greatest_leg(t: Length) -> Length:
    """Greatest leg of a fillet along an edge."""
    w_max = t if t < 0.25 * inch else t - inch / 16
    return w_max
