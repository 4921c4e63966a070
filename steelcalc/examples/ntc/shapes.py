"""A catalogue section on a sheet and in a figure."""

from typing import Any

from steelcalc.calc import keep, require, table
from steelcalc.figures import Sketch
from steelcalc.figures import section as outline
from steelcalc.figures.palette import STEEL
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section
from steelcalc.sections.section import Section

_OUTLINES: dict[str, Any] = {"I": outline.i_section, "channel": outline.channel, "tee": outline.tee, "box": outline.box}


def look_up(name: str, *properties: str, only_i: bool = False) -> Section:
    """The section, kept for the figure, with a table of those of the ``properties`` that it has."""
    s = section(name)
    require(s.shape == "I" or not only_i, _("This example needs an I or H section, such as W12x26 or IPE 300."))
    shown = {key: value for key, value in s.properties.items() if key in properties and value.value}
    table(s.title, ["w" if key == "weight" else key for key in shown], [list(shown.values())])
    keep(section=s)
    return s


def draw_outline(view: Sketch, s: Section) -> None:
    match s.shape:
        case "pipe":
            outline.round_tube(view, s.d, s.t_w)
        case "round-bar":
            view.circle((0, 0), s.d, STEEL)
        case "bar":
            view.rect(-s.b_f / 2, -s.d / 2, s.b_f, s.d)
        case "angle":
            outline.angle(view, s.d, s.b_f, s.t_w)
        case "welded-I":
            outline.i_section(view, s.d, s.b_f, s.t_f, s.t_w, bottom=s.b_f2 and (s.b_f2, s.t_f2))
        case "double-angle" | "double-channel":
            b = (s.b_f - s.gap) / 2
            for side in (-1, 1):
                at = (side * (b + s.gap) / 2, 0)
                if s.shape == "double-angle":
                    outline.angle(view, s.d, b, s.t_w, at, flip=side < 0, invert=True)
                else:
                    outline.channel(view, s.d, b, s.t_f, s.t_w, at, flip=side < 0)
        case _:
            _OUTLINES[s.shape](view, s.d, s.b_f, s.t_f, s.t_w)


def draw_section(view: Sketch, s: Section) -> None:
    draw_outline(view, s)
    view.dim((-s.b_f / 2, s.d / 2), (s.b_f / 2, s.d / 2), 8, s.b_f)
    view.dim((-s.b_f / 2, -s.d / 2), (-s.b_f / 2, s.d / 2), 8, s.d)
    view.label((0, -s.d / 2), s.asked or s.name, (0, -8), size=9)
