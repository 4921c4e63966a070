"""section-shapes and section-angle: the properties of any shape, with its centroid, shear centre and principal axes."""

from steelcalc.calc import Sheet, calculation, cos, heading, keep, note, require, sin
from steelcalc.figures import Drawing, Sketch, section
from steelcalc.figures.palette import LOAD
from steelcalc.figures.sketch import Point
from steelcalc.i18n import _
from steelcalc.sections import angle, box, channel, cruciform, i_shape, tee, tube, unequal_i
from steelcalc.sections.properties import Properties
from steelcalc.units import Length

LISTED = ("A", "I_x", "I_y", "S_x", "Z_x", "r_x", "r_y", "r_min", "J", "C_w")


@calculation
def _properties(shape: str, d: Length, b: Length, t_f: Length, t_w: Length) -> Properties:
    match shape:
        case "I shape":
            return i_shape.properties(d, b, t_f, t_w)
        case "unequal I":
            h = i_shape.web_depth(d, t_f)
            b_2 = b / 2  # Width of the bottom flange
            return unequal_i.properties(h, t_w, b, t_f, b_2, t_f)
        case "box":
            h = i_shape.web_depth(d, t_f)
            return box.properties(b, t_f, h, t_w)
        case "channel":
            return channel.properties(d, b, t_f, t_w)
        case "tee":
            return tee.properties(d, b, t_f, t_w)
        case "angle":
            note(_("Both legs take the thickness t_f."))
            return angle.properties(d, b, t_f)
    note(_("This shape needs only d and t_w."))
    return cruciform.properties(d, t_w) if shape == "cross" else tube.properties(d, t_w)


@calculation
def solve(shape: str, d: Length, b: Length, t_f: Length, t_w: Length) -> None:
    heading(_("Properties"))
    require(
        min(b, d) >= 4 * max(t_f, t_w), _("Walls {t} thick are too stocky for thin-wall formulas."), t=max(t_f, t_w)
    )
    keep(properties=_properties(shape, d, b, t_f, t_w))


@calculation
def solve_angle(d: Length, b: Length, t: Length) -> None:
    heading(_("Properties"))
    require(min(b, d) >= 3 * t, _("Walls {t} thick are too stocky for thin-wall formulas."), t=t)
    keep(properties=angle.properties(d, b, t))


def _outline(view: Sketch, sheet: Sheet) -> Point:
    """Draw the shape, and give its centroid."""
    d, b, t_f, t_w = (sheet[name] for name in ("d", "b", "t_f", "t_w"))
    match sheet["shape"]:
        case "I shape":
            section.i_section(view, d, b, t_f, t_w, dims=True)
        case "unequal I":
            section.i_section(view, d, b, t_f, t_w, bottom=(sheet["b_2"], t_f), dims=True)
        case "box":
            section.box(view, d, b, t_f, t_w, dims=True)
        case "channel":
            section.channel(view, d, b, t_f, t_w, (b / 2, 0))
            view.dim((0, d / 2), (b, d / 2), 9, b)
            view.dim((b, -d / 2), (b, d / 2), -9, d)
            return sheet["x_bar"], 0 * d
        case "tee":
            section.tee(view, d, b, t_f, t_w, dims=True)
        case "angle":
            section.angle(view, d, b, t_f, (b / 2, d / 2), dims=True)
            return sheet["x_bar"], sheet["y_bar"]
        case "cross":
            section.cruciform(view, d, t_w, dims=True)
        case _:
            section.round_tube(view, d, t_w, dims=True)
    return 0 * d, d / 2 - sheet["y_bar"] if "y_bar" in sheet else 0 * d


def _annotate(drawing: Drawing, view: Sketch, sheet: Sheet, centroid: Point) -> None:
    found: Properties = sheet["properties"]
    apart = max(abs(found.x_0), abs(found.y_0)) > sheet["d"] / 1000
    section.centres(view, centroid, (centroid[0] + found.x_0, centroid[1] + found.y_0) if apart else None)
    view.caption(_("C: centroid. S: shear centre.") if apart else _("The shear centre is at the centroid, C."), LOAD)
    figures = drawing.sketch((0.66, 0, 0.34, 1))
    for row, name in enumerate(name for name in LISTED if name in sheet.results):
        figures.label((0, 0), figures.named(sheet[name]), (1, -1 - 20 * row))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.66, 1))
    _annotate(drawing, view, sheet, _outline(view, sheet))
    return drawing


def draw_angle(sheet: Sheet) -> Drawing:
    d, b, theta, centroid = sheet["d"], sheet["b"], sheet["theta"], (sheet["x_bar"], sheet["y_bar"])
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.66, 1))
    section.angle(view, d, b, sheet["t"], (b / 2, d / 2))
    view.dim((0, 0), (b, 0), -24, b)
    view.dim((0, 0), (0, d), 24, d)
    reach = 0.36 * max(b, d)
    with view.solved():
        section.axis(view, centroid, (reach, 0 * reach), "x")
    down = min(centroid[1] / cos(theta), 1.7 * reach)
    for name, x, y, far in (("I_max", cos(theta), sin(theta), reach), ("I_min", sin(theta), -cos(theta), down)):
        start, end = ((centroid[0] + along * x, centroid[1] + along * y) for along in (-0.6 * reach, far))
        with view.solved(), view.about(name):
            view.line([start, end], LOAD, 1.2)
            view.label(end, name, (3, 1 if y > 0 else -2), LOAD)
    view.label((max(b, d) / 2, d), view.named(theta), (1, -1), LOAD)
    _annotate(drawing, view, sheet, centroid)
    return drawing
