"""ntc-bc-filled: a round tube filled with concrete."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, pi, remark, require, sqrt, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, E, composite, compression, local_buckling
from steelcalc.examples.beyond import draw_limit
from steelcalc.figures import Drawing, Sketch, given_part, spread
from steelcalc.figures.column import loaded_column
from steelcalc.figures.palette import CONCRETE, LOAD, STEEL
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(P_u: Force, D: Length, t: Length, KL: Length, F_y: Stress, f_c_prime: Stress, concrete: str) -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("Transfer of the load to the concrete"))
    unchecked(_("End connections"))

    heading(_("The section"))
    require(D > 2 * t, _("The wall must be thinner than the tube's radius."))
    t_min = composite.least_wall(D, t, F_y, True)
    A_c = pi * (D - 2 * t) ** 2 / 4  # Area of concrete
    A_t = pi * (D - t) * t  # Area of steel
    r = sqrt(D**2 + (D - 2 * t) ** 2) / 4  # Radius of gyration of the tube alone
    KL_over_r = compression.slenderness(KL, r)
    if not check(_("Slenderness"), KL_over_r, compression.MAX_SLENDERNESS, "detailing", (NTC_BC, "2.2.3")):
        remark(_("The code gives no strength to a column this slender."))
        return

    heading(_("Design strength"))
    R_c = composite.composite_strength(A_t, A_c, 0 * A_t, F_y, 0 * F_y, f_c_prime, concrete, KL_over_r, True)
    check(_("Compression"), P_u, R_c)


def _strength(sheet: Sheet, ratio: float, F_y: Stress, modulus: Stress, F_R: float) -> Force:
    F_n = compression.nominal_stress(compression.slenderness_parameter(ratio, F_y, modulus), F_y, 1.4)
    return compression.design_strength(F_n, sheet["A_t"], F_R)


def _draw_tube(view: Sketch, D: Length, t: Length) -> None:
    view.circle((0, 0), D, STEEL)
    view.circle((0, 0), D - 2 * t, CONCRETE, hatch="..")
    view.dim((-D / 2, D / 2), (D / 2, D / 2), 8, D)
    view.label((0, -D / 2), view.named(t), (0, -6))


def sketch(sheet: Sheet) -> Drawing | None:
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0.1, 0.15, 0.4, 0.7))
    loaded_column(view, sheet["KL"], view.named(sheet["P_u"]))
    _draw_tube(drawing.sketch((0.5, 0.25, 0.3, 0.5)), sheet["D"], sheet["t"])
    return given_part(drawing, sheet)


def draw(sheet: Sheet) -> Drawing:
    D, t, KL, r = (sheet[name] for name in ("D", "t", "KL", "r"))
    drawing = Drawing(sheet.system)
    _draw_tube(drawing.sketch((0, 0.15, 0.27, 0.75)), D, t)
    if "R_c" not in sheet:
        return draw_limit(drawing, sheet)
    ratios = spread(1, max(200, 1.05 * KL / r), 40)
    filled = [_strength(sheet, each, sheet["F_my"], sheet["E_m"], 0.85) for each in ratios]
    chart = drawing.chart(("KL", 200 * r), ("R_c", sheet["R_c"]), (0.27, 0, 0.73, 1))
    chart.curve([each * r for each in ratios], filled, _("filled"))
    if local_buckling.compressed_tube_type(D / t, sheet["F_y"]) < 4:
        empty = [_strength(sheet, each, sheet["F_y"], E, 0.9) for each in ratios]
        chart.curve([each * r for each in ratios], empty, _("empty"))
    chart.level(sheet["P_u"], "P_u", LOAD)
    chart.mark(KL, sheet["R_c"], sheet.text(sheet["R_c"]))
    chart.limits(x=(0, ratios[-1] * r), y=(0, 1.15 * max(filled[0], sheet["P_u"])))
    return drawing
