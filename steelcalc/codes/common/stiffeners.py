"""Transverse stiffeners, each a plate that stands ``b_st`` out from the web."""

from typing import Any

from steelcalc.calc import formula, require
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Length


@formula
def inertia_required(a: Length, h: Length, t_w: Length) -> tuple[float, Inertia]:
    """Moment of inertia that a stiffener needs to hold the edge of the panel straight."""
    j = max(2.5 / (a / h) ** 2 - 2, 0.5)
    I_st_req = a * t_w**3 * j
    return j, I_st_req


@formula
def area_required(D_st: float, h: Length, t_w: Length, C_v: float, V_u: Force, V_d: Force) -> Area:
    """Area that a stiffener needs as a strut of the tension field.

    It is of the web's steel. ``D_st`` is 1 for a pair and 2.4 for a single plate.
    """
    A_st_req: Any = max(0.15 * D_st * h * t_w * (1 - C_v) * V_u / V_d - 18 * t_w**2, 0)
    return A_st_req


@formula
def least_bearing_plate(b_f: Length, t_f: Length, t_w: Length) -> tuple[Length, Length]:
    """Least width and thickness of a bearing stiffener."""
    b_st_min = b_f / 3 - t_w / 2
    t_st_min = t_f / 2
    return b_st_min, t_st_min


@formula
def plate_slenderness(b_st: Length, t_st: Length) -> float:
    """Width of the stiffener over its thickness."""
    lambda_st = b_st / t_st
    return lambda_st


@formula
def buckling_length(h: Length) -> Length:
    """Buckling length of the stiffeners."""
    L_st = 0.75 * h
    return L_st


def must_fit(b_st: Length, b_f: Length, t_w: Length) -> None:
    require(2 * b_st + t_w <= b_f, _("Stiffeners {b} wide stand out beyond the flanges."), b=b_st)
