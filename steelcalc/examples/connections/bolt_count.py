"""design-bolts: how many bolts join a bar to two cover plates."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, bolts
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.palette import INK, MUTED, PLATE, STEEL, WHITE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(n_b: int, T_u: Force, d_b: Length, t: Length, l_e: Length, s: Length, F_u: Stress) -> None:
    assume(_("Each cover plate is at least half as thick as the bar, with the same steel and end distance."))
    unchecked(_("The connected plates"))
    unchecked(_("Block shear"))
    unchecked(_("Slip"))
    unchecked(_("The gauge, the side edges, and the greatest spacing and end distance"))
    require(n_b % 2 == 0, _("The bolts stand in two equal lines, so their number must be even."))

    heading(_("Shear of one bolt"))
    L_j = (n_b / 2 - 1) * s  # Length of the joint
    A_b = bolts.bolt_area(d_b)
    F_nv = bolts.shear_stress("A325", True, L_j)
    R_1 = bolts.bolt_strength(A_b, F_nv)
    R_v = 2 * R_1  # A bolt in double shear

    heading(_("Bearing at the holes"))
    d_h = bolts.standard_hole(d_b)
    L_c_end, L_c_inner = bolts.clear_distances(l_e, s, d_h)
    R_n_end = bolts.tear_out(L_c_end, t, F_u)  # Tear-out at an end hole
    R_n_inner = bolts.tear_out(L_c_inner, t, F_u)  # Tear-out at another hole
    R_n_cap = bolts.bearing_limit(d_b, t, F_u)
    R_end = bolts.hole_bearing(R_n_end, R_n_cap)  # Design strength at an end hole
    R_inner = bolts.hole_bearing(R_n_inner, R_n_cap)  # Design strength at another hole

    heading(_("The joint"))
    R = 2 * min(R_v, R_end) + (n_b - 2) * min(R_v, R_inner)  # Each bolt gives the lesser of its two strengths
    check(_("Shear and bearing of the bolts"), T_u, R, cite=(NTC_BC, "5.3.9, 5.3.13"))
    s_min = bolts.least_pitch(d_b)
    l_e_min = bolts.least_edge_distance(d_b, True)
    check(_("Least bolt spacing"), s_min, s, "detailing")
    check(_("Least end distance"), l_e_min, l_e, "detailing")


def _joint(drawing: Drawing, sheet: Sheet, rows: int, spare: float) -> tuple[Sketch, list[Length]]:
    """Plan over side view, with ``spare`` pitches left blank. Returns the plan, and where its rows are."""
    d_b, t, l_e, s = (sheet[name] for name in ("d_b", "t", "l_e", "s"))
    xs = [l_e + row * s for row in range(rows)]
    covered = xs[-1] + spare * s + l_e
    view, end, low = drawing.sketch(), covered + s, -1.5 * s - 2 * t
    view.rect(-s, -s, covered + s, 2 * s, PLATE)
    view.rect(0, -s, end, 2 * s, STEEL)
    view.line([(covered, -s), (covered, s)], MUTED, 0.8, "--")
    view.rect(0, low, end, t, STEEL)
    for y in (low + t, low - 0.6 * t):
        view.rect(-s, y, covered + s, 0.6 * t, PLATE)
    for x in xs:
        view.rect(x - d_b / 2, low - t, d_b, 3 * t, WHITE)
        for y in (-s / 2, s / 2):
            view.circle((x, y), d_b)
    view.dim((0, s), (l_e, s), 8, "")
    view.label((0, s), view.named(l_e), (-5, 5))
    if rows > 1:
        view.dim((xs[0], s), (xs[1], s), 8, s)
    view.label((end, low + t / 2), view.named(t), (5, 0))
    view.force((end, 0), (34, 0), view.named(sheet["T_u"]))
    view.force((-s, 0), (-34, 0))
    return view, xs


def sketch(sheet: Sheet) -> Drawing:
    """Two rows are drawn whatever the answer."""
    drawing, s = Drawing(sheet.system, height=170), sheet["s"]
    view, xs = _joint(drawing, sheet, 2, 2)
    for y in (-s / 2, s / 2):
        view.line([(xs[-1] + s / 2, y), (xs[-1] + 2 * s, y)], INK, 1.6, ":")
    view.label((xs[-1] + 1.25 * s, 0), "n_b = ?")
    return drawing


def draw(sheet: Sheet) -> Drawing:
    drawing, s, d_b = Drawing(sheet.system, height=220), sheet["s"], sheet["d_b"]
    view, xs = _joint(drawing, sheet, sheet["n_b"] // 2, 0)
    for row, x in enumerate(xs):
        shears = sheet["R_v"] <= sheet["R_inner" if row else "R_end"]
        for y in (-s / 2, s / 2):
            if shears:
                view.circle((x, y), d_b, critical=True)
            else:
                near, far = x - d_b / 2, x - 1.3 * d_b
                view.failing([(far, y - d_b / 2), (near, y - d_b / 2), (near, y + d_b / 2), (far, y + d_b / 2)])
    view.caption(_("Solid: the bolt shears first. Hatched: the bar gives way first."), INK)
    return drawing
