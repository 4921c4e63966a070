"""3.1: members in tension."""

from steelcalc.calc import calculation, formula, require
from steelcalc.codes.common import tension as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Stress

gross_yielding = common.gross_yielding.citing(NTC_BC, "3.1.2 (3.1)")
net_fracture = common.net_fracture.citing(NTC_BC, "3.1.2 (3.2)")


@formula(NTC_BC, "3.1.2")
def lesser_strength(R_t_yield: Force, R_t_fracture: Force) -> Force:
    """Design strength in tension."""
    R_t = min(R_t_yield, R_t_fracture)
    return R_t


@calculation
def tension_strength(A_t: Area, A_e: Area, F_y: Stress, F_u: Stress) -> Force:
    """R_t. With no holes and every part connected, ``A_e`` is ``A_t``."""
    require(A_e <= A_t, _("The effective net area cannot exceed the gross area, {A}."), A=A_t)
    R_t_yield = gross_yielding(A_t, F_y)
    R_t_fracture = net_fracture(A_e, F_u)
    R_t = lesser_strength(R_t_yield, R_t_fracture)
    return R_t
