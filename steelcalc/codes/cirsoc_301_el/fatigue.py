"""A-K.3: fatigue under service loads. ``C_f`` and ``F_TH`` come with the category of the detail."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.units import MPa, Stress


@formula(CIRSOC, "A-K.3-1")
def allowed_range(C_f: float, n_cycles: float, F_TH: Stress) -> Stress:
    """Allowed range of stress, never below the threshold.

    Why: A crack grows with each swing of stress, at a rate that goes with the cube of the swing and hardly depends on
    the grade of steel. Below the threshold it does not grow.
    """
    F_SR = max((327 * C_f / n_cycles) ** 0.333 * MPa, F_TH)
    return F_SR
