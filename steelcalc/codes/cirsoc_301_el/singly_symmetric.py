"""Table A-F.1-1: lateral-torsional buckling of an I with unequal flanges, loaded at its shear centre, with C_b = 1."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, MPa, Quantity, Stress


@formula(CIRSOC, "Table A-F.1-1")
def limiting_moment(F_L: Stress, S_xc: Modulus, F_y: Stress, S_xt: Modulus) -> Moment:
    """Moment at which buckling stops being elastic."""
    M_r = min(F_L * S_xc, F_y * S_xt)
    return M_r


@formula(CIRSOC, "Table A-F.1-1")
def buckling_terms(I_y: Inertia, I_yc: Inertia, J: Inertia, h: Length) -> tuple[Quantity, Length, Area]:
    """Terms of the critical moment: torsion, unequal flanges and warping."""
    T_1 = 400000 * MPa * sqrt(I_y * J)
    T_2 = 2.25 * h * (2 * I_yc / I_y - 1) * sqrt(I_y / J)
    T_3 = 25 * h**2 * (1 - I_yc / I_y) * I_yc / J
    return T_1, T_2, T_3


@formula(CIRSOC, "Table A-F.1-1")
def critical_moment(L_b: Length, T_1: Quantity, T_2: Length, T_3: Area) -> Moment:
    """Elastic critical moment, with the load at the shear centre."""
    M_cr = T_1 / L_b * (T_2 / L_b + sqrt(1 + T_3 / L_b**2 + (T_2 / L_b) ** 2))
    return M_cr


@formula(CIRSOC, "Table A-F.1-1")
def inelastic_length(M_r: Moment, T_1: Quantity, T_2: Length, T_3: Area) -> Length:
    """Length at which that critical moment falls to M_r."""
    L_0 = T_1 / M_r
    u = 1 + 2 * T_2 / L_0
    L_r = L_0 * sqrt((u + sqrt(u**2 + 4 * T_3 / L_0**2)) / 2)
    return L_r
