"""girder-panel and moving-wheels: one web panel as its stiffeners move apart, and two wheels rolling over a span."""

from steelcalc.calc import Sheet, calculation, check, heading, quiet, require, unchecked
from steelcalc.codes.cirsoc_301_el import plate_girders, shear, web_panels
from steelcalc.codes.cirsoc_301_el.flexure_local import web_slenderness
from steelcalc.figures import Drawing, girder, runway, spread
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import moving_loads
from steelcalc.units import Force, Length, Stress, si


@calculation
def solve_panel(a: Length, h_w: Length, t_w: Length, F_y: Stress, V_u: Force, panel: str) -> None:
    unchecked(_("Size of the stiffeners"))
    unchecked(_("Moment with shear"))

    heading(_("The web"))
    lambda_w = web_slenderness(h_w, t_w)
    A_w = shear.web_area(h_w, t_w)
    a_lim = web_panels.widest_panel(h_w, lambda_w)

    heading(_("Shear in one panel"))
    C_v, V_d = web_panels.panel_strength(a, h_w, a_lim, lambda_w, A_w, F_y, panel == "interior panel")
    check(_("Shear"), V_u, V_d)
    heading(_("Slenderness of the web"))
    lambda_max = plate_girders.greatest_web_slenderness(a, h_w, F_y)
    check(_("Slenderness of the web"), lambda_w, lambda_max, "detailing")


def draw_panel(sheet: Sheet) -> Drawing:
    a, h, a_lim = sheet["a"], sheet["h_w"], sheet["a_lim"]
    web = (h, a_lim, sheet["lambda_w"], sheet["A_w"], sheet["F_y"])
    start, end = min(0.3 * h, a), max(3.3 * h, a)
    places = sorted([*spread(start, end, 32), *([a_lim, a_lim * 1.0001] if a_lim > start else [])])
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("a / h", 1), ("V_d", sheet["V_d"]), (0, 0, 0.7, 1))
    chart.band(max(a_lim, start) / h, end / h, _("too far apart"), 2)
    for interior, label in ((True, _("With tension field")), (False, _("Buckling alone"))):
        with quiet():
            strengths = [web_panels.panel_strength(x, *web, interior)[1] for x in places]
        chart.curve([x / h for x in places], strengths, label)
    chart.level(sheet["V_u"], "V_u")
    chart.mark(a / h, sheet["V_d"], sheet.text(sheet["V_d"]))
    chart.limits(x=(start / h, end / h), y=(0, max(0.7 * sheet["A_w"] * sheet["F_y"], 1.1 * sheet["V_u"])))

    view = drawing.sketch((0.7, 0, 0.3, 1))
    field = sheet["panel"] == "interior panel" and a <= a_lim and sheet["C_v"] < 1
    girder.web_panel(view, 0, si(a), si(h), field)
    view.line([(0, 0), (a, 0), (a, -h), (0, -h), (0, 0)], INK, 2.5)
    if field:
        for corner in ((0.06 * a, -0.06 * h), (0.94 * a, -0.94 * h)):
            with view.solved():
                view.arrow((a / 2, -h / 2), corner)
    view.dim((0, -h), (a, -h), -9, a)
    view.dim((a, -h), (a, 0), -9, h)
    return drawing


@calculation
def solve_wheels(P: Force, s: Length, L: Length, x: Length) -> None:
    require(x <= L, _("The wheel has left the span."))
    heading(_("The wheels where they stand"))
    R_A, M_1, M_2 = moving_loads.wheel_moments(P, s, L, x)
    M = max(M_1, M_2)  # Greatest moment now
    x_worst, M_max = moving_loads.worst_position(P, s, L)


def draw_wheels(sheet: Sheet) -> Drawing:
    P, s, L, x = (sheet[name] for name in ("P", "s", "L", "x"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    moments, envelope = moving_loads.diagram(P, s, L, x), moving_loads.envelope(P, s, L)
    runway.wheels_and_moments(view, P, s, L, x, L / 30, moments, envelope, tall=0.2)
    view.caption(_("Dashed: the greatest moment that each section ever sees"), MUTED)
    return drawing
