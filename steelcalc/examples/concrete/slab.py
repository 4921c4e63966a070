"""office-slab: a strip of a continuous one-way slab."""

from steelcalc.calc import Sheet, calculation, check, heading, note, remark, require, suffix, unchecked
from steelcalc.concrete import flexure, shear
from steelcalc.concrete.flexure import Materials
from steelcalc.examples.concrete.bending import reinforce
from steelcalc.figures import Drawing, frame, spread
from steelcalc.figures.palette import CONCRETE, FAILURE, FAILURE_FILL, INK, LOAD
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Moment, Stress, cm, m, si


@calculation
def place_bars(
    label: str, M: Moment, face: tuple[Length, Moment], b: Length, p_min: float, made_of: Materials, F_C: float,
    F_R: float, a_bar: Area,
) -> tuple[Area, Length] | None:  # fmt: skip
    """``face`` is the effective depth, and the strength with all the steel allowed."""
    M_u = F_C * M  # Design moment
    _A_s = reinforce(label, M_u, face[1], b, face[0], p_min, made_of, F_R)
    if _A_s is None:
        return None
    s = b * a_bar / _A_s  # Spacing of the bars
    return _A_s, s


@calculation
def solve(
    w: Stress, L_short: Length, L_long: Length, h: Length, cover: Length, top_allowance: Length, f_c: Stress,
    f_y: Stress, F_C: float, F_R_flex: float, F_R_shear: float, a_bar: Area, M_neg_2: Moment, M_pos_2B: Moment,
    M_neg_1: Moment, M_pos_1: Moment,
) -> None:  # fmt: skip
    unchecked(_("Deflection"))
    unchecked(_("Greatest spacing of the bars"))
    unchecked(_("Anchorage and splices of the bars"))
    unchecked(_("Shear in the floor slabs"))

    require(cover + top_allowance < h, _("The cover leaves the slab no effective depth."))
    require(L_short <= L_long, _("L_short must not be longer than L_long."))
    heading(_("Moments in the roof slab"))
    b = 100 * cm  # Width of the strip
    W_span = w * b * L_short  # Load on one span
    M_e_end = W_span * L_short / 8  # Fixed-end moment of the end span
    M_e_int = W_span * L_short / 12  # Fixed-end moment of an inner span

    heading(_("Moment distribution"))
    FD_end = 3 / (3 + 4)  # Distribution factor of the end span
    M_neg = M_e_end - FD_end * (M_e_end - M_e_int)  # Moment at the first inner support, after one cycle
    M_pos = W_span * L_short / 8 - M_neg / 2  # Moment at the middle of the end span
    M_pos_max = (W_span / 2 - M_neg / L_short) ** 2 / (2 * w * b)  # Peak moment in the end span

    heading(_("Materials and limits"))
    share_short = L_long**4 / (L_short**4 + L_long**4)  # Share of the load that the short span really takes
    _made_of = flexure.materials(f_c, f_y)
    p_b = flexure.balanced_ratio(_made_of.f_c2, f_y)
    p_min = flexure.least_ratio(f_c, f_y)
    p_0 = max(p_min, 0.002)  # Least ratio, allowing for shrinkage too
    require(p_0 < p_b, _("With these materials the least steel is more than the most allowed."))
    d_pos = h - cover  # Effective depth of the bottom bars
    d_neg = d_pos - top_allowance  # Effective depth of the top bars
    M_max_pos = flexure.moment_strength(p_b, b, d_pos, _made_of.f_c2, f_y, F_R_flex)  # Strength with the most steel
    M_max_neg = flexure.moment_strength(p_b, b, d_neg, _made_of.f_c2, f_y, F_R_flex)  # Strength with the most steel
    _top, _bottom, _rest = (d_neg, M_max_neg), (d_pos, M_max_pos), (b, p_0, _made_of, F_C, F_R_flex, a_bar)

    heading(_("Top bars of the roof slab"))
    with suffix("neg"):
        _over = place_bars(_("Roof, at the support"), M_neg, _top, *_rest)

    heading(_("Bottom bars of the roof slab"))
    with suffix("pos"):
        _under = place_bars(_("Roof, at midspan"), M_pos, _bottom, *_rest)
    if _under:
        p = _under[0] / (b * d_pos)  # Steel ratio
        M_R_pos = flexure.moment_strength(p, b, d_pos, _made_of.f_c2, f_y, F_R_flex)
    note(_("Spacings are as computed. Round them down, and keep to the code's largest spacing."))
    heading(_("The peak of the end span, and shear"))
    with suffix("peak"):
        _peak = place_bars(_("Roof, at the peak of the span"), M_pos_max, _bottom, *_rest)
    if _peak and _under and _peak[1] < _under[1]:
        remark(_("The book sizes the bottom bars for midspan. The peak moment needs them a little closer, at s_peak."))
    if _over and 14.5 * cm < _over[1] < 15 * cm:
        remark(_("The book rounds the spacing of the top bars up to 15 cm, which leaves them slightly short."))
    V_u = F_C * W_span / 2  # Design shear, without the effect of continuity
    V_star = shear.reference_shear(b, d_neg, _made_of.f_c_star, F_R_shear)
    V_CR = shear.slab_shear(V_star)
    check(_("Shear"), V_u, V_CR)
    V_u_cont = V_u + F_C * M_neg / L_short  # Design shear, with the effect of continuity
    check(_("Shear, with continuity"), V_u_cont, V_CR)

    heading(_("Slab of level 2"))
    with suffix("neg_2"):
        place_bars(_("Level 2, at the support"), M_neg_2, _top, *_rest)
    with suffix("pos_2B"):
        place_bars(_("Level 2, at midspan"), M_pos_2B, _bottom, *_rest)
    heading(_("Slab of level 1"))
    with suffix("neg_1"):
        place_bars(_("Level 1, at the support"), M_neg_1, _top, *_rest)
    with suffix("pos_1"):
        place_bars(_("Level 1, at midspan"), M_pos_1, _bottom, *_rest)


def draw(sheet: Sheet) -> Drawing:
    L, h, b, load, M_neg = sheet["L_short"], sheet["h"], sheet["b"], sheet["w"] * sheet["b"], sheet["M_neg"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.4, 1, 0.6), _("Service moments in the end span"))
    view.problem_title = ""
    scale = 0.13 * L / max(M_neg, 0.7 * M_neg + 0.3 * sheet["M_pos_max"])
    curve = [(x, -scale * (load * x * (L - x) / 2 - M_neg * x / L)) for x in spread(0 * m, L, 25)]
    view.polygon([*curve, (L, 0)], FAILURE_FILL, FAILURE)
    view.line([(0, 0), (1.12 * L, 0)], INK, 2)
    view.support((0, 0))
    view.support((L, 0), "roller")
    view.label(curve[-1], sheet.text(M_neg), (4, 0), FAILURE)
    view.label(min(curve, key=lambda point: point[1]), sheet.text(sheet["M_pos_max"]), (0, -3), FAILURE)
    view.dim((0, 0.14 * L), (L, 0.14 * L), 4, L, "L")
    faces = (("pos", _("In the span"), h - sheet["d_pos"]), ("neg", _("At the support"), sheet["d_neg"]))
    for place, (face, title, y) in enumerate(faces):
        cut = drawing.sketch((place / 2, 0, 0.5, 0.4), title)
        cut.rect(0, 0, b, h, CONCRETE)
        cut.dim((0, 0), (0, h), 6, h, "")
        if f"s_{face}" not in sheet:
            cut.caption(_("Too thin for the moment"))
            continue
        s = sheet[f"s_{face}"]
        count = min(max(round(si(b / s)), 1), 100)
        for bar in range(count):
            with cut.solved():
                cut.dot((b / 2 + (bar - (count - 1) / 2) * s, y), LOAD, 1.8)
        cut.label((b / 2, 0), _("Bars at {s}").format(s=sheet.text(s)), (0, -5), LOAD, size=frame.SMALL + 1)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing, L, h = Drawing(sheet.system, height=190), sheet["L_short"], sheet["h"]
    view = drawing.sketch((0, 0.42, 1, 0.58))
    view.line([(0, 0), (2.4 * L, 0)], INK, 2.5)
    frame.down_arrows(view, [(x, L / 40) for x in spread(0 * m, 2.4 * L, 17)], L / 10)
    view.load_label((1.2 * L, L / 8), view.named(sheet["w"]), (0, 3))
    for place in range(3):
        view.support((place * L, 0), "roller" if place else "pin")
    for place in range(2):
        view.dim((place * L, 0), ((place + 1) * L, 0), -22, L)
    cut = drawing.sketch((0.1, 0, 0.8, 0.42), _("At the first inner support"))
    cut.rect(0, 0, sheet["b"], h, CONCRETE)
    cut.line([(0, sheet["d_neg"]), (sheet["b"], sheet["d_neg"])], LOAD, 1.2, "--")
    cut.label((sheet["b"], sheet["d_neg"]), f"{cut.named(sheet['cover'])}\n{cut.named(sheet['top_allowance'])}", (5, 0))
    cut.label((0, h / 2), cut.named(h), (-5, 0))
    return drawing
