"""The pieces of a chart, in the units shown, and the limits and ticks of its axes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from steelcalc.figures.marks import Area, Pair, Style
from steelcalc.units import display

STEPS = (1, 2, 2.5, 5, 10)
LABEL_GAPS = (20, 39)
"""From each axis to its label, in points."""
MARGIN, HEADROOM = 0.05, 0.12
"""Left round the data, and over named categories, as shares of their range."""


class Axis(NamedTuple):
    """``unit`` is the size in SI of the one shown; ``limits`` are None until they are set."""

    label: str
    unit: float
    limits: Pair | None = None


class Curve(NamedTuple):
    xs: Sequence[float]
    ys: Sequence[float]
    label: str
    style: Style


class Region(NamedTuple):
    """One that ``stands`` on y = 0, as a bar does, gets no margin there."""

    xs: Sequence[float]
    ys: Sequence[float]
    style: Style
    stands: bool = False


class Band(NamedTuple):
    start: float
    end: float
    label: str
    color: str


class Rule(NamedTuple):
    upright: bool
    at: float
    color: str


class Note(NamedTuple):
    """``shares`` says which coordinates are shares of the axis. With no ``ha``, it leans towards the middle."""

    at: Pair
    text: str
    offset: Pair
    style: Style
    shares: tuple[bool, bool] = (False, False)


class Ticks(NamedTuple):
    """Names for x = 0, 1, 2..."""

    names: Sequence[str]
    grid: bool


Plot = Curve | Region | Band | Rule | Note | Ticks


def _reach(item: Plot, axis: int) -> Iterable[float]:
    match item:
        case Curve(xs, ys) | Region(xs, ys):
            return [point[axis] for point in zip(xs, ys, strict=True) if math.isfinite(sum(point))]
        case Band(start, end) if axis == 0:
            return start, end
        case Rule(upright, at) if upright == (axis == 0):
            return (at,)
        case Ticks(names) if axis == 0:
            return range(len(names))
    return ()


def apart(low: float, high: float) -> Pair:
    """Limits that are not one number."""
    if abs(high - low) > 1e-12 * max(abs(low), abs(high)):
        return low, high
    reach = MARGIN * (abs(low) or 1)
    return low - reach, high + reach


def data_limits(items: Sequence[Plot], axis: int) -> Pair:
    values = [value for item in items for value in _reach(item, axis) if math.isfinite(value)] or [0.0]
    low, high = apart(min(values), max(values))
    margin = (high - low) * (HEADROOM if axis and any(isinstance(item, Ticks) for item in items) else MARGIN)
    stands = axis and any(isinstance(item, Region) and item.stands for item in items)
    return (0 if stands and not low else low - margin), (0 if stands and not high else high + margin)


def tick_counts(frame: Area) -> list[int]:
    """The most steps along each axis."""
    return [max(3, min(6, int(length / 50))) for length in (frame[2] + 66, frame[3] + 44)]


def _multiples(step: float, low: float, high: float) -> Iterator[float]:
    return (place * step for place in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1))


def tick_values(limits: Pair, count: int) -> list[float]:
    """Round values: at most ``count`` steps, unless that leaves fewer than two of them."""
    low, high = sorted(limits)
    least = (high - low) / count
    decade = 10.0 ** math.floor(math.log10(least))
    steps = [each * decade for each in (0.5, *STEPS)]
    first = next(place for place, step in enumerate(steps) if step >= least * (1 - 1e-9))
    return next(found for step in steps[first::-1] if len(found := list(_multiples(step, low, high))) > 1)


def tick_text(value: float) -> str:
    return display.number_text(round(value, 10))
