"""Bolts with their forces, welds with their stresses, and the brackets that they hold."""

import math
from collections.abc import Sequence
from typing import Any

from steelcalc.figures.palette import BANDS, DARK_STEEL, FAILURE, FONT_SIZE, GOOD, INK, LOAD, PLATE, STEEL
from steelcalc.figures.sketch import Point, Sketch
from steelcalc.units.display import ordered_text
from steelcalc.units.physical import si

Vector = Sequence[Any]
Line = Sequence[Point]
GAP = "\u2003\u2003"
"""Between the values of a caption, where plain spaces would shrink to one."""


def _floats(vector: Vector) -> list[float]:
    return [si(part) for part in vector]


def _critical(vectors: Sequence[Vector]) -> tuple[float, list[bool]]:
    sizes = [math.hypot(*_floats(vector)) for vector in vectors]
    return max(sizes), [size >= max(sizes) * (1 - 1e-6) for size in sizes]


def _arrow(view: Sketch, at: Point, vector: Vector, scale: float, color: str, width: float) -> None:
    (x, y), (a, b) = _floats(at), _floats(vector[:2])
    with view.solved():
        view.arrow((x, y), (x + scale * a, y + scale * b), color, width)


def stock_size(view: Sketch, value: Any, symbol: str) -> str:
    """``w = 6 mm``: a fillet, a bolt or a plate as it is ordered."""
    return f"{symbol} = {ordered_text(value, view.system)}"


def ring(view: Sketch, at: Point, size: float = 7.0) -> None:
    """Marks a critical point."""
    turns = [step * math.pi / 10 for step in range(20)]
    view.glyph(at, [(size * math.cos(turn), size * math.sin(turn)) for turn in turns], "none", FAILURE)
    view.dot(at, FAILURE, 2.8)


def cross(view: Sketch, at: Point, text: str = "", color: str = GOOD) -> None:
    """Marks a centroid or a centre of rotation."""
    with view.solved():
        view.glyph(
            at, [(0, 5), (1.3, 1.3), (5, 0), (1.3, -1.3), (0, -5), (-1.3, -1.3), (-5, 0), (-1.3, 1.3)], color, color
        )
        if text:
            view.label(at, text, (0, -6), color)


def bolt_forces(
    view: Sketch,
    points: Sequence[Point],
    forces: Sequence[Vector],
    d: Any,
    reach: Any,
    full: Any = 0,
    governs: bool = True,
) -> None:
    """An arrow on every bolt, ``reach`` long for the force ``full`` or for the greatest.

    The most loaded bolts are solid, if the group ``governs``.
    """
    greatest, critical = _critical(forces)
    critical = [most and governs for most in critical]
    scale = si(reach) / (max(greatest, si(full)) or 1)
    for wanted in (False, True):
        for point, most in zip(points, critical, strict=True):
            if most == wanted:
                view.circle(point, d, critical=most)
    for point, force, most in zip(points, forces, critical, strict=True):
        _arrow(view, point, force, scale, *((FAILURE, 2.0) if most else (LOAD, 1.2)))


def _along(lines: Sequence[Line], ends: Sequence[Vector], count: int) -> list[list[tuple[list[float], list[float]]]]:
    """About ``count`` points in all, weld by weld, each with its vector, which is linear between a weld's ends."""
    lengths = [math.dist(*map(_floats, line)) for line in lines]
    samples = []
    for place, (line, length) in enumerate(zip(lines, lengths, strict=True)):
        steps = max(2, round(count * length / sum(lengths)))
        first, last = (_floats(line[end]) + _floats(ends[2 * place + end]) for end in (0, 1))
        rows = [[a + (b - a) * step / steps for a, b in zip(first, last, strict=True)] for step in range(steps + 1)]
        samples.append([(row[:2], row[2:]) for row in rows])
    return samples


def _mark_welds(view: Sketch, lines: Sequence[Line], ends: Sequence[Vector]) -> None:
    corners = [end for line in lines for end in line]
    for corner, most in zip(corners, _critical(ends)[1], strict=True):
        if most:
            ring(view, corner)


def weld_forces(view: Sketch, lines: Sequence[Line], ends: Sequence[Vector], reach: Any, count: int = 16) -> None:
    """Arrows along every weld, from the vectors at its two ``ends``; the greatest is ``reach`` long, and ringed."""
    greatest = _critical(ends)[0] or 1
    for line in lines:
        view.weld(line)
    for samples in _along(lines, ends, count):
        for at, vector in samples:
            most = math.hypot(*vector) >= greatest * (1 - 1e-6)
            _arrow(view, at, vector, si(reach) / greatest, *((FAILURE, 2.0) if most else (LOAD, 1.0)))
    _mark_welds(view, lines, ends)


def weld_diagram(view: Sketch, lines: Sequence[Line], ends: Sequence[Vector], reach: Any, full: Any) -> None:
    """The resultant, plotted to the left of every weld, against a dashed line at the strength ``full``."""
    scale = si(reach) / max(_critical(ends)[0], si(full))
    for line, samples in zip(lines, _along(lines, ends, 60), strict=True):
        (x_0, y_0), (x_1, y_1) = map(_floats, line)
        length = math.hypot(x_1 - x_0, y_1 - y_0)
        a, b = scale * (y_0 - y_1) / length, scale * (x_1 - x_0) / length
        outline = [(x + a * math.hypot(*vector), y + b * math.hypot(*vector)) for (x, y), vector in samples]
        view.polygon([(x_0, y_0), *outline, (x_1, y_1)], BANDS[3], LOAD)
        view.line([(x + a * si(full), y + b * si(full)) for x, y in ((x_0, y_0), (x_1, y_1))], FAILURE, 1.0, "--")
    for line in lines:
        view.weld(line)
    _mark_welds(view, lines, ends)


def column_face(view: Sketch, left: Any, right: Any, bottom: Any, top: Any) -> None:
    """A length of column, seen on the face that a plate laps."""
    view.polygon([(left, bottom), (right, bottom), (right, top), (left, top)], STEEL, None)
    for x in (left, right):
        view.line([(x, bottom), (x, top)], INK, 0.9)


def column_edge(view: Sketch, t: Any, bottom: Any, top: Any) -> None:
    """A column's flange seen edge on, with its face at x = 0 and a strip of web behind."""
    view.polygon([(-4 * t, bottom), (-t, bottom), (-t, top), (-4 * t, top)], STEEL, None)
    view.rect(-t, bottom, t, top - bottom, DARK_STEEL)


def bracket(view: Sketch, back: Any, root: Any, tip: Any, bottom: Any, top: Any) -> None:
    """A plate of full depth from ``back`` to ``root``, which then tapers to its ``tip``."""
    nose = top - (top - bottom) / 4
    view.polygon([(back, bottom), (root, bottom), (tip, nose), (tip, top), (back, top)], PLATE)


def hanging_load(view: Sketch, P: Any, at: Point, start: Any, e: Any, lift: float = 18) -> None:
    """A downward load at a point, with its distance ``e`` from the abscissa ``start``."""
    view.force(at, (0, -lift - 20), view.named(P), INK, pushing=True)
    if si(e) > 0:
        with view.showing(e):
            view.dim((start, at[1]), at, lift, "")
            view.label(at, view.named(e), (-6, lift + 3), size=FONT_SIZE - 1)
