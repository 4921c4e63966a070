"""The strength of a beam against its unbraced length."""

from collections.abc import Callable, Sequence
from typing import Any

from steelcalc.figures.chart import Chart, spread
from steelcalc.figures.drawing import WHOLE, Box, Drawing
from steelcalc.figures.palette import FAILURE, MUTED
from steelcalc.i18n import _
from steelcalc.units import display, m


def lengths(limits: Sequence[Any], reach: Any, count: int = 22) -> list[Any]:
    """Lengths up to ``reach``, with one on each side of every limit so that a step in the curve is drawn upright."""
    ends = [limit for limit in limits if limit < reach] + [reach]
    found = [ends[0] / 1000, ends[0]]
    for start, end in zip(ends, ends[1:], strict=False):
        found += spread(start * (1 + 1e-6), end, count)
    return found


def mark_beam(chart: Chart, x: Any, y: Any, text: str, color: str = FAILURE, marker: str = "o") -> None:
    """A point named in the legend, since a label beside it would cross the falling curve."""
    chart.mark(x, y, "", color, marker)
    chart.curve([], [], text, color=color, marker=marker, linestyle="")


def moment_curve(
    drawing: Drawing, strength: Callable[[Any, float], Any], L_p: Any, L_r: Any, reach: Any, factors: Sequence[float],
    box: Box = WHOLE,
) -> Chart:  # fmt: skip
    """A curve of ``strength(L_b, C_b)`` for each factor, over the three shaded ranges. The caller marks its beam."""
    top = strength(L_p, 1.0)
    chart = drawing.chart((_("Unbraced length L_b"), 10 * m), (_("Design moment"), top), box)
    chart.band(0 * m, L_p, _("plastic"), 0)
    chart.band(L_p, L_r, _("inelastic"), 1)
    chart.band(L_r, reach, _("elastic"), 2)
    xs = lengths([L_p, L_r], reach)
    for C_b in dict.fromkeys(map(float, factors)):
        chart.curve(xs, [strength(L_b, C_b) for L_b in xs], f"C_b = {display.number_text(C_b, 3)}")
    for limit, name in ((L_p, "L_p"), (L_r, "L_r")):
        if limit < reach:
            chart.upright(limit)
            chart.label(limit, None, name, (3, -4), MUTED)
    chart.limits(x=(0 * m, reach), y=(0 * top, 1.3 * top))
    return chart
