"""office-beam: a secondary beam under gravity, and a frame beam under gravity and earthquake."""

from steelcalc.calc import Sheet, calculation, check, heading, remark, require, suffix, unchecked
from steelcalc.codes.ntc_concrete import NTC_CONCRETE
from steelcalc.concrete import flexure, service, shear
from steelcalc.concrete.flexure import Materials
from steelcalc.examples.concrete.bending import reinforce
from steelcalc.figures import Drawing, spread
from steelcalc.figures.frame import SMALL
from steelcalc.figures.palette import CONCRETE, FAILURE, GOOD, INK, LOAD
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Moment, Stress, cm


@calculation
def section(
    h: Length, b: Length, cover: Length, A_s: Area, p_min: float, p_max: float, made_of: Materials, F_R: float
) -> tuple[Length, float, Moment]:
    d = h - cover  # Effective depth
    A_s_min = p_min * b * d  # Least steel
    p = A_s / (b * d)  # Ratio of the steel provided
    M_max = flexure.moment_strength(p_max, b, d, made_of.f_c2, made_of.f_y, F_R)  # Strength with the most steel
    return d, p, M_max


@calculation
def stirrups(
    name: str, V_u: Force, V_seis: Force | None, b: Length, h: Length, d: Length, L: Length, p: float, A_v: Area,
    s_cap: Length, made_of: Materials, F_R: float,
) -> None:  # fmt: skip
    V_star = shear.reference_shear(b, d, made_of.f_c_star, F_R)
    V_CR0 = shear.beam_shear(p, V_star, L, h)
    V_CR = shear.size_reduction(V_CR0, h, b)
    _counted = V_CR
    if V_seis is not None:
        V_c = shear.ductile_shear(V_CR, V_seis, V_u)
        _counted = V_c
    V_lim, V_max = shear.shear_limits(V_star)
    if check(_("{beam}: shear").format(beam=name), V_u, V_max):
        s = shear.stirrup_spacing(V_u, _counted, V_lim, A_v, made_of.f_y, d, s_cap, F_R)
        check(_("{beam}: room between stirrups").format(beam=name), 5 * cm, s, "detailing")


def check_steel(name: str, needed: list[Area | None], provided: Area, p: float, p_max: float) -> None:
    if areas := [area for area in needed if area is not None]:
        check(_("{beam}: steel provided").format(beam=name), max(areas), provided)
    check(_("{beam}: most steel allowed").format(beam=name), p, p_max, "detailing", (NTC_CONCRETE, "2.1.2b"))


@calculation
def solve(
    f_c: Stress, f_y: Stress, b: Length, cover: Length, L: Length, F_C_grav: float, F_C_seis: float, F_R_flex: float,
    F_R_shear: float, A_v: Area, h_sec: Length, M_neg_sec: Moment, M_pos_sec: Moment, V_sec: Force, A_s_sec: Area,
    h_main: Length, M_end_grav: Moment, M_end_seis: Moment, M_grav: Moment, M_comb: Moment, V_grav: Force,
    V_comb: Force, A_s_main: Area, delta_i: Length, d_stirrup: Length, d_bar: Length, n_bars: int,
) -> None:  # fmt: skip
    unchecked(_("Anchorage and splices of the bars"))
    unchecked(_("Deflection and cracking of the secondary beam"))
    unchecked(_("Torsion"))
    unchecked(_("Confinement at the ends of the frame beam"))

    _fits = all([2 * (cover + d_stirrup + d_bar) < min(h_sec, h_main), 2 * (cover + d_stirrup) + n_bars * d_bar < b])
    require(_fits, _("The bars and their cover do not fit in the section."))
    _secondary, _main = _("Secondary beam"), _("Frame beam")
    heading(_("Materials and limits"))
    _made_of = flexure.materials(f_c, f_y)
    p_b = flexure.balanced_ratio(_made_of.f_c2, f_y)
    p_max = flexure.seismic_ratio(p_b)
    p_min = flexure.least_ratio(f_c, f_y)
    s_cap = shear.widest_spacing(A_v, f_y, b, F_R_shear)

    heading(_("{beam}: bending").format(beam=_secondary))
    with suffix("sec"):
        _d, _p, _M_max = section(h_sec, b, cover, A_s_sec, p_min, p_max, _made_of, F_R_flex)
    _rest = (_M_max, b, _d, p_min, _made_of, F_R_flex)
    M_u_sec = F_C_grav * M_neg_sec  # Design moment at the support
    with suffix("neg_sec"):
        _top = reinforce(_("{beam}: size at the support").format(beam=_secondary), M_u_sec, *_rest)
    check_steel(_secondary, [_top], A_s_sec, _p, p_max)
    with suffix("pos_sec"):
        M_u = F_C_grav * M_pos_sec  # Design moment in the span
        reinforce(_("{beam}: size in the span").format(beam=_secondary), M_u, *_rest)
    heading(_("{beam}: shear").format(beam=_secondary))
    with suffix("sec"):
        V_u = F_C_grav * V_sec  # Design shear
        stirrups(_secondary, V_u, None, b, h_sec, _d, L, _p, A_v, s_cap, _made_of, F_R_shear)

    heading(_("{beam}: bending").format(beam=_main))
    with suffix("main"):
        _d, _p, _M_max = section(h_main, b, cover, A_s_main, p_min, p_max, _made_of, F_R_flex)
    _rest = (_M_max, b, _d, p_min, _made_of, F_R_flex)
    M_u_grav = F_C_grav * M_grav  # Factored gravity moment at the inner support
    M_u_main = max(M_u_grav, F_C_seis * M_comb)  # Design moment at the inner support
    with suffix("neg_main"):
        _inner = reinforce(_("{beam}: size at the support").format(beam=_main), M_u_main, *_rest)
    heading(_("{beam}: outer support").format(beam=_main))
    M_end_hog = M_end_seis + M_end_grav  # Hogging moment, with the earthquake one way
    M_end_sag = M_end_seis - M_end_grav  # Sagging moment, with the earthquake the other way
    with suffix("end"):
        M_u = max(F_C_grav * M_end_grav, F_C_seis * M_end_hog)  # Design moment at the outer support
        _outer = reinforce(_("{beam}: size at the outer support").format(beam=_main), M_u, *_rest)
    check_steel(_main, [_inner, _outer], A_s_main, _p, p_max)
    heading(_("{beam}: shear").format(beam=_main))
    V_seis = F_C_seis * (V_comb - V_grav)  # Part of the design shear due to the earthquake
    with suffix("main"):
        V_u = max(F_C_grav * V_grav, F_C_seis * V_comb)  # Design shear
        stirrups(_main, V_u, V_seis, b, h_main, _d, L, _p, A_v, s_cap, _made_of, F_R_shear)

    heading(_("{beam}: deflection and cracking").format(beam=_main))
    creep = service.creep_factor(_p)
    delta_total = delta_i * (1 + creep)  # Total deflection
    delta_adm = service.allowed_deflection(L)
    check(_("Deflection"), delta_total, delta_adm, "service")
    d_c = cover + d_stirrup + d_bar / 2  # From the face to the centres of the bars
    A_crack = service.area_per_bar(d_c, b, n_bars)
    z_crack, z_max = service.crack_index(f_y, d_c, A_crack)
    check(_("Cracking"), z_crack, z_max, "service")
    remark(_("As in the book, d is the depth less the cover alone. Measured to the bars' centres it is a little less."))


def draw(sheet: Sheet) -> Drawing:
    b, cover, d_c, f_c2, f_y = (sheet[name] for name in ("b", "cover", "d_c", "f_c2", "f_y"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.4, 1))
    chart = drawing.chart((_("Tension steel"), sheet["A_s_main"]), (_("Moment"), sheet["M_u_main"]), (0.4, 0, 0.6, 1))
    beams = (
        ("sec", _("Secondary beam"), 0 * b, sheet["M_u_sec"], FAILURE, "o"),
        ("main", _("Frame beam"), 1.3 * b + 22 * cm, max(sheet["M_u_main"], sheet["M_u_end"]), GOOD, "s"),
    )
    for key, name, x, M_u, color, marker in beams:
        h, d = sheet[f"h_{key}"], sheet[f"d_{key}"]
        view.rect(x, -h, b, h, CONCRETE)
        view.rect(x + cover, cover - h, b - 2 * cover, h - 2 * cover, None, edge=INK)
        for y in (-d_c, d_c - h):
            for along in spread(d_c, b - d_c, max(sheet["n_bars"], 2) if key == "main" else 2):
                view.dot((x + along, y), LOAD, 2.2)
        view.dim((x, -h), (x, 0), 5, h, "")
        with view.given():
            view.label((x + b / 2, 0), name.replace(" ", "\n", 1), (0, 4), color, size=SMALL)
        if f"s_{key}" in sheet:
            spacing = _("Stirrups at\n{s}").format(s=sheet.text(sheet[f"s_{key}"]))
            view.label((x + b / 2, -h), spacing, (0, -4), size=SMALL)
        ratios = spread(0, sheet["p_max"], 20)
        strengths = [flexure.moment_strength(p, b, d, f_c2, f_y, sheet["F_R_flex"]) for p in ratios]
        chart.curve([p * b * d for p in ratios], strengths, name, color=color, linestyle="-" if x else "--")
        chart.mark(sheet[f"A_s_{key}"], M_u, "", color, marker)
    chart.limits(x=(0, None), y=(0, None))
    chart.legend = "lower right"
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """The bars are a line, since only their area is given."""
    drawing, b, cover = Drawing(sheet.system, height=180), sheet["b"], sheet["cover"]
    view = drawing.sketch()
    for key, name, x in (("sec", _("Secondary beam"), 0 * b), ("main", _("Frame beam"), b + 75 * cm)):
        h = sheet[f"h_{key}"]
        view.rect(x, -h, b, h, CONCRETE)
        view.rect(x + cover, cover - h, b - 2 * cover, h - 2 * cover, None, edge=INK)
        for y in (-1.5 * cover,) if key == "sec" else (-1.5 * cover, 1.5 * cover - h):
            view.line([(x + 2 * cover, y), (x + b - 2 * cover, y)], LOAD, 3)
        view.label((x + b / 2, 0), name, (0, 4))
        view.label((x + b, -h / 8), f"{view.named(sheet[f'A_s_{key}'])}\n{view.named(cover)}", (4, 0), size=SMALL)
        view.dim((x, -h), (x, 0), 6, h)
        view.dim((x, -h), (x + b, -h), -6, b)
    return drawing
