"""How wide a formula is, by estimate, and breaking a wide one into rows."""

from dataclasses import replace
from functools import lru_cache

from steelcalc.report.tex.reader import read
from steelcalc.report.tex.tree import (
    Accent,
    Atom,
    Big,
    Fenced,
    Fraction,
    Item,
    Root,
    Scripts,
    Space,
    Styled,
    Table,
    Text,
    is_sign,
    row,
)

LINE = 46.0
"""The ems of 10-point type that an indented equation has on A4, the narrower paper."""
_AROUND = {"binary": 0.45, "relation": 0.56, "punctuation": 0.17, "function": 0.17, "large": 0.7}


def _letters(text: str) -> float:
    return sum(0.32 if c in " .,;:·⋅′|ijlft()[]" else 0.78 if c.isupper() or c in "mw×−+=<>≤≥" else 0.5 for c in text)


def width(item: Item | None) -> float:
    """In ems."""
    match item:
        case Atom(text, kind):
            return _letters(text) + _AROUND.get(kind, 0)
        case tuple():
            return sum(map(width, item))
        case Text(text) | Big(text):
            return _letters(text)
        case Space(ems):
            return ems
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.2
        case Root(body):
            return width(body) + 1
        case Scripts(base, below, above, stacked):
            scripts = 0.78 * max(width(below), width(above))
            return width(base) + scripts if stacked == "never" else max(width(base), scripts)
        case Fenced(_, body):
            return width(body) + 1.1
        case Table(rows, _, gaps):
            return sum(gaps) + sum(max(map(width, column)) for column in zip(*rows, strict=True))
        case Styled(body, "size", factor):
            return width(body) * float(factor)
        case Styled(body) | Accent(body):
            return width(body)
    return 0


def is_tall(item: Item | None) -> bool:
    """Whether it would touch the lines above and below it in a paragraph."""
    match item:
        case tuple():
            return any(map(is_tall, item))
        case Root(body) | Fenced(_, body) | Scripts(body):
            return is_tall(body)
        case Fraction(top, bottom):
            return any(isinstance(part, Fraction) or is_tall(part) for part in (*row(top), *row(bottom)))
    return isinstance(item, Table | Styled)


def _broken(item: Item, room: float) -> list[Item]:
    """In pieces that start at its outermost signs. All but the first are indented."""
    terms: list[list[Item]] = [[]]
    for each in row(item):
        terms += [[]] if is_sign(each) and terms[-1] else []
        terms[-1].append(each)
    pieces, used = [terms[0]], width(tuple(terms[0]))
    for term in terms[1:]:
        used += (more := width(tuple(term)))
        if used > room:
            pieces.append([Space(1), ()])
            used = 1 + more
        pieces[-1] += term
    return [tuple(piece) for piece in pieces]


def _wrapped(item: Item) -> Item:
    table = item if isinstance(item, Table) and item.lines else Table(((item,),), "l", (0,), lines=True)
    if len(table.aligns) > 2:
        return item
    room = 0.92 * LINE - max(width(cells[:-1]) for cells in table.rows)
    rows: list[tuple[Item, ...]] = []
    for *first, last in table.rows:
        head, *others = _broken(last, room)
        rows += [(*first, head), *((*[()] * len(first), piece) for piece in others)]
    return replace(table, rows=tuple(rows)) if len(rows) > len(table.rows) else item


@lru_cache(maxsize=4096)
def fitted(tex: str, displayed: bool) -> Item:
    """A formula as it is to be set. Raises ``TexError``."""
    item = read(tex)
    if displayed and isinstance(item, Styled) and item.style == "display":
        item = item.body
    return _wrapped(item) if displayed and width(item) > LINE else item


def scale(item: Item) -> float:
    """How far it must be reduced to fit a line."""
    return LINE / max(width(item), LINE)
