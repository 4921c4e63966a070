"""E.6 and H.5: built-up columns. Groups I and II touch or have thin fillers; IV is laced, and V battened."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.codes.cirsoc_301_el import built_up as draft
from steelcalc.codes.common import connectors as common
from steelcalc.units import Force

K_I = {"double-angle": 0.5, "double-channel": 0.75}
"""k_i of a pair that touches, back to back."""
K_I_APART = 0.86
CLOSE_CONNECTORS = 20

part_slenderness = common.part_slenderness.citing(CIRSOC_2018, "E.6.2.1")
snug_slenderness = common.snug_slenderness.citing(CIRSOC_2018, "E.6.1")
tight_slenderness = common.tight_slenderness.citing(CIRSOC_2018, "E.6.2a, E.6.2b")
part_slenderness_limit = common.part_slenderness_limit.citing(CIRSOC_2018, "E.6.2.2")
stitch_shear = draft.stitch_shear.citing(CIRSOC_2018, "E.6.2.2")

laced_slenderness = draft.laced_slenderness.citing(CIRSOC_2018, "E.6.7")
"""Its λ_1 is in figure E.6.6, which was not seen. The draft's ``lacing_slenderness`` has it for zigzag lacing."""
batten_inertia_required = draft.batten_inertia_required.citing(CIRSOC_2018, "E.6.19")
batten_factor = draft.batten_factor.citing(CIRSOC_2018, "E.6.3.1(b)")
battened_slenderness = draft.battened_slenderness.citing(CIRSOC_2018, "E.6.3.1(b)")
initial_bow = draft.initial_bow.citing(CIRSOC_2018, "E.6.5")
buckling_load = draft.buckling_load.citing(CIRSOC_2018, "E.6.6")
bow_moment = draft.bow_moment.citing(CIRSOC_2018, "E.6.4")
amplified_moment = draft.amplified_moment.citing(CIRSOC_2018, "H.5.1")
chord_force = draft.chord_force.citing(CIRSOC_2018, "E.6.3")
shear_coefficient = draft.shear_coefficient.citing(CIRSOC_2018, "E.6.11")
bow_shear = draft.bow_shear.citing(CIRSOC_2018, "E.6.10")
total_shear = draft.total_shear.citing(CIRSOC_2018, "H.5.4")
chord_shear = draft.chord_shear.citing(CIRSOC_2018, "E.6.17")
chord_bending = draft.chord_bending.citing(CIRSOC_2018, "E.6.13, E.6.14")


@formula(CIRSOC_2018, "H.5(b), (e)")
def chord_strength(P_d_local: Force, P_d_x: Force, n: int) -> Force:
    """Strength of one chord of a column that is bent about its open axis.

    Why: The moment loads one chord more than the other. That chord can buckle alone about the axis through both, over
    the column's whole length.
    """
    P_d1 = min(P_d_local, P_d_x / n)
    return P_d1
