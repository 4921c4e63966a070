"""frame-column: one column of course-frame, from the frame's loads to its interaction check."""

from functools import lru_cache

from steelcalc.calc import Sheet, calculation, heading, keep, note, quiet, remark, table, unchecked
from steelcalc.codes.ntc_bc import amplification, beam_columns, columns
from steelcalc.examples.frames.column_forces import ColumnForces, column_forces
from steelcalc.examples.frames.moment_frame import lateral
from steelcalc.figures import Drawing, frame, section
from steelcalc.figures.interaction import column_moments
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.frames import Solution
from steelcalc.mechanics.storeys import StoreyFrame
from steelcalc.sections import box
from steelcalc.sections.properties import radius_of_gyration, self_weight, symmetric_modulus
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, N, Stress, m, si
from steelcalc.workbook.registry import example


@lru_cache(maxsize=8)
def _frame(A: float, I: float, kappa: float, h_1: float) -> Sheet:
    """The book's frame with these lower columns. Arguments are in metres."""
    return example("course-frame").solve(A_col_low=A * m**2, I_col_low=I * m**4, kappa_col_low=kappa, h_1=h_1 * m)


def _floor_weights(plane: StoreyFrame, solution: Solution) -> list[Force]:
    """The factored load that each level adds to the columns below it."""
    carried = [
        -sum((solution.spans[plane.columns[line, storey]].axial for line in plane.lines), 0 * N)
        for storey in plane.storeys
    ]
    return [below - above for below, above in zip(carried, [*carried[1:], 0 * N], strict=True)]


def _racking(
    plane: StoreyFrame, nudged: Solution, pushes: list[Force], storey: int, quake: ColumnForces | None
) -> tuple[Force, Length]:
    """The storey's shear and drift, under the fictitious forces together with any earthquake."""
    shear, drift = sum(pushes[storey - 1 :], 0 * N), plane.sway(nudged, storey) - plane.sway(nudged, storey - 1)
    return (shear + quake.sum_H, drift + quake.Delta_oh) if quake else (shear, drift)


@calculation
def solve(
    line: int, storey: int, combination: str, h: Length, b_f: Length, t_f: Length, t_w: Length, h_1: Length,
    Q: float, F_y: Stress,
) -> None:  # fmt: skip
    unchecked(_("Bending about the other axis"))
    unchecked(_("Shear"))
    unchecked(_("Welds between the plates"))
    unchecked(_("Connections"))
    unchecked(_("Rules for ductile frames"))

    heading(_("The lower columns"))
    d = h + 2 * t_f  # Overall depth
    b_m, d_m = box.cell(b_f, t_f, h, t_w)
    A = box.area(b_f, t_f, h, t_w)
    I_x = box.inertia_x(b_f, t_f, h, t_w, d_m)
    r_x = radius_of_gyration(I_x, A)
    kappa = A / (2 * h * t_w)  # Area over shear area
    note(_("The frame is analysed with these, up to its third storey. Its loads stay as they were."))

    heading(_("From the frame to the column"))
    _book = _frame(si(A), si(I_x), si(kappa), si(h_1))
    _plane, _forces = _book["frame"], column_forces(_book, line, storey, combination)
    keep(frame=_plane, solution=_forces.solution)
    _pushes = []
    for _weight in _floor_weights(_plane, _forces.solution):
        with quiet():
            _pushes.append(amplification.notional_force(_weight))
    _nudged = _plane.solve(lateral(_plane, _pushes, _plane.lines[:1]))
    _span = _nudged.spans[_plane.columns[line, storey]]
    _first = [still + shaken for still, shaken in zip(_forces.M_nt, _forces.M_lt, strict=True)]
    _end = max((0, 1), key=lambda end: abs(_first[end]) + abs(_span.end_moments[end]))
    _quake = combination != "gravity"
    _leftwards = "−" in combination if _quake else bool(_first[_end].value * _span.end_moments[_end].value < 0)
    _sense = -1 if _leftwards else 1
    _fictitious = [_sense * M for M in _span.end_moments]
    table(
        _("Factored, first-order moments; opposite signs mean double curvature"),
        ["", _("Gravity"), _("Earthquake"), _("Fictitious forces")],
        zip((_("Foot"), _("Head")), _forces.M_nt, _forces.M_lt, _fictitious, strict=True),
    )
    note(_("The fictitious forces of 3.4.2, 0.005 of each floor's load, stand for a frame that is out of plumb."))
    _P_1, _P_f = _forces.P_u, -_sense * _span.axial
    P_1 = _P_1  # Factored compression from the combination
    P_f = _P_f  # Compression from the fictitious forces
    P_u = P_1 + P_f  # Factored compression
    L = _forces.L  # Height of the storey
    sum_P_u = _forces.sum_P_u  # Factored load on this frame's storey
    sum_H, Delta_OH = _racking(_plane, _nudged, _pushes, storey, _forces if _quake else None)  # Storey shear and drift

    heading(_("Second-order moments"))
    I = amplification.stability_index(sum_P_u, Q if _quake else 1, Delta_OH, sum_H, L)
    if not amplification.is_stiff_enough(I):
        remark(_("The storey sways too much for its moments to be amplified this way, so the column is not checked."))
        return
    B_2 = amplification.sway_factor(I)
    M_foot = amplification.end_moment(_forces.M_nt[0], B_2, _forces.M_lt[0] + _fictitious[0])
    M_head = amplification.end_moment(_forces.M_nt[1], B_2, _forces.M_lt[1] + _fictitious[1])
    M_uo = max(abs(M_foot), abs(M_head))  # Second-order moment at the worse end
    M_1_over_M_2 = min(abs(M_foot), abs(M_head)) / M_uo  # Lesser end moment over the greater
    C = amplification.end_moment_factor(M_1_over_M_2, bool(M_foot.value * M_head.value < 0))
    L_over_r = L / r_x  # Slenderness in the plane of the frame
    P_E1 = amplification.euler_load(A, L_over_r)
    B_1 = amplification.member_factor(C, P_u, P_E1)
    M_uo_star = amplification.central_moment(B_1, M_uo)

    heading(_("Section properties"))
    I_y = box.inertia_y(b_f, t_f, h, t_w, b_m)
    r_y = radius_of_gyration(I_y, A)
    S_x = symmetric_modulus(I_x, d)
    S_y = symmetric_modulus(I_y, b_f)
    Z_x = box.plastic_modulus_x(b_f, t_f, h, t_w, d_m)
    Z_y = box.plastic_modulus_y(b_f, t_f, h, t_w, b_m)
    J = box.torsion_constant(b_m, t_f, d_m, t_w)
    b = b_f - 2 * t_w  # Flat width of the flange
    w = self_weight(A)
    _s = Section("", "", "box", w, A, d, b_f, t_f, t_w, I_x, S_x, Z_x, r_x, I_y, S_y, Z_y, r_y, J, h=h, b=b)

    heading(_("Compression"))
    note(_("K is 1 in both planes: B_2 already allows for the sway."))
    R_c = columns.compression_strength(_s, F_y, L, L, fabrication="flame-cut plates")
    beam_columns.check_compression_and_bending(_s, F_y, L, P_u, R_c, M_uo, 0 * M_uo, M_uo_star, 0 * M_uo)
    remark(_("Only this frame's plane is checked. The real column is also bent by the frame that crosses it."))


def draw(sheet: Sheet) -> Drawing:
    plane, line, storey = sheet["frame"], sheet["line"], sheet["storey"]
    drawing = Drawing(sheet.system, height=260)
    whole = drawing.sketch((0, 0, 0.44, 1), _("The frame"))
    members = [span.stations(2) for span in sheet["solution"].spans]
    frame.moment_diagram(whole, members, 2.6 * m)
    frame.skeleton(whole, members, MUTED, 0.8)
    whole.line([plane.nodes[plane.node(line, level)] for level in (storey - 1, storey)], INK, 5)
    whole.caption(_("Line {line}, storey {storey}\nDot: the largest moment").format(line=line, storey=storey), INK)
    if "B_2" in sheet:
        alone = drawing.sketch((0.44, 0, 0.3, 1), _("The column"))
        column_moments(alone, sheet["M_foot"], sheet["M_head"], sheet["P_u"], sway=True)
    cut = drawing.sketch((0.74, 0, 0.26, 1), _("Its section"))
    section.box(cut, sheet["d"], sheet["b_f"], sheet["t_f"], sheet["t_w"])
    d, b_f = sheet["d"], sheet["b_f"]
    cut.dim((-b_f / 2, d / 2), (b_f / 2, d / 2), 9, b_f)
    cut.dim((-b_f / 2, -d / 2), (-b_f / 2, d / 2), 9, d)
    return drawing
