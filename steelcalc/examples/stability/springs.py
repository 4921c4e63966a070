"""gonzalez-springs: struts of rigid bars, held straight by rotational springs."""

import math

from steelcalc.calc import Sheet, calculation, heading, sqrt
from steelcalc.figures import Drawing, Sketch, given_part, spread
from steelcalc.figures.palette import FAILURE, INK, MUTED
from steelcalc.i18n import _
from steelcalc.units import Length, Moment


@calculation
def solve(K_1: Moment, K_2: Moment, L: Length) -> None:
    heading(_("Critical loads and modes"))
    P_cr = 4 * K_1 / L  # Critical load of two bars and one spring
    K_r = sqrt(K_1**2 - K_1 * K_2 + K_2**2)  # Root term of the characteristic equation for three bars
    P_cr1 = 3 * (K_1 + K_2 - K_r) / L  # First critical load of three bars
    P_cr2 = 3 * (K_1 + K_2 + K_r) / L  # Second critical load of three bars
    mode_1 = 2 - P_cr1 * L / (3 * K_1)  # Upper deflection over lower, first mode
    mode_2 = 2 - P_cr2 * L / (3 * K_1)  # Upper deflection over lower, second mode


def _strut(view: Sketch, deflections: list[float], load: str) -> None:
    peak = max(map(abs, deflections))
    joints = [(0.16 * u / peak, place / (len(deflections) + 1)) for place, u in enumerate(deflections, 1)]
    view.include((-0.34, 0), (0.34, 0))
    view.centreline((0, 0), (0, 1))
    with view.solved():
        view.line([(0, 0), *joints, (0, 1)], INK, 3)
    with view.problem_only():
        view.line([(0, 0), (0, 1)], INK, 3)
        for place, (_x, y) in enumerate(joints, 1):
            view.circle((0, y), 0.05)
            view.label((0, y), f"K_{place}", (14, 0))
    for place, (x, y) in enumerate(joints, 1):
        coil = [(x + 0.003 * turn * math.cos(turn), y + 0.003 * turn * math.sin(turn)) for turn in spread(0, 16, 50)]
        view.line(coil, FAILURE, 1.2)
        view.label((x, y), f"K_{place}", (math.copysign(14, x), 0), FAILURE)
    view.support((0, 0))
    for side in (-1, 1):
        view.line([(0.025 * side, 0.96), (0.025 * side, 1.03)], MUTED, 2)
    view.force((0, 1), (0, -26), load, pushing=True)


def sketch(sheet: Sheet) -> Drawing | None:
    drawing = Drawing(sheet.system, height=230)
    for place, (title, deflections) in enumerate(((_("Two bars"), [1.0]), (_("Three bars"), [1.0, 1.0]))):
        view = drawing.sketch((place / 2, 0, 0.5, 1), title)
        _strut(view, deflections, "P")
        view.dim((0, 0), (0, 1), 26, sheet["L"])
    return given_part(drawing, sheet)


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    struts = [
        (_("Two bars"), [1.0], "P_cr"),
        (_("Three bars, mode 1"), [1.0, sheet["mode_1"]], "P_cr1"),
        (_("Three bars, mode 2"), [1.0, sheet["mode_2"]], "P_cr2"),
    ]
    for place, (title, deflections, load) in enumerate(struts):
        view = drawing.sketch((place / 3, 0, 1 / 3, 1), title)
        _strut(view, deflections, view.named(sheet[load]))
    return drawing
