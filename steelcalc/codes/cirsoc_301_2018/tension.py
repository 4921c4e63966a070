"""B.4.2 and chapter D: net areas, shear lag and ties, with the block and the bolts at a tie's end."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.codes.cirsoc_301_el import tension as draft
from steelcalc.codes.common import areas, connecting, tension
from steelcalc.units import Area, Force, Length, Stress

lambda_max = 300

deducted_width = draft.deducted_width.citing(CIRSOC_2018, "B.4.2.2")
net_area = areas.net_area.citing(CIRSOC_2018, "B.4.2.2")
net_width = areas.net_width.citing(CIRSOC_2018, "B.4.2.2")
unfolded_width = areas.unfolded_width.citing(CIRSOC_2018, "B.4.2.1")
gross_yielding = tension.gross_yielding.citing(CIRSOC_2018, "D.2.1")
net_fracture = tension.net_fracture.citing(CIRSOC_2018, "D.2.2")
effective_area = areas.effective_area.citing(CIRSOC_2018, "D.3.1")
shear_lag = areas.shear_lag.citing(CIRSOC_2018, "D.3.2")
welded_plate_shear_lag = areas.welded_plate_shear_lag.citing(CIRSOC_2018, "D.3.5")


@formula(CIRSOC_2018, "D.3")
def open_shape_shear_lag(x_bar: Length, L: Length, A_con: Area, A_g: Area) -> float:
    """Shear-lag factor of an open shape.

    ``A_con`` is the gross area of the connected elements. With one row of bolts, or with transverse welds alone, there
    is no factor: A_e is the net area of those elements.

    Why: However short the joint, the elements that are connected take their whole share.
    """
    if x_bar < L:
        U_0 = shear_lag(x_bar, L)
        U = max(U_0, A_con / A_g)
    else:
        U = A_con / A_g
    return U


@formula(CIRSOC_2018, "J.4.3")
def block_shear(A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> Force:
    """Design strength in block shear, under an even tension."""
    R_n = connecting.nominal_block_shear(A_gv, A_nv, A_nt, F_y, F_u)
    R_d_bs = 0.75 * R_n
    return R_d_bs


@formula(CIRSOC_2018, "J.3.10")
def bolt_line(n: int, R_d_bolt: Force, R_d_end: Force, R_d_inner: Force) -> Force:
    """Design strength of a line of bolts, each at the lesser of its shear and its bearing."""
    R_d_line = min(R_d_bolt, R_d_end) + (n - 1) * min(R_d_bolt, R_d_inner)
    return R_d_line
