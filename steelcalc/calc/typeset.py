"""Steps as LaTeX, broken into lines that fit a page."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from steelcalc.calc import bridge
from steelcalc.calc.expression import Node
from steelcalc.calc.layout import POWER, PRODUCT, condition_parts, equation_parts, grouped
from steelcalc.calc.steps import Condition, Equation, Group, Step
from steelcalc.i18n import _, dialect, uses_comma
from steelcalc.symbols import GREEK, parts, symbol_text
from steelcalc.units import display

WIDTH = 40.0
"""The widest line, in ems. A4 with 20 mm margins holds 48 ems of 10-point type."""

_FENCES = {
    "abs": (r"\lvert", r"\rvert"),
    "ceil": (r"\lceil", r"\rceil"),
    "floor": (r"\lfloor", r"\rfloor"),
    "group": ("(", ")"),
}
_ESCAPES = {"\\": "∖", "^": "ˆ", "~": "∼", "{": "(", "}": ")", "$": "＄", "#": "＃", "%": "％", "&": "＆", "_": " "}


class Box(NamedTuple):
    """Some LaTeX and an estimate of its width in ems."""

    tex: str
    width: float

    def then(self, other: "Box") -> "Box":
        return Box(f"{self.tex} {other.tex}", self.width + other.width)


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return sum(0.3 if c in " .,·/ilft()" else 0.85 if c.isupper() or c in "mw×−" else 0.52 for c in text)


@lru_cache(maxsize=4096)
def words(text: str) -> str:
    """Text that stays text inside math, in MathJax, pandoc and TeX alike."""
    return r"\text{" + "".join(_ESCAPES.get(character, character) for character in " ".join(text.split())) + "}"


def symbol_latex(symbol: str) -> str:
    def letters(word: str, italic: int) -> str:
        if word in GREEK:
            return bridge.greek(word)
        if not word.isascii() or not re.fullmatch(r"[A-Za-z0-9/().]+", word):
            return words(word)
        return word if len(word) <= italic else rf"\mathrm{{{word}}}"

    written = []
    for part in parts(symbol):
        head = letters(part.head, 2)
        head = (rf"\bar{{{head}}}" if part.bar else head) + {"′": "'", "*": "^{*}", "": ""}[part.mark]
        below = ",".join(letters(word, 2) for word in part.subscripts)
        written.append(head + (f"_{{{below}}}" if below else ""))
    return " ".join(written)


@lru_cache(maxsize=4096)
def _symbol(symbol: str, _language: str) -> Box:
    head, _under, below = symbol_text(symbol).partition("_")
    return Box(symbol_latex(symbol), _width(head) + 0.1 + 0.85 * _width(below))


@lru_cache(maxsize=4096)
def _value(number: float, unit: str, digits: int, _comma: bool) -> Box:
    tex = display.measure_latex(display.number_latex(number, digits), unit)
    return Box(tex, _width(display.measure_text(display.number_text(number), unit)) + 0.5 * (r"\times" in tex))


def _separator() -> Box:
    return Box(r";\ " if uses_comma() else r",\ ", 0.8)


def _literal(number: float) -> str:
    mantissa, _e, power = repr(number).partition("e")
    return display.with_mark(mantissa.removesuffix(".0"), "{,}") + (rf" \times 10^{{{int(power)}}}" if power else "")


class Typesetter:
    def __init__(self, system: str, width: float = WIDTH, digits: int = display.DIGITS) -> None:
        self.system, self.width, self.digits = system, width, digits
        self._boxes: dict[int, tuple[Node, Box]] = {}  # by id; holding the node keeps its id from being reused

    def box(self, node: Node) -> Box:
        """A tree on one line."""
        if node.op == "symbol":
            return _symbol(node.text, dialect())
        if id(node) not in self._boxes:
            self._boxes[id(node)] = node, self._set(node)
        return self._boxes[id(node)][1]

    def _set(self, node: Node) -> Box:
        if node.op == "value":
            return _value(*display.measure(node.value, self.system), self.digits, uses_comma())
        args = [self.box(argument) for argument in node.args]
        match node.op, node.text:
            case "+" | "-" | "*", _:
                return args[0].then(self.sign(node.op)).then(args[1])
            case "number", _:
                return Box(_literal(node.value), _width(repr(node.value)) + 1.5 * ("e" in repr(node.value)))
            case "unit", _:
                size = args[0].tex + r"\," if args else ""
                return Box(size + display.unit_latex(node.text), _width(node.text) + sum(a.width + 0.2 for a in args))
            case "pi", _:
                return Box(bridge.greek("pi"), 0.6)
            case "neg", _:
                return Box("-", 0.8).then(args[0])
            case "series", _:
                return Box(r"\sum", 1.7).then(args[0])
            case "/", _:
                tex = bridge.template("a / b").format(a=args[0].tex, b=args[1].tex)
                return Box(tex, max(args[0].width, args[1].width) + 0.4)
            case "**", _:
                return Box(args[0].tex, args[0].width).then(self.exponent(node.args[1]))
            case "call", "sqrt":
                return Box(bridge.template("sqrt(a)").format(a=args[0].tex), args[0].width + 1.1)
        name, (left, right), inside = self._call(node)
        boxes = [self.box(argument) for argument in inside]
        inner = _separator().tex.join(box.tex for box in boxes)
        fenced = Box(rf"\left{left} {inner} \right{right}", sum(box.width + 0.8 for box in boxes) + 0.5)
        return name.then(fenced) if name else fenced

    def _call(self, node: Node) -> tuple[Box | None, tuple[str, str], tuple[Node, ...]]:
        """A group or a function as its name, if it shows one, its brackets and what they hold."""
        if node.op == "group" or (node.op == "call" and node.text in _FENCES):
            return None, _FENCES[node.text or "group"], node.args
        width = _width(node.text) + (1.3 if node.text in ("asin", "acos", "atan") else 0.3)
        if node.op == "log":
            base = self.box(node.args[1])
            return Box(rf"\log_{{{base.tex}}}", 1.5 + 0.75 * base.width), _FENCES["group"], node.args[:1]
        tex = bridge.function_name(node.text) if node.op == "call" else words(node.text)
        return Box(tex, width), _FENCES["group"], node.args

    def sign(self, operator: str) -> Box:
        return Box(bridge.infix(operator), 0.75 if operator == "*" else 1.35)

    def exponent(self, node: Node) -> Box:
        if node.op == "/":  # a stacked fraction is too small to read up there
            box = (
                self.box(grouped(node.args[0], PRODUCT))
                .then(Box("/", 0.5))
                .then(self.box(grouped(node.args[1], POWER)))
            )
        else:
            box = self.box(node)
        return Box(f"^{{{box.tex}}}", 0.75 * box.width)

    def pieces(self, node: Node, room: float) -> list[Box]:
        """A tree as boxes between which a line may break. A fraction or root too wide to fit is written in line."""
        whole = self.box(node)
        if whole.width <= room or not node.args or node.op == "unit":
            return [whole]

        def of(child: Node, before: Box | None = None, after: Box | None = None) -> list[Box]:
            boxes = self.pieces(child, room - sum(box.width for box in (before, after) if box))
            boxes[0] = before.then(boxes[0]) if before else boxes[0]
            boxes[-1] = boxes[-1].then(after) if after else boxes[-1]
            return boxes

        first, last = node.args[0], node.args[-1]
        match node.op, node.text:
            case ("neg", _) | ("series", _):
                return of(first, Box("-", 0.8) if node.op == "neg" else Box(r"\sum", 1.7))
            case "/", _:
                return of(grouped(first, PRODUCT)) + of(grouped(last, POWER), Box("/", 0.7))
            case "**", _:
                return of(first, after=self.exponent(last))
            case "call", "sqrt":
                return of(first, Box("(", 0.5), Box(")^{1/2}", 1.7))
            case "group" | "call" | "log" | "named", _:
                name, fences, inside = self._call(node)
                left, right = (Box(fence, 0.5) for fence in fences)
                opening = name.then(left) if name else left
                boxes = []
                for place, child in enumerate(inside, 1):
                    boxes += of(child, opening if place == 1 else None, right if place == len(inside) else _separator())
                return boxes
        return of(first) + of(last, self.sign(node.op))

    def flow(self, segments: Iterable[tuple[Box, Node]], room: float) -> list[str]:
        """Trees, each after its sign, on as few rows as hold them. A new row starts at a sign where it can."""
        rows: list[Box] = []
        for sign, node in segments:
            first, *others = self.pieces(node, room - 3)
            whole = sign.width + first.width + sum(box.width for box in others)
            if rows and rows[-1].width + whole <= room:
                rows[-1] = rows[-1].then(sign).then(first)
            else:
                rows.append(sign.then(first))
            for box in others:
                if rows[-1].width + box.width <= room:
                    rows[-1] = rows[-1].then(box)
                else:
                    rows.append(Box(r"\qquad", 2).then(box))
        return [row.tex for row in rows]

    def equation(self, line: Equation, room: float) -> str:
        trees = equation_parts(line)
        texts = [self.box(tree).tex for tree in trees]
        shown = [tree for place, tree in enumerate(trees) if place and texts[place] != texts[place - 1]]
        return texts[0] + " &" + " \\\\\n&".join(self.flow([(self.sign("=="), tree) for tree in shown], room))

    def condition(self, line: Condition, room: float) -> str:
        symbols, values = condition_parts(line)
        signs = [self.sign(relation) for relation in line.relations]
        segments = list(zip([Box("", 0), *signs], symbols, strict=True))
        if [self.box(side) for side in symbols] != [self.box(side) for side in values]:
            segments += zip([Box(r"\quad \rightarrow \quad", 3.6), *signs], values, strict=True)
        return "&" + " \\\\\n&".join(self.flow(segments, room))

    def rows(self, step: Step) -> list[str]:
        names = [_symbol(line.result.tag.symbol, dialect()).width for line in step.lines if isinstance(line, Equation)]
        room = self.width - max(names, default=0)
        return [
            self.equation(line, room) if isinstance(line, Equation) else self.condition(line, room)
            for line in step.lines
        ]


def _aligned(rows: list[str]) -> str:
    return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"


def step_latex(step: Step, system: str, width: float = WIDTH) -> str:
    """A step's lines as one ``aligned`` environment, without dollar signs."""
    return _aligned(Typesetter(system, width).rows(step))


def document(groups: list[Group], system: str) -> str:
    rows = []
    for group in groups:
        rows += ["&" + words(group.title)] if group.title else []
        for step in (item for item in group.items if isinstance(item, Step)):
            caption = " ".join(filter(None, (_(step.label), f"[{step.cite}]" if step.cite else "")))
            rows += (["&" + words(caption)] if caption else []) + Typesetter(system).rows(step)
    return _aligned(rows)
