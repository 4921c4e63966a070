"""A section that yields in bending, and an elastic beam that buckles sideways under a uniform moment."""

from steelcalc.calc import MECHANICS, formula, pi, sqrt
from steelcalc.units import Force, Inertia, Length, Moment, Quantity, Stress, Warping


@formula(MECHANICS, "elastic-plastic bending")
def rectangle_moment(b: Length, h: Length, y_e: Length, F_y: Stress) -> Moment:
    """Moment of the stresses on a rectangle, where they reach F_y at y_e from the neutral axis."""
    if h <= 2 * y_e:
        M = F_y * b * h**3 / (12 * y_e)
    else:
        M = F_y * b * (h**2 / 4 - y_e**2 / 3)
    return M


@formula(MECHANICS, "lateral-torsional buckling")
def twisting_stiffness(G: Stress, J: Inertia, E: Stress, C_w: Warping, L_b: Length) -> Quantity:
    """Stiffness against twisting.

    Why: The plates resist twist by shear, whatever the length. The flanges also resist it by bending sideways in
    opposite directions, which counts most in a short beam.
    """
    K_t = G * J + pi**2 * E * C_w / L_b**2
    return K_t


@formula(MECHANICS, "lateral-torsional buckling")
def critical_moment(P_y: Force, K_t: Quantity) -> Moment:
    """Uniform moment that buckles an elastic beam.

    Why: To buckle, the beam must both bend sideways and twist, so the two stiffnesses multiply.
    """
    M_cr = sqrt(P_y * K_t)
    return M_cr
