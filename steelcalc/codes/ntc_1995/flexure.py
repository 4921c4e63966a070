"""Table 2.3.1 and section 3.3.2.1: section types and the strength of braced I beams. Type 4 sections are refused."""

from steelcalc.calc import formula, in_scope, require, sqrt
from steelcalc.codes.common import flexure_local as common
from steelcalc.codes.ntc_1995 import NTC_1995
from steelcalc.i18n import _
from steelcalc.units import Modulus, Moment, Stress, ksc

flange_slenderness = common.flange_slenderness.citing(NTC_1995, "Table 2.3.1")
web_slenderness = common.web_slenderness.citing(NTC_1995, "Table 2.3.1")


@formula(NTC_1995, "Table 2.3.1")
def compact_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a type 2 flange."""
    lambda_pf = 540 / sqrt(F_y / ksc)
    return lambda_pf


@formula(NTC_1995, "Table 2.3.1")
def compact_web_limit(F_y: Stress) -> float:
    """Greatest slenderness of a type 2 web."""
    lambda_pw = 5300 / sqrt(F_y / ksc)
    return lambda_pw


@formula(NTC_1995, "3.3.2.1")
def plastic_moment(Z: Modulus, F_y: Stress) -> Moment:
    """Plastic moment."""
    M_p = Z * F_y
    return M_p


@formula(NTC_1995, "3.3.2.1")
def section_moment(
    lambda_f: float, lambda_pf: float, lambda_w: float, lambda_pw: float, Z: Modulus, S: Modulus, F_y: Stress
) -> Moment:
    """Moment that the section can reach: plastic for types 1 and 2, first yield for type 3.

    It holds about either axis, and drops by S/Z where a plate passes its type 2 limit.
    """
    require(Z >= S, _("The plastic modulus ({Z}) cannot be less than the elastic one ({S})."), Z=Z, S=S)
    in_scope(
        lambda_f <= 830 / sqrt(F_y / ksc) and lambda_w <= 8000 / sqrt(F_y / ksc),
        _("this section is of type 4, with a slender flange or web."),
    )
    if lambda_f <= lambda_pf and lambda_w <= lambda_pw:
        M_0 = Z * F_y
    else:
        M_0 = S * F_y
    return M_0


@formula(NTC_1995, "3.3.2.1")
def braced_strength(M_0: Moment, F_R: float = 0.9) -> Moment:
    """Design strength in bending."""
    M_R = F_R * M_0
    return M_R
