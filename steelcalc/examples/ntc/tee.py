"""ntc-bc-tee: the top chord of a truss, with roofing laid on it between its joints."""

from steelcalc.calc import Sheet, calculation, heading, unchecked
from steelcalc.codes.ntc_bc import amplification, tee_chords
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.beam import uniform_load
from steelcalc.figures.palette import BANDS, FAILURE, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_moment
from steelcalc.sections.catalogue import section_names
from steelcalc.units import Force, Length, LineLoad, Stress


def tees() -> list[str]:
    return section_names("WT")


@calculation
def solve(shape: str, P_u: Force, w_u: LineLoad, L: Length, L_y: Length, joints: str, F_y: Stress) -> None:
    unchecked(_("Shear"))
    unchecked(_("End connections"))

    heading(_("Actions"))
    _s = look_up(shape, "A", "d", "S_x", "r_x", "r_y", "I_y", "J")
    _continuous = joints == "continuous"
    if _continuous:
        M_uo = w_u * L**2 / 12  # Moment at the joints of an inner panel
    else:
        M_uo = simple_moment(w_u, L)
    R_c, M_R = tee_chords.check_chord(_s, F_y, L, L_y, P_u, M_uo, _continuous)


def draw(sheet: Sheet) -> Drawing:
    s, L, P_u, R_c, M_R = (sheet[name] for name in ("section", "L", "P_u", "R_c", "M_R"))
    continuous = sheet["joints"] == "continuous"
    drawing = Drawing(sheet.system)
    view, reach = drawing.sketch((0, 0.62, 1, 0.38)), L / 5 * continuous
    for x in (0 * L, L):
        view.line([(x - L / 8, -s.d - L / 8), (x, -s.d), (x + L / 8, -s.d - L / 8)], MUTED, 2)
    view.rect(-reach, -s.d, L + 2 * reach, s.d)
    for x in (0 * L, L) if continuous else (L / 2,):
        with view.solved():
            view.dot((x, -s.d), FAILURE, 4)
    uniform_load(view, -reach, L + reach, L / 14, view.named(sheet["w_u"]))
    view.force((-reach, -s.d / 2), (24, 0), view.named(P_u), pushing=True)
    view.dim((0, -s.d), (L, -s.d), -14, L)
    draw_section(drawing.sketch((0, 0, 0.3, 0.6)), s)
    chart = drawing.chart(("M_uo", M_R), ("P_u", R_c), (0.3, 0, 0.7, 0.62))
    P_E1, C = amplification.euler_load(s.A, L / s.r_x), amplification.loaded_span_factor(continuous)
    forces = spread(0 * R_c, 0.999 * R_c, 25)
    whole = [(1 - P / R_c) * M_R / amplification.member_factor(C, P, P_E1) for P in forces]
    squash, full = 0.9 * s.A * sheet["F_y"], 0.9 * s.S_x * sheet["F_y"]
    ends = [(1 - P / squash) * full for P in forces] if continuous else whole
    chart.fill([0, *map(min, whole, ends), 0], [0, *forces, R_c], BANDS[0])
    chart.curve(whole, forces, _("Whole member"))
    if continuous:
        chart.curve([full, 0 * full], [0 * squash, squash], _("End section"))
    chart.mark(sheet["M_uo"], P_u)
    chart.limits(x=(0, 1.3 * max(full, sheet["M_uo"])), y=(0, 1.15 * max(squash, P_u)))
    return drawing
