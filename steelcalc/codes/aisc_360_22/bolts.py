"""J3: bolts in standard holes, as nominal strengths. A325 stands for group 120, and A490 for group 150."""

from steelcalc.calc import formula, in_scope
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.common import bolts as common
from steelcalc.codes.common.joint_rules import is_metric, listed
from steelcalc.i18n import _
from steelcalc.sections.materials import bolt
from steelcalc.units import Area, Force, Length, Stress, inch, kip, kN, ksi, mm

# In tension; in shear with the threads in the plane; and with them out of it.
_STRESSES_KSI = {"A307": (45, 27, 27), "A325": (90, 54, 68), "A490": (113, 68, 84)}
# By millimetres, then by eighths of an inch.
_PRETENSION = (
    {16: (91, 114), 20: (142, 179), 22: (176, 221), 24: (205, 257), 27: (267, 334), 30: (326, 408), 36: (475, 595)},
    {4: (12, 15), 5: (19, 24), 6: (28, 35), 7: (39, 49), 8: (51, 64), 9: (64, 80), 10: (81, 102), 11: (97, 121),
     12: (118, 148)},
)  # fmt: skip
_EDGE = (
    {size: least * mm for size, least in {16: 22, 20: 26, 22: 28, 24: 30, 27: 34, 30: 38, 36: 46}.items()},
    {size: least * inch / 8 for size, least in {4: 6, 5: 7, 6: 8, 7: 9, 8: 10, 9: 12, 10: 13}.items()},
)

bolt_area = common.bolt_area.citing(AISC_360, "J3.7")
rod_stress = common.rod_stress.citing(AISC_360, "Table J3.2")
tension_with_shear = common.tension_with_shear.citing(AISC_360, "J3-3")
bearing_limit = common.bearing_limit.citing(AISC_360, "J3-6a")
tear_out = common.tear_out.citing(AISC_360, "J3-6c")


def _stress(grade: str, column: int) -> Stress:
    in_scope(bolt(grade).name in _STRESSES_KSI, _("the table has A307, A325 and A490 bolts, and no ISO class."))
    return _STRESSES_KSI[bolt(grade).name][column] * ksi


@formula(AISC_360, "Table J3.2")
def shear_stress(grade: str, threads_included: bool, L_j: Length) -> Stress:
    """Nominal shear stress of the bolts."""
    _F_table = _stress(grade, 1 if threads_included else 2)
    F_v = _F_table
    F_nv = F_v if L_j <= 38 * inch else 0.833 * F_v
    return F_nv


@formula(AISC_360, "Table J3.2")
def tension_stress(grade: str) -> Stress:
    """Nominal tensile stress of the bolts."""
    _F_table = _stress(grade, 0)
    F_nt = _F_table
    return F_nt


@formula(AISC_360, "J3-1")
def bolt_strength(A_b: Area, F_n: Stress) -> Force:
    """Nominal strength of one bolt, in tension or on one shear plane."""
    R_n = F_n * A_b
    return R_n


@formula(AISC_360, "J3.11a")
def hole_strength(R_tear: Force, R_cap: Force) -> Force:
    """Nominal strength at one hole."""
    R_n = min(R_tear, R_cap)
    return R_n


@formula(AISC_360, "Table J3.1")
def pretension(grade: str, d_b: Length) -> Force:
    """Least pretension of a high-strength bolt."""
    _name, _row = bolt(grade).name, listed(d_b, *_PRETENSION) or ()
    in_scope(_name in ("A325", "A490") and _row, _("the table has no pretension for this bolt."))
    _T_table = _row[_name == "A490"] * (kN if is_metric(d_b) else kip)
    T_b = _T_table
    return T_b


@formula(AISC_360, "J3.9")
def slip_strength(grade: str, d_b: Length, surface: str, n_s: int) -> Force:
    """Nominal slip strength of one bolt, with no fillers."""
    T_b = pretension(grade, d_b)
    mu = 0.30 if surface == "A" else 0.50
    R_n = mu * 1.13 * T_b * n_s
    return R_n


@formula(AISC_360, "J3-5")
def slip_reduction(T_r: Force, T_b: Force, n_b: int, service: bool) -> float:
    """Share of the slip strength that a tension leaves."""
    if service:
        k_sc = max(1 - 1.5 * T_r / (1.13 * T_b * n_b), 0)
    else:
        k_sc = max(1 - T_r / (1.13 * T_b * n_b), 0)
    return k_sc


@formula(AISC_360, "Table J3.3")
def standard_hole(d_b: Length) -> Length:
    """Nominal diameter of a standard hole."""
    if is_metric(d_b):
        d_h = d_b + 2 * mm if d_b < 24 * mm else d_b + 3 * mm
    else:
        d_h = d_b + inch / 16 if d_b < 24 * mm else d_b + inch / 8
    return d_h


@formula(AISC_360, "J3.4")
def least_pitch(d_b: Length) -> Length:
    """Least spacing of bolts."""
    s_min = 8 / 3 * d_b
    return s_min


@formula(AISC_360, "Table J3.4")
def least_edge_distance(d_b: Length, sheared: bool) -> Length:
    """Least distance from a standard hole to an edge.

    It is the same however the edge is made. A size that the table skips takes the ratio of its smallest bolt.
    """
    _l_table = listed(d_b, *_EDGE)
    if _l_table is not None:
        l_min = _l_table
    else:
        l_min = 1.25 * d_b if d_b > 1.25 * inch else 1.5 * d_b
    return l_min


@formula(AISC_360, "J3.6")
def greatest_pitch(t: Length) -> Length:
    """Greatest spacing of bolts."""
    s_max = min(24 * t, 12 * inch)
    return s_max


@formula(AISC_360, "J3.6")
def greatest_edge_distance(t: Length) -> Length:
    """Greatest distance from a bolt to an edge."""
    l_max = min(12 * t, 6 * inch)
    return l_max
