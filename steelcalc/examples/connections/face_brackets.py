"""course-7-3 and cirsoc-08: brackets bolted to the face of a column, whose top bolts are pulled and sheared."""

from collections.abc import Sequence

from steelcalc.calc import Sheet, calculation, check, heading, keep, remark, require, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import bolts as asd
from steelcalc.codes.aisc_asd_1989.plates import contact_bearing
from steelcalc.codes.cirsoc_301_el import bolts as cirsoc
from steelcalc.examples.connections.envelopes import a325_envelope, envelope
from steelcalc.figures import Drawing, given_part, joints, spread
from steelcalc.figures.palette import BANDS, DARK_STEEL, FAILURE, INK, LOAD, MUTED, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.mechanics import contact
from steelcalc.mechanics.fasteners import direct_share, grid
from steelcalc.units import Force, Length, Stress, cm


@calculation
def solve_cracked(
    P: Force, e: Length, n_rows: int, s: Length, a_edge: Length, d_b: Length, b_eff: Length, c_na: Length,
    threads: str, F_t0: Stress, F_v: Stress, F_y: Stress,
) -> None:  # fmt: skip
    unchecked(_("Prying"))
    unchecked(_("Bearing at the holes"))
    unchecked(_("The connected plates"))
    unchecked(_("The supporting member"))

    heading(_("Shear, and the tension that it leaves room for"))
    require(d_b < min(s, 2 * a_edge), _("Holes {d_h} wide run into each other, or through the edge."), d_h=d_b)
    n_b = 2 * n_rows  # Number of bolts
    A_b = asd.bolt_area(d_b)
    V_1 = direct_share(P, n_b)  # Shear on one bolt
    f_v = V_1 / A_b  # Shear stress in a bolt
    F_va = asd.allowable_shear(F_v, threads)
    check(_("Bolt shear"), f_v, F_va)
    F_t = asd.tension_with_shear(F_t0, f_v, threads)

    heading(_("Neutral axis, by trial"))
    _heights = [a_edge + row * s for row in range(n_rows)]
    y_top = a_edge + (n_rows - 1) * s  # Height of the top bolts
    h = y_top + a_edge  # Depth of the plate
    with suffix("trial"):
        c = h / 6  # First trial
        Q_c, Q_t = contact.first_moments(_heights, 2, A_b, b_eff, c)
    Q_c, Q_t = contact.first_moments(_heights, 2, A_b, b_eff, c_na)
    M = P * e  # Moment at the face of the column
    f_t, f_p = contact.extreme_stresses(M, _heights, y_top, 2, A_b, b_eff, c_na)
    check(_("Top bolts, with the trial axis"), f_t, F_t, "comparison")
    if abs(Q_c - Q_t) > 0.05 * Q_t:
        remark(_("The trial axis c_na is over 5 % out of balance. The verdict uses the exact axis."))

    heading(_("Neutral axis, exactly"))
    with suffix("exact"):
        c = contact.neutral_axis(_heights, 2, A_b, b_eff)  # Height at which the first moments are equal
        f_t, f_p = contact.extreme_stresses(M, _heights, y_top, 2, A_b, b_eff, c)
    F_p = contact_bearing(F_y)
    check(_("Tension with shear, top bolts"), f_t, F_t)
    check(_("Pressure at the edge"), f_p, F_p)

    heading(_("Layout of the bolts"))
    s_min = asd.least_pitch(d_b)
    l_e_min = asd.least_edge_distance(d_b)
    check(_("Least bolt spacing"), s_min, s, "detailing")
    check(_("Least edge distance"), l_e_min, a_edge, "detailing")
    keep(heights=_heights)


@calculation
def solve_end_plate(
    P_u: Force, e: Length, F_u: Stress, d_b: Length, c_hole: Length, s_v: Length, s_h: Length, l_e: Length,
    t_p: Length, t_c: Length, F_v: Stress, F_t0: Stress, c_v: float, F_t_max: Stress,
) -> None:  # fmt: skip
    unchecked(_("Prying"))
    unchecked(_("Bending of the end plate and of the column's flange"))
    unchecked(_("Welds of the end plate"))

    heading(_("Forces on a bolt"))
    M_u = P_u * e  # Moment at the face of the column
    P_v = direct_share(P_u, 6)  # Shear on one bolt
    h_p = 2 * (s_v + l_e)  # Depth of the plate
    z = s_v + h_p / 3  # Lever arm, with the neutral axis taken at mid-depth
    T_b = M_u / (2 * z)  # Tension on each top bolt

    heading(_("Tension with shear"))
    A_b = cirsoc.bolt_area(d_b)
    f_v = P_v / (0.75 * A_b)  # Peak shear stress in a round bar, a third more than the mean that codes use
    F_dv = cirsoc.design_shear_stress(F_v)
    check(_("Bolt shear"), f_v, F_dv)
    F_t_int, F_t = cirsoc.tension_with_shear(F_t0, c_v, f_v, F_t_max)
    R_d_t = cirsoc.bolt_tension(F_t, A_b)
    check(_("Tension with shear, top bolts"), T_b, R_d_t)
    if 0.9 * R_d_t < T_b <= R_d_t:
        remark(_("The book does not check prying, which could well use up so small a margin."))

    heading(_("Bearing at the holes"))
    t = min(t_p, t_c)  # Thinner of the parts joined
    d_h = cirsoc.hole_diameter(d_b, c_hole)
    require(d_h < min(s_v, s_h, 2 * l_e), _("Holes {d_h} wide run into each other, or through the edge."), d_h=d_h)
    l_c = min(l_e - d_h / 2, s_v - d_h)  # Least clear distance in front of a hole
    R_n_tear = cirsoc.tear_out(l_c, t, F_u)
    R_n_cap = cirsoc.bearing_limit(d_b, t, F_u)
    R_d_brg = cirsoc.hole_bearing(R_n_tear, R_n_cap)
    check(_("Bearing at the holes"), P_v, R_d_brg)

    heading(_("Layout of the bolts"))
    cirsoc.check_spacing(d_b, t, s_v, l_e, g=s_h)


def side_view(
    drawing: Drawing, P: Force, e: Length, h: Length, t: Length, d_b: Length, c: Length, V: Force, T_top: Force,
    heights: Sequence[Length],
) -> None:  # fmt: skip
    """The bracket, with each row's force growing from the neutral axis ``c``, and the pressure below it."""
    view, top = drawing.sketch((0, 0, 0.5, 1)), heights[-1]
    joints.column_edge(view, t, -0.08 * h, 1.08 * h)
    joints.bracket(view, t, t + h / 10, max(e, h / 3) + h / 10, 0 * h, h)
    view.rect(0, 0, t, h, DARK_STEEL)
    view.polygon([(0, 0), (-h / 5, 0), (0, c)], BANDS[2], FAILURE, hatch="---")
    for y in heights:
        view.rect(-1.7 * t, y - d_b / 2, 3.4 * t, d_b, WHITE, critical=y is top)
    with view.solved():
        view.line([(-h / 5, c), (h / 3, c)], MUTED, 0.9, "-.")
        scale = 0.4 * h / max(T_top, 3 * V)
        for y in heights:
            pull = T_top * max((y - c) / (top - c), 0)
            view.arrow((0, y), (pull * scale, y - V * scale), *((FAILURE, 2.0) if y is top else (LOAD, 1.2)))
    view.dim((-h / 5, 0), (-h / 5, c), 6, c, "c")
    joints.hanging_load(view, P, (e, h), 0, e, 20)
    view.caption(f"{view.named(T_top, 'T')}{joints.GAP}{view.named(V, 'V')}", INK)


def draw_cracked(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    P, e, h, d_b, c, V = (sheet[name] for name in ("P", "e", "h", "d_b", "c_exact", "V_1"))
    side_view(drawing, P, e, h, 2 * cm, d_b, c, V, sheet["f_t_exact"] * sheet["A_b"], sheet["heights"])
    a325_envelope(drawing, 0.5, sheet, ("f_v", "f_t_exact", "F_t"), _("Allowable stresses"))
    return drawing


def draw_end_plate(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    P, e, h, t, d_b, V, T = (sheet[name] for name in ("P_u", "e", "h_p", "t_p", "d_b", "P_v", "T_b"))
    side_view(drawing, P, e, h, t, d_b, h / 2, V, T, [sheet["l_e"] + row * sheet["s_v"] for row in range(3)])
    A_b, F_t0, c_v, F_t_max = (sheet[name] for name in ("A_b", "F_t0", "c_v", "F_t_max"))
    shears = spread(0 * F_t0, sheet["F_dv"], 41)
    nominal = [cirsoc.tension_with_shear(F_t0, c_v, f_v, F_t_max)[1] for f_v in shears]
    tensions = [cirsoc.bolt_tension(F_t, A_b) / A_b for F_t in nominal]
    ok = sheet["R_d_t"] >= T and sheet["f_v"] <= sheet["F_dv"]
    envelope(drawing, 0.5, shears, tensions, sheet["f_v"], T / A_b, ok, _("Design stresses"))
    return drawing


def _with_face(
    drawing: Drawing, sheet: Sheet, width: Length, gauge: Length, pitch: Length, end: Length, rows: int
) -> Drawing | None:
    """The problem's side view, beside the face of its plate."""
    depth = (rows - 1) * pitch + 2 * end
    view = drawing.sketch((0.5, 0, 0.4, 1))
    view.rect(-width / 2, -depth / 2, width, depth, PLATE)
    for point in grid(2, rows, gauge, pitch):
        view.circle(point, sheet["d_b"])
    top = depth / 2 - end
    view.dim((width / 2, top - pitch), (width / 2, top), -8, pitch)
    for y in (top, -depth / 2):
        view.dim((-width / 2, y), (-width / 2, y + end), 8, "")
        view.label((-width / 2, y + end / 2), view.named(end), (-14, 0))
    view.dim((-width / 2, depth / 2), (width / 2, depth / 2), 8, width)
    view.label((0, -depth / 2), view.named(sheet["d_b"]), (0, -6))
    return given_part(drawing, sheet)


def sketch_cracked(sheet: Sheet) -> Drawing | None:
    width = sheet["b_eff"]
    return _with_face(draw_cracked(sheet), sheet, width, width / 2, sheet["s"], sheet["a_edge"], sheet["n_rows"])


def sketch_end_plate(sheet: Sheet) -> Drawing | None:
    gauge, end = sheet["s_h"], sheet["l_e"]
    return _with_face(draw_end_plate(sheet), sheet, gauge + 2 * end, gauge, sheet["s_v"], end, 3)
