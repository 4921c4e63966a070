"""A column base to scale: its elevation with the pressure block and the anchors' pull, and its plan."""

from dataclasses import dataclass
from typing import Any

from steelcalc.figures.joints import stock_size
from steelcalc.figures.palette import BANDS, DARK_STEEL, FAILURE, FAILURE_FILL, INK, LOAD, MUTED, PLATE, STEEL, WHITE
from steelcalc.figures.sketch import Sketch
from steelcalc.i18n import _
from steelcalc.units import si


@dataclass(frozen=True)
class Base:
    """The plate is ``D`` by ``B`` by ``t``; the pressure runs from ``f_p`` at its right edge to ``f_0`` over ``y``."""

    D: Any
    B: Any
    t: Any
    d: Any
    b_f: Any
    P: Any
    e: Any
    y: Any
    f_p: Any
    f_0: Any
    F_p: Any
    box: bool = False
    m: Any = None
    n: Any = None
    a_edge: Any = None
    T: Any = None
    n_a: int = 2
    d_a: Any = None
    ribs: tuple[Any, ...] | None = None
    """How many on each side, their thickness, their height and the flat at their top."""
    M: Any = None
    """The moment, where it is an input and ``e`` is not."""


def _pressure(view: Sketch, base: Base) -> None:
    edge, y = si(base.D) / 2, si(base.y)
    scale = 0.6 * edge / max(si(base.F_p), si(base.f_p) / 1.6)
    peak, far, allowed = (scale * si(f) for f in (base.f_p, base.f_0, base.F_p))
    color, fill = (FAILURE, FAILURE_FILL) if base.f_p > base.F_p else (LOAD, BANDS[3])
    view.polygon([(edge, 0), (edge, -peak), (edge - y, -far), (edge - y, 0)], fill, color)
    for step in range(1, 8):
        if (depth := peak + (far - peak) * step / 8) > 0.1 * edge:
            view.arrow((edge - y * step / 8, -depth), (edge - y * step / 8, 0), color, 0.7)
    view.line([(edge - y, -allowed), (1.08 * edge, -allowed)], MUTED, 0.8, "--")
    view.label((1.08 * edge, -allowed), "F_p", (3, 0), MUTED)
    low = -max(peak, allowed)
    view.dim((edge - y, low), (edge, low), -7, base.y, "y" if base.y < base.D else "")
    view.caption(view.named(base.f_p, "f_p") + (" > F_p" if base.f_p > base.F_p else " ≤ F_p"), color)


def elevation(view: Sketch, base: Base) -> None:
    edge, half, t = si(base.D) / 2, si(base.d) / 2, si(base.t)
    top = t + edge
    with view.solved(), view.about(base.f_p):
        _pressure(view, base)
    view.line([(-1.15 * edge, 0), (1.15 * edge, 0)], MUTED, 0.8)
    view.rect(-half, t, 2 * half, edge, STEEL)
    for side in (-1, 1):
        view.rect(side * half, t, -side * 0.09 * half, edge, DARK_STEEL)
        if base.ribs:
            height, flat = t + si(base.ribs[2]), si(base.ribs[3])
            outline = [(half, t), (edge, t), (half + flat, height), (half, height)]
            with view.solved():
                view.polygon([(side * x, z) for x, z in outline], PLATE)
            top = max(top, height)
    view.rect(-edge, 0, 2 * edge, t, PLATE)
    view.centreline((0, 0), (0, top))
    if base.a_edge is not None:
        x = si(base.a_edge) - edge
        for place in (x, -x):
            view.line([(place, t + 0.08 * edge), (place, -0.3 * edge)], INK, 2.2)
        if base.T > 1e-9 * base.P:
            view.force((x, -0.3 * edge), (0, -14 - 30 * min(base.T / base.P, 1)), "", FAILURE)
        view.label((x, -0.15 * edge), view.named(base.T, "T").replace(" = ", " =\n"), (-7, -1), FAILURE)
    e = min(si(base.e), 1.3 * edge)
    with view.solved():
        view.force((e, top), (0, -38), view.named(base.P, "P"), pushing=True)
    if e:
        text = view.named(base.e, "e") + ("" if e == si(base.e) else "\n" + _("(not to scale)"))
        with view.solved(), view.about(base.e):
            view.dim((0, top), (e, top), 12, "")
            view.label((0, top), text, (-6, 7))
    with view.problem_only():
        view.force((0, top), (0, -48), view.named(base.P, "P"), pushing=True)
        if e:
            view.moment((0, top), True, view.named(base.P * base.e if base.M is None else base.M, "M"), offset=(0, 22))


def plan(view: Sketch, base: Base) -> None:
    x, z, half, wide = (si(length) / 2 for length in (base.D, base.B, base.d, base.b_f))
    view.rect(-x, -z, 2 * x, 2 * z, PLATE)
    view.rect(x, -z, -si(base.y), 2 * z, BANDS[3])
    wall = 0.1 * half
    if base.box:
        view.rect(-half, -wide, 2 * half, 2 * wide, DARK_STEEL)
        view.rect(wall - half, wall - wide, 2 * (half - wall), 2 * (wide - wall), WHITE)
    else:
        view.rect(-half, -0.3 * wall, 2 * half, 0.6 * wall, DARK_STEEL)
        for side in (-1, 1):
            view.rect(side * half, -wide, -side * wall, 2 * wide, DARK_STEEL)
    for side in (-1, 1):
        if base.ribs:
            count, t_s = base.ribs[0], si(base.ribs[1])
            for place in range(count):
                middle = (2 * wide - t_s) * (place / (count - 1) - 0.5) if count > 1 else 0
                with view.solved():
                    view.rect(side * half, middle - t_s / 2, side * (x - half), t_s, DARK_STEEL)
        if base.a_edge is not None:
            a = si(base.a_edge)
            for place in range(base.n_a):
                at = (side * (x - a), (z - a) * (2 * place / (base.n_a - 1) - 1))
                view.circle(at, base.d_a, critical=side < 0 and base.T > 1e-9 * base.P)
    m = si(base.m)
    with view.about(base.m):
        view.line([(x - m, -z), (x - m, z)], FAILURE, 1, "--")
    view.dim((x - m, z), (x, z), 8, base.m, "m")
    if base.n is not None:
        n = si(base.n)
        with view.about(base.n):
            view.line([(-x, n - z), (x, n - z)], FAILURE, 1, "--")
        view.dim((x, -z), (x, n - z), -8, base.n, "n")
    view.dim((-x, -z), (x, -z), -8, base.D, "B" if base.box else "D")
    view.dim((-x, -z), (-x, z), 8, base.B, "B")
    with view.problem_only():
        view.dim((-half, z), (half, z), 8, base.d)
        view.dim((x, -wide), (x, wide), -8, base.b_f)
        if base.a_edge is not None:
            view.dim((-x, -z), (si(base.a_edge) - x, -z), -28, base.a_edge)
    with view.about(base.t):
        view.caption(stock_size(view, base.t, "t"), INK)
