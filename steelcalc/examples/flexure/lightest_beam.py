"""design-beam: the lightest W shape for a simple span with equally spaced braces."""

from typing import Any

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, note, unchecked
from steelcalc.codes.aisc_lrfd_1993 import shear
from steelcalc.codes.aisc_lrfd_1993.flexure import modulus_required
from steelcalc.codes.aisc_lrfd_1993.flexure_lateral import moment_gradient
from steelcalc.codes.aisc_lrfd_1993.flexure_local import web_slenderness
from steelcalc.codes.asce_7_22.combinations import dead_alone, full_live
from steelcalc.examples.flexure import sketches
from steelcalc.examples.flexure.behaviour import design_moment
from steelcalc.examples.flexure.simple_beam import strength_curve
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, beam
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.mechanics.beams import deflection_limit, simple_deflection, simple_moment, simple_moment_at, simple_shear
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import Length, LineLoad, Stress


def w_shapes() -> list[str]:
    """Lightest first; among equals, the strongest."""
    return [s.name for s in sorted(map(section, section_names("W")), key=lambda s: (s.weight, -s.Z_x))]


def candidates(inputs: dict[str, Any]) -> list[str]:
    """A shape that would yield even if braced and weightless is not worth a sheet."""
    Z_req = modulus_required(simple_moment(full_live(inputs["w_D"], inputs["w_L"]), inputs["L"]), inputs["F_y"])
    return [name for name in w_shapes() if section(name).Z_x >= Z_req]


@calculation
def solve(
    shape: str, L: Length, n_braces: int, w_D: LineLoad, w_L: LineLoad, n_limit: float, F_y: Stress, F_r: Stress,
    E: Stress, G: Stress,
) -> None:  # fmt: skip
    assume(_("The loads act at the level of the centroid."))
    assume(_("The supports and braces stop the section from twisting."))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Strength and stiffness of the braces"))

    heading(_("Loads and their effects"))
    _s = look_up(shape, "weight", "I_x", "S_x", "Z_x", "r_y", only_i=True)
    w_0 = _s.weight  # Weight per unit length
    w_dead = w_D + w_0  # Dead load with the beam's weight
    w_u_1 = dead_alone(w_dead)
    w_u_2 = full_live(w_dead, w_L)
    w_u = max(w_u_1, w_u_2)  # Factored load
    M_u = simple_moment(w_u, L)
    V_u = simple_shear(w_u, L)

    heading(_("Unbraced length and moment gradient"))
    L_b = L / (n_braces + 1)  # Unbraced length
    note(_("The segment at midspan governs: its moment is the greatest, and the most nearly uniform."))
    _start = n_braces // 2 * L_b
    x_A, x_B, x_C = (_start + quarter * L_b / 4 for quarter in (1, 2, 3))  # Quarter point of that segment
    M_A = simple_moment_at(w_u, L, x_A)
    M_B = simple_moment_at(w_u, L, x_B)
    M_C = simple_moment_at(w_u, L, x_C)
    C_b = moment_gradient(M_u, M_A, M_B, M_C)
    phi_M_n = design_moment(_s, L_b, C_b, F_y, F_r, E, G)
    check(_("Bending"), M_u, phi_M_n)

    heading(_("Shear and deflection"))
    A_w = shear.web_area(_s.d, _s.t_w)
    lambda_w = web_slenderness(_s.h, _s.t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    phi_V_n = shear.shear_strength(V_n)
    check(_("Shear"), V_u, phi_V_n)
    Delta = simple_deflection(w_L, L, E, _s.I_x)
    Delta_allow = deflection_limit(L, n_limit)
    check(_("Deflection"), Delta, Delta_allow, "service")
    keep(r_y=_s.r_y, S_x=_s.S_x)


def sketch(sheet: Sheet) -> Drawing:
    """It has no section: that is the answer."""
    drawing, L = Drawing(sheet.system, height=125), sheet["L"]
    view = drawing.sketch()
    sketches.spans(view, L, 1, sketches.quoted(view, sheet, "w_D", "w_L"), beam.spaced(L, sheet["L_b"]))
    return drawing


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.25, 0.75)), sheet["section"])
    chart = strength_curve(drawing, sheet, 1.2 * sheet["L_r"], 0.9, (0.25, 0, 0.75, 1))
    chart.level(sheet["M_u"], "M_u", INK)
    return drawing
