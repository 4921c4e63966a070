"""F.10: single angles in bending. The long leg lies along y."""

from steelcalc.calc import calculation, formula, heading, note, sqrt
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, compression, flexure
from steelcalc.codes.cirsoc_301_el import angle_bending as draft
from steelcalc.codes.common import flexure_local, flexure_shapes
from steelcalc.codes.common.members.geometry import angle_axes
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress, deg, rad

yielding_moment = draft.tip_yielding.citing(CIRSOC_2018, "F.10.1")
yield_moment = flexure_local.yield_moment.citing(CIRSOC_2018, "F.10.2")
lateral_moment = flexure_shapes.angle_lateral_moment.citing(CIRSOC_2018, "F.10.2, F.10.3")
tip_compressed_elastic_moment = draft.elastic_moment.citing(CIRSOC_2018, "F.10.6a")
resolved_moment = flexure_shapes.resolved_moment.citing(CIRSOC_2018, "H.2.1")
_leg_buckling = draft.restrained_leg_buckling.citing(CIRSOC_2018, "F.10.7*–F.10.9*")


@formula(CIRSOC_2018, "F.10.4")
def equal_elastic_moment(b: Length, t: Length, L_b: Length, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment about the major principal axis."""
    M_ob = 0.46 * min(C_b, 1.5) * E * b**2 * t**2 / L_b
    return M_ob


@formula(CIRSOC_2018, "F.10.5")
def unequal_elastic_moment(I_z: Inertia, r_z: Length, t: Length, beta_w: Length, L_b: Length, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment about the major principal axis.

    ``beta_w`` is negative where the long leg is compressed.
    """
    M_ob = 4.9 * min(C_b, 1.5) * E * I_z / L_b**2 * (sqrt(beta_w**2 + 0.052 * (L_b * t / r_z) ** 2) + beta_w)
    return M_ob


@formula(CIRSOC_2018, "F.10.6b")
def tip_pulled_elastic_moment(b: Length, t: Length, L_b: Length, C_b: float, E: Stress) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_ob = 0.66 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.78 * (L_b * t / b**2) ** 2) + 1)
    return M_ob


@calculation
def leg_moment(b: Length, t: Length, S_c: Modulus, F_y: Stress) -> Moment:
    """F.10.3, for a leg whose tip is compressed."""
    b_over_t = width_ratio(b, t)
    Q_s = compression.angle_factor(b_over_t, F_y, E)
    M_lb = _leg_buckling(b_over_t, S_c, F_y, Q_s)
    return M_lb


@calculation
def _about_a_leg(s: Section, about_x: bool, tip_compressed: bool, F_y: Stress, L_b: Length, C_b: float) -> Moment:
    """Of an angle that is braced all along, or that has equal legs and no compression."""
    _S, _I, _back, _across, _along = (
        (s.S_x, s.I_x, s.y_bar, s.d, s.b_f) if about_x else (s.S_y, s.I_y, s.x_bar, s.b_f, s.d)
    )
    k_S = 0.8 if L_b else 1.0  # Share of the modulus that counts: an angle that is not braced also bends sideways
    S_g = k_S * _S  # Elastic modulus that counts
    S_c = S_g if tip_compressed else k_S * _I / _back  # Elastic modulus to the compressed tip
    M_lb = leg_moment(_across if tip_compressed else _along, s.t_w, S_c, F_y)
    if L_b:
        M_y = yield_moment(F_y, S_g)
        _elastic = tip_compressed_elastic_moment if tip_compressed else tip_pulled_elastic_moment
        M_ob = _elastic(s.d, s.t_w, L_b, C_b, E)
        M_ltb = lateral_moment(M_y, M_ob)
        M_n = flexure.least_moment(M_ltb, M_lb)
    else:
        M_p = yielding_moment(S_g, F_y)
        M_n = flexure.least_moment(M_p, M_lb)
    return M_n


@calculation
def _about_principal_axes(
    s: Section, about_x: bool, tip_compressed: bool, F_y: Stress, L_b: Length, C_b: float
) -> Moment:
    note(_("This angle must be checked about its principal axes, w and z. The moment has a part about each."))
    axes, _long = angle_axes(s), about_x == tip_compressed
    S_w = min(axes.S_w_long, axes.S_w_short)  # Least elastic modulus
    M_yw = yield_moment(F_y, S_w)
    if s.d == s.b_f:
        M_ob = equal_elastic_moment(s.d, s.t_w, L_b, C_b)
    else:
        beta_w = -axes.beta_w if _long else axes.beta_w  # Want of symmetry, negative with the long leg compressed
        M_ob = unequal_elastic_moment(s.I_z, s.r_z, s.t_w, beta_w, L_b, C_b)
    M_ltb = lateral_moment(M_yw, M_ob)
    M_lb_w = leg_moment(s.d if _long else s.b_f, s.t_w, axes.S_w_long if _long else axes.S_w_short, F_y)
    M_nw = flexure.least_moment(M_ltb, M_lb_w)
    heading(_("An angle about its minor principal axis"))
    S_z = min(axes.S_z_long, axes.S_z_short, axes.S_z_heel)  # Least elastic modulus
    if tip_compressed:
        M_pz = yielding_moment(S_z, F_y)
        M_lb_long = leg_moment(s.d, s.t_w, axes.S_z_long, F_y)
        M_lb_short = leg_moment(s.b_f, s.t_w, axes.S_z_short, F_y)
        M_nz = flexure.least_moment(M_pz, M_lb_long, M_lb_short)
    else:
        M_nz = yielding_moment(S_z, F_y)
    alpha = axes.alpha * rad  # Angle from x to w
    theta = alpha if about_x else 90 * deg - alpha  # Angle from the axis of the moment to w
    M_n = resolved_moment(M_nw, M_nz, theta)
    return M_n


_geometric, _principal = _about_a_leg.citing(CIRSOC_2018, "F.10"), _about_principal_axes.citing(CIRSOC_2018, "F.10")


def moment(
    s: Section, about_x: bool, tip_compressed: bool, F_y: Stress, L_b: Length, C_b: float, pushed: bool
) -> Moment:
    """The nominal moment about the axis of a leg. The tip is that of the other leg."""
    heading(
        _("An angle with the tip of a leg compressed") if tip_compressed else _("An angle with its heel compressed")
    )
    route = _geometric if not L_b or (s.d == s.b_f and not pushed) else _principal
    return route(s, about_x, tip_compressed, F_y, L_b, C_b)
