"""course-6-3 to course-6-5: a column base with a moment, on bearing alone, with anchors, and with stiffeners."""

from steelcalc.calc import Sheet, calculation, check, heading, note, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import base_plates as asd
from steelcalc.codes.ntc_concrete import anchorage
from steelcalc.examples.base_plates import stages
from steelcalc.examples.base_plates.pictures import picture, problem_picture
from steelcalc.examples.base_plates.stages import small_column as small_column
from steelcalc.examples.base_plates.stiffeners import stiffen
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.mechanics import base_plates as statics
from steelcalc.units import Angle, Area, Force, Length, Moment, Stress


@calculation
def solve_plain(
    P: Force, M: Moment, d: Length, b_f: Length, f_c: Stress, ratio_A2_A1: float, F_y: Stress, D_trial: Length,
    B_trial: Length, D: Length, B: Length,
) -> None:  # fmt: skip
    unchecked(_("Welds between column and plate"))
    unchecked(_("Shear between plate and concrete"))
    unchecked(_("The pedestal and its reinforcement"))
    unchecked(_("Other load combinations"))

    heading(_("Bearing on the concrete"))
    e = statics.eccentricity(M, P)
    F_p = asd.allowable_bearing(f_c, ratio_A2_A1)
    y, f_p = statics.plain_pressure(P, e, D, B)
    check(_("Bearing on the concrete"), f_p, F_p)

    heading(_("The smaller plate, tried first"))
    e_k_trial = statics.kern(D_trial)
    if e < D_trial / 2:
        y_trial, f_p_trial = statics.plain_pressure(P, e, D_trial, B_trial)
        check(_("Trial plate"), f_p_trial, F_p, "comparison")
    else:
        note(_("The load falls beyond the edge of the trial plate, which would tip over."))

    heading(_("Moments in the plate"))
    b_0 = stages.strip_width()
    m, l_n, M_m, M_n = stages.bend_overhangs(P, f_p, y, D, B, d, b_f, b_0)

    heading(_("Thickness of the plate"))
    M_max = max(M_m, M_n)  # Greatest moment in a strip
    F_b, t_p = stages.choose_plate(M_max, F_y, b_0)
    t_m = asd.thickness_required(M_m, F_b, b_0)  # Thickness that the overhang m alone needs
    stages.compare_corner(f_p, l_n, F_b, t_p, b_0)


@calculation
def anchored_plate(
    P: Force, M: Moment, d: Length, b_f: Length, f_c: Stress, ratio_A2_A1: float, F_y: Stress, F_u: Stress, D: Length,
    B: Length, a_edge: Length, n_a: int, d_a: Length, n_E: float,
) -> tuple[Length, Stress, Area, Length, Moment, Stress, Length]:  # fmt: skip
    heading(_("The load and the concrete"))
    e = statics.eccentricity(M, P)
    e_k = statics.kern(D)
    F_p = asd.allowable_bearing(f_c, ratio_A2_A1)
    h = stages.anchor_depth(D, a_edge)

    heading(_("Pressure on the concrete"))
    y, f_p, R, T = stages.anchored_pressure(P, e, D, B, h, F_p)

    heading(_("Anchors"))
    A_b = stages.size_anchors(T, F_u, n_a, d_a, a_edge, D, B, d)

    heading(_("Moments in the plate"))
    b_0 = stages.strip_width()
    m, l_n, M_m, M_n = stages.bend_overhangs(R, f_p, y, D, B, d, b_f, b_0)
    M_T = statics.anchor_strip_moment(T, m, a_edge, n_a, d_a, B, b_0)

    heading(_("Thickness of the plate"))
    M_max = max(M_m, M_n, M_T)  # Greatest moment in a strip
    F_b, t_p = stages.choose_plate(M_max, F_y, b_0)

    heading(_("Beyond the book: compatible strains and the corner strip"))
    stages.compare_elastic(P, e, D, B, h, F_p, n_a, A_b, n_E)
    stages.compare_corner(f_p, l_n, F_b, t_p, b_0)
    return e, F_p, A_b, b_0, M_m, F_b, t_p


@calculation
def solve_anchored(
    P: Force, M: Moment, d: Length, b_f: Length, f_c: Stress, ratio_A2_A1: float, F_y: Stress, F_u: Stress, D: Length,
    B: Length, a_edge: Length, n_a: int, d_a: Length, n_E: float,
) -> None:  # fmt: skip
    unchecked(_("Welds between column and plate"))
    unchecked(_("Shear between plate and concrete"))
    unchecked(_("Pull-out and breakout of the concrete at the anchors"))
    unchecked(_("The pedestal and its reinforcement"))
    unchecked(_("Other load combinations"))

    e, F_p, A_b, b_0, M_m, F_b, t_p = anchored_plate(
        P, M, d, b_f, f_c, ratio_A2_A1, F_y, F_u, D, B, a_edge, n_a, d_a, n_E
    )
    heading(_("Embedment of the anchors"))
    L_db_1, L_db_2 = anchorage.basic_lengths(A_b, d_a, F_y, f_c)
    L_a = anchorage.plain_bar_length(L_db_1, L_db_2)
    L_hook = anchorage.hook_length(d_a)


@calculation
def solve_stiffened(
    P: Force, M: Moment, d: Length, b_f: Length, f_c: Stress, ratio_A2_A1: float, F_y: Stress, F_u: Stress,
    D_trial: Length, B_trial: Length, a_edge_trial: Length, D: Length, B: Length, a_edge: Length, n_a: int, d_a: Length,
    n_s: int, c_top: Length, alpha: Angle, n_E: float,
) -> None:  # fmt: skip
    unchecked(_("Welds between column and plate"))
    unchecked(_("Shear between plate and concrete"))
    unchecked(_("Pull-out and breakout of the concrete at the anchors"))
    unchecked(_("The pedestal and its reinforcement"))
    unchecked(_("Buckling and welds of the stiffeners"))

    e, F_p, A_b, b_0, M_m, F_b, t_p = anchored_plate(
        P, M, d, b_f, f_c, ratio_A2_A1, F_y, F_u, D, B, a_edge, n_a, d_a, n_E
    )
    stiffen(M_m, b_0, F_b, t_p, D, B, d, b_f, n_s, c_top, alpha)

    heading(_("The smaller plate, tried first"))
    with suffix("trial"):
        h = stages.anchor_depth(D_trial, a_edge_trial)
        M_A = statics.moment_about_anchors(P, e, D_trial, h)
        c_q, ratio_M = stages.balance(M_A, D_trial, B_trial, h, F_p)
    check(_("Trial plate"), ratio_M, 1, "comparison")


def draw(sheet: Sheet) -> Drawing:
    return picture(sheet)


def sketch(sheet: Sheet) -> Drawing | None:
    return problem_picture(sheet)
