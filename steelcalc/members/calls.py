"""One member: its sheet, the codes side by side, and the lightest section that passes."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from steelcalc.calc import Sheet, quiet
from steelcalc.calc.findings import other_case
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.checking import work_out
from steelcalc.members.editions import edition_of
from steelcalc.members.member import CODES, DIMENSIONS, FORCES, LOCAL_FORCES, WORDS, Member, read_member
from steelcalc.members.outcome import STRENGTHS, Outcome
from steelcalc.members.results import columns_of, ratio_text, system_for, with_float_columns
from steelcalc.sections.catalogue import section, section_names
from steelcalc.sections.section import Section
from steelcalc.units import display, m
from steelcalc.units.physical import NONE
from steelcalc.units.reading import read

LOAD_FACTOR = 1.5
"""1.2 D + 1.6 L over D + L, where the live load is three times the dead load."""


class Trial(NamedTuple):
    section: Section
    ok: bool | None
    ratio: float
    governs: str


def _system(units: str | None, values: dict[str, Any]) -> str:
    return system_for(units, [values.get(name) for name in (*FORCES, "F_y")])


def check_member(section: str | Section, code: str, *, units: str | None = None, **values: Any) -> Sheet:
    """The full sheet of one member.

    ``values`` are the inputs of docs/members.md, such as ``F_y``, ``L_b`` and ``M_ux``, as texts or quantities, and any
    section property to override, such as ``J``.
    """
    member = read_member(section, code, values, _system(units, values))
    title = f"{member.section.title}, {_(edition_of(member.code).code.name)}"
    sheet = Sheet(title, member.units)
    sheet.headline = STRENGTHS
    sheet.inputs = {
        name: sheet.named(name, value) for name in (*DIMENSIONS, *WORDS) if (value := getattr(member, name)) is not None
    }
    with sheet:
        work_out(member)
    return sheet.in_units(units) if units else sheet


def under_every_code(member: Member, load_factor: float) -> Iterator[tuple[str, Outcome | OutOfScope]]:
    """Each code's outcome, or its refusal. A code of service forces gets them divided by ``load_factor``."""
    factored = {name: force for name in (*FORCES, *LOCAL_FORCES) if (force := getattr(member, name))}
    for code in CODES:
        forces = {name: force / load_factor for name, force in factored.items()} if edition_of(code).service else {}
        outcome: Outcome | OutOfScope
        try:
            with quiet():
                outcome = work_out(replace(member, code=code, **forces))
        except OutOfScope as error:
            outcome = error
        yield code, outcome


def basis(code: str, load_factor: float) -> str:
    """Which forces a code was given in a comparison."""
    if edition_of(code).service:
        return _("service: factored ÷ {factor}").format(factor=display.number_text(load_factor))
    return _("factored")


def compare_codes(
    section: str | Section, *, load_factor: float = LOAD_FACTOR, units: str | None = None, **values: Any
) -> Any:
    """A DataFrame with a row for each code. The forces are factored; the ``forces`` column says what ASD got."""
    import pandas

    factor = read("load_factor", load_factor, NONE)
    if factor < 1:
        raise InputError(_("{name} = {got} must be at least {limit}.").format(name="load_factor", got=factor, limit=1))
    system = _system(units, values)
    rows = {
        code: {"forces": basis(code, factor), **columns_of(outcome, system)}
        for code, outcome in under_every_code(read_member(section, CODES[0], values, system), factor)
    }
    return with_float_columns(pandas.DataFrame.from_dict(rows, orient="index").rename_axis("code"))


@cache
def by_weight(*families: str) -> list[Section]:
    return sorted(map(section, section_names(*families)), key=lambda s: s.weight.value)


def trials(member: Member, sections: Sequence[Section], give_up: float) -> Iterator[Trial]:
    """The member with each section that the code covers, in turn."""
    for s in sections:
        try:
            with quiet():
                outcome = work_out(replace(member, section=s), every=False, give_up=give_up)
        except OutOfScope:
            continue
        yield Trial(s, *outcome.verdict)


def search(
    member: Member, families: Sequence[str], d_max: Any = None, spare: int = 0, give_up: float = 1
) -> list[Trial]:
    """Trials from the lightest up, until one passes plainly and ``spare`` more do, with all rivals of equal weight.

    A ratio above ``give_up`` is only a lower bound.
    """
    sections = [s for s in by_weight(*families) if d_max is None or s.d <= d_max]
    tried: list[Trial] = []
    passed = 0
    for trial in trials(member, sections, give_up):
        if passed > spare and trial.section.weight > tried[-1].section.weight:
            break
        tried.append(trial)
        passed += trial.ok is True
    if not passed:
        with quiet():  # raises the better reason, if it is a blank input or a shape that is not covered
            work_out(replace(member, section=by_weight(*families)[-1]), every=False)
        message = _("No {family} section passes within these limits.").format(family=", ".join(families))
        raise OutOfScope(f"{message} {lighter_if_stated(member, tried)}".strip())
    return tried


def lighter_if_stated(member: Member, tried: list[Trial]) -> str:
    """What to state for the lightest section whose pass depends, if that is lighter than any plain pass."""
    first = min((trial for trial in tried if trial.ok is not False), key=_merit, default=None)
    if first is None or any(trial.ok and trial.section.weight <= first.section.weight for trial in tried):
        return ""
    with quiet():
        outcome = work_out(replace(member, section=first.section), every=False)
    message = _("{section} may do, at {ratio}, but that depends on {names}.").format(
        section=first.section.name, ratio=ratio_text(None, first.ratio), names=", ".join(outcome.depends_on)
    )
    return " ".join([message, *map(other_case, outcome.depends)])


def _merit(trial: Trial) -> tuple[float, float]:
    return trial.section.weight.value, trial.ratio


def passing(tried: list[Trial]) -> list[Trial]:
    """The lightest first; of equal weights, the least used."""
    return sorted((trial for trial in tried if trial.ok), key=_merit)


def lightest_section(code: str, family: str | Sequence[str] = "W", *, d_max: Any = None, **values: Any) -> Section:
    """The lightest section of one or more families that passes, no deeper than ``d_max``. Deflection is not checked.

    Its pass depends on nothing unsaid. A warning names a lighter section whose pass does.
    """
    families = [family] if isinstance(family, str) else list(family)
    if own := [name for name in values if name in ("A_e", "A_fn") or name not in (*DIMENSIONS, *WORDS)]:
        raise InputError(_("{name} is not an input of a search over many sections.").format(name=own[0]))
    member = read_member(by_weight(*families)[0], code, values, _system(None, values))
    depth = None if d_max is None else read("d_max", d_max, m.dimensions)
    tried = search(member, families, depth)
    if lighter := lighter_if_stated(member, tried):
        warnings.warn(lighter, stacklevel=2)
    return passing(tried)[0].section
