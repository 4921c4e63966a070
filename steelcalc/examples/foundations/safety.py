"""load-combinations, limit-states, why-factors and lrfd-against-asd: how a design is made safe."""

import math
from statistics import NormalDist

from steelcalc.calc import Sheet, calculation, check, formula, heading, keep, note, require, sqrt, unchecked
from steelcalc.codes.aisc_360_22 import AISC_360, E, flexure
from steelcalc.codes.asce_7_22 import combinations
from steelcalc.codes.common.tension import gross_area_required
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, Sketch, beam, spread
from steelcalc.figures.palette import FAILURE, FAILURE_FILL, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_deflection, simple_moment
from steelcalc.units import Area, Force, Length, LineLoad, Stress, ksi, si


@calculation
def solve_combinations(D: Force, L: Force, W: Force) -> None:
    heading(_("Combinations"))
    U_1 = combinations.dead_alone(D)
    U_2 = combinations.full_live(D, L)
    U_4 = combinations.full_wind(D, L, W)
    U_5 = combinations.wind_against_weight(D, W)
    P_u = max(U_1, U_2, U_4)  # Greatest compression
    T_u = max(-U_5, 0 * D)  # Greatest tension
    unchecked(_("Roof load, snow, rain and earthquake"))


def _column(view: Sketch, sheet: Sheet) -> None:
    view.rect(-0.05, 0, 0.1, 1)
    view.support((0, 0), "fixed")
    view.force((0, 1), (0, -24), pushing=True)
    view.label((0, 1), "\n".join([*(view.named(sheet[name]) for name in "DL"), "± " + view.named(sheet["W"])]), (0, 28))


def sketch_combinations(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    _column(drawing.sketch(), sheet)
    return drawing


def draw_combinations(sheet: Sheet) -> Drawing:
    drawing, values = Drawing(sheet.system), [sheet[f"U_{n}"] for n in (1, 2, 4, 5)]
    _column(drawing.sketch((0, 0.1, 0.22, 0.85)), sheet)
    chart = drawing.chart(("", 1), (_("Compression"), sheet["P_u"]), (0.22, 0, 0.78, 1))
    chart.bars(["1.4D", "1.2D+1.6L", "1.2D+W+L", "0.9D−W"], values, values.index(sheet["P_u"]))
    chart.level(0 * sheet["D"], color=INK)
    return drawing


_BEAM, _STRONGEST = "W12x26", 50.1 * ksi
"""A shape that is compact in any steel up to this yield stress."""


@calculation
def solve_states(L: Length, w_D: LineLoad, w_L: LineLoad, F_y: Stress) -> None:
    require(
        F_y <= _STRONGEST, _("This lesson stops at F_y = {F}: beyond it, the flange may buckle first."), F=_STRONGEST
    )
    heading(_("Strength: will it break?"))
    _s = look_up(_BEAM, "I_x", "Z_x")
    w_1 = combinations.dead_alone(w_D)
    w_2 = combinations.full_live(w_D, w_L)
    w_u = max(w_1, w_2)  # Factored load
    M_u = simple_moment(w_u, L)
    M_p = flexure.plastic_moment(F_y, _s.Z_x)
    phi_M_n = flexure.bending_strength(M_p)
    check(_("Bending"), M_u, phi_M_n)

    heading(_("Service: will it do its job?"))
    Delta = simple_deflection(w_L, L, E, _s.I_x)
    Delta_max = L / 360  # A usual limit under live load, for a floor with a brittle ceiling
    check(_("Deflection"), Delta, Delta_max, "service")
    unchecked(_("Shear"))


def draw_states(sheet: Sheet) -> Drawing:
    L, drawing = sheet["L"], Drawing(sheet.system)
    view = drawing.sketch((0, 0.64, 1, 0.36))
    beam.elevation(view, [0 * L, L])
    beam.uniform_load(view, 0, L, L / 25, f"{view.named(sheet['w_D'])},  {view.named(sheet['w_L'])}", 24)
    sag = min(20 * sheet["Delta"], L / 8)
    view.line([(x, -L / 100 - sag * math.sin(math.pi * (x / L))) for x in spread(0 * L, L, 25)], LOAD, 1.2, "--")
    view.include((0, -L / 8))
    chart = drawing.chart((_("Span"), L), (_("Utilisation"), 1), (0, 0, 1, 0.64))
    shares = spread(0.05, 1.5, 30)
    for each, power in zip(sheet.checks, (2, 3), strict=True):
        chart.curve([k * L for k in shares], [each.ratio * k**power for k in shares], each.label)
    chart.level(1, _("limit"), FAILURE)
    chart.mark(L, sheet.ratio)
    chart.limits(x=(0, 1.5 * L), y=(0, max(1.6, 1.2 * (sheet.ratio or 0))))
    chart.legend = "upper left"
    return drawing


@calculation
def solve_factors(gamma: float, phi: float, V_Q: float, V_R: float, Q_n: Force, k_Q: float, k_R: float) -> None:
    heading(_("A member designed with nothing to spare"))
    R_n = gamma * Q_n / phi  # Nominal strength that the factors ask for
    mu_R = k_R * R_n  # Mean strength of such members
    mu_Q = k_Q * Q_n  # Mean of the greatest load in their lives
    beta = (mu_R - mu_Q) / sqrt((V_R * mu_R) ** 2 + (V_Q * mu_Q) ** 2)  # Reliability index: the gap, in deviations
    _p = 0.5 * math.erfc(beta / math.sqrt(2))
    p_f = _p  # Chance that the load passes the strength
    note(_("Both curves are taken as normal. The numbers show the idea, and are not any code's calibration."))
    _N = float(f"{1 / max(_p, 1e-12):.2g}")
    N = _N  # One member in this many fails
    keep(curves=[NormalDist(si(mu), si(V * mu)) for mu, V in ((mu_Q, V_Q), (mu_R, V_R))])


def draw_factors(sheet: Sheet) -> Drawing:
    (load, strength), Q_n, drawing = sheet["curves"], sheet["Q_n"], Drawing(sheet.system)
    forces, peak = spread(0 * Q_n, max(3 * Q_n, 1.4 * sheet["mu_R"]), 120), load.pdf(load.mean)
    heights = [[each.pdf(si(force)) / peak for force in forces] for each in (load, strength)]
    chart = drawing.chart((_("Force"), Q_n), (_("How likely"), 1))
    chart.fill([*forces, forces[-1], forces[0]], [*map(min, *heights), 0, 0], FAILURE_FILL)
    chart.curve(forces, heights[0], _("Load"))
    chart.curve(forces, heights[1], _("Strength"))
    for force, name in ((Q_n, "Q_n"), (sheet["gamma"] * Q_n, "γ Q_n = φ R_n"), (sheet["R_n"], "R_n")):
        chart.upright(force, name)
    chart.limits(x=(0, forces[-1]), y=(0, 1.45 * max(map(max, heights))))
    return drawing


area_by_lrfd = gross_area_required.citing(AISC_360, "D2-1")


@formula(AISC_360, "D2-1")
def area_by_asd(P_a: Force, F_y: Stress) -> Area:
    """Area that keeps the service force under the strength divided by Ω = 1.67."""
    A = 1.67 * P_a / F_y
    return A


@calculation
def solve_methods(D: Force, L: Force, F_y: Stress) -> None:
    heading(_("LRFD: factors on both sides"))
    U_1 = combinations.dead_alone(D)
    U_2 = combinations.full_live(D, L)
    P_u = max(U_1, U_2)  # Factored tension
    A_LRFD = area_by_lrfd(P_u, F_y)

    heading(_("ASD: one factor of safety"))
    P_a = combinations.service_load(D, L)
    A_ASD = area_by_asd(P_a, F_y)
    rho = A_LRFD / A_ASD  # Steel by LRFD, over steel by ASD
    unchecked(_("Net fracture"))


def sketch_methods(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=80)
    view = drawing.sketch()
    view.rect(0, -0.025, 1, 0.05)
    view.force((0, 0), (-24, 0))
    view.force((1, 0), (24, 0), f"{view.named(sheet['D'])}\n{view.named(sheet['L'])}")
    return drawing


def draw_methods(sheet: Sheet) -> Drawing:
    D, F_y, drawing = sheet["D"], sheet["F_y"], Drawing(sheet.system)
    now = sheet["L"] / D
    shares = [0, *spread(0.125, max(6, now), 40)]

    def steel(share: float) -> float:
        P_u = max(combinations.dead_alone(D), combinations.full_live(D, share * D))
        return area_by_lrfd(P_u, F_y) / area_by_asd(combinations.service_load(D, share * D), F_y)

    chart = drawing.chart((_("Live load over dead load"), 1), (_("Steel by LRFD, over steel by ASD"), 1))
    chart.curve(shares, list(map(steel, shares)))
    chart.level(1, _("the same steel"), MUTED)
    chart.mark(now, sheet["rho"], sheet.text(sheet["rho"]))
    chart.limits(x=(0, shares[-1]), y=(0.8, 1.08))
    return drawing
