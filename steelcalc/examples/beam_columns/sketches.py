"""The unsolved sketches of the beam-column problems. Inputs are named with spaces between."""

from collections.abc import Sequence

from steelcalc.calc import Sheet
from steelcalc.figures import Sketch, section
from steelcalc.figures.palette import INK, MUTED
from steelcalc.units import Length


def quoted(view: Sketch, sheet: Sheet, names: str, between: str = "\n") -> str:
    """A name that is no input stands as a symbol."""
    return between.join(view.named(sheet[name]) if name in sheet.inputs else name for name in names.split())


def column(view: Sketch, sheet: Sheet, loads: str, head: str, foot: str = "", double: bool = False) -> None:
    """A braced column with its loads and end moments, in single curvature or ``double``."""
    view.line([(0, 0), (0, 1)], INK, 2.5)
    view.support((0, 0))
    view.glyph((0, 1), [(0, 0), (-9, 5), (-9, -5)])
    view.force((0, 1), (0, -24), quoted(view, sheet, loads, ",  "), pushing=True)
    view.dim((0, 0), (0, 1), 22, sheet["L"])
    for y, names, clockwise in ((1, head, True), (0, foot, double)):
        if names:
            view.moment((0, y), clockwise, quoted(view, sheet, names))


def in_frame(
    view: Sketch, sheet: Sheet, forces: str, spans: Sequence[Length], above: Length, below: Length | None = None
) -> None:
    """A column with the members that meet it: a beam to its right, and any second one to its left.

    With no column ``below``, it stands on a pin.
    """
    L = sheet["L"]
    for y in (L,) if below is None else (L, 0 * L):
        for side, span in zip((1, -1), spans, strict=False):
            view.line([(0, y), (side * span, y)], MUTED, 1.5)
    for side, span in zip((1, -1), spans, strict=False):
        view.dim((0, L + above), (side * span, L + above), 8 * side, span, "")
    left = -spans[1] if spans[1:] else 0 * L
    view.line([(0, L), (0, L + above)], MUTED, 1.5)
    view.dim((left, L), (left, L + above), 14, above, "")
    view.dim((left, 0), (left, L), 14, L, "")
    if below is None:
        view.support((0, 0))
    else:
        view.line([(0, 0), (0, -below)], MUTED, 1.5)
        view.dim((left, -below), (left, 0), 14, below, "")
    view.line([(0, 0), (0, L)], INK, 3)
    view.load_label((0, L / 2), quoted(view, sheet, forces), (6, 0))


def box(view: Sketch, b: Length, h: Length, t_f: Length, t_w: Length, inset: Length) -> None:
    """A box of four plates, by their own sizes: ``h`` is the depth of the webs."""
    section.box(view, h + 2 * t_f, b, t_f, t_w, inset=inset)
    view.dim((-b / 2, h / 2 + t_f), (b / 2, h / 2 + t_f), 9, b)
    view.dim((-b / 2, -h / 2), (-b / 2, h / 2), 9, h)
    view.label((0, -h / 2 - t_f), "\n".join(dict.fromkeys(map(view.named, (t_f, t_w, inset)))), (0, -5), size=9)
