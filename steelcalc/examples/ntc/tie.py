"""ntc-bc-tie: an equal angle bolted by one leg."""

from steelcalc.calc import Sheet, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, areas, bolts, joints, rupture, tension
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, FAILURE, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress


@calculation
def solve(
    T_u: Force, A_t: Area, b: Length, t: Length, x_bar: Length, F_y: Stress, F_u: Stress, n: int, d_b: Length,
    grade: str, s: Length, l_e: Length, l_t: Length,
) -> None:  # fmt: skip
    tabulated("A_t x_bar", "b t")
    unchecked(_("The gusset"))
    unchecked(_("Slenderness of the tie"))
    unchecked(_("Slip"))

    heading(_("Yielding and fracture"))
    d_h = bolts.standard_hole(d_b)
    d_n = areas.deducted_width(d_h)
    require(l_t + d_h / 2 + t < b, _("The holes run into the other leg of the angle."))
    require(min(l_e, l_t) > d_n / 2, _("A hole {d_h} wide breaks through the edge."), d_h=d_n)
    require(s > d_n, _("A hole runs into the next one, or through the end of the plate."))
    A_n = areas.net_area(A_t, 1, d_n, t)
    L_j = (n - 1) * s  # Length of the joint
    U = areas.shear_lag(x_bar, L_j)
    A_e = areas.effective_area(U, A_n)
    R_t_yield = tension.gross_yielding(A_t, F_y)
    R_t_fracture = tension.net_fracture(A_e, F_u)

    heading(_("Block shear"))
    A_tc = (l_e + L_j) * t  # Gross shear area
    A_nc = A_tc - (n - 0.5) * d_n * t  # Net shear area
    A_tt = l_t * t  # Gross tension area
    A_nt = A_tt - 0.5 * d_n * t  # Net tension area
    R_bs = rupture.block_shear(A_tc, A_nc, A_tt, A_nt, F_y, F_u)

    heading(_("Bolt shear and bearing"))
    A_b = bolts.bolt_area(d_b)
    F_n = bolts.shear_stress(grade, True, L_j)
    R_1 = bolts.bolt_strength(A_b, F_n)
    R_v = n * R_1  # All the bolts
    R_brg = bolts.line_bearing(n, d_b, d_h, s, l_e, t, F_u)

    heading(_("Checks"))
    check(_("Gross yielding"), T_u, R_t_yield)
    check(_("Net fracture"), T_u, R_t_fracture)
    check(_("Block shear"), T_u, R_bs)
    check(_("Bolt shear"), T_u, R_v, cite=(NTC_BC, "5.3.9 (5.3)"))
    check(_("Bearing at the holes"), T_u, R_brg)
    R_joint = min(R_t_fracture, R_bs, R_v, R_brg)  # Design strength of the joint
    joints.check_least_strength(R_joint)

    heading(_("Layout of the bolts"))
    bolts.check_layout(d_b, t, s, l_e, l_t)


def draw(sheet: Sheet) -> Drawing:
    b, t, s, e, y, d_h = (sheet[name] for name in ("b", "t", "s", "l_e", "l_t", "d_h"))
    xs = [e + place * s for place in range(sheet["n"])]
    weakest = max((each for each in sheet.checks if each.kind == "strength"), key=lambda each: each.ratio or 0)
    mode, edge, end = weakest.capacity.tag.name, xs[-1] + e, xs[-1] + e + b
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.polygon([(-b / 3, -b / 2), (edge, -b / 5), (edge, 1.2 * b), (-b / 3, 1.5 * b)], PLATE)
    view.rect(0, 0, end, b)
    view.rect(0, b - t, end, t, DARK_STEEL)
    if mode == "R_t_yield":
        view.failing([(edge, 0), (end, 0), (end, b), (edge, b)], mode)
    block = [(0, y), (xs[-1], y), (xs[-1], 0)]
    if mode == "R_bs":
        view.failing([*block, (0, 0)], mode)
    view.failure(block, mode == "R_bs", "R_bs")
    view.failure([(xs[-1], 0), (xs[-1], b)], mode == "R_t_fracture", "R_t_fracture")
    for x in xs:
        if mode == "R_brg":
            view.failing([(x - d_h, y - d_h / 2), (x, y - d_h / 2), (x, y + d_h / 2), (x - d_h, y + d_h / 2)], mode)
        view.circle((x, y), d_h, FAILURE if mode == "R_v" else WHITE)
    view.dim((0, 1.5 * b), (e, 1.5 * b), 8, e)
    view.dim((xs[-2], -b / 2), (xs[-1], -b / 2), -8, s)
    view.dim((-b / 3, 0), (-b / 3, y), 10, y)
    view.force((end, b - sheet["x_bar"]), (30, 0), view.named(sheet["T_u"]))
    with view.problem_only():
        view.dim((end, 0), (end, b), -78, b)
        view.label((end, b), view.named(t), (-1, 5), size=9)
        view.label((xs[0], y + d_h / 2), view.named(sheet["d_b"]), (1, 4), size=9)
    view.caption(weakest.label)
    return drawing
