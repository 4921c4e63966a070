"""debuen-1-6: a welded double-angle tie and its gusset."""

from steelcalc.calc import Sheet, calculation, check, heading, remark, require, unchecked
from steelcalc.codes.aisc_lrfd_1993.areas import effective_area, shear_lag
from steelcalc.codes.aisc_lrfd_1993.tension import (
    block_shear,
    gross_yielding,
    net_fracture,
    shear_rupture,
    tension_rupture,
    whitmore_spread,
)
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import angle_on_gusset, whitmore_section
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.units import Angle, Area, Length, Stress


@calculation
def solve(
    n_angles: int, A_angle: Area, b_leg: Length, x_bar: Length, L_w1: Length, L_w2: Length, a_w: Length, theta: Angle,
    F_y: Stress, F_u: Stress, F_y_plate: Stress, F_u_plate: Stress, t_plate: Length,
) -> None:  # fmt: skip
    tabulated("A_angle x_bar", "b_leg")
    unchecked(_("Strength and size of the welds"))
    unchecked(_("Connection of the gusset"))
    unchecked(_("Slenderness of the tie"))

    require(x_bar < b_leg / 2, _("x_bar = {x} must be less than half the leg."), x=x_bar)

    heading(_("Strength of the angles"))
    A_t = n_angles * A_angle  # Gross area
    L_c = (L_w1 + L_w2) / 2  # Length of the joint, which the book takes as the mean of the welds
    U = shear_lag(x_bar, L_c)
    A_e = effective_area(U, A_t)
    R_t_yield = gross_yielding(A_t, F_y)
    R_t_fracture = net_fracture(A_e, F_u)
    R_t = min(R_t_yield, R_t_fracture)  # Design strength

    heading(_("Block shear of the gusset"))
    b_bs = b_leg + 2 * a_w  # Width of the block, to the outer edges of the welds
    A_bt = b_bs * t_plate  # Tension area; with no holes, net and gross are the same
    A_bv = (L_w1 + L_w2) * t_plate  # Shear area
    T_bs = tension_rupture(A_bt, F_u_plate)
    V_bs = shear_rupture(A_bv, F_u_plate)
    R_bs = block_shear(T_bs, V_bs, A_bt, A_bv, F_y_plate)
    q_tension = T_bs / t_plate  # Tension rupture per unit of thickness
    q_shear = V_bs / t_plate  # Shear rupture per unit of thickness
    q_bs = R_bs / t_plate  # Block shear per unit of thickness
    t_bs = R_t / q_bs  # Thickness needed for block shear

    heading(_("Whitmore section of the gusset"))
    b_spread = whitmore_spread(L_w1, theta)  # Spread beside the heel weld
    b_spread_2 = whitmore_spread(L_w2, theta)  # Spread beside the toe weld
    L_e = b_bs + b_spread + b_spread_2  # Whitmore width
    A_W = L_e * t_plate  # Area of the Whitmore section
    R_W = gross_yielding(A_W, F_y_plate)
    R_W_u = net_fracture(A_W, F_u_plate)
    t_whitmore = t_plate * R_t / min(R_W, R_W_u)  # Thickness needed on the Whitmore section
    t_req = max(t_bs, t_whitmore)  # Thickness needed
    check(_("Block shear of the gusset"), R_t, R_bs)
    check(_("Yielding of the Whitmore section"), R_t, R_W)
    check(_("Fracture of the Whitmore section"), R_t, R_W_u)
    if t_plate < t_req < 1.02 * t_plate:
        remark(_("The gusset is less than 2 % too thin. The book accepts such a shortfall; a strict check does not."))


def draw(sheet: Sheet) -> Drawing:
    leg, a, L_1, L_2 = (sheet[name] for name in ("b_leg", "a_w", "L_w1", "L_w2"))
    low, high = -a - sheet["b_spread_2"], leg + a + sheet["b_spread"]
    spreads = sheet["t_whitmore"] >= sheet["t_bs"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    end = angle_on_gusset(view, leg, leg / 8, max(L_1, L_2) + a, low - a, high + a)
    block = [(L_1, leg + a), (0 * a, leg + a), (0 * a, -a), (L_2, -a)]
    view.weld([(0, leg + a / 2), (L_1, leg + a / 2)])
    view.weld([(0, -a / 2), (L_2, -a / 2)])
    view.failure(block, not spreads)
    whitmore_section(view, 0 * a, [block[-1], block[0]], low, high, spreads)
    view.dim((0, low), (0, high), 16, sheet["L_e"])
    view.dim((0, high + a), (L_1, high + a), 8, L_1)
    view.dim((0, low - a), (L_2, low - a), -8, L_2)
    view.force((end, leg - sheet["x_bar"]), (30, 0), view.named(sheet["R_t"]))
    view.caption(_("Yielding of the Whitmore section") if spreads else _("Block shear of the gusset"))
    return drawing
