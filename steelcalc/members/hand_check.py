"""One member against its forces, in the order of a check by hand. A sheet and a row of a table take this one path."""

import math

from steelcalc.calc import assume, calculation, check, heading, note, quiet, remark, unchecked
from steelcalc.calc.writing import collecting, named
from steelcalc.codes.common.members import shared
from steelcalc.codes.common.members.angles import by_one_leg
from steelcalc.codes.common.members.edition import Limit, Rule
from steelcalc.codes.common.members.given import ONE_LEG
from steelcalc.errors import OutOfScope
from steelcalc.i18n import N_, _
from steelcalc.members.defaults import settled
from steelcalc.members.editions import edition_of
from steelcalc.members.member import BadValue, Member
from steelcalc.members.outcome import NotCovered, Outcome
from steelcalc.members.strengths import strength
from steelcalc.units import Moment, Quantity

SERVICE = N_("{code} takes the forces as service forces, with no load factors, and gives allowable strengths.")
BEYOND_A_SEGMENT = N_("Deflection, torsion, and the web and flanges under concentrated forces")


@calculation
def _with_holes(M_gross: Moment, M_cf: Moment) -> Moment:
    M_cx = min(M_gross, M_cf)  # Strength in bending, with the holes
    return M_cx


class _HandCheck:
    """``every`` also works out the strengths that no force needs, where the inputs and the code allow."""

    def __init__(self, m: Member, every: bool) -> None:
        self.edition, self.every, self.out = edition_of(m.code), every, Outcome()
        self.said, self.m = m, settled(m, self.edition)

    def strength(
        self, name: str, rule: Rule, force: str, needed: bool, m: Member | None = None, title: str = ""
    ) -> Quantity | None:
        """A blank input or a refusal stops the check only if the ``force`` has ``needed`` this strength."""
        m = m or self.m
        blank = rule.blank(m)
        if blank and needed:
            raise BadValue(blank, _("{name} is blank, and {force} needs it.").format(name=blank, force=force))
        if not needed and (blank or not self.every or m.section.shape not in rule.shapes):
            return None
        if title:
            heading(title)
        try:
            self.out.results[name], found = strength(rule, m)
        except OutOfScope as error:
            if needed:
                raise NotCovered(force, error) from None
            return None
        self.out.include(found)
        return self.out.results[name]

    def slenderness(self, limit: Limit, name: str) -> None:
        m, s = self.m, self.m.section
        if s.shape in limit.spares:
            return
        if not (longer := max(filter(None, (m.L_x, m.L_y)), default=None)):
            if limit.binds:
                message = _("No length is given. This code allows the tie at most {L} between braces.")
                remark(m.says(message, L=limit.value * s.r_min))
            return
        if not limit.binds and longer <= limit.value * s.r_min:  # a quick bound, which settles most members
            return
        with quiet():
            ratio = shared.slenderness(s, m.L_x or longer, m.L_y or longer)[0]
        if limit.binds:
            check(_("Slenderness"), named(name, ratio), limit.value, "detailing", (self.edition.code, limit.clause))
        elif ratio > limit.value:
            remark(_("The slenderness exceeds {limit}, which this code advises against.").format(limit=limit.value))

    def tension(self) -> Quantity | None:
        m, pulled = self.m, self.m.P_u < 0
        T_c = self.strength("T_c", self.edition.tension, "P_u", pulled, title=_("Tension"))
        if T_c and self.said.A_e is None:
            note(_("No A_e is given, so it is the gross area, less the holes of A_fn if that is given."))
        if pulled:
            check(_("Tension"), named("T_u", -m.P_u), T_c)
            self.slenderness(self.edition.tie_limit, "L_over_r")
        return T_c

    def compression(self) -> Quantity | None:
        m, pushed = self.m, self.m.P_u > 0
        P_c = self.strength("P_c", self.edition.compression, "P_u", pushed)
        if pushed:
            check(_("Compression"), m.P_u, P_c)
            self.slenderness(self.edition.strut_limit, "L_over_r" if by_one_leg(m.s, m.connected) else "KL_over_r")
        return P_c

    def major(self, beam: Member) -> Quantity | None:
        m = self.m
        try:
            M_cx = self.strength("M_cx", self.edition.major, "M_ux", bool(m.M_ux), beam)
        except NotCovered:
            if m.P_u <= beam.P_u or m.section.shape not in self.edition.major.shapes:
                raise
            remark(_("Bending about x is not checked: the compression alone fails the member."))
            return None
        if M_cx and m.A_fn is not None:
            rule, title = self.edition.holed_flange, _("Holes in the tension flange")
            if M_cf := self.strength("M_cf", rule, "A_fn", bool(m.M_ux), title=title):
                M_cx = self.out.results["M_cx"] = _with_holes(named("M_gross", M_cx), M_cf)
        if m.M_ux:
            check(_("Bending about x"), m.M_ux, M_cx)
        return M_cx

    def minor(self, beam: Member) -> Quantity | None:
        M_cy = self.strength("M_cy", self.edition.minor, "M_uy", bool(beam.M_uy), beam)
        if beam.M_uy:
            check(_("Bending about y"), beam.M_uy, M_cy)
        return M_cy

    def shear(self) -> None:
        V_c = self.strength("V_c", self.edition.shear, "V_u", bool(self.m.V_u))
        if self.m.V_u:
            check(_("Shear"), self.m.V_u, V_c)
        if V_uy := self.m.V_uy:
            if not (rule := self.edition.minor_shear):
                message = _("steelcalc does not check shear along the flanges under {code}.")
                raise NotCovered("V_uy", message.format(code=_(self.edition.code.name)))
            check(_("Shear along the flanges"), named("V_uy", abs(V_uy)), self.strength("V_cy", rule, "V_uy", True))

    def interaction(self, axial: Quantity | None, M_cx: Quantity | None, M_cy: Quantity | None) -> None:
        m = self.m
        if sum(map(bool, (m.P_u, m.M_ux, m.M_uy))) < 2 or (m.M_ux and not M_cx):
            return
        heading(_("Interaction"))
        try:
            self.out.results["eta"] = eta = self.edition.interaction(m, axial, M_cx, M_cy)
        except OutOfScope as error:
            raise NotCovered("M_ux" if m.M_ux else "M_uy", error) from None
        check(_("Interaction"), eta, 1)

    def hopeless(self, give_up: float) -> bool:
        return give_up < math.inf and any((each.ratio or 0) > give_up and not each.ok for each in self.out.checks)

    def run(self, give_up: float) -> None:
        m = self.m
        T_c = self.tension() if m.P_u < 0 else None
        P_c = self.compression()
        if self.hopeless(give_up):
            return
        # The class of a web depends on the compression, which cannot be more than the member carries.
        carried = min(m.P_u, P_c) if P_c and m.P_u > 0 else 0 * m.P_u
        beam = m if carried == m.P_u else m.but(P_u=carried)
        M_cx = self.major(beam)
        if self.hopeless(give_up):
            return
        M_cy = self.minor(beam)
        self.shear()
        self.interaction(T_c or P_c, M_cx, M_cy)
        for further in self.edition.further:
            further(m, self.out.results)
        if m.P_u >= 0:
            self.tension()
        if not self.out.checks:
            check(_("No forces"), 0, 1)


def hand_check(m: Member, every: bool = False, give_up: float = math.inf) -> Outcome:
    """The member as it is said, with the documented default for whatever is blank."""
    work = _HandCheck(m, every)
    with collecting(work.out):
        work.run(give_up)
    return work.out


def state_the_scope(m: Member) -> None:
    """Say what every such check takes for granted or leaves out, and which inputs this code has no use for."""
    edition, s, bent = edition_of(m.code), m.section, bool(m.M_ux or m.M_uy)
    if edition.service:
        remark(_(SERVICE).format(code=_(edition.code.name)))
    if m.load_height == "top" and m.M_ux and m.L_b and "load_height" not in edition.major.reads:
        remark(_("This code has no rule for a load on the top flange, which can buckle a beam sooner: lower C_b."))
    if m.connected in ONE_LEG and s.shape != "angle":
        remark(_("{section} is no angle, so connected is not used.").format(section=s.name))
    if m.P_u > 0 and bent:
        assume(_("The moments are taken as given: they must already include second-order effects."))
    if m.P_u:
        unchecked(_("The end connections, with block shear, and any moment from their eccentricity that is not given"))
    if m.P_u > 0 and s.shape in ("I", "welded-I", "channel") and m.L_y and max(m.L_z or m.L_y, m.L_b or m.L_y) > m.L_y:
        unchecked(_("Twist about braces that hold one flange alone, which comes sooner than about the shear centre"))
    if bent or m.V_u:
        unchecked(_(BEYOND_A_SEGMENT))
    if m.M_uy and m.V_uy is None:
        unchecked(_("Shear along the flanges"))
