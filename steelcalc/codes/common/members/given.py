"""What is said about a member."""

from dataclasses import dataclass
from typing import Literal

from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Quantity, Stress, display

LoadHeight = Literal["top", "centre"]
Peak = Literal["end", "inside"]
Connected = Literal["centroid", "long-leg", "short-leg"]
ONE_LEG = ("long-leg", "short-leg")
TrussKind = Literal["planar", "space"]
Connectors = Literal["welded", "pretensioned", "snug"]
Compressed = Literal["flange", "stem", "top", "bottom", "both"]
WebPanel = Literal["end", "interior"]
TubeWall = Literal["reduced", "full"]
TubeSeam = Literal["seamless", "welded"]


def sides(s: Section) -> tuple[Compressed, ...]:
    """The two sides that a moment about x can compress, the usual one first. None if it is symmetric about x."""
    if s.shape in ("tee", "angle", "double-angle"):
        return "flange", "stem"
    return () if s.b_f2 is None else ("top", "bottom")


def compressed_sides(s: Section, compressed: Compressed | None) -> tuple[Compressed, ...]:
    """Those to check. A section that is symmetric about x has its top checked."""
    if not (either := sides(s)):
        return ("top",)
    return either if compressed == "both" else (compressed or either[0],)


def tension_flange(s: Section, compressed: Compressed | None) -> Area:
    """Gross area of the flange that ``A_fn`` is of: the bottom one, unless that alone is compressed."""
    return s.b_f * s.t_f if s.b_f2 is None or compressed == "bottom" else s.b_f2 * s.t_f2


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
    V_uy: Force | None = None
    a_conn: Length | None = None
    a_stiff: Length | None = None
    L_v: Length | None = None
    truss_kind: TrussKind | None = None
    connectors: Connectors | None = None
    compressed: Compressed | None = None
    web_panel: WebPanel | None = None
    tube_wall: TubeWall | None = None
    tube_seam: TubeSeam | None = None

    # The names that clauses have for the section and its area.

    @property
    def s(self) -> Section:
        return self.section

    @property
    def A_g(self) -> Area:
        return self.section.A

    @property
    def A_fg(self) -> Area:
        return tension_flange(self.section, self.compressed)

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
