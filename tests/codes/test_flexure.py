"""The bending and shear clauses: known points, and what happens at every limit."""

import math

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.aisc_asd_1989 import flexure as asd
from steelcalc.codes.aisc_asd_1989 import flexure_local as asd_local
from steelcalc.codes.aisc_asd_1989 import shear as asd_shear
from steelcalc.codes.aisc_lrfd_1993 import flexure as lrfd
from steelcalc.codes.aisc_lrfd_1993 import flexure_lateral as lrfd_lateral
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as lrfd_local
from steelcalc.codes.aisc_lrfd_1993 import shear as lrfd_shear
from steelcalc.codes.cirsoc_301_el import flexure as cirsoc
from steelcalc.codes.cirsoc_301_el import flexure_lateral as cirsoc_lateral
from steelcalc.codes.cirsoc_301_el import flexure_local as cirsoc_local
from steelcalc.codes.cirsoc_301_el import shear as cirsoc_shear
from steelcalc.codes.ntc_1995 import flexure as ntc
from steelcalc.mechanics.beams import Beam, equal_spans
from steelcalc.units import MPa, cm, ksc, ksi, m, tf

F_y, F_r, E, G = 2530 * ksc, 703 * ksc, 200000 * MPa, 77200 * MPa
F_L, ROOT, ROOT_SI = F_y - F_r, math.sqrt(2530), math.sqrt(F_y / MPa)
A, S_x, Z_x, I_y, J, C_w = 94.8 * cm**2, 1457 * cm**3, 1655 * cm**3, 1669 * cm**4, 51.6 * cm**4, 816349 * cm**6
r_y, M_p, M_r = (I_y / A) ** 0.5, Z_x * F_y, S_x * F_L
PLATES = {"b_f": 19 * cm, "t_f": 1.45 * cm, "h": 39.3 * cm, "t_w": 0.9 * cm}
W18X50 = PLATES | {"A": A, "S_x": S_x, "Z_x": Z_x, "I_y": I_y, "r_y": r_y, "J": J, "C_w": C_w}
both = pytest.mark.parametrize("code", [lrfd, cirsoc], ids=["lrfd", "cirsoc"])


def step(function, limit):
    """The value just past a limit over the value just before it."""
    return function(limit * (1 + 1e-7)) / function(limit * (1 - 1e-7))


def beam(code, L_b, C_b=1.0, **changes):
    return code.i_shape_moment.sheet(L_b, C_b, F_y, F_r, E, G, **W18X50 | changes)


@both
@pytest.mark.parametrize("C_b", [1, 1.14, 2.3])
def test_strength_is_continuous_at_L_p_and_L_r_never_rises_and_stops_at_M_p(code, C_b):
    def M_n(L_b):
        return code.i_shape_moment(L_b, C_b, F_y, F_r, E, G, **W18X50)

    sheet = beam(code, 1 * m)
    assert [step(M_n, sheet[limit]) for limit in ("L_p", "L_r")] == pytest.approx([1, 1], rel=1e-5)
    shares = [M_n(n * m / 2) / M_p for n in range(1, 40)]
    assert shares == sorted(shares, reverse=True) and shares[0] == pytest.approx(1) and shares[-1] < 0.5


@both
def test_elastic_buckling_is_the_classical_solution(code):
    L = 9 * m
    M_cr = math.pi / L * (E * I_y * G * J + (math.pi * E / L) ** 2 * I_y * C_w) ** 0.5
    assert beam(code, L)["M_n"] / M_cr == pytest.approx(1)


def test_top_flange_loading_is_continuous_weaker_and_invertible():
    X_1 = cirsoc_lateral.torsion_factor(S_x, E, G, J, A)
    L_p, L_r = cirsoc_lateral.top_plastic_length(r_y, F_y), cirsoc_lateral.top_inelastic_length(r_y, X_1, F_L)
    rest = (L_p, L_r, M_p, M_r, 1.0, r_y, S_x, X_1)

    def M_n(L_b):
        return cirsoc_lateral.top_lateral_moment(L_b, *rest)

    assert [step(M_n, L_p), step(M_n, L_r)] == pytest.approx([1, 1], rel=1e-5)
    for L_b in (3 * m, 9 * m):
        assert M_n(L_b) < beam(cirsoc, L_b)["M_n"]
        assert cirsoc_lateral.top_longest_length(M_n(L_b), *rest) / L_b == pytest.approx(1)


@pytest.mark.parametrize("code", [lrfd_lateral, cirsoc_lateral])
def test_a_box_is_continuous_and_near_the_classical_solution(code):
    J_box, M_y = 3000 * cm**4, F_y * S_x
    L_p, L_r = code.box_plastic_length(r_y, J_box, A, M_p), code.box_inelastic_length(r_y, J_box, A, M_y)

    def M_n(L_b):
        return code.box_lateral_moment(L_b, L_p, L_r, M_p, M_y, 1.0, r_y, J_box, A)

    assert [step(M_n, L_p), step(M_n, L_r)] == pytest.approx([1, 1], rel=1e-5)
    assert M_n(2 * L_r) / (math.pi / (2 * L_r) * (E * I_y * G * J_box) ** 0.5) == pytest.approx(1, rel=0.03)


@pytest.mark.parametrize("k_c", [None, 0.35, 0.763])
@pytest.mark.parametrize(("code", "modulus"), [(lrfd_local, ()), (cirsoc_local, (E,))])
def test_flange_buckling_is_continuous_within_the_rounding_of_its_constants(code, modulus, k_c):
    def M_n(slenderness):
        return code.flange_buckling(slenderness, M_p, M_r, S_x, F_y, F_L, *modulus, k_c)

    lambda_r = code.welded_flange_limit(F_L, k_c) if k_c else code.rolled_flange_limit(F_L)
    assert step(M_n, code.compact_flange_limit(F_y)) == pytest.approx(1, rel=1e-5)
    assert step(M_n, lambda_r) == pytest.approx(1, rel=0.01)


@pytest.mark.parametrize("n_axial", [0, 0.1, 0.3])
@pytest.mark.parametrize("code", [lrfd_local, cirsoc_local])
def test_web_buckling_runs_from_M_p_to_first_yield_and_then_refuses(code, n_axial):
    def M_n(slenderness):
        return code.web_buckling(slenderness, M_p, S_x, F_y, n_axial)

    lambda_r = code.noncompact_web_limit(F_y, n_axial)
    assert step(M_n, code.compact_web_limit(F_y, n_axial)) == pytest.approx(1, rel=1e-5)
    assert M_n(lambda_r) / (F_y * S_x) == pytest.approx(1)
    with pytest.raises(OutOfScope, match=r"A-F.*plate girder"):
        M_n(1.01 * lambda_r)


def test_the_web_limits_under_axial_load_are_continuous():
    for code in (lrfd_local, cirsoc_local):
        assert step(lambda n, code=code: code.compact_web_limit(F_y, n), 0.125) == pytest.approx(1, rel=0.002)
    assert step(lambda f_a: asd_local.compact_web_limit(F_y, f_a), 0.16 * F_y) == pytest.approx(1, rel=0.002)


def test_weak_axis_bending_is_capped_and_only_lrfd_jumps_at_a_slender_flange():
    S_y, Z_y = 175 * cm**3, 272 * cm**3
    assert lrfd.weak_axis_moment(6, S_y, Z_y, F_y, F_L) / (F_y * S_y) == pytest.approx(1.5)
    jump = step(lambda x: lrfd.weak_axis_moment(x, S_y, Z_y, F_y, F_L), lrfd_local.rolled_flange_limit(F_L))
    assert jump == pytest.approx(F_L / F_y, rel=0.01)
    jump = step(lambda x: cirsoc.weak_axis_moment(x, S_y, Z_y, F_y, F_L, E), cirsoc_local.rolled_flange_limit(F_L))
    assert jump == pytest.approx(1, rel=0.01)


@both
def test_a_welded_flange_is_weaker_than_a_rolled_one_of_the_same_size(code):
    wide = {"b_f": 45 * cm, "t_w": 0.5 * cm}
    assert beam(code, 1 * m, welded=True, **wide)["M_n"] < beam(code, 1 * m, **wide)["M_n"] < M_p


def test_C_b_matches_the_tabulated_values():
    L, w, P = 6 * m, 1 * tf / m, 1 * tf
    uniform, point = equal_spans(1, L, w), Beam([L], points=[(P, L / 2)])
    cases = [(uniform, 0, 1), (uniform, 0, 1 / 2), (uniform, 1 / 3, 2 / 3), (point, 0, 1), (point, 0, 1 / 2)]
    found = [lrfd_lateral.moment_gradient(*each.segment_moments(a * L, b * L)) for each, a, b in cases]
    assert found == pytest.approx([1.14, 1.30, 1.01, 1.32, 1.67], abs=0.005)
    assert [lrfd_lateral.end_moment_gradient(ratio) for ratio in (-1, 0, 1)] == pytest.approx([1, 1.75, 2.3])


def test_impossible_inputs_are_refused():
    with pytest.raises(InputError, match="no sign"):
        lrfd_lateral.moment_gradient(M_p, -M_p, M_p, M_p)
    with pytest.raises(InputError, match="plastic modulus"):
        lrfd_local.plastic_moment(S_x, Z_x, F_y)
    with pytest.raises(InputError, match="residual"):
        lrfd_local.limiting_stress(F_r, F_y)
    with pytest.raises(OutOfScope, match="stiffeners"):
        cirsoc_shear.web_shear(261, A, F_y)
    with pytest.raises(OutOfScope, match="type 4"):
        ntc.section_moment(17, 10.7, 40, 105, Z_x, S_x, F_y)


@pytest.mark.parametrize(
    ("strength", "limits"),
    [
        (lambda x: lrfd_shear.web_shear(x, A, F_y), [3505 / ROOT, 4385 / ROOT]),
        (lambda x: lrfd_shear.stiffened_web_shear(x, A, F_y, 9), [3 * 1568 / ROOT, 3 * 1962 / ROOT]),
        (lambda x: cirsoc_shear.web_shear(x, A, F_y), [1100 / ROOT_SI, 1375 / ROOT_SI]),
        (lambda x: cirsoc_shear.stiffened_web_shear(x, A, F_y, 9), [3 * 492 / ROOT_SI, 3 * 613 / ROOT_SI]),
        (lambda x: asd_shear.allowable_shear_stress(x, F_y), [3186 / ROOT, 1986 * 5.34**0.5 / ROOT]),
    ],
)
def test_shear_is_continuous_through_its_three_ranges(strength, limits):
    low, high = limits
    assert [step(strength, limit) for limit in limits] == pytest.approx([1, 1], rel=0.01)
    assert strength(0.5 * low) / strength(0.99 * low) == pytest.approx(1)
    assert strength(1.1 * low) / strength(1.2 * low) == pytest.approx(1.2 / 1.1)
    assert strength(1.1 * high) / strength(2.2 * high) == pytest.approx(4)


@pytest.mark.parametrize("code", [lrfd_shear, cirsoc_shear])
@pytest.mark.parametrize("slenderness", [50, 80, 150])
def test_a_web_with_no_stiffeners_has_a_k_v_of_5(code, slenderness):
    ratio = code.stiffened_web_shear(slenderness, A, F_y, 5) / code.web_shear(slenderness, A, F_y)
    assert ratio == pytest.approx(1, rel=0.01)


def test_the_metric_constants_give_the_familiar_a36_values():
    A36 = 36 * ksi
    limits = [lrfd_local.compact_flange_limit(A36), lrfd_local.compact_web_limit(A36)]
    limits += [lrfd_local.compact_box_flange_limit(A36), lrfd_local.noncompact_box_flange_limit(A36)]
    limits += [asd.inelastic_limit(1, A36), asd.elastic_limit(1, A36)]
    assert limits == pytest.approx([65 / 6, 640 / 6, 190 / 6, 238 / 6, 53.2, 119.0], rel=0.002)


def test_asd_flange_stresses_are_continuous():
    def strong(slenderness):
        return asd.braced_stress(slenderness, 545 / ROOT, 40, 107, F_y)

    steps = [step(strong, limit / ROOT) for limit in (545, 800, 1635)]
    steps += [step(lambda x: asd.weak_axis_stress(x, F_y), limit / ROOT) for limit in (545, 797, 800, 1635)]
    assert steps == pytest.approx([1] * 7, rel=0.005)
    assert [strong(5) / F_y, asd.weak_axis_stress(5, F_y) / F_y] == pytest.approx([0.66, 0.75])


@pytest.mark.parametrize("C_b", [1, 2.3])
def test_asd_lateral_stress_is_continuous(C_b):
    limits = asd.inelastic_limit(C_b, F_y), asd.elastic_limit(C_b, F_y)
    steps = [step(lambda x: asd.radius_stress(x, *limits, C_b, F_y), limit) for limit in limits]
    assert steps == pytest.approx([1, 1], rel=0.005)


def test_the_steps_that_asd_itself_makes():
    def stress(L_b):
        return asd.i_shape_stress(L_b, 1, F_y, 45.7 * cm, 19 * cm, 1.45 * cm, 0.9 * cm, 4.9 * cm)

    assert step(stress, asd.width_length(19 * cm, F_y)) == pytest.approx(0.60 / 0.66)
    assert step(lambda x: asd.braced_stress(5, 10.8, x, 107, F_y), 107) == pytest.approx(0.60 / 0.66)
    assert step(lambda F: asd.braced_stress(5, 8, 40, 79, F), 4570 * ksc) == pytest.approx(0.60 / 0.66)
    assert step(lambda L_b: asd.box_stress(20, 31, 20, 42, F_y, L_b, 9 * m), 9 * m) == pytest.approx(0.60 / 0.66)
    assert step(asd_local.flange_restraint, 70) == pytest.approx(0.574, abs=0.001)


def test_the_ntc_moment_drops_between_section_types():
    assert step(lambda x: ntc.section_moment(x, 10.7, 40, 105, Z_x, S_x, F_y), 10.7) == pytest.approx(S_x / Z_x)
