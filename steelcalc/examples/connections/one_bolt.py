"""one-bolt: the four ways in which a joint of one bolt gives way."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, unchecked
from steelcalc.calc.steps import Kind
from steelcalc.codes.ntc_bc import NTC_BC, bolts
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.palette import DARK_STEEL, FAILURE, INK, PLATE, STEEL, WHITE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(
    P_u: Force, d_b: Length, grade: str, threads: str, N_s: int, t: Length, l_e: Length, joint: str, F_u: Stress,
    mu: float,
) -> None:  # fmt: skip
    assume(_("The hole is standard, and the plate or plates that pull the other way are no weaker than this one."))
    unchecked(_("The connected plates"))

    heading(_("The bolt shears"))
    A_b = bolts.bolt_area(d_b)
    F_nv = bolts.shear_stress(grade, threads == "included", 0 * d_b)
    R_1 = bolts.bolt_strength(A_b, F_nv)
    R_shear = N_s * R_1  # On all its shear planes
    check(_("Bolt shear"), P_u, R_shear, cite=(NTC_BC, "5.3.9"))

    heading(_("The plate gives way"))
    F_R = 0.75  # Resistance factor
    R_n_brg = bolts.bearing_limit(d_b, t, F_u)
    R_brg = F_R * R_n_brg  # Design strength in bearing
    check(_("Bearing at the hole"), P_u, R_brg, cite=(NTC_BC, "5.3.13"))
    d_h = bolts.standard_hole(d_b)
    L_c = l_e - d_h / 2  # Clear distance in front of an end hole
    R_n_tear = bolts.tear_out(L_c, t, F_u)
    R_tear = F_R * R_n_tear  # Design strength in tear-out
    check(_("Tear-out"), P_u, R_tear, cite=(NTC_BC, "5.3.13"))
    l_e_min = bolts.least_edge_distance(d_b, True)
    check(_("Least end distance"), l_e_min, l_e, "detailing")

    heading(_("The plates slip"))
    T_b = bolts.pretension(grade, d_b)
    R_slip = bolts.slip_strength(mu, T_b, N_s)
    _kind: Kind = "strength" if joint == "slip-critical" else "comparison"
    check(_("Slip"), P_u, R_slip, _kind)


def _strain(sheet: Sheet, strength: str) -> float:
    """From 0 to 1, for the drawing only: little shows until the load nears the strength."""
    return min(sheet["P_u"] / sheet[strength], 1.0) ** 3


def _stack(view: Sketch, sheet: Sheet, slide: Length, play: Length, cut: Length) -> list[Length]:
    """A section along the joint. The plate has slid, the holes have ``play``, and the shank is offset by ``cut``.

    Returns the heights of the shear planes.
    """
    d, t = sheet["d_b"], sheet["t"]
    hole, reach = d / 2 + play, 2.6 * d
    others = [-t, t][: sheet["N_s"]]
    for y in others:
        view.rect(-reach, y, reach + 1.5 * d, t, PLATE)
        view.rect(-hole, y, 2 * hole, t, WHITE)
        view.rect(-d / 2, y, d, t, DARK_STEEL)
        view.force((-reach, y + t / 2), (-18, 0))
    view.rect(slide - 1.5 * d, 0, reach + 1.5 * d, t, STEEL)
    view.rect(slide - hole, 0, 2 * hole, t, WHITE)
    view.rect(cut - d / 2, 0, d, t, DARK_STEEL)
    view.force((slide + reach, t / 2), (18, 0))
    view.rect((cut if len(others) == 1 else 0 * d) - 0.8 * d, len(others) * t, 1.6 * d, 0.6 * d, DARK_STEEL)
    view.rect(-0.8 * d, -t - 0.6 * d, 1.6 * d, 0.6 * d, DARK_STEEL)
    view.include((reach + d / 2, 0), offset=(18, 0))
    return [0 * t, t][: len(others)]


def _shear(view: Sketch, sheet: Sheet, marked: bool) -> None:
    d = sheet["d_b"]
    cut = 0.45 * d * _strain(sheet, "R_shear")
    for y in _stack(view, sheet, cut, 0 * d, cut):
        view.failure([(-d / 2, y), (d / 2 + cut, y)], marked, "R_shear")


def _slip(view: Sketch, sheet: Sheet, marked: bool) -> None:
    d, t = sheet["d_b"], sheet["t"]
    slide = d / 4 * (sheet["P_u"] > sheet["R_slip"])
    planes = _stack(view, sheet, slide, d / 4, 0 * d)
    for y in planes:
        for start, end in ((slide - 1.5 * d, -0.75 * d), (slide + 0.75 * d, 1.5 * d)):
            view.failure([(start, y), (end, y)], marked, "R_slip")
    view.force((0, len(planes) * t + 0.6 * d), (0, -14), pushing=True)
    view.force((0, -t - 0.6 * d), (0, 14), pushing=True)
    view.label((0, len(planes) * t + 0.6 * d), view.named(sheet["T_b"]), (8, 3))


def _plate(view: Sketch, sheet: Sheet) -> tuple[Length, Length]:
    """Seen from above, with its end on the left. Returns the bolt's diameter and the end distance."""
    d, l_e = sheet["d_b"], sheet["l_e"]
    view.rect(-l_e, -1.3 * d, l_e + 2.5 * d, 2.6 * d, STEEL)
    view.force((2.5 * d, 0), (18, 0))
    view.include((-l_e - 0.6 * d, 0))
    return d, l_e


def _bearing(view: Sketch, sheet: Sheet, marked: bool) -> None:
    d, l_e = _plate(view, sheet)
    x = -min(0.6 * d, (l_e - d / 2) / 2) * _strain(sheet, "R_brg")
    with view.about("R_brg"):
        heap = min(1.5 * d, 2 * (l_e + x) - 0.6 * d)
        view.circle((x - 0.3 * d, 0), heap, DARK_STEEL, edge=None, critical=marked)
    view.circle((0, 0), d)
    view.rect(x, -d / 2, -x, d, WHITE, edge=None)
    for y in (-d / 2, d / 2):
        view.line([(x, y), (0, y)], width=0.9)
    view.circle((x, 0), d, DARK_STEEL)


def _tear(view: Sketch, sheet: Sheet, marked: bool) -> None:
    d, l_e = _plate(view, sheet)
    x = -0.6 * d * _strain(sheet, "R_tear")
    view.circle((0, 0), d)
    view.rect(x, -d / 2, -x, d, WHITE, edge=None)
    view.rect(x - l_e, -d / 2, l_e, d, STEEL)
    for y in (-d / 2, d / 2):
        view.failure([(-l_e, y), (0, y)], marked, "R_tear")
    view.circle((x, 0), d, DARK_STEEL)
    view.dim((-l_e, 1.3 * d), (0, 1.3 * d), 6, l_e)


def draw(sheet: Sheet) -> Drawing:
    """Red marks the least strength that counts, and any other that the load exceeds."""
    modes = {
        "R_shear": (_("Bolt shear"), _shear),
        "R_brg": (_("Bearing at the hole"), _bearing),
        "R_tear": (_("Tear-out"), _tear),
        "R_slip": (_("Slip"), _slip),
    }
    counted = [name for name in modes if name != "R_slip" or sheet["joint"] == "slip-critical"]
    least, drawing = min(counted, key=sheet.__getitem__), Drawing(sheet.system)
    for place, (name, (title, show)) in enumerate(modes.items()):
        view = drawing.sketch((place % 2 / 2, 0.5 - place // 2 / 2, 0.5, 0.5), title)
        exceeded = sheet["P_u"] > sheet[name]
        marked = name == least or (exceeded and name in counted)
        with view.solved():
            show(view, sheet, marked)
        state = _("fails") if name in counted else _("slips, as it may")
        words = [state] if exceeded else [_("governs")] if marked else []
        view.caption(": ".join([view.named(sheet[name]), *words]), FAILURE if marked else INK)
    return drawing
