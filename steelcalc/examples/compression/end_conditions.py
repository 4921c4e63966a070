"""debuen-2-4: one H section with four kinds of ends, in two steels."""

from steelcalc.calc import Sheet, calculation, heading, suffix, table, unchecked
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.codes.ntc_1995 import compression as ntc
from steelcalc.examples.compression.curves import flag_slender, lrfd_curve, ntc_curve
from steelcalc.examples.compression.shapes import stocky_plates as stocky_plates
from steelcalc.examples.compression.sketches import any_h_section
from steelcalc.figures import Drawing, given_part, spread
from steelcalc.figures.column import buckled_column
from steelcalc.figures.palette import DASHES, SERIES
from steelcalc.i18n import N_, _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Area, Force, Length, Stress, display

ENDS = {
    "pinned-pinned": N_("Both ends pinned"),
    "fixed-pinned": N_("Fixed and pinned"),
    "fixed-free": N_("Fixed and free"),
    "fixed-fixed": N_("Both ends fixed"),
}
METHODS = (N_("NTC, rolled"), N_("NTC, welded"), "LRFD")


@calculation
def strengths(
    KL_r: float, F_y: Stress, E: Stress, A_t: Area, n_rolled: float, n_welded: float
) -> tuple[Force, Force, Force]:
    lambda_c = ntc.slenderness_parameter(KL_r, F_y, E)
    F_rolled = ntc.nominal_stress(lambda_c, F_y, n_rolled)
    R_rolled = ntc.compression_strength(F_rolled, A_t, ntc.F_R_main)  # Design strength of the rolled shape
    F_welded = ntc.nominal_stress(lambda_c, F_y, n_welded)
    R_welded = ntc.compression_strength(F_welded, A_t, ntc.F_R_main)  # Design strength of the welded section
    F_cr = lrfd.critical_stress(lambda_c, F_y)
    R_lrfd = lrfd.compression_strength(F_cr, A_t)  # Design strength by LRFD
    return R_rolled, R_welded, R_lrfd


@calculation
def solve(
    A_t: Area, r_x: Length, r_y: Length, L: Length, K_1: float, K_2: float, K_3: float, K_4: float, F_y_A36: Stress,
    F_y_G50: Stress, E: Stress, n_rolled: float, n_welded: float,
) -> None:  # fmt: skip
    unchecked(_("Local buckling"))
    unchecked(_("Torsional buckling"))

    heading(_("Slenderness"))
    r_min = min(r_x, r_y)  # Least radius of gyration
    KL_r_1 = slenderness_ratio(K_1, L, r_min)  # Both ends pinned
    KL_r_2 = slenderness_ratio(K_2, L, r_min)  # Fixed and pinned
    KL_r_3 = slenderness_ratio(K_3, L, r_min)  # Fixed and free
    KL_r_4 = slenderness_ratio(K_4, L, r_min)  # Both ends fixed
    _ratios, _rows = (KL_r_1, KL_r_2, KL_r_3, KL_r_4), []
    flag_slender(*_ratios)
    for _case, (_ends, _ratio) in enumerate(zip(ENDS.values(), _ratios, strict=True), 1):
        for _grade, _F_y in (("A36", F_y_A36), ("G50", F_y_G50)):
            heading(f"{_(_ends)}, {_grade}")
            with suffix(f"{_grade}_{_case}"):
                _rows.append([_(_ends), _ratio, _F_y, *strengths(_ratio, _F_y, E, A_t, n_rolled, n_welded)])
    heading(_("All the results"))
    table(_("Design strength"), [_("Ends"), "KL/r", "F_y", *map(_, METHODS)], _rows)


def draw(sheet: Sheet) -> Drawing:
    A_t, E = sheet["A_t"], sheet["E"]
    cases = {case: sheet[f"KL_r_{case}"] for case in range(1, 5)}
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.29, 1))
    chart = drawing.chart(("KL/r", 1), (_("Design strength"), sheet["R_lrfd_G50_4"]), (0.28, 0, 0.72, 1))
    ratios = spread(0, max(200, 1.05 * max(cases.values())), 28)
    for grade, colour in (("G50", SERIES[1]), ("A36", SERIES[0])):
        F_y = sheet[f"F_y_{grade}"]
        curves = [[ntc_curve(s, F_y, E, sheet[n]) for s in ratios] for n in ("n_rolled", "n_welded")]
        curves.append([lrfd_curve(s, F_y, E) for s in ratios])
        for stresses, method, dash in zip(curves, METHODS, (DASHES[0], DASHES[1], DASHES[3]), strict=True):
            label = f"{_(method)}, {display.number_text(display.measure(F_y, sheet.system)[0])}"
            chart.curve(ratios, [A_t * each for each in stresses], label, color=colour, linestyle=dash, linewidth=1.4)
    for (case, s), ends in zip(cases.items(), ENDS, strict=True):
        at = ((case - 1) % 2 * 0.85, (case < 3) * 1.75)
        buckled_column(view, ends, at)
        view.label(at, f"({case})\nK = {sheet.text(sheet[f'K_{case}'])}", (0, -14), size=9)
        chart.mark(s, sheet[f"R_rolled_A36_{case}"], "", SERIES[0])
        chart.mark(s, sheet[f"R_rolled_G50_{case}"], f"({case})", SERIES[1], "s")
    chart.limits(x=(0, ratios[-1]), y=(0, 1.25 * A_t * max(sheet["F_y_A36"], sheet["F_y_G50"])))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch((0, 0, 0.62, 1))
    for place, ends in enumerate(ENDS):
        buckled_column(view, ends, (0.55 * place, 0))
        view.label((0.55 * place, 0), view.named(sheet[f"K_{place + 1}"]), (0, -14), size=9)
    view.dim((0, 0), (0, 1), 26, sheet["L"])
    any_h_section(drawing.sketch((0.62, 0, 0.38, 1)), sheet, "A_t r_x r_y")
    return given_part(drawing, sheet)
