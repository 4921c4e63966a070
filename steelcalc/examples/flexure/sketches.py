"""What the unsolved sketches of beams and girders share: an elevation, with the section beside it."""

from collections.abc import Sequence
from itertools import pairwise

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing, Sketch, beam
from steelcalc.figures.palette import GOOD, MUTED
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.units import Length, si


def page(sheet: Sheet, height: float = 135) -> tuple[Drawing, Sketch, Sketch]:
    """The drawing, the view for the beam, and the one for its section."""
    drawing = Drawing(sheet.system, height=height)
    return drawing, drawing.sketch((0, 0, 0.68, 1)), drawing.sketch((0.68, 0, 0.32, 1))


def quoted(view: Sketch, sheet: Sheet, *names: str) -> str:
    return ",  ".join(view.named(sheet[name]) for name in names)


def spans(view: Sketch, L: Length, count: int, load: str, braced: Sequence[Length | float] | None) -> None:
    """Equal spans, under a uniform load if it has a text. ``braced=None`` is a deck that holds the top flange."""
    supports = [place * L for place in range(count + 1)]
    length = si(supports[-1])
    beam.elevation(view, supports, length / 40)
    if load:
        beam.uniform_load(view, 0, length, length / 20, load, 18)
    for start, end in pairwise(supports):
        view.dim((start, -length / 40), (end, -length / 40), -22, L)
    with view.given():
        if braced is None:
            view.line([(0, 0), (length, 0)], GOOD, 3)
        else:
            beam.braces(view, braced)
        view.caption(_("Top flange held by the deck") if braced is None else _("× lateral brace"), MUTED)


def rolled_section(view: Sketch, sheet: Sheet) -> None:
    i_section(view, *(sheet[name] for name in ("d", "b_f", "t_f", "t_w")), dims=True)


def welded_section(view: Sketch, sheet: Sheet) -> None:
    """Dimensioned by its plates, where the overall depth is for the student to find."""
    h_w, b_f, t_f, t_w = (sheet[name] for name in ("h_w", "b_f", "t_f", "t_w"))
    i_section(view, h_w + 2 * t_f, b_f, t_f, t_w, dims=True)
    view.dim((-b_f / 2, -h_w / 2), (-b_f / 2, h_w / 2), 9, h_w)
