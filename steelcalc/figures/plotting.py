"""The matplotlib back end. It is imported only for a drawing that asks for it."""

import html
import io
import re
import threading
from collections.abc import Iterable
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.text import Text as Lettering
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import Affine2D

from steelcalc.figures import plots, svg
from steelcalc.figures.marks import Area, Mark, Pair, Text
from steelcalc.figures.palette import FONT_SIZE, GRID, INK, WHITE
from steelcalc.symbols import prose_html

_STYLE: Any = {"svg.fonttype": "none", "svg.hashsalt": "steelcalc"}
_LOCK = threading.Lock()  # a slider's handler may draw while a cell does


def new_figure(size: Pair) -> Figure:
    return Figure(figsize=(size[0] / 72, size[1] / 72), dpi=72, facecolor=WHITE)


def paint(figure: Figure, marks: Iterable[Mark]) -> list[Artist]:
    points = Affine2D().scale(1 / 72) + figure.dpi_scale_trans
    artists: list[Artist] = []
    for mark in marks:
        if isinstance(mark, Text):
            artists.append(figure.text(*mark.at, mark.text, transform=points, **mark.style))
        elif mark.points:
            if mark.round:
                (left, bottom), (right, top) = mark.points
                outline = Outline.circle(((left + right) / 2, (bottom + top) / 2), abs(right - left) / 2)
            else:
                outline = Outline([*mark.points, *mark.points[: mark.closed]], closed=mark.closed)
            artists.append(figure.add_artist(PathPatch(outline, transform=points, **mark.style)))
    return artists


def new_axes(figure: Figure, frame: Area, x: plots.Axis, y: plots.Axis) -> Axes:
    left, bottom, width, height = frame
    wide, tall = figure.get_size_inches() * 72
    axes = figure.add_axes((left / wide, bottom / tall, width / wide, height / tall))
    for drawn, axis, count in zip((axes.xaxis, axes.yaxis), (x, y), plots.tick_counts(frame), strict=True):
        drawn.set_label_text(axis.label, size=FONT_SIZE, color=INK)
        drawn.set_major_locator(MaxNLocator(count, steps=plots.STEPS))
        drawn.set_major_formatter(FuncFormatter(lambda value, _place: plots.tick_text(value)))
    # Fixed places spare matplotlib from measuring every tick label.
    axes.xaxis.set_label_coords(0.5, -plots.LABEL_GAPS[0] / height)
    axes.yaxis.set_label_coords(-plots.LABEL_GAPS[1] / width, 0.5)
    axes.set_title("", y=1)
    axes.tick_params(labelsize=FONT_SIZE - 1, colors=INK, length=0)
    axes.grid(color=GRID, linewidth=0.6)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    return axes


def plot(axes: Axes, item: plots.Plot) -> Artist:
    match item:
        case plots.Curve(xs, ys, label, style):
            return axes.plot(xs, ys, label=label, **style)[0]
        case plots.Region(xs, ys, style, stands):
            patch = axes.fill(xs, ys, **style)[0]
            patch.sticky_edges.y.extend([0] * stands)
            return patch
        case plots.Band(start, end, _label, color):
            return axes.axvspan(start, end, color=color, linewidth=0, zorder=0.3)
        case plots.Rule(upright, at, color):
            return (axes.axvline if upright else axes.axhline)(at, color=color, linewidth=1, linestyle="--")
        case plots.Note(at, text, offset, style, shares):
            x, y = ("axes fraction" if share else "data" for share in shares)
            return axes.annotate(text, at, offset, (x, y), "offset points", annotation_clip=True, **style)
        case plots.Ticks(names, grid):
            axes.set_xticks(range(len(names)), names)
            axes.grid(grid, axis="x")
            axes.margins(y=plots.HEADROOM)
            return axes.xaxis


def to_svg(figure: Figure) -> str:
    buffer = io.StringIO()
    with _LOCK, matplotlib.rc_context(_STYLE):
        for text in figure.findobj(Lettering):
            text.set_parse_math(False)  # mathtext takes 10 ms a label; subscripts are set below instead
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    whole = buffer.getvalue()
    whole = re.sub(r"'DejaVu Sans'[^;\"]*", svg.FONTS, whole[whole.index("<svg") :])
    return re.sub(r"(?<=>)[^<>]+(?=</text>)", lambda found: svg.text_markup(html.unescape(found[0])), whole)


def to_png(figure: Figure, dpi: float) -> bytes:
    buffer = io.BytesIO()
    with _LOCK:
        plain = {text: text.get_text() for text in figure.findobj(Lettering)}
        try:
            for text, words in plain.items():
                typeset = prose_html(words.replace("$", r"\$"), "{}", r"$_\mathregular{{{}}}$")
                text.set(text=html.unescape(typeset), parse_math=True)
            figure.savefig(buffer, format="png", dpi=dpi)
        finally:
            for text, words in plain.items():
                text.set_text(words)
    return buffer.getvalue()
