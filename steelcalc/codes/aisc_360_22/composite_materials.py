"""What chapter I's members share: its factors, and the limits on their materials.

Where the code gives a limit in two systems of units, a member may meet either.
"""

from functools import cache
from typing import Any, NamedTuple

from steelcalc.calc import Formula, formula, in_scope, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.aisc_360_22.methods import LRFD, Method, allowable_strength, design_strength
from steelcalc.i18n import _
from steelcalc.units import MPa, Stress, ksi

LIGHTWEIGHT_PCF = 135
"""The unit weight up to which ACI 318 calls a concrete lightweight."""


class Factors(NamedTuple):
    clause: str
    phi: float
    Omega: float


@cache
def _rule(by_lrfd: bool, clause: str) -> Formula[..., Any]:
    return (design_strength if by_lrfd else allowable_strength).citing(AISC_360, clause)


def factoring(method: Method, factors: Factors) -> tuple[Formula[..., Any], float]:
    """The formula that makes a nominal strength an available one, and the φ or Ω to give it."""
    return _rule(method is LRFD, factors.clause), factors.phi if method is LRFD else factors.Omega


@formula(AISC_360, "I2.1b")
def concrete_modulus(w_c_pcf: float, f_c_prime: Stress) -> Stress:
    """Modulus of elasticity of the concrete."""
    in_scope(90 <= w_c_pcf <= 155, _("the concrete must weigh from 90 to 155 lb/ft³."))
    E_c = w_c_pcf**1.5 * sqrt(f_c_prime / ksi) * ksi
    return E_c


def _strongest(w_c_pcf: float) -> Stress:
    return 6 * ksi if w_c_pcf <= LIGHTWEIGHT_PCF else 69 * MPa


@formula(AISC_360, "I1.3")
def admit_materials(f_c_prime: Stress, w_c_pcf: float, F_y: Stress, F_yr: Stress | None = None) -> None:
    """Limits on the strengths of the materials."""
    _least, _most = 3 * ksi, _strongest(w_c_pcf)
    _text = _("concrete of this weight must have a strength from {least} to {most}.")
    in_scope(_least <= f_c_prime <= _most, _text, least=_least, most=_most)
    in_scope(F_y <= 525 * MPa, _("the steel's yield stress may not exceed {most}."), most=525 * MPa)
    in_scope(F_yr is None or F_yr <= 80 * ksi, _("the bars' yield stress may not exceed {most}."), most=80 * ksi)
