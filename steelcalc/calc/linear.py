"""Steps on one line of text, for the terminal and for pages that typeset nothing."""

from collections.abc import Callable
from itertools import groupby

from steelcalc.calc.expression import Node
from steelcalc.calc.layout import ATOM, POWER, PRODUCT, condition_parts, equation_parts, grouped
from steelcalc.calc.steps import Condition, Equation
from steelcalc.i18n import uses_comma
from steelcalc.symbols import symbol_text
from steelcalc.units import display

_SIGNS = {"+": " + ", "-": " − ", "*": "·", "<": " < ", "<=": " ≤ ", ">": " > ", ">=": " ≥ ", "==": " = ", "!=": " ≠ "}
_POWERS = {2: "²", 3: "³", 4: "⁴"}


def line_text(line: Equation | Condition, system: str, symbol: Callable[[str], str] = symbol_text) -> str:
    def write(node: Node) -> str:
        args = node.args
        match node.op:
            case "symbol":
                return symbol(node.text)
            case "value":
                return display.text(node.value, system)
            case "number":
                return display.with_mark(repr(node.value).removesuffix(".0"))
            case "unit":
                return " ".join([*map(write, args), display.unit_text(node.text)])
            case "pi":
                return "π"
            case "neg" | "series":
                return ("−" if node.op == "neg" else "Σ ") + write(args[0])
            case "/":
                return f"{write(grouped(args[0], PRODUCT))} / {write(grouped(args[1], POWER))}"
            case "**":
                small = _POWERS.get(args[1].value) if args[1].op == "number" else None
                return write(args[0]) + (small or "^" + write(grouped(args[1], ATOM)))
            case "log":
                return f"log_{write(grouped(args[1], ATOM))}({write(args[0])})"
            case "group" | "call" | "named":
                name = "√" if (node.op, node.text) == ("call", "sqrt") else node.text
                return f"{name}({('; ' if uses_comma() else ', ').join(map(write, args))})"
        sides = [Node("group", (side,)) if node.op == "*" and side.op == "/" else side for side in args]
        return _SIGNS[node.op].join(map(write, sides))

    if isinstance(line, Equation):
        return " = ".join(text for text, _same in groupby(map(write, equation_parts(line))))
    signs = ["", *(_SIGNS[relation] for relation in line.relations)]
    forms = ("".join(a + write(b) for a, b in zip(signs, sides, strict=True)) for sides in condition_parts(line))
    return "  →  ".join(dict.fromkeys(forms))
