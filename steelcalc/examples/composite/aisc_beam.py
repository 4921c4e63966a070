"""aisc-composite-beam: a simple composite beam of your own, under AISC 360-22."""

from steelcalc.calc import Sheet, assume, calculation, ceil, check, heading, keep, note, require, suffix, unchecked
from steelcalc.codes.aisc_360_22 import AISC_360, E, beams, composite_anchors, composite_beams, composite_materials
from steelcalc.codes.aisc_360_22.composite_anchors import ACROSS, SOLID
from steelcalc.codes.aisc_360_22.methods import METHODS, Method
from steelcalc.codes.asce_7_22 import combinations
from steelcalc.examples import premises
from steelcalc.examples.composite import pictures
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing
from steelcalc.figures.palette import LOAD
from steelcalc.i18n import _
from steelcalc.mechanics import composite as mechanics
from steelcalc.mechanics.beams import deflection_limit, simple_deflection, simple_moment, simple_shear
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Moment, Stress


@calculation
def _load(code: str, w_dead: LineLoad, w_live: LineLoad) -> LineLoad:
    if code in ("aisc-360-22-asd",):
        w_u = combinations.service_load(w_dead, w_live)
    else:
        w_1 = combinations.dead_alone(w_dead)
        w_2 = combinations.full_live(w_dead, w_live)
        w_u = max(w_1, w_2)  # Factored load
    return w_u


def _state_the_bracing(slab: str, L: Length, L_b: Length) -> None:
    if L_b.value:
        return
    if slab == ACROSS:
        assume(_("The deck is fixed down before the concrete is poured, and braces the top flange."), "L_b")
    else:
        text = _("Something braces the top flange all along during the pour. This slab has no ribs across to do it.")
        premises.weigh(text, "L_b", _("Braced only at its ends"), L_b=L)


@calculation
def _wet_stage(code: str, s: Section, F_y: Stress, L: Length, L_b: Length, w_wet: LineLoad, w_C: LineLoad) -> Force:
    heading(_("While the concrete is wet"))
    require(L_b <= L, _("The unbraced length cannot exceed the span."))
    unchecked(_("The sag under the wet concrete, against a limit or a camber"))
    with suffix(0):
        w_u = _load(code, w_wet, w_C)
        M_u = simple_moment(w_u, L)
        V_u = simple_shear(w_u, L)
        Delta = simple_deflection(w_wet, L, E, s.I_x)  # Deflection from the slab and the beam
        M_c = beams.major(METHODS[code], s, F_y, L_b, 1.0)
    check(_("Bending of the bare steel"), M_u, M_c, "strength", (AISC_360, "I3.1b"))
    return V_u


@calculation
def _bending(
    method: Method, s: Section, F_y: Stress, C_f: Force, sum_Q_n: Force, b_e: Length, f_cb: Stress, t: Length,
    h_r: Length,
) -> tuple[Force, Length, Moment]:  # fmt: skip
    C_r_prime = composite_beams.slab_force(C_f, sum_Q_n)
    a = mechanics.block_depth(C_r_prime, b_e, f_cb)
    Y_2 = mechanics.block_height(a, t, h_r)
    M_c = composite_beams.strength(method, s, F_y, C_r_prime, Y_2)
    return C_r_prime, Y_2, M_c


@calculation
def solve(
    code: str, shape: str, shoring: str, slab: str, N: int, N_r: int, L: Length, b_1: Length, b_2: Length, t: Length,
    h_r: Length, w_r: Length, s_r: Length, e_mid: Length, d_sa: Length, H_s: Length, F_u: Stress, w_0: LineLoad,
    w_C: LineLoad, w_D: LineLoad, w_L: LineLoad, L_b: Length, f_c_prime: Stress, w_c_pcf: float, F_y: Stress,
    n_L: float,
) -> None:  # fmt: skip
    assume(_("The weight w_0 is an input: it does not follow a change of slab. The beam's own is added."))
    unchecked(_("Creep, shrinkage and vibration"))
    unchecked(_("The deck itself, its anchorage and the end connections"))
    unchecked(_("The slab's reinforcement, and the distance from the studs to its edges"))

    heading(_("The slab and the studs"))
    _s, _method = look_up(shape, "weight", "A", "d", "b_f", "t_f", "I_x", "Z_x"), METHODS[code]
    composite_materials.admit_materials(f_c_prime, w_c_pcf, F_y)
    composite_beams.admit(_s, F_y)
    _h_r = 0 * h_r if slab in (SOLID,) else h_r
    if slab not in (SOLID,):
        require(w_r < s_r, _("A rib must be narrower than the distance between ribs."))
        require(e_mid + d_sa <= w_r, _("The stud must stand inside its rib: e_mid is too great for w_r."))
        composite_anchors.admit_deck(t, h_r, w_r)
        note(_("The concrete in the ribs is left out."))
    b_e = composite_beams.effective_width(L, b_1, b_2)
    E_c = composite_materials.concrete_modulus(w_c_pcf, f_c_prime)
    A_sa = composite_anchors.stud_area(d_sa)
    Q_c = composite_anchors.stud_in_concrete(A_sa, f_c_prime, E_c)
    R_g = composite_anchors.group_factor(slab, N_r, w_r, h_r)
    R_p = composite_anchors.position_factor(slab, e_mid)
    Q_n = composite_anchors.stud_strength(Q_c, R_g, R_p, A_sa, F_u)

    heading(_("Full or partial action"))
    sum_Q_n = N * Q_n  # Strength of the studs in each half
    A_c = b_e * t  # Effective area of the slab
    C_f = composite_beams.full_shear(f_c_prime, A_c, _s.A, F_y)
    N_f = composite_beams.connector_count(C_f, Q_n)  # Connectors for full action, in each half
    eta = composite_beams.connection_share(sum_Q_n, C_f)
    composite_beams.check_slip(L, eta, sum_Q_n)

    heading(_("The stress block"))
    f_cb = composite_beams.block_stress(f_c_prime)
    C_r_prime, Y_2, M_c = _bending(_method, _s, F_y, C_f, sum_Q_n, b_e, f_cb, t, _h_r)

    heading(_("The finished floor"))
    w_wet = w_0 + _s.weight  # Weight of the slab, deck and beam
    w_dead = w_wet + w_D  # Dead load
    w_u = _load(code, w_dead, w_L)
    M_u = simple_moment(w_u, L)
    check(_("Bending"), M_u, M_c)
    V_u = simple_shear(w_u, L)
    V_c = beams.shear(_method, _s, F_y)
    check(_("Shear"), V_u, V_c, "strength", (AISC_360, "I4.3"))

    if shoring in ("unshored",):
        _state_the_bracing(slab, L, L_b)
        V_u_0 = _wet_stage(code, _s, F_y, L, L_b, w_wet, w_C)
        check(_("Shear of the bare steel"), V_u_0, V_c, "strength", (AISC_360, "I3.1b"))
    else:
        assume(_("The shores stay until the concrete has 75 % of its strength."), "shoring", cite=(AISC_360, "I3.1b"))
        unchecked(_("The shores, and the bare steel between them"))

    heading(_("Deflection"))
    I_LB = composite_beams.lower_bound_inertia(_s.A, _s.I_x, _s.d, F_y, C_r_prime, Y_2)
    Delta_live = simple_deflection(w_L, L, E, I_LB)  # Deflection from the live load
    Delta_max = deflection_limit(L, n_L)
    check(_("Deflection under live load"), Delta_live, Delta_max, "service")

    heading(_("Size of the studs"))
    composite_anchors.check_size(_s, slab, N_r, d_sa, H_s, t, _h_r)
    heading(_("Spacing of the studs"))
    s_a = L / (2 * ceil(N / N_r))  # Mean spacing of the rows of studs
    composite_anchors.check_layout(_s, slab, N_r, d_sa, s_a, t, _h_r, w_r, s_r)
    keep(ribs=_h_r)


def draw(sheet: Sheet) -> Drawing:
    s, t, h_r, N, Q_n, C_f = (sheet[name] for name in ("section", "t", "ribs", "N", "Q_n", "C_f"))
    drawing = Drawing(sheet.system, height=330)
    view = drawing.sketch((0, 0.52, 1, 0.48))
    pictures.cross_section(view, s, t, h_r, 1.5 * s.d)
    pictures.stress_block(view, sheet, h_r + t, sagging=True)

    last = max(N, sheet["N_f"]) + 4
    counts = sorted({*range(0, last, 1 + last // 30), N, last})
    steel, slab = (METHODS[sheet["code"]], s, sheet["F_y"]), (sheet["b_e"], sheet["f_cb"], t, h_r)
    strengths = [_bending(*steel, C_f, count * Q_n, *slab)[2] for count in counts]
    chart = drawing.chart((_("Studs in each half"), 1), ("M_c", sheet["M_c"]), (0, 0, 1, 0.52))
    chart.band(0, composite_beams.LEAST_SHARE * C_f / Q_n, _("too few"), 1)
    chart.band(C_f / Q_n, last, _("full"), 0)
    chart.curve(counts, strengths)
    chart.mark(N, sheet["M_c"], sheet.text(sheet["M_c"]))
    chart.level(sheet["M_u"], "M_u", LOAD)
    chart.limits(x=(0, last), y=(0, 1.25 * max(*strengths, sheet["M_u"])))
    return drawing
