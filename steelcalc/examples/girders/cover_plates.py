"""cirsoc-06: a rolled beam with a plate welded to each flange."""

from steelcalc.calc import (
    MECHANICS,
    Sheet,
    assume,
    calculation,
    check,
    formula,
    heading,
    in_scope,
    remark,
    require,
    sqrt,
    unchecked,
)
from steelcalc.codes.cirsoc_301_el import CIRSOC, cover_plates, flexure, welds
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.examples.flexure import sketches
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, given_part, spread
from steelcalc.figures.palette import BANDS, FAILURE, GOOD, INK, LOAD, PLATE
from steelcalc.figures.section import i_section
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_moment, simple_shear
from steelcalc.mechanics.shear_flow import plate_first_moment, shear_flow
from steelcalc.units import Inertia, Length, LineLoad, Modulus, Moment, Stress, cm, si


@formula(MECHANICS, "beam statics")
def place_of_moment(M: Moment, q_u: LineLoad, L: Length) -> Length:
    """Where the moment reaches this value, or midspan if it never does."""
    x = L / 2 - sqrt(max(L**2 / 4 - 2 * M / q_u, 0))
    return x


@calculation
def solve(
    q_u: LineLoad, L: Length, F_y: Stress, F_EXX: Stress, d: Length, b_f: Length, t_f: Length, h_w: Length,
    t_w: Length, I_x: Inertia, Z_x: Modulus, b_p: Length, t_p: Length, d_w: Length, end_weld: str, L_seg: Length,
    L_gap: Length,
) -> None:  # fmt: skip
    tabulated("I_x Z_x", "d b_f t_f t_w")
    assume(_("The compression flange is braced all along."))
    unchecked(_("Shear"))
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))

    require(b_p + 2 * d_w <= b_f, _("The plate and its two fillets must fit on the flange, {b} wide."), b=b_f)
    heading(_("The bare beam"))
    M_u = simple_moment(q_u, L)
    V_u = simple_shear(q_u, L)
    lambda_f = local.flange_slenderness(b_f, t_f)
    lambda_pf = local.compact_flange_limit(F_y)
    lambda_w = local.web_slenderness(h_w, t_w)
    lambda_pw = local.compact_web_limit(F_y)
    _loose = _("this example uses the plastic moment, which needs a compact beam and compact plates (Table B.5-1).")
    in_scope(lambda_f <= lambda_pf and lambda_w <= lambda_pw, _loose)
    M_d0 = flexure.plastic_strength(Z_x, F_y)  # Design moment of the bare beam
    Z_req = flexure.modulus_required(M_u, F_y)
    if check(_("Bending of the bare beam"), M_u, M_d0, "strength" if M_u <= M_d0 else "comparison", (CIRSOC, "F.1-1")):
        remark(_("The bare beam is strong enough: it needs no plates."))
        return

    heading(_("The plates"))
    Z_p_req = Z_req - Z_x  # Plastic modulus that the plates must add
    b_p_req = Z_p_req / (t_p * (d + t_p))  # Width needed
    lambda_cp = b_p / t_p  # Slenderness of the plate
    lambda_pcp = local.compact_box_flange_limit(F_y)
    in_scope(lambda_cp <= lambda_pcp, _loose)
    Z_t = Z_x + b_p * t_p * (d + t_p)  # Plastic modulus with the plates
    M_d = flexure.plastic_strength(Z_t, F_y)  # Design moment with the plates
    check(_("Bending with the plates"), M_u, M_d, cite=(CIRSOC, "F.1-1"))

    heading(_("Where the plates may stop"))
    x_0 = place_of_moment(M_d0, q_u, L)  # Theoretical cut-off, from the support
    l_theory = L - 2 * x_0  # Theoretical length
    a_ext = cover_plates.extension(b_p, t_p, d_w, end_weld == "yes")
    l_plate = l_theory + 2 * a_ext  # Length of each plate
    check(_("Plates within the span"), l_plate, L, "detailing")

    heading(_("Welds at the ends"))
    T_up = cover_plates.plate_force(b_p, t_p, F_y)
    l_end = b_p if end_weld == "yes" else 0 * cm  # Weld across the end
    L_w = 2 * a_ext + l_end  # Length of weld available
    F_w = welds.weld_stress(F_EXX)
    q_w = welds.fillet_strength(F_w, d_w)
    R_d_w = q_w * L_w  # Design strength of those welds
    check(_("Welds at the ends"), T_up, R_d_w, cite=(CIRSOC, "J.2.4"))
    d_w_req = d_w * T_up / R_d_w  # Leg that would just be enough
    L_1_req = max((T_up / q_w - l_end) / 2, 0)  # Length that each side fillet needs
    welds.check_size(d_w, t_p, t_f, L_seg)

    heading(_("Welds along the plates"))
    I_t = I_x + 2 * (b_p * t_p * ((d + t_p) / 2) ** 2 + b_p * t_p**3 / 12)  # Moment of inertia with the plates
    S_t = I_t / (d / 2 + t_p)  # Elastic modulus with the plates
    M_y = local.yield_moment(F_y, S_t)
    x_1 = place_of_moment(M_y, q_u, L)  # Start of the continuous weld, where the plates yield
    V_0 = q_u * (L / 2 - x_0)  # Shear at the cut-off
    Q_p = plate_first_moment(b_p, t_p, d)
    q_flow = shear_flow(V_0, Q_p, I_t)
    q_weld = 2 * q_w  # Strength of two continuous fillets
    gap_ratio = q_weld / q_flow - 1  # Greatest gap over segment that strength allows
    q_d = q_weld * L_seg / (L_seg + L_gap)  # Strength of the intermittent fillets
    check(_("Intermittent welds"), q_flow, q_d, cite=(CIRSOC, "J.2.4"))
    welds.check_intermittent(L_seg, L_gap, t_f, t_p)


def draw(sheet: Sheet) -> Drawing:
    L, d, b_p, t_p, M_u, M_d0 = (sheet[name] for name in ("L", "d", "b_p", "t_p", "M_u", "M_d0"))
    plated = "x_0" in sheet
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("x", L), ("M", M_u), (0, 0, 0.74, 1))
    places = spread(0 * L, L, 41)
    moments = [4 * M_u * (x / L) * (1 - x / L) for x in places]
    chart.fill(places, moments, BANDS[3])
    chart.curve(places, moments, "M_u", color=LOAD)
    M_d = sheet["M_d"] if plated else M_d0
    if plated:
        x_0, x_1 = sheet["x_0"], max(sheet["x_0"], sheet["x_1"])
        start = max(x_0 - sheet["a_ext"], 0 * L)
        steps = [0 * L, start, x_0, L - x_0, L - start, L], [M_d0, M_d0, M_d, M_d, M_d0, M_d0]
        chart.curve(*steps, "M_d", color=GOOD, linestyle="--")
        level = 0.16 * M_d0
        chart.curve([start, L - start], [level] * 2, color=INK, linewidth=4, dashes=(0.5, 0.6))
        for a, b in ((start, x_0), (x_1, L - x_1), (L - x_0, L - start)):
            chart.curve([a, b], [level] * 2, color=INK, linewidth=4, solid_capstyle="butt")
        text = _("plate and its welds") + "\n" + sheet.text(sheet["l_plate"])
        chart.label(L / 2, 1.4 * level, text, (0, 1), size=9)
        chart.mark(x_0, M_d0, "x_0 = " + sheet.text(x_0))
    else:
        chart.curve([0 * L, L], [M_d] * 2, "M_d", color=GOOD, linestyle="--")
    chart.limits(x=(0 * L, L), y=(0 * M_u, 1.25 * max(M_u, M_d)))

    view = drawing.sketch((0.74, 0, 0.26, 1))
    i_section(view, d, sheet["b_f"], sheet["t_f"], sheet["t_w"])
    for side in (-1, 1) if plated else ():
        view.rect(-b_p / 2, side * d / 2, b_p, side * t_p, PLATE)
        for edge in (-1, 1):
            x, y, leg = edge * si(b_p) / 2, side * si(d) / 2, si(sheet["d_w"])
            view.polygon([(x, y), (x + edge * leg, y), (x, y + side * leg)], FAILURE, None)
    if plated:
        view.dim((-b_p / 2, d / 2 + t_p), (b_p / 2, d / 2 + t_p), 8, b_p)
        view.label((0, -d / 2 - t_p), view.named(t_p), (0, -5), size=9)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    """The plates are drawn at a nominal length: theirs is the answer."""
    drawing, side, end = sketches.page(sheet)
    L, d, b_p, t_p = (sheet[name] for name in ("L", "d", "b_p", "t_p"))
    sketches.spans(side, L, 1, sketches.quoted(side, sheet, "q_u"), None)
    for y in (0 * L, -L / 40 - L / 120):
        side.rect(L / 4, y, L / 2, L / 120, PLATE)
    i_section(end, d, sheet["b_f"], sheet["t_f"], sheet["t_w"])
    for way in (-1, 1):
        end.rect(-b_p / 2, way * d / 2, b_p, way * t_p, PLATE)
    end.dim((-b_p / 2, d / 2 + t_p), (b_p / 2, d / 2 + t_p), 8, b_p)
    end.label((0, -d / 2 - t_p), end.named(t_p), (0, -5), size=9)
    return given_part(drawing, sheet)
