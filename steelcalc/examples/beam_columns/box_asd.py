"""course-m-13: a welded box column of a sway frame under gravity and earthquake, by allowable stresses."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, remark, require, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, flexure, interaction
from steelcalc.codes.aisc_asd_1989 import flexure_local as local
from steelcalc.codes.aisc_asd_1989.interaction import Bending
from steelcalc.examples.beam_columns import allowable, sketches
from steelcalc.examples.beam_columns.common import LEFT, RIGHT, at_the_books_inputs
from steelcalc.figures import Drawing, section
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.alignment import sway_factor
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections import box
from steelcalc.sections.properties import radius_of_gyration, symmetric_modulus
from steelcalc.units import Force, Length, Modulus, Moment, Stress

WITH_EARTHQUAKE = 1.33
"""The course leaves the allowable stresses as they are, and raises the limit of the sums by a third."""


@calculation
def check_gravity(f_a: Stress, F_a: Stress, F_y: Stress, E: Stress, x: Bending) -> None:
    """A5.2: the increase for earthquake may not leave less steel than gravity needs without it."""
    ratio_a = interaction.stress_ratio(f_a, F_a)  # Axial term
    _light, _terms = interaction.is_light(ratio_a), interaction.bending_terms(f_a, ratio_a, E, x)
    if _terms:
        ratio_stability = (interaction.light_load_ratio if _light else interaction.stability_ratio)(ratio_a, *_terms)
        check(_("Gravity alone, along the member"), ratio_stability, 1, cite=(AISC_ASD, "A5.2"))
    if not _light:
        ratio_yield = interaction.yield_ratio(f_a, F_y, x.f_b, x.F_b)
        check(_("Gravity alone, at the end"), ratio_yield, 1, cite=(AISC_ASD, "A5.2"))


@calculation
def solve(
    L: Length, b: Length, d_w: Length, t: Length, c: Length, F_y: Stress, E: Stress, P_grav: Force, P_seis: Force,
    M_x_grav: Moment, M_x_seis: Moment, M_y: Moment, M_1: Moment, M_2: Moment, C_m: float, k_beam_x_top: Modulus,
    k_beam_x_bot: Modulus, k_beam_y_top: Modulus, k_beam_y_bot: Modulus,
) -> None:  # fmt: skip
    unchecked(_("Shear"))
    unchecked(_("Welds between the plates"))
    unchecked(_("End connections"))
    unchecked(_("Storey drift"))

    require(abs(M_1) <= M_2, _("M_1 is the lesser end moment, so its size cannot exceed M_2."))
    require(b > 3 * t, _("The webs meet inside a box {b} wide."), b=b)
    heading(_("Section properties"))
    d = d_w + 2 * t  # Overall depth
    flexure.admit_box(d, b)
    b_m, d_m = box.cell(b, t, d_w, t, c)
    A = box.area(b, t, d_w, t)

    heading(_("Moments of inertia"))
    I_x = box.inertia_x(b, t, d_w, t, d_m)
    I_y = box.inertia_y(b, t, d_w, t, b_m)

    heading(_("Moduli and radii"))
    S_x = symmetric_modulus(I_x, d)
    S_y = symmetric_modulus(I_y, b)
    r_x = radius_of_gyration(I_x, A)
    r_y = radius_of_gyration(I_y, A)

    heading(_("Working stresses"))
    P = P_grav + P_seis  # Total axial load
    M_x = M_x_grav + M_x_seis  # Total moment about x
    f_a = interaction.axial_stress(P, A)
    f_bx = flexure.bending_stress(M_x, S_x)
    f_by = flexure.bending_stress(M_y, S_y)

    heading(_("Allowable bending stress"))
    lambda_f = (b - 3 * t) / t  # Slenderness of the flange
    lambda_w = d_w / t  # Slenderness of the web
    lambda_pf = local.compact_box_flange_limit(F_y)
    lambda_pw = local.compact_web_limit(F_y, f_a)
    M_ratio = M_1 / M_2  # Lesser end moment over the greater, positive in double curvature
    L_c_1 = flexure.box_gradient_length(b, M_ratio, F_y)
    L_c_2 = flexure.box_least_length(b, F_y)
    L_c = flexure.box_compact_length(L_c_1, L_c_2)
    F_bx = flexure.box_stress(lambda_f, lambda_pf, lambda_w, lambda_pw, F_y, L, L_c)
    if I_y > I_x:
        L_cy = flexure.box_least_length(d, F_y)
        F_by = flexure.box_stress(lambda_w, lambda_pf, lambda_f, lambda_pw, F_y, L, L_cy)
    else:
        F_by = flexure.box_stress(lambda_w, lambda_pf, lambda_f, lambda_pw, F_y)

    heading(_("Effective length about {axis}").format(axis="x"))
    psi_top_x = 2 * I_x / (L * k_beam_x_top)  # Stiffness ratio at the top, about x
    psi_bot_x = 2 * I_x / (L * k_beam_x_bot)  # Stiffness ratio at the bottom, about x
    K_x = sway_factor(psi_top_x, psi_bot_x)
    KL_r_x = slenderness_ratio(K_x, L, r_x)

    heading(_("Effective length about {axis}").format(axis="y"))
    psi_top_y = 2 * I_y / (L * k_beam_y_top)  # Stiffness ratio at the top, about y
    psi_bot_y = 2 * I_y / (L * k_beam_y_bot)  # Stiffness ratio at the bottom, about y
    K_y = sway_factor(psi_top_y, psi_bot_y)
    KL_r_y = slenderness_ratio(K_y, L, r_y)

    heading(_("Allowable axial stress"))
    F_a = allowable.axial_allowable(KL_r_x, KL_r_y, F_y, E)

    heading(_("Interaction"))
    note(_("With earthquake, the sums may reach 1.33."))
    ratio_axial = interaction.stress_ratio(f_a, F_a)  # Axial term
    _light = interaction.is_light(ratio_axial)
    _x, _y = Bending(f_bx, F_bx, C_m, KL_r_x), Bending(f_by, F_by, C_m, KL_r_y)
    _terms = interaction.bending_terms(f_a, ratio_axial, E, _x, _y)
    if _terms:
        ratio_stability = (interaction.light_load_ratio if _light else interaction.stability_ratio)(
            ratio_axial, *_terms
        )
        check(_("Interaction along the member"), ratio_stability, WITH_EARTHQUAKE)
    if not _light:
        ratio_yield = interaction.yield_ratio(f_a, F_y, f_bx, F_bx, f_by, F_by)
        check(_("Interaction at the end"), ratio_yield, WITH_EARTHQUAKE)
    if at_the_books_inputs():
        remark(_("The course accepts this column. Its own sums are 4 to 5 % over 1.33, which it may knowingly allow."))

    heading(_("Gravity alone, which the book leaves out"))
    assume(_("All of M_y is taken to come from the earthquake. Any part that gravity causes would add to these sums."))
    with suffix("grav"):
        f_a = interaction.axial_stress(P_grav, A)
        f_bx = flexure.bending_stress(M_x_grav, S_x)
        check_gravity(f_a, F_a, F_y, E, _x._replace(f_b=f_bx))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    t = sheet["t"]
    section.box(drawing.sketch(LEFT), sheet["d"], sheet["b"], t, t, inset=sheet["c"], dims=True)
    allowable.diagram(drawing, sheet, RIGHT, "ratio_axial", WITH_EARTHQUAKE)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """Beams restrain both ends, and nothing holds the head against sway."""
    drawing, t = Drawing(sheet.system, height=200), sheet["t"]
    view = drawing.sketch((0, 0, 0.55, 1))
    for y in (0, 1):
        view.line([(-0.3, y), (0.3, y)], MUTED, 1.5)
    view.line([(0, 0), (0, 1)], INK, 3)
    view.dim((-0.3, 0), (-0.3, 1), 8, sheet["L"])
    view.force((0, 1), (0, -24), sketches.quoted(view, sheet, "P_grav P_seis", ",  "), pushing=True)
    view.load_label((0, 0.5), sketches.quoted(view, sheet, "M_x_grav M_x_seis M_y"), (8, 0))
    sketches.box(drawing.sketch((0.55, 0, 0.45, 1)), sheet["b"], sheet["d_w"], t, t, sheet["c"])
    return drawing
