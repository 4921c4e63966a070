"""cirsoc-14b: a welded beam whose flange and web are both non-compact."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, in_scope, note, quiet, require, unchecked
from steelcalc.codes.cirsoc_301_el import flexure, loads, plate_girders, shear
from steelcalc.codes.cirsoc_301_el import flexure_lateral as lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.examples.flexure import sketches
from steelcalc.examples.under_2018.beams import welded_beam_under_2018
from steelcalc.figures import Drawing, beam, given_part
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.beams import Beam, deflection_limit
from steelcalc.sections import i_shape
from steelcalc.sections.properties import radius_of_gyration, symmetric_modulus
from steelcalc.units import Force, Length, LineLoad, Modulus, Moment, Stress


def is_girder(lambda_w: float, F_y: Stress) -> bool:
    """Which appendix applies. Each of them then shows the limit among its own steps."""
    with quiet():
        return lambda_w > local.noncompact_web_limit(F_y)


def assume_centroid_load(
    M_u: Moment, phi_b: float, L_b: Length, C_b: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress, X_1: Stress,
    r_y: Length, S_x: Modulus,
) -> None:  # fmt: skip
    """For joists that load the beam between its braces, and may rest on its top flange."""
    with quiet():
        L_p, L_r = lateral.top_plastic_length(r_y, F_y), lateral.top_inelastic_length(r_y, X_1, F_L)
        if L_p < L_r:
            M_top = lateral.top_lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1)
        else:  # too little torsional stiffness to leave an inelastic range
            M_top = lateral.top_elastic_moment(L_b, r_y, S_x, X_1, C_b)
        ratio = M_u / flexure.bending_strength(M_top, phi_b)
    assume(_("The loads act at the level of the centroid."), "L_b", _("With the joists on the top flange"), ratio)


@calculation
def solve(
    P_D: Force, P_L: Force, g_D: LineLoad, L: Length, L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress,
    G: Stress, phi_b: float, phi_v: float, lambda_w_trial: float, lambda_f_trial: float, h_w: Length, t_w: Length,
    b_f: Length, t_f: Length,
) -> None:  # fmt: skip
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Welds between the plates"))
    unchecked(_("Strength and stiffness of the braces"))

    require(L_b <= L, _("The unbraced length ({L_b}) cannot exceed the span ({L})."), L_b=L_b, L=L)
    in_scope(
        8 * P_L >= P_D + g_D * L / 5,
        _("With so little live load, 1.4 D (A.4-1) may govern, and this example leaves it out."),
    )
    heading(_("Loads and first sizes"))
    P_u = loads.factored(P_D, P_L)  # Factored reaction of a joist
    g_u = loads.factored_dead(g_D)  # Factored weight of the beam
    M_u = 0.75 * P_u * L + g_u * L**2 / 8  # Moment at midspan
    V_u = 2.5 * P_u + g_u * L / 2  # Shear at a support
    h_opt = (3 * M_u * lambda_w_trial / (2 * F_y)) ** (1 / 3)  # Depth of web that needs the least steel
    t_w_req = h_w / lambda_w_trial  # Web thickness for the trial slenderness
    t_f_req = b_f / (2 * lambda_f_trial)  # Flange thickness for the trial slenderness

    heading(_("Properties of the section"))
    d = h_w + 2 * t_f  # Overall depth
    A = i_shape.area(b_f, t_f, h_w, t_w)
    I_x = i_shape.inertia_x(d, b_f, h_w, t_w)
    S_x = symmetric_modulus(I_x, d)
    Z_x = i_shape.plastic_modulus_x(b_f, t_f, h_w, t_w)
    I_y = i_shape.inertia_y(b_f, t_f, h_w, t_w)
    r_y = radius_of_gyration(I_y, A)
    J = i_shape.torsion_constant(b_f, t_f, h_w, t_w)
    C_w = i_shape.warping_constant(I_y, d, t_f)
    lambda_f = local.flange_slenderness(b_f, t_f)
    lambda_w = local.web_slenderness(h_w, t_w)

    if is_girder(lambda_w, F_y):
        heading(_("A slender web: the rules for plate girders"))
        lambda_r_w = local.noncompact_web_limit(F_y)
        note(_("The web is more slender than this limit, so Appendix G gives the strength in place of Appendix F."))
        lambda_max = plate_girders.greatest_web_slenderness(L, h_w, F_y)
        check(_("Slenderness of the web"), lambda_w, lambda_max, "detailing")
        F_cr = plate_girders.critical_flange_stress(L_b, C_b, lambda_f, lambda_w, b_f, t_f, h_w, t_w, F_y, E)
        a_r = plate_girders.web_to_flange(h_w, t_w, b_f, t_f)
        R_PG = plate_girders.web_reduction(a_r, lambda_w, F_y)  # Reduction for the buckled web, taken safely at F_y
        M_n = plate_girders.girder_moment(R_PG, S_x, F_cr)
    else:
        heading(_("Plastic moment and local buckling"))
        M_p = local.plastic_moment(Z_x, S_x, F_y)
        M_n_wlb = local.web_buckling(lambda_w, M_p, S_x, F_y)
        k_c = local.flange_restraint(lambda_w)
        F_L = local.limiting_stress(F_y, F_r)
        M_r_f = local.limiting_moment(F_L, S_x)
        M_n_flb = local.flange_buckling(lambda_f, M_p, M_r_f, S_x, F_y, F_L, E, k_c)

        heading(_("Lateral-torsional buckling"))
        M_n_ltb = lateral.lateral_buckling(L_b, C_b, M_p, M_r_f, F_y, F_L, E, G, A, S_x, I_y, r_y, J, C_w)
        M_n = flexure.nominal_moment(M_n_flb, M_n_wlb, M_n_ltb)
        if bool(6 * L_b > L):
            with quiet():
                _X_1 = lateral.torsion_factor(S_x, E, G, J, A)
            assume_centroid_load(M_u, phi_b, L_b, C_b, M_p, M_r_f, F_y, F_L, _X_1, r_y, S_x)
    M_d = flexure.bending_strength(M_n, phi_b)
    check(_("Bending"), M_u, M_d)

    heading(_("Shear and deflection"))
    A_w = shear.web_area(d, t_w)
    lambda_pv = shear.yielding_limit(F_y)
    lambda_v = shear.elastic_limit(F_y)
    V_n = shear.web_shear_between(lambda_w, lambda_pv, lambda_v, A_w, F_y)
    V_d = shear.shear_strength(V_n, phi_v)
    check(_("Shear"), V_u, V_d)
    M_serv = 0.75 * (P_D + P_L) * L  # Service moment from the joists
    f_max = M_serv * L**2 / (9.81 * E * I_x) + 5 * g_D * L**4 / (384 * E * I_x)  # Deflection at midspan
    f_allow = deflection_limit(L, 250)
    check(_("Deflection"), f_max, f_allow, "service")
    welded_beam_under_2018()


def draw(sheet: Sheet) -> Drawing:
    L = sheet["L"]
    joists = [place * L / 6 for place in range(1, 6)]
    solved = Beam([L], [(sheet["g_u"], 0 * L, L)], [(sheet["P_u"], x) for x in joists])
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.62, 1))
    beam.loaded_beam(
        view, solved.supports, solved.diagram(), point=view.named(sheet["P_u"]), uniform=view.named(sheet["g_u"]),
        points=joists, braced=beam.spaced(L, sheet["L_b"]), tall=1.6,
    )  # fmt: skip
    i_section(drawing.sketch((0.62, 0, 0.38, 1)), sheet["d"], sheet["b_f"], sheet["t_f"], sheet["t_w"], dims=True)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet, 170)
    L, L_b = sheet["L"], sheet["L_b"]
    sketches.spans(side, L, 1, "", beam.spaced(L, L_b))
    beam.uniform_load(side, 0, L, L / 40, count=24)
    beam.point_loads(side, [place * L / 6 for place in range(1, 6)], sketches.quoted(side, sheet, "P_D", "P_L", "g_D"))
    side.dim((0, -L / 40), (L_b, -L / 40), -42, L_b)
    sketches.welded_section(end, sheet)
    return given_part(drawing, sheet)
