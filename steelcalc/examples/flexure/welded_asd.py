"""course-m-07: a welded beam with a wide flange, by allowable stress."""

from steelcalc.calc import Sheet, calculation, heading, require, unchecked
from steelcalc.codes.aisc_asd_1989 import flexure
from steelcalc.examples.flexure import sketches
from steelcalc.figures import Drawing, beam, given_part
from steelcalc.figures.moment_curve import lengths, mark_beam
from steelcalc.figures.palette import MUTED
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.beams import point_load_for
from steelcalc.sections import i_shape
from steelcalc.sections.properties import symmetric_modulus
from steelcalc.units import Length, Stress, display, m


@calculation
def solve(L: Length, d: Length, b_f: Length, t_f: Length, t_w: Length, F_y: Stress) -> None:
    unchecked(_("The beam's own weight"))
    unchecked(_("Shear"))
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Welds between the plates"))

    heading(_("Section and unbraced length"))
    require(b_f > t_w, _("The flange, {b} wide, must be wider than the web is thick."), b=b_f)
    h = i_shape.web_depth(d, t_f)
    I_x = i_shape.inertia_x(d, b_f, h, t_w)
    S_x = symmetric_modulus(I_x, d)
    r_T = i_shape.flange_radius(b_f, t_f, h, t_w)
    L_b = L / 2  # Unbraced length
    C_b = flexure.end_moment_gradient(0)

    F_b = flexure.i_shape_stress(L_b, C_b, F_y, d, b_f, t_f, t_w, r_T, welded=True)

    heading(_("Allowable load"))
    M_R = flexure.allowable_moment(F_b, S_x)
    P = point_load_for(M_R, L)


def draw(sheet: Sheet) -> Drawing:
    L, L_c, F_y = sheet["L"], sheet["L_c"], sheet["F_y"]
    d, b_f, t_f, t_w, r_T, C_b = (sheet[name] for name in ("d", "b_f", "t_f", "t_w", "r_T", "C_b"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.66, 1, 0.34))
    beam.elevation(view, [0 * m, L])
    beam.point_loads(view, [L / 2], view.named(sheet["P"]))
    beam.braces(view, [0 * m, L / 2, L])
    view.dim((0, -L / 50), (L / 2, -L / 50), -18, sheet["L_b"])
    i_section(drawing.sketch((0, 0, 0.4, 0.66)), d, b_f, t_f, t_w, dims=True)

    chart = drawing.chart((_("Unbraced length L_b"), 10 * m), ("F_b", F_y), (0.4, 0, 0.6, 0.66))
    reach = max(14 * m, 1.15 * sheet["L_b"])
    xs = lengths([L_c], reach, 24)
    chart.band(0 * m, L_c, "L_b ≤ L_c", 0)
    chart.curve(xs, [flexure.i_shape_stress(x, C_b, F_y, d, b_f, t_f, t_w, r_T, welded=True) for x in xs])
    chart.level(0.66 * F_y)
    chart.curve([], [], f"{display.number_text(0.66)} F_y", color=MUTED, linestyle="--", linewidth=1)
    mark_beam(chart, sheet["L_b"], sheet["F_b"], sheet.text(sheet["F_b"]))
    chart.limits(x=(0 * m, reach), y=(0 * F_y, 0.95 * F_y))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet)
    L = sheet["L"]
    sketches.spans(side, L, 1, "", beam.spaced(L, L / 2))
    beam.point_loads(side, [L / 2], "P")
    sketches.rolled_section(end, sheet)
    return given_part(drawing, sheet)
