"""seismic-brace and seismic-chevron: a brace that is meant to yield and buckle, and the beam that a pair meets."""

from steelcalc.calc import Sheet, assume, atan, calculation, check, heading, keep, sqrt, suffix, unchecked
from steelcalc.codes.ntc_bc import (
    NTC_BC,
    amplification,
    beam_columns,
    beams,
    columns,
    compression,
    ductile_braces,
    ductile_frames,
    flexure,
    interaction,
    rigid_joints,
)  # fmt: skip
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.premises import weigh
from steelcalc.examples.seismic.common import listed, yield_stress
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import FAILURE, GREY, INK, LOAD
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_moment
from steelcalc.units import Force, Length, LineLoad, si

Point = tuple[float, float]


@calculation
def solve_brace(shape: str, steel: str, system: str, layout: str, P_u: Force, L: Length, H: Length) -> None:
    assume(_("The brace is pinned at both ends, in a building of over two storeys in zone II or III."))
    assume(_("Braces in tension and in compression each take at least 30 % of the shear."), cite=(NTC_BC, "6.2.3.1"))
    unchecked(_("The joints: fracture, block shear and buckling of the gussets"))
    unchecked(_("The beam and the columns"))
    _ductile, _chevron = bool(system == "ductile braces"), bool(layout == "inverted V")

    heading(_("A brace that can buckle and straighten"))
    _s = look_up(shape, "A", "r_y", "Z_y")
    F_y = yield_stress(steel)  # Yield stress of the brace
    L_x = L / 2 if _chevron else L  # Horizontal reach of the brace
    L_d = sqrt(L_x**2 + H**2)  # Length of the brace
    ductile_braces.check_type(_s, F_y, _ductile)
    KL_over_r = compression.slenderness(L_d, _s.r_min)
    lambda_max = (ductile_braces.ductile_slenderness if _ductile else ductile_braces.normal_slenderness)(F_y)
    check(_("Slenderness for this system"), KL_over_r, lambda_max, "detailing")
    Q = ductile_frames.behaviour_factor(system)

    heading(_("Compression"))
    R_c = columns.compression_strength(_s, F_y, L_d, L_d)
    if _ductile:
        check(_("Compression"), P_u, R_c)
    else:
        R_cn = ductile_braces.normal_strength(R_c)
        check(_("Compression"), P_u, R_cn)
        _text = _("In 0.8 F_R R_c, the factor F_R is taken once, since R_c has it already.")
        assume(_text, "", _("With F_R taken twice"), P_u / (0.9 * R_cn), cite=(NTC_BC, "6.2.4.1 b"))
        if _chevron:
            P_uV = ductile_braces.normal_v_force(P_u)
            check(_("Compression of a V brace"), P_uV, R_c)

    heading(_("What its joints must hold"))
    R_y = rigid_joints.yield_ratio(listed(steel))
    T_j = ductile_braces.joint_force(R_y, F_y, _s.A)
    M_p = flexure.plastic_moment(min(_s.Z_x, _s.Z_y), F_y)
    M_j = ductile_braces.joint_moment(R_y, M_p)


def _bay(view: Sketch, sheet: Sheet, sag: float = 0) -> None:
    L, H = sheet["L"], sheet["H"]
    for x in (0 * L, L):
        view.line([(x, 0), (x, H)], INK, 2.5)
        view.support((x, 0))
    view.line([(0, H), (L / 2, si(H) - sag), (L, H)], FAILURE if sag else INK, 2.5)
    view.dim((0, 0), (L, 0), -22, L)
    view.dim((L, 0), (L, H), -10, H)


def _buckled(view: Sketch, start: Point, end: Point) -> None:
    (x, y), (u, v) = start, (end[0] - start[0], end[1] - start[1])
    bows = ((t, 0.35 * t * (1 - t)) for t in spread(0.0, 1.0, 17))
    view.line([start, end], GREY, 0.8, "--")
    view.line([(x + u * t - v * bow, y + v * t + u * bow) for t, bow in bows], FAILURE, 2.5)


def _problem(sheet: Sheet, chevron: bool, name: str) -> tuple[Drawing, Sketch]:
    L, H = sheet["L"], sheet["H"]
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch()
    _bay(view, sheet)
    view.line([(0, 0), (L / 2, H), (L, 0)] if chevron else [(0, H), (L, 0)], INK, 1.8)
    view.label((0.8 * L, (0.4 if chevron else 0.2) * H), name, (-10, -2), size=9)
    return drawing, view


def sketch_brace(sheet: Sheet) -> Drawing:
    return _problem(sheet, sheet["layout"] == "inverted V", sheet["section"].name)[0]


def draw_brace(sheet: Sheet) -> Drawing:
    L, H, reach = (si(sheet[name]) for name in ("L", "H", "L_x"))
    drawing = Drawing(sheet.system, height=260)
    view = drawing.sketch((0, 0, 0.55, 1))
    _bay(view, sheet)
    view.force((0, H), (22, 0), pushing=True)
    if reach < L:
        view.line([(0, 0), (reach, H)], LOAD, 2.5)
    _buckled(view, (L, 0), (L - reach, H))
    view.caption(_("It buckles one way, and yields the other"))
    forces = [sheet[name] for name in ("P_u", "R_c", "T_j")]
    chart = drawing.chart(("", 1), (_("Force"), forces[0]), (0.55, 0, 0.45, 1))
    chart.bars([_("analysis"), _("buckling"), _("joint")], forces, 2)
    chart.limits(y=(0, 1.15 * max(forces)))
    return drawing


@calculation
def solve_chevron(
    brace: str, beam: str, L: Length, H: Length, w_u: LineLoad, n_b: int, brace_steel: str, steel: str, F_c: float
) -> None:
    assume(_("The braces are pinned. The beam is pinned to the columns, and each half takes half the thrust."))
    _read_once = bool(F_c > 0.9)
    if _read_once:
        weigh(_("The code's undefined F_c is read as F_R, which R_c has already."), "F_c", _("With 0.9"), F_c=0.9)
    unchecked(_("The braces' own limits, their joints, and the columns"))
    unchecked(_("A brace stronger than its specified yield stress, which this clause leaves out"))

    heading(_("The braces"))
    _d = look_up(brace, "A", "r_y")
    F_yd = yield_stress(brace_steel)  # Yield stress of the brace
    L_d = sqrt((L / 2) ** 2 + H**2)  # Length of the brace
    theta = atan(2 * H / L)  # Slope of the brace
    P_yd = interaction.squash_load(_d.A, F_yd)  # Force that yields the brace in tension

    heading(_("Buckling of a brace"))
    with suffix("d"):
        _R_c = columns.compression_strength(_d, F_yd, L_d, L_d)

    heading(_("After one has buckled"))
    P_b = ductile_braces.buckled_force(_R_c, F_c)
    P_v, P_h = ductile_braces.unbalanced_forces(P_yd, P_b, theta)
    M_g = simple_moment(w_u, L)  # Moment from gravity, as if there were no braces
    M_D = M_g + P_v * L / 4  # Moment at midspan
    P_u = P_h / 2  # Compression in the beam
    V_u = (w_u * L + P_v) / 2  # Shear at each end

    heading(_("The beam as a column"))
    _v = look_up(beam, "A", "Z_x", "r_x", "r_y", only_i=True)
    F_y = yield_stress(steel)  # Yield stress of the beam
    L_b = L / (2 * n_b)  # Unbraced length
    R_c = columns.compression_strength(_v, F_y, L, L_b)
    P_E = amplification.euler_load(_v.A, L / _v.r_x)
    B_1 = amplification.member_factor(1.0, P_u, P_E)
    M_D_star = B_1 * M_D  # Amplified moment
    beam_columns.check_compression_and_bending(_v, F_y, L_b, P_u, R_c, M_D, 0 * M_D, M_D_star, 0 * M_D)

    heading(_("Shear and bracing of the beam"))
    V_R = beams.shear_strength(_v, F_y)
    check(_("Shear"), V_u, V_R)
    A_f = _v.b_f * _v.t_f  # Area of the beam's flange
    F_br = ductile_braces.flange_brace_force(A_f, F_y)
    keep(brace_section=_d)


def sketch_chevron(sheet: Sheet) -> Drawing:
    drawing, view = _problem(sheet, True, sheet["brace_section"].name)
    view.label((sheet["L"] / 2, sheet["H"]), view.named(sheet["w_u"]), (0, 16), LOAD)
    for x in spread(0 * sheet["L"], sheet["L"], 13):
        view.force((x, sheet["H"]), (0, -14), pushing=True, width=0.9)
    return drawing


def draw_chevron(sheet: Sheet) -> Drawing:
    L, H = si(sheet["L"]), si(sheet["H"])
    drawing, holds = Drawing(sheet.system), bool(sheet.ratio and sheet.ratio <= 1)
    view, sag = drawing.sketch((0, 0, 0.66, 1)), 0 if holds else 0.1 * H
    _bay(view, sheet, sag)
    apex = (L / 2, H - sag)
    view.line([(0, 0), apex], LOAD, 2.5)
    _buckled(view, (L, 0), apex)
    view.force((0, H), (22, 0), pushing=True)
    view.force(apex, (0, -30), view.named(sheet["P_v"]), pushing=True)
    view.label((0.1 * L, 0.2 * H), view.named(sheet["P_yd"]), (8, -2), LOAD)
    view.label((0.9 * L, 0.03 * H), view.named(sheet["P_b"]), (-6, 1), FAILURE)
    view.caption(_("The beam holds the difference") if holds else _("The beam gives way"), INK if holds else FAILURE)
    moments = [sheet["M_g"], sheet["M_D"]]
    chart = drawing.chart(("", 1), ("M", moments[1]), (0.66, 0, 0.34, 1))
    chart.bars([_("gravity"), _("buckled")], moments, 1)
    chart.limits(y=(0, 1.15 * moments[1]))
    return drawing
