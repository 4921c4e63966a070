"""What a panel adds for a student alone: the problem before its solution, and prompts with folded answers."""

from typing import NamedTuple

from steelcalc.i18n import _
from steelcalc.workbook.example import Example


class Prompt(NamedTuple):
    """A prediction to make before moving a slider, and what then happens."""

    ask: str
    answer: str


def prompts(example: Example) -> list[Prompt]:
    return [Prompt(_(each["ask"]), _(each["answer"])) for each in example.data.get("prompts", ())]


def opens_as_problem(example: Example) -> bool:
    """A book's example does; a lesson, whose point is the picture that moves, only if its data file says so."""
    return bool(example.data.get("problem", bool(example.printed)))
