"""A rigid plate on concrete, which can push on it but not pull.

The plate is ``D`` long in the plane of the moment and ``B`` wide. The pressure falls in a straight line from ``f_p``
at the compressed edge, over a contact length ``y``. An even block has ``f_p`` all along it.
The anchors lie ``h`` from that edge.
"""

from steelcalc.calc import MECHANICS, formula, in_scope, sqrt
from steelcalc.i18n import _
from steelcalc.mechanics.roots import root
from steelcalc.units import Area, Force, Length, Moment, Stress


@formula(MECHANICS, "statics")
def eccentricity(M: Moment, P: Force) -> Length:
    """Eccentricity of the load."""
    e = M / P
    return e


@formula(MECHANICS, "statics")
def kern(D: Length) -> Length:
    """Greatest eccentricity that keeps the whole plate in contact.

    Why: At the far edge, the moment takes 6 P e / (B D²) from the mean pressure P / (B D). Nothing is left when e =
    D/6.
    """
    e_k = D / 6
    return e_k


@formula(MECHANICS, "statics")
def plain_pressure(P: Force, e: Length, D: Length, B: Length) -> tuple[Length, Stress]:
    """Contact length and peak pressure without anchors."""
    in_scope(
        e < D / 2,
        _("plate too small: the load falls at or beyond its edge. Make D longer than {D}, or anchor the plate."),
        D=2 * e,
    )
    if e <= D / 6:
        y = D
        f_p = P / (B * D) * (1 + 6 * e / D)
    else:
        y = 3 * (D / 2 - e)
        f_p = 2 * P / (B * y)
    return y, f_p


@formula(MECHANICS, "statics")
def far_pressure(R: Force, f_p: Stress, y: Length, B: Length, D: Length) -> Stress:
    """Pressure at the far end of the contact length."""
    if y < D:
        f_0 = 0 * f_p
    else:
        f_0 = max(2 * R / (B * D) - f_p, 0)
    return f_0


@formula(MECHANICS, "statics")
def moment_about_anchors(P: Force, e: Length, D: Length, h: Length) -> Moment:
    """Moment of the load about the anchors."""
    M_A = P * (e + h - D / 2)
    return M_A


@formula(MECHANICS, "statics")
def greatest_block_moment(F_p: Stress, B: Length, D: Length, h: Length) -> Moment:
    """Most that a triangle of pressure can balance about the anchors."""
    y_lim = min(D, 1.5 * h)
    M_lim = F_p * B * y_lim / 2 * (h - y_lim / 3)
    return M_lim


@formula(MECHANICS, "statics")
def quadratic_term(M_A: Moment, F_p: Stress, B: Length) -> Area:
    """Constant term of the equation of moments, y² − 3hy + c_q = 0."""
    c_q = 6 * M_A / (F_p * B)
    return c_q


@formula(MECHANICS, "statics")
def anchored_contact(h: Length, c_q: Area) -> Length:
    """Contact length with anchors: the smaller root."""
    y = (3 * h - sqrt(9 * h**2 - 4 * c_q)) / 2
    return y


@formula(MECHANICS, "statics")
def block_force(f_p: Stress, B: Length, y: Length) -> Force:
    """Resultant of the triangle of pressure."""
    R = f_p * B * y / 2
    return R


@formula(MECHANICS, "statics")
def anchor_pull(R: Force, P: Force) -> Force:
    """Pull of the anchors."""
    T = R - P
    return T


@formula(MECHANICS, "compatible strains")
def compatible_contact(P: Force, M_A: Moment, B: Length, h: Length, n_a: int, A_b: Area, n_E: float) -> Length:
    """Contact length, where k is the root of α (k² − ρ (1 − k)) = k² (1 − k/3)."""
    alpha = M_A / (P * h)
    rho = 2 * n_E * n_a * A_b / (B * h)
    k = root(lambda k: alpha * (k**2 - rho * (1 - k)) - k**2 * (1 - k / 3), 0.0, 1.0)
    y = k * h
    return y


@formula(MECHANICS, "statics")
def peak_pressure(M_A: Moment, B: Length, y: Length, h: Length) -> Stress:
    """Peak pressure, from moments about the anchors."""
    f_p = 2 * M_A / (B * y * (h - y / 3))
    return f_p


@formula(MECHANICS, "statics")
def pressure_at(x: Length, f_p: Stress, f_0: Stress, y: Length) -> Stress:
    """Pressure at the root of the overhang."""
    if x <= y:
        f_x = f_p - (f_p - f_0) * x / y
    else:
        f_x = 0 * f_p
    return f_x


@formula(MECHANICS, "cantilever")
def uniform_strip_moment(f: Stress, l: Length, b_0: Length) -> Moment:
    """Moment in a strip under an even pressure."""
    M = f * b_0 * l**2 / 2
    return M


@formula(MECHANICS, "cantilever")
def tapered_strip_moment(f_p: Stress, f_x: Stress, l: Length, y: Length, b_0: Length) -> Moment:
    """Moment in a strip under a pressure that grows towards its tip."""
    if l <= y:
        M = b_0 * (f_x * l**2 / 2 + (f_p - f_x) * l**2 / 3)
    else:
        M = b_0 * f_p * y / 2 * (l - y / 3)
    return M


@formula(MECHANICS, "cantilever")
def anchor_strip_moment(T: Force, m: Length, a_edge: Length, n_a: int, d_a: Length, B: Length, b_0: Length) -> Moment:
    """Moment in a strip from the pull of the anchors, spread at 45°."""
    x_a = m - a_edge
    b_e = min(n_a * (2 * x_a + d_a), B)
    M_T = T * x_a * b_0 / b_e
    return M_T


@formula(MECHANICS, "even pressure")
def even_pressure(P: Force, e: Length, D: Length, B: Length) -> tuple[Length, Stress]:
    """Contact length and pressure of an even block, centred under the load."""
    in_scope(
        e < D / 2,
        _("plate too small: the load falls at or beyond its edge. Make D longer than {D}, or anchor the plate."),
        D=2 * e,
    )
    y = D - 2 * e
    f_p = P / (B * y)
    return y, f_p


@formula(MECHANICS, "even pressure")
def even_anchored_contact(M_A: Moment, M_lim: Moment, h: Length) -> Length:
    """Contact length of an even block at the concrete's strength, from moments about the anchors."""
    y = h * (1 - sqrt(max(1 - M_A / M_lim, 0)))
    return y
