"""Examples 10 to 13, 16 and 18."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from steelcalc.calc import calculation, note, quiet
from steelcalc.codes.cirsoc_301_2018 import (
    built_up,
    columns,
    compression,
    flexure,
    loads,
    member,
    stability,
    tubes_and_bars,
)
from steelcalc.examples.under_2018.comparing import compare, comparing
from steelcalc.i18n import N_, _
from steelcalc.sections import made
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Quantity, Stress, Warping

_HIGHER_STRESS = N_("It finds the effective widths at F_cr with Q = 1, a higher stress than the draft's.")
_MORE_WIND = N_("Its factor on wind is 1.5, where the draft has 1.3.")


def _quietly(work: Callable[..., Quantity], *values: object) -> Quantity:
    """Its value alone: the member check has the steps."""
    with quiet():
        return work(*values)


def _angle(b: Length, t: Length, A: Area, I: Inertia, e: Length, r_z: Length) -> Section:
    """An equal angle with a table's own values."""
    centres = {"x_bar": e, "y_bar": e, "x_0": e - t / 2, "y_0": e - t / 2, "w_0": 2**0.5 * (e - t / 2)}
    return made.metric_angle(b, b, t).overriding(A=A, I_x=I, I_y=I, r_z=r_z, **centres)


def _column_strength(walls: columns.Walls, lambda_c: float, F_y: Stress, A_g: Area) -> Force:
    with quiet():
        Q = columns.reduction(walls, False, lambda_c, F_y, A_g)
        return compression.compression_strength(compression.slender_critical_stress(lambda_c, F_y, Q), A_g)


@comparing
@calculation
def three_sections_under_2018(
    N_u: Force, b_box: Length, t_box: Length, lambda_c_box: float, F_y: Stress, A_g_box: Area
) -> None:
    note(_("The square tube would belong to CIRSOC 302."))
    R_d = _column_strength([(4, b_box, t_box)], lambda_c_box, F_y, A_g_box)  # Design strength in compression
    compare(_("Welded box"), N_u, R_d, "E.7.2", _(_HIGHER_STRESS))


@comparing
@calculation
def laced_under_2018(M_u_b: Moment, P_u1_b: Force, P_d1: Force, R_d_x: Force) -> None:
    _strength = P_d1
    if M_u_b:
        P_d = built_up.chord_strength(P_d1, R_d_x, 2)
        _strength = P_d
    why = _("In a bent column, it checks the more loaded channel for buckling about x too, over the whole length.")
    compare(_("Chord, case (b)"), P_u1_b, _strength, "H.5(b)", why)


@comparing
@calculation
def battened_under_2018(
    P_u1: Force, M_u1: Moment, a: Length, C_b: float, F_y: Stress, b: Length, t: Length, A_g1: Area, I_x1: Inertia,
    e_x: Length, r_z: Length,
) -> None:  # fmt: skip
    _s = _angle(b, t, A_g1, I_x1, e_x, r_z)
    P_d1 = _quietly(member.compression, _s, F_y, a, a)  # Design strength of one angle, with twist
    _bend = partial(member.major, compressed="both")
    M_d1 = _quietly(_bend, _s, F_y, a, C_b, P_u1)  # Its design strength in bending, from those about its principal axes
    ratio = member.stress_sum(P_u1 / P_d1, M_u1 / M_d1)
    why = _("A compressed angle may twist, bends about its principal axes, and its stresses add in full.")
    compare(_("Angle in compression and bending"), ratio, 1, "H.2.1", why)


@comparing
@calculation
def stitched_under_2018(
    w_D: Stress, w_W: Stress, s: Length, L: Length, p: Length, h_truss: Length, k_y_bot: float, a: Length,
    t_filler: Length, F_y: Stress, b_bot: Length, t_bot: Length, A_g1_bot: Area, I_1_bot: Inertia, e_bot: Length,
    r_z_bot: Length,
) -> None:  # fmt: skip
    w_u = _quietly(loads.against_weight, -w_D, w_W, 0 * w_W, 0 * w_W)  # Net uplift, 1.5 W − 0.9 D
    if not _lifts(w_u):
        note(_("The wind does not lift the roof, so the bottom chord is never in compression."))
        return
    C_u = w_u * s * 3 * p * (L - 3 * p) / (2 * h_truss)  # Greatest compression in the bottom chord
    _pair = made.pair(_angle(b_bot, t_bot, A_g1_bot, I_1_bot, e_bot, r_z_bot), t_filler)
    _strut = partial(member.compression, a_conn=a)
    R_d = _quietly(_strut, _pair, F_y, p, 2 * k_y_bot * p)  # Design strength of the bottom chord, with twist
    why = _(_MORE_WIND) + " " + _("It also checks a double angle for flexural-torsional buckling.")
    compare(_("Bottom chord in compression"), C_u, R_d, "E.4", why)


def _lifts(w_u: Stress) -> bool:
    return w_u > 0


def _bending_strength(lambda_w: float, F_y: Stress, M_p: Moment, M_r: Moment, *others: Moment) -> Moment:
    """Of a welded box, whose web limits do not depend on the axial force. ``others`` are as in the draft."""
    with quiet():
        limits = flexure.compact_web_limit(F_y), flexure.noncompact_web_limit(F_y)
        return flexure.bending_strength(min(tubes_and_bars.side_buckling(lambda_w, *limits, M_p, M_r), *others))


@comparing
@calculation
def welded_box_under_2018(
    P_u: Force, M_ux: Moment, M_uy: Moment, F_y: Stress, A_g: Area, lambda_c: float, b: Length, t_f: Length,
    h_w: Length, t_w: Length, lambda_f: float, lambda_w: float, M_px: Moment, M_rx: Moment, M_nx_flb: Moment,
    M_ltb: Moment, M_py: Moment, M_ry: Moment, M_ny_flb: Moment,
) -> None:  # fmt: skip
    P_d = _column_strength([(2, b, t_f), (2, h_w, t_w)], lambda_c, F_y, A_g)  # Design strength in compression
    M_dx = _bending_strength(lambda_w, F_y, M_px, M_rx, M_nx_flb, M_ltb)  # Design strength in bending
    M_dy = _bending_strength(lambda_f, F_y, M_py, M_ry, M_ny_flb)  # Design strength in bending
    ratio = member.interaction_ratio(P_u / P_d, M_ux / M_dx + M_uy / M_dy)
    compare(_("Axial force with bending"), ratio, 1, "H.1.1", _(_HIGHER_STRESS))


def _with_wind(D: Moment, L_r: Moment, W: Moment) -> Moment:
    """B.2.4, with f_1 = 0.5 as in the book. The moments keep their signs, since the parts of one load act together."""
    return _quietly(loads.full_wind, D, W, 0 * D, 0.5 * L_r, 0.5)


@comparing
@calculation
def sway_column_under_2018(
    M_nt_D_base: Moment, M_nt_Lr_base: Moment, M_nt_W_base: Moment, M_lt_D_base: Moment, M_lt_Lr_base: Moment,
    M_lt_W_base: Moment, M_nt_D_top: Moment, M_nt_Lr_top: Moment, M_nt_W_top: Moment, M_lt_D_top: Moment,
    M_lt_Lr_top: Moment, M_lt_W_top: Moment, B_1: float, B_2: float, P_u1: Force, F_y: Stress, L_1: Length,
    L_b: Length, C_b: float, k_x: float, k_y: float, A_g: Area, b_f: Length, t_f: Length, h_w: Length, t_w: Length,
    S_x: Modulus, Z_x: Modulus, r_x: Length, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
) -> None:  # fmt: skip
    note(_("The moments take 1.5 W. The axial forces, and so B_1 and B_2, are kept."))
    M_nt_base = _with_wind(M_nt_D_base, M_nt_Lr_base, M_nt_W_base)  # Moment with no sway, at the base
    M_lt_base = _with_wind(M_lt_D_base, M_lt_Lr_base, M_lt_W_base)  # Moment from sway, at the base
    M_nt_top = _with_wind(M_nt_D_top, M_nt_Lr_top, M_nt_W_top)  # Moment with no sway, at the top
    M_lt_top = _with_wind(M_lt_D_top, M_lt_Lr_top, M_lt_W_top)  # Moment from sway, at the top
    M_base = stability.required_moment(B_1, M_nt_base, B_2, M_lt_base)
    M_top = stability.required_moment(B_1, M_nt_top, B_2, M_lt_top)
    M_u = max(abs(M_base), abs(M_top))  # Second-order moment at the worse end
    _plates = made.welded_section(h_w + 2 * t_f, b_f, t_f, t_w)
    _s = replace(_plates, shape="I", A=A_g, S_x=S_x, Z_x=Z_x, r_x=r_x, I_y=I_y, r_y=r_y, J=J, C_w=C_w)
    P_d = _quietly(member.compression, _s, F_y, k_x * L_1, k_y * L_b)  # Design strength in compression
    M_d = _quietly(member.major, _s, F_y, L_b, C_b)  # Design strength in bending
    ratio = member.interaction_ratio(P_u1 / P_d, M_u / M_d)
    compare(_("Axial force with bending"), ratio, 1, "H.1.1", _(_MORE_WIND))
