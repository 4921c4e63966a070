"""cirsoc-15, continued: the stiffeners, the web under the point loads, and the flange welds."""

from steelcalc.calc import calculation, check, heading, suffix
from steelcalc.codes.cirsoc_301_el import CIRSOC, compression, concentrated, stiffeners, welds
from steelcalc.codes.cirsoc_301_el.flexure_local import yield_moment
from steelcalc.codes.cirsoc_301_el.loads import gravity_load
from steelcalc.examples.girders.stages import stiffener_stress
from steelcalc.i18n import _
from steelcalc.mechanics.shear_flow import plate_first_moment, shear_flow
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress


@calculation
def bearing_stiffeners(
    V_u: Force, b_sb: Length, t_sb: Length, h_w: Length, t_w: Length, b_f: Length, t_f: Length, F_y: Stress, E: Stress
) -> None:
    stiffeners.must_fit(b_sb, b_f, t_w)
    heading(_("Bearing stiffeners"))
    b_sb_min, t_sb_min = stiffeners.least_bearing_plate(b_f, t_f, t_w)
    check(_("Width of the bearing stiffeners"), b_sb_min, b_sb, "detailing")
    check(_("Thickness of the bearing stiffeners"), t_sb_min, t_sb, "detailing")
    lambda_sb = stiffeners.plate_slenderness(b_sb, t_sb)
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    check(_("Slenderness of the bearing stiffeners"), lambda_sb, lambda_r_st, "detailing", (CIRSOC, "K.1.9"))
    L_sb = stiffeners.buckling_length(h_w)
    A_sb, I_sb = stiffeners.end_column(b_sb, t_sb, t_w)
    with suffix("sb"):
        F_cr = stiffener_stress(L_sb, A_sb, I_sb, F_y, E)
        P_d = compression.compression_strength(F_cr, A_sb)
    check(_("The stiffeners as a column"), V_u, P_d, cite=(CIRSOC, "K.1.9"))


@calculation
def intermediate_stiffeners(
    a_1: Length, a_2: Length, a_3: Length, A_2: Area, A_3: Area, b_st: Length, t_st: Length, h_w: Length, t_w: Length,
    b_f: Length, F_y: Stress,
) -> None:  # fmt: skip
    stiffeners.must_fit(b_st, b_f, t_w)
    heading(_("Intermediate stiffeners"))
    j_1, I_1 = stiffeners.inertia_required(a_1, h_w, t_w)
    j_2, I_2 = stiffeners.inertia_required(a_2, h_w, t_w)
    j_3, I_3 = stiffeners.inertia_required(a_3, h_w, t_w)
    I_st_req = max(I_1, I_2, I_3)  # Most that any panel asks for
    b_st_req = stiffeners.single_plate_width(I_st_req, t_st)
    check(_("Rigidity of the stiffeners"), b_st_req, b_st, "detailing")
    lambda_st = stiffeners.plate_slenderness(b_st, t_st)
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    check(_("Slenderness of the intermediate stiffeners"), lambda_st, lambda_r_st, "detailing", (CIRSOC, "K.1.9"))
    A_st = b_st * t_st  # Area of one stiffener
    A_st_req = max(A_2, A_3)  # Most that any panel asks for
    check(_("Area of the intermediate stiffeners"), A_st_req, A_st, cite=(CIRSOC, "A-G.4-1"))


@calculation
def under_the_load(
    P_D: Force, P_L: Force, M_u: Moment, N_b: Length, d_w: Length, L: Length, d: Length, h_w: Length, t_w: Length,
    b_f: Length, t_f: Length, lambda_w: float, S_x: Modulus, F_y: Stress,
) -> None:  # fmt: skip
    heading(_("The web under a point load"))
    P_u_max = gravity_load(P_D, P_L)
    k = concentrated.toe_distance(t_f, d_w)
    R_d_yield = concentrated.interior_yielding(k, N_b, t_w, F_y)
    check(_("Local yielding of the web"), P_u_max, R_d_yield)
    N_over_d = N_b / d  # Length of bearing over depth
    R_n_crip = concentrated.interior_crippling(N_over_d, t_w, t_f, F_y)
    R_d_crip = concentrated.crippling_strength(R_n_crip)
    check(_("Crippling of the web"), P_u_max, R_d_crip)
    rho_sway = concentrated.sidesway_parameter(lambda_w, L, b_f)
    if concentrated.can_sway(rho_sway):
        M_y = yield_moment(F_y, S_x)
        R_d_sway = concentrated.sidesway_buckling(rho_sway, h_w, t_w, t_f, M_u, M_y)
        check(_("Sidesway buckling of the web"), P_u_max, R_d_sway)


@calculation
def flange_welds(
    V_u: Force, I_x: Inertia, h_w: Length, t_w: Length, b_f: Length, t_f: Length, d_w: Length, F_EXX: Stress
) -> None:
    heading(_("Welds between flange and web"))
    Q_f = plate_first_moment(b_f, t_f, h_w)
    q_weld = shear_flow(V_u, Q_f, I_x)
    F_w = welds.weld_stress(F_EXX)
    q_w = welds.fillet_strength(F_w, d_w)
    d_w_req = d_w * q_weld / (2 * q_w)  # Leg that would just be enough
    check(_("Welds between flange and web"), d_w_req, d_w, cite=(CIRSOC, "J.2.4"))
    welds.check_thinner_part(d_w, t_w, t_f)
