"""Chapter D, tension members, and J4 and J5: block shear and connecting plates."""

from steelcalc.calc import formula, quiet, remark
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import tension as common
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Stress

gross_yielding = common.gross_yielding.citing(AISC_LRFD, "D1-1")
net_fracture = common.net_fracture.citing(AISC_LRFD, "D1-2")
gross_area_required = common.gross_area_required.citing(AISC_LRFD, "D1-1")
effective_area_required = common.effective_area_required.citing(AISC_LRFD, "D1-2")
tension_rupture = common.tension_rupture.citing(AISC_LRFD, "J4.2")
shear_rupture = common.shear_rupture.citing(AISC_LRFD, "J4.1")
whitmore_spread = common.whitmore_spread.citing(AISC_LRFD, "J5.2")


@formula(AISC_LRFD, "D1")
def balanced_area_ratio(F_y: Stress, F_u: Stress) -> float:
    """Area ratio at which yielding and fracture give the same strength."""
    ratio = 0.9 * F_y / (0.75 * F_u)
    return ratio


def _warn_beyond_rupture(R_bs: Force, R_t: Force, R_v: Force) -> None:
    with quiet():
        beyond = R_bs > common.both_planes_rupture(R_t, R_v)
    if beyond:
        remark(_("A block is rated above the rupture of both planes. LRFD 1993 allows that; later editions do not."))


@formula(AISC_LRFD, "J4.3")
def block_shear(R_t: Force, R_v: Force, A_gt: Area, A_gv: Area, F_y: Stress) -> Force:
    """Design strength in block shear: the stronger plane ruptures and the other yields."""
    R_bs = common.block_shear(R_t, R_v, A_gt, A_gv, F_y)
    _warn_beyond_rupture(R_bs, R_t, R_v)
    return R_bs
