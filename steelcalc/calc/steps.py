"""The plain records that a sheet is made of."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from steelcalc.calc.citation import Citation
from steelcalc.calc.expression import Node
from steelcalc.calc.maths import compare
from steelcalc.units.physical import si

Kind = Literal["strength", "service", "detailing", "comparison"]
"""What a check is about. A comparison (a rejected trial, another code) is shown but is not in the verdict."""


@dataclass(frozen=True)
class Equation:
    """``result`` is the value of ``tree`` at ``leaves``."""

    result: Any
    tree: Node
    leaves: tuple[Any, ...]


@dataclass(frozen=True)
class Condition:
    """A relation that holds between expressions: the reason for a branch, or a check."""

    sides: tuple[Node, ...]
    relations: tuple[str, ...]
    leaves: tuple[Any, ...]


@dataclass
class Step:
    """The lines that one clause, or one line of an example, puts on a sheet. ``label`` is not yet translated."""

    label: str
    cite: Citation | None
    lines: list[Equation | Condition] = field(default_factory=list)
    why: str = ""
    """The clause's reason, not yet translated."""


@dataclass(frozen=True)
class Note:
    text: str


@dataclass(frozen=True)
class Table:
    """Cells are texts, numbers, quantities or None. A column title may hold symbols, as ``b_e``."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Any, ...], ...]


@dataclass
class Group:
    title: str
    items: list[Step | Note | Table] = field(default_factory=list)


@dataclass(frozen=True)
class Check:
    """A demand against a capacity. With no demand it is a limit state, competing to be the weakest."""

    label: str
    demand: Any
    capacity: Any
    kind: Kind = "strength"
    cite: Citation | None = None

    @cached_property
    def ratio(self) -> float | None:
        if self.demand is None:
            return None
        if si(self.capacity) > 0:
            return si(self.demand) / si(self.capacity) + 0.0  # never a negative zero
        return 0.0 if self.ok else math.inf

    @cached_property
    def ok(self) -> bool | None:
        return None if self.demand is None else compare("<=", self.demand, self.capacity)


@dataclass(frozen=True)
class Assumption:
    """Something that nobody said, and the calculation took for granted. Its texts are already translated.

    ``input`` names what would settle it, with commas between several. It ``decides`` where the design fails in the
    other ordinary case, which ``otherwise`` describes, and whose governing ``ratio`` is given if there is one.
    """

    text: str
    input: str = ""
    otherwise: str = ""
    ratio: float | None = None
    decides: bool = False
    cite: Citation | None = None
