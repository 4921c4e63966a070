"""composite-studs: a beam under a solid slab, from a few studs to full action."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, unchecked
from steelcalc.codes.ntc_bc import E, beams, composite, composite_beams, connectors
from steelcalc.examples.composite import pictures
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing
from steelcalc.figures.palette import LOAD
from steelcalc.i18n import _
from steelcalc.mechanics import composite as mechanics
from steelcalc.mechanics.beams import simple_deflection, simple_moment
from steelcalc.units import Length, LineLoad, Stress, cm

SOLID = 0 * cm


@calculation
def solve(
    shape: str, N: int, L: Length, s_b: Length, t: Length, w: LineLoad, F_C: float, d_sc: Length, f_c_prime: Stress,
    F_y: Stress,
) -> None:  # fmt: skip
    assume(_("The beam is shored until the concrete hardens, and the concrete is class 1, with limestone."))
    unchecked(_("Shear in the web"))
    unchecked(_("Size and spacing of the studs"))
    unchecked(_("A limit on deflection, with creep and shrinkage"))

    heading(_("The slab and the studs"))
    _s = look_up(shape, "A", "d", "b_f", "t_f", "I_x", only_i=True)
    b_1 = s_b / 2  # Half the distance to the next beam
    b_e = composite_beams.effective_width(L, b_1, b_1)
    f_c_star = composite.nominal_concrete_stress(f_c_prime)
    E_c = composite.concrete_modulus(f_c_prime)
    Q_n = connectors.stud_strength(d_sc, f_c_star, E_c)
    sum_Q_n = connectors.total_strength(N, Q_n)

    heading(_("The stress block"))
    M_RC = composite_beams.sagging_strength(_s, F_y, b_e, t, SOLID, f_c_star, sum_Q_n)
    w_u = F_C * w  # Factored load
    M_u = simple_moment(w_u, L)
    check(_("Bending"), M_u, M_RC)

    heading(_("Stiffness"))
    A_c = b_e * t  # Effective area of the slab
    C_f = connectors.full_shear(f_c_prime, A_c, _s.A, F_y)
    N_f = connectors.connector_count(C_f, Q_n)  # Connectors for full action, in each half
    eta = composite_beams.connection_share(sum_Q_n, C_f)
    n = mechanics.modular_ratio(E, E_c)
    y_tr, I_tr = mechanics.transformed_section(_s.A, _s.I_x, _s.d, b_e, t, SOLID, n)
    I_ef = composite_beams.slipping_inertia(_s.I_x, I_tr, eta)
    Delta = simple_deflection(w, L, E, I_ef)


def sketch(sheet: Sheet) -> Drawing:
    s, t, s_b = (sheet[name] for name in ("section", "t", "s_b"))
    drawing = Drawing(sheet.system, height=140)
    view = drawing.sketch()
    pictures.cross_section(view, s, t, SOLID, 2.2 * s_b)
    pictures.neighbours(view, s, s_b, t)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    s, t, N, Q_n, C_f, F_y = (sheet[name] for name in ("section", "t", "N", "Q_n", "C_f", "F_y"))
    drawing = Drawing(sheet.system, height=330)
    view = drawing.sketch((0, 0.52, 1, 0.48))
    pictures.cross_section(view, s, t, SOLID, 1.5 * s.d)
    pictures.stress_block(view, sheet, t, sagging=True)

    last = max(N, sheet["N_f"]) + 4
    counts = sorted({*range(0, last, 1 + last // 40), N, last})
    slab, bare = (sheet["b_e"], t, SOLID, sheet["f_c_star"]), beams.major_strength(s, F_y, SOLID)
    strengths = [
        composite_beams.sagging_strength(s, F_y, *slab, count * Q_n) if count * Q_n >= sheet["Q_min"] else bare
        for count in counts
    ]
    shares = (composite_beams.connection_share(count * Q_n, C_f) for count in counts)
    sags = [sheet["Delta"] * sheet["I_ef"] / composite_beams.slipping_inertia(s.I_x, sheet["I_tr"], x) for x in shares]
    for left, name, symbol, values in ((0.0, "M_RC", "M_RC", strengths), (0.5, "Delta", "Δ", sags)):
        chart = drawing.chart((_("Studs in each half"), 1), (symbol, sheet[name]), (left, 0, 0.5, 0.52))
        chart.band(C_f / Q_n, last, _("full"), 0)
        chart.curve(counts, values)
        chart.mark(N, sheet[name], sheet.text(sheet[name]))
        if name == "M_RC":
            chart.level(sheet["M_u"], "M_u", LOAD)
            values = [*values, sheet["M_u"]]
        chart.limits(x=(0, last), y=(0, 1.25 * max(values)))
    return drawing
