"""2.3: section types 1 to 4, and effective widths. Axial compression does not tell types 1 to 3 apart: it gives 1."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.common import cold_formed as common
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.units import Area, Force, Length, Stress

ANGLE_LEG, OUTSTAND, TEE_STEM, HELD_PLATE = 0.45, 0.58, 0.77, 1.47
"""Table 2.1's type 3 limits, as multiples of sqrt(E / F_y)."""
K_HELD, K_FREE = 4.0, 0.43
"""Buckling coefficients of a plate held along both edges, and along one."""

effective_share = common.effective_share.citing(NTC_BC, "2.3.6 (2.9)")
effective_width = common.effective_width.citing(NTC_BC, "2.3.6 (2.7, 2.8)")


@formula(NTC_BC, "2.3.3")
def width_ratio(b: Length, t: Length) -> float:
    """Width-to-thickness ratio."""
    b_over_t = b / t
    return b_over_t


@formula(NTC_BC, "2.3.3.2")
def web_ratio(h: Length, t: Length) -> float:
    """Slenderness of the web."""
    h_over_t = h / t
    return h_over_t


@formula(NTC_BC, "2.3.5")
def tube_ratio(D: Length, t: Length) -> float:
    """Slenderness of the wall."""
    D_over_t = D / t
    return D_over_t


@formula(NTC_BC, "2.3.3.1 d")
def outstand(b_f: Length) -> Length:
    """Width of half a flange."""
    b = b_f / 2
    return b


@formula(NTC_BC, "Table 2.1")
def compressed_plate_type(b: Length, t: Length, c: float, F_y: Stress) -> int:
    """Type of a plate in axial compression."""
    type_p = 1 if b / t <= c * sqrt(E / F_y) else 4
    return type_p


@formula(NTC_BC, "Table 2.1")
def i_flange_type(b_over_t: float, F_y: Stress) -> int:
    """Type of the flange in bending."""
    if b_over_t <= 0.32 * sqrt(E / F_y):
        type_f = 1
    elif b_over_t <= 0.38 * sqrt(E / F_y):
        type_f = 2
    else:
        type_f = 3 if b_over_t <= 0.58 * sqrt(E / F_y) else 4
    return type_f


@formula(NTC_BC, "Table 2.1")
def channel_flange_type(b_over_t: float, F_y: Stress) -> int:
    """Type of a channel's flange, which is 3 at best."""
    type_f = 3 if b_over_t <= 0.58 * sqrt(E / F_y) else 4
    return type_f


@formula(NTC_BC, "Table 2.1")
def box_flange_type(b_over_t: float, F_y: Stress) -> int:
    """Type of the flange in bending."""
    if b_over_t <= 1.12 * sqrt(E / F_y):
        type_f = 1
    else:
        type_f = 3 if b_over_t <= 1.47 * sqrt(E / F_y) else 4
    return type_f


@formula(NTC_BC, "Table 2.1")
def web_type(h_over_t: float, F_y: Stress) -> int:
    """Type of the web in bending."""
    if h_over_t <= 2.45 * sqrt(E / F_y):
        type_w = 1
    elif h_over_t <= 3.71 * sqrt(E / F_y):
        type_w = 2
    else:
        type_w = 3 if h_over_t <= 5.60 * sqrt(E / F_y) else 4
    return type_w


@formula(NTC_BC, "Table 2.1")
def axial_share(P_u: Force, P_y: Force) -> float:
    """Share of the design squash load."""
    p = P_u / (0.9 * P_y)
    return p


@formula(NTC_BC, "Table 2.1")
def beam_column_web_limits(p: float, F_y: Stress) -> tuple[float, float, float]:
    """Limits of types 1, 2 and 3 for a web in bending and compression.

    The third drops by a third at p = 0.15, as the table has it.
    """
    if p <= 0.28:
        lambda_1 = 2.45 * sqrt(E / F_y) * (1 - 1.4 * p)
    else:
        lambda_1 = 1.49 * sqrt(E / F_y)
    if p <= 0.15:
        lambda_2 = 3.75 * sqrt(E / F_y) * (1 - 2.7 * p)
        lambda_3 = 5.6 * sqrt(E / F_y) * (1 - 0.74 * p)
    else:
        lambda_2 = sqrt(E / F_y) * max(2.36 * (1 - 0.371 * p), 1.49)
        lambda_3 = 3.66 * sqrt(E / F_y) * (1 - 0.598 * p)
    return lambda_1, lambda_2, lambda_3


@formula(NTC_BC, "Table 2.1")
def beam_column_web_type(h_over_t: float, lambda_1: float, lambda_2: float, lambda_3: float) -> int:
    """Type of the web in bending and compression."""
    if h_over_t <= lambda_1:
        type_w = 1
    elif h_over_t <= lambda_2:
        type_w = 2
    else:
        type_w = 3 if h_over_t <= lambda_3 else 4
    return type_w


@formula(NTC_BC, "Table 2.1")
def compressed_tube_type(D_over_t: float, F_y: Stress) -> int:
    """Type of a round tube in compression."""
    if D_over_t <= 0.065 * E / F_y:
        type_s = 1
    elif D_over_t <= 0.090 * E / F_y:
        type_s = 2
    else:
        type_s = 3 if D_over_t <= 0.115 * E / F_y else 4
    return type_s


@formula(NTC_BC, "Table 2.1")
def bent_tube_type(D_over_t: float, F_y: Stress) -> int:
    """Type of a round tube in bending."""
    if D_over_t <= 0.045 * E / F_y:
        type_s = 1
    elif D_over_t <= 0.071 * E / F_y:
        type_s = 2
    else:
        type_s = 3 if D_over_t <= 0.309 * E / F_y else 4
    return type_s


@formula(NTC_BC, "2.3.2")
def section_type(type_f: int, type_w: int) -> int:
    """Type of the section: the worse of the two."""
    type_s = max(type_f, type_w)
    return type_s


@formula(NTC_BC, "2.3.6 (2.10)")
def plate_slenderness(k: float, b: Length, t: Length, f: Stress) -> float:
    """Slenderness of the plate at this stress.

    It is AISI's, without that code's limits on b/t.
    """
    lambda_p = 1.052 / sqrt(k) * (b / t) * sqrt(f / E)
    return lambda_p


@formula(NTC_BC, "2.3.6")
def lost_area(n_p: int, b: Length, b_e: Length, t: Length) -> Area:
    """Area that equal plates lose by buckling."""
    Delta_A = n_p * (b - b_e) * t
    return Delta_A
