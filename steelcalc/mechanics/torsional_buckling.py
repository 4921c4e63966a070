"""Elastic buckling of a bar that twists, alone or while it bends. The axes are principal axes."""

from typing import Any

from steelcalc.calc import MECHANICS, formula, pi, sqrt
from steelcalc.mechanics.roots import root
from steelcalc.units import Area, Force, Inertia, Length, Stress, Warping


@formula(MECHANICS, "torsional buckling")
def polar_radius(r_x: Length, r_y: Length, e_0: Any = None) -> Length:
    """Polar radius of gyration about the shear centre.

    ``e_0`` is the distance from the centroid to the shear centre, if they are apart.
    """
    if e_0 is None:
        r_0 = sqrt(r_x**2 + r_y**2)
    else:
        r_0 = sqrt(e_0**2 + r_x**2 + r_y**2)
    return r_0


@formula(MECHANICS, "flexural-torsional buckling")
def coupling(e_0: Length, r_0: Length) -> float:
    """Coupling of bending and twist, which is 1 where there is none."""
    H = 1 - (e_0 / r_0) ** 2
    return H


@formula(MECHANICS, "torsional buckling")
def torsional_load(E: Stress, C_w: Warping, K_z: float, L: Length, G: Stress, J: Inertia, r_0: Length) -> Force:
    """Torsional buckling load."""
    P_z = (pi**2 * E * C_w / (K_z * L) ** 2 + G * J) / r_0**2
    return P_z


@formula(MECHANICS, "torsional buckling")
def torsional_stress(
    E: Stress, C_w: Warping, K_z: float, L: Length, G: Stress, J: Inertia, A: Area, r_0: Length
) -> Stress:
    """Torsional buckling stress."""
    F_ez = (pi**2 * E * C_w / (K_z * L) ** 2 + G * J) / (A * r_0**2)
    return F_ez


@formula(MECHANICS, "torsional buckling")
def unwarped_torsional_load(G: Stress, J: Inertia, r_0: Length) -> Force:
    """Torsional buckling load with no warping stiffness."""
    P_z = G * J / r_0**2
    return P_z


@formula(MECHANICS, "torsional buckling")
def unwarped_torsional_stress(G: Stress, J: Inertia, A: Area, r_0: Length) -> Stress:
    """Torsional buckling stress with no warping stiffness."""
    F_ez = G * J / (A * r_0**2)
    return F_ez


@formula(MECHANICS, "flexural-torsional buckling")
def flexural_torsional(F_es: Any, F_ez: Any, H: float) -> Any:
    """Flexural-torsional buckling.

    ``F_es`` is for bending about the axis of symmetry and ``F_ez`` for twist: two stresses, or two loads.

    Why: The load acts at the centroid, but the section turns about its shear centre. Where they are apart, bending
    twists it and twisting bends it, so it buckles below either load.
    """
    F_e = (F_es + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * H * F_es * F_ez / (F_es + F_ez) ** 2))
    return F_e


@formula(MECHANICS, "flexural-torsional buckling")
def unsymmetric_load(P_x: Force, P_y: Force, P_z: Force, x_0: Length, y_0: Length, r_0: Length) -> Force:
    """Least root of the cubic for a section with no symmetry."""

    def cubic(P: Force) -> Any:
        coupled = y_0**2 * (P - P_x) + x_0**2 * (P - P_y)
        return r_0**2 * (P - P_x) * (P - P_y) * (P - P_z) - P**2 * coupled

    # Coupling can only lower the least of the three loads; with none, that load is itself the root.
    _least = min(P_x, P_y, P_z)
    _top = _least * (1 - 1e-12)
    P_cr = root(cubic, 0 * _least, _top) if cubic(_top).value > 0 else _least
    return P_cr
