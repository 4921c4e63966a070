"""cirsoc-10: a light column as a rolled shape, a square tube and a box with slender walls."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, suffix, unchecked
from steelcalc.codes.aisc_lrfd_1993.slender import WidthRule
from steelcalc.codes.cirsoc_301_el import CIRSOC, compression, slender
from steelcalc.examples.premises import tabulated
from steelcalc.examples.under_2018.columns import three_sections_under_2018
from steelcalc.figures import Drawing, section
from steelcalc.figures.palette import FAILURE, GOOD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections import box
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Length, Stress


@calculation
def square(B: Length, t: Length) -> tuple[Area, Length]:
    A_g = box.square_area(B, t)
    I = box.square_inertia(B, t)
    r = radius_of_gyration(I, A_g)
    return A_g, r


@calculation
def strength(lambda_c: float, Q: float, A_g: Area, F_y: Stress, phi_c: float) -> Force:
    F_cr = compression.slender_critical_stress(lambda_c, F_y, Q)
    R_d = compression.compression_strength(F_cr, A_g, phi_c)
    return R_d


@calculation
def reduction(
    width: WidthRule, count: int, b: Length, t: Length, limit: float, lambda_c: float, F_y: Stress, A_g: Area,
    phi_c: float, Q_s: float = 1.0,
) -> float:  # fmt: skip
    """Q of a section with ``count`` equal plates held along both edges."""
    lambda_w = slender.width_ratio(b, t)
    if lambda_w <= limit:
        Q = Q_s  # These plates lose no width
    else:
        Q = slender.iterated_factor(width, [(count, b, t)], lambda_c, F_y, A_g, Q_s, phi_c)
    return Q


@calculation
def tube_strength(
    slenderness: float, B: Length, t: Length, A_g: Area, limit: float, F_y: Stress, E: Stress, phi_c: float
) -> Force:
    require(3 * t < B, _("Walls {t} thick fill a tube {b} wide."), t=t, b=B)
    lambda_c = compression.slenderness_parameter(slenderness, F_y, E)
    b = B - 3 * t  # Flat width of a wall
    Q = reduction(slender.tube_effective_width, 4, b, t, limit, lambda_c, F_y, A_g, phi_c)
    R_d = strength(lambda_c, Q, A_g, F_y, phi_c)
    return R_d


def check_section(name: str, N_u: Force, R_d: Force, slenderness: float) -> None:
    check(name, N_u, R_d)
    label = _("{section}: slenderness").format(section=name)
    check(label, slenderness, compression.lambda_max, "detailing", (CIRSOC, "B.7"))


@calculation
def solve(
    N_u: Force, L: Length, k: float, F_y: Stress, E: Stress, phi_c: float, lambda_trial: float, A_g_ipb: Area,
    r_min_ipb: Length, d_ipb: Length, b_f_ipb: Length, t_f_ipb: Length, t_w_ipb: Length, B_tube: Length,
    t_tube_first: Length, t_tube: Length, B_box: Length, t_box: Length, Q_trial: float,
) -> None:  # fmt: skip
    tabulated("A_g_ipb r_min_ipb", "d_ipb b_f_ipb t_f_ipb t_w_ipb")
    assume(_("The load acts through the centroid."))
    unchecked(_("Welds between the plates"))
    unchecked(_("End connections"))

    heading(_("What the section needs"))
    r_req = k * L / lambda_trial  # Radius of gyration for the trial slenderness
    lambda_c_trial = compression.slenderness_parameter(lambda_trial, F_y, E)
    F_cr_trial = compression.critical_stress(lambda_c_trial, F_y)
    A_g_req = compression.area_required(N_u, F_cr_trial, phi_c)
    r_limit = compression.radius_required(k, L)
    lambda_r_flange = slender.flange_limit(F_y)
    lambda_r_web = slender.web_limit(F_y)
    lambda_r_tube = slender.tube_limit(F_y)

    heading(_("Rolled shape"))
    require(d_ipb > 4 * t_f_ipb, _("Two flanges {t} thick leave no web in a depth of {d}."), t=t_f_ipb, d=d_ipb)
    lambda_ipb = slenderness_ratio(k, L, r_min_ipb)
    with suffix("ipb"):
        lambda_c = compression.slenderness_parameter(lambda_ipb, F_y, E)
        lambda_f = b_f_ipb / (2 * t_f_ipb)  # Ratio of the flanges
        Q_s = slender.flange_factor(lambda_f, F_y, E)
        h = d_ipb - 4 * t_f_ipb  # Flat depth of the web
        Q = reduction(slender.effective_width, 1, h, t_w_ipb, lambda_r_web, lambda_c, F_y, A_g_ipb, phi_c, Q_s)
        R_d = strength(lambda_c, Q, A_g_ipb, F_y, phi_c)
    check_section(_("Rolled shape"), N_u, R_d, lambda_ipb)

    heading(_("Square tube, first trial"))
    with suffix("tube_first"):
        A_g, r = square(B_tube, t_tube_first)
    lambda_tube_first = slenderness_ratio(k, L, r)
    with suffix("tube_first"):
        R_d = tube_strength(lambda_tube_first, B_tube, t_tube_first, A_g, lambda_r_tube, F_y, E, phi_c)
    check(_("Square tube, first trial"), N_u, R_d, "comparison")

    heading(_("Square tube"))
    with suffix("tube"):
        A_g, r = square(B_tube, t_tube)
    lambda_tube = slenderness_ratio(k, L, r)
    with suffix("tube"):
        R_d = tube_strength(lambda_tube, B_tube, t_tube, A_g, lambda_r_tube, F_y, E, phi_c)
    check_section(_("Square tube"), N_u, R_d, lambda_tube)

    heading(_("Welded box, with the trial Q"))
    with suffix("box"):
        A_g, r = square(B_box, t_box)
    lambda_box = slenderness_ratio(k, L, r)
    lambda_c_box = compression.slenderness_parameter(lambda_box, F_y, E)
    b_box = B_box - t_box  # Width of a wall, between the middles of its neighbours
    lambda_w_box = slender.width_ratio(b_box, t_box)
    with suffix("first"):
        F_cr = compression.slender_critical_stress(lambda_c_box, F_y, Q_trial)
        f = slender.wall_stress(F_cr, phi_c)
        b_e = slender.effective_width(b_box, t_box, f)
        A_ef = slender.effective_area(A_g, [(4, b_box, b_e, t_box)])
        Q = slender.area_factor(A_ef, A_g)

    heading(_("Welded box: the factor Q"))
    with suffix("box"):
        _walls = [(4, b_box, t_box)]
        Q = slender.iterated_factor(slender.effective_width, _walls, lambda_c_box, F_y, A_g, 1.0, phi_c, Q_trial)

        heading(_("Welded box: strength"))
        R_d = strength(lambda_c_box, Q, A_g, F_y, phi_c)
    check_section(_("Welded box"), N_u, R_d, lambda_box)
    three_sections_under_2018()


def draw(sheet: Sheet) -> Drawing:
    d, b_f, t_f, t_w = (sheet[f"{name}_ipb"] for name in ("d", "b_f", "t_f", "t_w"))
    size = max(d, b_f, sheet["B_tube"], sheet["B_box"])
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    section.i_section(view, d, b_f, t_f, t_w)
    view.dim((-b_f / 2, d / 2), (b_f / 2, d / 2), 9, b_f, "b_f")
    names = {"ipb": _("Rolled shape"), "tube": _("Square tube"), "box": _("Welded box")}
    for place, (key, name) in enumerate(names.items()):
        x = 1.3 * size * place
        if place:
            B, t = sheet[f"B_{key}"], sheet[f"t_{key}"]
            section.box(view, B, B, t, t, (x, 0))
            view.dim((x - B / 2, B / 2), (x + B / 2, B / 2), 9, B, "B")
            view.label((x, 0), view.named(t, "t"), size=9)
            lost = (sheet[f"b_{key}"] - sheet[f"b_e_{key}"]) / 2 if f"b_e_{key}" in sheet else 0
            for wall in ((B - t) / 2, (t - B) / 2) if lost > 0 else ():
                view.line([(x - lost, wall), (x + lost, wall)], FAILURE, 3.5)
                view.line([(x + wall, -lost), (x + wall, lost)], FAILURE, 3.5)
        R_d, foot = sheet[f"R_d_{key}"], (x, -size / 2)
        holds = all(each.ok for each in sheet.checks if each.label.startswith(name) and each.kind != "comparison")
        view.label(foot, name, (0, -8), weight="bold")
        for row, (result, symbol) in enumerate((("A_g", "A_g"), ("lambda", "kL/r"), ("Q", "Q"))):
            view.label(foot, view.named(sheet[f"{result}_{key}"], symbol), (0, -24 - 14 * row))
        view.label(foot, f"{view.named(R_d, 'R_d')} {'✓' if holds else '✗'}", (0, -66), GOOD if holds else FAILURE)
    view.caption(_("Thick red lines mark the width of wall that does not count."), MUTED)
    return drawing
