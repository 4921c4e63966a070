"""debuen-2-8: two cold-formed channels back to back, by their effective area and by Q = Q_s Q_a."""

from steelcalc.calc import Sheet, assume, calculation, heading, remark, unchecked
from steelcalc.codes.aisi_1996 import compression as aisi
from steelcalc.codes.ntc_1995 import compression, slender
from steelcalc.examples.compression.sketches import axes, column_and_section
from steelcalc.examples.premises import tabulated
from steelcalc.examples.thin_walled.common import compared, slenderness
from steelcalc.figures import Drawing, thin_walls
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import euler_stress
from steelcalc.mechanics.torsional_buckling import torsional_stress
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Inertia, Length, Stress, Warping, m


@calculation
def by_aisi(F_e: Stress, A_t: Area, h_flat: Length, b_flat: Length, t: Length, F_y: Stress, E: Stress) -> Force:
    lambda_c = aisi.slenderness_parameter(F_y, F_e)
    F_n = aisi.nominal_stress(lambda_c, F_y)
    lambda_w = aisi.plate_slenderness(aisi.k_stiffened, h_flat, t, F_n, E)
    rho_w = aisi.effective_share(lambda_w)
    h_e_aisi = aisi.effective_width(rho_w, h_flat)
    lambda_f = aisi.plate_slenderness(aisi.k_unstiffened, b_flat, t, F_n, E)
    rho_f = aisi.effective_share(lambda_f)
    b_e_aisi = aisi.effective_width(rho_f, b_flat)

    heading(_("Effective area and strength (AISI)"))
    _plates = [(2, h_flat, h_e_aisi, t), (4, b_flat, b_e_aisi, t)]
    A_e_aisi = aisi.effective_area(A_t, _plates)  # Effective area by AISI
    P_n = aisi.nominal_strength(A_e_aisi, F_n)
    R_c_aisi = aisi.design_strength(P_n)  # Design strength by AISI
    return R_c_aisi


@calculation
def by_ntc(KL_r: float, A_t: Area, F_y: Stress, Q: float) -> Force:
    KL_r_c = compression.transition_slenderness(F_y, Q)
    F_n_Q = compression.other_shape_stress(KL_r, KL_r_c, F_y, Q)
    R_c_ntc = compression.compression_strength(F_n_Q, A_t, slender.F_R_slender)  # Design strength by the NTC
    return R_c_ntc


@calculation
def solve(
    b_flat: Length, h_flat: Length, t: Length, A_t: Area, I_x: Inertia, I_y: Inertia, r_x: Length, r_y: Length,
    J: Inertia, C_a: Warping, L: Length, K_x: float, K_y: float, K_z: float, F_y: Stress, E: Stress, G: Stress,
) -> None:  # fmt: skip
    tabulated("A_t I_x I_y r_x r_y J C_a", "b_flat h_flat t")
    assume(_("The load acts through the centroid."))
    unchecked(_("Fasteners between the channels"))
    unchecked(_("End connections"))

    heading(_("Which walls are slender?"))
    b_t = slender.width_ratio(b_flat, t)
    lim_flange = slender.flange_limit(F_y)
    h_t = slender.width_ratio(h_flat, t)
    lim_web = slender.web_limit(F_y)
    if b_t <= lim_flange and h_t <= lim_web:
        remark(_("No wall is slender, so the NTC rule for slender sections, used here, is on the safe side."))

    heading(_("How the column buckles"))
    KL_r_x, KL_r_y, KL_r = slenderness(K_x, K_y, L, r_x, r_y)
    F_e_flex = euler_stress(E, KL_r)
    I_0 = I_x + I_y  # Polar moment of inertia
    r_0 = radius_of_gyration(I_0, A_t)
    F_ez = torsional_stress(E, C_a, K_z, L, G, J, A_t, r_0)
    F_e = min(F_e_flex, F_ez)  # Least elastic buckling stress
    if F_ez < F_e_flex:
        remark(_("The column buckles by twisting. The NTC strength does not cover that mode; AISI's does."))

    heading(_("Effective widths (AISI)"))
    R_c_aisi = by_aisi(F_e, A_t, h_flat, b_flat, t, F_y, E)

    heading(_("The factor Q (NTC)"))
    lim_flange_elastic = slender.elastic_flange_limit(F_y)
    Q_s = slender.flange_factor(b_t, F_y)
    f_web = slender.wall_stress(Q_s, F_y)
    h_e_ntc = slender.effective_width(h_flat, t, f_web)
    A_ef_ntc = slender.effective_area(A_t, [(2, h_flat, h_e_ntc, t)])  # Effective area by the NTC
    Q_a = slender.area_factor(A_ef_ntc, A_t)
    Q = slender.combined_factor(Q_s, Q_a)
    R_c_ntc = by_ntc(KL_r, A_t, F_y, Q)
    ratio_ntc_aisi = R_c_ntc / R_c_aisi  # One strength over the other
    ratio_nominal = ratio_ntc_aisi * 0.85 / 0.75  # The same without the resistance factors


def draw(sheet: Sheet) -> Drawing:
    h, b, t, A_t, F_y, E = (sheet[name] for name in ("h_flat", "b_flat", "t", "A_t", "F_y", "E"))
    rate = sheet["KL_r"] / sheet["L"]

    def aisi_strength(L: Length) -> Force:
        F_ez = torsional_stress(E, sheet["C_a"], sheet["K_z"], L, sheet["G"], sheet["J"], A_t, sheet["r_0"])
        return by_aisi(min(euler_stress(E, rate * L), F_ez), A_t, h, b, t, F_y, E)

    drawing, (ntc, effective) = compared(
        sheet,
        {
            "NTC, Q": ("R_c_ntc", lambda L: by_ntc(rate * L, A_t, F_y, sheet["Q"])),
            "AISI, A_e": ("R_c_aisi", aisi_strength),
        },
        4 * m,
    )
    thin_walls.two_channels(ntc, h, b, h - sheet["h_e_ntc"], 0)
    ntc.label((b, 0), "\n".join(ntc.named(sheet[name]) for name in ("Q_s", "Q_a")), (2, 0), size=9)
    thin_walls.two_channels(effective, h, b, h - sheet["h_e_aisi"], b - sheet["b_e_aisi"])
    effective.label((b, 0), effective.named(sheet["A_e_aisi"], "A_e"), (2, 0), size=9)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    h, b = sheet["h_flat"], sheet["b_flat"]
    drawing, view = column_and_section(sheet, "L", "K_x K_y K_z")
    thin_walls.two_channels(view, h, b, 0 * h, 0 * b)
    view.dim((0, h / 2), (b, h / 2), 10, b)
    view.dim((-b, -h / 2), (-b, h / 2), 14, h)
    view.label((b, -h / 2), view.named(sheet["t"]), (8, 0), size=9)
    axes(view, 2 * b, h)
    return drawing
