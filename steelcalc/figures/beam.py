"""A beam with its loads and braces, and its shear and moment diagrams beneath it, all in one sketch."""

from collections.abc import Sequence
from typing import Any

from steelcalc.figures.palette import BANDS, FAILURE, FONT_SIZE, GOOD, INK, LOAD, MUTED, WHITE
from steelcalc.figures.sketch import Sketch
from steelcalc.i18n import _
from steelcalc.units import N, display, m, si

Row = tuple[float, float, float]
"""x, V and M in metres and newtons, as ``Beam.diagram`` gives them."""
_CROSS = [(0, 0), (4, 4), (-4, -4), (0, 0), (-4, 4), (4, -4)]
_SMALL = FONT_SIZE - 1
DEPTH = 0.016
"""Of the beam in ``loaded_beam``, as a share of its length."""


def elevation(view: Sketch, supports: Sequence[Any], depth: Any = None, level: float = 0) -> None:
    """The beam hangs below ``level``, so that loads and braces stand on its top flange."""
    length = si(supports[-1])
    depth = length / 50 if depth is None else si(depth)
    view.rect(0, level - depth, length, depth)
    for place, x in enumerate(supports):
        view.support((x, level - depth), "roller" if place else "pin")
    with view.problem_only():
        view.dim((0, level - depth), (length, level - depth), -22, supports[-1])


def uniform_load(view: Sketch, start: Any, end: Any, height: Any, text: str = "", count: int = 14) -> None:
    a, b = si(start), si(end)
    view.line([(a, height), (b, height)], LOAD, 0.9)
    barb = min(si(height) / 5, (b - a) / count / 3)
    for x in (a + (b - a) * place / count for place in range(count + 1)):
        view.line([(x, height), (x, 0), (x - barb, 2 * barb), (x, 0), (x + barb, 2 * barb)], LOAD, 0.9)
    if text:
        view.load_label(((a + b) / 2, height), text, (0, 2))


def point_loads(view: Sketch, places: Sequence[Any], text: str = "") -> None:
    """Equal loads; the middle one carries the text."""
    for place, x in enumerate(places):
        view.force((x, 0), (0, -24), text if place == len(places) // 2 else "", pushing=True)


def braces(view: Sketch, places: Sequence[Any], level: float = 0) -> None:
    """A cross on the top flange for each lateral brace."""
    with view.given():
        for x in places:
            view.glyph((x, level), _CROSS, WHITE, FAILURE)
        with view.problem_only():
            view.caption(_("× lateral brace"), MUTED)


def spaced(length: Any, spacing: Any) -> list[float]:
    """Places at a spacing from the left end, and the right end. A crowd of them is thinned to 60."""
    total = si(length)
    step = max(si(spacing), total / 60)
    return [place * step for place in range(int(total / step - 1e-6) + 1)] + [total]


def diagram(
    view: Sketch, xs: Sequence[float], values: Sequence[float], top: float, height: float, unit: Any, name: str,
    down: bool = False, shade: int = 3,
) -> None:  # fmt: skip
    """A diagram ``height`` tall below ``top``, with its two extremes. ``down`` draws positive values downwards."""
    sign = -1 if down else 1
    high, low = max(0.0, *(sign * v for v in values)), min(0.0, *(sign * v for v in values))
    scale = height / (high - low) if high > low else 0.0
    base = top - high * scale
    outline = [(x, base + sign * v * scale) for x, v in zip(xs, values, strict=True)]
    with view.solved():
        view.polygon([(xs[0], base), *outline, (xs[-1], base)], BANDS[shade], INK)
        view.label((xs[0], base), name, (-8, 0), weight="bold")
        for side, peak in ((1, high), (-1, low)):
            if abs(peak) > 1e-4 * (high - low):
                at = [
                    point for point, v in zip(outline, values, strict=True) if abs(sign * v - peak) < 1e-6 * abs(peak)
                ][0]
                inwards = 1 if at[0] < 0.1 * xs[-1] else -1 if at[0] > 0.9 * xs[-1] else 0
                view.label(at, display.text(sign * peak * unit, view.system), (inwards, 2 * side), size=_SMALL)


def diagrams(view: Sketch, rows: Sequence[Row], top: float, height: float, gap: float) -> None:
    """Shear, then moment drawn on the side in tension. Sizes are in metres, at the beam's scale."""
    xs, shears, moments = zip(*rows, strict=True)
    diagram(view, xs, shears, top, height, N, "V")
    diagram(view, xs, moments, top - height - gap, height, N * m, "M", down=True, shade=1)


def loaded_beam(
    view: Sketch, supports: Sequence[Any], rows: Sequence[Row], *, uniform: str = "", point: str = "",
    points: Sequence[Any] = (), braced: Sequence[Any] | None = None, tall: float = 1.0,
) -> None:  # fmt: skip
    """The whole picture. ``uniform`` and ``point`` name the loads; ``braced=None`` is a deck that holds the flange.

    ``tall`` stretches it upwards: 1 suits a whole page, and 2.3 a box two fifths as wide.
    """
    length = si(supports[-1])
    step = tall * length / 100
    depth = tall * DEPTH * length
    elevation(view, supports, depth)
    if uniform:
        uniform_load(view, 0, length, 3.5 * step, "" if points else uniform, round(20 / tall))
    point_loads(view, points, f"{point},  {uniform}" if uniform else point)
    if braced is None:
        with view.given():
            view.line([(0, 0), (length, 0)], GOOD, 3)
    else:
        braces(view, braced)
    with view.given(), view.about("L"):
        view.dim((0, -depth), (supports[1], -depth), -20, view.named(si(supports[1]) * m, "L"))
    diagrams(view, rows, -15 * step, 11 * step, 6.5 * step)
    with view.given():
        view.caption(_("Top flange held by the deck") if braced is None else _("× lateral brace"), MUTED)
