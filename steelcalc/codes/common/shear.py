"""Shear in a web."""

from steelcalc.calc import formula, in_scope
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length


def needs_no_stiffeners(lambda_w: float) -> None:
    in_scope(lambda_w <= 260, _("a web of slenderness {got}, above 260, must have stiffeners."), got=lambda_w)


@formula
def web_area(d: Length, t_w: Length) -> Area:
    """Area of the web.

    Why: The web carries almost all the shear of an I shape, and almost evenly over its depth.
    """
    A_w = d * t_w
    return A_w


@formula
def shear_strength(V_n: Force, phi_v: float = 0.9) -> Force:
    """Design strength in shear."""
    phi_V_n = phi_v * V_n
    return phi_V_n
