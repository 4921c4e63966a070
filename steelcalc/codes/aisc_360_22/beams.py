"""Chapters F and G put together for a section: which clause its shape takes, and which way it is bent."""

from collections.abc import Callable, Sequence
from typing import Any

from steelcalc.calc import calculation, formula, heading, in_scope, quiet, suffix
from steelcalc.codes.aisc_360_22 import AISC_360, flexure, flexure_angles, flexure_girders, flexure_tees, flexure_tubes
from steelcalc.codes.aisc_360_22 import shear as webs
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common.members import holes
from steelcalc.codes.common.members.edition import BARS
from steelcalc.codes.common.members.given import Compressed, WebPanel, compressed_sides, tension_flange
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress

I_SHAPES = ("I", "welded-I")
CHANNELS = ("channel", "double-channel")
TEES = ("tee", "double-angle")

_flange_area = holes.flange_area.citing(AISC_360, "F13.1")
_rupture_moment = holes.rupture_moment.citing(AISC_360, "F13.1")


@formula(AISC_360, "F1")
def _either_way(M_n_1: Moment, M_n_2: Moment) -> Moment:
    """Nominal moment, whichever side is compressed."""
    M_n = min(M_n_1, M_n_2)
    return M_n


@calculation
def _least(moment: Callable[..., Moment], ways: Sequence[tuple[Any, ...]]) -> Moment:
    """``ways`` has the arguments for the one side that is compressed, or for each of two."""
    if not ways[1:]:
        M_n = moment(*ways[0])
        return M_n
    _moments = []
    for _place, _way in enumerate(ways, 1):
        with suffix(_place):
            M_ns = moment(*_way)
        _moments.append(M_ns)
    M_n = _either_way(*_moments)
    return M_n


def _is_girder(s: Section, F_y: Stress) -> bool:
    with quiet():
        return s.b_f2 is not None or s.h / s.t_w > flexure.plastic_web_limit(F_y)


@calculation
def _tee_moment(s: Section, side: Compressed, F_y: Stress, L_b: Length) -> Moment:
    M_n = flexure_tees.MOMENTS[side](s, F_y, L_b)
    return M_n


@calculation
def major(
    method: Method, s: Section, F_y: Stress, L_b: Length | None, C_b: float, P_u: Force | None = None,
    compressed: Compressed | None = None, a_stiff: Length | None = None,
) -> Moment:  # fmt: skip
    """``L_b`` is None for a round section, which cannot buckle sideways."""
    _sides = compressed_sides(s, compressed)
    if L_b is None or s.shape in ("box", "pipe", *BARS):
        heading(_("Bending about x"))
        M_n = flexure_tubes.moment(s, "x", F_y, L_b, C_b)
    elif s.shape in I_SHAPES and _is_girder(s, F_y):
        M_n = _least(flexure_girders.moment, [(s, side, F_y, L_b, C_b, a_stiff) for side in _sides])
    elif s.shape in I_SHAPES:
        M_n = flexure.i_moment(s, F_y, L_b, C_b)
    elif s.shape in CHANNELS:
        M_n = flexure.channel_moment(s, F_y, L_b, C_b)
    elif s.shape in TEES:
        M_n = _least(_tee_moment, [(s, side, F_y, L_b) for side in _sides])
    else:
        M_n = _least(flexure_angles.moment, [(s, "long", side == "stem", F_y, L_b, C_b, bool(P_u)) for side in _sides])
    M_cx = method.bending(M_n)
    return M_cx


@formula(AISC_360, "F10")
def _needs(L_b: Length | None) -> None:
    """An angle can buckle sideways about either of its legs."""
    in_scope(L_b is not None, _("this way of bending needs L_b, which is blank."))


@calculation
def minor(method: Method, s: Section, F_y: Stress, L_b: Length | None = None, P_u: Force | None = None) -> Moment:
    """C_b describes the moment about x, so here it is 1. An angle takes the worse of the two senses."""
    if s.shape in (*I_SHAPES, "channel"):
        heading(_("Bending about y"))
        M_ny = flexure.weak_moment(s, F_y)
        M_cy = method.bending(M_ny)
        return M_cy
    with suffix("y"):
        if s.shape in ("angle",):
            _needs(L_b)
            M_n = _least(flexure_angles.moment, [(s, "short", tip, F_y, L_b, 1.0, bool(P_u)) for tip in (True, False)])
        else:
            heading(_("Bending about y"))
            M_n = flexure_tubes.moment(s, "y", F_y, L_b, 1.0)
    M_cy = method.bending(M_n)
    return M_cy


@calculation
def holed_flange(
    method: Method, s: Section, F_y: Stress, F_u: Stress, A_fn: Area, compressed: Compressed | None = None
) -> Moment:
    """Where either of two unequal flanges may be in tension, the smaller one loses as much area as the bottom one."""
    if s.b_f2 is None:
        A_fg = _flange_area(s.b_f, s.t_f)
        M_nf = _rupture_moment(A_fn, A_fg, F_y, F_u, s.S_x, s.Z_x)
    else:
        A_h = tension_flange(s, compressed) - A_fn  # Area of the holes
        A_fg = _smaller_flange(s, compressed)  # Gross area of the flange
        in_scope(A_h < A_fg, _("such holes would cut the smaller flange through."))
        A_net = A_fg - A_h  # Net area of the flange
        M_nf = _rupture_moment(A_net, A_fg, F_y, F_u, s.S_x, s.Z_x)
    M_cf = method.bending(M_nf)  # Strength at the holes
    return M_cf


def _smaller_flange(s: Section, compressed: Compressed | None) -> Area:
    return min(tension_flange(s, side) for side in compressed_sides(s, compressed))


@calculation
def shear(
    method: Method, s: Section, F_y: Stress, a_stiff: Length | None = None, web_panel: WebPanel | None = None,
    L_v: Length | None = None,
) -> Force:  # fmt: skip
    heading(_("Shear"))
    if s.shape not in (*I_SHAPES, *CHANNELS):
        V_n = webs.other_shear(s, F_y, L_v)
        V_c = method.shear(V_n)
        return V_c
    lambda_w = webs.web_slenderness(s.h, s.t_w)
    V_n = webs.web_shear(s, F_y, lambda_w, a_stiff, web_panel in ("interior",))
    if s.shape in ("I",):
        _stocky = webs.is_stocky(lambda_w, F_y)
        V_c = method.rolled_web(V_n, _stocky)
    else:
        V_c = method.shear(V_n)
    return V_c


@calculation
def minor_shear(method: Method, s: Section, F_y: Stress, L_v: Length | None = None) -> Force:
    heading(_("Shear along the flanges"))
    with suffix("y"):
        V_n = webs.cross_shear(s, F_y, L_v)
    V_cy = method.shear(V_n)
    return V_cy
