"""Effective widths, and columns by their effective area."""

from steelcalc.calc import formula, in_scope, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress

k_stiffened = 4
"""Buckling coefficient of a plate held along both edges."""


@formula
def plate_slenderness(k: float, b: Length, t: Length, f: Stress, E: Stress) -> float:
    """Slenderness of the plate at this stress."""
    in_scope(
        b / t <= (500 if k >= k_stiffened else 60),
        _("b/t = {ratio} is beyond B1.1, which allows 60 with a free edge and 500 with both edges held."),
        ratio=b / t,
    )
    lambda_p = 1.052 / sqrt(k) * (b / t) * sqrt(f / E)
    return lambda_p


@formula
def effective_share(lambda_p: float) -> float:
    """Share of the width that is effective.

    Why: After a plate ripples, the strips beside its held edges go on taking load. Theory gives 1 / lambda_p of the
    width; the 0.22 comes from tests of real plates.
    """
    if lambda_p <= 0.673:
        rho = 1.0
    else:
        rho = min((1 - 0.22 / lambda_p) / lambda_p, 1)
    return rho


@formula
def effective_width(rho: float, b: Length) -> Length:
    """Effective width."""
    b_e = rho * b
    return b_e


@formula
def nominal_strength(A_e: Area, F_n: Stress) -> Force:
    """Nominal strength, on the effective area."""
    P_n = A_e * F_n
    return P_n


@formula
def design_strength(P_n: Force, phi_c: float = 0.85) -> Force:
    """Design strength in compression."""
    phi_P_n = phi_c * P_n
    return phi_P_n
