"""F.9: tees, and double angles that touch."""

from steelcalc.calc import calculation, formula, heading, in_scope, pi, sqrt
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, G, angles, flexure
from steelcalc.codes.common import flexure_local, flexure_shapes
from steelcalc.codes.common.members import geometry, shared
from steelcalc.codes.common.members.given import Compressed
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress

plastic_moment = flexure_local.plastic_moment.citing(CIRSOC_2018, "F.9.2")
yield_moment = flexure_local.yield_moment.citing(CIRSOC_2018, "F.9.3")
_noncompact_moment = flexure_shapes.local_moment.citing(CIRSOC_2018, "F.9.6")


@formula(CIRSOC_2018, "F.9.4, F.9.5")
def lateral_moment(L_b: Length, d: Length, I_y: Inertia, J: Inertia, stem_compressed: bool) -> Moment:
    """Elastic lateral-torsional buckling moment.

    Why: The compressed side is the one that tries to swing out. A wide flange resists that far better than a stem.
    """
    if stem_compressed:
        B = -2.3 * d / L_b * sqrt(I_y / J)
    else:
        B = 2.3 * d / L_b * sqrt(I_y / J)
    M_cr = pi * sqrt(E * I_y * G * J) / L_b * (B + sqrt(1 + B**2))
    return M_cr


@formula(CIRSOC_2018, "F.9.2")
def lateral_moment_about_y(L_b: Length, I_x: Inertia, J: Inertia) -> Moment:
    """Elastic lateral-torsional buckling moment.

    The code gives none about y. The section is symmetric about that axis, so this is equation F.9.4 with B = 0.
    """
    M_cr_y = pi * sqrt(E * I_x * G * J) / L_b
    return M_cr_y


@formula(CIRSOC_2018, "F.9.7")
def slender_flange_moment(lambda_f: float, S_xc: Modulus) -> Moment:
    """Moment at which a slender flange buckles.

    Our copy has no square on the slenderness. With it, this meets F.9.6.
    """
    M_lb = 0.7 * E * S_xc / lambda_f**2
    return M_lb


@formula(CIRSOC_2018, "F.9.8–F.9.11")
def stem_moment(d_over_t: float, F_y: Stress, S_x: Modulus) -> Moment:
    """Moment that a compressed stem allows."""
    if d_over_t <= 0.84 * sqrt(E / F_y):
        F_cr = F_y
    elif d_over_t <= 1.03 * sqrt(E / F_y):
        F_cr = (2.55 - 1.84 * d_over_t * sqrt(F_y / E)) * F_y
    else:
        F_cr = 0.69 * E / d_over_t**2
    M_lb = F_cr * S_x
    return M_lb


def _touches(s: Section) -> None:
    in_scope(not s.gap, _("double angles are covered in bending only if they touch."))


@calculation
def _flange_moment(s: Section, M_p: Moment, F_y: Stress) -> Moment:
    S_xc = geometry.face_modulus(s.I_x, s.y_bar)
    if s.part:
        M_lb = angles.leg_moment(s.part.b_f, s.t_f, S_xc, F_y)
        return M_lb
    lambda_f = flexure.flange_slenderness(s.b_f, s.t_f)
    lambda_pf = flexure.compact_flange_limit(F_y)
    lambda_rf = flexure.rolled_flange_limit(F_y)
    if lambda_f <= lambda_rf:
        M_r = flexure.seventy_percent_moment(F_y, S_xc)
        M_lb = _noncompact_moment(lambda_f, lambda_pf, lambda_rf, M_p, M_r)
    else:
        M_lb = slender_flange_moment(lambda_f, S_xc)
    return M_lb


@calculation
def _moment(s: Section, side: Compressed, F_y: Stress, L_b: Length) -> Moment:
    """The nominal moment about x that compresses that ``side``."""
    _touches(s)
    _stem = side in ("stem",)
    heading(_("Bending with the stem compressed") if _stem else _("Bending with the flange compressed"))
    if not _stem:
        M_p = plastic_moment(s.Z_x, s.S_x, F_y)
        M_lb = _flange_moment(s, M_p, F_y)
    elif s.part:
        M_p = yield_moment(F_y, s.S_x)
        M_lb = angles.leg_moment(s.d, s.t_w, s.S_x, F_y)
    else:
        M_p = yield_moment(F_y, s.S_x)
        d_over_t = width_ratio(s.d, s.t_w)
        M_lb = stem_moment(d_over_t, F_y, s.S_x)
    if not L_b:
        M_n = flexure.least_moment(M_p, M_lb)
        return M_n
    M_cr = lateral_moment(L_b, s.d, s.I_y, s.J, _stem)
    M_n = flexure.least_moment(M_p, M_lb, M_cr)
    return M_n


@calculation
def _moment_about_y(s: Section, F_y: Stress, L_b: Length | None) -> Moment:
    """The flanges then act as webs, each like the leg of an angle. If y is the strong axis, it can buckle sideways."""
    _touches(s)
    _strong = s.I_y > s.I_x
    in_scope(L_b is not None or not _strong, _("this way of bending needs L_b, which is blank."))
    M_py = flexure_local.plastic_moment(s.Z_y, s.S_y, F_y)
    b = shared.outstand(s.b_f)
    M_lb_y = angles.leg_moment(b, s.t_f, s.S_y, F_y)
    if _strong and L_b:
        M_cr_y = lateral_moment_about_y(L_b, s.I_x, s.J)
        M_ny = flexure.least_moment(M_py, M_lb_y, M_cr_y)
    else:
        M_ny = flexure.least_moment(M_py, M_lb_y)
    return M_ny


moment, moment_about_y = _moment.citing(CIRSOC_2018, "F.9"), _moment_about_y.citing(CIRSOC_2018, "F.9.4")
