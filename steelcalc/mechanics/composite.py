"""A steel I joined to a slab: its plastic stress block, and its transformed section.

The slab is ``t`` thick, and stands ``h_r`` above the steel: the height of a deck's ribs, or zero. ``C`` is the force
in the slab, which acts ``Y_2`` above the steel. In hogging it is the pull of the bars, and every sign is reversed.
"""

from steelcalc.calc import MECHANICS, formula, require, sqrt
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress


@formula(MECHANICS, "plastic stress block")
def block_depth(C: Force, b_e: Length, f_c: Stress) -> Length:
    """Depth of the concrete in compression."""
    a = C / (b_e * f_c)
    return a


@formula(MECHANICS, "plastic stress block")
def block_height(a: Length, t: Length, h_r: Length) -> Length:
    """Height of the slab's force above the steel."""
    Y_2 = h_r + t - a / 2
    return Y_2


@formula(MECHANICS, "plastic stress block")
def opposing_force(A_s: Area, F_y: Stress, C: Force) -> Force:
    """Force in the steel on the slab's side of the neutral axis.

    Why: All the steel is at F_y. Whatever part of it the slab cannot balance must balance itself, half in tension and
    half in compression.
    """
    require(0 <= C <= A_s * F_y, _("The slab's force must lie between zero and the steel's yield force."))
    C_s = (A_s * F_y - C) / 2
    return C_s


@formula(MECHANICS, "plastic stress block")
def neutral_axis(C_s: Force, F_y: Stress, A_s: Area, d: Length, b_f: Length, t_f: Length) -> tuple[Length, Length]:
    """Depth of the neutral axis in the steel, and of the centroid of the steel above it.

    The fillets are spread over the web, so that the plates add up to ``A_s``.
    """
    if C_s <= b_f * t_f * F_y:
        y_p = C_s / (b_f * F_y)
        y_c = y_p / 2
    else:
        A_w = C_s / F_y - b_f * t_f
        y_p = t_f + A_w * (d - 2 * t_f) / (A_s - 2 * b_f * t_f)
        y_c = (b_f * t_f**2 + A_w * (t_f + y_p)) / (2 * (b_f * t_f + A_w))
    return y_p, y_c


@formula(MECHANICS, "plastic stress block")
def lever_arms(C_s: Force, y_c: Length, Y_2: Length, A_s: Area, F_y: Stress, d: Length) -> tuple[Length, Length]:
    """Arms of the upper steel and of the slab, from the centroid of the lower steel."""
    y_t = (A_s * F_y * d / 2 - C_s * y_c) / (A_s * F_y - C_s)
    e = y_t - y_c
    e_prime = y_t + Y_2
    return e, e_prime


@formula(MECHANICS, "plastic stress block")
def one_couple(P_y: Force, d: Length, Y_2: Length) -> tuple[Length, Moment]:
    """Arm and nominal moment, with all the steel in tension."""
    e_prime = d / 2 + Y_2
    M_n = P_y * e_prime
    return e_prime, M_n


@formula(MECHANICS, "plastic stress block")
def two_couples(C_s: Force, e: Length, C: Force, e_prime: Length) -> Moment:
    """Nominal moment of the two couples."""
    M_n = C_s * e + C * e_prime
    return M_n


@formula(MECHANICS, "transformed section")
def modular_ratio(E: Stress, E_c: Stress) -> float:
    """Modular ratio."""
    n = E / E_c
    return n


@formula(MECHANICS, "transformed section")
def transformed_section(
    A_s: Area, I_s: Inertia, d: Length, b_e: Length, t: Length, h_r: Length, n: float
) -> tuple[Length, Inertia]:
    """Height of the elastic neutral axis, and second moment of area, with the slab counted as steel.

    Why: At the same strain, concrete carries n times less stress than steel. So the slab works like a steel plate n
    times narrower.
    """
    A_eq = b_e * t / n
    y_s = d + h_r + t / 2
    y_tr = (A_s * d / 2 + A_eq * y_s) / (A_s + A_eq)
    I_tr = I_s + A_s * (y_tr - d / 2) ** 2 + A_eq * (t**2 / 12 + (y_s - y_tr) ** 2)
    return y_tr, I_tr


@formula(MECHANICS, "transformed section")
def compressed_depth(A_s: Area, d: Length, b_e: Length, t: Length, h_r: Length, n: float) -> Length:
    """Depth of the slab that is in compression, where concrete takes no tension."""
    t_c = min(n * A_s / b_e * (sqrt(1 + 2 * b_e * (d / 2 + h_r + t) / (n * A_s)) - 1), t)
    return t_c


@formula(MECHANICS, "transformed section")
def bottom_modulus(I_tr: Inertia, y_tr: Length) -> Modulus:
    """Elastic modulus at the bottom flange."""
    S_tr = I_tr / y_tr
    return S_tr
