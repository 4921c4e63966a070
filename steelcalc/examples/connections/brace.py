"""course-7-2: bolts pulled and sheared by a brace, in a bearing-type joint and in a slip-critical one."""

from steelcalc.calc import Sheet, calculation, check, cos, heading, quiet, remark, sin, suffix, table, unchecked
from steelcalc.calc.maths import compare
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, bolts
from steelcalc.examples.connections.envelopes import a325_envelope
from steelcalc.figures import Drawing, joints, spread
from steelcalc.figures.palette import DARK_STEEL, INK, LOAD, MUTED, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.mechanics.fasteners import direct_share
from steelcalc.units import Angle, Area, Force, Length, Stress, cm


@calculation
def stresses(T_1: Force, V_1: Force, d_b: Length) -> tuple[Area, Stress, Stress]:
    A_b = bolts.bolt_area(d_b)
    f_t = T_1 / A_b  # Tensile stress in a bolt
    f_v = V_1 / A_b  # Shear stress in a bolt
    return A_b, f_t, f_v


@calculation
def slip(T_1: Force, V_1: Force, d_b: Length, T_b: Force, F_0: Stress) -> tuple[Stress, Stress, Stress]:
    A_b, f_t, f_v = stresses(T_1, V_1, d_b)
    k_slip, F_v_slip = bolts.slip_with_tension(F_0, f_t, A_b, T_b)
    return f_t, f_v, F_v_slip


@calculation
def solve(
    P: Force, theta: Angle, n_b: int, threads: str, F_t0: Stress, F_v: Stress, F_v_slip: Stress, d_b_a: Length,
    T_b_a: Force, d_b_b: Length, T_b_b: Force, d_b_c: Length, T_b_c: Force,
) -> None:  # fmt: skip
    unchecked(_("Prying"))
    unchecked(_("Bearing at the holes"))
    unchecked(_("Spacing and edge distances of the bolts"))
    unchecked(_("The connected plates"))

    heading(_("Forces on a bolt"))
    T = P * cos(theta)  # Tension on the group
    V = P * sin(theta)  # Shear on the group
    T_1 = direct_share(T, n_b)  # Tension on one bolt
    V_1 = direct_share(V, n_b)  # Shear on one bolt

    heading(_("Bearing-type joint"))
    A_b_a, f_t_a, f_v_a = stresses(T_1, V_1, d_b_a)
    F_va = bolts.allowable_shear(F_v, threads)
    F_t_a = bolts.tension_with_shear(F_t0, f_v_a, threads)
    check(_("Bearing type: bolt shear"), f_v_a, F_va)
    check(_("Bearing type: tension with shear"), f_t_a, F_t_a)

    heading(_("Slip-critical joint: trial {name}").format(name="a"))
    k_slip_a, F_v_slip_a = bolts.slip_with_tension(F_v_slip, f_t_a, A_b_a, T_b_a)
    check(_("Slip, trial {name}").format(name="a"), f_v_a, F_v_slip_a, "comparison")
    for _name, _d_b, _T_b in (("b", d_b_b, T_b_b), ("c", d_b_c, T_b_c)):
        heading(_("Slip-critical joint: trial {name}").format(name=_name))
        with suffix(_name):
            _f_t, _f_v, _allowed = slip(T_1, V_1, _d_b, _T_b, F_v_slip)
        check(_("Slip, trial {name}").format(name=_name), _f_v, _allowed, "comparison")

    heading(_("Slip-critical joint: the diameter needed"))
    with quiet():
        _rows = [(d_b, T_b, *slip(T_1, V_1, d_b, T_b, F_v_slip)) for d_b, T_b in bolts.PRETENSION]
    table(_("Every stock diameter"), ("d_b", "T_b", "f_t", "f_v", "k_slip F_v_slip"), _rows)
    _enough = [row for row in _rows if compare("<=", row[2], F_t0) and compare("<=", row[3], min(row[4], F_va))]
    _d_b, _T_b, _f_t, _f_v, _allowed = _enough[0] if _enough else _rows[-1]
    if _enough:
        d_b_slip = _d_b  # Least diameter that neither slips nor is overstressed
    else:
        remark(_("Not even the largest bolt makes a slip-critical joint: use more bolts."))
    with suffix("s"):
        d_b, T_b = _d_b, _T_b  # Bolt of the slip-critical joint, and its pretension
        _f_t, _f_v, _allowed = slip(T_1, V_1, d_b, T_b, F_v_slip)
    check(_("Slip-critical: slip"), _f_v, _allowed, "service")
    check(_("Slip-critical: bolt shear"), _f_v, F_va, cite=(AISC_ASD, "Table J3.2"))
    check(_("Slip-critical: bolt tension"), _f_t, F_t0, cite=(AISC_ASD, "Table J3.2"))


def _bolt(sheet: Sheet, name: str) -> str:
    return sheet.example.inputs["d_b_a"].trade_name(sheet[name]) or sheet.text(sheet[name])


def draw(sheet: Sheet) -> Drawing:
    theta, rows, pitch = sheet["theta"], (sheet["n_b"] + 1) // 2, 8 * cm
    half, along = rows * pitch / 2, (cos(theta), -sin(theta))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.38, 1))
    joints.column_edge(view, 2 * cm, -1.15 * half, 1.15 * half)
    view.polygon([(0, -half), (1.3 * half, -half), (1.3 * half, half / 4), (half / 3, half), (0, half)], PLATE)
    view.rect(0, -half, 2 * cm, 2 * half, DARK_STEEL)
    heights = [(row + 0.5) * pitch - half for row in range(rows)]
    for y in heights:
        view.rect(-3.5 * cm, y - sheet["d_b_a"] / 2, 7 * cm, sheet["d_b_a"], WHITE)
    for y in heights:
        with view.solved():
            view.arrow((0, y), (pitch * along[0], y + pitch * along[1]))
    end = (1.5 * half * along[0], 1.5 * half * along[1])
    view.line([(0, 0), end], MUTED, 0.6, "-.")
    view.force(end, (26 * along[0], 26 * along[1]), view.named(sheet["P"]), INK, width=2.4)
    with view.problem_only():
        view.line([(0, 0), (1.5 * half, 0)], MUTED, 0.6, "-.")
        view.line([(1.4 * half * cos(turn), -1.4 * half * sin(turn)) for turn in spread(0 * theta, theta, 12)], MUTED)
        view.label((1.4 * half * cos(theta / 2), -1.4 * half * sin(theta / 2)), view.named(theta), (6, 0))
        view.label((0, 1.15 * half), _("{count}, in two lines").format(count=view.named(sheet["n_b"])), (0, 6))
    view.caption(f"{view.named(sheet['T_1'])}\n{view.named(sheet['V_1'])}", LOAD)
    label = _("Bearing type, {d}").format(d=_bolt(sheet, "d_b_a"))
    chart = a325_envelope(drawing, 0.38, sheet, ("f_v_a", "f_t_a", "F_t_a"), label)
    tensions = [0 * sheet["F_t0"], min(sheet["T_b_s"] / sheet["A_b_s"], sheet["F_t0"])]
    shears = [bolts.slip_with_tension(sheet["F_v_slip"], f_t, sheet["A_b_s"], sheet["T_b_s"])[1] for f_t in tensions]
    label = _("Slip-critical, {d}").format(d=_bolt(sheet, "d_b_s"))
    chart.curve([*shears, 0], [*tensions, tensions[1]], label, color=LOAD, linestyle="--")
    chart.mark(sheet["f_v_s"], sheet["f_t_s"], "", LOAD, "s")
    return drawing
