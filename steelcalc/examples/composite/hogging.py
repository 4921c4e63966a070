"""composite-hogging: a composite beam over a support, where only the slab's bars can help."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import beams, composite, composite_beams, connectors
from steelcalc.examples.composite import pictures
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import FAILURE, INK
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Moment, Stress, si


@calculation
def solve(
    shape: str, M_D: Moment, A_r: Area, N: int, L_b: Length, t: Length, c: Length, d_sc: Length, f_c_prime: Stress,
    F_y: Stress, F_yr: Stress,
) -> None:  # fmt: skip
    require(c < t, _("The bars must lie within the slab."))
    assume(_("The bars lie within the effective width, and are anchored in concrete in compression."))
    assume(_("The concrete is class 1, with limestone."))
    unchecked(_("Shear with bending at the support"))
    unchecked(_("Cracking of the slab"))

    heading(_("The bars and their studs"))
    _s = look_up(shape, "A", "d", "b_f", "t_f", "Z_x", only_i=True)
    f_c_star = composite.nominal_concrete_stress(f_c_prime)
    E_c = composite.concrete_modulus(f_c_prime)
    Q_n = connectors.stud_strength(d_sc, f_c_star, E_c)
    sum_Q_n = connectors.total_strength(N, Q_n)
    T_b = connectors.hogging_shear(A_r, F_yr, sum_Q_n, _s.A, F_y)

    heading(_("The bare steel"))
    _M_R, _M_R_0, _type = beams.major_strengths(_s, F_y, L_b)

    heading(_("The stress block"))
    Y_2 = t - c  # Height of the bars above the steel
    M_RC = composite_beams.hogging_strength(_s, F_y, T_b, Y_2, _M_R, bool(_M_R >= _M_R_0))
    check(_("Bending"), M_D, M_RC)


def draw(sheet: Sheet) -> Drawing:
    s, t = sheet["section"], sheet["t"]
    drawing = Drawing(sheet.system, height=220)
    view, half = drawing.sketch(), 0.75 * si(s.d)
    pictures.cross_section(view, s, t, 0 * t, 1.5 * s.d)
    for x in spread(-0.85 * half, 0.85 * half, 6):
        view.dot((x, sheet["Y_2"]), INK, 2.5)
    for x in (-0.68 * half, -0.34 * half, 0.34 * half, 0.68 * half):
        view.line([(x, t), (x + 0.008, 0.6 * t), (x - 0.004, 0.4 * t), (x + 0.004, 0.1 * t)], FAILURE, 0.8)
    view.label((0, t), f"{view.named(sheet['A_r'])},  {view.named(sheet['c'])}", (0, 4), size=9)
    pictures.stress_block(view, sheet, t, sagging=False)
    view.caption(_("The slab cracks, and the bottom flange is in compression"))
    return drawing
