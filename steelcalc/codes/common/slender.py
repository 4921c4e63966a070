"""Slender plates in axial compression, and the factor Q = Q_s Q_a."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext
from typing import Any

from steelcalc.calc import GEOMETRY, Formula, calculation, formula, in_scope, quiet, sqrt, suffix, table
from steelcalc.codes.common.compression import slender_critical_stress
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Stress, ksi

Walls = Sequence[tuple[int, Length, Length]]
"""The stiffened plates of a section: how many of each, their width and their thickness."""
WidthRule = Callable[[Length, Length, Stress], Length]
"""A clause that gives the effective width from b, t and f."""

ROUNDS = 30
TOLERANCE = 5e-5


@formula(GEOMETRY)
def width_ratio(b: Length, t: Length) -> float:
    """Width-thickness ratio."""
    b_over_t = b / t
    return b_over_t


@formula
def web_limit(F_y: Stress) -> float:
    """Ratio beyond which a plate held along both edges is slender in compression."""
    lambda_r = 253 / sqrt(F_y / ksi)
    return lambda_r


@formula
def tube_limit(F_y: Stress) -> float:
    """Ratio beyond which the wall of a rectangular tube is slender."""
    lambda_r = 238 / sqrt(F_y / ksi)
    return lambda_r


@formula
def angle_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of the leg of an angle.

    The code's branches do not quite meet: Q_s falls by 0.3 % at the second limit.
    """
    if b_over_t <= 76 / sqrt(F_y / ksi):
        Q_s = 1.0
    elif b_over_t < 155 / sqrt(F_y / ksi):
        Q_s = min(1.340 - 0.00447 * b_over_t * sqrt(F_y / ksi), 1)
    else:
        Q_s = 15500 * ksi / (F_y * b_over_t**2)
    return Q_s


@formula
def wall_stress(F_cr: Stress, phi_c: float = 0.85) -> Stress:
    """Stress in the plates when the column reaches its design strength."""
    f = phi_c * F_cr
    return f


@formula
def effective_area(A_g: Area, plates: Sequence[tuple[int, Length, Length, Length]]) -> Area:
    """Effective area.

    Each row of ``plates`` is their number, width, effective width and thickness.
    """
    A_ef = A_g - sum(n * (b - b_e) * t for n, b, b_e, t in plates)
    in_scope(A_ef > 0, _("the plates lose more area than the section has: check its area against their sizes."))
    return A_ef


@formula
def area_factor(A_ef: Area, A_g: Area) -> float:
    """Area factor of the stiffened plates."""
    Q_a = A_ef / A_g
    return Q_a


@formula
def combined_factor(Q_s: float, Q_a: float) -> float:
    """Local-buckling factor."""
    Q = Q_s * Q_a
    return Q


def settled_factor(
    width: WidthRule, walls: Walls, lambda_c: float, F_y: Stress, A_g: Area, Q_s: float, phi_c: float, Q_trial: float
) -> float:
    """The Q that gives itself back, by repeated substitution. The rounds go on the sheet as a table.

    A plate right at its limit can flip for ever across the code's small step in width, and is refused.
    """
    rows: list[list[Any]] = []
    assumed, settled = Q_trial + 0.0, False
    while len(rows) < ROUNDS and not settled:
        with quiet():
            f = wall_stress(slender_critical_stress(lambda_c, F_y, assumed), phi_c)
            plates = [(n, b, width(b, t, f), t) for n, b, t in walls]
            A_ef = effective_area(A_g, plates)
            found = combined_factor(Q_s, area_factor(A_ef, A_g))
        rows.append([len(rows) + 1, assumed, f, *(plate[2] for plate in plates), A_ef, found])
        assumed, settled = found, abs(found - assumed) < TOLERANCE
    in_scope(
        settled,
        _("Q does not settle: it swings between {a} and {b}, with a plate right at its limit. Change a size slightly."),
        a=rows[-1][1],
        b=assumed,
    )
    widths = [f"b_e{place}" for place in range(1, len(walls) + 1)] if len(walls) > 1 else ["b_e"]
    table(_("Rounds of the iteration"), [_("Round"), _("Q assumed"), "f", *widths, "A_ef", _("Q found")], rows)
    return assumed


def iteration(
    critical_stress: Formula = slender_critical_stress, wall_stress: Formula = wall_stress,
    effective_area: Formula = effective_area, area_factor: Formula = area_factor,
    combined_factor: Formula = combined_factor,
) -> Formula[..., float]:  # fmt: skip
    """The calculation of Q. An edition gives its own copies of the steps that have a clause to themselves."""

    @calculation
    def iterated_factor(
        width: WidthRule, walls: Walls, lambda_c: float, F_y: Stress, A_g: Area, Q_s: float = 1.0, phi_c: float = 0.85,
        Q_trial: float = 1.0,
    ) -> float:  # fmt: skip
        """Q of a column with stiffened plates: the table of rounds, then the last round in full.

        Its results are Q_i, F_cr_i, f, b_e (b_e_1, b_e_2... for several kinds of wall), A_ef, Q_a and Q.
        """
        Q_i = settled_factor(width, walls, lambda_c, F_y, A_g, Q_s, phi_c, Q_trial)  # Value that the rounds settle on
        F_cr_i = critical_stress(lambda_c, F_y, Q_i)
        f = wall_stress(F_cr_i, phi_c)
        _plates = []
        for _place, (_n, _b, _t) in enumerate(walls, 1):
            with suffix(_place) if walls[1:] else nullcontext():
                b_e = width(_b, _t, f)
            _plates.append((_n, _b, b_e, _t))
        A_ef = effective_area(A_g, _plates)
        Q_a = area_factor(A_ef, A_g)
        Q = combined_factor(Q_s, Q_a)
        return Q

    return iterated_factor
