"""Table B.5-1 and A-F.1: the plastic moment, and local buckling of the plates of an I shape or a box.

The rounded constants leave a step of under 1 % where a flange turns slender.
"""

from steelcalc.calc import calculation, formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import flexure_local as common
from steelcalc.units import Modulus, Moment, MPa, Stress

plastic_moment = common.plastic_moment.citing(CIRSOC, "F.1-1")
limiting_stress = common.limiting_stress.citing(CIRSOC, "F.1.2")
limiting_moment = common.limiting_moment.citing(CIRSOC, "F.1-7")
yield_moment = common.yield_moment.citing(CIRSOC, "Table A-F.1-1")
flange_slenderness = common.flange_slenderness.citing(CIRSOC, "Table B.5-1")
web_slenderness = common.web_slenderness.citing(CIRSOC, "Table B.5-1")
flange_restraint = common.flange_restraint.citing(CIRSOC, "Table B.5-1")
axial_share = common.axial_share.citing(CIRSOC, "Table B.5-1")
compact_moment = common.compact_moment.citing(CIRSOC, "A-F.1-1")
noncompact_moment = common.noncompact_moment.citing(CIRSOC, "A-F.1-3")


@formula(CIRSOC, "Table B.5-1")
def compact_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact flange."""
    lambda_p_f = 170 / sqrt(F_y / MPa)
    return lambda_p_f


@formula(CIRSOC, "Table B.5-1")
def rolled_flange_limit(F_L: Stress) -> float:
    """Greatest slenderness of a non-compact flange."""
    lambda_r_f = 370 / sqrt(F_L / MPa)
    return lambda_r_f


@formula(CIRSOC, "Table B.5-1")
def welded_flange_limit(F_L: Stress, k_c: float) -> float:
    """Greatest slenderness of a non-compact flange."""
    lambda_r_f = 425 / sqrt(F_L / (k_c * MPa))
    return lambda_r_f


@formula(CIRSOC, "Table B.5-1")
def compact_box_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact plate that is held along both edges."""
    lambda_p = 500 / sqrt(F_y / MPa)
    return lambda_p


@formula(CIRSOC, "Table B.5-1")
def noncompact_box_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a non-compact plate that is held along both edges."""
    lambda_r = 665 / sqrt(F_y / MPa)
    return lambda_r


@formula(CIRSOC, "Table B.5-1")
def compact_web_limit(F_y: Stress, n_axial: float = 0) -> float:
    """Greatest slenderness of a compact web.

    ``n_axial`` is the ``axial_share`` of any compression.
    """
    if not n_axial:
        lambda_p_w = 1680 / sqrt(F_y / MPa)
    elif n_axial <= 0.125:
        lambda_p_w = 1680 / sqrt(F_y / MPa) * (1 - 2.75 * n_axial)
    else:
        lambda_p_w = max(2140 * (0.64 - n_axial), 665) / sqrt(F_y / MPa)
    return lambda_p_w


@formula(CIRSOC, "Table B.5-1")
def noncompact_web_limit(F_y: Stress, n_axial: float = 0) -> float:
    """Greatest slenderness of a non-compact web."""
    if not n_axial:
        lambda_r_w = 2550 / sqrt(F_y / MPa)
    else:
        lambda_r_w = 2550 / sqrt(F_y / MPa) * (1 - 0.74 * n_axial)
    return lambda_r_w


@formula(CIRSOC, "A-F.1-4")
def slender_rolled_moment(lambda_f: float, S: Modulus, E: Stress) -> Moment:
    """Moment at which a slender flange buckles."""
    M_n = 0.69 * E * S / lambda_f**2
    return M_n


@formula(CIRSOC, "A-F.1-4")
def slender_welded_moment(lambda_f: float, S: Modulus, E: Stress, k_c: float) -> Moment:
    """Moment at which a slender flange buckles."""
    M_n = 0.9 * E * k_c * S / lambda_f**2
    return M_n


@calculation
def flange_buckling(
    lambda_f: float, M_p: Moment, M_r: Moment, S: Modulus, F_y: Stress, F_L: Stress, E: Stress, k_c: float | None = None
) -> Moment:
    """Nominal moment for flange local buckling, about either axis. Give ``k_c`` for a welded shape."""
    lambda_p_f = compact_flange_limit(F_y)
    if lambda_f <= lambda_p_f:
        M_n_flb = compact_moment(M_p)
        return M_n_flb
    lambda_r_f = rolled_flange_limit(F_L) if k_c is None else welded_flange_limit(F_L, k_c)
    if lambda_f <= lambda_r_f:
        M_n_flb = noncompact_moment(lambda_f, lambda_p_f, lambda_r_f, M_p, M_r)
    else:
        M_n_flb = slender_rolled_moment(lambda_f, S, E) if k_c is None else slender_welded_moment(lambda_f, S, E, k_c)
    return M_n_flb


@calculation
def web_buckling(lambda_w: float, M_p: Moment, S: Modulus, F_y: Stress, n_axial: float = 0) -> Moment:
    """Nominal moment for local buckling of the web of an I shape or a box. A slender web is refused."""
    lambda_p_w = compact_web_limit(F_y, n_axial)
    if lambda_w <= lambda_p_w:
        M_n_wlb = compact_moment(M_p)
    else:
        lambda_r_w = noncompact_web_limit(F_y, n_axial)
        M_r_w = yield_moment(F_y, S)
        M_n_wlb = noncompact_moment(lambda_w, lambda_p_w, lambda_r_w, M_p, M_r_w)
    return M_n_wlb
