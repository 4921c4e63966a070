"""F9: tees and double angles, bent in their plane of symmetry."""

from steelcalc.calc import calculation, formula, heading, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E, flexure, flexure_angles
from steelcalc.codes.common import flexure_lateral, flexure_local, flexure_shapes
from steelcalc.codes.common.members import geometry
from steelcalc.codes.common.members.given import Compressed
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress

_yield_moment = flexure_local.yield_moment.citing(AISC_360, "F9-3")
_plastic_moment = flexure.capped_plastic_moment.citing(AISC_360, "F9-2")
_plastic_length = flexure.plastic_length.citing(AISC_360, "F9-8")
_ratio = width_ratio.citing(AISC_360, "Table B4.1b")


@formula(AISC_360, "F9-9")
def inelastic_length(I_y: Inertia, J: Inertia, S_x: Modulus, d: Length, F_y: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = 1.95 * E / F_y * sqrt(I_y * J) / S_x * sqrt(2.36 * F_y / E * d * S_x / J + 1)
    return L_r


@formula(AISC_360, "F9-10")
def elastic_moment(L_b: Length, d: Length, I_y: Inertia, J: Inertia, side: Compressed) -> Moment:
    """Elastic lateral-torsional buckling moment.

    Why: The compressed side is the one that tries to swing out. A wide flange resists that far better than a stem.
    """
    if side in ("flange",):
        B = 2.3 * d / L_b * sqrt(I_y / J)
    else:
        B = -2.3 * d / L_b * sqrt(I_y / J)
    M_cr = 1.95 * E / L_b * sqrt(I_y * J) * (B + sqrt(1 + B**2))
    return M_cr


@formula(AISC_360, "F9.2")
def lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_y: Moment, d: Length, I_y: Inertia, J: Inertia
) -> Moment:
    """Lateral-torsional buckling moment, with the stem in tension."""
    flexure_lateral.ranges_in_order(L_p, L_r)
    if L_b <= L_p:
        M_ltb = M_p
    elif L_b <= L_r:
        M_ltb = M_p - (M_p - M_y) * (L_b - L_p) / (L_r - L_p)
    else:
        M_ltb = elastic_moment(L_b, d, I_y, J, "flange")
    return M_ltb


_noncompact_flange = flexure_shapes.local_moment.citing(AISC_360, "F9-14")


@formula(AISC_360, "F9.3")
def flange_moment(
    lambda_f: float, lambda_pf: float, lambda_rf: float, M_p: Moment, F_y: Stress, S_xc: Modulus
) -> Moment:
    """Moment that the compression flange allows."""
    if lambda_f <= lambda_rf:
        M_r = 0.7 * F_y * S_xc
        M_flb = _noncompact_flange(lambda_f, lambda_pf, lambda_rf, M_p, M_r)
    else:
        M_flb = 0.7 * E * S_xc / lambda_f**2
    return M_flb


@formula(AISC_360, "F9.4")
def stem_moment(d_over_t: float, F_y: Stress, S_x: Modulus) -> Moment:
    """Moment that a compressed stem allows."""
    if d_over_t <= 0.84 * sqrt(E / F_y):
        F_cr = F_y
    elif d_over_t <= 1.52 * sqrt(E / F_y):
        F_cr = (1.43 - 0.515 * d_over_t * sqrt(F_y / E)) * F_y
    else:
        F_cr = 1.52 * E / d_over_t**2
    M_lb = F_cr * S_x
    return M_lb


@calculation
def _flange_compressed(s: Section, F_y: Stress, L_b: Length) -> Moment:
    heading(_("Bending with the flange compressed"))
    M_y = _yield_moment(F_y, s.S_x)
    M_p = _plastic_moment(F_y, s.Z_x, s.S_x)
    S_xc = geometry.face_modulus(s.I_x, s.y_bar)
    if s.part:
        M_lb = flexure_angles.leg_moment(s.part.b_f, s.t_f, F_y, S_xc)
    else:
        lambda_f = flexure.flange_slenderness(s.b_f, s.t_f)
        lambda_pf, lambda_rf = flexure.flange_limits(F_y)
        M_lb = flange_moment(lambda_f, lambda_pf, lambda_rf, M_p, F_y, S_xc)
    heading(_("Lateral-torsional buckling"))
    L_p = _plastic_length(s.r_y, F_y)
    L_r = inelastic_length(s.I_y, s.J, s.S_x, s.d, F_y)
    M_ltb = lateral_moment(L_b, L_p, L_r, M_p, M_y, s.d, s.I_y, s.J)
    M_n = min(M_p, M_lb, M_ltb)  # Nominal moment: the least of the limit states
    return M_n


@calculation
def _stem_compressed(s: Section, F_y: Stress, L_b: Length) -> Moment:
    """Local buckling never allows more than the limit on yielding: M_y in a tee, and 1.5 M_y in a double angle."""
    heading(_("Bending with the stem compressed"))
    if s.part:
        M_lb = flexure_angles.leg_moment(s.d, s.t_w, F_y, s.S_x)
    else:
        d_over_t = _ratio(s.d, s.t_w)
        M_lb = stem_moment(d_over_t, F_y, s.S_x)
    if not L_b:
        M_n = M_lb  # Nominal moment, with continuous bracing
        return M_n
    M_cr = elastic_moment(L_b, s.d, s.I_y, s.J, "stem")
    if s.part:
        M_y = _yield_moment(F_y, s.S_x)
        M_ltb = flexure_angles.lateral_moment(M_y, M_cr)
        M_n = min(M_lb, M_ltb)  # Nominal moment: the least of the limit states
    else:
        M_n = min(M_lb, M_cr)  # Nominal moment: the least of the limit states
    return M_n


MOMENTS = {"flange": _flange_compressed.citing(AISC_360, "F9"), "stem": _stem_compressed.citing(AISC_360, "F9")}
"""The nominal moment, by the side that it compresses."""
