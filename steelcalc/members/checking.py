"""The whole check of a member: its strengths against its forces, and then what the verdict rests on."""

import math
from collections.abc import Sequence

from steelcalc.calc.writing import collecting
from steelcalc.codes.common.members.edition import Doubt
from steelcalc.members.defaults import sizes_of_forces
from steelcalc.members.editions import edition_of
from steelcalc.members.editions import rules_of as rules_of
from steelcalc.members.hand_check import SERVICE as SERVICE
from steelcalc.members.hand_check import hand_check, state_the_scope
from steelcalc.members.member import Member
from steelcalc.members.outcome import Outcome
from steelcalc.members.showing import introduced
from steelcalc.members.weighing import weigh

MAX_SLENDERNESS, MAX_TIE_SLENDERNESS = 200, 300
"""The limits that most codes have. Each edition states its own."""


def work_out(m: Member, every: bool = True, give_up: float = math.inf, doubts: Sequence[Doubt] = ()) -> Outcome:
    """Check a member, writing its steps if a sheet is open. Moments and shear count by their size.

    ``every`` includes the strengths that no force needs. A search can ``give_up`` on a member as soon as it fails by
    more than that ratio. ``doubts`` are the caller's own, and are weighed with the edition's.
    """
    edition = edition_of(m.code)
    m = edition.as_designed(m) if edition.as_designed else m
    outcome = hand_check(introduced(m), every, give_up)
    m = m.but(**sizes_of_forces(m, edition))
    with collecting(outcome):
        state_the_scope(m)
        asked = (question(edition, m, outcome.results) for question in edition.questions)
        weigh(m, [*filter(None, asked), *doubts], passes=outcome.ok is not False)
    return outcome
