"""flexure-twist: an elastic beam, slightly crooked, that swings and twists as its moment nears the critical one."""

import math

from steelcalc.calc import Sheet, assume, calculation, heading, remark
from steelcalc.codes.aisc_lrfd_1993 import flexure_lateral as lateral
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.marks import Pair
from steelcalc.figures.palette import BANDS, DARK_STEEL, FAILURE, INK, MUTED, STEEL
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.bending import critical_moment, twisting_stiffness
from steelcalc.mechanics.buckling import euler_load
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress, m, si


@calculation
def buckling(s: Section, L_b: Length, E: Stress, G: Stress) -> tuple[Force, Moment]:
    P_y = euler_load(E, s.I_y, 1, L_b)
    K_t = twisting_stiffness(G, s.J, E, s.C_w, L_b)
    M_cr = critical_moment(P_y, K_t)
    return P_y, M_cr


@calculation
def solve(shape: str, L_b: Length, rho: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress) -> None:
    assume(_("The moment is uniform, and the steel stays elastic however far the beam moves."))

    heading(_("The moment that buckles it"))
    _s = look_up(shape, "S_x", "I_y", "J", "C_w", only_i=True)
    P_y, M_cr = buckling(_s, L_b, E, G)

    heading(_("How far it moves"))
    M = rho * M_cr  # Moment applied
    u_0 = L_b / 1000  # Sideways bow before any load
    u = u_0 / (1 - rho)  # Sideways bow under this moment
    theta = u * P_y / M_cr  # Twist at midspan, in radians

    heading(_("Where the flange starts to yield"))
    F_L = local.limiting_stress(F_y, F_r)
    M_r = local.limiting_moment(F_L, _s.S_x)
    X_1 = lateral.torsion_factor(_s.S_x, E, G, _s.J, _s.A)
    X_2 = lateral.warping_factor(_s.C_w, _s.I_y, _s.S_x, G, _s.J)
    L_r = lateral.inelastic_length(_s.r_y, X_1, X_2, F_L)
    if L_b < L_r:
        remark(_("L_b is shorter than L_r, so a real beam yields first, and never reaches this M_cr."))


def _moved(sheet: Sheet, point: Pair, share: float) -> Pair:
    """A point of the section that lies this share of the way from one brace to the next."""
    wave = math.sin(math.pi * share)
    (x, y), turn = point, wave * sheet["theta"]
    return wave * si(sheet["u"]) + x * math.cos(turn) + y * math.sin(turn), y * math.cos(turn) - x * math.sin(turn)


def _whole_beam(view: Sketch, sheet: Sheet) -> None:
    """Seen from above one end, and much shortened. The plates are drawn from the lowest up."""
    x, y = si(sheet["section"].b_f) / 2, si(sheet["section"].d) / 2
    shares = spread(0, 1, 17)

    def seen(point: Pair, share: float) -> Pair:
        across, up = _moved(sheet, point, share)
        return across + 2.4 * y * share, up + 2.4 * y * share

    for one, other, fill in (((-x, -y), (x, -y), DARK_STEEL), ((0, -y), (0, y), STEEL), ((-x, y), (x, y), BANDS[2])):
        view.polygon([*(seen(one, at) for at in shares), *(seen(other, at) for at in reversed(shares))], fill)
    view.line([seen((-x, y), 0), seen((-x, y), 1)], MUTED, 0.8, "--")
    view.line([seen((-x, y), 0.5), seen((x, y), 0.5)], FAILURE, 1.6)


def _midspan(view: Sketch, sheet: Sheet) -> None:
    s = sheet["section"]
    x, y, web, inner = si(s.b_f) / 2, si(s.d) / 2, si(s.t_w) / 2, si(s.d / 2 - s.t_f)
    right = [(x, y), (x, inner), (web, inner), (web, -inner), (x, -inner), (x, -y)]
    i_section(view, s.d, s.b_f, s.t_f, s.t_w, fill=None)
    view.polygon([_moved(sheet, at, 0.5) for at in (*right, *((-a, b) for a, b in reversed(right)))], BANDS[2], FAILURE)
    view.include((x + 0.8 * y, 1.2 * y), (-x, -1.2 * y))


def draw(sheet: Sheet) -> Drawing:
    L_b, L_r, M_r = sheet["L_b"], sheet["L_r"], sheet["M_r"]
    drawing = Drawing(sheet.system)
    _whole_beam(drawing.sketch((0, 0, 0.3, 1), _("Between two braces")), sheet)
    _midspan(drawing.sketch((0.3, 0, 0.22, 1), _("At midspan")), sheet)

    chart = drawing.chart((_("Unbraced length L_b"), 10 * m), ("M", M_r), (0.52, 0, 0.48, 1))
    reach = max(14 * m, 1.1 * L_b, 1.2 * L_r)
    lengths = spread(min(0.6 * L_r, L_b), reach, 24)
    moments = [buckling(sheet["section"], each, sheet["E"], sheet["G"])[1] for each in lengths]
    chart.band(0 * m, L_r, _("yields first"), 1)
    chart.curve(lengths, moments, "M_cr")
    chart.level(M_r, "M_r", INK)
    chart.upright(L_r)
    chart.label(L_r, M_r, "L_r", (4, 4))
    chart.mark(L_b, sheet["M"], "M")
    chart.limits(x=(0 * m, reach), y=(0 * M_r, max(2 * M_r, 1.1 * sheet["M_cr"])))
    return drawing
