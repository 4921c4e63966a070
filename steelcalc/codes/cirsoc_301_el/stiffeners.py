"""A-F.2.3, A-G.4 and K.1.9: transverse stiffeners, each a plate that stands ``b_st`` out from the web."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.cirsoc_301_el.slender import flange_limit
from steelcalc.codes.common import stiffeners as common
from steelcalc.units import Area, Inertia, Length, Stress

inertia_required = common.inertia_required.citing(CIRSOC, "A-F.2-4")
area_required = common.area_required.citing(CIRSOC, "A-G.4-1")
least_bearing_plate = common.least_bearing_plate.citing(CIRSOC, "K.1.9")
plate_slenderness = common.plate_slenderness.citing(CIRSOC, "K.1.9")
buckling_length = common.buckling_length.citing(CIRSOC, "K.1.9")
must_fit = common.must_fit


@formula(CIRSOC, "A-F.2.3")
def single_plate_width(I_st: Inertia, t_st: Length) -> Length:
    """Width that a plate on one side of the web needs."""
    b_st_req = (3 * I_st / t_st) ** (1 / 3)
    return b_st_req


@formula(CIRSOC, "K.1.9")
def greatest_plate_slenderness(F_y: Stress) -> float:
    """Greatest width over thickness of a stiffener."""
    lambda_r_st = flange_limit(F_y)
    return lambda_r_st


@formula(CIRSOC, "K.1.9")
def end_column(b_st: Length, t_st: Length, t_w: Length) -> tuple[Area, Inertia]:
    """A pair of end stiffeners with a strip of web 12 t_w long."""
    A_st = 2 * b_st * t_st + 12 * t_w**2
    I_st = t_st * (2 * b_st + t_w) ** 3 / 12
    return A_st, I_st
