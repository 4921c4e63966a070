"""AISC's Design Examples, version 16.0, by LRFD and by ASD. The figures are AISC's, and are met within 1.2 %."""

import pytest

import steelcalc
from steelcalc import section, welded_section
from steelcalc.codes.aisc_360_22 import amplification, areas, flexure, flexure_angles, interaction
from steelcalc.codes.aisc_360_22.methods import ASD, LRFD
from steelcalc.codes.common.members.geometry import angle_axes
from steelcalc.units import ft, inch, kip, ksi, to

CODES = ("aisc-360-22", "aisc-360-22-asd")


def near(published):
    return pytest.approx(published, rel=0.012)


def member(name, code=CODES[0], F_y=50, **values):
    return steelcalc.check_member(name, code, F_y=F_y * ksi, **values)


def welded(*sizes):
    return welded_section(*(size * inch for size in sizes))


def strut(L_x, L_y=None, **more):
    return {"L_x": L_x * ft, "L_y": (L_y or L_x) * ft, **more}


def beam(L_b, C_b=1, **more):
    return {"L_b": L_b * ft, "C_b": C_b, **more}


def tie(F_u, A_e):
    return {"F_u": F_u * ksi, "A_e": A_e * inch**2}


H_1 = strut(14) | beam(14, P_u="400 kip", M_ux="250 kip*ft", M_uy="80 kip*ft")
H_3 = beam(30, 1.41, F_u="65 ksi", P_u="-174 kip", M_ux="192 kip*ft", M_uy="67.6 kip*ft")
GIRDER, THIN_WEB, PAIR = welded(66, 14, 2, 0.5), welded(36, 16, 1.5, 0.3125), "2L4x3-1/2x3/8x3/4"

MEMBERS = [
    ("D.1", "W8x21", tie(65, 4.32), "T_c", 211, 141),
    ("D.2", "L4x4x1/2", tie(65, 2.88), "T_c", 140, 93.5),
    ("D.3", "WT6x20", tie(65, 5.02), "T_c", 245, 163),
    ("D.4", "HSS6x4x3/8", tie(62, 5.32), "T_c", 248, 165),
    ("D.5", "HSS6.000x0.500", tie(62, 7.50), "T_c", 349, 233),
    ("D.6", "2L4x4x1/2", tie(65, 6.26), "T_c", 305, 204),
    ("D.6", "2L4x4x1/2", tie(65, 6.26), "T_yield", 338, 225),
    ("E.1A", "W14x132", strut(30), "P_c", 893, 594),
    ("E.1B", "W14x90", strut(19), "P_c", 903, 601),
    ("E.1E", "W16x31", strut(5), "P_c", 314, 209),
    ("E.1E", "W16x31", strut(15), "P_c", 87.1, 58.0),
    ("E.2", welded(17, 8, 1, 0.25), strut(15), "P_c", 500, 332),
    ("E.4A", "W14x82", strut(9), "P_c", 940, 626),
    ("E.5", PAIR, strut(8, a_conn="32 in", connectors="welded"), "P_c", 157, 104),
    ("E.7", "WT7x34", strut(20), "P_c", 128, 85.5),
    ("E.8", "WT7x15", strut(20), "P_c", 36.6, 24.4),
    ("E.9", "HSS12x10x3/8", strut(16), "P_c", 556, 370),
    ("E.10", "HSS12x8x3/16", strut(18), "P_c", 177, 118),
    ("E.10", "HSS12x8x3/16", strut(40), "P_c", 74.8, 49.8),
    ("E.11", "Pipe10STD", strut(30, 15, F_y=35), "P_c", 222, 148),
    ("E.14A", "L5x3x1/2", strut(7), "P_c", 49.5, 32.9),
    ("E.14A", "L5x3x1/2", strut(5, connected="long-leg"), "P_c", 52.3, 34.8),
    ("E.14B", "L8x4x1/2", strut(5), "P_c", 168, 112),
    ("I.4", "HSS10x6x3/8", strut(14), "P_c", 331, 220),
    ("F.1-1B", "W18x50", beam(0), "M_cx", 379, 252),
    ("F.1-2A", "W18x50", beam(11.7), "M_cx", 302, 201),
    ("F.1-2B", "W18x50", beam(11.7, 1.01), "M_cx", 304, 202),
    ("F.2-1B", "C15x33.9", beam(0), "M_cx", 191, 127),
    ("F.3B", "W21x48", beam(0), "M_cx", 398, 265),
    ("F.4", "W24x55", beam(0), "M_cx", 503, 334),
    ("F.5", "W12x58", {}, "M_cy", 122, 81.4),
    ("F.6", "HSS3-1/2x3-1/2x1/8", beam(0), "M_cx", 7.20, 4.79),
    ("F.7B", "HSS10x6x3/16", beam(21, 1.14), "M_cx", 59.7, 39.7),
    ("F.8B", "HSS8x8x3/16", beam(0), "M_cx", 45.4, 30.2),
    ("F.9B", "Pipe8XS", {"F_y": 35}, "M_cx", 81.4, 54.1),
    ("F.10", "WT5x6", beam(0), "M_cx", 7.32, 4.87),
    ("F.11A", "L4x4x1/4", beam(6, 1.14, compressed="stem"), "M_cx", 3.69, 2.46),
    ("F.12", "PL 5x3 in", beam(6), "M_cx", 70.4, 46.8),
    ("F.13", "RB 1 in", {}, "M_cx", 0.590, 0.392),
    ("F.14", GIRDER, beam(12.5, 1.25), "M_cx", 7880, 5250),
    ("F.14", GIRDER, {"a_stiff": "299.5 in"}, "V_c", 440, 293),
    ("G.1B", "W24x62", {}, "V_c", 306, 204),
    ("G.3", "L5x3x1/4", {}, "V_c", 33.8, 22.5),
    ("G.5", "HSS16.000x0.375", {"L_v": "16 ft"}, "V_c", 232, 155),
    ("G.5", "HSS16.000x0.375", {}, "V_c", 232, 155),
    ("G.6", "W21x48", {"V_uy": "20 kip"}, "V_cy", 189, 126),
    ("G.8A", THIN_WEB, {}, "V_c", 176, 117),
    ("G.8B", THIN_WEB, {"a_stiff": "90 in", "web_panel": "interior"}, "V_c", 185, 123),
    ("H.1B", "W14x99", H_1, "P_c", 1130, 750),
    ("H.1B", "W14x99", H_1, "M_cx", 642, 427),
    ("H.1B", "W14x99", H_1, "M_cy", 311, 207),
    ("H.3", "W14x82", H_3, "T_c", 1080, 719),
    ("H.3", "W14x82", H_3, "M_cx", 492, 328),
    ("H.3", "W14x82", H_3, "M_cy", 168, 112),
]


@pytest.mark.parametrize(("example", "name", "given", "result", "lrfd", "asd"), MEMBERS, ids=[m[0] for m in MEMBERS])
def test_a_member(example, name, given, result, lrfd, asd):
    unit = "kip*ft" if result.startswith("M") else "kip"
    assert [member(name, code, **given).value(result, unit) for code in CODES] == near([lrfd, asd])


@pytest.mark.parametrize(
    ("example", "name", "given", "published"),
    [
        ("E.2", welded(17, 8, 1, 0.25), strut(15), {"F_e ksi": 38.3, "F_ez ksi": 91.9, "A_ef in2": 19.2}),
        ("E.5", PAIR, strut(8, a_conn="32 in"), {"KL_over_r_m": 61.0, "F_ez ksi": 102, "F_e_t ksi": 60.5}),
        ("E.12", welded(12, 5, 0.75, 0.375, 8, 0.75), strut(14), {"H": 0.808, "F_ez ksi": 66.2, "F_e ksi": 26.4}),
        ("F.7B", "HSS10x6x3/16", beam(21), {"L_p in": 210, "L_r in": 5580}),
        ("F.11A", "L4x4x1/4", beam(6, 1.14, compressed="stem"), {"M_cr kip*in": 107, "M_lb kip*in": 53.0}),
        ("F.14", GIRDER, beam(12.5), {"R_pc": 1.03, "r_t in": 3.71, "L_p in": 98.3, "L_r in": 369}),
        ("G.8A", THIN_WEB, {}, {"C_v1": 0.577}),
        ("G.8B", THIN_WEB, {"a_stiff": "90 in", "web_panel": "interior"}, {"k_v": 5.67}),
        ("H.1B", "W14x99", H_1, {"eta": 0.929}),
        ("H.3", "W14x82", H_3, {"eta": 0.873}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_steps_on_the_way(example, name, given, published):
    sheet = member(name, **given)
    assert {key: sheet.value(*key.split()) for key in published} == near(published)


def test_the_greatest_spacing_of_connectors_in_e_5():
    def passes(a_conn):
        return member(PAIR, **strut(8), P_u="100 kip", connectors="welded", a_conn=a_conn * inch).ok

    assert (passes(41.3), passes(41.5)) == (True, False)


def test_an_angle_under_two_moments_in_f_11c():
    given = beam(6, 1.14, compressed="stem", M_ux="0.945 kip*ft", M_uy="0.540 kip*ft")
    lrfd, asd = (member("L4x4x1/4", code, **given) for code in CODES)
    names = ("M_uw_p", "M_uz_p", "M_cw_p", "M_cz_p")
    assert [lrfd.value(name, "kip*ft") for name in names] == near([0.286, 1.05, 7.49, 4.13])
    assert [lrfd.value("M_cr_p", "kip*in"), lrfd["eta"]] == near([195, 0.292])
    assert [asd.value(name, "kip*ft") for name in names[2:]] == near([4.98, 2.75])


def test_an_unequal_angle_about_its_major_axis_in_e_14b():
    s = section("L8x4x1/2")
    sheet = flexure_angles.about_w.sheet(s, angle_axes(s), "long", 50 * ksi, 5 * ft, 1.0)
    found = [sheet.value("beta_w", "in"), sheet.value("M_cr", "kip*in"), sheet.value("M_ltb", "kip*in")]
    assert found == near([-5.48, 712, 417])
    assert to(flexure_angles.about_z(s, angle_axes(s), False, 50 * ksi), "kip*in") == near(137)


def test_the_gradient_of_an_end_segment_in_f_1_2b():
    assert flexure.moment_gradient(*(share * kip * ft for share in (0.889, 0.306, 0.556, 0.750))) == near(1.46)


@pytest.mark.parametrize(
    ("code", "forces", "published"), [(CODES[0], (360, 250, 80), 0.966), (CODES[1], (240, 167, 53.3), 0.970)]
)
def test_the_sum_of_stresses_in_h_2(code, forces, published):
    P, M_x, M_y = forces
    sheet = member("W14x99", code, **strut(14), **beam(14), P_u=P * kip, M_ux=M_x * kip * ft, M_uy=M_y * kip * ft)
    assert interaction.stress_sum(sheet["ratio_P"], sheet["ratio_M"]) == near(published)


def test_shear_lag_and_net_areas():
    """D.1, D.3, D.4, D.5, D.6 and D.9."""
    w_h, w_slot, l = areas.hole_width("13/16 in"), "9/16 in", 16 * inch
    w, tee, box, pipe, pair = map(section, ("W8x21", "WT6x20", "HSS6x4x3/8", "HSS6.000x0.500", "2L4x4x1/2"))
    x_box, x_pipe = (
        areas.box_eccentricity(box.b_f, box.d, box.t_w, "0.5 in"),
        areas.round_eccentricity(pipe.d, "0.5 in"),
    )
    U = [
        areas.eccentricity_factor(section("WT4x10.5").y_bar, 9 * inch),
        areas.side_welds_factor(tee.y_bar, l, tee.b_f),
        areas.eccentricity_factor(x_box, l),
        areas.round_factor(x_pipe, l),
        areas.eccentricity_factor(pair.part.x_bar, 21 * inch),
    ]
    A_n = [
        areas.net_area(w.A, 4, w_h, w.t_f),
        tee.A,
        areas.slotted_area(box.A, w_slot, box.t_w),
        areas.slotted_area(pipe.A, w_slot, pipe.t_w),
        areas.net_area(pair.A, 2, w_h, pair.t_w),
    ]
    assert [to(x_box, "in"), to(x_pipe, "in"), *U] == near([1.30, 1.76, 0.908, 0.860, 0.919, 0.991, 0.944])
    assert [to(each, "in2") for each in A_n] == near([4.76, 5.84, 5.79, 7.57, 6.63])
    assert [to(each, "in2") for each in map(areas.effective_area, U, A_n)] == near([4.32, 5.02, 5.32, 7.50, 6.26])
    others = areas.bolted_flange_factor(w.b_f, w.d, 4), areas.connected_share(2 * w.b_f * w.t_f, w.A)
    assert [*others, areas.bolted_angle_factor(8)] == near([0.85, 0.684, 0.80])
    assert to(areas.net_width(14 * inch, 4, w_h, 2.5 * inch, [3 * inch] * 2), "in") == near(11.5)


@pytest.mark.parametrize(("method", "P_r"), [(LRFD, 30), (ASD, 20)], ids=CODES)
def test_b_1_in_h_4(method, P_r):
    s = section("W10x33")
    P_e1 = [amplification.member_load(I, 14 * ft) for I in (s.I_x, s.I_y)]
    assert [to(each, "kip") for each in P_e1] == near([1730, 371])
    assert [amplification.member_amplifier(1, P_r * kip, each, method.alpha) for each in P_e1] == near([1.02, 1.09])


@pytest.mark.parametrize(
    ("method", "P_story", "H", "drift", "published"),
    [(LRFD, 288, 1.21, 0.304, [0.925, 884, 1.48]), (ASD, 192, 0.8, 0.203, [0.925, 875, 1.54])],
    ids=CODES,
)
def test_b_2_in_c_1c(method, P_story, H, drift, published):
    R_M = amplification.storey_factor(P_story / 2 * kip, P_story * kip)
    P_e = amplification.storey_load(R_M, H * kip, 20 * ft, drift * inch)
    assert [R_M, to(P_e, "kip"), amplification.sway_amplifier(P_story * kip, P_e, method.alpha)] == near(published)


def test_k_in_c_1b():
    column = "533 in4", "20 ft", "72.5 kip", "0.288 kip"
    assert amplification.sway_length_factor(*column, "288 kip", 0.925, "0.576 kip", "0.145 in") == near(3.45)
