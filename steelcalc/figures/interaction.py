"""Axial force with bending: the interaction diagram, a column's moments, and a sum shown term by term."""

from collections.abc import Mapping, Sequence
from typing import Any

from steelcalc.figures.chart import Chart
from steelcalc.figures.palette import BANDS, DARK_STEEL, FAILURE, FAILURE_FILL, INK, LOAD, MUTED, PLATE, STEEL, WHITE
from steelcalc.figures.sketch import Sketch
from steelcalc.i18n import _
from steelcalc.units import display
from steelcalc.units.physical import si

Demand = tuple[Any, Any]
"""Bending, then axial."""
_TERMS = ("P", "M_x", "M_y")
_FILLS = (DARK_STEEL, PLATE, FAILURE_FILL)


def boundary(chart: Chart, corners: Sequence[Demand], label: str, filled: bool = True, **style: Any) -> None:
    """The limit of an interaction equation, from the axial axis round to the bending axis."""
    xs, ys = [x for x, _y in corners], [y for _x, y in corners]
    if filled:
        chart.fill([0, *xs], [0, *ys], BANDS[0])
    chart.curve(xs, ys, label, **{"color": INK, **style})


def demands(chart: Chart, first: Demand, amplified: Demand | None, names: tuple[str, str]) -> None:
    """The first-order demand as an open square and the amplified one as a dot, which an unstable member lacks."""
    point: dict[str, Any] = {"linestyle": "none", "clip_on": False, "zorder": 5}
    chart.curve(first[:1], first[1:], names[0], color=LOAD, marker="s", markersize=10, mfc=WHITE, mew=1.6, **point)
    if amplified is None:
        chart.level(first[1], color=FAILURE)
        chart.curve([], [], _("Unstable: the moment has no bound"), color=FAILURE, linestyle="--", linewidth=1)
        return
    chart.curve([first[0], amplified[0]], [first[1], amplified[1]], color=FAILURE, linewidth=1.2)
    chart.curve(amplified[:1], amplified[1:], names[1], color=FAILURE, marker="o", markersize=7, **point)


def frame_all(chart: Chart, *points: Demand | None) -> None:
    """Limits that hold every point, with room for the legend above."""
    xs, ys = zip(*filter(None, points), strict=True)
    chart.limits(x=(0, 1.15 * max(xs)), y=(0, 1.4 * max(ys)))


def column_moments(
    view: Sketch,
    foot: Any,
    head: Any,
    P: Any,
    curve: Sequence[Any] = (),
    sway: bool = False,
    L: Any = None,
    names: tuple[str, str] = ("", ""),
) -> None:
    """A column, braced or else fixed at its foot, with first-order moments.

    Their signs are equal in single curvature. ``curve`` holds second-order moments at equal steps from the foot.
    A problem shows the length ``L``, and the end moments as arrows, with ``names`` for the foot's and the head's.
    """
    peak = max(abs(si(M)) for M in (foot, head, *curve))
    scale = 0.3 / peak if peak else 0.0
    view.include((-0.3, 0), (0.3, 1))
    with view.solved():
        view.polygon([(0, 0), (scale * si(foot), 0), (scale * si(head), 1), (0, 1)], STEEL, LOAD)
    if curve:
        view.line([(scale * si(M), step / (len(curve) - 1)) for step, M in enumerate(curve)], FAILURE, 2)
    view.line([(0, 0), (0, 1)], INK, 2.5)
    view.support((0, 0), "fixed" if sway else "pin")
    if not sway:
        view.glyph((0, 1), [(0, 0), (-9, 5), (-9, -5)])
    view.force((0, 1), (0, -24), view.named(P), pushing=True)
    with view.solved():
        view.label((0, 1), display.text(abs(head), view.system), (6, 3), LOAD, size=9)
        view.label((0, 0), display.text(abs(foot), view.system), (13, -3), LOAD, size=9)
    with view.problem_only():
        if L is not None:
            view.dim((0, 0), (0, 1), 22, L)
        for y, M, name in ((0, foot, names[0]), (1, head, names[1])):
            if si(M):
                view.moment((0, y), (si(M) > 0) == bool(y), name or view.named(M))


def stacked_terms(
    view: Sketch, bars: Mapping[str, Sequence[float] | None], limit: float = 1.0,
    totals: Mapping[str, float] | None = None,
) -> None:  # fmt: skip
    """A bar for each sum: its axial, x and y terms in turn, or its total alone, or None if it has no bound.

    ``totals`` are quoted ones, which rounded terms may not add up to.
    """
    scale = 190 / max([limit, *(sum(terms) for terms in bars.values() if terms)])
    pitch, width = 105, 30
    right = pitch * len(bars) - 15
    with view.solved():
        view.line([(-8, 0), (right, 0)], MUTED, 0.8)
        view.line([(-8, scale * limit), (right, scale * limit)], MUTED, 0.8, "--")
        view.label((-8, scale * limit), display.number_text(limit), (-2, 0), MUTED, size=9)
        for place, (name, terms) in enumerate(bars.items()):
            x, y, free = place * pitch, 0.0, 7.0
            view.label((x + width / 2 + 12, 0), name, (0, -4), size=9)
            if not terms:
                view.label((x + width / 2, 95), _("Unstable"), color=FAILURE, upright=True, weight="bold")
                continue
            for symbol, fill, term in zip(_TERMS, _FILLS, terms, strict=False):
                view.rect(x, y, width, scale * term, fill if terms[1:] else WHITE)
                if terms[1:]:
                    free = max(free, y + scale * term / 2)
                    view.label((x + width, free), f"{symbol} {_digits(term)}", (3, 0), size=9)
                    free += 14
                y += scale * term
            total = (totals or {}).get(name, sum(terms))
            color = FAILURE if total > limit else INK
            backing = {"facecolor": WHITE, "linewidth": 0, "pad": 0.5}
            view.label((x + width / 2, y), _digits(total), (0, 3), color, weight="bold", size=9, bbox=backing)


def _digits(value: float) -> str:
    return display.number_text(round(value, 3))
