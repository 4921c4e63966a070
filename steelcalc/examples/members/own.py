"""member-check and the three exercises: one member's whole sheet."""

from typing import Any

from steelcalc.calc import Sheet
from steelcalc.codes.common.members.edition import STRAIGHT_LINE
from steelcalc.examples.members.sketches import posed
from steelcalc.examples.ntc.shapes import draw_section
from steelcalc.figures import Drawing
from steelcalc.figures.palette import BANDS, FAILURE, GOOD, MUTED
from steelcalc.i18n import _
from steelcalc.members.checking import work_out
from steelcalc.members.editions import edition_of
from steelcalc.members.member import read_member
from steelcalc.units import si


def solve(section: str, code: str, **values: Any) -> None:
    work_out(read_member(section, code, values))


def solve_needed(section: str, code: str, **values: Any) -> None:
    """Only the strengths that the forces call on, of a member whose every brace stops twist."""
    lengths = [values[name] for name in ("L_y", "L_b") if name in values]
    twist = {"L_z": max(lengths)} if "L_y" in values else {}
    work_out(read_member(section, code, values | twist), every=False)


def draw(sheet: Sheet) -> Drawing:
    """The member on its code's interaction diagram, in shares of each strength."""
    m = sheet["member"]
    axial = abs(m.P_u) / sheet["T_c" if m.P_u < 0 else "P_c"] if m.P_u else 0.0
    pairs = ((m.M_ux, "M_cx"), (m.M_uy, "M_cy"))
    bending = sum(abs(moment) / sheet[name] for moment, name in pairs if moment and name in sheet)
    corners = STRAIGHT_LINE if m.section.shape == "angle" else edition_of(m.code).diagram
    if corners == STRAIGHT_LINE and "eta" in sheet:
        bending = sheet["eta"] - axial
    xs, ys = ([corner[axis] for corner in corners] for axis in (0, 1))

    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.3, 0.75)), m.section)
    title = _("Share of the strength in tension") if m.P_u < 0 else _("Share of the strength in compression")
    chart = drawing.chart((_("Share of the bending strengths"), 1.0), (title, 1.0), (0.3, 0, 0.7, 1))
    chart.fill([0.0, *xs], [0.0, *ys], BANDS[0])
    chart.curve(xs, ys, str(sheet.cite))
    worst = max(axial, bending, si(sheet["eta"]) if "eta" in sheet else 0.0)
    chart.mark(bending, axial, sheet.text(worst), FAILURE if worst > 1 else GOOD if sheet.ok else MUTED)
    chart.limits(x=(0, 1.15 * max(1, bending)), y=(0, 1.2 * max(1, axial)))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    return posed(sheet, with_section=True)
