"""The NTC's built-up members, stiffeners, joints and bearing. Expected values are model-computed from its text."""

import math

import pytest
from pytest import approx

from steelcalc import Sheet
from steelcalc.codes.ntc_bc import (
    E,
    amplification,
    bearing,
    built_up,
    cover_plates,
    fasteners,
    joints,
    shear,
    stiffeners,
    tee_chords,
    weld_details,
)  # fmt: skip
from steelcalc.errors import InputError, OutOfScope
from steelcalc.sections.catalogue import section
from steelcalc.units import cm, deg, inch, kgf, ksc, m, mm, si, tf
from tests.helpers import assert_shown_is_computed

F_y, F_u, F_EXX = 2530 * ksc, 4080 * ksc, 4900 * ksc
ROOT = math.sqrt(2_040_000 / 2530)
POINTS = [
    (built_up.end_connection, (30 * cm, 20 * cm, 2 * cm), (30 * cm, 30 * cm, 8 * cm)),
    (built_up.outer_plate_pitch, (cm, F_y, False), 0.75 * ROOT * cm),
    (built_up.outer_plate_pitch, (cm, F_y, True), 1.16 * ROOT * cm),
    (built_up.outer_plate_pitch, (2 * cm, F_y, False), 30 * cm),
    (built_up.outer_plate_pitch, (2 * cm, F_y, True), 45 * cm),
    (built_up.component_slenderness, (60 * cm, 2 * cm, "welds", True), 19.5),
    (built_up.component_slenderness, (60 * cm, 2 * cm, "snug bolts", True), 30),
    (built_up.component_slenderness, (60 * cm, 2 * cm, "pretensioned bolts"), 30),
    (built_up.snug_slenderness, (40.0, 30.0), 50),
    (built_up.stitch_force, (100 * tf,), tf),
    (built_up.diaphragm_shear, (100 * tf,), 5 * tf),
    (built_up.batten_forces, (2.5 * tf, 60 * cm, 2, 15 * cm), (0.375 * tf * m, 5 * tf)),
    (built_up.lacing_slenderness, (50 * cm, 0.5 * cm, True), (70, 200)),
    (built_up.least_inner_plate, (30 * cm,), 15 * cm),
    (built_up.least_tie_batten, (30 * cm,), (20 * cm, 5 * mm)),
    (built_up.tie_spacing, (cm,), 3 * m),
    (built_up.tie_spacing, (cm, True), 60 * cm),
    (built_up.tie_spacing, (cm, True, cm), 36 * cm),
    (built_up.tie_spacing, (cm, True, 2 * cm), 45 * cm),
    (stiffeners.column_section, (10 * cm, cm, cm, 720 * cm**4, False), (45 * cm**2, 4 * cm)),
    (stiffeners.area_required, (200 * cm, cm, 0.3, tf, tf, 2.4, 1.5), 1.5 * (50.4 - 18) * cm**2),
    (stiffeners.weld_force, (1.4, 100 * cm, F_y), 7.56 * math.sqrt(2530**3 / 2_040_000) * kgf / cm),
    (stiffeners.doubler, (150 * tf, 100 * tf, cm), (5 * mm, 50 * tf)),
    (stiffeners.doubler, (50 * tf, 100 * tf, cm), (0 * mm, 0 * tf)),
    (bearing.milled_strength, (10 * cm**2, F_y), 34_155 * kgf),
    (bearing.roller_strength, (20 * cm, 30 * cm, F_y), 44_010 * kgf),
    (bearing.roller_strength, (100 * cm, 20 * cm, F_y), 113_692.5 * kgf),
    (bearing.concrete_strength, (100 * cm**2, 225 * cm**2, 200 * ksc), 15_300 * kgf),
    (bearing.concrete_strength, (100 * cm**2, 900 * cm**2, 200 * ksc), 20_400 * kgf),
    (cover_plates.end_length, (20 * cm, 2 * cm, 15 * mm, True), 20 * cm),
    (cover_plates.end_length, (20 * cm, 2 * cm, 14 * mm, True), 30 * cm),
    (cover_plates.end_length, (20 * cm, 2 * cm, 15 * mm, False), 40 * cm),
    (joints.filler_factor, (16 * mm, cm), 0.846),
    (joints.filler_factor, (20 * mm, 20 * mm), 2 / 3),
    (joints.leg_over_filler, (6 * mm, 3 * mm), 9 * mm),
    (joints.milled_joint_force, (10 * tf,), 5 * tf),
    (joints.splice_force, (40 * tf, 60 * tf, False), 50 * tf),
    (joints.splice_force, (50 * tf, 60 * tf, False), 60 * tf),
    (joints.splice_force, (40 * tf, 60 * tf, True), 60 * tf),
    (fasteners.rod_tension_stress, (F_u,), 3060 * ksc),
    (fasteners.rod_shear_stress, (F_u, True), 1632 * ksc),
    (fasteners.rod_shear_stress, (F_u, False), 2040 * ksc),
    (fasteners.rod_tension_with_shear, (F_u, True, 1000 * ksc), 2098.4 * ksc),
    (fasteners.rod_tension_with_shear, (F_u, False, 0 * ksc), 3060 * ksc),
    (fasteners.rivet_tension_stress, ("A502-3",), 4200 * ksc),
    (fasteners.rivet_shear_stress, ("A502-1", 2 * m), 1408 * ksc),
    (fasteners.rivet_tension_with_shear, ("A502-2", 1000 * ksc), 3700 * ksc),
    (fasteners.grip_factor, (130 * mm, 2 * cm), 1.2),
    (fasteners.grip_factor, (90 * mm, 2 * cm), 1),
    (fasteners.edge_increment, (22.2 * mm, "oversized"), 1.5 * mm),
    (fasteners.edge_increment, (inch, "short slot"), inch / 8),
    (fasteners.edge_increment, (1.125 * inch, "short slot"), 3 * inch / 16),
    (fasteners.edge_increment, (2 * cm, "long slot"), 15 * mm),
    (fasteners.weathering_pitch, (cm,), 14 * cm),
    (weld_details.partial_throat, (cm,), cm),
    (weld_details.partial_throat, (cm, 60 * deg), cm),
    (weld_details.partial_throat, (cm, 45 * deg), 7 * mm),
    (weld_details.flare_throat, (3 * cm, False), 9 * mm),
    (weld_details.flare_throat, (3 * cm, True), 15 * mm),
    (weld_details.flare_throat, (3 * cm, True, True), 11.4 * mm),
    (weld_details.least_segment, (6 * mm,), 4 * cm),
    (weld_details.least_lap, (cm,), 5 * cm),
    (weld_details.plug_limits, (4 * cm, 2 * cm), (48 * mm, 45 * mm, 2 * cm)),
    (weld_details.plug_strength, (2 * cm, cm, cm, F_EXX), 2205 * math.pi * kgf),
    (weld_details.plug_strength, (2 * cm, cm, cm, F_EXX, 6 * cm), 2205 * (math.pi + 8) * kgf),
]


@pytest.mark.parametrize(("clause", "given", "expected"), POINTS, ids=[each[0].__name__ for each in POINTS])
def test_a_point(clause, given, expected):
    got, expected = (each if isinstance(each, tuple) else (each,) for each in (clause(*given), expected))
    assert list(map(si, got)) == approx(list(map(si, expected)))
    assert_shown_is_computed(clause.sheet(*given))


@pytest.mark.parametrize(
    ("hole", "sixteenths"),
    [("oversized", [10, 13, 15, 17, 20, 23]), ("short slot", [11, 14, 16, 18, 21, 24]),
     ("long slot", [20, 25, 30, 35, 40, 45])],
)  # fmt: skip
def test_table_5_8(hole, sixteenths):
    assert [16 * fasteners.larger_hole(eighths / 8 * inch, hole) / inch for eighths in range(4, 10)] == approx(
        sixteenths
    )


@pytest.mark.parametrize(
    ("value", "limit"),
    [
        (lambda d: bearing.roller_strength(d, m, F_y), 60 * cm),
        (lambda t: joints.filler_factor(t, cm), 6 * mm),
        (lambda ratio: stiffeners.buckling_ratio(ratio, 5.0, F_y), 1.40 * math.sqrt(5) * ROOT),
        (lambda t: weld_details.plug_limits(t, t)[2], 16 * mm),
    ],
)
def test_branches_meet(value, limit):
    assert si(value(1.00001 * limit)) == approx(si(value(0.99999 * limit)), rel=0.002)


@pytest.mark.parametrize(("A", "I"), [(0, 45), (30, 45), (5, 9000), (80, 9000)])
def test_the_pair_that_is_chosen_meets_every_limit(A, I):
    b, t = stiffeners.intermediate_pair(A * cm**2, I * cm**4, 15.9)
    assert 2 * b * t >= A * cm**2 and stiffeners.pair_inertia(b, t, 0 * cm) >= I * cm**4 and b / t <= 15.9


def test_the_moment_share_solves_equation_3_50():
    share = shear.tension_field_moment_share(0.9 * tf, tf)
    assert shear.tension_field_interaction(share * tf * m, tf * m, 0.9 * tf, tf) == approx(1)


@pytest.mark.parametrize("share", [0.1, 0.4, 0.7])
def test_c_from_the_deflection_gives_the_exact_moment_under_a_point_load(share):
    I, L, u = 1000 * cm**4, 4 * m, math.pi / 2 * math.sqrt(share)
    C = amplification.deflection_factor(tf * L**3 / (48 * E * I), tf * L / 4, I, L, share * tf, tf)
    assert C / (1 - share) == approx(math.tan(u) / u, rel=0.01)


def test_a_tee_is_weaker_with_its_stem_compressed_and_never_passes_first_yield():
    s = section("WT6x20")
    (down, full), (up, _full) = (tee_chords.bending_strengths(s, F_y, 25 * m, stem) for stem in (True, False))
    assert down < up <= full and si(full) == approx(si(0.9 * s.S_x * F_y))
    long = tee_chords.buckling_moment(1e5 * m, s.d, s.I_y, s.J, True)
    assert si(long) == approx(math.pi / 1e5 * math.sqrt(si(E * s.I_y) * si(784_000 * ksc * s.J)), rel=0.005)


def test_plugs_keep_their_sizes_and_spacing():
    with Sheet() as sheet:
        weld_details.plug_strength(17 * mm, cm, 7 * mm, F_EXX, 8 * cm)
        weld_details.check_plug_spacing(2 * cm, 8 * cm, 21 * cm)
        weld_details.check_plug_spacing(2 * cm, 15 * cm, L=8 * cm)
        cover_plates.check_bolted_share(71 * cm**2, 100 * cm**2)
        built_up.check_battens(30 * cm, 20 * cm, 4 * mm, in_tension=True)
    assert [each.ok for each in sheet.checks] == [False] * 4 + [True, True, False, False, False, True, False]


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: tee_chords.bending_strengths(section("WT6x7"), F_y, m, True), OutOfScope),
        (lambda: tee_chords.bending_strengths(section("W12x26"), F_y, m, True), InputError),
        (lambda: weld_details.partial_throat(cm, 30 * deg), OutOfScope),
        (lambda: joints.leg_over_filler(6 * mm, 6 * mm), OutOfScope),
        (lambda: fasteners.rivet_tension_with_shear("A502-3", ksc), OutOfScope),
        (lambda: fasteners.larger_hole(cm, "round"), InputError),
        (lambda: bearing.concrete_strength(2 * cm**2, cm**2, 200 * ksc), InputError),
        (lambda: built_up.component_slenderness(m, cm, "glue"), InputError),
    ],
)
def test_refusals(call, error):
    with pytest.raises(error):
        call()
