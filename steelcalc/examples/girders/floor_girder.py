"""cirsoc-14c: a slender-web floor girder in bending and in shear, with no tension field."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, quiet, remark, require, unchecked
from steelcalc.codes.cirsoc_301_el import flexure, plate_girders, shear, stiffeners, web_panels
from steelcalc.codes.cirsoc_301_el.flexure_local import compact_flange_limit
from steelcalc.codes.cirsoc_301_el.loads import factored, factored_dead, factored_live
from steelcalc.examples.flexure import sketches
from steelcalc.examples.girders.stages import beam_properties, welded_section
from steelcalc.examples.under_2018.beams import floor_girder_under_2018
from steelcalc.figures import Drawing, beam, girder, given_part
from steelcalc.figures.palette import MUTED
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, LineLoad, Stress, si


@calculation
def stiffen_ends(
    V_u: Force, phi_v: float, x_2: Length, n_panels: int, h_w: Length, t_w: Length, lambda_w: float, A_w: Area,
    F_y: Stress, t_st: Length, h_st: Length,
) -> None:  # fmt: skip
    heading(_("Stiffeners near the supports"))
    V_n_req = V_u / phi_v  # Nominal shear needed
    C_v_req = web_panels.ratio_required(V_n_req, A_w, F_y)
    a_lim = web_panels.widest_panel(h_w, lambda_w)
    if C_v_req <= 1:
        k_v_req = web_panels.coefficient_required(V_n_req, C_v_req, lambda_w, A_w, F_y)
        a_max = web_panels.spacing_for(k_v_req, h_w, a_lim)
    else:
        remark(_("The web would yield in shear at any spacing of the stiffeners: it must be thicker."))
    a = x_2 / n_panels  # Spacing adopted
    require(t_st < a, _("The stiffeners run into each other."))
    k_v = web_panels.buckling_coefficient(a, h_w, a_lim)
    V_n_1 = shear.stiffened_web_shear(lambda_w, A_w, F_y, k_v)
    V_d_1 = shear.shear_strength(V_n_1, phi_v)
    check(_("Shear in the end panel"), V_u, V_d_1)
    j, I_st_req = stiffeners.inertia_required(a, h_w, t_w)
    h_st_req = stiffeners.single_plate_width(I_st_req, t_st)
    check(_("Rigidity of the stiffeners"), h_st_req, h_st, "detailing")
    lambda_st = stiffeners.plate_slenderness(h_st, t_st)
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    check(_("Slenderness of the intermediate stiffeners"), lambda_st, lambda_r_st, "detailing")


@calculation
def solve(
    g_1: LineLoad, g_2: LineLoad, q_L: LineLoad, P_D1: Force, P_L1: Force, P_L2: Force, L: Length, x_1: Length,
    x_2: Length, L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress, phi_b: float, phi_v: float,
    lambda_w_trial: float, h_w: Length, t_w: Length, b_f: Length, t_f: Length, n_panels: int, t_st: Length,
    h_st: Length, reduce_at: str,
) -> None:  # fmt: skip
    assume(_("The loads act at the level of the centroid."))
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Welds between the plates"))
    unchecked(_("Strength and stiffness of the braces"))

    require(x_2 < x_1 <= L / 2, _("The loads must lie in order: x_2 before x_1, and x_1 no further than midspan."))
    require(L_b <= L, _("The unbraced length cannot exceed the span."))
    heading(_("Loads"))
    q_D = g_1 + g_2  # Dead load on the outer lengths
    q_u1 = factored(q_D, q_L)
    q_u2 = factored_dead(g_1)  # Factored load on the central length
    P_u1 = factored(P_D1, P_L1)
    P_u2 = factored_live(P_L2)  # Factored load near the support

    heading(_("Shear and moment"))
    V_u = q_u1 * x_1 + q_u2 * (L / 2 - x_1) + P_u1 + P_u2  # Shear at the support
    V_u_inner = V_u - q_u1 * x_2 - P_u2  # Shear just past the first load
    M_u = (q_u1 - q_u2) * x_1**2 / 2 + q_u2 * L**2 / 8 + P_u1 * x_1 + P_u2 * x_2  # Moment at midspan

    d, A, I_x, S_x, lambda_f, lambda_w, lambda_r_w = welded_section(h_w, t_w, b_f, t_f, F_y)
    h_opt = (3 * M_u * lambda_w_trial / (2 * F_y)) ** (1 / 3)  # Economical depth of the web, as a guide
    lambda_p_f = compact_flange_limit(F_y)
    t_f_req = b_f / (2 * lambda_p_f)  # Thickness of a compact flange, as a guide
    a_long = max(L - 2 * x_2, x_2 / n_panels)  # Longest panel
    lambda_max = plate_girders.greatest_web_slenderness(a_long, h_w, F_y)
    check(_("Slenderness of the web"), lambda_w, lambda_max, "detailing")

    heading(_("Bending"))
    if plate_girders.is_slender(lambda_w, lambda_r_w):
        a_r = plate_girders.web_to_flange(h_w, t_w, b_f, t_f)
        F_cr = plate_girders.critical_flange_stress(L_b, C_b, lambda_f, lambda_w, b_f, t_f, h_w, t_w, F_y, E)
        R_PG = plate_girders.web_reduction(a_r, lambda_w, F_y if reduce_at == "yield stress" else F_cr)
        M_n = plate_girders.girder_moment(R_PG, S_x, F_cr)
        with quiet():
            _best = phi_b * plate_girders.web_reduction(a_r, lambda_w, F_cr) * S_x * F_cr
        if phi_b * M_n < M_u <= _best:
            remark(
                _(
                    "Bending falls short only because R_PG is taken at the yield stress, which is conservative; at the "
                    "critical stress it passes. With its own values the book accepts a shortfall of 0.2 %."
                )
            )
    else:
        Z_x, I_y, r_y, J, C_w = beam_properties(d, h_w, t_w, b_f, t_f, A)
        M_n = flexure.i_shape_moment(L_b, C_b, F_y, F_r, E, G, b_f, t_f, h_w, t_w, A, S_x, Z_x, I_y, r_y, J, C_w, True)
    M_d = flexure.bending_strength(M_n, phi_b)
    check(_("Bending"), M_u, M_d)

    heading(_("Shear in the plain web"))
    A_w = shear.web_area(h_w, t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    V_d = shear.shear_strength(V_n, phi_v)
    if check(_("Shear at the support, with no stiffeners"), V_u, V_d, "strength" if V_u <= V_d else "comparison"):
        note(_("The web needs no intermediate stiffeners."))
    else:
        check(_("Shear in the plain web"), V_u_inner, V_d)
        stiffen_ends(V_u, phi_v, x_2, n_panels, h_w, t_w, lambda_w, A_w, F_y, t_st, h_st)
    floor_girder_under_2018()


def draw(sheet: Sheet) -> Drawing:
    half, x_1, x_2, h = sheet["L"] / 2, sheet["x_1"], sheet["x_2"], sheet["h_w"]
    V_u, inner, q = sheet["V_u"], sheet["V_u_inner"], sheet["q_u1"]
    edges = [sheet["a"] * place for place in range(sheet["n_panels"] + 1)] if "a" in sheet else [0 * h]
    panels = [girder.Panel(a, b, V_u - q * a, sheet["V_d_1"]) for a, b in zip(edges, edges[1:], strict=False)]
    panels.append(girder.Panel(edges[-1], half, inner if panels else V_u, sheet["V_d"]))
    before = inner - q * (x_1 - x_2)
    shears = [(0, V_u), (x_2, V_u - q * x_2), (x_2, inner), (x_1, before), (x_1, before - sheet["P_u1"]), (half, 0)]

    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    girder.elevation(view, panels, h, edges[1:])
    view.force((x_2, 0), (0, -24), view.named(sheet["P_u2"]), pushing=True)
    view.force((x_1, 0), (0, -40), view.named(sheet["P_u1"]), pushing=True)
    beam.braces(view, [half - sheet["L_b"] / 2])
    if "a" in sheet:
        view.dim((edges[-2], -h), (edges[-1], -h), -8, sheet["a"])
    view.label((half, 0), f"M_u / M_d = {sheet.text(sheet['M_u'] / sheet['M_d'])}", (-4, 6))
    girder.shear_diagram(view, panels, shears, -si(h) - 0.13 * si(half), 0.2 * si(half))
    view.caption(_("Half the span: V_u / V_d in each panel;  × lateral brace"), MUTED)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    """It has no stiffeners: their spacing is asked for."""
    drawing, side, end = sketches.page(sheet, 180)
    L, x_1, x_2, L_b, h = (sheet[name] for name in ("L", "x_1", "x_2", "L_b", "h_w"))
    beam.elevation(side, [0 * L, L], h)
    for start, stop, height, text, count in (
        (0 * L, x_1, L / 25, "", 6), (x_1, L - x_1, L / 50, "g_1", 12), (L - x_1, L, L / 25, "", 6),
    ):  # fmt: skip
        beam.uniform_load(side, start, stop, height, text, count)
    for x, length, text in ((x_2, 26, "P_L2"), (x_1, 40, "P_D1 + P_L1")):
        for at in (x, L - x):
            side.force((at, 0), (0, -length), text, pushing=True)
    beam.braces(side, [0 * L, (L - L_b) / 2, (L + L_b) / 2, L])
    side.dim((0, -h), (x_2, -h), -18, "x_2")
    side.dim(((L - L_b) / 2, -h), ((L + L_b) / 2, -h), -18, L_b)
    side.dim((L - x_1, -h), (L, -h), -18, x_1)
    side.dim((0, -h), (L, -h), -38, L)
    with side.given():
        side.caption(_("Each outer length x_1 carries g_1 + g_2 + q_L"), MUTED)
    sketches.welded_section(end, sheet)
    return given_part(drawing, sheet)
