"""The small core: a formula is written once, and gives both its number and its working."""

from steelcalc.calc.citation import GEOMETRY, MECHANICS, Citation, Code
from steelcalc.calc.formula import Formula, calculation, formula
from steelcalc.calc.maths import acos, asin, atan, ceil, cos, floor, pi, sin, sqrt, tan
from steelcalc.calc.sheet import Sheet
from steelcalc.calc.writing import (
    assume,
    check,
    heading,
    in_scope,
    keep,
    limit_state,
    note,
    quiet,
    record,
    remark,
    require,
    suffix,
    table,
    unchecked,
)  # fmt: skip

__all__ = [
    "GEOMETRY", "MECHANICS", "Citation", "Code", "Formula", "Sheet", "acos", "asin", "assume", "atan", "calculation",
    "ceil", "check", "cos", "floor", "formula", "heading", "in_scope", "keep", "limit_state", "note", "pi", "quiet",
    "record", "remark", "require", "sin", "sqrt", "suffix", "table", "tan", "unchecked",
]  # fmt: skip
