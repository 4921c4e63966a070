"""Columns: slenderness, the column curve, and the elastic stresses of buckling with twist."""

from steelcalc.calc import formula, pi, require, sqrt
from steelcalc.i18n import _
from steelcalc.mechanics.roots import root
from steelcalc.units import Area, Force, Inertia, Length, Stress


@formula
def slenderness_parameter(KL_over_r: float, F_y: Stress, E: Stress) -> float:
    """Slenderness parameter.

    Why: Its square is F_y over Euler's stress. So one curve serves every steel, and 1 is where yielding and elastic
    buckling would coincide.
    """
    lambda_c = KL_over_r / pi * sqrt(F_y / E)
    return lambda_c


@formula
def critical_stress(lambda_c: float, F_y: Stress) -> Stress:
    """Critical stress.

    The code's constants are rounded, so the stress steps down by 0.04 % where the elastic branch starts.

    Why: A stocky column loses stiffness as residual stresses make parts of it yield. A slender one stays elastic, and
    the 0.877 allows for its crookedness.
    """
    if lambda_c <= 1.5:
        F_cr = 0.658 ** (lambda_c**2) * F_y
    else:
        F_cr = 0.877 / lambda_c**2 * F_y
    return F_cr


@formula
def slender_critical_stress(lambda_c: float, F_y: Stress, Q: float) -> Stress:
    """Critical stress, allowing for local buckling.

    Why: The plates give way at Q F_y, so the curve starts from there. A very slender column buckles before its plates
    do, and Q drops out.
    """
    if lambda_c * sqrt(Q) <= 1.5:
        F_cr = Q * 0.658 ** (Q * lambda_c**2) * F_y
    else:
        F_cr = 0.877 / lambda_c**2 * F_y
    return F_cr


@formula
def nominal_strength(F_cr: Stress, A_g: Area) -> Force:
    """Nominal strength in compression."""
    P_n = F_cr * A_g
    return P_n


@formula
def compression_strength(F_cr: Stress, A_g: Area, phi_c: float = 0.85) -> Force:
    """Design strength in compression."""
    phi_P_n = phi_c * F_cr * A_g
    return phi_P_n


@formula
def equivalent_slenderness(F_y: Stress, F_e: Stress) -> float:
    """Slenderness parameter of the mode with the least elastic stress."""
    lambda_e = sqrt(F_y / F_e)
    return lambda_e


@formula
def area_required(P_u: Force, F_cr: Stress, phi_c: float = 0.85) -> Area:
    """Area needed at this critical stress."""
    A_g_req = P_u / (phi_c * F_cr)
    return A_g_req


@formula
def slenderness(KL: Length, r: Length) -> float:
    """Slenderness ratio."""
    require(KL > 0, _("An effective length must be greater than zero."))
    KL_over_r = KL / r
    return KL_over_r


@formula
def greatest_slenderness(KL_over_r_x: float, KL_over_r_y: float) -> float:
    """Greatest slenderness ratio."""
    KL_over_r = max(KL_over_r_x, KL_over_r_y)
    return KL_over_r


@formula
def polar_radius(x_0: Length, y_0: Length, I_x: Inertia, I_y: Inertia, A_t: Area) -> Length:
    """Polar radius of gyration about the shear centre."""
    r_0 = sqrt(x_0**2 + y_0**2 + (I_x + I_y) / A_t)
    return r_0


def _least_root(F_ex: Stress, F_ey: Stress, F_ez: Stress, x_share: float, y_share: float) -> Stress:
    """Solved in plain numbers, as shares of the least of the three stresses, which coupling can only lower."""
    least = min(F_ex, F_ey, F_ez)
    x, y, z, top = F_ex / least, F_ey / least, F_ez / least, 1 - 1e-12

    def cubic(f: float) -> float:
        return (f - x) * (f - y) * (f - z) - f**2 * ((f - y) * x_share**2 + (f - x) * y_share**2)

    return least * (root(cubic, 0.0, top) if cubic(top) > 0 else 1.0)


@formula
def unsymmetric_stress(F_ex: Stress, F_ey: Stress, F_ez: Stress, x_0: Length, y_0: Length, r_0: Length) -> Stress:
    """Least root of the cubic for a section with no symmetry."""
    F_e = _least_root(F_ex, F_ey, F_ez, x_0 / r_0, y_0 / r_0)
    return F_e


@formula
def least_stress(F_e_b: Stress, F_e_t: Stress) -> Stress:
    """Least elastic buckling stress."""
    F_e = min(F_e_b, F_e_t)
    return F_e
