"""H1 and H2: axial force with bending."""

from itertools import product
from typing import Any

from steelcalc.calc import Citation, calculation, cos, formula, heading, note, pi, quiet, record, sin, sqrt, suffix
from steelcalc.codes.aisc_360_22 import AISC_360, E, flexure_angles
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common import interaction as common
from steelcalc.codes.common.members import shared
from steelcalc.codes.common.members.angles import by_one_leg
from steelcalc.codes.common.members.geometry import angle_axes, principal_angle
from steelcalc.codes.common.members.given import Member, compressed_sides
from steelcalc.errors import OutOfScope
from steelcalc.i18n import N_, _
from steelcalc.units import Angle, Force, Inertia, Length, Moment

compression_and_bending = common.interaction_ratio.citing(AISC_360, "H1.1")
tension_and_bending = common.interaction_ratio.citing(AISC_360, "H1.2")


@formula(AISC_360, "H1.2")
def gradient_with_tension(C_b: float, T_u: Force, I_y: Inertia, L_b: Length, alpha: float = 1.0) -> float:
    """Moment-gradient factor, raised by a tension that acts with the moment."""
    P_ey = pi**2 * E * I_y / L_b**2
    C_b_t = C_b * sqrt(1 + alpha * T_u / P_ey)
    return C_b_t


@formula(AISC_360, "H2-1")
def stress_sum(ratio_P: float, ratio_M: float) -> float:
    """Sum of the shares, at the point where they all act the same way."""
    ratio = ratio_P + ratio_M
    return ratio


@formula(AISC_360, "H2")
def principal_moments(M_x: Moment, M_y: Moment, alpha: Angle) -> tuple[Moment, Moment]:
    """Moments about the principal axes.

    ``M_x`` and ``M_y`` are positive where they compress the tip of a leg. Then ``M_w`` is positive where it compresses
    the long leg, and ``M_z`` where it compresses both tips.
    """
    M_w = M_x * cos(alpha) - M_y * sin(alpha)
    M_z = M_x * sin(alpha) + M_y * cos(alpha)
    return M_w, M_z


_combine = shared.combine.citing(AISC_360, "H1")
_combine_stresses = shared.combine.citing(AISC_360, "H2")


@calculation
def _about_principal_axes(method: Method, m: Member, axial: Any, M_x: Moment, M_y: Moment) -> float:
    s = m.section
    axes = angle_axes(s)
    alpha = principal_angle(s.I_x, s.I_y, s.I_z)
    M_w, M_z = principal_moments(M_x, M_y, alpha)
    _leg, _tips = _compressed(M_w, M_z)
    M_nw = flexure_angles.about_w(s, axes, _leg, m.F_y, m.L_b, m.C_b)  # type: ignore[arg-type]
    M_cw = method.bending(M_nw)
    M_nz = flexure_angles.about_z(s, axes, _tips, m.F_y)
    M_cz = method.bending(M_nz)
    heading(_("Interaction"))
    M_uw = abs(M_w)  # Size of the moment about w
    M_uz = abs(M_z)  # Size of the moment about z
    eta = _combine_stresses(stress_sum, m.P_u, axial, M_uw, M_cw, M_uz, M_cz)
    return eta


def _compressed(M_w: Moment, M_z: Moment) -> tuple[flexure_angles.Leg, bool]:
    return "long" if M_w >= 0 else "short", M_z >= 0


def _of_an_angle(method: Method, m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    """Two moments are resolved together, in the worst of the senses that they may have."""
    if m.P_u > 0 and by_one_leg(m.section, m.connected):
        message = _("an angle connected by one leg may carry no moment. Load it at its centroid, with every moment.")
        raise OutOfScope(f"{Citation(AISC_360, 'E5').place}: {message}")
    if not (m.M_ux and m.M_uy and m.L_b):
        return _combine_stresses(stress_sum, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)
    about_x = [m.M_ux if side == "stem" else -m.M_ux for side in compressed_sides(m.section, m.compressed)]
    with quiet():
        M_x, M_y = max(product(about_x, (m.M_uy, -m.M_uy)), key=lambda M: _about_principal_axes(method, m, axial, *M))
    note(_("The two moments are resolved about the principal axes, with M_uy in the sense that is worse."))
    with suffix("p"):
        eta = _about_principal_axes(method, m, axial, M_x, M_y)
    return record("eta", eta, N_("Interaction"))


def of_member(method: Method, m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    if m.section.shape == "angle":
        return _of_an_angle(method, m, axial, M_cx, M_cy)
    equation = tension_and_bending if m.P_u < 0 else compression_and_bending
    return _combine(equation, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)
