"""3.6.1: encased and concrete-filled columns, of normal-weight concrete."""

from steelcalc.calc import calculation, check, formula, in_scope, require, sqrt
from steelcalc.codes.common import composite, concrete
from steelcalc.codes.ntc_bc import NTC_BC, E, compression
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, ksc, mm

CONCRETES = {"class 1, limestone": 14000, "class 1, basalt": 11000, "class 2": 8000}
"""E_c over the root of f'c, in kgf/cm²."""
FILLED, ENCASED = (1.0, 0.85, 0.4), (0.7, 0.6, 0.2)
"""C_1, C_2 and C_3 of equations 3.64 and 3.65."""

least_bar_area = composite.least_bar_area.citing(NTC_BC, "3.6.1.1 b")
encased_radius = composite.modified_radius.citing(NTC_BC, "3.6.1.2 a")
concrete_modulus = concrete.modulus.citing(NTC_BC, "3.6.1.2")
nominal_concrete_stress = concrete.nominal_strength.citing(NTC_BC, "3.6.1.2")
modified_yield_stress = composite.modified_yield_stress.citing(NTC_BC, "3.6.1.2 (3.64)")
modified_modulus = composite.modified_modulus.citing(NTC_BC, "3.6.1.2 (3.65)")
design_strength = compression.design_strength.citing(NTC_BC, "3.6.1.2 (3.3)")


@formula(NTC_BC, "3.6.1.1 a")
def steel_share(A_t: Area, A_c: Area, A_r: Area) -> float:
    """Structural steel's share of the whole section."""
    rho_s = A_t / (A_t + A_c + A_r)
    in_scope(rho_s >= 0.04, _("with less than 4 % of structural steel, this is a reinforced concrete column."))
    return rho_s


@formula(NTC_BC, "3.6.1.1 c")
def admit_concrete(f_c_prime: Stress) -> None:
    """Limits on the strength of the concrete."""
    in_scope(200 * ksc <= f_c_prime <= 550 * ksc, _("the concrete's strength must be from 200 to 550 kgf/cm²."))


@formula(NTC_BC, "2.2.3")
def admit_slenderness(KL_over_r: float) -> None:
    """Limit on the slenderness of a column."""
    in_scope(KL_over_r <= compression.MAX_SLENDERNESS, _("KL/r may not exceed 200, and is {got}."), got=KL_over_r)


@formula(NTC_BC, "3.6.1.1 d")
def usable_yield_stress(F_y: Stress) -> Stress:
    """Yield stress that may be counted."""
    F_y_c = min(F_y, 4200 * ksc)
    return F_y_c


@formula(NTC_BC, "3.6.1.1 e")
def least_wall(b: Length, t: Length, F_y: Stress, circular: bool) -> Length:
    """Least wall thickness of a filled tube."""
    if circular:
        t_min = max(b * sqrt(F_y / (8 * E)), 3 * mm)
    else:
        t_min = max(b * sqrt(F_y / (3 * E)), 3 * mm)
    in_scope(t >= t_min, _("the wall is too thin for a composite column: it needs {t}."), t=t_min)
    return t_min


@formula(NTC_BC, "3.6.1.1 b")
def greatest_tie_spacing(b: Length) -> Length:
    """Greatest spacing of ties."""
    s_max = min(2 / 3 * b, 300 * mm)
    return s_max


@calculation
def check_ties(b: Length, s: Length, A_b: Area, cover: Length) -> None:
    """The detailing of an encasement whose lesser side is ``b``."""
    s_max = greatest_tie_spacing(b)
    A_b_min = least_bar_area(s)
    check(_("Spacing of the ties"), s, s_max, "detailing")
    check(_("Area of a tie"), A_b_min, A_b, "detailing")
    check(_("Concrete cover"), 40 * mm, cover, "detailing", (NTC_BC, "3.6.1.1 b"))


@calculation
def composite_strength(
    A_t: Area, A_c: Area, A_r: Area, F_y: Stress, F_yr: Stress, f_c_prime: Stress, concrete: str, KL_over_r: float,
    filled: bool,
) -> Force:  # fmt: skip
    """R_c of a filled tube or, with ``encased_radius`` in its slenderness, of an encased section."""
    require(concrete in CONCRETES, _("The concrete must be one of: {names}."), names="; ".join(CONCRETES))
    admit_concrete(f_c_prime)
    admit_slenderness(KL_over_r)
    _C_1, _C_2, _C_3 = FILLED if filled else ENCASED
    rho_s = steel_share(A_t, A_c, A_r)
    F_y_c = usable_yield_stress(F_y)
    _F_yr = F_yr
    if A_r.value:
        F_yr_c = usable_yield_stress(F_yr)
        _F_yr = F_yr_c
    f_c_star = nominal_concrete_stress(f_c_prime)
    E_c = concrete_modulus(f_c_prime, CONCRETES[concrete])
    F_my = modified_yield_stress(F_y_c, _F_yr, f_c_star, A_t, A_r, A_c, _C_1, _C_2)
    E_m = modified_modulus(E, E_c, A_t, A_c, _C_3)
    lambda_c = compression.slenderness_parameter(KL_over_r, F_my, E_m)
    F_n = compression.nominal_stress(lambda_c, F_my, 1.4)  # Nominal buckling stress
    R_c = design_strength(F_n, A_t, 0.85)
    return R_c


@formula(NTC_BC, "3.6.1.4")
def confined_bearing(f_c_prime: Stress, A_B: Area) -> Force:
    """Design bearing strength of confined concrete."""
    R_B = 1.7 * 0.65 * f_c_prime * A_B
    return R_B
