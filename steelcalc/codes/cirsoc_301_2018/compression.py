"""E.1 to E.4 and E.7: the column curve, and the factor Q of slender plates.

A star marks an equation in the form of the code's Annex 1, with E = 200 000 MPa put in.
"""

from collections.abc import Sequence

from steelcalc.calc import formula, in_scope, quiet, sqrt
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.codes.cirsoc_301_el import slender as draft
from steelcalc.codes.common import compression, slender
from steelcalc.i18n import _
from steelcalc.mechanics import torsional_buckling
from steelcalc.units import Area, Length, MPa, Stress

lambda_max = 200

slenderness_parameter = compression.slenderness_parameter.citing(CIRSOC_2018, "E.3.4")
equivalent_slenderness = compression.equivalent_slenderness.citing(CIRSOC_2018, "E.7")
critical_stress = compression.critical_stress.citing(CIRSOC_2018, "E.3")
slender_critical_stress = compression.slender_critical_stress.citing(CIRSOC_2018, "E.7")
compression_strength = compression.compression_strength.citing(CIRSOC_2018, "E.1")
tee_torsional_stress = torsional_buckling.unwarped_torsional_stress.citing(CIRSOC_2018, "E.4.3")
tee_critical_stress = torsional_buckling.flexural_torsional.citing(CIRSOC_2018, "E.4.2")

web_limit = draft.web_limit.citing(CIRSOC_2018, "Table B.4.1a")
tube_limit = draft.tube_limit.citing(CIRSOC_2018, "Table B.4.1a")
flange_factor = draft.flange_factor.citing(CIRSOC_2018, "E.7.1(a)*")
angle_factor = draft.angle_factor.citing(CIRSOC_2018, "E.7.1(c)*")
effective_width = draft.effective_width.citing(CIRSOC_2018, "E.7.17*")
tube_effective_width = draft.tube_effective_width.citing(CIRSOC_2018, "E.7.18*")
effective_area = slender.effective_area.citing(CIRSOC_2018, "E.7.2")
area_factor = slender.area_factor.citing(CIRSOC_2018, "E.7.16")
combined_factor = slender.combined_factor.citing(CIRSOC_2018, "E.7")


@formula(CIRSOC_2018, "E.7.1(b)*")
def welded_flange_factor(b_over_t: float, F_y: Stress, k_c: float) -> float:
    """Stress factor of the flange of a welded shape."""
    if b_over_t <= 285 * sqrt(k_c * MPa / F_y):
        Q_s = 1.0
    elif b_over_t <= 525 * sqrt(k_c * MPa / F_y):
        Q_s = min(1.415 - 0.00145 * b_over_t * sqrt(F_y / (k_c * MPa)), 1)
    else:
        Q_s = 180000 * MPa * k_c / (F_y * b_over_t**2)
    return Q_s


@formula(CIRSOC_2018, "E.7.1(d)*")
def stem_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of the stem of a tee."""
    if b_over_t <= 335 / sqrt(F_y / MPa):
        Q_s = 1.0
    elif b_over_t <= 460 / sqrt(F_y / MPa):
        Q_s = 1.908 - 0.00273 * b_over_t * sqrt(F_y / MPa)
    else:
        Q_s = 138000 * MPa / (F_y * b_over_t**2)
    return Q_s


def thick_enough(D_over_t: float, F_y: Stress) -> None:
    limit = 90000 * MPa / F_y
    in_scope(D_over_t < limit, _("D/t may not exceed {limit:.0f}.").format(limit=limit))


@formula(CIRSOC_2018, "E.7.19*")
def round_tube_factor(D_over_t: float, F_y: Stress) -> float:
    """Local-buckling factor of a round tube.

    The equation starts at 1.012, so it is held to 1.
    """
    thick_enough(D_over_t, F_y)
    if D_over_t <= 22000 * MPa / F_y:
        Q = 1.0
    else:
        Q = min(7600 * MPa / (F_y * D_over_t) + 2 / 3, 1)
    return Q


def settled_factor(walls: Sequence[tuple[int, Length, Length]], lambda_c: float, F_y: Stress, A_g: Area) -> float:
    """The Q of a tube that gives itself back through ``wall_stress``.

    The rounds start from f = F_y, which the code allows, and Q can only rise from there: each of them is safe.
    """
    f, Q = F_y, 0.0
    with quiet():
        for _round in range(slender.ROUNDS):
            A_ef = effective_area(A_g, [(n, b, tube_effective_width(b, t, f), t) for n, b, t in walls])
            before, Q = Q, area_factor(A_ef, A_g)
            if Q - before < slender.TOLERANCE:
                break
            f = wall_stress(slender_critical_stress(lambda_c, F_y, Q), Q)
    return Q


@formula(CIRSOC_2018, "E.7.18")
def wall_stress(F_cr: Stress, Q: float) -> Stress:
    """Stress on the effective area when the tube reaches its nominal strength."""
    f = F_cr / Q
    return f
