"""The exercise on a slender web follows from its page."""

import pytest

from steelcalc.exercises.problem import problem
from steelcalc.units import si


@pytest.mark.parametrize("student", range(12))
def test_the_stated_rules_give_the_marked_answers(student):
    task = problem("member-thin-web", student)
    m, E = task.sheet["member"], 200e9
    A, r_x, r_y, h, t_w = (si(getattr(m.section, name)) for name in task.spec["show"])
    F_y = si(m.F_y)
    F_n = 0.658 ** (F_y * max(si(m.L_x) / r_x, si(m.L_y) / r_y) ** 2 / (9.8696 * E)) * F_y
    root = 1.31 * 1.49 * (E / F_n) ** 0.5 / (h / t_w)
    b_e = h * (1 - 0.18 * root) * root
    A_e = A - (h - b_e) * t_w
    assert [si(task.sheet[name]) for name in task.asked] == pytest.approx([F_n, b_e, A_e, 0.9 * F_n * A_e], rel=0.002)
