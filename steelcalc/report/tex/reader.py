"""LaTeX's grammar: rows, groups, scripts, environments and text. ``commands`` has what each command builds."""

import unicodedata
from dataclasses import replace
from typing import Literal

from steelcalc.report import colours, limits
from steelcalc.report.tex import commands, tables
from steelcalc.report.tex import vocabulary as words
from steelcalc.report.tex.tokens import Tokens
from steelcalc.report.tex.tree import Accent, Atom, Fenced, Fraction, Item, Scripts, Space, TexError, Text, row

_BREAKS = ("\\\\", r"\newline", r"\cr")
_ENDS = frozenset(("", "}", "&", r"\end", r"\right", *_BREAKS))
_RULES = (r"\hline", r"\hdashline", r"\toprule", r"\midrule", r"\bottomrule")
_AFTER_BASE = ("^", "_", "'", "’", r"\limits", r"\nolimits")
_DEEPEST = 40


def _starts_a_term(before: Item | None) -> bool:
    """Whether a sign after it has nothing to its left, as the minus of a negative number."""
    if not isinstance(before, Atom):
        return before is None
    return before.kind not in ("italic", "upright", "number") or before.text in "([{⟨⌈⌊"


def _joined(items: list[Item]) -> Item:
    """With the digits of a number, or the letters of an upright word, as one atom."""
    joined: list[Item] = []
    for item in items:
        last = joined[-1] if joined else None
        if isinstance(item, Atom) and isinstance(last, Atom):
            number = last.kind == "number" and (item.kind == "number" or item in (Atom("."), Atom(",")))
            if number or (last.kind == item.kind == "upright" and (last.text + item.text).isalpha()):
                joined[-1] = Atom(last.text + item.text, last.kind)
                continue
        joined.append(item)
    return joined[0] if len(joined) == 1 else tuple(joined)


class Reader:
    def __init__(self, tex: str) -> None:
        self.tokens, self.font, self.depth = Tokens(tex), "", 0
        self.tag: tuple[Item, ...] = ()

    def row(self, continues: bool = False) -> Item:
        """Up to the end of a group or a cell. One that ``continues`` another cell may open with a binary sign."""
        self.depth += 1
        if self.depth > _DEEPEST:
            raise TexError
        items: list[Item] = []
        before: Item | None = () if continues else None
        font = self.font
        while (token := self.tokens.peek()) not in _ENDS:
            if token in (r"\over", r"\atop", r"\choose"):
                self.tokens.take()
                fraction = Fraction(_joined(items), self.row(), ruled=token == r"\over")
                items = [Fenced("(", fraction, ")") if token == r"\choose" else fraction]
            elif (item := self.scripted(() if token in _AFTER_BASE else self.item(self.tokens.take()))) is not None:
                if isinstance(item, Atom) and item.kind == "binary" and _starts_a_term(before):
                    item = Atom(item.text)
                items.append(item)
                before = before if isinstance(item, Space) else item
        self.font, self.depth = font, self.depth - 1
        return _joined(items)

    def scripted(self, base: Item | None) -> Item | None:
        if self.tokens.peek() not in _AFTER_BASE:
            return base
        scripts: dict[str, Item] = {}
        primes, stacked = "", _stacking(base)
        while (token := self.tokens.peek()) in _AFTER_BASE:
            self.tokens.take()
            if token in scripts:
                raise TexError
            if token in "^_":
                scripts[token] = self.argument()
            elif token in "'’":
                primes += "′"
            else:
                stacked = "always" if token == r"\limits" else "never"
        above = scripts.get("^")
        if primes:
            above = Atom(primes) if above is None else (Atom(primes), above)
        if not primes and scripts == {"^": Atom("∘")}:
            return (base, Atom("°")) if base else Atom("°")
        return Scripts(base or (), scripts.get("_"), above, stacked) if scripts or primes else base

    def cells(self, paired: bool = True) -> tables.Cells:
        cells = tables.Cells()
        while True:
            while self.tokens.peek() in _RULES:
                self.tokens.take()
                cells.rules.add(len(cells.rows) - 1)
            cells.rows[-1].append(self.row(continues=paired and len(cells.rows[-1]) % 2 == 1))
            if self.tokens.skip("&"):
                continue
            if self.tag and (not self.depth or self.tokens.peek() != "}"):
                cells.rows[-1][-1], self.tag = (*row(cells.rows[-1][-1]), *self.tag), ()
            if self.tokens.peek() not in _BREAKS:
                break
            self.tokens.take()
            self._skip_gap()
            cells.rows.append([])
        while cells.rows[1:] and cells.rows[-1] == [()]:
            cells.rows.pop()
        return cells

    def _skip_gap(self) -> None:
        r"""The ``[6pt]`` of ``\\[6pt]``. Any other bracket opens the next row."""
        ahead = "".join(self.tokens.stack[:-12:-1]).lstrip()
        if ahead.startswith("[") and words.LENGTH.fullmatch(ahead[1:].partition("]")[0]):
            self.tokens.option()

    def enclosed(self, end: str) -> Item:
        """What stands before ``end``, which may be several lines."""
        cells = self.cells()
        if self.tokens.peek() != end or (cells.count > 1 and not cells.rows[1:]):
            raise TexError
        if end:
            self.tokens.take()
        return cells.lines()

    def within(self, tokens: list[str], font: str | None = None) -> Item:
        outer, self.font = self.font, self.font if font is None else font
        self.tokens.push([*tokens, "}"])
        item, self.font = self.enclosed("}"), outer
        return Atom(item.text) if isinstance(item, Atom) and item.kind in ("relation", "punctuation") else item

    def argument(self, font: str | None = None) -> Item:
        if self.tokens.peek() in _ENDS:
            raise TexError
        if self.tokens.peek().startswith("\\") and font is None:  # it may have arguments of its own
            item = self.item(self.tokens.take()) or ()
            return Atom(item.text) if isinstance(item, Atom) and item.kind == "binary" else item
        return self.within(self.tokens.argument(), font)

    def bracket(self) -> str:
        token = self.tokens.take()
        return {".": "", "<": "⟨", ">": "⟩"}[token] if token in ".<>" else words.character(token)

    def colour(self) -> str:
        model = "".join(self.tokens.option() or "")
        name = self.tokens.word()
        return colours.ink(f"rgb({name})" if model == "RGB" else name)

    def environment(self) -> Item:
        typed = self.tokens.word()
        name, columns = typed.removesuffix("*"), ""
        if name in ("array", "aligned", "gathered") and "".join(self.tokens.stack[-3:]) in ("]t[", "]b[", "]c["):
            self.tokens.option()
        if name in ("array", "subarray", "alignat", "alignedat"):
            columns = self.tokens.word()
        elif typed.endswith("matrix*"):
            columns = "".join(self.tokens.option() or "c")
        cells = self.cells(paired=name in tables.PAIRED)
        if not self.tokens.skip(r"\end") or self.tokens.word() != typed:
            raise TexError
        return tables.arranged(name, cells, columns)

    def text(self, tokens: list[str], command: str = "") -> Item:
        """Words, in which dollar signs enclose formulas."""
        look, inner = Text("", command == r"\textbf", command in (r"\textit", r"\emph")), Tokens("")
        inner.push(tokens)
        items: list[Item] = []
        while inner.stack:
            token, piece = inner.stack.pop(), ""
            if token in ("$", r"\("):
                items.append(self.within(inner.until("$" if token == "$" else r"\)"), ""))
            elif token in words.TEXTS:
                items.append(self.text(inner.argument(), token))
            elif token in words.TEXT_ACCENTS:
                piece = unicodedata.normalize("NFC", inner.word().replace(r"\i", "i") + words.TEXT_ACCENTS[token])
            elif token.isspace() or token in words.SPACES:
                piece = " "
            elif token.startswith("\\"):
                piece = words.character(token)
            elif token not in "{}":
                piece = token.translate(words.STAND_INS)
            if piece:
                last = items[-1] if items else None
                if isinstance(last, Text) and (last.bold, last.italic) == (look.bold, look.italic):
                    piece = last.text + piece
                    items.pop()
                items.append(replace(look, text=piece))
        return _joined(items)

    def item(self, token: str) -> Item | None:
        """What a token and its arguments stand for; None if that is nothing to see."""
        if token == "{":
            return self.within(self.tokens.until("}"))
        if token in words.SPACES:
            return Space(words.SPACES[token])
        if token in ("#", "$", "\\"):
            raise TexError
        return commands.built(self, token) if token[0] == "\\" else words.atom(token, self.font)


def _stacking(base: Item | None) -> Literal["never", "display", "always"]:
    match base:
        case Atom(text, "large") if text not in words.INTEGRALS:
            return "display"
        case Atom(text, "function") if "\\" + text in words.WITH_LIMITS:
            return "display"
        case Accent(mark="⏞" | "⏟"):
            return "always"
    return "never"


def read(tex: str) -> Item:
    """Raises ``TexError``."""
    if len(tex) > limits.FORMULA:
        raise TexError
    try:
        return Reader(tex).enclosed("")
    except RecursionError:
        raise TexError from None
