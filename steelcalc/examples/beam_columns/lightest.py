"""design-beam-column: the lightest W shape for a braced column with end moments."""

from typing import Any

from steelcalc.calc import Sheet, calculation, check, heading
from steelcalc.codes.aisc_lrfd_1993 import compression, flexure, interaction
from steelcalc.examples.beam_columns import end_moment, sketches
from steelcalc.examples.flexure.lightest_beam import w_shapes
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress

draw = end_moment.draw


def _might_pass(s: Section, inputs: dict[str, Any]) -> bool:
    """With its plastic moment, no amplification and no slender plate."""
    F_y = inputs["F_y"]
    F_cr = compression.critical_stress(compression.slenderness_parameter(inputs["L"] / s.r_y, F_y, inputs["E"]), F_y)
    ratio_P = inputs["P_u"] / compression.compression_strength(F_cr, s.A)
    return interaction.interaction_ratio(ratio_P, inputs["M_nt"] / flexure.bending_strength(s.Z_x * F_y)) <= 1


def candidates(inputs: dict[str, Any]) -> list[str]:
    """Lightest first, without those that are not worth a sheet."""
    return [s.name for s in map(section, w_shapes()) if s.d <= inputs["d_max"] and _might_pass(s, inputs)]


@calculation
def solve(
    shape: str, P_u: Force, M_nt: Moment, M_ratio: float, L: Length, d_max: Length, F_y: Stress, F_r: Stress,
    E: Stress, G: Stress,
) -> None:  # fmt: skip
    heading(_("Section properties"))
    _s = look_up(shape, "d", "A", "r_x", "r_y", "S_x", "Z_x", only_i=True)
    w_0 = _s.weight  # Weight per unit length
    check(_("Depth allowed"), _s.d, d_max, "detailing")
    end_moment.check_braced(
        P_u, M_nt, M_ratio, L, 1, F_y, F_r, E, G, 0.85, 0.9, _s.A, _s.b_f, _s.t_f, _s.h, _s.t_w, _s.S_x, _s.Z_x,
        _s.r_x, _s.r_y, _s.I_y, _s.J, _s.C_w,
    )  # fmt: skip


def sketch(sheet: Sheet) -> Drawing:
    """It has no section: that is the answer."""
    drawing, ratio = Drawing(sheet.system, height=170), sheet["M_ratio"]
    sketches.column(drawing.sketch(), sheet, "P_u", "M_nt", "M_1" * bool(ratio), ratio > 0)
    return drawing
