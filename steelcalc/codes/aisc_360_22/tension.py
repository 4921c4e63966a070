"""D2: members in tension."""

from steelcalc.calc import calculation, formula
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common import tension as common
from steelcalc.codes.common.members import shared
from steelcalc.units import Area, Force, Stress

gross_yielding = common.gross_yielding.citing(AISC_360, "D2-1")
net_fracture = common.net_fracture.citing(AISC_360, "D2-2")
_lesser = shared.lesser_tension.citing(AISC_360, "D2")


@formula(AISC_360, "D2-1")
def nominal_yielding(A_g: Area, F_y: Stress) -> Force:
    """Nominal strength for yielding of the gross section.

    Why: Yielding matters only if the whole length yields, and the member stretches out of use. The holes are too short
    to add much, so the gross area counts.
    """
    P_n = F_y * A_g
    return P_n


@formula(AISC_360, "D2-2")
def nominal_fracture(A_e: Area, F_u: Stress) -> Force:
    """Nominal strength for fracture of the effective net section.

    Why: One section is enough to break, so the smallest counts, at F_u. Fracture gives no warning, which is why its
    margin is wider.
    """
    P_n = F_u * A_e
    return P_n


@calculation
def fracture(method: Method, A_e: Area, F_u: Stress) -> Force:
    T_n_fracture = nominal_fracture(A_e, F_u)
    T_fracture = method.rupture(T_n_fracture)
    return T_fracture


@calculation
def strength(method: Method, A_g: Area, A_e: Area, F_y: Stress, F_u: Stress) -> Force:
    T_n_yield = nominal_yielding(A_g, F_y)
    T_yield = method.yielding(T_n_yield)
    T_fracture = fracture(method, A_e, F_u)
    T_c = _lesser(T_yield, T_fracture)
    return T_c
