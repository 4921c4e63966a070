"""B3: from a nominal strength to an available one, by a resistance factor (LRFD) or by a safety factor (ASD)."""

from typing import Any, NamedTuple

from steelcalc.calc import Formula, calculation, formula
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.units import Force


@formula(AISC_360, "B3-1")
def design_strength(R_n: Any, phi: float = 0.90) -> Any:
    """Design strength."""
    R_c = phi * R_n
    return R_c


@formula(AISC_360, "B3-2")
def allowable_strength(R_n: Any, Omega: float = 1.67) -> Any:
    """Allowable strength.

    Why: The safety factor is 1.5 over the resistance factor. So the two methods agree where the load factors average
    1.5, as they do when the live load is three times the dead load.
    """
    R_c = R_n / Omega
    return R_c


@formula(AISC_360, "D2")
def _design_rupture(R_n: Force) -> Force:
    """Design strength for fracture of the effective net section."""
    phi_t = 0.75
    R_c = design_strength(R_n, phi_t)
    return R_c


@formula(AISC_360, "D2")
def _allowable_rupture(R_n: Force) -> Force:
    """Allowable strength for fracture of the effective net section."""
    Omega_t = 2.00
    R_c = allowable_strength(R_n, Omega_t)
    return R_c


@calculation
def _design_web(V_n: Force, stocky: bool) -> Force:
    phi_v = 1.00 if stocky else 0.90  # Resistance factor in shear
    V_c = design_strength(V_n, phi_v)
    return V_c


@calculation
def _allowable_web(V_n: Force, stocky: bool) -> Force:
    Omega_v = 1.50 if stocky else 1.67  # Safety factor in shear
    V_c = allowable_strength(V_n, Omega_v)
    return V_c


class Method(NamedTuple):
    """Each formula turns a nominal strength into an available one. ``alpha`` raises forces to the strength level."""

    alpha: float
    yielding: Formula[..., Any]
    rupture: Formula[..., Any]
    compression: Formula[..., Any]
    bending: Formula[..., Any]
    shear: Formula[..., Any]
    rolled_web: Formula[..., Any]
    """It also takes whether the web is stocky."""


def _method(alpha: float, usual: Formula[..., Any], rupture: Formula[..., Any], web: Formula[..., Any]) -> Method:
    yielding, compression, bending, shear = (usual.citing(AISC_360, clause) for clause in ("D2", "E1", "F1", "G1"))
    return Method(
        alpha, yielding, rupture.citing(AISC_360, "D2"), compression, bending, shear, web.citing(AISC_360, "G2.1")
    )


LRFD = _method(1.0, design_strength, _design_rupture, _design_web)
ASD = _method(1.6, allowable_strength, _allowable_rupture, _allowable_web)
METHODS = {"aisc-360-22": LRFD, "aisc-360-22-asd": ASD}
