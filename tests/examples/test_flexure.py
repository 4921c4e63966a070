"""The flexure notebook: what its prompts claim, and the branches that its sliders reach."""

import pytest

import steelcalc
from steelcalc import InputError, OutOfScope
from steelcalc.examples.flexure.lightest_beam import w_shapes
from steelcalc.exercises.problem import problem
from steelcalc.sections import i_shape
from tests.helpers import assert_shown_is_computed, governs, solve

GRADE_50 = "3515 kgf/cm^2"


def value(id, name, unit="", /, **inputs):
    return solve(id, **inputs).value(name, unit)


def remarked(id, words, /, **inputs):
    return any(words in remark for remark in solve(id, **inputs).remarks)


@pytest.mark.parametrize("mu", [0.5, 1, 1.05, 3])
def test_the_yielding_section_carries_the_sum_of_its_fibres(mu):
    levels = [(place + 0.5) / 50 for place in range(1000)]
    fibres = sum(2 * min(mu * y / 20, 1) * 2530 * (20 if y > 18.4 else 1) * y / 50 for y in levels)
    assert value("flexure-yielding", "M", "kgf*cm", mu=mu) == pytest.approx(fibres, rel=1e-5)


def test_the_yielding_lesson():
    sheet = solve("flexure-yielding", mu=4)
    plates = (sheet[name] for name in ("b_f", "t_f", "h", "t_w"))
    assert sheet["Z_x"] / i_shape.plastic_modulus_x(*plates) == pytest.approx(1)
    assert [sheet["M"] / sheet["M_y"], sheet["f"]] == pytest.approx([1.12, 1.13], abs=0.005)
    assert 1.49 < value("flexure-yielding", "f", t_w="19.5 cm") < 1.5


def test_the_twisting_lesson_meets_the_codes_curve():
    sheet = solve("flexure-twist")
    assert sheet["M_cr"] / solve("flexure-curve", L_b="8 m", C_b=1)["M_n"] == pytest.approx(1, abs=0.005)
    assert solve("flexure-twist", L_b=sheet["L_r"])["M_cr"] / sheet["M_r"] == pytest.approx(1, abs=0.005)
    assert [value("flexure-twist", "u", "cm", rho=rho) for rho in (0.9, 0.45)] == pytest.approx([8, 1.5], abs=0.05)
    assert [remarked("flexure-twist", "yields first", L_b=L_b) for L_b in ("6.2 m", "6.3 m")] == [True, False]


@pytest.mark.parametrize("n_braces", range(5))
def test_the_design_problem_works_the_segment_that_governs(n_braces):
    sheet = solve("design-beam", n_braces=n_braces, L="12 m")
    every = solve("flexure-diagrams", n_braces=n_braces, L="12 m", w_u=sheet["w_u"], P_u="0 tf")
    assert sheet["M_u"] / sheet["phi_M_n"] == pytest.approx(every["M_u"] / every["phi_M_n"])


def test_no_lighter_shape_passes_than_the_design_problems_answer():
    task, names = problem("design-beam", 7), w_shapes()
    lighter = names[: names.index(task.answer("shape"))]
    assert lighter and not any(solve("design-beam", **task.inputs, shape=name).ok for name in lighter)


def test_the_curve_lesson():
    plastic = value("flexure-curve", "phi_M_n", "tf*m", L_b="1 m")
    assert value("flexure-curve", "phi_M_n", "tf*m", C_b=1.34) < plastic
    assert value("flexure-curve", "phi_M_n", "tf*m", C_b=1.35) == pytest.approx(plastic)
    mild, strong = (value("flexure-curve", "phi_M_n", "tf*m", L_b="10 m", **grade) for grade in ({}, {"F_y": GRADE_50}))
    assert mild == pytest.approx(strong)
    with pytest.raises(InputError, match="not an I"):
        solve("flexure-curve", section="L4x4x1/2")


def test_one_brace_at_midspan_beats_two_at_the_thirds():
    one, two = (solve("flexure-diagrams", n_braces=n) for n in (1, 2))
    assert [one["C_b"], two["C_b"]] == pytest.approx([1.41, 1.04], abs=0.005)
    assert one["phi_M_n"] > two["phi_M_n"] and solve("flexure-diagrams", n_braces=0).ok is False


def test_the_diagram_lesson_gives_the_tabulated_C_b_and_works_its_worst_segment():
    found = [value("flexure-diagrams", "C_b", n_braces=0, **zero) for zero in ({"P_u": "0 tf"}, {"w_u": "0 tf/m"})]
    assert found == pytest.approx([1.14, 1.32], abs=0.005)
    sheet = solve("flexure-diagrams", n_spans=3, n_braces=1)
    assert sheet["M_u"] / sheet["phi_M_n"] == pytest.approx(max(row[-1] for row in sheet["segments"]))
    with pytest.raises(InputError, match="some load"):
        solve("flexure-diagrams", P_u="0 tf", w_u="0 tf/m")


def test_the_floor_beam():
    gaps = [value("course-m-08", "w_ntc", "tf/m", F_C=F) - value("course-m-08", "w_asd", "tf/m") for F in (1.57, 1.58)]
    assert gaps[0] > 0 > gaps[1]
    assert [remarked("course-m-08", "L/360", L=L) for L in ("5 m", "5.1 m")] == [False, True]


def test_the_welded_beam_by_allowable_stress():
    stresses = [value("course-m-07", "F_b", "kgf/cm^2", t_f=t) for t in ("1.38 cm", "1.39 cm")]
    assert stresses[0] < stresses[1] == pytest.approx(0.66 * 2530)
    stresses = [value("course-m-07", "F_b", "kgf/cm^2", L=L) for L in ("7.5 m", "7.75 m")]
    assert stresses == pytest.approx([1638, 1518], abs=0.5)


def test_the_unbraced_beam_gains_from_a_wider_shape_and_not_from_F_y():
    book = value("course-m-10", "w_u", "tf/m")
    assert value("course-m-10", "w_u", "tf/m", F_y=GRADE_50) == pytest.approx(book)
    wider = next(each for each in steelcalc.example("course-m-10").presets if "W12x50" in each.options)
    sheet = solve("course-m-10", **wider.options["W12x50"])
    assert sheet.value("w_u", "tf/m") / book == pytest.approx(1.08, abs=0.005)
    assert sheet["Z_x"] < solve("course-m-10")["Z_x"]
    assert [remarked("course-m-10", "shear", L=L) for L in ("2.6 m", "2.7 m")] == [True, False]


def test_the_braced_beam():
    shares = [(sheet := solve("course-m-11", L=L))["M_n"] / sheet["M_p"] for L in ("9.4 m", "9.5 m")]
    assert shares[0] == pytest.approx(1) and shares[1] < 0.999
    book = value("course-m-11", "w_u", "tf/m")
    assert value("course-m-11", "w_u", "tf/m", F_y=GRADE_50) / book == pytest.approx(1.39, abs=0.005)
    assert book / value("course-m-10", "w_u", "tf/m") == pytest.approx(1.8, abs=0.01)


def test_the_three_spans():
    assert solve("course-m-09", L="6.4 m").ratio < 1
    assert [check.label for check in solve("course-m-09", L="6.5 m").checks[:3] if not check.ok] == ["Deflection"]
    rules = [solve("course-m-09", L="8 m", gradient=rule) for rule in ("end moments", "quarter points")]
    assert [sheet["C_b"] for sheet in rules] == pytest.approx([1.75, 1.54], abs=0.005)
    assert [sheet.value("phi_M_n", "tf*m") for sheet in rules] == pytest.approx([11.4, 10.0], abs=0.05)
    assert [bool(sheet.remarks) for sheet in (solve("course-m-09"), *rules)] == [False, True, False]
    assert value("course-m-09", "M_u_pattern", "tf*m") == pytest.approx(12.4, abs=0.05)
    assert remarked("course-m-09", "only two", L="6.4 m")


def test_the_books_plastic_modulus_gives_its_printed_moments():
    sheet = solve("course-m-09", Z_x="531 cm3")
    assert [sheet.value(name, "tf*m") for name in ("M_p", "M_ltb", "phi_M_n")] == pytest.approx(
        [13.43, 17.3, 12.1], 2e-3
    )


def test_the_two_spans():
    close, wide = (solve("course-m-12", L_b_a=L_b) for L_b in ("2.85 m", "2.9 m"))
    assert [sheet.governing.ratio for sheet in (close, wide)] == pytest.approx([0.97, 1.19], abs=0.005)
    assert [solve("course-m-12", L_b_b=L_b).ok for L_b in ("8 m", "8.1 m")] == [True, False]
    braced = solve("course-m-12", L_b_b="3 m")
    assert braced["M_neg_b"] / braced["M_neg"] == pytest.approx(0.9) and "C_b_b" not in braced.results
    assert_shown_is_computed(wide)


def test_the_joist():
    margins = [(sheet := solve("cirsoc-14a", L=L))["M_d_span"] / sheet["M_u"] for L in ("3.9 m", "3.95 m")]
    assert margins[0] > 1 > margins[1]
    strong = solve("cirsoc-14a", F_y="345 MPa")
    names = ("M_d_braced", "M_d_half", "M_d_span")
    gains = [strong[name] / solve("cirsoc-14a")[name] for name in names]
    assert gains == pytest.approx([1.47, 1.11, 1], abs=0.005)
    assert solve("cirsoc-14a").ok and governs("cirsoc-14a") == "Bending, with a brace at midspan"
    assert "L_b_req" not in solve("cirsoc-14a", L="6 m").results
    assert value("cirsoc-14a", "q_u", "kN/m", w_L="0 kN/m2") == pytest.approx(1.4 * 2)


def test_the_mistake_reproduces_the_book_and_its_correction_the_example():
    published, corrected = solve("flexure-mistake"), solve("flexure-mistake", working="corrected")
    assert [published.value(name, "kN*m") for name in ("M_r", "M_d")] == pytest.approx([30.47, 39.51], abs=0.005)
    assert [published["rho_r"], corrected["rho_r"]] == pytest.approx([1.14, 1])
    assert corrected["M_d"] / solve("cirsoc-14a")["M_d_half"] == pytest.approx(1, rel=0.002)
    assert published.ok is None and published.remarks != corrected.remarks


def test_the_welded_beam_with_thin_plates():
    thick = solve("cirsoc-14b", t_f="0.84 cm")
    assert thick["M_n"] == thick["M_n_wlb"] < thick["M_n_flb"]
    assert solve("cirsoc-14b", t_f="0.82 cm")["M_n_flb"] < solve("cirsoc-14b", t_f="0.82 cm")["M_n_wlb"]
    book, wider, widest = (solve("cirsoc-14b", L_b=f"{L_b} cm") for L_b in (200, 250, 280))
    assert [book.ok, wider.ok, widest.ok] == [True, None, False] and wider["M_d"] == book["M_d"]
    with pytest.raises(OutOfScope, match=r"A\.4-1"):
        solve("cirsoc-14b", P_L="0.1 kN")


def test_a_slender_web_passes_to_the_rules_for_girders_with_the_codes_own_step():
    beam, girder = (solve("cirsoc-14b", t_w=t_w) for t_w in ("0.3728 cm", "0.3727 cm"))
    assert "R_PG" not in beam.results and "M_p" not in girder.results
    assert girder["M_n"] / beam["M_n"] == pytest.approx(0.94, abs=0.01)
    assert_shown_is_computed(girder)
