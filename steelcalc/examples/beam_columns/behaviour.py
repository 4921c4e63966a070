"""beam-column-amplifier: how axial force magnifies a moment, by B_1 and by exact theory."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, unchecked
from steelcalc.codes.aisc_lrfd_1993 import amplification, compression, flexure, flexure_local, interaction, slender
from steelcalc.examples.beam_columns.common import LEFT, diagram, i_section_stress
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing
from steelcalc.figures.chart import spread
from steelcalc.figures.interaction import column_moments
from steelcalc.figures.palette import MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import second_order
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Force, Length, Moment, Stress


@calculation
def solve(shape: str, P_u: Force, M_nt: Moment, M_ratio: float, L: Length, F_y: Stress, F_r: Stress, E: Stress) -> None:
    assume(_("No load acts between the ends of the column."))
    unchecked(_("Shear"))
    unchecked(_("End connections"))

    heading(_("Second-order moment"))
    _s = look_up(shape, "A", "r_x", "S_x", "Z_x", "b_f", "t_f", "h", "t_w", only_i=True)
    KL_over_r = slenderness_ratio(1, L, _s.r_x)
    lambda_c = compression.slenderness_parameter(KL_over_r, F_y, E)
    P_e1 = amplification.buckling_load(_s.A, F_y, lambda_c)
    _stable = amplification.is_stable(P_u, P_e1, _("Column"))
    if _stable:
        C_m = amplification.end_moment_factor(M_ratio)
        B_1_raw = amplification.member_curve(C_m, P_u, P_e1)
        B_1 = amplification.member_amplifier(B_1_raw)
        M_u = amplification.required_moment(B_1, M_nt)
        M_exact = second_order.greatest_moment(M_nt, M_ratio, P_u, P_e1)

    heading(_("Compression"))
    check(_("Slenderness"), KL_over_r, compression.max_slenderness, "detailing", (compression.AISC_LRFD, "B7"))
    F_cr = i_section_stress(compression, slender, lambda_c, F_y, _s.A, _s.b_f, _s.t_f, _s.h, _s.t_w)
    phi_P_n = compression.compression_strength(F_cr, _s.A)

    heading(_("Plastic moment and local buckling"))
    n_axial = flexure_local.axial_share(P_u, _s.A, F_y)
    lambda_w = flexure_local.web_slenderness(_s.h, _s.t_w)
    _moments = flexure.local_buckling(lambda_w, _s.b_f, _s.t_f, _s.S_x, _s.Z_x, F_y, F_r, False, n_axial)
    M_n = min(_moments[3], _moments[4])  # Nominal moment, with no lateral buckling
    phi_M_n = flexure.bending_strength(M_n)

    if _stable:
        heading(_("Interaction"))
        ratio_P = interaction.axial_ratio(P_u, phi_P_n)
        ratio_M = interaction.moment_ratio(M_u, phi_M_n)
        ratio = interaction.interaction_ratio(ratio_P, ratio_M)
        check(_("Axial force with bending"), ratio, 1)


def draw(sheet: Sheet) -> Drawing:
    P_u, P_e1, M_nt, M_ratio = (sheet[name] for name in ("P_u", "P_e1", "M_nt", "M_ratio"))
    stable = "M_u" in sheet
    drawing = Drawing(sheet.system)
    view = drawing.sketch(LEFT)
    exact = [M_nt * second_order.moment_share(z, M_ratio, P_u / P_e1) for z in spread(0, 1, 30)] if stable else []
    column_moments(view, -M_ratio * M_nt, M_nt, P_u, exact)
    view.caption(_("Exact: {M}").format(M=sheet.text(sheet["M_exact"])) if stable else _("Unstable"))
    axes = ("M_u", sheet["phi_M_n"]), ("P_u", sheet["phi_P_n"])
    chart = diagram(drawing, *axes, (M_nt, P_u), (sheet["M_u"], P_u) if stable else None)
    C_m = amplification.end_moment_factor(M_ratio)
    loads = spread(0 * P_u, min(0.99 * P_e1, max(P_u, sheet["phi_P_n"])), 30)
    path = [M_nt * amplification.member_amplifier(amplification.member_curve(C_m, P, P_e1)) for P in loads]
    chart.curve(path, loads, _("B_1 M_nt as P_u grows"), color=MUTED, linestyle=":", linewidth=1.4)
    return drawing
