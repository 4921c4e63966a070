"""The figure of a design that stops at a limit of its method, and so has no strength to draw."""

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing
from steelcalc.i18n import _


def draw_limit(drawing: Drawing, sheet: Sheet) -> Drawing:
    """The last check's value beside its limit, to the right of whatever is drawn."""
    broken = sheet.checks[-1]
    chart = drawing.chart(("", 1), (broken.label, 1), (0.3, 0, 0.7, 1))
    chart.bars([_("The code's limit"), _("This design")], [broken.capacity, broken.demand], highlight=1)
    return drawing
