"""Table B5.1 and Appendix F1: the plastic moment, and local buckling of the flange and the web of an I shape.

The constants are the specification's, converted to kgf/cm² as Mexican texts print them. Being rounded, they leave a
step of under 1 % where a flange turns slender.
"""

from steelcalc.calc import calculation, formula, sqrt
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import flexure_local as common
from steelcalc.units import Modulus, Moment, Stress, ksc

plastic_moment = common.plastic_moment.citing(AISC_LRFD, "F1-1")
limiting_stress = common.limiting_stress.citing(AISC_LRFD, "F1.2a")
limiting_moment = common.limiting_moment.citing(AISC_LRFD, "F1-7")
yield_moment = common.yield_moment.citing(AISC_LRFD, "Table A-F1.1")
flange_slenderness = common.flange_slenderness.citing(AISC_LRFD, "Table B5.1")
web_slenderness = common.web_slenderness.citing(AISC_LRFD, "Table B5.1")
flange_restraint = common.flange_restraint.citing(AISC_LRFD, "Table B5.1")
axial_share = common.axial_share.citing(AISC_LRFD, "Table B5.1")
compact_flange_limit = common.compact_flange_limit.citing(AISC_LRFD, "Table B5.1")
compact_moment = common.compact_moment.citing(AISC_LRFD, "A-F1-1")
noncompact_moment = common.noncompact_moment.citing(AISC_LRFD, "A-F1-3")


@formula(AISC_LRFD, "Table B5.1")
def rolled_flange_limit(F_L: Stress) -> float:
    """Greatest slenderness of a non-compact flange."""
    lambda_rf = 1182 / sqrt(F_L / ksc)
    return lambda_rf


@formula(AISC_LRFD, "Table B5.1")
def welded_flange_limit(F_L: Stress, k_c: float) -> float:
    """Greatest slenderness of a non-compact flange."""
    lambda_rf = 1358 / sqrt(F_L / (k_c * ksc))
    return lambda_rf


@formula(AISC_LRFD, "Table B5.1")
def compact_box_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact plate that is held along both edges."""
    lambda_p = 1593 / sqrt(F_y / ksc)
    return lambda_p


@formula(AISC_LRFD, "Table B5.1")
def noncompact_box_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a non-compact plate that is held along both edges."""
    lambda_r = 1996 / sqrt(F_y / ksc)
    return lambda_r


@formula(AISC_LRFD, "Table B5.1")
def compact_web_limit(F_y: Stress, n_axial: float = 0) -> float:
    """Greatest slenderness of a compact web.

    ``n_axial`` is the ``axial_share`` of any compression. The two lines miss each other by 0.2 % at 0.125.
    """
    if not n_axial:
        lambda_pw = 5370 / sqrt(F_y / ksc)
    elif n_axial <= 0.125:
        lambda_pw = 5370 / sqrt(F_y / ksc) * (1 - 2.75 * n_axial)
    else:
        lambda_pw = max(1601 * (2.33 - n_axial), 2121) / sqrt(F_y / ksc)
    return lambda_pw


@formula(AISC_LRFD, "Table B5.1")
def noncompact_web_limit(F_y: Stress, n_axial: float = 0) -> float:
    """Greatest slenderness of a non-compact web."""
    if not n_axial:
        lambda_rw = 8133 / sqrt(F_y / ksc)
    else:
        lambda_rw = 8133 / sqrt(F_y / ksc) * (1 - 0.74 * n_axial)
    return lambda_rw


@formula(AISC_LRFD, "A-F1-4")
def slender_rolled_moment(lambda_f: float, S: Modulus) -> Moment:
    """Moment at which a slender flange buckles."""
    M_n = 1406000 * ksc * S / lambda_f**2
    return M_n


@formula(AISC_LRFD, "A-F1-4")
def slender_welded_moment(lambda_f: float, S: Modulus, k_c: float) -> Moment:
    """Moment at which a slender flange buckles."""
    M_n = 1842000 * ksc * k_c * S / lambda_f**2
    return M_n


@calculation
def flange_buckling(
    lambda_f: float, M_p: Moment, M_r: Moment, S: Modulus, F_y: Stress, F_L: Stress, k_c: float | None = None
) -> Moment:
    """Nominal moment for flange local buckling. Give ``k_c`` for a welded shape."""
    lambda_pf = compact_flange_limit(F_y)
    if lambda_f <= lambda_pf:
        M_flb = compact_moment(M_p)
        return M_flb
    lambda_rf = rolled_flange_limit(F_L) if k_c is None else welded_flange_limit(F_L, k_c)
    if lambda_f <= lambda_rf:
        M_flb = noncompact_moment(lambda_f, lambda_pf, lambda_rf, M_p, M_r)
    else:
        M_flb = slender_rolled_moment(lambda_f, S) if k_c is None else slender_welded_moment(lambda_f, S, k_c)
    return M_flb


@calculation
def web_buckling(lambda_w: float, M_p: Moment, S_x: Modulus, F_y: Stress, n_axial: float = 0) -> Moment:
    """Nominal moment for web local buckling. A slender web is refused."""
    lambda_pw = compact_web_limit(F_y, n_axial)
    if lambda_w <= lambda_pw:
        M_wlb = compact_moment(M_p)
    else:
        lambda_rw = noncompact_web_limit(F_y, n_axial)
        M_rw = yield_moment(F_y, S_x)
        M_wlb = noncompact_moment(lambda_w, lambda_pw, lambda_rw, M_p, M_rw)
    return M_wlb
