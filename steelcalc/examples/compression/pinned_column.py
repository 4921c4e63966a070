"""course-m-05: a pin-ended W column, by the LRFD equations and as the manual's tables give it."""

from steelcalc.calc import Sheet, assume, calculation, ceil, heading, limit_state, suffix, unchecked
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.examples.compression.curves import flag_slender, lrfd_curve
from steelcalc.examples.compression.shapes import stocky_plates as stocky_plates
from steelcalc.examples.compression.sketches import any_h_section, column_and_section
from steelcalc.figures import Drawing, spread
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Area, Force, Length, Stress, ft


@calculation
def strength(KL_r: float, A_g: Area, F_y: Stress, E: Stress, phi_c: float) -> tuple[Stress, Force]:
    lambda_c = lrfd.slenderness_parameter(KL_r, F_y, E)
    F_cr = lrfd.critical_stress(lambda_c, F_y)
    phi_P_n = lrfd.compression_strength(F_cr, A_g, phi_c)
    return F_cr, phi_P_n


@calculation
def solve(L: Length, K: float, A_g: Area, r_x: Length, r_y: Length, F_y: Stress, E: Stress, phi_c: float) -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("Local buckling"))
    unchecked(_("Torsional buckling"))
    unchecked(_("End connections"))

    heading(_("Slenderness"))
    KL_r_x = slenderness_ratio(K, L, r_x)
    KL_r_y = slenderness_ratio(K, L, r_y)
    KL_r = max(KL_r_x, KL_r_y)  # The greater slenderness governs
    flag_slender(KL_r)

    heading(_("By the equations"))
    F_cr, phi_P_n = strength(KL_r, A_g, F_y, E, phi_c)
    limit_state(_("Flexural buckling about y") if KL_r_y >= KL_r_x else _("Flexural buckling about x"), phi_P_n)

    heading(_("As the tables give it"))
    phi_F_cr = lrfd.design_stress(F_cr, phi_c)
    with suffix("table"):
        KL = ceil(K * L / ft) * ft  # Next length in the load table, a whole number of feet
        KL_r = KL / min(r_x, r_y)  # Slenderness at that length
        strength(KL_r, A_g, F_y, E, phi_c)


def draw(sheet: Sheet) -> Drawing:
    A_g, F_y, E, phi_c = (sheet[name] for name in ("A_g", "F_y", "E", "phi_c"))
    KL, r_min = sheet["K"] * sheet["L"], min(sheet["r_x"], sheet["r_y"])
    end = max(200 * r_min, 1.1 * KL)
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL", end), (_("Design strength"), sheet["phi_P_n"]))
    lengths = spread(0 * end, end, 50)
    for name, label in (("r_y", _("Flexural buckling about y")), ("r_x", _("Flexural buckling about x"))):
        chart.curve(lengths, [A_g * lrfd_curve(each / sheet[name], F_y, E, phi_c) for each in lengths], label)
    feet = [count * ft for count in range(min(ceil(end / ft), 150) + 1)]
    loads = [A_g * lrfd_curve(each / r_min, F_y, E, phi_c) for each in feet]
    chart.curve(feet, loads, _("Table, foot by foot"), drawstyle="steps-pre", linestyle="-", linewidth=1)
    chart.mark(KL, sheet["phi_P_n"], sheet.text(sheet["phi_P_n"]))
    chart.limits(x=(0, end), y=(0, None))
    chart.legend = "lower left"
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing, view = column_and_section(sheet, "L", "K")
    any_h_section(view, sheet, "A_g r_x r_y")
    return drawing
