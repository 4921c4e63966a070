"""design-tie: the lightest angle for a bolted tie."""

from typing import Any

from steelcalc.calc import Sheet, calculation, check, heading, require, unchecked
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, areas, tension
from steelcalc.examples.ntc.shapes import draw_section, look_up
from steelcalc.figures import Drawing, Sketch
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import Force, Length, Stress

MOST_SLENDER = 300


def equal_angles() -> list[str]:
    """Lightest first."""
    angles = [each for each in map(section, section_names("L")) if each.d == each.b_f]
    return [each.name for each in sorted(angles, key=lambda each: each.weight)]


def candidates(inputs: dict[str, Any]) -> list[str]:
    """An angle that yields under the bare force is not worth a sheet."""
    return [name for name in equal_angles() if section(name).A * inputs["F_y"] >= inputs["T_u"]]


@calculation
def solve(
    shape: str, T_u: Force, L: Length, n_b: int, d_b: Length, delta_h: Length, s: Length, F_y: Stress, F_u: Stress
) -> None:
    heading(_("Yielding and fracture"))
    _s = look_up(shape, "weight", "A", "r_z")
    require(_s.shape == "angle" and _s.d == _s.b_f, _("This example needs an angle with equal legs, such as L3x3x1/4."))
    w = _s.weight  # Weight per unit length
    R_t_yield = tension.gross_yielding(_s.A, F_y)
    d_h = areas.hole_width(d_b, delta_h)
    require(n_b >= 2 and s > d_h, _("The joint needs two bolts or more, with steel between their holes."))
    require(_s.d - _s.t_w > d_h, _("A hole {d_h} wide does not fit in this leg."), d_h=d_h)
    A_n = areas.net_area(_s.A, 1, d_h, _s.t_w)
    L_c = (n_b - 1) * s  # Length of the joint
    U = areas.shear_lag(_s.x_bar, L_c)
    A_e = areas.effective_area(U, A_n)
    R_t_fracture = tension.net_fracture(A_e, F_u)
    check(_("Gross yielding"), T_u, R_t_yield)
    check(_("Net fracture"), T_u, R_t_fracture)

    heading(_("Proportions"))
    L_over_r = L / _s.r_z  # Slenderness
    check(_("Slenderness"), L_over_r, MOST_SLENDER, "detailing", (AISC_LRFD, "B7"))
    b_min = 3 * d_b  # Narrowest leg that leaves room for the nut
    check(_("Room for the bolts"), b_min, _s.d, "detailing")
    unchecked(_("Block shear"))
    unchecked(_("The bolts and the gusset"))


def _tie(view: Sketch, sheet: Sheet, leg: Length) -> tuple[Length, Length]:
    """Returns where the innermost bolt is, and where the drawing ends."""
    s, n = sheet["s"], sheet["n_b"]
    end = (n + 1.5) * s
    view.rect(0, 0, end, leg)
    view.rect(0, 0, end, leg / 10)
    for place in range(n):
        view.circle(((place + 0.5) * s, 0.55 * leg), sheet["d_b"])
    view.dim((0.5 * s, leg), (1.5 * s, leg), 10, s)
    view.label((0.5 * s, 0), view.named(sheet["d_b"]), (1, -6))
    view.force((end, leg / 2), (34, 0), view.named(sheet["T_u"]))
    return (n - 0.5) * s, end


def sketch(sheet: Sheet) -> Drawing:
    """The leg is drawn at a nominal width: its size is the answer."""
    drawing = Drawing(sheet.system, height=130)
    _tie(drawing.sketch(), sheet, 4 * sheet["d_b"])
    return drawing


def draw(sheet: Sheet) -> Drawing:
    angle, fractures = sheet["section"], sheet["R_t_fracture"] < sheet["R_t_yield"]
    drawing = Drawing(sheet.system, height=220)
    draw_section(drawing.sketch((0, 0.1, 0.3, 0.85)), angle)
    view = drawing.sketch((0.3, 0, 0.7, 1))
    x, end = _tie(view, sheet, angle.d)
    view.failure([(x, 0), (x, angle.d)], fractures)
    if not fractures:
        view.failing([(x + sheet["s"], 0), (end, 0), (end, angle.d), (x + sheet["s"], angle.d)])
    view.caption(_("Weakest link: {state}").format(state=_("Net fracture") if fractures else _("Gross yielding")))
    return drawing
