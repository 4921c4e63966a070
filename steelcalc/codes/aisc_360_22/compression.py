"""E3 to E7: members in compression. Slender plates reduce the area, not the stress."""

from typing import NamedTuple

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.aisc_360_22.methods import design_strength
from steelcalc.codes.common import connectors
from steelcalc.codes.common import slender as common
from steelcalc.i18n import _
from steelcalc.mechanics import buckling
from steelcalc.units import Area, Force, Length, Stress


class PlateRule(NamedTuple):
    """Table B4.1a's limit, as a multiple of sqrt(E / F_y), and the two factors of table E7.1."""

    c_r: float
    c_1: float
    c_2: float


PLATES = {
    "flange": PlateRule(0.56, 0.22, 1.49),
    "leg": PlateRule(0.45, 0.22, 1.49),
    "stem": PlateRule(0.75, 0.22, 1.49),
    "web": PlateRule(1.49, 0.18, 1.31),
    "wall": PlateRule(1.40, 0.20, 1.38),
}

elastic_stress = buckling.euler_stress.citing(AISC_360, "E3-4")
effective_area = common.effective_area.citing(AISC_360, "E7")
snug_slenderness = connectors.snug_slenderness.citing(AISC_360, "E6-1")
tight_slenderness = connectors.tight_slenderness.citing(AISC_360, "E6-2")
part_slenderness = connectors.part_slenderness.citing(AISC_360, "E6")
part_slenderness_limit = connectors.part_slenderness_limit.citing(AISC_360, "E6.2")

K_I = {"double-angle": 0.50, "double-channel": 0.75}
CLOSE_CONNECTORS = 40.0
"""The a / r_i up to which welded or pretensioned connectors cost nothing."""


@formula(AISC_360, "E3-2, E3-3")
def nominal_stress(F_y: Stress, F_e: Stress) -> Stress:
    """Nominal buckling stress.

    Why: Residual stresses make a stocky column yield in part before it buckles. A slender one stays elastic, and
    loses only to its crookedness.
    """
    if F_y / F_e <= 2.25:
        F_n = 0.658 ** (F_y / F_e) * F_y
    else:
        F_n = 0.877 * F_e
    return F_n


@formula(AISC_360, "E4")
def twisting_angle_limit(F_y: Stress) -> float:
    """Ratio of the longer leg beyond which an angle is checked for twist."""
    lambda_t = 0.71 * sqrt(E / F_y)
    return lambda_t


@formula(AISC_360, "Table B4.1a")
def plate_limit(c_r: float, F_y: Stress) -> float:
    """Ratio beyond which the plate is slender."""
    lambda_r = c_r * sqrt(E / F_y)
    return lambda_r


@formula(AISC_360, "Table B4.1a")
def welded_flange_limit(k_c: float, F_y: Stress) -> float:
    """Ratio beyond which a welded flange is slender."""
    lambda_r = 0.64 * sqrt(k_c * E / F_y)
    return lambda_r


@formula(AISC_360, "E7.1")
def effective_width(
    b: Length, b_over_t: float, lambda_r: float, F_y: Stress, F_n: Stress, c_1: float, c_2: float
) -> Length:
    """Effective width.

    The rounded factors give up to 0.2 % more than the full width just past the limit, which is not counted.
    """
    if b_over_t <= lambda_r * sqrt(F_y / F_n):
        b_e = b
    else:
        F_el = (c_2 * lambda_r / b_over_t) ** 2 * F_y
        b_e = b * min((1 - c_1 * sqrt(F_el / F_n)) * sqrt(F_el / F_n), 1)
    return b_e


@formula(AISC_360, "E7.2")
def round_effective_area(A_g: Area, D_over_t: float, F_y: Stress) -> Area:
    """Effective area of a round tube.

    Just past the limit the equation gives up to 1.2 % more than the gross area, which is not counted.
    """
    in_scope(D_over_t < 0.45 * E / F_y, _("D/t may not exceed {limit:.0f}.").format(limit=0.45 * E / F_y))
    if D_over_t <= 0.11 * E / F_y:
        A_e = A_g
    else:
        A_e = min(0.038 * E / (F_y * D_over_t) + 2 / 3, 1) * A_g
    return A_e


@formula(AISC_360, "E3-1, E7-1")
def nominal_strength(F_n: Stress, A_e: Area) -> Force:
    """Nominal strength in compression."""
    P_n = F_n * A_e
    return P_n


@formula(AISC_360, "E1, E3-1, E7-1")
def compression_strength(F_n: Stress, A_e: Area) -> Force:
    """Design strength in compression."""
    P_n = nominal_strength(F_n, A_e)
    phi_P_n = design_strength(P_n)
    return phi_P_n
