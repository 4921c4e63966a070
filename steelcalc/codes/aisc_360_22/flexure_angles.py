"""F10: single angles. The long leg lies along y; ``stem`` is its tip, and ``flange`` the short leg."""

from typing import Literal

from steelcalc.calc import calculation, formula, heading, note, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import flexure_local, flexure_shapes
from steelcalc.codes.common.members.geometry import AngleAxes, angle_axes, principal_angle
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Length, Modulus, Moment, Stress, deg

Leg = Literal["long", "short"]

lateral_moment = flexure_shapes.angle_lateral_moment.citing(AISC_360, "F10-2, F10-3")
resolved_moment = flexure_shapes.resolved_moment.citing(AISC_360, "H2-1")
_yield_moment = flexure_local.yield_moment.citing(AISC_360, "F10")


@formula(AISC_360, "F10-1")
def yielding_moment(F_y: Stress, S: Modulus) -> Moment:
    """Moment that yielding allows."""
    M_p = 1.5 * F_y * S
    return M_p


@formula(AISC_360, "F10.3")
def leg_moment(b: Length, t: Length, F_y: Stress, S_c: Modulus) -> Moment:
    """Moment that a leg allows when its tip is compressed."""
    if b / t <= 0.54 * sqrt(E / F_y):
        M_lb = 1.5 * F_y * S_c
    elif b / t <= 0.91 * sqrt(E / F_y):
        M_lb = F_y * S_c * min(2.43 - 1.72 * (b / t) * sqrt(F_y / E), 1.5)
    else:
        M_lb = 0.71 * E / (b / t) ** 2 * S_c
    return M_lb


@formula(AISC_360, "F10-4")
def principal_elastic_moment(L_b: Length, A_g: Area, r_z: Length, t: Length, beta_w: Length, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment about the major principal axis.

    ``beta_w`` is negative where the long leg is compressed.
    """
    B = 4.4 * beta_w * r_z / (L_b * t)
    M_cr = 9 * E * A_g * r_z * t * min(C_b, 1.5) / (8 * L_b) * (sqrt(1 + B**2) + B)
    return M_cr


@formula(AISC_360, "F10-5")
def leg_axis_elastic_moment(L_b: Length, b: Length, t: Length, C_b: float, tip_compressed: bool) -> Moment:
    """Elastic lateral-torsional buckling moment of an equal angle, about the axis of a leg."""
    M_0 = 0.58 * E * b**4 * t * min(C_b, 1.5) / L_b**2
    B = sqrt(1 + 0.88 * (L_b * t / b**2) ** 2)
    if tip_compressed:
        M_cr = M_0 * (B - 1)
    else:
        M_cr = M_0 * (B + 1)
    return M_cr


@calculation
def _about_w(s: Section, axes: AngleAxes, leg: Leg, F_y: Stress, L_b: Length, C_b: float) -> Moment:
    """With that ``leg`` compressed."""
    heading(_("An angle about its major principal axis"))
    _long = leg in ("long",)
    S_w = min(axes.S_w_long, axes.S_w_short)  # Least elastic modulus
    M_yw = _yield_moment(F_y, S_w)
    beta_w = -axes.beta_w if _long else axes.beta_w  # Want of symmetry, negative with the long leg compressed
    M_cr = principal_elastic_moment(L_b, s.A, s.r_z, s.t_w, beta_w, C_b)
    M_ltb = lateral_moment(M_yw, M_cr)
    M_lb_w = leg_moment(s.d if _long else s.b_f, s.t_w, F_y, axes.S_w_long if _long else axes.S_w_short)
    M_nw = min(M_ltb, M_lb_w)  # Nominal moment about w
    return M_nw


@calculation
def _about_z(s: Section, axes: AngleAxes, tips_compressed: bool, F_y: Stress) -> Moment:
    heading(_("An angle about its minor principal axis"))
    S_z = min(axes.S_z_long, axes.S_z_short, axes.S_z_heel)  # Least elastic modulus
    if not tips_compressed:
        M_nz = yielding_moment(F_y, S_z)
        return M_nz
    M_pz = yielding_moment(F_y, S_z)
    M_lb_long = leg_moment(s.d, s.t_w, F_y, axes.S_z_long)
    M_lb_short = leg_moment(s.b_f, s.t_w, F_y, axes.S_z_short)
    M_nz = min(M_pz, M_lb_long, M_lb_short)  # Nominal moment about z
    return M_nz


about_w, about_z = _about_w.citing(AISC_360, "F10"), _about_z.citing(AISC_360, "F10")


@calculation
def _about_a_leg(s: Section, upright: Leg, tip_compressed: bool, F_y: Stress, L_b: Length, C_b: float) -> Moment:
    """Of an angle that is braced all along, or that has equal legs. The ``upright`` leg is across the axis."""
    _long = upright in ("long",)
    _S, _I, _back = (s.S_x, s.I_x, s.y_bar) if _long else (s.S_y, s.I_y, s.x_bar)
    _b = s.d if _leg_compressed(_long, tip_compressed) in ("long",) else s.b_f
    k_S = 0.8 if L_b else 1.0  # Share of the modulus that counts: an angle that is not braced also bends sideways
    S_g = k_S * _S  # Elastic modulus that counts
    S_c = S_g if tip_compressed else k_S * _I / _back  # Elastic modulus to the compressed tip
    M_lb = leg_moment(_b, s.t_w, F_y, S_c)
    if L_b:
        M_y = _yield_moment(F_y, S_g)
        M_cr = leg_axis_elastic_moment(L_b, s.d, s.t_w, C_b, tip_compressed)
        M_ltb = lateral_moment(M_y, M_cr)
        M_n = min(M_ltb, M_lb)  # Nominal moment: the least of the limit states
    else:
        M_p = yielding_moment(F_y, S_g)
        M_n = min(M_p, M_lb)  # Nominal moment: the least of the limit states
    return M_n


_about_leg = _about_a_leg.citing(AISC_360, "F10")


@calculation
def moment(
    s: Section, upright: Leg, tip_compressed: bool, F_y: Stress, L_b: Length, C_b: float, pushed: bool
) -> Moment:
    """The nominal moment about x, with the long leg ``upright``, or about y."""
    _long = upright in ("long",)
    _title = _("Bending about {axis}, tip compressed") if tip_compressed else _("Bending about {axis}, heel compressed")
    heading(_title.format(axis="x" if _long else "y"))
    if _bends_about_a_leg(s, L_b, pushed):
        M_n = _about_leg(s, upright, tip_compressed, F_y, L_b, C_b)
        return M_n
    note(_("This angle must be checked about its principal axes, w and z. The moment has a part about each."))
    axes = angle_axes(s)
    alpha = principal_angle(s.I_x, s.I_y, s.I_z)
    theta = alpha if _long else 90 * deg - alpha  # Angle from the axis of the moment to w
    M_nw = about_w(s, axes, _leg_compressed(_long, tip_compressed), F_y, L_b, C_b)
    M_nz = about_z(s, axes, tip_compressed, F_y)
    M_n = resolved_moment(M_nw, M_nz, theta)
    return M_n


def _bends_about_a_leg(s: Section, L_b: Length, pushed: bool) -> bool:
    return not L_b or (s.d == s.b_f and not pushed)


def _leg_compressed(long_upright: bool, tip_compressed: bool) -> Leg:
    return "long" if long_upright == tip_compressed else "short"
