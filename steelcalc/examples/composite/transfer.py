"""composite-transfer: studs that share a load between an encased shape and its concrete."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, composite, compression, connectors
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, section, spread
from steelcalc.figures.palette import CONCRETE, FAILURE, INK, LOAD
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, si


@calculation
def solve(
    shape: str, loaded: str, V_u: Force, n_s: int, b: Length, L: Length, A_r: Area, d_sc: Length, f_c_prime: Stress,
    F_y: Stress, F_yr: Stress,
) -> None:  # fmt: skip
    assume(_("The column is pinned at both ends, and all its load enters at the top."))
    assume(_("The concrete is class 1, with limestone."))
    unchecked(_("Ties, cover, and bearing where the load enters"))

    heading(_("The section"))
    _s = look_up(shape, "A", "d", "b_f", "r_y", only_i=True)
    require(b > max(_s.d, _s.b_f), _("The concrete must enclose the steel shape."))
    A_t = _s.A  # Area of steel
    A_c = b**2 - A_t - A_r  # Area of concrete
    require(A_c > 0, _("The concrete must enclose the steel shape."))
    r_m = composite.encased_radius(_s.r_y, b)
    KL_over_r = compression.slenderness(L, r_m)

    heading(_("Design strength"))
    R_c = composite.composite_strength(A_t, A_c, A_r, F_y, F_yr, f_c_prime, "class 1, limestone", KL_over_r, False)
    check(_("Compression"), V_u, R_c)

    heading(_("Transfer of the load"))
    R_nc = connectors.nominal_column_strength(R_c)
    F_y_c = composite.usable_yield_stress(F_y)
    V_u_prime = connectors.transfer_force(V_u, A_t, F_y_c, R_nc, loaded == "the steel")
    f_c_star = composite.nominal_concrete_stress(f_c_prime)
    E_c = composite.concrete_modulus(f_c_prime)
    Q_n = connectors.stud_strength(d_sc, f_c_star, E_c)
    sum_Q_n = 2 * n_s * Q_n  # Strength of the studs on both flanges
    check(_("Connectors"), V_u_prime, sum_Q_n)
    s = L / n_s  # Spacing of the studs
    check(_("Greatest spacing of the studs"), s, connectors.COLUMN_SPACING, "detailing", (NTC_BC, "3.6.1.4"))
    check(_("Least spacing of the studs"), 6 * d_sc, s, "detailing", (NTC_BC, "3.6.5.6"))


def draw(sheet: Sheet) -> Drawing:
    s, b, L, V_u, moved = (sheet[name] for name in ("section", "b", "L", "V_u", "V_u_prime"))
    on_steel, count = sheet["loaded"] == "the steel", min(sheet["n_s"], 60)
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.2, 0.27, 0.6))
    view.rect(-b / 2, -b / 2, b, b, CONCRETE)
    section.i_section(view, s.d, s.b_f, s.t_f, s.t_w)
    view.dim((-b / 2, b / 2), (b / 2, b / 2), 8, b)
    view.label((0, -b / 2), s.name, (0, -5), size=9)

    view = drawing.sketch((0.27, 0, 0.23, 1))
    view.rect(-b / 2, 0, b, L, CONCRETE)
    view.rect(-s.d / 2, 0, s.d, L * (1.04 if on_steel else 1))
    view.dim((-b / 2, 0), (-b / 2, L), 8, L)
    for x in (0 * b,) if on_steel else (-(b + s.d) / 4, (b + s.d) / 4):
        view.force((x, L * (1.04 if on_steel else 1)), (0, -20), pushing=True)
    view.label((0, 1.04 * L), view.named(V_u), (0, 22), LOAD)
    with view.solved():
        for y in (si(L) * (place + 0.5) / count for place in range(count)):
            for side in (-1, 1):
                ends = [(side * s.d / 2, y), (side * (0.15 * s.d + 0.35 * b), y)]
                view.line(ends, INK if moved <= sheet["sum_Q_n"] else FAILURE, 1.6)

    chart = drawing.chart((_("Force"), V_u), (_("Height"), L), (0.5, 0, 0.5, 1))
    heights = spread(L, 0 * L, 2)
    first, second = (_("steel"), _("concrete"))[:: 1 if on_steel else -1]
    chart.curve([V_u, V_u - moved], heights, first)
    chart.curve([0 * V_u, moved], heights, second)
    chart.legend = "upper center"
    chart.limits(x=(0, 1.05 * V_u), y=(0, 1.25 * L))
    return drawing
