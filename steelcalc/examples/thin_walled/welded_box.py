"""debuen-2-5: a welded box, by the factor Q and by its effective area."""

from steelcalc.calc import Sheet, assume, calculation, heading, note, remark, require, unchecked
from steelcalc.codes.aisi_1991 import compression as aisi
from steelcalc.codes.ntc_1995 import compression, slender
from steelcalc.examples.compression.sketches import axes, column_and_section
from steelcalc.examples.thin_walled.common import compared, slenderness
from steelcalc.figures import Drawing, section, thin_walls
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import euler_load, euler_stress
from steelcalc.mechanics.torsional_buckling import polar_radius, unwarped_torsional_load
from steelcalc.sections import box
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Length, Stress, m

BOX_WALL = {"c_1": 2734, "c_2": 544}
"""The book's constants for the effective width of the wall of a box."""


@calculation
def by_ntc(KL_r: float, A_t: Area, F_y: Stress, E: Stress, Q: float) -> Force:
    lambda_c = compression.slenderness_parameter(KL_r, F_y, E)
    F_n_flex = compression.nominal_stress(lambda_c, F_y, 1.4)
    R_c_flex = compression.compression_strength(F_n_flex, A_t, compression.F_R_main)  # Strength in flexure alone
    if Q < 1:
        KL_r_c = compression.transition_slenderness(F_y, Q)
        F_n_Q = compression.other_shape_stress(KL_r, KL_r_c, F_y, Q)
        R_c_Q = compression.compression_strength(F_n_Q, A_t, slender.F_R_slender)  # Strength with local buckling
        R_c_ntc = min(R_c_flex, R_c_Q)  # Design strength by the NTC
    else:
        R_c_ntc = R_c_flex  # Design strength by the NTC
    return R_c_ntc


@calculation
def by_aisi(
    KL_r: float, A_t: Area, h_1: Length, h_2: Length, t: Length, F_y: Stress, E: Stress, F_R_aisi: float
) -> Force:
    F_e = euler_stress(E, KL_r)
    F_n = aisi.nominal_stress(F_e, F_y)
    lambda_1 = aisi.plate_slenderness(aisi.k_stiffened, h_1, t, F_n, E)
    rho_1 = aisi.effective_share(lambda_1)
    b_e1_aisi = aisi.effective_width(rho_1, h_1)
    lambda_2 = aisi.plate_slenderness(aisi.k_stiffened, h_2, t, F_n, E)
    rho_2 = aisi.effective_share(lambda_2)
    b_e2_aisi = aisi.effective_width(rho_2, h_2)

    heading(_("Effective area and strength (AISI)"))
    A_e_aisi = aisi.effective_area(A_t, [(2, h_1, b_e1_aisi, t), (2, h_2, b_e2_aisi, t)])  # Effective area by AISI
    P_n = aisi.nominal_strength(A_e_aisi, F_n)
    R_c_aisi = aisi.design_strength(P_n, F_R_aisi)  # Design strength by AISI
    return R_c_aisi


@calculation
def solve(
    b: Length, d: Length, t: Length, L: Length, K_x: float, K_y: float, F_y: Stress, E: Stress, G: Stress,
    F_R_aisi: float,
) -> None:  # fmt: skip
    assume(_("The load acts through the centroid."))
    unchecked(_("Welds between the plates"))
    unchecked(_("End connections"))

    heading(_("Which walls are slender?"))
    require(2 * t < min(b, d), _("Walls {t} thick fill a tube {b} wide."), t=t, b=min(b, d))
    h_1 = d - 2 * t  # Clear width of the upright walls
    h_2 = b - 2 * t  # Clear width of the level walls
    h_t_1 = slender.width_ratio(h_1, t)
    h_t_2 = slender.width_ratio(h_2, t)
    lim_ntc = slender.web_limit(F_y)
    if max(h_t_1, h_t_2) <= lim_ntc:
        remark(_("No wall is slender, so the NTC use their ordinary curve and F_R rises from 0.75 to 0.9."))

    heading(_("Properties of the whole section"))
    b_m, d_m = box.cell(b, t, h_1, t)
    A_t = box.area(b, t, h_1, t)
    I_x = box.inertia_x(b, t, h_1, t, d_m)
    I_y = box.inertia_y(b, t, h_1, t, b_m)

    heading(_("Radii of gyration and torsion"))
    r_x = radius_of_gyration(I_x, A_t)
    r_y = radius_of_gyration(I_y, A_t)
    J = box.torsion_constant(b_m, t, d_m, t)
    r_0 = polar_radius(r_x, r_y)

    heading(_("How the column buckles"))
    P_crx = euler_load(E, I_x, K_x, L)
    P_cry = euler_load(E, I_y, K_y, L)
    P_crz = unwarped_torsional_load(G, J, r_0)
    P_y_half = A_t * F_y / 2  # Load above which buckling is inelastic
    if P_crz < min(P_crx, P_cry):
        remark(_("Twisting has the least elastic load here; both strengths are for buckling by bending."))
    if min(P_crx, P_cry, P_crz) > P_y_half:
        note(_("Every elastic load is above that, so buckling is inelastic."))
    KL_r_x, KL_r_y, KL_r = slenderness(K_x, K_y, L, r_x, r_y)

    heading(_("The factor Q (NTC)"))
    b_e1_ntc = slender.effective_width(h_1, t, F_y, **BOX_WALL)
    b_e2_ntc = slender.effective_width(h_2, t, F_y, **BOX_WALL)
    A_ef_ntc = slender.effective_area(A_t, [(2, h_1, b_e1_ntc, t), (2, h_2, b_e2_ntc, t)])  # Effective area by the NTC
    Q = slender.area_factor(A_ef_ntc, A_t)

    heading(_("Strength by the NTC"))
    R_c_ntc = by_ntc(KL_r, A_t, F_y, E, Q)

    heading(_("Effective widths (AISI)"))
    R_c_aisi = by_aisi(KL_r, A_t, h_1, h_2, t, F_y, E, F_R_aisi)
    ratio_aisi_ntc = R_c_aisi / R_c_ntc  # One strength over the other


def draw(sheet: Sheet) -> Drawing:
    b, d, t, h_1, h_2, A_t, F_y, E = (sheet[name] for name in ("b", "d", "t", "h_1", "h_2", "A_t", "F_y", "E"))
    rate = sheet["KL_r"] / sheet["L"]
    drawing, views = compared(
        sheet,
        {
            "NTC, Q": ("R_c_ntc", lambda L: by_ntc(rate * L, A_t, F_y, E, sheet["Q"])),
            "AISI, A_e": ("R_c_aisi", lambda L: by_aisi(rate * L, A_t, h_1, h_2, t, F_y, E, sheet["F_R_aisi"])),
        },
        20 * m,
    )
    for view, code, area in zip(views, ("ntc", "aisi"), ("A_ef_ntc", "A_e_aisi"), strict=True):
        thin_walls.box(view, d, b, t, h_1 - sheet[f"b_e1_{code}"], h_2 - sheet[f"b_e2_{code}"])
        view.dim((-b / 2, -d / 2), (-b / 2, d / 2), 9, d)
        view.label((0, -d / 2), view.named(sheet[area], "A_e"), (0, -5), size=9)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    b, d, t = (sheet[name] for name in ("b", "d", "t"))
    drawing, view = column_and_section(sheet, "L", "K_x K_y")
    section.box(view, d, b, t, t)
    view.dim((-b / 2, d / 2), (b / 2, d / 2), 9, b)
    view.dim((-b / 2, -d / 2), (-b / 2, d / 2), 14, d)
    view.label((b / 2, d / 4), view.named(t), (4, 0), size=9)
    axes(view, b, d)
    return drawing
