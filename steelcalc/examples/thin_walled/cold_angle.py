"""debuen-2-7: a cold-formed angle, by its effective area and by the factor Q."""

from steelcalc.calc import Sheet, calculation, heading, note, remark, sqrt, unchecked
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, compression, slender
from steelcalc.codes.aisi_1996 import compression as aisi
from steelcalc.examples.compression.sketches import column_and_section
from steelcalc.examples.premises import tabulated
from steelcalc.examples.thin_walled.common import compared, slenderness
from steelcalc.figures import Drawing, section, thin_walls
from steelcalc.i18n import N_, _
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.mechanics.buckling import euler_stress
from steelcalc.units import Area, Force, Inertia, Length, Stress, m

_CLAUSE = N_("single-angle specification, 4")
_critical_stress = compression.slender_critical_stress.citing(AISC_LRFD, _CLAUSE)
_angle_strength = compression.compression_strength.citing(AISC_LRFD, _CLAUSE)


@calculation
def elastic_stress(KL_r_x: float, KL_r_y: float, sigma_t: Stress, H: float, E: Stress) -> Stress:
    sigma_ex = euler_stress(E, KL_r_x)
    sigma_ey = euler_stress(E, KL_r_y)
    sigma_FT = torsion.flexural_torsional(sigma_ex, sigma_t, H)
    F_e = min(sigma_ey, sigma_FT)  # Least elastic buckling stress
    if sigma_FT < sigma_ey:
        remark(_("The angle buckles by bending and twisting together."))
    else:
        remark(_("The angle buckles by bending about its weak axis."))
    return F_e


@calculation
def by_aisi(F_e: Stress, A_t: Area, b_flat: Length, t: Length, F_y: Stress, E: Stress) -> Force:
    lambda_c_aisi = aisi.slenderness_parameter(F_y, F_e)
    F_n = aisi.nominal_stress(lambda_c_aisi, F_y)
    lambda_p = aisi.plate_slenderness(aisi.k_unstiffened, b_flat, t, F_n, E)
    rho = aisi.effective_share(lambda_p)
    b_e = aisi.effective_width(rho, b_flat)
    A_e = aisi.effective_area(A_t, [(2, b_flat, b_e, t)])  # Effective area by AISI
    P_n = aisi.nominal_strength(A_e, F_n)
    R_c_aisi = aisi.design_strength(P_n)  # Design strength by AISI
    return R_c_aisi


@calculation
def by_aisc(KL_r: float, A_t: Area, Q: float, F_y: Stress, E: Stress) -> Force:
    lambda_c_aisc = compression.slenderness_parameter(KL_r, F_y, E)
    lambda_Q = lambda_c_aisc * sqrt(Q)  # Slenderness parameter at the reduced yield stress
    F_cr = _critical_stress(lambda_c_aisc, F_y, Q)
    R_c_aisc = _angle_strength(F_cr, A_t, 0.9)  # Design strength by AISC
    return R_c_aisc


@calculation
def solve(
    b_flat: Length, t: Length, A_t: Area, r_x: Length, r_y: Length, J: Inertia, x_0: Length, L: Length, K_x: float,
    K_y: float, F_y: Stress, E: Stress, G: Stress,
) -> None:  # fmt: skip
    tabulated("A_t r_x r_y J x_0", "b_flat t")
    unchecked(_("Eccentricity of a connection through one leg"))
    unchecked(_("End connections"))

    heading(_("Twist and slenderness"))
    r_0 = torsion.polar_radius(r_x, r_y, x_0)
    H = torsion.coupling(x_0, r_0)
    sigma_t = torsion.unwarped_torsional_stress(G, J, A_t, r_0)
    KL_r_x, KL_r_y, KL_r = slenderness(K_x, K_y, L, r_x, r_y)

    heading(_("How the column buckles"))
    F_e = elastic_stress(KL_r_x, KL_r_y, sigma_t, H, E)

    heading(_("The effective area (AISI)"))
    R_c_aisi = by_aisi(F_e, A_t, b_flat, t, F_y, E)

    heading(_("The factor Q (AISC)"))
    remark(_("AISC's rules are for hot-rolled angles: that strength is only a comparison."))
    note(_("As in the book, b is the flat width. AISC's own b, the whole leg, would give a lower Q."))
    b_t = slender.width_ratio(b_flat, t)
    lim_aisc = slender.single_angle_limit(F_y, E)
    Q = slender.single_angle_factor(b_t, F_y, E)
    R_c_aisc = by_aisc(KL_r, A_t, Q, F_y, E)
    ratio_aisc_aisi = R_c_aisc / R_c_aisi  # One strength over the other


def draw(sheet: Sheet) -> Drawing:
    b, t, A_t, F_y, E, Q = (sheet[name] for name in ("b_flat", "t", "A_t", "F_y", "E", "Q"))

    def aisi_strength(L: Length) -> Force:
        KL_r_x, KL_r_y = (sheet[name] * L / sheet["L"] for name in ("KL_r_x", "KL_r_y"))
        return by_aisi(elastic_stress(KL_r_x, KL_r_y, sheet["sigma_t"], sheet["H"], E), A_t, b, t, F_y, E)

    drawing, views = compared(
        sheet,
        {
            "AISC, Q": ("R_c_aisc", lambda L: by_aisc(sheet["KL_r"] * L / sheet["L"], A_t, Q, F_y, E)),
            "AISI, A_e": ("R_c_aisi", aisi_strength),
        },
        4 * m,
    )
    for view, lost, result in zip(views, (0, b - sheet["b_e"]), ("Q", "b_e"), strict=True):
        thin_walls.angle(view, b, lost)
        view.label((b / 3, 0), view.named(sheet[result]), (2, 0), size=9)
        view.include((1.6 * b, 0))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    b = sheet["b_flat"]
    reach = b / 2**0.5
    drawing, view = column_and_section(sheet, "L", "K_x K_y")
    thin_walls.angle(view, b, 0 * b)
    view.dim((0, 0), (reach, reach), 14, b)
    view.label((reach, -reach), view.named(sheet["t"]), (6, 0), size=9)
    section.axis(view, (reach / 2, 0), (0.8 * reach, 0), "x")
    section.axis(view, (reach / 2, 0), (0, -reach), "y")
    return drawing
