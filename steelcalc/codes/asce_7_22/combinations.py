"""2.3 and 2.4: combinations of dead, live and wind load, or of their effects. Wind may act either way."""

from typing import Any

from steelcalc.calc import formula
from steelcalc.codes.asce_7_22 import ASCE_7


@formula(ASCE_7, "2.3.1 (1)")
def dead_alone(D: Any) -> Any:
    """Dead load alone."""
    U = 1.4 * D
    return U


@formula(ASCE_7, "2.3.1 (2)")
def full_live(D: Any, L: Any) -> Any:
    """The live load at its greatest.

    Why: The factor follows the doubt. A building's own weight is known well, and what people will put in it is not.
    """
    U = 1.2 * D + 1.6 * L
    return U


@formula(ASCE_7, "2.3.1 (4)")
def full_wind(D: Any, L: Any, W: Any) -> Any:
    """The wind at its greatest.

    Why: The worst storm and the fullest floor are unlikely to come together. The wind has no factor because it is
    already that of a very rare storm.
    """
    U = 1.2 * D + W + L
    return U


@formula(ASCE_7, "2.3.1 (5)")
def wind_against_weight(D: Any, W: Any) -> Any:
    """The wind against the weight.

    Why: Here the weight helps, so the unsafe error is to overstate it, and the live load may be absent.
    """
    U = 0.9 * D - W
    return U


@formula(ASCE_7, "2.4.1 (2)")
def service_load(D: Any, L: Any) -> Any:
    """Dead and live load, with no factors."""
    S = D + L
    return S
