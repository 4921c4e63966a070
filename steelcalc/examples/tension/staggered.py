"""debuen-1-2 and debuen-1-3: the critical tear path through staggered holes."""

from steelcalc.calc import Sheet, calculation, heading, limit_state, require, sqrt
from steelcalc.codes.aisc_lrfd_1993.areas import hole_width, net_width, unfolded_width
from steelcalc.figures import Drawing, Sketch, section
from steelcalc.figures.drawing import WHOLE, Box
from steelcalc.figures.palette import WHITE
from steelcalc.i18n import _
from steelcalc.units import Length


def require_apart(s: Length, g: Length, d_h: Length) -> None:
    require(sqrt(s**2 + g**2) > d_h, _("Holes {d_h} wide overlap at this stagger and gauge."), d_h=d_h)


@calculation
def solve_plate(b: Length, t: Length, d_b: Length, delta_h: Length, s: Length, g_1: Length, g_2: Length) -> None:
    heading(_("Tear paths"))
    d_h = hole_width(d_b, delta_h)
    require(g_1 + g_2 + d_h < b, _("The gauges g_1 + g_2 put a hole outside the plate, {b} wide."), b=b)
    require_apart(0 * s, g_1, d_h)
    require_apart(s, g_2, d_h)
    b_ABCD = net_width(b, 2, d_h, s, [])  # Straight across, through two holes
    b_ABCEF = net_width(b, 3, d_h, s, [g_2])  # Through all three holes
    g_3 = g_1 + g_2  # Gauge from B to E
    b_ABEF = net_width(b, 2, d_h, s, [g_3])  # From B straight to E
    b_n = min(b_ABCD, b_ABCEF, b_ABEF)  # Critical net width
    A_n = b_n * t  # Critical net area
    for _path, _width in (("ABCD", b_ABCD), ("ABCEF", b_ABCEF), ("ABEF", b_ABEF)):
        limit_state(_("Path {path}").format(path=_path), _width)


@calculation
def solve_angle(b_leg: Length, t: Length, d_b: Length, delta_h: Length, s: Length, g_1: Length, g_2: Length) -> None:
    heading(_("Tear paths"))
    d_h = hole_width(d_b, delta_h)
    require(g_1 + g_2 + d_h / 2 < b_leg, _("The gauges g_1 + g_2 put a hole outside the leg, {b} wide."), b=b_leg)
    require(g_1 - d_h / 2 > t, _("The gauge g_1 = {g} puts a hole into the other leg."), g=g_1)
    require_apart(s, g_2, d_h)
    b_t = unfolded_width(b_leg, b_leg, t)  # Width of the angle, unfolded
    g_c = unfolded_width(g_1, g_1, t)  # Gauge across the heel
    b_ABCD = net_width(b_t, 2, d_h, s, [])  # Straight across, through two holes
    b_EFBCD = net_width(b_t, 3, d_h, s, [g_2])  # Through three holes
    b_EFBGCD = net_width(b_t, 4, d_h, s, [g_2, g_c, g_2])  # Through all four holes
    b_n = min(b_ABCD, b_EFBCD, b_EFBGCD)  # Critical net width
    A_n = b_n * t  # Critical net area
    for _path, _width in (("ABCD", b_ABCD), ("EFBCD", b_EFBCD), ("EFBGCD", b_EFBGCD)):
        limit_state(_("Path {path}").format(path=_path), _width)


def _strip(
    sheet: Sheet, width: Length, points: dict[str, tuple[Length, Length]], paths: list[str], box: Box = WHOLE
) -> tuple[Drawing, Sketch]:
    """A flat strip with lettered holes and edge points, and the paths through them."""
    drawing = Drawing(sheet.system)
    view, s, d_h = drawing.sketch(box), sheet["s"], sheet["d_h"]
    left, right = -0.35 * width, s + 0.35 * width
    view.rect(left, 0, right - left, width)
    critical = next(path for path in paths if sheet[f"b_{path}"] == sheet["b_n"])
    for path in sorted(paths, key=critical.__eq__):
        view.failure([points[letter] for letter in path], path == critical, about=f"b_{path}")
    holes = [point for point in points.values() if 0 < point[1] < width]
    for hole in holes:
        view.circle(hole, d_h)
    for letter, (x, y) in points.items():
        side = 1 if letter in "EFG" else -1
        view.label((x + side * d_h / 2, y), letter, (3 * side, 0 if (x, y) in holes else 2 if y else -2))
    lines = sorted(y for _x, y in holes)
    for low, high in zip(lines, lines[1:], strict=False):
        view.dim((right, low), (right, high), -12, "")
    with view.problem_only():
        for side, edge in ((-1, left), (1, right)):
            view.force((edge - side * 0.2 * width, 0.64 * width), (26 * side, 0), "T")
    view.dim((left, 0), (left, width), 12, width)
    view.dim((0, 0), (s, 0), -18, s)
    view.caption(_("Path {path} governs: {width}").format(path=critical, width=view.named(sheet["b_n"])))
    return drawing, view


def _gauges(view: Sketch, x: Length, top: Length, gauges: list[Length]) -> None:
    for gauge in gauges:
        view.label((x, top - gauge / 2), view.named(gauge), (18, 0))
        top = top - gauge


def draw_plate(sheet: Sheet) -> Drawing:
    b, s, g_1, g_2 = (sheet[name] for name in ("b", "s", "g_1", "g_2"))
    x, y = 0 * b, (b + g_1 + g_2) / 2
    points = {"A": (x, b), "B": (x, y), "C": (x, y - g_1), "D": (x, x), "E": (s, y - g_1 - g_2), "F": (s, x)}
    drawing, view = _strip(sheet, b, points, ["ABCD", "ABCEF", "ABEF"])
    _gauges(view, s + 0.35 * b, y, [g_1, g_2])
    return drawing


def _folded(view: Sketch, sheet: Sheet) -> None:
    b, t, g_1, g_2, d_h = (sheet[name] for name in ("b_leg", "t", "g_1", "g_2", "d_h"))
    section.angle(view, b, b, t, (b / 2, b / 2))
    for at in (g_1, g_1 + g_2):
        view.rect(at - d_h / 2, 0, d_h, t, WHITE)
        view.rect(0, at - d_h / 2, t, d_h, WHITE)
    view.dim((0, 0), (g_1, 0), -9, g_1)
    view.dim((g_1, t), (g_1 + g_2, t), 9, g_2)
    view.dim((0, 0), (0, b), 9, b)
    view.label((t, b), view.named(t), (4, -1))


def draw_angle(sheet: Sheet) -> Drawing:
    b, s, g_c, g_2 = (sheet[name] for name in ("b_t", "s", "g_c", "g_2"))
    x, y = 0 * b, (b + g_c) / 2
    points = {"E": (s, b), "F": (s, y + g_2), "A": (x, b), "B": (x, y), "G": (s, y - g_c), "C": (x, y - g_c - g_2)}
    drawing, view = _strip(sheet, b, {**points, "D": (x, x)}, ["ABCD", "EFBCD", "EFBGCD"], (0.36, 0, 0.64, 1))
    _folded(drawing.sketch((0, 0.1, 0.36, 0.8), _("Before it is unfolded")), sheet)
    view.centreline((-0.35 * b, b / 2), (s + 0.35 * b, b / 2))
    view.label((-0.35 * b, b / 2), _("heel"), (4, 2))
    _gauges(view, s + 0.35 * b, y + g_2, [g_2, g_c, g_2])
    return drawing
