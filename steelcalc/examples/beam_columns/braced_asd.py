"""gonzalez-1 and gonzalez-2: braced W columns bent about their strong axis, by allowable stresses."""

from steelcalc.calc import Sheet, assume, calculation, heading, unchecked
from steelcalc.codes.aisc_asd_1989 import flexure, interaction
from steelcalc.examples.beam_columns import allowable, sketches
from steelcalc.examples.beam_columns.allowable import Shape
from steelcalc.examples.beam_columns.common import LEFT, RIGHT
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing
from steelcalc.figures.interaction import column_moments
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress

table_values = allowable.table_values


@calculation
def check_column(
    P: Force, M_x: Moment, M_ratio: float, L: Length, K_x: float, K_y: float, C_b: float, F_y: Stress, E: Stress,
    A: Area, S_x: Modulus, r_x: Length, r_y: Length, shape: Shape,
) -> None:  # fmt: skip
    tabulated("A S_x r_x r_y r_T", "b_f")
    assume(_("No load acts between the ends of the column."))
    unchecked(_("Shear"))
    unchecked(_("End connections"))
    unchecked(_("Strength and stiffness of the braces"))

    f_a = interaction.axial_stress(P, A)
    f_bx = flexure.bending_stress(M_x, S_x)
    F_a0 = interaction.basic_axial_stress(F_y)

    heading(_("Allowable axial stress"))
    allowable.fully_effective(shape, f_a, F_y)
    KL_r_x = slenderness_ratio(K_x, L, r_x)
    KL_r_y = slenderness_ratio(K_y, L, r_y)
    F_a = allowable.axial_allowable(KL_r_x, KL_r_y, F_y, E)

    heading(_("Allowable bending stress"))
    _F_bx, _F_bx_1 = allowable.bending_allowable(shape, L, C_b, f_a, F_y, braced=True)

    heading(_("Interaction"))
    C_mx = interaction.end_moment_factor(M_ratio, allowable.IMCA_LEAST_C_M)
    interaction.check_compression(f_a, F_a, F_y, E, interaction.Bending(f_bx, _F_bx, C_mx, KL_r_x, _F_bx_1))


@calculation
def solve_eccentric(
    P_top: Force, P_side: Force, P_ecc: Force, e: Length, M1_M2: float, L: Length, K_x: float, K_y: float, C_b: float,
    F_y: Stress, E: Stress, A: Area, S_x: Modulus, r_x: Length, r_y: Length, r_T: Length, b_f: Length, d_Af: float,
    bf_2tf: float, d_tw: float,
) -> None:  # fmt: skip
    heading(_("Working stresses"))
    P = P_top + 2 * P_side + P_ecc  # Total axial load
    M_x = P_ecc * e  # Moment at the top
    check_column(P, M_x, M1_M2, L, K_x, K_y, C_b, F_y, E, A, S_x, r_x, r_y, Shape(r_T, b_f, d_Af, bf_2tf, d_tw))


@calculation
def solve_end_moments(
    P: Force, M_top: Moment, M_bot: Moment, curvature: str, L: Length, K_x: float, K_y: float, C_b: float,
    F_y: Stress, E: Stress, A: Area, S_x: Modulus, r_x: Length, r_y: Length, r_T: Length, b_f: Length, d_Af: float,
    bf_2tf: float, d_tw: float,
) -> None:  # fmt: skip
    heading(_("Working stresses"))
    M_x = max(M_top, M_bot)  # Greater end moment
    M1_M2 = interaction.end_moment_ratio(M_top, M_bot, curvature)
    check_column(P, M_x, M1_M2, L, K_x, K_y, C_b, F_y, E, A, S_x, r_x, r_y, Shape(r_T, b_f, d_Af, bf_2tf, d_tw))


def draw(sheet: Sheet) -> Drawing:
    if "curvature" in sheet:
        foot, head = sheet["M_bot"] * (-1 if sheet["curvature"] == "double" else 1), sheet["M_top"]
    else:
        foot, head = -sheet["M1_M2"] * sheet["M_x"], sheet["M_x"]
    drawing = Drawing(sheet.system)
    column_moments(drawing.sketch(LEFT), foot, head, sheet["P"], L=sheet["L"])
    allowable.diagram(drawing, sheet, RIGHT)
    return drawing


def sketch_eccentric(sheet: Sheet) -> Drawing:
    """The eccentricity is not to scale."""
    drawing = Drawing(sheet.system, height=170)
    view, arm = drawing.sketch(), 0.6
    sketches.column(view, sheet, "P_top", "", "M_1" * bool(sheet["M1_M2"]), sheet["M1_M2"] > 0)
    view.line([(0, 1), (arm, 1)], INK, 2.5)
    view.force((arm, 1), (0, -18), pushing=True)
    view.load_label((arm, 1), view.named(sheet["P_ecc"]), (6, 8))
    view.load_label((0, 1), _("Two of {load}").format(load=view.named(sheet["P_side"])), (-10, 12))
    view.dim((0, 1), (arm, 1), -14, sheet["e"])
    return drawing


def sketch_end_moments(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    sketches.column(drawing.sketch(), sheet, "P", "M_top", "M_bot", sheet["curvature"] == "double")
    return drawing
