"""shear-lag: why a short joint cannot use all of an angle."""

from steelcalc.calc import Sheet, calculation, heading, require
from steelcalc.codes.aisc_lrfd_1993.areas import effective_area, shear_lag
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import CONCRETE, DARK_STEEL, LOAD, MUTED, PLATE
from steelcalc.i18n import _
from steelcalc.units import Length


@calculation
def solve(shape: str, L: Length) -> None:
    heading(_("Shear lag"))
    _s = look_up(shape, "A", "x_bar")
    require(_s.shape == "angle" and _s.d == _s.b_f, _("This example needs an angle with equal legs, such as L3x3x1/4."))
    A_g = _s.A  # Gross area
    x_bar = _s.x_bar  # Distance from the connected face to the centroid
    U = shear_lag(x_bar, L)
    A_e = effective_area(U, A_g)


def draw(sheet: Sheet) -> Drawing:
    """The lines of force are a picture of the idea, not an analysis."""
    s, L, x_bar, U = (sheet[name] for name in ("section", "L", "x_bar", "U"))
    leg, t, end = s.d, s.t_w, max(L, 3 * s.d) + 1.6 * s.d
    reach = L + (1 - U) * 2 * leg  # where the tip of the leg starts to work

    def rise(x: Length, start: Length, finish: Length) -> float:
        share = min(max((x - start) / (finish - start), 0), 1)
        return share * share * (3 - 2 * share)

    drawing = Drawing(sheet.system, height=330)
    view = drawing.sketch((0, 0.48, 1, 0.52))
    view.rect(-0.4 * leg, -1.3 * t, L + 0.4 * leg, 1.3 * t, PLATE)
    view.rect(0, 0, end, leg)
    xs = spread(0 * L, end, 40)
    view.polygon([*((x, leg * rise(x, 0 * L, reach)) for x in xs if x < reach), (reach, leg), (0, leg)], CONCRETE, None)
    view.rect(0, 0, end, t, DARK_STEEL)
    for share in spread(0.2, 0.92, 5):
        start = (1 - share) * L
        view.line([(x, share * leg * rise(x, start, reach)) for x in xs if x >= start], LOAD, 0.9)
    view.weld([(0, 0), (L, 0)])
    view.label((0, leg), _("idle"), (4, -3), MUTED)
    view.dim((0, -1.3 * t), (L, -1.3 * t), -9, L)
    view.dim((0, 0), (0, x_bar), 8, "")
    view.label((0, x_bar / 2), view.named(x_bar), (-14, 0))
    view.force((end, x_bar), (26, 0), "T")
    chart = drawing.chart((_("Length of the joint"), L), ("U", 1), (0, 0, 1, 0.48))
    lengths = spread(1.05 * x_bar, max(1.2 * L, 14 * x_bar), 40)
    chart.curve(lengths, [shear_lag(x_bar, each) for each in lengths])
    chart.mark(L, U, sheet.text(U))
    chart.limits(x=(0, lengths[-1]), y=(0, 1.15))
    return drawing
