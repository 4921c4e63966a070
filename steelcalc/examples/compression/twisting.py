"""debuen-2-1 and debuen-2-2: the elastic buckling loads of a channel and of a cross."""

from steelcalc.calc import Sheet, calculation, heading, limit_state, note, pi, require, sqrt, suffix, unchecked
from steelcalc.examples.compression.sketches import column_and_section
from steelcalc.figures import Chart, Drawing, section, spread
from steelcalc.figures.column import governing_bands
from steelcalc.i18n import _
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.mechanics.buckling import euler_load, slenderness_ratio
from steelcalc.sections import channel, cruciform, i_shape
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Length, Stress


def length_heading(name: str) -> None:
    heading(_("At the length {name}").format(name=f"L_{name}"))


def elastic_note() -> None:
    note(_("These loads are elastic. Where the stress nears yield, a real column gives way sooner."))


@calculation
def solve_channel(
    d: Length, B: Length, t: Length, L_a: Length, L_b: Length, L_c: Length, K_x: float, K_y: float, K_z: float,
    E: Stress, G: Stress,
) -> None:  # fmt: skip
    unchecked(_("Inelastic buckling"))
    unchecked(_("Local buckling"))

    heading(_("Area and moments of inertia"))
    require(min(B, d / 2) >= 3 * t, _("Walls {t} thick are too stocky for thin-wall formulas."), t=t)
    h = i_shape.web_depth(d, t)
    a = d - t  # Distance between the middles of the flanges
    A = (h + 2 * B) * t  # Area
    x_bar = B * t * (B - t) / A  # From the middle of the web to the centroid
    I_x = t * h**3 / 12 + 2 * B * t * (a / 2) ** 2  # Moment of inertia about x
    I_y = h * t * x_bar**2 + 2 * (t * B**3 / 12 + B * t * ((B - t) / 2 - x_bar) ** 2)  # Moment of inertia about y
    r_x = radius_of_gyration(I_x, A)
    r_y = radius_of_gyration(I_y, A)

    heading(_("Torsional properties"))
    note(_("Like the book, we put the whole width of the flange where thin-wall theory takes it from mid-web."))
    m = channel.shear_centre(B, t, a, t)
    x_0 = x_bar + m  # From the centroid to the shear centre
    J = i_shape.torsion_constant(B, t, h, t)
    C_a = channel.warping_constant(B, t, a, t)
    r_0 = torsion.polar_radius(r_x, r_y, x_0)
    r_0_sq = r_0**2  # Its square
    H = torsion.coupling(x_0, r_0)

    for _name, _L in (("a", L_a), ("b", L_b), ("c", L_c)):
        length_heading(_name)
        with suffix(_name):
            P_cry = euler_load(E, I_y, K_y, _L)
            P_crx = euler_load(E, I_x, K_x, _L)
            P_crz = torsion.torsional_load(E, C_a, K_z, _L, G, J, r_0)
            P_FT = torsion.flexural_torsional(P_crx, P_crz, H)
            P_cr = min(P_cry, P_FT)  # Least buckling load
            sigma_cr = P_cr / A  # Stress under that load
        if _name == "a":
            elastic_note()
            limit_state(_("Elastic flexural buckling at L_a"), P_cry)
            limit_state(_("Elastic flexural-torsional buckling at L_a"), P_FT)


@calculation
def solve_cross(b: Length, t: Length, L_a: Length, L_b: Length, K: float, E: Stress, G: Stress) -> None:
    unchecked(_("Inelastic buckling"))

    heading(_("Section properties"))
    require(b >= 6 * t, _("Walls {t} thick are too stocky for thin-wall formulas."), t=t)
    A = cruciform.area(b, t)
    I_x = cruciform.inertia(b, t)
    r = radius_of_gyration(I_x, A)
    J = cruciform.torsion_constant(b, t)

    heading(_("Torsional load"))
    r_0 = torsion.polar_radius(r, r)
    r_0_sq = r_0**2  # Its square
    P_crz = torsion.unwarped_torsional_load(G, J, r_0)
    L_0 = pi / K * sqrt(E * I_x / P_crz)  # Length at which bending takes over from twisting

    for _name, _L in (("a", L_a), ("b", L_b)):
        length_heading(_name)
        with suffix(_name):
            KL_r = slenderness_ratio(K, _L, r)
            P_crx = euler_load(E, I_x, K, _L)
            P_cr = min(P_crx, P_crz)  # Least buckling load
            sigma_cr = P_cr / A  # Stress under that load
        if _name == "a":
            elastic_note()
            limit_state(_("Elastic flexural buckling at L_a"), P_crx)
            limit_state(_("Elastic torsional buckling at L_a"), P_crz)


def load_chart(drawing: Drawing, sheet: Sheet, names: str, headroom: float) -> tuple[Chart, list[Length]]:
    """Axes of load against length with the sheet's lengths marked, and the lengths at which to plot."""
    end = 1.3 * max(sheet[f"L_{name}"] for name in names)
    top = headroom * max(sheet[f"P_cr_{name}"] for name in names)
    chart = drawing.chart(("L", end), (_("Elastic buckling load"), top), (0.29, 0, 0.71, 1))
    for name in names:
        chart.mark(sheet[f"L_{name}"], sheet[f"P_cr_{name}"], f"L_{name}")
    chart.limits(x=(0, end), y=(-0.09 * top, top))
    return chart, [end * share**2 for share in spread(0.1, 1, 40)]


def draw_channel(sheet: Sheet) -> Drawing:
    d, B, t, E = (sheet[name] for name in ("d", "B", "t", "E"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.3, 1))
    section.channel(view, d, B, t, t, ((B - t) / 2, 0), dims=False)
    view.dim((-t / 2, d / 2), (B - t / 2, d / 2), 9, B)
    view.dim((B - t / 2, -d / 2), (B - t / 2, d / 2), -14, d)
    view.label((B / 2, -d / 2), view.named(t), (0, -4), size=9)
    view.centreline((-sheet["m"], 0), (B - t / 2, 0))
    section.centres(view, (sheet["x_bar"], 0), (-sheet["m"], 0))
    chart, lengths = load_chart(drawing, sheet, "abc", 1.6)
    about_y, about_x = ([euler_load(E, sheet[f"I_{axis}"], sheet[f"K_{axis}"], L) for L in lengths] for axis in "yx")
    C_a, K_z, G, J, r_0 = (sheet[name] for name in ("C_a", "K_z", "G", "J", "r_0"))
    twist = [torsion.torsional_load(E, C_a, K_z, L, G, J, r_0) for L in lengths]
    both = [torsion.flexural_torsional(P_x, P_z, sheet["H"]) for P_x, P_z in zip(about_x, twist, strict=True)]
    governing_bands(chart, lengths, {_("it bends"): about_y, _("it bends and twists"): both})
    chart.curve(lengths, about_y, "P_cry", linewidth=2.4)
    chart.curve(lengths, both, "P_FT", linewidth=2.4)
    chart.curve(lengths, about_x, "P_crx", linewidth=1)
    chart.curve(lengths, twist, "P_crz", linewidth=1)
    return drawing


def draw_cross(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.3, 1))
    section.cruciform(view, sheet["b"], sheet["t"], dims=True)
    with view.solved():
        view.label((0, 0), "C = S", (6, 6))
    chart, lengths = load_chart(drawing, sheet, "ab", 2.2)
    bend = [euler_load(sheet["E"], sheet["I_x"], sheet["K"], L) for L in lengths]
    twist = [sheet["P_crz"]] * len(lengths)
    governing_bands(chart, lengths, {_("it bends"): bend, _("it twists"): twist})
    chart.curve(lengths, bend, _("Bending"), linewidth=2.4)
    chart.curve(lengths, twist, _("Twisting"), linewidth=2.4)
    return drawing


def sketch_channel(sheet: Sheet) -> Drawing:
    d, B, t = (sheet[name] for name in ("d", "B", "t"))
    drawing, view = column_and_section(sheet, "L_a", "K_x K_y K_z")
    section.channel(view, d, B, t, t, dims=True)
    section.axis(view, (0, 0), (0.7 * B, 0), "x")
    return drawing


def sketch_cross(sheet: Sheet) -> Drawing:
    drawing, view = column_and_section(sheet, "L_a", "K")
    section.cruciform(view, sheet["b"], sheet["t"], dims=True)
    section.axis(view, (0, 0), (0.62 * sheet["b"], 0), "x")
    return drawing
