"""joint-bolt-group and joint-weld-group: a lapped plate under an eccentric load in its plane."""

from collections.abc import Sequence

from steelcalc.calc import (
    MECHANICS,
    Sheet,
    calculation,
    check,
    cos,
    formula,
    heading,
    keep,
    quiet,
    sin,
    sqrt,
    suffix,
    unchecked,
)
from steelcalc.calc.maths import compare
from steelcalc.examples.connections.behaviour import outline, resolve
from steelcalc.examples.joints import bolting
from steelcalc.examples.joints.bolting import Ply
from steelcalc.examples.joints.parts import Joint, check_fillet, conclude
from steelcalc.examples.joints.pictures import box, caption
from steelcalc.figures import Drawing, Sketch, joints
from steelcalc.figures.palette import INK, LOAD, MUTED, PLATE
from steelcalc.i18n import _
from steelcalc.mechanics import fasteners, instant_centre
from steelcalc.mechanics.fasteners import Group, Load, Point
from steelcalc.mechanics.weld_centre import LESIK_KENNEDY, weld_collapse
from steelcalc.units import Angle, Force, Length, N, Stress, si


@formula(MECHANICS, "instantaneous centre")
def _bolts_at_collapse(group: Group, load: Load) -> float:
    """Load carried over the strength of one bolt, found by iteration."""
    _found = instant_centre.collapse(group, load)
    keep(collapse=_found)
    _C = _found.C
    C = _C
    return C


@formula(LESIK_KENNEDY, "instantaneous centre")
def _welds_at_collapse(group: Group, load: Load) -> Length:
    """Length of concentric fillet that is as strong as the group, found by iteration."""
    _found = weld_collapse(group, load)
    keep(collapse=_found)
    _L_e = _found.L_e
    L_e = _L_e
    return L_e


@formula(MECHANICS, "elastic method")
def _elastic_line(n: int, s: Length, e: Length) -> float:
    """Load carried over the strength of one bolt."""
    C = n / sqrt(1 + (6 * e / ((n + 1) * s)) ** 2)
    return C


@formula
def line_coefficient(n: int, s: Length, e: Length, by_centre: bool) -> float:
    """Load carried over the strength of one bolt."""
    if by_centre:
        with quiet():
            _group = fasteners.bolt_group(fasteners.grid(1, n, s, s))
        C = _bolts_at_collapse(_group, Load(P_y=-1 * N, x_P=e))
    else:
        C = _elastic_line(n, s, e)
    return C


def _open(code: str, P_u: Force, method: str, welded: bool) -> Joint:
    joint = Joint(code, P_u)
    if method != "elastic":
        joint.rules.admit_centre(welded)
    unchecked(_("The plate in bending, shear, block shear and buckling; and its support, as a member"))
    return joint


@calculation
def solve_bolts(
    code: str, method: str, P_u: Force, e: Length, theta: Angle, n: int, n_lines: int, s: Length, g: Length,
    d_b: Length, grade: str, threads: str, t: Length, F_u: Stress, t_s: Length, F_us: Stress, l_e: Length, edges: str,
) -> None:  # fmt: skip
    _joint, _gauges = _open(code, P_u, method, False), bolting.gauges(n_lines, g)
    _rules, _plies = _joint.rules, (Ply(t, F_u, l_e), Ply(t_s, F_us, l_e))
    unchecked(_("Slip"))

    heading(_("One bolt"))
    _holes = bolting.holes_for(_rules, d_b, s)
    bolting.admit_layout(_rules, _holes, grade, _plies, *_gauges)
    R_v = bolting.bolt_shear(_rules, d_b, grade, threads, 1)
    heading(_("Bearing at the holes"))
    _weaker = min(_plies, key=lambda ply: ply.t * ply.F_u)
    R_h = bolting.weakest_hole(_rules, _holes._replace(s=min((s, *_gauges))), _weaker)
    r_c = min(R_v, R_h)  # Each bolt is given the least of shear and bearing

    heading(_("The bolts and the load"))
    with suffix("b"):
        _group = fasteners.bolt_group(fasteners.grid(n_lines, n, g, s))
    P_x, P_y = resolve(P_u, theta)
    _load = Load(P_x, P_y, x_P=e)
    heading(_("Elastic method"))
    q_r = fasteners.critical_force(_group, _load)
    C_e = P_u / q_r  # Load carried over the strength of one bolt
    R_e = C_e * r_c  # Load at which the first bolt reaches its strength
    if method == "elastic":
        _joint.check_bolts("bolts", _("Bolts, elastic method"), R_e)
    else:
        check(_("Bolts, elastic method"), P_u, R_e, "comparison", (MECHANICS, "elastic method"))
        heading(_("Instantaneous centre"))
        C = _bolts_at_collapse(_group, _load)
        R_ic = C * r_c  # Load at which the group fails
        _joint.check_bolts("bolts", _("Bolts, instantaneous centre"), R_ic)
    bolting.check_spacing(_rules, _holes, edges, _plies, *_gauges)
    conclude(_joint)
    keep(group=_group, load=_load)


@calculation
def solve_welds(
    code: str, method: str, shape: str, P_u: Force, e: Length, theta: Angle, b: Length, h: Length, w: Length,
    F_EXX: Stress, t: Length, F_u: Stress, t_s: Length, F_us: Stress,
) -> None:  # fmt: skip
    _joint = _open(code, P_u, method, True)
    _rules, _lines = _joint.rules, outline(shape, b, h)

    heading(_("The welds and the load"))
    _group = fasteners.weld_group(_lines)
    P_x, P_y = resolve(P_u, theta)
    _load = Load(P_x, P_y, x_P=_group.x_bar + e, y_P=_group.y_bar)
    q_w = _rules.fillets.strength(w, F_EXX)
    heading(_("Elastic method"))
    q_r = fasteners.critical_force(_group, _load)
    if method == "elastic":
        L_e = P_u / q_r  # Length of concentric fillet that is as strong as the group
    else:
        R_e = P_u * q_w / q_r  # Load at which the first point reaches its strength
        check(_("Welds, elastic method"), P_u, R_e, "comparison", (MECHANICS, "elastic method"))
        heading(_("Instantaneous centre"))
        L_e = _welds_at_collapse(_group, _load)

    heading(_("The fillets"))
    R_w = q_w * L_e  # Strength of the fillets
    _joint.check("welds", _("Shear of the welds"), R_w, q_w)
    _t, _F_u = min((t, F_u), (t_s, F_us), key=lambda part: part[0] * part[1])
    A_v = L_e * _t  # Area of the weaker part along the fillets
    R_v = _rules.parts.shear_rupture(A_v, _F_u)
    _joint.check("base", _("Base metal beside the welds"), R_v)
    _runs = [max(abs(end[0] - start[0]), abs(end[1] - start[1])) for start, end in _lines]
    if compare(">", max(_runs), 100 * w):
        unchecked(_("The loss of strength in a fillet over 100 legs long, if it is loaded at its end"))
    check_fillet(_rules, w, min(_runs), t, t_s, along_edge=True)
    conclude(_joint)
    keep(group=_group, load=_load)


def _bracket(view: Sketch, sheet: Sheet, corners: Sequence[Length]) -> None:
    """The plate, out to its load; and the centre, if that is near."""
    (left, bottom, right, top), load, group, theta = corners, sheet["load"], sheet["group"], sheet["theta"]
    size, at = max(right - left, top - bottom), (load.x_P, load.y_P)
    view.polygon(box(left, bottom, max(right, load.x_P + size / 4), top), PLATE)
    view.line([(group.x_bar, group.y_bar), at], MUTED, 0.6, "-.")
    view.force(at, (36 * sin(theta), -36 * cos(theta)), "", INK, width=2.2)
    view.load_label(at, view.named(sheet["P_u"]), (0, 5), INK)
    view.dot(at, INK, 2)
    view.dim((group.x_bar, top), (load.x_P, top), 16, sheet["e"])
    centre: Point | None = sheet["collapse"].centre if "collapse" in sheet else None
    if centre and max(abs(centre[0] - group.x_bar), abs(centre[1] - group.y_bar)) < size:
        joints.cross(view, centre)
    caption(view, sheet)


def draw_bolts(sheet: Sheet) -> Drawing:
    drawing, group, s = Drawing(sheet.system), sheet["group"], sheet["s"]
    view, (x, y), l_e = drawing.sketch(), group.points[-1], sheet["l_e"]
    _bracket(view, sheet, (-x - l_e, -y - l_e, x + l_e, y + l_e))
    forces = sheet["collapse"].shares if "collapse" in sheet else fasteners.forces(group, sheet["load"])
    joints.bolt_forces(view, group.points, forces, sheet["d_h"], 0.8 * s)
    view.dim((-x - l_e, y - s), (-x - l_e, y), 12, s)
    if sheet["n_lines"] > 1:
        view.dim((-x, -y - l_e), (sheet["g"] - x, -y - l_e), -12, sheet["g"])
    return drawing


def draw_welds(sheet: Sheet) -> Drawing:
    drawing, group, b, h = Drawing(sheet.system), sheet["group"], sheet["b"], sheet["h"]
    view, reach = drawing.sketch(), si(max(b, h)) / 5
    _bracket(view, sheet, (0 * b, -h / 2, b, h / 2))
    if "collapse" in sheet:
        for line in group.lines:
            view.weld(line)
        with view.solved():
            for (x, y), (u, v) in list(zip(sheet["collapse"].places, sheet["collapse"].shares, strict=True))[::2]:
                view.arrow((x, y), (x + reach * u / 1.5, y + reach * v / 1.5), LOAD, 1.0)
            joints.ring(view, sheet["collapse"].breaks)
    else:
        joints.weld_forces(view, group.lines, fasteners.forces(group, sheet["load"]), reach)
    view.dim((0, -h / 2), (0, h / 2), 30, h)
    view.dim((0, -h / 2), (b, -h / 2), -30, b)
    return drawing
