"""The one tree from which an expression is both computed and shown."""

import ast
import builtins
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from steelcalc.calc import maths
from steelcalc.units.table import Unit

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
VARIADIC = ("min", "max", "sum")
_INVERSE = ("asin", "acos", "atan")
_ALIASES = {
    "fabs": "abs", "absolute": "abs", "minimum": "min", "maximum": "max",
    "arcsin": "asin", "arccos": "acos", "arctan": "atan",
}  # fmt: skip


@dataclass(frozen=True)
class Node:
    """An operator (``+ - * / ** neg``), a ``call``, or an atom: ``leaf``, ``number``, ``unit`` or ``pi``.

    A leaf stands for the value at ``index`` among those captured when the line runs. ``over`` is a sum,
    minimum or maximum of its one argument, whose leaves are the rows captured at ``index``. ``log`` has a number and
    a base. A ``named`` call is to a function that is not ours, whatever its name suggests.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    index: int = 0
    value: Any = None
    path: str = ""
    """A leaf's name with its owners, as ``A_top`` for ``top.A``."""

    @cached_property
    def leaves(self) -> tuple["Node", ...]:
        """The nodes that stand for something captured."""
        return (self,) if self.op in ("leaf", "over") else tuple(each for child in self.args for each in child.leaves)


def leaf(name: str = "", index: int = 0) -> Node:
    return Node("leaf", text=name, index=index, path=name)


class Reader:
    """Turns Python syntax into a tree. What cannot be typeset becomes a leaf, to be run as written."""

    def __init__(self, names: Mapping[str, Any], local: frozenset[str]) -> None:
        self.names, self.local = names, local
        self.leaves: list[ast.expr] = []

    def lookup(self, syntax: ast.expr) -> Any:
        """The module-level object that a name refers to, if any."""
        if isinstance(syntax, ast.Name) and syntax.id not in self.local:
            return self.names.get(syntax.id, getattr(builtins, syntax.id, None))
        if isinstance(syntax, ast.Attribute) and isinstance(owner := self.lookup(syntax.value), type(math)):
            return getattr(owner, syntax.attr, None)
        return None

    def function(self, call: ast.Call) -> str | None:
        """The name under which a call is typeset, if it is to one of the known functions."""
        target = self.lookup(call.func)
        own = getattr(target, "__name__", "")
        name = _ALIASES.get(own, own)
        if call.keywords or not call.args or name not in maths.FUNCTIONS:
            return None
        if name not in VARIADIC and any(isinstance(argument, ast.Starred) for argument in call.args):
            return None
        if self.is_numpy(call):
            return name if len(call.args) == target.nin else None
        if name not in ("min", "max") and len(call.args) > (2 if name == "log" else 1):
            return None
        return name if any(getattr(module, own, None) is target for module in (maths, math, builtins)) else None

    def is_numpy(self, call: ast.Call) -> bool:
        return type(self.lookup(call.func)).__name__ == "ufunc"

    def gives_radians(self, name: str, call: ast.Call) -> bool:
        """``math.atan`` gives plain radians and must go on doing so; ours gives an angle."""
        return name in _INVERSE and self.lookup(call.func) is not getattr(maths, name)

    def capture(self, syntax: ast.expr) -> int:
        self.leaves.append(syntax)
        return len(self.leaves) - 1

    def read(self, syntax: ast.expr) -> Node:
        match syntax:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                return Node("number", value=number)
            case ast.UnaryOp(op=ast.USub()):
                return Node("neg", (self.read(syntax.operand),))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.read(syntax.operand)
            case ast.BinOp() if type(syntax.op) in _OPERATORS:
                return Node(_OPERATORS[type(syntax.op)], (self.read(syntax.left), self.read(syntax.right)))
            case ast.BinOp(op=ast.FloorDiv()):
                return Node("call", (Node("/", (self.read(syntax.left), self.read(syntax.right))),), "floor")
            case ast.Call() if name := self.function(syntax):
                return self.read_call(name, syntax)
        known = self.lookup(syntax)
        if isinstance(known, Unit):
            return Node("unit", text=known.name, value=known)
        if isinstance(known, float) and known == math.pi:
            return Node("pi", value=known)
        return _leaf_for(syntax, self.capture(syntax))

    def read_call(self, name: str, call: ast.Call) -> Node:
        starred = any(isinstance(argument, ast.Starred) for argument in call.args)
        first = call.args[0]
        if name not in VARIADIC or (len(call.args) > 1 and not starred):
            args, target = tuple(map(self.read, call.args)), self.lookup(call.func)
            if name == "log" and len(args) == 2:
                return Node("log", args, name)
            if self.gives_radians(name, call):
                return Node("call", args, name, value=target)
            return Node(
                "call", args, name, value=partial(maths.or_numpy, name, target) if self.is_numpy(call) else None
            )
        if isinstance(first, ast.GeneratorExp | ast.ListComp) and not starred:
            inner = Reader(self.names, self.local)
            term = inner.read(first.elt)
            rows = ast.ListComp(ast.Tuple(inner.leaves, ast.Load()), first.generators)
            return Node("over", (term,), name, self.capture(rows))
        items = ast.List(call.args, ast.Load()) if starred else first
        each = ast.comprehension(ast.Name("_item", ast.Store()), items, [], 0)
        rows = ast.ListComp(ast.Tuple([ast.Name("_item", ast.Load())], ast.Load()), [each])
        return Node("over", (_leaf_for(items, 0),), name, self.capture(rows))


def _leaf_for(syntax: ast.expr, index: int) -> Node:
    return Node("leaf", text=_name_of(syntax), index=index, path=_name_of(syntax, owners=True))


def _name_of(syntax: ast.expr, owners: bool = False) -> str:
    """The symbol for a variable, an attribute or an item; empty where none would say which value is meant."""
    match syntax:
        case ast.Attribute(value=owner, attr=name) if owners:
            return _subscripted(name.lstrip("_"), _name_of(owner, owners))
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name.lstrip("_")
        case ast.Subscript(value=owner, slice=ast.Tuple(elts=keys)):
            return _subscripted(_name_of(owner, owners), *map(_key_of, keys))
        case ast.Subscript(value=owner, slice=key):
            return _subscripted(_name_of(owner, owners), _key_of(key))
    return ""


def _key_of(syntax: ast.expr) -> str:
    match syntax:
        case ast.Constant(value=int() | str() as key) if str(key).replace("_", "").isalnum():
            return str(key)
        case ast.Name(id=name) if len(name.lstrip("_")) == 1:
            return name.lstrip("_")
    return ""


def _subscripted(*words: str) -> str:
    return "_".join(words) if all(words) else ""


def evaluator(tree: Node) -> Callable[[tuple[Any, ...]], Any]:
    """Compile a tree into the function that gives its value from its leaves."""
    if tree.op == "leaf":
        return operator.itemgetter(tree.index)
    constants: dict[str, Any] = {"power": maths.power}

    def constant(value: Any) -> str:
        constants[f"c{len(constants)}"] = value
        return f"c{len(constants) - 1}"

    def source(node: Node) -> str:
        args = [source(argument) for argument in node.args]
        match node.op:
            case "leaf":
                return f"v[{node.index}]"
            case "neg":
                return f"(-{args[0]})"
            case "**":
                return f"power({args[0]}, {args[1]})"
            case "call" | "log":
                return f"{constant(node.value or maths.FUNCTIONS[node.text])}({', '.join(args)})"
            case "over":
                return f"{constant(maths.FUNCTIONS[node.text])}(*map(lambda v: {args[0]}, v[{node.index}]))"
            case "number" | "unit" | "pi":
                return constant(node.value)
        return f"({args[0]} {node.op} {args[1]})"

    return eval(f"lambda v: {source(tree)}", constants)
