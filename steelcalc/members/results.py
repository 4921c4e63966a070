"""An outcome as plain data: a record for JSON, or the cells of a row."""

from collections.abc import Iterable
from typing import Any

from steelcalc.calc.findings import assumption_json, assumption_sentences, finite, other_case, ratio_words
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.outcome import STRENGTHS, Outcome
from steelcalc.units import display, to
from steelcalc.units.reading import split
from steelcalc.units.spelling import factors
from steelcalc.units.table import UNITS

_UNITS = {
    system: {name: moment if name.startswith("M") else force for name in STRENGTHS} | {"eta": ""}
    for system, force, moment in (("mks", "tf", "tf*m"), ("si", "kN", "kN*m"), ("us", "kip", "kip*ft"))
}


def system_for(units: str | None, texts: Iterable[Any]) -> str:
    """The system asked for; else that of ``set_units``; else that of the first of the texts with a force's unit."""
    if units or display.chosen_system():
        return display.known_system(units or display.chosen_system() or "")
    for text in texts:
        try:
            systems = [UNITS[name][1] for name, _power in factors(split(text)[1])] if isinstance(text, str) else []
        except InputError:
            continue
        if systems and len(systems[0]) == 1:
            return systems[0][0]
    return "mks"


def _results(outcome: Outcome | Exception, system: str) -> dict[str, dict[str, Any]]:
    found = outcome.results if isinstance(outcome, Outcome) else {}
    return {
        name: {"value": to(found[name], unit), "unit": unit} for name, unit in _UNITS[system].items() if name in found
    }


def _verdict(outcome: Outcome | Exception) -> dict[str, Any]:
    ok, ratio, governs = outcome.verdict if isinstance(outcome, Outcome) else (None, None, None)
    return {"ok": ok, "ratio": finite(ratio), "governs": governs}


def record_of(outcome: Outcome | Exception, system: str) -> dict[str, Any]:
    """``ok``, ``ratio``, ``governs`` and ``results``; then what they rest on, or else the ``error``."""
    record = _verdict(outcome) | {"results": _results(outcome, system)}
    if isinstance(outcome, Exception):
        return record | {"error": str(outcome)}
    return record | {
        "depends": outcome.depends_on,
        "assumptions": list(map(assumption_json, outcome.assumptions)),
        "unchecked": outcome.unchecked,
        "remarks": outcome.remarks,
    }


def strength_titles(system: str) -> dict[str, str]:
    return {name: f"{name} [{_UNITS[system][name]}]" for name in STRENGTHS}


def columns_of(outcome: Outcome | Exception, system: str) -> dict[str, Any]:
    """The same, flat, with each unit in its column's title. What does not apply is None."""
    results, found = _results(outcome, system), outcome if isinstance(outcome, Outcome) else Outcome()
    return {
        **_verdict(outcome),
        **{title: results.get(name, {}).get("value") for name, title in strength_titles(system).items()},
        "notes": " ".join([*map(other_case, found.depends), *found.remarks]),
        "error": str(outcome) if isinstance(outcome, Exception) else "",
        "depends": ", ".join(found.depends_on),
        "assumptions": " ".join(assumption_sentences(found)),
    }


def with_float_columns(frame: Any) -> Any:
    """A DataFrame of ``columns_of`` whose numbers stay numbers, even where a whole column is absent."""
    return frame.astype({title: float for title in frame.columns if title == "ratio" or "[" in title})


def shown_titles(system: str) -> list[str]:
    strengths = [f"{name} ({display.unit_text(_UNITS[system][name])})" for name in STRENGTHS]
    return [_("Result"), _("Ratio"), _("Governs"), *strengths]


def ratio_text(ok: bool | None, ratio: float) -> str:
    """A failing ratio is never rounded down to 1. One that depends passes as it stands."""
    return ratio_words(ok is not False, ratio)


def verdict_cells(outcome: Outcome | Exception) -> list[str]:
    if isinstance(outcome, Exception):
        return [_("not checked"), "—", "—"]
    ok, ratio, governs = outcome.verdict
    depends = _("depends on {names}").format(names=", ".join(outcome.depends_on))
    return [{True: _("passes"), False: _("fails"), None: depends}[ok], ratio_text(ok, ratio), governs]


def shown_cells(outcome: Outcome | Exception, system: str) -> list[str]:
    """The same, rounded for reading."""
    results = _results(outcome, system)
    strengths = [display.number_text(results[name]["value"]) if name in results else "—" for name in STRENGTHS]
    return [*verdict_cells(outcome), *strengths]
