"""ntc-bc-support: a girder's reaction, from its web through stiffeners and a plate into concrete."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import bearing, stiffeners, welds
from steelcalc.figures import Drawing
from steelcalc.figures.palette import CONCRETE, DARK_STEEL, FAILURE, INK, PLATE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress, deg


@calculation
def solve(
    R_u: Force, b_st: Length, t_st: Length, a: Length, N: Length, B: Length, e: Length, f_c_prime: Stress, h: Length,
    t_w: Length, b_f: Length, t_f: Length, c: Length, F_y: Stress, F_EXX: Stress,
) -> None:  # fmt: skip
    assume(_("The ends of the girder are held against twist."))
    unchecked(_("Shear in the web, and beside the fillets"))
    unchecked(_("Thickness of the bearing plate"))

    heading(_("Proportions of the stiffeners"))
    stiffeners.check_bearing_plates(b_st, t_st, b_f, t_f, t_w, F_y)

    heading(_("Strength of the stiffeners"))
    R_c, R_a = stiffeners.bearing_strengths(b_st, t_st, c, h, t_w, F_y, True)
    stiffeners.check_bearing_strengths(R_u, R_c, R_a)

    heading(_("Their welds to the web"))
    L_w = h - 2 * c  # Length of each fillet
    require(L_w > 0, _("The clipped corners leave no length to weld."))
    L_e = welds.effective_length(L_w, a, 0 * deg)
    q_R = welds.fillet_line_strength(a, F_EXX)
    R_s = 4 * q_R * L_e  # Design strength of the four fillets
    check(_("Weld metal"), R_u, R_s)
    welds.check_fillet(a, L_w, t_st, t_w, False)

    heading(_("The concrete"))
    A_1 = N * B  # Area of the plate
    A_2 = A_1 * (1 + 2 * e / max(N, B)) ** 2  # Largest similar area on the pedestal
    R_p = bearing.concrete_strength(A_1, A_2, f_c_prime)
    check(_("Bearing on the concrete"), R_u, R_p)


def draw(sheet: Sheet) -> Drawing:
    h, t_w, b_f, t_f, c = (sheet[name] for name in ("h", "t_w", "b_f", "t_f", "c"))
    b, t, N, B, e = (sheet[name] for name in ("b_st", "t_st", "N", "B", "e"))
    weakest = max((each for each in sheet.checks if each.kind == "strength"), key=lambda each: each.ratio or 0)
    mode, seat = weakest.capacity.tag.name, -t_f - h / 30
    drawing = Drawing(sheet.system)
    end, plan = drawing.sketch((0, 0, 0.5, 1)), drawing.sketch((0.5, 0.05, 0.5, 0.9))
    end.rect(-B / 2 - e, seat - h / 5, B + 2 * e, h / 5, CONCRETE, hatch="..")
    end.rect(-B / 2, seat, B, h / 30, PLATE)
    for y in (-t_f, h):
        end.rect(-b_f / 2, y, b_f, t_f, DARK_STEEL)
    end.rect(-t_w / 2, 0, t_w, h, DARK_STEEL)
    outline = [(c, 0 * h), (b, 0 * h), (b, h), (c, h), (0 * b, h - c), (0 * b, c)]
    for side in (-1, 1):
        end.polygon([(side * (x + t_w / 2), y) for x, y in outline], critical=mode == "R_c")
        if mode == "R_a":
            end.failure([(side * (c + t_w / 2), 0), (side * (b + t_w / 2), 0)], True, mode)
    if mode == "R_s":
        end.failure([(0, c), (0, h - c)], True, mode)
    if mode == "R_p":
        end.failing([(-B / 2, seat), (B / 2, seat), (0, seat - h / 5)], mode)
    end.dim((-b_f / 2, 0), (-b_f / 2, h), 12, h)
    end.dim((-b_f / 2, h + t_f), (b_f / 2, h + t_f), 8, b_f)
    end.label((b_f / 2, h + t_f / 2), end.named(t_f), (4, 0), size=9)
    end.force((0, seat - h / 5), (0, 20), end.named(sheet["R_u"]), pushing=True)
    end.caption(weakest.label, FAILURE if sheet["R_u"] > weakest.capacity else INK)

    plan.rect(-N / 2 - e, -B / 2 - e, N + 2 * e, B + 2 * e, CONCRETE)
    plan.rect(-N / 2, -B / 2, N, B, PLATE)
    plan.rect(-N / 2, -t_w / 2, N + 1.6 * e, t_w, DARK_STEEL)
    for y in (t_w / 2, -t_w / 2 - b):
        plan.rect(-t / 2, y, t, b, critical=mode in ("R_c", "R_a"))
    plan.dim((-N / 2, B / 2 + e), (N / 2, B / 2 + e), 8, N)
    plan.dim((-N / 2 - e, -B / 2), (-N / 2 - e, B / 2), 8, B)
    plan.dim((N / 2, -B / 2 - e), (N / 2 + e, -B / 2 - e), -8, e)
    plan.label((t / 2, b / 2), plan.named(b), (4, 4), size=9)
    plan.label((t / 2, -b / 2), plan.named(t), (4, -4), size=9)
    plan.label((N / 2 + 1.6 * e, 0), plan.named(t_w), (4, 0), size=9)
    return drawing
