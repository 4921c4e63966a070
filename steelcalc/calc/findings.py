"""What a calculation finds, apart from its steps, and the verdict that follows."""

import math
from contextvars import ContextVar
from typing import Any

from steelcalc.calc.steps import Assumption, Check
from steelcalc.i18n import _
from steelcalc.units import display
from steelcalc.units.physical import si


class Findings:
    """Checks, remarks, assumptions and what was left unchecked. A sheet has them, and so has a row of a table."""

    checks: list[Check]
    remarks: list[str]
    assumptions: list[Assumption]
    unchecked: list[str]

    @property
    def _checks_pass(self) -> bool | None:
        verdicts = [check.ok for check in self.checks if check.kind != "comparison" and check.demand is not None]
        return all(verdicts) if verdicts else None

    @property
    def depends(self) -> list[Assumption]:
        """The assumptions that a pass hangs on. A design that fails anyway has none."""
        deciding = [each for each in self.assumptions if each.decides]
        return deciding if deciding and self._checks_pass else []

    @property
    def depends_on(self) -> list[str]:
        """The inputs that would settle them."""
        return list(dict.fromkeys(name for each in self.depends for name in each.input.split(", ") if name))

    @property
    def ok(self) -> bool | None:
        """Whether every check passes; None where nothing is checked, or where a pass ``depends``."""
        return None if self.depends else self._checks_pass

    @property
    def governing(self) -> Check | None:
        """The most used check of strength or service (of detailing, if only that fails), else the weakest state."""
        checks = [check for check in self.checks if check.kind != "comparison"]
        checked = [check for check in checks if check.demand is not None]
        main = [check for check in checked if check.kind != "detailing"]
        states = [check for check in checks if check.demand is None]
        unmet = [check for check in checked if check.kind == "detailing" and not check.ok]
        if unmet and all(check.ok for check in main):
            main = unmet
        if not main and states:
            return min(states, key=lambda check: float(f"{si(check.capacity):.9g}"))
        return max(main or checked, key=lambda check: round(check.ratio or 0, 9), default=None)

    @property
    def ratio(self) -> float | None:
        """Demand over capacity in the governing check."""
        governing = self.governing
        return governing.ratio if governing else None


COLLECTING: ContextVar[Findings | None] = ContextVar("steelcalc_findings", default=None)
"""What takes the findings besides the open sheet, or in place of one."""


def ratio_words(ok: bool | None, ratio: float) -> str:
    """A failing ratio is never rounded down to 1."""
    if math.isinf(ratio):
        return "∞"
    if ratio >= 10:
        return display.number_text(ratio)
    return display.with_mark(f"{ratio if ok else max(ratio, 1.001):.3f}")


def other_case(assumption: Assumption) -> str:
    """What happens if an assumption is wrong."""
    if assumption.ratio is None:
        return assumption.otherwise and f"{assumption.otherwise}."
    ratio = ratio_words(Check("", assumption.ratio, 1.0).ok, assumption.ratio)
    return _("{case}: utilisation {ratio}.").format(case=assumption.otherwise, ratio=ratio)


def assumption_sentences(sheet: Findings) -> list[str]:
    """A paragraph for each assumption, with its other case where that decides."""
    return [
        " ".join(filter(None, (each.text, f"({each.cite})" * bool(each.cite), other_case(each) * each.decides)))
        for each in sheet.assumptions
    ]


def finite(number: float | None) -> float | None:
    """JSON has no infinity."""
    return number if number is not None and math.isfinite(number) else None


def assumption_json(assumption: Assumption) -> dict[str, Any]:
    return {
        "input": assumption.input,
        "text": assumption.text,
        "otherwise": assumption.otherwise,
        "ratio": finite(assumption.ratio),
        "decides": assumption.decides,
        "clause": str(assumption.cite or ""),
    }
