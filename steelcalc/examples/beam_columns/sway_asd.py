"""gonzalez-3 and gonzalez-sap: W columns of a building frame, bent about both axes, by allowable stresses."""

from steelcalc.calc import Sheet, calculation, check, heading, remark, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import compression, flexure, interaction, shear
from steelcalc.codes.aisc_asd_1989.interaction import Bending
from steelcalc.examples.beam_columns import allowable, sketches
from steelcalc.examples.beam_columns.allowable import Shape
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing
from steelcalc.figures.interaction import stacked_terms
from steelcalc.i18n import _
from steelcalc.mechanics.alignment import braced_factor, stiffness_ratio, sway_factor
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Quantity, Stress


def table_values(s: Section) -> dict[str, Quantity | float]:
    """The program's model takes the same shape."""
    return allowable.table_values(s) | {"S_x_sap": s.S_x, "r_y_sap": s.r_y, "A_v": s.d * s.t_w}


@calculation
def working_stresses(
    P: Force, M_x: Moment, M_y: Moment, A: Area, S_x: Modulus, S_y: Modulus
) -> tuple[Stress, Stress, Stress]:
    heading(_("Working stresses"))
    f_a = interaction.axial_stress(P, A)
    f_bx = flexure.bending_stress(M_x, S_x)
    f_by = flexure.bending_stress(M_y, S_y)
    return f_a, f_bx, f_by


@calculation
def as_a_column(
    K_x: float, K_y: float, L: Length, r_x: Length, r_y: Length, shape: Shape, f_a: Stress, F_y: Stress, E: Stress
) -> tuple[float, float, Stress]:
    KL_r_x = slenderness_ratio(K_x, L, r_x)
    KL_r_y = slenderness_ratio(K_y, L, r_y)

    heading(_("Allowable axial stress"))
    allowable.fully_effective(shape, f_a, F_y)
    F_a = allowable.axial_allowable(KL_r_x, KL_r_y, F_y, E)
    return KL_r_x, KL_r_y, F_a


@calculation
def solve_ground_floor(
    P: Force, M_x: Moment, M_y: Moment, M_1: Moment, M_2: Moment, L: Length, L_above: Length, L_beam: Length,
    I_beam_x: Inertia, I_beam_y: Inertia, G_B: float, K_from: str, K_x: float, K_y: float, C_m: float,
    compact_credit: str, F_y: Stress, E: Stress, A: Area, I_x: Inertia, I_y: Inertia, S_x: Modulus, S_y: Modulus,
    r_x: Length, r_y: Length, r_T: Length, b_f: Length, d_Af: float, bf_2tf: float, d_tw: float,
) -> None:  # fmt: skip
    tabulated("A I_x I_y S_x S_y r_x r_y r_T", "b_f")
    unchecked(_("Shear"))
    unchecked(_("End connections"))
    unchecked(_("Storey drift"))
    unchecked(_("Other load combinations"))

    _shape = Shape(r_T, b_f, d_Af, bf_2tf, d_tw)
    f_a, f_bx, f_by = working_stresses(P, M_x, M_y, A, S_x, S_y)

    heading(_("Effective lengths"))
    G_Ax = stiffness_ratio([(I_x, L), (I_x, L_above)], [(I_beam_x, L_beam)])
    K_x_eq = sway_factor(G_Ax, G_B)
    G_Ay = stiffness_ratio([(I_y, L), (I_y, L_above)], [(I_beam_y, L_beam)])
    K_y_eq = sway_factor(G_Ay, G_B)
    allowable.stale_chart(K_from, (K_x, K_x_eq), (K_y, K_y_eq))
    _K = (K_x, K_y) if K_from == "chart" else (K_x_eq, K_y_eq)
    KL_r_x, KL_r_y, F_a = as_a_column(*_K, L, r_x, r_y, _shape, f_a, F_y, E)

    heading(_("Allowable bending stress"))
    M_ratio = interaction.end_moment_ratio(M_1, M_2, "double")
    C_b = flexure.end_moment_gradient(M_ratio)
    _F_bx, _unused = allowable.bending_allowable(_shape, L, C_b, f_a, F_y, False, compact_credit == "yes")
    F_by = flexure.weak_axis_stress(bf_2tf, F_y)

    heading(_("Interaction"))
    _x, _y = Bending(f_bx, _F_bx, C_m, KL_r_x), Bending(f_by, F_by, C_m, KL_r_y)
    interaction.check_compression(f_a, F_a, F_y, E, _x, _y)


def draw_ground_floor(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    stacked_terms(drawing.sketch((0, 0, 0.3, 1)), {_("Along\nthe member"): allowable.terms(sheet)})
    allowable.diagram(drawing, sheet, (0.3, 0, 0.7, 1))
    return drawing


@calculation
def solve_compared(
    P: Force, M_x: Moment, M_y: Moment, V: Force, M_1: Moment, M_2: Moment, frame_x: str, M1_M2_cm: float,
    C_my: float, L: Length, L_above: Length, L_below: Length, L_beam_x: Length, L_beam_y1: Length, L_beam_y2: Length,
    I_beam: Inertia, beam_factor_y: float, K_from: str, K_x: float, K_y: float, F_y: Stress, E: Stress, A: Area,
    I_x: Inertia, I_y: Inertia, S_x: Modulus, S_y: Modulus, r_x: Length, r_y: Length, r_T: Length, b_f: Length,
    d_Af: float, bf_2tf: float, d_tw: float, K_x_sap: float, K_y_sap: float, L_b_sap: Length, C_m_sap: float,
    S_x_sap: Modulus, r_y_sap: Length, A_v: Area,
) -> None:  # fmt: skip
    tabulated("A I_x I_y S_x S_y r_x r_y r_T", "b_f")
    unchecked(_("End connections"))
    unchecked(_("Storey drift"))
    unchecked(_("Other load combinations"))

    _shape, _braced = Shape(r_T, b_f, d_Af, bf_2tf, d_tw), frame_x == "braced"
    f_a, f_bx, f_by = working_stresses(P, M_x, M_y, A, S_x, S_y)

    heading(_("Effective lengths"))
    G_Ax = stiffness_ratio([(I_x, L), (I_x, L_above)], [(I_beam, L_beam_x)])
    G_Bx = stiffness_ratio([(I_x, L), (I_x, L_below)], [(I_beam, L_beam_x)])
    K_x_eq = (braced_factor if _braced else sway_factor)(G_Ax, G_Bx)
    I_beam_y = beam_factor_y * I_beam  # Inertia of the beams about y, adjusted for their far ends
    _beams = [(I_beam_y, L_beam_y1), (I_beam_y, L_beam_y2)]
    G_Ay = stiffness_ratio([(I_y, L), (I_y, L_above)], _beams)
    G_By = stiffness_ratio([(I_y, L), (I_y, L_below)], _beams)
    K_y_eq = braced_factor(G_Ay, G_By)
    allowable.stale_chart(K_from, (K_x, K_x_eq), (K_y, K_y_eq))
    if _braced and K_from == "chart" and K_x > 1:
        remark(_("A K_x above 1 belongs to a frame that sways. For the braced one, take K from the equation."))
    _K = (K_x, K_y) if K_from == "chart" else (K_x_eq, K_y_eq)
    KL_r_x, KL_r_y, F_a = as_a_column(*_K, L, r_x, r_y, _shape, f_a, F_y, E)

    heading(_("Allowable bending stress"))
    M_ratio = interaction.end_moment_ratio(M_1, M_2, "double")
    C_b_raw = flexure.end_moment_curve(M_ratio)
    C_b = flexure.limited_gradient(C_b_raw)
    _F_bx, _F_bx_1 = allowable.bending_allowable(_shape, L, C_b, f_a, F_y, _braced)
    F_by = flexure.weak_axis_stress(bf_2tf, F_y)

    heading(_("Interaction"))
    if _braced:
        C_mx = interaction.end_moment_factor(M1_M2_cm, allowable.IMCA_LEAST_C_M)
    else:
        C_mx = interaction.sway_moment_factor()
    _x, _y = Bending(f_bx, _F_bx, C_mx, KL_r_x, _F_bx_1), Bending(f_by, F_by, C_my, KL_r_y)
    interaction.check_compression(f_a, F_a, F_y, E, _x, _y)

    heading(_("With SAP2000's lengths and factors: compression"))
    L_y = min(L, L_b_sap)  # Length between the model's supports about y
    with suffix("sap"):
        f_bx = flexure.bending_stress(M_x, S_x_sap)
        KL_r_x = slenderness_ratio(K_x_sap, L, r_x)
        KL_r_y = slenderness_ratio(K_y_sap, L_y, r_y_sap)
        KL_r = max(KL_r_x, KL_r_y)  # Governing slenderness
        C_c = compression.transition_slenderness(E, F_y)
        F_a = compression.allowable_stress(KL_r, C_c, F_y, E)

        heading(_("With SAP2000's lengths and factors: bending"))
        _F_bx, _unused = allowable.bending_allowable(_shape, L_y, 1, f_a, F_y, False)
        F_by = flexure.weak_axis_stress(bf_2tf, F_y)

        heading(_("With SAP2000's lengths and factors: interaction"))
        _x, _y = Bending(f_bx, _F_bx, C_m_sap, KL_r_x), Bending(f_by, F_by, C_m_sap, KL_r_y)
        interaction.check_compression(f_a, F_a, F_y, E, _x, _y, kind="comparison")

        heading(_("Shear"))
        f_v = V / A_v  # Mean shear stress in the web
        F_v = shear.allowable_shear_stress(d_tw, F_y)
        ratio_v = f_v / F_v  # Stress over its allowable value
        check(_("Shear"), f_v, F_v)


def draw_compared(sheet: Sheet) -> Drawing:
    """The two outer bars quote the thesis, so they stand only at its own inputs."""
    bars = {
        _("By hand,\ncomplete"): allowable.terms(sheet),
        _("With SAP2000's\ninputs"): allowable.terms(sheet, ending="_sap"),
    }
    totals = {}
    if quoted := {row.printed.name: row.printed.value for row in sheet.example.compare(sheet)}:
        program = [float(quoted[f"{name}_sap"]) for name in ("ratio_a", "term_x", "term_y")]
        bars = {_("By hand,\nas printed"): [float(quoted["ratio_stab"])], **bars, _("SAP2000,\nas printed"): program}
        totals[_("SAP2000,\nas printed")] = float(quoted["ratio_stab_sap"])
    drawing = Drawing(sheet.system)
    stacked_terms(drawing.sketch(title=_("Interaction along the member, term by term")), bars, totals=totals)
    return drawing


def _planes(sheet: Sheet, spans: tuple[list[Length], list[Length]], height: float) -> Drawing:
    drawing = Drawing(sheet.system, height=height)
    for place, axis in enumerate("xy"):
        view = drawing.sketch((place / 2, 0, 0.5, 1), _("Bending about {axis}").format(axis=axis))
        sketches.in_frame(view, sheet, f"P M_{axis}", spans[place], sheet["L_above"], sheet.inputs.get("L_below"))
    return drawing


def sketch_ground_floor(sheet: Sheet) -> Drawing:
    return _planes(sheet, ([sheet["L_beam"]], [sheet["L_beam"]]), 220)


def sketch_compared(sheet: Sheet) -> Drawing:
    return _planes(sheet, ([sheet["L_beam_x"]], [sheet["L_beam_y1"], sheet["L_beam_y2"]]), 300)
