"""forallpeople's ``Physical``, without its silent mistakes.

``Physical`` adds a bare number to a force and turns 1001 kN into the float 1.001. ``Quantity`` refuses both,
and skips the search for a display unit that ``Physical`` makes on every operation.
"""

import math
import warnings
from functools import cache, partialmethod
from importlib import import_module
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

from steelcalc.errors import InputError
from steelcalc.i18n import _

with warnings.catch_warnings():
    warnings.simplefilter("ignore", SyntaxWarning)  # forallpeople's own escapes, when Python 3.12+ compiles it
    from forallpeople import Dimensions, Physical

NONE = Dimensions(0, 0, 0, 0, 0, 0, 0)
TOLERANCE = 1e-9
"""Values this close are equal, so that 6 mm and 0.6 cm take the same branch of a clause."""


class Tag(NamedTuple):
    """What a sheet calls a value, the unit its source gives it in, and the clause it came from."""

    name: str
    symbol: str
    unit: str | None = None
    cite: Any = None


def _mechanical(dimensions: Dimensions) -> Dimensions:
    if dimensions.A or dimensions.K or dimensions.mol:
        raise InputError(_("steelcalc has no unit of temperature, current or amount. Give those as plain numbers."))
    return dimensions


@cache
def _combine(a: Dimensions, b: Dimensions, power: float) -> Dimensions | None:
    exponents = [round(x + power * y, 9) for x, y in zip(a, b, strict=True)]
    whole = [round(x) if abs(x - round(x)) < 1e-6 else x for x in exponents]
    return _mechanical(Dimensions(*whole)) if any(whole) else None


def _make(value: float, dimensions: Dimensions | None) -> Any:
    if dimensions is None:
        return value
    made = object.__new__(Quantity)
    made.value = value
    made.dimensions = dimensions
    return made


def total(a: float, b: float) -> float:
    """A sum, with what floating point leaves of two terms that cancel shown as the zero it is."""
    result = a + b
    return 0.0 if abs(result) < 1e-13 * abs(a) else result


def order(a: float, b: float) -> int:
    """-1, 0 or 1 as ``a`` is below, level with or above ``b``."""
    if a == b or abs(a - b) <= TOLERANCE * min(abs(a), abs(b)):
        return 0
    return -1 if a < b else 1


def _is_array(value: Any) -> Any:
    """An operator leaves these to numpy, which comes back with one value at a time."""
    return type(value) is not Quantity and getattr(value, "ndim", 0)


def _later(module: str) -> Any:
    """A module of this package that imports this one."""
    return import_module(f"steelcalc.units.{module}")


if TYPE_CHECKING:
    _Base = object  # mypy would let a subclass of the untyped Physical pass for a float
else:
    _Base = Physical


class Quantity(_Base):
    """A number with a dimension. ``value`` is in SI base units; ``steelcalc.units.to`` gives any other."""

    value: float
    dimensions: Dimensions
    factor = 1
    precision = 3
    prefixed = ""
    tag: Tag | None = None
    asked_unit = ""
    __contains__ = None

    def __init__(self, value: float, dimensions: Dimensions) -> None:
        self.value = float(value)
        self.dimensions = _mechanical(dimensions)

    def like(self, other: Any) -> float:
        """The SI value of ``other``, which must have this dimension or be a plain zero."""
        if isinstance(other, Physical):
            if other.dimensions == self.dimensions:
                return other.value
        elif isinstance(other, Real) and other == 0:
            return 0.0
        raise InputError(_("{a} and {b} cannot be added or compared: their dimensions differ.").format(a=self, b=other))

    def __add__(self, other: Any) -> Any:
        return NotImplemented if _is_array(other) else _make(total(self.value, self.like(other)), self.dimensions)

    def __sub__(self, other: Any) -> Any:
        return NotImplemented if _is_array(other) else _make(total(self.value, -self.like(other)), self.dimensions)

    def __rsub__(self, other: Any) -> Any:
        return _make(total(self.like(other), -self.value), self.dimensions)

    def __mul__(self, other: Any) -> Any:
        if type(other) is float or type(other) is int:  # the commonest operation of all
            return _make(self.value * other, self.dimensions)
        if isinstance(other, Physical):
            return _make(self.value * other.value, _combine(self.dimensions, other.dimensions, 1))
        if isinstance(other, (float, int, Real)):
            return _make(self.value * float(other), self.dimensions)
        return NotImplemented

    def __truediv__(self, other: Any) -> Any:
        if isinstance(other, Physical):
            return _make(self.value / other.value, _combine(self.dimensions, other.dimensions, -1))
        if isinstance(other, (float, int, Real)):
            return _make(self.value / float(other), self.dimensions)
        return NotImplemented

    def __rtruediv__(self, other: Any) -> Any:
        if isinstance(other, Physical):
            return _make(other.value / self.value, _combine(other.dimensions, self.dimensions, -1))
        return _make(float(other) / self.value, _combine(NONE, self.dimensions, -1))

    def __pow__(self, power: Any) -> Any:
        value = self.value ** float(power)
        if isinstance(value, complex):
            raise ArithmeticError(f"{self} ** {power}")
        return _make(value, _combine(NONE, self.dimensions, power))

    def __rpow__(self, base: Any) -> Any:
        return base ** float(self)

    def __floordiv__(self, other: Any) -> Any:
        """How many times ``other`` fits. 30 cm holds 10 cm three times, whatever the floats say."""
        times = float(self / other)
        return round(times) if order(times, round(times)) == 0 else math.floor(times)

    def __mod__(self, other: Any) -> Any:
        return self - self // other * other

    def __divmod__(self, other: Any) -> tuple[Any, Any]:
        return self // other, self % other

    __radd__ = __iadd__ = __add__
    __rmul__ = __imul__ = __mul__
    __isub__ = __sub__
    __itruediv__ = __truediv__

    def __neg__(self) -> Any:
        return _make(-self.value, self.dimensions)

    def __pos__(self) -> Any:
        return self

    def __abs__(self) -> Any:
        return _make(abs(self.value), self.dimensions)

    def __lt__(self, other: Any) -> bool:
        return NotImplemented if _is_array(other) else order(self.value, self.like(other)) < 0

    def __le__(self, other: Any) -> bool:
        return NotImplemented if _is_array(other) else order(self.value, self.like(other)) <= 0

    def __gt__(self, other: Any) -> bool:
        return NotImplemented if _is_array(other) else order(self.value, self.like(other)) > 0

    def __ge__(self, other: Any) -> bool:
        return NotImplemented if _is_array(other) else order(self.value, self.like(other)) >= 0

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Physical):
            return other.dimensions == self.dimensions and order(self.value, other.value) == 0
        return NotImplemented if _is_array(other) else isinstance(other, Real) and other == 0 and self.value == 0

    def __hash__(self) -> int:
        return hash((float(f"{self.value:.9g}"), self.dimensions))

    def __bool__(self) -> bool:
        return self.value != 0

    def __float__(self) -> float:
        raise InputError(
            _("{value} has a unit. Divide it by a unit to get a plain number, or use steelcalc's sqrt.").format(
                value=self
            )
        )

    def __round__(self, digits: int = 0) -> float:
        return round(float(self), digits)

    def __reduce__(self) -> tuple[Any, ...]:
        return Quantity, (self.value, self.dimensions)

    def __format__(self, spec: str) -> str:
        return _later("formatting").formatted(self, spec)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        return _later("arrays").elementwise(ufunc, method, inputs, options)

    def __array_function__(self, function: Any, types: Any, args: tuple[Any, ...], options: dict[str, Any]) -> Any:
        return _later("arrays").whole(function, args, options)

    # forallpeople's own versions of the rest give a ``Physical``, and with it the mistakes.

    def _repr_template_(self, template: str = "", format_spec: str = "", inline_math: bool = False) -> str:
        """The hook for ``repr`` and the notebook displays."""
        return format(self, format_spec + "L$" * (template == "latex"))

    def to(self, unit_name: str = "") -> "Quantity":
        """The same quantity, shown in that unit. ``steelcalc.units.to`` gives the plain number."""
        _later("spelling").to(self, unit_name)
        same = self.si()
        same.asked_unit = unit_name
        return same

    def si(self) -> "Quantity":
        """The same quantity, which is always held in SI."""
        return _make(self.value, self.dimensions)

    def prefix(self, prefixed: str = "") -> "Quantity":
        """The same quantity. Only ``to`` chooses the unit shown."""
        return self.si()

    def split(self, base_value: bool = True) -> tuple[float, "Quantity"]:
        """A number and the unit that it multiplies: SI's, or else the one shown."""
        if base_value:
            return self.value, _make(1.0, self.dimensions)
        number, name = _later("display").measure(self)
        return number, _later("spelling").unit(name).to(name)


def _through_numpy(quantity: Quantity, name: str, *others: Any) -> Any:
    return getattr(import_module("numpy"), name)(quantity, *others)


# On an array of objects, numpy calls each one's method of the function's name.
for _name in ("sin", "cos", "tan", "hypot", "fabs", "exp", "log", "log10", "rint", "arctan2", "radians", "degrees"):
    setattr(Quantity, _name, partialmethod(_through_numpy, _name))


class Unit(Quantity):
    """One of a unit. A formula shows it by name: ``2 * mm`` is typeset as 2 mm."""

    def __init__(self, size: Quantity, name: str) -> None:
        super().__init__(size.value, size.dimensions)
        self.name = name


class _TaggedFloat(float):
    tag: Tag


class _TaggedInt(int):
    tag: Tag


def is_number(value: Any) -> bool:
    """Whether a value is a quantity or a plain number. Truth values are neither."""
    return type(value) in (Quantity, float) or (isinstance(value, (Physical, Real)) and not isinstance(value, bool))


def si(value: Any) -> float:
    """A quantity's value in newtons, metres, seconds and radians; a plain number as it is."""
    return value.value if isinstance(value, Physical) else float(value)


def dimensions_of(value: Any) -> Dimensions:
    return value.dimensions if isinstance(value, Physical) else NONE


def tagged(value: Any, tag: Tag) -> Any:
    """A copy of a number that remembers its name. Arithmetic on it gives nameless numbers again."""
    made: Any
    if isinstance(value, Physical):
        made = _make(value.value, value.dimensions)
    else:
        made = _TaggedInt(value) if isinstance(value, int) else _TaggedFloat(value)
    made.tag = tag
    return made


def tag_of(value: Any) -> Tag | None:
    return getattr(value, "tag", None)
