"""Rules that a slider or a typed value can reach. The right values are model-computed from the clauses' text."""

import pytest
from pytest import approx

import steelcalc
from steelcalc import OutOfScope, Sheet
from steelcalc.codes.cirsoc_301_el import amplification as cirsoc_amplification
from steelcalc.codes.cirsoc_301_el import angle_bending, bolts, web_panels, welds
from steelcalc.codes.ntc_bc import amplification, areas, composite
from steelcalc.codes.ntc_bc import welds as ntc_welds
from steelcalc.units import MPa, cm, deg, kN, ksc, mm, to
from tests.helpers import BOOK_IDS, solve


def failed(sheet):
    return [check.label for check in sheet.checks if check.ok is False and check.kind != "comparison"]


def test_block_shear_stops_at_the_rupture_of_both_planes():
    sheet = solve("cirsoc-01", F_y="420 MPa", F_u="460 MPa", s="48 mm", l_e="28 mm", T_u="170 kN")
    assert sheet.value("R_d_bs", "kN") == approx(157.0, abs=0.05)
    assert "Block shear" in failed(sheet)


def test_lrfd_1993_has_no_such_limit_and_says_so():
    assert not solve("debuen-1-4").remarks
    assert "both planes" in solve("debuen-1-4", F_y="4500 kgf/cm^2", F_u="4600 kgf/cm^2").remarks[0]


@pytest.mark.parametrize(
    ("id", "inputs", "bolts_in_joint", "share"),
    [
        ("cirsoc-01", {"n_bolts": 8, "s": "150 mm"}, 8, 0.8),
        ("cirsoc-01", {"n_bolts": 9, "s": "125 mm"}, 9, 1.0),
        ("cirsoc-04", {"n_row": 10, "s": "120 mm"}, 40, 0.8),
        ("cirsoc-05", {"n_row": 7, "s": "170 mm"}, 14, 0.8),
    ],
)
def test_a_joint_over_a_metre_long_loses_a_fifth(id, inputs, bolts_in_joint, share):
    sheet = solve(id, **inputs)
    assert sheet["R_d_bolts"] / sheet["R_d_bolt"] == approx(share * bolts_in_joint)


def test_small_flanges_bar_the_tension_field():
    sheet = solve("cirsoc-15", h_w="220 cm", t_w="0.96 cm", a_1="110 cm")
    assert (sheet.value("V_d_2", "kN"), sheet.value("V_u_2", "kN")) == approx((725, 764), abs=1)
    assert "Shear in panel 2" in failed(sheet) and "M_u_2" not in sheet


@pytest.mark.parametrize(
    ("b_f", "t_f", "anchored"), [(30, 2, True), (29.9, 3, False), (36, 1.6, True), (36, 1.59, False)]
)
def test_a_field_needs_flanges_both_wide_and_large(b_f, t_f, anchored):
    assert web_panels.flanges_anchor_field(180 * cm, 144 * cm**2, b_f * cm, t_f * cm) == anchored


def test_a_panel_with_no_flanges_given_says_that_it_assumes_them():
    assert "anchor a tension field" in solve("girder-panel").assumptions[0].text
    assert not solve("girder-panel", panel="end panel").assumptions


def test_the_2018_check_takes_the_2018_slenderness():
    sheet = solve("cirsoc-13")
    assert (sheet["lambda_m_FT"], sheet.value("R_d_FT", "kN")) == approx((117.3, 100.3), abs=0.06)


@pytest.mark.parametrize(
    ("id", "inputs", "rule"),
    [
        ("cirsoc-18", {"P_u2": "1400 kN", "gamma_W": 1.0, "C_b": 1.5}, "Greatest B_2 that the method allows"),
        ("cirsoc-12", {"L": "400 cm", "a": "160 cm", "P_u": "400 kN"}, "Least number of panels"),
        (
            "cirsoc-02",
            {"t_f": "8 mm", "t_g": "4 mm", "d_w": "6 mm", "T_u": "120 kN"},
            "Fillet leg against the thinner part",
        ),
        ("cirsoc-07", {"t_a": "16 mm", "d_w": "13 mm"}, "Fillet leg against the thinner part"),
        ("cirsoc-06", {"L_seg": "3.8 cm", "L_gap": "4 cm"}, "Least length of a segment"),
        ("cirsoc-01", {"d_b": "12.7 mm", "l_e": "24 mm", "T_u": "60 kN"}, "Least end distance"),
        ("cirsoc-04", {"b_c": "90 mm", "T_u": "300 kN"}, "Least edge distance in the plates"),
        ("cirsoc-13", {"L": "8 m", "a": "70 cm", "w_W": "0 kN/m^2"}, "The top chord: two stitches between braces"),
        ("debuen-1-6", {"F_y_plate": "4000 kgf/cm^2", "L_w1": "40 cm", "t_plate": "1 cm", "F_y": "3300 kgf/cm^2"},
         "Fracture of the Whitmore section"),
        ("ntc-bc-tie", {"T_u": "3 tf", "n": 2, "d_b": "1.27 cm", "grade": "A307"}, "Least strength of a joint"),
        ("ntc-bc-weld", {"P_u": "3 tf", "a": "0.5 cm", "L": "3 cm", "t": "1.27 cm", "theta": "0 deg"},
         "Least strength of a joint"),
        ("ntc-bc-beam-column", {"Delta_OH": "4 cm"}, "Stability index"),
        ("frame-column", {"h": "30 cm", "b_f": "30 cm", "t_f": "1.6 cm", "h_1": "7 m", "Q": 4}, "Stability index"),
        ("ntc-bc-filled", {"D": "15 cm", "KL": "14 m"}, "Slenderness"),
    ],
)  # fmt: skip
def test_a_design_fails_on_the_rule_that_it_breaks_and_is_still_drawn(id, inputs, rule):
    sheet = solve(id, **inputs)
    assert sheet.ok is False and rule in failed(sheet)
    assert "<svg" in sheet.figure().svg()


def test_only_180_legs_of_a_very_long_fillet_count_under_cirsoc():
    assert [legs * welds.long_weld_factor(legs) for legs in (100, 200, 300, 500)] == approx([100, 160, 180, 180])
    assert ntc_welds.long_weld_factor(500) == 0.6


def test_a_long_fillet_loses_length_under_the_ntc():
    assert solve("ntc-bc-weld", P_u="175 tf", theta="0 deg", a="0.5 cm", L="120 cm", t="1.27 cm").ratio == approx(
        1.30, abs=0.005
    )
    assert ntc_welds.effective_length(120 * cm, 5 * mm, 90 * deg) == 120 * cm


@pytest.mark.parametrize(("b_over_t", "Q", "factor"), [(10, 1, 1.5), (20, 0.8, 1.2419), (30, 0.5, 0.67)])
def test_an_unrestrained_leg_counts_four_fifths_of_its_modulus(b_over_t, Q, factor):
    M_n = angle_bending.leg_buckling(b_over_t, 20 * cm**3, 235 * MPa, Q)
    assert to(M_n, "kN*m") == approx(factor * 0.8 * 4.7, rel=1e-3)


@pytest.mark.parametrize(
    ("d_b", "sheared", "rolled"),
    [
        (12, 22, 16),
        (16, 28, 22),
        (24, 42, 30),
        (27, 48, 34),
        (12.7, 25, 18),
        (19.05, 34, 26),
        (22.22, 38.885, 28),
        (28.57, 52, 38),
        (36, 63, 45),
    ],
)
def test_edge_distances_follow_table_j_3_4(d_b, sheared, rolled):
    end = bolts.least_sheared_edge(d_b * mm, bolts.least_end_distance(d_b * mm))
    assert (end / mm, bolts.least_rolled_edge(d_b * mm) / mm) == approx((sheared, rolled))


def filled_tube(KL_over_r):
    areas_and_stresses = (90 * cm**2, 700 * cm**2, 0 * cm**2, 3235 * ksc, 0 * ksc, 250 * ksc)
    return composite.composite_strength(*areas_and_stresses, "class 2", KL_over_r, True)


@pytest.mark.parametrize(
    ("clause", "within", "beyond", "named"),
    [
        (amplification.sway_factor, 0.3, 0.6, "2.2.2 c"),
        (filled_tube, 200, 260, "2.2.3"),
        (areas.bolted_angle_shear_lag, 2, 1, "5.1.1"),
        (lambda P: cirsoc_amplification.sway_amplifier(P * kN, 300 * kN), 100, 108, "Appendix 8.1"),
    ],
)
def test_a_clause_holds_its_own_limit(clause, within, beyond, named):
    assert clause(within) > 0
    with pytest.raises(OutOfScope, match=named):
        clause(beyond)
    with Sheet(), pytest.raises(OutOfScope, match=named):
        clause(beyond)


def test_the_properties_of_a_welded_column_follow_its_plates():
    book, thick, thin = (solve("debuen-2-3", t_f=t_f) for t_f in ("1.91 cm", "4 cm", "1 cm"))
    assert thick.value("A_t", "cm^2") == approx(2 * 25.4 * 4 + 17.4 * 1.11)
    assert thick["R_c_flame"] > 1.8 * book["R_c_flame"]
    assert (book.ok, thin.ok) == (True, False)
    assert solve("debuen-2-3", t_f="4 cm", A_t="150 cm^2").value("A_t", "cm^2") == approx(150)


def test_a_pass_on_the_properties_of_a_larger_rolled_shape_depends():
    assert solve("cirsoc-14a", w_L="2 kN/m^2").ok is True
    thinner, thicker = (solve("cirsoc-14a", w_L="2 kN/m^2", t_f=t_f) for t_f in ("0.6 cm", "1.5 cm"))
    assert (thinner.ok, thinner.depends[0].input) == (None, "A_g")
    assert solve("cirsoc-14a", w_L="2 kN/m^2", t_f="1 cm").ok is True
    assert thicker.ok is True and "Z_x" in thicker.assumptions[0].text
    restated = solve("cirsoc-14a", w_L="2 kN/m^2", Z_x="200 cm^3")
    assert restated.ok is True and "t_f" in restated.assumptions[0].text


@pytest.mark.parametrize(
    ("id", "inputs", "other"),
    [
        ("course-m-14", {"P_D": "60 tf", "P_L": "0 tf", "M_L": "0 tf*m", "L": "5.2 m"}, {"gamma_D": 1.4}),
        ("gonzalez-3", {"K_y": 1.0, "P": "60 tf", "M_y": "5 tf*m"}, {"K_from": "equation"}),
    ],
)
def test_a_pass_depends_where_the_other_case_fails(id, inputs, other):
    sheet = solve(id, **inputs)
    assert sheet.ok is None
    assert sheet.depends[0].ratio == approx(solve(id, **inputs | other).ratio)


def test_a_pass_depends_on_where_the_load_stands():
    spans = solve("course-m-09", w_L="1.55 tf/m")
    assert spans.ok is None and spans.depends[0].ratio == approx((0.12 + 7 / 60 * 2.48) * 36 / 13.662, rel=1e-3)
    joists = solve("cirsoc-14b", L_b="400 cm", P_L="10 kN")
    assert joists.ok is None and "top flange" in joists.depends[0].otherwise


@pytest.mark.parametrize("id", BOOK_IDS)
def test_a_books_design_lists_what_it_leaves_out_and_depends_on_nothing(id):
    sheet = steelcalc.example(id).solve()
    assert not sheet.depends
    assert sheet.unchecked or sheet.ok is None
