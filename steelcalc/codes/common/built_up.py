"""Built-up columns: their slenderness about the open axis, and the statics of lacing and battens."""

from steelcalc.calc import MECHANICS, formula, sqrt
from steelcalc.units import Area, Force, Inertia, Length, Moment


@formula(MECHANICS, "section properties")
def open_axis_inertia(n: int, I_1: Inertia, A_g1: Area, h: Length) -> Inertia:
    """Moment of inertia about the open axis."""
    I_y = n * (I_1 + A_g1 * (h / 2) ** 2)
    return I_y


@formula
def stitched_slenderness(lambda_0: float, h: Length, a: Length, r_1: Length) -> tuple[float, float]:
    """Modified slenderness with welded stitches."""
    alpha = h / (2 * r_1)
    lambda_m = sqrt(lambda_0**2 + 0.82 * (alpha**2 / (1 + alpha**2)) * (a / r_1) ** 2)
    return alpha, lambda_m


@formula
def laced_slenderness(lambda_0: float, lambda_1: float) -> float:
    """Modified slenderness."""
    lambda_m = sqrt(lambda_0**2 + lambda_1**2)
    return lambda_m


@formula(MECHANICS, "statics")
def diagonal_force(V_eu: Force, d: Length, n_0: int, h: Length) -> Force:
    """Force in one diagonal."""
    D_u = V_eu * d / (n_0 * h)
    return D_u


@formula(MECHANICS, "statics")
def batten_forces(V_eu: Force, a: Length, n_p: int, h: Length) -> tuple[Moment, Force]:
    """Moment and shear in one batten."""
    M_up = V_eu * a / (2 * n_p)
    V_up = 2 * M_up / h
    return M_up, V_up
