"""ntc-bc-curves and ntc-bc-column: the three column curves, and a column of any catalogue shape."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, unchecked
from steelcalc.codes.ntc_bc import E, columns, compression
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress, display

_EXPONENTS = (2.0, 1.4, 1.0)


@calculation
def solve_curves(KL_over_r: float, F_y: Stress) -> None:
    heading(_("The highest curve"))
    lambda_c = compression.slenderness_parameter(KL_over_r, F_y, E)
    F_n_a = compression.nominal_stress(lambda_c, F_y, 2.0)  # Stress on the curve with n = 2

    heading(_("The two lower curves"))
    F_n_b = compression.nominal_stress(lambda_c, F_y, 1.4)  # Stress on the curve with n = 1.4
    F_n_c = compression.nominal_stress(lambda_c, F_y, 1.0)  # Stress on the curve with n = 1
    k_n = F_n_a / F_n_c  # Highest curve over lowest


def draw_curves(sheet: Sheet) -> Drawing:
    F_y, ratio = sheet["F_y"], sheet["KL_over_r"]
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL/r", 1), ("F_n", F_y))
    ratios = spread(1, max(200, ratio), 60)
    parameters = [compression.slenderness_parameter(each, F_y, E) for each in ratios]
    chart.curve(ratios, [F_y / each**2 for each in parameters], "Euler", color=MUTED, linewidth=1)
    for n in _EXPONENTS:
        chart.curve(ratios, [compression.nominal_stress(c, F_y, n) for c in parameters], f"n = {display.text(n)}")
    for name in ("F_n_a", "F_n_b", "F_n_c"):
        chart.mark(ratio, sheet[name])
    chart.limits(x=(0, ratios[-1]), y=(0, 1.15 * F_y))
    return drawing


@calculation
def solve(shape: str, P_u: Force, KL_x: Length, KL_y: Length, F_y: Stress) -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("End connections"))
    unchecked(_("Strength and stiffness of the braces"))

    heading(_("Design strength"))
    _s = look_up(shape, "A", "b_f", "t_f", "h", "t_w", "r_x", "r_y", "r_z")
    R_c = columns.compression_strength(_s, F_y, KL_x, KL_y)
    check(_("Compression"), P_u, R_c)


def draw(sheet: Sheet) -> Drawing:
    s, F_y, KL_x, KL_y = (sheet[name] for name in ("section", "F_y", "KL_x", "KL_y"))
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.27, 0.75)), s)
    chart = drawing.chart((_("KL_y, with KL_x in proportion"), KL_y), ("R_c", sheet["R_c"]), (0.27, 0, 0.73, 1))
    limit = compression.MAX_SLENDERNESS / sheet["KL_over_r"]
    scales = spread(0.02 * limit, 1.1 * max(limit, 1), 30)
    strengths = [columns.compression_strength(s, F_y, k * KL_x, k * KL_y) for k in scales]
    chart.band(limit * KL_y, scales[-1] * KL_y, "KL/r > 200", 2)
    chart.curve([k * KL_y for k in scales], strengths)
    chart.level(sheet["P_u"], "P_u", LOAD)
    chart.mark(KL_y, sheet["R_c"], sheet.text(sheet["R_c"]))
    chart.limits(x=(0, scales[-1] * KL_y), y=(0, 1.12 * max(strengths[0], sheet["P_u"])))
    return drawing
