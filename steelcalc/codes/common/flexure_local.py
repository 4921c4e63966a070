"""The plastic moment, and local buckling in bending."""

from steelcalc.calc import formula, in_scope, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress, ksc


@formula
def plastic_moment(Z: Modulus, S: Modulus, F_y: Stress) -> Moment:
    """Plastic moment, at most 1.5 times the moment at first yield.

    Why: With every fibre at F_y, half the area pushes and half pulls, and Z is half the area times the arm of that
    couple. The cap keeps the section from yielding under service loads.
    """
    require(Z >= S, _("The plastic modulus ({Z}) cannot be less than the elastic one ({S})."), Z=Z, S=S)
    M_p = min(Z * F_y, 1.5 * S * F_y)
    return M_p


@formula
def limiting_stress(F_y: Stress, F_r: Stress) -> Stress:
    """Stress at which the flange starts to yield, given its residual stress.

    Why: Uneven cooling leaves the tips of the flanges already in compression, so they yield before the load alone would
    bring them to F_y.
    """
    require(F_r < F_y, _("The residual stress ({F_r}) must be less than the yield stress ({F_y})."), F_r=F_r, F_y=F_y)
    F_L = F_y - F_r
    return F_L


@formula
def limiting_moment(F_L: Stress, S: Modulus) -> Moment:
    """Moment at which buckling stops being elastic."""
    M_r = F_L * S
    return M_r


@formula
def yield_moment(F_y: Stress, S: Modulus) -> Moment:
    """Moment at first yield."""
    M_y = F_y * S
    return M_y


@formula
def flange_slenderness(b_f: Length, t_f: Length) -> float:
    """Slenderness of the flange."""
    lambda_f = b_f / (2 * t_f)
    return lambda_f


@formula
def web_slenderness(h: Length, t_w: Length) -> float:
    """Slenderness of the web."""
    lambda_w = h / t_w
    return lambda_w


@formula
def flange_restraint(lambda_w: float) -> float:
    """Restraint that the web gives to a welded flange."""
    k_c = min(max(4 / sqrt(lambda_w), 0.35), 0.763)
    return k_c


@formula
def axial_share(P_u: Force, A_g: Area, F_y: Stress, phi_b: float = 0.9) -> float:
    """Axial force as a share of the design squash load."""
    n_axial = P_u / (phi_b * A_g * F_y)
    return n_axial


@formula
def compact_flange_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact flange.

    Why: A compact flange must go on shortening after it yields, without rippling. A stronger steel has to shorten more,
    so it needs a stockier flange.
    """
    lambda_pf = 545 / sqrt(F_y / ksc)
    return lambda_pf


@formula
def compact_moment(M_p: Moment) -> Moment:
    """A compact plate lets the section reach its plastic moment."""
    M_n = M_p
    return M_n


@formula
def noncompact_moment(lambda_e: float, lambda_p: float, lambda_r: float, M_p: Moment, M_r: Moment) -> Moment:
    """Moment at which a non-compact plate buckles."""
    in_scope(
        lambda_e <= lambda_r,
        _("a web of slenderness {got} exceeds {limit}, which makes the member a plate girder."),
        got=lambda_e,
        limit=lambda_r,
    )
    M_n = M_p - (M_p - M_r) * (lambda_e - lambda_p) / (lambda_r - lambda_p)
    return M_n
