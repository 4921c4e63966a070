"""aisc-filled-column and aisc-encased-column: a composite column of your own, under AISC 360-22."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, require, unchecked
from steelcalc.codes.aisc_360_22 import AISC_360, design_wall, struts, tension
from steelcalc.codes.aisc_360_22 import composite_columns as columns
from steelcalc.codes.aisc_360_22.composite_materials import Factors, admit_materials, concrete_modulus, factoring
from steelcalc.codes.aisc_360_22.methods import METHODS, Method
from steelcalc.examples.ntc.shapes import draw_outline, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import CONCRETE, INK, LOAD, STEEL
from steelcalc.i18n import _
from steelcalc.mechanics import composite_columns as geometry
from steelcalc.units import Force, Length, Stress

MOST_BARS = 0.08
"""ACI 318's greatest reinforcement ratio of a column."""

_tube_yield_load = tension.nominal_yielding.citing(AISC_360, "I2-14")


def _state_the_scope() -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("Transfer of the load between the steel and the concrete (I6)"))
    unchecked(_("The bare steel, before the concrete hardens"))
    unchecked(_("End connections"))


def _is_pull(P_u: Force) -> bool:
    return bool(P_u < 0)


def _check_push(P_u: Force, P_c: Force) -> None:
    if not _is_pull(P_u):
        check(_("Compression"), P_u, P_c)


@calculation
def _tension(method: Method, factors: Factors, P_u: Force, T_n: Force) -> None:
    _available, _factor = factoring(method, factors)
    T_c = _available(T_n, _factor)
    if _is_pull(P_u):
        T_u = -P_u  # Tension
        check(_("Tension"), T_u, T_c)


@calculation
def filled(
    code: str, shape: str, P_u: Force, L_x: Length, L_y: Length, F_y: Stress, f_c_prime: Stress, w_c_pcf: float
) -> None:
    _state_the_scope()
    heading(_("The section"))
    _s, _method = look_up(shape, "A", "d", "b_f", "t_w", "I_x", "I_y"), METHODS[code]
    columns.admit_filled(_s)
    admit_materials(f_c_prime, w_c_pcf, F_y)
    if _s.family in ("tube",):
        _s = design_wall.thinned(_s)
        assume(_("The steps use the design wall, 93 % of that in the name."), cite=(AISC_360, "B4.2"))
        keep(section=_s)
    E_c = concrete_modulus(w_c_pcf, f_c_prime)
    if _s.shape in columns.ROUND:
        A_c, I_c = geometry.round_core(_s.d, _s.t_w)
        _I_cx = _I_cy = I_c
    else:
        A_c, I_cx, I_cy = geometry.box_core(_s.d, _s.b_f, _s.t_w)
        _I_cx, _I_cy = I_cx, I_cy

    heading(_("Strength of a stub"))
    P_no = columns.filled_squash_load(_s, F_y, f_c_prime, A_c)

    heading(_("Compression"))
    C_3 = columns.filled_share(_s.A, A_c)
    EI_eff_x = columns.filled_stiffness(_s.I_x, C_3, E_c, _I_cx)
    EI_eff_y = columns.filled_stiffness(_s.I_y, C_3, E_c, _I_cy)
    P_e = columns.elastic_load(EI_eff_x, L_x, EI_eff_y, L_y)
    P_c = columns.compression(_method, _s, F_y, L_x, L_y, P_no, P_e)
    _check_push(P_u, P_c)

    heading(_("Tension"))
    T_n = _tube_yield_load(_s.A, F_y)
    _tension(_method, columns.FILLED_TENSION, P_u, T_n)


@calculation
def encased(
    code: str, shape: str, P_u: Force, L_x: Length, L_y: Length, h_1: Length, h_2: Length, n_f: int, d_b: Length,
    c: Length, d_t: Length, s_t: Length, F_y: Stress, F_yr: Stress, f_c_prime: Stress, w_c_pcf: float,
) -> None:  # fmt: skip
    _state_the_scope()
    assume(_("The bars are continuous, and anchored or spliced for their whole strength."))
    unchecked(_("The rest of ACI 318's detailing: cover, spacing of the bars, and ties"))
    heading(_("The section"))
    _s, _method = look_up(shape, "A", "d", "b_f", "I_x", "I_y"), METHODS[code]
    admit_materials(f_c_prime, w_c_pcf, F_y, F_yr)
    A_g = h_1 * h_2  # Gross area
    columns.admit_encased(_s, A_g)
    require(h_1 - 2 * c > _s.d and h_2 - 2 * c > _s.b_f, _("The shape must fit inside the bars."))
    _room = min(h_1, h_2) - 2 * c > (n_f - 1) * d_b and c > d_b / 2 + d_t
    require(_room, _("The bars and their ties must fit in the concrete, without touching each other."))
    A_sr = geometry.ring_area(n_f, d_b)
    rho_sr = columns.bar_ratio(A_sr, A_g)
    A_c = A_g - _s.A - A_sr  # Area of concrete
    E_c = concrete_modulus(w_c_pcf, f_c_prime)
    P_no = columns.encased_squash_load(F_y, _s.A, F_yr, A_sr, f_c_prime, A_c)

    heading(_("Stiffness"))
    C_1 = columns.encased_share(_s.A, A_sr, A_g)
    I_srx, I_cx = geometry.encased_inertias(h_1, h_2, c, n_f, A_sr, _s.I_x)
    EI_eff_x = columns.encased_stiffness(_s.I_x, I_srx, C_1, E_c, I_cx)
    I_sry, I_cy = geometry.encased_inertias(h_2, h_1, c, n_f, A_sr, _s.I_y)
    EI_eff_y = columns.encased_stiffness(_s.I_y, I_sry, C_1, E_c, I_cy)

    heading(_("Compression"))
    P_e = columns.elastic_load(EI_eff_x, L_x, EI_eff_y, L_y)
    P_c = columns.compression(_method, _s, F_y, L_x, L_y, P_no, P_e)
    _check_push(P_u, P_c)

    heading(_("Tension"))
    T_n = columns.encased_yield_load(F_y, _s.A, F_yr, A_sr)
    _tension(_method, columns.ENCASED_TENSION, P_u, T_n)

    heading(_("Detailing"))
    check(_("Greatest share of bars"), rho_sr, MOST_BARS, "detailing", (AISC_360, "I2.1a(d)"))
    s_max = columns.greatest_tie_spacing(d_t, h_1, h_2)
    check(_("Spacing of the ties"), s_t, s_max, "detailing")
    _bars = geometry.ring(h_1, h_2, c, n_f)
    g = geometry.clearance(_bars, d_b, _s.d, _s.b_f)  # Clear distance from the nearest bar to the shape's outline
    g_min = columns.least_clearance(d_b)
    check(_("Room between the bars and the shape"), g_min, g, "detailing", (AISC_360, "I2.1e"))
    keep(bars=_bars)


def _chart(drawing: Drawing, sheet: Sheet) -> Drawing:
    """The strength as both lengths grow in proportion, or a pull beside the strength in tension."""
    s, F_y, L_x, L_y, P_u, P_c = (sheet[name] for name in ("section", "F_y", "L_x", "L_y", "P_u", "P_c"))
    box, method = (0.36, 0, 0.64, 1), METHODS[sheet["code"]]
    if P_u < 0:
        chart = drawing.chart(("", 1), ("T", P_c), box)
        chart.bars(["T_u", "T_c"], [-P_u, sheet["T_c"]], 0 if -P_u > sheet["T_c"] else None)
        chart.limits(y=(0, 1.2 * max(sheet["T_c"], -P_u)))
        return drawing
    scales = spread(0.02, max(1.2, (3 * sheet["P_e"] / sheet["P_no"]) ** 0.5), 24)
    members = [(method, s, F_y, k * L_x, k * L_y) for k in scales]
    P_no, P_e = sheet["P_no"], sheet["P_e"]
    whole = [columns.compression(*each, P_no, P_e / k**2) for each, k in zip(members, scales, strict=True)]
    chart = drawing.chart(("L_y", L_y), ("P_c", P_c), box)
    chart.curve([k * L_y for k in scales], whole, _("with concrete"))
    chart.curve([k * L_y for k in scales], [struts.strength(*each) for each in members], _("bare steel"))
    chart.level(P_u, "P_u", LOAD)
    chart.mark(L_y, P_c, sheet.text(P_c))
    chart.limits(x=(0, scales[-1] * L_y), y=(0, 1.2 * max(whole[0], P_u)))
    return drawing


def draw_filled(sheet: Sheet) -> Drawing:
    s, drawing = sheet["section"], Drawing(sheet.system)
    view, d, b, t = drawing.sketch((0, 0.15, 0.34, 0.75)), s.d, s.b_f, s.t_w
    if s.shape in columns.ROUND:
        view.circle((0, 0), d, STEEL)
        view.circle((0, 0), d - 2 * t, CONCRETE, hatch="..")
    else:
        view.rect(-b / 2, -d / 2, b, d, STEEL)
        view.rect(t - b / 2, t - d / 2, b - 2 * t, d - 2 * t, CONCRETE, hatch="..")
        view.dim((-b / 2, -d / 2), (-b / 2, d / 2), 8, sheet.text(d))
    view.dim((-b / 2, d / 2), (b / 2, d / 2), 8, sheet.text(b))
    view.label((0, -d / 2), s.title, (0, -8), size=9)
    return _chart(drawing, sheet)


def draw_encased(sheet: Sheet) -> Drawing:
    s, h, b, d_b = (sheet[name] for name in ("section", "h_1", "h_2", "d_b"))
    drawing, inset = Drawing(sheet.system), sheet["c"] - d_b / 2
    view = drawing.sketch((0, 0.15, 0.34, 0.75))
    view.rect(-b / 2, -h / 2, b, h, CONCRETE)
    view.rect(inset - b / 2, inset - h / 2, b - 2 * inset, h - 2 * inset, None, linewidth=0.6)
    draw_outline(view, s)
    for bar in sheet["bars"]:
        view.circle(bar, d_b, INK)
    view.dim((-b / 2, -h / 2), (-b / 2, h / 2), 8, h)
    view.dim((-b / 2, h / 2), (b / 2, h / 2), 8, b)
    view.label((0, -h / 2), s.title, (0, -8), size=9)
    return _chart(drawing, sheet)
