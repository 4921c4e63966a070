"""Residual stresses and the tangent modulus, in an H section taken as its two flanges.

Compression is positive. The residual stress runs in a straight line from ``sigma_rc`` at the tips to as much tension
at the web, and the steel does not harden.
"""

from steelcalc.calc import MECHANICS, formula, pi, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Stress


@formula(MECHANICS, "residual stresses")
def proportional_limit(F_y: Stress, sigma_rc: Stress) -> Stress:
    """Mean stress at which the tips start to yield."""
    require(0 <= sigma_rc <= F_y, _("A residual stress must lie between zero and F_y."))
    sigma_p = F_y - sigma_rc
    return sigma_p


@formula(MECHANICS, "tangent modulus")
def elastic_share(sigma: Stress, F_y: Stress, sigma_rc: Stress) -> float:
    """Share of each flange that is still elastic, which is also E_t / E.

    Why: Yielded steel shortens with no more stress. Only the elastic core takes further load, so the section is as
    stiff as that core.
    """
    require(sigma <= F_y, _("The mean stress cannot pass F_y."))
    if sigma <= F_y - sigma_rc:
        tau = 1.0
    else:
        tau = sqrt((F_y - sigma) / sigma_rc)
    return tau


@formula(MECHANICS, "tangent modulus")
def stiffness_shares(tau: float) -> tuple[float, float]:
    """Shares of I_x and I_y that are still elastic.

    Why: About x, every part of a flange has the same arm, so stiffness follows the width. About y, the tips have the
    longest arm, and stiffness follows the cube of the width.
    """
    eta_x = tau
    eta_y = tau**3
    return eta_x, eta_y


@formula(MECHANICS, "tangent modulus")
def buckling_slenderness(sigma: Stress, E: Stress, eta: float) -> float:
    """Slenderness at which a straight column buckles under this stress."""
    KL_over_r = pi * sqrt(eta * E / sigma)
    return KL_over_r


def flange_stress(across: float, sigma: Stress, F_y: Stress, sigma_rc: Stress) -> Stress:
    """The stress under a mean stress ``sigma``, at a share ``across`` of the way from the web to a tip."""
    tau = elastic_share(sigma, F_y, sigma_rc)
    edge_of_core = min(sigma + sigma_rc, F_y)
    return edge_of_core - 2 * sigma_rc * max(tau - across, 0)
