"""Connecting elements in shear and bending, and the concrete under a plate."""

from steelcalc.calc import formula, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Modulus, Moment, Stress


@formula
def shear_yielding(A_t: Area, F_y: Stress) -> Force:
    """Design strength for yielding in shear."""
    R_v = 0.9 * 0.60 * A_t * F_y
    return R_v


@formula
def shear_rupture(A_nc: Area, F_u: Stress) -> Force:
    """Design strength for rupture in shear."""
    R_v = 0.75 * 0.60 * F_u * A_nc
    return R_v


@formula
def nominal_block_shear(A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress, U_bs: float = 1.0) -> Force:
    """Nominal strength in block shear.

    Why: The tension plane is short and breaks first. By then the shear planes have either broken or yielded, whichever
    takes less.
    """
    R_n = 0.60 * min(F_u * A_nv, F_y * A_gv) + U_bs * F_u * A_nt
    return R_n


@formula
def plate_bending(Z: Modulus, F_y: Stress) -> Moment:
    """Design strength of a plate in bending."""
    M_c = 0.9 * F_y * Z
    return M_c


@formula
def flexural_rupture(Z_net: Modulus, F_u: Stress) -> Moment:
    """Design strength for rupture in bending."""
    M_c = 0.75 * F_u * Z_net
    return M_c


@formula
def concrete_strength(A_1: Area, A_2: Area, f_c_prime: Stress) -> Force:
    """Design bearing strength of the concrete.

    ``A_2`` is the largest area on the support that is similar to ``A_1`` and concentric with it.

    Why: Unloaded concrete round the plate confines the loaded part, which can then carry up to twice as much.
    """
    require(A_2 >= A_1, _("The plate is larger than the concrete under it."))
    R_p = 0.6 * 0.85 * f_c_prime * A_1 * min(sqrt(A_2 / A_1), 2)
    return R_p
