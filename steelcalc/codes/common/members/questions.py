"""What a blank input may hide, under more than one code. Each of these is a ``Question``."""

from steelcalc.calc import Citation, Code, quiet
from steelcalc.codes.common.members.edition import PAIRS, Case, Doubt, Edition, Question, Strengths
from steelcalc.codes.common.members.given import Member, sides
from steelcalc.i18n import _
from steelcalc.units import Area

BOLTED_SHARE = 0.75
"""Of the gross area, at an ordinary bolted end. AISC's Manual tabulates ties at the same share."""
LEAST_B_1, LEAST_B_1_INSIDE = 0.2, 0.85
"""Under equal end moments in double curvature; and with loads in the span, between restrained ends."""


def _bolted_area(m: Member) -> Area:
    """Holes that are known in one flange are taken to be in the other too."""
    s = m.section
    holes = 0 * s.A if m.A_fn is None else 2 * (m.A_fg - m.A_fn)
    return min(BOLTED_SHARE * s.A, s.A - holes)


def net_area(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.P_u >= 0 or m.A_e is not None:
        return None
    sliver = 0.05 * m.A_g  # so small that fracture governs, and the strength is in proportion to it
    with quiet():
        needed = sliver * (-m.P_u / edition.tension(m.A_g, sliver, m.F_y, m.F_u))
    areas = {"needed": 1.0005 * needed, "A": m.A_g, "A_e": _bolted_area(m)}  # so that it is never rounded down
    text = _("No A_e is given, so nothing is lost to shear lag or unstated holes. The tension needs {needed} of {A}.")
    words = _("With A_e = {A_e}, as at a bolted end, against the {needed} that the tension needs")
    case = Case(m.says(words, **areas), {"A_e": areas["A_e"]})
    return Doubt("A_e", m.says(text, **areas), [case], edition.tension.cite)


def flange_holes(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    """Asked only of a member that has lost area, or may have: holes at the peak moment of a plain beam are rare."""
    s = m.section
    if m.A_fn is not None or not m.M_ux or s.shape not in edition.holed_flange.shapes:
        return None
    A_e = m.A_e or (_bolted_area(m) if m.P_u < 0 else s.A)
    if A_e >= s.A:
        return None
    A_fg = m.A_fg
    A_fn = A_fg - min(s.A - A_e, A_fg) / 2
    text = m.says(_("The tension flange has no holes where the moment is greatest: A_fn = {A_fg}."), A_fg=A_fg)
    words = m.says(_("With holes that leave A_fn = {A_fn} of each flange"), A_fn=A_fn)
    return Doubt("A_fn", text, [Case(words, {"A_fn": A_fn})], edition.holed_flange.cite)


def twist(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.P_u <= 0 or m.L_z is not None or m.section.shape not in ("I", "welded-I", "channel", "tee", "double-channel"):
        return None
    assert m.L_x is not None and m.L_y is not None  # or the compression was refused
    whole, braced = min(m.K_x or 1, 1) * m.L_x, max((m.K_y or 1) * m.L_y, m.L_b or 0 * m.L_y)
    if whole <= braced:
        return None
    case = Case(m.says(_("Free to twist over L_z = {L_z}"), L_z=whole), {"L_z": whole})
    return Doubt("L_z", _("The braces about y stop twist too."), [case], edition.compression.cite)


def one_leg(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    s = m.section
    if m.P_u <= 0 or m.connected or s.shape != "angle":
        return None
    if s.d == s.b_f:
        cases = [Case(_("Connected by one leg"), {"connected": "long-leg"})]
    else:
        legs = {"long-leg": _("Connected by its long leg"), "short-leg": _("Connected by its short leg")}
        cases = [Case(words, {"connected": leg}) for leg, words in legs.items()]
    return Doubt("connected", _("The angle is loaded at its centroid."), cases, edition.compression.cite, may_help=True)


USUAL: tuple[Question, ...] = (net_area, flange_holes, twist, one_leg)


def sense(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    """For a code that bends sections with no symmetry about x."""
    if m.compressed or not m.M_ux or not (either := sides(m.section)):
        return None
    if either[0] == "top":
        text, words = _("M_ux compresses the top flange alone."), _("With the bottom flange compressed too")
    else:
        text = _("M_ux compresses the flange, and the tip of the stem or upright leg is in tension all along.")
        words = _("With the tip of the stem or upright leg compressed")
    return Doubt("compressed", text, [Case(words, {"compressed": "both"})], edition.major.cite)


def connectors(code: Code, clause: str, panels: int = 1) -> Question:
    """For a code that lets one part of a pair be three quarters as slender, between connectors, as the whole.

    Parts that stand apart have at least that many ``panels`` between the braces about y.
    """

    def question(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
        s = m.section
        if m.P_u <= 0 or s.shape not in PAIRS or (m.a_conn is not None and m.connectors):
            return None
        assert s.part and m.L_x is not None and m.L_y is not None  # or the compression was refused
        widest = 0.75 * s.part.r_min * max((m.K_x or 1) * m.L_x / s.r_x, (m.K_y or 1) * m.L_y / s.r_y)
        widest = min(widest, m.L_y / panels) if s.gap and panels > 1 else widest
        a = widest if m.a_conn is None else m.a_conn
        case = {"a_conn": a, "connectors": m.connectors or "snug"}
        snug = case["connectors"] == "snug"
        words = _("With snug-tight bolts every {a}") if snug else _("With connectors every {a}")
        if m.a_conn is None:
            text = _("The connectors are so close that the pair buckles as one piece.")
        else:
            text = _("The connectors are welded or pretensioned.")
        blank = ", ".join(name for name in case if getattr(m, name) is None)
        return Doubt(blank, text, [Case(m.says(words, a=a), case)], Citation(code, clause))

    return question


def inner_peak(m: Member, code: Code, clause: str) -> Doubt | None:
    """For a code that counts no C_b where the moment inside a segment exceeds those at its ends."""
    if m.peak or m.C_b <= 1 or not (m.M_ux and m.L_b) or m.section.shape == "pipe":
        return None
    text = _("The greatest moment is at an end of the unbraced segment, so C_b counts.")
    case = Case(_("With the peak inside the segment, as in a simple span"), {"peak": "inside"})
    return Doubt("peak", text, [case], Citation(code, clause))


def greater_end_moments(m: Member, code: Code, clause: str) -> Doubt | None:
    """For a code whose amplification may be a reduction, and which then checks the end sections apart."""
    factors = {"M_ox": (m.M_ux, LEAST_B_1_INSIDE if m.peak == "inside" else LEAST_B_1), "M_oy": (m.M_uy, LEAST_B_1)}
    ends = {name: abs(M) / least for name, (M, least) in factors.items() if M and getattr(m, name) is None}
    if m.P_u <= 0 or not ends:
        return None
    text = _("No end moment exceeds the amplified one, though this code's factor on the moments can be less than 1.")
    values = ", ".join(m.says(name + " = {M}", M=M) for name, M in ends.items())
    words = _("With {values} at the end, the most that a factor below 1 can hide").format(values=values)
    return Doubt(", ".join(ends), text, [Case(words, ends)], Citation(code, clause))
