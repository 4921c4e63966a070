"""B.10: how far a welded cover plate runs on past the section where it is no longer needed."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import cover_plates as common
from steelcalc.units import Force, Length, Stress

extension = common.extension.citing(CIRSOC, "B.10")


@formula(CIRSOC, "B.10")
def plate_force(b_p: Length, t_p: Length, F_y: Stress) -> Force:
    """Force that the welds at each end must develop."""
    T_up = 0.9 * F_y * b_p * t_p
    return T_up
