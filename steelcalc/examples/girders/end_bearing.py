"""cirsoc-14d: the thin web of a girder over its support, and the stiffeners that it needs there."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, remark, require, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, compression, concentrated, stiffeners
from steelcalc.examples.girders.stages import stiffener_stress
from steelcalc.figures import Drawing
from steelcalc.figures.palette import CONCRETE, DARK_STEEL, FAILURE, GOOD, MUTED, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress, si


@calculation
def solve(
    R_u: Force, P_u: Force, N: Length, F_y: Stress, E: Stress, phi_c: float, h_w: Length, t_w: Length, b_f: Length,
    t_f: Length, w_leg: Length, h_st: Length, t_st: Length, n_pairs: int,
) -> None:  # fmt: skip
    assume(_("The load in the span is over ten flange thicknesses from the girder's end."))
    unchecked(_("Bearing on the ends of the stiffeners"))
    unchecked(_("Welds of the stiffeners"))
    unchecked(_("Shear and bending of the girder"))
    unchecked(_("The web under the load in the span"))

    stiffeners.must_fit(h_st, b_f, t_w)
    require(
        (n_pairs - 1) * (12 * t_w + t_st) < N,
        _("The bearing is too short for each pair of stiffeners to have its own strip of web."),
    )
    heading(_("Local yielding of the web alone"))
    k = concentrated.toe_distance(t_f, w_leg)
    R_d_yield = concentrated.end_yielding(k, N, t_w, F_y)

    heading(_("Crippling of the web alone"))
    d = h_w + 2 * t_f  # Overall depth
    ratio_Nd = N / d  # Length of bearing over depth
    R_n_crip = concentrated.end_crippling(ratio_Nd, t_w, t_f, F_y)
    R_d_crip = concentrated.crippling_strength(R_n_crip)
    check(_("Local yielding of the web alone"), R_u, R_d_yield, "comparison")
    check(_("Crippling of the web alone"), R_u, R_d_crip, "comparison")
    if R_u <= min(R_d_yield, R_d_crip):
        remark(_("The web alone would resist local yielding and crippling under this reaction."))

    heading(_("Proportions of the stiffeners"))
    h_st_min, t_st_min = stiffeners.least_bearing_plate(b_f, t_f, t_w)
    check(_("Width of the bearing stiffeners"), h_st_min, h_st, "detailing")
    check(_("Thickness of the bearing stiffeners"), t_st_min, t_st, "detailing")
    lambda_st = stiffeners.plate_slenderness(h_st, t_st)
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    check(_("Slenderness of the bearing stiffeners"), lambda_st, lambda_r_st, "detailing", (CIRSOC, "K.1.9"))

    heading(_("The stiffeners as a column"))
    L_st = stiffeners.buckling_length(h_w)
    A_st, I_st = stiffeners.end_column(h_st, t_st, t_w)
    F_cr = stiffener_stress(L_st, A_st, I_st, F_y, E)
    P_n_st = compression.nominal_strength(F_cr, A_st)  # Nominal strength of one pair
    P_d_st = compression.compression_strength(F_cr, A_st, phi_c)  # Design strength of one pair
    P_u_st = R_u / n_pairs  # Force on one pair
    check(_("The stiffeners as a column"), P_u_st, P_d_st, cite=(CIRSOC, "K.1.9"))

    heading(_("The load in the span"))
    R_n_flange, R_d_flange = concentrated.flange_bending(t_f, F_y)
    check(_("Local bending of the flange"), P_u, R_d_flange)


def draw(sheet: Sheet) -> Drawing:
    N, h, t_f, t_w, b_f, b, t, k = (si(sheet[n]) for n in ("N", "h_w", "t_f", "t_w", "b_f", "h_st", "t_st", "k"))
    places = [N / 2] if sheet["n_pairs"] == 1 else [t / 2, N - t / 2]
    left, right = -6 * t_w, N + max(0.2 * h, 3 * k)
    drawing = Drawing(sheet.system)
    side = drawing.sketch((0, 0, 0.48, 1), _("Elevation"))
    side.rect(0, -0.05 * h, N, 0.05 * h, CONCRETE)
    side.rect(left, t_f, right - left, h, STEEL)
    for y in (0, t_f + h):
        side.rect(left, y, right - left, t_f, DARK_STEEL)
    for x in places:
        side.rect(x - t / 2, t_f, t, h, PLATE)
    side.failure([(N, 0), (N + 2.5 * k, k), (0, k)], False)
    side.force((N / 2, -0.05 * h), (0, 24), side.named(sheet["R_u"]), pushing=True)
    side.dim((0, h + 2 * t_f), (N, h + 2 * t_f), 8, sheet["N"])
    side.dim((right, t_f), (right, t_f + h), -8, sheet["h_w"])
    with side.problem_only():
        side.label((right, 0), side.named(sheet["t_f"]), (1, -3), size=9)
    alone = min(sheet["R_d_yield"], sheet["R_d_crip"])
    side.caption(_("Web alone: {R}").format(R=sheet.text(alone)), FAILURE if alone < sheet["R_u"] else GOOD)

    top = drawing.sketch((0.48, 0, 0.52, 1), _("Section through the web"))
    end = N + 10 * t_w
    top.rect(left, -b_f / 2, end - left, b_f, None, edge=MUTED, linestyle="--")
    top.rect(left, -t_w / 2, end - left, t_w, STEEL)
    for x in places:
        with top.solved():
            top.rect(x - 6 * t_w, -t_w / 2, 12 * t_w, t_w, PLATE, hatch="////")
        for way in (-1, 1):
            top.rect(x - t / 2, way * t_w / 2, t, way * b, PLATE, hatch="////")
    top.dim((end, t_w / 2), (end, t_w / 2 + b), -8, sheet["h_st"])
    top.dim((left, -b_f / 2), (left, b_f / 2), 8, sheet["b_f"])
    top.label((places[0], -t_w / 2 - b), top.named(sheet["t_st"]), (1, -3), size=9)
    with top.problem_only():
        top.label((end, -t_w / 2), top.named(sheet["t_w"]), (1, -3), size=9)
    fails = sheet["P_d_st"] < sheet["P_u_st"]
    top.caption(_("Each hatched column: {R}").format(R=sheet.text(sheet["P_d_st"])), FAILURE if fails else GOOD)
    return drawing
