"""The frame solver's linear algebra, beside numpy's."""

import numpy as np
import pytest

from steelcalc.mechanics.banded import Cholesky, Singular


def test_a_ragged_matrix_of_mixed_scales_is_solved_as_numpy_solves_it():
    chance = np.random.default_rng(1)
    lower = np.tril(chance.normal(size=(30, 30)) * (chance.random((30, 30)) < 0.1)) + 3 * np.eye(30)
    lower *= 10 ** chance.uniform(-3, 3, size=(30, 1))
    matrix, right = lower @ lower.T, chance.normal(size=30)
    assert Cholesky(matrix.tolist()).solve(right.tolist()) == pytest.approx(np.linalg.solve(matrix, right), rel=1e-7)
    assert Cholesky([]).solve([]) == []


@pytest.mark.parametrize("seed", range(10))
def test_a_free_motion_is_found_though_the_last_unknown_barely_takes_part(seed):
    chance = np.random.default_rng(seed)
    motion = np.append(chance.normal(size=7), 1e-4)
    resisted = chance.normal(size=(8, 8)) @ (np.eye(8) - np.outer(motion, motion) / (motion @ motion))
    with pytest.raises(Singular):
        Cholesky((resisted.T @ resisted).tolist())
