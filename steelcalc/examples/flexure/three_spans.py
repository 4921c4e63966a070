"""course-m-09: a beam over three spans, braced only at its supports."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, remark, require, unchecked
from steelcalc.codes.aisc_lrfd_1993 import flexure, shear
from steelcalc.codes.aisc_lrfd_1993 import flexure_lateral as lateral
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.examples.flexure import sketches
from steelcalc.examples.flexure.simple_beam import limiting_lengths
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, beam, given_part
from steelcalc.i18n import _
from steelcalc.mechanics.beams import deflection_coefficient, deflection_limit, equal_spans, uniform_deflection
from steelcalc.units import Area, Inertia, Length, LineLoad, Modulus, Stress, Warping


@calculation
def solve(
    L: Length, w_D: LineLoad, w_L: LineLoad, gamma_D: float, gamma_L: float, F_y: Stress, F_r: Stress, E: Stress,
    G: Stress, phi_b: float, phi_v: float, A: Area, d: Length, h: Length, t_w: Length, b_f: Length, t_f: Length,
    I_x: Inertia, S_x: Modulus, Z_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping, gradient: str,
) -> None:  # fmt: skip
    tabulated("A I_x S_x Z_x I_y r_y J C_w", "d b_f t_f t_w")
    assume(_("The loads act at the level of the centroid."))
    assume(_("The supports and braces stop the section from twisting."))
    unchecked(_("Web yielding and crippling under loads and reactions"))

    require(h + 2 * t_f <= d, _("The web and the two flanges do not fit in a depth of {d}."), d=d)
    heading(_("Loads and their effects"))
    w_u = gamma_D * w_D + gamma_L * w_L  # Factored load
    if 1.4 * w_D > w_u:
        remark(_("Dead load alone, times 1.4, exceeds this combination: check it too."))
    M_u = 0.1 * w_u * L**2  # Moment over an inner support
    V_u = 0.6 * w_u * L  # Shear beside that support
    Z_req = flexure.modulus_required(M_u, F_y, phi_b)
    if gradient == "end moments":
        C_b = lateral.end_moment_gradient(0)  # Moment-gradient factor of an end span, which governs
    else:
        _moments = equal_spans(3, L, w_u).segment_moments(0 * L, L)
        M_A, M_B, M_C = _moments[1:]  # Moment at a quarter point
        C_b = lateral.moment_gradient(M_u, M_A, M_B, M_C)  # Moment-gradient factor of an end span, which governs

    heading(_("Plastic moment and local buckling"))
    lambda_w = local.web_slenderness(h, t_w)
    M_p, F_L, M_r, M_flb, M_wlb = flexure.local_buckling(lambda_w, b_f, t_f, S_x, Z_x, F_y, F_r)

    heading(_("Lateral-torsional buckling"))
    L_p, L_r, X_1, X_w = limiting_lengths(F_y, F_L, E, G, A, S_x, I_y, r_y, J, C_w)
    M_ltb = lateral.lateral_moment(L, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1, X_w)
    M_n = flexure.nominal_moment(M_flb, M_wlb, M_ltb)
    phi_M_n = flexure.bending_strength(M_n, phi_b)
    check(_("Bending"), M_u, phi_M_n)
    if gradient == "end moments" and M_ltb < 1.14 * M_n and L > L_p:
        remark(_("The older end-moment rule for C_b can give up to 14 % more strength here than the quarter points."))

    heading(_("Shear and deflection"))
    A_w = shear.web_area(d, t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    phi_V_n = shear.shear_strength(V_n, phi_v)
    check(_("Shear"), V_u, phi_V_n)
    w_s = w_D + w_L  # Service load
    k_Delta = deflection_coefficient(3)
    Delta = uniform_deflection(k_Delta, w_s, L, E, I_x)
    Delta_allow = deflection_limit(L, 360)
    check(_("Deflection"), Delta, Delta_allow, "service")

    heading(_("Live load on two spans only, which the book leaves out"))
    M_u_pattern = (0.1 * gamma_D * w_D + 7 * gamma_L * w_L / 60) * L**2  # Moment over the support between them
    check(_("Bending, live load on two spans"), M_u_pattern, phi_M_n, "comparison")
    assume(_("The live load covers all three spans."), "w_L", _("With live load on two spans"), M_u_pattern / phi_M_n)
    if M_u <= phi_M_n < M_u_pattern:
        remark(_("The beam passes with every span loaded, but live load on only two of them would overload it."))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    solved = equal_spans(3, sheet["L"], sheet["w_u"])
    beam.loaded_beam(
        view, solved.supports, solved.diagram(60), uniform=view.named(sheet["w_u"]), braced=solved.supports
    )
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet, 115)
    L = sheet["L"]
    sketches.spans(side, L, 3, sketches.quoted(side, sheet, "w_D", "w_L"), beam.spaced(3 * L, L))
    sketches.rolled_section(end, sheet)
    return given_part(drawing, sheet)
