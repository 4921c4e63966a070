"""cirsoc-14a: a rolled floor beam loaded on its top flange, braced in three ways."""

from steelcalc.calc import Sheet, calculation, check, heading, note, require, suffix, unchecked
from steelcalc.codes.cirsoc_301_el import flexure, shear
from steelcalc.codes.cirsoc_301_el import flexure_lateral as lateral
from steelcalc.codes.cirsoc_301_el.loads import gravity_load
from steelcalc.examples.flexure import sketches
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, beam, given_part
from steelcalc.figures.moment_curve import mark_beam, moment_curve
from steelcalc.figures.palette import FAILURE, GOOD, INK
from steelcalc.i18n import _
from steelcalc.mechanics.beams import segment_shares, simple_moment, simple_shear
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Stress


@calculation
def solve(
    w_D: Stress, w_L: Stress, s: Length, L: Length, F_y: Stress, F_r: Stress, E: Stress, G: Stress, phi_b: float,
    phi_v: float, d: Length, b_f: Length, t_f: Length, h_w: Length, t_w: Length, A_g: Area, Z_x: Modulus, S_x: Modulus,
    r_y: Length, J: Inertia,
) -> None:  # fmt: skip
    tabulated("A_g Z_x S_x r_y J", "d b_f t_f t_w")
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Strength and stiffness of the braces"))

    require(h_w + 2 * t_f <= d, _("The web and the two flanges do not fit in a depth of {d}."), d=d)
    heading(_("Loads and their effects"))
    w_u = gravity_load(w_D, w_L)
    q_u = w_u * s  # Factored load
    M_u = simple_moment(q_u, L)
    V_u = simple_shear(q_u, L)
    Z_req = flexure.modulus_required(M_u, F_y, phi_b)

    heading(_("Braced by the deck"))
    M_p, F_L, M_r, lambda_w, M_n_flb, M_n_wlb = flexure.local_buckling(b_f, t_f, h_w, t_w, S_x, Z_x, F_y, F_r, E)
    M_local = min(M_n_flb, M_n_wlb)  # Nominal moment with no lateral buckling
    M_d_braced = flexure.bending_strength(M_local, phi_b)
    check(_("Bending, braced by the deck"), M_u, M_d_braced)

    heading(_("Shear"))
    A_w = shear.web_area(d, t_w)
    lambda_v = shear.yielding_limit(F_y)
    lambda_rv = shear.elastic_limit(F_y)
    V_n = shear.web_shear_between(lambda_w, lambda_v, lambda_rv, A_w, F_y)
    V_d = shear.shear_strength(V_n, phi_v)
    check(_("Shear"), V_u, V_d)

    heading(_("With no brace"))
    L_p = lateral.top_plastic_length(r_y, F_y)
    X_1 = lateral.torsion_factor(S_x, E, G, J, A_g)
    L_r = lateral.top_inelastic_length(r_y, X_1, F_L)
    with suffix("span"):
        m_A, m_B, m_C = segment_shares(L, L)
        C_b = lateral.moment_gradient_from_shares(m_A, m_B, m_C)
        M_ltb = lateral.top_lateral_moment(L, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1)
        M_n = flexure.nominal_moment(M_n_flb, M_n_wlb, M_ltb)
        M_d = flexure.bending_strength(M_n, phi_b)
    check(_("Bending, with no brace"), M_u, M_d, "comparison")
    M_n_req = M_u / phi_b  # Nominal moment needed
    if M_n_req <= M_local:
        L_b_req = lateral.top_longest_length(M_n_req, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1)
    else:
        note(_("No spacing of braces is close enough: the section itself is too weak."))

    heading(_("With a brace at midspan"))
    with suffix("half"):
        L_b = L / 2  # Unbraced length
        m_A, m_B, m_C = segment_shares(L_b, L)
        C_b = lateral.moment_gradient_from_shares(m_A, m_B, m_C)
        M_ltb = lateral.top_lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1)
        M_n = flexure.nominal_moment(M_n_flb, M_n_wlb, M_ltb)
        M_d = flexure.bending_strength(M_n, phi_b)
    check(_("Bending, with a brace at midspan"), M_u, M_d)


def draw(sheet: Sheet) -> Drawing:
    L, L_p, L_r, M_u = (sheet[name] for name in ("L", "L_p", "L_r", "M_u"))

    def strength(L_b: Length, C_b: float) -> Moment:
        section = sheet["r_y"], sheet["S_x"], sheet["X_1"]
        M_ltb = lateral.top_lateral_moment(L_b, L_p, L_r, sheet["M_p"], sheet["M_r"], C_b, *section)
        return flexure.bending_strength(min(M_ltb, sheet["M_local"]), sheet["phi_b"])

    drawing = Drawing(sheet.system)
    chart = moment_curve(drawing, strength, L_p, L_r, 1.3 * max(L, L_r), (sheet["C_b_half"], sheet["C_b_span"]))
    chart.level(M_u, color=INK)
    chart.curve([], [], f"M_u = {sheet.text(M_u)}", color=INK, linestyle="--", linewidth=1)
    for L_b, name, text, marker in ((L / 2, "M_d_half", _("one brace"), "o"), (L, "M_d_span", _("no brace"), "s")):
        mark_beam(chart, L_b, sheet[name], text, GOOD if sheet[name] >= M_u else FAILURE, marker)
    chart.limits(y=(0 * M_u, 1.45 * sheet["M_d_braced"]))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, L = Drawing(sheet.system, height=190), sheet["L"]
    for bottom, spacing in ((0.5, L), (0, L / 2)):
        view = drawing.sketch((0, bottom, 0.68, 0.5))
        sketches.spans(view, L, 1, sketches.quoted(view, sheet, "w_D", "w_L", "s"), beam.spaced(L, spacing))
    sketches.rolled_section(drawing.sketch((0.68, 0, 0.32, 1)), sheet)
    return given_part(drawing, sheet)
