"""residual-stress: the tips of the flanges yield first, and the column loses stiffness before it squashes."""

from steelcalc.calc import Sheet, assume, calculation, heading
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.figures import Drawing, Sketch, section, spread
from steelcalc.figures.palette import BANDS, FAILURE, LOAD, MUTED, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics import residual_stress as residual
from steelcalc.units import Stress


@calculation
def solve(load_share: float, residual_share: float, F_y: Stress, E: Stress) -> None:
    assume(_("The column is straight, and its web is left out."))
    heading(_("What is still elastic"))
    sigma = load_share * F_y  # Mean stress
    sigma_rc = residual_share * F_y  # Residual compression at the tips
    sigma_p = residual.proportional_limit(F_y, sigma_rc)
    tau = residual.elastic_share(sigma, F_y, sigma_rc)
    E_t = tau * E  # Tangent modulus

    heading(_("The column that buckles at this stress"))
    eta_x, eta_y = residual.stiffness_shares(tau)
    KL_r_x = residual.buckling_slenderness(sigma, E, eta_x)  # Slenderness about x
    KL_r_y = residual.buckling_slenderness(sigma, E, eta_y)  # Slenderness about y


def _stresses(view: Sketch, sheet: Sheet) -> None:
    sigma, F_y, sigma_rc, tau = (sheet[name] for name in ("sigma", "F_y", "sigma_rc", "tau"))

    def diagram(mean: Stress) -> list[tuple[float, float]]:
        return [(x, 1.2 * (residual.flange_stress(abs(x), mean, F_y, sigma_rc) / F_y)) for x in (-1, -tau, 0, tau, 1)]

    view.polygon([(-1, 0), *diagram(sigma), (1, 0)], BANDS[3], LOAD)
    view.line([(x, 1.2 * sheet["residual_share"] * (2 * abs(x) - 1)) for x in (-1, 0, 1)], MUTED, 1.2, "--")
    view.line([(-1, 1.2), (1, 1.2)], MUTED, 0.6)
    for side in (-1, 1) if tau < 1 else ():
        view.line([(side * tau, 1.2), (side, 1.2)], FAILURE, 3)
    view.label((1, 1.2), "F_y", (4, 0))
    view.include((-1.3, -0.6), (1.3, 0))
    view.caption(_("Dashed: with no load"), MUTED)


def draw(sheet: Sheet) -> Drawing:
    F_y, E, sigma_rc, tau = (sheet[name] for name in ("F_y", "E", "sigma_rc", "tau"))
    drawing = Drawing(sheet.system)
    _stresses(drawing.sketch((0, 0.48, 0.36, 0.52), _("Stress across a flange")), sheet)
    view = drawing.sketch((0, 0, 0.36, 0.48))
    section.i_section(view, 1.7, 2.0, 0.24, 0.08)
    for x in (-1, 1) if tau < 1 else ():
        for y in (-1, 1):
            view.failing([(x * tau, y * 0.61), (x, y * 0.61), (x, y * 0.85), (x * tau, y * 0.85)])
    view.include((-1.3, 0), (1.3, 0))
    view.caption(*((_("The tips have yielded"),) if tau < 1 else (_("All is elastic"), MUTED)))

    chart = drawing.chart(("KL/r", 1), (_("Buckling stress"), F_y), (0.36, 0, 0.64, 1))
    inelastic = [F_y - sigma_rc * share**2 for share in spread(0, 0.98, 22)]
    stresses = inelastic + spread(min(inelastic[-1], max(sheet["sigma_p"], F_y / 50)), F_y / 50, 30)
    shares = [residual.stiffness_shares(residual.elastic_share(each, F_y, sigma_rc)) for each in stresses]
    for place, (axis, label) in enumerate((("x", _("Bending about x")), ("y", _("Bending about y")))):
        ratios = [
            residual.buckling_slenderness(each, E, eta[place]) for each, eta in zip(stresses, shares, strict=True)
        ]
        chart.curve([0, *ratios], [F_y, *stresses], label)
        chart.mark(sheet[f"KL_r_{axis}"], sheet["sigma"], color=SERIES[place], marker="os"[place])
    end = max(160, 1.05 * sheet["KL_r_x"])
    ratios, C_c = spread(0, end, 40), asd.transition_slenderness(E, F_y)
    chart.curve(ratios, [asd.buckling_stress(s, C_c, F_y, E)[0] for s in ratios], _("ASD's parabola"), linewidth=1)
    chart.level(sheet["sigma_p"], "sigma_p")
    chart.limits(x=(0, end), y=(0, 1.08 * F_y))
    chart.legend = "lower left"
    return drawing
