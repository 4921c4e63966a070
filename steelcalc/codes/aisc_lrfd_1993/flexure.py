"""Chapter F: the strength of a beam, from the limit states in ``flexure_local`` and ``flexure_lateral``."""

from steelcalc.calc import calculation, heading
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.codes.aisc_lrfd_1993.flexure_lateral import lateral_buckling
from steelcalc.codes.common import flexure as common
from steelcalc.i18n import _
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Stress, Warping

nominal_moment = common.nominal_moment.citing(AISC_LRFD, "F1")
bending_strength = common.bending_strength.citing(AISC_LRFD, "F1")
modulus_required = common.modulus_required.citing(AISC_LRFD, "F1-1")


@calculation
def local_buckling(
    lambda_w: float, b_f: Length, t_f: Length, S_x: Modulus, Z_x: Modulus, F_y: Stress, F_r: Stress,
    welded: bool = False, n_axial: float = 0,
) -> tuple[Moment, Stress, Moment, Moment, Moment]:  # fmt: skip
    """All that does not depend on the bracing: M_p, F_L, M_r, and the moments that buckle the flange and the web."""
    M_p = local.plastic_moment(Z_x, S_x, F_y)
    F_L = local.limiting_stress(F_y, F_r)
    M_r = local.limiting_moment(F_L, S_x)
    M_wlb = local.web_buckling(lambda_w, M_p, S_x, F_y, n_axial)
    lambda_f = local.flange_slenderness(b_f, t_f)
    k_c = local.flange_restraint(lambda_w) if welded else None
    M_flb = local.flange_buckling(lambda_f, M_p, M_r, S_x, F_y, F_L, k_c)
    return M_p, F_L, M_r, M_flb, M_wlb


@calculation
def i_shape_moment(
    L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress, b_f: Length, t_f: Length, h: Length,
    t_w: Length, A: Area, S_x: Modulus, Z_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
    welded: bool = False, n_axial: float = 0,
) -> Moment:  # fmt: skip
    """Nominal strong-axis moment of a doubly symmetric I shape. It writes two headings of its own."""
    heading(_("Plastic moment and local buckling"))
    lambda_w = local.web_slenderness(h, t_w)
    M_p, F_L, M_r, M_flb, M_wlb = local_buckling(lambda_w, b_f, t_f, S_x, Z_x, F_y, F_r, welded, n_axial)

    heading(_("Lateral-torsional buckling"))
    M_ltb = lateral_buckling(L_b, C_b, M_p, M_r, F_y, F_L, E, G, A, S_x, I_y, r_y, J, C_w)
    M_n = nominal_moment(M_flb, M_wlb, M_ltb)
    return M_n


@calculation
def weak_axis_moment(
    lambda_f: float, S_y: Modulus, Z_y: Modulus, F_y: Stress, F_L: Stress, k_c: float | None = None
) -> Moment:
    """Nominal weak-axis moment of an I shape, which cannot buckle laterally.

    Table A-F1.1 ends the non-compact line at F_y S_y and starts the elastic curve at F_L S_y, so the strength drops
    by F_L/F_y where the flange turns slender.
    """
    M_py = local.plastic_moment(Z_y, S_y, F_y)
    M_ry = local.yield_moment(F_y, S_y)
    M_ny = local.flange_buckling(lambda_f, M_py, M_ry, S_y, F_y, F_L, k_c)
    return M_ny
