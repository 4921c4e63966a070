"""course-m-10 and course-m-11: one simple beam, without and with a brace at midspan."""

from steelcalc.calc import Sheet, assume, calculation, heading, note, remark, require, unchecked
from steelcalc.codes.aisc_lrfd_1993 import flexure, shear
from steelcalc.codes.aisc_lrfd_1993 import flexure_lateral as lateral
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.examples.flexure import sketches
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Chart, Drawing, beam, given_part
from steelcalc.figures.drawing import WHOLE, Box
from steelcalc.figures.moment_curve import mark_beam, moment_curve
from steelcalc.i18n import _
from steelcalc.mechanics.beams import segment_shares, simple_shear, uniform_load_for
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Quantity, Stress, Warping, ksc, m


@calculation
def limiting_lengths(
    F_y: Stress, F_L: Stress, E: Stress, G: Stress, A: Area, S_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia,
    C_w: Warping,
) -> tuple[Length, Length, Stress, Quantity]:  # fmt: skip
    """The course quotes X_2 as a bare number. ``X_w`` is the same factor with its unit, which the equations take."""
    L_p = lateral.plastic_length(r_y, F_y)
    X_1 = lateral.torsion_factor(S_x, E, G, J, A)
    X_w = lateral.warping_factor(C_w, I_y, S_x, G, J)
    X_2 = X_w * ksc**2  # The same as a bare number, as a table in kgf and cm lists it
    L_r = lateral.inelastic_length(r_y, X_1, X_w, F_L)
    return L_p, L_r, X_1, X_w


def design_moment(sheet: Sheet, L_b: Length, C_b: float, phi_b: float) -> Moment:
    """The strength of the sheet's section at another unbraced length."""
    L_p, L_r, M_p, M_r, X_1 = (sheet[name] for name in ("L_p", "L_r", "M_p", "M_r", "X_1"))
    X_2 = sheet["X_w" if "X_w" in sheet.results else "X_2"]
    M_ltb = lateral.lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, sheet["r_y"], sheet["S_x"], X_1, X_2)
    return flexure.bending_strength(flexure.nominal_moment(sheet["M_flb"], sheet["M_wlb"], M_ltb), phi_b)


@calculation
def solve(
    L: Length, F_y: Stress, F_r: Stress, E: Stress, G: Stress, phi_b: float, A: Area, S_x: Modulus, Z_x: Modulus,
    I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping, d: Length, k: Length, t_w: Length, b_f: Length, t_f: Length,
    n_segments: int,
) -> None:  # fmt: skip
    tabulated("A S_x Z_x I_y r_y J C_w", "d b_f t_f t_w")
    assume(_("The loads act at the level of the centroid."))
    assume(_("The supports and braces stop the section from twisting."))
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))

    require(d > 2 * k, _("The two fillets, {k} deep, leave no web in a depth of {d}."), k=k, d=d)
    heading(_("Unbraced length and moment gradient"))
    L_b = L / n_segments  # Unbraced length
    m_A, m_B, m_C = segment_shares(L_b, L)
    C_b = lateral.moment_gradient_from_shares(m_A, m_B, m_C)

    heading(_("Plastic moment and local buckling"))
    h = d - 2 * k  # Flat depth of the web
    lambda_w = local.web_slenderness(h, t_w)
    M_p, F_L, M_r, M_flb, M_wlb = flexure.local_buckling(lambda_w, b_f, t_f, S_x, Z_x, F_y, F_r)

    heading(_("Lateral-torsional buckling"))
    L_p, L_r, X_1, X_w = limiting_lengths(F_y, F_L, E, G, A, S_x, I_y, r_y, J, C_w)
    M_ltb = lateral.lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1, X_w)
    M_n = flexure.nominal_moment(M_flb, M_wlb, M_ltb)

    heading(_("Greatest load"))
    phi_M_n = flexure.bending_strength(M_n, phi_b)
    w_u = uniform_load_for(phi_M_n, L)  # Greatest factored load
    note(_("The load includes the beam's own factored weight."))
    V_u = simple_shear(w_u, L)
    A_w = shear.web_area(d, t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    phi_V_n = shear.shear_strength(V_n)
    if V_u > phi_V_n:
        remark(_("This load comes from bending alone, and is too much for the web in shear."))

    heading(_("The same by a design chart"))
    M_ltb_Cb1 = lateral.lateral_moment(L_b, L_p, L_r, M_p, M_r, 1, r_y, S_x, X_1, X_w)  # Buckling moment for C_b = 1
    phi_M_n_Cb1 = phi_b * min(M_flb, M_wlb, M_ltb_Cb1)  # What a chart shows, since it is drawn for C_b = 1
    phi_M_ltb_chart = C_b * phi_M_n_Cb1  # The reading times C_b
    phi_M_p = phi_b * M_p  # Design plastic moment
    phi_M_n_chart = min(phi_M_ltb_chart, phi_M_p, phi_b * M_flb, phi_b * M_wlb)  # Design strength by the chart
    w_u_chart = uniform_load_for(phi_M_n_chart, L)  # Greatest factored load by the chart


def strength_curve(drawing: Drawing, sheet: Sheet, reach: Length, phi_b: float, box: Box = WHOLE) -> Chart:
    """The section's curve, for this C_b and for 1, with this beam on it."""
    factors, reach = (sheet["C_b"], 1.0), max(reach, 1.1 * sheet["L_b"])
    chart = moment_curve(
        drawing, lambda L_b, C_b: design_moment(sheet, L_b, C_b, phi_b), sheet["L_p"], sheet["L_r"], reach, factors, box
    )
    mark_beam(chart, sheet["L_b"], sheet["phi_M_n"], sheet.text(sheet["phi_M_n"]))
    return chart


def draw(sheet: Sheet) -> Drawing:
    L = sheet["L"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0.08, 0.72, 0.92, 0.28))
    beam.elevation(view, [0 * m, L])
    beam.uniform_load(view, 0, L, L / 30, view.named(sheet["w_u"]), 20)
    beam.braces(view, beam.spaced(L, sheet["L_b"]))
    view.dim((0, -L / 50), (sheet["L_b"], -L / 50), -16, sheet["L_b"])
    strength_curve(drawing, sheet, 12 * m, sheet["phi_b"], (0, 0, 1, 0.73))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet)
    sketches.spans(side, sheet["L"], 1, "w_u", beam.spaced(sheet["L"], sheet["L_b"]))
    sketches.rolled_section(end, sheet)
    return given_part(drawing, sheet)
