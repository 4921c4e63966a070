"""Bolts through two parts: shear, bearing, slip and spacing."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcalc.calc import assume, calculation, check, heading, keep, quiet, require
from steelcalc.codes.common.joint_rules import JointRules
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _
from steelcalc.sections.materials import bolt
from steelcalc.units import Force, Length, Stress, m


class Holes(NamedTuple):
    """The bolt, its hole, the width that the hole takes from a net section, and the bolt's spacing."""

    d_b: Length
    d_h: Length
    w_h: Length
    s: Length


class Ply(NamedTuple):
    """``n`` parts, each ``t`` thick. Its edges are ``l_e`` away along the force and ``l_t`` across it, if near."""

    t: Length
    F_u: Stress
    l_e: Length | None = None
    l_t: Length | None = None
    n: int = 1
    rolled: bool = False
    """Whether the edge across the force is as the mill left it."""

    @property
    def edges(self) -> list[Length]:
        return [edge for edge in (self.l_e, self.l_t) if edge is not None]


class Bearing(NamedTuple):
    """The strength at the hole next to a part's end, and at any other."""

    end: Force
    inner: Force


@calculation
def holes_for(rules: JointRules, d_b: Length, s: Length) -> Holes:
    assume(_("The holes are standard, they must not stretch in service, and there are no fillers."))
    d_h = rules.bolts.hole(d_b)
    w_h = rules.bolts.hole_width(d_h)
    return Holes(d_b, d_h, w_h, s)


def gauges(n_lines: int, g: Length) -> list[Length]:
    return [g] if n_lines > 1 else []


def admit_layout(rules: JointRules, holes: Holes, grade: str, plies: Sequence[Ply], *across: Length) -> None:
    clear = all(gap > holes.w_h for gap in (holes.s, *across, *(2 * edge for ply in plies for edge in ply.edges)))
    require(clear, _("A hole runs into the next one, or through the end of the plate."))
    if bolt(grade).name in ("A307", "ISO 4.6") and sum((ply.n * ply.t for ply in plies), 0 * m) > 5 * holes.d_b:
        message = _("steelcalc does not reduce ordinary bolts for a grip of more than five diameters.")
        raise OutOfScope(f"{rules.bolts.long_grip.place}: {message}")


@calculation
def bolt_shear(rules: JointRules, d_b: Length, grade: str, threads: str, n_s: int, L_j: Length = 0 * m) -> Force:
    A_b = rules.bolts.area(d_b)
    F_nv = rules.bolts.shear_stress(grade, threads == "included", L_j)
    R_1 = rules.bolts.strength(A_b, F_nv)  # Strength of a bolt on one shear plane
    R_v = n_s * R_1  # Shear strength of a bolt, on all its planes
    return R_v


@calculation
def bearing(rules: JointRules, holes: Holes, ply: Ply) -> Bearing:
    """Under a force along the lines of bolts."""
    _n_p = ply.n
    t_b = _n_p * ply.t  # Thickness that bears on the bolt
    R_cap = rules.bolts.bearing_limit(holes.d_b, t_b, ply.F_u)
    l_c_inner = holes.s - holes.d_h  # Clear distance between holes
    R_tear_inner = rules.bolts.tear_out(l_c_inner, t_b, ply.F_u)  # Tear-out at another hole
    R_inner = rules.bolts.hole_bearing(R_tear_inner, R_cap)  # Strength at an inner hole
    if ply.l_e is None:
        return Bearing(R_inner, R_inner)
    l_c_end = ply.l_e - holes.d_h / 2  # Clear distance in front of an end hole
    R_tear_end = rules.bolts.tear_out(l_c_end, t_b, ply.F_u)  # Tear-out at an end hole
    R_end = rules.bolts.hole_bearing(R_tear_end, R_cap)  # Strength at an end hole
    return Bearing(R_end, R_inner)


@calculation
def weakest_hole(rules: JointRules, holes: Holes, ply: Ply) -> Force:
    """Under a force in any direction."""
    _n_p = ply.n
    t_b = _n_p * ply.t  # Thickness that bears on the bolt
    _edge = min(ply.edges)
    l_c = min(_edge - holes.d_h / 2, holes.s - holes.d_h)  # Least clear distance, in any direction
    R_tear = rules.bolts.tear_out(l_c, t_b, ply.F_u)
    R_cap = rules.bolts.bearing_limit(holes.d_b, t_b, ply.F_u)
    R_h = rules.bolts.hole_bearing(R_tear, R_cap)  # Strength at the weakest hole
    return R_h


@calculation
def line_of_bolts(n: int, R_v: Force, near: Bearing, far: Bearing, name: str = "rows") -> Force:
    """The first bolt is at the end of the ``near`` part, and the last at that of the ``far`` one.

    It keeps, under ``name``, what gives way at each bolt: 0 the bolt, 1 the near part, 2 the far one.
    """
    r_1 = min(R_v, near.end, far.inner)  # The first bolt gives the least of shear and bearing
    r_n = min(R_v, near.inner, far.end)  # The last bolt
    r_i = min(R_v, near.inner, far.inner)  # Each of the others
    R_line = r_1 + r_n + (n - 2) * r_i  # One line of bolts
    _rows = [(R_v, near.end, far.inner), *[(R_v, near.inner, far.inner)] * (n - 2), (R_v, near.inner, far.end)]
    keep(**{name: [row.index(min(row)) for row in _rows]})
    return R_line


@calculation
def check_spacing(rules: JointRules, holes: Holes, edges: str, plies: Sequence[Ply], *across: Length) -> None:
    heading(_("Spacing and edge distances of the bolts"))
    _bolts, _thinnest = rules.bolts, min(ply.t for ply in plies)
    s_min = _bolts.least_pitch(holes.d_b)
    check(_("Least bolt spacing"), s_min, min((holes.s, *across)), "detailing")
    s_max = _bolts.greatest_pitch(_thinnest)
    check(_("Greatest bolt spacing"), holes.s, s_max, "detailing")
    _cut = [edge for ply in plies for edge in (ply.l_e, None if ply.rolled else ply.l_t) if edge is not None]
    _rolled = [ply.l_t for ply in plies if ply.rolled and ply.l_t is not None]
    if _cut:
        l_e_min = _bolts.least_edge(holes.d_b, edges == "sheared")
        check(_("Least distance to a cut edge"), l_e_min, min(_cut), "detailing")
    if _rolled:
        l_t_min = _bolts.least_edge(holes.d_b, False)
        check(_("Least distance to a rolled edge"), l_t_min, min(_rolled), "detailing")
    with quiet():
        _ply = max((ply for ply in plies if ply.edges), key=lambda ply: min(ply.edges) / _bolts.greatest_edge(ply.t))
    l_max = _bolts.greatest_edge(_ply.t)
    check(_("Greatest edge distance"), min(_ply.edges), l_max, "detailing")
