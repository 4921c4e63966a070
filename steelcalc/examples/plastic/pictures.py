"""What the figures of plastic analysis share."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from steelcalc.calc import table
from steelcalc.figures import Chart, Sketch, frame
from steelcalc.figures.palette import FAILURE, INK, MUTED, WHITE
from steelcalc.i18n import _
from steelcalc.mechanics.hinges import Chain, Stage

_RING = [(4.5, 0), (3.2, 3.2), (0, 4.5), (-3.2, 3.2), (-4.5, 0), (-3.2, -3.2), (0, -4.5), (3.2, -3.2)]
POINTS = "ABCDE"


def sequence_table(stages: Sequence[Stage], title: str, scale: Any) -> None:
    """``scale`` turns a load factor into what the column shows."""
    rows = zip(new_hinges(stages), (stage.factor * scale for stage in stages[1:]), strict=True)
    table(_("The hinges in order, by elastic analyses with one more each time"), [_("Hinge at"), title], rows)


def wall(view: Sketch, at: Sequence[Any], side: int) -> None:
    """A fixed end of a beam."""
    view.glyph(at, [(0, -11), (4 * side, -11), (4 * side, 11), (0, 11)], MUTED, MUTED)


def hinge(view: Sketch, at: Sequence[Any], number: int = 0) -> None:
    view.glyph(at, _RING, WHITE, FAILURE)
    view.dot(at, FAILURE, 2.5)
    if number:
        view.label(at, str(number), (5, -4), FAILURE, weight="bold")


def moments_and_hinges(view: Sketch, chain: Chain, stage: Stage, depth: Any) -> None:
    """Moments to one scale at every load, so that they stop growing where a hinge forms."""
    share = max(map(abs, stage.moments)) / max(chain.strengths)
    frame.moment_diagram(view, list(chain.stations(stage, 1)), depth * share, dot=False)
    for number, at in enumerate(stage.hinges, 1):
        hinge(view, chain.points[at], number)


def load_path(chart: Chart, moves: Sequence[Any], loads: Sequence[Any], now: tuple[Any, Any], names: list[str]) -> None:
    """A corner for each hinge, and then the mechanism's plateau."""
    end = 1.35 * moves[-1] if moves[-1] else moves[-1]
    chart.curve([*moves, end], [*loads, loads[-1]], color=INK)
    for move, load, name in zip(moves[1:], loads[1:], names, strict=True):
        chart.mark(move, load, "", MUTED, "s")
        chart.label(move, load, name, (6, -3))
    chart.mark(*now)
    chart.limits(y=(0, 1.3 * loads[-1]))


def new_hinges(stages: Sequence[Stage]) -> list[str]:
    return [", ".join(POINTS[at] for at in high.hinges if at not in low.hinges) for low, high in pairwise(stages)]


def state_caption(view: Sketch, count: int, collapsed: bool) -> None:
    if collapsed:
        view.caption(_("A mechanism: it collapses"))
    else:
        view.caption(_("Hinges so far: {n}").format(n=count) if count else _("Still elastic"), INK)
