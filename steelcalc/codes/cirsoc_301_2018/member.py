"""A member under CIRSOC 301-2018."""

from dataclasses import replace
from functools import partial
from typing import Any

from steelcalc.calc import (
    Citation,
    assume,
    calculation,
    check,
    formula,
    heading,
    in_scope,
    quiet,
    remark,
    sqrt,
    unchecked,
)
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, beams, columns, flexure, girders
from steelcalc.codes.cirsoc_301_2018 import shear as webs
from steelcalc.codes.cirsoc_301_2018 import tension as ties
from steelcalc.codes.cirsoc_301_2018.beams import TEES
from steelcalc.codes.cirsoc_301_2018.compression import lambda_max
from steelcalc.codes.common import interaction as combined
from steelcalc.codes.common.members import holes, questions, shared
from steelcalc.codes.common.members.edition import BENT_LINE, SHAPES, Case, Doubt, Edition, Limit, Strengths, covers
from steelcalc.codes.common.members.given import Member
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Inertia, Moment

CODE = CIRSOC_2018
_TUBES, _ROUND = ("box", "pipe"), ("pipe", "round-bar")
_BUCKLE_SIDEWAYS = tuple(shape for shape in SHAPES if shape not in _ROUND)
_BY_STRESSES = ("angle", *TEES)
"""The shapes that H.1 leaves to H.2."""

tension = covers(CODE, "D.2", *SHAPES)(partial(shared.tension.citing(CODE, "D.2"), ties))
compression = covers(CODE, "E.1", *SHAPES)(columns.strength.citing(CODE, "E.1"))
major = covers(CODE, "F.1", *SHAPES, L_b=_BUCKLE_SIDEWAYS, P_u=("angle",))(beams.major.citing(CODE, "F.1"))
minor = covers(
    CODE, "F.6–F.11", *(shape for shape in SHAPES if shape != "double-channel"), L_b=("angle", "box", *TEES),
    P_u=("angle",), load_height=("box",),
)(beams.minor.citing(CODE, "F.1"))  # fmt: skip
holed_flange = covers(CODE, "F.13.1", "I", "welded-I", "channel")(beams.holed_flange.citing(CODE, "F.13.1"))
shear = covers(CODE, "G.1", *SHAPES)(webs.along_web.citing(CODE, "G.1"))
minor_shear = covers(CODE, "G.6", *SHAPES)(webs.along_flanges.citing(CODE, "G.6"))

interaction_ratio = combined.interaction_ratio.citing(CODE, "H.1.1")


@formula(CODE, "H.2.1")
def stress_sum(ratio_P: float, ratio_M: float) -> float:
    """Interaction of axial force and bending, as stresses that all add at one point."""
    ratio = ratio_P + ratio_M
    return ratio


_by_forces, _by_stresses = shared.combine.citing(CODE, "H.1"), shared.combine.citing(CODE, "H.2")


def _is_lopsided(s: Section) -> bool:
    if s.b_f2 is None:
        return s.shape in _BY_STRESSES
    return max(s.t_f * s.b_f**3, s.t_f2 * s.b_f2**3) / 12 > girders.GREATEST_SHARE * s.I_y


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    combine, equation = (_by_stresses, stress_sum) if _is_lopsided(m.section) else (_by_forces, interaction_ratio)
    return combine(equation, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


def plate_sum(s: Section) -> Inertia | None:
    """J of a rolled open shape as Argentine tables have it: the sum of b t³/3, with no fillets."""
    if s.part:
        return 2 * (plate_sum(s.part) or s.part.J)
    if not (flanges := {"I": 2, "channel": 2, "tee": 1, "angle": 1}.get(s.shape)):
        return None
    return (flanges * s.b_f * s.t_f**3 + (s.d - flanges * s.t_f) * s.t_w**3) / 3


def as_designed(m: Member) -> Member:
    s = m.section
    J = None if "J" in s.overridden else plate_sum(s)
    return m if J is None else m.but(section=replace(s, J=J))


@formula(CODE, "A.2")
def _no_seam(m: Member) -> None:
    """Scope of the code."""
    in_scope(m.tube_seam != "welded", _("a tube with a seam belongs to CIRSOC 302, which steelcalc does not have."))


def _tubes(m: Member, strengths: Strengths) -> None:
    if m.section.shape in _TUBES:
        _no_seam(m)
    if m.section.shape == "box":
        remark(
            _(
                "A.2 sends every rectangular tube to CIRSOC 302. This check uses the rules that 301 keeps for seamless "
                "ones, in Table B.4.1 and E.7.18."
            )
        )


@calculation
def _moment_with_shear(M_ux: Moment, M_cx: Moment, V_u: Force, V_c: Force) -> None:
    heading(_("Bending with shear"))
    assume(_("The greatest moment and the greatest shear act in the same panel."))
    ratio_MV = webs.interaction(M_ux, M_cx, V_u, V_c)
    check(_("Bending with shear"), ratio_MV, webs.interaction_limit, cite=(CODE, "G.7.1"))


@calculation
def _resultant_shear(V_u: Force, V_uy: Force, V_c: Force) -> None:
    V_r = sqrt(V_u**2 + V_uy**2)  # Resultant shear
    check(_("Resultant shear"), V_r, V_c)


def _with_shear(m: Member, strengths: Strengths) -> None:
    if not m.V_u:
        return
    if m.V_uy and m.section.shape in _ROUND:
        _resultant_shear(m.V_u, m.V_uy, strengths["V_c"])
    if m.M_ux and "M_cx" in strengths and webs.has_field(m.section, m.a_stiff, m.web_panel):
        M_cx, V_c = strengths["M_cx"], strengths["V_c"]
        if m.V_u >= 0.6 * V_c and m.M_ux >= 0.75 * M_cx:
            _moment_with_shear(m.M_ux, M_cx, m.V_u, V_c)


def _has_height_rule(m: Member) -> bool:
    return m.section.shape == "box" or beams.has_compact_web(m.section, m.F_y)


def _premises(m: Member, strengths: Strengths) -> None:
    s, sideways = m.section, bool(m.M_ux and m.L_b)
    across = s.shape in TEES and m.M_uy and m.L_b and s.I_y > s.I_x
    if (sideways or across or (m.P_u > 0 and s.shape != "I") or m.L_z) and "J" not in s.overridden and plate_sum(s):
        assume(m.says(_("J = {J} is the sum of b t³/3, with no fillets, as in Argentine tables."), J=s.J), "J")
    if sideways and m.load_height == "top" and s.shape not in _ROUND and not _has_height_rule(m):
        remark(_("This clause has no rule for a load on top, which can buckle a beam sooner: lower C_b."))
    if s.shape in ("channel", "angle") and (m.M_ux or m.V_u):
        assume(_("The loads pass through the shear centre, or twist is stopped where they act."), cite=(CODE, "F"))
    if s.shape == "welded-I":
        unchecked(_("The welds between the web and the flanges"))
    if s.shape == "round-bar" and m.P_u < 0:
        assume(_("The rod is pretensioned, which frees it of the limit on slenderness."), cite=(CODE, "D.1"))


def top_load(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    s = m.section
    if m.load_height or not (m.M_ux and m.L_b and _has_height_rule(m)):
        return None
    with quiet():
        if s.d <= s.b_f if s.shape == "box" else m.L_b <= flexure.top_plastic_length((s.part or s).r_y, m.F_y):
            return None
    case = Case(_("With the load on the top flange"), {"load_height": "top"})
    cite = Citation(CODE, "F.7.2" if s.shape == "box" else "F.2.2")
    return Doubt("load_height", _("The load acts at the web or the bottom flange."), [case], cite)


def seam(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.tube_seam or m.section.shape not in _TUBES:
        return None
    case = Case(_("With a welded seam"), {"tube_seam": "welded"})
    return Doubt("tube_seam", _("The tube is seamless."), [case], Citation(CODE, "A.2"))


EDITION = Edition(
    code=CODE,
    symbol="2018",
    place=25,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    minor_shear=minor_shear,
    strut_limit=Limit(lambda_max, "E.2", binds=True),
    tie_limit=Limit(ties.lambda_max, "D.1", binds=True, spares=("round-bar",)),
    interaction=interaction,
    diagram=BENT_LINE,
    further=[_tubes, holes.rupture_with_tension(CODE, "H.4"), _with_shear, columns.connectors_of_a_pair, _premises],
    questions=(
        *questions.USUAL,
        questions.sense,
        questions.connectors(CODE, "E.6.2", columns.LEAST_PANELS),
        top_load,
        seam,
    ),
    as_designed=as_designed,
)
