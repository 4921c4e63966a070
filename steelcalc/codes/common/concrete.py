"""The strength and stiffness of concrete, as the Mexican codes give them."""

from steelcalc.calc import formula, sqrt
from steelcalc.units import Stress, ksc


@formula
def nominal_strength(f_c: Stress) -> Stress:
    """Nominal strength of the concrete."""
    f_c_star = 0.8 * f_c
    return f_c_star


@formula
def modulus(f_c: Stress, k_E: float = 14000) -> Stress:
    """Modulus of elasticity of the concrete.

    The default factor is that of class 1 concrete.
    """
    E_c = k_E * sqrt(f_c / ksc) * ksc
    return E_c
