"""pull-a-bar and read-a-shape: the steel, and the forms that it is sold in."""

import math

from steelcalc.calc import Sheet, calculation, heading, pi, sqrt
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import FAILURE, FAILURE_FILL, INK, MUTED, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics import stress_strain as test
from steelcalc.units import Length, Stress


@calculation
def solve_bar(Delta: Length, d: Length, L: Length, F_y: Stress, F_u: Stress, E: Stress) -> None:
    heading(_("At this stretch"))
    A = pi * d**2 / 4  # Area of the bar
    epsilon = Delta / L  # Strain
    sigma = test.stress_at(epsilon, E, F_y, F_u)
    P = sigma * A  # Force in the bar
    Delta_p = max(Delta - sigma / E * L, 0 * L)  # Stretch that stays when it is let go

    heading(_("The two loads that design uses"))
    P_y = F_y * A  # Force at which it yields
    epsilon_y = test.yield_strain(F_y, E)
    Delta_y = epsilon_y * L  # Stretch at first yield
    P_max = F_u * A  # Greatest force that it carries


def _bar(view: Sketch, sheet: Sheet, epsilon: float, fill: str = STEEL) -> Length:
    """It thins as it stretches, then necks, then parts. Returns its length."""
    length, radius = sheet["L"] * (1 + min(epsilon, test.epsilon_f)), sheet["d"] / 2
    neck = 0.45 * min(max((epsilon - test.epsilon_u) / (test.epsilon_f - test.epsilon_u), 0), 1)
    gap = 0.03 * length * (epsilon > test.epsilon_f)
    for side in (-1, 1):
        top = [
            (length / 2 + side * (x + gap), radius * (1 - neck * math.exp(-((x / radius / 2) ** 2))))
            for x in spread(0 * length, length / 2, 24)
        ]
        view.polygon([*top, *((x, -y) for x, y in reversed(top))], fill, None)
        view.line([*top, (top[-1][0], -top[-1][1]), *((x, -y) for x, y in reversed(top))], INK, 0.9)
        view.force((top[-1][0], 0), (22 * side, 0), "P")
    return length


def sketch_bar(sheet: Sheet) -> Drawing:
    drawing, d = Drawing(sheet.system, height=110), sheet["d"]
    view = drawing.sketch()
    view.dim((0, -d / 2), (_bar(view, sheet, 0), -d / 2), -14, sheet["L"])
    view.label((sheet["L"] / 2, d / 2), view.named(d), (0, 4))
    return drawing


def draw_bar(sheet: Sheet) -> Drawing:
    epsilon, epsilon_y, sigma, F_u = (sheet[name] for name in ("epsilon", "epsilon_y", "sigma", "F_u"))
    stages = {
        epsilon_y: _("Elastic: it springs back"),
        test.epsilon_sh: _("Yielding: it stretches at a steady force"),
        test.epsilon_u: _("Hardening: it takes more force again"),
        test.epsilon_f: _("Necking: the force falls"),
        math.inf: _("Broken"),
    }
    drawing = Drawing(sheet.system, height=320)
    view = drawing.sketch((0, 0.72, 1, 0.28))
    view.include((-0.05 * sheet["L"], 0), (1.3 * sheet["L"], 0))
    _bar(view, sheet, epsilon, STEEL if epsilon <= epsilon_y else FAILURE_FILL)
    view.caption(
        next(words for end, words in stages.items() if epsilon <= end), INK if epsilon <= epsilon_y else FAILURE
    )
    strains = [0, epsilon_y, *spread(test.epsilon_sh, test.epsilon_f, 44)]
    stresses = [test.stress_at(each, sheet["E"], sheet["F_y"], F_u) for each in strains]
    for box, end, title in (
        ((0, 0, 0.6, 0.72), 0.25, _("The whole test")),
        ((0.6, 0, 0.4, 0.72), 0.005, _("Its start")),
    ):
        chart = drawing.chart((_("Strain (%)"), 1), ("σ", F_u), box, title)
        chart.curve([100 * each for each in strains], stresses)
        chart.level(sheet["F_y"], "F_y")
        chart.level(F_u, "F_u")
        if epsilon <= end:
            chart.curve([100 * epsilon, 100 * sheet["Delta_p"] / sheet["L"]], [sigma, 0], color=MUTED, linestyle=":")
            chart.mark(100 * epsilon, sigma)
        chart.limits(x=(0, 100 * end), y=(0, 1.15 * F_u))
    return drawing


@calculation
def solve_shape(shape: str) -> None:
    heading(_("The shape, and a square bar of the same steel"))
    _s = look_up(shape, "weight", "A", "d", "b_f", "t_f", "t_w", "I_x", "I_y")
    w = _s.weight  # Weight per unit length
    a = sqrt(_s.A)  # Side of a square bar with the same area
    I_0 = a**4 / 12  # Its second moment of area
    k_x = _s.I_x / I_0  # How many times stiffer the shape is, about x
    k_y = _s.I_y / I_0  # How many times stiffer the shape is, about y


def draw_shape(sheet: Sheet) -> Drawing:
    s, a, drawing = sheet["section"], sheet["a"], Drawing(sheet.system)
    view, x = drawing.sketch(), 0.75 * s.b_f + 1.5 * sheet["a"]
    draw_section(view, s)
    view.rect(x, -a / 2, a, a)
    view.label((x + a / 2, -a / 2), _("the same weight"), (0, -8), size=9)
    return drawing
