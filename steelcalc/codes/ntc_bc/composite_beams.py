"""3.6.2 to 3.6.9: a steel I that works with a slab. Its studs and deck are in ``connectors``.

The slab is ``t`` thick above ribs ``h_r`` high, whose concrete is left out. ``sum_Q_n`` is the strength of the
connectors between the greatest moment and zero moment.
"""

from steelcalc.calc import calculation, check, formula, in_scope, pi, quiet, remark, require, sqrt
from steelcalc.codes.common import composite_beams as common
from steelcalc.codes.ntc_bc import NTC_BC, E, beams, connectors, interaction
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.i18n import _
from steelcalc.mechanics import composite as mechanics
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress

LEAST_SHARE = 0.25
"""Of full connection, below which 3.6.8 does not hold."""

effective_width = common.effective_width.citing(NTC_BC, "3.6.2.2")
full_block_depth = mechanics.block_depth.citing(NTC_BC, "3.6.2.3 a (3.70)")
block_depth = mechanics.block_depth.citing(NTC_BC, "3.6.2.3 a (3.77)")
steel_compression = mechanics.opposing_force.citing(NTC_BC, "3.6.2.3 a (3.73, 3.76)")
one_couple = mechanics.one_couple.citing(NTC_BC, "3.6.2.3 a (3.69)")
two_couples = mechanics.two_couples.citing(NTC_BC, "3.6.2.3 a (3.71, 3.74)")
hogging_couples = mechanics.two_couples.citing(NTC_BC, "3.6.2.1 a")
connection_share = common.connection_share.citing(NTC_BC, "3.6.8")
effective_inertia = common.effective_inertia.citing(NTC_BC, "3.6.8 (3.84)")
effective_modulus = common.effective_modulus.citing(NTC_BC, "3.6.8 (3.85)")


def _admit(s: Section) -> None:
    require(s.shape == "I", _("A composite beam needs an I or H section."))


@formula(NTC_BC, "3.6.2.1 a (3.68)")
def block_stress(f_c_star: Stress) -> Stress:
    """Uniform stress of the concrete in compression."""
    f_cb = 0.80 * f_c_star
    return f_cb


@formula(NTC_BC, "3.6.2.3 b")
def admit_web(h_over_t: float, F_y: Stress) -> None:
    """Limit on the web of a section that yields throughout."""
    in_scope(h_over_t <= 3.71 * sqrt(E / F_y), _("with so slender a web, the strength comes from elastic stresses."))


@formula(NTC_BC, "3.6.2.3 a")
def limiting_forces(A_s: Area, F_y: Stress, b_e: Length, t: Length, f_cb: Stress) -> tuple[Force, Force]:
    """Forces that yield all the steel, and that crush all the slab."""
    P_y = A_s * F_y
    P_c = b_e * t * f_cb
    return P_y, P_c


@formula(NTC_BC, "3.6.2.3 a")
def least_connection(P_y: Force, P_c: Force) -> Force:
    """Least connection with which the slab adds strength.

    Why: A few studs would have to slip a long way before the steel yields, and they would break first.
    """
    Q_min = 0.4 * min(0.85 * P_c, P_y)
    return Q_min


@formula(NTC_BC, "3.6.2.3 a (3.72, 3.75)")
def slab_force(P_y: Force, P_c: Force, sum_Q_n: Force) -> Force:
    """Compression in the slab.

    Why: The steel, the connectors and the slab are links of one chain, and the weakest sets the force.
    """
    C_r_prime = min(P_y, P_c, sum_Q_n)
    return C_r_prime


@formula(NTC_BC, "3.6.2.3")
def design_strength(M_n: Moment) -> Moment:
    """Design strength of the composite section."""
    M_RC = 0.85 * M_n
    return M_RC


@formula(NTC_BC, "3.6.2.3")
def bare_strength(M_R: Moment) -> Moment:
    """Design strength, with no help from the slab."""
    M_RC = M_R
    return M_RC


@calculation
def sagging_strength(
    s: Section, F_y: Stress, b_e: Length, t: Length, h_r: Length, f_c_star: Stress, sum_Q_n: Force
) -> Moment:
    """M_RC with the slab in compression. Too few connectors leave the bare steel, braced by the slab."""
    _admit(s)
    admit_web(s.h / s.t_w, F_y)
    f_cb = block_stress(f_c_star)
    P_y, P_c = limiting_forces(s.A, F_y, b_e, t, f_cb)
    Q_min = least_connection(P_y, P_c)
    if sum_Q_n < Q_min:
        M_R = beams.major_strength(s, F_y, 0 * t)  # Design strength of the bare steel
        M_RC = bare_strength(M_R)
        remark(_("With so few connectors, the code counts no strength from the slab."))
        return M_RC
    C_r_prime = slab_force(P_y, P_c, sum_Q_n)
    if C_r_prime >= P_y:
        a = full_block_depth(C_r_prime, b_e, f_cb)
        Y_2 = mechanics.block_height(a, t, h_r)
        e_prime, M_n = one_couple(P_y, s.d, Y_2)
    else:
        a = block_depth(C_r_prime, b_e, f_cb)
        Y_2 = mechanics.block_height(a, t, h_r)
        C_r = steel_compression(s.A, F_y, C_r_prime)  # Compression in the steel
        y_p, y_c = mechanics.neutral_axis(C_r, F_y, s.A, s.d, s.b_f, s.t_f)
        e, e_prime = mechanics.lever_arms(C_r, y_c, Y_2, s.A, F_y, s.d)
        M_n = two_couples(C_r, e, C_r_prime, e_prime)
    M_RC = design_strength(M_n)
    return M_RC


@formula(NTC_BC, "3.6.2.3 b, 3.6.2.5")
def superposed_strength(
    M_0: Moment, S: Modulus, F_y: Stress, f_cb: Stress, n: float, I_tr: Inertia, y_tr: Length, d: Length, H: Length
) -> Moment:
    """Design strength at first yield or first crushing, by adding elastic stresses."""
    in_scope(0 <= M_0 <= S * F_y, _("the bare steel yields before the concrete has hardened."))
    M_s = (F_y - M_0 / S) * I_tr / max(y_tr, d - y_tr)
    M_c = n * f_cb * I_tr / (H - y_tr)
    M_RC = 0.9 * (M_0 + min(M_s, M_c))
    return M_RC


@calculation
def elastic_strength(
    s: Section, F_y: Stress, b_e: Length, t: Length, h_r: Length, f_c_star: Stress, E_c: Stress, M_0: Moment
) -> Moment:
    """M_RC of a slender web or an encased beam, fully connected. ``M_0`` is what the bare steel took, unshored."""
    _admit(s)
    f_cb = block_stress(f_c_star)
    n = mechanics.modular_ratio(E, E_c)
    t_c = mechanics.compressed_depth(s.A, s.d, b_e, t, h_r, n)
    y_tr, I_tr = mechanics.transformed_section(s.A, s.I_x, s.d, b_e, t_c, h_r + t - t_c, n)
    M_RC = superposed_strength(M_0, s.S_x, F_y, f_cb, n, I_tr, y_tr, s.d, s.d + h_r + t)
    return M_RC


@formula(NTC_BC, "3.6.2.3 c")
def better_strength(M_n: Moment, M_R: Moment) -> Moment:
    """Design strength in hogging: the code allows either."""
    M_RC = max(0.85 * M_n, M_R)
    return M_RC


@calculation
def hogging_strength(s: Section, F_y: Stress, T_b: Force, Y_2: Length, M_R: Moment, braced: bool) -> Moment:
    """M_RC with bars that pull ``T_b``, ``Y_2`` above the steel. ``M_R`` is the bare steel's.

    The web is classified with the bars' pull as an axial compression, which it is for the steel.
    """
    _admit(s)
    P_y = interaction.squash_load(s.A, F_y)
    p = local.axial_share(T_b, P_y)
    lambda_1, lambda_2, lambda_3 = local.beam_column_web_limits(p, F_y)
    type_wb = local.beam_column_web_type(s.h / s.t_w, lambda_1, lambda_2, lambda_3)
    with quiet():
        _compact = bool(max(type_wb, beams.classify(s, F_y)[0]) <= 2)
    if not (_compact and braced):
        M_RC = bare_strength(M_R)
        remark(_("The bars count only in a braced beam of type 1 or 2, and this is not one."))
        return M_RC
    T_r = mechanics.opposing_force(s.A, F_y, T_b)  # Tension in the steel
    y_p, y_c = mechanics.neutral_axis(T_r, F_y, s.A, s.d, s.b_f, s.t_f)
    e, e_prime = mechanics.lever_arms(T_r, y_c, Y_2, s.A, F_y, s.d)
    M_n = hogging_couples(T_r, e, T_b, e_prime)
    M_RC = better_strength(M_n, M_R)
    return M_RC


@formula(NTC_BC, "3.6.8")
def bare_inertia(I_a: Inertia) -> Inertia:
    """Second moment of area, with no help from the slab."""
    I_ef = I_a
    return I_ef


@calculation
def slipping_inertia(I_a: Inertia, I_tr: Inertia, eta: float) -> Inertia:
    """I_ef at this degree of connection, with the check of the least degree."""
    if check(_("Degree of connection"), LEAST_SHARE, eta, "detailing", (NTC_BC, "3.6.8")):
        I_ef = effective_inertia(I_a, I_tr, eta)
    else:
        I_ef = bare_inertia(I_a)
    return I_ef


@formula(NTC_BC, "3.6.9.1 b (3.86)")
def shrinkage_deflection(epsilon_f: float, A_c: Area, L: Length, y: Length, n: float, I_tr: Inertia) -> Length:
    """Deflection of a simple span from shrinkage.

    Why: The slab shortens as it dries, and the steel does not. A pull above the neutral axis is a uniform moment, and
    the beam sags with no load on it.
    """
    Delta_s = epsilon_f * A_c * L**2 * y / (8 * n * I_tr)
    return Delta_s


@formula(NTC_BC, "3.6.9.2 (3.87)")
def truss_inertia(I_a: Inertia, I_t: Inertia) -> Inertia:
    """Effective second moment of area of a composite truss."""
    I_ef = I_a / 1.10 + 0.77 * (I_t / 1.10 - I_a / 1.10)
    return I_ef


@formula(NTC_BC, "3.6.7.2")
def cross_bars(t: Length, slab: str, s: Length) -> Area:
    """Least area of the bars across the beam, in a length s."""
    require(slab in connectors.SLABS, _("The slab must be one of: {names}."), names=", ".join(connectors.SLABS))
    A_st = 0.001 * t * s if slab == "ribs across" else 0.002 * t * s
    return A_st


@formula(NTC_BC, "3.6.4")
def composite_euler_load(A_t: Area, E_m: Stress, KL_over_r: float) -> Force:
    """Elastic buckling load of a composite column."""
    P_E = A_t * pi**2 * E_m / KL_over_r**2
    return P_E


@formula(NTC_BC, "3.6.4")
def beam_column_moment(M_pc: Moment, M_n: Moment, p: float) -> Moment:
    """Nominal moment of a composite beam-column.

    ``M_pc`` is that of the whole section yielded, ``M_n`` that of 3.6.2, and ``p`` the axial term of equation 3.56.
    """
    M_p = M_n + (M_pc - M_n) * min(p / 0.3, 1)
    return M_p
