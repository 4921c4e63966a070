"""flexure-yielding: the stresses on an I section, from first yield to the plastic moment."""

from steelcalc.calc import Sheet, assume, calculation, heading
from steelcalc.codes.common.flexure_local import yield_moment
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import BANDS, FAILURE, INK, LOAD, MUTED
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.bending import rectangle_moment
from steelcalc.sections import i_shape
from steelcalc.sections.properties import symmetric_modulus
from steelcalc.units import Length, Moment, Stress, si


@calculation
def moment(mu: float, d: Length, h: Length, b_f: Length, t_w: Length, F_y: Stress) -> Moment:
    y_e = d / (2 * mu)  # From the neutral axis to where the strain is that of yield
    b_gap = b_f - t_w  # Width of the two gaps beside the web
    M_box = rectangle_moment(b_f, d, y_e, F_y)  # Moment of the rectangle that encloses the section
    M_gap = rectangle_moment(b_gap, h, y_e, F_y)  # Moment that the gaps take away
    M = M_box - M_gap  # Moment of the section
    return M


@calculation
def solve(mu: float, d: Length, b_f: Length, t_f: Length, t_w: Length, F_y: Stress) -> None:
    assume(_("Nothing buckles, and the steel has no residual stress and does not harden."))

    heading(_("First yield"))
    h = i_shape.web_depth(d, t_f)
    I_x = i_shape.inertia_x(d, b_f, h, t_w)
    S_x = symmetric_modulus(I_x, d)
    M_y = yield_moment(F_y, S_x)

    heading(_("The whole section yields"))
    A = i_shape.area(b_f, t_f, h, t_w)
    C = F_y * A / 2  # Compression on the upper half, and tension on the lower
    y_bar = (b_f * t_f * (d - t_f) / 2 + t_w * h**2 / 8) / (A / 2)  # From the neutral axis to the centroid of a half
    M_p = C * 2 * y_bar  # Plastic moment: the couple of those two forces
    Z_x = M_p / F_y  # Plastic modulus
    f = M_p / M_y  # Shape factor

    heading(_("At this curvature"))
    M = moment(mu, d, h, b_f, t_w, F_y)


def _stresses(drawing: Drawing, sheet: Sheet) -> None:
    """The section with its yielded parts, and beside it the stress at each level."""
    d, h, b_f, t_w, y_e = (si(sheet[name]) for name in ("d", "h", "b_f", "t_w", "y_e"))
    view = drawing.sketch((0, 0, 0.56, 1))
    i_section(view, d, b_f, sheet["t_f"], t_w)
    axis, full, core = b_f / 2 + 0.42 * d, 0.27 * d, min(y_e, d / 2)
    reach = full * core / y_e
    for way, text in ((1, _("compression")), (-1, _("tension"))):
        for width, low, high in ((b_f, max(core, h / 2), d / 2), (t_w, core, h / 2)):
            if low < high:
                view.failing([(x * width / 2, way * y) for x, y in ((-1, low), (1, low), (1, high), (-1, high))])
        block = [(0, 0), (-reach, core), (-reach, d / 2), (0, d / 2)]
        view.polygon([(axis + way * x, way * y) for x, y in block], BANDS[3 if way > 0 else 1], LOAD)
        view.line([(axis - way * full, 0), (axis - way * full, way * 0.54 * d)], FAILURE, 0.8, "--")
        view.label((axis - way * full, way * 0.54 * d), "F_y", (0, 2 * way), FAILURE)
        view.label((axis, way * 0.35 * d), text, (4 * way, 0), size=9)
    view.centreline((-b_f / 2, 0), (axis + full, 0))
    view.caption(*((_("Hatched: steel that has yielded"), FAILURE) if y_e < d / 2 else (_("All elastic"), MUTED)))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    _stresses(drawing, sheet)
    chart = drawing.chart((_("Curvature over that at first yield"), 1), ("M", sheet["M_p"]), (0.56, 0, 0.44, 1))
    section, end = [sheet[name] for name in ("d", "h", "b_f", "t_w", "F_y")], max(8, sheet["mu"])
    curvatures = [0.001, *spread(1, 2, 12), *spread(2.2, end, 14)]
    chart.curve(curvatures, [moment(mu, *section) for mu in curvatures])
    chart.level(sheet["M_p"], "M_p", INK)
    chart.level(sheet["M_y"])
    chart.label(end, sheet["M_y"], "M_y", (-4, -3), MUTED)
    chart.mark(sheet["mu"], sheet["M"])
    chart.limits(x=(0, end), y=(0, 1.15 * sheet["M_p"]))
    return drawing
