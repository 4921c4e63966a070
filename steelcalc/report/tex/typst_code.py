"""A formula as Typst code. Symbols are written as characters, so none depends on a name that Typst may drop.

The short functions that it calls are in report.typ.
"""

from collections.abc import Callable, Iterable

from steelcalc.report.tex.tree import (
    SPANS,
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
    row,
)

_STYLES = {
    "display": "math.display(",
    "inline": "math.inline(",
    "script": "math.script(",
    "size": "text({}em,",
    "colour": 'text(rgb("{}"),',
    "box": "boxed(",
    "cancel": "math.cancel(",
    "phantom": "hide(",
}
_ALIGNED = {"l": "{{[];point;{}}}", "r": "{{[];{};point}}", "c": "{}"}
_SIDES = {"l": "left", "c": "center", "r": "right"}


def array(items: Iterable[object]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


class Writer:
    """``quoted`` makes a string literal."""

    def __init__(self, quoted: Callable[[str], str]) -> None:
        self.quoted = quoted

    def formula(self, item: Item) -> str:
        """A whole displayed formula. The rows of a working are lines, between which a page may end."""
        if not (isinstance(item, Table) and item.lines and not item.row_rules and "c" not in item.aligns):
            return self.code(item)
        lines = (";point;".join(map(self._cell, cells, item.gaps)) for cells in item.rows)
        start = "point;" * (item.aligns == "l")
        return "{[];" + ";linebreak();".join(start + line for line in lines) + "}"

    def _cell(self, item: Item, gap: float) -> str:
        return self.code((Space(gap), item) if gap else item)

    def _table(self, table: Table) -> str:
        if table.row_rules or table.column_rules:
            cells = (self.code(cell) for cells in table.rows for cell in cells)
            rules = (array(sorted(each)) for each in (table.row_rules, table.column_rules))
            return f"ruled({array(map(_SIDES.get, table.aligns))},{','.join(rules)},{','.join(cells)})"

        def cell(item: Item, align: str, gap: float) -> str:
            item = ((), *row(item)) if table.lines and align == "l" else item  # so that a first sign is spaced
            code = self._cell(item, gap)
            return _ALIGNED[align].format(f"lines-cell({code})" if table.lines else code)

        return f"matrix({','.join(array(map(cell, cells, table.aligns, table.gaps)) for cells in table.rows)})"

    def _atom(self, atom: Atom) -> str:
        text = self.quoted(atom.text)
        one = len(text) == 3 or text in (r'"\\"', r'"\""')
        match atom.kind:
            case "function":
                return f"math.op({text})"
            case "italic" | "large" if one:
                return f"symbol({text})"
            case "middle" if one:
                return f"math.mid(symbol({text}))"
            case "binary" | "relation" | "punctuation" if one:
                return f'math.class("{atom.kind}",symbol({text}))'
            case "upright" if one:
                return f"plain({text})"
        return f"word({text})"

    def _scripts(self, item: Scripts) -> str:
        base = self.code(item.base)
        if item.stacked != "never":
            base = f"math.limits({base},inline:{str(item.stacked == 'always').lower()})"
        elif isinstance(item.base, Atom) and item.base.kind in ("large", "relation"):
            base = f"math.scripts({base})"
        scripts = (
            f",{at}:{self.code(each)}" for at, each in (("b", item.below), ("t", item.above)) if each is not None
        )
        return f"math.attach({base}{''.join(scripts)})"

    def code(self, item: Item) -> str:
        match item:
            case Atom():
                return self._atom(item)
            case Text(text, bold, italic):
                code = f"word({self.quoted(text)})"
                code = f"math.bold({code})" if bold else code
                return f"slanted({self.quoted(text)})" if italic else code
            case Space(ems):
                return f"h({ems:.3f}em)"
            case Big(text, ems):
                return f"big({self.quoted(text)},{ems}em)" if text else "[]"
            case Fraction(top, bottom, True):
                return f"math.frac({self.code(top)},{self.code(bottom)})"
            case Fraction(top, bottom):
                return f"matrix(({self.code(top)},),({self.code(bottom)},))"
            case Root(body, index):
                return f"math.root({'none' if index is None else self.code(index)},{self.code(body)})"
            case Scripts():
                return self._scripts(item)
            case Fenced(left, body, right):
                return f"fenced({self.quoted(left)},{self.code(body)},{self.quoted(right)})"
            case Accent(body, mark):
                if mark in SPANS:
                    return f"math.{SPANS[mark]}({self.code(body)})"
                return f'math.accent({self.code(body)},"{mark}")'
            case Table():
                return self._table(item)
            case Styled(body, style, value):
                return f"{_STYLES[style].format(value)}[]+{self.code(body)})"
        return "{[];" + ";".join(map(self.code, item)) + "}" if item else "nothing"
