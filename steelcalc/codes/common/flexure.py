"""The strength of a beam from its limit states."""

from steelcalc.calc import formula
from steelcalc.units import Modulus, Moment, Stress


@formula
def nominal_moment(M_flb: Moment, M_wlb: Moment, M_ltb: Moment) -> Moment:
    """Nominal moment: the least of the limit states.

    The two for local buckling never exceed M_p, so neither does this.
    """
    M_n = min(M_flb, M_wlb, M_ltb)
    return M_n


@formula
def bending_strength(M_n: Moment, phi_b: float = 0.9) -> Moment:
    """Design strength in bending."""
    phi_M_n = phi_b * M_n
    return phi_M_n


@formula
def modulus_required(M_u: Moment, F_y: Stress, phi_b: float = 0.9) -> Modulus:
    """Plastic modulus that a compact, braced beam needs."""
    Z_req = M_u / (phi_b * F_y)
    return Z_req
