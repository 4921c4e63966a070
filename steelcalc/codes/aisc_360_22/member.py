"""A member under AISC 360-22. ``edition`` gives the check by either method; ``EDITION`` is by LRFD."""

from functools import partial

from steelcalc.calc import Code, assume, calculation, check, heading, remark, sqrt, unchecked
from steelcalc.codes.aisc_360_22 import AISC_360, beams, design_wall, struts
from steelcalc.codes.aisc_360_22 import interaction as combined
from steelcalc.codes.aisc_360_22 import tension as ties
from steelcalc.codes.aisc_360_22.beams import CHANNELS, I_SHAPES, TEES
from steelcalc.codes.aisc_360_22.methods import LRFD, Method
from steelcalc.codes.aisc_360_22.struts import effective_area as effective_area
from steelcalc.codes.common.members import holes, questions
from steelcalc.codes.common.members.edition import BARS, BENT_LINE, SHAPES, Edition, Limit, Strengths, covers
from steelcalc.codes.common.members.given import Member
from steelcalc.i18n import _
from steelcalc.units import Force, Moment

CODE = AISC_360
SLENDERNESS_CLAUSE = None
"""The clause that forbids KL/r above 200, in a code that does more than advise against it."""

_ROUND = ("pipe", "round-bar")
_BUCKLE_SIDEWAYS = tuple(shape for shape in SHAPES if shape not in _ROUND)
_BENT_ABOUT_Y = (*I_SHAPES, "channel", "angle", "box", "pipe", *BARS)
_rupture_interaction = holes.rupture_interaction.citing(CODE, "H4")


@calculation
def _holes_with_tension(method: Method, m: Member, M_cf: Moment) -> None:
    heading(_("Holes in the flange, with tension"))
    T_fracture = ties.fracture(method, m.A_e, m.F_u)  # type: ignore[arg-type]
    eta_f = _rupture_interaction(-m.P_u, T_fracture, m.M_ux, M_cf)
    check(_("Rupture of the flange"), eta_f, 1)


@calculation
def _resultant_shear(V_u: Force, V_uy: Force, V_c: Force) -> None:
    V_r = sqrt(V_u**2 + V_uy**2)  # Resultant shear
    check(_("Resultant shear"), V_r, V_c)


def _together(method: Method, m: Member, strengths: Strengths) -> None:
    """Forces that meet outside H1 and H2."""
    if m.P_u < 0 and m.M_ux and "M_cf" in strengths:
        _holes_with_tension(method, m, strengths["M_cf"])
    if m.V_u and m.V_uy and m.section.shape in _ROUND:
        _resultant_shear(m.V_u, m.V_uy, strengths["V_c"])


def _premises(m: Member, strengths: Strengths) -> None:
    shape = m.section.shape
    if shape in ("channel", "angle") and (m.M_ux or m.V_u):
        assume(_("The loads pass through the shear centre, or twist is stopped where they act."), cite=(CODE, "F1"))
    if shape in TEES and m.M_ux and m.C_b != 1:
        remark(_("F9 counts no C_b."))
    if shape == "welded-I":
        unchecked(_("The welds between the web and the flanges"))
    if m.a_stiff and m.V_u and shape in (*I_SHAPES, *CHANNELS):
        unchecked(_("The stiffeners themselves: each needs the I_st of the sheet, and the b/t of G2.4"))


def edition(method: Method, code: Code, symbol: str, place: int) -> Edition:
    major = covers(CODE, "F1", *SHAPES, L_b=_BUCKLE_SIDEWAYS, P_u=("angle",))
    minor = covers(CODE, "F6 to F11", *_BENT_ABOUT_Y, L_b=("angle", "box"), P_u=("angle",))
    return Edition(
        code=code,
        symbol=symbol,
        place=place,
        service=method is not LRFD,
        tension=covers(CODE, "D2", *SHAPES)(partial(ties.strength, method)),
        compression=covers(CODE, "E1", *SHAPES)(partial(struts.strength, method)),
        major=major(partial(beams.major, method)),
        holed_flange=covers(CODE, "F13.1", *I_SHAPES, "channel")(partial(beams.holed_flange, method)),
        minor=minor(partial(beams.minor, method)),
        shear=covers(CODE, "G1", *SHAPES)(partial(beams.shear, method)),
        minor_shear=covers(CODE, "G6", *SHAPES)(partial(beams.minor_shear, method)),
        strut_limit=Limit(200, "E2"),
        tie_limit=Limit(300, "D1", spares=("round-bar",)),
        interaction=partial(combined.of_member, method),
        diagram=BENT_LINE,
        further=[partial(_together, method), struts.connectors_of_a_pair, design_wall.state_the_wall, _premises],
        questions=(*questions.USUAL, questions.sense, questions.connectors(CODE, "E6")),
        as_designed=design_wall.as_designed,
    )


EDITION = edition(LRFD, CODE, "360", 50)

tension, compression, major, minor = EDITION.tension, EDITION.compression, EDITION.major, EDITION.minor
holed_flange, shear, interaction = EDITION.holed_flange, EDITION.shear, EDITION.interaction
