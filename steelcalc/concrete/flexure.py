"""Design strengths of the concrete, and rectangular sections with tension steel."""

from typing import NamedTuple

from steelcalc.calc import calculation, formula, in_scope, sqrt
from steelcalc.codes.ntc_concrete import NTC_CONCRETE
from steelcalc.codes.ntc_concrete.materials import nominal_strength
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Moment, Stress, ksc


class Materials(NamedTuple):
    f_c: Stress
    f_c_star: Stress
    f_c2: Stress
    f_y: Stress


@formula(NTC_CONCRETE, "2.1.1")
def block_stress(f_c_star: Stress) -> Stress:
    """Stress of the compression block, f″c."""
    in_scope(f_c_star <= 650 * ksc, _("the expression for the compression block fails for concrete this strong."))
    if f_c_star <= 250 * ksc:
        f_c2 = 0.85 * f_c_star
    else:
        f_c2 = (1.05 - f_c_star / (1250 * ksc)) * f_c_star
    return f_c2


@calculation
def materials(f_c: Stress, f_y: Stress) -> Materials:
    f_c_star = nominal_strength(f_c)
    f_c2 = block_stress(f_c_star)
    return Materials(f_c, f_c_star, f_c2, f_y)


@formula(NTC_CONCRETE, "2.1.2a")
def least_ratio(f_c: Stress, f_y: Stress) -> float:
    """Least steel ratio.

    Why: With less steel, the cracked section could be weaker than the uncracked one, and would break at its first
    crack.
    """
    p_min = 0.7 * sqrt(f_c / ksc) / (f_y / ksc)
    return p_min


@formula(NTC_CONCRETE, "2.1.2b")
def balanced_ratio(f_c2: Stress, f_y: Stress) -> float:
    """Steel ratio at which the bars yield just as the concrete crushes."""
    p_b = f_c2 / f_y * (4800 / (f_y / ksc + 6000))
    return p_b


@formula(NTC_CONCRETE, "2.1.2b")
def seismic_ratio(p_b: float) -> float:
    """Largest steel ratio in a structure that resists earthquakes."""
    p_max = 0.75 * p_b
    return p_max


@formula(NTC_CONCRETE, "2.1.2d")
def moment_strength(p: float, b: Length, d: Length, f_c2: Stress, f_y: Stress, F_R: float) -> Moment:
    """Design moment strength.

    Why: It is the pull of the bars times their lever arm. The compression block is q d deep, so that arm is d (1 − 0.5
    q).
    """
    q = p * f_y / f_c2
    M_R = F_R * b * d**2 * f_c2 * q * (1 - 0.5 * q)
    return M_R


@formula(NTC_CONCRETE, "2.1.2d")
def required_ratio(M_u: Moment, b: Length, d: Length, f_c2: Stress, f_y: Stress, F_R: float) -> float:
    """Steel ratio that the moment needs."""
    in_scope(2 * M_u <= F_R * b * d**2 * f_c2, _("no amount of tension steel lets this section carry the moment."))
    p = f_c2 / f_y * (1 - sqrt(1 - 2 * M_u / (F_R * b * d**2 * f_c2)))
    return p


@formula(NTC_CONCRETE, "2.1.2")
def steel_area(p: float, p_min: float, b: Length, d: Length) -> Area:
    """Steel area needed."""
    A_s = max(p, p_min) * b * d
    return A_s
