"""Steel grades, bolts and electrodes by name, from data/materials/. All strengths are specified minimums."""

import csv
import re
from functools import cache
from typing import Any, NamedTuple

from steelcalc.calc.sheet import unknown
from steelcalc.i18n import N_, _
from steelcalc.resources import DATA
from steelcalc.units import Stress, quantity


class Steel(NamedTuple):
    name: str
    F_y: Stress
    F_u: Stress
    source: str


class Bolt(NamedTuple):
    """``F_u_large`` holds above 1 in. Nominal stresses are the source's, with threads in or out of the shear plane."""

    name: str
    F_u: Stress
    F_u_large: Stress
    F_nt: Stress
    F_nv_included: Stress
    F_nv_excluded: Stress
    source: str


class Electrode(NamedTuple):
    name: str
    F_EXX: Stress
    source: str


def _folded(name: str) -> str:
    """``ASTM A-572 grado 50`` and ``a572-50`` are one name."""
    return re.sub(r"astm|aws|nmx|grad[eo]|gr|[\W_]", "", str(name).lower())


@cache
def _table(kind: str) -> dict[str, dict[str, Any]]:
    with (DATA / "materials" / f"{kind}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    found: dict[str, dict[str, Any]] = {}
    for row in rows:
        names = [row["name"], *filter(None, row.pop("aliases").split(";"))]
        values = {key: quantity(text) if key.startswith("F_") else text for key, text in row.items()}
        found |= dict.fromkeys(map(_folded, names), values)
    return found


def material_names(kind: str = "steels") -> list[str]:
    """The names of the ``steels``, ``bolts`` or ``electrodes``."""
    kinds = ("steels", "bolts", "electrodes")
    if kind not in kinds:
        raise unknown(_("There is no table of {name!r}.").format(name=kind), kind, kinds)
    return list(dict.fromkeys(row["name"] for row in _table(kind).values()))


def _row(kind: str, name: str, message: str) -> dict[str, Any]:
    if _folded(name) not in _table(kind):
        names = material_names(kind)
        grades = [each for each in names if _folded(name) and _folded(each).startswith(_folded(name))]
        raise unknown(_(message).format(name=name), "" if grades else name, grades or names)
    return _table(kind)[_folded(name)]


def steel(name: str) -> Steel:
    """``A36`` or ``A572 Gr. 50`` in ksi; ``NTC A36`` or ``B-254`` as the NTC's table 1.1 has it; ``F-24``."""
    return Steel(**_row("steels", name, N_("There is no steel grade {name!r}.")))


def bolt(name: str) -> Bolt:
    """``A307``, ``A325`` or ``A490``."""
    return Bolt(**_row("bolts", name, N_("There is no bolt grade {name!r}.")))


def electrode(name: str) -> Electrode:
    """``E70XX``, ``E70`` or a full class such as ``E7018``; ``NTC E70XX`` for the NTC's rounded value."""
    family = re.sub(r"(?i)(?<=e)(-?(?:[6-9]0|1[01]0))\d\d$", r"\1", str(name).strip())
    return Electrode(**_row("electrodes", family, N_("There is no electrode {name!r}.")))
