"""F.5: an equal-leg angle bent about an axis parallel to a leg, with no lateral restraint."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.units import Length, Modulus, Moment, MPa, Stress


@formula(CIRSOC, "F.5.1.1")
def restrained_leg_buckling(b_over_t: float, S_c: Modulus, F_y: Stress, Q: float) -> Moment:
    """Nominal moment with the tip of the leg in compression.

    It holds for an angle that cannot move sideways. The two reduced branches are those of the 2018 edition, and meet
    to within 1 %.
    """
    if b_over_t <= 240 / sqrt(F_y / MPa):
        M_n = 1.5 * F_y * S_c
    elif b_over_t <= 407 / sqrt(F_y / MPa):
        M_n = F_y * S_c * (1.5 - 0.93 * (b_over_t * sqrt(F_y / MPa) / 240 - 1))
    else:
        M_n = 1.34 * Q * F_y * S_c
    return M_n


@formula(CIRSOC_2018, "F.10.3")
def unrestrained(M_n_0: Moment) -> Moment:
    """The same for an angle that is free to move sideways, which counts 80 % of its modulus."""
    M_n = 0.8 * M_n_0
    return M_n


@formula(CIRSOC, "F.5.1.1")
def leg_buckling(b_over_t: float, S_c: Modulus, F_y: Stress, Q: float) -> Moment:
    """Nominal moment with the tip of the leg in compression.

    ``S_c`` is the whole modulus to that tip.
    """
    M_n_0 = restrained_leg_buckling(b_over_t, S_c, F_y, Q)
    M_n = unrestrained(M_n_0)
    return M_n


@formula(CIRSOC, "F.5-2")
def tip_yielding(S_t: Modulus, F_y: Stress) -> Moment:
    """Nominal moment with the tip of the leg in tension."""
    M_n = 1.5 * F_y * S_t
    return M_n


@formula(CIRSOC, "F.5-4")
def elastic_moment(b: Length, t: Length, L_b: Length, C_b: float, E: Stress) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_ob = 0.66 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.78 * (L_b * t / b**2) ** 2) - 1)
    return M_ob


@formula(CIRSOC, "F.5.2.2")
def yield_moment(S_c: Modulus, F_y: Stress) -> Moment:
    """Yield moment of an angle that is free to move sideways."""
    M_y = 0.8 * F_y * S_c
    return M_y


@formula(CIRSOC, "F.5.1.3")
def lateral_buckling(M_ob: Moment, M_y: Moment) -> Moment:
    """Nominal moment for lateral-torsional buckling.

    The elastic branch is that of the 2018 edition.
    """
    if M_ob > M_y:
        M_n = min((1.92 - 1.17 * sqrt(M_y / M_ob)) * M_y, 1.5 * M_y)
    else:
        M_n = (0.92 - 0.17 * M_ob / M_y) * M_ob
    return M_n
