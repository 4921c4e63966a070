"""equivalent-load: a moment turned into axial load, so that a table of concentric loads can suggest a shape."""

from steelcalc.calc import Sheet, assume, calculation, heading, in_scope, remark, unchecked
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.codes.aisc_asd_1989 import interaction
from steelcalc.examples.compression.curves import flag_slender
from steelcalc.examples.compression.shapes import stocky_plates as stocky_plates
from steelcalc.examples.compression.sketches import any_h_section
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.palette import BANDS, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import imperfect_columns as imperfect
from steelcalc.units import Area, Force, Length, Modulus, Stress


@calculation
def solve(
    P: Force, e: Length, KL: Length, A: Area, S_x: Modulus, r_x: Length, r_y: Length, C_m: float, F_y: Stress, E: Stress
) -> None:
    assume(_("The column is braced well enough for F_b to be 0.60 F_y."))
    unchecked(_("Yielding at the ends, by H1-2"))
    unchecked(_("Local buckling"))
    remark(_("This suggests a shape to try. The interaction equations must still check it."))

    heading(_("The quick rule"))
    M = P * e  # Moment of the load
    P_eq = imperfect.equivalent_load(M, A, S_x)
    P_quick = P + P_eq  # Total load by the quick rule

    heading(_("What the table allows"))
    KL_r = KL / min(r_x, r_y)  # Slenderness ratio
    flag_slender(KL_r)
    C_c = asd.transition_slenderness(E, F_y)
    F_a = asd.allowable_stress(KL_r, C_c, F_y, E)
    P_a = asd.allowable_load(F_a, A)

    heading(_("Two refinements"))
    F_b = 0.6 * F_y  # Allowable bending stress
    P_refined = P + P_eq * C_m * F_a / F_b  # Total load, with each part at its own allowable stress
    KL_r_x = KL / r_x  # Slenderness about x
    F_e_prime = interaction.euler_stress(KL_r_x, E)
    P_e_prime = F_e_prime * A  # Euler's load over its factor of safety
    in_scope(P < P_e_prime, _("the load reaches the buckling load, {P}."), P=P_e_prime)
    k_sine = imperfect.bow_amplifier(P, P_e_prime)
    P_full = P + (P_refined - P) * k_sine  # Total load, with the moment amplified too


def _block(view: Sketch, left: float, right: float, at: float, load: str) -> None:
    """The stresses at two edges, as shares of the greatest, under a load that stands at ``at``."""
    view.line([(-1, 0), (1, 0)], INK, 3)
    view.polygon([(-1, 0), (-1, -0.6 * left), (1, -0.6 * right), (1, 0)], BANDS[3], LOAD)
    view.centreline((0, -0.7), (0, 0.3))
    if at > 1:
        view.line([(1, 0), (at, 0)], MUTED, 1)
    view.force((at, 0), (0, -22), load, pushing=True)
    view.include((-1.1, 0.5), (2.2, -0.7))


def draw(sheet: Sheet) -> Drawing:
    P, P_eq, P_quick = (sheet[name] for name in ("P", "P_eq", "P_quick"))
    half_depth = sheet["A"] * sheet["r_x"] ** 2 / sheet["S_x"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.5, 0.4, 0.5), _("The real load"))
    _block(view, (P - P_eq) / P_quick, 1, sheet["e"] / half_depth, view.named(P))
    view = drawing.sketch((0, 0, 0.4, 0.5), _("The same greatest stress"))
    _block(view, 1, 1, 0, sheet.text(P_quick))
    chart = drawing.chart(("", 1), (_("Concentric load"), P), (0.4, 0, 0.6, 1))
    loads = {_("Quick"): P_quick, _("Refined"): sheet["P_refined"], _("Amplified"): sheet["P_full"]}
    chart.bars(list(loads), list(loads.values()))
    chart.level(sheet["P_a"], "P_a")
    chart.limits(x=(-0.8, 2.5), y=(0, 1.15 * max(sheet["P_a"], *loads.values())))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch((0.05, 0, 0.45, 1))
    view.line([(0, 0), (0, 1), (0.3, 1)], INK, 3)
    view.support((0, 0))
    view.glyph((0, 1), [(0, 0), (-9, 5), (-9, -5)])
    view.force((0.3, 1), (0, -18), view.named(sheet["P"]), pushing=True)
    view.dim((0, 0), (0, 1), 16, sheet["KL"])
    view.dim((0, 1), (0.3, 1), -12, "")
    view.label((0.3, 1), view.named(sheet["e"]), (6, -8))
    any_h_section(drawing.sketch((0.5, 0, 0.45, 1)), sheet, "A S_x r_x r_y")
    return drawing
