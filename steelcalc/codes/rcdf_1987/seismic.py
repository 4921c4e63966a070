"""The static method: spectrum, level forces, period, torsion and drift."""

from collections.abc import Sequence
from typing import Any

from steelcalc.calc import formula, in_scope, require, sqrt
from steelcalc.codes.rcdf_1987 import NTC_SEISMIC, RCDF
from steelcalc.i18n import _
from steelcalc.units import Force, Length, LineLoad, Moment, Time, cm, m, sec


@formula(NTC_SEISMIC, "3")
def spectral_ordinate(T: Time, c: float, T_a: Time, T_b: Time, r: float) -> float:
    """Design acceleration, as a share of gravity."""
    require(T_a < T_b, _("The plateau of the spectrum must start before it ends: T_a must be less than T_b."))
    if T < T_a:
        a = (1 + 3 * T / T_a) * c / 4
    elif T <= T_b:
        a = c
    else:
        a = max(c * (T_b / T) ** r, c / 4)
    return a


@formula(NTC_SEISMIC, "4.1")
def reduction_factor(T: Time, Q: float, T_a: Time) -> float:
    """Reduction for ductility, which a stiff building earns only in part."""
    if T < T_a:
        Q_red = 1 + (Q - 1) * T / T_a
    else:
        Q_red = Q
    return Q_red


@formula(NTC_SEISMIC, "8.1")
def reduced_coefficient(c: float, Q: float) -> float:
    """Reduced seismic coefficient.

    Why: A frame that can yield without breaking need not stay elastic. Q is the credit that it gets for that ductility.
    """
    c_s = c / Q
    return c_s


@formula(NTC_SEISMIC, "8.1")
def base_shear(c_s: float, W: Force) -> Force:
    """Base shear."""
    V_0 = c_s * W
    return V_0


@formula(NTC_SEISMIC, "8.1")
def weighted_heights(levels: Sequence[tuple[Force, Length]]) -> Moment:
    """Sum of each level's weight times its height."""
    in_scope(max(h for _W, h in levels) <= 60 * m, _("section 2.1 allows the static method only up to 60 m."))
    sum_Wh: Any = sum(W * h for W, h in levels)
    return sum_Wh


@formula(NTC_SEISMIC, "8.1")
def level_force(V_0: Force, W: Force, h: Length, sum_Wh: Moment) -> Force:
    """Lateral force at the level.

    Why: Force is mass times acceleration, and in a building that sways as a whole the acceleration grows roughly with
    height.
    """
    F = V_0 * W * h / sum_Wh
    return F


@formula(NTC_SEISMIC, "8.2")
def period(levels: Sequence[tuple[Force, Length]], sum_Fu: Moment) -> Time:
    """Fundamental period, from the weights and their displacements."""
    g = 981 * cm / sec**2
    T = 6.3 * sqrt(sum(W * u**2 for W, u in levels) / (g * sum_Fu))
    return T


@formula(NTC_SEISMIC, "8.6")
def amplified_eccentricity(e_s: Length, b: Length, k_acc: float = 0.1) -> Length:
    """Larger design eccentricity.

    Why: Shaking twists a building more than a steady push does, hence the 1.5. The share of the width covers masses and
    stiffnesses that are not where the drawings put them.
    """
    e_1 = 1.5 * e_s + k_acc * b
    return e_1


@formula(NTC_SEISMIC, "8.6")
def reduced_eccentricity(e_s: Length, b: Length, k_acc: float = 0.1) -> Length:
    """Smaller design eccentricity."""
    e_2 = e_s - k_acc * b
    return e_2


@formula(NTC_SEISMIC, "8.8")
def both_components(V_dir: Force, V_tor: Force, V_orth: Force) -> Force:
    """Design shear: all of one component of the earthquake, with 30 % of the other."""
    V = max(abs(V_dir + V_tor) + 0.3 * V_orth, 0.3 * abs(V_dir + V_tor) + V_orth)
    return V


@formula(RCDF, "art. 207")
def storey_drift(Q: float, V: Force, K: LineLoad) -> Length:
    """Storey drift: Q undoes the reduction of the forces.

    Why: A frame that yields takes less force than an elastic one, but moves about as far.
    """
    Delta = Q * V / K
    return Delta


@formula(RCDF, "art. 209")
def drift_ratio(Delta: Length, h: Length) -> float:
    """Drift over the height of the storey."""
    psi = Delta / h
    return psi


@formula(RCDF, "art. 209")
def drift_limit(walls: str) -> float:
    """Drift ratio allowed: twice as much where the walls are separated from the frame."""
    require(walls in ("separated", "attached"), _("The walls must be separated or attached."))
    if walls == "separated":
        psi_limit = 0.012
    else:
        psi_limit = 0.006
    return psi_limit
