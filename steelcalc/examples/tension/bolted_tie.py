"""cirsoc-01: a single angle bolted to a gusset."""

from steelcalc.calc import Sheet, calculation, check, heading, keep, require, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, bolts, tension
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import angle_on_gusset, whitmore_section
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.examples.under_2018.ties import bolted_tie_under_2018
from steelcalc.figures import Drawing
from steelcalc.figures.palette import FAILURE, WHITE
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress


@calculation
def size_tie(T_u: Force, L: Length, F_y: Stress, F_u: Stress, U_0: float, r_min: Length) -> None:
    heading(_("What the section needs"))
    A_g_req = tension.gross_area_required(T_u, F_y)
    A_e_req = tension.effective_area_required(T_u, F_u)
    A_n_req = tension.area_for_shear_lag(A_e_req, U_0)
    r_req = tension.radius_required(L)
    check(_("Slenderness"), r_req, r_min, "detailing")


@calculation
def check_tie(T_u: Force, A_g: Area, A_n: Area, U: float, F_y: Stress, F_u: Stress) -> tuple[Area, Force, Force]:
    A_e = tension.effective_area(U, A_n)
    R_d_y = tension.gross_yielding(A_g, F_y)
    R_d_u = tension.net_fracture(A_e, F_u)
    check(_("Gross yielding"), T_u, R_d_y)
    check(_("Net fracture"), T_u, R_d_u)
    return A_e, R_d_y, R_d_u


@calculation
def tear_block(
    n_planes: int, n: int, L_c: Length, l_e: Length, l_t: Length, d_cal: Length, t: Length, F_y: Stress, F_u: Stress
) -> Force:
    """Equal blocks, each between a line of ``n`` bolts and a free edge."""
    require(min(l_e, l_t) > d_cal / 2, _("A hole {d_h} wide breaks through the edge."), d_h=d_cal)
    require(L_c > (n - 1) * d_cal, _("A hole runs into the next one, or through the end of the plate."))
    A_gv = n_planes * (l_e + L_c) * t  # Gross shear area
    A_nv = A_gv - n_planes * (n - 0.5) * d_cal * t  # Net shear area
    A_gt = n_planes * l_t * t  # Gross tension area
    A_nt = A_gt - n_planes * 0.5 * d_cal * t  # Net tension area
    R_bs_t = tension.tension_rupture(A_nt, F_u)
    R_bs_v = tension.shear_rupture(A_nv, F_u)
    R_d_bs = tension.block_shear(R_bs_t, R_bs_v, A_gt, A_gv, F_y)
    return R_d_bs


@calculation
def solve(
    T_u: Force, L: Length, F_y: Stress, F_u: Stress, U_0: float, A_g: Area, r_min: Length, x_bar: Length, t_f: Length,
    n_bolts: int, d_b: Length, c_hole: Length, F_v: Stress, s: Length, l_e: Length, l_t: Length, t_g: Length,
    b_g: Length,
) -> None:  # fmt: skip
    tabulated("A_g r_min x_bar", "t_f")
    unchecked(_("Block shear of the gusset"))
    unchecked(_("Connection of the gusset"))
    unchecked(_("Slip"))

    size_tie(T_u, L, F_y, F_u, U_0, r_min)

    heading(_("Yielding and fracture"))
    d_h = bolts.hole_diameter(d_b, c_hole)
    d_cal = tension.deducted_width(d_h)
    _leg = (A_g / t_f + t_f) / 2
    require(
        l_t + d_h / 2 + t_f < _leg, _("l_t = {l} puts the holes into the other leg of an angle of this area."), l=l_t
    )
    keep(leg=_leg)
    A_n = tension.net_area(A_g, 1, d_cal, t_f)
    L_c_min = tension.length_for_shear_lag(x_bar, U_0)
    L_c = (n_bolts - 1) * s  # Length of the joint
    U = tension.shear_lag(x_bar, L_c)
    A_e, R_d_y, R_d_u = check_tie(T_u, A_g, A_n, U, F_y, F_u)

    heading(_("Layout of the bolts"))
    t = min(t_f, t_g)  # Thinner of the parts joined
    bolts.check_spacing(d_b, t, s, l_e)
    l_t_min = bolts.check_rolled_edge(d_b, l_t)

    heading(_("Block shear"))
    R_d_bs = tear_block(1, n_bolts, L_c, l_e, l_t, d_cal, t_f, F_y, F_u)
    check(_("Block shear"), T_u, R_d_bs)

    heading(_("Bolt shear and bearing"))
    A_b = bolts.bolt_area(d_b)
    R_d_bolt = bolts.bolt_shear(F_v, A_b)
    R_d_bolts = bolts.joint_shear(n_bolts, R_d_bolt, L_c)
    check(_("Bolt shear"), T_u, R_d_bolts, cite=(CIRSOC, "J.3.6"))
    R_d_brg = bolts.bearing_by_hole(1, n_bolts, d_b, d_h, s, l_e, t, F_u)
    check(_("Bearing at the holes"), T_u, R_d_brg)

    heading(_("Gusset"))
    b_c = tension.whitmore_width(L_c, d_b, b_g)
    A_g_gus = b_c * t_g  # Gross area of the Whitmore section
    A_holed = tension.net_area(A_g_gus, 1, d_cal, t_g)
    A_n_gus = tension.plate_net_area(A_holed, A_g_gus)
    R_d_gus_y = tension.plate_yielding(A_g_gus, F_y)
    R_d_gus_u = tension.plate_fracture(A_n_gus, F_u)
    check(_("Yielding of the gusset"), T_u, R_d_gus_y)
    check(_("Fracture of the gusset"), T_u, R_d_gus_u)
    R_d = min(R_d_y, R_d_u, R_d_bs, R_d_bolts, R_d_brg, R_d_gus_y, R_d_gus_u)  # Design strength of the tie
    bolted_tie_under_2018()


def weakest(sheet: Sheet) -> tuple[str, str]:
    """The result name of the capacity that is most used, and a caption that agrees with the verdict."""
    most = max(
        (each for each in sheet.checks if each.kind in ("strength", "service")), key=lambda each: each.ratio or 0
    )
    if (governing := sheet.governing) and governing is not most and governing.kind == "detailing":
        caption = _("Not met: {limit}\nWeakest link: {state}").format(limit=governing.label, state=most.label)
        return most.capacity.tag.name, caption
    return most.capacity.tag.name, _("Weakest link: {state}").format(state=most.label)


def draw(sheet: Sheet) -> Drawing:
    leg, s, e, y, b_g, b_c, d_h = (sheet[name] for name in ("leg", "s", "l_e", "l_t", "b_g", "b_c", "d_h"))
    xs = [e + place * s for place in range(sheet["n_bolts"])]
    mode, label = weakest(sheet)
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    end = angle_on_gusset(view, leg, sheet["t_f"], xs[-1] + e, y - b_g / 2, y + b_g / 2, mode == "R_d_y")
    block = [(0, y), (xs[-1], y), (xs[-1], 0)]
    if mode == "R_d_bs":
        view.failing([*block, (0, 0)], mode)
    view.failure(block, mode == "R_d_bs", "R_d_bs")
    view.failure([(xs[-1], 0), (xs[-1], leg)], mode == "R_d_u", "R_d_u")
    starts = [(xs[-1], y + side * sheet["d_b"] / 2) for side in (-1, 1)]
    whitmore_section(view, e, starts, y - b_c / 2, y + b_c / 2, "gus" in mode)
    for x in xs:
        if mode == "R_d_brg":
            view.failing([(x - d_h, y - d_h / 2), (x, y - d_h / 2), (x, y + d_h / 2), (x - d_h, y + d_h / 2)], mode)
        view.circle((x, y), d_h, FAILURE if mode == "R_d_bolts" else WHITE)
    view.dim((0, y + b_g / 2), (e, y + b_g / 2), 8, e)
    view.dim((xs[-2], y - b_g / 2), (xs[-1], y - b_g / 2), -8, s)
    view.dim((-b_g / 4, y - b_c / 2), (-b_g / 4, y + b_c / 2), 10, b_c)
    with view.problem_only():
        view.dim((0, 0), (0, y), 10, "")
        view.label((0, 0), view.named(y), (1, -4))
        view.label((xs[0], leg), view.named(sheet["d_b"]), (1, 4))
        view.dim((-b_g / 4, y - b_g / 2), (-b_g / 4, y + b_g / 2), 10, b_g)
    view.force((end, y), (30, 0), view.named(sheet["T_u"]))
    view.caption(label)
    return drawing
