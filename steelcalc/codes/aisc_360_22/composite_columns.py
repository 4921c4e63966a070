"""I2: filled and encased members under an axial force. A filled tube has no bars."""

from steelcalc.calc import calculation, formula, in_scope, note, pi, quiet, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E, struts
from steelcalc.codes.aisc_360_22.composite_materials import Factors, factoring
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Quantity, Stress, inch

COMPRESSION = Factors("I2.1b", 0.75, 2.00)
ENCASED_TENSION, FILLED_TENSION = Factors("I2.1c", 0.90, 1.67), Factors("I2.2c", 0.90, 1.67)
ROUND = ("pipe",)


@formula(AISC_360, "I2.1a")
def admit_encased(s: Section, A_g: Area) -> None:
    """Limits on an encased shape."""
    in_scope(s.shape == "I", _("only a rolled I or H section is covered here."))
    in_scope(s.A >= 0.01 * A_g, _("the steel shape must be at least 1 % of the whole section."))


@formula(AISC_360, "I2-1")
def bar_ratio(A_sr: Area, A_g: Area) -> float:
    """Reinforcement ratio."""
    rho_sr = A_sr / A_g
    in_scope(rho_sr >= 0.004, _("the bars must be at least 0.4 % of the whole section."))
    return rho_sr


@formula(AISC_360, "I2.1a")
def greatest_tie_spacing(d_t: Length, h_1: Length, h_2: Length) -> Length:
    """Greatest spacing of the ties."""
    in_scope(d_t >= 0.37 * inch, _("the ties must be No. 3 (10 mm) bars or larger."))
    if d_t < 0.5 * inch:
        s_max = min(12 * inch, 0.5 * h_1, 0.5 * h_2)
    else:
        s_max = min(16 * inch, 0.5 * h_1, 0.5 * h_2)
    return s_max


@formula(AISC_360, "I2.1e")
def least_clearance(d_b: Length) -> Length:
    """Least clear distance from a bar to the shape."""
    g_min = max(1.5 * d_b, 1.5 * inch)
    return g_min


@formula(AISC_360, "I2-7")
def encased_squash_load(F_y: Stress, A_s: Area, F_yr: Stress, A_sr: Area, f_c_prime: Stress, A_c: Area) -> Force:
    """Nominal strength of a stub."""
    P_no = F_y * A_s + F_yr * A_sr + 0.85 * f_c_prime * A_c
    return P_no


@formula(AISC_360, "I2-6")
def encased_share(A_s: Area, A_sr: Area, A_g: Area) -> float:
    """Share of the concrete's stiffness that counts.

    Why: Concrete cracks and creeps, so only part of its stiffness lasts. More steel holds it together better.
    """
    C_1 = min(0.25 + 3 * (A_s + A_sr) / A_g, 0.7)
    return C_1


@formula(AISC_360, "I2-5")
def encased_stiffness(I_s: Inertia, I_sr: Inertia, C_1: float, E_c: Stress, I_c: Inertia) -> Quantity:
    """Effective stiffness."""
    EI_eff = E * I_s + E * I_sr + C_1 * E_c * I_c
    return EI_eff


@formula(AISC_360, "I2.2a")
def admit_filled(s: Section) -> None:
    """Limits on a filled tube.

    Any wall that table I1.1a admits is over 1 % of the whole section.
    """
    in_scope(s.shape in ("box", *ROUND), _("a filled member needs a rectangular or round tube, such as HSS10x6x3/8."))


@formula(AISC_360, "Table I1.1a")
def wall_limits(shape: str, F_y: Stress) -> tuple[float, float, float]:
    """Limits of a compact wall, of a non-compact one, and of any.

    Why: The concrete stops the wall from buckling inwards, so it may be thinner than that of an empty tube.
    """
    if shape in ROUND:
        lambda_p = 0.15 * E / F_y
        lambda_r = 0.19 * E / F_y
        lambda_max = 0.31 * E / F_y
    else:
        lambda_p = 2.26 * sqrt(E / F_y)
        lambda_r = 3.00 * sqrt(E / F_y)
        lambda_max = 5.00 * sqrt(E / F_y)
    return lambda_p, lambda_r, lambda_max


@formula(AISC_360, "Table I1.1a")
def wall_slenderness(s: Section, lambda_max: float) -> float:
    """Slenderness of the wall."""
    if s.shape in ROUND:
        lambda_w = s.d / s.t_w
    else:
        lambda_w = max(s.h, s.b) / s.t_w
    in_scope(lambda_w <= lambda_max, _("the wall is too thin for a filled member."))
    return lambda_w


@formula(AISC_360, "I2-9b")
def plastic_load(shape: str, F_y: Stress, A_s: Area, f_c_prime: Stress, A_c: Area) -> Force:
    """Plastic strength of the section.

    Why: A round tube confines its concrete as a hoop does a barrel, so that concrete takes 0.95 of its strength.
    """
    C_2 = 0.95 if shape in ROUND else 0.85
    P_p = F_y * A_s + C_2 * f_c_prime * A_c
    return P_p


@formula(AISC_360, "I2-9d, I2-9e")
def unconfined_load(F_n: Stress, A_s: Area, f_c_prime: Stress, A_c: Area) -> Force:
    """Strength with a wall that cannot confine the concrete."""
    P_y = F_n * A_s + 0.7 * f_c_prime * A_c
    return P_y


@formula(AISC_360, "I2-10, I2-11")
def wall_stress(shape: str, lambda_w: float, F_y: Stress) -> Stress:
    """Buckling stress of the wall."""
    if shape in ROUND:
        F_n = 0.72 * F_y / (lambda_w * F_y / E) ** 0.2
    else:
        F_n = 9 * E / lambda_w**2
    return F_n


@calculation
def _filled_squash_load(s: Section, F_y: Stress, f_c_prime: Stress, A_c: Area) -> Force:
    lambda_p, lambda_r, lambda_max = wall_limits(s.shape, F_y)
    lambda_w = wall_slenderness(s, lambda_max)
    if lambda_w <= lambda_p:
        P_no = plastic_load(s.shape, F_y, s.A, f_c_prime, A_c)
        note(_("The filled section is compact."))
    elif lambda_w <= lambda_r:
        P_p = plastic_load(s.shape, F_y, s.A, f_c_prime, A_c)
        P_y = unconfined_load(F_y, s.A, f_c_prime, A_c)
        P_no = P_p - (P_p - P_y) * ((lambda_w - lambda_p) / (lambda_r - lambda_p)) ** 2  # Nominal strength of a stub
        note(_("The filled section is non-compact."))
    else:
        F_n = wall_stress(s.shape, lambda_w, F_y)
        P_no = unconfined_load(F_n, s.A, f_c_prime, A_c)
        note(_("The filled section is slender."))
    return P_no


filled_squash_load = _filled_squash_load.citing(AISC_360, "I2.2b")


@formula(AISC_360, "I2-13")
def filled_share(A_s: Area, A_c: Area) -> float:
    """Share of the concrete's stiffness that counts."""
    C_3 = min(0.45 + 3 * A_s / (A_s + A_c), 0.9)
    return C_3


@formula(AISC_360, "I2-12")
def filled_stiffness(I_s: Inertia, C_3: float, E_c: Stress, I_c: Inertia) -> Quantity:
    """Effective stiffness."""
    EI_eff = E * I_s + C_3 * E_c * I_c
    return EI_eff


@formula(AISC_360, "I2-4")
def elastic_load(EI_eff_x: Quantity, L_x: Length, EI_eff_y: Quantity, L_y: Length) -> Force:
    """Elastic buckling load, about the weaker axis."""
    P_e = min(pi**2 * EI_eff_x / L_x**2, pi**2 * EI_eff_y / L_y**2)
    return P_e


@formula(AISC_360, "I2-2, I2-3")
def nominal_strength(P_no: Force, P_e: Force) -> Force:
    """Nominal strength in compression."""
    if P_no / P_e <= 2.25:
        P_n = P_no * 0.658 ** (P_no / P_e)
    else:
        P_n = 0.877 * P_e
    return P_n


def _bare(method: Method, s: Section, F_y: Stress, L_x: Length, L_y: Length) -> Force:
    with quiet():
        return struts.strength(method, s, F_y, L_x, L_y)


@calculation
def _compression(method: Method, s: Section, F_y: Stress, L_x: Length, L_y: Length, P_no: Force, P_e: Force) -> Force:
    P_n = nominal_strength(P_no, P_e)
    _available, _factor = factoring(method, COMPRESSION)
    P_c_comp = _available(P_n, _factor)
    P_c_bare = _bare(method, s, F_y, L_x, L_y)  # Strength of the bare steel, by chapter E
    P_c = max(P_c_comp, P_c_bare)  # Strength in compression, which need not be less than the bare steel's
    return P_c


compression = _compression.citing(AISC_360, "I2.1b")


@formula(AISC_360, "I2-8")
def encased_yield_load(F_y: Stress, A_s: Area, F_yr: Stress, A_sr: Area) -> Force:
    """Nominal strength in tension.

    Why: The concrete cracks, and leaves the whole pull to the steel.
    """
    T_n = F_y * A_s + F_yr * A_sr
    return T_n
