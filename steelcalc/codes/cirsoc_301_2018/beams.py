"""Chapter F put together for a section: which clause its shape takes, and which way it is bent."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from steelcalc.calc import calculation, heading, in_scope, note, quiet, suffix
from steelcalc.codes.cirsoc_301_2018 import angles, flexure, girders, tees, tubes_and_bars
from steelcalc.codes.common.members import holes
from steelcalc.codes.common.members.given import Compressed, LoadHeight, compressed_sides, tension_flange
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress

FLANGED = ("I", "welded-I", "channel", "double-channel")
TEES = ("tee", "double-angle")


def side_by_side(s: Section) -> Section:
    """Two channels as one of twice the strength: each buckles on its own, with no help from the connectors."""
    if not (part := s.part):
        return s
    return replace(s, shape="channel", part=None, b_f=part.b_f, I_y=2 * part.I_y, r_y=part.r_y, C_w=2 * part.C_w)


def has_compact_web(s: Section, F_y: Stress) -> bool:
    """Whether F.2 and F.3 apply: an I or a channel with equal flanges and a compact web."""
    with quiet():
        return s.shape in FLANGED and s.b_f2 is None and s.h / s.t_w <= flexure.compact_web_limit(F_y)


@calculation
def _either_way(moment: Callable[..., Moment], ways: Sequence[tuple[Any, ...]]) -> Moment:
    """``ways`` has the arguments for the one side that is compressed, or for each of two."""
    if not ways[1:]:
        return moment(*ways[0])
    with suffix(1):
        _first = moment(*ways[0])
    with suffix(2):
        _second = moment(*ways[1])
    M_n = flexure.least_moment(_first, _second)
    return M_n


@calculation
def major(
    s: Section, F_y: Stress, L_b: Length | None, C_b: float, P_u: Force | None = None,
    load_height: LoadHeight | None = None, compressed: Compressed | None = None, a_stiff: Length | None = None,
) -> Moment:  # fmt: skip
    """Only a round shape may have no ``L_b``."""
    _L_b = 0 * s.d if L_b is None else L_b
    _sides, _top = compressed_sides(s, compressed), load_height in ("top",)
    if has_compact_web(s, F_y):
        heading(_("Plastic moment and local buckling"))
        if s.part:
            note(_("The code has no rule for two channels in bending, so each is taken to buckle on its own."))
        lambda_w = flexure.web_slenderness(s.h, s.t_w)
        lambda_pw = flexure.compact_web_limit(F_y)
        flexure.exceeds(lambda_w, lambda_pw)
        _M_n = flexure.compact_web_moment(side_by_side(s), lambda_w, F_y, _L_b, C_b, _top)
    elif s.shape in FLANGED:
        _M_n = _either_way(girders.moment, [(side_by_side(s), side, F_y, L_b, C_b, a_stiff) for side in _sides])
    elif s.shape in TEES:
        _M_n = _either_way(tees.moment, [(s, side, F_y, L_b) for side in _sides])
    elif s.shape in ("angle",):
        _M_n = _either_way(angles.moment, [(s, True, side == "stem", F_y, L_b, C_b, bool(P_u)) for side in _sides])
    else:
        heading(_("Bending about x"))
        _M_n = tubes_and_bars.moment(s, "x", F_y, L_b, C_b, _top)
    M_cx = flexure.bending_strength(_M_n)
    return M_cx


@calculation
def minor(
    s: Section, F_y: Stress, L_b: Length | None = None, P_u: Force | None = None, load_height: LoadHeight | None = None
) -> Moment:
    """C_b describes the moment about x, so here it is 1. An angle takes the worse of the two senses."""
    if s.shape in ("angle",):
        in_scope(L_b is not None, _("this way of bending needs L_b, which is blank."))
        with suffix("y"):
            _M_n = _either_way(angles.moment, [(s, False, tip, F_y, L_b, 1.0, bool(P_u)) for tip in (True, False)])
    else:
        heading(_("Bending about y"))
        if s.shape in FLANGED:
            _M_n = flexure.weak_axis_moment(s, F_y)
        elif s.shape in TEES:
            _M_n = tees.moment_about_y(s, F_y, L_b)
        else:
            _M_n = tubes_and_bars.moment(s, "y", F_y, L_b, 1.0, load_height in ("top",))
    M_cy = flexure.bending_strength(_M_n)
    return M_cy


@calculation
def holed_flange(s: Section, F_y: Stress, F_u: Stress, A_fn: Area, compressed: Compressed | None = None) -> Moment:
    in_scope(s.b_f2 is None or compressed != "both", _("with unequal flanges, say which one is compressed."))
    A_fg = tension_flange(s, compressed)  # Gross area of the flange
    M_nf = holes.rupture_moment(A_fn, A_fg, F_y, F_u, s.S_x, s.Z_x)
    M_cf = flexure.bending_strength(M_nf)  # Design strength at the holes
    return M_cf
