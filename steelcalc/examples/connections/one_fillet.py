"""one-fillet: why a fillet is checked on its throat."""

from steelcalc.calc import MECHANICS, Sheet, assume, calculation, check, cos, formula, heading, sin, unchecked
from steelcalc.codes.aisc_asd_1989 import welds
from steelcalc.figures import Drawing, joints, spread
from steelcalc.figures.palette import DARK_STEEL, FAILURE, INK, LOAD, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics.fasteners import direct_share
from steelcalc.units import Angle, Force, Length, LineLoad, Stress, deg


@formula(MECHANICS, "statics")
def cut(f_r: LineLoad, w: Length, alpha: Angle) -> tuple[Length, Stress]:
    """Width of a cut from the root to the face, and the shear stress on it."""
    a = w / (sin(alpha) + cos(alpha))
    f_v = f_r / a
    return a, f_v


@calculation
def solve(alpha: Angle, P: Force, w: Length, L: Length, t_p: Length, F_EXX: Stress) -> None:
    assume(_("The force runs along the fillet and is shared evenly. Both plates have the same thickness."))
    unchecked(_("Base metal beside the welds"))

    heading(_("A cut through the fillet"))
    f_r = direct_share(P, L)  # Force per unit of length
    a, f_v = cut(f_r, w, alpha)

    heading(_("The throat"))
    F_w = welds.weld_stress(F_EXX)
    R_w = welds.fillet_strength(F_w, w)
    check(_("Shear of the throat"), f_r, R_w)

    heading(_("Size of the fillet"))
    w_min = welds.least_leg(t_p)
    w_max = welds.greatest_leg(t_p)
    L_min = welds.least_length(w)
    check(_("Least fillet leg"), w_min, w, "detailing")
    check(_("Greatest fillet leg"), w, w_max, "detailing")
    check(_("Least fillet length"), L_min, L, "detailing")


def draw(sheet: Sheet) -> Drawing:
    w, t, alpha, a, f_r, F_w = (sheet[name] for name in ("w", "t_p", "alpha", "a", "f_r", "F_w"))
    size, breaks = max(w, t), f_r > sheet["R_w"]
    gap = w / 12 * breaks
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.46, 1))
    view.rect(-0.6 * size, -t, 2 * size, t, PLATE)
    view.rect(-0.6 * size - gap, gap, 0.6 * size, t, STEEL)
    if breaks:
        view.polygon([(0, 0), (w, 0), (w / 2, w / 2)], DARK_STEEL)
        view.polygon([(-gap, gap), (w / 2 - gap, w / 2 + gap), (-gap, w + gap)], DARK_STEEL)
        view.failure([(-gap / 2, gap / 2), ((w - gap) / 2, (w + gap) / 2)], True, "R_w")
    else:
        view.polygon([(0, 0), (w, 0), (0, w)], DARK_STEEL)
    with view.solved(), view.about(a, alpha):
        end = (a * cos(alpha), a * sin(alpha))
        view.line([(0, 0), (1.3 * end[0], 1.3 * end[1])], LOAD, 1.6, "--")
        view.label((1.3 * end[0], 1.3 * end[1]), view.named(a), (3, 3), LOAD)
        view.dot(end, LOAD)
    with view.showing(w):
        view.dim((0, 0), (w, 0), -12, joints.stock_size(view, w, "w"))
    view.dim((-0.6 * size - gap, gap), (-0.6 * size - gap, t + gap), 8, t)
    view.caption(_("The throat breaks") if breaks else _("The throat holds"), FAILURE if breaks else INK)
    angles = spread(0 * deg, 90 * deg, 31)
    stresses = [cut(f_r, w, angle)[1] for angle in angles]
    chart = drawing.chart((_("Angle of the cut"), alpha), (_("Shear f_v"), F_w), (0.46, 0, 0.54, 1))
    chart.curve(angles, stresses)
    chart.level(F_w, "F_w", FAILURE)
    chart.mark(alpha, sheet["f_v"], "", LOAD)
    chart.limits(x=(0 * deg, 90 * deg), y=(0, 1.2 * max(F_w, *stresses)))
    return drawing
