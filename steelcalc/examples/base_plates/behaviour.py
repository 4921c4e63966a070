"""base-plate-eccentricity: the pressure and the anchors' pull as a load moves off centre."""

from steelcalc.calc import Sheet, calculation, heading, quiet, unchecked
from steelcalc.codes.aisc_asd_1989.base_plates import allowable_bearing
from steelcalc.errors import OutOfScope
from steelcalc.examples.base_plates.pictures import base_of
from steelcalc.examples.base_plates.stages import anchor_depth, anchored_pressure
from steelcalc.figures import Drawing, spread
from steelcalc.figures.base_plate import elevation
from steelcalc.i18n import _
from steelcalc.mechanics.base_plates import far_pressure, kern
from steelcalc.units import Force, Length, Stress


@calculation
def solve(P: Force, e: Length, D: Length, B: Length, a_edge: Length, f_c: Stress, ratio_A2_A1: float) -> None:
    unchecked(_("Thickness of the plate"))
    unchecked(_("Strength of the anchors"))
    unchecked(_("Shear between plate and concrete"))

    heading(_("The load and the concrete"))
    e_k = kern(D)
    F_p = allowable_bearing(f_c, ratio_A2_A1)
    h = anchor_depth(D, a_edge)
    heading(_("Pressure on the concrete"))
    y, f_p, R, T = anchored_pressure(P, e, D, B, h, F_p)
    f_0 = far_pressure(R, f_p, y, B, D)


def draw(sheet: Sheet) -> Drawing:
    P, e, D, B, h, F_p = (sheet[name] for name in ("P", "e", "D", "B", "h", "F_p"))
    drawing = Drawing(sheet.system)
    elevation(drawing.sketch((0, 0, 0.55, 1)), base_of(sheet))
    end = max(D, e)
    states = []
    with quiet():
        for at in sorted([*spread(0 * D, end, 61), e]):
            try:
                _y, f_p, _R, T = anchored_pressure(P, at, D, B, h, F_p)
            except OutOfScope:
                break
            states.append((at, f_p / F_p, T / P))
    places, pressures, pulls = zip(*states, strict=True)
    chart = drawing.chart(("e", D), (_("Ratio"), 1), (0.53, 0, 0.47, 1))
    chart.band(0 * D, sheet["e_k"], _("kern"), 0)
    chart.band(places[-1], end, _("plate too small"), 2)
    chart.curve(places, pressures, "f_p / F_p")
    chart.curve(places, pulls, "T / P")
    chart.mark(e, sheet["f_p"] / F_p)
    chart.mark(e, sheet["T"] / P, marker="s")
    chart.limits(x=(0 * D, end), y=(0, 1.3 * max(1, *pulls)))
    chart.legend = "upper left"
    return drawing
