"""Cross-sections on a sketch, with square corners.

``at`` is the middle of the box that encloses the shape. ``dims=True`` adds its dimensions, under the symbols that the
values have on their sheet. Without it they show only in the sketch of a problem, where they are inputs.
"""

from contextlib import AbstractContextManager, nullcontext
from typing import Any

from steelcalc.figures.palette import FAILURE, INK, MUTED, STEEL, WHITE
from steelcalc.figures.sketch import Pair, Point, Sketch
from steelcalc.units.physical import si

ORIGIN = (0, 0)


def _moved(at: Point, x: Any, y: Any) -> Pair:
    return si(at[0]) + si(x), si(at[1]) + si(y)


def _outline(view: Sketch, at: Point, points: list[Pair], fill: str | None) -> None:
    view.polygon([_moved(at, x, y) for x, y in points], fill)


def _mirrored(right: list[Pair]) -> list[Pair]:
    return right + [(-x, y) for x, y in reversed(right)]


def _dimensions(view: Sketch, dims: bool) -> AbstractContextManager[None]:
    return nullcontext() if dims else view.problem_only()


def _overall(view: Sketch, at: Point, width: Any, depth: Any, below: bool = False) -> None:
    x, y = si(width) / 2, si(depth) / 2
    edge = -y if below else y
    view.dim(_moved(at, -x, edge), _moved(at, x, edge), -9 if below else 9, width)
    view.dim(_moved(at, -x, -y), _moved(at, -x, y), 9, depth)


def _thickness(view: Sketch, at: Point, x: float, y: float, value: Any, offset: Pair = (4, 0)) -> None:
    view.label(_moved(at, x, y), view.named(value), offset, size=9)


def i_section(
    view: Sketch, d: Any, b_f: Any, t_f: Any, t_w: Any, at: Point = ORIGIN, *,
    bottom: tuple[Any, Any] | None = None, fill: str | None = STEEL, dims: bool = False,
) -> None:  # fmt: skip
    """``bottom`` is the width and thickness of the lower flange, where it differs from the upper."""
    b_2, t_2 = bottom or (b_f, t_f)
    y, x_1, x_2, web = si(d) / 2, si(b_f) / 2, si(b_2) / 2, si(t_w) / 2
    high, low = y - si(t_f), si(t_2) - y
    _outline(view, at, _mirrored([(x_1, y), (x_1, high), (web, high), (web, low), (x_2, low), (x_2, -y)]), fill)
    with _dimensions(view, dims):
        left = -max(x_1, x_2)
        view.dim(_moved(at, -x_1, y), _moved(at, x_1, y), 9, b_f)
        view.dim(_moved(at, left, -y), _moved(at, left, y), 9, d)
        _thickness(view, at, x_1, (y + high) / 2, t_f)
        _thickness(view, at, web, low / 2, t_w)
        if bottom:
            view.dim(_moved(at, -x_2, -y), _moved(at, x_2, -y), -9, b_2)
            _thickness(view, at, x_2, (low - y) / 2, t_2)


def box(
    view: Sketch, d: Any, b: Any, t_f: Any, t_w: Any, at: Point = ORIGIN, *,
    inset: Any = 0, fill: str | None = STEEL, dims: bool = False,
) -> None:  # fmt: skip
    """``d`` and ``b`` are overall; the webs are set in by ``inset`` from the tips of the flanges."""
    x, y = si(b) / 2, si(d) / 2
    web, clear = x - si(inset), y - si(t_f)
    _outline(view, at, _mirrored([(x, y), (x, clear), (web, clear), (web, -clear), (x, -clear), (x, -y)]), fill)
    _outline(view, at, _mirrored([(web - si(t_w), clear), (web - si(t_w), -clear)]), WHITE)
    with _dimensions(view, dims):
        _overall(view, at, b, d)
        _thickness(view, at, 0, -y, t_f, (0, -4))
        if t_w is not t_f:
            _thickness(view, at, x, -y / 2, t_w)


def channel(
    view: Sketch, d: Any, b_f: Any, t_f: Any, t_w: Any, at: Point = ORIGIN, *,
    flip: bool = False, fill: str | None = STEEL, dims: bool = False,
) -> None:  # fmt: skip
    """The web is on the left, or on the right if ``flip``."""
    x, y, side = si(b_f) / 2, si(d) / 2, -1 if flip else 1
    upper = [(-x, y), (x, y), (x, y - si(t_f)), (si(t_w) - x, y - si(t_f))]
    _outline(view, at, [(side * u, v) for u, v in upper] + [(side * u, -v) for u, v in reversed(upper)], fill)
    with _dimensions(view, dims):
        view.dim(_moved(at, -x, y), _moved(at, x, y), 9, b_f)
        view.dim(_moved(at, -x, -y), _moved(at, -x, y), 9, d)
        _thickness(view, at, 0, -y, t_f, (0, -4))
        if t_w is not t_f:
            _thickness(view, at, side * (si(t_w) - x), -y / 2, t_w, (4 * side, 0))


def angle(
    view: Sketch, d: Any, b: Any, t: Any, at: Point = ORIGIN, *,
    flip: bool = False, invert: bool = False, fill: str | None = STEEL, dims: bool = False,
) -> None:  # fmt: skip
    """Upright leg ``d``, level leg ``b``. The heel is at the lower left: right if ``flip``, up if ``invert``."""
    x, y, wall = si(b) / 2, si(d) / 2, si(t)
    across, up = -1 if flip else 1, -1 if invert else 1
    points = [(-x, -y), (x, -y), (x, wall - y), (wall - x, wall - y), (wall - x, y), (-x, y)]
    _outline(view, at, [(across * u, up * v) for u, v in points], fill)
    with _dimensions(view, dims):
        _overall(view, at, b, d, below=not invert)
        _thickness(view, at, across * (wall - x), up * y, t, (4 * across, -up))


def tee(
    view: Sketch, d: Any, b_f: Any, t_f: Any, t_w: Any, at: Point = ORIGIN, *,
    fill: str | None = STEEL, dims: bool = False,
) -> None:  # fmt: skip
    x, y, web = si(b_f) / 2, si(d) / 2, si(t_w) / 2
    _outline(view, at, _mirrored([(x, y), (x, y - si(t_f)), (web, y - si(t_f)), (web, -y)]), fill)
    with _dimensions(view, dims):
        _overall(view, at, b_f, d)
        _thickness(view, at, x, y - si(t_f) / 2, t_f)
        _thickness(view, at, web, -y, t_w, (4, 1))


def cruciform(
    view: Sketch, b: Any, t: Any, at: Point = ORIGIN, *, fill: str | None = STEEL, dims: bool = False
) -> None:
    arm, half = si(b) / 2, si(t) / 2
    right = [(half, arm), (half, half), (arm, half), (arm, -half), (half, -half), (half, -arm)]
    _outline(view, at, _mirrored(right), fill)
    with _dimensions(view, dims):
        view.dim(_moved(at, -arm, arm), _moved(at, arm, arm), 9, b)
        _thickness(view, at, half, -arm, t, (4, 1))


def round_tube(
    view: Sketch, D: Any, t: Any, at: Point = ORIGIN, *, fill: str | None = STEEL, dims: bool = False
) -> None:
    view.circle(at, D, fill)
    view.circle(at, si(D) - 2 * si(t), WHITE)
    with _dimensions(view, dims):
        radius = si(D) / 2
        view.dim(_moved(at, -radius, radius), _moved(at, radius, radius), 9, D)
        _thickness(view, at, 0.71 * radius, -0.71 * radius, t, (4, -4))


def axis(view: Sketch, at: Point, reach: Point, name: str) -> None:
    """An axis from ``at - reach`` to ``at + reach``, named at that end."""
    x, y = si(reach[0]), si(reach[1])
    view.centreline(_moved(at, -x, -y), _moved(at, x, y))
    view.label(_moved(at, x, y), name, (3, 0) if abs(x) > abs(y) else (3, 1 if y > 0 else -1), MUTED)


def centres(view: Sketch, centroid: Point, shear_centre: Point | None = None) -> None:
    """The centroid as a dot named C and, where it is elsewhere, the shear centre as a diamond named S."""
    with view.solved():
        view.dot(centroid, INK, 2.5)
        view.label(centroid, "C", (5, 3))
        if shear_centre:
            view.glyph(shear_centre, [(4, 0), (0, 4), (-4, 0), (0, -4)], FAILURE, WHITE)
            view.label(shear_centre, "S", (-9, -5), FAILURE, weight="bold")
