"""Column bases: bearing on concrete (J9), the plate in bending (F2) and threaded anchor rods (J3)."""

from steelcalc.calc import Code, formula, require, sqrt
from steelcalc.calc.citation import RECALLED
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.i18n import _
from steelcalc.units import Length, Moment, Stress

MANUAL = Code("AISC ASD Manual", {RECALLED: {"column base plates/inner_overhang"}})


@formula(AISC_ASD, "J9")
def allowable_bearing(f_c: Stress, A_2_over_A_1: float) -> Stress:
    """Allowable pressure on the concrete.

    Why: Unloaded concrete round the plate confines the loaded part, which can then bear more: up to twice as much.
    """
    require(A_2_over_A_1 >= 1, _("The pedestal cannot be smaller than the plate."))
    F_p = 0.35 * f_c * min(sqrt(A_2_over_A_1), 2)
    return F_p


@formula(MANUAL, "column base plates")
def overhangs(D: Length, B: Length, d: Length, b_f: Length) -> tuple[Length, Length]:
    """Overhangs beyond an I-section, along its web and across it.

    Why: An I-section does not hold the plate all round its outline, so the cantilevers are taken to start a little
    inside it.
    """
    require(d <= D and b_f <= B, _("The plate must cover the column, which measures {d} by {b}."), d=d, b=b_f)
    m = (D - 0.95 * d) / 2
    n = (B - 0.8 * b_f) / 2
    return m, n


@formula(MANUAL, "column base plates")
def inner_overhang(d: Length, b_f: Length) -> Length:
    """Overhang that stands for the plate between the flanges."""
    n_prime = sqrt(d * b_f) / 4
    return n_prime


@formula(AISC_ASD, "F2-1")
def allowable_plate_stress(F_y: Stress) -> Stress:
    """Allowable stress of a plate in bending."""
    F_b = 0.75 * F_y
    return F_b


@formula(AISC_ASD, "F2-1")
def thickness_required(M: Moment, F_b: Stress, b_0: Length) -> Length:
    """Thickness needed.

    Why: A strip of the plate is a rectangle in bending, with a modulus of b t²/6. This is the t at which its stress is
    F_b.
    """
    t_req = sqrt(6 * M / (b_0 * F_b))
    return t_req


@formula(AISC_ASD, "Table J3.2")
def allowable_rod_stress(F_u: Stress) -> Stress:
    """Allowable tension on the gross area of a threaded rod."""
    F_t = 0.33 * F_u
    return F_t


@formula(AISC_ASD, "J3.8")
def preferred_spacing(d_a: Length) -> Length:
    """Preferred least spacing of the anchors."""
    s_min = 3 * d_a
    return s_min
