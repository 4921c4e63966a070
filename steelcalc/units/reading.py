"""Numbers and quantities as people type them."""

import math
import re
import unicodedata
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units.display import usual_unit
from steelcalc.units.physical import NONE, Dimensions, Physical, Quantity, dimensions_of, is_number, si
from steelcalc.units.spelling import unit
from steelcalc.units.table import KINDS, ft, inch

_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)(?![\d.,])")
_DECIMAL = re.compile(r"(\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]*\d[.,]?)(?:[eE]([-+]?\d+)| ?[x×*] ?10\^([-+]?\d+))?")
_FEET_INCHES = re.compile(r"""(\d+) ?(?:'|′|ft)[ -]*(\d[\d ./]*?) ?(?:"|″|''|in)""")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")


def _decimal(digits: str, mark: str | None) -> str:
    """Digits with a decimal point and no grouping. ``mark`` is the decimal mark, where it is known."""
    digits = digits.replace(" ", "")
    marks = re.findall(r"[.,]", digits)
    if len(set(marks)) == 2:
        whole, _mark, part = digits.rpartition(marks[-1])
        if _GROUPED.fullmatch(whole) and marks[-1] not in whole:
            return f"{whole.replace(marks[0], '')}.{part}"
    elif len(marks) > 1:
        if _GROUPED.fullmatch(digits):
            return digits.replace(marks[0], "")
    elif marks and _GROUPED.fullmatch(digits) and marks[0] != (mark or "."):
        whole, part = digits.split(marks[0])
        raise InputError(
            _("{text} is ambiguous: it could be read two ways, as {large} or as {small}. Write one of those.").format(
                text=digits, large=whole + part, small=f"{whole}{mark or '.'}{part}"
            )
        )
    else:
        return digits.replace(",", ".")
    raise InputError(_("{text!r} is not a number.").format(text=digits))


def split(text: str, mark: str | None = None) -> tuple[float, str]:
    """The number that a text starts with, and the rest of it."""
    rest = re.sub(r"[¼-¾⅐-⅞]", lambda c: " " + unicodedata.normalize("NFKC", c[0]), text)
    rest = " ".join(rest.replace("⁄", "/").replace("−", "-").split())
    rest = re.sub(r"(?<=10)[⁻⁰¹²³⁴-⁹]+", lambda c: "^" + unicodedata.normalize("NFKC", c[0]).replace("−", "-"), rest)
    sign = -1.0 if rest.startswith("-") else 1.0
    rest = rest[1:].lstrip() if rest.startswith(("-", "+")) else rest
    if match := _FEET_INCHES.fullmatch(rest):
        inches, left = split(match[2])
        if not left:
            return sign * (float(match[1]) * (ft / inch) + inches), "in"
    if (match := _FRACTION.match(rest)) and float(match[3]):
        number = float(match[1] or 0) + float(match[2]) / float(match[3])
    elif match := _DECIMAL.match(rest):
        number = float(f"{_decimal(match[1], mark)}e{match[2] or match[3] or 0}")
    else:
        raise InputError(_("{text!r} is not a number.").format(text=text))
    return sign * number, rest[match.end() :].strip()


def quantity(text: str, mark: str | None = None) -> Any:
    """Read ``"2,54 cm"``, ``"7/8 in"`` or ``"12 t-m"``. A text with no unit gives a float."""
    number, rest = split(text, mark)
    return number * unit(rest)


def describe(dimensions: Dimensions) -> str:
    """What a dimension is called, with a unit for it: "a length (cm, mm, in)"."""
    name = next((_(name) for known, name in KINDS.values() if known == dimensions), _("a quantity"))
    if dimensions == NONE:
        return name
    units = dict.fromkeys(usual_unit(Quantity(0, dimensions), system) for system in ("mks", "si", "us"))
    return f"{name} ({', '.join(units)})"


def read(name: str, given: Any, dimensions: Dimensions) -> Any:
    """The input ``name`` as a finite number of that dimension, from a text, a number or a quantity."""
    try:
        value = quantity(given) if isinstance(given, str) else given
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    words = {"name": name, "got": repr(given), "kind": describe(dimensions)}
    if is_number(value) and not isinstance(value, Physical) and dimensions != NONE:
        raise InputError(_("{name} = {got} has no unit: it needs {kind}.").format(**words))
    if not is_number(value) or dimensions_of(value) != dimensions:
        raise InputError(_("{name} = {got} has the wrong dimension: it needs {kind}.").format(**words))
    if not math.isfinite(si(value)):
        raise InputError(_("{name} = {got} is not a finite number.").format(**words))
    return Quantity(value.value, dimensions) if isinstance(value, Physical) else value
