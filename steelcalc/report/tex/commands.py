"""What each LaTeX command builds from its arguments."""

import re
import unicodedata
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from steelcalc.report.tex import vocabulary as words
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
    TexError,
    row,
)

if TYPE_CHECKING:
    from steelcalc.report.tex.reader import Reader


def _styled(body: Item, style: Any, value: str = "") -> Item:
    return body if style == "colour" and not value else Styled(body, style, value)


def _as_kind(item: Item, kind: Any) -> Item:
    """Letters as one name, or a symbol as another kind of sign. Anything more stays as it is."""
    parts = [Atom(" ") if isinstance(each, Space) else each for each in row(item)]
    atoms = [each.text for each in parts if isinstance(each, Atom)]
    return Atom("".join(atoms), kind) if atoms and len(atoms) == len(parts) else item


def _length(reader: "Reader") -> float:
    r"""In braces, or bare as after ``\kern``."""
    reader.tokens.skip("*")
    typed = reader.tokens.word() if reader.tokens.peek() == "{" else ""
    while not words.LENGTH.fullmatch(typed) and len(typed) < 12:
        typed += reader.tokens.take()
    return words.ems(typed)


def _optional(reader: "Reader") -> Item | None:
    option = reader.tokens.option()
    return reader.within(option) if option else None


def _listed(reader: "Reader", token: str) -> Item:
    """The commands that come in families, and then the symbols."""
    if token in words.FONTS:
        return reader.argument(words.FONTS[token])
    if token in words.TEXTS:
        return reader.text(reader.tokens.argument(), token)
    if token in words.FUNCTIONS:
        return Atom(token[1:], "function")
    if token in words.ACCENTS:
        return Accent(reader.argument(), words.ACCENTS[token])
    if token in words.BIG:
        return Big(reader.bracket(), words.BIG[token])
    if token in words.STYLES:
        return _styled(reader.row(), words.STYLES[token])
    if token in words.SIZES:
        return _styled(reader.row(), "size", words.SIZES[token])
    if token in words.ENCLOSURES:
        return _styled(reader.argument(), words.ENCLOSURES[token])
    if token in words.CLASSES:
        return _as_kind(reader.argument(), words.CLASSES[token])
    if token in words.TRANSPARENT:
        return reader.argument()
    return words.atom(token, reader.font)


def built(reader: "Reader", token: str) -> Item | None:
    """None for a command that shows nothing. One that is unknown raises ``TexError``."""
    tokens, argument = reader.tokens, reader.argument
    match token[1:]:
        case "frac":
            return Fraction(argument(), argument())
        case "dfrac" | "cfrac" | "tfrac":
            return Styled(Fraction(argument(), argument()), "inline" if token == r"\tfrac" else "display")
        case "binom" | "dbinom" | "tbinom":
            return Fenced("(", Fraction(argument(), argument(), ruled=False), ")")
        case "sqrt":
            index = _optional(reader)
            return Root(argument(), index)
        case "left":
            return Fenced(reader.bracket(), reader.enclosed(r"\right"), reader.bracket())
        case "middle":
            return Atom(reader.bracket(), "middle")
        case "begin":
            return reader.environment()
        case "operatorname":
            tokens.skip("*")
            return _as_kind(argument("rm"), "function")
        case "overset" | "stackrel":
            return Scripts(above=argument(), base=argument(), stacked="always")
        case "underset":
            return Scripts(below=argument(), base=argument(), stacked="always")
        case "xrightarrow" | "xleftarrow":
            return Scripts(Atom("⟵" if "left" in token else "⟶", "relation"), _optional(reader), argument(), "always")
        case "substack":
            stack = argument()
            return replace(stack, aligns="c" * len(stack.aligns), lines=False) if isinstance(stack, Table) else stack
        case "hspace" | "hskip" | "kern" | "mkern" | "mskip" | "mspace":
            return Space(_length(reader))
        case "color":
            return _styled(value=reader.colour(), body=reader.row(), style="colour")
        case "textcolor":
            return _styled(value=reader.colour(), body=argument(), style="colour")
        case "fbox" | "colorbox":
            if token == r"\colorbox":
                reader.colour()
            return Styled(reader.text(tokens.argument()), "box")
        case "bbox":
            tokens.option()
            return Styled(argument(), "box")
        case "cancelto":
            return Scripts(above=argument(), base=Styled(argument(), "cancel"))
        case "not":
            return Atom(unicodedata.normalize("NFC", words.character(tokens.take()) + "\u0338"), "relation")
        case "bmod" | "mod":
            return (Space(0.3), Atom("mod"), Space(0.3))
        case "pmod":
            return (Space(0.5), Atom("("), Atom("mod"), Space(0.3), argument(), Atom(")"))
        case "unicode":
            code = re.fullmatch(r"x([0-9A-Fa-f]{2,5})|(\d{2,5})", tokens.word())
            if not code or not (character := chr(int(code[1], 16) if code[1] else int(code[2]))).isprintable():
                raise TexError
            return Atom(character)
        case "LaTeX" | "TeX":
            return Atom(token[1:])
        case "tag":
            bare, label = tokens.skip("*"), tokens.argument()
            reader.tag = (Space(2), reader.text(label if bare else ["(", *label, ")"]))
        case _ if token in words.FONT_SWITCHES:
            reader.font = token[1:]
        case _ if token in words.UNSEEN:
            tokens.argument()
        case _ if token not in words.IGNORED:
            return _listed(reader, token)
    return None
