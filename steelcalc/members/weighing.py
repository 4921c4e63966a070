"""What a pass rests on: the member is checked again in the other ordinary case of each thing that was left unsaid."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from steelcalc.calc import assume, quiet, remark
from steelcalc.calc.findings import other_case
from steelcalc.calc.steps import Assumption
from steelcalc.codes.common.members.edition import Case, Doubt
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.hand_check import hand_check
from steelcalc.members.member import Member


class _Tried(NamedTuple):
    """A case that the code refuses has no ratio, and is no pass."""

    doubt: Doubt
    case: Case
    fails: bool
    ratio: float | None


def _try(m: Member, doubt: Doubt, case: Case) -> _Tried:
    try:
        with quiet():
            outcome = hand_check(m.but(**case.inputs))
    except (InputError, OutOfScope) as error:
        words = _("{case}, it cannot be checked ({reason})").format(case=case.words, reason=str(error).rstrip("."))
        return _Tried(doubt, case._replace(words=words), True, None)
    return _Tried(doubt, case, not outcome.ok, outcome.ratio)


def _worst(m: Member, doubt: Doubt) -> _Tried:
    return max((_try(m, doubt, case) for case in doubt.cases), key=lambda tried: (tried.fails, tried.ratio or 0))


def _together(m: Member, several: Sequence[_Tried]) -> _Tried:
    words, *others = (each.case.words for each in several)
    for other in others:
        words = _("{case}, and {other}").format(case=words, other=other[:1].lower() + other[1:])
    case = Case(words, {name: value for each in several for name, value in each.case.inputs.items()})
    names = ", ".join(each.doubt.input for each in several)
    text = _("The other cases of {names} do not all hold at once.").format(names=names)
    return _try(m, Doubt(names, text, [case]), case)


def _fewest_that_fail(m: Member, harmless: Sequence[_Tried]) -> Iterator[_Tried]:
    """Of doubts that each pass alone, the smallest group that fails together, if the whole group does."""
    if len(harmless) > 1 and (whole := _together(m, harmless)).fails:
        groups = (_together(m, group) for size in range(2, len(harmless)) for group in combinations(harmless, size))
        yield next((group for group in groups if group.fails), whole)


def _notice(m: Member, doubt: Doubt, harmless: Sequence[_Tried]) -> None:
    """A remark, where the notice's case fails a member that would pass without it."""
    tried = _worst(m, doubt)
    if harmless and not tried.fails:
        tried = _together(m, [tried, *harmless])
    if tried.fails:
        remark(f"{doubt.text} {other_case(Assumption('', otherwise=tried.case.words, ratio=tried.ratio))}")


def _state(doubt: Doubt, otherwise: str = "", ratio: float | None = None, decides: bool = False) -> None:
    cite = (doubt.cite.code, doubt.cite.clause) if doubt.cite else None
    assume(doubt.text, doubt.input, otherwise, ratio, decides, cite)


def _harmless_at_once(m: Member, doubts: Sequence[Doubt]) -> bool:
    """Most members pass in all the other cases together, and one check then stands for all the rest."""
    inputs = [item for doubt in doubts for case in doubt.cases for item in case.inputs.items()]
    if len(doubts) < 2 or any(doubt.may_help for doubt in doubts) or len(dict(inputs)) < len(inputs):
        return False
    return not _try(m, doubts[0], Case("", dict(inputs))).fails


def weigh(m: Member, doubts: Sequence[Doubt], passes: bool) -> None:
    """State each doubt as an assumption. Only a member that ``passes`` has anything to lose in the other cases."""
    real = [doubt for doubt in doubts if not doubt.notice]
    if not passes or _harmless_at_once(m, doubts):
        for doubt in real:
            _state(doubt)
        return
    tried = [_worst(m, doubt) for doubt in real]
    harmless = [each for each in tried if not each.fails]
    jointly = list(_fewest_that_fail(m, harmless))
    for doubt, case, fails, ratio in (*tried, *jointly):
        _state(doubt, case.words, ratio, fails)
    for doubt in doubts:
        if doubt.notice:
            _notice(m, doubt, [] if jointly else harmless)
