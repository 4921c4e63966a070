"""concrete-couple: the compression block and the bars of a bent section, as the steel grows."""

from steelcalc.calc import Sheet, calculation, heading, in_scope, pi, require, unchecked
from steelcalc.concrete import flexure
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import CONCRETE, FAILURE, LOAD
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Stress


@calculation
def solve(A_s: Area, f_c: Stress, f_y: Stress, b: Length, h: Length, cover: Length, F_R: float) -> None:
    unchecked(_("Least steel"))
    unchecked(_("Shear"))
    unchecked(_("Deflection"))

    require(cover < h / 2, _("The bars and their cover do not fit in the section."))
    heading(_("Materials and limits"))
    f_c_star = flexure.nominal_strength(f_c)
    f_c2 = flexure.block_stress(f_c_star)
    d = h - cover  # Effective depth
    p = A_s / (b * d)  # Steel ratio
    p_b = flexure.balanced_ratio(f_c2, f_y)
    in_scope(p <= p_b, _("The concrete would crush before the bars yield, which clause 2.1.2b does not allow."))
    heading(_("The couple"))
    T = A_s * f_y  # Pull of the bars
    a = T / (f_c2 * b)  # Depth of the compression block
    z = d - a / 2  # Lever arm
    M_R = flexure.moment_strength(p, b, d, f_c2, f_y, F_R)


def draw(sheet: Sheet) -> Drawing:
    b, h, d, a, A_s = (sheet[name] for name in ("b", "h", "d", "a", "A_s"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.42, 1))
    view.rect(0, -h, b, h, CONCRETE)
    view.failing([(0, 0), (b, 0), (b, -a), (0, -a)])
    for x in spread(b / 6, 5 * b / 6, 4):
        view.circle((x, -d), (A_s / pi) ** 0.5, LOAD, edge=LOAD)
    view.force((b, -a / 2), (-26, 0), "C", FAILURE, pushing=True)
    with view.solved():
        view.force((b, -d), (26, 0), "T")
    view.dim((b, -d), (b, -a / 2), -36, sheet["z"])
    view.dim((0, -h), (0, 0), 8, h)
    chart = drawing.chart((_("Tension steel"), A_s), (_("Moment"), sheet["M_R"]), (0.42, 0, 0.58, 1))
    ratios, rest = spread(0, sheet["p_b"], 24), (b, d, sheet["f_c2"], sheet["f_y"], sheet["F_R"])
    chart.curve([p * b * d for p in ratios], [flexure.moment_strength(p, *rest) for p in ratios])
    chart.upright(sheet["p_b"] * b * d, "p_b")
    chart.mark(A_s, sheet["M_R"], sheet.text(sheet["M_R"]))
    chart.limits(x=(0, None), y=(0, 1.15 * flexure.moment_strength(sheet["p_b"], *rest)))
    return drawing
