"""What a book prints, set beside what is computed. No calculation reads these values."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from steelcalc.i18n import N_, _
from steelcalc.units.spelling import to

AGREES = 0.005
"""A printed value agrees within this share of the computed one, or within half of its own last digit."""
APPROXIMATE = 0.10
"""No rounding or reading of a chart excuses more than this share."""

OUTCOMES = {
    "agrees": N_("agrees"),
    "rounding": N_("rounded in the book"),
    "chart": N_("read from a chart or table"),
    "illegible": N_("not legible in the book"),
    "erratum": N_("erratum"),
    "probable": N_("probable erratum"),
    "carried": N_("follows from an erratum"),
    "unexplained": N_("UNEXPLAINED"),
}


@dataclass(frozen=True)
class Printed:
    """One entry of a data file's ``[printed]``. ``value`` is text, so that it keeps the book's digits."""

    name: str
    unit: str = ""
    value: str | None = None
    status: str = "agrees"
    basis: str | None = None
    cause: str | None = None
    note: str = ""


@dataclass(frozen=True)
class Comparison:
    printed: Printed
    result: Any
    label: str

    @property
    def computed(self) -> float:
        return to(self.result, self.printed.unit)

    @property
    def difference(self) -> float | None:
        """Printed less computed, as a share of the computed value."""
        if self.printed.value is None or not self.computed:
            return None
        return (float(self.printed.value) - self.computed) / abs(self.computed)

    @property
    def outcome(self) -> str:
        """A key of ``OUTCOMES``. The data file's status explains a gap; it cannot make two values agree."""
        row = self.printed
        if row.value is None:
            return "illegible"
        if row.status == "erratum":
            return {"code": "probable", "carried": "carried"}.get(row.basis or "", "erratum")
        gap = abs(float(row.value) - self.computed)
        last_digit = 10.0 ** int(Decimal(row.value).as_tuple().exponent)
        if gap <= max(AGREES * abs(self.computed), 0.5 * last_digit) * (1 + 1e-9):
            return "agrees"
        explained = row.status in ("rounding", "chart") and gap <= max(APPROXIMATE * abs(self.computed), last_digit)
        return row.status if explained else "unexplained"

    @property
    def verdict(self) -> str:
        return _(OUTCOMES[self.outcome])


def errata(rows: list[Comparison]) -> list[tuple[Comparison, list[Comparison]]]:
    """Each erratum, with the values that only carry it forward."""
    causes = [row for row in rows if row.outcome in ("erratum", "probable")]
    return [(cause, [row for row in rows if row.printed.cause == cause.printed.name]) for cause in causes]
