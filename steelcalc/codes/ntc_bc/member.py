"""A member under the NTC of Baja California."""

from dataclasses import replace
from typing import Any

from steelcalc.calc import Citation, assume, calculation, check, formula, heading, note, quiet, suffix, unchecked
from steelcalc.codes.common.members import angles, holes, questions, shared
from steelcalc.codes.common.members.edition import (
    ROLLED,
    STRAIGHT_LINE,
    Case,
    Doubt,
    Edition,
    Limit,
    Strengths,
    admit,
    covers,
)  # fmt: skip
from steelcalc.codes.common.members.given import Connected, Member, Peak
from steelcalc.codes.ntc_bc import NTC_BC, beam_columns, beams, columns, flexure, tee_chords
from steelcalc.codes.ntc_bc import interaction as combined
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.codes.ntc_bc import tension as ties
from steelcalc.codes.ntc_bc.compression import MAX_SLENDERNESS
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.codes.ntc_bc.shear import unstiffened_interaction
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress

CODE = NTC_BC
SLENDERNESS_CLAUSE = "2.2.3"
_DOUBLY_SYMMETRIC = ("I", "box", "pipe")

bending_and_shear = unstiffened_interaction
_combine = shared.combine.citing(CODE, "3.4.3.2")
_combine_tension = shared.combine.citing(CODE, "3.5.2 (3.63)")


@formula(NTC_BC, "3.3.2.2")
def moment_factor(C_b: float) -> float:
    """The code's factor C, which stands for the inverse of C_b."""
    C = max(1 / C_b, 0.4)
    return C


@formula
def straight_line(ratio_P: float, ratio_M: float) -> float:
    """Interaction of axial force and bending."""
    eta = ratio_P + ratio_M
    return eta


@covers(CODE, "3.1", *ROLLED)
@calculation
def tension(A_g: Area, A_e: Area, F_y: Stress, F_u: Stress) -> Force:
    T_c = ties.tension_strength(A_g, A_e, F_y, F_u)
    return T_c


@covers(CODE, "3.2", *ROLLED)
@calculation
def compression(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None
) -> Force:
    _L_x, _L_y, _L_z = angles.borrowed_lengths(s, L_x, L_y, L_z, connected)
    heading(_("Compression"))
    _ratios = columns.slenderness(s, _L_x, _L_y)
    _twist = columns.twisting_length(s, _L_x, _L_y, _L_z) if shared.twists(s, L_y, L_z) else None
    P_c = columns.buckling_strength(s, F_y, _ratios, _twist)
    return P_c


@calculation
def _tee_chord(s: Section, F_y: Stress, L_b: Length, P_u: Force) -> Moment:
    if not P_u:
        refuse("3.3", _("the code covers a tee in bending only as a compressed chord of a truss."))
    note(_("The stem is taken as compressed, which is the worse direction, and C as 1."))
    M_R, M_R_0 = tee_chords.bending_strengths(s, F_y, L_b, True)
    return M_R


@covers(CODE, "3.3", *_DOUBLY_SYMMETRIC, "channel", "tee")
@calculation
def major(s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force, peak: Peak | None = None) -> Moment:
    heading(_("Bending about x"))
    if s.shape == "tee":
        M_cx = _tee_chord(s, F_y, L_b, P_u)
        return M_cx
    if s.shape == "channel":
        assume(_("The load passes through the shear centre, or twist is held where it acts."), cite=(CODE, "3.3"))
    if P_u:
        P_y = combined.squash_load(s.A, F_y)
        p = local.axial_share(P_u, P_y)
        note(_("In a beam-column this code takes C = 1: a C_b above 1 does not count."))
    elif peak in ("inside",):
        note(_("The peak moment is inside the segment, so this code takes C = 1: a C_b above 1 does not count."))
    C = moment_factor(min(C_b, 1.0) if P_u or peak in ("inside",) else C_b)
    with suffix("x"):
        _M_R = beams.major_strengths(s, F_y, L_b, C, p if P_u else 0.0)[0]
    M_cx = _M_R  # Design strength in bending
    return M_cx


@calculation
def _holed_flange(s: Section, F_y: Stress, A_fn: Area) -> Moment:
    A_fg = holes.flange_area(s.b_f, s.t_f)
    Delta_A_f = max(0.85 * A_fg - A_fn, 0 * A_fg)  # Area of the holes beyond 15 % of the flange
    if Delta_A_f and not _is_compact(s, F_y, 0.0, about_y=False):
        S_net = holes.net_elastic_modulus(s.I_x, Delta_A_f, s.d, s.t_f)
        M_cf = 0.9 * F_y * S_net  # Design strength at the holes
    else:
        Z_net = holes.net_plastic_modulus(s.Z_x, Delta_A_f, s.d, s.t_f)
        M_cf = 0.9 * F_y * Z_net  # Design strength at the holes
    return M_cf


holed_flange = covers(CODE, "4.5.1", "I", "box", "channel")(_holed_flange.citing(CODE, "4.5.1"))


@covers(CODE, "3.3", *_DOUBLY_SYMMETRIC)
@calculation
def minor(s: Section, F_y: Stress, P_u: Force | None = None) -> Moment:
    """A box's flanges are its webs here, and their type depends on the compression."""
    heading(_("Bending about y"))
    with suffix("y"):
        _M_R = beams.minor_strengths(s, F_y, _share(s, F_y, P_u) if P_u and s.shape == "box" else 0.0)[0]
    M_cy = _M_R  # Design strength in bending
    return M_cy


@covers(CODE, "3.3.3", *_DOUBLY_SYMMETRIC, "channel")
@calculation
def shear(s: Section, F_y: Stress) -> Force:
    heading(_("Shear"))
    V_c = beams.shear_strength(s, F_y)
    return V_c


def _share(s: Section, F_y: Stress, P_u: Force) -> float:
    with quiet():
        return local.axial_share(P_u, combined.squash_load(s.A, F_y))


def _is_compact(s: Section, F_y: Stress, p: float, about_y: bool) -> bool:
    """Whether the section is of type 1 or 2, under the share ``p`` of its design squash load."""
    with quiet():
        if s.shape == "tee":
            return False
        if s.shape == "pipe":
            return max(local.bent_tube_type(s.d / s.t_w, F_y), local.compressed_tube_type(s.d / s.t_w, F_y)) <= 2
        sides = [s, beams.turned(s)] if about_y and s.shape == "box" else [s]
        return all(beams.classify(side, F_y, p)[0] <= 2 for side in sides)


def _is_compact_column(m: Member, P_c: Force) -> bool:
    return _is_compact(m.section, m.F_y, _share(m.section, m.F_y, min(m.P_u, P_c)), bool(m.M_uy))


@calculation
def _compact_column(m: Member, P_c: Force, M_cx: Moment) -> float:
    M_py = flexure.plastic_moment(m.section.Z_y, m.F_y)
    eta = combined.compact_member(m.P_u, P_c, m.M_ux, M_cx, m.M_uy, M_py)
    return eta


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    admit(m.section, (*_DOUBLY_SYMMETRIC, "tee") if m.P_u > 0 else _DOUBLY_SYMMETRIC, Citation(CODE, "3.4, 3.5"))
    if m.P_u > 0 and m.M_uy and _is_compact_column(m, axial):
        # Equation 3.56 takes the whole plastic moment about y. With no M_ux, any moment serves to divide that zero.
        return _compact_column(m, axial, M_cx or M_cy)
    combine = _combine_tension if m.P_u < 0 else _combine
    return combine(straight_line, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


def end_section(m: Member, strengths: Strengths) -> None:
    """With the moments of the whole member it never governs."""
    if m.P_u <= 0 or not (m.M_ox or m.M_oy) or (m.M_ux and "M_cx" not in strengths):
        return
    heading(_("End section"))
    s, P_c = m.section, strengths["P_c"]
    compact = _is_compact_column(m, P_c)
    M_RX = strengths["M_cx" if m.M_ux else "M_cy"]  # any strength serves to divide a moment of zero
    if s.shape == "tee":
        M_RX = flexure.elastic_strength(flexure.yield_moment(s.S_x, m.F_y))
    elif m.M_ux and not compact:
        with suffix("end"):
            M_RX = beams.major_strengths(s, m.F_y, 0 * s.d, 1.0, _share(s, m.F_y, min(m.P_u, P_c)))[1]
    if M_cf := strengths.get("M_cf"):
        M_RX, s = min(M_RX, M_cf), replace(s, Z_x=min(s.Z_x, M_cf / (0.9 * m.F_y)))
    bending = beam_columns.Bending(M_RX, M_RX, strengths.get("M_cy", M_RX), compact)
    beam_columns.end_section(s, m.F_y, m.P_u, combined.squash_load(s.A, m.F_y), *m.end_moments, bending)


def shear_with_bending(m: Member, strengths: Strengths) -> None:
    """Equation 3.49, at the section of greatest moment. At the end of a segment the shear is greatest there too."""
    if m.V_u and m.section.shape == "pipe":
        unchecked(_("Shear buckling of a long, thin round tube"))
    if not (m.V_u and m.M_ux and "M_cx" in strengths):
        return
    eta_MV = bending_and_shear(m.M_ux, strengths["M_cx"], m.V_u if m.V_m is None else m.V_m, strengths["V_c"])
    if m.V_m is not None or m.peak == "end":
        check(_("Bending and shear"), eta_MV, 1)
    else:
        check(_("Bending and shear, if at one section"), eta_MV, 1, "comparison")


def shear_at_peak(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.V_m is not None or m.peak == "end" or not (m.V_u and m.M_ux):
        return None
    text = _("There is no shear at the section of greatest moment, as in a simple span under a uniform load.")
    case = Case(_("With all of V_u at the peak moment, as in a cantilever or under a point load"), {"V_m": m.V_u})
    return Doubt("V_m", text, [case], Citation(CODE, "3.3.4 (3.49)"))


def inner_peak(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    return None if m.P_u > 0 else questions.inner_peak(m, CODE, "3.3.2.2")


def greater_end_moments(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    return questions.greater_end_moments(m, CODE, "3.4.3.1")


EDITION = Edition(
    code=CODE,
    symbol="NTC",
    place=10,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    strut_limit=Limit(MAX_SLENDERNESS, SLENDERNESS_CLAUSE, binds=True),
    tie_limit=Limit(240, "2.2.3"),
    interaction=interaction,
    diagram=STRAIGHT_LINE,
    checks_ends=True,
    further=[shear_with_bending, end_section],
    questions=[*questions.USUAL, inner_peak, shear_at_peak, greater_end_moments],
)
