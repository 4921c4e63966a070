"""The SVG back end: marks to markup, with no ids, style sheets or outside references."""

import base64
import html
import math
import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from steelcalc.figures.geometry import corners, hatching, shift
from steelcalc.figures.marks import (
    ASCENT,
    PITCH,
    Mark,
    NeedsMatplotlib,
    Pair,
    Path,
    Text,
    only,
    stroke,
    text_height,
    text_width,
)
from steelcalc.figures.palette import FONT_SIZE, INK, WHITE
from steelcalc.figures.theme import THEMED
from steelcalc.symbols import prose_html

FONTS = "'DejaVu Sans', Verdana, sans-serif"
_SUBSCRIPT = '<tspan dy="2.5" font-size="76%">{}</tspan><tspan dy="-2.5">\u200a</tspan>'
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_COLOUR = re.compile("#[0-9a-fA-F]{6}|none|black|white|gr[ae]y|red|green|blue|orange|yellow|purple|brown")
_DASHES: dict[str, Sequence[float]] = {"-": (), "--": (3.7, 1.6), "-.": (6.4, 1.6, 1, 1.6), ":": (1, 1.65)}
_DASHES |= dict(zip(("solid", "dashed", "dashdot", "dotted"), list(_DASHES.values()), strict=True))
_CAPS = {"butt": "", "round": ' stroke-linecap="round"', "projecting": ' stroke-linecap="square"'}
_JOINS = {"miter": "", "round": ' stroke-linejoin="round"'}
_ACROSS, _UP = {"left": 0, "center": 0.5, "right": 1}, {"bottom": 0, "center": 0.5, "top": 1}
_ANCHORS = {0: "", 0.5: ' text-anchor="middle"', 1: ' text-anchor="end"'}
_OF_A_PATH = frozenset(("facecolor", "edgecolor", "linewidth", "linestyle", "joinstyle", "capstyle", "hatch", "alpha"))
_OF_A_TEXT = frozenset(("ha", "va", "size", "color", "rotation", "weight", "bbox", "backgroundcolor"))


def text_markup(text: str) -> str:
    """Escaped, with its symbols' subscripts."""
    text = _NOT_XML.sub("", text)
    return prose_html(text, "{}", _SUBSCRIPT) if "_" in text else html.escape(text, quote=False)


def _quoted(text: str) -> str:
    return html.escape(_NOT_XML.sub("", text))


def _among(known: dict[Any, Any], choice: Any) -> Any:
    if choice not in known:
        raise NeedsMatplotlib(choice)
    return known[choice]


def _dashes(linestyle: Any, width: float) -> str:
    offset, lengths = (0, _among(_DASHES, linestyle)) if isinstance(linestyle, str) else linestyle
    if offset:
        raise NeedsMatplotlib(linestyle)
    return f' stroke-dasharray="{" ".join(f"{each * width:.3g}" for each in lengths)}"' if lengths else ""


def _circle(path: Path) -> tuple[Pair, float]:
    (left, bottom), (right, top) = path.points
    return ((left + right) / 2, (bottom + top) / 2), abs(right - left) / 2


class _Writer:
    def __init__(self, height: float, themed: bool) -> None:
        self.height, self.themed = height, themed

    def paint(self, **colours: Any) -> str:
        for colour in colours.values():
            if not (isinstance(colour, str) and (colour in THEMED or _COLOUR.fullmatch(colour))):
                raise NeedsMatplotlib(colour)
        if self.themed:  # var() is not read in an attribute
            return f' style="{";".join(f"{name}:{THEMED.get(each, each)}" for name, each in colours.items())}"'
        return "".join(f' {name}="{each}"' for name, each in colours.items())

    def run(self, points: Iterable[Pair]) -> str:
        return "M" + "L".join([f"{x:.2f} {self.height - y:.2f}" for x, y in points])

    def outline(self, path: Path) -> str:
        if not path.round:
            return self.run(path.points) + "Z" * path.closed
        (x, y), r = _circle(path)
        arc = f"a{r:.2f} {r:.2f} 0 0 0 "
        return f"{self.run([(x - r, y)])}{arc}{2 * round(r, 2):.2f} 0{arc}{-2 * round(r, 2):.2f} 0Z"

    def pen(self, style: Any) -> str:
        only(style, _OF_A_PATH)
        edge, width = style.get("edgecolor", "none"), style.get("linewidth", 1)
        pen = "" if style.get("alpha") is None else f' opacity="{style["alpha"]:g}"'
        if edge == "none" or not width:
            return self.paint(fill=style["facecolor"]) + pen
        pen += f' stroke-width="{width:.3g}"' + _dashes(style.get("linestyle", "-"), width)
        pen += _among(_CAPS, style.get("capstyle", "butt")) + _among(_JOINS, style.get("joinstyle", "miter"))
        return self.paint(fill=style["facecolor"], stroke=edge) + pen

    def path(self, path: Path) -> str:
        points, style = path.points, path.style
        if not points or not math.isfinite(sum(map(sum, points))):
            return ""
        drawn = f'<path d="{self.outline(path)}"{self.pen(style)}/>'
        if not style.get("hatch"):
            return drawn
        if path.round:
            centre, radius = _circle(path)
            points = [shift(centre, (math.cos(turn / 6), math.sin(turn / 6)), radius) for turn in range(38)]
        strokes = "".join(map(self.run, hatching(points, style["hatch"])))
        colour = INK if style.get("edgecolor", "none") == "none" else style["edgecolor"]
        pen = self.pen({**stroke(colour, 1), "alpha": style.get("alpha")})
        return drawn + f'<path d="{strokes}"{pen}/>' * bool(strokes)

    def backing(self, mark: Text, box: Any, across: float, up: float) -> str:
        style, pad = mark.style, box.get("pad", 4)
        size = style.get("size", FONT_SIZE)
        extent = text_width(mark.text, size, style.get("weight") == "bold"), text_height(mark.text, size)
        width, height = extent[:: -1 if style.get("rotation") else 1]
        left, bottom = mark.at[0] - across * width - pad, mark.at[1] - up * height - pad
        paint = {"facecolor": WHITE, "edgecolor": INK} | {key: each for key, each in box.items() if key != "pad"}
        return self.path(Path(corners((left, bottom, width + 2 * pad, height + 2 * pad)), True, paint))

    def text(self, mark: Text) -> str:
        style, (x, y) = mark.style, mark.at
        only(style, _OF_A_TEXT)
        if not mark.text or not math.isfinite(x + y):
            return ""
        size, upright = style.get("size", FONT_SIZE), _among({0: False, 90: True}, style.get("rotation", 0))
        if isinstance(size, str):
            raise NeedsMatplotlib(size)
        across, up = _among(_ACROSS, style.get("ha", "left")), _among(_UP, style.get("va", "bottom"))
        along, above = (up, across) if upright else (across, 1 - up)
        look = f' font-size="{size:g}"{_ANCHORS[along]}{self.paint(fill=style.get("color", INK))}'
        look += _among({"normal": "", "bold": ' font-weight="bold"'}, style.get("weight", "normal"))
        if upright:
            look += f' transform="rotate(-90 {x:.2f} {self.height - y:.2f})"'
        first = self.height - y - above * text_height(mark.text, size) + ASCENT * size
        box = {"facecolor": style["backgroundcolor"], "linewidth": 0} if "backgroundcolor" in style else None
        box = style.get("bbox", box)
        return (self.backing(mark, box, across, up) if box else "") + "".join(
            f'<text x="{x:.2f}" y="{first + row * PITCH * size:.2f}"{look}>{text_markup(line)}</text>'
            for row, line in enumerate(mark.text.split("\n"))
        )


def _page(size: Pair, content: str, themed: bool, description: str) -> str:
    width, height = size
    look = f' width="{width:g}pt" height="{height:g}pt"'
    if themed:
        look = ' class="sc-drawing" style="width:100%;height:auto;max-height:100%"'
    if description:
        look += f' role="img" aria-label="{_quoted(description)}"'
    box = f'viewBox="0 0 {width:g} {height:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg"{look} {box} font-family="{FONTS}">{content}</svg>'


def write(marks: Iterable[Mark], size: Pair, themed: bool = False, description: str = "") -> str:
    """Raises ``NeedsMatplotlib`` for a style that is not written here."""
    writer = _Writer(size[1], themed)
    parts = [writer.path(Path(corners((0, 0, *size)), True, {"facecolor": WHITE}))]
    for about, alike in groupby(marks, lambda mark: mark.about if themed else ()):
        content = "".join([writer.text(mark) if isinstance(mark, Text) else writer.path(mark) for mark in alike])
        parts.append(f'<g data-about="{_quoted(" ".join(about))}">{content}</g>' if about else content)
    return _page(size, "".join(parts), themed, description)


def enclose(picture: str, size: Pair, description: str = "") -> str:
    """A themed drawing that shows another SVG as a picture, which keeps its ids and styles from the page."""
    address = "data:image/svg+xml;base64," + base64.b64encode(picture.encode()).decode("ascii")
    return _page(size, f'<image width="{size[0]:g}" height="{size[1]:g}" href="{address}"/>', True, description)
