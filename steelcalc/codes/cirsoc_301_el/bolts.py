"""J.3: bolts."""

from typing import Any

from steelcalc.calc import calculation, check, formula
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.codes.common import bolts as common
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, mm

# Up to each diameter: the least distance to a sheared edge, and to a rolled or flame-cut one.
_EDGE_MM = {
    6.35: (12, 10), 7: (14, 11), 8: (15, 12), 10: (18, 14), 12: (22, 16), 14: (25, 18), 16: (28, 22), 20: (34, 26),
    22.23: (38, 28), 25.4: (42, 30), 27: (48, 34), 30: (52, 38),
}  # fmt: skip

bolt_area = common.bolt_area.citing(CIRSOC, "J.3.6")
bolt_shear = common.bolt_shear.citing(CIRSOC, "J.3.6")
least_pitch = common.least_pitch.citing(CIRSOC, "J.3.3")
greatest_pitch = common.greatest_pitch.citing(CIRSOC, "J.3.5")
greatest_edge_distance = common.greatest_edge_distance.citing(CIRSOC, "J.3.5")
tear_out = common.tear_out.citing(CIRSOC, "J.3-2a")
bearing_limit = common.bearing_limit.citing(CIRSOC, "J.3-2a")
hole_bearing = common.hole_bearing.citing(CIRSOC, "J.3-2a")
joint_bearing = common.joint_bearing.citing(CIRSOC, "J.3-2a")


@formula(CIRSOC, "Table J.3-3")
def hole_diameter(d_b: Length, c_hole: Length) -> Length:
    """Nominal diameter of a standard hole."""
    d_h = d_b + c_hole
    return d_h


@formula(CIRSOC, "J.3.4")
def least_end_distance(d_b: Length) -> Length:
    """Least distance from a bolt to a sheared end."""
    l_e_min = 1.75 * d_b
    return l_e_min


def edge_row(d_b: Length) -> list[Length] | None:
    """A diameter between two rows takes the larger. The table ends at 30 mm."""
    return next(([least * mm for least in row] for size, row in _EDGE_MM.items() if d_b <= size * mm), None)


@formula(CIRSOC_2018, "Table J.3.4")
def least_sheared_edge(d_b: Length, l_e_min: Length) -> Length:
    """Least distance to a sheared edge, where the table asks for more than 1.75 diameters."""
    _row = edge_row(d_b)
    if _row is None:
        l_e_req = l_e_min
    else:
        _l_table = _row[0]
        l_e_req = max(l_e_min, _l_table)
    return l_e_req


@formula(CIRSOC_2018, "Table J.3.4")
def least_rolled_edge(d_b: Length) -> Length:
    """Least distance from a bolt to a rolled edge."""
    _row = edge_row(d_b)
    if _row is None:
        l_t_min = 1.25 * d_b
    else:
        _l_table = _row[1]
        l_t_min = _l_table
    return l_t_min


@calculation
def check_rolled_edge(d_b: Length, l_t: Length) -> Length:
    l_t_min = least_rolled_edge(d_b)
    check(_("Least edge distance"), l_t_min, l_t, "detailing")
    return l_t_min


@calculation
def check_spacing(
    d_b: Length, t: Length, s: Length, l_e: Length, g: Length | None = None, l_t: Length | None = None
) -> None:
    """The detailing limits along a line of bolts and, where given, on the gauge and the edge distance across it."""
    s_min = least_pitch(d_b)
    s_max = greatest_pitch(t)
    l_e_min = least_end_distance(d_b)
    l_e_req = least_sheared_edge(d_b, l_e_min)
    l_e_max = greatest_edge_distance(t)
    check(_("Least bolt spacing"), s_min, s, "detailing")
    check(_("Greatest bolt spacing"), s, s_max, "detailing")
    check(_("Least end distance"), l_e_req, l_e, "detailing")
    check(_("Greatest end distance"), l_e, l_e_max, "detailing")
    if g is not None:
        check(_("Least gauge"), s_min, g, "detailing")
        check(_("Greatest gauge"), g, s_max, "detailing")
    if l_t is not None:
        check(_("Least edge distance"), l_e_req, l_t, "detailing")
        check(_("Greatest edge distance"), l_t, l_e_max, "detailing")


@formula(CIRSOC_2018, "Table J.3.2")
def joint_shear(n_b: int, R_d: Force, L_c: Length) -> Force:
    """Design strength in shear of all the bolts of a splice, of which a long one loses a fifth."""
    if L_c <= 1000 * mm:
        R_d_bolts = n_b * R_d
    else:
        R_d_bolts = 0.8 * n_b * R_d
    return R_d_bolts


@formula(CIRSOC, "J.3.6")
def design_shear_stress(F_v: Stress) -> Stress:
    """Design shear stress of a bolt."""
    F_dv = 0.75 * F_v
    return F_dv


@formula(CIRSOC, "Table J.3-5")
def tension_with_shear(F_t0: Stress, c_v: float, f_v: Stress, F_t_max: Stress) -> tuple[Stress, Stress]:
    """Nominal tensile stress of a bolt that also carries shear."""
    F_t_int = F_t0 - c_v * f_v
    F_t: Any = max(min(F_t_int, F_t_max), 0)
    return F_t_int, F_t


@formula(CIRSOC, "J.3.7")
def bolt_tension(F_t: Stress, A_b: Area) -> Force:
    """Design strength of one bolt in tension."""
    R_d = 0.75 * F_t * A_b
    return R_d


@formula(CIRSOC, "A-J.3.8b")
def slip_resistance(F_v_slip: Stress, A_b: Area) -> Force:
    """Service force that one bolt in a standard hole holds without slipping, on one plane."""
    R_slip = F_v_slip * A_b
    return R_slip


@calculation
def bearing_by_hole(
    n_lines: int, n_per_line: int, d_b: Length, d_h: Length, s: Length, l_e: Length, t: Length, F_u: Stress
) -> Force:
    """Bearing of equal lines of bolts along the force."""
    n_inner = n_lines * (n_per_line - 1)  # Holes that are not at the end
    l_c_end = l_e - d_h / 2  # Clear distance in front of an end hole
    l_c_inner = s - d_h  # Clear distance in front of the other holes
    R_n_end = tear_out(l_c_end, t, F_u)  # Tear-out at an end hole
    R_n_inner = tear_out(l_c_inner, t, F_u)  # Tear-out at another hole
    R_n_tear = n_lines * R_n_end + n_inner * R_n_inner  # Tear-out of all the holes, before any limit
    R_n_cap = bearing_limit(d_b, t, F_u)
    R_d_brg = joint_bearing(n_lines, R_n_end, n_inner, R_n_inner, R_n_cap)
    return R_d_brg
