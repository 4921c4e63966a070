"""What every joint does: open under a code, enter its limit states, check its fillets, and conclude."""

from importlib import import_module
from typing import NamedTuple

from steelcalc.calc import assume, calculation, check, heading, keep, require, unchecked
from steelcalc.codes.common.joint_rules import JointRules
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Quantity, Stress
from steelcalc.units.physical import tag_of


def rules_of(code: str) -> JointRules:
    """A code's rules, with what any joint takes for granted."""
    rules: JointRules = import_module(f"steelcalc.codes.{code.replace('-', '_')}.connections").RULES
    if rules.service_loads:
        assume(_("The forces are service forces, and the strengths are allowable ones."))
    unchecked(_("Fatigue, earthquake detailing, and room for tools"))
    return rules


def admit_steel(F_y: Stress, F_u: Stress) -> None:
    require(F_y <= F_u, _("A yield stress, {F_y}, cannot exceed its tensile strength, {F_u}."), F_y=F_y, F_u=F_u)


class State(NamedTuple):
    """``key`` tells the drawing what to show."""

    key: str
    label: str
    strength: Force


class Joint:
    """The limit states of one joint, each as the load that would reach it."""

    def __init__(self, code: str, load: Force) -> None:
        self.rules, self.load = rules_of(code), load
        self.states: list[State] = []

    def check(self, key: str, label: str, strength: Force, source: Quantity | None = None) -> None:
        """The check cites the clause of the ``source``, where the strength is only a multiple or a sum of that."""
        cite = tag.cite if (tag := tag_of(source)) else None
        check(label, self.load, strength, cite=(cite.code, cite.clause) if cite else None)
        self.states.append(State(key, label, strength))

    def check_bolts(self, key: str, label: str, strength: Force) -> None:
        check(label, self.load, strength, cite=(self.rules.code, self.rules.bolts.group))
        self.states.append(State(key, label, strength))


@calculation
def conclude(joint: Joint) -> None:
    heading(_("The joint"))
    _strengths = [state.strength for state in joint.states]
    R_c = min(R for R in _strengths)  # Strength of the joint: that of its weakest limit state
    joint.rules.check_whole(R_c)
    keep(weakest=min(joint.states, key=lambda state: state.strength))


@calculation
def check_fillet(rules: JointRules, w: Length, L: Length, t_1: Length, t_2: Length, along_edge: bool) -> None:
    """``L`` is the shortest run. If it runs ``along_edge``, that edge is ``t_1`` thick."""
    heading(_("Size of the fillets"))
    w_min = rules.fillets.least_leg(max(t_1, t_2), min(t_1, t_2))
    check(_("Least fillet leg"), w_min, w, "detailing")
    if along_edge:
        w_max = rules.fillets.greatest_leg(t_1)
        check(_("Greatest fillet leg"), w, w_max, "detailing")
    if _clause := rules.fillets.thinner_part:
        t_min = min(t_1, t_2)  # Thinner of the parts joined
        check(_("Fillet leg against the thinner part"), w, t_min, "detailing", (rules.code, _clause))
    L_w_min = rules.fillets.least_length(w)
    check(_("Least fillet length"), L_w_min, L, "detailing")
