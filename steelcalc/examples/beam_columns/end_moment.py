"""course-m-14: a braced W column, bent by a moment at its top, by LRFD."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, remark, require, unchecked
from steelcalc.codes.aisc_lrfd_1993 import (
    AISC_LRFD,
    amplification,
    compression,
    flexure,
    flexure_lateral,
    flexure_local,
    interaction,
    slender,
)
from steelcalc.examples.beam_columns import sketches
from steelcalc.examples.beam_columns.common import LEFT, at_the_books_inputs, diagram, i_section_stress
from steelcalc.examples.premises import tabulated, weigh
from steelcalc.figures import Drawing, section
from steelcalc.figures.interaction import column_moments
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections.i_shape import warping_constant
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress, Warping


@calculation
def check_braced(
    P_u: Force, M_nt: Moment, M_ratio: float, L: Length, K: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress,
    phi_c: float, phi_b: float, A: Area, b_f: Length, t_f: Length, h: Length, t_w: Length, S_x: Modulus, Z_x: Modulus,
    r_x: Length, r_y: Length, I_y: Inertia, J: Inertia, C_w: Warping,
) -> None:  # fmt: skip
    """A rolled I shape, held sideways only at its ends and bent about x by end moments."""
    assume(_("No load acts between the ends of the column."))
    unchecked(_("Shear"))
    unchecked(_("End connections"))

    heading(_("Slenderness"))
    KL_r_x = slenderness_ratio(K, L, r_x)
    KL_r_y = slenderness_ratio(K, L, r_y)
    KL_r = max(KL_r_x, KL_r_y)  # Governing slenderness
    check(_("Slenderness"), KL_r, compression.max_slenderness, "detailing", (AISC_LRFD, "B7"))

    heading(_("Compression"))
    lambda_c = compression.slenderness_parameter(KL_r, F_y, E)
    F_cr = i_section_stress(compression, slender, lambda_c, F_y, A, b_f, t_f, h, t_w)
    phi_P_n = compression.compression_strength(F_cr, A, phi_c)

    heading(_("Data for bending"))
    n_axial = flexure_local.axial_share(P_u, A, F_y, phi_b)
    C_b = flexure_lateral.end_moment_gradient(M_ratio)
    M_n = flexure.i_shape_moment(
        L, C_b, F_y, F_r, E, G, b_f, t_f, h, t_w, A, S_x, Z_x, I_y, r_y, J, C_w, False, n_axial
    )
    phi_M_n = flexure.bending_strength(M_n, phi_b)

    heading(_("Second-order moment"))
    lambda_cx = compression.slenderness_parameter(KL_r_x, F_y, E)
    P_e1 = amplification.buckling_load(A, F_y, lambda_cx)
    if not amplification.is_stable(P_u, P_e1, _("Column")):
        return
    C_m = amplification.end_moment_factor(M_ratio)
    B_1_raw = amplification.member_curve(C_m, P_u, P_e1)
    B_1 = amplification.member_amplifier(B_1_raw)
    M_u = amplification.required_moment(B_1, M_nt)

    heading(_("Interaction"))
    ratio_axial = interaction.axial_ratio(P_u, phi_P_n)
    ratio_moment = interaction.moment_ratio(M_u, phi_M_n)
    ratio = interaction.interaction_ratio(ratio_axial, ratio_moment)
    check(_("Axial force with bending"), ratio, 1)


@calculation
def solve(
    L: Length, K: float, P_D: Force, P_L: Force, M_D: Moment, M_L: Moment, M_ratio: float, gamma_D: float,
    gamma_L: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress, phi_c: float, phi_b: float, A: Area, d: Length,
    k: Length, t_w: Length, b_f: Length, t_f: Length, S_x: Modulus, Z_x: Modulus, r_x: Length, r_y: Length,
    I_y: Inertia, J: Inertia,
) -> None:  # fmt: skip
    tabulated("A S_x Z_x r_x r_y I_y J", "d b_f t_f t_w")
    require(t_f <= k < d / 2, _("k must be at least the flange's thickness, and less than half the depth."))
    heading(_("Factored actions and the section"))
    P_u = gamma_D * P_D + gamma_L * P_L  # Factored compression
    M_nt = gamma_D * M_D + gamma_L * M_L  # Factored first-order moment
    if 1.4 * P_D > P_u or 1.4 * M_D > M_nt:
        remark(_("With so little live load, also check 1.4 times the dead load alone."))
        _dead_alone = {"gamma_D": 1.4, "P_L": 0 * P_L, "M_L": 0 * M_L}
        weigh(_("Dead load with live load is the worst combination."), "gamma_D", _("Under 1.4 D alone"), **_dead_alone)
    h = d - 2 * k  # Flat depth of the web
    C_w = warping_constant(I_y, d, t_f)
    check_braced(
        P_u, M_nt, M_ratio, L, K, F_y, F_r, E, G, phi_c, phi_b, A, b_f, t_f, h, t_w, S_x, Z_x, r_x, r_y, I_y, J, C_w
    )
    if at_the_books_inputs():
        remark(_("The course passes this column at 0.99. On the inelastic column curve it fails, but only narrowly."))


def draw(sheet: Sheet) -> Drawing:
    P_u, M_nt = sheet["P_u"], sheet["M_nt"]
    drawing = Drawing(sheet.system)
    column_moments(drawing.sketch(LEFT), -sheet["M_ratio"] * M_nt, M_nt, P_u, L=sheet["L"])
    axes = ("M_u", sheet["phi_M_n"]), ("P_u", sheet["phi_P_n"])
    diagram(drawing, *axes, (M_nt, P_u), (sheet["M_u"], P_u) if "M_u" in sheet else None)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    sketches.column(
        drawing.sketch((0, 0, 0.55, 1)),
        sheet,
        "P_D P_L",
        "M_D M_L",
        "M_1" * bool(sheet["M_ratio"]),
        sheet["M_ratio"] > 0,
    )
    section.i_section(
        drawing.sketch((0.55, 0, 0.45, 1)), *(sheet[name] for name in ("d", "b_f", "t_f", "t_w")), dims=True
    )
    return drawing
