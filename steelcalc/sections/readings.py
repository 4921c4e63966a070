"""What the numbers of a section's name may stand for, and how far their rounding goes.

A family answers to its own names with no entry here. For other prefixes or units, add a line to ``READINGS``.
"""

from collections.abc import Container
from typing import NamedTuple

from steelcalc.sections.names import Key
from steelcalc.units import ft, inch, kgf, lbf, m, mm

_MM, _KG_PER_M = inch / mm, (lbf / ft) / (kgf / m)

Slack = tuple[float, float]
"""How far a written number may lie under the section's own, and over it."""


class Measure(NamedTuple):
    """One number of a name: the catalogue's number times ``scale``, give or take the widest slack that applies."""

    scale: float = 1
    slack: Slack = (0, 0)
    share: Slack = (0, 0)
    """As parts of the section's number."""
    whole: Slack = (0, 0)
    """For a number written with no decimals."""
    weight: str = ""
    """Its unit, if it is a weight."""
    column: str = ""
    """The catalogue's column that holds it, if the catalogue's name does not."""

    def fits(self, written: float, listed: float) -> bool:
        true, whole = listed * self.scale, self.whole if written.is_integer() else (0, 0)
        under, over = (max(self.slack[side], self.share[side] * true, whole[side]) for side in (0, 1))
        return true - under - 1e-9 <= written <= true + over + 1e-9


EXACT = Measure()
LB_FT = Measure(weight="lb/ft")
KG_M = Measure(_KG_PER_M, share=(0.012, 0.02), whole=(0.36, 0.65), weight="kg/m")
DEPTH_MM = Measure(_MM, share=(0.0247, 0.0254))
SIDE_IN, SIDE_MM = Measure(slack=(0.0051, 0.0051)), Measure(_MM, (0.55, 0.55))
# A wall may be written thinner than the catalogue's only by dropping digits: 6.3 for 6.35 mm, 0.31 for 5/16 in.
WALL_IN, WALL_MM = Measure(slack=(0.0026, 0.0051)), Measure(_MM, (0.08, 0.55))
IMCA_LEG = WALL_MM._replace(whole=(0.5, 0.55))
"""IMCA names its angles in whole millimetres: LI 51x6 is 1/4 in thick."""
FLANGE_IN = Measure(slack=(0.3, 0.3), column="b_f [in]")
TENTH = Measure(0.1)


class Reading(NamedTuple):
    family: str
    measures: tuple[Measure, ...]
    certain: bool = True
    """If not, what fits is only offered."""

    @property
    def is_own(self) -> bool:
        """Whether it takes the numbers as the catalogue writes them."""
        return self.certain and all(measure.scale == 1 for measure in self.measures)


def _by_weight(family: str) -> list[Reading]:
    return [Reading(family, (EXACT, LB_FT)), Reading(family, (DEPTH_MM, KG_M))]


def _as_sold(family: str) -> list[Reading]:
    """Mexican dealers also give the depth in inches, with kg/m or with the flange's width."""
    return [*_by_weight(family), Reading(family, (EXACT, KG_M), False), Reading(family, (EXACT, FLANGE_IN), False)]


def _by_size(family: str, sides: int, wall_mm: Measure = WALL_MM) -> list[Reading]:
    return [Reading(family, (*[SIDE_IN] * sides, WALL_IN)), Reading(family, (*[SIDE_MM] * sides, wall_mm))]


READINGS: dict[str, list[Reading]] = {
    **{family: _by_weight(family) for family in ("W", "WT", "C", "HP", "S", "MC")},
    **{prefix: _as_sold(family) for prefix, family in (("IR", "W"), ("TR", "WT"), ("CE", "C"))},
    **dict.fromkeys(("LI", "LD"), _by_size("L", 2, IMCA_LEG)),
    "L": _by_size("L", 2),
    "OR": _by_size("HSS", 2),
    "OC": _by_size("HSS-round", 1),
    "HSS": _by_size("HSS", 2) + _by_size("HSS-round", 1),
    "HE": [Reading(family, (EXACT,), False) for family in ("HEA", "HEB", "HEM")],
    # Argentine drawings give these in centimetres.
    **{
        family: [Reading(family, (EXACT,)), Reading(family, (TENTH,), False)] for family in ("IPN", "UPN", "IPE", "HEB")
    },
}


def readings_of(key: Key, weight: str, families: Container[str]) -> list[tuple[Reading, tuple[float, ...]]]:
    """Each way to read a name, with the numbers to compare. ``weight`` is the unit that the name ends in, if any."""
    prefix, numbers = key
    readings = READINGS.get(prefix) or ([Reading(prefix, (EXACT,) * len(numbers))] if prefix in families else [])
    if weight:
        readings = [each._replace(certain=True) for each in readings if each.measures[-1].weight == weight]
    if len(numbers) == 2 and numbers[1] < numbers[0] / 3 and all(len(each.measures) == 3 for each in readings):
        numbers = numbers[:1] + numbers  # one side and a wall: the sides are equal
    found = [
        (each if len(each.measures) == len(numbers) else each._replace(certain=False), numbers) for each in readings
    ]
    if len(numbers) == 3 and numbers[0] < numbers[1]:  # on its side, so that x and y would change places
        found += [(each._replace(certain=False), (numbers[1], numbers[0], numbers[2])) for each in readings]
    return found
