"""The NTC of Baja California: where its equations meet, points worked out apart from the library, and refusals."""

import math

import numpy as np
import pytest
from pytest import approx

from steelcalc import InputError, OutOfScope, Sheet
from steelcalc.codes.ntc_bc import (
    E,
    G,
    amplification,
    areas,
    beam_columns,
    beams,
    bolts,
    columns,
    composite,
    compression,
    concentrated,
    deflection,
    flexure,
    interaction,
    missing,
    rupture,
    shear,
    tension,
    welds,
)  # fmt: skip
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.sections.catalogue import FAMILIES, section, section_names
from steelcalc.units import cm, deg, inch, kgf, ksc, m, mm, si, tf, to
from tests.helpers import assert_shown_is_computed

F_y = 3515 * ksc
ROOT = math.sqrt(2_040_000 / 3515)
UP = 1 + 1e-6
W = section("W16x31")


def jump(function, at):
    """The value just past a limit over the value just short of it."""
    return function(at * UP) / function(at / UP)


def in_cm(s):
    return {name: si(value) * 100**value.dimensions.m for name, value in s.properties.items()}


def curve(lambda_c, n=1.4):
    return 3515 / (1 + lambda_c ** (2 * n) - 0.15 ** (2 * n)) ** (1 / n)


# Where restored equations meet a neighbour, or a limit that the text states.


def test_effective_width_is_whole_at_its_limit():
    limit = 0.673 * 2 / 1.052 * ROOT * cm

    def share(b):
        return local.effective_share(local.plate_slenderness(4, b, cm, F_y))

    assert jump(share, limit) == approx(1, rel=0.001) and share(limit / 0.673 * 2) == approx(0.445)


def test_flexural_torsional_equation_is_a_root_of_the_cubic():
    F_ey, F_ez, y_0, r_0 = 3000 * ksc, 2000 * ksc, 3 * cm, 6 * cm
    closed = compression.flexural_torsional(F_ey, F_ez, compression.coupling(y_0, r_0))
    assert compression.unsymmetric_stress(9000 * ksc, F_ey, F_ez, 0 * cm, y_0, r_0) / closed == approx(1)


def test_the_cubic_gives_the_least_eigenvalue():
    x, y = 0.4, 0.5
    least = min(np.linalg.eigvals(np.linalg.solve([[1, 0, x], [0, 1, y], [x, y, 1]], np.diag([9000, 2500, 3100]))))
    found = compression.unsymmetric_stress(9000 * ksc, 2500 * ksc, 3100 * ksc, x * cm, y * cm, cm)
    assert to(found, "ksc") == approx(least)


def test_the_two_torsional_stresses_agree_and_so_do_the_two_curves():
    r_0 = compression.polar_radius(0 * cm, 0 * cm, W.I_x, W.I_y, W.A)
    general = compression.torsional_stress(W.C_w, 4 * m, W.J, W.A, r_0)
    assert compression.symmetric_torsional_stress(W.C_w, 4 * m, W.J, W.I_x, W.I_y) / general == approx(1)
    for lambda_e in (0.1, 0.8, 2):
        assert compression.equivalent_stress(lambda_e, F_y) / compression.nominal_stress(lambda_e, F_y, 1.4) == approx(
            1
        )


def test_a_tube_at_the_type_3_limit_keeps_nearly_all_its_area():
    assert compression.tube_effective_area(cm**2, 0.115 * ROOT**2, F_y, 1e9 * F_y) / cm**2 == approx(0.989, abs=5e-4)
    assert compression.tube_effective_area(cm**2, 0.3 * ROOT**2, F_y, F_y / 9) / cm**2 == approx(1)


@pytest.mark.parametrize("equation", [flexure.lateral_buckling, flexure.noncompact_lateral_buckling])
def test_inelastic_lateral_buckling_meets_elastic(equation):
    assert jump(lambda M_u: equation(M_u, 3 * tf * m), 2 * tf * m) == approx(1, rel=0.001)


@pytest.mark.parametrize("C", [1, 0.6, 0.4])
def test_the_characteristic_lengths_are_where_the_branches_change(C):
    M_p = W.Z_x * F_y
    X_u = flexure.length_factor(C, M_p, G, W.J, W.C_w, W.I_y)
    L_u, L_r = (flexure.limiting_length(X, E, W.C_w, G, W.J) for X in (X_u, flexure.elastic_length_factor(X_u)))
    M_u, M_r = (flexure.elastic_buckling_moment(C, L, W.I_y, W.J, W.C_w) for L in (L_u, L_r))
    assert (1.15 * (1 - 0.28 * M_p / M_u), M_r / M_p) == approx((1, 2 / 3), rel=0.001)
    box = section("HSS20x4x1/2")
    M_p = box.Z_x * F_y
    L_u = flexure.box_full_strength_length(C, M_p, E, box.I_y, box.J)
    M_u, M_r = (flexure.unwarped_buckling_moment(C, L, box.I_y, box.J) for L in (L_u, flexure.box_elastic_length(L_u)))
    assert (1.15 * (1 - 0.28 * M_p / M_u), M_r / M_p) == approx((1, 2 / 3), rel=0.005)


def test_the_branches_of_a_bent_tube_meet():
    def strength(ratio):
        return flexure.tube_strength(ratio, 4 / math.pi * 1.014 * cm**3, cm**3, F_y)

    assert [jump(strength, c * ROOT**2) for c in (0.071, 0.309)] == approx([1, 1], rel=0.002)


@pytest.mark.parametrize("a_over_h", [0.5, 1, 3])
def test_the_branches_of_shear_meet(a_over_h):
    k = shear.buckling_coefficient(a_over_h, 3)

    def buckling(ratio):
        return shear.nominal_shear(ratio, k, F_y, cm**2)

    def field(ratio):
        return shear.tension_field_shear(buckling(ratio), ratio, k, a_over_h, 3, F_y, cm**2)

    limits = [s * ROOT * k**0.5 for s in (0.98, 1.12, 1.40)]
    assert [jump(each, limit) for each in (buckling, field) for limit in limits] == approx([1] * 6, rel=0.008)
    assert field(2 * limits[2]) > buckling(2 * limits[2])
    assert shear.buckling_coefficient(1e4, 1e5) == approx(shear.unstiffened_coefficient(100))


def test_a_tension_field_never_weakens_a_panel():
    for s in np.linspace(1.1, 1.16, 25):
        ratio = float(s) * ROOT * 10**0.5
        buckling = shear.nominal_shear(ratio, 10, F_y, cm**2)
        assert shear.tension_field_shear(buckling, ratio, 10, 1, 3, F_y, cm**2) >= buckling


def test_an_unstiffened_web_meets_both_limits_of_slenderness():
    def passes(ratio):
        return [each.ok for each in beams.shear_strength.sheet(W.overriding(h=ratio * W.t_w), F_y).checks]

    assert (passes(241), passes(243)) == ([True], [False])  # 0.48 E / sqrt(3515 × 4665) = 241.8, short of 260
    assert shear.web_limit(7600 * ksc) > 120


def test_a_bolt_in_tension_must_also_hold_its_shear():
    def passes(T, V):
        sheet = bolts.check_tension_with_shear.sheet("A325", True, 20 * cm, cm**2, T * kgf, V * kgf)
        return [each.ok for each in sheet.checks]

    assert [passes(3290, 2000), passes(3310, 2000), passes(100, 2540)] == [[True, True], [True, False], [False, True]]


def test_the_steps_of_a_type_3_beam_at_its_limiting_length():
    def flange(share):
        return W.overriding(t_f=W.b_f / 2 / (share * 0.38 * ROOT))

    compact, just_not = flange(0.9999), flange(1.0001)
    L_u = beams.major_strengths.sheet(just_not, F_y, m)["L_u"]
    assert 1 < beams.major_strength(just_not, F_y, L_u / UP) / beams.major_strength(compact, F_y, L_u / UP) < 1.03
    assert jump(lambda L: beams.major_strength(just_not, F_y, L), L_u) == approx(W.S_x / W.Z_x, rel=0.001)


def test_bending_with_a_tension_field_passes_through_its_stated_corners():
    for M, V in ((1, 0.6), (0.75, 1)):
        assert shear.tension_field_interaction(M * tf * m, tf * m, V * tf, tf) == approx(1, rel=0.001)
    assert shear.unstiffened_interaction(0.5 * tf * m, tf * m, 0.5 * tf, tf) == approx(0.75)


def test_the_branches_of_concentrated_forces_meet():
    def crippling(N, x=0 * cm):
        return concentrated.web_crippling(N, cm, 2 * cm, 50 * cm, F_y, x)

    def plastic(P):
        return concentrated.plastic_panel_shear(30 * cm, cm, 30 * cm, 2 * cm, 40 * cm, F_y, P, tf)

    assert jump(crippling, 10 * cm) == approx(1, rel=1e-5) and crippling(5 * cm, m) / crippling(5 * cm) == approx(2)
    assert jump(lambda P: concentrated.panel_shear(30 * cm, cm, F_y, P, tf), 0.4 * tf) == approx(1, rel=1e-5)
    assert jump(plastic, 0.75 * tf) == approx(1, rel=1e-5)
    assert to(plastic(tf), "kgf") == approx(0.9 * 0.6 * 3515 * 30 * 1.3 * 0.7)


def test_the_limits_of_a_beam_column_web():
    def limits(p):
        return [each / ROOT for each in local.beam_column_web_limits(p, F_y)]

    assert limits(0) == approx([2.45, 3.75, 5.6]) and limits(1) == approx([1.49, 1.49, 1.47], rel=0.002)
    assert jump(lambda p: limits(p)[0], 0.28) == approx(1, rel=0.002)
    assert jump(lambda p: limits(p)[1], 0.15) == approx(1, rel=0.002)
    assert jump(lambda p: limits(p)[2], 0.15) == approx(0.669, rel=0.002)  # the table's own step


# Points.


@pytest.mark.parametrize(
    ("classify", "scale", "limits", "types"),
    [
        (local.i_flange_type, ROOT, (0.32, 0.38, 0.58), (1, 2, 3, 4)),
        (local.box_flange_type, ROOT, (1.12, 1.47), (1, 3, 4)),
        (local.channel_flange_type, ROOT, (0.58,), (3, 4)),
        (local.web_type, ROOT, (2.45, 3.71, 5.6), (1, 2, 3, 4)),
        (local.compressed_tube_type, ROOT**2, (0.065, 0.09, 0.115), (1, 2, 3, 4)),
        (local.bent_tube_type, ROOT**2, (0.045, 0.071, 0.309), (1, 2, 3, 4)),
    ],
)
def test_section_types(classify, scale, limits, types):
    assert tuple(classify(limit * scale, F_y) for limit in limits) == types[:-1]
    assert tuple(classify(limit * scale * UP, F_y) for limit in limits) == types[1:]


@pytest.mark.parametrize(
    ("shape", "fabrication", "stress", "t_f", "major", "n"),
    [
        ("I", "rolled", 3515, 20, True, 1.4), ("I", "rolled", 4220, 50, False, 2), ("I", "rolled", 4220, 51, True, 1.4),
        ("I", "flame-cut plates", 4220, 20, True, 2), ("I", "flame-cut plates", 4220, 20, False, 1.4),
        ("I", "rolled plates", 4220, 20, True, 1), ("I", "stress-relieved", 2530, 60, False, 2),
        ("box", "rolled", 4220, 9, True, 1.4), ("box", "hot-finished", 4220, 9, True, 2),
        ("box", "rolled plates", 2530, 9, True, 1.4), ("tee", "stress-relieved", 4220, 9, True, 1.4),
    ],
)  # fmt: skip
def test_curve_exponents(shape, fabrication, stress, t_f, major, n):
    assert compression.curve_exponent(shape, fabrication, stress * ksc, t_f * mm, major) == n


def test_a_compact_column_and_a_slender_one():
    p = in_cm(section("W10x49"))
    expected = 0.9 * p["A"] * curve(400 / p["r_y"] / math.pi / ROOT)
    assert to(columns.compression_strength(section("W10x49"), F_y, 4 * m, 4 * m), "kgf") == approx(expected)
    p = in_cm(W)
    F_n = curve(100 / p["r_y"] / math.pi / ROOT)
    web = 1.052 / 2 * p["h"] / p["t_w"] * math.sqrt(F_n / 2_040_000)
    expected = 0.85 * F_n * (p["A"] - (1 - (1 - 0.22 / web) / web) * p["h"] * p["t_w"])
    assert to(columns.compression_strength(W, F_y, m, m), "kgf") == approx(expected)


@pytest.mark.parametrize(("name", "offset", "axis"), [("WT9x48.5", "y_0", "r_y"), ("C8x11.5", "x_0", "r_x")])
def test_a_short_column_of_one_symmetry_twists(name, offset, axis):
    p = in_cm(section(name))
    r_0_squared = p[offset] ** 2 + (p["I_x"] + p["I_y"]) / p["A"]
    F_ez = (784_000 * p["J"] + math.pi**2 * 2_040_000 * p["C_w"] / 40**2) / (p["A"] * r_0_squared)
    F_es = math.pi**2 * 2_040_000 / (40 / p[axis]) ** 2
    F_e = min(np.roots([1 - p[offset] ** 2 / r_0_squared, -(F_es + F_ez), F_es * F_ez]))
    expected = 0.85 * p["A"] * curve(math.sqrt(3515 / F_e))
    assert to(columns.compression_strength(section(name), F_y, 0.4 * m, 0.4 * m), "kgf") == approx(expected)


def test_an_i_twists_only_when_asked_and_flame_cut_plates_take_a_curve_for_each_axis():
    s, strong = section("W10x49"), 4220 * ksc
    assert columns.compression_strength(s, F_y, m, m, 6 * m) < 0.8 * columns.compression_strength(s, F_y, m, m)
    sheet = columns.compression_strength.sheet(s, strong, 7 * m, 4 * m, None, "flame-cut plates")
    assert sheet["KL_over_r_x"] > sheet["KL_over_r_y"] and sheet["R_c"] == sheet["R_c_b_y"] < sheet["R_c_b_x"]
    assert columns.compression_strength.sheet(s, F_y, 13 * m, 13 * m).ok is False


def test_bending_of_each_type():
    def share(s, M_R, modulus):
        return M_R / (0.9 * F_y * getattr(s, modulus))

    assert share(W, beams.major_strength(W, F_y, 0 * m), "Z_x") == approx(1)
    assert share(W, beams.minor_strength(W, F_y), "S_y") == approx(1.5)
    channel = section("C8x11.5")
    assert share(channel, beams.major_strength(channel, F_y, 0 * m), "S_x") == approx(1)
    M_u = math.pi / (8 * m) * (E * channel.I_y * G * channel.J) ** 0.5
    assert beams.major_strength(channel, F_y, 8 * m) / M_u == approx(0.9)
    halfway = W.overriding(t_f=W.b_f / 2 / (0.48 * ROOT))
    assert beams.major_strength(halfway, F_y, 0 * m) / (0.9 * F_y * (W.Z_x + W.S_x) / 2) == approx(1)
    for limit in (0.38, 0.58):
        found = jump(lambda b: beams.major_strength(W.overriding(b_f=b), F_y, 0 * m), 2 * limit * ROOT * W.t_f)
        assert found == approx(1, rel=1e-3)  # the table rounds S_x and I_x separately
    for limit in (3.71, 5.6):
        found = jump(lambda h: beams.major_strength(W.overriding(h=h), F_y, 0 * m), limit * ROOT * W.t_w)
        assert found == approx(1, rel=1e-4)
    a_r = 200 * W.t_w**2 / (W.b_f * W.t_f)
    reduced = 1 - a_r / (1200 + 300 * a_r) * (200 - 5.6 * ROOT / 0.9**0.5)
    assert share(W, beams.major_strength(W.overriding(h=200 * W.t_w), F_y, 0 * m), "S_x") == approx(reduced)


def test_a_box_bent_about_y_has_its_long_walls_for_flanges():
    s = section("HSS16x8x1/4")
    p = in_cm(s)
    lost = (p["h"] - 1.47 * ROOT * p["t_w"]) * p["t_w"]
    S_e = (p["I_y"] - 2 * lost * ((p["b_f"] - p["t_w"]) / 2) ** 2) / (p["b_f"] / 2)
    assert to(beams.minor_strength(s, F_y), "kgf*cm") == approx(0.9 * S_e * 3515, rel=1e-3)
    square = section("HSS8x8x3/8")
    assert beams.major_strength(square, F_y, 90 * m) == beams.minor_strength(square, F_y)
    assert beams.shear_strength(square, F_y) / (2 * square.d * square.t_w * F_y) == approx(0.9 * 0.66)


@pytest.mark.parametrize(
    ("name", "a", "b"),
    [("W12x72", 0.85, 0.6), ("HSS8x8x1/2", 0.8, 0.8), ("HSS8x6x1/2", 1, 1), ("HSS10x0.5", 1, 1)],
)
def test_interaction_of_compact_sections(name, a, b):
    s = section(name)
    P, M_x, M_y = 0.3 * 0.9 * s.A * F_y, 0.2 * 0.9 * s.Z_x * F_y, 0.1 * 0.9 * s.Z_y * F_y
    sheet = beam_columns.check_compression_and_bending.sheet(s, F_y, m, P, 2 * P, M_x, M_y, 2 * M_x, 3 * M_y)
    assert (sheet["eta_end"], sheet["eta"]) == approx((0.3 + 0.2 * a + 0.1 * b, 1.2)) and sheet.ok is False
    assert ("eta_M" in sheet) == (a < 1)
    sheet = beam_columns.check_tension_and_bending.sheet(s, F_y, m, 1, P, 2 * P, M_x, M_y)
    assert sheet["eta"] == approx(0.7 + M_y / beams.minor_strength(s, F_y))


def test_axial_force_can_cost_a_web_its_type():
    P_y, M = W.A * F_y, 5 * tf * m
    sheet = beam_columns.check_compression_and_bending.sheet(W, F_y, m, 0.45 * P_y, P_y, M, 0 * M, M, 0 * M)
    assert sheet["type_w_x"] == 3 and sheet["eta_end"] == approx(0.5 + M / (0.9 * W.S_x * F_y))


@pytest.mark.parametrize("family", FAMILIES)
def test_every_shape_gets_a_sound_sheet(family):
    names = section_names(family)
    for s in map(section, names[:: max(1, len(names) // 12)]):
        strengths = [columns.compression_strength(s, F_y, k * s.r_min, k * s.r_min) for k in (5, 60, 120, 200)]
        assert strengths == sorted(strengths, reverse=True) and 0 < strengths[0] / (s.A * F_y) <= 0.9 * UP
        if s.shape not in ("tee", "angle"):
            moments = [beams.major_strength(s, F_y, k * s.r_y) for k in (0, 40, 100, 400)]
            assert moments == sorted(moments, reverse=True) and moments[0] / (s.Z_x * F_y) <= 0.9 * 1.02
    with Sheet() as sheet:
        R_c = columns.compression_strength(s, F_y, m, m)
        if s.shape in ("I", "box", "pipe"):
            beams.shear_strength(s, F_y)
            beam_columns.check_compression_and_bending(s, F_y, m, R_c / 4, R_c, *[kgf * m] * 4)
    assert all(step.label and step.cite for step in sheet.steps)
    assert_shown_is_computed(sheet)


MIX = (F_y, 4000 * ksc, 200 * ksc, cm**2, cm**2 / 4, 9 * cm**2)
POINTS = [
    (amplification.member_factor, (0.8, 45 * tf, 100 * tf), 1.6),
    (amplification.end_moment_factor, (1, True), 0.2),
    (amplification.loaded_span_factor, (True,), 0.85),
    (amplification.sway_factor_from_loads, (tf, 5 * tf), 1.25),
    (amplification.stability_index, (900 * tf, 2, cm, 60 * tf, 3 * m), 0.1),
    (amplification.notional_force, (200 * tf,), tf),
    (areas.deducted_width, (20 * mm,), 21.5 * mm),
    (areas.bolted_shear_lag, (2, True), 0.75),
    (areas.bolted_shear_lag, (3, True), 0.9),
    (areas.bolted_shear_lag, (3,), 0.85),
    (areas.bolted_angle_shear_lag, (3,), 0.6),
    (areas.welded_plate_shear_lag, (1.5,), 0.87),
    (tension.tension_strength, (10 * cm**2, 7 * cm**2, 2530 * ksc, 4080 * ksc), 21420 * kgf),
    (flexure.gradient_factor, (1, True), 0.4),
    (flexure.hinge_length, (-1, F_y, cm), 0.044 * ROOT**2 * cm),
    (flexure.box_hinge_length, (-1, F_y, cm), 0.1 * ROOT**2 * cm),
    (interaction.approximate_moment, (0.27 * 18.55 * ROOT * cm, cm, F_y, tf * m), 0.72 * tf * m),
    (shear.plastic_design_shear, (cm**2, 1000 * ksc), 495 * kgf),
    (shear.longest_panel, (260,), 1),
    (composite.modified_yield_stress, (*MIX, *composite.ENCASED[:2]), 5295 * ksc),
    (composite.modified_yield_stress, (*MIX, *composite.FILLED[:2]), 6045 * ksc),
    (composite.modified_modulus, (E, 2e5 * ksc, cm**2, 9 * cm**2, composite.ENCASED[2]), 2.4e6 * ksc),
    (composite.modified_modulus, (E, 2e5 * ksc, cm**2, 9 * cm**2, composite.FILLED[2]), 2.76e6 * ksc),
    (composite.concrete_modulus, (400 * ksc, composite.CONCRETES["class 1, basalt"]), 220_000 * ksc),
    (composite.encased_radius, (5 * cm, 50 * cm), 15 * cm),
    (composite.usable_yield_stress, (4570 * ksc,), 4200 * ksc),
    (composite.confined_bearing, (200 * ksc, cm**2), 221 * kgf),
    (concentrated.flange_bending, (2 * cm, 1000 * ksc, 19 * cm), 11250 * kgf),
    (concentrated.web_yielding, (2 * cm, 10 * cm, cm, 40 * cm, 1000 * ksc, 40 * cm), 20 * tf),
    (concentrated.web_crippling, (10 * cm, cm, cm, 30 * cm, F_y, m), 1.2 * ROOT * 3515 * kgf),
    (concentrated.sidesway_buckling, (1, 50 * cm, cm, cm, True, False), 0.85 * 27000 * 1.4 * kgf),
    (concentrated.sidesway_buckling, (1, 50 * cm, cm, cm, False, True), 0.85 * 13500 * 0.4 * kgf),
    (concentrated.web_buckling, (cm, 24 * cm, 30 * cm, F_y, m), 0.9 * ROOT * 3515 * kgf),
    (welds.directional_stress, (4900 * ksc, 90 * deg), 4410 * ksc),
    (welds.directional_stress, (4900 * ksc, 0 * deg), 2940 * ksc),
    (welds.fillet_throat, (8 * mm, True), 8 * mm),
    (welds.least_leg, (0.25 * inch, 0.25 * inch), inch / 8),
    (welds.least_leg, (inch, 5 * mm), 5 * mm),
    (welds.least_groove_throat, (2 * inch, inch), 9.5 * mm),
    (welds.greatest_leg, (0.25 * inch,), 4.85 * mm),
    (welds.long_weld_factor, (200,), 0.8),
    (welds.complete_groove_shear, (cm**2, 2530 * ksc, cm**2, 4900 * ksc), 1366.2 * kgf),
    (welds.partial_groove_tension, (2 * cm**2, 2530 * ksc, cm**2, 4900 * ksc), 2352 * kgf),
    (bolts.shear_stress, ("A325", False, 1.3 * m), 3376 * ksc),
    (bolts.tension_stress, ("A490",), 7900 * ksc),
    (bolts.tension_stress_with_shear, ("A325", True, 2000 * ksc), 4400 * ksc),
    (bolts.tension_stress_with_shear, ("A490", False, 1000 * ksc), 7900 * ksc),
    (bolts.tension_stress_with_shear, ("A307", False, 1000 * ksc), 2250 * ksc),
    (bolts.least_edge_distance, (1.9 * cm, True), 1.25 * inch),
    (bolts.least_edge_distance, (20 * mm, False), 1.125 * inch),
    (bolts.least_edge_distance, (40 * mm, True), 70 * mm),
    (bolts.slip_strength, (0.5, 10 * tf, 2, "long slot along"), 6.78 * tf),
    (bolts.service_slip_strength, ("A490", cm**2, 2, "oversized or short slot"), 2540 * kgf),
    (bolts.slip_reduction, (11.3 * tf, 10 * tf, 4), 0.75),
    (bolts.service_slip_reduction, (8 * tf, 10 * tf, 4), 0.75),
    (bolts.deformable_bearing, (9 * cm, 2 * cm, cm, 1000 * ksc), 6 * tf),
    (bolts.slot_bearing, (3 * cm, 2 * cm, cm, 1000 * ksc), 3 * tf),
    (bolts.line_bearing, (3, 2 * cm, 2 * cm, 7 * cm, 3 * cm, cm, 1000 * ksc), 9 * tf),
    (rupture.block_shear, (*(a * cm**2 for a in (10, 8, 4, 3)), 2500 * ksc, 4000 * ksc), 21900 * kgf),
    (rupture.block_shear, (*(a * cm**2 for a in (10, 8, 4, 2)), 2500 * ksc, 4000 * ksc), 20400 * kgf),
    (rupture.block_shear, (*(a * cm**2 for a in (10, 8, 8, 6)), 2500 * ksc, 4000 * ksc), 29250 * kgf),
    (deflection.roof_limit, (9 * m, "flexible"), 5 * cm),
    (deflection.runway_limit, (8 * m, "class D"), cm),
    (deflection.crane_frame_limit, (15 * m, True), 5 * cm),
]


@pytest.mark.parametrize(("clause", "given", "expected"), POINTS, ids=[each[0].__name__ for each in POINTS])
def test_a_point(clause, given, expected):
    assert clause(*given) / expected == approx(1)
    sheet = clause.sheet(*given)
    assert_shown_is_computed(sheet)
    assert all(step.cite.code.name == "NTC-BC" for step in sheet.steps)


def test_pretension_is_seven_tenths_of_the_bolts_strength():
    for eighths, threads in zip(range(4, 13), (13, 11, 10, 9, 8, 7, 7, 6, 6), strict=True):
        area = 0.7854 * (eighths / 8 - 0.9743 / threads) ** 2 * inch**2
        for grade, F_u in (("A325", 8440 if eighths <= 8 else 7380), ("A490", 10550)):
            assert bolts.pretension(grade, eighths / 8 * inch) / (0.7 * F_u * ksc * area) == approx(1, rel=0.025)


def test_an_encased_column():
    given = (100 * cm**2, 1480 * cm**2, 20 * cm**2, F_y, 5000 * ksc, 250 * ksc, "class 2", 40, False)
    F_my, E_m = 3515 + 0.7 * 4200 * 0.2 + 0.6 * 200 * 14.8, 2_040_000 + 0.2 * 8000 * 250**0.5 * 14.8
    expected = 0.85 * 100 * F_my / 3515 * curve(40 / math.pi * math.sqrt(F_my / E_m))
    assert to(composite.composite_strength(*given), "kgf") == approx(expected)
    ties = composite.check_ties.sheet(39 * cm, 27 * cm, 0.71 * cm**2, 4 * cm)
    assert [each.ok for each in ties.checks] == [False, True, True]


@pytest.mark.parametrize(
    ("call", "clause"),
    [
        (missing.transverse_load_factor, "1.5.1.1 b"),
        (missing.connector_force, "3.66"),
        (missing.stiffener_size, "4.5.7"),
        (lambda: amplification.member_factor(1, 0.9 * tf, tf), "1.3"),
        (lambda: beams.major_strength(section("L4x4x1/2"), F_y, m), "3.3"),
        (lambda: beams.minor_strength(section("C8x11.5"), F_y), "3.3"),
        (lambda: beams.shear_strength(section("WT6x13"), F_y), "3.3.3"),
        (lambda: beams.major_strength(W.overriding(t_f="3 mm", t_w="2 mm"), F_y, m), "3.3.2.1 c"),
        (lambda: beam_columns.check_tension_and_bending(section("C8x11.5"), F_y, m, 1, tf, tf, tf * m, tf * m), "3.5"),
        (lambda: flexure.tube_strength(300, cm**3, cm**3, F_y), "3.3.2.3"),
        (lambda: shear.unstiffened_coefficient(261), "3.3.3"),
        (lambda: composite.steel_share(cm**2, 30 * cm**2, 0 * cm**2), "3.6.1.1 a"),
        (lambda: composite.composite_strength(*[cm**2] * 3, F_y, F_y, 600 * ksc, "class 2", 40, True), "3.6.1.1 c"),
        (lambda: composite.least_wall(50 * cm, 5 * mm, F_y, True), "3.6.1.1 e"),
        (lambda: bolts.pretension("A325", 20 * mm), "Table 5.6"),
        (lambda: bolts.pretension("A307", inch), "Table 5.6"),
    ],
)
def test_a_refusal_names_its_clause(call, clause):
    with pytest.raises(OutOfScope, match=f"NTC-BC, .*{clause}"):
        call()


def test_bad_input():
    with pytest.raises(InputError, match="greater than zero"):
        columns.compression_strength(W, F_y, 0 * m, m)
    with pytest.raises(InputError, match="flame-cut"):
        columns.compression_strength(section("W10x49"), F_y, m, m, None, "cast")
    with pytest.raises(InputError, match="magnitudes"):
        beam_columns.check_tension_and_bending(W, F_y, m, 1, tf, tf, -tf * m, 0 * tf * m)
