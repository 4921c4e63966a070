"""Plane frames and buildings: deflected shapes, moment diagrams, storey forces and plans. Floats are in SI units."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from steelcalc.figures.chart import Chart
from steelcalc.figures.palette import BANDS, FAILURE, FAILURE_FILL, FONT_SIZE, GOOD, INK, LOAD, MUTED, PLATE, WHITE
from steelcalc.figures.sketch import Pair, Sketch
from steelcalc.i18n import _
from steelcalc.units import N, display, m, si, to

Stations = Sequence[tuple[Pair, Pair, float]]
"""Along one member: each point, its displacement, and the bending moment there."""
SMALL = FONT_SIZE - 1.5


def skeleton(view: Sketch, members: Sequence[Stations], color: str = INK, width: float = 1.1) -> None:
    for stations in members:
        view.line([stations[0][0], stations[-1][0]], color, width)


def _size(members: Sequence[Stations]) -> float:
    points = [at for stations in members for at, _moved, _M in stations]
    return max(max(axis) - min(axis) for axis in zip(*points, strict=True))


def deflected(view: Sketch, members: Sequence[Stations], times: float = 100) -> float:
    """The deflected shape over the unloaded one. ``times`` drops by round steps if need be, and is returned."""
    most = max(math.hypot(*moved) for stations in members for _at, moved, _M in stations)
    if most * times > 0.2 * _size(members):
        fits = 0.2 * _size(members) / most
        decade = 10 ** math.floor(math.log10(fits))
        times = max(step * decade for step in (1, 2, 5) if step * decade <= fits * (1 + 1e-9))
    with view.solved():
        skeleton(view, members, MUTED, 0.5)
        for stations in members:
            view.line([(x + times * u, y + times * v) for (x, y), (u, v), _M in stations], INK, 1.5)
    view.problem_title = ""
    with view.problem_only():
        skeleton(view, members, INK, 1.5)
    return times


def moment_diagram(view: Sketch, members: Sequence[Stations], depth: Any, dot: bool = True) -> Any:
    """Moments on the tension side, the largest drawn ``depth`` deep and marked with a dot. Returns its size."""
    peak = max(abs(M) for stations in members for _at, _moved, M in stations)
    scale, tip = si(depth) / peak if peak else 0.0, None
    for stations in members:
        (x_0, y_0), (x_1, y_1) = stations[0][0], stations[-1][0]
        length = math.hypot(x_1 - x_0, y_1 - y_0)
        across = ((y_1 - y_0) / length * scale, (x_0 - x_1) / length * scale)
        edge = [(x + across[0] * M, y + across[1] * M) for (x, y), _moved, M in stations]
        view.polygon([(x_0, y_0), *edge, (x_1, y_1)], FAILURE_FILL, FAILURE, linewidth=0.6)
        tip = next((point for point, station in zip(edge, stations, strict=True) if abs(station[2]) == peak), tip)
    with view.solved():
        skeleton(view, members)
    if dot and tip and peak:
        view.dot(tip, FAILURE)
    return peak * N * m


def down_arrows(view: Sketch, tips: Iterable[Sequence[Any]], length: Any) -> None:
    """Many small loads, as plain strokes."""
    rise = si(length)
    for x, y in ((si(x), si(y)) for x, y in tips):
        barbs = [(x - rise / 5, y + rise / 2.5), (x, y), (x + rise / 5, y + rise / 2.5)]
        view.line([(x, y + rise), (x, y), *barbs], LOAD, 0.9)


def level_forces(view: Sketch, x: Any, levels: Sequence[Any], forces: Sequence[Any]) -> None:
    """An arrow at each level, as long as its force, and labelled with it. A negative one points left."""
    for y, force in zip(levels, forces, strict=True):
        if si(force):
            length = 8 + 18 * abs(force) / max(map(abs, forces))
            with view.showing(force):
                view.force((x, y), (math.copysign(length, si(force)), 0), pushing=force > 0, width=1.3)
                view.label((x, y), display.text(abs(force), view.system), (-length - 2, 0), LOAD, size=SMALL)


def storey_shears(view: Sketch, levels: Sequence[Any], forces: Sequence[Any], shears: Sequence[Any]) -> None:
    """The level forces on the left of a building's axis, and the shear of each storey on its right."""
    ys = [0.0, *map(si, levels)]
    for low, high, V in zip(ys, ys[1:], shears, strict=False):
        width = 0.3 * ys[-1] * si(V) / si(shears[0])
        view.rect(0, low, width, high - low, BANDS[3])
        view.label((width, (low + high) / 2), display.text(V, view.system), (3, 0), size=SMALL)
    view.line([(0, 0), (0, ys[-1])], INK, 2)
    view.problem_title = ""
    with view.problem_only():
        for level in levels:
            view.dot((0, level), INK, 5)
            view.label((0, level), view.named(level), (10, 0))
    level_forces(view, 0, levels, forces)
    view.support((0, 0), "fixed")


def plan(
    view: Sketch,
    xs: dict[str, Any],
    ys: dict[str, Any],
    mass: Sequence[Any],
    stiffness: Sequence[Any],
    marked: str = "",
) -> None:
    """A floor with its named frames, one of them ``marked``, and its centres of mass and of stiffness."""
    (left, right), (low, high) = ((min(places.values()), max(places.values())) for places in (xs, ys))
    view.rect(left, low, right - left, high - low, PLATE, edge=None)
    ends = {name: ((x, low), (x, high), (0, -3)) for name, x in xs.items()}
    ends |= {name: ((left, y), (right, y), (-3, 0)) for name, y in ys.items()}
    for name, (start, end, beside) in ends.items():
        view.line([start, end], MUTED, 0.7)
        if name == marked:
            view.line([start, end], FAILURE, 2.6)
        with view.given():
            view.label(start, name, beside, size=SMALL)
    view.glyph(stiffness, [(7, 0), (0, 7), (-7, 0), (0, -7)], WHITE, GOOD)
    middle = ((left + right) / 2, high)
    with view.solved():
        view.dot(mass, LOAD)
        view.label(middle, "● " + _("mass"), (-5, 3), LOAD, size=SMALL)
    view.label(middle, "◇ " + _("stiffness"), (5, 3), GOOD, size=SMALL)


def drift_profile(chart: Chart, levels: Sequence[Any], ratios: Mapping[str, Sequence[float]], limit: float) -> None:
    """Each series' drift ratios, storey by storey and in per cent, against the limit."""
    floors = [0 * m, *levels]
    heights = [y for pair in zip(floors, floors[1:], strict=False) for y in pair]
    for label, series in ratios.items():
        chart.curve([100 * to(ratio, "") for ratio in series for _end in range(2)], heights, label)
    chart.curve([100 * limit] * 2, [0, levels[-1]], color=FAILURE, linestyle=":")
    chart.label(100 * limit, 0, _("limit"), (-1, 3), FAILURE, upright=True, size=SMALL)
    chart.limits(x=(0, 110 * max(limit, *(max(series) for series in ratios.values()))), y=(0, levels[-1] * 1.25))
    chart.legend, chart.legend_columns = "upper left", 2
