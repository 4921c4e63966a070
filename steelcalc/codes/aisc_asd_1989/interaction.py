"""Chapter H: axial force with bending. Stresses are magnitudes.

The specification's own jump is kept: where f_a/F_a passes 0.15, H1-3 gives way to the greater of H1-1 and H1-2,
which may be more or less than it.
"""

from typing import NamedTuple

from steelcalc.calc import calculation, check, formula, in_scope
from steelcalc.calc.maths import compare
from steelcalc.calc.steps import Kind
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, compression
from steelcalc.codes.common import amplification as common
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Stress

euler_stress = compression.allowable_euler_stress.citing(AISC_ASD, "H1")
"""F'e, from the slenderness in the plane of bending."""
end_moment_ratio = common.end_moment_ratio.citing(AISC_ASD, "H1 b")
_straight_line = common.end_moment_factor.citing(AISC_ASD, "H1 b")


@formula(AISC_ASD, "H1")
def axial_stress(P: Force, A: Area) -> Stress:
    """Axial stress."""
    f_a = P / A
    return f_a


@formula(AISC_ASD, "H1-2")
def basic_axial_stress(F_y: Stress) -> Stress:
    """Allowable stress where nothing buckles."""
    F_a0 = 0.6 * F_y
    return F_a0


@formula(AISC_ASD, "H1")
def stress_ratio(f: Stress, F: Stress) -> float:
    """Stress over its allowable value."""
    ratio = f / F
    return ratio


@formula(AISC_ASD, "H1 a")
def sway_moment_factor() -> float:
    """Equivalent-moment factor of a column that can sway."""
    C_m = 0.85
    return C_m


@formula(AISC_ASD, "H1 b")
def end_moment_factor(M_ratio: float, least: float | None = None) -> float:
    """Equivalent-moment factor of a braced column under end moments.

    ``M_ratio`` is positive in reverse curvature. IMCA keeps the ``least`` value of earlier editions, 0.4.
    """
    if least is None:
        C_m = _straight_line(M_ratio)
    else:
        C_m_raw = _straight_line(M_ratio)
        _C_m_min = least
        C_m = max(C_m_raw, _C_m_min)
    return C_m


@formula(AISC_ASD, "H1-1")
def is_stable(f_a: Stress, F_e_prime: Stress, axis: str, kind: Kind = "strength") -> bool:
    """Stability under the axial load.

    If it is lost a check fails, since no moment at all can then be carried.
    """
    _stable = f_a < F_e_prime
    if not _stable:
        _what = _("Bending about {axis}").format(axis=axis)
        check(_("{what}: unstable, with no strength left").format(what=_what), f_a, 0 * f_a, kind, (AISC_ASD, "H1-1"))
    return _stable


@formula(AISC_ASD, "H1-1")
def amplified_term(C_m: float, f_b: Stress, f_a: Stress, F_e_prime: Stress, F_b: Stress) -> tuple[float, float]:
    """Share of the stiffness that the axial load leaves, and the amplified bending term."""
    in_scope(f_a < F_e_prime, _("the axial stress reaches F_e_prime = {F}."), F=F_e_prime)
    den = 1 - f_a / F_e_prime
    term = C_m * f_b / (den * F_b)
    return den, term


@formula(AISC_ASD, "H1-1")
def stability_ratio(ratio_a: float, term_x: float, term_y: float | None = None) -> float:
    """Interaction along the member."""
    if term_y is None:
        ratio = ratio_a + term_x
    else:
        ratio = ratio_a + term_x + term_y
    return ratio


light_load_ratio = stability_ratio.citing(AISC_ASD, "H1-3")
"""For f_a/F_a up to 0.15, with terms that are not amplified."""
_light_term = stress_ratio.citing(AISC_ASD, "H1-3")


@formula(AISC_ASD, "H1-2")
def yield_ratio(
    f_a: Stress, F_y: Stress, f_bx: Stress, F_bx: Stress, f_by: Stress | None = None, F_by: Stress | None = None
) -> float:
    """Interaction at a braced end.

    Why: A held end neither buckles nor bows, so nothing is amplified. But it takes the whole moment, which C_m may have
    reduced in the other check.
    """
    if f_by is None or F_by is None:
        ratio = f_a / (0.6 * F_y) + f_bx / F_bx
    else:
        ratio = f_a / (0.6 * F_y) + f_bx / F_bx + f_by / F_by
    return ratio


class Bending(NamedTuple):
    """One axis of a beam-column. ``KL_over_r`` is the slenderness in that plane of bending."""

    f_b: Stress
    F_b: Stress
    C_m: float
    KL_over_r: float
    F_b_1: Stress | None = None
    """F_b for H1-1 alone, where it differs: F1.3 takes C_b = 1 there for a braced frame."""


def is_light(ratio_a: float) -> bool:
    """Whether H1-3 may stand for H1-1 and H1-2."""
    return compare("<=", ratio_a, 0.15)


@calculation
def bending_terms(
    f_a: Stress, ratio_a: float, E: Stress, x: Bending, y: Bending | None = None, kind: Kind = "strength"
) -> list[float]:
    """The terms of H1-1, or of H1-3. There are none if the column is unstable, and a check has then failed."""
    if ratio_a <= 0.15:
        term_x = _light_term(x.f_b, x.F_b)  # Bending term, with no amplification under a light load
        if y is None:
            return [term_x]
        term_y = _light_term(y.f_b, y.F_b)  # Bending term, with no amplification under a light load
        return [term_x, term_y]
    F_ex = euler_stress(x.KL_over_r, E)
    if not is_stable(f_a, F_ex, "x", kind):
        return []
    den_x, term_x = amplified_term(x.C_m, x.f_b, f_a, F_ex, x.F_b if x.F_b_1 is None else x.F_b_1)
    if y is None:
        return [term_x]
    F_ey = euler_stress(y.KL_over_r, E)
    if not is_stable(f_a, F_ey, "y", kind):
        return []
    den_y, term_y = amplified_term(y.C_m, y.f_b, f_a, F_ey, y.F_b)
    return [term_x, term_y]


@calculation
def check_compression(
    f_a: Stress, F_a: Stress, F_y: Stress, E: Stress, x: Bending, y: Bending | None = None, limit: float = 1.0,
    kind: Kind = "strength",
) -> None:  # fmt: skip
    """Every check of H1. A column whose stress reaches F'e fails, and has no ``ratio_stab``."""
    ratio_a = stress_ratio(f_a, F_a)  # Axial term
    _terms = bending_terms(f_a, ratio_a, E, x, y, kind)
    if _terms:
        ratio_stab = (light_load_ratio if is_light(ratio_a) else stability_ratio)(ratio_a, *_terms)
        check(_("Interaction along the member"), ratio_stab, limit, kind)
    if not is_light(ratio_a):
        ratio_end = yield_ratio(f_a, F_y, x.f_b, x.F_b, *(y[:2] if y else ()))
        check(_("Interaction at the end"), ratio_end, limit, kind)
