"""debuen-1-1: a bolted flat bar."""

from steelcalc.calc import Sheet, calculation, heading, limit_state, require, unchecked
from steelcalc.codes.aisc_lrfd_1993.areas import hole_width, net_area
from steelcalc.codes.aisc_lrfd_1993.tension import balanced_area_ratio, gross_yielding, net_fracture
from steelcalc.figures import Drawing
from steelcalc.figures.palette import WHITE
from steelcalc.i18n import _
from steelcalc.units import Length, Stress


@calculation
def solve(b: Length, t: Length, d_b: Length, delta_h: Length, n_holes: int, F_y: Stress, F_u: Stress) -> None:
    heading(_("Areas and strengths"))
    A_t = b * t  # Gross area
    d_h = hole_width(d_b, delta_h)
    require(n_holes * d_h < b, _("The holes ({n} of {d_h}) are wider than the plate, {b}."), n=n_holes, d_h=d_h, b=b)
    A_n = net_area(A_t, n_holes, d_h, t)
    R_t_yield = gross_yielding(A_t, F_y)
    R_t_fracture = net_fracture(A_n, F_u)
    R_t = min(R_t_yield, R_t_fracture)  # Design strength
    limit_state(_("Gross yielding"), R_t_yield)
    limit_state(_("Net fracture"), R_t_fracture)
    unchecked(_("Block shear"))
    unchecked(_("The bolts and the gusset"))

    heading(_("A shortcut to the governing state"))
    ratio_area = A_n / A_t  # Share of the section that the holes leave
    ratio_limit = balanced_area_ratio(F_y, F_u)


def draw(sheet: Sheet) -> Drawing:
    b, t, d_h, n = sheet["b"], sheet["t"], sheet["d_h"], sheet["n_holes"]
    fractures = sheet["R_t_fracture"] < sheet["R_t_yield"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.rect(0, 0, 1.7 * b, b)
    if not fractures:
        view.failing([(0.8 * b, 0), (1.7 * b, 0), (1.7 * b, b), (0.8 * b, b)], about="R_t_yield")
    view.failure([(0.4 * b, 0), (0.4 * b, b)], fractures, about="R_t_fracture")
    view.rect(-0.2 * b - t, 0, t, b)
    for place in range(n):
        y = (place + 0.5) * b / n
        view.circle((0.4 * b, y), d_h)
        view.rect(-0.2 * b - t, y - d_h / 2, t, d_h, WHITE)
    view.force((1.7 * b, b / 2), (36, 0), view.named(sheet["R_t"]))
    view.dim((-0.2 * b - t, 0), (-0.2 * b - t, b), 12, b)
    view.dim((-0.2 * b - t, b), (-0.2 * b, b), 10, t)
    view.label((0.4 * b, 0), view.named(d_h), (0, -5))
    with view.problem_only():
        view.label((0.4 * b, 0), view.named(sheet["d_b"]), (0, -5))
    view.caption(_("The net section fractures") if fractures else _("The gross section yields"))
    return drawing
