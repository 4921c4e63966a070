"""5.4 and 5.5: rupture, block shear and connecting elements."""

from steelcalc.calc import formula
from steelcalc.codes.common import areas, connecting, tension
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.units import Area, Force, Stress

tension_rupture = tension.net_fracture.citing(NTC_BC, "5.4.2")
plate_yielding = tension.gross_yielding.citing(NTC_BC, "5.5.1 a")
plate_net_area = areas.plate_net_area.citing(NTC_BC, "5.5.1 b")
plate_fracture = tension.net_fracture.citing(NTC_BC, "5.5.1 b")
shear_rupture = connecting.shear_rupture.citing(NTC_BC, "5.4.1")
shear_yielding = connecting.shear_yielding.citing(NTC_BC, "5.5.2 (5.10)")


@formula(NTC_BC, "5.4.3 (5.8, 5.9)")
def block_shear(A_tc: Area, A_nc: Area, A_tt: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> Force:
    """Design strength in block shear, which cannot exceed the rupture of both planes.

    Why: The block leaves along two planes at once. When the stronger one breaks, the other has only yielded.
    """
    if F_u * A_nt >= 0.6 * F_u * A_nc:
        R_n = 0.6 * F_y * A_tc + F_u * A_nt
    else:
        R_n = 0.6 * F_u * A_nc + F_y * A_tt
    R_n_max = 0.6 * F_u * A_nc + F_u * A_nt
    R_bs = 0.75 * min(R_n, R_n_max)
    return R_bs
