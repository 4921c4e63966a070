"""Bolts: their area, shear, spacing and bearing."""

from steelcalc.calc import formula, in_scope, pi, require
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, cm


@formula
def bolt_area(d_b: Length) -> Area:
    """Nominal area of one bolt."""
    A_b = pi * d_b**2 / 4
    return A_b


@formula
def bolt_shear(F_v: Stress, A_b: Area) -> Force:
    """Design strength of one bolt on one shear plane."""
    R_d = 0.75 * F_v * A_b
    return R_d


@formula
def least_pitch(d_b: Length) -> Length:
    """Least spacing of bolts."""
    s_min = 3 * d_b
    return s_min


@formula
def greatest_pitch(t: Length) -> Length:
    """Greatest spacing of bolts."""
    s_max = min(24 * t, 30 * cm)
    return s_max


@formula
def greatest_edge_distance(t: Length) -> Length:
    """Greatest distance from a bolt to an edge."""
    l_e_max = min(12 * t, 15 * cm)
    return l_e_max


@formula
def tear_out(l_c: Length, t: Length, F_u: Stress) -> Force:
    """Nominal force that tears out the steel in front of a bolt.

    Why: The steel in front of the bolt leaves along two planes, each as long as the clear distance. Each shears at 0.6
    F_u, which makes the 1.2.
    """
    require(l_c > 0, _("A hole runs into the next one, or through the end of the plate."))
    R_n = 1.2 * l_c * t * F_u
    return R_n


@formula
def bearing_limit(d_b: Length, t: Length, F_u: Stress) -> Force:
    """Nominal force at which a hole deforms too much.

    Why: The plate around it confines the crushed steel, so it bears well over F_u on the area d t. At 2.4 F_u the hole
    has stretched about 6 mm.
    """
    R_n = 2.4 * d_b * t * F_u
    return R_n


@formula
def hole_bearing(R_tear: Force, R_cap: Force) -> Force:
    """Design bearing strength at one hole."""
    R_d = 0.75 * min(R_tear, R_cap)
    return R_d


@formula
def joint_bearing(n_end: int, R_end: Force, n_inner: int, R_inner: Force, R_cap: Force) -> Force:
    """Design bearing strength of the joint, with each hole limited on its own."""
    R_d = 0.75 * (n_end * min(R_end, R_cap) + n_inner * min(R_inner, R_cap))
    return R_d


@formula
def bolt_strength(A_b: Area, F_n: Stress) -> Force:
    """Design strength of one bolt, in tension or on one shear plane."""
    R = 0.75 * A_b * F_n
    return R


@formula
def rod_stress(F_u: Stress) -> Stress:
    """Nominal tensile stress of a threaded rod, under static load.

    Why: The area in the equation is the shank's, and the threads leave about three quarters of it.
    """
    F_n = 0.75 * F_u
    return F_n


@formula
def tension_with_shear(F_nt: Stress, F_dv: Stress, f_v: Stress) -> Stress:
    """Nominal tensile stress of a bolt that also carries shear.

    ``F_dv`` is the available shear stress, which ``f_v`` must not exceed.
    """
    in_scope(f_v <= F_dv, _("the bolt fails in shear alone."))
    F_nt_prime = min(1.3 * F_nt - F_nt / F_dv * f_v, F_nt)
    return F_nt_prime
