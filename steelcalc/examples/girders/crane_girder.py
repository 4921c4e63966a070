"""cirsoc-17: a runway girder with a large top flange, under two crane wheels."""

from steelcalc.calc import Sheet, calculation, check, heading, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, concentrated, fatigue, flexure, shear
from steelcalc.codes.cirsoc_301_el.loads import factored, factored_live
from steelcalc.examples.flexure import sketches
from steelcalc.examples.girders.crane_bending import section, strong_axis_moment
from steelcalc.examples.under_2018.beams import crane_girder_under_2018
from steelcalc.figures import Drawing, beam, given_part, runway
from steelcalc.figures.palette import DARK_STEEL, INK, MUTED
from steelcalc.figures.section import centres, i_section
from steelcalc.i18n import _
from steelcalc.mechanics import moving_loads
from steelcalc.mechanics.beams import simple_moment, simple_shear
from steelcalc.units import Force, Length, LineLoad, Stress


@calculation
def solve(
    F_y: Stress, F_r: Stress, E: Stress, G: Stress, L: Length, s_wheel: Length, P_wheel: Force, q_D: LineLoad,
    f_impact: float, f_lateral: float, b_f1: Length, t_f1: Length, h_w: Length, t_w: Length, b_f2: Length, t_f2: Length,
    h_rail: Length, N_b: Length, c_1: float, c_2: float, c_3: float, cap_M_r: str, n_day: int, n_years: int, C_f: float,
    F_TH: Stress,
) -> None:  # fmt: skip
    unchecked(_("Vertical and lateral deflection"))
    unchecked(_("Torsion and braking forces from the crane"))
    unchecked(_("Welds between flange and web"))
    unchecked(_("Bearing stiffeners"))
    unchecked(_("Fatigue of the web under the rail"))

    heading(_("Moments from the wheels"))
    x_wheel, M_L = moving_loads.worst_position(P_wheel, s_wheel, L)
    M_D = simple_moment(q_D, L)
    M_I = f_impact * M_L  # With impact
    M_ux = factored(M_D, M_I)
    M_Ly = f_lateral * M_L  # Lateral moment, in service
    M_uy = factored_live(M_Ly)  # Factored lateral moment, on the top flange alone

    d, y_G, I_x, S_xc, S_xt, Z_x, I_yc, I_y, r_y, J, h_s, beta_f, C_w, y_cc = section(b_f1, t_f1, h_w, t_w, b_f2, t_f2)
    M_nx, M_yield, F_L, lambda_f, lambda_w, k_c = strong_axis_moment(
        L, F_y, F_r, E, G, b_f1, t_f1, h_w, t_w, S_xc, S_xt, Z_x, I_yc, I_y, r_y, J, h_s, beta_f, C_w, y_cc, h_rail,
        c_1, c_2, c_3, cap_M_r == "yes",
    )  # fmt: skip

    heading(_("Bending about both axes"))
    S_y = t_f1 * b_f1**2 / 6  # Elastic modulus of the top flange
    Z_y = t_f1 * b_f1**2 / 4  # Plastic modulus of the top flange
    M_ny = flexure.weak_axis_moment(lambda_f, S_y, Z_y, F_y, F_L, E, k_c)
    M_dx = flexure.bending_strength(M_nx)
    M_dy = flexure.bending_strength(M_ny)
    ratio = M_ux / M_dx + M_uy / M_dy  # Interaction, with no axial force
    check(_("Bending about both axes"), ratio, 1, cite=(CIRSOC, "H.1-1b"))

    heading(_("Shear"))
    V_L = moving_loads.greatest_shear(P_wheel, s_wheel, L)
    V_D = simple_shear(q_D, L)
    V_I = f_impact * V_L  # With impact
    V_u = factored(V_D, V_I)
    A_w = shear.web_area(h_w, t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    V_d = shear.shear_strength(V_n)
    check(_("Shear"), V_u, V_d)

    heading(_("Fatigue"))
    n_cycles = 365 * n_day * n_years  # Cycles in the life of the girder
    F_SR = fatigue.allowed_range(C_f, n_cycles, F_TH)
    Delta_F_flange = M_L / S_xt  # Range of stress at the bottom face, in service
    Delta_F_weld = M_L * abs(d - y_G - t_f2) / I_x  # Range of stress at the bottom weld
    check(_("Fatigue of the bottom flange"), Delta_F_flange, F_SR, "service")
    check(_("Fatigue at its weld"), Delta_F_weld, F_SR, "service")

    heading(_("The web under a wheel"))
    P_I = f_impact * P_wheel  # With impact
    P_u = factored_live(P_I)  # Factored load of a wheel
    R_d_yield = concentrated.end_yielding(t_f1, N_b, t_w, F_y)
    check(_("Local yielding of the web"), P_u, R_d_yield)
    N_over_d = N_b / d  # Length of bearing over depth
    R_n_crip = concentrated.end_crippling(N_over_d, t_w, t_f1, F_y)
    R_d_crip = concentrated.crippling_strength(R_n_crip)
    check(_("Crippling of the web"), P_u, R_d_crip)
    rho_sway = concentrated.sidesway_parameter(lambda_w, L, b_f2)
    if concentrated.can_sway(rho_sway):
        R_d_sway = concentrated.sidesway_buckling(rho_sway, h_w, t_w, t_f2, M_ux, M_yield)
        check(_("Sidesway buckling of the web"), P_u, R_d_sway)
    crane_girder_under_2018()


def draw(sheet: Sheet) -> Drawing:
    P, s, L, x, d, rail = (sheet[name] for name in ("P_wheel", "s_wheel", "L", "x_wheel", "d", "h_rail"))
    drawing = Drawing(sheet.system)
    span = drawing.sketch((0, 0, 0.66, 1))
    runway.wheels_and_moments(span, P, s, L, x, d, moving_loads.diagram(P, s, L, x), moving_loads.envelope(P, s, L))
    span.caption(_("Service moment at the worst position;\ndashed, its envelope"), MUTED)

    view = drawing.sketch((0.66, 0, 0.34, 1))
    i_section(view, d, sheet["b_f1"], sheet["t_f1"], sheet["t_w"], bottom=(sheet["b_f2"], sheet["t_f2"]))
    view.rect(-rail / 3, d / 2, 2 * rail / 3, rail, DARK_STEEL)
    view.force((0, d / 2 + rail), (0, -22), "P", pushing=True)
    view.force((-rail / 3, d / 2 + rail), (20, 0), pushing=True, width=1.2)
    centres(view, (0, d / 2 - sheet["y_G"]), (0, d / 2 - sheet["y_cc"]))
    left = -max(sheet["b_f1"], sheet["b_f2"]) / 2
    view.dim((left, -d / 2), (left, d / 2), 8, d)
    view.caption(_("C: centroid\nS: shear centre"), INK)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    """The wheels stand anywhere: their worst place is for the student to find."""
    drawing, side, end = sketches.page(sheet, 175)
    L, s, d, h_w, rail = (sheet[name] for name in ("L", "s_wheel", "d", "h_w", "h_rail"))
    wheel, b_f1, t_f1 = L / 22, sheet["b_f1"], sheet["t_f1"]
    beam.elevation(side, [0 * L, L], L / 20)
    for x in (L / 12, L / 12 + s):
        side.circle((x, wheel / 2), wheel)
        side.force((x, wheel), (0, -30), side.named(sheet["P_wheel"], "P"), pushing=True)
    side.dim((L / 12, wheel), (L / 12 + s, wheel), 12, s)
    side.load_label((L, 0), side.named(sheet["q_D"]), (-1, 4))
    i_section(end, d, b_f1, t_f1, sheet["t_w"], bottom=(sheet["b_f2"], sheet["t_f2"]))
    end.rect(-rail / 3, d / 2, 2 * rail / 3, rail, DARK_STEEL)
    end.dim((-b_f1 / 2, d / 2), (b_f1 / 2, d / 2), 18, b_f1)
    end.dim((-b_f1 / 2, d / 2 - t_f1 - h_w), (-b_f1 / 2, d / 2 - t_f1), 9, h_w)
    return given_part(drawing, sheet)
