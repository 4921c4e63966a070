"""course-7-4, 7-5 and 7-6: fillet welds sized by allowable stresses."""

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    ceil,
    check,
    formula,
    heading,
    in_scope,
    keep,
    note,
    remark,
    unchecked,
)
from steelcalc.codes.aisc_asd_1989 import plates, welds
from steelcalc.figures import Drawing, joints
from steelcalc.figures.palette import FAILURE, INK, MUTED, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics import fasteners
from steelcalc.units import Force, Length, LineLoad, Stress, cm, mm
from steelcalc.workbook.sources import SOURCES


@formula(SOURCES["course"].code, "Table 7.3")
def least_leg(t: Length) -> Length:
    """Least leg of a fillet, from a table that goes on to thicker plates than the specification's."""
    if t <= 38 * mm:
        w_min = welds.least_leg(t)
    elif t <= 57 * mm:
        w_min = 10 * mm
    elif t <= 152 * mm:
        w_min = 13 * mm
    else:
        w_min = 16 * mm
    return w_min


@calculation
def choose_leg(f_r: LineLoad, F_EXX: Stress, t_p: Length | None, L: Length) -> None:
    """``t_p`` is the thickness of the plate, where it is known, and ``L`` the shortest weld."""
    heading(_("Size of the fillet"))
    F_w = welds.weld_stress(F_EXX)
    w_req = welds.leg_required(f_r, F_w)
    if t_p is None:
        w_min = 3 * mm  # Smallest fillet that is made
    else:
        w_min = least_leg(t_p)  # Least leg for this plate
    w = max(ceil(w_req / mm) * mm, w_min)  # Leg chosen, in whole millimetres
    R_w = welds.fillet_strength(F_w, w)
    check(_("Shear of the welds"), f_r, R_w)
    if t_p is None:
        note(_("The least and greatest legs depend on the plate, whose thickness the book omits."))
    else:
        w_max = welds.greatest_leg(t_p)
        check(_("Least fillet leg"), w_min, w, "detailing")
        check(_("Greatest fillet leg"), w, w_max, "detailing")
        if max(w_req, w_min) <= w_max < w:
            remark(_("Only the rounding to whole millimetres makes this leg too large: a leg of w_max would do."))
    L_min = welds.least_length(w)
    check(_("Least fillet length"), L_min, L, "detailing")


@calculation
def solve_lap(b: Length, t_p: Length, n_w: int, F_y: Stress, F_EXX: Stress) -> None:
    assume(_("The plates are held so that the lap cannot open."))
    unchecked(_("Base metal beside the welds"))
    unchecked(_("Least length of the lap"))

    heading(_("Force on the welds"))
    F_t = plates.gross_tension(F_y)
    T = F_t * b * t_p  # Allowable force on the plate
    L_w = n_w * b  # Length of weld
    f_r = fasteners.direct_share(T, L_w)  # Force per unit of length
    choose_leg(f_r, F_EXX, t_p, b)


def draw_lap(sheet: Sheet) -> Drawing:
    b, t, w, f_r = sheet["b"], sheet["t_p"], sheet["w"], sheet["f_r"]
    lap = max(5 * t, 25 * mm)
    run, ends = 1.4 * lap, [(lap / 2, 1), (-lap / 2, -1)][: sheet["n_w"]]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.56, 1, 0.44))
    view.rect(-run, 0, run + lap / 2, t, PLATE)
    view.rect(-lap / 2, -t, run + lap / 2, t, STEEL)
    for x, side in ends:
        with view.solved():
            view.polygon([(x, 0), (x + side * w, 0), (x, side * w)], FAILURE if w > sheet["w_max"] else INK)
        with view.problem_only():
            view.polygon([(x, 0), (x + side * t / 2, 0), (x, side * t / 2)], INK)
    with view.showing(w):
        view.dim((lap / 2, t), (lap / 2 + w, t), 8, joints.stock_size(view, w, "w"))
    view.label((-0.85 * run, t), view.named(t), (0, 5))
    view.force((-run, t / 2), (-30, 0), "T", INK)
    view.force((run, -t / 2), (30, 0), "T", INK)
    view = drawing.sketch((0, 0, 1, 0.56))
    run = max(run, b)
    view.rect(-lap / 2, 0, run + lap / 2, b, STEEL)
    view.rect(-run, 0, run + lap / 2, b, PLATE)
    view.line([(-lap / 2, 0), (-lap / 2, b)], MUTED, 0.8, "--")
    for x, _side in ends:
        view.weld([(x, 0), (x, b)])
        with view.solved():
            for step in range(5):
                view.force((x, b * (step + 0.5) / 5), (-20, 0), width=1.2)
    view.dim((run, 0), (run, b), -10, b)
    view.caption(f"{view.named(sheet['T'])}{joints.GAP}{view.named(f_r)}", INK)
    return drawing


@calculation
def solve_bent(P: Force, e: Length, L: Length, F_EXX: Stress) -> None:
    unchecked(_("Base metal beside the welds"))
    unchecked(_("Least and greatest size of the fillets"))
    unchecked(_("The connected plates"))

    heading(_("Force on the welds"))
    M = P * e  # Moment at the face of the column
    f_m_single = M / (L**2 / 6)  # Bending, if there were one weld
    f_m = f_m_single / 2  # Bending on each of the two
    f_v = P / (2 * L)  # Shear on each of the two
    f_r = fasteners.resultant(f_m, f_v)
    choose_leg(f_r, F_EXX, None, L)


def draw_bent(sheet: Sheet) -> Drawing:
    e, L, f_m, f_v = (sheet[name] for name in ("e", "L", "f_m", "f_v"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    joints.column_edge(view, 2 * cm, -0.6 * L, 0.6 * L)
    joints.bracket(view, 0 * L, L / 8, max(e, L / 2) + L / 8, -L / 2, L / 2)
    joints.weld_forces(view, [((0, -L / 2), (0, L / 2))], [(-f_m, -f_v), (f_m, -f_v)], L / 3, 10)
    joints.hanging_load(view, sheet["P"], (e, L / 2), 0, e, 24)
    back = -max(L / 3, 8 * cm)
    view.dim((back, -L / 2), (back, L / 2), 12, L)
    view.caption(f"{view.named(sheet['f_r'])}{joints.GAP}{joints.stock_size(view, sheet['w'], 'w')}")
    return drawing


@calculation
def solve_twisted(
    P: Force, e: Length, x_edge: Length, setback: Length, b_w: Length, h_w: Length, t_p: Length, F_EXX: Stress
) -> None:
    assume(_("The column's flange is no thicker than the plate, which sets the least leg."))
    unchecked(_("Base metal beside the welds"))
    unchecked(_("The connected plates"))
    unchecked(_("The supporting member"))

    heading(_("The welds and the load"))
    _ends = [(b_w, -h_w / 2), (0 * b_w, -h_w / 2), (0 * b_w, h_w / 2), (b_w, h_w / 2)]
    _group = fasteners.weld_group([_ends[place : place + 2] for place in range(3)])
    e_w = e + x_edge - setback - _group.x_bar  # Arm of the load about the centroid
    in_scope(e_w >= 0, _("The load must lie on the open side of the welds' centroid."))
    M_T = P * e_w  # Moment about the centroid
    b_max = 2 * x_edge - setback  # Room on the flange for a horizontal weld
    check(_("Welds within the flange"), b_w, b_max, "detailing")

    heading(_("The free end of a horizontal weld"))
    x_A = b_w - _group.x_bar  # Its distance across
    y_A = h_w / 2  # Its height
    f_1 = fasteners.direct_share(P, _group.size)
    f_2 = fasteners.moment_share(M_T, x_A, _group.J)  # Vertical force from the moment
    f_3 = fasteners.moment_share(M_T, y_A, _group.J)  # Horizontal force from the moment
    f_r = fasteners.corner_resultant(f_1, f_2, f_3)
    L_short = min(b_w, h_w)  # Shortest weld
    choose_leg(f_r, F_EXX, t_p, L_short)
    keep(group=_group)


def draw_twisted(sheet: Sheet) -> Drawing:
    group, b, h, edge = sheet["group"], sheet["b_w"], sheet["h_w"], sheet["b_max"]
    x_P, back = group.x_bar + sheet["e_w"], -sheet["setback"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    joints.column_face(view, back, edge, -0.58 * h, 0.58 * h)
    joints.bracket(view, 0 * b, max(b, edge), max(x_P, b, edge) + h / 8, -h / 2, h / 2)
    joints.weld_forces(view, group.lines, fasteners.forces(group, fasteners.Load(P_y=-sheet["P"], x_P=x_P)), h / 4)
    joints.cross(view, (group.x_bar, 0))
    axis = sheet["x_edge"] + back
    joints.hanging_load(view, sheet["P"], (x_P, h / 2), group.x_bar, sheet["e_w"], 26)
    view.centreline((axis, -0.58 * h), (axis, 0.58 * h))
    with view.problem_only():
        view.dim((axis, h / 2), (x_P, h / 2), 26, sheet["e"])
        view.dim((back, h / 2), (axis, h / 2), 26, "")
        view.label((back, h / 2), view.named(sheet["x_edge"]), (-6, 22))
        view.dim((back, -0.58 * h), (0, -0.58 * h), -8, "")
        view.label((back, -0.58 * h), view.named(sheet["setback"]), (-6, -4))
        view.dim((0, -0.58 * h), (b, -0.58 * h), -22, b)
    view.dim((back - h / 5, -h / 2), (back - h / 5, h / 2), 10, h)
    view.caption(f"{view.named(sheet['f_r'])}{joints.GAP}{joints.stock_size(view, sheet['w'], 'w')}")
    return drawing
