"""ntc-bc-beam-column and ntc-bc-chord: an I section under axial force and bending."""

from steelcalc.calc import Sheet, assume, calculation, heading, note, remark, unchecked
from steelcalc.codes.ntc_bc import amplification, areas, beam_columns, columns, compression, tension
from steelcalc.examples.beyond import draw_limit
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing
from steelcalc.figures.palette import BANDS, LOAD
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Moment, Stress


@calculation
def solve(
    shape: str, P_u: Force, M_ti: Moment, M_tp: Moment, L: Length, Delta_OH: Length, sum_P_u: Force, sum_H: Force,
    Q: float, M_1_over_M_2: float, curvature: str, F_y: Stress,
) -> None:  # fmt: skip
    assume(_("No load acts between the ends of the column."))
    unchecked(_("Shear"))
    unchecked(_("Bending about the other axis"))
    unchecked(_("End connections"))
    unchecked(_("Rules for ductile frames"))

    heading(_("Second-order moments"))
    _s = look_up(shape, "A", "r_x", "r_y", "Z_x", "I_y", "J", "C_w", only_i=True)
    I = amplification.stability_index(sum_P_u, Q, Delta_OH, sum_H, L)
    if not amplification.is_stiff_enough(I):
        remark(_("The storey sways too much for its moments to be amplified this way, so the column is not checked."))
        return
    B_2 = amplification.sway_factor(I)
    M_uo = amplification.end_moment(M_ti, B_2, M_tp)
    L_over_r = compression.slenderness(L, _s.r_x)  # Slenderness in the plane of the frame
    P_E1 = amplification.euler_load(_s.A, L_over_r)
    C = amplification.end_moment_factor(M_1_over_M_2, curvature == "double")
    B_1 = amplification.member_factor(C, P_u, P_E1)
    M_uo_star = amplification.central_moment(B_1, M_uo)

    heading(_("Compression"))
    note(_("K is 1 in both planes: B_2 already allows for the sway."))
    R_c = columns.compression_strength(_s, F_y, L, L)
    beam_columns.check_compression_and_bending(_s, F_y, L, P_u, R_c, M_uo, 0 * M_uo, M_uo_star, 0 * M_uo)


def draw(sheet: Sheet) -> Drawing:
    """Each equation is a straight line. They are drawn for the section's type at the present axial force."""
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.25, 0.75)), sheet["section"])
    if "B_2" not in sheet:
        return draw_limit(drawing, sheet)
    P_u, M_uo, squash = sheet["P_u"], sheet["M_uo"], 0.9 * sheet["P_y"]
    if "eta_M" in sheet:
        full = 0.9 * sheet["M_px"]
        end = [(0 * full, squash), (full, 0.15 * squash), (full, 0 * squash)]
    else:
        full = sheet["M_R_0_prime_x"] if "M_R_0_prime_x" in sheet else sheet["M_R_0_x"]
        end = [(0 * full, squash), (full, 0 * squash)]
    chart = drawing.chart((_("End moment") + " M_uo", full), ("P_u", squash), (0.25, 0, 0.75, 1))
    chart.curve([M for M, _P in end], [P for _M, P in end], _("End section"))
    chart.curve([0 * full, sheet["M_R_x"] / sheet["B_1"]], [sheet["R_c"], 0 * P_u], _("Whole member, at this B_1"))
    chart.curve([sheet["M_ti"] + sheet["M_tp"]], [P_u], _("First order"), color=LOAD, marker="s", linestyle="none")
    chart.mark(M_uo, P_u, _("with B_2"))
    chart.limits(x=(0, 1.25 * max(full, M_uo)), y=(0, 1.35 * max(squash, P_u)))
    return drawing


@calculation
def solve_chord(shape: str, P_u: Force, M_uox: Moment, L: Length, U: float, F_y: Stress, F_u: Stress) -> None:
    assume(_("The loads act at the level of the centroid."))
    unchecked(_("Shear, alone and with bending"))
    unchecked(_("End connections"))

    heading(_("Tension"))
    _s = look_up(shape, "A", "Z_x", "S_x", "I_y", "J", "C_w", only_i=True)
    A_t = _s.A  # Gross area
    A_e = areas.effective_area(U, A_t)
    R_t = tension.tension_strength(A_t, A_e, F_y, F_u)
    beam_columns.check_tension_and_bending(_s, F_y, L, 1.0, P_u, R_t, M_uox, 0 * M_uox)


def draw_chord(sheet: Sheet) -> Drawing:
    R_t, M_R, P_u, M_u = (sheet[name] for name in ("R_t", "M_R_x", "P_u", "M_uox"))
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.25, 0.75)), sheet["section"])
    chart = drawing.chart(("M_uox", M_R), (_("Tension") + " P_u", R_t), (0.25, 0, 0.75, 1))
    chart.fill([0, 0, M_R], [0, R_t, 0], BANDS[0])
    chart.curve([0, M_R], [R_t, 0], _("Whole member"))
    chart.mark(M_u, P_u, f"η = {sheet.text(sheet['eta'])}")
    chart.limits(x=(0, 1.15 * max(M_R, M_u)), y=(0, 1.2 * max(R_t, P_u)))
    return drawing
