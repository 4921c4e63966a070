"""A member under CIRSOC 301-EL."""

from functools import partial
from typing import Any

from steelcalc.calc import Citation, quiet
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018, flexure, flexure_lateral, slender, tees_and_tubes
from steelcalc.codes.cirsoc_301_el import compression as columns
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.cirsoc_301_el import shear as webs
from steelcalc.codes.cirsoc_301_el import tension as ties
from steelcalc.codes.cirsoc_301_el.interaction import interaction_ratio
from steelcalc.codes.common.compression import equivalent_slenderness
from steelcalc.codes.common.members import angles, holes, i_beams, q_method, questions, shared
from steelcalc.codes.common.members.edition import BENT_LINE, ROLLED, Case, Doubt, Edition, Limit, Strengths, covers
from steelcalc.codes.common.members.given import Connected, LoadHeight, Member
from steelcalc.i18n import _
from steelcalc.sections import i_shape
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, MPa, Stress

CODE = CIRSOC
SLENDERNESS_CLAUSE = "B.7"
E, G, F_r = 200_000 * MPa, 77_200 * MPa, 69 * MPa

_EUROPEAN = ("IPE", "IPN", "HEA", "HEB", "HEM", "UPN")
_COLUMNS = q_method.Edition(
    E, G, columns, slender, tees_and_tubes, shared.slenderness.citing(CODE, "E.2"),
    shared.least_elastic_stress.citing(CODE, "A-E.3"), equivalent_slenderness.citing(CODE, "A-E.3"),
    factors_take_E=True,
)  # fmt: skip
_BEAMS = i_beams.Edition(E, G, F_r, flexure, local, webs, (CODE, "F.1"), (CODE, "F.2"), weak_axis_extra=(E,))
_compression = q_method.compression.citing(CODE, "E.2")
_combine = shared.combine.citing(CODE, "H.1")

tension = covers(CODE, "D.1", *ROLLED)(partial(shared.tension.citing(CODE, "D.1"), ties))
holed_flange = covers(CIRSOC_2018, "F.13.1", "I")(holes.rupture_strength.citing(CIRSOC_2018, "F.13.1"))


@covers(CODE, "E.2", *ROLLED)
def compression(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None
) -> Force:
    return _compression(_COLUMNS, s, F_y, *angles.borrowed_lengths(s, L_x, L_y, L_z, connected, CIRSOC_2018, "E.5"))


@covers(CODE, "F.1", "I")
def major(
    s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force, load_height: LoadHeight | None = None
) -> Moment:
    return i_beams.major(_BEAMS, s, F_y, L_b, C_b, P_u, top_loaded=load_height == "top")


@covers(CODE, "F.1", "I")
def minor(s: Section, F_y: Stress) -> Moment:
    return i_beams.minor(_BEAMS, s, F_y)


@covers(CODE, "F.2", "I")
def shear(s: Section, F_y: Stress) -> Force:
    return i_beams.shear(_BEAMS, s, F_y)


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    return _combine(interaction_ratio, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


def _buckles_sideways(m: Member) -> bool:
    with quiet():
        return bool(m.M_ux and m.L_b and m.L_b > flexure_lateral.top_plastic_length(m.section.r_y, m.F_y))


def top_load(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.load_height or not _buckles_sideways(m):
        return None
    case = Case(_("With the load on the top flange"), {"load_height": "top"})
    return Doubt("load_height", _("The load acts at the web or the bottom flange."), [case], Citation(CODE, "F.1.2"))


def argentine_torsion(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    """Argentine tables add up the plates alone. The catalogue's J is the truer one, so this is only a notice."""
    s = m.section
    if s.family not in _EUROPEAN or "J" in s.overridden or not (m.P_u > 0 or _buckles_sideways(m)):
        return None
    with quiet():
        J = i_shape.torsion_constant(s.b_f, s.t_f, i_shape.web_depth(s.d, s.t_f), s.t_w)
    if J >= s.J:
        return None
    text = m.says(_("This verdict rests on the catalogue's J = {J}, which counts the fillets."), J=s.J)
    words = m.says(_("With J = {J}, as Argentine tables work it out"), J=J)
    return Doubt("J", text, [Case(words, {"section": s.overriding(J=J)})], notice=True)


EDITION = Edition(
    code=CODE,
    symbol="CIRSOC",
    place=20,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    strut_limit=Limit(columns.lambda_max, SLENDERNESS_CLAUSE, binds=True),
    tie_limit=Limit(ties.lambda_max, "B.7", binds=True),
    interaction=interaction,
    diagram=BENT_LINE,
    further=[holes.rupture_with_tension(CIRSOC_2018, "H.4")],
    questions=[*questions.USUAL, top_load, argentine_torsion],
)
