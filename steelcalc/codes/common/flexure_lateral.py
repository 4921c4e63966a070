"""Lateral-torsional buckling, and the factor C_b."""

from typing import Any

from steelcalc.calc import formula, in_scope, pi, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Quantity, Stress, Warping


@formula
def moment_gradient(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> float:
    """Moment-gradient factor, from the moments at the segment's quarter points.

    Give the size of each moment, with no sign: ``Beam.segment_moments`` does.

    Why: The buckling formulas assume that the greatest moment acts all along the segment. Where it does not, less of
    the flange is highly compressed, and the middle of the segment counts most.
    """
    require(
        min(M_A, M_B, M_C) >= 0 and max(M_A, M_B, M_C) <= M_max * (1 + 1e-9),
        _("C_b takes moments with no sign, and none of them above M_max."),
    )
    C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)
    return C_b


@formula
def moment_gradient_from_shares(m_A: float, m_B: float, m_C: float) -> float:
    """Moment-gradient factor, from the quarter-point moments as shares of the greatest.

    Why: The buckling formulas assume that the greatest moment acts all along the segment. Where it does not, less of
    the flange is highly compressed, and the middle of the segment counts most.
    """
    require(
        min(m_A, m_B, m_C) >= 0 and max(m_A, m_B, m_C) <= 1,
        _("C_b takes moments with no sign, and none of them above M_max."),
    )
    C_b = 12.5 / (2.5 + 3 * m_A + 4 * m_B + 3 * m_C)
    return C_b


@formula
def end_moment_curve(M_ratio: float) -> float:
    """Moment-gradient factor from the end moments, before its upper limit.

    ``M_ratio`` is the smaller end moment over the larger, positive in reverse curvature.
    """
    require(abs(M_ratio) <= 1, _("The smaller end moment over the larger must lie between −1 and 1."))
    C_b_raw = 1.75 + 1.05 * M_ratio + 0.3 * M_ratio**2
    return C_b_raw


@formula
def limited_gradient(C_b_raw: float) -> float:
    """Moment-gradient factor."""
    C_b = min(C_b_raw, 2.3)
    return C_b


@formula
def end_moment_gradient(M_ratio: float) -> float:
    """Moment-gradient factor, by the older rule from the end moments."""
    C_b_raw = end_moment_curve(M_ratio)
    C_b = limited_gradient(C_b_raw)
    return C_b


@formula
def torsion_factor(S_x: Modulus, E: Stress, G: Stress, J: Inertia, A: Area) -> Stress:
    """Buckling factor for uniform torsion."""
    X_1 = pi / S_x * sqrt(E * G * J * A / 2)
    return X_1


@formula
def warping_factor(C_w: Warping, I_y: Inertia, S_x: Modulus, G: Stress, J: Inertia) -> Quantity:
    """Buckling factor for warping."""
    X_2 = 4 * C_w / I_y * (S_x / (G * J)) ** 2
    return X_2


@formula
def inelastic_length(r_y: Length, X_1: Stress, X_2: Quantity, F_L: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic.

    Why: This is the elastic buckling formula solved for the length at which it gives M_r. A shorter beam starts to
    yield before it buckles.
    """
    L_r = r_y * X_1 / F_L * sqrt(1 + sqrt(1 + X_2 * F_L**2))
    return L_r


@formula
def inelastic_moment(L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float) -> Moment:
    """Inelastic lateral-torsional buckling moment.

    Why: Yielded steel adds no stiffness, so the elastic formula promises too much here. A straight line from M_p to M_r
    follows the tests well enough.
    """
    M_ltb = C_b * (M_p - (M_p - M_r) * (L_b - L_p) / (L_r - L_p))
    return M_ltb


@formula
def elastic_moment(L_b: Length, r_y: Length, S_x: Modulus, X_1: Stress, X_2: Quantity, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment.

    Why: The beam buckles before anything yields, so only its stiffness in sideways bending and in twisting counts. F_y
    does not appear.
    """
    lambda_b = L_b / r_y
    M_cr = C_b * S_x * X_1 * sqrt(2) / lambda_b * sqrt(1 + X_1**2 * X_2 / (2 * lambda_b**2))
    return M_cr


def ranges_in_order(L_p: Length, L_r: Length) -> None:
    """Refuse properties, such as a J far too small for the shape, that leave no inelastic range."""
    in_scope(L_p < L_r, _("these properties give L_r = {L_r}, no longer than L_p = {L_p}."), L_p=L_p, L_r=L_r)


@formula
def three_ranges(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, inelastic: Any, elastic: Any,
    arguments: tuple[Any, ...],
) -> Moment:  # fmt: skip
    """Lateral-torsional buckling moment, before the limit of M_p.

    The choice that the editions share. ``inelastic`` and ``elastic`` are an edition's clauses, and ``arguments`` are
    those of ``elastic``.
    """
    ranges_in_order(L_p, L_r)
    if L_b <= L_p:
        M_ltb = M_p
    elif L_b <= L_r:
        M_ltb = inelastic(L_b, L_p, L_r, M_p, M_r, C_b)
    else:
        M_ltb = elastic(*arguments)
    return M_ltb
