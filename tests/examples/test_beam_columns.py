"""The beam-column examples, and every claim that their notebooks' prompts make."""

import math

import pytest
from pytest import approx

import steelcalc
from steelcalc import OutOfScope
from steelcalc.codes.aisc_lrfd_1993.interaction import interaction_ratio
from steelcalc.exercises.problem import problem
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import tf
from steelcalc.workbook.shapes import Shapes
from tests.helpers import governs, solve

END, MEMBER = "Interaction at the end", "Interaction along the member"


@pytest.mark.parametrize(
    ("id", "name", "passes", "fails"),
    [
        ("beam-column-amplifier", "P_u", "88 tf", "90 tf"),
        ("gonzalez-1", "e", "39 cm", "40 cm"),
        ("gonzalez-2", "L", "210 cm", "220 cm"),
        ("gonzalez-3", "P", "97 tf", "98 tf"),
        ("gonzalez-sap", "K_y", 0.79, 0.8),
        ("course-m-13", "t", "1.8 cm", "1.79 cm"),
        ("course-m-14", "L", "4.35 m", "4.4 m"),
        ("cirsoc-16a", "t_f", "0.665 cm", "0.66 cm"),
        ("cirsoc-16b", "t_w", "1.04 cm", "1.03 cm"),
        ("cirsoc-18", "P_u2", "375 kN", "400 kN"),
    ],
)
def test_the_limits_that_the_prompts_quote(id, name, passes, fails):
    assert [solve(id, **{name: value}).ok for value in (passes, fails)] == [True, False]


def test_the_verdicts_are_strict_and_the_books_conclusions_stand_beside_them():
    failing = {"cirsoc-16a": "3 %", "course-m-13": "accepts", "course-m-14": "narrowly"}
    for id, word in failing.items():
        assert solve(id).ok is False and word in solve(id).remarks[0]
        assert solve(id, F_y="3000 kgf/cm^2").remarks == []
    assert solve("gonzalez-2").ok is False
    assert all(solve(id).ok for id in ("cirsoc-16b", "cirsoc-18", "gonzalez-1", "gonzalez-3", "gonzalez-sap"))


def test_the_amplifier_prompts():
    sheet = solve("beam-column-amplifier")
    assert [sheet.value(name, "tf*m") for name in ("M_u", "M_exact")] == approx([10.3, 10.9], abs=0.05)
    assert (
        solve("beam-column-amplifier", M_ratio=-0.4)["B_1"] == 1 < solve("beam-column-amplifier", M_ratio=-0.45)["B_1"]
    )
    heavy = solve("beam-column-amplifier", P_u="90 tf")
    assert interaction_ratio(heavy["ratio_P"], heavy["M_nt"] / heavy["phi_M_n"]) < 1
    strong = solve("beam-column-amplifier", F_y="4220 kgf/cm^2")
    assert strong["B_1"] == approx(sheet["B_1"]) and strong.ratio < sheet.ratio


def test_the_braced_column_prompts():
    uniform = solve("gonzalez-1", M1_M2=-1)
    assert (uniform["C_mx"], uniform["ratio_stab"]) == approx((1, 0.92), abs=0.005)
    assert uniform["ratio_end"] == solve("gonzalez-1")["ratio_end"]
    assert (governs("gonzalez-1"), governs("gonzalez-1", e="40 cm"), governs("gonzalez-2")) == (MEMBER, END, END)
    assert solve("gonzalez-2", C_b=2.3).ratio == approx(1.04, abs=0.005)
    short = solve("gonzalez-2", L="210 cm")
    assert short["F_bx"] / short["F_y"] == approx(0.66)


def test_c_b_does_not_help_along_a_braced_column():
    plain, helped = solve("gonzalez-2"), solve("gonzalez-2", C_b=2.3)
    assert helped["F_bx"] > plain["F_bx"] and helped["ratio_stab"] == approx(plain["ratio_stab"])


def test_the_lrfd_column_prompts():
    uniform = solve("course-m-14", M_ratio=-1)
    assert (uniform["B_1"], uniform["C_b"], uniform.ratio) == approx((1.03, 1, 1.08), abs=0.005)
    assert [each.value("phi_M_n", "tf*m") for each in (solve("course-m-14"), uniform)] == approx([34.3, 27.2], abs=0.05)


def test_slender_plates_reduce_the_column_stress_or_are_refused():
    assert solve("course-m-14", F_y="4220 kgf/cm^2", L="2 m", t_w="0.7 cm")["Q"] < 0.97
    assert solve("cirsoc-18", t_f="0.35 cm")["Q_s"] < 1
    with pytest.raises(OutOfScope, match="A-B5"):
        solve("gonzalez-1", bf_2tf=17.0)


def test_the_sway_column_prompts():
    assert math.isinf(solve("gonzalez-3", P="135 tf").ratio) and math.isfinite(solve("gonzalez-3", P="134 tf").ratio)
    assert solve("gonzalez-3", P="134 tf")["term_y"] == approx(31, abs=0.5)
    assert solve("gonzalez-3", K_y=1.85).ratio == approx(0.23, abs=0.005)
    assert "chart" in solve("gonzalez-3", K_y=1.85).remarks[0] and not solve("gonzalez-3").remarks
    assert solve("gonzalez-3", compact_credit="yes")["ratio_stab"] == approx(0.318, abs=5e-4)
    assert solve("gonzalez-sap", K_x=2.045, K_y=0.55)["ratio_stab"] == approx(0.891, abs=5e-4)
    assert [solve("course-m-13", t=t)["K_x"] for t in ("1.59 cm", "3 cm")] == approx([1.67, 2.19], abs=0.005)
    assert solve("cirsoc-18", gamma_W=1.5).ratio == approx(1.06, abs=0.005)
    assert solve("cirsoc-18", P_u2="375 kN")["B_2"] == approx(1.11, abs=0.005)


def test_the_box_prompts():
    assert solve("cirsoc-16a", curvature_y="single").ratio == solve("cirsoc-16a").ratio
    long = solve("cirsoc-16a", L="20 m")
    assert (long["B_1x"], long["B_1y"]) == approx((1.25, 1.33), abs=0.005) and long["C_my"] < long["C_mx"]
    thin, compact = (solve("cirsoc-16b", t_f=t) for t in ("0.855 cm", "0.86 cm"))
    assert thin["M_nx"] < thin["M_px"] and compact["M_nx"] == compact["M_px"]
    slim = solve("cirsoc-16b", t_w="1.04 cm")
    assert slim["A_g"] / solve("cirsoc-16a")["A_g"] == approx(0.95, abs=0.006)


@pytest.mark.parametrize(
    ("column", "printed", "name", "ok"),
    [
        ("course-m-14", 0.99, "ratio", False),
        ("course-m-13", 1.40, "ratio_stability", False),
        ("gonzalez-3", 0.26, "ratio_stab", True),
        ("gonzalez-sap", 0.41, "ratio_stab", True),
    ],
)
def test_the_slips_reproduce_each_published_sum_and_give_no_verdict(column, printed, name, ok):
    published, corrected = (
        solve("beam-column-mistakes", column=column, working=each) for each in ("as published", "corrected")
    )
    assert published["ratio"] == approx(printed, abs=0.01) and published.ok is None and published.remarks
    assert corrected["ratio"] == approx(solve(column)[name]) and corrected.ok is ok
    assert sum(corrected["terms"]) == approx(corrected["ratio"])


def test_sap2000s_figures_are_only_quoted_and_only_at_the_thesis_inputs():
    example = steelcalc.example("gonzalez-sap")
    blind = type(example)(example.path)
    blind.printed = {}
    assert blind.solve().results == example.solve().results
    drawn = example.solve().figure().svg()
    assert drawn.count("as printed") == 2 and drawn.count(">0.892<") == 2 and ">0.41<" in drawn
    assert "as printed" not in example.solve(P="40 tf").figure().svg()


def test_the_frames_column_gets_the_frames_own_forces():
    frame, sheet = solve("course-frame"), solve("frame-column")
    assert (sheet["A"] / frame["A_col_low"], sheet["I_x"] / frame["I_col_low"]) == approx((1, 1), abs=0.01)
    assert sheet["P_1"] / (frame["V_2_us"] - 1.1 * 2.57 * tf) == approx(1, 2e-3)
    assert sheet.value("sum_H", "tf") == approx(1.1 * 4 * 30.51 + 0.005 * sheet.value("sum_P_u", "tf"))
    assert sheet["M_uo"] / frame["M_2_us"] == approx(sheet["B_2"] * 1.0175, 5e-3)


def test_the_fictitious_forces_act_the_way_that_hurts():
    left, right = (solve("frame-column", line=line, combination="gravity") for line in (1, 4))
    assert left.ratio == approx(right.ratio, 0.01)
    mirrored = solve("frame-column", line=3, combination="gravity − earthquake")
    assert mirrored.ratio == approx(solve("frame-column").ratio, 0.01)


def test_the_frame_column_prompts():
    book, gravity = solve("frame-column"), solve("frame-column", combination="gravity")
    assert [each.value("P_u", "tf") for each in (book, gravity)] == approx([146, 225], abs=0.5)
    assert [each.value("M_uo", "tf*m") for each in (book, gravity)] == approx([171, 8], abs=0.5)
    small = solve("frame-column", h="40 cm", b_f="40 cm")
    assert [each.ratio for each in (book, gravity, small)] == approx([0.37, 0.14, 0.72], abs=0.005)
    assert small.ok and small.value("M_uo", "tf*m") == approx(110, abs=0.5)
    assert [each.value("Delta_OH", "cm") for each in (book, small)] == approx([0.57, 1.34], abs=0.005)


def test_the_bow_prompts():
    sheet, heavy, bent = (solve("p-delta-member", **each) for each in ({}, {"P_u": "160 tf"}, {"M_nt": "16 tf*m"}))
    assert [each.value("M_exact", "tf*m") - 8 for each in (sheet, heavy)] == approx([2.9, 8.2], abs=0.05)
    assert (bent["B_1"], bent["delta"] / sheet["delta"]) == approx((sheet["B_1"], 2))
    light = solve("p-delta-member", P_u="0.01 tf")
    assert light["delta"] / light["delta_1"] == approx(1, abs=1e-3)


def test_the_sway_prompts():
    sheet, tall = solve("p-delta-storey"), solve("p-delta-storey", h="6 m")
    assert solve("p-delta-storey", P_frame="0 tf", P_lean="200 tf")["B_2"] == approx(sheet["B_2"])
    assert (sheet["B_2"], tall["B_2"]) == approx((1.30, 2.08), abs=0.005)
    assert [each.value("M_u", "tf*m") for each in (sheet, tall)] == approx([7.8, 18.7], abs=0.05)
    assert tall["M_u"] / tall["M_lt"] == approx(tall["B_2"])


@pytest.mark.parametrize(("id", "name"), [("p-delta-member", "P_u"), ("p-delta-storey", "P_lean")])
def test_past_the_buckling_load_a_lesson_fails_and_says_so(id, name):
    sheet = solve(id, **{name: "900 tf"})
    assert sheet.ok is False and "M_u" not in sheet and "Unstable" in sheet.figure().svg()


def test_the_design_prompts():
    sheet, deeper, uniform = (
        solve("design-beam-column", **each) for each in ({}, {"shape": "W14x53"}, {"M_ratio": -1})
    )
    assert (sheet.ok, deeper.ok, uniform.ok) == (True, False, False)
    assert deeper["F_cr"] < 0.85 * sheet["F_cr"] and uniform["B_1"] > 1 == approx(uniform["C_b"])


def test_no_shape_lighter_than_the_designs_best_passes():
    best = problem("design-beam-column", 7).sheet
    lighter = [s.name for s in map(section, section_names("W")) if 0.7 < s.weight / best["w_0"] < 1]
    assert lighter and not any(solve("design-beam-column", **best.inputs | {"shape": name}).ok for name in lighter)


@pytest.mark.parametrize("id", ["gonzalez-1", "gonzalez-2", "gonzalez-3", "gonzalez-sap", "course-m-14", "cirsoc-18"])
def test_the_catalogues_values_for_the_books_shape_give_the_books_result(id):
    picker = next(each for each in steelcalc.example(id).presets if isinstance(each, Shapes))
    values = dict(picker.offered())[picker.book]
    sheet = solve(id, **{name: values[key] for key, name in picker.fills.items()})
    assert sheet.ratio == approx(solve(id).ratio, rel=0.02)
