"""The load combinations that go with AISC 360-22, as one call."""

from collections.abc import Sequence
from typing import Any

from steelcalc.calc import Citation, Sheet, assume, calculation, heading, quiet, table, unchecked
from steelcalc.calc.sheet import unknown
from steelcalc.codes.asce_7_22 import ASCE_7, envelope
from steelcalc.codes.asce_7_22.envelope import LOADS, Combination, Term
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.member import known_code
from steelcalc.members.results import system_for
from steelcalc.units import display, quantity
from steelcalc.units.physical import NONE, dimensions_of, is_number
from steelcalc.units.reading import read

_COMBINATIONS = {"aisc-360-22": envelope.LRFD, "aisc-360-22-asd": envelope.ASD}


def _read(given: dict[str, Any]) -> dict[str, Any]:
    """All of one kind, which the first that is not a bare zero sets."""
    for name in given:
        if name not in LOADS:
            raise unknown(_("There is no load {name!r}.").format(name=name), "", LOADS)
    values = {name: quantity(value) if isinstance(value, str) else value for name, value in given.items()}
    kind = next((dimensions_of(value) for value in values.values() if is_number(value) and value), NONE)
    loads = {name: read(name, given[name], kind) for name, value in values.items() if value is not None and value != 0}
    if not loads:
        raise InputError(_("Give at least one load, such as D or L."))
    return {"D": 0 * next(iter(loads.values()))} | loads


def _spelled(terms: Sequence[Term]) -> str:
    words = (f"{'−' if factor < 0 else '+'} {display.number_text(abs(factor))} {name}" for factor, name, _Q in terms)
    return " ".join(words).removeprefix("+ ")


@calculation
def _extremes(greatest: tuple[Any, list[Term]], least: tuple[Any, list[Term]]) -> None:
    U_max = greatest[0](greatest[1])  # Greatest combination
    U_min = least[0](least[1])  # Least combination


def _governing(combinations: list[Combination], loads: dict[str, Any], sense: int) -> tuple[Any, list[Term]]:
    """Tabulate them all in that ``sense``, and give the formula and terms of the worst."""
    cases = [(each.clause, envelope.worst_terms(each, loads, sense)) for each in combinations]
    with quiet():
        rows = [[clause, _spelled(terms), envelope.combined(terms)] for clause, terms in cases]
    table(_("Greatest") if sense > 0 else _("Least"), [_("Clause"), _("Combination"), "U"], rows)
    (clause, terms), _row = max(zip(cases, rows, strict=True), key=lambda pair: sense * pair[1][-1])
    return envelope.combined.citing(ASCE_7, clause), terms


def load_combinations(code: str, *, units: str | None = None, **given: Any) -> Sheet:
    """The sheet of every basic combination of ASCE 7-22 for a code, with the greatest, ``U_max``, and ``U_min``.

    ``given`` are signed service loads, or their effects, all of one kind: ``D``, ``L``, ``L_r``, ``S``, ``R``, ``W``,
    ``E`` and ``E_v``.
    """
    if (code := known_code(code)) not in _COMBINATIONS:
        raise OutOfScope(
            _("This call has the load combinations of {codes} only.").format(codes=", ".join(_COMBINATIONS))
        )
    loads = _read(given)
    sheet = Sheet(_("Load combinations"), system_for(units, given.values()))
    sheet.headline, sheet.cite = ("U_max", "U_min"), Citation(ASCE_7)
    sheet.inputs = loads = {name: sheet.named(name, value) for name, value in loads.items()}
    seismic = loads | {"E": 0} if "E_v" in loads else loads
    combinations = [each for each in _COMBINATIONS[code] if envelope.applies(each, seismic)]
    with sheet:
        heading(_("Load combinations"))
        _extremes(_governing(combinations, loads, 1), _governing(combinations, loads, -1))
        if loads.keys() & {"W", "E", "S"}:
            assume(_("Wind and earthquake act either way. They and the snow are at the strength level of ASCE 7-22."))
        if "E" in loads and "E_v" not in loads:
            assume(_("No E_v is given, so the earthquake has no vertical effect."), "E_v")
        unchecked(_("Fluids, soil, flood, ice, tornado, restrained strain, and overstrength in an earthquake"))
    return sheet.in_units(units) if units else sheet
