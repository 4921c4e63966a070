"""cirsoc-02: a truss diagonal of two angles welded to a gusset."""

from steelcalc.calc import Sheet, calculation, check, heading, remark, require, unchecked
from steelcalc.codes.cirsoc_301_el import CIRSOC, tension, welds
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.bolted_tie import weakest
from steelcalc.examples.tension.gussets import angle_on_gusset, whitmore_section
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.examples.under_2018.ties import welded_diagonal_under_2018
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress


@calculation
def solve(
    T_u: Force, L: Length, F_y: Stress, F_u: Stress, F_EXX: Stress, U_0: float, A_g1: Area, r_min: Length,
    x_bar: Length, b_leg: Length, t_f: Length, d_w: Length, L_w: Length, t_g: Length, b_g: Length,
) -> None:  # fmt: skip
    tabulated("A_g1 r_min x_bar", "b_leg t_f")
    unchecked(_("Eccentricity of equal welds about the centroid"))
    unchecked(_("Connection of the gusset"))

    require(b_leg < b_g, _("The gusset, {b_g} wide, is narrower than the angle."), b_g=b_g)
    require(t_f < b_leg, _("The thickness t = {t} must be less than the leg."), t=t_f)

    heading(_("What the section needs"))
    A_g_req_y = tension.gross_area_required(T_u, F_y)
    A_e_req = tension.effective_area_required(T_u, F_u)
    A_g_req_u = tension.area_for_shear_lag(A_e_req, U_0)
    A_g1_req = max(A_g_req_y, A_g_req_u) / 2  # Area needed in each angle
    slenderness = L / r_min  # Slenderness of one angle on its own
    check(_("Slenderness"), slenderness, tension.lambda_max, "detailing", (CIRSOC, "B.7"))

    heading(_("Yielding and fracture"))
    A_g = 2 * A_g1  # Gross area
    U_min = A_e_req / A_g  # Least shear-lag factor that these angles can afford
    if U_min <= 0.9:
        L_w_lag = tension.length_for_shear_lag(x_bar, U_min)
    else:
        remark(_("No length of weld makes these angles strong enough against fracture: choose larger ones."))
    U = tension.shear_lag(x_bar, L_w)
    A_e = tension.effective_area(U, A_g)
    R_d_y = tension.gross_yielding(A_g, F_y)
    R_d_u = tension.net_fracture(A_e, F_u)
    check(_("Gross yielding"), T_u, R_d_y)
    check(_("Net fracture"), T_u, R_d_u)

    heading(_("Size of the fillets"))
    d_w_min, d_w_max, L_w_min = welds.check_size(d_w, t_f, t_g, L_w)
    if d_w_min > d_w_max:
        remark(
            _("With these thicknesses no fillet meets both limits on its leg. The book takes 4 mm, below the least.")
        )

    heading(_("Length of the four fillets"))
    F_w = welds.weld_stress(F_EXX)
    q_w = welds.fillet_strength(F_w, d_w)
    R_fillet = T_u / 4  # Force on each fillet
    L_w_req = max(R_fillet / q_w, L_w_min)  # Length needed
    L_over_d = L_w_req / d_w  # That length in legs
    beta = welds.long_weld_factor(L_over_d)
    n_legs = L_w / d_w  # The length provided, in legs
    beta_w = welds.long_weld_factor(n_legs)  # Reduction for the length provided
    R_d_w = 4 * beta_w * q_w * L_w  # Design strength of the welds
    check(_("Shear of the welds"), T_u, R_d_w, cite=(CIRSOC, "J.2.4"))

    heading(_("Gusset"))
    b_c = tension.whitmore_width(L_w, b_leg, b_g)
    A_g_gus = b_c * t_g  # Gross area of the Whitmore section
    L_over_w = L_w / b_leg  # Length of the welds over the distance between them
    U_gus = tension.welded_plate_shear_lag(L_over_w)
    A_e_gus = tension.effective_area(U_gus, A_g_gus)
    A_n_gus = tension.plate_net_area(A_e_gus, A_g_gus)
    R_d_gus_y = tension.plate_yielding(A_g_gus, F_y)
    R_d_gus_u = tension.plate_fracture(A_n_gus, F_u)
    check(_("Yielding of the gusset"), T_u, R_d_gus_y)
    check(_("Fracture of the gusset"), T_u, R_d_gus_u)

    heading(_("Block shear of the gusset"))
    A_bt = b_leg * t_g  # Tension area; with no holes, net and gross are the same
    A_bv = 2 * L_w * t_g  # Shear area
    R_bs_t = tension.tension_rupture(A_bt, F_u)
    R_bs_v = tension.shear_rupture(A_bv, F_u)
    R_d_bs = tension.block_shear(R_bs_t, R_bs_v, A_bt, A_bv, F_y)
    check(_("Block shear of the gusset"), T_u, R_d_bs)
    welded_diagonal_under_2018()


def draw(sheet: Sheet) -> Drawing:
    leg, L_w, d_w, b_g, b_c = (sheet[name] for name in ("b_leg", "L_w", "d_w", "b_g", "b_c"))
    mode, label = weakest(sheet)
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    end = angle_on_gusset(view, leg, sheet["t_f"], L_w + d_w, (leg - b_g) / 2, (leg + b_g) / 2, mode == "R_d_y")
    for y in (-d_w / 2, leg + d_w / 2):
        view.weld([(0, y), (L_w, y)], mode == "R_d_w")
    view.failure([(L_w, -d_w), (0, -d_w), (0, leg + d_w), (L_w, leg + d_w)], mode == "R_d_bs", "R_d_bs")
    view.failure([(L_w, 0), (L_w, leg)], mode == "R_d_u", "R_d_u")
    whitmore_section(view, 0 * leg, [(L_w, 0 * leg), (L_w, leg)], (leg - b_c) / 2, (leg + b_c) / 2, "gus" in mode)
    view.dim((-b_g / 4, (leg - b_c) / 2), (-b_g / 4, (leg + b_c) / 2), 10, b_c)
    view.dim((0, (leg + b_g) / 2), (L_w, (leg + b_g) / 2), 8, L_w)
    view.label((L_w + d_w, -d_w), view.named(d_w), (4, -4))
    view.force((end, leg - sheet["x_bar"]), (30, 0), view.named(sheet["T_u"]))
    view.caption(label)
    return drawing
