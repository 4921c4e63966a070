"""debuen-2-6: a rolled equal-leg angle, loaded through its centroid, at two lengths."""

from steelcalc.calc import Sheet, calculation, heading, remark, require, suffix, unchecked
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.codes.aisc_lrfd_1993 import slender as lrfd_plates
from steelcalc.codes.ntc_1995 import compression as ntc
from steelcalc.codes.ntc_1995 import slender as ntc_plates
from steelcalc.examples.compression.curves import flag_slender
from steelcalc.examples.compression.sketches import column_and_section
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.figures import Drawing, Sketch, section, spread
from steelcalc.figures.column import governing_bands
from steelcalc.figures.palette import MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.mechanics.buckling import euler_stress, slenderness_ratio
from steelcalc.units import Area, Inertia, Length, Stress, Warping


@calculation
def solve(
    b: Length, t: Length, A_t: Area, r_x: Length, r_y: Length, J: Inertia, C_a: Warping, x_0: Length, L_a: Length,
    L_b: Length, K_x: float, K_y: float, K_z: float, F_y: Stress, E: Stress, G: Stress,
) -> None:  # fmt: skip
    tabulated("A_t r_x r_y J C_a x_0", "b t")
    unchecked(_("Eccentricity of a connection through one leg"))
    unchecked(_("End connections"))

    heading(_("The section"))
    require(b > t, _("Each plate must be wider than the other is thick."))
    b_t = ntc_plates.width_ratio(b, t)
    lim_ntc = ntc_plates.angle_limit(F_y)
    Q_ntc = ntc_plates.angle_factor(b_t, F_y)
    F_R = ntc.F_R_other if b_t <= lim_ntc else ntc_plates.F_R_slender  # Resistance factor of the NTC
    KL_r_c = ntc.transition_slenderness(F_y, Q_ntc)
    Q_lrfd = lrfd_plates.single_angle_factor(b_t, F_y, E)
    r_0 = torsion.polar_radius(r_x, r_y, x_0)
    H = torsion.coupling(x_0, r_0)
    sigma_t_0 = torsion.unwarped_torsional_stress(G, J, A_t, r_0)

    for _name, _L in (("a", L_a), ("b", L_b)):
        heading(_("Elastic buckling at the length {name}").format(name=f"L_{_name}"))
        with suffix(_name):
            KL_r_x = slenderness_ratio(K_x, _L, r_x)
            KL_r_y = slenderness_ratio(K_y, _L, r_y)
            sigma_ex = euler_stress(E, KL_r_x)
            sigma_ey = euler_stress(E, KL_r_y)
            sigma_t = torsion.torsional_stress(E, C_a, K_z, _L, G, J, A_t, r_0)
            sigma_FT = torsion.flexural_torsional(sigma_ex, sigma_t, H)
            F_e = min(sigma_ey, sigma_FT)  # Least elastic buckling stress

            heading(_("Strength at the length {name}").format(name=f"L_{_name}"))
            lambda_c = lrfd.equivalent_slenderness(F_y, F_e)
            F_cr = lrfd.slender_critical_stress(lambda_c, F_y, Q_lrfd)
            R_c_lrfd = lrfd.compression_strength(F_cr, A_t)  # Design strength by LRFD
            KL_r = max(KL_r_x, KL_r_y)  # The greater slenderness governs
            F_n = ntc.other_shape_stress(KL_r, KL_r_c, F_y, Q_ntc)
            R_c_ntc = ntc.compression_strength(F_n, A_t, F_R)  # Design strength by the NTC
        flag_slender(KL_r)
        if sigma_FT < sigma_ey:
            remark(
                _("At {name} the angle bends and twists, a mode that the NTC value leaves out.").format(
                    name=f"L_{_name}"
                )
            )


def _angle(view: Sketch, sheet: Sheet) -> None:
    b, t = sheet["b"], sheet["t"]
    section.angle(view, b, b, t, (b / 2, b / 2))
    view.dim((0, 0), (b, 0), -22, b)
    centroid = (t / 2 + sheet["x_0"] / 2**0.5,) * 2
    section.axis(view, centroid, (0.4 * b, 0.4 * b), "x")
    section.axis(view, centroid, (-0.42 * b, 0.42 * b), "y")
    section.centres(view, centroid, (t / 2, t / 2))


def sketch(sheet: Sheet) -> Drawing:
    drawing, view = column_and_section(sheet, "L_a", "K_x K_y K_z")
    _angle(view, sheet)
    view.label((sheet["b"], sheet["t"] / 2), view.named(sheet["t"]), (4, 0), size=9)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    b, E, F_y = (sheet[name] for name in ("b", "E", "F_y"))
    drawing = Drawing(sheet.system)
    _angle(drawing.sketch((0, 0, 0.32, 1)), sheet)
    end = 1.2 * max(sheet["L_a"], sheet["L_b"], 20 * b)
    chart = drawing.chart(("L", end), (_("Elastic buckling stress"), F_y), (0.31, 0, 0.69, 1))
    lengths = spread(end / 40, end, 40)
    about_y, about_x = (
        [euler_stress(E, slenderness_ratio(sheet[f"K_{axis}"], L, sheet[f"r_{axis}"])) for L in lengths]
        for axis in "yx"
    )
    C_a, K_z, G, J, A_t, r_0 = (sheet[name] for name in ("C_a", "K_z", "G", "J", "A_t", "r_0"))
    twist = [torsion.torsional_stress(E, C_a, K_z, L, G, J, A_t, r_0) for L in lengths]
    both = [torsion.flexural_torsional(F_x, F_z, sheet["H"]) for F_x, F_z in zip(about_x, twist, strict=True)]
    governing_bands(chart, lengths, {_("it bends"): about_y, _("it bends and twists"): both})
    chart.curve(lengths, about_y, "sigma_ey", linewidth=2.4)
    chart.curve(lengths, both, "sigma_FT", linewidth=2.4)
    chart.curve(lengths, about_x, "sigma_ex", linewidth=1)
    chart.curve(lengths, twist, "sigma_t", linewidth=1)
    chart.curve([0 * end, end], [F_y] * 2, "F_y", color=MUTED, linewidth=1)
    for name in "ab":
        chart.mark(sheet[f"L_{name}"], sheet[f"F_e_{name}"], f"L_{name}")
    top = 1.55 * max(sheet["sigma_t_0"], F_y)
    chart.limits(x=(0, end), y=(-0.09 * top, top))
    return drawing
