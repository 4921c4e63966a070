"""ntc-bc-filler: two plates of unequal thickness, spliced by two covers over a filler."""

from steelcalc.calc import Sheet, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, bolts, fasteners, joints
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, FAILURE, INK, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(
    T_u: Force, n: int, d_b: Length, grade: str, t: Length, t_r: Length, t_c: Length, s: Length, l_e: Length,
    F_u: Stress,
) -> None:  # fmt: skip
    unchecked(_("The plates in tension and block shear, and their width"))
    unchecked(_("Slip"))

    heading(_("One fastener"))
    _rivets = grade in fasteners.RIVETS
    L_j = (n - 1) * s  # Length of the joint
    A_b = bolts.bolt_area(d_b)
    if _rivets:
        F_n = fasteners.rivet_shear_stress(grade, L_j)
    else:
        F_n = bolts.shear_stress(grade, True, L_j)
    R_1 = bolts.bolt_strength(A_b, F_n)

    heading(_("Filler and grip"))
    k_r = joints.filler_factor(t_r, t)
    L_g = t + t_r + 2 * t_c  # Grip
    if _rivets or grade == "A307":
        k_g = fasteners.grip_factor(L_g, d_b)
    else:
        k_g = 1.0  # A long grip costs a high-strength bolt nothing
    R_v = 2 * n * R_1 * k_r / k_g  # All the fasteners, on two planes
    check(_("Shear of the fasteners"), T_u, R_v, cite=(NTC_BC, "5.3.9 (5.3)"))

    heading(_("Bearing at the holes"))
    d_h = bolts.standard_hole(d_b)
    require(s > d_h, _("A hole runs into the next one, or through the end of the plate."))
    t_b = min(t, 2 * t_c)  # Thickness that bears
    R_brg = bolts.line_bearing(n, d_b, d_h, s, l_e, t_b, F_u)
    check(_("Bearing at the holes"), T_u, R_brg)

    heading(_("Least joint"))
    R_joint = min(R_v, R_brg)  # Design strength of the joint
    joints.check_least_strength(R_joint)
    joints.check_least_count(n)
    s_min = bolts.least_pitch(d_b)
    t_min = min(t, t_c)  # Thinnest plate
    s_max = bolts.greatest_pitch(t_min)
    l_e_min = bolts.least_edge_distance(d_b, True)
    check(_("Least spacing"), s_min, s, "detailing")
    check(_("Greatest spacing"), s, s_max, "detailing")
    check(_("Least end distance"), l_e_min, l_e, "detailing")


def draw(sheet: Sheet) -> Drawing:
    t, t_r, t_c, s, e, d = (sheet[name] for name in ("t", "t_r", "t_c", "s", "l_e", "d_b"))
    xs, top = [e + place * s for place in range(sheet["n"])], t + t_r
    end, shears = xs[-1] + e, sheet["R_v"] <= sheet["R_brg"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.rect(-2 * e, 0, 1.85 * e, top)
    view.rect(0, 0, end + 3 * e, t)
    if t_r.value:
        view.rect(0, t, end, t_r, WHITE, hatch="//")
        view.label((end, t + t_r / 2), view.named(t_r), (5, 1), size=9)
    for y in (-t_c, top):
        view.rect(-2 * e, y, end + 2 * e, t_c, PLATE)
    for x in xs:
        view.rect(x - d / 2, -t_c, d, top + 2 * t_c, DARK_STEEL)
        for y in (-t_c - 0.6 * d, top + t_c):
            view.rect(x - 0.8 * d, y, 1.6 * d, 0.6 * d, DARK_STEEL)
        if shears:
            for y in (0 * t, t + t_r / 2):
                view.failure([(x - d / 2, y), (x + d / 2, y)], True, "R_v")
        else:
            for y, thick in [(0 * t, t)] if t <= 2 * t_c else [(-t_c, t_c), (top, t_c)]:
                near = x - 1.2 * d if t <= 2 * t_c else x + d / 2
                view.failing([(near, y), (near + 0.7 * d, y), (near + 0.7 * d, y + thick), (near, y + thick)], "R_brg")
    low, high = -t_c - 0.6 * d, top + t_c + 0.6 * d
    view.dim((0, low), (e, low), -8, e)
    if len(xs) > 1:
        view.dim((xs[-2], high), (xs[-1], high), 8, s)
    view.label((-2 * e, top + t_c), view.named(t_c), (1, 4), size=9)
    view.label((end, 0), view.named(t), (5, -4), size=9)
    view.force((end + 3 * e, t / 2), (26, 0), view.named(sheet["T_u"]))
    weakest = _("Shear of the fasteners") if shears else _("Bearing at the holes")
    view.caption(weakest, FAILURE if sheet["T_u"] > sheet["R_joint"] else INK)
    return drawing
