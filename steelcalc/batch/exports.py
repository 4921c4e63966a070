"""The loads on one member, as SAP2000 and ETABS list them: by station, case and step, with tension positive."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from steelcalc.batch.source import Source
from steelcalc.i18n import _
from steelcalc.members.member import BadValue
from steelcalc.tables import folded
from steelcalc.units import Length, si

SIDE_FORCES = ("T", "V3")
"""Exported, and outside the member check."""
_BY_SIZE = ("M_ux", "M_uy", "V_u", *SIDE_FORCES)
_NOISE = 0.01
"""Newtons, or newton-metres. A solver leaves such crumbs at a hinge."""
_STEP = re.compile(r"(.+) (Max|Min)")
_SHAPES = re.compile(r"modal|buckling")


class Load(NamedTuple):
    """One set of forces, with whatever else its row says. ``where`` is the row, in words."""

    where: str
    values: dict[str, Any]
    case: str = ""
    station: Length | None = None
    step: str = ""
    kind: str = ""
    exported: bool = False


def case_of(source: Source, row: list[Any]) -> tuple[str, str]:
    """A row's case and step. Older versions of ETABS write "ENV Max" in one cell."""
    case = source.text("case", row)
    if source.export and "step" not in source.columns and (match := _STEP.fullmatch(case)):
        return match[1], match[2]
    return case, source.text("step", row)


def is_mode(source: Source, row: list[Any]) -> bool:
    """A mode of vibration or of buckling has forces of no particular size."""
    return bool(_SHAPES.search(source.text("kind", row).lower())) or source.text("step", row) == "Mode"


def read_load(source: Source, row: list[Any], where: str) -> Load:
    values = source.values(row)
    if source.export:
        for name in ("P_u", *_BY_SIZE):
            if name in source.columns and name not in values:
                raise BadValue(name, _("It is blank, and an export has no blank forces."))
            if name in values and abs(si(values[name])) < _NOISE:
                values[name] = 0 * values[name]
        values["P_u"] = -values["P_u"]
    case, step = case_of(source, row)
    return Load(
        where, values, case, source.value("station", row), step, folded(source.text("kind", row)), source.export
    )


def greatest(loads: list[Load]) -> dict[str, Any]:
    """The greatest size of each moment and shear."""
    names = [name for name in _BY_SIZE if any(name in load.values for load in loads)]
    return {name: max(abs(load.values[name]) for load in loads if name in load.values) for name in names}


def with_envelopes(loads: list[Load]) -> Iterator[Load]:
    """An envelope does not say which forces act together, so each extreme P meets the greatest of the others.

    A response spectrum lists only its Max, and acts both ways.
    """
    envelopes: dict[tuple[str, float], list[Load]] = {}
    for load in loads:
        if load.step.lower() in ("max", "min") and "P_u" in load.values:
            envelopes.setdefault((load.case, si(load.station or 0)), []).append(load)
        else:
            yield load
    for steps in envelopes.values():
        sizes = greatest(steps)
        for load in steps:
            for sign in (1, -1) if "respspec" in load.kind else (1,):
                yield load._replace(values=load.values | sizes | {"P_u": sign * load.values["P_u"]}, step="Max/Min")
