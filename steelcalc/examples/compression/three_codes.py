"""debuen-2-3: a welded H column under the NTC, LRFD and ASD."""

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    check,
    heading,
    in_scope,
    note,
    remark,
    require,
    suffix,
    unchecked,
)
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.codes.aisc_lrfd_1993 import slender as lrfd_plates
from steelcalc.codes.ntc_1995 import NTC_1995
from steelcalc.codes.ntc_1995 import compression as ntc
from steelcalc.codes.ntc_1995 import slender as ntc_plates
from steelcalc.examples.compression.curves import asd_curve, lrfd_curve, ntc_curve
from steelcalc.examples.compression.sketches import column_and_section
from steelcalc.examples.premises import departures, tabulated
from steelcalc.figures import Drawing, spread
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections import i_shape
from steelcalc.sections.i_shape import web_depth
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Length, Stress


@calculation
def classify(b: Length, d: Length, t_f: Length, t_w: Length, F_y: Stress) -> None:
    heading(_("Width-thickness ratios"))
    require(b > t_w, _("The flange, {b} wide, must be wider than the web is thick."), b=b)
    b_t_flange = b / (2 * t_f)  # Ratio of the flanges
    h = web_depth(d, t_f)
    h_t_web = h / t_w  # Ratio of the web
    lim_flange_ntc = ntc_plates.flange_limit(F_y)
    lim_web_ntc = ntc_plates.web_limit(F_y)
    lim_flange_lrfd = lrfd_plates.flange_limit(F_y)
    lim_web_lrfd = lrfd_plates.web_limit(F_y)
    in_scope(
        b_t_flange <= min(lim_flange_ntc, lim_flange_lrfd) and h_t_web <= min(lim_web_ntc, lim_web_lrfd),
        _("a plate is slender by NTC table 2.3.1 or LRFD table B5.1, so this column needs the Q method."),
    )
    note(_("No plate is slender, so none buckles before the column does."))


@calculation
def from_the_plates(b: Length, d: Length, t_f: Length, t_w: Length) -> tuple[Area, Length]:
    heading(_("Section properties"))
    remark(_("The plates differ from the book's, so A_t and r_y are worked out from them."))
    h = web_depth(d, t_f)
    A_t = i_shape.area(b, t_f, h, t_w)
    I_x = i_shape.inertia_x(d, b, h, t_w)
    I_y = i_shape.inertia_y(b, t_f, h, t_w)
    in_scope(I_y <= I_x, _("these flanges are so wide that x is the weak axis, and this example buckles about y."))
    r_y = radius_of_gyration(I_y, A_t)
    return A_t, r_y


@calculation
def ntc_strength(lambda_c: float, F_y: Stress, A_t: Area, n: float) -> Force:
    F_n = ntc.nominal_stress(lambda_c, F_y, n)
    f_c = ntc.design_stress(F_n, ntc.F_R_main)
    R_c = ntc.compression_strength(F_n, A_t, ntc.F_R_main)
    return R_c


@calculation
def solve(
    P: Force, F_c: float, L: Length, K: float, b: Length, d: Length, t_f: Length, t_w: Length, A_t: Area, r_y: Length,
    F_y: Stress, E: Stress, n_flame: float, n_rolled: float, n_curve1: float,
) -> None:  # fmt: skip
    assume(_("The load acts through the centroid."))
    unchecked(_("Torsional buckling"))
    unchecked(_("Welds between the plates"))
    unchecked(_("End connections"))

    if departures("b d t_f t_w") and not departures("A_t r_y"):
        A_t, r_y = from_the_plates(b, d, t_f, t_w)
    else:
        tabulated("A_t r_y", "b d t_f t_w")

    heading(_("NTC, flame-cut plates"))
    P_u = F_c * P  # Factored load
    KL_r = slenderness_ratio(K, L, r_y)
    lambda_c = ntc.slenderness_parameter(KL_r, F_y, E)
    with suffix("flame"):
        R_c = ntc_strength(lambda_c, F_y, A_t, n_flame)
    _flame = R_c
    _holds = check(_("NTC, flame-cut plates"), P_u, _flame)
    check(_("Slenderness"), KL_r, ntc.max_slenderness, "detailing", (NTC_1995, "2.2.3"))

    classify(b, d, t_f, t_w, F_y)

    heading(_("NTC, as-rolled plates"))
    R_c_max = ntc.squash_strength(F_y, A_t, ntc.F_R_main)
    with suffix("rolled"):
        R_c = ntc_strength(lambda_c, F_y, A_t, n_rolled)
    _rolled = R_c
    if not check(_("NTC, as-rolled plates"), P_u, _rolled, "comparison") and _holds:
        remark(_("The column passes only if its plates are flame-cut: from as-rolled plates it is too weak."))
    ratio_flame = _flame / P_u  # Strength over load, flame-cut plates
    ratio_rolled = _rolled / P_u  # Strength over load, as-rolled plates
    ratio_rolled_flame = _rolled / _flame  # As-rolled strength over flame-cut strength

    heading("AISC LRFD 1993")
    F_cr = lrfd.critical_stress(lambda_c, F_y)
    R_c_lrfd = lrfd.compression_strength(F_cr, A_t)
    check("AISC LRFD 1993", P_u, R_c_lrfd, "comparison")

    heading("AISC ASD 1989")
    C_c = asd.transition_slenderness(E, F_y)
    F_cr_asd, FS = asd.buckling_stress(KL_r, C_c, F_y, E)
    F_a = F_cr_asd / FS  # Allowable compressive stress
    P_a = asd.allowable_load(F_a, A_t)
    check("AISC ASD 1989", P, P_a, "comparison")

    heading(_("Comparing like with like"))
    P_cr_asd = F_cr_asd * A_t  # Buckling load behind the allowable stress
    with suffix("curve1"):
        R_c = ntc_strength(lambda_c, F_y, A_t, n_curve1)
    ratio_curve1_asd = R_c / P_cr_asd  # The book's ratio of curve 1 to that load
    note(_("That ratio has a resistance factor above the line and none below it. The next two steps are on a par."))
    ratio_nominal = R_c / (ntc.F_R_main * P_cr_asd)  # The same ratio with no factor on either side
    P_u_asd = F_c * P_a  # Allowable load, raised to the level of factored loads


def draw(sheet: Sheet) -> Drawing:
    s, A_t, F_y, E, F_c = (sheet[name] for name in ("KL_r", "A_t", "F_y", "E", "F_c"))
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL/r", 1), (_("Design strength"), sheet["R_c_max"]))
    ratios = spread(0, max(200, 1.05 * s), 50)
    for name, label in (("n_flame", _("NTC, flame-cut plates")), ("n_rolled", _("NTC, as-rolled plates"))):
        chart.curve(ratios, [A_t * ntc_curve(each, F_y, E, sheet[name]) for each in ratios], label)
    chart.curve(ratios, [A_t * lrfd_curve(each, F_y, E) for each in ratios], "LRFD")
    chart.curve(ratios, [F_c * A_t * asd_curve(each, F_y, E) for each in ratios], f"ASD × {sheet.text(F_c)}")
    chart.level(sheet["P_u"], f"P_u = {sheet.text(sheet['P_u'])}")
    chart.mark(s, sheet["R_c_flame"], sheet.text(sheet["R_c_flame"]))
    chart.limits(x=(0, ratios[-1]), y=(0, 1.1 * max(sheet["R_c_max"], sheet["P_u"])))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing, view = column_and_section(sheet, "L", "K", "P")
    i_section(view, *(sheet[name] for name in ("d", "b", "t_f", "t_w")), dims=True)
    return drawing
