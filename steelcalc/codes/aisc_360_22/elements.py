"""J4, J8 and J10: connecting elements, concrete, and webs under concentrated forces, as nominal strengths.

``x`` is a force's distance from the end of the member, and ``l_b`` the length that it bears on.
"""

from steelcalc.calc import formula, in_scope, require, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E, tension
from steelcalc.codes.common import connecting
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Modulus, Moment, Stress, ksi

yielding = tension.nominal_yielding.citing(AISC_360, "J4-1")
fracture = tension.nominal_fracture.citing(AISC_360, "J4-2")


@formula(AISC_360, "J4-3")
def shear_yielding(A_gv: Area, F_y: Stress) -> Force:
    """Nominal strength for yielding in shear."""
    R_n = 0.60 * F_y * A_gv
    return R_n


@formula(AISC_360, "J4-4")
def shear_rupture(A_nv: Area, F_u: Stress) -> Force:
    """Nominal strength for rupture in shear."""
    R_n = 0.60 * F_u * A_nv
    return R_n


@formula(AISC_360, "J4-5")
def block_shear(A_gv: Area, A_nv: Area, A_gt: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> Force:
    """Nominal strength in block shear."""
    R_n = connecting.nominal_block_shear(A_gv, A_nv, A_nt, F_y, F_u)
    return R_n


@formula(AISC_360, "J4.5")
def bending(Z: Modulus, F_y: Stress) -> Moment:
    """Nominal strength of a plate in bending."""
    M_n = F_y * Z
    return M_n


@formula(AISC_360, "J4.5")
def flexural_rupture(Z_net: Modulus, F_u: Stress) -> Moment:
    """Nominal strength for rupture in bending."""
    M_n = F_u * Z_net
    return M_n


@formula(AISC_360, "J8-2")
def concrete_bearing(A_1: Area, A_2: Area, f_c: Stress) -> Force:
    """Nominal bearing strength of the concrete.

    Why: Unloaded concrete round the plate confines the loaded part, which can then carry up to twice as much.
    """
    require(A_2 >= A_1, _("The plate is larger than the concrete under it."))
    P_n = 0.85 * f_c * A_1 * min(sqrt(A_2 / A_1), 2)
    return P_n


@formula(AISC_360, "J10-2, J10-3")
def web_yielding(k: Length, l_b: Length, t_w: Length, d: Length, F_y: Stress, x: Length) -> Force:
    """Nominal strength against local yielding of the web."""
    R_n = F_y * t_w * (5 * k + l_b) if x > d else F_y * t_w * (2.5 * k + l_b)
    return R_n


@formula(AISC_360, "J10-4, J10-5")
def web_crippling(l_b: Length, t_w: Length, t_f: Length, d: Length, F_y: Stress, x: Length) -> Force:
    """Nominal strength against crippling of the web."""
    R_0 = t_w**2 * sqrt(E * F_y * t_f / t_w)
    u = (t_w / t_f) ** 1.5
    if x >= d / 2:
        R_n = 0.80 * (1 + 3 * u * l_b / d) * R_0
    else:
        R_n = 0.40 * (1 + u * max(3 * l_b / d, 4 * l_b / d - 0.2)) * R_0
    return R_n


@formula(AISC_360, "J10-6, J10-7")
def web_sidesway(
    h: Length, t_w: Length, t_f: Length, b_f: Length, L_b: Length, rotation_restrained: bool, yielded: bool
) -> Force:
    """Nominal strength against sidesway buckling of the web.

    ``yielded``: the moment under the force, times 1.5 under ASD, reaches M_y.
    """
    rho = h / t_w / (L_b / b_f)
    in_scope(rho <= (2.3 if rotation_restrained else 1.7), _("this limit state does not arise in such a beam."))
    C_r = 480_000 * ksi if yielded else 960_000 * ksi
    k_r = 1 + 0.4 * rho**3 if rotation_restrained else 0.4 * rho**3
    R_n = C_r * t_w**3 * t_f / h**2 * k_r
    return R_n
