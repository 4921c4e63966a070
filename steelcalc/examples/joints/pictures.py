"""What the drawings of the joints share."""

from collections.abc import Sequence

from steelcalc.calc import Sheet
from steelcalc.examples.joints.blocks import Block
from steelcalc.figures import Sketch
from steelcalc.figures.palette import FAILURE, INK
from steelcalc.figures.sketch import Point
from steelcalc.i18n import _
from steelcalc.units import Length, si


def caption(view: Sketch, sheet: Sheet) -> None:
    """Names the failure that is drawn, which is the first to come as the load grows."""
    state = sheet["weakest"]
    text = _("Weakest: {state}, {value}").format(state=state.label, value=sheet.text(state.strength))
    view.caption(text, INK if sheet.ok else FAILURE)


def box(left: Length, bottom: Length, right: Length, top: Length) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def draw_bolts(
    view: Sketch, rows: Sequence[Sequence[Point]], d_h: Length, modes: Sequence[int] | None, towards: Point
) -> None:
    """A bolt that shears is solid. The near part is crushed ``towards`` its end, and the far part the other way."""
    for place, row in enumerate(rows):
        mode = modes[place] if modes else None
        for point in row:
            if mode:
                (x, y), r = map(si, point), si(d_h) / 2
                a, b = (r * part * (1 if mode == 1 else -1) for part in towards)
                view.failing(
                    [(x + k * a + j * b, y + k * b + j * a) for k, j in ((0, 1), (2.4, 1), (2.4, -1), (0, -1))]
                )
            view.circle(point, d_h, critical=mode == 0)


def draw_block(view: Sketch, block: Block, end: Length, root: Length, upright: bool = False) -> None:
    """The block reaches along the force from the part's ``end`` to its tension plane, at ``root``."""
    order = -1 if upright else 1
    for low, high in block.stretches:
        view.failing([point[::order] for point in box(end, low, root, high)])
        view.failure([(root, low)[::order], (root, high)[::order]], True)
    for plane in block.planes:
        view.failure([(end, plane)[::order], (root, plane)[::order]], True)
