"""course-m-06: a W shape encased in reinforced concrete, under LRFD, ASD and the NTC."""

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    check,
    heading,
    keep,
    limit_state,
    note,
    pi,
    remark,
    require,
    suffix,
    unchecked,
)
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, composite
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.codes.ntc_1995 import composite as ntc_composite
from steelcalc.codes.ntc_1995 import compression as ntc
from steelcalc.examples.compression.curves import flag_slender, lrfd_curve, ntc_curve
from steelcalc.examples.compression.shapes import stocky_plates as stocky_plates
from steelcalc.examples.compression.sketches import column_and_section
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, Sketch, section, spread
from steelcalc.figures.palette import CONCRETE, DARK_STEEL, INK, MUTED
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Stress, ksc

LIGHTWEIGHT_PCF = 115
"""Concrete up to this unit weight counts as lightweight."""


def remark_on_concrete(f_c: Stress, w_c_pcf: float) -> None:
    least, most = composite.concrete_strengths["lightweight" if w_c_pcf <= LIGHTWEIGHT_PCF else "normal"]
    if f_c < least or (most is not None and f_c > most):
        remark(_("This concrete appears to be outside LRFD I2.1: 3 to 8 ksi at normal weight, 4 ksi or more if light."))


@calculation
def solve(
    b: Length, KL: Length, A_s: Area, r_x: Length, r_y: Length, F_y: Stress, E: Stress, f_c: Stress, w_c_pcf: float,
    F_yr: Stress, n_bars: int, A_bar: Area, s_bars: Length, c_1: float, c_2: float, c_3: float, phi_c: float,
    F_R: float, n: float, d: Length, b_f: Length,
) -> None:  # fmt: skip
    tabulated("A_s r_x r_y", "d b_f")
    assume(_("The load acts through the centroid."))
    unchecked(_("Ties and concrete cover"))
    unchecked(_("Transfer of the load to the concrete"))

    heading(_("Areas, and the limits on them"))
    _d_bar = (4 * A_bar / pi) ** 0.5
    keep(d_bar=_d_bar)
    require(b > max(d, b_f, s_bars + _d_bar), _("The shape and the bars do not fit in a square of {b}."), b=b)
    require(A_s < d * b_f, _("An area of {A} does not fit within the depth and width of the shape."), A=A_s)
    A_r = n_bars * A_bar  # Area of the bars
    A_c = b**2 - A_s - A_r  # Area of the concrete
    require(A_c > 0, _("The shape and the bars do not fit in a square of {b}."), b=b)
    rho_r = A_r / b**2  # Share of the section in bars
    rho_s_percent = 100 * A_s / b**2  # Percentage of the section in the shape
    _clause = (AISC_LRFD, "I2.1")
    if not check(_("Share of steel"), composite.least_steel_percent, rho_s_percent, "detailing", _clause):
        remark(_("With less than 4 % in the shape, design this column as reinforced concrete instead."))
    A_bar_min = composite.least_bar_area(s_bars)
    check(_("Size of the bars"), A_bar_min, A_bar, "detailing")

    heading("AISC LRFD 1993")
    r_s = min(r_x, r_y)  # Least radius of gyration
    r_m = composite.modified_radius(r_s, b)
    KL_r = KL / r_m  # Slenderness ratio
    flag_slender(KL_r)
    E_c_aisc = composite.concrete_modulus(w_c_pcf, f_c)
    F_my_aisc = composite.modified_yield_stress(F_y, F_yr, f_c, A_s, A_r, A_c, c_1, c_2)
    E_m_aisc = composite.modified_modulus(E, E_c_aisc, A_s, A_c, c_3)
    lambda_c_lrfd = lrfd.slenderness_parameter(KL_r, F_my_aisc, E_m_aisc)
    F_cr_lrfd = lrfd.critical_stress(lambda_c_lrfd, F_my_aisc)
    phi_P_n_lrfd = lrfd.compression_strength(F_cr_lrfd, A_s, phi_c)  # Design strength by LRFD
    limit_state(_("Flexural buckling, LRFD"), phi_P_n_lrfd)

    if any(stress > composite.F_y_max for stress in (F_y, F_yr)):
        heading(_("LRFD with its limit on yield stress"))
        remark(_("LRFD appears to limit yield stresses to 55 ksi. The book does not; phi_P_n_lim does."))
        with suffix("lim"):
            F_ys = composite.counted_yield_stress(F_y)  # Yield stress of the shape
            F_yb = composite.counted_yield_stress(F_yr)  # Yield stress of the bars
            F_my = composite.modified_yield_stress(F_ys, F_yb, f_c, A_s, A_r, A_c, c_1, c_2)
            lambda_c = lrfd.slenderness_parameter(KL_r, F_my, E_m_aisc)
            F_cr = lrfd.critical_stress(lambda_c, F_my)
            phi_P_n = lrfd.compression_strength(F_cr, A_s, phi_c)
    remark_on_concrete(f_c, w_c_pcf)

    heading("AISC ASD 1989")
    note(_("ASD 1989 has no composite columns: the book extends its curve to them. The result is a service load."))
    C_c_asd = asd.transition_slenderness(E_m_aisc, F_my_aisc)
    F_a_asd = asd.allowable_stress(KL_r, C_c_asd, F_my_aisc, E_m_aisc)
    P_asd = asd.allowable_load(F_a_asd, A_s)

    heading("NTC 1995")
    note(_("This part takes normal-weight concrete, whatever unit weight the AISC parts were given."))
    if max(F_y, F_yr) > 4200 * ksc:
        note(_("The Baja California NTC count no yield stress above 4200 kgf/cm²; that limit is not applied here."))
    E_c_ntc = ntc_composite.concrete_modulus(f_c)
    f_c_star = ntc_composite.nominal_concrete_strength(f_c)
    F_my_ntc = ntc_composite.modified_yield_stress(F_y, F_yr, f_c_star, A_s, A_r, A_c, c_1, c_2)
    E_m_ntc = ntc_composite.modified_modulus(E, E_c_ntc, A_s, A_c, c_3)
    lambda_ntc = ntc.slenderness_parameter(KL_r, F_my_ntc, E_m_ntc)
    F_n_ntc = ntc.nominal_stress(lambda_ntc, F_my_ntc, n)
    R_c_max_ntc = ntc.squash_strength(F_my_ntc, A_s, F_R)
    R_c_ntc = ntc.compression_strength(F_n_ntc, A_s, F_R)  # Design strength by the NTC


def _encased(view: Sketch, sheet: Sheet) -> None:
    b, d, b_f, A_s, count = (sheet[name] for name in ("b", "d", "b_f", "A_s", "n_bars"))
    view.rect(-b / 2, -b / 2, b, b, CONCRETE)
    # Plates that give the shape its area, with the web 0.6 as thick as a flange.
    t_f = min(A_s / (2 * b_f + 0.53 * d), d / 2)
    section.i_section(view, d, b_f, t_f, 0.6 * t_f, fill=DARK_STEEL)
    half = min(sheet["s_bars"] * max(count, 4) / 8, (b - sheet["d_bar"]) / 2)
    view.rect(-half, -half, 2 * half, 2 * half, None, edge=MUTED)
    for bar in range(count):
        side, along = divmod(4 * bar / count, 1)
        x, y = (2 * along - 1) * half, -half
        view.circle([(x, y), (-y, x), (-x, -y), (y, -x)][int(side)], sheet["d_bar"], INK)
    view.dim((-b / 2, b / 2), (b / 2, b / 2), 9, b)


def sketch(sheet: Sheet) -> Drawing:
    drawing, view = column_and_section(sheet, "KL", "")
    _encased(view, sheet)
    sizes = [view.named(sheet[name]) for name in ("d", "b_f", "s_bars", "A_bar")]
    view.label((sheet["b"] / 2, 0), "\n".join(sizes), (6, 0), size=9)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    A_s, KL, r_m = (sheet[name] for name in ("A_s", "KL", "r_m"))
    drawing = Drawing(sheet.system)
    _encased(drawing.sketch((0, 0, 0.33, 1)), sheet)
    end = max(90 * r_m, 1.1 * KL)
    strength, phi_c = sheet["phi_P_n_lrfd"], sheet["phi_c"]
    chart = drawing.chart(("KL", end), (_("Design strength"), strength), (0.32, 0, 0.68, 1))
    lengths = spread(0 * end, end, 40)
    encased = [A_s * lrfd_curve(L / r_m, sheet["F_my_aisc"], sheet["E_m_aisc"], phi_c) for L in lengths]
    chart.curve(lengths, encased, "LRFD")
    F_my, E_m, n, F_R = (sheet[name] for name in ("F_my_ntc", "E_m_ntc", "n", "F_R"))
    chart.curve(lengths, [A_s * ntc_curve(L / r_m, F_my, E_m, n, F_R) for L in lengths], "NTC")
    bare = [A_s * lrfd_curve(L / sheet["r_s"], sheet["F_y"], sheet["E"], phi_c) for L in lengths]
    chart.curve(lengths, bare, _("Bare shape, LRFD"))
    chart.mark(KL, strength, sheet.text(strength))
    chart.limits(x=(0, end), y=(0, 1.35 * encased[0]))
    return drawing
