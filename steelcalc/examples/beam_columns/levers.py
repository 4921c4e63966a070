"""p-delta-member and p-delta-storey: the two levers that a load finds, a column's bow and a storey's sway."""

from steelcalc.calc import Sheet, assume, calculation, heading, unchecked
from steelcalc.codes.aisc_lrfd_1993 import amplification
from steelcalc.codes.common.amplification import sway_amplifier
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Chart, Drawing, spread
from steelcalc.figures.palette import FAILURE, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import second_order
from steelcalc.mechanics.buckling import euler_load
from steelcalc.units import Force, Length, Moment, Stress, display

_ENLARGED = 20
_HEIGHTS = spread(0, 1, 21)


def _times(moved: Length, room: Length) -> float:
    """How much a displacement is enlarged: the same while a slider moves, until it would not fit."""
    return min(_ENLARGED, float(f"{room / moved:.2g}"))


def _growth(chart: Chart, first: Moment, moments: list[Moment], loads: list[Force], P_e: Force, name: str) -> None:
    chart.curve([first, first], [0 * P_e, P_e], _("First order"), color=LOAD, linestyle="--")
    chart.curve(moments, loads, _("Second order"), color=FAILURE, linestyle="-")
    chart.level(P_e, name)
    chart.legend = "lower right"


@calculation
def solve_member(shape: str, P_u: Force, M_nt: Moment, L: Length, E: Stress) -> None:
    assume(_("The steel stays elastic."))
    unchecked(_("Strength of the members"))

    heading(_("The first round"))
    _s = look_up(shape, "I_x", only_i=True)
    delta_1 = M_nt * L**2 / (8 * E * _s.I_x)  # Bow from the end moments alone
    M_added = P_u * delta_1  # Moment that the load adds on that lever
    P_e1 = euler_load(E, _s.I_x, 1, L)
    if not amplification.is_stable(P_u, P_e1, _("Column")):
        return

    heading(_("Where it settles"))
    M_exact = second_order.greatest_moment(M_nt, -1, P_u, P_e1)
    delta = (M_exact - M_nt) / P_u  # Bow at which the column settles
    B_1 = amplification.member_curve(1, P_u, P_e1)
    M_u = amplification.required_moment(B_1, M_nt)


def draw_member(sheet: Sheet) -> Drawing:
    P_u, P_e1, M_nt, L = (sheet[name] for name in ("P_u", "P_e1", "M_nt", "L"))
    drawing, stable = Drawing(sheet.system), "delta" in sheet
    view = drawing.sketch((0, 0, 0.42, 1))
    times = _times(sheet["delta" if stable else "delta_1"], 0.3 * L)
    view.include((0.45 * L, 0))
    view.line([(0, 0), (0, L)], MUTED, 0.6, "-.")
    view.line([(times * sheet["delta_1"] * 4 * z * (1 - z), z * L) for z in _HEIGHTS], LOAD, 1.2, "--")
    view.support((0, 0))
    view.glyph((0, L), [(0, 0), (-9, 5), (-9, -5)])
    view.force((0, L), (0, -24), view.named(P_u), pushing=True)
    view.moment((0, L), False, view.named(M_nt))
    view.moment((0, 0), True, view.named(M_nt))
    chart = drawing.chart((_("Moment at mid-height"), M_nt), ("P_u", P_e1), (0.42, 0, 0.58, 1))
    loads = spread(0 * P_u, max(0.8 * P_e1, P_u) if stable else 0.8 * P_e1, 30)
    moments = [M_nt * second_order.moment_share(0.5, -1, P / P_e1) for P in loads]
    _growth(chart, M_nt, moments, loads, P_e1, "P_e1")
    chart.limits(x=(0, 1.05 * moments[-1]), y=(0, 1.15 * max(P_e1, P_u)))
    if not stable:
        view.caption(_("Unstable"))
        return drawing
    bows = [(second_order.moment_share(z, -1, P_u / P_e1) - 1) * M_nt / P_u for z in _HEIGHTS]
    view.line([(times * bow, z * L) for bow, z in zip(bows, _HEIGHTS, strict=True)], FAILURE, 2.5)
    view.line([(0, L / 2), (times * sheet["delta"], L / 2)], INK, 1)
    view.label((times * sheet["delta"], L / 2), view.named(sheet["delta"]), (6, 0), FAILURE)
    view.caption(_("Displacements × {times}").format(times=display.number_text(times)), INK)
    chart.mark(sheet["M_exact"], P_u, sheet.text(sheet["M_exact"]))
    return drawing


@calculation
def solve_storey(shape: str, H: Force, P_frame: Force, P_lean: Force, h: Length, E: Stress) -> None:
    assume(_("The steel stays elastic."))
    assume(_("The columns' own bow is left out. It would add a little to the sway."))
    unchecked(_("Strength of the members"))

    heading(_("The first round"))
    _s = look_up(shape, "I_x", only_i=True)
    k = 2 * 3 * E * _s.I_x / h**3  # Stiffness of two columns, pinned below and held square above
    Delta_1 = H / k  # Sway from the push alone
    M_lt = H * h / 2  # First-order moment at the head of each column
    sum_P_u = 2 * P_frame + P_lean  # Load on the storey, the leaning column included
    sum_P_e2 = k * h  # Load whose lever would use up all the stiffness
    if not amplification.is_stable(sum_P_u, sum_P_e2, _("Storey")):
        return

    heading(_("Where it settles"))
    B_2 = sway_amplifier(sum_P_u, sum_P_e2)
    Delta = B_2 * Delta_1  # Sway at which the storey settles
    M_u = (H * h + sum_P_u * Delta) / 2  # Moment at each head, by equilibrium of the swayed storey


def draw_storey(sheet: Sheet) -> Drawing:
    h, M_lt, P, P_e2 = (sheet[name] for name in ("h", "M_lt", "sum_P_u", "sum_P_e2"))
    drawing, stable = Drawing(sheet.system), "Delta" in sheet
    view = drawing.sketch((0, 0, 0.55, 1))
    sway = sheet["Delta" if stable else "Delta_1"]
    times, bay = _times(sway, 0.4 * h), 0.7 * h
    view.include((2 * bay + 0.4 * h, 0), (0, 1.3 * h))
    shapes = [(0 * h, MUTED, 0.5, "-"), (times * sheet["Delta_1"], LOAD, 1.2, "--")]
    shapes += [(times * sway, FAILURE, 2.5, "-")] if stable else []
    for u, color, width, dash in shapes:
        for x in (0 * h, bay):
            view.line([(x + u * (3 * z - z**3) / 2, z * h) for z in _HEIGHTS], color, width, dash)
        view.line([(u, h), (2 * bay + u, h), (2 * bay, 0)], color, width, dash)
    u = times * sway
    for place, name in enumerate(("P_frame", "P_frame", "P_lean")):
        view.support((place * bay, 0))
        view.force((place * bay + u, 1.03 * h), (0, -22), sheet.text(sheet[name]), pushing=True)
    view.circle((2 * bay + u, h), h / 18)
    view.force((u, h), (24, 0), "H", pushing=True)
    chart = drawing.chart((_("Moment at each head"), M_lt), ("sum_P_u", P_e2), (0.55, 0, 0.45, 1))
    loads = spread(0 * P, max(0.8 * P_e2, P) if stable else 0.8 * P_e2, 30)
    moments = [M_lt * sway_amplifier(load, P_e2) for load in loads]
    _growth(chart, M_lt, moments, loads, P_e2, "sum_P_e2")
    chart.limits(x=(0, 1.05 * moments[-1]), y=(0, 1.15 * max(P_e2, P)))
    if not stable:
        view.caption(_("Unstable"))
        return drawing
    view.label((bay, 0), view.named(sway), (0, -18), FAILURE)
    view.caption(_("Displacements × {times}").format(times=display.number_text(times)), INK)
    chart.mark(sheet["M_u"], P, sheet.text(sheet["M_u"]))
    return drawing
