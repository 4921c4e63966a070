"""ntc-bc-cover-plates and ntc-bc-holes: adding to a beam's flanges, and taking from them."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, quiet, remark, require, sqrt, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, areas, beams, bolts, cover_plates, flexure, shear, welds
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.codes.ntc_bc.member import holed_flange
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import FAILURE, GOOD, LOAD, PLATE, WHITE
from steelcalc.i18n import _
from steelcalc.mechanics.beams import simple_moment, simple_moment_at, simple_shear
from steelcalc.mechanics.shear_flow import plate_first_moment, shear_flow
from steelcalc.sections.section import Section
from steelcalc.units import Length, LineLoad, Moment, Stress


@calculation
def _bare_strength(s: Section, F_y: Stress) -> Moment:
    assume(_("The compression flange is braced along its whole length."))
    _M_R = beams.major_strength(s, F_y, 0 * s.d)
    M_R_0 = _M_R  # Design strength of the shape alone
    return M_R_0


@calculation
def solve_plates(
    shape: str, L: Length, w_u: LineLoad, b_p: Length, t_p: Length, L_p: Length, a: Length, end: str, F_y: Stress,
    F_EXX: Stress,
) -> None:  # fmt: skip
    unchecked(_("Deflection"))
    unchecked(_("Fatigue"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Base metal beside the fillets"))

    heading(_("The bare beam"))
    _s = look_up(shape, "d", "b_f", "t_f", "I_x", "Z_x", only_i=True)
    require(L_p <= L, _("The plates are longer than the span."))
    require(b_p + 2 * a <= _s.b_f, _("The flange has no room for the plate and its fillets."))
    M_D = simple_moment(w_u, L)
    M_R_0 = _bare_strength(_s, F_y)

    heading(_("Shear"))
    V_D = simple_shear(w_u, L)
    V_R = beams.shear_strength(_s, F_y)
    check(_("Shear"), V_D, V_R)

    heading(_("With the plates"))
    with quiet():
        _type = max(beams.classify(_s, F_y)[0], local.box_flange_type(b_p / t_p, F_y))
    if _type in (3, 4):
        refuse("Table 2.1", _("this example needs a beam and plates of type 1 or 2."))
    Q = plate_first_moment(b_p, t_p, _s.d)
    I = _s.I_x + Q * (_s.d + t_p) + b_p * t_p**3 / 6  # Moment of inertia with both plates
    Z = _s.Z_x + 2 * Q  # Plastic modulus with both plates
    S = I / (_s.d / 2 + t_p)  # Elastic modulus with both plates
    M_p = flexure.plastic_moment(Z, F_y)
    M_y = flexure.yield_moment(S, F_y)
    M_R = flexure.plastic_strength(M_p, M_y)
    check(_("Bending with the plates"), M_D, M_R)

    heading(_("Where the plates end"))
    x_e = (L - L_p) / 2  # From the support to the end of a plate
    M_e = simple_moment_at(w_u, L, x_e)
    V_e = V_D - w_u * x_e  # Shear at that section
    eta_MV = shear.unstiffened_interaction(M_e, M_R_0, V_e, V_R)
    check(_("Bare beam at the end of the plates"), eta_MV, 1)
    q_R = welds.fillet_line_strength(a, F_EXX)
    q = shear_flow(V_e, Q, I)
    check(_("Welds along the plates"), q, 2 * q_R, cite=(NTC_BC, "4.5.3"))
    welds.check_fillet(a, L_p, t_p, _s.t_f, True)

    heading(_("Anchoring the plates"))
    _welded = end == "welded"
    b_w = b_p if _welded else 0 * b_p  # Length of the weld across the end
    a_prime = cover_plates.end_length(b_p, t_p, a, _welded)  # Length of the end zone
    x_a = min(x_e + a_prime, L / 2)  # From the support to the inner end of that zone
    M_a = simple_moment_at(w_u, L, x_a)
    T_a = cover_plates.plate_force(M_a, Q, I)
    R_a = q_R * (2 * (x_a - x_e) + b_w)  # Design strength of the welds in that zone
    check(_("Welds of the end zone"), T_a, R_a, cite=(NTC_BC, "4.5.3"))
    _needed = bool(M_D > M_R_0)
    if not _needed:
        remark(_("The beam needs no plates for this load."))
        return

    heading(_("Beyond the theoretical cut-off"))
    x_0 = L / 2 * (1 - sqrt(1 - M_R_0 / M_D))  # Where the moment reaches the strength of the bare beam
    if x_0 > x_e:
        T_0 = cover_plates.plate_force(M_R_0, Q, I)
        R_0 = q_R * (2 * (x_0 - x_e) + b_w)  # Design strength of the welds beyond that point
        check(_("Welds beyond the cut-off"), T_0, R_0, cite=(NTC_BC, "4.5.3"))


def draw_plates(sheet: Sheet) -> Drawing:
    s, L, w, x, t = (sheet[name] for name in ("section", "L", "w_u", "x_e", "t_p"))
    bare, plated = sheet["M_R_0"], sheet["M_R"]
    failed = [each for each in sheet.checks if each.kind == "strength" and not each.ok]
    worst = max(failed, key=lambda each: each.ratio or 0, default=None)
    mode = worst.demand.tag.name if worst else ""
    drawing = Drawing(sheet.system)
    view, thick = drawing.sketch((0, 0.62, 1, 0.38)), max(t, L / 120)
    view.rect(0, 0, L, s.d, critical=mode == "V_D")
    for y in (-thick, s.d):
        view.rect(x, y, L - 2 * x, thick, PLATE, critical=mode in ("M_D", "q"))
    for at, inwards in ((x, 1), (L - x, -1)):
        if mode == "eta_MV":
            view.failure([(at, 0), (at, s.d)], True)
        for y in (0 * t, s.d):
            view.weld([(at, y), (at + inwards * sheet["a_prime"], y)], mode in ("T_a", "T_0"))
    view.support((0, 0))
    view.support((L, 0), "roller")
    view.dim((x, s.d + thick), (L - x, s.d + thick), 9, sheet["L_p"])
    view.dim((0, 0), (L, 0), -22, L)
    if worst:
        view.caption(worst.label)
    chart = drawing.chart(("x", L), ("M", plated), (0, 0, 1, 0.62))
    xs = spread(0 * L, L, 41)
    chart.curve(xs, [simple_moment_at(w, L, each) for each in xs], "M_D", color=LOAD)
    steps = [bare, bare, plated, plated, bare, bare]
    chart.curve([0 * L, x, x, L - x, L - x, L], steps, "M_R", color=GOOD, linestyle="--")
    if "x_0" in sheet:
        chart.mark(sheet["x_0"], bare, _("theoretical cut-off"))
    chart.limits(x=(0, L), y=(0, 1.15 * max(plated, sheet["M_D"])))
    return drawing


@calculation
def solve_holes(shape: str, M_D: Moment, n: int, d_b: Length, F_y: Stress) -> None:
    assume(_("No plastic hinge has to form at the holes."))
    unchecked(_("The bolts and the plates that they hold"))
    unchecked(_("Shear, alone and with bending"))

    heading(_("The holes"))
    _s = look_up(shape, "d", "b_f", "t_f", "S_x", "Z_x", only_i=True)
    d_h = bolts.standard_hole(d_b)
    d_n = areas.deducted_width(d_h)
    require(n * d_n + _s.t_w < _s.b_f, _("The holes do not fit in the flange."))
    A_f = _s.b_f * _s.t_f  # Gross area of the flange
    A_fn = areas.net_area(A_f, n, d_n, _s.t_f)
    rho = 1 - A_fn / A_f  # Share of the flange in holes

    heading(_("Bending"))
    M_R_0 = _bare_strength(_s, F_y)
    _M_R_f = holed_flange(_s, F_y, A_fn)
    M_R = min(M_R_0, _M_R_f)  # Design strength in bending
    check(_("Bending"), M_D, M_R, cite=(NTC_BC, "4.5.1"))


def draw_holes(sheet: Sheet) -> Drawing:
    s, n, d_h, rho, bare = (sheet[name] for name in ("section", "n", "d_h", "rho", "M_R_0"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.1, 0.36, 0.8))
    draw_section(view, s)
    outstand, each_side = (s.b_f - s.t_w) / 2, (n + 1) // 2
    for place in range(n):
        x = (-1) ** place * (s.t_w / 2 + outstand * (place // 2 + 0.5) / each_side)
        for y in (-s.d / 2, s.d / 2 - s.t_f):
            view.rect(x - d_h / 2, y, d_h, s.t_f, WHITE, critical=rho > 0.15, linewidth=0.5)
    chart = drawing.chart((_("Share of the flange in holes"), 1), ("M_R", bare), (0.36, 0, 0.64, 1))
    shares = [0.0, *spread(0.15, max(0.6, rho), 19)]
    chart.band(0, 0.15, _("ignored"), 0)
    chart.curve(shares, [min(bare, holed_flange(s, sheet["F_y"], (1 - each) * sheet["A_f"])) for each in shares])
    chart.level(sheet["M_D"], "M_D", LOAD)
    chart.mark(rho, sheet["M_R"], sheet.text(sheet["M_R"]), FAILURE)
    chart.limits(x=(0, shares[-1]), y=(0, 1.2 * max(bare, sheet["M_D"])))
    return drawing
