"""A member under the loads that a table gives it: the worst of them, and what the table leaves unsaid."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from steelcalc.batch.exports import SIDE_FORCES, Load, greatest, with_envelopes
from steelcalc.calc import quiet
from steelcalc.calc.steps import Assumption
from steelcalc.codes.common.members.edition import Case, Doubt
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.checking import work_out
from steelcalc.members.member import Member, read_member
from steelcalc.members.outcome import Outcome
from steelcalc.sections.section import Section
from steelcalc.units import si, text

_AT_A_STATION = {"M_ox": "M_ux", "M_oy": "M_uy", "V_m": "V_u"}
_SWAY = 2.0
"""The K of a column whose top is free to sway."""
_SHEAR_STRESS = 0.4
"""Of F_y: the allowable stress, the lowest that any of the codes gives."""
_SLIGHT_TORQUE, _SLIGHT_SHEAR = 0.2, 0.5
"""The shares of that stress under which T and V3 leave a pass standing."""


class Found(NamedTuple):
    load: Load
    member: Member
    outcome: Outcome

    @property
    def ratio(self) -> float:
        return self.outcome.verdict[1]

    @property
    def fails(self) -> bool:
        return self.outcome.verdict[0] is False


class Refused(Exception):
    """An error, with the load that met it."""

    def __init__(self, load: Load, error: InputError | OutOfScope) -> None:
        self.load, self.error = load, error


def amended(outcome: Outcome, assumptions: list[Assumption], remarks: list[str]) -> Outcome:
    """With more assumptions. Of several about one input, the gravest stays."""
    gravest: dict[str, Assumption] = {}
    for each in (*outcome.assumptions, *assumptions):
        rival = gravest.setdefault(each.input or each.text, each)
        if (each.decides, each.ratio or 0) > (rival.decides, rival.ratio or 0):
            gravest[each.input or each.text] = each
    said = list(dict.fromkeys([*outcome.remarks, *remarks]))
    return replace(outcome, assumptions=list(gravest.values()), remarks=said)


def blank_lengths(values: dict[str, Any]) -> list[str]:
    """The lengths that these forces need, and that nothing gives."""
    pushed, bent = si(values.get("P_u", 0)) > 0, si(values.get("M_ux", 0)) != 0
    return [name for name in ("L_x", "L_y") * pushed + ("L_b",) * bent if name not in values]


def check_load(load: Load, system: str, every: bool = True) -> Found:
    """The member's own length, ``L``, stands in for those that are blank."""
    blank = blank_lengths(load.values) if "L" in load.values else []
    values: dict[str, Any] = load.values | dict.fromkeys(blank, load.values.get("L"))
    if load.exported:  # they are the forces of one section, as they are
        values = {same: abs(values[name]) for same, name in _AT_A_STATION.items() if name in values} | values
    factors = [f"K_{axis}" for axis in "xy" if f"L_{axis}" in blank and f"K_{axis}" not in values]
    doubts = [Doubt(K, _("K is taken as 1."), [Case(_("With K = 2, free to sway"), {K: _SWAY})]) for K in factors]
    given = {name: value for name, value in values.items() if name not in ("section", "code", "L", *SIDE_FORCES)}
    try:
        member = read_member(values.get("section", ""), values.get("code", ""), given, system)
        with quiet():
            outcome = work_out(member, every, doubts=doubts)
    except (InputError, OutOfScope) as error:
        raise Refused(load, error) from None
    if blank:
        outcome = amended(outcome, [], [_("The member's length stands for the blank ones among L_x, L_y and L_b.")])
    return Found(load, member, outcome)


def _resistances(s: Section) -> tuple[float, float]:
    """Torque and cross shear for a unit of shear stress: uniform torsion, and the walls that lie along x."""
    d, b, t_f, t_w = map(si, (s.d, s.b_f, s.t_f, s.t_w))
    if s.shape == "pipe":
        return math.pi * (d - t_w) ** 2 * t_w / 2, si(s.A) / 2
    if s.shape == "box":
        return 2 * (d - t_w) * (b - t_w) * t_w, 2 * (b - 3 * t_w) * t_w
    return si(s.J) / max(t_f, t_w), b * t_f * (2 if s.shape in ("I", "channel") else 1)


def _side_forces(found: list[Found], system: str) -> tuple[list[Assumption], list[str]]:
    """Torsion and weak-axis shear are not checked. A rough stress tells whether the verdict can stand without them."""
    made, remarks = [], []
    for place, (name, slight) in enumerate(zip(SIDE_FORCES, (_SLIGHT_TORQUE, _SLIGHT_SHEAR), strict=True)):
        if not (loaded := [each for each in found if si(each.load.values.get(name, 0))]):
            continue
        member = loaded[0].member
        most = max(_SHEAR_STRESS * si(member.F_y) * _resistances(member.section)[place], 1e-9)
        shares = [(abs(si(each.load.values[name])) / most, each.ratio) for each in loaded]
        decides = any(share > slight or (name == "T" and share + ratio > 1) for share, ratio in shares)
        size = text(greatest([each.load for each in loaded])[name], system)
        what = _("Torsion is not checked.") if name == "T" else _("Shear across the web, V3, is not checked.")
        if decides:
            grave = _("{name} reaches {size}, too much to neglect").format(name=name, size=size)
            made.append(Assumption(what, name, grave, None, True))
        else:
            remarks.append(what + " " + _("The table's is slight."))
    return made, remarks


def _peaks_together(found: list[Found], system: str) -> list[Assumption]:
    """Buckling is a matter of the whole member, so forces that peak at different stations may still add up."""
    cases: dict[tuple[str, str], list[Found]] = {}
    for each in found:
        cases.setdefault((each.load.case, each.load.step), []).append(each)
    made = []
    for (case, _step), stations in cases.items():
        loads = [each.load for each in stations if each.load.station is not None]
        # An interaction has three terms, so peaks that each use under 30 % cannot fail together.
        if len(loads) < 2 or not case or max(each.ratio for each in stations) < 0.3:
            continue
        pushed = max(loads, key=lambda load: si(load.values.get("P_u", 0)))
        if si(pushed.values.get("P_u", 0)) <= 0:
            continue
        peaks = {name: size for name, size in greatest(loads).items() if name.startswith("M")}
        values = {name: value for name, value in pushed.values.items() if name != "V_u"} | peaks
        if len(peaks) < 2 and all(si(load.values.get("P_u", 0)) == si(values["P_u"]) for load in loads):
            continue  # the station of the one moment's peak has told
        ratio: float | None = None
        with suppress(Refused):
            together = check_load(pushed._replace(values=values), system, every=False)
            if not together.fails:
                continue
            ratio = together.ratio
        otherwise = _("With the greatest P, M_ux and M_uy of {case} together").format(case=case)
        made.append(Assumption(_("Each station is checked with its own forces."), "station", otherwise, ratio, True))
    return made


def check_loads(loads: list[Load], system: str, chosen: bool) -> Found:
    """The worst load. A failure stands even if another cannot be checked. The user named ``chosen`` cases."""
    found, refusals = [], []
    for load in with_envelopes(loads):
        try:
            found.append(check_load(load, system, every=False))
        except Refused as refusal:
            refusals.append(refusal)
    worst = max(found, key=lambda each: (each.fails, each.ratio), default=None)
    if worst is None or (refusals and not worst.fails):
        raise refusals[0]
    assumptions = [made for each in found for made in each.outcome.assumptions if made.decides and not worst.fails]
    grave, slight = _side_forces(found, system)
    assumptions += grave + ([] if worst.fails else _peaks_together(found, system))
    remarks = [*(remark for each in found for remark in each.outcome.remarks), *slight]
    if refusals:
        remarks.append(_("Some of its rows cannot be checked: {problem}").format(problem=refusals[0].error))
    if worst.load.step == "Max/Min":
        remarks.append(_("An envelope governs: each extreme P is taken with the greatest moments and shear."))
    if not chosen and all(load.kind.startswith("lin") for load in loads):
        assumed = _("The table has load cases and no combination: each case is checked alone, as it is.")
        assumptions.append(Assumption(assumed, "--case", _("Factored and combined, they may fail it"), None, True))
    worst = check_load(worst.load, system)
    return worst._replace(outcome=amended(worst.outcome, assumptions, remarks))
