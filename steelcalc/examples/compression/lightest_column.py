"""design-column: the lightest W shape for a load and two effective lengths."""

from typing import Any

from steelcalc.calc import Sheet, assume, calculation, check, heading, require, unchecked
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, slender
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.examples.compression.curves import lrfd_curve
from steelcalc.examples.compression.sketches import any_h_section
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, spread
from steelcalc.figures.column import plain_column
from steelcalc.figures.palette import SERIES
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import Force, Length, Stress

SERIES_OFFERED = ("W8x", "W10x", "W12x", "W14x")


def column_shapes() -> list[str]:
    """Lightest first."""
    names = [name for name in section_names("W") if name.startswith(SERIES_OFFERED)]
    return sorted(names, key=lambda name: section(name).weight)


def candidates(inputs: dict[str, Any]) -> list[str]:
    """A shape that buckles about y under the load is not worth a sheet."""
    KL_y, F_y, E, P_u = (inputs[name] for name in ("KL_y", "F_y", "E", "P_u"))
    return [s.name for s in map(section, column_shapes()) if s.A * lrfd_curve(KL_y / s.r_y, F_y, E) >= P_u]


@calculation
def solve(shape: str, P_u: Force, KL_x: Length, KL_y: Length, F_y: Stress, E: Stress) -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("Torsional buckling"))
    unchecked(_("End connections"))

    heading(_("Flexural buckling"))
    _s = look_up(shape, "weight", "A", "r_x", "r_y")
    require(_s.name.startswith(SERIES_OFFERED), _("This example needs a W8, W10, W12 or W14, such as W10x49."))
    w = _s.weight  # Weight per unit length
    KL_r_x = KL_x / _s.r_x  # Slenderness about x
    KL_r_y = KL_y / _s.r_y  # Slenderness about y
    KL_r = max(KL_r_x, KL_r_y)  # The greater slenderness governs
    lambda_c = lrfd.slenderness_parameter(KL_r, F_y, E)
    F_cr = lrfd.critical_stress(lambda_c, F_y)
    phi_P_n = lrfd.compression_strength(F_cr, _s.A)
    check(_("Flexural buckling about y") if KL_r_y >= KL_r_x else _("Flexural buckling about x"), P_u, phi_P_n)

    heading(_("Proportions"))
    check(_("Slenderness"), KL_r, lrfd.max_slenderness, "detailing", (AISC_LRFD, "B7"))
    lambda_f = _s.b_f / (2 * _s.t_f)  # Ratio of the flanges
    lambda_r_f = slender.flange_limit(F_y)
    check(_("Flanges that are not slender"), lambda_f, lambda_r_f, "detailing")
    lambda_w = _s.h / _s.t_w  # Ratio of the web
    lambda_r_w = slender.web_limit(F_y)
    check(_("A web that is not slender"), lambda_w, lambda_r_w, "detailing")


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=180)
    longer = max(sheet["KL_x"], sheet["KL_y"])
    for left, name, title in ((0, "KL_x", _("Bending about x")), (0.33, "KL_y", _("Bending about y"))):
        view = drawing.sketch((left, 0, 0.33, 1), title)
        plain_column(view, sheet[name], load=view.named(sheet["P_u"]), height=sheet[name] / longer)
        view.include((0, 1), offset=(0, 33))
    any_h_section(drawing.sketch((0.68, 0.15, 0.3, 0.7)), sheet)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    s, F_y, E, P_u = (sheet[name] for name in ("section", "F_y", "E", "P_u"))
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.3, 0.7)), s)
    end = 1.4 * max(sheet["KL_x"], sheet["KL_y"])
    chart = drawing.chart(("KL", end), (_("Design strength"), P_u), (0.3, 0, 0.7, 1))
    lengths = spread(0 * end, end, 40)
    about = (("y", s.r_y, _("Flexural buckling about y")), ("x", s.r_x, _("Flexural buckling about x")))
    for place, (axis, r, label) in enumerate(about):
        chart.curve(lengths, [s.A * lrfd_curve(KL / r, F_y, E) for KL in lengths], label)
        KL = sheet[f"KL_{axis}"]
        chart.mark(KL, s.A * lrfd_curve(KL / r, F_y, E), f"KL_{axis}", SERIES[place], "os"[place])
    chart.level(P_u, chart.named(P_u))
    chart.limits(x=(0, end), y=(0, 1.1 * max(s.A * F_y, P_u)))
    return drawing
