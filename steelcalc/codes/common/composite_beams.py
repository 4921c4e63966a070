"""Composite beams and their connectors. The stress block and the transformed section are in ``mechanics``."""

from steelcalc.calc import ceil, formula, pi, sqrt
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress


@formula
def effective_width(L: Length, b_1: Length, b_2: Length) -> Length:
    """Effective width of the slab.

    ``b_1`` and ``b_2`` reach, on each side, halfway to the next beam or to the slab's edge.

    Why: The force enters the slab along one line, and spreads sideways by shear. Concrete far from the beam lags
    behind, and a short span leaves less room to spread.
    """
    b_e = min(L / 8, b_1) + min(L / 8, b_2)
    return b_e


@formula
def full_shear(f_c: Stress, A_c: Area, A_s: Area, F_y: Stress) -> Force:
    """Horizontal shear for full composite action.

    Why: The slab's force is zero at the support and greatest at the peak moment, so the connectors in between pass all
    of it. It cannot exceed what crushes the slab or yields the steel.
    """
    C_f = min(0.85 * f_c * A_c, A_s * F_y)
    return C_f


@formula
def hogging_shear(A_r: Area, F_yr: Stress, sum_Q_n: Force, A_s: Area, F_y: Stress) -> Force:
    """Force in the bars, which their connectors and the steel beam must match."""
    T_b = min(A_r * F_yr, sum_Q_n, A_s * F_y)
    return T_b


@formula
def stud_area(d_sc: Length) -> Area:
    """Area of a stud's shank."""
    A_sc = pi * d_sc**2 / 4
    return A_sc


@formula
def stud_in_concrete(A_sc: Area, f_c: Stress, E_c: Stress) -> Force:
    """Strength of the concrete round a stud.

    Why: This is a fit to push-out tests. Concrete that is stronger resists crushing at the stud's foot, and concrete
    that is stiffer spreads the pressure further up the shank.
    """
    Q_c = 0.5 * A_sc * sqrt(f_c * E_c)
    return Q_c


@formula
def channel_strength(t_f: Length, t_w: Length, L_c: Length, f_c: Stress, E_c: Stress) -> Force:
    """Nominal strength of a channel in a solid slab."""
    Q_n = 0.3 * (t_f + 0.5 * t_w) * L_c * sqrt(f_c * E_c)
    return Q_n


@formula
def connector_count(V: Force, Q_n: Force) -> int:
    """Connectors needed."""
    N = ceil(V / Q_n)
    return N


@formula
def connectors_to_load(N: float, M: Moment, M_r: Moment, M_max: Moment) -> int:
    """Connectors needed between a point load and the nearest zero moment."""
    if M <= M_r:
        N_P = 0
    else:
        N_P = ceil(N * (M - M_r) / (max(M_max, M) - M_r))
    return N_P


@formula
def connection_share(sum_Q_n: Force, C_f: Force) -> float:
    """Degree of connection."""
    eta = min(sum_Q_n / C_f, 1)
    return eta


@formula
def effective_inertia(I_s: Inertia, I_tr: Inertia, eta: float) -> Inertia:
    """Effective second moment of area.

    Why: With fewer connectors the slab slips, and the beam lies between the bare steel and the whole section. The root
    is a fit to tests: the first connectors stiffen it most.
    """
    I_ef = I_s + sqrt(eta) * (I_tr - I_s)
    return I_ef


@formula
def effective_modulus(S_s: Modulus, S_tr: Modulus, eta: float) -> Modulus:
    """Effective elastic modulus at the bottom flange."""
    S_ef = S_s + sqrt(eta) * (S_tr - S_s)
    return S_ef
