"""Built-up columns in elevation, lying along x from the origin with their axis on y = 0."""

from typing import Any

from steelcalc.figures.palette import DARK_STEEL, FAILURE, INK, PLATE, STEEL
from steelcalc.figures.sketch import Sketch
from steelcalc.units.physical import si

_MOST_PANELS = 120


def _stations(L: float, step: float) -> list[float]:
    """Evenly spaced about the middle of the length."""
    count = min(int(L / step + 1e-9), _MOST_PANELS)
    return [(L - count * step) / 2 + place * step for place in range(count + 1)]


def chords(view: Sketch, L: Any, B: Any, width: Any, critical: bool = False) -> None:
    """Two chords, each ``width`` wide, ``B`` apart over their backs."""
    for y in (-si(B) / 2, si(B) / 2 - si(width)):
        view.rect(0, y, L, width, STEEL, critical=critical, linewidth=0.6)


def lacing(view: Sketch, L: Any, h: Any, a: Any, critical: bool = False) -> tuple[float, float]:
    """A zigzag with a node every ``a`` on each chord. Gives where its first panel on the lower chord lies."""
    xs = _stations(si(L), si(a) / 2)
    view.line([(x, si(h) * (place % 2 - 0.5)) for place, x in enumerate(xs)], INK, 1.3, critical=critical)
    return xs[0], xs[0] + si(a)


def battens(view: Sketch, L: Any, h: Any, a: Any, depth: Any, critical: bool = False) -> tuple[float, float]:
    """Plates ``depth`` long, every ``a``. Gives the centres of the first two."""
    xs = [x + si(depth) / 2 for x in _stations(max(si(L - depth), 0), si(a))]
    for x in xs:
        view.rect(x - si(depth) / 2, -si(h) / 2, depth, h, PLATE, critical=critical, linewidth=0.6)
    return xs[0], xs[0] + si(a)


def racked_panel(view: Sketch, h: Any, a: Any) -> None:
    """One upright panel of a battened column under shear: each chord bends about a hinge at its middle."""
    wide, tall = si(h), si(a)
    shift = 0.12 * min(tall, 2 * wide)
    with view.solved():
        for x in (0, wide):
            view.line([(x, 0), (x, tall)], STEEL, 1.5)
        for y, x in ((0, 0), (tall, shift)):
            view.line([(x, y), (x + wide, y)], DARK_STEEL, 6)
        for x in (0, wide):
            view.line(
                [(x + shift * s * s * (3 - 2 * s), s * tall) for s in (step / 16 for step in range(17))], INK, 2.5
            )
            view.dot((x + shift / 2, tall / 2), FAILURE)
