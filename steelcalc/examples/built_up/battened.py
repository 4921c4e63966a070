"""cirsoc-12: four angles joined by battens."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, sqrt, unchecked
from steelcalc.codes.cirsoc_301_el import angle_bending, built_up, flexure_lateral, flexure_local, slender
from steelcalc.codes.cirsoc_301_el.flexure import bending_strength
from steelcalc.codes.cirsoc_301_el.interaction import design_shear_stress, interaction_ratio
from steelcalc.examples.built_up.common import check_slenderness, governed_by, stands, strut
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.examples.under_2018.columns import battened_under_2018
from steelcalc.figures import Drawing, section
from steelcalc.figures import built_up as elevation
from steelcalc.figures.palette import PLATE
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Inertia, Length, Moment, Stress


@calculation
def angle_moment(
    b: Length, t: Length, I_x1: Inertia, e_x: Length, a: Length, lambda_leg: float, Q: float, F_y: Stress, E: Stress
) -> Moment:
    S_c = I_x1 / (b - e_x)  # Section modulus to the tip of the leg
    M_n_local = angle_bending.restrained_leg_buckling(lambda_leg, S_c, F_y, Q)
    M_n_free = angle_bending.unrestrained(M_n_local)
    M_n_t = angle_bending.tip_yielding(S_c, F_y)
    C_b = flexure_lateral.moment_gradient_from_shares(0.5, 0, 0.5)
    M_ob = angle_bending.elastic_moment(b, t, a, C_b, E)
    M_y = angle_bending.yield_moment(S_c, F_y)
    M_n_ltb = angle_bending.lateral_buckling(M_ob, M_y)
    M_n1 = min(M_n_free, M_n_t, M_n_ltb)  # Nominal moment of one angle
    return M_n1


@calculation
def batten_moment(h_p: Length, t_p: Length, h: Length, C_b_p: float, F_y: Stress) -> Moment:
    A_p = h_p * t_p  # Area
    S_p = t_p * h_p**2 / 6  # Elastic section modulus
    Z_p = t_p * h_p**2 / 4  # Plastic section modulus
    r_p = t_p / sqrt(12)  # Radius of gyration
    J_p = h_p * t_p**3 / 3  # Torsion constant
    M_p_p = flexure_local.plastic_moment(Z_p, S_p, F_y)
    M_r_p = flexure_local.yield_moment(F_y, S_p)
    L_p = flexure_lateral.box_plastic_length(r_p, J_p, A_p, M_p_p)
    L_r = flexure_lateral.box_inelastic_length(r_p, J_p, A_p, M_r_p)
    M_ltb_p = flexure_lateral.box_lateral_moment(h, L_p, L_r, M_p_p, M_r_p, C_b_p, r_p, J_p, A_p)
    M_n_p = flexure_lateral.limited_lateral_moment(M_ltb_p, M_p_p)
    return M_n_p


@calculation
def solve(
    P_u: Force, L: Length, k: float, F_y: Stress, E: Stress, phi_c: float, phi_b: float, phi_v: float, B: Length,
    a: Length, A_g1: Area, I_x1: Inertia, e_x: Length, r_z: Length, b: Length, t: Length, n_p: int, h_p: Length,
    t_p: Length, C_b_p: float,
) -> None:  # fmt: skip
    tabulated("A_g1 I_x1 e_x r_z", "b t")
    assume(_("The load acts through the centroid."))
    unchecked(_("Shear in the angles"))
    unchecked(_("Torsional buckling of one angle"))
    unchecked(_("Welds of the battens"))
    unchecked(_("End connections"))

    require(B > 2 * b, _("The chords run into each other in a column {B} wide."), B=B)
    require(
        max(e_x, t) < b, _("The thickness of an angle, and the distance to its centroid, must be less than its leg.")
    )
    require(h_p < a, _("Battens {h_p} deep overlap at this spacing."), h_p=h_p)
    require(a <= L, _("One panel would be longer than the column."))
    heading(_("Stiffness of the battens"))
    h = B - 2 * e_x  # Distance between the chords
    I_1 = 2 * I_x1  # Moment of inertia of a chord of two angles
    I_p = t_p * h_p**3 / 12  # Moment of inertia of a batten
    I_p_req = built_up.batten_inertia_required(I_1, h, n_p, a)
    h_p_req = built_up.batten_depth_required(I_p_req, t_p)
    check(_("Stiffness of the battens"), I_p_req, I_p, "detailing")
    theta = built_up.batten_factor(I_p, I_p_req, I_1, h, n_p, a)

    heading(_("The bowed column"))
    A_g = 4 * A_g1  # Gross area
    I_y = built_up.open_axis_inertia(4, I_x1, A_g1, h)
    r_y = radius_of_gyration(I_y, A_g)
    lambda_0 = slenderness_ratio(k, L, r_y)  # Slenderness as a solid member
    lambda_1 = a / r_z  # Slenderness of one angle between battens
    lambda_m = built_up.battened_slenderness(lambda_0, lambda_1, theta)
    check_slenderness(lambda_m, lambda_1)
    built_up.check_panels(L, a)
    e_0 = built_up.initial_bow(k, L)
    P_cm = built_up.buckling_load(E, A_g, lambda_m)
    if not stands(P_u, P_cm):
        return
    M_s = built_up.bow_moment(P_u, e_0, P_cm)
    P_u1 = built_up.chord_force(P_u, 4, M_s, 2, h)
    V_eu = built_up.chord_shear(P_u, P_cm)
    M_u1, V_u1 = built_up.chord_bending(V_eu, a, 2)

    heading(_("One angle in compression"))
    lambda_leg = slender.width_ratio(b, t)
    Q = slender.angle_factor(lambda_leg, F_y, E)
    lambda_c1, F_cr1, P_d1 = strut(lambda_1, A_g1, Q, F_y, E, phi_c)
    ratio_P = P_u1 / P_d1  # Share of its axial strength in use

    heading(_("One angle in bending"))
    M_n1 = angle_moment(b, t, I_x1, e_x, a, lambda_leg, Q, F_y, E)
    M_d1 = bending_strength(M_n1, phi_b)
    ratio_M = M_u1 / M_d1  # Share of its bending strength in use
    interaction = interaction_ratio(ratio_P, ratio_M)
    check(_("Angle in compression and bending"), interaction, 1)

    heading(_("Shear in a batten"))
    beta = built_up.shear_coefficient(P_u, P_cm)
    V_eu_p = built_up.bow_shear(beta, P_u)
    M_up, V_up = built_up.batten_forces(V_eu_p, a, n_p, h)
    f_uv = 1.5 * V_up / (t_p * h_p)  # Peak shear stress
    F_dv = design_shear_stress(F_y, phi_v)
    check(_("Shear in a batten"), f_uv, F_dv)

    heading(_("Bending of a batten"))
    M_n_p = batten_moment(h_p, t_p, h, C_b_p, F_y)
    M_d_p = bending_strength(M_n_p, phi_b)
    check(_("Bending of a batten"), M_up, M_d_p)
    battened_under_2018()


def draw(sheet: Sheet) -> Drawing:
    L, B, h, a, b, t, t_p = (sheet[name] for name in ("L", "B", "h", "a", "b", "t", "t_p"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.64, 1, 0.36))
    elevation.chords(view, L, B, b, governed_by(sheet, "interaction"))
    start, end = elevation.battens(view, L, h, a, sheet["h_p"], governed_by(sheet, "I_p_req", "M_up", "f_uv"))
    view.dim((0, B / 2), (L, B / 2), 8, L)
    with view.problem_only():
        view.force((L, 0), (-24, 0), view.named(sheet["P_u"]), pushing=True)
    view.dim((start, -B / 2), (end, -B / 2), -8, a)
    view.caption(sheet.governing.label if sheet.governing else "")

    view = drawing.sketch((0, 0, 0.42, 0.64))
    for side in (-1, 1):
        face = side * (B + t_p) / 2 - t_p / 2
        view.rect(-h / 2, face, h, t_p, PLATE, linewidth=0.6)
        view.rect(face, -h / 2, t_p, h, PLATE, linewidth=0.6)
        for up in (-1, 1):
            section.angle(view, b, b, t, (side * (B - b) / 2, up * (B - b) / 2), flip=side > 0, invert=up > 0)
    view.dim((-B / 2, -B / 2), (B / 2, -B / 2), -12, B)

    view = drawing.sketch((0.42, 0, 0.58, 0.64), _("One panel under shear"))
    elevation.racked_panel(view, h, a)
    view.dim((0, 0), (h, 0), -10, h)
    if "V_eu" in sheet:
        view.force((0, a), (26, 0), pushing=True)
        view.label((0, a), view.named(sheet["V_eu"]), (-5, -6), size=9)
        view.label((1.25 * h, a / 2), "\n".join(view.named(sheet[name]) for name in ("P_u1", "M_u1")), (5, 0), size=9)
    return drawing
