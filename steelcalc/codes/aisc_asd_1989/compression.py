"""Chapter E: columns."""

from steelcalc.calc import Code, formula, in_scope, pi, sqrt
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Stress

IMCA = Code("IMCA 1987")

max_slenderness = 200
"""B7: the KL/r that a column should preferably not exceed."""


@formula(AISC_ASD, "E2")
def transition_slenderness(E: Stress, F_y: Stress) -> float:
    """Slenderness that separates inelastic from elastic buckling.

    Why: Residual stresses are taken as half of F_y. So a column stays elastic only while Euler's stress is below the
    other half.
    """
    C_c = sqrt(2 * pi**2 * E / F_y)
    return C_c


@formula(AISC_ASD, "E2-1")
def safety_factor(KL_over_r: float, C_c: float) -> float:
    """Factor of safety of a column that buckles inelastically."""
    FS = 5 / 3 + 3 * KL_over_r / (8 * C_c) - KL_over_r**3 / (8 * C_c**3)
    return FS


@formula(AISC_ASD, "E2-2")
def allowable_euler_stress(KL_over_r: float, E: Stress) -> Stress:
    """Euler stress over its factor of safety."""
    F_e_prime = 12 * pi**2 * E / (23 * KL_over_r**2)
    return F_e_prime


@formula(AISC_ASD, "E2")
def allowable_stress(KL_over_r: float, C_c: float, F_y: Stress, E: Stress) -> Stress:
    """Allowable compressive stress."""
    if KL_over_r <= C_c:
        FS = safety_factor(KL_over_r, C_c)
        F_a = (1 - KL_over_r**2 / (2 * C_c**2)) * F_y / FS
    else:
        F_a = allowable_euler_stress(KL_over_r, E)
    return F_a


@formula(AISC_ASD, "E2")
def allowable_load(F_a: Stress, A: Area) -> Force:
    """Allowable axial load."""
    P_a = F_a * A
    return P_a


@formula(AISC_ASD, "E2")
def buckling_stress(KL_over_r: float, C_c: float, F_y: Stress, E: Stress) -> tuple[Stress, float]:
    """Buckling stress and its factor of safety, whose quotient is the allowable stress.

    The Mexican texts' form of ``allowable_stress``: they print both terms, where the specification shows neither.
    """
    if KL_over_r <= C_c:
        F_cr = (1 - KL_over_r**2 / (2 * C_c**2)) * F_y  # Inelastic buckling stress
        FS = safety_factor(KL_over_r, C_c)  # Factor of safety of a column that buckles inelastically
    else:
        F_cr = pi**2 * E / KL_over_r**2
        FS = 23 / 12
    return F_cr, FS


@formula(IMCA, "1.5.1.3.3")
def secondary_allowable_stress(F_a: Stress, L_over_r: float) -> Stress:
    """Allowable stress of bracing and secondary members.

    AISC ASD 1989 has no such increase.
    """
    in_scope(round(L_over_r, 9) <= max_slenderness, _("the increase for bracing stops at a slenderness of 200."))
    if L_over_r <= 120:
        F_as = F_a
    else:
        F_as = F_a / (1.6 - L_over_r / 200)
    return F_as
