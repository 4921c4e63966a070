"""A step's lines as MathML, in pieces between which the browser may wrap them.

The typesetter that reports use writes each piece as LaTeX, with a slot for every symbol and number. That LaTeX is the
same from one move of a slider to the next, so latex2mathml converts it once, and a move only fills the slots.
"""

import re
from functools import lru_cache
from html import escape

from latex2mathml.converter import convert

from steelcalc.calc.expression import Node
from steelcalc.calc.layout import condition_parts, equation_parts
from steelcalc.calc.steps import Condition, Equation
from steelcalc.calc.typeset import Box, Typesetter
from steelcalc.i18n import dialect
from steelcalc.symbols import GREEK, parts
from steelcalc.units import display

WIDEST = 44
"""The most ems that a line is set for. A wider screen puts more pieces on a row."""

_BESIDE = 6
"""Ems for the name, the sign and the margins."""
_SLOT = re.compile(r"<mtext>@(\d+)</mtext>")
_TALL = re.compile(r"\\(frac|sqrt|sum)")
_RAISED = re.compile("([^⁰¹²³⁴-⁹⁻˙]+)([⁰¹²³⁴-⁹⁻˙]*)")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙", "0123456789−.")
_THIN = '<mspace width="0.17em"></mspace>'
_MENDED = {
    "<mo>&#x0007C;</mo>": '<mo stretchy="false" lspace="0" rspace="0">|</mo>',
    "<mo>&#x0002F;</mo>": '<mo lspace="0.08em" rspace="0.08em">/</mo>',
    "<mo>&#x000B7;</mo>": '<mo lspace="0.15em" rspace="0.15em">⋅</mo>',
    "<mo>&#x02308;</mo>": '<mo stretchy="false">⌈</mo>',
    "<mo>&#x02309;</mo>": '<mo stretchy="false">⌉</mo>',
    "<mo>&#x0230A;</mo>": '<mo stretchy="false">⌊</mo>',
    "<mo>&#x0230B;</mo>": '<mo stretchy="false">⌋</mo>',
}
"""Signs that a browser would space as relations, or stretch to the height of their neighbours."""


@lru_cache(maxsize=8192)
def _template(tex: str) -> tuple[str, ...]:
    """Markup and the numbers of slots, in turn."""
    markup = convert(tex).partition(">")[2].removesuffix("</math>")
    for plain, mended in _MENDED.items():
        markup = markup.replace(plain, mended)
    return tuple(_SLOT.split(re.sub(r"<mo>(\w+)</mo>", r"<mi>\1</mi>", markup)))


def _letters(word: str) -> str:
    word = GREEK.get(word, word)
    if len(word) > 2 or not word.isalnum():
        return f"<mtext>{escape(word)}</mtext>"
    upright = ' mathvariant="normal"' * ("Α" <= word <= "Ω")
    return "".join(f"<mn>{each}</mn>" if each.isdigit() else f"<mi{upright}>{each}</mi>" for each in word)


@lru_cache(maxsize=4096)
def _symbol(symbol: str, _language: str) -> str:
    written = []
    for part in parts(symbol):
        head = f"""<mrow{' class="sc-overlined"' * part.bar}>{_letters(part.head)}</mrow>"""
        below = "<mtext>,</mtext>".join(map(_letters, part.subscripts))
        tag = "m" + "sub" * bool(below) + "sup" * bool(part.mark)
        scripts = f"<mrow>{below}</mrow>" * bool(below) + f"<mtext>{part.mark}</mtext>" * bool(part.mark)
        written.append(f"<{tag}>{head}{scripts}</{tag}>" if scripts else head)
    return f'<mrow data-symbol="{escape(symbol)}">{"".join(written)}</mrow>'


def _with_powers(text: str, tag: str) -> str:
    """``kgf/cm²`` or ``1.2×10⁵``, with true superscripts."""
    return "".join(
        f"<msup><{tag}>{base}</{tag}><mn>{power.translate(_LOWERED)}</mn></msup>" if power else f"<{tag}>{base}</{tag}>"
        for base, power in _RAISED.findall(text)
    )


@lru_cache(maxsize=4096)
def _measure(number: str, unit: str) -> str:
    gap = _THIN * bool(number and unit not in ("", "deg"))
    return f"<mrow>{_with_powers(number, 'mn')}{gap}{_with_powers(display.unit_text(unit), 'mtext')}</mrow>"


def _literal(number: float) -> str:
    mantissa, _e, power = repr(number).partition("e")
    return display.scaled_text(display.with_mark(mantissa.removesuffix(".0")), int(power) if power else None)


class _Slotted(Typesetter):
    """For one line."""

    def __init__(self, system: str) -> None:
        super().__init__(system)
        self.slots: list[str] = []

    def _slot(self, markup: str, width: float) -> Box:
        self.slots.append(markup)
        return Box(rf"\text{{@{len(self.slots) - 1}}}", width)

    def box(self, node: Node) -> Box:
        box = super().box(node)
        return self._slot(_symbol(node.text, dialect()), box.width) if node.op == "symbol" else box

    def _set(self, node: Node) -> Box:
        box = super()._set(node)
        match node.op:
            case "value":
                number, unit = display.measure(node.value, self.system)
                return self._slot(_measure(display.number_text(number), unit), box.width)
            case "number":
                return self._slot(_measure(_literal(node.value), ""), box.width)
            case "unit":
                return self._slot(_measure(_literal(node.args[0].value) if node.args else "", node.text), box.width)
            case "neg":
                return Box(f"{{{box.tex}}}", box.width)
            case "group" | "call" | "log" | "named" if not _TALL.search(box.tex):
                # Chromium leaves a gap beside a bracket that may stretch, even where it does not.
                return Box("{" + re.sub(r"\\(left|right)", "", box.tex) + "}", box.width)
        return box

    def markup(self, tex: str) -> str:
        return "".join(self.slots[int(each)] if place % 2 else each for place, each in enumerate(_template(tex)))

    def run(self, node: Node, room: float) -> list[str]:
        return [self.markup(box.tex) for box in self.pieces(node, room)]


def _math(markup: str) -> str:
    """The empty identifier makes a sign that starts a piece an infix one."""
    joined = markup.replace("<mrow>", "<mrow><mi></mi>", 1) if markup.startswith("<mrow><mo") else markup
    return f'<math displaystyle="true">{joined}</math>'


def _side(sign: str, pieces: list[str], kind: str = "") -> str:
    """One side of a relation, after its sign. It moves to the next row whole, if it can."""
    first = f"<mrow>{sign}{pieces[0]}</mrow>" if sign else pieces[0]
    return f'<span class="sc-side{kind}">{"<wbr>".join(map(_math, [first, *pieces[1:]]))}</span>'


_RELATIONS = {"==": "=", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥", "!=": "≠"}


def _sign(relation: str) -> str:
    return f"<mo>{_RELATIONS[relation]}</mo>"


def line_mathml(line: Equation | Condition, system: str, room: float, symbols_only: bool = False) -> tuple[str, str]:
    """A line's name, which a condition lacks, and the rest of it. No piece is wider than ``room`` ems allow."""
    setter, room = _Slotted(system), room - _BESIDE
    if isinstance(line, Equation):
        runs = [setter.run(tree, room) for tree in equation_parts(line)[: 2 if symbols_only else None]]
        *working, result = [run for before, run in zip(runs, runs[1:], strict=False) if run != before]
        sides = [*(_side(_sign("=="), run) for run in working), _side(_sign("=="), result, " sc-outcome")]
        return _math(runs[0][0]), "<wbr>".join(sides)
    symbols, values = ([setter.run(side, room) for side in half] for half in condition_parts(line))
    signs = [_sign(relation) for relation in line.relations]
    halves = [map(_side, ["", *signs], symbols)]
    if symbols != values:
        halves.append(map(_side, ['<mo lspace="0.8em" rspace="0.8em" stretchy="false">→</mo>', *signs], values))
    return "", "<wbr>".join(f'<span class="sc-half">{"<wbr>".join(sides)}</span>' for sides in halves)
