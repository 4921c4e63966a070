"""What a formula is made of. A tuple of items is a row."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Kind = Literal["italic", "upright", "number", "binary", "relation", "punctuation", "function", "large", "middle"]


class TexError(ValueError):
    """The formula cannot be read."""


@dataclass(frozen=True)
class Atom:
    text: str
    kind: Kind = "upright"


@dataclass(frozen=True)
class Text:
    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True)
class Space:
    ems: float


@dataclass(frozen=True)
class Big:
    """A bracket of a fixed height."""

    text: str
    ems: float


@dataclass(frozen=True)
class Fraction:
    top: "Item"
    bottom: "Item"
    ruled: bool = True


@dataclass(frozen=True)
class Root:
    body: "Item"
    index: "Item | None" = None


@dataclass(frozen=True)
class Scripts:
    """They stand under and over the base if ``stacked`` is always, or is display and the formula is displayed."""

    base: "Item"
    below: "Item | None" = None
    above: "Item | None" = None
    stacked: Literal["never", "display", "always"] = "never"


@dataclass(frozen=True)
class Fenced:
    left: str
    body: "Item"
    right: str


@dataclass(frozen=True)
class Accent:
    """``mark`` is a combining character, or one of the lines and braces in ``SPANS``."""

    body: "Item"
    mark: str


SPANS = {"‾": "overline", "_": "underline", "⏞": "overbrace", "⏟": "underbrace"}


@dataclass(frozen=True)
class Table:
    """Every row has a cell for each letter (l, c or r) of ``aligns``. ``gaps`` are the ems before each column.

    A rule has the number of the row or column that it comes before. ``lines`` are the rows of a working,
    which may break across pages, rather than those of a matrix.
    """

    rows: tuple[tuple["Item", ...], ...]
    aligns: str
    gaps: tuple[float, ...]
    lines: bool = False
    row_rules: frozenset[int] = frozenset()
    column_rules: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Styled:
    """``value`` is the factor of a size, or the six hexadecimal digits of a colour."""

    body: "Item"
    style: Literal["display", "inline", "script", "size", "colour", "box", "cancel", "phantom"]
    value: str = ""


Item: TypeAlias = (
    Atom | Text | Space | Big | Fraction | Root | Scripts | Fenced | Accent | Table | Styled | tuple["Item", ...]
)


def row(item: Item) -> tuple[Item, ...]:
    return item if isinstance(item, tuple) else (item,)


def is_sign(item: Item) -> bool:
    return isinstance(item, Atom) and item.kind in ("binary", "relation")


def with_prime_on_base(item: Scripts) -> Item | None:
    """For a format whose prime is raised already, and would be tiny as a script. None if there is no prime."""
    if not isinstance(item.above, Atom) or item.above.text.strip("′"):
        return None
    primed = (item.base, item.above)
    return primed if item.below is None else Scripts(primed, item.below)
