"""cirsoc-15: a plate girder whose interior panels carry shear in a tension field."""

from steelcalc.calc import (
    MECHANICS,
    Sheet,
    calculation,
    check,
    formula,
    heading,
    note,
    quiet,
    remark,
    require,
    suffix,
    unchecked,
)
from steelcalc.codes.cirsoc_301_el import flexure, plate_girders, shear, stiffeners, web_panels
from steelcalc.codes.cirsoc_301_el.flexure_lateral import moment_gradient
from steelcalc.codes.cirsoc_301_el.loads import factored
from steelcalc.examples.flexure import sketches
from steelcalc.examples.girders import tension_field_details as details
from steelcalc.examples.girders.stages import beam_properties, welded_section
from steelcalc.examples.under_2018.beams import tension_field_under_2018
from steelcalc.figures import Drawing, beam, girder, given_part
from steelcalc.figures.palette import MUTED
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, LineLoad, Modulus, Moment, Stress, si


@formula(MECHANICS, "beam statics")
def moment_at(x: Length, P_u: Force, q_u: LineLoad, L: Length) -> Moment:
    """Moment between the support and the point load."""
    M = P_u * x + q_u * x * (L - x) / 2
    return M


@calculation
def gradients(P_u: Force, q_u: LineLoad, x_P: Length, L: Length, M_u_end: Moment, M_u: Moment) -> tuple[float, float]:
    heading(_("Moment gradient between the braces"))
    M_A = P_u * x_P / 4 + q_u * x_P * (L - x_P / 4) / 8  # A quarter of the way along an end segment
    M_B = P_u * x_P / 2 + q_u * x_P * (L - x_P / 2) / 4  # Halfway along it
    M_C = 3 * P_u * x_P / 4 + 3 * q_u * x_P * (L - 3 * x_P / 4) / 8  # Three quarters of the way along it
    C_b_end = moment_gradient(M_u_end, M_A, M_B, M_C)
    M_Q = M_u - q_u * (L - 2 * x_P) ** 2 / 32  # At the quarter points of the central segment
    C_b_mid = moment_gradient(M_u, M_Q, M_u, M_Q)
    return C_b_end, C_b_mid


@calculation
def slender_moments(
    x_P: Length, L_b_mid: Length, C_b_end: float, C_b_mid: float, lambda_f: float, lambda_w: float, h_w: Length,
    t_w: Length, b_f: Length, t_f: Length, S_x: Modulus, F_y: Stress, E: Stress,
) -> tuple[Moment, Moment]:  # fmt: skip
    A_T, I_yT, r_T = plate_girders.compression_tee(b_f, t_f, h_w, t_w)
    lambda_p_T, lambda_r_T = plate_girders.lateral_limits(F_y)
    F_cr_flb = plate_girders.local_stress(lambda_f, lambda_w, F_y, E)
    lambda_b_end = plate_girders.lateral_slenderness(x_P, r_T)
    F_ltb_end = plate_girders.lateral_stress(lambda_b_end, lambda_p_T, lambda_r_T, C_b_end, F_y)
    F_cr_end = plate_girders.flange_stress(F_ltb_end, F_cr_flb)
    lambda_b_mid = plate_girders.lateral_slenderness(L_b_mid, r_T)
    F_ltb_mid = plate_girders.lateral_stress(lambda_b_mid, lambda_p_T, lambda_r_T, C_b_mid, F_y)
    F_cr_mid = plate_girders.flange_stress(F_ltb_mid, F_cr_flb)

    heading(_("Bending strength of each segment"))
    a_r = plate_girders.web_to_flange(h_w, t_w, b_f, t_f)
    R_PG = plate_girders.web_reduction(a_r, lambda_w, F_cr_end)
    M_n_end = plate_girders.girder_moment(R_PG, S_x, F_cr_end)
    R_PG_mid = plate_girders.web_reduction(a_r, lambda_w, F_cr_mid)
    M_n_mid = plate_girders.girder_moment(R_PG_mid, S_x, F_cr_mid)
    return M_n_end, M_n_mid


@calculation
def interior_panel(
    number: int, x: Length, a: Length, V_end: Force, P_u: Force, q_u: LineLoad, L: Length, M_d: Moment,
    h_w: Length, t_w: Length, a_lim: Length, lambda_w: float, A_w: Area, F_y: Stress, D_st: float,
    flange: tuple[Length, Length],
) -> Area:  # fmt: skip
    """A panel that starts at ``x``. Returns the area that its tension field asks of the stiffeners."""
    heading(_("Shear in panel {n}").format(n=number))
    with suffix(number):
        V_u = V_end - q_u * x  # Greatest shear in the panel
        C_v, V_d = web_panels.panel_strength(a, h_w, a_lim, lambda_w, A_w, F_y, flange=flange)
        check(_("Shear in panel {n}").format(n=number), V_u, V_d)
        if a > a_lim:
            note(_("This panel is too long to develop a tension field."))
            return 0 * A_w
        with quiet():
            _anchored = web_panels.flanges_anchor_field(h_w, A_w, *flange)
        if not _anchored:
            remark(_("The flanges are too small beside this web to anchor a tension field, so none is counted."))
            return 0 * A_w
        x_e = x + a  # Far edge of the panel
        M_u = moment_at(x_e, P_u, q_u, L)  # Greatest moment in the panel
        ratio_MV = web_panels.interaction(M_u, M_d, V_u, V_d)
        check(_("Moment with shear, panel {n}").format(n=number), ratio_MV, web_panels.interaction_limit)
        A_st_req = stiffeners.area_required(D_st, h_w, t_w, C_v, V_u, V_d)
    return A_st_req


@calculation
def solve(
    F_y: Stress, E: Stress, G: Stress, L: Length, x_P: Length, P_D: Force, P_L: Force, q_D: LineLoad, q_L: LineLoad,
    h_w: Length, t_w: Length, b_f: Length, t_f: Length, a_1: Length, a_2: Length, a_trial: Length, b_sb: Length,
    t_sb: Length, b_st: Length, t_st: Length, D_st: float, N_b: Length, d_w: Length, F_EXX: Stress, F_r: Stress,
) -> None:  # fmt: skip
    unchecked(_("Deflection"))
    unchecked(_("Bearing on the ends of the stiffeners"))
    unchecked(_("Welds of the stiffeners"))
    unchecked(_("Strength and stiffness of the braces"))

    require(2 * x_P < L, _("The point loads must lie before midspan."))
    require(a_1 + a_2 + t_st < x_P, _("Panels 1 and 2 leave no room for panel 3 before the load at {x}."), x=x_P)
    heading(_("Loads"))
    P_u = factored(P_D, P_L)
    q_u = factored(q_D, q_L)
    V_u = P_u + q_u * L / 2  # Shear at the support
    M_u_end = moment_at(x_P, P_u, q_u, L)  # Moment under a point load
    M_u = P_u * x_P + q_u * L**2 / 8  # Moment at midspan
    x_3 = a_1 + a_2  # Start of panel 3
    a_3 = x_P - x_3  # Length of panel 3
    a_4 = L - 2 * x_P  # Length of panel 4, the central segment

    d, A, I_x, S_x, lambda_f, lambda_w, lambda_r_w = welded_section(h_w, t_w, b_f, t_f, F_y)
    A_w = shear.web_area(h_w, t_w)
    a_long = max(a_1, a_2, a_3, a_4)  # Longest panel
    lambda_max = plate_girders.greatest_web_slenderness(a_long, h_w, F_y)
    check(_("Slenderness of the web"), lambda_w, lambda_max, "detailing")
    C_b_end, C_b_mid = gradients(P_u, q_u, x_P, L, M_u_end, M_u)

    heading(_("Bending"))
    if plate_girders.is_slender(lambda_w, lambda_r_w):
        _end, _mid = slender_moments(x_P, a_4, C_b_end, C_b_mid, lambda_f, lambda_w, h_w, t_w, b_f, t_f, S_x, F_y, E)
    else:
        Z_x, I_y, r_y, J, C_w = beam_properties(d, h_w, t_w, b_f, t_f, A)
        _rest = (F_y, F_r, E, G, b_f, t_f, h_w, t_w, A, S_x, Z_x, I_y, r_y, J, C_w, True)
        with suffix("end"):
            _end = flexure.i_shape_moment(x_P, C_b_end, *_rest)
        with suffix("mid"):
            _mid = flexure.i_shape_moment(a_4, C_b_mid, *_rest)
    M_d_end = flexure.bending_strength(_end)
    M_d_mid = flexure.bending_strength(_mid)
    check(_("Bending, end segments"), M_u_end, M_d_end)
    check(_("Bending, central segment"), M_u, M_d_mid)

    heading(_("Shear in the end panel"))
    a_lim = web_panels.widest_panel(h_w, lambda_w)
    with suffix(1):
        C_v, V_d = web_panels.panel_strength(a_1, h_w, a_lim, lambda_w, A_w, F_y, interior=False)
    check(_("Shear in the end panel"), V_u, V_d)
    _girder = (V_u, P_u, q_u, L, M_d_end, h_w, t_w, a_lim, lambda_w, A_w, F_y, D_st, (b_f, t_f))
    _A_2 = interior_panel(2, a_1, a_2, *_girder)
    _A_3 = interior_panel(3, x_3, a_3, *_girder)

    heading(_("Shear in the central panel, and a spacing that was rejected"))
    V_u_4 = q_u * a_4 / 2  # Greatest shear in the panel
    with suffix(4):
        C_v, V_d = web_panels.panel_strength(a_4, h_w, a_lim, lambda_w, A_w, F_y, interior=False)
    check(_("Shear in panel {n}").format(n=4), V_u_4, V_d)
    with suffix("trial"):
        C_v, V_d = web_panels.panel_strength(a_trial, h_w, a_lim, lambda_w, A_w, F_y, flange=(b_f, t_f))
    check(_("Panel 2 at the trial spacing"), V_u - q_u * a_1, V_d, "comparison")

    details.bearing_stiffeners(V_u, b_sb, t_sb, h_w, t_w, b_f, t_f, F_y, E)
    details.intermediate_stiffeners(a_1, a_2, a_3, _A_2, _A_3, b_st, t_st, h_w, t_w, b_f, F_y)
    details.under_the_load(P_D, P_L, M_u_end, N_b, d_w, L, d, h_w, t_w, b_f, t_f, lambda_w, S_x, F_y)
    details.flange_welds(V_u, I_x, h_w, t_w, b_f, t_f, d_w, F_EXX)
    tension_field_under_2018()


def draw(sheet: Sheet) -> Drawing:
    half, x_P, h, V_u, a_1, a_2 = sheet["L"] / 2, *(sheet[name] for name in ("x_P", "h_w", "V_u", "a_1", "a_2"))
    edges = [0 * h, a_1, a_1 + a_2, x_P, half]
    panels = [
        girder.Panel(
            edges[n - 1], edges[n], sheet[f"V_u_{n}"] if n > 1 else V_u, sheet[f"V_d_{n}"], f"M_u_{n}" in sheet
        )
        for n in (1, 2, 3, 4)
    ]
    shears = [(0, V_u), (x_P, sheet["V_u_4"] + sheet["P_u"]), (x_P, sheet["V_u_4"]), (half, 0)]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    girder.elevation(view, panels, h, edges[1:4])
    view.force((x_P, 0), (0, -20), view.named(sheet["P_u"]), pushing=True)
    beam.braces(view, [0, x_P])
    for n in (1, 2, 3):
        roomy = sheet[f"a_{n}"] > 0.22 * half
        view.dim((edges[n - 1], -h), (edges[n], -h), -14, sheet[f"a_{n}"] if roomy else f"a_{n}")
    girder.shear_diagram(view, panels, shears, -si(h) - 0.14 * si(half), 0.15 * si(half))
    view.caption(_("Half the span: V_u / V_d in each panel;  × lateral brace"), MUTED)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet, 190)
    L, x_P, h, a_1, a_2 = (sheet[name] for name in ("L", "x_P", "h_w", "a_1", "a_2"))
    beam.elevation(side, [0 * L, L], h)
    for x in (0 * L, a_1, a_1 + a_2, x_P):
        for at in (x, L - x):
            side.line([(at, 0), (at, -h)], width=1.8)
    beam.uniform_load(side, 0, L, L / 35, "q_D + q_L", 20)
    for at in (x_P, L - x_P):
        side.force((at, 0), (0, -32), "P_D + P_L", pushing=True)
    beam.braces(side, [0 * L, x_P, L - x_P, L])
    side.dim((0, -h), (a_1, -h), -18, "a_1")
    side.dim((a_1, -h), (a_1 + a_2, -h), -18, "a_2")
    side.label((0, -h), sketches.quoted(side, sheet, "a_1", "a_2"), (5, -36), size=9)
    side.dim((L - x_P, -h), (L, -h), -18, x_P)
    side.dim((0, -h), (L, -h), -58, L)
    sketches.welded_section(end, sheet)
    return given_part(drawing, sheet)
