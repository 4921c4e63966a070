"""seismic-mechanism: how many storeys share the sway, as the columns grow stronger than the beams."""

from steelcalc.calc import MECHANICS, Sheet, assume, calculation, formula, heading, quiet, table
from steelcalc.examples.plastic.pictures import hinge
from steelcalc.figures import Drawing
from steelcalc.figures.palette import GREY, INK
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Moment, si


@formula(MECHANICS, "virtual work")
def sway_shear(k: int, n: int, M_c: Moment, M_v: Moment, h: Length) -> Force:
    """Base shear at which the lowest k storeys sway as a mechanism."""
    h_k = h * k * (1 - (k**2 - 1) / (3 * n * (n + 1)))
    if k < n:
        V = (4 * M_c + 2 * (k - 1) * M_v) / h_k
    else:
        V = (2 * M_c + 2 * (n - 1) * M_v + 2 * min(M_c, M_v)) / h_k
    return V


@calculation
def solve(rho: float, n: int, Delta: Length, h: Length, M_v: Moment) -> None:
    assume(_("The storeys are alike, the forces grow in proportion to height, and gravity is left out."))
    heading(_("The easiest mechanism"))
    M_c = rho * M_v / 2  # Plastic moment of one column
    with quiet():
        _shears = {k: sway_shear(k, n, M_c, M_v, h) for k in range(1, n + 1)}
    table(_("Base shear of each mechanism"), [_("Storeys that sway"), "V"], _shears.items())
    k = min(_shears, key=lambda k: float(f"{si(_shears[k]):.9g}"))  # Storeys that sway
    V = sway_shear(k, n, M_c, M_v, h)
    theta = Delta / (k * h)  # Rotation of each hinge, in radians


def draw(sheet: Sheet) -> Drawing:
    n, k, h = sheet["n"], sheet["k"], si(sheet["h"])
    bay, lean, near = 1.7 * h, 5 * sheet["theta"], 0.17 * h
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.5, 1))

    def at(x: float, y: float) -> tuple[float, float]:
        return x + lean * min(y, k * h), y

    for x in (0, bay):
        view.line([(x, 0), (x, n * h)], GREY, 0.8, "--")
        view.line([at(x, 0), at(x, k * h), at(x, n * h)], INK, 1 + min(sheet["rho"], 4))
        view.support((x, 0), "fixed")
    for floor in range(1, n + 1):
        view.line([at(0, floor * h), at(bay, floor * h)], INK, 2)
        view.force(at(0, floor * h), (8 + 26 * floor / n, 0), pushing=True)
    roof_beam = k == n and sheet["M_v"] <= sheet["M_c"]
    for x, inwards in ((0, near), (bay, -near)):
        hinge(view, at(x, near))
        for floor in range(1, k + roof_beam):
            hinge(view, at(x + inwards, floor * h))
        if not roof_beam:
            hinge(view, at(x, k * h - near))
    view.caption(_("One storey takes all the sway") if k == 1 else _("{k} storeys share the sway").format(k=k))
    chart = drawing.chart((_("Storeys that sway"), 1), ("V", sheet["V"]), (0.5, 0, 0.5, 1))
    shears = [sway_shear(each, n, sheet["M_c"], sheet["M_v"], sheet["h"]) for each in range(1, n + 1)]
    chart.bars([str(each) for each in range(1, n + 1)], shears, k - 1)
    chart.limits(y=(0, 1.15 * max(shears)))
    return drawing
