"""Modal analysis: the acceleration of a mode, how modes are combined, and the least base shear."""

from collections.abc import Sequence
from typing import Any

from steelcalc.calc import formula, sqrt
from steelcalc.codes.rcdf_1987 import NTC_SEISMIC
from steelcalc.units import Force, Length

LEAST_PERIOD_GAP = 0.10
"""The root of the sum of the squares holds for modes whose periods differ by this share or more."""


@formula(NTC_SEISMIC, "9.1")
def modal_acceleration(a: float, Q_red: float, g: Any) -> tuple[float, Any]:
    """Design acceleration of the mode."""
    a_red = a / Q_red
    A = a_red * g
    return a_red, A


@formula(NTC_SEISMIC, "9.1")
def combined(modes: Sequence[tuple[Force, Length]]) -> tuple[Force, Length]:
    """Storey shear and displacement: the modes do not peak together.

    Why: Each mode reaches its peak at its own instant. Adding the peaks would be too severe, so they are combined as
    independent events are.
    """
    V = sqrt(sum(V**2 for V, _u in modes))
    u = sqrt(sum(u**2 for _V, u in modes))
    return V, u


@formula(NTC_SEISMIC, "9.3")
def least_base_shear(a_red: float, W: Force) -> Force:
    """Least base shear of a dynamic analysis."""
    V_min = 0.8 * a_red * W
    return V_min
