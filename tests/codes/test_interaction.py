"""Second-order amplifiers, the interaction equations, and the bending of boxes."""

import math

import pytest
from pytest import approx

from steelcalc import InputError, OutOfScope
from steelcalc.codes.aisc_asd_1989 import flexure as asd_flexure
from steelcalc.codes.aisc_asd_1989 import interaction as asd
from steelcalc.codes.aisc_lrfd_1993 import amplification, interaction
from steelcalc.codes.cirsoc_301_el import flexure_box, flexure_local
from steelcalc.mechanics import second_order
from steelcalc.units import MPa, cm, inch, kN, ksc, ksi, m, tf
from tests.helpers import solve

F_Y, E = 2530 * ksc, 2039000 * ksc


def column(f_a, C_m=0.85, f_b=600, slenderness=60, F_a=1200, **options):
    axis = asd.Bending(f_b * ksc, 1500 * ksc, C_m, slenderness)
    return asd.check_compression.sheet(f_a * ksc, F_a * ksc, F_Y, E, axis, **options)


def test_the_lrfd_limit_is_continuous_and_passes_through_its_corners():
    assert [interaction.interaction_ratio(P, M) for M, P in interaction.CORNERS] == approx([1, 1, 1])
    assert interaction.interaction_ratio(0.2 - 1e-7, 0.9) == approx(1)


@pytest.mark.parametrize("ratio_M", [0, 0.45, 0.89, 0.91, 1.5])
def test_the_lrfd_value_jumps_at_its_switch_but_the_verdict_does_not(ratio_M):
    below, above = (interaction.interaction_ratio(ratio_P, ratio_M) for ratio_P in (0.2 - 1e-7, 0.2))
    assert above - below == approx(0.1 - ratio_M / 9, abs=1e-6)
    assert (below <= 1) == (above <= 1)


@pytest.mark.parametrize(("C_m", "after"), [(1.0, 0.57631), (0.4, 0.51858)])
def test_asd_jumps_either_way_where_amplification_starts(C_m, after):
    """Just past 0.15, H1-1 gives 0.15 + C_m 0.4 / (1 - 180/2916.5), and H1-2 gives 180/1518 + 0.4."""
    light = column(180, C_m)
    assert light.ratio == approx(0.55) and str(light.governing.cite).endswith("H1-3") and "ratio_end" not in light
    assert column(180.001, C_m).ratio == approx(after, 1e-4)


def test_asd_adds_the_second_axis_to_both_equations():
    sheet = column(480, y=asd.Bending(190 * ksc, 1900 * ksc, 0.6, 30))
    assert sheet["ratio_stab"] == approx(0.4 + 0.34 / (1 - 480 / 2916.5) + 0.06 / (1 - 480 / 11666), 1e-4)
    assert sheet["ratio_end"] == approx(480 / 1518 + 0.4 + 0.1)


@pytest.mark.parametrize("times", [1, 1.0001, 1.2])
@pytest.mark.parametrize("f_b", [0, 100])
def test_a_stress_that_reaches_the_euler_stress_fails_even_where_the_sum_would_pass(times, f_b):
    F_e = asd.euler_stress(150, E) / ksc
    sheet = column(times * F_e, f_b=f_b, slenderness=150, F_a=F_e, limit=1.33)
    assert sheet.ok is False and math.isinf(sheet.ratio) and "ratio_stab" not in sheet


@pytest.mark.parametrize(
    ("id", "inputs"),
    [
        ("beam-column-amplifier", {"L": "18 m", "M_nt": "0 tf*m"}),
        ("course-m-14", {"P_D": "3000 tf"}),
        ("cirsoc-16b", {"L": "30 m", "P_u": "800 kN"}),
        ("cirsoc-16b", {"L": "45 m"}),
        ("cirsoc-18", {"P_u2": "4200 kN"}),
        ("cirsoc-18", {"P_u1": "9000 kN"}),
        ("gonzalez-1", {"L": "14 m"}),
        ("gonzalez-2", {"L": "36 m"}),
        ("gonzalez-3", {"P": "140 tf"}),
        ("gonzalez-sap", {"K_y": 1.4}),
        ("course-m-13", {"L": "12 m"}),
    ],
)
def test_no_example_passes_beyond_its_buckling_load(id, inputs):
    sheet = solve(id, **inputs)
    assert sheet.ok is False and math.isinf(sheet.ratio) and "unstable" in sheet.governing.label
    assert not {"ratio", "ratio_stab", "ratio_stability"} & set(sheet.results)
    assert "nstable" in sheet.figure().svg()


def test_the_amplifiers_refuse_a_load_at_the_buckling_load():
    assert amplification.is_stable(100 * tf, 100 * tf, "") is False
    for call in (
        lambda: amplification.member_curve(1, 100 * tf, 100 * tf),
        lambda: amplification.sway_amplifier(101 * tf, 100 * tf),
        lambda: asd.amplified_term(1, 1 * ksc, 900 * ksc, 800 * ksc, 1500 * ksc),
    ):
        with pytest.raises(OutOfScope, match="reaches"):
            call()


def test_the_equivalent_moment_factors():
    ratio = amplification.end_moment_ratio
    assert [ratio(5 * tf * m, 10 * tf * m, "single"), ratio(10 * tf * m, 5 * tf * m, "double")] == [-0.5, 0.5]
    assert ratio(0 * tf * m, 0 * tf * m, "double") == -1
    assert [amplification.end_moment_factor(each) for each in (-1, 0, 1)] == approx([1, 0.6, 0.2])
    assert [asd.end_moment_factor(1), asd.end_moment_factor(1, 0.4), asd.end_moment_factor(0, 0.4)] == approx(
        [0.2, 0.4, 0.6]
    )
    with pytest.raises(InputError):
        amplification.end_moment_factor(1.1)


@pytest.mark.parametrize("M_ratio", [-1, -0.5, 0, 0.5, 1])
@pytest.mark.parametrize("share", [0.05, 0.25, 0.6, 0.9])
def test_the_exact_moment_is_the_peak_of_its_curve(M_ratio, share):
    peak = max(abs(second_order.moment_share(z / 500, M_ratio, share)) for z in range(501))
    assert second_order.greatest_moment(1 * tf * m, M_ratio, share * tf, 1 * tf) / (tf * m) == approx(peak, 1e-4)
    assert M_ratio != -1 or peak == approx(1 / math.cos(math.pi / 2 * math.sqrt(share)))


@pytest.mark.parametrize("M_ratio", [-1, -0.5, 0, 1])
def test_asd_box_lengths_match_the_specification_in_its_own_units(M_ratio):
    b, F_y = 10 * inch, 36 * ksi
    lengths = asd_flexure.box_gradient_length(b, M_ratio, F_y), asd_flexure.box_least_length(b, F_y)
    assert [each / inch for each in lengths] == approx([(1950 + 1200 * M_ratio) / 3.6, 1200 / 3.6], 1e-3)
    assert asd_flexure.box_compact_length(*lengths) / inch == approx(max(1950 + 1200 * M_ratio, 1200) / 3.6, 1e-3)


def test_a_box_longer_than_its_limit_loses_credit_about_x_only():
    sheet = solve("course-m-13", M_1="-7.5 tf*m", L="8.4 m")
    assert (sheet["F_bx"] / F_Y, sheet["F_by"] / F_Y) == approx((0.6, 0.66))


def test_cirsoc_box_limits_are_the_american_ones_in_si():
    assert flexure_local.compact_box_flange_limit(36 * ksi) == approx(190 / 6, 3e-3)
    assert flexure_local.noncompact_box_flange_limit(36 * ksi) == approx(253 / 6, 3e-3)


@pytest.mark.parametrize(("limit", "step"), [(500, 1e-5), (665, 4e-3)])
@pytest.mark.parametrize(("plate", "width", "moment"), [("t_f", 28, "M_nx_flb"), ("t_w", 60, "M_ny_flb")])
def test_the_moment_of_a_box_is_continuous_at_each_limit(limit, step, plate, width, moment):
    t = width * math.sqrt(235) / limit
    thick, thin = (solve("cirsoc-16a", **{plate: f"{t * each} cm"})[moment] for each in (1 + 1e-7, 1 - 1e-7))
    assert 0 <= 1 - thin / thick < step


def test_the_effective_modulus_is_that_of_the_plates_that_remain():
    sheet = solve("cirsoc-16a", t_f="0.4 cm")
    top = 30 - (28 - sheet["b_e_x"] / cm)
    plates = [(top, 0.4, 30.2), (30, 0.4, -30.2), (2.54, 60, 0)]
    centre = sum(b * t * y for b, t, y in plates) / sum(b * t for b, t, _y in plates)
    inertia = sum(b * t**3 / 12 + b * t * (y - centre) ** 2 for b, t, y in plates)
    assert sheet.value("M_nx_flb", "kN*m") == approx(inertia / (30.4 - centre) * 235 / 1000)


def test_a_wide_overhang_or_a_slender_web_is_refused():
    with pytest.raises(OutOfScope, match="overhang"):
        flexure_box.overhang_limit(8 * cm, 0.6 * cm, 235 * MPa)
    with pytest.raises(OutOfScope, match="plate girder"):
        flexure_box.plate_buckling(140, 55, 135, 800 * kN * m, 600 * kN * m)
