"""How a comparison joins an example's sheet."""

import inspect
from collections.abc import Callable
from typing import Any

from steelcalc.calc import Formula, check, heading, remark, suffix
from steelcalc.calc.sheet import RECORDING
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _


def comparing(work: Formula[..., None]) -> Callable[[], None]:
    """A last group of steps. ``work``'s parameters are named after the example's inputs and results, and get them.

    What it computes ends in ``_2018``. Where that edition refuses the case, the sheet says so and stands.
    """
    names, cited = tuple(inspect.signature(work).parameters), work.citing(CIRSOC_2018)

    def run() -> None:
        if not ((sheet := RECORDING.get()) and sheet.example):
            return
        values, restore = [sheet[name] for name in names], sheet.checkpoint()
        try:
            heading(_("Under CIRSOC 301-2018"))
            with suffix("2018"):
                cited(*values)
        except (InputError, OutOfScope) as error:
            restore()
            remark(_("The 2018 edition does not cover this case. {reason}").format(reason=error))

    return run


def compare(label: str, demand: Any, capacity: Any, clause: str, why: str) -> None:
    """``why`` says how the edition differs from the draft."""
    if not check(f"{label} (2018)", demand, capacity, "comparison", (CIRSOC_2018, clause)):
        text = _("Under CIRSOC 301-2018 this fails. {check}: utilisation {ratio:.3f}. {why}")
        remark(text.format(check=label, ratio=demand / capacity, why=why))
