"""What is said about a member."""

from dataclasses import dataclass
from typing import Literal

from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Quantity, Stress, display

LoadHeight = Literal["top", "centre"]
Peak = Literal["end", "inside"]
Connected = Literal["centroid", "long-leg", "short-leg"]
ONE_LEG = ("long-leg", "short-leg")


@dataclass(frozen=True)
class Member:
    """``P_u`` is positive in compression. What is None was left blank. docs/members.md explains each input."""

    code: str
    section: Section
    F_y: Stress
    F_u: Stress | None
    L_x: Length | None
    L_y: Length | None
    L_b: Length | None
    C_b: float
    P_u: Force
    M_ux: Moment
    M_uy: Moment
    V_u: Force
    A_e: Area | None
    K_x: float | None = None
    K_y: float | None = None
    L_z: Length | None = None
    M_ox: Moment | None = None
    M_oy: Moment | None = None
    V_m: Force | None = None
    A_fn: Area | None = None
    load_height: LoadHeight | None = None
    peak: Peak | None = None
    connected: Connected | None = None
    units: str | None = None
    """The system for the values in its assumptions and remarks."""

    # The names that clauses have for the section and its area.

    @property
    def s(self) -> Section:
        return self.section

    @property
    def A_g(self) -> Area:
        return self.section.A

    @property
    def end_moments(self) -> tuple[Moment, Moment]:
        """About x and y. One that is not given is taken as the member's greatest."""
        return self.M_ux if self.M_ox is None else self.M_ox, self.M_uy if self.M_oy is None else self.M_oy

    def but(self, **changes: object) -> "Member":
        """``dataclasses.replace``, in a fifth of the time: a table makes several copies for each row."""
        other = object.__new__(Member)
        other.__dict__.update(self.__dict__, **changes)
        return other

    def says(self, message: str, /, **values: Quantity) -> str:
        """A message about this member, with its values put in."""
        return message.format(**{name: display.text(value, self.units) for name, value in values.items()})
