"""ntc-bc-web and ntc-bc-reaction: a girder's web in shear, and a beam's web over its support."""

from bisect import bisect_left

from steelcalc.calc import Sheet, calculation, ceil, check, floor, heading, note, quiet, remark, unchecked
from steelcalc.codes.ntc_bc import concentrated, local_buckling, shear, stiffeners, welds
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import DARK_STEEL, FAILURE, LOAD, PLATE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress, deg, mm


@calculation
def solve_panel(
    V_D: Force, h: Length, t: Length, t_f: Length, a: Length, F_y: Stress, panel: str, F_C: float, F_EXX: Stress
) -> None:
    unchecked(_("Moment with shear"))

    heading(_("The panel"))
    d = h + 2 * t_f  # Overall depth
    A_a = shear.web_area(d, t)
    h_over_t = local_buckling.web_ratio(h, t)
    a_over_h = a / h  # Proportions of the panel
    alpha_max = shear.longest_panel(h_over_t)
    k = shear.buckling_coefficient(a_over_h, alpha_max)
    lambda_max = shear.greatest_web_slenderness(a_over_h, F_y)
    check(_("Slenderness of the web"), h_over_t, lambda_max, "detailing")

    heading(_("Shear"))
    V_N_0 = shear.nominal_shear(h_over_t, k, F_y, A_a)
    _V_N = V_N_0
    if panel == "inner":
        V_N = shear.tension_field_shear(V_N_0, h_over_t, k, a_over_h, alpha_max, F_y, A_a)
        _V_N = V_N
    else:
        note(_("An end panel has nothing to anchor a tension field (4.5.7)."))
    V_R = shear.design_shear(_V_N)
    if not check(_("Shear"), V_D, V_R):
        return

    heading(_("The stiffeners"))
    _field = bool(_V_N > V_N_0)
    j, I_at = stiffeners.inertia_required(a, h, t)
    if _field:
        C_v = stiffeners.buckling_ratio(h_over_t, k, F_y)
        A_at = stiffeners.area_required(h, t, C_v, V_D, V_R)
    else:
        A_at = 0 * A_a  # With no tension field, they need only stiffness
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    b_st, t_st = stiffeners.intermediate_pair(A_at, I_at, lambda_r_st)

    heading(_("Their welds to the web"))
    a_min = welds.least_leg(max(t, t_st), min(t, t_st))
    if _field:
        q_u = stiffeners.weld_force(F_C, h, F_y)
        q_R = welds.fillet_line_strength(a_min, F_EXX)
        a_w = ceil(a_min * max(q_u / (4 * q_R), 1) / mm) * mm  # Leg of the four fillets
    else:
        a_w = ceil(a_min / mm) * mm  # Leg of the four fillets
    _say(_("Intermediate stiffeners: a pair of {b:.0f} × {t:.0f} mm plates, with {a:.0f} mm fillets."), b_st, t_st, a_w)
    if _field:
        heading(_("Moment with shear"))
        m_max = shear.tension_field_moment_share(V_D, V_R)
        _share = _("Where this shear acts, the moment may reach {share:.0f} % of M_R (equation 3.50).")
        remark(_share.format(share=floor(100 * m_max)))


def _say(message: str, b: Length, t: Length, a: Length) -> None:
    remark(message.format(b=b / mm, t=t / mm, a=a / mm))


def _panel_strengths(sheet: Sheet, a: Length) -> tuple[Force, Force]:
    ratio, F_y, A_a, most = (sheet[name] for name in ("h_over_t", "F_y", "A_a", "alpha_max"))
    k = shear.buckling_coefficient(a / sheet["h"], most)
    buckling = shear.nominal_shear(ratio, k, F_y, A_a)
    field = shear.tension_field_shear(buckling, ratio, k, a / sheet["h"], most, F_y, A_a)
    return shear.design_shear(buckling), shear.design_shear(field)


def draw_panel(sheet: Sheet) -> Drawing:
    h, a, t_f, most = (sheet[name] for name in ("h", "a", "t_f", "alpha_max"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.1, 0.36, 0.8))
    view.rect(-h / 8, 0, a + h / 4, h)
    if "V_N" in sheet and sheet["V_N"] > sheet["V_N_0"]:
        view.failing([(0, h), (0, 0.7 * h), (0.7 * a, 0), (a, 0), (a, 0.3 * h), (0.3 * a, h)])
        view.caption(_("tension field"))
    for y in (-t_f, h):
        view.rect(-h / 8, y, a + h / 4, t_f, DARK_STEEL)
    for x in (0 * a, a):
        view.line([(x, 0), (x, h)], width=2.5)
    view.dim((0, h + t_f), (a, h + t_f), 8, a)
    view.dim((-h / 8, 0), (-h / 8, h), 8, h)
    with view.problem_only():
        view.label((a / 2, h / 2), view.named(sheet["t"]))
        view.label((a + h / 8, h + t_f / 2), view.named(t_f), (4, 0), size=9)
        view.force((a + h / 3, 0.75 * h), (0, -34), view.named(sheet["V_D"]))
    chart = drawing.chart(("a/h", 1), ("V_R", sheet["V_R"]), (0.36, 0, 0.64, 1))
    shares = sorted([*spread(min(0.4, a / h), max(3.5, 1.05 * a / h), 40), most, 1.0001 * most])
    buckling, field = zip(*(_panel_strengths(sheet, share * h) for share in shares), strict=True)
    chart.curve(shares, field, _("inner panel"))
    chart.curve(shares, buckling, _("end panel"))
    chart.level(sheet["V_D"], "V_D", LOAD)
    chart.mark(a / h, sheet["V_R"], sheet.text(sheet["V_R"]))
    chart.limits(x=(0, shares[-1]), y=(0, 1.3 * max(field[0], sheet["V_D"])))
    return drawing


@calculation
def solve_reaction(shape: str, R_u: Force, N: Length, e: Length, F_y: Stress, F_EXX: Stress) -> None:
    unchecked(_("Shear in the web, and beside the fillets"))
    unchecked(_("Bearing on the support"))

    heading(_("The web over the support"))
    _s = look_up(shape, "d", "t_f", "t_w", "k", only_i=True)
    x = e + N / 2  # From the end of the beam to the reaction
    R_y = concentrated.web_yielding(_s.k, N, _s.t_w, _s.d, F_y, x)
    R_cr = concentrated.web_crippling(N, _s.t_w, _s.t_f, _s.d, F_y, x)
    check(_("Local yielding of the web"), R_u, R_y)
    check(_("Crippling of the web"), R_u, R_cr)

    heading(_("The stiffeners"))
    note(_("Clause 3.7.8 asks for a pair of stiffeners at every simple support, even where the web alone passes."))
    h_st = _s.d - 2 * _s.t_f  # Length of a stiffener
    c = _s.k - _s.t_f  # Corner clipped to clear the fillet
    b_st = floor((_s.b_f - _s.t_w) / (10 * mm)) * 5 * mm  # As wide as the flange allows
    b_st_min, t_st_min = stiffeners.least_bearing_plate(_s.b_f, _s.t_f, _s.t_w)
    lambda_r_st = stiffeners.greatest_plate_slenderness(F_y)
    _t = _least_thickness(R_u, b_st, max(t_st_min, b_st / lambda_r_st), c, h_st, _s.t_w, F_y)
    if _t is None:
        remark(_("No stiffeners up to 50 mm thick can carry this reaction: choose a larger beam."))
        return
    t_st = _t  # Least thickness, in whole millimetres, that meets these limits and both strengths

    heading(_("Strength of the stiffeners"))
    R_c, R_a = stiffeners.bearing_strengths(b_st, t_st, c, h_st, _s.t_w, F_y, True)
    stiffeners.check_bearing_strengths(R_u, R_c, R_a, "comparison")

    heading(_("Their welds to the web"))
    a_min = welds.least_leg(max(_s.t_w, t_st), min(_s.t_w, t_st))
    L_w = h_st - 2 * c  # Length of each fillet
    L_e = welds.effective_length(L_w, a_min, 0 * deg)
    q_R = welds.fillet_line_strength(a_min, F_EXX)
    a_w = ceil(a_min * max(R_u / (4 * q_R * L_e), 1) / mm) * mm  # Leg of the four fillets
    _design = _(
        "The verdict is the bare web's. Clause 3.7.8 asks for stiffeners in any case: a pair of {b:.0f} × {t:.0f} mm "
        "plates, with {a:.0f} mm fillets."
    )
    _say(_design, b_st, t_st, a_w)


def _least_thickness(
    R_u: Force, b_st: Length, t_min: Length, c: Length, h: Length, t_w: Length, F_y: Stress
) -> Length | None:
    def carries(t: int) -> bool:
        return min(stiffeners.bearing_strengths(b_st, t * mm, c, h, t_w, F_y, True)) >= R_u

    sizes = range(ceil(t_min / mm), 51) if b_st > c else range(0)
    with quiet():
        place = bisect_left(sizes, True, key=carries)
    return sizes[place] * mm if place < len(sizes) else None


def draw_reaction(sheet: Sheet) -> Drawing:
    s, N, e, x = (sheet[name] for name in ("section", "N", "e", "x"))
    reach = 2.5 * s.k
    end, start = e + N + reach + s.d / 2, e - reach if x >= s.d else e
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.rect(0, 0, end, s.d)
    for y in (0 * s.d, s.d - s.t_f):
        view.rect(0, y, end, s.t_f, DARK_STEEL)
    view.rect(e, -s.d / 14, N, s.d / 14, PLATE)
    spreading, yields = [(e, 0), (start, s.k), (e + N + reach, s.k), (e + N, 0)], sheet["R_y"] <= sheet["R_cr"]
    if yields:
        view.failing(spreading)
    view.failure(spreading, yields)
    for rise in (0.16, 0.26):
        fold = [(e + N * u, s.k + rise * s.d * (0.3 + 4 * u * (1 - u))) for u in spread(0, 1, 13)]
        view.failure(fold, not yields)
    view.dim((0, 0), (0, s.d), 10, s.d, "d")
    view.dim((e, s.d), (e + N, s.d), 10, N)
    view.force((x, -s.d / 14), (0, 28), view.named(sheet["R_u"]), pushing=True)
    view.label((end, 0.85 * s.d), s.name, (-6, 0))
    view.caption(_("Local yielding of the web") if yields else _("Crippling of the web"), FAILURE)
    return drawing
