"""J3: A325 bolts, with stresses and forces rounded to kgf and cm as Mexican texts give them."""

from steelcalc.calc import formula, require, sqrt
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.common import bolts as common
from steelcalc.i18n import _
from steelcalc.resources import DATA, read_toml
from steelcalc.units import Area, Force, Length, Stress, inch, ksc, mm, quantity

bolt_area = common.bolt_area.citing(AISC_ASD, "J3.4")

PRETENSION = [
    (quantity(row["d_b"]), quantity(row["T_b"])) for row in read_toml(DATA / "presets" / "bolts-a325.toml").values()
]
"""Table J3.7: each diameter in which A325 bolts are made, with its least pretension."""
THREADED_SHEAR = 1480 * ksc
"""Table J3.2: the allowable shear of A325 bolts with their threads in the shear plane."""


def _in_plane(threads: str) -> bool:
    require(threads in ("included", "excluded"), _("threads must be 'included' or 'excluded'."))
    return threads == "included"


@formula(AISC_ASD, "Table J3.2")
def allowable_shear(F_v: Stress, threads: str) -> Stress:
    """Allowable shear in a bearing-type joint, no more than A325 bolts are given with their threads so placed."""
    if _in_plane(threads):
        _F_v_threads = THREADED_SHEAR
        F_va = min(F_v, _F_v_threads)
    else:
        F_va = min(F_v, 2100 * ksc)
    return F_va


@formula(AISC_ASD, "Table J3.3")
def tension_with_shear(F_t0: Stress, f_v: Stress, threads: str) -> Stress:
    """Allowable tension in a bolt that also carries shear.

    Why: Tension and shear draw on the same steel. Tested bolts fail close to an ellipse that joins their strengths in
    each alone.
    """
    if _in_plane(threads):
        F_t = sqrt(max(F_t0**2 - 4.39 * f_v**2, 0))
    else:
        F_t = sqrt(max(F_t0**2 - 2.15 * f_v**2, 0))
    return F_t


@formula(AISC_ASD, "J3.6")
def slip_with_tension(F_v_slip: Stress, f_t: Stress, A_b: Area, T_b: Force) -> tuple[float, Stress]:
    """Allowable shear against slip, with the share of the clamping force that the tension leaves.

    Why: Friction comes from the clamp, and a pull on the joint takes its own force away from the clamp.
    """
    k_slip = max(1 - f_t * A_b / T_b, 0)
    F_vs = k_slip * F_v_slip
    return k_slip, F_vs


@formula(AISC_ASD, "B2")
def deducted_width(d_b: Length) -> Length:
    """Width deducted for a hole."""
    d_h = d_b + 3.2 * mm
    return d_h


@formula(AISC_ASD, "J3.7, J3.8, J3.9")
def hole_bearing(d_b: Length, s: Length, l_e: Length, t: Length, F_u: Stress) -> Force:
    """Allowable force at a hole: the least that bearing, the spacing and the edge distance permit."""
    R_p = min(1.2 * d_b, (s - d_b / 2) / 2, l_e / 2) * t * F_u
    return R_p


@formula(AISC_ASD, "J3.8")
def least_pitch(d_b: Length) -> Length:
    """Least spacing of bolts."""
    s_min = 8 * d_b / 3
    return s_min


@formula(AISC_ASD, "Table J3.5")
def least_edge_distance(d_b: Length) -> Length:
    """Least distance from a bolt to a rolled or gas-cut edge."""
    if d_b <= 1 * inch:
        l_e_min = d_b + 0.25 * inch
    elif d_b <= 32 * mm:
        l_e_min = d_b + 0.375 * inch
    else:
        l_e_min = 1.25 * d_b
    return l_e_min
