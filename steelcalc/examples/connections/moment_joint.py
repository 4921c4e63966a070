"""course-8-1: an interior beam-to-column joint of a ductile frame."""

from steelcalc.calc import Sheet, calculation, check, heading, in_scope, keep, note, remark, require, suffix, unchecked
from steelcalc.calc.maths import compare
from steelcalc.calc.steps import Kind
from steelcalc.codes.ntc_1987 import NTC_1987, joints
from steelcalc.figures import Drawing, section
from steelcalc.figures.palette import DARK_STEEL, FAILURE, GOOD, INK, MUTED, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.sections import i_shape
from steelcalc.units import Force, Length, Modulus, Moment, Stress


@calculation
def solve(
    d_c: Length, b_c: Length, t_fc: Length, t_wc: Length, t_w_joint: Length, w: Length, d_v: Length, b_v: Length,
    t_fv: Length, t_wv: Length, Z_v2: Modulus, H: Length, P: Force, M_g: Moment, M_s: Moment, F_C: float, F_R: float,
    F_yc: Stress, F_yv: Stress, F_yst: Stress,
) -> None:  # fmt: skip
    unchecked(_("Welds and the connection of the beam's web"))
    unchecked(_("Local buckling of the beams and the column"))
    unchecked(_("The column as a member"))
    unchecked(_("The panel under the beams that meet the web"))

    heading(_("The column and the beams"))
    h_w = i_shape.web_depth(d_c, t_fc)  # Depth of the column's web
    A_c = i_shape.area(b_c, t_fc, h_w, t_wc)  # Area of the column
    Z_cx = i_shape.plastic_modulus_x(b_c, t_fc, h_w, t_wc)
    Z_cy = i_shape.plastic_modulus_y(b_c, t_fc, h_w, t_wc)
    h_v = i_shape.web_depth(d_v, t_fv)  # Depth of the beam's web
    Z_v1 = i_shape.plastic_modulus_x(b_v, t_fv, h_v, t_wv)  # Plastic modulus of the beam
    M_p = Z_v1 * F_yv  # Plastic moment of the beam
    require(h_w > 2 * w, _("Fillets of {w} leave no clear web in the column."), w=w)
    require(max(t_wv, t_w_joint) < min(b_v, b_c), _("A web cannot be thicker than the flanges are wide."))
    require(d_v < H, _("The storey must be higher than the beam is deep."))
    check(_("Beam flange within the column's"), b_v, b_c, "detailing")

    heading(_("Strong column, weak beam"))
    f_a = F_C * P / A_c  # Factored axial stress
    ratio_fa = f_a / F_yc  # Share of the yield stress
    _kind: Kind = "strength"
    if joints.lightly_loaded(ratio_fa):
        _kind = "comparison"
        note(_("With so light an axial load the code waives this rule, so it is not in the verdict."))
    sum_M_cx = joints.column_moments(Z_cx, F_yc, f_a)
    sum_M_v1 = joints.beam_moments(Z_v1, F_yv)
    check(_("Strong column, about x"), sum_M_v1, sum_M_cx, _kind)
    sum_M_cy = joints.column_moments(Z_cy, F_yc, f_a)
    sum_M_v2 = joints.beam_moments(Z_v2, F_yv)
    check(_("Strong column, about y"), sum_M_v2, sum_M_cy, _kind)

    heading(_("Connection of the beam"))
    A_f = b_v * t_fv  # Area of a flange
    Z_f = A_f * (d_v - t_fv)  # Plastic modulus of the flanges alone
    ratio_Z = Z_f / Z_v1  # Share of the flanges
    if joints.flanges_suffice(ratio_Z):
        note(_("Full-penetration welds at the flanges carry the moment, and the web's connection only the shear."))
    else:
        M_web = (1 - ratio_Z) * M_p  # Moment on the web
        remark(_("The flanges give no more than 70 % of the modulus, so the web's connection must also carry M_web."))

    heading(_("Shear on the panel"))
    M_left, M_right = joints.end_moments(F_C, M_s, M_g)
    F_left = joints.flange_force(M_left, d_v)
    F_right = joints.flange_force(M_right, d_v)
    F_cap = joints.greatest_flange_force(A_f, F_yv)
    if min(F_left, F_right) < F_cap:
        note(_("The book takes both flanges at their greatest force, although the moments give less: this is safe."))
    sum_F = 2 * F_cap  # Both beams hinged
    V_col = 2 * M_p / H  # Shear in the column
    V_u = sum_F - V_col  # Shear on the panel
    in_scope(V_u > 0, _("The storey is too low for the beams' flanges to govern the shear on the panel."))

    heading(_("Strength of the panel"))
    V_0, k_f, V_R = joints.panel_strength(F_yc, d_c, t_wc, b_c, t_fc, d_v)
    if V_u > V_R:
        t_j = max(t_w_joint, t_wc)  # Web within the joint, thickened
    else:
        t_j = t_wc  # Web within the joint, left as it is
    if compare(">", t_j, t_wc):
        check(_("Panel, before thickening"), V_u, V_R, "comparison")
    with suffix("joint"):
        V_0, k_f, V_R = joints.panel_strength(F_yc, d_c, t_j, b_c, t_fc, d_v)
    check(_("Shear of the panel"), V_u, V_R)
    lambda_panel = joints.panel_slenderness(d_v, d_c, t_wc)
    check(_("Slenderness of the panel"), lambda_panel, joints.PANEL_SLENDERNESS, "detailing")

    heading(_("Does the column need stiffeners?"))
    P_pv_M, P_pv = joints.stiffener_force(M_p, d_v, F_cap)
    k = t_fc + w  # From the face of the column to the toe of its fillet
    R_wy = joints.web_yielding(F_yc, t_j, t_fv, k)
    A_st = joints.stiffener_area(P_pv, R_wy, F_yst)
    h_c = h_w - 2 * w  # Clear depth between the fillets
    h_c_max = joints.greatest_web_depth(F_R, t_j, F_yc, P_pv)
    t_fc_req = joints.least_flange_thickness(P_pv, F_R, F_yc)
    _yields = not check(_("Web yielding, unstiffened"), P_pv, R_wy)
    _buckles = not check(_("Web buckling, unstiffened"), h_c, h_c_max, cite=(NTC_1987, "eq. 8.2"))
    _bends = not check(_("Flange bending, unstiffened"), t_fc_req, t_fc)
    note(_("The book warns that the factor 0.4 does not hold for every column welded from three plates."))
    if _yields:
        remark(_("Add a pair of stiffeners, of area A_st together, opposite each flange of the beams."))
    elif _buckles or _bends:
        remark(_("Add stiffeners opposite both flanges of the beams, since an earthquake reverses their forces."))
    keep(stiffened=_yields or _buckles or _bends)


def draw(sheet: Sheet) -> Drawing:
    d_c, t_fc, h_w, d_v, t_fv, V_u = (sheet[name] for name in ("d_c", "t_fc", "h_w", "d_v", "t_fv", "V_u"))
    top, end, y_f = 0.95 * d_v, d_c / 2 + 0.6 * d_v, (d_v - t_fv) / 2
    thickened, fails = sheet["t_j"] > sheet["t_wc"], V_u > sheet["V_R_joint"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.6, 1))
    view.rect(-end, -d_v / 2, 2 * end, d_v, DARK_STEEL)
    view.rect(-end, t_fv - d_v / 2, 2 * end, d_v - 2 * t_fv, STEEL)
    view.rect(-d_c / 2, -top, d_c, 2 * top, DARK_STEEL)
    view.rect(-h_w / 2, -top, h_w, 2 * top, STEEL)
    panel = [(-h_w / 2, -y_f), (h_w / 2, -y_f), (h_w / 2, y_f), (-h_w / 2, y_f)]
    with view.solved():
        view.polygon(panel, PLATE if thickened else STEEL, linestyle="-" if thickened else "--")
    if fails:
        view.failing(panel)
    for side in (-1, 1):
        if sheet["stiffened"]:
            view.rect(-h_w / 2, side * y_f - t_fv / 2, h_w, t_fv, FAILURE)
        with view.solved():
            for x in (-end, end):
                view.force((x, side * y_f), (24 * side, 0), pushing=(x < 0) == (side > 0))
            view.force((side * h_w / 2, side * 1.06 * top), (-30 * side, 0))
            view.arrow((-0.35 * side * h_w, 0.75 * side * y_f), (0.35 * side * h_w, 0.75 * side * y_f), INK)
    view.label((0, 1.06 * top), view.named(sheet["V_col"]), (0, 6))
    view.label((end, d_v / 2), view.named(sheet["F_cap"]).replace(" = ", "\n"), (0, 5))
    view.label((0, 0), view.named(sheet["t_j"]).replace(" = ", "\n"), backgroundcolor=PLATE if thickened else STEEL)
    view.caption(*((_("Stiffeners needed"), FAILURE) if sheet["stiffened"] else (_("No stiffeners needed"), GOOD)))
    chart = drawing.chart((_("Web of the panel"), 1), (_("Shear strength of the panel"), V_u), (0.6, 0, 0.4, 1))
    shown = [("t_wc", "V_R"), ("t_j", "V_R_joint")][: 1 + thickened]
    chart.bars([sheet.text(sheet[t]) for t, _V in shown], [sheet[V] for _t, V in shown])
    chart.level(V_u, "V_u", FAILURE)
    chart.limits(x=(-0.8, len(shown) - 0.4), y=(0, 1.15 * max(V_u, sheet["V_R_joint"])))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """The joint between the mid-heights of two storeys, and the sections of its members."""
    d_c, d_v, H = sheet["d_c"], sheet["d_v"], sheet["H"]
    drawing = Drawing(sheet.system, height=190)
    view, end = drawing.sketch((0, 0, 0.34, 1)), d_c / 2 + d_v
    view.rect(-end, -d_v / 2, 2 * end, d_v)
    view.rect(-d_c / 2, -H / 2, d_c, H, DARK_STEEL)
    view.rect(-d_c / 2, -d_v / 2, d_c, d_v, PLATE)
    for side in (-1, 1):
        view.force((side * d_c / 2, side * H / 2), (-24 * side, 0), pushing=True)
        view.force((side * end, 0), (0, -24 * side))
        view.line([(-end, side * H / 2), (-d_c / 2, side * H / 2)], MUTED, 0.6, ":")
    view.dim((-end, -H / 2), (-end, H / 2), 14, H)
    column, beam = drawing.sketch((0.34, 0, 0.35, 1), _("Column")), drawing.sketch((0.69, 0, 0.31, 1), _("Beam"))
    section.i_section(column, d_c, sheet["b_c"], sheet["t_fc"], sheet["t_wc"], fill=DARK_STEEL, dims=True)
    section.i_section(beam, d_v, sheet["b_v"], sheet["t_fv"], sheet["t_wv"], dims=True)
    return drawing
