"""euler-column, effective-length and one-column-curve: from a perfect bar to a design curve."""

from steelcalc.calc import Sheet, calculation, heading, note, pi, remark, unchecked
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.examples.compression.curves import flag_slender
from steelcalc.figures import Drawing, spread
from steelcalc.figures.column import bowed_column, buckled_column, buckled_shape
from steelcalc.figures.palette import FAILURE, GOOD, INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import IDEAL_K, euler_load, euler_stress, ideal_length_factor
from steelcalc.units import Force, Inertia, Length, Stress

FIRST_INFLECTION = {"pinned-pinned": 0.0, "fixed-pinned": 0.3, "fixed-fixed": 0.25, "fixed-free": -1.0}
"""Where the half sine wave starts, as a share of the length above the foot."""


@calculation
def solve_nudge(P: Force, L: Length, I: Inertia, delta: Length, E: Stress) -> None:
    unchecked(_("Inelastic buckling"))
    heading(_("Two moments at mid-height"))
    M_P = P * delta  # Moment of the load, which bends the bar further
    M_EI = E * I * pi**2 * delta / L**2  # Moment of the bent bar, which straightens it
    P_e = M_EI / delta  # Euler's load, at which the two are equal
    remark(_("Let go, the bar springs back.") if P < P_e else _("Let go, the bar does not come back: it buckles."))


def draw_nudge(sheet: Sheet) -> Drawing:
    delta, stable = sheet["delta"], sheet["P"] < sheet["P_e"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.36, 1))
    bow = min(0.035 * sheet.value("delta", "cm"), 0.18)
    bowed_column(view, 0 if stable else bow + 0.12, view.named(sheet["P"]), GOOD if stable else FAILURE)
    view.line(buckled_shape(bow), MUTED, 1.4, "--")
    view.force((bow, 0.5), (-16 if stable else 16, 0), color=INK, width=1.2)
    view.dim((0, 0), (0, 1), 26, sheet["L"])
    view.include((0.32, 0))
    view.caption(_("Dashed: the nudge"), MUTED)
    top = 1.5 * max(sheet["M_P"], sheet["M_EI"])
    chart = drawing.chart((_("Bow"), delta), (_("Moment at mid-height"), top), (0.36, 0, 0.64, 1))
    for name, label in (("M_EI", _("The bar straightens")), ("M_P", _("The load bends"))):
        chart.curve([0 * delta, 1.4 * delta], [0 * top, 1.4 * sheet[name]], label)
        chart.mark(delta, sheet[name], name, INK)
    chart.limits(x=(0, 1.4 * delta), y=(0, top))
    chart.legend = "upper left"
    return drawing


@calculation
def solve_ends(ends: str, L: Length, I: Inertia, E: Stress) -> None:
    unchecked(_("Inelastic buckling"))
    heading(_("The pinned column inside this one"))
    K = ideal_length_factor(ends)
    KL = K * L  # Effective length
    P_e = euler_load(E, I, K, L)
    K_design = lrfd.recommended_length_factor(ends)
    note(_("No real end is perfectly fixed, so design takes a larger K wherever one is."))


def draw_ends(sheet: Sheet) -> Drawing:
    ends, L, K, E, I = (sheet[name] for name in ("ends", "L", "K", "E", "I"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.38, 1))
    buckled_column(view, ends)
    low = FIRST_INFLECTION[ends]
    wave = buckled_shape(0.1, ends, low, low + K)
    if low < 0:
        view.line(buckled_shape(0.1, ends, low, 0), MUTED, 1.2, "--")
    for point in (wave[0], wave[-1]):
        view.dot(point)
    view.dim((0, 0), (0, 1), 26, L)
    view.dim((0.17, low), (0.17, low + K), -12, sheet["KL"])
    view.caption(_("Dots: no moment"), MUTED)
    end = max(1.3 * L, 2 * sheet.example.defaults["L"])
    chart = drawing.chart(("L", L), (_("Elastic buckling load"), sheet["P_e"]), (0.38, 0, 0.62, 1))
    lengths = spread(min(end / 12, L / 2), end, 45)
    for each in sorted(IDEAL_K.values()):
        loads = [euler_load(E, I, each, length) for length in lengths]
        chart.curve(lengths, loads, f"K = {sheet.text(each)}", linewidth=2.6 if each == K else 1)
    chart.mark(L, sheet["P_e"], sheet.text(sheet["P_e"]))
    chart.limits(x=(0, end), y=(0, max(1.2 * sheet["P_e"], euler_load(E, I, 1, end / 5))))
    return drawing


@calculation
def solve_curve(KL_over_r: float, F_y: Stress, E: Stress) -> None:
    heading(_("Slenderness, and the LRFD curve"))
    flag_slender(KL_over_r)
    F_e = euler_stress(E, KL_over_r)
    F_ideal = min(F_y, F_e)  # Stress that a perfect column reaches
    lambda_c = lrfd.slenderness_parameter(KL_over_r, F_y, E)
    F_cr = lrfd.critical_stress(lambda_c, F_y)


def draw_curve(sheet: Sheet) -> Drawing:
    s, F_y, E = (sheet[name] for name in ("KL_over_r", "F_y", "E"))
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL/r", 1), (_("Stress"), F_y))
    ratios = spread(1, max(200, 1.05 * s), 70)
    elastic_from = 1.5 * s / sheet["lambda_c"]
    chart.band(0, elastic_from, _("inelastic buckling"), 1)
    chart.band(elastic_from, ratios[-1], _("elastic buckling"), 3)
    real = [lrfd.critical_stress(lrfd.slenderness_parameter(each, F_y, E), F_y) for each in ratios]
    chart.curve(ratios, real, _("A real column, F_cr"), linewidth=2.6)
    chart.curve(ratios, [euler_stress(E, each) for each in ratios], "Euler, F_e", linewidth=1.2)
    chart.level(F_y, "F_y")
    chart.mark(s, sheet["F_ideal"], color=MUTED, marker="s")
    chart.mark(s, sheet["F_cr"], sheet.text(sheet["F_cr"]))
    chart.limits(x=(0, ratios[-1]), y=(0, 1.3 * F_y))
    return drawing
