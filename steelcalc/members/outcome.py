"""What the check of a member gives: strengths, checks and remarks, or a refusal."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from steelcalc.calc import check, remark
from steelcalc.calc.findings import Findings
from steelcalc.calc.steps import Assumption, Check, Kind
from steelcalc.calc.writing import collecting
from steelcalc.errors import OutOfScope

STRENGTHS = ("P_c", "M_cx", "M_cy", "V_c", "T_c")


class NotCovered(OutOfScope):
    """An ``OutOfScope`` that knows which force asked for the check, so that a table can name the column."""

    def __init__(self, name: str, message: object) -> None:
        super().__init__(str(message))
        self.name = name


@dataclass
class Outcome(Findings):
    """The strengths that apply, ``eta`` where forces interact, the checks, and what they rest on."""

    results: dict[str, Any] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)

    @cached_property
    def verdict(self) -> tuple[bool | None, float, str]:
        """Whether it passes (None if that depends), the governing ratio and its label. Read it last."""
        governing = self.governing
        assert governing is not None and governing.ratio is not None
        return self.ok, governing.ratio, governing.label

    def include(self, found: Findings) -> None:
        self.checks += found.checks
        self.remarks += found.remarks
        self.assumptions += found.assumptions
        self.unchecked += found.unchecked

    def check(self, label: str, demand: Any, capacity: Any, kind: Kind = "strength", cite: Any = None) -> None:
        with collecting(self):
            check(label, demand, capacity, kind, cite)

    def remark(self, text: str) -> None:
        with collecting(self):
            remark(text)
