"""The protocol between the member check and a code. A package of ``codes`` joins by having ``member.EDITION``."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import update_wrapper
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from steelcalc.calc import Citation, Code
from steelcalc.codes.common.members.given import Member
from steelcalc.errors import OutOfScope
from steelcalc.i18n import N_, _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Moment, Quantity

R = TypeVar("R", bound=Quantity)

SHAPES = {
    "I": N_("I shapes"),
    "channel": N_("channels"),
    "tee": N_("tees"),
    "angle": N_("angles"),
    "box": N_("rectangular tubes"),
    "pipe": N_("round tubes"),
    "welded-I": N_("welded I shapes"),
    "double-angle": N_("double angles"),
    "double-channel": N_("double channels"),
    "bar": N_("flat bars"),
    "round-bar": N_("round bars"),
}
ROLLED = ("I", "channel", "tee", "angle", "box", "pipe")
"""The shapes of one piece. A shape that is added later is refused until an edition lists it."""
PAIRS = ("double-angle", "double-channel")
BARS = ("bar", "round-bar")

BENT_LINE = ((0.0, 1.0), (0.9, 0.2), (1.0, 0.0))
STRAIGHT_LINE = ((0.0, 1.0), (1.0, 0.0))

Strengths = Mapping[str, Quantity]
"""Those of T_c, P_c, M_cx, M_cf, M_cy, V_c and V_cy that were worked out."""


def admit(s: Section, shapes: Sequence[str], cite: Citation) -> None:
    """Refuse any other shape."""
    if s.shape not in shapes:
        message = _("steelcalc has this check only for {shapes}, and {section} is not one.")
        listed = ", ".join(_(SHAPES[shape]) for shape in shapes)
        raise OutOfScope(f"{cite.place}: {message.format(shapes=listed, section=s.name)}")


class Rule(Generic[R]):
    """One strength under one edition, and the shapes that it covers.

    Its parameters are named after the attributes of ``Member``, and it is given those and no others, so a strength
    can be remembered by its arguments. A parameter with no default must not be blank. ``only`` lists the shapes
    that an input matters to, where those are not all: any other shape gets None for it.
    """

    def __init__(
        self, work: Callable[..., R], cite: Citation, shapes: Sequence[str], only: Mapping[str, Sequence[str]]
    ) -> None:
        update_wrapper(self, work, updated=())
        self.work, self.cite, self.shapes = work, cite, shapes
        parameters = inspect.signature(work).parameters
        self.reads = tuple(parameters)
        self.needs = tuple(name for name, each in parameters.items() if each.default is each.empty)
        self.unused = {shape: {name for name in only if shape not in only[name]} for shape in SHAPES}

    def arguments(self, m: Member) -> list[Any]:
        unused = self.unused[m.section.shape]
        return [None if name in unused else getattr(m, name) for name in self.reads]

    def blank(self, m: Member) -> str | None:
        """The first input that it needs, and that the member lacks."""
        unused = self.unused[m.section.shape]
        return next((name for name in self.needs if getattr(m, name) is None and name not in unused), None)

    def __call__(self, *args: Any, **kwargs: Any) -> R:
        if isinstance(s := args[0] if args else kwargs.get("s"), Section):
            admit(s, self.shapes, self.cite)
        return self.work(*args, **kwargs)


def covers(code: Code, clause: str, *shapes: str, **only: Sequence[str]) -> Callable[[Callable[..., R]], Rule[R]]:
    """Make a function the ``Rule`` of a clause, for these shapes."""
    return lambda work: Rule(work, Citation(code, clause), shapes, only)


class Limit(NamedTuple):
    """The greatest slenderness. Beyond it a member fails if the limit ``binds``, and gets a remark if not."""

    value: float
    clause: str
    binds: bool = False
    spares: Sequence[str] = ()
    """The shapes that it does not apply to."""


class Case(NamedTuple):
    """An ordinary case other than the default: its words, and the inputs that say it."""

    words: str
    inputs: Mapping[str, Any]


class Doubt(NamedTuple):
    """A blank ``input``, what was taken in its place, and the other cases. Its texts are already translated.

    A ``notice`` is no reason to withhold a pass: where one of its cases fails, the sheet only remarks on it.
    """

    input: str
    text: str
    cases: Sequence[Case]
    cite: Citation | None = None
    notice: bool = False
    may_help: bool = False
    """Whether a case can make a member stronger, and so hide the harm that another doubt does."""


class Question(Protocol):
    """Finds a doubt about the member, as it was given, if there is one."""

    def __call__(self, edition: "Edition", m: Member, strengths: Strengths, /) -> Doubt | None: ...


class Interaction(Protocol):
    """The value that must not exceed 1 where forces act together. A strength is None only if its force is zero."""

    def __call__(self, m: Member, axial: Any, M_cx: Any, M_cy: Any, /) -> float: ...


class FurtherCheck(Protocol):
    """Makes its own checks, with ``check``, if they apply to the member."""

    def __call__(self, m: Member, strengths: Strengths, /) -> None: ...


@dataclass(frozen=True, kw_only=True)
class Edition:
    """All that the member check knows of a code. Its id is its package's name, with dashes."""

    code: Code
    symbol: str
    """A short name, for a subscript."""
    place: int
    """Lists of codes are sorted by it."""
    service: bool = False
    """Whether it takes service forces, and gives allowable strengths."""

    tension: Rule[Force]
    compression: Rule[Force]
    major: Rule[Moment]
    """Its ``P_u`` is the compression that the web carries: zero in a tie, and never more than P_c."""
    holed_flange: Rule[Moment]
    """The strength about x of the section where the tension flange has holes."""
    minor: Rule[Moment]
    shear: Rule[Force]
    minor_shear: Rule[Force] | None = None
    """Along the flanges. Without it, a ``V_uy`` is refused."""
    strut_limit: Limit
    tie_limit: Limit

    interaction: Interaction
    diagram: Sequence[tuple[float, float]]
    """The corners of the interaction diagram, in shares of the bending and the axial strength."""
    checks_ends: bool = False
    """Whether a beam-column's ends have a check of their own, so that ``M_ux`` may be less than ``M_ox``."""
    further: Sequence[FurtherCheck] = ()
    questions: Sequence[Question]
    as_designed: Callable[[Member], Member] | None = None
    """The member with the section that this code calculates on, where that is not the one named."""
