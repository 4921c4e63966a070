"""Table B5.1 and Appendix B5: the classes of the plates of a beam. Constants are converted to kgf/cm²."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.common import flexure_local as common
from steelcalc.i18n import _
from steelcalc.units import Length, Stress, ksc

flange_slenderness = common.flange_slenderness.citing(AISC_ASD, "Table B5.1")
compact_flange_limit = common.compact_flange_limit.citing(AISC_ASD, "Table B5.1")


@formula(AISC_ASD, "Table B5.1")
def web_slenderness(d: Length, t_w: Length) -> float:
    """Slenderness of the web, on the full depth."""
    lambda_w = d / t_w
    return lambda_w


def not_a_girder(lambda_w: float, F_y: Stress) -> None:
    limit = 8133 / sqrt(F_y / ksc)
    message = _("a web of slenderness {got} exceeds {limit}, which makes the member a plate girder.")
    in_scope(lambda_w <= limit, message, got=lambda_w, limit=limit)


@formula(AISC_ASD, "Table B5.1")
def compact_web_limit(F_y: Stress, f_a: Stress | None = None) -> float:
    """Greatest slenderness of a compact web.

    ``f_a`` is any axial compressive stress.
    """
    if f_a is None:
        lambda_pw = 5370 / sqrt(F_y / ksc)
    elif f_a / F_y <= 0.16:
        lambda_pw = 5370 / sqrt(F_y / ksc) * (1 - 3.74 * f_a / F_y)
    else:
        lambda_pw = 2155 / sqrt(F_y / ksc)
    return lambda_pw


@formula(AISC_ASD, "Table B5.1")
def flange_restraint(lambda_w: float) -> float:
    """Restraint that the web gives to a welded flange.

    The specification itself drops from 1 to 0.57 at a slenderness of 70.
    """
    if lambda_w <= 70:
        k_c = 1.0
    else:
        k_c = 4.05 / lambda_w**0.46
    return k_c


@formula(AISC_ASD, "A-B5.2a")
def flange_factor(lambda_f: float, F_y: Stress, k_c: float = 1) -> float:
    """Reduction for a slender flange."""
    if lambda_f <= 800 / sqrt(F_y / (k_c * ksc)):
        Q_s = 1.0
    elif lambda_f <= 1635 / sqrt(F_y / (k_c * ksc)):
        Q_s = 1.293 - 0.0003685 * lambda_f * sqrt(F_y / (k_c * ksc))
    else:
        Q_s = 1842000 * ksc * k_c / (F_y * lambda_f**2)
    return Q_s


@formula(AISC_ASD, "Table B5.1")
def compact_box_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact plate that is held along both edges."""
    lambda_pf = 1600 / sqrt(F_y / ksc)
    return lambda_pf
