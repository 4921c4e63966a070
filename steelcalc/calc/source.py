"""A formula's source: reading it, and compiling it again once it has been rewritten."""

import ast
import inspect
from collections.abc import Callable
from types import CodeType, FunctionType
from typing import Any

from steelcalc.calc.expression import Reader
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units.physical import Dimensions
from steelcalc.units.table import KINDS

RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_HOST = "_host_"


def host_call(method: str, *args: ast.expr, keywords: list[ast.keyword] | None = None) -> ast.Call:
    """A call to a method of the extra first argument that a recompiled function takes."""
    return ast.Call(ast.Attribute(ast.Name(_HOST, ast.Load()), method, ast.Load()), list(args), keywords or [])


class Source:
    def __init__(self, function: Any) -> None:
        self.function = function
        try:
            try:
                definition = self._read(*_indented_block(function))
            except (SyntaxError, StopIteration):
                definition = self._read(*inspect.getsourcelines(function))
        except (OSError, SyntaxError, StopIteration):
            message = _("The source of {name} cannot be read. Write it with def, in a notebook cell or a file.")
            raise InputError(message.format(name=function.__name__)) from None
        closure = inspect.getclosurevars(function).nonlocals if function.__closure__ else {}
        self._names = {**function.__globals__, **closure} if closure else function.__globals__
        self._local = _variables(function.__code__)
        self.dimensions = _annotated(definition)
        """What the annotations ask of each argument, and of the result under ``"return"``."""
        self._unused = [definition]

    def _read(self, lines: list[str], first: int) -> ast.FunctionDef:
        indented = lines[0][0].isspace()
        self.text: str = "if 1:\n" * indented + "".join(lines)
        self._above: int = first - 1 - indented
        return self.definition()

    def definition(self) -> ast.FunctionDef:
        """A fresh syntax tree of the function."""
        return next(node for node in ast.walk(ast.parse(self.text)) if isinstance(node, ast.FunctionDef))

    def reader(self) -> Reader:
        return Reader(self._names, self._local)

    def rewritten(self, rewriter: ast.NodeTransformer) -> Callable[..., Any]:
        """The function with its body rewritten, taking a host first. Tracebacks still point to its own lines."""
        definition, function = self._unused.pop() if self._unused else self.definition(), self.function
        definition.body = [rewriter.visit(statement) for statement in definition.body]
        definition.args.posonlyargs.insert(0, ast.arg(_HOST))
        definition.decorator_list = []
        compiled = compile(
            ast.fix_missing_locations(ast.Module([definition], [])), function.__code__.co_filename, "exec"
        )
        code = next(each for each in compiled.co_consts if getattr(each, "co_name", None) == definition.name)
        run = FunctionType(_moved(code, self._above), self._names, function.__name__, function.__defaults__)
        run.__kwdefaults__ = function.__kwdefaults__
        return run


def _indented_block(function: Any) -> tuple[list[str], int]:
    """``inspect.getsourcelines`` by indentation alone, since tokenizing would slow a table's first rows.

    A string or bracket that runs on at the margin is cut short, and then does not parse.
    """
    lines, start = inspect.findsource(inspect.unwrap(function))
    body = False
    margin = len(lines[start]) - len(lines[start].lstrip())
    for end in range(start, len(lines)):
        text = lines[end].lstrip()
        if body and text and text[0] not in "#)" and len(lines[end]) - len(text) <= margin:
            return lines[start:end], start + 1
        body = body or text.startswith("def ")
    return lines[start:], start + 1


def _variables(code: CodeType) -> frozenset[str]:
    """A function's own names, with its comprehensions': ``N`` in ``sum(N for N in forces)`` is no newton."""
    inner = (_variables(each) for each in code.co_consts if isinstance(each, CodeType))
    return frozenset(code.co_varnames + code.co_cellvars).union(*inner)


def _moved(code: CodeType, lines: int) -> CodeType:
    constants = tuple(_moved(each, lines) if isinstance(each, CodeType) else each for each in code.co_consts)
    return code.replace(co_firstlineno=code.co_firstlineno + lines, co_consts=constants)


def _annotated(definition: ast.FunctionDef) -> dict[str, Dimensions]:
    """Read from the source, since Force and Length are one type once Python has evaluated them."""
    arguments = definition.args.args + definition.args.kwonlyargs
    annotations = {argument.arg: argument.annotation for argument in arguments} | {"return": definition.returns}
    found = {}
    for name, syntax in annotations.items():
        match syntax:
            case ast.Name(id=word) | ast.Attribute(attr=word) | ast.Constant(value=str(word)) if word in KINDS:
                found[name] = KINDS[word][0]
    return found
