"""What an example takes for granted about its own inputs, said on its sheet."""

import math

from steelcalc.calc import assume
from steelcalc.calc.sheet import RECORDING
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.units.physical import order, si


def departures(names: str) -> dict[str, float]:
    """Those of these inputs, named with spaces between, that differ from the book's, each over the book's value."""
    sheet = RECORDING.get()
    if not (sheet and sheet.example):
        return {}
    shares = {name: si(sheet.inputs[name]) / si(sheet.example.defaults[name]) for name in names.split()}
    return {name: share for name, share in shares.items() if order(share, 1)}


def weigh(text: str, input: str, otherwise: str, /, **changes: object) -> None:
    """Assume ``text``, and solve the example again with these ``changes`` to see whether a pass depends on it."""
    sheet = RECORDING.get()
    if not (sheet and sheet.example):
        return
    try:
        ratio = sheet.example.solve(**sheet.inputs | changes).ratio
    except (InputError, OutOfScope):
        ratio = math.inf
    if ratio == math.inf:
        assume(text, input, _("{case}: it fails, or cannot be solved").format(case=otherwise), decides=True)
    else:
        assume(text, input, otherwise, ratio)


def tabulated(properties: str, sizes: str) -> None:
    """Properties read from a table do not follow the sizes of the shape. Say so where only one side has changed.

    If a size has shrunk and no property with it, the other case is a whole shape that is smaller in that proportion.
    """
    sheet, resized, restated = RECORDING.get(), departures(sizes), departures(properties)
    stale = [name for name in properties.split() if name not in restated]
    if sheet and resized and stale:
        text = _("These properties are still those of the original section, whose sizes have changed: {names}.")
        text, scale = text.format(names=", ".join(stale)), min(resized.values())
        if scale > 1 or restated:
            assume(text, stale[0])
        else:
            smaller = {name: sheet.inputs[name] * scale ** sheet.inputs[name].dimensions.m for name in stale}
            weigh(text, stale[0], _("With those of a whole section reduced as much"), **smaller)
    elif restated and not resized:
        text = _("These sizes are still those of the original section, whose properties have changed: {names}.")
        assume(text.format(names=", ".join(sizes.split())))
