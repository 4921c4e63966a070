"""cirsoc-05: a bolted splice that carries a beam's moment and shear."""

from typing import cast

from steelcalc.calc import Sheet, atan, calculation, check, cos, heading, remark, require, sqrt, unchecked
from steelcalc.calc.steps import Check
from steelcalc.codes.cirsoc_301_el import CIRSOC, bolts, flexure_lateral, loads, splices, tension
from steelcalc.codes.cirsoc_301_el.flexure import bending_strength
from steelcalc.codes.cirsoc_301_el.interaction import design_shear_stress
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.bolted_tie import tear_block
from steelcalc.figures import Drawing, Sketch, joints, spread
from steelcalc.figures.palette import BANDS, DARK_STEEL, INK, LOAD, MUTED, PLATE, STEEL, WHITE
from steelcalc.i18n import _
from steelcalc.mechanics import beams, fasteners
from steelcalc.sections.properties import symmetric_modulus
from steelcalc.units import Force, Inertia, Length, LineLoad, Moment, Stress, mm


@calculation
def web_bolts(M_wg: Moment, V_Eu: Force, x_b: Length, y_b: Length) -> Force:
    P_V = fasteners.direct_share(V_Eu, 4)
    e_max = sqrt(x_b**2 + y_b**2)  # Distance of each bolt from the centroid
    J_b = 4 * e_max**2  # Squared distances of the four bolts
    P_M = fasteners.moment_share(M_wg, e_max, J_b)
    alpha = atan(y_b / x_b)  # Angle between the two forces
    P_R = sqrt(P_V**2 + P_M**2 + 2 * P_V * P_M * cos(alpha))  # Greatest resultant
    return P_R


@calculation
def web_plates(M_wg: Moment, h_cw: Length, t_cw: Length, d_cal: Length, y_b: Length, l_ew: Length, F_y: Stress) -> None:
    """Bending of the two plates, each a bar with two holes that may buckle sideways across the joint."""
    A_cw = (h_cw - 2 * d_cal) * t_cw  # Net area of one plate
    I_cw = t_cw * h_cw**3 / 12 - 2 * d_cal * t_cw * y_b**2  # Net moment of inertia
    S_cw = symmetric_modulus(I_cw, h_cw)  # Net modulus
    Z_cw = t_cw * h_cw**2 / 4 - 2 * d_cal * t_cw * y_b  # Net plastic modulus
    J = h_cw * t_cw**3 / 3  # Torsion constant
    r_y = t_cw / sqrt(12)  # Radius of gyration
    M_p = F_y * Z_cw  # Plastic moment
    M_r = F_y * S_cw  # Moment at first yield
    L_b = 2 * l_ew  # Unbraced length, between the bolts on either side
    L_p = flexure_lateral.box_plastic_length(r_y, J, A_cw, M_p)
    L_r = flexure_lateral.box_inelastic_length(r_y, J, A_cw, M_r)
    if L_b <= L_r:
        M_n = M_r  # Nominal moment, which the book holds to first yield
    else:
        M_n = flexure_lateral.box_elastic_moment(L_b, r_y, J, A_cw, 1)
    M_d = bending_strength(M_n)
    M_d_cw = 2 * M_d  # Both plates
    check(_("Web plates: bending"), M_wg, M_d_cw, cite=(CIRSOC, "F.1"))


@calculation
def solve(
    q_D: LineLoad, q_L: LineLoad, L: Length, x_s: Length, F_y: Stress, F_u: Stress, d: Length, b_f: Length,
    t_f: Length, t_w: Length, h_flat: Length, I_x: Inertia, d_b: Length, c_hole: Length, F_v: Stress, b_cf: Length,
    t_cf: Length, n_row: int, s: Length, l_e: Length, l_t: Length, h_cw: Length, t_cw: Length, x_b: Length,
    y_b: Length, l_ew: Length,
) -> None:  # fmt: skip
    tabulated("I_x h_flat", "d b_f t_f t_w")
    unchecked(_("The beam itself, and its flanges at the holes"))
    unchecked(_("Buckling of the compressed flange plate"))
    unchecked(_("Shear rupture and block shear of the web and its plates"))
    unchecked(_("Slip"))

    heading(_("Shear and moment"))
    require(x_s < L, _("The splice must lie within the span of {L}."), L=L)
    q_u = loads.gravity_load(q_D, q_L)
    M_u = beams.simple_moment(q_u, L)
    V_u = beams.simple_shear(q_u, L)

    heading(_("Forces at the splice"))
    M_s = beams.simple_moment_at(q_u, L, x_s)
    V_s = abs(q_u * (L / 2 - x_s))  # Shear at the splice
    M_Eu, V_Eu = splices.design_forces(M_s, V_s, M_u, V_u)

    heading(_("Shares of the flanges and the web"))
    require(h_flat <= d - 2 * t_f, _("The flat part of the web cannot be deeper than the web."))
    I_f = 2 * (b_f * t_f * ((d - t_f) / 2) ** 2 + b_f * t_f**3 / 12)  # Moment of inertia of the flanges
    require(I_x > I_f, _("I_x must exceed that of the flanges alone, {I}."), I=I_f)
    I_w = I_x - I_f  # Moment of inertia left to the web
    M_f = M_Eu * I_f / I_x  # Moment on the flanges
    M_w = M_Eu * I_w / I_x  # Moment on the web
    N_f = M_f / d  # Force on each flange plate

    heading(_("Flange plates"))
    d_h = bolts.hole_diameter(d_b, c_hole)
    d_cal = tension.deducted_width(d_h)
    g = b_cf - 2 * l_t  # Gauge of the flange bolts
    require(t_w + d_cal < g < b_f - d_h, _("A gauge of {g} puts the holes into the web or off the flange."), g=g)
    A_g_req = tension.gross_area_required(N_f, F_y)
    A_e_req = tension.effective_area_required(N_f, F_u)
    b_cf_req = A_g_req / t_cf  # Width needed
    A_g = b_cf * t_cf  # Gross area
    A_holed = tension.net_area(A_g, 2, d_cal, t_cf)
    A_n = tension.plate_net_area(A_holed, A_g)
    check(_("Flange plate: yielding"), A_g_req, A_g)
    check(_("Flange plate: fracture"), A_e_req, A_n)

    heading(_("Block shear"))
    L_c = (n_row - 1) * s  # Length of the joint
    R_d_bs = tear_block(2, n_row, L_c, l_e, l_t, d_cal, t_cf, F_y, F_u)
    check(_("Flange plate: block shear"), N_f, R_d_bs)

    heading(_("Flange bolts"))
    A_b = bolts.bolt_area(d_b)
    R_d_bolt = bolts.bolt_shear(F_v, A_b)
    n_req = N_f / R_d_bolt  # Bolts needed
    n_b = 2 * n_row  # Bolts on each side of the splice
    R_d_bolts = bolts.joint_shear(n_b, R_d_bolt, L_c)
    check(_("Flange bolts: shear"), N_f, R_d_bolts, cite=(CIRSOC, "J.3.6"))
    if R_d_bolts < N_f <= 1.01 * R_d_bolts:
        remark(_("The flange bolts are less than 1 % short. The book accepts such a shortfall; this check does not."))
    t = min(t_cf, t_f)  # Thinner of the parts joined
    R_d_brg_f = bolts.bearing_by_hole(2, n_row, d_b, d_h, s, l_e, t, F_u)
    check(_("Flange bolts: bearing"), N_f, R_d_brg_f)

    heading(_("Web bolts"))
    require(
        d_cal < min(2 * x_b, 2 * y_b, 2 * l_ew, h_cw - 2 * y_b),
        _("Holes {d_h} wide run into each other, or through the edge."),
        d_h=d_cal,
    )
    M_wg = M_w + V_Eu * (l_ew + x_b)  # Moment about the centroid
    P_R = web_bolts(M_wg, V_Eu, x_b, y_b)
    R_d_bolt_w = 2 * R_d_bolt  # A bolt in double shear
    check(_("Web bolts: shear"), P_R, R_d_bolt_w, cite=(CIRSOC, "J.3.6"))
    t_b = min(t_w, 2 * t_cw)  # Thinner of the web and its two plates
    l_c_w = l_ew - d_h / 2  # Clear distance in front of an end hole
    R_n_w = bolts.tear_out(l_c_w, t_b, F_u)
    R_n_cap_w = bolts.bearing_limit(d_b, t_b, F_u)
    R_d_brg_w = bolts.hole_bearing(R_n_w, R_n_cap_w)
    check(_("Web bolts: bearing"), P_R, R_d_brg_w)

    heading(_("Web plates: depth and shear"))
    I_cf = 2 * b_cf * t_cf * ((d + t_cf) / 2) ** 2  # Moment of inertia of the flange plates
    I_cw_req = splices.web_plate_inertia(I_cf, I_w, I_f)
    h_cw_req = (12 * I_cw_req / (2 * t_cw)) ** (1 / 3)  # Depth needed
    check(_("Web plates: least depth"), h_cw_req, h_cw, "detailing", (CIRSOC, "J.7"))
    check(_("Web plates: fit between the fillets"), h_cw, h_flat, "detailing")
    f_uv = 1.5 * (V_Eu / 2) / (h_cw * t_cw)  # Peak shear stress in a plate
    F_dv = design_shear_stress(F_y)
    check(_("Web plates: shear"), f_uv, F_dv)

    heading(_("Web plates: bending"))
    web_plates(M_wg, h_cw, t_cw, d_cal, y_b, l_ew, F_y)

    heading(_("Layout of the bolts"))
    bolts.check_spacing(d_b, t, s, l_e, g, l_t)
    l_t_f = (b_f - g) / 2  # Distance from a line of bolts to the edge of the flange
    l_t_min = bolts.least_rolled_edge(d_b)
    check(_("Least edge distance in the flange"), l_t_min, l_t_f, "detailing")
    s_w = 2 * min(x_b, y_b)  # Least spacing in the web
    l_w = min(l_ew, h_cw / 2 - y_b)  # Least edge distance in the web
    s_min_w = bolts.least_pitch(d_b)
    l_min_w = bolts.least_end_distance(d_b)
    l_req_w = bolts.least_sheared_edge(d_b, l_min_w)
    check(_("Web bolts: least spacing"), s_min_w, s_w, "detailing")
    check(_("Web bolts: least edge distance"), l_req_w, l_w, "detailing")
    s_max_w = bolts.greatest_pitch(min(t_w, t_cw))
    check(_("Web bolts: greatest spacing along the beam"), 2 * x_b, s_max_w, "detailing")


def _elevation(view: Sketch, sheet: Sheet) -> None:
    d, t_f, t_cf, d_b, x_b, y_b, h_cw = (sheet[name] for name in ("d", "t_f", "t_cf", "d_b", "x_b", "y_b", "h_cw"))
    cover, centre = 2 * sheet["l_e"] + sheet["L_c"], sheet["l_ew"] + x_b
    end, gap = 1.12 * max(cover, 2 * centre), 3 * mm
    for x in (-end, gap):
        view.rect(x, -d / 2, end - gap, d, DARK_STEEL)
        view.rect(x, t_f - d / 2, end - gap, d - 2 * t_f, STEEL)
    view.rect(-2 * centre, -h_cw / 2, 4 * centre, h_cw, PLATE)
    view.line([(0, -h_cw / 2), (0, h_cw / 2)], MUTED, 0.6, "--")
    xs = [side * (sheet["l_e"] + place * sheet["s"]) for side in (-1, 1) for place in range(sheet["n_row"])]
    governing = cast(Check, sheet.governing)
    flange = governing.label in (_("Flange bolts: shear"), _("Flange bolts: bearing"))
    web = governing.label in (_("Web bolts: shear"), _("Web bolts: bearing"))
    for y in (-d / 2 - t_cf, d / 2):
        view.rect(-cover, y, 2 * cover, t_cf, PLATE)
    for side in (-1, 1):
        for x in xs:
            view.rect(x - d_b / 2, side * d / 2 - 1.5 * t_f, d_b, 3 * t_f, WHITE, critical=flange)
    for side in (-1, 1):
        at = side * (d / 2 + 2.5 * t_f)
        for x in xs:
            push = 0.4 * sheet["s"] * (-side if x > 0 else side)
            with view.solved():
                view.arrow((x - push, at), (x + push, at), LOAD, 1.0)
    view.label((0, d / 2 + 2.5 * t_f), view.named(sheet["N_f"]), (0, 6), LOAD)
    inner = 1 if 2 * sheet["x_s"] <= sheet["L"] else -1  # the bolts towards midspan take the greater moment
    group = fasteners.bolt_group([(inner * centre + x, y) for x, y in fasteners.grid(2, 2, 2 * x_b, 2 * y_b)])
    forces = fasteners.forces(group, fasteners.Load(P_y=-sheet["V_Eu"], M_0=inner * sheet["M_w"]))
    joints.bolt_forces(view, group.points, forces, 1.2 * d_b, 0.6 * y_b, governs=web)
    for x, y in group.points:
        view.circle((-x, y), 1.2 * d_b)
    view.dim((-end, -d / 2), (-end, d / 2), 8, d)
    with view.problem_only():
        view.dim((end, -h_cw / 2), (end, h_cw / 2), -8, h_cw)
        view.dim((-centre - x_b, 0), (-centre - x_b, y_b), -8, y_b)
        view.dim((-centre - x_b, -y_b), (-centre, -y_b), 10, x_b)
        view.dim((xs[-2], -d / 2 - t_f), (xs[-1], -d / 2 - t_f), -10, sheet["s"])
    view.label((0, 0), view.named(sheet["P_R"]), color=LOAD, backgroundcolor=PLATE)
    view.caption(_("Governs: {state}").format(state=governing.label))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    _elevation(drawing.sketch((0, 0, 0.68, 1)), sheet)
    L, x_s, M_u = sheet["L"], sheet["x_s"], sheet["M_u"]
    view = drawing.sketch((0.68, 0.2, 0.32, 0.6), _("Moment"))
    view.polygon(
        [(x, -0.45 * L * beams.simple_moment_at(sheet["q_u"], L, x) / M_u) for x in spread(0 * L, L, 21)], BANDS[3]
    )
    with view.solved():
        view.line([(0, -0.225 * L), (L, -0.225 * L)], MUTED, 0.8, "--")
        view.line([(x_s, 0), (x_s, -0.45 * L * sheet["M_Eu"] / M_u)], LOAD, 2.4)
    view.dim((0, 0), (x_s, 0), 8, x_s)
    view.label((L / 2, -0.45 * L), view.named(M_u), (0, -5), INK)
    view.caption(view.named(sheet["M_Eu"]), LOAD)
    return drawing
