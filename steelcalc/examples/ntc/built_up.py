"""ntc-bc-battened and ntc-bc-laced: a column of two channels with their toes facing."""

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    check,
    heading,
    quiet,
    remark,
    require,
    sin,
    sqrt,
    tan,
    unchecked,
)  # fmt: skip
from steelcalc.codes.common.built_up import diagonal_force, open_axis_inertia
from steelcalc.codes.ntc_bc import NTC_BC, built_up, columns, compression, flexure, rupture
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, Sketch, given_part, spread
from steelcalc.figures import built_up as elevation
from steelcalc.figures.palette import INK, LOAD, MUTED
from steelcalc.figures.section import axis, channel
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section_names
from steelcalc.sections.section import Section
from steelcalc.units import Angle, Force, Length, Stress, deg


def channels() -> list[str]:
    return section_names("C", "UPN")


def _channel(shape: str, h: Length, F_y: Stress) -> Section:
    assume(_("The load acts through the centroid."))
    unchecked(_("End connections"))
    s = look_up(shape, "A", "b_f", "r_x", "I_y", "r_y", "x_bar")
    require(s.shape == "channel", _("This needs a channel, such as C10x20 or UPN 240."))
    require(h + 2 * s.x_bar > 2 * s.b_f, _("The toes of the channels overlap: move them apart."))
    with quiet():
        if columns.compression_type(s, s.b_f, F_y) == 4:
            refuse("4.2", _("{name} is of type 4, which this example does not cover.").format(name=s.name))
    return s


@calculation
def _column(
    s: Section, P_u: Force, KL: Length, h: Length, a: Length, connectors: str, F_y: Stress
) -> tuple[float, float, float, float, Force]:
    heading(_("Slenderness"))
    I_0 = open_axis_inertia(2, s.I_y, s.A, h)
    A_t = 2 * s.A  # Gross area
    r_0 = sqrt(I_0 / A_t)  # Radius of gyration about the open axis
    KL_over_r_x = compression.slenderness(KL, s.r_x)
    KL_over_r_0 = compression.slenderness(KL, r_0)  # About the open axis, as one piece
    KL_over_r_i = built_up.component_slenderness(a, s.r_y, connectors)
    KL_over_r_e = built_up.equivalent_slenderness(KL_over_r_0, KL_over_r_i, h, a, s.r_y, connectors)
    check(_("Slenderness of one channel"), KL_over_r_i, max(KL_over_r_x, KL_over_r_0), "detailing", (NTC_BC, "4.2.2"))

    heading(_("Design strength"))
    KL_over_r = compression.greatest_slenderness(KL_over_r_x, KL_over_r_e)
    check(_("Slenderness"), KL_over_r, compression.MAX_SLENDERNESS, "detailing", (NTC_BC, "2.2.3"))
    R_c = columns.bending_strength(A_t, KL_over_r, F_y, 1.4)
    check(_("Buckling about the open axis") if KL_over_r_e > KL_over_r_x else _("Buckling about x"), P_u, R_c)
    return KL_over_r_x, KL_over_r_0, KL_over_r_i, KL_over_r_e, R_c


@calculation
def solve_battened(
    shape: str, P_u: Force, KL: Length, h: Length, a: Length, connectors: str, l_p: Length, t_p: Length, F_y: Stress
) -> None:
    unchecked(_("Bolts or welds of the battens"))
    heading(_("The section"))
    _s = _channel(shape, h, F_y)
    require(l_p < a, _("The battens are longer than their spacing."))
    g = h + 2 * _s.x_bar - _s.b_f  # Between the lines of connectors, at the middle of each flange
    KL_over_r_x, KL_over_r_0, KL_over_r_i, KL_over_r_e, R_c = _column(_s, P_u, KL, h, a, connectors, F_y)

    heading(_("The battens"))
    V_u = built_up.column_shear(P_u)
    M_p, V_p = built_up.batten_forces(V_u, a, 2, g)
    M_y = t_p * l_p**2 / 6 * F_y  # Moment at first yield
    M_R = flexure.elastic_strength(M_y)
    A_p = l_p * t_p  # Section of a batten
    V_R = rupture.shear_yielding(A_p, F_y)
    check(_("Bending of a batten"), M_p, M_R)
    check(_("Shear of a batten"), V_p, V_R)
    built_up.check_battens(g, l_p, t_p)


@calculation
def solve_laced(
    shape: str, P_u: Force, KL: Length, h: Length, theta: Angle, lacing: str, b_d: Length, t_d: Length, F_y: Stress
) -> None:
    unchecked(_("Welds of the lacing"))
    heading(_("The section"))
    _s, _double = _channel(shape, h, F_y), lacing == "double"
    require(theta < 90 * deg, _("Lacing must slope, to make triangles."))
    g = h + 2 * _s.x_bar - _s.b_f  # Between the lines of connectors, at the middle of each flange
    a = g / tan(theta) if _double else 2 * g / tan(theta)  # Between the joints on one channel
    KL_over_r_x, KL_over_r_0, KL_over_r_i, KL_over_r_e, R_c = _column(_s, P_u, KL, h, a, "welds", F_y)

    heading(_("The lacing"))
    V_u = built_up.column_shear(P_u)
    l_d = g / sin(theta)  # Length of a bar
    D_u = diagonal_force(V_u, l_d, 4 if _double else 2, g)
    r_d = min(t_d, b_d) / sqrt(12)  # Least radius of gyration
    KL_over_r_d, lambda_max = built_up.lacing_slenderness(l_d, r_d, _double)
    check(_("Slenderness of the lacing"), KL_over_r_d, lambda_max, "detailing")
    A_d = b_d * t_d  # Area of a bar
    R_d = columns.bending_strength(A_d, KL_over_r_d, F_y, 1.4)
    check(_("Buckling of the lacing"), D_u, R_d)
    if theta < built_up.preferred_angle(_double):
        remark(_("The code prefers at least 60° for single lacing, and 45° for double."))

    heading(_("Tie plates at the ends"))
    l_p_min, t_p_min = built_up.least_plate(g)


def _views(sheet: Sheet, side: Sketch, top: Sketch) -> None:
    s, h, a, g = (sheet[name] for name in ("section", "h", "a", "g"))
    worst = max((each for each in sheet.checks if not each.ok), key=lambda each: each.ratio or 0, default=None)
    failing = worst.label if worst else ""
    chords = failing in (_("Buckling about the open axis"), _("Buckling about x"), _("Slenderness"))
    chords, B, length = chords or failing == _("Slenderness of one channel"), g + s.b_f, max(2.6 * a, 5 * g)
    elevation.chords(side, length, B, s.b_f, chords)
    if "l_p" in sheet:
        start, end = elevation.battens(side, length, g, a, sheet["l_p"], bool(worst) and not chords)
    else:
        double = sheet["lacing"] == "double"
        for flip in (1, -1)[: 1 + double]:
            start, _end = elevation.lacing(side, length, flip * g, 2 * a if double else a, bool(worst) and not chords)
        end = start + a.value
    side.dim((start, -B / 2), (end, -B / 2), -9, a)
    side.force((0, 0), (22, 0), side.named(sheet["P_u"]), pushing=True)
    with side.problem_only():
        side.label((length / 2, B / 2), side.named(sheet["KL"]), (0, 6))
    if failing:
        side.caption(failing)
    for sign in (-1, 1):
        channel(top, s.d, s.b_f, s.t_f, s.t_w, (sign * g / 2, 0), flip=sign > 0)
        top.line([(-g / 2, sign * s.d / 2), (g / 2, sign * s.d / 2)], INK, 2)
    axis(top, (0, 0), (0.6 * B, 0), "x")
    axis(top, (0, 0), (0, 0.62 * s.d), "y")
    top.dim((-h / 2, -s.d / 2), (h / 2, -s.d / 2), -16, h)


def draw(sheet: Sheet) -> Drawing:
    s, h, a, ratio = (sheet[name] for name in ("section", "h", "a", "KL_over_r_0"))
    drawing = Drawing(sheet.system)
    _views(sheet, drawing.sketch((0, 0.62, 1, 0.38)), drawing.sketch((0, 0, 0.3, 0.6)))
    chart = drawing.chart((_("Spacing") + " a", a), ("KL/r", 1), (0.3, 0, 0.7, 0.62))
    chart.legend = "upper left"
    spacings = spread(0.01 * a, max(1.3 * a, 80 * s.r_y), 20)
    for connectors, name in (("snug bolts", _("snug bolts")), ("welds", _("welds"))):
        ratios = [built_up.equivalent_slenderness(ratio, each / s.r_y, h, each, s.r_y, connectors) for each in spacings]
        chart.curve(spacings, ratios, name)
    chart.level(sheet["KL_over_r_x"], _("about x"), LOAD)
    chart.upright(max(ratio, sheet["KL_over_r_x"]) * s.r_y, _("greatest spacing"), MUTED)
    chart.mark(a, sheet["KL_over_r_e"])
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing = Drawing(sheet.system)
    _views(sheet, drawing.sketch((0, 0.2, 0.7, 0.6)), drawing.sketch((0.7, 0.2, 0.3, 0.6)))
    return given_part(drawing, sheet)
