"""cirsoc-18: the outer column of a sway frame under wind, with B_1 and B_2."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, remark, sqrt, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, amplification, compression, flexure, interaction, slender
from steelcalc.codes.cirsoc_301_el import flexure_lateral as lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.cirsoc_301_el.loads import with_wind
from steelcalc.examples.beam_columns.common import LEFT, diagram, i_section_stress
from steelcalc.examples.beyond import draw_limit
from steelcalc.examples.premises import departures, tabulated
from steelcalc.examples.under_2018.columns import sway_column_under_2018
from steelcalc.figures import Drawing
from steelcalc.figures.interaction import column_moments
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress, Warping


@calculation
def solve(
    F_y: Stress, F_r: Stress, E: Stress, G: Stress, gamma_W: float, M_nt_D_base: Moment, M_nt_Lr_base: Moment,
    M_nt_W_base: Moment, M_lt_D_base: Moment, M_lt_Lr_base: Moment, M_lt_W_base: Moment, M_nt_D_top: Moment,
    M_nt_Lr_top: Moment, M_nt_W_top: Moment, M_lt_D_top: Moment, M_lt_Lr_top: Moment, M_lt_W_top: Moment,
    P_u1: Force, P_u2: Force, P_u3: Force, L_1: Length, L_3: Length, L_b: Length, C_b: float, k_x: float, k_y: float,
    k_1: float, k_3: float, ratio_I: float, ratio_A: float, A_g: Area, b_f: Length, t_f: Length, h_w: Length,
    t_w: Length, S_x: Modulus, Z_x: Modulus, r_x: Length, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
) -> None:  # fmt: skip
    tabulated("A_g S_x Z_x r_x I_y r_y J C_w", "b_f t_f h_w t_w")
    if departures("A_g r_x"):
        assume(_("The length factors and the ratio of the columns' inertias stay those of the book's frame."))
    assume(_("The loads act at the level of the centroid."))
    assume(_("The supports and braces stop the section from twisting."))
    unchecked(_("Shear"))
    unchecked(_("End connections"))
    unchecked(_("Storey drift"))
    unchecked(_("Strength and stiffness of the braces"))
    unchecked(_("Other load combinations"))

    heading(_("Moments with no sway"))
    M_nt_base = with_wind(M_nt_D_base, M_nt_Lr_base, M_nt_W_base, gamma_W)  # Moment with no sway, at the base
    M_nt_top = with_wind(M_nt_D_top, M_nt_Lr_top, M_nt_W_top, gamma_W)  # Moment with no sway, at the top

    heading(_("Moments from sway"))
    M_lt_base = with_wind(M_lt_D_base, M_lt_Lr_base, M_lt_W_base, gamma_W)  # Moment from sway, at the base
    M_lt_top = with_wind(M_lt_D_top, M_lt_Lr_top, M_lt_W_top, gamma_W)  # Moment from sway, at the top
    M_first = M_nt_base + M_lt_base  # First-order moment at the base
    note(_("The axial forces and length factors come from the frame's own analysis, and do not follow gamma_W."))

    heading(_("Plastic moment and local buckling"))
    n_axial = local.axial_share(P_u1, A_g, F_y)
    M_p, F_L, M_r, lambda_w, M_n_flb, M_n_wlb = flexure.local_buckling(
        b_f, t_f, h_w, t_w, S_x, Z_x, F_y, F_r, E, n_axial=n_axial
    )

    heading(_("Lateral-torsional buckling"))
    L_p = lateral.plastic_length(r_y, F_y)
    X_1 = lateral.torsion_factor(S_x, E, G, J, A_g)
    X_2 = lateral.warping_factor(C_w, I_y, S_x, G, J)
    L_r = lateral.inelastic_length(r_y, X_1, X_2, F_L)
    lambda_b = L_b / r_y  # Unbraced length as a slenderness
    lambda_p_b = L_p / r_y  # L_p as a slenderness
    lambda_r_b = L_r / r_y  # L_r as a slenderness
    M_ltb = lateral.lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1, X_2)
    M_n = flexure.nominal_moment(M_n_flb, M_n_wlb, M_ltb)
    phi_M_n = flexure.bending_strength(M_n)

    heading(_("Compression"))
    lambda_x = slenderness_ratio(k_x, L_1, r_x)
    lambda_y = slenderness_ratio(k_y, L_b, r_y)
    lambda_max = max(lambda_x, lambda_y)  # Governing slenderness
    check(_("Slenderness"), lambda_max, compression.lambda_max, "detailing", (CIRSOC, "B.7"))
    lambda_c = compression.slenderness_parameter(lambda_max, F_y, E)
    F_cr = i_section_stress(compression, slender, lambda_c, F_y, A_g, b_f, t_f, h_w, t_w, E)
    P_n = compression.nominal_strength(F_cr, A_g)
    phi_P_n = compression.compression_strength(F_cr, A_g)

    heading(_("The column's own curvature"))
    lambda_nt = slenderness_ratio(1, L_1, r_x)
    lambda_c_nt = compression.slenderness_parameter(lambda_nt, F_y, E)
    P_e1 = amplification.buckling_load(A_g, F_y, lambda_c_nt)
    if not amplification.is_stable(P_u1, P_e1, _("Column")):
        return
    _curvature = "double" if bool(M_nt_base.value * M_nt_top.value < 0) else "single"
    rho = amplification.end_moment_ratio(abs(M_nt_base), abs(M_nt_top), _curvature)
    C_m_ends = amplification.end_moment_factor(rho)
    C_m_wind = amplification.loaded_span_factor(P_u1, P_e1)
    C_m = max(C_m_ends, C_m_wind)  # The greater of the two is adopted
    B_1_raw = amplification.member_curve(C_m, P_u1, P_e1)
    B_1 = amplification.member_amplifier(B_1_raw)

    heading(_("The sway of the storey"))
    P_u_sum = P_u1 + P_u2 + P_u3  # Load on the storey, the leaning column included
    lambda_1 = slenderness_ratio(k_1, L_1, r_x)
    lambda_c1 = compression.slenderness_parameter(lambda_1, F_y, E)
    P_e2_1 = amplification.buckling_load(A_g, F_y, lambda_c1)
    A_3 = A_g / ratio_A  # Area assumed for column 3
    r_x3 = r_x / sqrt(ratio_I / ratio_A)  # Radius of gyration assumed for column 3
    lambda_3 = slenderness_ratio(k_3, L_3, r_x3)
    lambda_c3 = compression.slenderness_parameter(lambda_3, F_y, E)
    P_e2_3 = amplification.buckling_load(A_3, F_y, lambda_c3)
    P_e2_sum = P_e2_1 + P_e2_3  # Buckling load of the storey, to which the leaning column adds nothing
    if not amplification.is_stable(P_u_sum, P_e2_sum, _("Storey")):
        return
    if not amplification.is_stiff_enough(P_u_sum, P_e2_sum):
        remark(_("The storey sways too much for its moments to be amplified this way, so the column is not checked."))
        return
    B_2 = amplification.sway_amplifier(P_u_sum, P_e2_sum)

    heading(_("Interaction"))
    M_u_base = amplification.required_moment(B_1, M_nt_base, B_2, M_lt_base)
    M_u_top = amplification.required_moment(B_1, M_nt_top, B_2, M_lt_top)
    M_u = max(abs(M_u_base), abs(M_u_top))  # Second-order moment at the worse end
    ratio_P = interaction.axial_ratio(P_u1, phi_P_n)
    ratio_M = interaction.moment_ratio(M_u, phi_M_n)
    ratio = interaction.interaction_ratio(ratio_P, ratio_M)
    check(_("Axial force with bending"), ratio, 1)
    sway_column_under_2018()


def draw(sheet: Sheet) -> Drawing:
    P_u, foot, head = sheet["P_u1"], sheet["M_first"], sheet["M_nt_top"] + sheet["M_lt_top"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch(LEFT)
    column_moments(view, foot, head, P_u, sway=True)
    view.caption(_("End moments"), INK)
    if "M_u" not in sheet and sheet.checks[-1].kind == "detailing":
        return draw_limit(drawing, sheet)
    axes = ("M_u", sheet["phi_M_n"]), ("P_u", sheet["phi_P_n"])
    diagram(drawing, *axes, (max(abs(foot), abs(head)), P_u), (sheet["M_u"], P_u) if "M_u" in sheet else None)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """The bays are not to scale."""
    drawing, L_1, L_3 = Drawing(sheet.system, height=130), sheet["L_1"], sheet["L_3"]
    view, bay = drawing.sketch(), 1.4 * max(L_1, L_3)
    view.line([(0, L_1), (2 * bay, L_3)], MUTED, 1.5)
    for place, L in enumerate((L_1, (L_1 + L_3) / 2, L_3)):
        x = place * bay
        view.line([(x, 0), (x, L)], MUTED if place else INK, 1.5 if place else 3)
        view.support((x, 0), "pin" if place else "fixed")
        view.force((x, L), (0, -18), view.named(sheet[f"P_u{place + 1}"]), pushing=True)
        view.label((x, L_1 / 2), str(place + 1), (5, 0), weight="bold")
    view.circle((bay, (L_1 + L_3) / 2 - L_1 / 25), L_1 / 14)
    view.dim((0, 0), (0, L_1), 16, L_1)
    view.dim((2 * bay, 0), (2 * bay, L_3), -22, L_3)
    return drawing
