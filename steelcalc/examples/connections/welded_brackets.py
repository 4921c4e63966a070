"""cirsoc-03 and cirsoc-07: eccentric fillets, analysed with a trial leg that is then scaled to suit."""

from steelcalc.calc import Sheet, calculation, check, heading, keep, note, remark, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, welds
from steelcalc.figures import Drawing, joints, spread
from steelcalc.figures.palette import DARK_STEEL, FAILURE, PLATE
from steelcalc.i18n import _
from steelcalc.mechanics import fasteners
from steelcalc.units import Force, Length, Stress, cm


@calculation
def solve_plates(
    P_u: Force, e: Length, L_h: Length, L_v: Length, F_EXX: Stress, t_p: Length, t_c: Length, d_w: Length
) -> None:
    unchecked(_("Base metal beside the welds"))
    unchecked(_("The connected plates"))
    unchecked(_("The supporting member"))

    heading(_("The welds, as strips of a trial leg"))
    w = 1 * cm  # Trial leg
    A_w = w * (2 * L_h + L_v)  # Area of the strips
    x_G = (2 * L_h * w * (w + L_h / 2) + L_v * w**2 / 2) / A_w  # Centroid, from the back of the vertical strip
    x_A = L_h + w - x_G  # Distance across to the critical corner
    y_A = L_v / 2 + w  # Height of the critical corner
    I_x = w * L_v**3 / 12 + 2 * L_h * w * ((L_v + w) / 2) ** 2  # Moment of inertia about x
    I_y = L_v * w * (x_G - w / 2) ** 2 + 2 * w * ((x_G - w) ** 3 + x_A**3) / 3  # Moment of inertia about y
    I_p = I_x + I_y  # Polar moment of inertia

    heading(_("Stresses at the critical corner"))
    P_u1 = P_u / 2  # Load on each plate
    M_uG = P_u1 * (e + x_A)  # Moment about the centroid
    f_xM = fasteners.moment_share(M_uG, y_A, I_p)  # Horizontal stress from the moment
    f_yM = fasteners.moment_share(M_uG, x_A, I_p)  # Vertical stress from the moment
    f_yV = fasteners.direct_share(P_u1, A_w)
    f_r = fasteners.corner_resultant(f_yV, f_yM, f_xM)

    heading(_("Size of the fillet"))
    F_w = welds.weld_stress(F_EXX)
    R_d1 = welds.fillet_strength(F_w, w)
    d_w_req = w * (f_r * w) / R_d1  # Leg needed
    check(_("Shear of the welds"), d_w_req, d_w, cite=(CIRSOC, "J.2.4"))
    L_short = min(L_h, L_v)  # Shortest weld
    welds.check_size(d_w, t_p, t_c, L_short)
    _ends = [(L_h + w, -y_A), (0 * w, -y_A), (0 * w, y_A), (L_h + w, y_A)]
    _lines = [(_ends[place], _ends[place + 1]) for place in range(3)]
    keep(group=fasteners.Group(A_w, x_G, 0 * w, I_x, I_y, I_p, [end for line in _lines for end in line], _lines))


def draw_plates(sheet: Sheet) -> Drawing:
    group, w, L_v, e, y_A = (sheet[name] for name in ("group", "w", "L_v", "e", "y_A"))
    edge = sheet["L_h"] + w
    reach = max(L_v, edge) / 3
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    joints.column_face(view, -4 * cm, edge, -y_A - 0.8 * reach, y_A + 0.5 * reach)
    view.rect(0, -y_A, edge, 2 * y_A, DARK_STEEL, edge=None)
    joints.bracket(view, w, edge, edge + e + 4 * cm, -L_v / 2, L_v / 2)
    load = fasteners.Load(P_y=-sheet["P_u1"], x_P=edge + e)
    k_z = fasteners.twist(group, load)[1]
    joints.weld_forces(view, group.lines, [fasteners.shear_at(x, y, group, load, k_z) for x, y in group.points], reach)
    joints.cross(view, (sheet["x_G"], 0))
    joints.hanging_load(view, sheet["P_u1"], (edge + e, L_v / 2), edge, e, 24)
    back = -max(0.7 * reach, 4 * cm)
    view.dim((back, -L_v / 2), (back, L_v / 2), 10, L_v)
    view.dim((w, -y_A - 0.8 * reach), (edge, -y_A - 0.8 * reach), -8, sheet["L_h"])
    view.caption(f"{view.named(sheet['f_r'])}{joints.GAP}{view.named(sheet['d_w_req'])}")
    return drawing


@calculation
def solve_seat(P_u: Force, e: Length, L_s: Length, F_EXX: Stress, t_a: Length, t_f: Length, d_w: Length) -> None:
    unchecked(_("Base metal beside the welds"))
    unchecked(_("Bending of the seat angle"))
    unchecked(_("The beam's web over the seat"))

    heading(_("Stresses with a trial leg"))
    M_u = P_u * e  # Moment at the face of the column
    w = 1 * cm  # Trial leg
    e_g = welds.throat(w)
    A_w = 2 * e_g * L_s  # Area of both throats
    S_w = 2 * e_g * L_s**2 / 6  # Modulus of both throats
    f_V = 1.5 * P_u / A_w  # Peak shear stress, at mid-length
    f_M = M_u / S_w  # Peak bending stress, at the ends
    f_r = fasteners.resultant(f_V, f_M)

    heading(_("Size of the fillet"))
    F_w = welds.weld_stress(F_EXX)
    F_dw = welds.design_stress(F_w)
    d_w_req = w * f_r / F_dw  # Leg needed
    check(_("Shear of the welds"), d_w_req, d_w, cite=(CIRSOC, "J.2.4"))
    welds.check_size(d_w, t_a, t_f, L_s)
    if d_w < d_w_req <= 1.01 * d_w:
        remark(_("The leg is less than 1 % short. The book accepts such a shortfall by rounding; this check does not."))

    heading(_("With the shear spread evenly"))
    note(_("The two peaks above are at different points. It is more usual to take the shear as uniform."))
    f_V_mean = fasteners.direct_share(P_u, A_w)
    f_r_mean = fasteners.resultant(f_V_mean, f_M)
    d_w_mean = w * f_r_mean / F_dw  # Leg needed
    check(_("Welds, with uniform shear"), d_w_mean, d_w, "comparison", (CIRSOC, "J.2.4"))


def draw_seat(sheet: Sheet) -> Drawing:
    e, L, t, f_M, f_V = (sheet[name] for name in ("e", "L_s", "t_a", "f_M", "f_V"))
    tip = max(L, e + 2 * cm)
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.44, 1))
    joints.column_edge(view, sheet["t_f"], -0.2 * L, 1.12 * L)
    view.polygon([(0, 0), (t, 0), (t, L - t), (tip, L - t), (tip, L), (0, L)], PLATE)
    joints.weld_forces(view, [((0, 0), (0, L))], [(-f_M, -f_V), (f_M, -f_V)], 0.4 * L, 8)
    joints.hanging_load(view, sheet["P_u"], (e, L), 0, e, 22)
    view.dim((tip, 0), (tip, L), -8, L)
    view.caption(view.named(sheet["d_w_req"]))
    chart = drawing.chart((_("Height along the weld"), L), (_("Stress with a 1 cm leg"), f_M), (0.44, 0, 0.56, 1))
    places = spread(-1, 1, 41)
    heights = [L * (place + 1) / 2 for place in places]
    chart.curve(heights, [f_M * abs(place) for place in places], _("Bending"))
    chart.curve(heights, [f_V * (1 - place**2) for place in places], _("Shear"))
    chart.curve([0, L], [sheet["f_r"]] * 2, _("Both peaks together"), color=FAILURE, linestyle=":")
    chart.limits(x=(0, L), y=(0, 1.45 * sheet["f_r"]))
    return drawing
