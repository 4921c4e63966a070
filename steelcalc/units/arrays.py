"""numpy's functions on quantities. Each works, a value at a time, or says what to write. Only numpy calls these."""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units.physical import Quantity, si
from steelcalc.units.table import rad


def _like(pick: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """``np.maximum(P, 0)`` is a force even when the zero wins."""
    return lambda a, b: pick(a, b) + 0 * (a if isinstance(a, Quantity) else b)


_EACH: dict[str, Callable[..., Any]] = {
    "add": operator.add, "subtract": operator.sub, "multiply": operator.mul, "divide": operator.truediv,
    "power": operator.pow, "floor_divide": operator.floordiv, "remainder": operator.mod,
    "negative": operator.neg, "positive": operator.pos, "absolute": abs, "fabs": abs,
    "less": operator.lt, "less_equal": operator.le, "greater": operator.gt, "greater_equal": operator.ge,
    "equal": operator.eq, "not_equal": operator.ne, "minimum": _like(min), "maximum": _like(max),
    "sqrt": lambda x: x**0.5, "square": lambda x: x**2, "hypot": lambda a, b: (a**2 + b**2) ** 0.5,
    "sin": lambda x: math.sin(rad.like(x)), "cos": lambda x: math.cos(rad.like(x)),
    "tan": lambda x: math.tan(rad.like(x)), "sign": lambda x: (x > 0) - (x < 0),
    "isfinite": lambda x: math.isfinite(si(x)), "isnan": lambda x: math.isnan(si(x)),
}  # fmt: skip


def _refusal(function: Any) -> InputError:
    message = _(
        "numpy's {name} cannot take a quantity here. Divide by a unit first, as in x / cm, "
        "and multiply the result by its unit."
    )
    return InputError(message.format(name=function.__name__))


def _wrapped(value: Any) -> Any:
    """Quantities inside arrays, where numpy treats them as any object and does not ask them again."""
    if type(value) in (list, tuple):
        return type(value)(map(_wrapped, value))
    return np.array(value, dtype=object) if isinstance(value, Quantity) else value


def _plainest(result: Any) -> Any:
    """An array with no quantity left in it is one of floats, or of truth values."""
    if not isinstance(result, np.ndarray) or result.dtype != object:
        return result
    if not result.ndim:
        return result.item()
    return result if any(isinstance(each, Quantity) for each in result.flat) else np.array(result.tolist())


def elementwise(ufunc: Any, method: str, inputs: tuple[Any, ...], options: dict[str, Any]) -> Any:
    in_place = set(options) == {"out"} and options["out"][0].dtype == object
    if ufunc.__name__ not in _EACH or method != "__call__" or (options and not in_place):
        raise _refusal(ufunc)
    arrays = (np.array(each, dtype=object) if isinstance(each, Quantity) else each for each in inputs)
    result = np.frompyfunc(_EACH[ufunc.__name__], len(inputs), 1)(*arrays, **options)
    return result if in_place else _plainest(result)


def whole(function: Any, args: tuple[Any, ...], options: dict[str, Any]) -> Any:
    try:
        return _plainest(function(*_wrapped(args), **{name: _wrapped(value) for name, value in options.items()}))
    except (TypeError, AttributeError, InputError) as error:
        raise _refusal(function) from error
