"""A simple span under two crane wheels, with the moment diagram inside its envelope."""

from collections.abc import Sequence
from typing import Any

from steelcalc.figures.beam import elevation
from steelcalc.figures.palette import BANDS, FAILURE, INK, LOAD, MUTED, WHITE
from steelcalc.figures.sketch import Sketch
from steelcalc.units import N, m, si

Curve = Sequence[tuple[float, float]]
"""Pairs of x and M, in metres and newtons."""


def wheels_and_moments(
    view: Sketch, P: Any, s: Any, L: Any, x: Any, depth: Any, moments: Curve, envelope: Curve, tall: float = 0.3
) -> None:
    """The left wheel stands at ``x``. The envelope is ``tall`` times the span deep, on the side in tension."""
    span, left, wheel = si(L), si(x), si(L) / 22
    elevation(view, [0, L], depth)
    places = [at for at in (left, left + si(s)) if at <= span * (1 + 1e-9)]
    for at in places:
        view.circle((at, wheel / 2), wheel, WHITE, edge=LOAD, linewidth=1.6)
        view.force((at, wheel), (0, -20), pushing=True)
    view.load_label((sum(places) / len(places), wheel), view.named(P, "P"), (0, 24 if len(places) == 1 else 30))
    if len(places) == 2:
        view.dim((places[0], wheel), (places[1], wheel), 14, view.named(s, "s") if si(s) > 0.25 * span else "s")
    view.include((0, wheel), (span, wheel), offset=(0, 44))
    if left:
        view.dim((0, -si(depth)), (left, -si(depth)), -18, view.named(x, "x"))
    base, scale = -si(depth) - 0.5 * tall * span, tall * span / max(M for _x, M in envelope)
    view.polygon([(at, base - scale * M) for at, M in moments], BANDS[1], INK)
    with view.solved():
        view.line([(at, base - scale * M) for at, M in envelope], MUTED, 1.1, "--")
    at, peak = max(moments, key=lambda point: point[1])
    view.dot((at, base - scale * peak), FAILURE)
    view.label((span / 2, base - tall * span), view.named(peak * N * m, "M"), (0, -6), FAILURE)
    with view.solved():
        view.label((span, base), view.named(L, "L"), (-1, 3), MUTED)
