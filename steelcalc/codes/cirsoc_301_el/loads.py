"""A.4: combinations of loads."""

from typing import Any

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.units import Moment


@formula(CIRSOC, "A.4-1, A.4-2")
def gravity_load(D: Any, L: Any) -> Any:
    """Greater of the factored combinations of dead and live load."""
    U = max(1.4 * D, 1.2 * D + 1.6 * L)
    return U


@formula(CIRSOC, "A.4-2")
def factored(D: Any, L: Any) -> Any:
    """Factored dead and live load, or their effect."""
    U = 1.2 * D + 1.6 * L
    return U


@formula(CIRSOC, "A.4-2")
def factored_dead(D: Any) -> Any:
    """Factored dead load, where no live load acts with it."""
    U = 1.2 * D
    return U


@formula(CIRSOC, "A.4-2")
def factored_live(L: Any) -> Any:
    """Factored live load, where no dead load acts with it."""
    U = 1.6 * L
    return U


@formula(CIRSOC, "A.4-4")
def with_wind(D: Moment, L_r: Moment, W: Moment, gamma_W: float) -> Moment:
    """Factored moment with wind."""
    M = 1.2 * D + 0.5 * L_r + gamma_W * W
    return M
