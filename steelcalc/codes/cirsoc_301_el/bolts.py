"""J.3: bolts."""

from typing import Any

from steelcalc.calc import calculation, check, formula, require
from steelcalc.codes.aisc_lrfd_1993 import bolts
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, cm, mm

bolt_area = bolts.bolt_area.citing(CIRSOC, "J.3.6")
bolt_shear = bolts.bolt_shear.citing(CIRSOC, "J.3.6")


@formula(CIRSOC, "Table J.3-3")
def hole_diameter(d_b: Length, c_hole: Length) -> Length:
    """Nominal diameter of a standard hole."""
    d_h = d_b + c_hole
    return d_h


@formula(CIRSOC, "J.3.3")
def least_pitch(d_b: Length) -> Length:
    """Least spacing of bolts."""
    s_min = 3 * d_b
    return s_min


@formula(CIRSOC, "J.3.4")
def least_end_distance(d_b: Length) -> Length:
    """Least distance from a bolt to a sheared end."""
    l_e_min = 1.75 * d_b
    return l_e_min


@formula(CIRSOC, "J.3.4")
def least_rolled_edge(d_b: Length) -> Length:
    """Least distance from a bolt to a rolled edge.

    The expression is ours. It follows the metric table of AISC LRFD, as recalled, to 0.5 mm from M16 to M30.
    """
    l_t_min = max(d_b + 6 * mm, 1.25 * d_b)
    return l_t_min


@calculation
def check_rolled_edge(d_b: Length, l_t: Length) -> Length:
    l_t_min = least_rolled_edge(d_b)
    check(_("Least edge distance"), l_t_min, l_t, "detailing")
    return l_t_min


@formula(CIRSOC, "J.3.5")
def greatest_pitch(t: Length) -> Length:
    """Greatest spacing of bolts."""
    s_max = min(24 * t, 30 * cm)
    return s_max


@formula(CIRSOC, "J.3.5")
def greatest_edge_distance(t: Length) -> Length:
    """Greatest distance from a bolt to an edge."""
    l_e_max = min(12 * t, 15 * cm)
    return l_e_max


@calculation
def check_spacing(
    d_b: Length, t: Length, s: Length, l_e: Length, g: Length | None = None, l_t: Length | None = None
) -> None:
    """The detailing limits along a line of bolts and, where given, on the gauge and the edge distance across it."""
    s_min = least_pitch(d_b)
    s_max = greatest_pitch(t)
    l_e_min = least_end_distance(d_b)
    l_e_max = greatest_edge_distance(t)
    check(_("Least bolt spacing"), s_min, s, "detailing")
    check(_("Greatest bolt spacing"), s, s_max, "detailing")
    check(_("Least end distance"), l_e_min, l_e, "detailing")
    check(_("Greatest end distance"), l_e, l_e_max, "detailing")
    if g is not None:
        check(_("Least gauge"), s_min, g, "detailing")
        check(_("Greatest gauge"), g, s_max, "detailing")
    if l_t is not None:
        check(_("Least edge distance"), l_e_min, l_t, "detailing")
        check(_("Greatest edge distance"), l_t, l_e_max, "detailing")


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


@formula(CIRSOC, "J.3-2a")
def tear_out(l_c: Length, t: Length, F_u: Stress) -> Force:
    """Nominal force that tears out the steel in front of a bolt."""
    require(l_c > 0, _("A hole runs into the next one, or through the end of the plate."))
    R_n = 1.2 * l_c * t * F_u
    return R_n


@formula(CIRSOC, "J.3-2a")
def bearing_limit(d_b: Length, t: Length, F_u: Stress) -> Force:
    """Nominal force at which a hole deforms too much."""
    R_n = 2.4 * d_b * t * F_u
    return R_n


@formula(CIRSOC, "J.3-2a")
def hole_bearing(R_tear: Force, R_cap: Force) -> Force:
    """Design bearing strength at one hole."""
    R_d = 0.75 * min(R_tear, R_cap)
    return R_d


@formula(CIRSOC, "J.3-2a")
def joint_bearing(n_end: int, R_end: Force, n_inner: int, R_inner: Force, R_cap: Force) -> Force:
    """Design bearing strength of the joint, with each hole limited on its own."""
    R_d = 0.75 * (n_end * min(R_end, R_cap) + n_inner * min(R_inner, R_cap))
    return R_d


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
