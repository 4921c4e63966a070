"""course-m-01 and course-m-02: the design properties of a welded I and of a welded box."""

from steelcalc.calc import Sheet, calculation, heading, note, unchecked
from steelcalc.codes.aisc_asd_1989.flexure import box_least_length
from steelcalc.codes.aisc_lrfd_1993 import flexure_lateral as lrfd
from steelcalc.codes.aisc_lrfd_1993.flexure_local import yield_moment
from steelcalc.codes.ntc_1995 import unbraced_lengths as ntc
from steelcalc.codes.ntc_1995.flexure import plastic_moment
from steelcalc.figures import Drawing, section
from steelcalc.figures.palette import FAILURE, GOOD, LOAD, STEEL
from steelcalc.i18n import _
from steelcalc.sections import box, i_shape
from steelcalc.sections.properties import radius_of_gyration, self_weight, symmetric_modulus
from steelcalc.units import Length, Stress, ksc


@calculation
def solve_i(d: Length, b_f: Length, t_w: Length, t_f: Length, F_y: Stress, E: Stress, G: Stress, C: float) -> None:
    unchecked(_("Local buckling"))

    heading(_("Area and weight"))
    h = i_shape.web_depth(d, t_f)
    A = i_shape.area(b_f, t_f, h, t_w)
    w_self = self_weight(A)

    heading(_("Bending about x"))
    I_x = i_shape.inertia_x(d, b_f, h, t_w)
    S_x = symmetric_modulus(I_x, d)
    r_x = radius_of_gyration(I_x, A)
    Z_x = i_shape.plastic_modulus_x(b_f, t_f, h, t_w)

    heading(_("Bending about y, and torsion"))
    I_y = i_shape.inertia_y(b_f, t_f, h, t_w)
    S_y = symmetric_modulus(I_y, b_f)
    r_y = radius_of_gyration(I_y, A)
    Z_y = i_shape.plastic_modulus_y(b_f, t_f, h, t_w)
    r_T = i_shape.flange_radius(b_f, t_f, h, t_w)
    I_p = I_x + I_y  # Polar moment of inertia
    J = i_shape.torsion_constant(b_f, t_f, h, t_w)
    C_w = i_shape.warping_constant(I_y, d, t_f)

    heading(_("Constants for lateral buckling"))
    X_1 = lrfd.torsion_factor(S_x, E, G, J, A)
    X_2_units = lrfd.warping_factor(C_w, I_y, S_x, G, J)
    X_2 = X_2_units * ksc**2  # The same factor as a number, in cm⁴/kgf²

    heading(_("The NTC's limiting lengths"))
    M_p = plastic_moment(Z_x, F_y)
    X_u = ntc.length_factor(C, M_p, G, J, C_w, I_y)
    X_r = ntc.elastic_length_factor(X_u)
    L_u = ntc.limiting_length(X_u, E, C_w, G, J)  # Longest unbraced length at which the plastic moment is reached
    L_r = ntc.limiting_length(X_r, E, C_w, G, J)  # Unbraced length beyond which buckling is elastic

    heading(_("The NTC's short formulas"))
    X_u_simple, X_r_simple = ntc.short_length_factors(C, d, t_f, F_y, E)
    note(_("Like the book, we enter the short formula for the lengths with the exact factors."))
    L_u_simple = ntc.short_limiting_length(X_u, d, r_y, t_f)
    L_r_simple = ntc.short_limiting_length(X_r, d, r_y, t_f)


@calculation
def solve_box(b: Length, d_w: Length, t: Length, c: Length, F_y: Stress, E: Stress, C: float) -> None:
    unchecked(_("Local buckling"))

    heading(_("Area and weight"))
    d = d_w + 2 * t  # Overall depth
    b_m, d_m = box.cell(b, t, d_w, t, c)
    A = box.area(b, t, d_w, t)
    w_self = self_weight(A)

    heading(_("Bending about x"))
    I_x = box.inertia_x(b, t, d_w, t, d_m)
    S_x = symmetric_modulus(I_x, d)
    r_x = radius_of_gyration(I_x, A)
    Z_x = box.plastic_modulus_x(b, t, d_w, t, d_m)

    heading(_("Bending about y, and torsion"))
    I_y = box.inertia_y(b, t, d_w, t, b_m)
    S_y = symmetric_modulus(I_y, b)
    r_y = radius_of_gyration(I_y, A)
    Z_y = box.plastic_modulus_y(b, t, d_w, t, b_m)
    J = box.torsion_constant(b_m, t, d_m, t)

    heading(_("Unbraced lengths as a beam"))
    if I_x <= I_y:
        note(_("Here x is not the strong axis, so bending about it cannot cause lateral buckling at any length."))
    L_c_asd = box_least_length(b, F_y)
    M_p = plastic_moment(Z_x, F_y)
    L_u_ntc = ntc.box_plastic_length(C, M_p, E, I_y, J)
    L_r_ntc = ntc.box_inelastic_length(L_u_ntc)
    M_r = yield_moment(F_y, S_x)
    L_r_lrfd = lrfd.box_inelastic_length(r_y, J, A, M_r)


def draw_i(sheet: Sheet) -> Drawing:
    d, b_f, F_y = sheet["d"], sheet["b_f"], sheet["F_y"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    section.i_section(view, d, b_f, sheet["t_f"], sheet["t_w"], dims=True)
    section.axis(view, (0, 0), (0.45 * b_f, 0), "x")
    section.axis(view, (0, 0), (0, -0.57 * d), "y")
    width, top = 0.13 * d, d / 2
    blocks = (("S_x", _("First yield"), 0 * width, LOAD), ("Z_x", _("Fully plastic"), width, FAILURE))
    for place, (modulus, name, at_axis, colour) in enumerate(blocks):
        x = b_f / 2 + (0.62 + 0.55 * place) * d
        with view.solved(), view.about(modulus):
            for side in (1, -1):
                corners = [(x, 0), (x, side * top), (x - side * width, side * top), (x - side * at_axis, 0)]
                view.polygon(corners, STEEL, colour)
            view.label((x, top), name, (0, 18), colour, weight="bold")
            view.label((x - width, top), "F_y", (1, 2))
            view.label((x, -top), f"{modulus} F_y", (0, -5), colour)
            view.label((x, -top), sheet.text(sheet[modulus] * F_y), (0, -19), colour)
    return drawing


def draw_box(sheet: Sheet) -> Drawing:
    d, b, t, b_m, d_m = (sheet[name] for name in ("d", "b", "t", "b_m", "d_m"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    section.box(view, d, b, t, t, inset=sheet["c"], dims=True)
    with view.problem_only():
        view.dim((b / 2, t - d / 2), (b / 2, d / 2 - t), -9, sheet["d_w"])
        view.dim((b / 2 - sheet["c"], d / 2 - t), (b / 2, d / 2 - t), 34, "")
        view.label((b / 2, d / 2), view.named(sheet["c"]), (6, 22))
    view.rect(-b_m / 2, -d_m / 2, b_m, d_m, None, edge=GOOD, linestyle="--", linewidth=1.4)
    view.dim((b / 2, -d_m / 2), (b / 2, d_m / 2), -9, d_m)
    view.dim((-b_m / 2, -d / 2), (b_m / 2, -d / 2), -22, b_m)
    section.axis(view, (0, 0), (0.22 * b_m, 0), "x")
    section.axis(view, (0, 0), (0, 0.22 * d_m), "y")
    view.caption(_("Torsion flows round the dashed line: {J}").format(J=view.named(sheet["J"])), GOOD)
    return drawing
