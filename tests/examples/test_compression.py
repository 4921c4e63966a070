"""The column curves, the modes of buckling, and the claims of the notebook's prompts."""

from itertools import pairwise

import numpy as np
import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.codes.aisc_lrfd_1993 import compression as lrfd
from steelcalc.codes.ntc_1995 import compression as ntc
from steelcalc.examples.compression.curves import (
    E_STEEL,
    asd_curve,
    debuen_tables,
    lrfd_curve,
    ntc_curve,
    ntc_other_curve,
)
from steelcalc.examples.compression.lightest_column import column_shapes
from steelcalc.exercises.problem import problem
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.mechanics.buckling import euler_stress
from steelcalc.units import cm, kN, ksc, si, to
from tests.helpers import governs, solve

A36 = 2530 * ksc
CURVES = {
    "NTC 1": lambda s, F_y: ntc_curve(s, F_y, E_STEEL, 1.0),
    "NTC 1.4": lambda s, F_y: ntc_curve(s, F_y, E_STEEL, 1.4),
    "NTC 2": lambda s, F_y: ntc_curve(s, F_y, E_STEEL, 2.0),
    "NTC other": ntc_other_curve,
    "LRFD": lambda s, F_y: lrfd_curve(s, F_y, E_STEEL),
    "ASD": lambda s, F_y: asd_curve(s, F_y, E_STEEL),
}
PRINTED = {  # de Buen's tables 2.2 to 2.7, in kgf/cm²; None where our copy is not legible
    1: (2277, 2277, 3164, 3164, 2150, 2988),
    20: (2215, None, 3121, 3157, 2106, 2902),
    35: (2012, 2173, 2935, 3094, 2016, 2732),
    40: (1932, 2126, None, 3047, 1977, 2658),
    55: (1677, 1938, 2482, 2798, 1834, 2395),
    65: (1509, 1784, 2214, 2546, 1722, 2194),
    76: (1337, 1603, 1923, 2227, 1587, 1959),
    90: (1141, 1378, 1590, 1826, 1404, 1653),
    100: (1019, 1228, None, 1572, 1271, 1438),
    125: (774, 918, 992, None, 945, 960),
    135: (697, 819, 874, 948, 823, 823),
    150: (598, 693, 730, None, 667, None),
    175: (472, 535, 554, 581, 490, 490),
    200: (379, 422, 433, 448, 375, 375),
}


def test_the_design_tables_round_to_de_buens():
    tables = debuen_tables()
    assert tables.shape == (200, 6)
    for s, row in PRINTED.items():
        for printed, computed in zip(row, tables.loc[s], strict=True):
            assert printed is None or abs(computed - printed) <= 0.5 + 1e-9, s
    assert debuen_tables("MPa").to_numpy() == pytest.approx(tables.to_numpy() * 0.0980665)


@pytest.mark.parametrize("name", CURVES)
@pytest.mark.parametrize("F_y", [A36, 4500 * ksc])
def test_strength_never_rises_with_length_nor_passes_yield_or_euler(name, F_y):
    stresses = [CURVES[name](s, F_y) for s in range(1, 301)]
    assert all(longer <= shorter for shorter, longer in pairwise(stresses))
    assert all(stress < min(F_y, euler_stress(E_STEEL, s)) for s, stress in enumerate(stresses, 1))


def step(curve, at):
    return curve(at * (1 + 1e-7)) / curve(at * (1 - 1e-7)) - 1


def test_branches_meet_or_step_as_documented():
    assert step(lambda s: asd_curve(s, A36, E_STEEL), asd.transition_slenderness(E_STEEL, A36)) == pytest.approx(
        0, abs=1e-6
    )
    assert step(lambda s: asd.secondary_allowable_stress(A36, s), 120) == pytest.approx(0, abs=1e-6)
    assert step(lambda x: ntc.nominal_stress(x, A36, 1.4), 0.15) == pytest.approx(0, abs=1e-6)
    assert step(lambda x: lrfd.critical_stress(x, A36), 1.5) == pytest.approx(-0.0004, abs=5e-5)
    assert step(lambda s: ntc_other_curve(s, A36), ntc.transition_slenderness(A36)) == pytest.approx(0.0011, abs=5e-5)


@pytest.mark.parametrize("s", [10, 100, 160])
def test_two_forms_of_one_curve_agree(s):
    F_cr, FS = asd.buckling_stress(s, asd.transition_slenderness(E_STEEL, A36), A36, E_STEEL)
    assert si(F_cr / FS) == pytest.approx(si(asd_curve(s, A36, E_STEEL)))
    lambda_c = lrfd.slenderness_parameter(s, A36, E_STEEL)
    assert lrfd.slender_critical_stress(lambda_c, A36, 1) == lrfd.critical_stress(lambda_c, A36)
    assert lrfd.equivalent_slenderness(A36, euler_stress(E_STEEL, s)) == pytest.approx(lambda_c)


@pytest.mark.parametrize(("x_0", "y_0"), [(3, 2), (3, 0), (0, 2), (0, 0)])
@pytest.mark.parametrize("loads", [(900, 300, 500), (200, 700, 500), (900, 700, 100)])
def test_coupled_buckling_is_the_least_eigenvalue(loads, x_0, y_0):
    r_0 = 6
    geometric = [[1, 0, -x_0], [0, 1, y_0], [-x_0, y_0, r_0**2]]
    least = min(np.linalg.eigvals(np.linalg.solve(geometric, np.diag(loads) * [1, 1, r_0**2])).real)
    P_x, P_y, P_z = (load * kN for load in loads)
    assert to(torsion.unsymmetric_load(P_x, P_y, P_z, x_0 * cm, y_0 * cm, r_0 * cm), "kN") == pytest.approx(least)
    if y_0 == 0:
        coupled = torsion.flexural_torsional(P_x, P_z, torsion.coupling(x_0 * cm, r_0 * cm))
        assert to(min(P_y, coupled), "kN") == pytest.approx(least)


@pytest.mark.parametrize(
    ("id", "inputs", "error", "cause"),
    [
        ("debuen-2-3", {"t_w": "0.4 cm"}, OutOfScope, "Q method"),
        ("debuen-2-1", {"t": "5 cm"}, InputError, "stocky"),
        ("crooked-column", {"P": "143 tf"}, OutOfScope, "buckling load"),
        ("secant-formula", {"P": "143 tf"}, OutOfScope, "buckling load"),
        ("design-column", {"shape": "W18x50"}, InputError, "W14"),
        ("course-m-06", {"b": "40 cm"}, InputError, "do not fit"),
        ("cirsoc-10", {"t_box": "80 mm"}, InputError, "fill"),
    ],
)
def test_refusals(id, inputs, error, cause):
    with pytest.raises(error, match=cause):
        solve(id, **inputs)


def test_results_that_do_not_apply_are_absent():
    assert "w_lightest" not in solve("course-m-03", P="141 tf").results
    assert "F_as_5" not in solve("gonzalez-fa-table", KL_r_5=210).results
    assert "phi_P_n_lim" not in solve("course-m-06", F_yr="2800 kg/cm2").results


def test_remarks_appear_only_while_they_are_true():
    assert solve("debuen-2-3").remarks and not solve("debuen-2-3", L="4 m").remarks
    assert not solve("course-m-06", F_yr="2800 kg/cm2", f_c="300 kg/cm2").remarks
    assert "200" in solve("course-m-05", L="10.1 m").remarks[0] and not solve("course-m-05", L="10 m").remarks
    assert solve("debuen-2-6", L_b="1.05 m").remarks and not solve("debuen-2-6", L_b="1.1 m").remarks


def test_slender_plates_weaken_the_rolled_shape_and_the_tube_too():
    sheet = solve("cirsoc-10", L="200 cm", t_tube="1.5 mm", t_f_ipb="3 mm", t_w_ipb="1.5 mm")
    assert sheet["Q_tube"] < 1 and sheet["Q_ipb"] < sheet["Q_s_ipb"] < 1


@pytest.mark.parametrize(
    ("id", "inputs", "name", "unit", "value"),
    [
        ("column-curves", {"L": "8 m"}, "f_c_LRFD", "kgf/cm^2", 586),
        ("column-curves", {"L": "8 m", "F_y": "3515 kg/cm2"}, "f_c_LRFD", "kgf/cm^2", 586),
        ("column-curves", {"L": "2 m"}, "f_c_LRFD", "kgf/cm^2", 1977),
        ("column-curves", {"L": "2 m", "F_y": "3515 kg/cm2"}, "f_c_LRFD", "kgf/cm^2", 2658),
        ("column-curves", {"ends": "fixed-free"}, "KL_over_r", "", 168),
        ("column-curves", {"ends": "fixed-free"}, "f_c_LRFD", "kgf/cm^2", 532),
        ("column-curves", {}, "f_c_LRFD", "kgf/cm^2", 1536),
        ("course-m-05", {"L": "9 m"}, "phi_P_n", "tf", 43.9),
        ("course-m-05", {"K": 0.5}, "phi_P_n", "tf", 183.3),
        ("course-m-05", {}, "phi_P_n", "tf", 133.2),
        ("course-m-05", {"L": "1 mm"}, "phi_P_n", "tf", 204),
        ("euler-column", {"delta": "4 cm"}, "P_e", "tf", 99.1),
        ("euler-column", {"L": "3 m"}, "P_e", "tf", 396.4),
        ("effective-length", {"ends": "pinned-pinned"}, "P_e", "tf", 99.1),
        ("effective-length", {"ends": "fixed-fixed"}, "P_e", "tf", 396.4),
        ("effective-length", {"ends": "fixed-free", "L": "3 m"}, "P_e", "tf", 99.1),
        ("one-column-curve", {"KL_over_r": 150}, "F_cr", "kgf/cm^2", 784),
        ("one-column-curve", {"KL_over_r": 150, "F_y": "3515 kg/cm2"}, "F_cr", "kgf/cm^2", 784),
        ("residual-stress", {"load_share": 0.7}, "tau", "", 1),
        ("residual-stress", {"load_share": 0.71}, "tau", "", 0.983),
        ("residual-stress", {"load_share": 0.85}, "tau", "", 0.707),
        ("residual-stress", {"load_share": 0.85}, "eta_y", "", 0.3536),
        ("crooked-column", {"P": "71 tf"}, "k_sine", "", 1.99),
        ("crooked-column", {}, "P_1", "tf", 101.3),
        ("crooked-column", {}, "P_e", "tf", 142.7),
        ("crooked-column", {"n": 2000}, "P_1", "tf", 114),
        ("secant-formula", {"P": "71 tf"}, "k_sec", "", 2.239),
        ("secant-formula", {"P": "71 tf"}, "k_sine", "", 1.99),
        ("secant-formula", {"P": "71 tf", "e": "2 cm"}, "k_sec", "", 2.239),
        ("equivalent-load", {"e": "9.63 cm"}, "P_eq", "tf", 60),
        ("equivalent-load", {}, "P_full", "tf", 128),
        ("equivalent-load", {"KL": "7 m"}, "P_full", "tf", 115.3),
        ("equivalent-load", {"KL": "7 m"}, "P_quick", "tf", 153.5),
        ("debuen-2-4", {"L": "8 m"}, "R_rolled_A36_1", "tf", 43.7),
        ("debuen-2-4", {"L": "8 m"}, "R_rolled_G50_1", "tf", 45.9),
        ("debuen-2-4", {"L": "8 m"}, "R_rolled_A36_4", "tf", 80.7),
        ("debuen-2-4", {"n_welded": 1.4}, "R_welded_A36_1", "tf", 104.4),
        ("debuen-2-1", {"K_y": 0.5}, "P_cr_a", "tf", 169.7),
        ("debuen-2-2", {}, "L_0", "m", 5.71),
        ("debuen-2-2", {"t": "2 cm"}, "P_crz", "tf", 1431),
        ("debuen-2-2", {"t": "2 cm"}, "P_crx_a", "tf", 756),
        ("debuen-2-6", {"F_y": "4220 kg/cm2"}, "R_c_ntc_a", "tf", 7.03),
        ("gonzalez-fa-table", {"F_y": "3515 kg/cm2"}, "C_c", "", 107),
        ("gonzalez-fa-table", {"F_y": "3515 kg/cm2"}, "F_a_4", "kgf/cm^2", 536),
        ("gonzalez-fa-table", {"KL_r_4": 200}, "F_as_4", "kgf/cm^2", 437.5),
        ("course-m-06", {"f_c": "350 kg/cm2"}, "phi_P_n_lrfd", "tf", 861),
        ("course-m-06", {"F_y": "3515 kg/cm2"}, "phi_P_n_lrfd", "tf", 846.5),
    ],
)
def test_prompts_about_values(id, inputs, name, unit, value):
    assert solve(id, **inputs).value(name, unit) == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("id", "name", "passing", "failing"),
    [
        ("debuen-2-3", "L", "5.3 m", "5.4 m"),
        ("course-m-03", "P", "140 tf", "141 tf"),
        ("course-m-06", "b", "62 cm", "62.5 cm"),
        ("cirsoc-10", "t_box", "1.55 mm", "1.5 mm"),
        ("cirsoc-10", "L", "715 cm", "720 cm"),
    ],
)
def test_prompts_about_limits(id, name, passing, failing):
    assert [solve(id, **{name: value}).ok for value in (passing, failing)] == [True, False]


@pytest.mark.parametrize(
    ("id", "inputs", "state"),
    [
        ("debuen-2-1", {"B": "13.5 cm"}, "Elastic flexural buckling at L_a"),
        ("debuen-2-1", {"B": "14 cm"}, "Elastic flexural-torsional buckling at L_a"),
        ("debuen-2-1", {"K_y": 0.5}, "Elastic flexural-torsional buckling at L_a"),
        ("course-m-03", {"P": "103 tf"}, "HSS 8×8×5/16"),
        ("course-m-03", {"P": "104 tf"}, "HSS 10×10×5/16"),
        ("course-m-03", {"F_y_hss": "2530 kg/cm2"}, "HSS 10×10×5/16"),
        ("cirsoc-10", {"L": "720 cm"}, "Rolled shape: slenderness"),
    ],
)
def test_prompts_about_what_governs(id, inputs, state):
    assert governs(id, **inputs) == state


def test_prompts_about_comparisons():
    assert [solve("debuen-2-3", L=L)["ratio_rolled"] >= 1 for L in ("4.2 m", "4.3 m")] == [True, False]
    sheets = {feet: solve("gonzalez-w10-table", KL_2_ft=feet) for feet in (13.5, 14, 19, 19.5, 27, 27.5)}
    assert sheets[27]["P_2"] < sheets[27]["P_2_hs"] and sheets[27.5]["P_2"] == sheets[27.5]["P_2_hs"]
    assert sheets[13.5]["P_2"] > 300 > sheets[14]["P_2"] and sheets[19]["P_2_hs"] > 300 > sheets[19.5]["P_2_hs"]


def test_a_real_column_is_furthest_below_a_perfect_one_where_the_limits_cross():
    sheets = {s: solve("one-column-curve", KL_over_r=s) for s in (40, 88, 89, 90, 160)}
    shares = {s: sheet["F_cr"] / sheet["F_ideal"] for s, sheet in sheets.items()}
    assert min(shares, key=shares.get) == 89 and round(shares[89], 2) == 0.66


def test_the_lessons_say_when_the_bar_buckles_and_when_it_has_yielded():
    assert "springs" in solve("euler-column", P="99 tf").remarks[0]
    assert "buckles" in solve("euler-column", P="100 tf").remarks[0]
    assert solve("crooked-column", P="102 tf").remarks and not solve("crooked-column", P="101 tf").remarks


@pytest.mark.parametrize(
    ("id", "inputs"),
    [("crooked-column", {"P": "70 tf", "n": 750}), ("secant-formula", {"P": "50 tf", "e": "2 cm"})],
)
def test_the_worst_values_of_an_elastic_exercise_do_not_yield(id, inputs):
    sheet = solve(id, L="6 m", **inputs)
    assert sheet["sigma_max"] < sheet["F_y"]


def test_the_amplified_equivalent_load_is_the_interaction_equation():
    s = solve("equivalent-load")
    f_a, f_b = s["P"] / s["A"], s["M"] / s["S_x"]
    ratio = f_a / s["F_a"] + s["C_m"] * f_b / ((1 - f_a / s["F_e_prime"]) * s["F_b"])
    assert s["P_full"] / s["P_a"] == pytest.approx(ratio)


def test_no_shape_lighter_than_the_answer_of_the_design_problem_passes():
    task, shapes = problem("design-column", 7), column_shapes()
    lighter = shapes[: shapes.index(task.answer("shape"))]
    assert lighter and not any(solve("design-column", **task.inputs, shape=name).ok for name in lighter)
