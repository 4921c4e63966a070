"""Chapter F: the strength of a beam, from the limit states in ``flexure_local`` and ``flexure_lateral``."""

from steelcalc.calc import calculation, formula, heading
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.cirsoc_301_el.flexure_lateral import lateral_buckling, top_lateral_buckling
from steelcalc.codes.common import flexure as common
from steelcalc.i18n import _
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Stress, Warping

nominal_moment = common.nominal_moment.citing(CIRSOC, "F.1")
bending_strength = common.bending_strength.citing(CIRSOC, "F.1")
modulus_required = common.modulus_required.citing(CIRSOC, "F.1-1")


@formula(CIRSOC, "F.1-1")
def plastic_strength(Z: Modulus, F_y: Stress, phi_b: float = 0.9) -> Moment:
    """Design strength of a compact, braced beam."""
    M_d = phi_b * Z * F_y
    return M_d


@calculation
def local_buckling(
    b_f: Length, t_f: Length, h: Length, t_w: Length, S_x: Modulus, Z_x: Modulus, F_y: Stress, F_r: Stress, E: Stress,
    welded: bool = False, n_axial: float = 0,
) -> tuple[Moment, Stress, Moment, float, Moment, Moment]:  # fmt: skip
    """All that does not depend on the bracing."""
    M_p = local.plastic_moment(Z_x, S_x, F_y)
    F_L = local.limiting_stress(F_y, F_r)
    M_r = local.limiting_moment(F_L, S_x)
    lambda_w = local.web_slenderness(h, t_w)
    M_n_wlb = local.web_buckling(lambda_w, M_p, S_x, F_y, n_axial)
    lambda_f = local.flange_slenderness(b_f, t_f)
    k_c = local.flange_restraint(lambda_w) if welded else None
    M_n_flb = local.flange_buckling(lambda_f, M_p, M_r, S_x, F_y, F_L, E, k_c)
    return M_p, F_L, M_r, lambda_w, M_n_flb, M_n_wlb


@calculation
def i_shape_moment(
    L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress, b_f: Length, t_f: Length, h: Length,
    t_w: Length, A: Area, S_x: Modulus, Z_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
    welded: bool = False, n_axial: float = 0, top_loaded: bool = False,
) -> Moment:  # fmt: skip
    """Nominal strong-axis moment of a doubly symmetric I shape. It writes two headings of its own."""
    heading(_("Plastic moment and local buckling"))
    M_p, F_L, M_r, lambda_w, M_n_flb, M_n_wlb = local_buckling(b_f, t_f, h, t_w, S_x, Z_x, F_y, F_r, E, welded, n_axial)

    heading(_("Lateral-torsional buckling"))
    if top_loaded:
        M_n_ltb = top_lateral_buckling(L_b, C_b, M_p, M_r, F_y, F_L, E, G, A, S_x, r_y, J)
    else:
        M_n_ltb = lateral_buckling(L_b, C_b, M_p, M_r, F_y, F_L, E, G, A, S_x, I_y, r_y, J, C_w)
    M_n = nominal_moment(M_n_flb, M_n_wlb, M_n_ltb)
    return M_n


@calculation
def weak_axis_moment(
    lambda_f: float, S_y: Modulus, Z_y: Modulus, F_y: Stress, F_L: Stress, E: Stress, k_c: float | None = None
) -> Moment:
    """Nominal weak-axis moment of an I shape or of one flange, which cannot buckle laterally."""
    M_py = local.plastic_moment(Z_y, S_y, F_y)
    M_ry = local.limiting_moment(F_L, S_y)
    M_ny = local.flange_buckling(lambda_f, M_py, M_ry, S_y, F_y, F_L, E, k_c)
    return M_ny
