"""What the figures of composite beams share. A section is drawn with the top of its steel at y = 0."""

from steelcalc.calc import Sheet
from steelcalc.figures import Sketch, section
from steelcalc.figures.palette import BANDS, CONCRETE, FAILURE, FAILURE_FILL, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, si


def stud(view: Sketch, x: float, height: float, diameter: float, critical: bool = False) -> None:
    shank, head, neck = diameter / 2, 0.85 * diameter, height - diameter / 2
    side = [(shank, 0), (shank, neck), (head, neck), (head, height)]
    outline = [(x + u, v) for u, v in side] + [(x - u, v) for u, v in reversed(side)]
    view.polygon(outline, MUTED, critical=critical, linewidth=0.5)


def cross_section(view: Sketch, s: Section, t: Length, h_r: Length, width: Length) -> None:
    """The steel, and ``width`` of its slab."""
    half, low, high = si(width) / 2, si(h_r), si(h_r + t)
    view.rect(-half, low, 2 * half, t, CONCRETE)
    if low:
        view.rect(-half, 0, 2 * half, low, CONCRETE, hatch="//", linewidth=0.4, edge=MUTED)
        view.dim((-half, 0), (-half, low), 9, "")
        view.label((-half, low / 2), view.named(h_r), (-14, -1), size=9)
    section.i_section(view, s.d, s.b_f, s.t_f, s.t_w, (0, -s.d / 2))
    stud(view, 0, 0.8 * high, 0.019)
    view.dim((-half, low), (-half, high), 9, "")
    view.label((-half, (low + high) / 2), view.named(t), (-14, 1), size=9)
    view.label((0, -s.d), s.name, (0, -5), size=9)


def _block(view: Sketch, x: float, top: float, bottom: float, width: float, pushed: bool) -> None:
    """Compression to the left of the line, and tension, hatched, to the right."""
    if pushed:
        view.rect(x - width, bottom, width, top - bottom, FAILURE_FILL, edge=FAILURE)
    else:
        view.rect(x, bottom, width, top - bottom, BANDS[3], edge=LOAD, hatch="//")


def _resultant(view: Sketch, x: float, y: float, text: str, pushed: bool, lift: float = 0) -> None:
    color = FAILURE if pushed else LOAD
    view.force((x, y), (-22 if pushed else 22, 0), "", color, pushing=pushed)
    view.label((x, y), text, (26, lift), color)


def stress_block(view: Sketch, sheet: Sheet, top: Length, sagging: bool) -> None:
    """Beside a section whose slab reaches ``top``."""
    slab, upper = ("C_r_prime", "C_r") if sagging else ("T_b", "T_r")
    s, F_y = sheet["section"], sheet["F_y"]
    d = si(s.d)
    x, width, arrows = 1.25 * d, 0.28 * d, 1.6 * d
    counts = "M_n" in sheet
    axis = -si(sheet["y_p"]) if "y_p" in sheet else si(top - sheet["a"]) if counts else -d / 2
    with view.solved():
        view.line([(x, si(top)), (x, -d)], INK, 0.8)
        _block(view, x, min(axis, 0), -d, width, not sagging)
        if axis < 0:
            _block(view, x, 0, axis, width, sagging)
        view.centreline((-0.5 * d, axis), (x + width, axis))
        if not counts:
            view.label((arrows, -d / 2), _("The steel works alone"), (4, 0), FAILURE)
            return
        height = si(sheet["Y_2"])
        if sagging:
            _block(view, x, si(top), si(top - sheet["a"]), 0.4 * width, True)
        _resultant(view, arrows, height, view.named(sheet[slab], "C_r′" if sagging else None), sagging, 0.01)
        lower: Force = s.A * F_y
        if upper in sheet:
            lower = lower - sheet[upper]
            _resultant(view, arrows, -si(sheet["y_c"]), view.named(sheet[upper]), sagging, -0.01)
        text = view.named(lower, "T_r" if sagging else "C_r")
        _resultant(view, arrows, height - si(sheet["e_prime"]), text, not sagging)


def neighbours(view: Sketch, s: Section, s_b: Length, top: Length) -> None:
    """The beams on either side, and the distance to each."""
    for side in (-1, 1):
        section.i_section(view, s.d, s.b_f, s.t_f, s.t_w, (side * s_b, -s.d / 2))
        view.dim((0, top), (side * s_b, top), 10 * side, s_b)
