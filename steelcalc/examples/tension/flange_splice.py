"""cirsoc-04: a slip-critical splice in the flanges of a wide-flange tie."""

from steelcalc.calc import Sheet, calculation, check, heading, require, suffix, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, bolts, tension
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.bolted_tie import check_tie, size_tie, tear_block, weakest
from steelcalc.examples.under_2018.ties import flange_splice_under_2018
from steelcalc.figures import Drawing
from steelcalc.figures.palette import FAILURE, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress


@calculation
def solve(
    T_u: Force, T_s: Force, L: Length, F_y: Stress, F_u: Stress, U_0: float, A_g: Area, r_min: Length, h: Length,
    b_f: Length, t_f: Length, n_row: int, d_b: Length, c_hole: Length, F_v: Stress, F_v_slip: Stress, s: Length,
    l_e: Length, l_t: Length, b_c: Length, t_c: Length,
) -> None:  # fmt: skip
    tabulated("A_g r_min", "h b_f t_f")
    unchecked(_("Block shear between the lines of bolts"))
    unchecked(_("Fatigue"))

    require(2 * t_f < h, _("The flanges, {t} thick, fill the whole depth."), t=t_f)
    require(2 * b_f * t_f < A_g, _("A_g = {A} is no more than the area of the flanges alone."), A=A_g)
    size_tie(T_u, L, F_y, F_u, U_0, r_min)

    heading(_("Shear lag"))
    A_1 = b_f * t_f  # Area of one flange
    A_2 = A_g / 2 - A_1  # Area of half the web
    x_bar = (A_1 * t_f / 2 + A_2 * (t_f + (h / 2 - t_f) / 2)) / (A_1 + A_2)  # Centroid of half the section
    L_c_min = tension.length_for_shear_lag(x_bar, U_0)
    L_c = (n_row - 1) * s  # Length of the joint
    U_calc = tension.eccentricity_factor(x_bar, L_c)
    U = tension.limited_shear_lag(U_calc)

    heading(_("Yielding and fracture"))
    d_h = bolts.hole_diameter(d_b, c_hole)
    d_cal = tension.deducted_width(d_h)
    require(2 * l_t + d_cal < b_f, _("l_t = {l} makes the two lines of holes meet."), l=l_t)
    require(b_f - 2 * l_t + d_cal < b_c, _("The cover plates, {b} wide, do not reach past the holes."), b=b_c)
    A_n = tension.net_area(A_g, 4, d_cal, t_f)
    A_e, R_d_y, R_d_u = check_tie(T_u, A_g, A_n, U, F_y, F_u)

    heading(_("Layout of the bolts"))
    t = min(t_f, t_c)  # Thinner of the parts joined
    g = b_f - 2 * l_t  # Gauge of the flange bolts
    bolts.check_spacing(d_b, t, s, l_e, g)
    l_t_min = bolts.check_rolled_edge(d_b, l_t)

    heading(_("Block shear"))
    T_f = T_u / 2  # Force in one flange
    R_d_bs = tear_block(2, n_row, L_c, l_e, l_t, d_cal, t_f, F_y, F_u)
    check(_("Block shear of a flange"), T_f, R_d_bs)

    heading(_("Cover plates"))
    A_g_cov = 2 * b_c * t_c  # Gross area of both plates
    A_holed = tension.net_area(A_g_cov, 4, d_cal, t_c)
    A_n_cov = tension.plate_net_area(A_holed, A_g_cov)
    R_d_cov_y = tension.plate_yielding(A_g_cov, F_y)
    R_d_cov_u = tension.plate_fracture(A_n_cov, F_u)
    check(_("Yielding of the plates"), T_u, R_d_cov_y)
    check(_("Fracture of the plates"), T_u, R_d_cov_u)
    l_t_cov = l_t + (b_c - b_f) / 2  # Distance from a line of bolts to the edge of a plate
    check(_("Least edge distance in the plates"), l_t_min, l_t_cov, "detailing")
    with suffix("cov"):
        R_d_bs = tear_block(2, n_row, L_c, l_e, l_t_cov, d_cal, t_c, F_y, F_u)
    check(_("Block shear of a plate"), T_f, R_d_bs)

    heading(_("Slip at service load"))
    n_b = 4 * n_row  # Bolts on each side of the splice
    A_b = bolts.bolt_area(d_b)
    R_slip_bolt = bolts.slip_resistance(F_v_slip, A_b)
    R_slip = n_b * R_slip_bolt  # All the bolts
    check(_("Slip"), T_s, R_slip, "service", (CIRSOC, "A-J.3.8b"))

    heading(_("Bolt shear and bearing"))
    R_d_bolt = bolts.bolt_shear(F_v, A_b)
    R_d_bolts = bolts.joint_shear(n_b, R_d_bolt, L_c)
    check(_("Bolt shear"), T_u, R_d_bolts, cite=(CIRSOC, "J.3.6"))
    R_d_brg = bolts.bearing_by_hole(4, n_row, d_b, d_h, s, l_e, t, F_u)
    check(_("Bearing at the holes"), T_u, R_d_brg)
    flange_splice_under_2018()


def draw(sheet: Sheet) -> Drawing:
    b, b_c, s, e, h, t_f, t_c = (sheet[name] for name in ("b_f", "b_c", "s", "l_e", "h", "t_f", "t_c"))
    xs, y = [e + place * s for place in range(sheet["n_row"])], b / 2 - sheet["l_t"]
    lap, end, level = xs[-1] + e, xs[-1] + e + 0.7 * b, -0.85 * max(b, b_c) - h - t_c
    mode, label = weakest(sheet)
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.rect(-end, -b / 2, 2 * end, b)
    view.rect(-lap, -b_c / 2, 2 * lap, b_c, PLATE)
    view.rect(-end, level, 2 * end, h)
    for face, outwards in ((level, -1), (level + h, 1)):
        view.rect(-lap, face, 2 * lap, outwards * t_c, PLATE)
        view.line([(-end, face - outwards * t_f), (end, face - outwards * t_f)], width=0.6)
        if mode == "R_slip":
            view.failure([(-lap, face), (lap, face)], True)
    view.line([(0, level), (0, level + h)])
    view.line([(0, -b / 2), (0, b / 2)], width=0.6, dash="--")
    if mode in ("R_d_y", "R_d_cov_y"):
        a, z, half = (lap, end, b / 2) if mode == "R_d_y" else (-e, e, b_c / 2)
        view.failing([(a, -half), (z, -half), (z, half), (a, half)], mode)
    view.failure([(xs[-1], -b / 2), (xs[-1], b / 2)], mode == "R_d_u", "R_d_u")
    view.failure([(e, -b_c / 2), (e, b_c / 2)], mode == "R_d_cov_u", "R_d_cov_u")
    for side in (-1, 1):
        view.failure([(0, side * y), (xs[-1], side * y), (xs[-1], side * b / 2)], mode == "R_d_bs", "R_d_bs")
        view.failure([(-lap, side * y), (-e, side * y), (-e, side * b_c / 2)], mode == "R_d_bs_cov", "R_d_bs_cov")
    for x in (*xs, *(-x for x in xs)):
        for side in (-1, 1):
            view.circle((x, side * y), sheet["d_h"], FAILURE if mode in ("R_d_bolts", "R_d_brg") else WHITE)
    for x in (*xs, *(-x for x in xs)):
        view.line([(x, level - t_c), (x, level + t_f)])
        view.line([(x, level + h + t_c), (x, level + h - t_f)])
    view.dim((xs[-2], b_c / 2), (xs[-1], b_c / 2), 10, s)
    view.dim((-lap, b_c / 2), (-xs[-1], b_c / 2), 10, e)
    view.dim((-end, -b / 2), (-end, b / 2), 10, b)
    view.label((0, level - t_c), view.named(t_c), (0, -5))
    view.force((end, level + h / 2), (26, 0), view.named(sheet["T_u"]))
    view.caption(label)
    return drawing
