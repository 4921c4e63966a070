"""debuen-1-4: an angle bolted through one leg, with three block-shear patterns."""

from steelcalc.calc import Sheet, calculation, heading, limit_state, note, require, unchecked
from steelcalc.codes.aisc_lrfd_1993.areas import effective_area, hole_width, net_width, shear_lag, unfolded_width
from steelcalc.codes.aisc_lrfd_1993.tension import (
    block_shear,
    gross_yielding,
    net_fracture,
    shear_rupture,
    tension_rupture,
)
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.staggered import require_apart
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, PLATE
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Stress


@calculation
def solve(
    A_t: Area, b_1: Length, b_2: Length, t: Length, x_bar: Length, d_b: Length, delta_h: Length, n_bolts: int,
    s: Length, g_1: Length, e_side: Length, e_end: Length, F_y: Stress, F_u: Stress,
) -> None:  # fmt: skip
    tabulated("A_t x_bar", "b_1 b_2 t")
    unchecked(_("Shear of the bolts"))
    unchecked(_("Bearing at the holes"))
    unchecked(_("Spacing and edge distances of the bolts"))
    unchecked(_("The gusset"))
    unchecked(_("Slenderness of the tie"))

    require(
        n_bolts % 2 == 1, _("n_bolts = {n} must be odd: the staggered pattern starts and ends on one line."), n=n_bolts
    )
    require(t < b_2, _("The thickness t = {t} must be less than the leg."), t=t)

    heading(_("Critical net area"))
    d_h = hole_width(d_b, delta_h)
    require(min(e_side, e_end) > d_h / 2, _("A hole {d_h} wide breaks through the edge."), d_h=d_h)
    require(g_1 + e_side + d_h / 2 + t < b_1, _("g_1 + e_side puts a hole into the other leg."))
    require_apart(s, g_1, d_h)
    require_apart(2 * s, 0 * s, d_h)
    b_t = unfolded_width(b_1, b_2, t)  # Width of the angle, unfolded
    b_ABC = net_width(b_t, 1, d_h, s, [])  # Straight across, through one hole
    b_ABDE = net_width(b_t, 2, d_h, s, [g_1])  # Through two staggered holes
    A_n = t * min(b_ABC, b_ABDE)  # Critical net area

    heading(_("Shear lag"))
    L_c = (n_bolts - 1) * s  # Length of the joint
    U = shear_lag(x_bar, L_c)
    A_e = effective_area(U, A_n)

    heading(_("Yielding and fracture"))
    R_t_yield = gross_yielding(A_t, F_y)
    R_t_fracture = net_fracture(A_e, F_u)

    heading(_("Block b: full length, zigzag end"))
    A_Tt_b = (g_1 + e_side + s**2 / (4 * g_1)) * t  # Gross tension area
    A_nt_b = A_Tt_b - 1.5 * d_h * t  # Net tension area
    A_Tc_b = (e_end + L_c) * t  # Gross shear area
    A_nc_b = A_Tc_b - n_bolts / 2 * d_h * t  # Net shear area
    T_u_b = tension_rupture(A_nt_b, F_u)
    V_u_b = shear_rupture(A_nc_b, F_u)
    R_bs_b = block_shear(T_u_b, V_u_b, A_Tt_b, A_Tc_b, F_y)

    heading(_("Block a: full length, square end"))
    note(_("The book sets this block aside. Its gross tension area is smaller than block b's, so it is kept here."))
    A_Tt_a = (g_1 + e_side) * t  # Gross tension area
    A_nt_a = A_Tt_a - 0.5 * d_h * t  # Net tension area
    T_u_a = tension_rupture(A_nt_a, F_u)
    R_bs_a = block_shear(T_u_a, V_u_b, A_Tt_a, A_Tc_b, F_y)

    heading(_("Block c: one bolt shorter"))
    A_Tc_c = (e_end + L_c - 2 * s) * t  # Gross shear area
    A_nc_c = A_Tc_c - (n_bolts / 2 - 1) * d_h * t  # Net shear area
    V_u_c = shear_rupture(A_nc_c, F_u)
    R_bs_c = block_shear(T_u_b, V_u_c, A_Tt_b, A_Tc_c, F_y)
    R_bs_c_member = R_bs_c * n_bolts / (n_bolts - 1)  # Force in the member, since one bolt is outside the block

    heading(_("Design strength"))
    R_t = min(R_t_yield, R_t_fracture, R_bs_a, R_bs_b, R_bs_c_member)  # Design strength
    limit_state(_("Gross yielding"), R_t_yield)
    limit_state(_("Net fracture"), R_t_fracture)
    for _block, _strength in zip("abc", (R_bs_a, R_bs_b, R_bs_c_member), strict=True):
        limit_state(_("Block shear, pattern {name}").format(name=_block), _strength)


def draw(sheet: Sheet) -> Drawing:
    b, t, s, g, e, side = (sheet[name] for name in ("b_1", "t", "s", "g_1", "e_end", "e_side"))
    bolts = [(e + place * s, side if place % 2 else side + g) for place in range(sheet["n_bolts"])]
    last, outer, end = bolts[-1], bolts[-2], bolts[-1][0] + 0.8 * b
    zigzag = [outer, (outer[0], 0)]
    start = (0, side + g)
    paths = {
        "R_t_fracture": [(last[0], b), last, *(zigzag if sheet["b_ABDE"] < sheet["b_ABC"] else [(last[0], 0)])],
        "R_bs_a": [start, last, (last[0], 0)],
        "R_bs_b": [start, last, *zigzag],
        "R_bs_c_member": [start, bolts[-3], *zigzag],
    }
    governing = next(name for name in ("R_t_yield", *paths) if sheet[name] == sheet["R_t"])
    drawing = Drawing(sheet.system, height=340)
    for place, (letter, name) in enumerate(zip("abc", list(paths)[1:], strict=True)):
        small = drawing.sketch((place / 3, 0, 1 / 3, 0.27), _("Block {name}").format(name=letter))
        with small.given():
            small.rect(0, 0, last[0] + e, b)
            small.polygon([*paths[name], (0, 0)], PLATE)
            for bolt in bolts:
                small.circle(bolt, sheet["d_b"])
    view = drawing.sketch((0, 0.27, 1, 0.73))
    view.rect(0, 0, end, b)
    view.rect(0, b - t, end, t, DARK_STEEL)
    if governing == "R_t_yield":
        view.failing([(end - 0.5 * b, 0), (end, 0), (end, b), (end - 0.5 * b, b)], governing)
    elif governing != "R_t_fracture":
        view.failing([*paths[governing], (0, 0)], governing)
    for name in sorted(paths, key=governing.__eq__):
        view.failure(paths[name], name == governing, name)
    for bolt in bolts:
        view.circle(bolt, sheet["d_h"])
    view.force((end, b - sheet["x_bar"]), (30, 0), view.named(sheet["R_t"]))
    view.dim((0, b), (e, b), 12, e)
    view.dim((outer[0], 0), (last[0], 0), -10, s)
    view.dim((e, 0), (last[0], 0), -34, sheet["L_c"])
    for low, size in ((0 * side, side), (side, g)):
        view.dim((0, low), (0, low + size), 10, "")
        view.label((0, low + size / 2), view.named(size), (-15, 0), size=9)
    view.caption(sheet.governing.label if sheet.governing else "")
    return drawing
