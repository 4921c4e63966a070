"""composite-slip: two equal planks, from loose to joined."""

from steelcalc.calc import Sheet, assume, calculation, heading
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import BANDS, CONCRETE, FAILURE, INK, MUTED, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_deflection, simple_moment
from steelcalc.units import Length, LineLoad, Stress, si


@calculation
def solve(eta: float, w: LineLoad, L: Length, b: Length, h: Length, E: Stress) -> None:
    assume(_("The planks are elastic, and the joint passes the same share of the shear all along."))
    heading(_("Who carries the moment"))
    M = simple_moment(w, L)
    C = eta * 3 * M / (4 * h)  # Force in each plank
    M_1 = (M - C * h) / 2  # Moment left for each plank to bend under
    f_N = C / (b * h)  # Stress from the force
    f_M = 6 * M_1 / (b * h**2)  # Stress from bending
    f_max = f_N + f_M  # Greatest stress

    heading(_("Sag and slip"))
    I_ef = b * h**3 / 12 * M / M_1  # Effective second moment of area
    Delta = simple_deflection(w, L, E, I_ef)
    s_0 = (1 - eta) * w * L**3 / (4 * E * b * h**2)  # Slip at each end


def _planks(view: Sketch, eta: float) -> None:
    """Of unit span, with the sag and the slip enlarged alike."""
    h, bend = 0.07, 0.085 * (1 - 0.75 * eta)

    def point(x: float, y: float, side: int) -> tuple[float, float]:
        slope = 3.2 * (1 - 6 * x**2 + 4 * x**3)
        shift = side * eta * 0.085 * h / 8
        return x + slope * (bend * (y - side * h / 2) + shift), y - 3.2 * bend * (x - 2 * x**3 + x**4)

    xs = spread(0.0, 1.0, 25)
    for side, fill in ((1, CONCRETE), (-1, STEEL)):
        view.polygon([point(x, 0, side) for x in xs] + [point(x, side * h, side) for x in reversed(xs)], fill)
        for x in xs[::3]:
            view.line([point(x, 0, side), point(x, side * h, side)], MUTED, 0.6)
    for x, kind in ((0, "pin"), (1, "roller")):
        view.line([point(x, 0, 1), point(x, 0, -1)], FAILURE, 3)
        view.support(point(x, -h, -1), kind)
    view.include((-0.03, h), (1.03, -h - 0.085))
    view.caption(_("The planks slide past each other") if eta < 1 else _("No slip: one deep beam"))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    _planks(drawing.sketch((0, 0.48, 1, 0.52)), sheet["eta"])
    view = drawing.sketch((0.1, 0, 0.8, 0.46), _("Stresses at midspan"))
    loose = si(3 * sheet["M"] / (sheet["b"] * sheet["h"] ** 2)) / 2
    outer, inner = si(sheet["f_max"]) / loose, si(sheet["f_N"] - sheet["f_M"]) / loose
    for side, words in ((1, _("compression")), (-1, _("tension"))):
        view.polygon([(0, 0), (-side * inner, 0), (-side * outer, side), (0, side)], BANDS[2 + (side < 0)], INK)
        view.label((-side * outer, side), f"{sheet.text(sheet['f_max'])}\n{words}", (-5 * side, -side))
    view.include((-4.2, 0), (4.2, 0))
    return drawing
