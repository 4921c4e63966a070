"""alignment-chart and leaning-column: what the ends of a column, and its neighbours, do to K."""

import math
from functools import cache

from steelcalc.calc import Sheet, calculation, heading, remark
from steelcalc.figures import Drawing, alignment, spread
from steelcalc.figures.palette import FAILURE, INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.alignment import (
    braced_equation,
    braced_factor,
    buckled_shape,
    stiffness_ratio,
    storey_buckling_load,
    storey_factor,
    sway_equation,
    sway_factor,
)
from steelcalc.mechanics.buckling import euler_load
from steelcalc.mechanics.roots import root
from steelcalc.units import Force, Inertia, Length, Stress, si


@calculation
def solve_chart(frame: str, G_A: float, G_B: float, L: Length, I: Inertia, E: Stress) -> None:
    heading(_("Effective length"))
    if frame == "sway":
        K = sway_factor(G_A, G_B)
    else:
        K = braced_factor(G_A, G_B)
    L_e = K * L  # Effective length
    P_cr = euler_load(E, I, K, L)


def equal_ratio(K: float, sway: bool) -> float:
    """The G that gives this K when it is at both ends."""
    u = math.pi / K

    def gap(G: float) -> float:
        left, right = sway_equation(G, G, u) if sway else (braced_equation(G, G, u), 1)
        return left - right

    return 0.0 if K < (1 if sway else 0.5) + 1e-6 else float(root(gap, 1e-9, 1e9))


@cache
def _scale(sway: bool) -> dict[float, float]:
    return {K: equal_ratio(K, sway) for K in (alignment.SWAY_TICKS if sway else alignment.BRACED_TICKS)[1]}


def draw_chart(sheet: Sheet) -> Drawing:
    G_A, G_B, K, sway = sheet["G_A"], sheet["G_B"], sheet["K"], sheet["frame"] == "sway"
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.52, 1))
    alignment.nomogram(view, G_A, G_B, sway, _scale(sway), equal_ratio(K, sway))
    view.caption(view.named(K))
    view = drawing.sketch((0.52, 0, 0.48, 1))
    alignment.buckled_column(view, buckled_shape(K, G_B, sway), sway)
    with view.problem_only():
        view.dim((0, 0), (0, 1), -20, sheet["L"])
        view.label((0, 0.5), f"{view.named(G_A)}\n{view.named(G_B)}", (-8, 0))
    view.caption(_("dots: points of inflection"))
    return drawing


@calculation
def solve_leaning(
    P_u: Force, P_0: Force, I_c: Inertia, L_c: Length, I_g: Inertia, L_g: Length, G_B: float, E: Stress
) -> None:
    heading(_("One column of the portal"))
    G_A = stiffness_ratio([(I_c, L_c)], [(I_g, L_g)])
    K = sway_factor(G_A, G_B)
    P_e = euler_load(E, I_c, 1, L_c)  # Euler load with pinned ends
    heading(_("The storey as a whole"))
    sum_P_e2 = storey_buckling_load([(P_e, K), (P_e, K)])
    sum_P_u = 2 * P_u + P_0  # Load on the storey
    K_prime = storey_factor(P_e, P_u, sum_P_u, sum_P_e2, K)
    if sum_P_u >= sum_P_e2:
        remark(_("The load on the storey is above its elastic buckling load: the frame is unstable."))


def draw_leaning(sheet: Sheet) -> Drawing:
    P_u, P_0, K = sheet["P_u"], sheet["P_0"], sheet["K"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.56, 1, 0.44))
    tall, span = si(sheet["L_c"]), si(sheet["L_g"])
    shape, drift = buckled_shape(K, sheet["G_B"], True), 0.16 * tall
    turn = drift / tall * (shape(1) - shape(0.999)) / 0.001
    for x in (0, span):
        view.line([(x + drift * shape(y), y * tall) for y in spread(0, 1, 20)], INK, 2.5)
        view.support((x, 0), "pin" if sheet["G_B"] > 3 else "fixed")
        view.force((x + drift, tall), (0, -18), "P_u", pushing=True)
    view.line([(drift + s * span, tall - turn * span * s * (1 - s) * (1 - 2 * s)) for s in spread(0, 1, 20)], INK, 2.5)
    hinges = [(span + drift, tall), (2 * span + drift, tall), (2 * span, 0)]
    view.line(hinges, MUTED, 1.8)
    view.support(hinges[2])
    for hinge in hinges[1:]:
        view.dot(hinge, MUTED)
    view.force(hinges[1], (0, -18), "P_0", FAILURE, pushing=True)
    with view.problem_only():
        view.force(hinges[1], (0, -18), "P_0", pushing=True)
        view.dim((0, 0), (0, tall), 16, sheet["L_c"])
        view.dim((0, 0), (span, 0), -22, sheet["L_g"])
    chart = drawing.chart((_("Load on the leaning column"), P_u), ("K′", 1), (0, 0, 1, 0.56))
    loads = spread(0 * P_u, max(8 * P_u, 1.1 * P_0), 30)
    chart.curve(loads, [storey_factor(sheet["P_e"], P_u, 2 * P_u + each, sheet["sum_P_e2"], K) for each in loads])
    chart.level(K)
    chart.mark(P_0, sheet["K_prime"], view.named(sheet["K_prime"]))
    chart.limits(x=(0, loads[-1]), y=(0, None))
    return drawing
