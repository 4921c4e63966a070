"""Linear algebra for a stiffness matrix, in plain Python so that it runs in a browser."""

import math
from collections.abc import Iterable, Sequence
from operator import mul

Matrix = Sequence[Sequence[float]]
_SINGULAR = 1e-12
"""With the diagonal scaled to one, a smaller eigenvalue is rounding error and no stiffness."""


class Singular(ArithmeticError):
    """The matrix does not resist some motion, in which the unknown ``row`` takes part."""

    def __init__(self, row: int) -> None:
        self.row = row


def dot(a: Iterable[float], b: Iterable[float]) -> float:
    return sum(map(mul, a, b))


def times(matrix: Iterable[Sequence[float]], vector: Sequence[float]) -> list[float]:
    return [dot(row, vector) for row in matrix]


class Cholesky:
    """A symmetric, positive matrix as L·Lᵀ, scaled to a unit diagonal. A row of L is kept from its first nonzero."""

    def __init__(self, matrix: Matrix) -> None:
        self._scale = [1 / math.sqrt(row[i]) if row[i] > 0 else 1.0 for i, row in enumerate(matrix)]
        self._rows: list[tuple[int, list[float], float]] = []  # first column, the terms from there, the diagonal
        for i, row in enumerate(matrix):
            first = next((j for j in range(i) if row[j]), i)
            terms: list[float] = []
            for j, (start, above, diagonal) in enumerate(self._rows[first:], first):
                shared = dot(terms[max(start - first, 0) :], above[max(first - start, 0) :])
                terms.append((row[j] * self._scale[i] * self._scale[j] - shared) / diagonal)
            pivot = row[i] * self._scale[i] ** 2 - dot(terms, terms)
            if pivot < _SINGULAR:
                raise Singular(i)
            self._rows.append((first, terms, math.sqrt(pivot)))
        self._refuse_a_free_motion()

    def _refuse_a_free_motion(self) -> None:
        """Rounding can leave a singular matrix with fair pivots. Inverse iteration finds its least eigenvalue."""
        mode = [math.sin(1 + i * i) for i in range(len(self._rows))]
        for _round in range(2):
            size = math.hypot(*mode)
            mode = self._substitute([each / size for each in mode])
        if math.hypot(*mode) * _SINGULAR > 1:
            raise Singular(max(range(len(mode)), key=lambda i: abs(mode[i])))

    def _substitute(self, x: list[float]) -> list[float]:
        for i, (first, terms, diagonal) in enumerate(self._rows):
            x[i] = (x[i] - dot(terms, x[first:i])) / diagonal
        for i, (first, terms, diagonal) in reversed(list(enumerate(self._rows))):
            x[i] /= diagonal
            x[first:i] = [each - term * x[i] for each, term in zip(x[first:i], terms, strict=True)]
        return x

    def solve(self, right: Sequence[float]) -> list[float]:
        return list(map(mul, self._scale, self._substitute(list(map(mul, self._scale, right)))))
