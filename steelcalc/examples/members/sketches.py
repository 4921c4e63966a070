"""A member as a problem: its lengths and forces, with nothing worked out."""

from steelcalc.calc import Sheet
from steelcalc.examples.ntc.shapes import draw_outline
from steelcalc.figures import Drawing, Sketch, beam
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.members.member import Member
from steelcalc.sections.section import Section
from steelcalc.units import si


def _struts(view: Sketch, m: Member) -> None:
    """The pin-ended bar that stands for the member about each axis, both to one scale."""
    lengths = [(L, title) for L, title in ((m.L_x, _("About x")), (m.L_y, _("About y"))) if L]
    apart = 0.9 * max(si(L) for L, _title in lengths)
    for place, (L, title) in enumerate(lengths):
        foot, head = (place * apart, 0.0), (place * apart, si(L))
        view.line([foot, head], INK, 2.2)
        view.support(foot)
        view.glyph(head, [(0, 0), (9, 5), (9, -5)])
        view.glyph(head, [(11, 8), (14, 8), (14, -8), (11, -8)], MUTED, MUTED)
        view.force(head, (0, -18 if m.P_u > 0 else 18), view.named(m.P_u), pushing=m.P_u > 0)
        view.dim(foot, head, 16, L)
        view.label(foot, title, (0, -18))


def _segment(view: Sketch, m: Member) -> None:
    """The stretch between two braces of the compression flange."""
    length = si(m.L_b) if m.L_b else 1.0
    depth = length / 12
    view.rect(-depth, -depth, length + 2 * depth, depth)
    beam.braces(view, [0, length] if m.L_b else [length * step / 12 for step in range(13)])
    view.dim((0, -depth), (length, -depth), -14, m.L_b or _("Braced all along"))
    view.load_label((length / 2, 0), f"{view.named(m.M_ux)},  {view.named(m.C_b)}", (0, 10))
    view.caption(_("× lateral brace"), MUTED)


def _section(view: Sketch, s: Section) -> None:
    draw_outline(view, s)
    view.label((0, -s.d / 2), s.asked or s.name, (0, -8), size=9)
    if s.shape == "I":
        view.centreline((-s.b_f / 2, 0), (0.65 * s.b_f, 0))
        view.label((0.65 * s.b_f, 0), "x", (3, 0))
        view.centreline((0, -s.d / 2), (0, s.d / 2))
        view.label((0, 0.3 * s.d), "y", (6, 0))


def posed(sheet: Sheet, with_section: bool) -> Drawing | None:
    m: Member = sheet["member"]
    parts = [_struts] * bool(m.P_u and (m.L_x or m.L_y)) + [_segment] * bool(m.M_ux)
    shares = [1.0] * len(parts) + [0.6] * with_section
    if not shares:
        return None
    drawing, whole = Drawing(sheet.system, 480, 160 if _struts in parts else 120), sum(shares)
    views = [drawing.sketch((sum(shares[:at]) / whole, 0, share / whole, 1)) for at, share in enumerate(shares)]
    for part, view in zip(parts, views, strict=False):
        with view.given():
            part(view, m)
    if with_section:
        with views[-1].given():
            _section(views[-1], m.section)
    return drawing
