"""Natural modes against closed forms, and what must hold for any building."""

import math
import random

import pytest

from steelcalc.mechanics.modes import natural_modes, participation
from steelcalc.units import N, m, si
from tests.helpers import solve


@pytest.mark.parametrize("n", [1, 2, 5, 15])
def test_equal_storeys(n):
    found = natural_modes([1.0] * n, [N / m] * n)
    angles = [(2 * mode + 1) * math.pi / (2 * n + 1) for mode in range(n)]
    assert [si(omega) for omega, _shape in found] == pytest.approx([2 * math.sin(each / 2) for each in angles])
    for angle, (_omega, shape) in zip(angles, found, strict=True):
        assert shape == pytest.approx([math.sin((at + 1) * angle) / math.sin(angle) for at in range(n)], abs=1e-9)


@pytest.mark.parametrize("seed", range(10))
def test_the_modes_together_move_every_level_with_the_ground(seed):
    chance = random.Random(seed)
    masses, springs = ([chance.uniform(1, 4) for _level in range(7)] for _each in range(2))
    shapes = [shape for _omega, shape in natural_modes(masses, [k * N / m for k in springs])]
    shares = [participation([(W * N, phi) for W, phi in zip(masses, shape, strict=True)]) for shape in shapes]
    for level in range(7):
        assert sum(Gamma * shape[level] for Gamma, shape in zip(shares, shapes, strict=True)) == pytest.approx(1)


def test_the_books_base_shear_along_y_is_short_of_the_least_and_says_so():
    sheet = solve("course-modal")
    assert sheet.value("V_min_y", "tf") == pytest.approx(503.17, abs=0.01)
    assert [each[:8] for each in sheet.remarks] == ["Along y,"]
