"""cirsoc-16a and cirsoc-16b: a braced welded box under compression and bending about both axes."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, remark, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, amplification, compression, flexure, flexure_box, interaction, slender
from steelcalc.codes.cirsoc_301_el import flexure_lateral as lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.cirsoc_301_el.flexure_box import plate_buckling
from steelcalc.examples.beam_columns import sketches
from steelcalc.examples.beam_columns.common import LEFT, diagram
from steelcalc.examples.under_2018.columns import welded_box_under_2018
from steelcalc.figures import Drawing, section
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections import box
from steelcalc.sections.properties import radius_of_gyration, symmetric_modulus
from steelcalc.units import Force, Length, Moment, Stress


@calculation
def amplify(
    M_1: Moment, M_2: Moment, curvature: str, P_u: Force, P_e1: Force
) -> tuple[float, float, float, float, Moment]:
    rho = amplification.end_moment_ratio(M_1, M_2, curvature)
    C_m = amplification.end_moment_factor(rho)
    B_1_raw = amplification.member_curve(C_m, P_u, P_e1)
    B_1 = amplification.member_amplifier(B_1_raw)
    M_u = amplification.required_moment(B_1, max(M_1, M_2))
    return rho, C_m, B_1_raw, B_1, M_u


@calculation
def solve(
    F_y: Stress, E: Stress, L: Length, k_x: float, k_y: float, P_u: Force, M_x1: Moment, M_x2: Moment,
    curvature_x: str, M_y1: Moment, M_y2: Moment, curvature_y: str, b_f: Length, t_f: Length, h_w: Length,
    t_w: Length, c_f: Length,
) -> None:  # fmt: skip
    assume(_("No load acts between the ends of the column."))
    unchecked(_("Shear"))
    unchecked(_("Welds between the plates"))
    unchecked(_("End connections"))

    heading(_("How slender are the plates?"))
    b_m, d_m = box.cell(b_f, t_f, h_w, t_w, c_f)
    b = b_f - 2 * c_f  # Width of a flange between its welds
    lambda_f = slender.width_ratio(b, t_f)  # Slenderness of the flange
    lambda_w = local.web_slenderness(h_w, t_w)
    lambda_p_f = local.compact_box_flange_limit(F_y)
    lambda_r_f = local.noncompact_box_flange_limit(F_y)
    t_f_compact = b / lambda_p_f  # Thinnest compact flange
    if c_f.value:
        flexure_box.overhang_limit(c_f, t_f, F_y)

    heading(_("Area and moments of inertia"))
    d = h_w + 2 * t_f  # Overall depth
    A_g = box.area(b_f, t_f, h_w, t_w)
    I_x = box.inertia_x(b_f, t_f, h_w, t_w, d_m)
    I_y = box.inertia_y(b_f, t_f, h_w, t_w, b_m)

    heading(_("Moduli, radii and torsion"))
    S_x = symmetric_modulus(I_x, d)
    S_y = symmetric_modulus(I_y, b_f)
    r_x = radius_of_gyration(I_x, A_g)
    r_y = radius_of_gyration(I_y, A_g)
    Z_x = box.plastic_modulus_x(b_f, t_f, h_w, t_w, d_m)
    Z_y = box.plastic_modulus_y(b_f, t_f, h_w, t_w, b_m)
    J = box.torsion_constant(b_m, t_f, d_m, t_w)

    heading(_("Limits for the plates in bending"))
    n_axial = local.axial_share(P_u, A_g, F_y)
    lambda_p_w = local.compact_web_limit(F_y, n_axial)
    lambda_r_w = local.noncompact_web_limit(F_y, n_axial)
    if not 0.5 <= b_f * t_f / (h_w * t_w) <= 2:
        note(_("The book ties these limits to a flange area under twice the web's. Here one axis does not meet that."))

    heading(_("Local buckling, about x"))
    M_px = local.plastic_moment(Z_x, S_x, F_y)
    M_rx = local.yield_moment(F_y, S_x)
    M_nx_wlb = plate_buckling(lambda_w, lambda_p_w, lambda_r_w, M_px, M_rx)  # Local buckling of the webs
    if not flexure_box.is_slender(lambda_f, lambda_r_f):
        M_nx_flb = plate_buckling(lambda_f, lambda_p_f, lambda_r_f, M_px, M_rx)
    else:
        M_nx_flb, e_x = flexure_box.slender_flange_buckling(b, t_f, d_m, d, A_g, I_x, S_x, F_y, "x")

    heading(_("Lateral-torsional buckling"))
    L_p = lateral.box_plastic_length(r_y, J, A_g, M_px)
    L_r = lateral.box_inelastic_length(r_y, J, A_g, M_rx)
    M_ltb = lateral.box_lateral_moment(L, L_p, L_r, M_px, M_rx, 1, r_y, J, A_g)
    M_nx = flexure.nominal_moment(M_nx_flb, M_nx_wlb, M_ltb)
    phi_M_nx = flexure.bending_strength(M_nx)

    heading(_("Local buckling, about y"))
    note(_("The plates swap roles: a web is now in uniform compression, and the flanges are in bending."))
    M_py = local.plastic_moment(Z_y, S_y, F_y)
    M_ry = local.yield_moment(F_y, S_y)
    M_ny_wlb = plate_buckling(lambda_f, lambda_p_w, lambda_r_w, M_py, M_ry)  # Local buckling of the flanges

    heading(_("The compressed web, about y"))
    if not flexure_box.is_slender(lambda_w, lambda_r_f):
        M_ny_flb = plate_buckling(lambda_w, lambda_p_f, lambda_r_f, M_py, M_ry)
    else:
        M_ny_flb, e_y = flexure_box.slender_flange_buckling(h_w, t_w, b_m, b_f, A_g, I_y, S_y, F_y, "y")
        x_G = b / 2 - e_y  # Effective centroid, from the outer face of the web in tension

    heading(_("Strength about y"))
    M_ny = min(M_ny_flb, M_ny_wlb)  # Nominal moment, with no lateral buckling
    phi_M_ny = flexure.bending_strength(M_ny)

    heading(_("Slenderness"))
    lambda_x = slenderness_ratio(k_x, L, r_x)
    lambda_y = slenderness_ratio(k_y, L, r_y)
    check(_("Slenderness"), max(lambda_x, lambda_y), compression.lambda_max, "detailing", (CIRSOC, "B.7"))
    lambda_cx = compression.slenderness_parameter(lambda_x, F_y, E)
    lambda_cy = compression.slenderness_parameter(lambda_y, F_y, E)
    lambda_c = max(lambda_cx, lambda_cy)  # Governing slenderness parameter

    heading(_("The factor Q"))
    if not flexure_box.is_slender(max(lambda_f, lambda_w), lambda_r_f):
        Q = 1.0  # No plate is slender
    else:
        Q = slender.iterated_factor(slender.effective_width, [(2, b, t_f), (2, h_w, t_w)], lambda_c, F_y, A_g)

    heading(_("Compression"))
    F_cr = compression.slender_critical_stress(lambda_c, F_y, Q)
    P_n = compression.nominal_strength(F_cr, A_g)
    phi_P_n = compression.compression_strength(F_cr, A_g)
    ratio_P = interaction.axial_ratio(P_u, phi_P_n)

    heading(_("Second-order moment about x"))
    P_e1x = amplification.buckling_load(A_g, F_y, lambda_cx)
    if not amplification.is_stable(P_u, P_e1x, _("Bending about {axis}").format(axis="x")):
        return
    rho_x, C_mx, B_1x_raw, B_1x, M_ux = amplify(M_x1, M_x2, curvature_x, P_u, P_e1x)

    heading(_("Second-order moment about y"))
    P_e1y = amplification.buckling_load(A_g, F_y, lambda_cy)
    if not amplification.is_stable(P_u, P_e1y, _("Bending about {axis}").format(axis="y")):
        return
    rho_y, C_my, B_1y_raw, B_1y, M_uy = amplify(M_y1, M_y2, curvature_y, P_u, P_e1y)

    heading(_("Interaction"))
    ratio_Mx = interaction.moment_ratio(M_ux, phi_M_nx)
    ratio_My = interaction.moment_ratio(M_uy, phi_M_ny)
    ratio_M = ratio_Mx + ratio_My  # Both axes together
    ratio = interaction.interaction_ratio(ratio_P, ratio_M)
    check(_("Axial force with bending"), ratio, 1)
    if 1.025 <= ratio <= 1.035:
        remark(_("The book tolerates an excess of 3 %, as its bending strengths are conservative. Strictly, it fails."))
    welded_box_under_2018()


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch(LEFT)
    d, b_f, t_f, t_w = (sheet[name] for name in ("d", "b_f", "t_f", "t_w"))
    section.box(view, d, b_f, t_f, t_w, inset=sheet["c_f"])
    view.dim((-b_f / 2, d / 2), (b_f / 2, d / 2), 9, b_f)
    view.dim((-b_f / 2, -d / 2), (-b_f / 2, d / 2), 9, d)
    view.label((0, -d / 2), f"{view.named(t_f)}\n{view.named(t_w)}", (0, -5), size=9)
    if "b_e_x" in sheet:
        lost = (sheet["b"] - sheet["b_e_x"]) / 2
        view.failure([(-lost, sheet["d_m"] / 2), (lost, sheet["d_m"] / 2)], True)
    if "b_e_y" in sheet:
        lost = (sheet["h_w"] - sheet["b_e_y"]) / 2
        view.failure([(sheet["b_m"] / 2, -lost), (sheet["b_m"] / 2, lost)], True)
    if "b_e_x" in sheet or "b_e_y" in sheet:
        view.caption(_("Width lost\nin bending"))
    first = sum(max(sheet[f"M_{axis}1"], sheet[f"M_{axis}2"]) / sheet[f"phi_M_n{axis}"] for axis in "xy")
    amplified = (sheet["ratio_M"], sheet["P_u"]) if "ratio" in sheet else None
    axes = ("M_ux / phi_M_nx + M_uy / phi_M_ny", 1.0), ("P_u", sheet["phi_P_n"])
    diagram(drawing, *axes, (first, sheet["P_u"]), amplified)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=220)
    for place, axis in enumerate("xy"):
        view = drawing.sketch((0.37 * place, 0, 0.37, 1), _("Bending about {axis}").format(axis=axis))
        sketches.column(view, sheet, "P_u", f"M_{axis}1", f"M_{axis}2", sheet[f"curvature_{axis}"] == "double")
    sketches.box(drawing.sketch((0.74, 0, 0.26, 1)), *(sheet[name] for name in ("b_f", "h_w", "t_f", "t_w", "c_f")))
    return drawing
