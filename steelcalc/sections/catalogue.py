"""Rolled sections by name. A family's table is read from data/sections/ when it is first needed."""

import csv
import math
import re
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.resources import DATA
from steelcalc.sections import sized
from steelcalc.sections.names import parse, weight_unit
from steelcalc.sections.readings import Reading, readings_of
from steelcalc.sections.section import Section
from steelcalc.units import unit

FAMILIES = {
    "W": "I", "C": "channel", "L": "angle", "WT": "tee", "HSS": "box", "HSS-round": "pipe",
    "IPE": "I", "IPN": "I", "HEA": "I", "HEB": "I", "HEM": "I", "UPN": "channel",
    "HP": "I", "S": "I", "MC": "channel", "Pipe": "pipe",
}  # fmt: skip
"""Each family and its shape."""

PAIRS = ("2L", "2C", "2MC", "2UPN")
"""Families whose sections are two of another's, back to back."""

_ABSENT = ("M", "MT", "ST", "CF")
"""Real families that the catalogue lacks: a hint of another shape would mislead."""
_FAMILY = re.compile("[A-Za-z]+")
_FARTHEST_HINT = math.log(2)


class _Match(NamedTuple):
    """A section beside one reading of a name. In the distance, the first number counts most."""

    distance: float
    family: str
    name: str
    misfits: list[float]
    fits: bool
    certain: bool


@cache
def _rows(family: str) -> dict[str, dict[str, str]]:
    with (DATA / "sections" / f"{family}.csv").open(encoding="utf-8", newline="") as file:
        return {row.pop("name"): row for row in csv.DictReader(file)}


@cache
def _sizes(family: str) -> dict[tuple[float, ...], str]:
    return {key[1]: name for name in _rows(family) if (key := parse(name))}


@cache
def _section(family: str, name: str) -> Section:
    cells = ((*column.removesuffix("]").split(" ["), text) for column, text in _rows(family)[name].items())
    values: dict[str, Any] = {symbol: float(text) * unit(size) for symbol, size, text in cells}
    return Section(name, family, FAMILIES[family], **values)


def _matches(reading: Reading, written: tuple[float, ...]) -> list[_Match]:
    found = []
    for size, name in _sizes(reading.family).items():
        row = _rows(reading.family)[name]
        triples = [
            (measure, number, float(row[measure.column]) if measure.column else listed)
            for measure, number, listed in zip(reading.measures, written, size, strict=False)
        ]
        misfits = [abs(math.log(max(number, 1e-9) / (listed * each.scale))) for each, number, listed in triples]
        fits = len(written) == len(size) and all(each.fits(number, listed) for each, number, listed in triples)
        if misfits[0] < _FARTHEST_HINT:
            found.append(
                _Match(
                    4 * misfits[0] + sum(misfits[1:]) + max(len(written) - len(size), 0),
                    reading.family,
                    name,
                    misfits,
                    fits,
                    reading.certain,
                )
            )
    return found


def _find(name: str) -> Section | tuple[str, ...]:
    """The section, or else the names nearest to it."""
    key = parse(name)
    readings = readings_of(key, weight_unit(name), FAMILIES) if key else []
    for reading, written in readings:
        if reading.is_own and (exact := _sizes(reading.family).get(written)):
            return _section(reading.family, exact)
    near = sorted(match for each in readings for match in _matches(*each))
    fitting = [match for match in near if match.fits]
    if certain := [match for match in fitting if match.certain]:
        best, *rivals = certain
        if all(rival.misfits[0] > best.misfits[0] or rival.misfits[-1] > 3 * best.misfits[-1] for rival in rivals):
            return _section(best.family, best.name)
    return tuple(dict.fromkeys(match.name for match in fitting or near))[:4]


def _pipe_key(name: str) -> str:
    return re.sub(r"[\s-]", "", name.upper())


def _letters(name: str) -> str:
    return re.sub(r"[^A-WYZ]", "", name.upper())


def _refusal(name: str, near: tuple[str, ...]) -> InputError:
    message = _("The catalogue has no section {name!r}.").format(name=name)
    if near:
        return InputError(message + " " + _("Did you mean {names}?").format(names=", ".join(near)))
    if (key := parse(name)) and key[0] in _ABSENT:
        return InputError(message + " " + _("{family} shapes are not covered.").format(family=key[0]))
    hint = _("Names look like W12x26, IR 305x38.7, L4x4x1/2, HSS8x8x3/8, IPE 300 or HEB 200.")
    return unknown(f"{message} {hint}", name[:40], section_names())


def _single(name: str) -> Section:
    if (key := _pipe_key(name)).startswith("PIPE"):
        if listed := next((each for each in _rows("Pipe") if _pipe_key(each) == key), None):
            return _section("Pipe", listed)
        raise unknown(_("The catalogue has no section {name!r}.").format(name=name), name[:40], _rows("Pipe"))
    found = sized.by_sizes(name) or _find(name)
    if isinstance(found, Section):
        return found
    if angle := sized.whole_millimetre_angle(name):
        return angle
    raise _refusal(name, found)


@lru_cache(maxsize=4096)
def _named(name: str) -> Section:
    if (family := _FAMILY.match(name)) and family[0] in FAMILIES and name in _rows(family[0]):
        return _section(family[0], name)  # a table's own spelling needs no reading
    found = sized.paired(name, _single) or _single(name)
    own = parse(name) == parse(found.name) and _letters(name) == _letters(found.name)
    return found if own or found.part else replace(found, asked=" ".join(name.split()))


def section(name: str, /, **overrides: Any) -> Section:
    """A section by its AISC, Mexican (IMCA) or European name: ``W12x26``, ``IR 305x38.7``, ``IPE 300``, ``IPB 200``.

    A name may also spell out a pair or the sizes: ``2L4x4x1/2x3/8``, ``RHS 100x50x3``, ``I 800x300x20x8``.
    Any property can be given another value: ``section("IPE 300", J="15.6 cm4")``.
    """
    found = name if isinstance(name, Section) else _named(str(name))
    return found.overriding(**overrides) if overrides else found


def section_names(*families: str) -> list[str]:
    """The names in the given families (see ``FAMILIES``; ``HE`` is its three series), or in all of them."""
    known = {family.upper(): (family,) for family in FAMILIES} | {"HE": ("HEA", "HEB", "HEM")}
    known |= {"IR": ("W",), "IPB": ("HEB",)}
    names: list[str] = []
    for family in families or FAMILIES:
        if str(family).strip().upper() in PAIRS:
            names += [f"2{name}" for name in _rows(family.strip().upper()[1:])]
            continue
        if str(family).strip().upper() not in known:
            raise unknown(_("The catalogue has no family {name!r}.").format(name=family), "", [*FAMILIES, *PAIRS])
        names += [name for each in known[family.strip().upper()] for name in _rows(each)]
    return names


def i_shape_names() -> list[str]:
    """The names of every I and H shape, for a list of suggestions."""
    return section_names(*(family for family, shape in FAMILIES.items() if shape == "I"))


def tube_names() -> list[str]:
    """The names of every rectangular and round tube, for a list of suggestions."""
    return section_names(*(family for family, shape in FAMILIES.items() if shape in ("box", "pipe")))
