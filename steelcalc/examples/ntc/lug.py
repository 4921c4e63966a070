"""ntc-bc-weld: a plate held by two fillets, pulled through their centre at an angle."""

from steelcalc.calc import Sheet, calculation, check, cos, heading, remark, sin, unchecked
from steelcalc.codes.ntc_bc import joints, rupture, welds
from steelcalc.figures import Drawing, Sketch, given_part, spread
from steelcalc.figures.palette import DARK_STEEL, INK, LOAD
from steelcalc.i18n import _
from steelcalc.units import Angle, Force, Length, Stress, deg


@calculation
def solve(
    P_u: Force, theta: Angle, a: Length, L: Length, t: Length, t_s: Length, F_EXX: Stress, F_y: Stress, F_u: Stress
) -> None:
    unchecked(_("The supporting member"))
    unchecked(_("Fatigue"))

    heading(_("Weld metal"))
    t_e = welds.fillet_throat(a)
    L_e = welds.effective_length(L, a, theta)
    L_w = 2 * L_e  # Length of both fillets
    A_s = welds.weld_area(t_e, L_w)
    F_s = welds.directional_stress(F_EXX, theta)
    R_s = welds.weld_strength(F_s, A_s)
    check(_("Weld metal"), P_u, R_s)

    heading(_("Base metal"))
    A_MB = L * t  # Section of the plate beside the welds
    R_MB = rupture.shear_rupture(A_MB, F_u)
    R_v = rupture.shear_yielding(A_MB, F_y)
    check(_("Rupture of the plate"), P_u, R_MB)
    check(_("Yielding of the plate"), P_u, R_v)
    R_joint = min(R_s, R_MB, R_v)  # Design strength of the joint
    joints.check_least_strength(R_joint)
    if theta > 0:
        remark(_("The plate is checked as if the whole force were shear, which is on the safe side."))

    heading(_("Size of the fillets"))
    welds.check_fillet(a, L, t, t_s, False)


def _draw_lug(view: Sketch, sheet: Sheet, load: str) -> None:
    L, theta, t_s = sheet["L"], sheet["theta"], sheet["t_s"]
    view.rect(-0.65 * L, -t_s, 1.3 * L, t_s, DARK_STEEL)
    view.polygon([(-L / 2, 0), (L / 2, 0), (L / 2, 0.7 * L), (-L / 4, 0.7 * L), (-L / 2, 0.4 * L)])
    view.weld([(-L / 2, sheet["a"] / 2), (L / 2, sheet["a"] / 2)], True)
    tip = (0.85 * L * cos(theta), 0.85 * L * sin(theta))
    view.arrow((0, 0), tip, LOAD, 1.8)
    view.label(tip, load, (2, 3), LOAD)
    view.include((0.85 * L, 0.85 * L), offset=(20, 14))
    view.dim((-L / 2, -t_s), (L / 2, -t_s), -10, L)


def sketch(sheet: Sheet) -> Drawing | None:
    L, theta, a, t, t_s = (sheet[name] for name in ("L", "theta", "a", "t", "t_s"))
    drawing = Drawing(sheet.system)
    side, end = drawing.sketch((0, 0.2, 0.6, 0.6)), drawing.sketch((0.6, 0.2, 0.4, 0.6))
    _draw_lug(side, sheet, side.named(sheet["P_u"]))
    side.line([(0.25 * L * cos(turn), 0.25 * L * sin(turn)) for turn in spread(0 * deg, theta, 10)], INK, 0.7)
    side.label((-0.03 * L, 0.2 * L), side.named(theta), (-1, 0), size=9)
    end.rect(-2 * t, -t_s, 4 * t, t_s, DARK_STEEL)
    end.rect(-t / 2, 0, t, 3 * t)
    for sign in (-1, 1):
        end.polygon([(sign * t / 2, 0), (sign * (t / 2 + a), 0), (sign * t / 2, a)], INK)
    end.dim((-t / 2, 3 * t), (t / 2, 3 * t), 8, t)
    end.label((t / 2 + a / 2, a / 2), end.named(a), (5, 3), size=9)
    return given_part(drawing, sheet)


def draw(sheet: Sheet) -> Drawing:
    theta, drawing = sheet["theta"], Drawing(sheet.system)
    _draw_lug(drawing.sketch((0, 0.1, 0.4, 0.8)), sheet, "P_u")
    angles = spread(0 * deg, 90 * deg, 31)
    stresses = [welds.directional_stress(sheet["F_EXX"], each) for each in angles]
    strengths = [welds.weld_strength(each, sheet["A_s"]) for each in stresses]
    plate = min(sheet["R_v"], sheet["R_MB"])
    chart = drawing.chart(("θ", theta), (_("Design strength"), sheet["R_s"]), (0.4, 0, 0.6, 1))
    chart.curve(angles, strengths, _("Weld metal"))
    chart.curve([angles[0], angles[-1]], [plate, plate], _("Base metal"))
    chart.level(sheet["P_u"], "P_u", LOAD)
    chart.mark(theta, sheet["R_s"])
    chart.limits(x=(0, 90 * deg), y=(0, 1.4 * max(strengths[-1], plate, sheet["P_u"])))
    return drawing
