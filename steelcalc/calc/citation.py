"""Where a step comes from: a code, its edition and a clause, and whether its equation was read there."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from steelcalc.i18n import N_, _

if TYPE_CHECKING:
    from steelcalc.calc.sheet import Sheet

RESTORED = N_("restored")
RECALLED = N_("recalled")
PARTLY_RESTORED = N_("partly restored")
PARTLY_RECALLED = N_("partly recalled")
EVERY_CLAUSE = "*"


@dataclass(frozen=True)
class Code:
    """An edition of a design code, or another authority that a step can cite.

    ``marks`` lists, under each standing, what was not read in the edition or in a book that prints it: a clause as it
    is cited, ``"clause/function"`` for one formula of a clause, or ``EVERY_CLAUSE``. The narrowest entry counts.
    """

    name: str
    marks: Mapping[str, Collection[str]] = field(default_factory=dict, compare=False, repr=False)


MECHANICS = Code(N_("Mechanics"))
GEOMETRY = Code(N_("Geometry"))


@dataclass(frozen=True)
class Citation:
    code: Code
    clause: str = ""
    function: str = field(default="", compare=False, repr=False)

    @property
    def standing(self) -> str:
        """One of the four words above, not yet translated, or nothing for an equation that was read."""
        entries = (f"{self.clause}/{self.function}", self.clause, EVERY_CLAUSE) if self.clause else ()
        return next((word for entry in entries for word, listed in self.code.marks.items() if entry in listed), "")

    @property
    def place(self) -> str:
        """The code and the clause alone, as a refusal names them."""
        return ", ".join(filter(None, (_(self.code.name), _(self.clause))))

    def __str__(self) -> str:
        return f"{self.place}, {_(standing)}" if (standing := self.standing) else self.place


def marked(sheet: "Sheet") -> dict[str, str]:
    """The restored and recalled clauses that a sheet cites, each as it is shown, with its standing."""
    cites = [*(step.cite for step in sheet.steps), *(check.cite for check in sheet.checks)]
    return {str(cite): cite.standing for cite in cites if cite and cite.standing}


def marks_explained(*sheets: "Sheet") -> str:
    """What the marks on these sheets mean, to be said once. Empty if no step has one."""
    words = {word for sheet in sheets for word in marked(sheet).values()}
    meanings = {
        (RESTORED, PARTLY_RESTORED): _(
            "Restored: our source lacks or garbles the equation, which was rebuilt from what remains of it or from a "
            "related edition."
        ),
        (RECALLED, PARTLY_RECALLED): _("Recalled: the equation was written from memory, not read in a copy."),
        (PARTLY_RESTORED, PARTLY_RECALLED): _("Partly: only some of its cases or constants."),
    }
    said = [meaning for standings, meaning in meanings.items() if words.intersection(standings)]
    return " ".join([*said, _("Compare the steps so marked with the code before you rely on them.")]) if said else ""
