"""AISC examples at inputs that take a branch, or raise a question, that their books never meet."""

import pytest

from steelcalc.codes.aisc_asd_1989 import compression
from steelcalc.units import ksc
from tests.helpers import assert_shown_is_computed, solve


def says(sheet, words):
    return any(words in remark for remark in sheet.remarks)


@pytest.mark.parametrize(("F_y", "depth"), [(2530, 60.3), (3515, 60.3 - 2 * 1.49)])
def test_a_web_that_can_buckle_in_shear_counts_only_between_its_flanges(F_y, depth):
    sheet = solve("course-m-12", F_y=f"{F_y} kgf/cm^2")
    assert sheet.value("f_v_a", "kgf/cm^2") == pytest.approx(5 * 4500 * 9 / 8 / (depth * 1.05))


def test_the_increase_for_earthquake_does_not_excuse_gravity():
    sheet = solve("course-m-13", P_grav="195 tf", M_x_seis="0 tf*m", M_y="0 tf*m")
    assert max(sheet["ratio_stability"], sheet["ratio_yield"]) < 1.33
    assert sheet["ratio_stability_grav"] > 1 and not sheet.ok
    assert sheet.governing.label.startswith("Gravity alone")
    assert_shown_is_computed(sheet)
    assert solve("course-m-13", t="1.9 cm").ok


@pytest.mark.parametrize(("L", "share"), [("3 m", 0.66), ("6 m", 0.6)])
def test_a_box_wider_than_deep_needs_bracing_for_bending_about_y(L, share):
    sheet = solve("course-m-13", b="32 cm", d_w="12 cm", L=L)
    assert sheet.value("F_by", "kgf/cm^2") == pytest.approx(share * 2530)


def test_a_rough_faying_surface_does_not_let_a_bolt_pass_its_own_shear_limit():
    sheet = solve("course-7-2", P="28 tf", theta="90 deg", threads="included", F_v_slip="2000 kgf/cm^2")
    assert sheet.value("d_b_slip", "mm") == pytest.approx(19.05)  # 5/8 in would not slip, but takes 1768 kgf/cm²
    assert sheet.value("f_v_s", "kgf/cm^2") <= 1480


@pytest.mark.parametrize(
    ("id", "inputs", "words"),
    [
        ("course-7-1", {"F_v": "2100 kgf/cm^2"}, "Exclude the threads"),
        ("course-7-6", {"t_p": "8.4 mm"}, "Only the rounding"),
        ("gonzalez-sap", {"frame_x": "braced"}, "belongs to a frame that sways"),
        ("course-6-2", {"K": 2, "L": "6 m"}, "exceeds 200"),
        (
            "course-m-03",
            {"F_y": "4500 kgf/cm^2", "F_y_hss": "2000 kgf/cm^2", "P": "190 tf", "L": "4 m"},
            "local buckling",
        ),
    ],
)
def test_a_remark_shows_only_while_it_is_true(id, inputs, words):
    assert says(solve(id, **inputs), words) and not says(solve(id), words)


def test_a_leg_that_is_really_too_large_is_not_blamed_on_rounding():
    sheet = solve("course-7-6", n_w=1)
    assert not sheet.ok and not says(sheet, "Only the rounding")


def test_the_two_ways_of_writing_the_column_formula_agree():
    F_y, E = 2530 * ksc, 2039000 * ksc
    C_c = compression.transition_slenderness(E, F_y)
    for KL_r in range(0, 201, 10):
        F_cr, FS = compression.buckling_stress(KL_r, C_c, F_y, E)
        assert F_cr / FS / compression.allowable_stress(KL_r, C_c, F_y, E) == pytest.approx(1)
