"""Numbers and quantities as they are shown: four significant digits, in MKS, SI or US units."""

import math
from decimal import ROUND_HALF_UP, Context
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _, uses_comma
from steelcalc.units.physical import Dimensions, Physical, dimensions_of, si, tag_of
from steelcalc.units.spelling import factors, unit
from steelcalc.units.table import SYSTEMS, UNITS

DIGITS = 4
_SUPERSCRIPTS = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")
_BASE = {"mks": ("kgf", "cm"), "si": ("kN", "cm"), "us": ("kip", "in")}
# The usual unit, then optionally another with the size below (<) or from (>) which it reads better.
_USUAL = {
    "mks": "cm m>3, cm^2 m^2>2, tf kgf<1000, tf*m kgf*cm<10000, kgf/cm^2 kgf/m^2<2000, tf/m kgf/m<1000, tf/m^3, m/s^2",
    "si": "mm m>1, cm^2 m^2>2, kN N<100, kN*m N*m<10, MPa kN/m^2<20, kN/m, kN/m^3, m/s^2",
    "us": "in ft>10, in^2 ft^2>20, kip lbf<100, kip*ft kip*in<12, ksi psf<400, kip/ft lbf/ft<100, lbf/ft^3, ft/s^2",
}

_chosen: str | None = None


def known_system(system: str) -> str:
    if str(system).lower() not in SYSTEMS:
        raise InputError(_("Unknown unit system {got!r}: use mks, si or us.").format(got=system))
    return system.lower()


def set_units(system: str | None) -> None:
    """Show everything in ``"mks"``, ``"si"`` or ``"us"`` units; ``None`` returns to each source's own."""
    global _chosen
    _chosen = None if system is None else known_system(system)


def chosen_system() -> str | None:
    return _chosen


@cache
def _usual(system: str) -> dict[Dimensions, list[str]]:
    entries = [entry.split() for entry in [*_USUAL[system].split(", "), "deg"]]
    return {unit(entry[0]).dimensions: entry for entry in entries}


def usual_unit(value: Any, system: str) -> str:
    """The unit in which a system shows a value of this dimension and size."""
    entry = _usual(system).get(value.dimensions)
    if entry is None:
        mass, length, time, _current, angle, *_others = value.dimensions
        powers = zip((*_BASE[system], "s", "rad"), (mass, length - mass, time + 2 * mass, angle), strict=True)
        return _spell([(name, power) for name, power in powers if power], "*", "^{}".format)
    if len(entry) > 1 and value.value:
        below = "<" in entry[1]
        other, size = entry[1].split("<" if below else ">")
        if (abs(value.value) / unit(other).value < float(size) * (1 - 1e-9)) == below:
            return other
    return entry[0]


def shown_unit(value: Any, system: str | None = None) -> str:
    """The unit that a value is shown in: its source's, if that belongs to the system, else the usual one."""
    if not isinstance(value, Physical):
        return ""
    if asked := getattr(value, "asked_unit", ""):
        return asked
    tag, system = tag_of(value), system or _chosen
    own = _own_unit(tag.unit, value.dimensions, system) if tag and tag.unit else None
    return own or usual_unit(value, system or "mks")


@lru_cache(maxsize=1024)
def _own_unit(name: str, dimensions: Dimensions, system: str | None) -> str | None:
    mixed = (name, system) in (("cm", "si"), ("mm", "mks"))  # one line must not mix the two
    belongs = system is None or all(system in UNITS[part][1] for part, _power in factors(name))
    return name if dimensions_of(unit(name)) == dimensions and belongs and not mixed else None


def _spell(parts: Any, times: str, raised: Any) -> str:
    def product(sign: int) -> list[str]:
        powers = [(name, power * sign) for name, power in parts if power * sign > 0]
        return [name + ("" if power == 1 else raised(f"{power:g}")) for name, power in powers]

    above, below = times.join(product(1)), product(-1)
    if not below:
        return above
    return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


@cache
def unit_text(name: str) -> str:
    return _spell(factors(name), "·", lambda power: power.translate(_SUPERSCRIPTS)).replace("deg", "°")


@cache
def unit_latex(name: str) -> str:
    upright = [(rf"\mathrm{{{part}}}", power) for part, power in factors(name)]
    return _spell(upright, r"{\cdot}", "^{{{}}}".format)


@lru_cache(maxsize=4096)
def _digits(number: float, digits: int) -> tuple[str, int | None]:
    """The rounded digits, and a power of ten where plain notation would need false zeros or too many."""
    if not math.isfinite(number):
        return str(number), None
    exact = Context(prec=12).create_decimal(repr(float(number))).normalize()
    rounded = Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(exact).normalize()
    if not rounded:
        return "0", None
    power = rounded.adjusted()
    if -5 < power < digits or (0 < power < 6 and rounded == exact):
        return f"{rounded:f}", None
    return f"{rounded.scaleb(-power):f}", power


def with_mark(digits: str, comma: str = ",") -> str:
    """Digits written with the decimal mark in force."""
    return digits.replace(".", comma) if uses_comma() else digits


def scaled_text(mantissa: str, power: int | None) -> str:
    return mantissa.replace("-", "−") + ("" if power is None else f"×10{str(power).translate(_SUPERSCRIPTS)}")


def scaled_latex(mantissa: str, power: int | None) -> str:
    return mantissa if power is None else rf"{mantissa} \times 10^{{{power}}}"


def number_text(number: float, digits: int = DIGITS) -> str:
    mantissa, power = _digits(number, digits)
    return scaled_text(with_mark(mantissa), power)


def number_latex(number: float, digits: int = DIGITS) -> str:
    mantissa, power = _digits(number, digits)
    return scaled_latex(with_mark(mantissa, "{,}"), power)


def measure(value: Any, system: str | None = None) -> tuple[float, str]:
    """A value as the number and unit that are shown."""
    name = shown_unit(value, system)
    return si(value) / si(unit(name)), name


def measure_text(number: str, name: str) -> str:
    """A written number with its unit."""
    return number + ("" if name in ("", "deg") else " ") + unit_text(name)


def measure_latex(number: str, name: str) -> str:
    return number + (r"{}^{\circ}" if name == "deg" else rf"\,{unit_latex(name)}" if name else "")


def text(value: Any, system: str | None = None, digits: int = DIGITS) -> str:
    """``113.9 tf``"""
    number, name = measure(value, system)
    return measure_text(number_text(number, digits), name)


def ordered_text(value: Any, system: str | None = None) -> str:
    """A size in the unit that its source orders it in, ``6 mm`` or ``3/4 in (1.905 cm)``; any other value as usual."""
    usual, tag = text(value, system), tag_of(value)
    if not tag or tag.unit not in ("mm", "in") or value.dimensions != unit("in").dimensions:
        return usual
    size = value.value / unit(tag.unit).value
    if tag.unit == "mm":
        return usual if shown_unit(value, system) == "in" else measure_text(number_text(size), "mm")
    if size <= 0 or abs(16 * size - round(16 * size)) > 1e-6:
        return usual
    name = " ".join([*map(str, filter(None, divmod(Fraction(round(16 * size), 16), 1))), "in"])
    return name if shown_unit(value, system) == "in" else f"{name} ({usual})"


def latex(value: Any, system: str | None = None, digits: int = DIGITS) -> str:
    number, name = measure(value, system)
    return measure_latex(number_latex(number, digits), name)
