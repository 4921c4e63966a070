"""ntc-bc-beam: a simply supported roof beam."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, unchecked
from steelcalc.codes.ntc_bc import E, beams, deflection
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import LOAD
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_deflection, simple_moment, simple_shear
from steelcalc.units import Length, LineLoad, Stress


@calculation
def solve(shape: str, L: Length, n_b: int, w_D: LineLoad, w_L: LineLoad, F_C: float, F_y: Stress, roof: str) -> None:
    assume(_("The loads act at the level of the centroid."))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Strength and stiffness of the braces"))
    unchecked(_("Ponding"))
    unchecked(_("Uplift by wind"))

    heading(_("Actions"))
    _s = look_up(shape, "weight", "I_x", "S_x", "Z_x", "I_y", "J", "C_w", only_i=True)
    _w = _s.weight
    w_0 = _w  # The beam's own weight
    w_u = F_C * (w_0 + w_D + w_L)  # Factored load
    M_D = simple_moment(w_u, L)
    V_D = simple_shear(w_u, L)
    L_b = L / n_b  # Unbraced length

    heading(_("Bending"))
    note(_("C is taken as 1, which the code always allows."))
    _M_R = beams.major_strength(_s, F_y, L_b)
    check(_("Bending"), M_D, _M_R)

    heading(_("Shear"))
    V_R = beams.shear_strength(_s, F_y)
    check(_("Shear"), V_D, V_R)
    note(_("Under a uniform load, equation 3.49 is worst at midspan or at a support: these two checks cover it."))

    heading(_("Deflection"))
    Delta = simple_deflection(w_L, L, E, _s.I_x)
    Delta_max = deflection.roof_limit(L, roof)
    check(_("Deflection"), Delta, Delta_max, "service")


def draw(sheet: Sheet) -> Drawing:
    s, F_y, L, L_u = (sheet[name] for name in ("section", "F_y", "L", "L_u"))
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.25, 0.75)), s)
    chart = drawing.chart((_("Unbraced length"), 10 * s.d + L), ("M_R", sheet["M_R"]), (0.25, 0, 0.75, 1))
    end = 1.1 * max(L, L_u)
    lengths = [0 * L, L_u, *spread(1.0001 * L_u, end, 28)]
    strengths = [beams.major_strength(s, F_y, each) for each in lengths]
    chart.band(0, L_u, "L ≤ L_u", 0)
    chart.band(L_u, end, _("lateral buckling"), 1)
    chart.curve(lengths, strengths)
    chart.level(sheet["M_D"], "M_D", LOAD)
    chart.mark(sheet["L_b"], sheet["M_R"], sheet.text(sheet["M_R"]))
    chart.limits(x=(0, end), y=(0, 1.15 * max(strengths[0], sheet["M_D"])))
    return drawing
