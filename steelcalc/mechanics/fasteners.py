"""Elastic analysis of any pattern of equal bolts, or any set of straight welds of one size.

The joint lies in the x-y plane, and z points away from the support. The plate is rigid, so what a point carries is
linear in its position. Forces are those that the load puts on the fasteners: they add up to the load. A bolt's is a
force, and a weld's a force per unit of length.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from steelcalc.calc import MECHANICS, calculation, formula, in_scope, quiet, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Moment, N, m, si
from steelcalc.units.reading import read

Point = tuple[Length, Length]
Line = tuple[Point, Point]
Vector = tuple[Any, Any, Any]


class Group(NamedTuple):
    """``size`` is the number of bolts or the length of weld; ``points`` are the bolts, or the ends of the welds."""

    size: Any
    x_bar: Length
    y_bar: Length
    I_x: Any
    I_y: Any
    J: Any
    points: Sequence[Point]
    lines: Sequence[Line] = ()


class Load(NamedTuple):
    """A force, the point where it acts, and a couple in the plane of the joint (anticlockwise)."""

    P_x: Force = 0 * N
    P_y: Force = 0 * N
    P_z: Force = 0 * N
    x_P: Length = 0 * m
    y_P: Length = 0 * m
    z_P: Length = 0 * m
    M_0: Moment = 0 * N * m


def _point(point: Sequence[Any]) -> Point:
    require(len(point) == 2, _("A point needs two coordinates, x and y."))
    return read("x", point[0], m.dimensions), read("y", point[1], m.dimensions)


def read_load(load: Load) -> Load:
    """The same load, with any text read and every dimension checked."""
    kinds = Load._field_defaults
    return Load(*(read(name, value, kinds[name].dimensions) for name, value in load._asdict().items()))


def grid(n_columns: int, n_rows: int, gauge: Length, pitch: Length) -> list[Point]:
    """A rectangular pattern, centred on the origin."""
    columns = [(place - (n_columns - 1) / 2) * gauge for place in range(n_columns)]
    return [(x, (place - (n_rows - 1) / 2) * pitch) for x in columns for place in range(n_rows)]


@formula(MECHANICS, "elastic method")
def centroid(points: Sequence[Point], n: int) -> tuple[Any, Any]:
    """Centroid of the bolts."""
    x_bar = sum(x for x, _y in points) / n
    y_bar = sum(y for _x, y in points) / n
    return x_bar, y_bar


@formula(MECHANICS, "elastic method")
def polar_sum(points: Sequence[Point], x_bar: Length, y_bar: Length) -> tuple[Any, Any, Any]:
    """Squared distances of the bolts from their centroid."""
    _about = [(x - x_bar, y - y_bar) for x, y in points]
    sum_x2 = sum(x**2 for x, _y in _about)
    sum_y2 = sum(y**2 for _x, y in _about)
    J = sum_x2 + sum_y2
    return sum_x2, sum_y2, J


@calculation
def bolt_group(points: Sequence[Sequence[Any]]) -> Group:
    """The properties of bolts at any (x, y)."""
    _points = [_point(point) for point in points]
    require(_points, _("A group needs at least one bolt or weld."))
    require(len({(si(x), si(y)) for x, y in _points}) == len(_points), _("Two bolts are in the same place."))
    n = len(_points)  # Number of bolts
    x_bar, y_bar = centroid(_points, n)
    sum_x2, sum_y2, J = polar_sum(_points, x_bar, y_bar)
    return Group(n, x_bar, y_bar, sum_y2, sum_x2, J, _points)


def _spans(lines: Sequence[Line]) -> list[tuple[Length, Length, Length, Length, Length]]:
    """Each weld's length, its middle, and its run along x and y."""
    runs = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2, b[0] - a[0], b[1] - a[1]) for a, b in lines]
    return [(sqrt(l_x**2 + l_y**2), x, y, l_x, l_y) for x, y, l_x, l_y in runs]


@formula(MECHANICS, "welds as lines")
def line_centroid(lines: Sequence[Line]) -> tuple[Any, Any, Any]:
    """Length and centroid of the welds, from the length and the middle of each."""
    _parts = _spans(lines)
    L_w = sum(L for L, *_rest in _parts)
    x_bar = sum(L * x for L, x, *_rest in _parts) / L_w
    y_bar = sum(L * y for L, _x, y, *_rest in _parts) / L_w
    return L_w, x_bar, y_bar


@formula(MECHANICS, "welds as lines")
def line_inertia(lines: Sequence[Line], x_bar: Length, y_bar: Length) -> tuple[Any, Any, Any]:
    """Second moments of the welds, where l_x and l_y are the runs of each along the axes."""
    _parts = _spans(lines)
    I_x = sum(L * ((y - y_bar) ** 2 + l_y**2 / 12) for L, _x, y, _l_x, l_y in _parts)
    I_y = sum(L * ((x - x_bar) ** 2 + l_x**2 / 12) for L, x, _y, l_x, _l_y in _parts)
    J = I_x + I_y
    return I_x, I_y, J


@calculation
def weld_group(lines: Sequence[Sequence[Sequence[Any]]]) -> Group:
    """The properties of straight welds, each given by its two ends."""
    require(lines, _("A group needs at least one bolt or weld."))
    require(all(len(line) == 2 for line in lines), _("A weld needs two different ends."))
    _lines = [(_point(start), _point(end)) for start, end in lines]
    require(all(span[0] > 0 for span in _spans(_lines)), _("A weld needs two different ends."))
    L_w, x_bar, y_bar = line_centroid(_lines)
    I_x, I_y, J = line_inertia(_lines, x_bar, y_bar)
    return Group(L_w, x_bar, y_bar, I_x, I_y, J, [end for line in _lines for end in line], _lines)


@formula(MECHANICS, "elastic method")
def direct_share(P: Any, n: Any) -> Any:
    """Equal share of a force through the centroid."""
    q = P / n
    return q


@formula(MECHANICS, "elastic method")
def moment_share(M: Any, r: Any, J: Any) -> Any:
    """Share of a moment, in proportion to the distance from the centroid.

    Why: A rigid plate turns about the centroid, so each point moves, and resists, in proportion to its distance. Their
    moments must add up to M.
    """
    q = M * r / J
    return q


@formula(MECHANICS, "elastic method")
def resultant(q_1: Any, q_2: Any) -> Any:
    """Resultant of two components at right angles."""
    q_r = sqrt(q_1**2 + q_2**2)
    return q_r


@formula(MECHANICS, "elastic method")
def corner_resultant(q_P: Any, q_y: Any, q_x: Any) -> Any:
    """Resultant at the corner where the load and its moment push the same way."""
    q_r = sqrt((q_P + q_y) ** 2 + q_x**2)
    return q_r


@formula(MECHANICS, "elastic method")
def twist(group: Group, load: Load) -> tuple[Moment, Any]:
    """Moment in the plane of the joint, and what it adds per unit of distance from the centroid."""
    M_z = load.M_0 + load.P_y * (load.x_P - group.x_bar) - load.P_x * (load.y_P - group.y_bar)
    in_scope(si(group.J) or abs(si(M_z)) < 1e-9, _("a single bolt cannot resist a moment."))
    k_z = M_z / group.J if si(group.J) else 0 * N / m
    return M_z, k_z


@formula(MECHANICS, "elastic method")
def product_of_inertia(group: Group) -> Any:
    """Product of inertia, which is zero if x or y is an axis of symmetry."""
    if group.lines:
        _parts = [(L, x - group.x_bar, y - group.y_bar, l_x, l_y) for L, x, y, l_x, l_y in _spans(group.lines)]
        I_xy = sum(L * (x * y + l_x * l_y / 12) for L, x, y, l_x, l_y in _parts)
    else:
        I_xy = sum((x - group.x_bar) * (y - group.y_bar) for x, y in group.points)
    return I_xy


@formula(MECHANICS, "elastic method")
def tilt(group: Group, load: Load, I_xy: Any) -> tuple[Moment, Moment, Any, Any]:
    """Moments out of the plane of the joint, and what they add per unit of x and of y."""
    M_x = load.P_z * (load.y_P - group.y_bar) - load.P_y * load.z_P
    M_y = load.P_x * load.z_P - load.P_z * (load.x_P - group.x_bar)
    if _spread_out(group, I_xy):
        k_x = -(M_y * group.I_x + M_x * I_xy) / (group.I_x * group.I_y - I_xy**2)
        k_y = (M_x * group.I_y + M_y * I_xy) / (group.I_x * group.I_y - I_xy**2)
    else:
        in_scope(_bends_along(group, I_xy, M_x, M_y), _("fasteners in one line cannot resist a moment about it."))
        k_x = -M_y / group.J if si(group.J) else 0 * N / m
        k_y = M_x / group.J if si(group.J) else 0 * N / m
    return M_x, M_y, k_x, k_y


def _spread_out(group: Group, I_xy: Any) -> bool:
    """Whether the fasteners are not all on one line."""
    return si(group.I_x) * si(group.I_y) - si(I_xy) ** 2 > 1e-12 * si(group.J) ** 2


def _bends_along(group: Group, I_xy: Any, M_x: Moment, M_y: Moment) -> bool:
    """Whether the moment has no component about the line on which all the fasteners lie."""
    I_x, I_y, product, a, b = map(si, (group.I_x, group.I_y, I_xy, M_x, M_y))
    if not I_x + I_y:
        return abs(a) + abs(b) < 1e-9
    about = abs(a * I_y + b * product) + abs(a * product + b * I_x)
    return about <= (1e-6 * (abs(a) + abs(b)) + 1e-9) * (I_x + I_y)


@formula(MECHANICS, "elastic method")
def shear_at(x: Length, y: Length, group: Group, load: Load, k_z: Any) -> tuple[Any, Any]:
    """Components in the plane of the joint."""
    q_x = load.P_x / group.size - k_z * (y - group.y_bar)
    q_y = load.P_y / group.size + k_z * (x - group.x_bar)
    return q_x, q_y


@formula(MECHANICS, "elastic method")
def pull_at(x: Length, y: Length, group: Group, load: Load, k_x: Any, k_y: Any) -> Any:
    """Component square to the joint, positive in tension."""
    q_z = load.P_z / group.size + k_x * (x - group.x_bar) + k_y * (y - group.y_bar)
    return q_z


def forces(group: Group, load: Load, points: Sequence[Point] | None = None) -> list[Vector]:
    """(q_x, q_y, q_z) at the group's own points, or at others along its welds. It writes nothing on a sheet."""
    with quiet():
        load = read_load(load)
        k_z = twist(group, load)[1]
        k_x, k_y = tilt(group, load, product_of_inertia(group))[2:]
        places = group.points if points is None else points
        return [(*shear_at(x, y, group, load, k_z), pull_at(x, y, group, load, k_x, k_y)) for x, y in places]


def magnitude(vector: Sequence[Any]) -> Any:
    return sqrt(sum(part**2 for part in vector))


@calculation
def critical_force(group: Group, load: Load) -> Any:
    """The greatest resultant, with its working. Along a straight weld it is always at an end."""
    _given = read_load(load)
    _sizes = [si(magnitude(force)) for force in forces(group, _given)]
    _x_c, _y_c = group.points[next(place for place, size in enumerate(_sizes) if size >= max(_sizes) * (1 - 1e-9))]
    M_z, k_z = twist(group, _given)
    x_c, y_c = _x_c, _y_c  # The most loaded point
    q_x, q_y = shear_at(x_c, y_c, group, _given, k_z)
    if si(_given.P_z) or si(_given.z_P):
        I_xy = product_of_inertia(group)
        M_x, M_y, k_x, k_y = tilt(group, _given, I_xy)
        q_z = pull_at(x_c, y_c, group, _given, k_x, k_y)
        q_r = sqrt(q_x**2 + q_y**2 + q_z**2)  # Greatest resultant
    else:
        q_r = resultant(q_x, q_y)  # Greatest resultant
    return q_r
