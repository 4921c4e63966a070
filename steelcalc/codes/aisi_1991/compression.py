"""B2 and C4: as in 1996, but for the column curve."""

from steelcalc.calc import formula
from steelcalc.codes.aisi_1991 import AISI_1991
from steelcalc.codes.common import cold_formed, slender
from steelcalc.units import Stress

k_stiffened = cold_formed.k_stiffened

plate_slenderness = cold_formed.plate_slenderness.citing(AISI_1991, "B2.1")
effective_share = cold_formed.effective_share.citing(AISI_1991, "B2.1")
effective_width = cold_formed.effective_width.citing(AISI_1991, "B2.1")
effective_area = slender.effective_area.citing(AISI_1991, "C4")
nominal_strength = cold_formed.nominal_strength.citing(AISI_1991, "C4")
design_strength = cold_formed.design_strength.citing(AISI_1991, "C4")


@formula(AISI_1991, "C4")
def nominal_stress(F_e: Stress, F_y: Stress) -> Stress:
    """Buckling stress of the whole section."""
    if F_e > F_y / 2:
        F_n = F_y * (1 - F_y / (4 * F_e))
    else:
        F_n = F_e
    return F_n
