"""Net and effective areas."""

from collections.abc import Sequence

from steelcalc.calc import formula, in_scope, require
from steelcalc.i18n import _
from steelcalc.units import Area, Length


@formula
def net_area(A_g: Area, n_holes: float, d_h: Length, t: Length) -> Area:
    """Net area across a straight line of holes."""
    A_n = A_g - n_holes * d_h * t
    require(A_n > 0, _("The holes ({n} of {d_h}) leave no net area."), n=n_holes, d_h=d_h)
    return A_n


@formula
def net_width(b: Length, n_holes: int, d_h: Length, s: Length, gauges: Sequence[Length]) -> Length:
    """Net width of a tear path.

    ``gauges`` has the gauge of each diagonal leg; all of them have the stagger ``s``.
    """
    require(n_holes * d_h < b, _("The holes ({n} of {d_h}) are wider than the plate, {b}."), n=n_holes, d_h=d_h, b=b)
    if gauges:
        b_n = b - n_holes * d_h + sum(s**2 / (4 * g) for g in gauges)
    else:
        b_n = b - n_holes * d_h
    return b_n


@formula
def unfolded_width(b_1: Length, b_2: Length, t: Length) -> Length:
    """Distance across both legs of an angle, unfolded along its mid-thickness."""
    b_t = b_1 + b_2 - t
    return b_t


@formula
def eccentricity_factor(x_bar: Length, L: Length) -> float:
    """Shear-lag factor, before its upper limit.

    Why: The force enters through one face and spreads only gradually. Steel that is far from that face, in a short
    joint, has not yet taken up its share.
    """
    in_scope(x_bar < L, _("the connection ({L}) must be longer than its eccentricity ({x_bar})."), L=L, x_bar=x_bar)
    U_calc = 1 - x_bar / L
    return U_calc


@formula
def limited_shear_lag(U_calc: float) -> float:
    """Shear-lag factor."""
    U = min(U_calc, 0.9)
    return U


@formula
def shear_lag(x_bar: Length, L: Length) -> float:
    """Shear-lag factor."""
    U_calc = eccentricity_factor(x_bar, L)
    U = limited_shear_lag(U_calc)
    return U


@formula
def effective_area(U: float, A_n: Area) -> Area:
    """Effective net area."""
    A_e = U * A_n
    return A_e


@formula
def welded_plate_shear_lag(L_over_w: float) -> float:
    """Shear-lag factor of a plate held by two longitudinal welds."""
    in_scope(L_over_w >= 1, _("the welds must be at least as long as the distance between them."))
    if L_over_w >= 2:
        U = 1.0
    elif L_over_w >= 1.5:
        U = 0.87
    else:
        U = 0.75
    return U


@formula
def plate_net_area(A_n: Area, A_g: Area) -> Area:
    """Net area of a connecting plate, which counts for at most 85 % of its gross area."""
    A_net = min(A_n, 0.85 * A_g)
    return A_net
