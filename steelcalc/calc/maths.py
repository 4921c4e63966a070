"""The functions that a formula may use. They keep units, and ignore floating-point dust."""

import builtins
import math
from collections.abc import Callable
from operator import eq, ge, gt, le, lt, ne
from typing import Any

from steelcalc.units.physical import Quantity, is_number, order, si
from steelcalc.units.table import rad

pi = math.pi


def sqrt(x: Any) -> Any:
    if si(x) < 0:
        raise ArithmeticError(f"sqrt({x})")
    return x**0.5


def power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    if isinstance(result, complex):
        raise ArithmeticError(f"{base} ** {exponent}")
    return result


def _radians(angle: Any) -> float:
    return rad.like(angle) if isinstance(angle, Quantity) else angle


def sin(angle: Any) -> float:
    return round(math.sin(_radians(angle)), 15) + 0.0


def cos(angle: Any) -> float:
    return round(math.cos(_radians(angle)), 15) + 0.0


def tan(angle: Any) -> float:
    return math.tan(_radians(angle))


def asin(x: float) -> Quantity:
    return math.asin(x) * rad


def acos(x: float) -> Quantity:
    return math.acos(x) * rad


def atan(x: float) -> Quantity:
    return math.atan(x) * rad


def ceil(x: float) -> int:
    return round(x) if order(x, round(x)) == 0 else math.ceil(x)


def floor(x: float) -> int:
    return round(x) if order(x, round(x)) == 0 else math.floor(x)


def _keeping_units(pick: Callable[..., Any]) -> Callable[..., Any]:
    """``max(P, 0)`` is a force even when the zero wins."""

    def choose(*values: Any) -> Any:
        best = pick(values)
        if isinstance(best, Quantity):
            return best
        for value in values:
            if isinstance(value, Quantity):
                return 0 * value
        return best

    return choose


def compare(relation: str, a: Any, b: Any) -> bool:
    """``a relation b`` for two numbers, with values level to nine digits taken as equal."""
    if isinstance(a, Quantity):
        side = order(a.value, a.like(b))
    else:
        side = order(b.like(a), b.value) if isinstance(b, Quantity) else order(a, b)
    return side in _SIDES[relation]


def holds(relation: str, a: Any, b: Any) -> Any:
    """``compare`` for two numbers, and Python's own comparison for anything else."""
    if type(a) is float and type(b) in (float, int):
        return order(a, b) in _SIDES[relation]
    if type(a) is Quantity and type(b) is Quantity:
        return order(a.value, a.like(b)) in _SIDES[relation]
    if type(a) is str:
        return _PLAIN[relation](a, b)
    return compare(relation, a, b) if is_number(a) and is_number(b) else _PLAIN[relation](a, b)


_PLAIN = dict(zip(("<", "<=", "==", "!=", ">=", ">"), (lt, le, eq, ne, ge, gt), strict=True))
_SIDES = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": _keeping_units(builtins.min),
    "max": _keeping_units(builtins.max),
    "sum": lambda *values: builtins.sum(values),
    "abs": builtins.abs,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "log2": math.log2,
    **{function.__name__: function for function in (sqrt, sin, cos, tan, asin, acos, atan, ceil, floor)},
}
"""What a formula runs for each function that can be typeset."""


def or_numpy(name: str, ufunc: Callable[..., Any], *values: Any) -> Any:
    """Our function in place of numpy's for numbers, so that ``np.ceil`` is ``ceil``; numpy's own for arrays."""
    return (FUNCTIONS[name] if all(map(is_number, values)) else ufunc)(*values)
