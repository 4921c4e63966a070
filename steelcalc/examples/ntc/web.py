"""ntc-bc-web and ntc-bc-reaction: a girder's web in shear, and a beam's web over its support."""

from steelcalc.calc import Sheet, calculation, check, heading, note, remark, unchecked
from steelcalc.codes.ntc_bc import concentrated, local_buckling, shear
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import DARK_STEEL, FAILURE, LOAD, PLATE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve_panel(V_D: Force, h: Length, t: Length, t_f: Length, a: Length, F_y: Stress, panel: str) -> None:
    unchecked(_("Size of the stiffeners"))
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
        if V_N > V_N_0:
            remark(_("The tension field needs stiffeners sized by 4.5.7 and, under a large moment, equation 3.50."))
    else:
        note(_("An end panel has nothing to anchor a tension field (4.5.7)."))
    V_R = shear.design_shear(_V_N)
    check(_("Shear"), V_D, V_R)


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
def solve_reaction(shape: str, R_u: Force, N: Length, e: Length, F_y: Stress) -> None:
    unchecked(_("Bearing stiffeners"))
    unchecked(_("Shear"))
    unchecked(_("Bearing on the support"))

    heading(_("The web over the support"))
    _s = look_up(shape, "d", "t_f", "t_w", "k", only_i=True)
    x = e + N / 2  # From the end of the beam to the reaction
    R_y = concentrated.web_yielding(_s.k, N, _s.t_w, _s.d, F_y, x)
    R_cr = concentrated.web_crippling(N, _s.t_w, _s.t_f, _s.d, F_y, x)
    check(_("Local yielding of the web"), R_u, R_y)
    check(_("Crippling of the web"), R_u, R_cr)
    remark(_("Clause 3.7.8 asks for a pair of stiffeners at every simple support, even where the web alone passes."))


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
