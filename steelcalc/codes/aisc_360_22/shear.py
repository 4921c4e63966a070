"""G2 to G6: shear along the web, and along the flanges."""

from steelcalc.calc import calculation, formula, heading, note, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.aisc_360_22.methods import design_strength
from steelcalc.codes.common import flexure_local, shear, shear_buckling
from steelcalc.codes.common.members import geometry
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Stress

web_area = shear.web_area.citing(AISC_360, "G2.1")
web_slenderness = flexure_local.web_slenderness.citing(AISC_360, "G2.1")
nominal_shear = shear_buckling.nominal_shear.citing(AISC_360, "G2-1")
buckling_coefficient = shear_buckling.buckling_coefficient.citing(AISC_360, "G2.2")
tension_field = shear_buckling.tension_field.citing(AISC_360, "G2-7")
short_tube_stress = shear_buckling.short_tube_stress.citing(AISC_360, "G5-2a")
long_tube_stress = shear_buckling.long_tube_stress.citing(AISC_360, "G5-2b")
round_shear = shear_buckling.round_shear.citing(AISC_360, "G5-1")

OUTSTAND, WALL = 1.2, 5.0
"""k_v of a plate with a free edge, and of a tube's wall."""


@formula(AISC_360, "G2.1")
def unstiffened_coefficient() -> float:
    """Buckling coefficient of a web with no stiffeners."""
    k_v = 5.34
    return k_v


@formula(AISC_360, "G2.1")
def is_stocky(lambda_w: float, F_y: Stress) -> bool:
    """Whether a rolled web yields well before it buckles."""
    _stocky = lambda_w <= 2.24 * sqrt(E / F_y)
    return _stocky


@formula(AISC_360, "G2-5")
def stiffened_coefficient(a_over_h: float) -> float:
    """Buckling coefficient of a web between stiffeners."""
    if a_over_h <= 3:
        k_v = 5 + 5 / a_over_h**2
    else:
        k_v = unstiffened_coefficient()
    return k_v


@formula(AISC_360, "G2-3, G2-4")
def web_coefficient(lambda_w: float, k_v: float, F_y: Stress) -> float:
    """Share of its yield strength in shear that the web reaches."""
    C_v1 = min(1.10 * sqrt(k_v * E / F_y) / lambda_w, 1)
    return C_v1


@formula(AISC_360, "G2.1")
def web_factors(lambda_w: float, F_y: Stress) -> tuple[float, float]:
    """Resistance factor and shear coefficient of a rolled web."""
    phi_v = 1.0 if is_stocky(lambda_w, F_y) else 0.9
    C_v1 = web_coefficient(lambda_w, unstiffened_coefficient(), F_y)
    return phi_v, C_v1


@formula(AISC_360, "G2-1")
def shear_strength(phi_v: float, F_y: Stress, A_w: Area, C_v1: float) -> Force:
    """Design strength in shear."""
    V_n = nominal_shear(F_y, A_w, C_v1)
    phi_V_n = design_strength(V_n, phi_v)
    return phi_V_n


@formula(AISC_360, "G2-8")
def narrow_tension_field(F_y: Stress, A_w: Area, C_v2: float, a_over_h: float) -> Force:
    """Nominal strength in shear, with the narrower tension field that small flanges can anchor."""
    V_n = 0.6 * F_y * A_w * (C_v2 + (1 - C_v2) / (1.15 * (a_over_h + sqrt(1 + a_over_h**2))))
    return V_n


@formula(AISC_360, "G2-18, G2-19")
def stiffener_inertia(h: Length, t_w: Length, a: Length, F_y: Stress) -> Inertia:
    """Second moment of area with which a stiffener of the web's steel lets the web reach its whole strength."""
    I_st1 = h**4 / 40 * (F_y / E) ** 1.5
    I_st2 = max(2.5 / (a / h) ** 2 - 2, 0.5) * min(a, h) * t_w**3
    I_st = max(I_st1, I_st2)
    return I_st


@calculation
def _with_field(s: Section, F_y: Stress, A_w: Area, lambda_w: float, k_v: float, a_over_h: float) -> Force:
    f = geometry.flanges(s)
    C_v2 = buckling_coefficient(lambda_w, k_v, F_y, E)
    if 2 * A_w / (f.b_fc * f.t_fc + f.b_ft * f.t_ft) <= 2.5 and s.h / min(f.b_fc, f.b_ft) <= 6:
        V_n_field = tension_field(F_y, A_w, C_v2, a_over_h)
    else:
        V_n_field = narrow_tension_field(F_y, A_w, C_v2, a_over_h)
    return V_n_field


@calculation
def _web_shear(s: Section, F_y: Stress, lambda_w: float, a_stiff: Length | None, interior: bool) -> Force:
    A_w = 2 * s.d * s.t_w if s.part else web_area(s.d, s.t_w)  # Area of the web
    if a_stiff is None:
        shear.needs_no_stiffeners(lambda_w)
        k_v = unstiffened_coefficient()
    else:
        a_over_h = a_stiff / s.h  # Proportion of the panel
        k_v = stiffened_coefficient(a_over_h)
        I_st = stiffener_inertia(s.h, s.t_w, a_stiff, F_y)
    C_v1 = web_coefficient(lambda_w, k_v, F_y)
    if a_stiff is not None and interior and s.shape in ("I", "welded-I") and a_over_h <= 3:
        V_n_web = nominal_shear(F_y, A_w, C_v1)
        heading(_("Tension field"))
        V_n_field = _with_field(s, F_y, A_w, lambda_w, k_v, a_over_h)
        V_n = max(V_n_web, V_n_field)  # Nominal strength in shear: the greater of the two
    else:
        V_n = nominal_shear(F_y, A_w, C_v1)
    return V_n


web_shear = _web_shear.citing(AISC_360, "G2")
"""The nominal strength of an I, a channel or a pair of channels."""


@calculation
def _plate_shear(n: int, b: Length, t: Length, b_free: Length, k_v: float, F_y: Stress) -> Force:
    """Of ``n`` plates, ``b`` by ``t``, that can buckle over the width ``b_free``."""
    A_v = n * b * t  # Area that carries the shear
    lambda_v = width_ratio(b_free, t)
    C_v2 = buckling_coefficient(lambda_v, k_v, F_y, E)
    V_n = shear_buckling.nominal_shear(F_y, A_v, C_v2)
    return V_n


_legs, _walls, _flanges = (_plate_shear.citing(AISC_360, clause) for clause in ("G3", "G4", "G6"))


@calculation
def _round(s: Section, F_y: Stress, L_v: Length | None) -> Force:
    if s.shape in ("round-bar",):
        note(_("The code has no rule for a solid round. It takes that of a round tube whose wall cannot buckle."))
        V_n = round_shear(F_y, F_y, s.A)
        return V_n
    D_over_t = width_ratio(s.d, s.t_w)
    F_long = long_tube_stress(D_over_t, E)
    if L_v is None:
        V_n = round_shear(F_long, F_y, s.A)
    else:
        F_short = short_tube_stress(D_over_t, L_v, s.d, E)
        F_ev = max(F_long, F_short)  # Shear buckling stress
        V_n = round_shear(F_ev, F_y, s.A)
    return V_n


@calculation
def other_shear(s: Section, F_y: Stress, L_v: Length | None) -> Force:
    """The nominal strength along y of a shape with no web between flanges. A flat bar counts as an angle's leg."""
    if s.shape in ("pipe", "round-bar"):
        V_n = _round(s, F_y, L_v)
    elif s.shape in ("box",):
        V_n = _walls(2, s.h, s.t_w, s.h, WALL, F_y)
    else:
        V_n = _legs(2 if s.part else 1, s.d, s.t_w, s.d, OUTSTAND, F_y)
    return V_n


@calculation
def cross_shear(s: Section, F_y: Stress, L_v: Length | None) -> Force:
    """The nominal strength along x."""
    one = s.part or s
    _count = 2 if s.part else 1
    if s.shape in ("pipe", "round-bar"):
        V_n = _round(s, F_y, L_v)
    elif s.shape in ("box",):
        V_n = _walls(2, s.b, s.t_f, s.b, WALL, F_y)
    elif s.shape in ("bar",):
        V_n = _legs(1, s.b_f, s.d, s.b_f, OUTSTAND, F_y)
    elif one.shape in ("angle",):
        V_n = _legs(_count, one.b_f, s.t_f, one.b_f, OUTSTAND, F_y)
    elif one.shape in ("channel",):
        V_n = _flanges(2 * _count, one.b_f, s.t_f, one.b_f, OUTSTAND, F_y)
    elif s.b_f2 is None:
        V_n = _flanges(1 if s.shape in ("tee",) else 2, s.b_f, s.t_f, s.b_f / 2, OUTSTAND, F_y)
    else:
        V_n_1 = _flanges(1, s.b_f, s.t_f, s.b_f / 2, OUTSTAND, F_y)
        V_n_2 = _flanges(1, s.b_f2, s.t_f2, s.b_f2 / 2, OUTSTAND, F_y)
        V_n = V_n_1 + V_n_2  # Nominal strength of the two flanges
    return V_n
