"""An angle with its heel at the lower left: an upright leg ``d`` and a level leg ``b``, both ``t`` thick."""

from steelcalc.calc import calculation, heading
from steelcalc.i18n import _
from steelcalc.sections import tee
from steelcalc.sections.properties import (
    Properties,
    elastic_modulus,
    principal_angle,
    principal_inertias,
    radius_of_gyration,
)
from steelcalc.units import Length


@calculation
def properties(d: Length, b: Length, t: Length) -> Properties:
    """About axes parallel to the legs. The sheet also gets the principal axes, and headings."""
    A = tee.area(d, b, t, t)
    x_bar = tee.centroid(A, b, d, t, t)
    y_bar = tee.centroid(A, d, b, t, t)

    heading(_("Moments of inertia"))
    I_x = tee.inertia(A, y_bar, d, b, t, t)
    I_y = tee.inertia(A, x_bar, b, d, t, t)
    I_xy = t**2 * (b**2 + d**2 - t**2) / 4 - A * x_bar * y_bar  # Product of inertia

    heading(_("Principal axes"))
    I_max, I_min = principal_inertias(I_x, I_y, I_xy)
    theta = principal_angle(I_x, I_max, I_xy)
    r_min = radius_of_gyration(I_min, A)

    heading(_("Moduli and radii"))
    r_x = radius_of_gyration(I_x, A)
    r_y = radius_of_gyration(I_y, A)
    c_y = d - y_bar  # Distance to the farthest fibre
    S_x = elastic_modulus(I_x, c_y)
    c_x = b - x_bar  # Distance to the farthest fibre
    S_y = elastic_modulus(I_y, c_x)
    Z_x = tee.plastic_modulus(A, y_bar, d, b, t, t)
    Z_y = tee.plastic_modulus(A, x_bar, b, d, t, t)

    heading(_("Torsion"))
    J = A * t**2 / 3  # Torsion constant
    C_w = t**3 * ((d - t / 2) ** 3 + (b - t / 2) ** 3) / 36  # Warping constant
    x_0 = t / 2 - x_bar  # From the centroid to the shear centre
    y_0 = t / 2 - y_bar  # From the centroid to the shear centre
    return Properties(A, I_x, I_y, S_x, S_y, Z_x, Z_y, r_x, r_y, J, C_w, x_0, y_0, I_xy)
