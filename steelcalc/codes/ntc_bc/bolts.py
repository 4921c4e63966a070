"""5.3: bolts. ``grade`` is A307, A325 or A490; ``threads_included`` says that they cross the shear plane."""

from typing import Any

from steelcalc.calc import calculation, check, formula, in_scope, require
from steelcalc.codes.common import bolts as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.sections.materials import bolt
from steelcalc.units import Area, Force, Length, Stress, inch, kgf, ksc, m, mm

# By the diameter in eighths of an inch.
_PRETENSION_KGF = {
    "A325": dict(enumerate((5400, 8600, 12700, 17700, 23100, 25400, 32200, 38600, 46700), 4)),
    "A490": dict(enumerate((6800, 10900, 15900, 22200, 29000, 36300, 46300, 54900, 67100), 4)),
}
# Sheared, then rolled or flame-cut: the lesser of the table's millimetres and its inches.
_EDGE_MM = {
    4: (22.2, 19.05), 5: (28.575, 22.2), 6: (31.75, 25.4), 7: (38.1, 28.575), 8: (44.45, 31.75), 9: (50.8, 38.1),
    10: (57.15, 41.275),
}  # fmt: skip
_TENSION_WITH_SHEAR = {"A307": (4150, 3200), "A325": (8200, 6300), "A490": (10300, 7900)}
HOLES = ("standard", "oversized or short slot", "long slot across", "long slot along")
_SLIP_FACTORS = dict(zip(HOLES, (1.0, 0.85, 0.70, 0.60), strict=True))
_SLIP_STRESSES = {"A325": (1200, 1050, 840, 700), "A490": (1480, 1270, 1050, 915)}
_ROUNDING = 0.3 * mm

bolt_area = common.bolt_area.citing(NTC_BC, "5.3.9")
bolt_strength = common.bolt_strength.citing(NTC_BC, "5.3.9 (5.3)")
least_pitch = common.least_pitch.citing(NTC_BC, "5.3.6")
greatest_pitch = common.greatest_pitch.citing(NTC_BC, "5.3.8 a")
greatest_edge_distance = common.greatest_edge_distance.citing(NTC_BC, "5.3.8")
tear_out = common.tear_out.citing(NTC_BC, "5.3.13 (5.5)")
bearing_limit = common.bearing_limit.citing(NTC_BC, "5.3.13 (5.5)")
hole_bearing = common.hole_bearing.citing(NTC_BC, "5.3.13")
joint_bearing = common.joint_bearing.citing(NTC_BC, "5.3.13")


def _row_of(d_b: Length, rows: Any) -> int | None:
    """The first row of a table for a bolt at least this large."""
    return next((eighths for eighths in rows if d_b <= eighths / 8 * inch + _ROUNDING), None)


def _hole(hole: str) -> int:
    require(hole in HOLES, _("The hole must be one of: {names}."), names=", ".join(HOLES))
    return HOLES.index(hole)


def _high_strength(grade: str) -> str:
    in_scope(bolt(grade).name in _PRETENSION_KGF, _("only A325 and A490 bolts are pretensioned."))
    return bolt(grade).name


@formula(NTC_BC, "Table 5.8")
def standard_hole(d_b: Length) -> Length:
    """Nominal diameter of a standard hole."""
    d_h = d_b + 0.0625 * inch
    return d_h


@formula(NTC_BC, "Table 5.9")
def least_edge_distance(d_b: Length, sheared: bool) -> Length:
    """Least distance from a standard hole to an edge."""
    _row = _row_of(d_b, _EDGE_MM)
    if _row is None:
        l_min = 1.75 * d_b if sheared else 1.25 * d_b
    else:
        _l_table = _EDGE_MM[_row][not sheared] * mm
        l_min = _l_table
    return l_min


@formula(NTC_BC, "Table 5.7")
def shear_stress(grade: str, threads_included: bool, L_joint: Length) -> Stress:
    """Nominal shear stress of the bolts.

    Why: The stress goes with the area of the plain shank. A plane through the threads cuts less steel, so it is given a
    lower stress.
    """
    F_v = bolt(grade).F_nv_included if threads_included else bolt(grade).F_nv_excluded
    F_n = F_v if L_joint <= 1.25 * m else 0.8 * F_v
    return F_n


@formula(NTC_BC, "Table 5.7")
def tension_stress(grade: str) -> Stress:
    """Nominal tensile stress of the bolts."""
    F_n = bolt(grade).F_nt
    return F_n


@formula(NTC_BC, "Table 5.10")
def tension_stress_with_shear(grade: str, threads_included: bool, f_v: Stress) -> Stress:
    """Nominal tensile stress of a bolt that also carries shear."""
    _name = bolt(grade).name
    _start, _cap = (stress * ksc for stress in _TENSION_WITH_SHEAR[_name])
    F_0 = _start
    F_max = _cap
    if threads_included or _name == "A307":
        F_t = max(min(F_0 - 1.9 * f_v, F_max), 0 * ksc)
    else:
        F_t = max(min(F_0 - 1.5 * f_v, F_max), 0 * ksc)
    return F_t


@calculation
def check_tension_with_shear(
    grade: str, threads_included: bool, L_joint: Length, A_b: Area, T_u: Force, V_u: Force
) -> None:
    """5.3.10 for one bolt, with ``V_u`` on one plane. Table 5.10 alone would pass a bolt that fails in shear."""
    F_v = shear_stress(grade, threads_included, L_joint)
    R_v = bolt_strength(A_b, F_v)
    check(_("Bolt shear"), V_u, R_v)
    f_v = V_u / A_b  # Shear stress in the bolt
    F_t = tension_stress_with_shear(grade, threads_included, f_v)
    R_t = bolt_strength(A_b, F_t)
    check(_("Bolt tension"), T_u, R_t)


@formula(NTC_BC, "Table 5.6")
def pretension(grade: str, d_b: Length) -> Force:
    """Least pretension of a high-strength bolt."""
    _table = _PRETENSION_KGF[_high_strength(grade)]
    _row = _row_of(d_b, _table) or 0
    in_scope(_row and abs(d_b - _row / 8 * inch) <= _ROUNDING, _("the table has inch bolts from 1/2 to 1 1/2 in."))
    _T_table = _table[_row] * kgf
    T_b = _T_table
    return T_b


@formula(NTC_BC, "5.3.11 (5.4)")
def slip_strength(mu: float, T_b: Force, N_s: int, hole: str = "standard") -> Force:
    """Design slip strength of one bolt under factored loads.

    ``mu`` is 0.33, 0.50 or 0.35 for surfaces of class A, B or C.

    Why: Friction is the clamping force times its coefficient, on each plane. Installed bolts clamp, on average, 1.13
    times their least pretension.
    """
    F_R = _SLIP_FACTORS[HOLES[_hole(hole)]]
    R_str = F_R * 1.13 * mu * T_b * N_s
    return R_str


@formula(NTC_BC, "5.3.11 b, Table 5.11")
def service_slip_strength(grade: str, A_b: Area, N_s: int, hole: str = "standard") -> Force:
    """Slip strength of one bolt under service loads, on class A surfaces."""
    _stress = _SLIP_STRESSES[_high_strength(grade)][_hole(hole)] * ksc
    F_v = _stress
    R_str = F_v * A_b * N_s
    return R_str


@formula(NTC_BC, "5.3.12 a")
def slip_reduction(T_u: Force, T_b: Force, N_b: int) -> float:
    """Share of the slip strength that a factored tension leaves."""
    k_s = max(1 - T_u / (1.13 * T_b * N_b), 0)
    return k_s


@formula(NTC_BC, "5.3.12 b")
def service_slip_reduction(T: Force, T_b: Force, N_b: int) -> float:
    """Share of the slip strength that a service tension leaves."""
    k_s = max(1 - T / (0.8 * T_b * N_b), 0)
    return k_s


@formula(NTC_BC, "5.3.13 (5.6)")
def deformable_bearing(L_c: Length, d: Length, t: Length, F_u: Stress) -> Force:
    """Nominal bearing strength of a hole whose deformation does not matter."""
    require(L_c > 0, _("A hole runs into the next one, or through the end of the plate."))
    R_n = min(1.5 * L_c * t * F_u, 3.0 * d * t * F_u)
    return R_n


@formula(NTC_BC, "5.3.13 (5.7)")
def slot_bearing(L_c: Length, d: Length, t: Length, F_u: Stress) -> Force:
    """Nominal bearing strength of a long slot across the force."""
    require(L_c > 0, _("A hole runs into the next one, or through the end of the plate."))
    R_n = min(1.0 * L_c * t * F_u, 2.0 * d * t * F_u)
    return R_n


@formula(NTC_BC, "5.3.13")
def clear_distances(l_e: Length, s: Length, d_h: Length) -> tuple[Length, Length]:
    """Clear distance in front of an end hole, and of the others."""
    L_c_end = l_e - d_h / 2
    L_c_inner = s - d_h
    return L_c_end, L_c_inner


@calculation
def line_bearing(n: int, d_b: Length, d_h: Length, s: Length, l_e: Length, t: Length, F_u: Stress) -> Force:
    """Design bearing strength of one line of ``n`` standard holes, whose deformation matters."""
    L_c_end, L_c_inner = clear_distances(l_e, s, d_h)
    R_n_end = tear_out(L_c_end, t, F_u)  # Tear-out at an end hole
    R_n_inner = tear_out(L_c_inner, t, F_u)  # Tear-out at another hole
    R_n_cap = bearing_limit(d_b, t, F_u)
    R_brg = joint_bearing(1, R_n_end, n - 1, R_n_inner, R_n_cap)
    return R_brg


@calculation
def check_layout(d_b: Length, t: Length, s: Length, l_e: Length, l_t: Length) -> None:
    """The spacing of a line of bolts, ``l_e`` from a sheared end and ``l_t`` from a rolled edge."""
    s_min = least_pitch(d_b)
    s_max = greatest_pitch(t)
    l_e_min = least_edge_distance(d_b, True)  # Least distance to a sheared end
    l_t_min = least_edge_distance(d_b, False)  # Least distance to a rolled edge
    l_max = greatest_edge_distance(t)
    check(_("Least spacing"), s_min, s, "detailing")
    check(_("Greatest spacing"), s, s_max, "detailing")
    check(_("Least end distance"), l_e_min, l_e, "detailing")
    check(_("Least edge distance"), l_t_min, l_t, "detailing")
    check(_("Greatest edge distance"), min(l_e, l_t), l_max, "detailing")
