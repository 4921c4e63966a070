"""course-7-1: a plate bracket whose bolts are twisted in their own plane."""

from steelcalc.calc import Sheet, calculation, ceil, check, heading, keep, note, pi, remark, require, sqrt, unchecked
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, bolts, plates
from steelcalc.figures import Drawing, joints
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.mechanics import fasteners
from steelcalc.sections.properties import symmetric_modulus
from steelcalc.units import Force, Length, Stress, inch, ksc


@calculation
def solve(
    P: Force, e: Length, n_rows: int, s: Length, gauge: Length, a_edge: Length, b: Length, F_v: Stress, F_y: Stress,
    F_u: Stress,
) -> None:  # fmt: skip
    unchecked(_("Block shear"))
    unchecked(_("Slip"))
    unchecked(_("The supporting member"))

    heading(_("The bolts and the load"))
    _group = fasteners.bolt_group(fasteners.grid(2, n_rows, gauge, s))
    M = P * e  # Moment about the centroid
    V_P = fasteners.direct_share(P, _group.size)

    heading(_("The corner bolt"))
    x_max = gauge / 2  # Its distance across
    y_max = (n_rows - 1) * s / 2  # Its height
    V_Mx = fasteners.moment_share(M, y_max, _group.J)  # Horizontal force from the moment
    V_My = fasteners.moment_share(M, x_max, _group.J)  # Vertical force from the moment
    R = fasteners.corner_resultant(V_P, V_My, V_Mx)
    if F_v > bolts.THREADED_SHEAR:
        remark(_("F_v is more than A325 bolts may take on their threads. Exclude the threads, or use stronger bolts."))
    A_req = R / F_v  # Area needed in a bolt
    d_req = sqrt(4 * A_req / pi)  # Diameter needed
    d_b = min(max(ceil(8 * d_req / inch), 4), 12) * inch / 8  # Next stock diameter, from 1/2 to 1 1/2 in
    A_b = bolts.bolt_area(d_b)
    R_v = F_v * A_b  # Allowable shear on a bolt
    check(_("Bolt shear"), R, R_v, cite=(AISC_ASD, "Table J3.2"))

    heading(_("Thickness of the plate"))
    d_h = bolts.deducted_width(d_b)
    require(d_h < min(s, gauge, 2 * a_edge), _("Holes {d_h} wide run into each other, or through the edge."), d_h=d_h)
    M_pl = P * max(e - gauge / 2, 0)  # Moment at the first line of bolts
    F_g = plates.gross_tension(F_y)
    F_n = plates.net_tension(F_u)
    S_g_req = M_pl / F_g  # Gross modulus needed
    S_n_req = M_pl / F_n  # Net modulus needed
    h = (n_rows - 1) * s + 2 * a_edge  # Depth of the plate
    _line = [y for _x, y in _group.points[:n_rows]]
    sum_y2_line = sum(y**2 for y in _line)  # Squared heights of one line of holes
    t_gross = 6 * S_g_req / h**2  # Thickness for the gross section
    t_net = S_n_req * (h / 2) / (h**3 / 12 - d_h * sum_y2_line)  # Thickness for the net section
    ratio_b_h = b / h  # Projection over depth
    lambda_max = 2100 / sqrt(F_y / ksc)  # Greatest b/t, for a projection of 0.5 to 1 times the depth
    t_slender = b / lambda_max  # Thickness against buckling of the free edge
    t_p = ceil(8 * max(t_gross, t_net, t_slender) / inch) * inch / 8  # Next stock thickness

    heading(_("The plate as chosen"))
    I_g = t_p * h**3 / 12  # Gross moment of inertia
    I_holes = t_p * d_h * sum_y2_line  # Lost to the holes
    I_n = I_g - I_holes  # Net moment of inertia
    S_g = symmetric_modulus(I_g, h)  # Gross modulus
    S_n = symmetric_modulus(I_n, h)  # Net modulus
    check(_("Bending of the gross section"), S_g_req, S_g)
    check(_("Bending of the net section"), S_n_req, S_n)
    check(_("Buckling of the free edge"), t_slender, t_p)
    check(_("Least projection over depth"), 0.5, ratio_b_h, "detailing")
    check(_("Greatest projection over depth"), ratio_b_h, 1, "detailing")

    heading(_("Further checks"))
    note(_("The book stops above. These checks complete the design."))
    A_g = h * t_p  # Gross area
    A_n = (h - n_rows * d_h) * t_p  # Net area
    V_a = plates.plate_shear(A_g, A_n, F_y, F_u)
    check(_("Shear of the plate"), P, V_a)
    s_near = min(s, gauge)  # Distance to the nearest bolt
    R_p = bolts.hole_bearing(d_b, s_near, a_edge, t_p, F_u)
    check(_("Bearing at the holes"), R, R_p)
    s_min = bolts.least_pitch(d_b)
    l_e_min = bolts.least_edge_distance(d_b)
    check(_("Least bolt spacing"), s_min, s_near, "detailing")
    check(_("Least edge distance"), l_e_min, a_edge, "detailing")
    x_tip = gauge / 2 + a_edge + b  # Tip of the plate, from the centroid
    check(_("Load within the plate"), e, x_tip, "detailing")
    keep(group=_group)


def draw(sheet: Sheet) -> Drawing:
    group, h, e, s, g, tip = (sheet[name] for name in ("group", "h", "e", "s", "gauge", "x_tip"))
    half = g / 2 + sheet["a_edge"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    joints.column_face(view, -half, half, -0.56 * h, 0.56 * h)
    joints.bracket(view, -half, half, tip, -h / 2, h / 2)
    forces = fasteners.forces(group, fasteners.Load(P_y=-sheet["P"], x_P=e))
    with view.solved():
        joints.bolt_forces(view, group.points, forces, sheet["d_b"], 0.85 * min(s, g))
    with view.problem_only():
        for point in group.points:
            view.circle(point, min(s, g) / 4)  # their diameter is an answer
        view.centreline((0, -h / 2), (0, h / 2))
    joints.cross(view, (0, 0))
    joints.hanging_load(view, sheet["P"], (e, h / 2), 0, e, 22)
    top = sheet["y_max"]
    view.dim((-half - s / 2, top - s), (-half - s / 2, top), 8, s)
    view.dim((-half - s / 2, -h / 2), (-half - s / 2, h / 2), 30, h)
    view.dim((-g / 2, -h / 2), (g / 2, -h / 2), -16, g)
    view.dim((half, -h / 2), (tip, -h / 2), -16, sheet["b"])
    view.caption(_("Most loaded bolts: {force}").format(force=view.named(sheet["R"])), INK)
    return drawing
