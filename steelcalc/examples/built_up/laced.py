"""cirsoc-11: two channels joined by zigzag lacing."""

from steelcalc.calc import Sheet, atan, calculation, check, heading, in_scope, note, remark, require, sqrt, unchecked
from steelcalc.codes.cirsoc_301_el import built_up, slender
from steelcalc.examples.built_up.common import check_slenderness, governed_by, stands, strut
from steelcalc.examples.premises import tabulated
from steelcalc.examples.under_2018.columns import laced_under_2018
from steelcalc.figures import Drawing, section, spread
from steelcalc.figures import built_up as elevation
from steelcalc.figures.palette import INK, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Inertia, Length, Moment, Stress, deg


@calculation
def channel_factor(d_ch: Length, b_f: Length, t_f: Length, t_w: Length, F_y: Stress, E: Stress) -> float:
    heading(_("Local buckling of a channel"))
    require(d_ch > 4 * t_f, _("Flanges this thick leave the channel no web."))
    lambda_f = slender.width_ratio(b_f, t_f)
    lambda_w = (d_ch - 4 * t_f) / t_w  # Ratio of the web, between its fillets
    lambda_r = slender.web_limit(F_y)
    in_scope(lambda_w <= lambda_r, _("a slender web needs the effective width of A-B.5.3, which is not applied here."))
    Q = slender.flange_factor(lambda_f, F_y, E)
    return Q


@calculation
def solve(
    P_u_a: Force, P_u_b: Force, M_u_b: Moment, V_u_b: Force, L: Length, k_x: float, k_y: float, F_y: Stress, E: Stress,
    phi_c: float, B: Length, a: Length, A_g1: Area, r_x: Length, e_x: Length, I_1: Inertia, r_1: Length, d_ch: Length,
    b_f: Length, t_f: Length, t_w: Length, n_0: int, A_d: Area, r_d: Length, k_d: float, t_p: Length,
) -> None:  # fmt: skip
    tabulated("A_g1 r_x e_x I_1 r_1", "d_ch b_f t_f t_w")
    unchecked(_("Buckling of the more loaded channel about x, in case (b)"))
    unchecked(_("Torsional buckling of one channel"))
    unchecked(_("Local buckling and eccentricity of the diagonals"))
    unchecked(_("Connections of the lacing and end battens"))

    require(B > 2 * max(b_f, e_x), _("The chords run into each other in a column {B} wide."), B=B)
    require(a <= L, _("One panel would be longer than the column."))
    heading(_("Slenderness about the open axis"))
    A_g = 2 * A_g1  # Gross area
    h = B - 2 * e_x  # Distance between the chords
    I_y = built_up.open_axis_inertia(2, I_1, A_g1, h)
    r_y = radius_of_gyration(I_y, A_g)
    lambda_0 = slenderness_ratio(k_y, L, r_y)  # Slenderness as a solid member
    d = sqrt(h**2 + (a / 2) ** 2)  # Length of a diagonal
    lambda_1 = built_up.lacing_slenderness(A_g, d, n_0, A_d, a, h)
    lambda_m = built_up.laced_slenderness(lambda_0, lambda_1)

    Q = channel_factor(d_ch, b_f, t_f, t_w, F_y, E)

    heading(_("Buckling about the axis through both chords"))
    lambda_x = slenderness_ratio(k_x, L, r_x)
    lambda_c_x, F_cr_x, R_d_x = strut(lambda_x, A_g, Q, F_y, E, phi_c)
    check(_("Buckling about x"), max(P_u_a, P_u_b), R_d_x)

    heading(_("Strength of a chord and of a diagonal"))
    lambda_a = a / r_1  # Slenderness of a chord between nodes
    lambda_c1, F_cr1, P_d1 = strut(lambda_a, A_g1, Q, F_y, E, phi_c)
    lambda_d = slenderness_ratio(k_d, d, r_d)  # Slenderness of a diagonal
    lambda_c_d, F_cr_d, R_d_d = strut(lambda_d, A_d, 1, F_y, E, phi_c)
    if lambda_c_d <= 0.8:
        remark(_("The diagonals are stocky: the book supports k_d = 1 only for λ_c above 0.8."))
    check_slenderness(lambda_x, lambda_m, lambda_a, lambda_d)

    heading(_("Lacing and end battens"))
    alpha = atan(2 * h / a)  # Angle between a diagonal and the axis
    if alpha < 60 * deg:
        note(_("Below 60° the simpler rules of E.4 do not apply, and the appendix must be used."))
    I_p_req = built_up.batten_inertia_required(I_1, h, n_0, a)
    h_p_req = built_up.batten_depth_required(I_p_req, t_p)

    heading(_("The bowed column"))
    e_0 = built_up.initial_bow(k_y, L)
    P_cm = built_up.buckling_load(E, A_g, lambda_m)
    if not stands(max(P_u_a, P_u_b), P_cm):
        return

    heading(_("(a) Axial load"))
    M_s_a = built_up.bow_moment(P_u_a, e_0, P_cm)
    P_u1_a = built_up.chord_force(P_u_a, 2, M_s_a, 1, h)
    check(_("Chord, case (a)"), P_u1_a, P_d1)
    beta_a = built_up.shear_coefficient(P_u_a, P_cm)
    V_eu_a = built_up.bow_shear(beta_a, P_u_a)
    D_u_a = built_up.diagonal_force(V_eu_a, d, n_0, h)
    check(_("Diagonal, case (a)"), D_u_a, R_d_d)

    heading(_("(b) Axial load with bending"))
    M_s_b = built_up.amplified_moment(P_u_b, e_0, M_u_b, P_cm)
    P_u1_b = built_up.chord_force(P_u_b, 2, M_s_b, 1, h)
    check(_("Chord, case (b)"), P_u1_b, P_d1)
    beta_b = built_up.shear_coefficient(P_u_b, P_cm)
    V_eu_b = built_up.total_shear(beta_b, P_u_b, V_u_b)
    D_u_b = built_up.diagonal_force(V_eu_b, d, n_0, h)
    check(_("Diagonal, case (b)"), D_u_b, R_d_d)
    laced_under_2018()


def draw(sheet: Sheet) -> Drawing:
    L, B, h, a, b_f, d_ch, P_cm = (sheet[name] for name in ("L", "B", "h", "a", "b_f", "d_ch", "P_cm"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.64, 1, 0.36))
    elevation.chords(view, L, B, b_f, governed_by(sheet, "P_u1_a", "P_u1_b"))
    start, end = elevation.lacing(view, L, h, a, governed_by(sheet, "D_u_a", "D_u_b"))
    view.dim((0, B / 2), (L, B / 2), 8, L)
    with view.problem_only():
        view.force((L, 0), (-24, 0), view.named(sheet["P_u_a"]), pushing=True)
    view.dim((start, -B / 2), (end, -B / 2), -8, a)
    view.caption(sheet.governing.label if sheet.governing else "")

    view = drawing.sketch((0, 0, 0.38, 0.64))
    for side in (-1, 1):
        section.channel(view, d_ch, b_f, sheet["t_f"], sheet["t_w"], (side * (B - b_f) / 2, 0), flip=side > 0)
        view.line([(-h / 2, side * d_ch * 0.52), (h / 2, side * d_ch * 0.52)], INK, 1, "--")
    section.axis(view, (0, 0), (0.6 * B, 0), "x")
    section.axis(view, (0, 0), (0, 0.8 * d_ch), "y")
    view.dim((-B / 2, -d_ch / 2), (B / 2, -d_ch / 2), -16, B)

    chart = drawing.chart(("P_u", P_cm), (_("Force in one chord"), P_cm), (0.38, 0, 0.62, 0.64))
    reach = max(2.2 * sheet["P_d1"], 1.1 * sheet["P_u_a"], 1.1 * sheet["P_u_b"])
    loads = spread(0 * P_cm, min(reach, 0.98 * P_cm), 30)
    for place, (case, M_u) in enumerate((("a", 0 * sheet["M_u_b"]), ("b", sheet["M_u_b"]))):
        moments = [built_up.amplified_moment(P, sheet["e_0"], M_u, P_cm) for P in loads]
        chart.curve(
            loads, [built_up.chord_force(P, 2, M, 1, h) for P, M in zip(loads, moments, strict=True)], f"({case})"
        )
        if f"P_u1_{case}" in sheet:
            chart.mark(sheet[f"P_u_{case}"], sheet[f"P_u1_{case}"], color=SERIES[place], marker="os"[place])
    chart.level(sheet["P_d1"], "P_d1")
    peak = max(sheet.results.get(name, 0 * P_cm) for name in ("P_d1", "P_u1_a", "P_u1_b"))
    chart.limits(x=(0, reach), y=(0, 1.3 * peak))
    chart.legend = "lower right"
    return drawing
