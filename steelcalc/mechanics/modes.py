"""Free vibration of a building taken as masses on storey springs, and its response mode by mode."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any

from steelcalc.calc import MECHANICS, formula, pi
from steelcalc.units import Force, Length, LineLoad, Time, sec, si


def _eigenpairs(a: list[list[float]]) -> list[tuple[float, list[float]]]:
    """Of a symmetric matrix, by Jacobi's rotations, smallest first."""
    size = range(len(a))
    vectors = [[float(i == j) for j in size] for i in size]
    for _sweep in range(50):
        turned = False
        for p, q in combinations(size, 2):
            if abs(a[p][q]) > 1e-17 * math.sqrt(abs(a[p][p] * a[q][q])):
                gap = a[q][q] - a[p][p]
                angle = math.atan(2 * a[p][q] / gap) / 2 if gap else math.pi / 4
                c, s, turned = math.cos(angle), math.sin(angle), True
                for rows in (a, vectors):
                    pairs = list(zip(rows[p], rows[q], strict=True))
                    rows[p], rows[q] = [c * x - s * y for x, y in pairs], [s * x + c * y for x, y in pairs]
                for row in a:
                    row[p], row[q] = c * row[p] - s * row[q], s * row[p] + c * row[q]
                a[p][q] = a[q][p] = 0.0
        if not turned:
            break
    return sorted((a[i][i], vectors[i]) for i in size)


def natural_modes(masses: Sequence[Any], springs: Sequence[LineLoad]) -> list[tuple[Any, list[float]]]:
    """Each circular frequency, slowest first, with its shape scaled to 1 at the lowest level."""
    roots, k = [math.sqrt(si(mass)) for mass in masses], [*map(si, springs), 0.0]
    a = [[0.0] * len(roots) for _root in roots]
    for i, root in enumerate(roots):
        a[i][i] = (k[i] + k[i + 1]) / root**2
        if i:
            a[i][i - 1] = a[i - 1][i] = -k[i] / (root * roots[i - 1])
    return [
        (
            math.sqrt(value) / sec,
            [each / root / (vector[0] / roots[0]) for each, root in zip(vector, roots, strict=True)],
        )
        for value, vector in _eigenpairs(a)
    ]


@formula(MECHANICS, "free vibration")
def period(omega: Any) -> Time:
    """Period."""
    T = 2 * pi / omega
    return T


@formula(MECHANICS, "modal analysis")
def participation(levels: Sequence[tuple[Force, float]]) -> float:
    """Participation factor: how much of the mode the ground excites."""
    Gamma = sum(W * phi for W, phi in levels) / sum(W * phi**2 for W, phi in levels)
    return Gamma


@formula(MECHANICS, "modal analysis")
def modal_response(
    Gamma: float, phi: float, A: Any, omega: Any, K: LineLoad, u_0: Length
) -> tuple[float, Length, Force]:
    """Displacement of the level, and shear in the storey below it."""
    phi = phi
    u = Gamma * phi * A / omega**2
    V = K * (u - u_0)
    return phi, u, V
