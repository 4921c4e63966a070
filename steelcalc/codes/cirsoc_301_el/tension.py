"""Chapters B and D, tension members, and J.4 and J.5: block shear and connecting plates."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.codes.common import areas, tension
from steelcalc.units import Area, Force, Length, Stress, deg, mm

lambda_max = 300

net_area = areas.net_area.citing(CIRSOC, "B.2")
effective_area = areas.effective_area.citing(CIRSOC, "B.3-1")
eccentricity_factor = areas.eccentricity_factor.citing(CIRSOC, "B.3")
limited_shear_lag = areas.limited_shear_lag.citing(CIRSOC, "B.3")
shear_lag = areas.shear_lag.citing(CIRSOC, "B.3")
gross_yielding = tension.gross_yielding.citing(CIRSOC, "D.1-1")
net_fracture = tension.net_fracture.citing(CIRSOC, "D.1-2")
gross_area_required = tension.gross_area_required.citing(CIRSOC, "D.1-1")
effective_area_required = tension.effective_area_required.citing(CIRSOC, "D.1-2")
tension_rupture = tension.tension_rupture.citing(CIRSOC, "J.4.3")
shear_rupture = tension.shear_rupture.citing(CIRSOC, "J.4.3")
_one_plane_ruptures = tension.block_shear.citing(CIRSOC, "J.4.3")
_both_planes_rupture = tension.both_planes_rupture.citing(CIRSOC_2018, "J.4.3")
whitmore_spread = tension.whitmore_spread.citing(CIRSOC, "J.5.2")
plate_yielding = tension.gross_yielding.citing(CIRSOC, "J.5-1")
plate_fracture = tension.net_fracture.citing(CIRSOC, "J.5-2")
welded_plate_shear_lag = areas.welded_plate_shear_lag.citing(CIRSOC, "B.3(2)(d)")
plate_net_area = areas.plate_net_area.citing(CIRSOC, "J.5.2(b)")


@formula(CIRSOC, "B.2")
def deducted_width(d_h: Length) -> Length:
    """Width deducted for a hole."""
    d_cal = d_h + 2 * mm
    return d_cal


@formula(CIRSOC, "B.3")
def area_for_shear_lag(A_e: Area, U: float) -> Area:
    """Area needed to leave that effective area after shear lag."""
    A_req = A_e / U
    return A_req


@formula(CIRSOC, "B.3")
def length_for_shear_lag(x_bar: Length, U: float) -> Length:
    """Length of joint that gives this shear-lag factor."""
    L_min = x_bar / (1 - min(U, 0.9))
    return L_min


@formula(CIRSOC, "B.7")
def radius_required(L: Length) -> Length:
    """Least radius of gyration for a tie."""
    r_req = L / lambda_max
    return r_req


@formula(CIRSOC, "J.4.3")
def block_shear(R_t: Force, R_v: Force, A_gt: Area, A_gv: Area, F_y: Stress) -> Force:
    """Design strength in block shear, which cannot exceed the rupture of both planes."""
    R_bs_0 = _one_plane_ruptures(R_t, R_v, A_gt, A_gv, F_y)
    R_bs_max = _both_planes_rupture(R_t, R_v)
    R_bs = min(R_bs_0, R_bs_max)
    return R_bs


@formula(CIRSOC, "J.5.2")
def whitmore_width(L_c: Length, b_0: Length, b_g: Length) -> Length:
    """Width of gusset that works, with the force spreading at 30 degrees."""
    b_s = whitmore_spread(L_c, 30 * deg)
    b_c = min(b_0 + 2 * b_s, b_g)
    return b_c
