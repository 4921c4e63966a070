"""plate-ripple: a compressed plate stays flat, and then ripples."""

import math

from steelcalc.calc import Sheet, assume, calculation, heading, remark, require
from steelcalc.codes.common.slender import width_ratio
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import FAILURE, INK, MUTED, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics import plate_buckling as plate
from steelcalc.units import Length, Stress

HELD = "both held"
LONGEST = 12
"""In widths: beyond it, nothing changes but the number of waves."""


@calculation
def solve(edges: str, b: Length, t: Length, a: Length, f: Stress, F_y: Stress, E: Stress) -> None:
    assume(_("The plate is perfectly flat, and its held edges can turn."))
    heading(_("The stress at which it ripples"))
    require(b <= a <= LONGEST * b, _("Give the plate a length of 1 to 12 times its width."))
    require(f <= F_y, _("The mean stress cannot pass F_y."))
    b_over_t = width_ratio(b, t)
    if edges == HELD:
        n = plate.half_waves(a, b)  # Number of half waves
        k = plate.held_coefficient(a, b, n)
    else:
        n = 1  # Number of half waves
        k = plate.free_edge_coefficient(a, b)
    F_el = plate.plate_buckling_stress(k, E, b_over_t)
    if F_el >= F_y:
        remark(_("That is above F_y: this plate yields before it ripples."))


def _plate(view: Sketch, sheet: Sheet) -> None:
    """Seen from above and in front, one width to a unit. The ripple deepens as the stress passes the buckling one."""
    length, held = sheet["a"] / sheet["b"], sheet["edges"] == HELD
    depth = 0.2 * math.tanh(math.sqrt(max(sheet["f"] / sheet["F_el"] - 1, 0)) * 1.5)

    def point(along: float, across: float) -> tuple[float, float]:
        lift = math.sin(sheet["n"] * math.pi * along) * (math.sin(math.pi * across) if held else 1.6 * across)
        return length * along + 0.45 * across, 0.55 * across + depth * lift

    alongs, colour = spread(0, 1, 12 * max(sheet["n"], 2) + 1), FAILURE if depth else MUTED
    view.polygon([point(0, 0), point(1, 0), *(point(x, 1) for x in reversed(alongs))], STEEL, None)
    for across in spread(0, 1, 7):
        view.line([point(x, across) for x in alongs], colour, 0.7)
    for along in alongs[::2]:
        view.line([point(along, y) for y in spread(0, 1, 9)], colour, 0.7)
    for across in (0, 1) if held else (0,):
        view.line([point(0, across), point(1, across)], INK, 3)
    for across in (0.15, 0.5, 0.85):
        view.force(point(0, across), (20, 0), pushing=True)
        view.force(point(1, across), (-20, 0), pushing=True)
    view.dim((0, 0), (length, 0), -10, sheet["a"])
    view.include((0, 0.9))
    view.caption(*((_("The plate ripples"),) if depth else (_("The plate stays flat"), MUTED)))


def draw(sheet: Sheet) -> Drawing:
    ratio, F_y = sheet["b_over_t"], sheet["F_y"]
    drawing = Drawing(sheet.system)
    _plate(drawing.sketch((0, 0.5, 1, 0.5)), sheet)
    chart = drawing.chart(("b/t", 1), (_("Stress"), F_y), (0, 0, 1, 0.5))
    ratios = spread(5, max(120, 1.1 * ratio), 70)
    chart.curve(ratios, [plate.plate_buckling_stress(sheet["k"], sheet["E"], each) for each in ratios], "F_el")
    chart.level(F_y, "F_y")
    chart.mark(ratio, sheet["f"], chart.named(sheet["f"]))
    chart.limits(x=(0, ratios[-1]), y=(0, 1.35 * F_y))
    return drawing
