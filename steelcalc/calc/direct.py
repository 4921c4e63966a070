"""A formula with no sheet to write on: the same arithmetic, run in place. Curves and tables make millions of calls."""

import ast
from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any

from steelcalc.calc import maths
from steelcalc.calc.expression import VARIADIC
from steelcalc.calc.source import RELATIONS, Source, host_call


def _chain(relations: tuple[str, ...], *values: Any) -> bool:
    return all(map(maths.holds, relations, values, values[1:]))


_HOST = SimpleNamespace(**maths.FUNCTIONS, power=maths.power, or_numpy=maths.or_numpy, holds=maths.holds, chain=_chain)


class _Rewriter(ast.NodeTransformer):
    """Puts in the functions and comparisons that a recorded line uses, so that both ways give the same digits."""

    def __init__(self, source: Source) -> None:
        self.reader = source.reader()

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = self.reader.function(node)
        own = name and not self.reader.gives_radians(name, node)
        self.generic_visit(node)
        if not (name and own):
            return node
        if self.reader.is_numpy(node):
            return host_call("or_numpy", ast.Constant(name), node.func, *node.args)
        spread = name in VARIADIC and len(node.args) == 1 and not isinstance(node.args[0], ast.Starred)
        return host_call(name, *([ast.Starred(node.args[0], ast.Load())] if spread else node.args))

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.FloorDiv):
            return host_call("floor", ast.BinOp(node.left, ast.Div(), node.right))
        whole = isinstance(node.right, ast.Constant) and isinstance(node.right.value, int)
        return host_call("power", node.left, node.right) if isinstance(node.op, ast.Pow) and not whole else node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        if not all(type(op) in RELATIONS for op in node.ops):
            return node
        relations: list[ast.expr] = [ast.Constant(RELATIONS[type(op)]) for op in node.ops]
        if len(relations) == 1:
            return host_call("holds", *relations, node.left, *node.comparators)
        return host_call("chain", ast.Tuple(relations, ast.Load()), node.left, *node.comparators)


def direct(source: Source) -> Callable[..., Any]:
    return partial(source.rewritten(_Rewriter(source)), _HOST)
