"""5.3 beyond bolts in standard holes: threaded rods, rivets, long grips, and larger holes.

Each stress goes into ``bolts.bolt_strength``, on the area of the unthreaded shank.
"""

from steelcalc.calc import formula, in_scope, require
from steelcalc.codes.common import bolts as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Length, Stress, inch, ksc, m, mm

RIVETS = {"A502-1": (3160, 1760), "A502-2": (4200, 2320), "A502-3": (4200, 2320)}
"""Hot-driven: the nominal stresses in tension and in shear."""
_RIVETS_WITH_SHEAR = {"A502-1": (4150, 3200), "A502-2": (5500, 4200)}
LARGER_HOLES = ("oversized", "short slot", "long slot")
d_78, d_1 = 22.3 * mm, 25.5 * mm
"""Just over 7/8 in and 1 in, where the tables of holes change row."""

rod_tension_stress = common.rod_stress.citing(NTC_BC, "Table 5.7")


def _one_of(name: str, known: tuple[str, ...]) -> str:
    require(name in known, _("Choose from: {names}."), names=", ".join(known))
    return name


@formula(NTC_BC, "Table 5.7")
def rod_shear_stress(F_u: Stress, threads_included: bool) -> Stress:
    """Nominal shear stress of a threaded rod, under static load."""
    F_n = 0.4 * F_u if threads_included else 0.5 * F_u
    return F_n


@formula(NTC_BC, "Table 5.10")
def rod_tension_with_shear(F_u: Stress, threads_included: bool, f_v: Stress) -> Stress:
    """Nominal tensile stress of a threaded rod that also carries shear."""
    c = 1.9 if threads_included else 1.5
    F_t = max(min(0.98 * F_u - c * f_v, 0.75 * F_u), 0 * F_u)
    return F_t


@formula(NTC_BC, "Table 5.7")
def rivet_tension_stress(grade: str) -> Stress:
    """Nominal tensile stress of the rivets, under static load."""
    _stress = RIVETS[_one_of(grade, tuple(RIVETS))][0] * ksc
    F_n = _stress
    return F_n


@formula(NTC_BC, "Table 5.7")
def rivet_shear_stress(grade: str, L_joint: Length) -> Stress:
    """Nominal shear stress of the rivets."""
    _stress = RIVETS[_one_of(grade, tuple(RIVETS))][1] * ksc
    F_v = _stress
    F_n = F_v if L_joint <= 1.25 * m else 0.8 * F_v
    return F_n


@formula(NTC_BC, "Table 5.10")
def rivet_tension_with_shear(grade: str, f_v: Stress) -> Stress:
    """Nominal tensile stress of a rivet that also carries shear."""
    in_scope(grade in _RIVETS_WITH_SHEAR, _("the table has rivets A502-1 and A502-2."))
    _start, _cap = (stress * ksc for stress in _RIVETS_WITH_SHEAR[grade])
    F_0 = _start
    F_max = _cap
    F_t = max(min(F_0 - 1.8 * f_v, F_max), 0 * ksc)
    return F_t


@formula(NTC_BC, "5.3.5")
def grip_factor(L_g: Length, d_b: Length) -> float:
    """Factor on the number of rivets or A307 bolts in a long grip."""
    k_g = 1 + 0.01 * max(L_g - 5 * d_b, 0 * mm) / (1.5 * mm)
    return k_g


@formula(NTC_BC, "Table 5.8")
def larger_hole(d_b: Length, hole: str) -> Length:
    """Greatest diameter of an oversized hole, or greatest length of a slot, which is as wide as a standard hole."""
    if _one_of(hole, LARGER_HOLES) == "long slot":
        d_h = 2.5 * d_b
        return d_h
    _row = sum(d_b > limit for limit in (12.8 * mm, d_78, d_1))
    _clearance = (2 + _row + (hole == "short slot")) * inch / 16
    c = _clearance
    d_h = d_b + c
    return d_h


@formula(NTC_BC, "Table 5.12")
def edge_increment(d_b: Length, hole: str) -> Length:
    """Addition to the least edge distance, for an oversized hole or a slot at right angles to the edge."""
    if _one_of(hole, LARGER_HOLES) == "long slot":
        C_1 = 0.75 * d_b
    elif hole == "oversized":
        C_1 = 1.5 * mm if d_b <= d_78 else 0.125 * inch
    else:
        C_1 = 0.125 * inch if d_b <= d_1 else 0.1875 * inch
    return C_1


@formula(NTC_BC, "5.3.8 b")
def weathering_pitch(t: Length) -> Length:
    """Greatest spacing of bolts in unpainted weathering steel."""
    s_max = min(14 * t, 180 * mm)
    return s_max
