"""What a drawing is once it is laid out: paths and texts, in points from the page's lower left corner.

Styles are in matplotlib's words, so that either back end can take them.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from steelcalc.symbols import IN_PROSE, symbol_text

Pair = tuple[float, float]
Area = tuple[float, float, float, float]
"""Left, bottom, width and height."""
Style = Mapping[str, Any]
Names = tuple[str, ...]

ASCENT, DESCENT, PITCH, SUBSCRIPT = 0.76, 0.24, 1.2, 0.76
"""As shares of a text's size."""
_ALIKE = {
    0.24: "′",
    0.28: "'IJijlí",
    0.32: " ,./:;\\|·",
    0.36: "-f",
    0.4: "!()[]rt²³⁴⁵⁶",
    0.44: '"',
    0.48: "*_`°",
    0.52: "?sz",
    0.56: "FLck",
    0.6: "PTYaeovxyáéóλθ",
    0.68: "ABCRVXZΔ",
    0.72: "U",
    0.76: "&DGHN",
    0.8: "OQw",
    0.84: "#+<=>^~×−≤≥",
    0.88: "M",
    0.96: "%m",
    1.0: "@W\u2003",
}
_WIDTHS = {letter: width for width, letters in _ALIKE.items() for letter in letters}
"""Of DejaVu Sans, which Verdana matches closely. Any other letter is about as wide as a digit."""


class NeedsMatplotlib(Exception):
    """A style that only the matplotlib back end draws."""


class Path(NamedTuple):
    """A ``round`` one is the circle in the square that has its two points for corners."""

    points: Sequence[Pair]
    closed: bool
    style: Style
    round: bool = False
    about: Names = ()


class Text(NamedTuple):
    at: Pair
    text: str
    style: Style
    about: Names = ()


Mark = Path | Text


def stroke(color: str, width: float, dash: Any = "-") -> Style:
    return {"facecolor": "none", "edgecolor": color, "linewidth": width, "linestyle": dash, "joinstyle": "round"}


def only(style: Style, known: frozenset[str]) -> None:
    if not known.issuperset(style):
        raise NeedsMatplotlib(*style.keys() - known)


def _length(letters: str) -> float:
    return sum(_WIDTHS.get(letter, 0.64) for letter in letters)


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Of the longest line, with its symbols' subscripts set small."""

    def line_width(line: str) -> float:
        symbols = [symbol_text(symbol).partition("_") for symbol in IN_PROSE.findall(line)]
        small = sum(_length(head) + SUBSCRIPT * _length(below) + 0.1 for head, _bar, below in symbols)
        return _length(IN_PROSE.sub("", line)) + small

    return max(map(line_width, text.split("\n"))) * size * (1.12 if bold else 1)


def text_height(text: str, size: float) -> float:
    return size * (ASCENT + DESCENT + PITCH * text.count("\n"))
