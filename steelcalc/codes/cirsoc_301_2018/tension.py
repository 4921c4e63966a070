"""B.4.2 and chapter D: net areas, shear lag and ties."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.codes.cirsoc_301_el import tension as draft
from steelcalc.codes.common import areas, tension
from steelcalc.units import Area, Length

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
