"""Units as people write them: ``kg/cm²``, ``kg/cm2``, ``t-m``, ``kNm``, ``1"``."""

import re
from functools import lru_cache
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units.physical import dimensions_of, si
from steelcalc.units.table import UNITS

_NAMES = {
    spelling.lower(): name for name, (_size, _in, others) in UNITS.items() for spelling in (name, *others.split())
}
_JOINED = {
    (force + length): (_NAMES[force], _NAMES[length])
    for force in ("n", "kn", "t", "tf", "ton", "kg", "kgf", "kip")
    for length in ("m", "cm", "mm", "ft", "in")
}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻”“″′’", '0123456789-"""\'\'')
_FACTOR = re.compile(r"""\s*([A-Za-z]+|["'°º])(?:\^(-?\d\d?(?:\.\d+)?)|(-?\d))?\s*[-*·⋅×.]?""")


@lru_cache(maxsize=512)
def _factors(text: str) -> tuple[tuple[str, float], ...] | None:
    found: list[tuple[str, float]] = []
    cleaned = text.translate(_SUPERSCRIPTS).replace("**", "^").replace("''", '"')
    for place, part in enumerate(cleaned.split("/")):
        part = part.strip().removeprefix("(").removesuffix(")")
        if place == 0 and part == "1":
            continue
        if not part and "/" in cleaned:
            return None
        at = 0
        while at < len(part):
            match = _FACTOR.match(part, at)
            if not match or match[1] in ("mN", "mPa"):  # milli must not pass for mega
                return None
            word, power = match[1].lower(), float(match[2] or match[3] or 1) * (-1 if place else 1)
            if word in _NAMES:
                found.append((_NAMES[word], power))
            elif word in _JOINED and abs(power) == 1:
                found.extend((name, power) for name in _JOINED[word])
            else:
                return None
            at = match.end()
    return tuple(found)


def factors(text: str) -> tuple[tuple[str, float], ...]:
    """A unit as (name, power) pairs. kg and ton are forces: nothing here is a mass."""
    found = _factors(text)
    if found is None:
        raise InputError(_("Unknown unit {unit!r}. Write it like cm, in, tf, kN*m or kg/cm2.").format(unit=text))
    return found


@lru_cache(maxsize=512)
def unit(text: str) -> Any:
    """One of the unit that ``text`` spells; 1.0 for the empty text."""
    size: Any = 1.0
    for name, power in factors(text):
        size = size * UNITS[name][0] ** power
    return size


def to(value: Any, text: str) -> float:
    """The plain number that ``value`` is in the unit ``text`` (``""`` for a pure number)."""
    size = unit(text)
    if dimensions_of(value) != dimensions_of(size):
        raise InputError(_("{value} cannot be expressed in {unit!r}.").format(value=value, unit=text))
    return si(value) / si(size)
