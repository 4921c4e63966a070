"""Appendix B5: slender plates in axial compression, and the commentary's rule for columns that twist."""

from steelcalc.calc import formula, pi, sqrt
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, compression, flexure_local
from steelcalc.codes.common import slender, tees_and_tubes
from steelcalc.units import Length, Stress, ksi

flange_factor = flexure_local.flange_factor
angle_factor = slender.angle_factor.citing(AISC_ASD, "A-B5.2a")
stem_factor = tees_and_tubes.stem_factor.citing(AISC_ASD, "A-B5.2a")
web_limit = slender.web_limit.citing(AISC_ASD, "Table B5.1")
tube_limit = slender.tube_limit.citing(AISC_ASD, "Table B5.1")
effective_area = slender.effective_area.citing(AISC_ASD, "A-B5.2c")
area_factor = slender.area_factor.citing(AISC_ASD, "A-B5.2c")
combined_factor = slender.combined_factor.citing(AISC_ASD, "A-B5.2c")


@formula(AISC_ASD, "C-E3")
def equivalent_slenderness(E: Stress, F_e: Stress) -> float:
    """Slenderness of the mode with the least elastic stress."""
    KL_over_r_e = pi * sqrt(E / F_e)
    return KL_over_r_e


@formula(AISC_ASD, "A-B5.2b")
def effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of a plate held along both edges.

    The equation reaches the full width at 195.7 / sqrt(f).
    """
    if b / t <= 195.8 / sqrt(f / ksi):
        b_e = b
    else:
        b_e = 253 * t / sqrt(f / ksi) * (1 - 44.3 / (b / t * sqrt(f / ksi)))
    return b_e


@formula(AISC_ASD, "A-B5.2b")
def tube_effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of the wall of a rectangular tube.

    The equation reaches the full width at 183.7 / sqrt(f).
    """
    if b / t <= 183.8 / sqrt(f / ksi):
        b_e = b
    else:
        b_e = 253 * t / sqrt(f / ksi) * (1 - 50.3 / (b / t * sqrt(f / ksi)))
    return b_e


@formula(AISC_ASD, "A-B5.2b")
def round_tube_stress(F_a_0: Stress, D_over_t: float, F_y: Stress) -> Stress:
    """Allowable stress of a round tube."""
    tees_and_tubes.thick_enough(D_over_t, F_y)
    if D_over_t <= 3300 * ksi / F_y:
        F_a = F_a_0
    else:
        F_a = min(F_a_0, 662 * ksi / D_over_t + 0.4 * F_y)
    return F_a


@formula(AISC_ASD, "A-B5.2c")
def _slender_stress(KL_over_r: float, Q: float, F_y: Stress, E: Stress) -> Stress:
    """Allowable compressive stress, allowing for local buckling."""
    F_Q = Q * F_y
    C_c_prime = compression.transition_slenderness(E, F_Q)
    F_a = compression.allowable_stress(KL_over_r, C_c_prime, F_Q, E)
    return F_a


slender_stress = _slender_stress.citing(AISC_ASD, "A-B5.2c")
