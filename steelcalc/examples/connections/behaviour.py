"""bolt-group and weld-group: how an eccentric load is shared, for patterns that the reader chooses."""

from typing import cast

from steelcalc.calc import (
    MECHANICS,
    Sheet,
    calculation,
    check,
    cos,
    heading,
    in_scope,
    keep,
    quiet,
    remark,
    sin,
    table,
    unchecked,
)
from steelcalc.codes.aisc_asd_1989 import welds
from steelcalc.figures import Drawing, Sketch, joints
from steelcalc.figures.palette import GOOD, INK, MUTED, PLATE
from steelcalc.i18n import _
from steelcalc.mechanics import fasteners, instant_centre
from steelcalc.mechanics.fasteners import Line, Load, Point
from steelcalc.units import Angle, Force, Length, Stress


@calculation
def resolve(P: Force, theta: Angle) -> tuple[Force, Force]:
    P_x = P * sin(theta)  # Horizontal part of the load
    P_y = -P * cos(theta)  # Vertical part of the load, positive upwards
    return P_x, P_y


@calculation
def solve_bolts(P: Force, e: Length, theta: Angle, n_rows: int, n_cols: int, s: Length, g: Length, R_b: Force) -> None:
    unchecked(_("Bearing at the holes"))
    unchecked(_("Spacing and edge distances of the bolts"))
    unchecked(_("The connected plates"))

    heading(_("The bolts and the load"))
    _group = fasteners.bolt_group(fasteners.grid(n_cols, n_rows, g, s))
    P_x, P_y = resolve(P, theta)
    _load = Load(P_x, P_y, x_P=e)

    heading(_("Elastic method"))
    q_r = fasteners.critical_force(_group, _load)
    C_e = P / q_r  # Load carried over the strength of one bolt
    P_e = C_e * R_b  # Load at which the first bolt reaches its strength
    check(_("Bolts, elastic method"), P, P_e, "comparison", (MECHANICS, "elastic method"))

    heading(_("Instantaneous centre"))
    _collapse = instant_centre.collapse(_group, _load)
    in_scope(_collapse.centre, _("A load through the centroid slides the plate without turning it."))
    x_0, y_0 = cast(Point, _collapse.centre)  # Centre of rotation, found by iteration
    with quiet():
        _radii = [instant_centre.distance(x, y, x_0, y_0) for x, y in _group.points]
        _bolts = [(instant_centre.bolt_response(r, max(_radii)), r) for r in _radii]
    r_max = max(r for r in _radii)  # Distance of the farthest bolt
    rho_max = instant_centre.bolt_response(r_max, r_max)
    _rows = [(x, y, r, rho) for (x, y), (rho, r) in zip(_group.points, _bolts, strict=True)]
    table(_("Each bolt's distance from the centre, and the share of its strength that it gives"), "xyrρ", _rows)
    r_0 = (e - x_0) * cos(theta) - y_0 * sin(theta)  # Arm of the load about the centre
    C = instant_centre.coefficient(_bolts, r_0)
    P_ic = C * R_b  # Load at which the group fails
    k_ic = C / C_e  # Gain over the elastic method
    check(_("Bolts, instantaneous centre"), P, P_ic, cite=(MECHANICS, "instantaneous centre"))
    if k_ic < 1:
        remark(_("The curve stops at 98 % of a bolt's strength, so it finds no reserve when all bolts work alike."))
    keep(group=_group, load=_load, shares=_collapse.shares)


def _slanted_load(view: Sketch, sheet: Sheet, y: Length) -> None:
    theta = sheet["theta"]
    view.force((sheet["e"], y), (30 * sin(theta), -30 * cos(theta)), "", INK, width=2.2)
    view.label((sheet["e"], y), "P", (0, 5))
    view.dot((sheet["e"], y), INK, 2)


def draw_bolts(sheet: Sheet) -> Drawing:
    group, s, g, e = sheet["group"], sheet["s"], sheet["g"], sheet["e"]
    pitch = min(s, g) if sheet["n_cols"] > 1 else s
    right, top = (max(point[axis] for point in group.points) + pitch / 2 for axis in (0, 1))
    centre = (sheet["x_0"], sheet["y_0"])
    drawing = Drawing(sheet.system)
    elastic = [[part / sheet["q_r"] for part in force] for force in fasteners.forces(group, sheet["load"])]
    methods = ((_("Elastic method"), elastic, "C_e", "P_e"), (_("Instantaneous centre"), sheet["shares"], "C", "P_ic"))
    near = abs(centre[0]) < 2.5 * max(right, top) and abs(centre[1]) < 1.5 * top
    for place, (title, shares, C, capacity) in enumerate(methods):
        view = drawing.sketch((place / 2, 0, 0.5, 1), title)
        view.rect(-right, -top, 2 * right, 2 * top, PLATE)
        view.line([(0, 0), (e, 0)], MUTED, 0.6, "-.")
        view.include((-right - pitch, -top - pitch), (right + pitch, top + pitch), *[centre] * near)
        joints.bolt_forces(view, group.points, shares, pitch / 4, pitch, 1)
        _slanted_load(view, sheet, 0 * e)
        if place and near:
            joints.cross(view, centre)
        view.caption(f"{view.named(sheet[C])}{joints.GAP}{view.named(sheet[capacity])}", GOOD if place else INK)
    return drawing


def outline(shape: str, b: Length, h: Length) -> list[Line]:
    """Some sides of a rectangle, clockwise, with the middle of its left side at the origin."""
    corners = [(0 * b, -h / 2), (0 * b, h / 2), (b, h / 2), (b, -h / 2)]
    sides = {"two vertical": (0, 2), "two horizontal": (1, 3), "L": (0, 1), "C": (3, 0, 1), "all round": range(4)}
    return [(corners[side], corners[(side + 1) % 4]) for side in sides[shape]]


@calculation
def solve_welds(
    shape: str, P: Force, e: Length, e_z: Length, theta: Angle, b: Length, h: Length, w: Length, F_EXX: Stress
) -> None:
    unchecked(_("Base metal beside the welds"))
    unchecked(_("Least and greatest size of the fillets"))

    heading(_("The welds and the load"))
    _group = fasteners.weld_group(outline(shape, b, h))
    P_x, P_y = resolve(P, theta)
    _load = Load(P_x, P_y, x_P=e, z_P=e_z)

    heading(_("Elastic method"))
    q_r = fasteners.critical_force(_group, _load)
    F_w = welds.weld_stress(F_EXX)
    R_w = welds.fillet_strength(F_w, w)
    check(_("Shear of the welds"), q_r, R_w)
    keep(group=_group, load=_load)


def draw_welds(sheet: Sheet) -> Drawing:
    group, b, h = sheet["group"], sheet["b"], sheet["h"]
    ends, reach = fasteners.forces(group, sheet["load"]), max(b, h) / 4
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.55, 1), _("Forces in the plane"))
    view.rect(0, -h / 2, b, h, PLATE, edge=None)
    view.line([(0, 0), (sheet["e"], 0)], MUTED, 0.6, "-.")
    joints.weld_forces(view, group.lines, ends, reach)
    joints.cross(view, (group.x_bar, group.y_bar))
    _slanted_load(view, sheet, 0 * b)
    view.caption(view.named(sheet["q_r"]))
    view = drawing.sketch((0.55, 0, 0.45, 1), _("Resultant along the welds"))
    with view.solved():
        view.rect(0, -h / 2, b, h, PLATE, edge=None)
        joints.weld_diagram(view, group.lines, ends, reach, sheet["R_w"])
    view.caption(_("dashed: {strength}").format(strength=view.named(sheet["R_w"])), INK)
    return drawing
