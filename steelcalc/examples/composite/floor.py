"""composite-floor: a floor beam under a deck, from wet concrete to service."""

from steelcalc.calc import Sheet, assume, calculation, ceil, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, E, beams, composite, composite_beams, connectors
from steelcalc.examples.composite import pictures
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, Sketch, beam
from steelcalc.figures.palette import CONCRETE, FAILURE, INK
from steelcalc.i18n import _
from steelcalc.mechanics import composite as mechanics
from steelcalc.mechanics.beams import deflection_limit, simple_deflection, simple_moment, simple_shear
from steelcalc.sections.section import Section
from steelcalc.units import Length, LineLoad, Stress, m, si

ACROSS = "ribs across"


@calculation
def _wet_stage(s: Section, F_y: Stress, L: Length, w_0: LineLoad, w_C: LineLoad, F_C: float) -> None:
    heading(_("While the concrete is wet"))
    w_u0 = F_C * (w_0 + w_C)  # Factored load on the bare steel
    M_u0 = simple_moment(w_u0, L)
    _M_R = beams.major_strength(s, F_y, 0 * L)
    check(_("Bending of the bare steel"), M_u0, _M_R, "strength", (NTC_BC, "3.6.2.6"))


@calculation
def solve(
    shape: str, shoring: str, N: int, N_r: int, L: Length, s_b: Length, t: Length, h_r: Length, w_r: Length,
    s_r: Length, d_sc: Length, H_s: Length, w_0: LineLoad, w_C: LineLoad, w_D: LineLoad, w_L: LineLoad, F_C: float,
    f_c_prime: Stress, F_y: Stress, epsilon_f: float, delta_c: Length, n_L: float, n_T: float,
) -> None:  # fmt: skip
    require(w_r < s_r, _("A rib must be narrower than the distance between ribs."))
    assume(_("The deck is fixed down before the concrete is poured, and braces the top flange."))
    assume(_("The concrete is class 1, with limestone."))
    assume(_("The weight w_0 is an input: it does not follow a change of section or slab."))
    assume(_("The limits on deflection are ours: the steel code gives none for floors."))
    unchecked(_("Creep, which the code asks for and gives no rule for"))
    unchecked(_("Vibration of the floor"))
    unchecked(_("The deck itself, its anchorage and the end connections"))

    heading(_("The slab and the studs"))
    _s, _unshored = look_up(shape, "A", "d", "b_f", "t_f", "I_x", "Z_x", only_i=True), bool(shoring == "unshored")
    b_1 = s_b / 2  # Half the distance to the next beam
    b_e = composite_beams.effective_width(L, b_1, b_1)
    f_c_star = composite.nominal_concrete_stress(f_c_prime)
    E_c = composite.concrete_modulus(f_c_prime)
    Q_n = connectors.stud_strength(d_sc, f_c_star, E_c, ACROSS, h_r, w_r, H_s, N_r)
    sum_Q_n = connectors.total_strength(N, Q_n)
    if _unshored:
        _wet_stage(_s, F_y, L, w_0, w_C, F_C)

    heading(_("The stress block"))
    M_RC = composite_beams.sagging_strength(_s, F_y, b_e, t, h_r, f_c_star, sum_Q_n)

    heading(_("The finished floor"))
    w_u = F_C * (w_0 + w_D + w_L)  # Factored load
    M_u = simple_moment(w_u, L)
    check(_("Bending"), M_u, M_RC)
    V_u = simple_shear(w_u, L)
    V_R = beams.shear_strength(_s, F_y)
    check(_("Shear"), V_u, V_R, "strength", (NTC_BC, "3.6.3"))

    heading(_("Stiffness"))
    A_c = b_e * t  # Effective area of the slab
    C_f = connectors.full_shear(f_c_prime, A_c, _s.A, F_y)
    eta = composite_beams.connection_share(sum_Q_n, C_f)
    n = mechanics.modular_ratio(E, E_c)
    y_tr, I_tr = mechanics.transformed_section(_s.A, _s.I_x, _s.d, b_e, t, h_r, n)
    I_ef = composite_beams.slipping_inertia(_s.I_x, I_tr, eta)
    y = _s.d + h_r + t / 2 - y_tr  # From the neutral axis to the middle of the slab

    heading(_("Deflection"))
    delta_0 = simple_deflection(w_0, L, E, _s.I_x if _unshored else I_ef)  # Deflection from the slab and the beam
    delta_D = simple_deflection(w_D, L, E, I_ef)  # Deflection from the finishes
    delta_L = simple_deflection(w_L, L, E, I_ef)  # Deflection from the live load
    delta_s = composite_beams.shrinkage_deflection(epsilon_f, A_c, L, y, n, I_tr)
    delta_T = abs(delta_0 + delta_D + delta_L + delta_s - delta_c)  # Distance from level, after the camber
    delta_L_max = deflection_limit(L, n_L)
    check(_("Deflection under live load"), delta_L, delta_L_max, "service")
    delta_T_max = deflection_limit(L, n_T)
    check(_("Total deflection"), delta_T, delta_T_max, "service")

    heading(_("Detailing"))
    s = L / (2 * ceil(N / N_r))  # Mean spacing of the rows of studs
    check(_("Enough ribs for the studs"), s_r, s, "detailing")
    connectors.check_layout(s, N_r, d_sc, h_r + t, _s.b_f, _s.t_f, ACROSS)
    connectors.check_stud(d_sc, H_s, t, ACROSS, h_r, w_r, N_r)
    A_st = composite_beams.cross_bars(t, ACROSS, 1 * m)


def _elevation(view: Sketch, sheet: Sheet, rows: int) -> None:
    L, d, depth = sheet["L"], sheet["section"].d, si(sheet["h_r"] + sheet["t"])
    view.rect(0, 0, L, depth, CONCRETE)
    beam.elevation(view, [0, L], d)
    for x in (si(L) * (place + 0.5) / rows for place in range(rows)):
        view.line([(x, 0), (x, 0.85 * depth)], INK, 1.2)


def sketch(sheet: Sheet) -> Drawing:
    s, t, h_r, s_b, L = (sheet[name] for name in ("section", "t", "h_r", "s_b", "L"))
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch((0, 0.55, 1, 0.45))
    _elevation(view, sheet, 0)
    view.dim((0, -s.d), (L, -s.d), -22, L)
    view = drawing.sketch((0, 0, 1, 0.55))
    pictures.cross_section(view, s, t, h_r, 2.2 * s_b)
    pictures.neighbours(view, s, s_b, h_r + t)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    s, t, h_r = (sheet[name] for name in ("section", "t", "h_r"))
    drawing = Drawing(sheet.system, height=340)
    _elevation(drawing.sketch((0, 0.85, 1, 0.15)), sheet, min(2 * ceil(sheet["N"] / sheet["N_r"]), 120))
    view = drawing.sketch((0, 0.44, 1, 0.41))
    pictures.cross_section(view, s, t, h_r, 1.5 * s.d)
    pictures.stress_block(view, sheet, h_r + t, sagging=True)
    names = [_("slab"), _("finishes"), _("live"), _("shrinkage"), _("camber"), _("total")]
    sags = [sheet[f"delta_{each}"] for each in "0DLs"] + [-sheet["delta_c"]]
    sags.append(sum(sags[1:], sags[0]))
    chart = drawing.chart(("", 1), ("δ", sheet["delta_T_max"]), (0, -0.04, 1, 0.48))
    chart.bars(names, sags, 5 if sheet["delta_T"] > sheet["delta_T_max"] else None)
    chart.level(sheet["delta_T_max"], _("limit"), FAILURE)
    high = max(*sags, sheet["delta_T_max"])
    chart.limits(y=(min(sags) - 0.3 * high, 1.35 * high))
    return drawing
