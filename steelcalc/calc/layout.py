"""A line's parts (symbols, substituted values, result) as trees with every bracket in place."""

from collections.abc import Iterable, Sequence
from typing import Any

from steelcalc.calc.expression import Node
from steelcalc.calc.steps import Condition, Equation
from steelcalc.symbols import parts
from steelcalc.units.physical import Quantity, si, tag_of

SUM, PRODUCT, FRACTION, POWER, ATOM = range(5)
_LEVELS = {"+": SUM, "-": SUM, "neg": SUM, "*": PRODUCT, "series": SUM, "/": FRACTION, "**": POWER}


def level(node: Node) -> int:
    """How tightly a node holds together."""
    if node.op == "value":
        plain = not isinstance(node.value, Quantity) and (node.value == 0 or 1e-4 <= abs(node.value) < 9999)
        return ATOM if plain else PRODUCT
    if node.op == "number":
        return PRODUCT if "e" in repr(node.value) else ATOM
    if node.op == "unit":
        return PRODUCT if node.args or not node.text.isalpha() else ATOM
    if node.op == "symbol":
        found = parts(node.text)
        return SUM if "/" in [part.head for part in found] else PRODUCT if len(found) > 1 or found[0].mark else ATOM
    return _LEVELS.get(node.op, ATOM)


def grouped(node: Node, below: int) -> Node:
    """The node, in brackets if it holds together less tightly than ``below``."""
    return Node("group", (node,)) if level(node) < below else node


def _value(value: Any) -> Node:
    node = Node("value", value=value)
    return Node("group", (node,)) if si(value) < 0 else node


def _combine(op: str, a: Node, b: Node) -> Node:
    if op == "*" and a.op == "number" and b.op == "unit" and not b.args:
        return Node("unit", (a,), b.text)
    if op == "**":
        return Node(op, (grouped(a, ATOM), b))
    if op == "*":
        return Node(op, (a if a.op == "neg" else grouped(a, PRODUCT), grouped(b, PRODUCT)))
    if op == "/":
        return Node(op, (a, b))
    first = b
    while first.op in ("+", "-", "*"):
        first = first.args[0]
    signed = first.op == "neg" or (op == "-" and b.op in ("+", "-"))
    return Node(op, (a, Node("group", (b,)) if signed else b))


def _clashes(symbols: Iterable[str], values: Iterable[Any]) -> set[str]:
    """The symbols that stand for more than one value."""
    meaning: dict[str, Any] = {}
    return {
        each for each, value in zip(symbols, values, strict=True) if each and meaning.setdefault(each, value) != value
    }


def _symbols(trees: Iterable[Node], leaves: Sequence[Any]) -> dict[int, str]:
    """Each leaf's symbol, by index. One that would stand for two values gives way to the source's fuller name."""
    nodes = [node for tree in trees for node in tree.leaves if node.op == "leaf"]
    values = [leaves[node.index] for node in nodes]
    symbols = [tag.symbol if (tag := tag_of(value)) else node.text for node, value in zip(nodes, values, strict=True)]
    if len(set(symbols)) < len(symbols) and (clashes := _clashes(symbols, values)):
        symbols = [node.path if each in clashes else each for node, each in zip(nodes, symbols, strict=True)]
        clashes = _clashes(symbols, values)
        symbols = ["" if each in clashes else each for each in symbols]
    return {node.index: symbol for node, symbol in zip(nodes, symbols, strict=True)}


def bind(node: Node, leaves: tuple[Any, ...], symbolic: bool) -> Node:
    """The tree with its leaves replaced by their symbols or by their values."""
    return _bind(node, leaves, _symbols([node], leaves) if symbolic else None)


def _bind(node: Node, leaves: Sequence[Any], symbols: dict[int, str] | None) -> Node:
    if node.op == "leaf":
        symbol = symbols and symbols[node.index]
        return Node("symbol", text=symbol) if symbol else _value(leaves[node.index])
    if node.op == "over":
        return _expand(node, leaves[node.index], symbols is not None)
    args = [_bind(argument, leaves, symbols) for argument in node.args]
    if node.op == "neg":
        return Node("neg", (grouped(args[0], PRODUCT),))
    if node.op in ("+", "-", "*", "/", "**"):
        return _combine(node.op, *args)
    return Node(node.op, tuple(args), node.text, value=node.value) if args else node


def _expand(node: Node, rows: list[tuple[Any, ...]], symbolic: bool) -> Node:
    """A sum, minimum or maximum over rows: term by term, or as one general term where names do not tell them apart."""
    term = node.args[0]
    named = [_symbols([term], row) if symbolic else {} for row in rows]
    values = [row[index] for row, symbols in zip(rows, named, strict=True) for index in symbols]
    clashes = _clashes((each for symbols in named for each in symbols.values()), values)
    if symbolic and (clashes or any(not tag_of(value) for row in rows for value in row)):
        paths = [each.path for each in sorted(term.leaves, key=lambda each: each.index)]
        if all(each.op == "leaf" for each in term.leaves) and all((own := _symbols([term], paths)).values()):
            general = _bind(term, paths, own)
            if node.text == "sum":
                return Node("series", (grouped(general, PRODUCT),))
            return Node("call", (general,), node.text)
        named = [{index: "" if each in clashes else each for index, each in symbols.items()} for symbols in named]
    terms = [_bind(term, row, symbols if symbolic else None) for row, symbols in zip(rows, named, strict=True)]
    terms = terms or [Node("number", value=0)]
    if node.text != "sum":
        return Node("call", tuple(terms), node.text)
    total = terms[0]
    for each in terms[1:]:
        total = _combine("+", total, each)
    return total


def _bare(node: Node) -> Node:
    return node.args[0] if node.op == "group" else node


def equation_parts(line: Equation) -> list[Node]:
    """The name, the symbols, the substituted values and the result."""
    forms = [_bare(bind(line.tree, line.leaves, symbolic)) for symbolic in (True, False)]
    if line.tree.op == "leaf":
        forms = [form for form in forms if form.op == "symbol"]
    return [Node("symbol", text=line.result.tag.symbol), *forms, Node("value", value=line.result)]


def condition_parts(line: Condition) -> list[list[Node]]:
    """The sides in symbols, then in values."""
    halves = (_symbols(line.sides, line.leaves), None)
    return [[_bare(_bind(side, line.leaves, symbols)) for side in line.sides] for symbols in halves]
