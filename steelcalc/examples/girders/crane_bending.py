"""cirsoc-17, continued: the section with unequal flanges, and its strength about the strong axis."""

from steelcalc.calc import calculation, heading, in_scope, quiet, remark, require
from steelcalc.codes.aisc_lrfd_1993.flexure_lateral import ranges_in_order
from steelcalc.codes.cirsoc_301_el import flexure, singly_symmetric
from steelcalc.codes.cirsoc_301_el import flexure_lateral as lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.eurocode_3_env import flexure_lateral as eurocode
from steelcalc.i18n import _
from steelcalc.sections import unequal_i
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress, Warping


@calculation
def section(
    b_f1: Length, t_f1: Length, h_w: Length, t_w: Length, b_f2: Length, t_f2: Length
) -> tuple[
    Length, Length, Inertia, Modulus, Modulus, Modulus, Inertia, Inertia, Length, Inertia, Length, float, Warping,
    Length,
]:  # fmt: skip
    require(min(b_f1, b_f2) > t_w, _("The flange, {b} wide, must be wider than the web is thick."), b=min(b_f1, b_f2))
    heading(_("The section about its strong axis"))
    d = t_f1 + h_w + t_f2  # Overall depth
    A_g = b_f1 * t_f1 + h_w * t_w + b_f2 * t_f2  # Area
    y_G = (
        b_f1 * t_f1**2 / 2 + h_w * t_w * (t_f1 + h_w / 2) + b_f2 * t_f2 * (d - t_f2 / 2)
    ) / A_g  # Depth of the centroid
    I_1 = b_f1 * t_f1 * (t_f1**2 / 12 + (y_G - t_f1 / 2) ** 2)  # Top flange, about x
    I_w = h_w * t_w * (h_w**2 / 12 + (t_f1 + h_w / 2 - y_G) ** 2)  # Web, about x
    I_2 = b_f2 * t_f2 * (t_f2**2 / 12 + (d - t_f2 / 2 - y_G) ** 2)  # Bottom flange, about x
    I_x = I_1 + I_w + I_2  # Moment of inertia about x
    S_xc = I_x / y_G  # Elastic modulus at the top face
    S_xt = I_x / (d - y_G)  # Elastic modulus at the bottom face
    y_p = unequal_i.plastic_depth(A_g, d, b_f1, t_f1, b_f2, t_f2, t_w)
    Z_x = unequal_i.plastic_modulus_x(A_g, y_G, y_p, d, b_f1, t_f1, b_f2, t_f2, t_w)

    heading(_("The section in lateral bending and torsion"))
    I_yc = t_f1 * b_f1**3 / 12  # Top flange, about y
    I_yt = t_f2 * b_f2**3 / 12  # Bottom flange, about y
    I_y = I_yc + I_yt + h_w * t_w**3 / 12  # Moment of inertia about y
    r_y = radius_of_gyration(I_y, A_g)
    J = (b_f1 * t_f1**3 + h_w * t_w**3 + b_f2 * t_f2**3) / 3  # Torsion constant
    h_s = h_w + (t_f1 + t_f2) / 2  # Distance between the middles of the flanges
    beta_f = I_yc / (I_yc + I_yt)  # Share of the top flange
    C_w = beta_f * (1 - beta_f) * I_y * h_s**2  # Warping constant
    y_cc = unequal_i.shear_centre_depth(t_f1, h_s, I_yc, I_yt)
    return d, y_G, I_x, S_xc, S_xt, Z_x, I_yc, I_y, r_y, J, h_s, beta_f, C_w, y_cc


@calculation
def strong_axis_moment(
    L: Length, F_y: Stress, F_r: Stress, E: Stress, G: Stress, b_f1: Length, t_f1: Length, h_w: Length, t_w: Length,
    S_xc: Modulus, S_xt: Modulus, Z_x: Modulus, I_yc: Inertia, I_y: Inertia, r_y: Length, J: Inertia, h_s: Length,
    beta_f: float, C_w: Warping, y_cc: Length, h_rail: Length, c_1: float, c_2: float, c_3: float, capped: bool,
) -> tuple[Moment, Moment, Stress, float, float, float]:  # fmt: skip
    heading(_("Plastic moment and local buckling"))
    S_min = min(S_xc, S_xt)  # Elastic modulus of the face that yields first
    M_yield = local.yield_moment(F_y, S_min)
    M_px = local.plastic_moment(Z_x, S_min, F_y)
    F_L = local.limiting_stress(F_y, F_r)
    if capped:
        M_r = singly_symmetric.limiting_moment(F_L, S_xc, F_y, S_xt)
    else:
        M_r = min(F_L * S_xc, M_px)  # Moment at which buckling stops being elastic
    if M_r > F_y * S_xt:
        remark(_("As in the book, M_r exceeds the moment that yields the bottom flange. You can choose to limit it."))
    lambda_w = local.web_slenderness(h_w, t_w)
    M_nx_wlb = local.web_buckling(lambda_w, M_px, S_min, F_y)
    lambda_f = local.flange_slenderness(b_f1, t_f1)
    k_c = local.flange_restraint(lambda_w)
    with quiet():
        _limit = local.welded_flange_limit(F_L, k_c)
    in_scope(lambda_f <= _limit, _("this example does not cover a slender top flange (Table B.5-1)."))
    M_nx_flb = local.flange_buckling(lambda_f, M_px, M_r, S_xc, F_y, F_L, E, k_c)

    heading(_("Lateral-torsional buckling, with the load at the shear centre"))
    L_p1 = lateral.plastic_length(r_y, F_y)
    T_1, T_2, T_3 = singly_symmetric.buckling_terms(I_y, I_yc, J, h_w)
    L_r1 = singly_symmetric.inelastic_length(M_r, T_1, T_2, T_3)
    ranges_in_order(L_p1, L_r1)

    heading(_("Lateral-torsional buckling, with the load on the rail"))
    y_load = y_cc + h_rail  # Height of the load above the shear centre
    y_j = eurocode.asymmetry(beta_f, h_s)
    z = eurocode.overturning_height(y_load, y_j, c_2, c_3)
    M_cr_ec = eurocode.critical_moment(L, z, c_1, E, G, I_y, J, C_w)
    L_r2 = eurocode.length_for(M_r, z, c_1, E, G, I_y, J, C_w)
    L_r = min(L_r1, L_r2)  # Unbraced length beyond which buckling is elastic
    L_p2 = L_p1 * L_r / L_r1  # Plastic length, shortened in proportion: the book's own device
    if L <= L_p2:
        M_nx_ltb = M_px  # The girder reaches its plastic moment
    elif L <= L_r:
        M_nx_ltb = lateral.inelastic_moment(L, L_p2, L_r, M_px, M_r, 1)
    else:
        M_cr = singly_symmetric.critical_moment(L, T_1, T_2, T_3)
        M_nx_ltb = min(M_cr, M_cr_ec)  # The lesser of the two elastic moments
    M_nx = flexure.nominal_moment(M_nx_flb, M_nx_wlb, M_nx_ltb)
    return M_nx, M_yield, F_L, lambda_f, lambda_w, k_c
