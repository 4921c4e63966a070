"""crooked-column and secant-formula: a column that bends from the first load."""

from steelcalc.calc import Sheet, assume, calculation, heading, remark, unchecked
from steelcalc.examples.compression.shapes import stocky_plates as stocky_plates
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.column import bowed_column, buckled_shape
from steelcalc.figures.palette import FAILURE, INK, MUTED, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics import imperfect_columns as imperfect
from steelcalc.mechanics.buckling import euler_load
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Stress

EXAGGERATION = 20
WIDEST = 0.3
"""The greatest bow that is drawn, as a share of the length."""


def _premises() -> None:
    assume(_("The steel is elastic, with no residual stress. No load or resistance factor is applied."))
    unchecked(_("Local buckling"))


def _flag_yield(sigma_max: Stress, F_y: Stress) -> None:
    if sigma_max > F_y:
        remark(_("The edge has passed F_y, so these elastic values no longer hold: the real column bends more."))


def _drawn(sheet: Sheet, bow: Length) -> float:
    return min(EXAGGERATION * (bow / sheet["L"]), WIDEST)


def _column(view: Sketch, sheet: Sheet, bow: float, arm: float = 0.0, color: str = INK) -> None:
    bowed_column(view, bow, view.named(sheet["P"]), color, arm)
    view.dim((0, 0), (0, 1), 26, sheet["L"])


def _loaded(drawing: Drawing, sheet: Sheet, offset: Length, arm: float = 0.0) -> Sketch:
    """The column, whose middle is ``offset`` further from the load than its ends are."""
    view = drawing.sketch((0, 0, 0.36, 1))
    _column(view, sheet, _drawn(sheet, offset), arm, FAILURE if sheet["sigma_max"] > sheet["F_y"] else SERIES[0])
    view.include((WIDEST + 0.1, 0))
    view.caption(_("The bow is exaggerated"), MUTED)
    return view


@calculation
def solve_crooked(P: Force, L: Length, n: float, A: Area, I: Inertia, S: Modulus, F_y: Stress, E: Stress) -> None:
    _premises()
    heading(_("The bow grows"))
    delta_0 = L / n  # Bow with no load
    P_e = euler_load(E, I, 1, L)
    k_sine = imperfect.bow_amplifier(P, P_e)
    delta = k_sine * delta_0  # Whole bow under the load
    M = P * delta  # Moment at mid-height
    sigma_max = imperfect.edge_stress(P, A, M, S)
    _flag_yield(sigma_max, F_y)

    heading(_("First yield"))
    P_y = A * F_y  # Load that yields the whole section
    P_1 = imperfect.first_yield_load(P_y, P_e, delta_0, A, S)


def draw_crooked(sheet: Sheet) -> Drawing:
    P, P_e, P_1, delta_0, delta = (sheet[name] for name in ("P", "P_e", "P_1", "delta_0", "delta"))
    drawing = Drawing(sheet.system)
    _loaded(drawing, sheet, delta).line(buckled_shape(_drawn(sheet, delta_0)), MUTED, 1, "--")
    chart = drawing.chart((_("Bow"), delta_0), ("P", P), (0.36, 0, 0.64, 1))
    for start, end, label in ((0 * P, P_1, _("Elastic")), (P_1, max(P, P_1, 0.97 * P_e), _("If it did not yield"))):
        loads = spread(start, end, 30)
        chart.curve([delta_0 * imperfect.bow_amplifier(each, P_e) for each in loads], loads, label)
    at_yield = delta_0 * imperfect.bow_amplifier(P_1, P_e)
    chart.level(P_e, chart.named(P_e))
    chart.mark(at_yield, P_1, _("First yield"), INK, "s")
    chart.mark(delta, P)
    chart.limits(x=(0, max(sheet["L"] / 120, 1.15 * max(delta, at_yield))), y=(0, 1.12 * P_e))
    chart.legend = "lower right"
    return drawing


def sketch_crooked(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch()
    _column(view, sheet, 0.1)
    view.label((0.1, 0.5), f"delta_0 = L / n\n{view.named(sheet['n'])}", (8, 0))
    return drawing


@calculation
def solve_secant(P: Force, L: Length, e: Length, A: Area, I: Inertia, S: Modulus, F_y: Stress, E: Stress) -> None:
    _premises()
    heading(_("Two amplifiers"))
    P_e = euler_load(E, I, 1, L)
    k_sec = imperfect.secant_amplifier(P, P_e)
    k_sine = imperfect.bow_amplifier(P, P_e)
    M = k_sec * P * e  # Moment at mid-height
    sigma_max = imperfect.edge_stress(P, A, M, S)
    _flag_yield(sigma_max, F_y)


def draw_secant(sheet: Sheet) -> Drawing:
    P, P_e, e = sheet["P"], sheet["P_e"], sheet["e"]
    drawing = Drawing(sheet.system)
    _loaded(drawing, sheet, (sheet["k_sec"] - 1) * e, _drawn(sheet, e))
    chart = drawing.chart(("P/P_e", 1), (_("Growth of the moment"), 1), (0.36, 0, 0.64, 1))
    shares = spread(0, max(0.9, P / P_e), 45)
    rules = {
        "k_sec": (_("Secant formula"), imperfect.secant_amplifier),
        "k_sine": ("1 / (1 − P/P_e)", imperfect.bow_amplifier),
    }
    for place, (name, (label, rule)) in enumerate(rules.items()):
        chart.curve(shares, [rule(each * P_e, P_e) for each in shares], f"{label}: {sheet.text(sheet[name])}")
        chart.mark(P / P_e, sheet[name], color=SERIES[place], marker="os"[place])
    chart.limits(x=(0, 1), y=(0, max(6, 1.2 * sheet["k_sec"])))
    chart.legend = "upper left"
    return drawing


def sketch_secant(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch()
    _column(view, sheet, 0, 0.2)
    view.dim((0, 0.75), (0.2, 0.75), 1, "")
    view.label((0.2, 0.75), view.named(sheet["e"]), (8, 0))
    return drawing
