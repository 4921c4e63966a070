"""course-6-1 and course-6-2: plates sized for the whole allowable load of their columns."""

from steelcalc.calc import Sheet, calculation, check, heading, require, sqrt, unchecked
from steelcalc.codes.aisc_asd_1989 import base_plates as asd
from steelcalc.codes.aisc_asd_1989 import compression
from steelcalc.examples.base_plates.pictures import picture, problem_picture
from steelcalc.examples.base_plates.stages import choose_plate, strip_width
from steelcalc.examples.base_plates.stages import small_column as small_column
from steelcalc.examples.compression.curves import flag_slender
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.mechanics.base_plates import uniform_strip_moment
from steelcalc.units import Area, Force, Inertia, Length, Stress


@calculation
def column_load(K: float, L: Length, r: Length, A: Area, F_y: Stress, E: Stress) -> Force:
    KL_r = K * L / r  # Slenderness
    flag_slender(KL_r)
    C_c = compression.transition_slenderness(E, F_y)
    F_a = compression.allowable_stress(KL_r, C_c, F_y, E)
    P = F_a * A  # Allowable load of the column
    return P


@calculation
def bear(P: Force, D: Length, B: Length, f_c: Stress, ratio_A2_A1: float) -> Stress:
    heading(_("Bearing on the concrete"))
    F_p = asd.allowable_bearing(f_c, ratio_A2_A1)
    A_req = P / F_p  # Area of plate needed
    B_req = sqrt(A_req)  # Side of a square of that area
    A_1 = D * B  # Area of the plate
    f_p = P / A_1  # Pressure under the plate
    check(_("Bearing on the concrete"), f_p, F_p)
    return f_p


@calculation
def solve_box(
    A_L: Area, I_L: Inertia, x_L: Length, b_L: Length, K: float, L: Length, F_y: Stress, E: Stress, f_c: Stress,
    ratio_A2_A1: float, B: Length,
) -> None:  # fmt: skip
    tabulated("A_L I_L x_L", "b_L")
    unchecked(_("Welds between column and plate"))
    unchecked(_("Shear between plate and concrete"))
    unchecked(_("The pedestal and its reinforcement"))
    unchecked(_("Local buckling of the column"))

    require(x_L < b_L / 2, _("The centroid of an angle lies less than half a leg from its heel."))
    require(b_L < B, _("The plate must cover the column, which measures {d} by {b}."), d=b_L, b=b_L)
    heading(_("Load of the column"))
    A = 2 * A_L  # Area of the box
    I_x = 2 * (I_L + A_L * (b_L / 2 - x_L) ** 2)  # Moment of inertia of the box
    r = sqrt(I_x / A)  # Radius of gyration
    P = column_load(K, L, r, A, F_y, E)
    f_p = bear(P, B, B, f_c, ratio_A2_A1)

    heading(_("Thickness of the plate"))
    b_0 = strip_width()
    m = (B - b_L) / 2  # Overhang beyond the box
    n_prime = asd.inner_overhang(b_L, b_L)  # Overhang that stands for the plate inside the box
    l = max(m, n_prime)  # Longest overhang
    M_m = uniform_strip_moment(f_p, l, b_0)
    choose_plate(M_m, F_y, b_0)


@calculation
def solve_i(
    A: Area, d: Length, b_f: Length, r_y: Length, K: float, L: Length, F_y: Stress, E: Stress, f_c: Stress,
    ratio_A2_A1: float, D: Length, B: Length,
) -> None:  # fmt: skip
    tabulated("A r_y", "d b_f")
    unchecked(_("Welds between column and plate"))
    unchecked(_("Shear between plate and concrete"))
    unchecked(_("The pedestal and its reinforcement"))
    unchecked(_("Local buckling of the column"))

    heading(_("Load of the column"))
    P = column_load(K, L, r_y, A, F_y, E)
    f_p = bear(P, D, B, f_c, ratio_A2_A1)

    heading(_("Thickness of the plate"))
    b_0 = strip_width()
    m, n = asd.overhangs(D, B, d, b_f)
    n_prime = asd.inner_overhang(d, b_f)
    l = max(m, n, n_prime)  # Longest overhang
    M_max = uniform_strip_moment(f_p, l, b_0)
    choose_plate(M_max, F_y, b_0)


def draw(sheet: Sheet) -> Drawing:
    return picture(sheet)


def sketch(sheet: Sheet) -> Drawing | None:
    return problem_picture(sheet)
