"""debuen-1-5: a wide-flange tie welded by its flanges."""

from steelcalc.calc import Sheet, calculation, check, heading, unchecked
from steelcalc.codes.aisc_lrfd_1993.areas import effective_area, shear_lag
from steelcalc.codes.aisc_lrfd_1993.tension import gross_yielding, net_fracture
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, LOAD, PLATE
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Stress, cm

DEPTH, FLANGE, PLATE_THICKNESS = 31.7 * cm, 1.3 * cm, 1.6 * cm
"""The W12x35 and its plates as drawn. They are not in the calculation."""


def half_section(s: Section) -> dict[str, Length]:
    """Each flange takes half the section: the depth of that tee's centroid, without its fillets."""
    flange, stem = s.b_f * s.t_f, (s.d / 2 - s.t_f) * s.t_w
    return {"half": (flange * s.t_f / 2 + stem * (s.d / 2 + s.t_f) / 2) / (flange + stem)}


@calculation
def solve(
    P_gravity: Force, P_seismic: Force, F_c_gravity: float, F_c_seismic: float, A_t: Area, x_bar: Length,
    r_min: Length, L_w: Length, L: Length, F_y: Stress, F_u: Stress,
) -> None:  # fmt: skip
    unchecked(_("Strength and size of the welds"))
    unchecked(_("Block shear of the flanges"))
    unchecked(_("The connected plates"))

    heading(_("Design force"))
    P_u_1 = F_c_gravity * P_gravity  # Gravity alone
    P_u_2 = F_c_seismic * (P_gravity + P_seismic)  # Gravity with earthquake
    P_u = max(P_u_1, P_u_2)  # Design force

    heading(_("Yielding and fracture"))
    U = shear_lag(x_bar, L_w)
    A_e = effective_area(U, A_t)
    R_t_yield = gross_yielding(A_t, F_y)
    R_t_fracture = net_fracture(A_e, F_u)
    R_t = min(R_t_yield, R_t_fracture)  # Design strength
    check(_("Gross yielding"), P_u, R_t_yield)
    check(_("Net fracture"), P_u, R_t_fracture)
    margin_pct = 100 * (R_t / P_u - 1)  # Strength to spare, per cent

    heading(_("Slenderness"))
    L_r = L / r_min  # Slenderness ratio
    check(_("Slenderness advised for a main member"), L_r, 240, "detailing")


def draw(sheet: Sheet) -> Drawing:
    L_w, x_bar = sheet["L_w"], sheet["x_bar"]
    h = max(DEPTH, 4 * x_bar)
    end, fractures = L_w + 1.1 * h, sheet["R_t_fracture"] < sheet["R_t_yield"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    view.rect(0, 0, end, h)
    for face, inwards in ((0 * h, 1), (h, -1)):
        view.rect(0, face, end, inwards * FLANGE, DARK_STEEL)
        view.rect(-0.4 * h, face, L_w + 0.4 * h, -inwards * PLATE_THICKNESS, PLATE)
        view.weld([(0, face), (L_w, face)])
        view.line([(0, face + inwards * x_bar), (end, face + inwards * x_bar)], LOAD, 0.7, "-.")
    if not fractures:
        view.failing([(end - 0.6 * h, 0), (end, 0), (end, h), (end - 0.6 * h, h)], "R_t_yield")
    view.failure([(L_w, 0), (L_w, h)], fractures, "R_t_fracture")
    view.force((end, h / 2), (36, 0), view.named(sheet["P_u"]))
    view.dim((0, h + PLATE_THICKNESS), (L_w, h + PLATE_THICKNESS), 10, L_w)
    view.dim((end, 0), (end, x_bar), -10, "")
    view.label((end, x_bar / 2), view.named(x_bar), (16, 0))
    with view.problem_only():
        view.label((end / 2, h / 2), f"{view.named(sheet['P_gravity'])}\n{view.named(sheet['P_seismic'])}", color=LOAD)
    view.label((0, h / 2), view.named(sheet["U"]), (-8, 0))
    view.caption(_("Weakest link: {state}").format(state=_("Net fracture") if fractures else _("Gross yielding")))
    return drawing
