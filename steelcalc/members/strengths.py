"""One strength of a member. A table, a search and the other cases of a doubt ask for the same ones again and again."""

from typing import Any

from steelcalc.calc.writing import collecting, is_writing, whole_or_nothing
from steelcalc.codes.common.members.edition import Rule, admit
from steelcalc.codes.common.members.given import Member
from steelcalc.i18n import dialect
from steelcalc.members.outcome import Outcome
from steelcalc.sections.section import Section
from steelcalc.units import Quantity

_MOST_REMEMBERED = 50_000
_known: dict[tuple[object, ...], tuple[Quantity, Outcome]] = {}


def _exactly(values: list[Any]) -> list[object]:
    """Quantities are equal within a tolerance, but a remembered strength must have the digits of a fresh one."""
    return [v.value if isinstance(v, Quantity) else v.key if type(v) is Section else v for v in values]


def strength(rule: Rule, m: Member) -> tuple[Quantity, Outcome]:
    """The strength, and whatever its clauses checked or assumed on the way. An open sheet gets its steps."""
    admit(m.section, rule.shapes, rule.cite)
    arguments = rule.arguments(m)
    key = (rule, dialect(), *_exactly(arguments))
    if not is_writing() and (known := _known.get(key)):
        return known
    with collecting(found := Outcome()), whole_or_nothing():
        value = rule.work(*arguments)
    if len(_known) >= _MOST_REMEMBERED:
        _known.clear()
    _known[key] = value.si(), found
    return value, found
