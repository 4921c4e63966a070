"""What de Buen's three thin-walled columns share: their slenderness, and a figure that compares two methods."""

from collections.abc import Callable
from typing import Any

from steelcalc.calc import Sheet, calculation, remark
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import MUTED, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Length


@calculation
def slenderness(K_x: float, K_y: float, L: Length, r_x: Length, r_y: Length) -> tuple[float, float, float]:
    KL_r_x = slenderness_ratio(K_x, L, r_x)  # Slenderness about x
    KL_r_y = slenderness_ratio(K_y, L, r_y)  # Slenderness about y
    KL_r = max(KL_r_x, KL_r_y)  # Governing slenderness
    if KL_r > 200:
        remark(_("KL/r is above 200, the usual limit for a column."))
    return KL_r_x, KL_r_y, KL_r


def compared(
    sheet: Sheet, methods: dict[str, tuple[str, Callable[[Any], Any]]], longest: Length
) -> tuple[Drawing, list[Sketch]]:
    """Each method's strength against length, and beside that a view for its section.

    ``methods`` gives, by its name, the result that holds a method's strength and that strength for any length.
    """
    drawing, L = Drawing(sheet.system), sheet["L"]
    views = [drawing.sketch((0, 0.53 - 0.47 * row, 0.36, 0.47), name) for row, name in enumerate(methods)]
    drawing.sketch((0, 0, 0.36, 0.07)).label((0, 0), _("grey: not effective"), color=MUTED, size=9)
    strengths = [sheet[result] for result, _curve in methods.values()]
    chart = drawing.chart(("L", L), (_("Design strength"), strengths[0]), (0.36, 0, 0.64, 1))
    lengths = spread(longest / 100, max(longest, 1.1 * L), 32)
    curves = [[curve(length) for length in lengths] for _result, curve in methods.values()]
    for place, (name, strength, curve) in enumerate(zip(methods, strengths, curves, strict=True)):
        chart.curve(lengths, curve, f"{name}: {sheet.text(strength)}")
        chart.mark(L, strength, color=SERIES[place], marker="os"[place])
    chart.limits(x=(0, lengths[-1]), y=(0, 1.22 * max(curve[0] for curve in curves)))
    return drawing, views
