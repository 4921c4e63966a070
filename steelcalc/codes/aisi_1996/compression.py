"""B2, B3 and C4: effective widths, and columns by their effective area."""

from steelcalc.codes.aisi_1996 import AISI
from steelcalc.codes.common import cold_formed, compression, slender

k_stiffened = cold_formed.k_stiffened
k_unstiffened = 0.43
"""Buckling coefficient of a plate with one free edge."""

slenderness_parameter = compression.equivalent_slenderness.citing(AISI, "C4")
nominal_stress = compression.critical_stress.citing(AISI, "C4")
effective_area = slender.effective_area.citing(AISI, "C4")
plate_slenderness = cold_formed.plate_slenderness.citing(AISI, "B2.1")
effective_share = cold_formed.effective_share.citing(AISI, "B2.1")
effective_width = cold_formed.effective_width.citing(AISI, "B2.1")
nominal_strength = cold_formed.nominal_strength.citing(AISI, "C4")
design_strength = cold_formed.design_strength.citing(AISI, "C4")
