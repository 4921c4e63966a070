"""Half a girder to scale, from a support to midspan: its stiffeners, its panels, and the shear on each."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from steelcalc.figures.palette import BANDS, FAILURE, FAILURE_FILL, FONT_SIZE, GOOD, INK, LOAD, MUTED, STEEL, WHITE
from steelcalc.figures.sketch import Sketch
from steelcalc.units import display, si

_SMALL = FONT_SIZE - 1


class Panel(NamedTuple):
    start: Any
    end: Any
    demand: Any
    capacity: Any
    tension_field: bool = False


def web_panel(view: Sketch, start: float, end: float, h: float, tension_field: bool, fill: str = STEEL) -> None:
    """The web hangs below y = 0. Under a shear that lifts the left side, the tension band falls to the right."""
    with view.solved():
        view.rect(start, -h, end - start, h, fill, edge=None)
    with view.problem_only():
        view.rect(start, -h, end - start, h, STEEL, edge=None)
    if tension_field:
        dx, dy = 0.22 * (end - start), 0.22 * h
        band = [(start, 0), (start + dx, 0), (end, dy - h), (end, -h), (end - dx, -h), (start, -dy)]
        with view.solved():
            view.polygon(band, WHITE, LOAD, linewidth=0.6, linestyle="--")


def elevation(view: Sketch, panels: Sequence[Panel], h: Any, stiffeners: Sequence[Any]) -> None:
    """Each panel shows its shear over its strength, with a cross where that exceeds 1."""
    with view.problem_only():
        view.dim((0, -h), (0, 0), 16, h)
    half, h = si(panels[-1].end), si(h)
    for panel in panels:
        a, b, ratio = si(panel.start), si(panel.end), panel.demand / panel.capacity
        fails = ratio > 1 + 1e-9
        web_panel(view, a, b, h, panel.tension_field, FAILURE_FILL if fails else STEEL)
        text = display.with_mark(f"{ratio:.2f}") + ("\n✗" if fails and b - a > 0.08 * half else "✗" * fails)
        style = {"size": _SMALL, "weight": "bold"}
        with view.solved(), view.about(panel.demand, panel.capacity):
            view.label(((a + b) / 2, -h / 2), text, (0, 0), FAILURE if fails else INK, b - a <= 0.08 * half, **style)
    for y in (0, -h):
        view.line([(0, y), (half, y)], INK, 3)
    for x in stiffeners:
        view.line([(x, 0), (x, -h)], INK, 1.8)
    view.line([(0, 0), (0, -h)], INK, 3.5)
    view.centreline((half, 0.03 * half), (half, -h - 0.03 * half))
    view.support((0, -h))


def shear_diagram(
    view: Sketch, panels: Sequence[Panel], shears: Sequence[tuple[Any, Any]], top: float, height: float
) -> None:
    """The shear, as ``(x, V)``, under the stepped line of the panels' strengths."""
    peak = max(si(V) for _x, V in shears)
    scale = height / min(max(peak, *(si(panel.capacity) for panel in panels)), 3 * peak)
    base, half = top - height, si(panels[-1].end)
    outline = [(si(x), base + scale * si(V)) for x, V in shears]
    with view.solved():
        view.polygon([(0, base), *outline, (half, base)], BANDS[3], LOAD)
        view.label((0, base + scale * peak / 2), "V_u", (-4, 0), LOAD)
        levels = [min(base + scale * si(panel.capacity), top) for panel in panels]
        steps = [(x, y) for panel, y in zip(panels, levels, strict=True) for x in (panel.start, panel.end)]
        view.line(steps, GOOD, 1.8, "--")
        for place, (panel, y) in enumerate(zip(panels, levels, strict=True)):
            if place in (0, len(panels) - 1) or si(panel.end - panel.start) > 0.2 * half:
                text = view.named(panel.capacity, "V_d" if place == len(panels) - 1 else "")
                view.label(((panel.start + panel.end) / 2, y), text, (0, 2), GOOD, size=_SMALL)
        view.label((0, base), view.named(shears[0][1], "V_u"), (1, -3), MUTED, size=_SMALL)
