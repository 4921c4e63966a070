"""thin-box, thin-plates and thin-methods: what local buckling costs, and three ways to allow for it."""

from typing import Any

from steelcalc.calc import Sheet, calculation, heading, note, suffix
from steelcalc.codes.aisc_lrfd_1993 import compression, slender
from steelcalc.codes.aisi_1996 import compression as aisi
from steelcalc.codes.cirsoc_301_el import slender as cirsoc
from steelcalc.errors import OutOfScope
from steelcalc.figures import Drawing, spread, thin_walls
from steelcalc.figures.palette import BANDS, FAILURE, LOAD, MUTED, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import euler_stress
from steelcalc.sections import box
from steelcalc.units import Area, Force, Length, Stress, cm, si


@calculation
def square_box(B: Length, t: Length, F_y: Stress) -> tuple[Area, Length]:
    heading(_("Which walls are slender?"))
    A_g = box.square_area(B, t)
    b = B - 2 * t  # Clear width of a wall
    b_over_t = slender.width_ratio(b, t)
    lambda_r = slender.web_limit(F_y)
    return A_g, b


@calculation
def stub_factor(A_g: Area, b: Length, t: Length, F_y: Stress) -> float:
    b_e = slender.effective_width(b, t, F_y)
    A_ef = slender.effective_area(A_g, [(4, b, b_e, t)])
    Q = slender.area_factor(A_ef, A_g)
    return Q


@calculation
def solve_box(B: Length, t: Length, F_y: Stress) -> None:
    A_g, b = square_box(B, t, F_y)
    heading(_("Q at the yield stress"))
    Q = stub_factor(A_g, b, t, F_y)
    P_n = Q * A_g * F_y  # Nominal strength of a very short column


def draw_box(sheet: Sheet) -> Drawing:
    B, t, b, b_e = (sheet[name] for name in ("B", "t", "b", "b_e"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.48, 1), _("The section"))
    thin_walls.box(view, B, B, t, b - b_e, b - b_e)
    view.dim((-B / 2, B / 2), (B / 2, B / 2), 12, B)
    view.label((0, 0), "\n".join(view.named(sheet[name]) for name in ("b_over_t", "Q")))
    view.include((-0.55 * B, 0), (0.55 * B, 0))
    view.caption(_("grey: not effective"), MUTED)

    view = drawing.sketch((0.5, 0, 0.5, 1), _("Stress across one wall"))
    share, top = b_e / b, 0.55 * b
    for start in (-b / 2, b / 2 - b_e / 2):
        view.rect(start, 0, b_e / 2, top, BANDS[3], edge=LOAD)
    # Any curve that peaks at the edges will do, so long as it encloses the area of the two blocks.
    middle = share**1.5
    power = (1 - middle) / (share - middle) - 1 if share < 1 else 2
    stresses = [(s * b / 2, top * (middle + (1 - middle) * abs(s) ** power)) for s in spread(-1, 1, 41)]
    view.line(stresses, FAILURE, 2)
    with view.solved():
        thin_walls.walls(view, [(-si(b) / 2, 0), (si(b) / 2, 0)], [(share / 2, 1 - share / 2)], 4)
    view.dim((-b / 2, 0), (b / 2, 0), -12, b)
    view.dim((-b / 2, top), ((b_e - b) / 2, top), 10, f"b_e/2 = {sheet.text(b_e / 2)}")
    view.dim((b / 2, 0), (b / 2, top), -10, "F_y")
    view.include((-0.7 * b, 0))
    view.caption(_("curve: schematic, same area"))
    return drawing


@calculation
def solve_plates(b_over_t: float, F_y: Stress) -> None:
    heading(_("Plates held along one edge"))
    Q_angle = slender.angle_factor(b_over_t, F_y)
    Q_flange = slender.flange_factor(b_over_t, F_y)

    heading(_("A plate held along both edges"))
    t = 1 * cm  # Any thickness
    b = b_over_t * t  # Width of the plate
    b_e = slender.effective_width(b, t, F_y)
    Q_web = b_e / b  # Area factor of a plate held along both edges


def draw_plates(sheet: Sheet) -> Drawing:
    drawing, ratio, F_y = Drawing(sheet.system), sheet["b_over_t"], sheet["F_y"]
    chart = drawing.chart(("b/t", 1), ("Q", 1))
    ratios = spread(1, max(120, 1.05 * ratio), 150)
    kinds = {
        "Q_web": (_("Both edges held"), lambda x: slender.effective_width(x * cm, cm, F_y) / (x * cm)),
        "Q_flange": (_("Outstanding flange"), lambda x: slender.flange_factor(x, F_y)),
        "Q_angle": (_("Leg of an angle"), lambda x: slender.angle_factor(x, F_y)),
    }
    for place, (result, (name, factor)) in enumerate(kinds.items()):
        chart.curve(ratios, map(factor, ratios), f"{name}: {sheet.text(sheet[result])}")
        chart.mark(ratio, sheet[result], color=SERIES[place], marker="os^"[place])
    chart.upright(ratio)
    chart.limits(x=(0, ratios[-1]), y=(0, 1.3))
    return drawing


@calculation
def by_factor(lambda_c: float, A_g: Area, Q: float, F_y: Stress) -> Force:
    F_cr = compression.slender_critical_stress(lambda_c, F_y, Q)
    P_n = compression.nominal_strength(F_cr, A_g)  # Nominal strength, on the gross area
    return P_n


@calculation
def by_area(KL_over_r: float, A_g: Area, b: Length, t: Length, F_y: Stress, E: Stress) -> Force:
    F_e = euler_stress(E, KL_over_r)
    lambda_c = aisi.slenderness_parameter(F_y, F_e)
    F_n = aisi.nominal_stress(lambda_c, F_y)
    lambda_p = aisi.plate_slenderness(aisi.k_stiffened, b, t, F_n, E)
    rho = aisi.effective_share(lambda_p)
    b_e = aisi.effective_width(rho, b)
    A_e = aisi.effective_area(A_g, [(4, b, b_e, t)])
    P_n = aisi.nominal_strength(A_e, F_n)
    return P_n


@calculation
def solve_methods(B: Length, t: Length, KL_over_r: float, F_y: Stress, E: Stress) -> None:
    A_g, b = square_box(B, t, F_y)
    lambda_c = compression.slenderness_parameter(KL_over_r, F_y, E)
    heading(_("Q at the yield stress"))
    with suffix("yield"):
        Q = stub_factor(A_g, b, t, F_y)
        by_factor(lambda_c, A_g, Q, F_y)
    heading(_("Q by iteration"))
    note(_("The walls are taken at the mean design stress on the gross area, as in the CIRSOC examples."))
    Q = cirsoc.iterated_factor(cirsoc.effective_width, [(4, b, t)], lambda_c, F_y, A_g)
    P_n_Q = by_factor(lambda_c, A_g, Q, F_y)
    heading(_("The effective area (AISI)"))
    with suffix("AISI"):
        by_area(KL_over_r, A_g, b, t, F_y, E)


def draw_methods(sheet: Sheet) -> Drawing:
    A_g, b, t, F_y, E, here = (sheet[name] for name in ("A_g", "b", "t", "F_y", "E", "KL_over_r"))
    drawing, ratios = Drawing(sheet.system), spread(1, max(200, here), 30)
    chart = drawing.chart(("KL/r", 1), (_("Nominal strength"), sheet["P_n_Q"]))
    lambdas = [sheet["lambda_c"] * ratio / here for ratio in ratios]

    def iterated(lambda_c: float) -> Any:
        try:
            Q = slender.settled_factor(cirsoc.effective_width, [(4, b, t)], lambda_c, F_y, A_g, 1, 0.85, 1)
        except OutOfScope:
            return None
        return by_factor(lambda_c, A_g, Q, F_y)

    plain = [by_factor(each, A_g, 1, F_y) for each in lambdas]
    chart.curve(ratios, plain, _("No local buckling"), color=MUTED, linewidth=1)
    curves = {
        "P_n_yield": (_("Q at the yield stress"), [by_factor(each, A_g, sheet["Q_yield"], F_y) for each in lambdas]),
        "P_n_Q": (_("Q by iteration"), list(map(iterated, lambdas))),
        "P_n_AISI": (_("Effective area"), [by_area(ratio, A_g, b, t, F_y, E) for ratio in ratios]),
    }
    for place, (result, (name, curve)) in enumerate(curves.items()):
        chart.curve(ratios, curve, f"{name}: {sheet.text(sheet[result])}")
        chart.mark(here, sheet[result], color=SERIES[place], marker="os^"[place])
    chart.limits(x=(0, ratios[-1]), y=(0, 1.1 * plain[0]))
    return drawing
