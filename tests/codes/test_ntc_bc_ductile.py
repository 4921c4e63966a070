"""NTC 5.8 and chapter 6. The values are model-computed apart from the library; the code prints no examples."""

import random

import pytest
from pytest import approx

from steelcalc import InputError, OutOfScope, section
from steelcalc.codes.ntc_bc import ductile_braces as braces
from steelcalc.codes.ntc_bc import ductile_frames as frames
from steelcalc.codes.ntc_bc import rigid_joints as joints
from steelcalc.units import cm, ksc, m, si, tf, to

F_y, M = 3515 * ksc, tf * m


def test_expected_yield():
    grades = ("A36", "NTC A36", "B-254", "A572 Gr. 42", "NTC A529", "A992")
    assert [joints.yield_ratio(each) for each in grades] == [1.5, 1.5, 1.5, 1.3, 1.1, 1.1]
    assert joints.yield_ratio("A36", plate=True) == 1.1
    with pytest.raises(InputError):
        joints.yield_ratio("A37")


def test_the_hinges_are_in_equilibrium_and_no_moment_passes_theirs():
    chance, moved = random.Random(6), 0
    for _draw in range(200):
        L, M_pr, w = chance.uniform(3, 12) * m, chance.uniform(10, 150) * M, chance.uniform(0, 12) * tf / m
        L_h = frames.hinge_distance(L, M_pr, w)
        V = frames.hinge_shear(M_pr, L_h, w)
        shares = [(V * x - w * x**2 / 2) / M_pr - 1 for x in (L_h, *(L * step / 10 for step in range(11)))]
        assert shares[0] == approx(1) and max(shares) <= 1 + 1e-9
        moved += L_h < L
    assert 20 < moved < 180


def test_the_hinge_leaves_the_column_smoothly():
    assert [si(frames.hinge_distance(8 * m, 16 * M, x * tf / m)) for x in (1 - 1e-6, 1 + 1e-6)] == approx([8, 8])


def test_joints_with_no_earthquake():
    column = (F_y, 40 * cm, 2 * cm, 50 * cm)
    moments = [joints.static_joint_moment(a * M, b * M, *column) for a, b in ((40, 90), (80, 90), (200, 300))]
    assert [each / M for each in moments] == approx([50, 90, 119.51])
    assert [joints.static_flange_force(a * M, 60 * M, 0.5 * m) / tf for a in (40, 55)] == approx([100, 120])
    assert joints.holes_allowed(2530 * ksc, 4080 * ksc) and not joints.holes_allowed(F_y, 4570 * ksc)


def test_the_weld_of_a_plate_takes_the_least_of_four():
    def force(b, L, V_R, F_p):
        return joints.plate_weld_force(b * cm, cm, L * cm, 2500 * ksc, V_R * tf, 2, F_p * tf) / tf

    assert [force(5, 30, 99, 99), force(15, 30, 99, 99), force(15, 30, 70, 99), force(15, 30, 99, 30)] == approx(
        [45, 81, 70, 60]
    )


def test_q():
    assert [frames.behaviour_factor(each) for each in frames.SYSTEMS] == [4, 2, 4, 3, 2, 2, 1.5, 1]
    buildings = ((3, 12 * m), (4, 12 * m), (3, 13 * m), (9, 30 * m, True))
    assert [frames.truss_behaviour_factor(*each) for each in buildings] == [3, 2, 2, 3]


def test_single_values():
    assert [si(each) for each in frames.truss_demands(4 * M, 5 * tf)] == approx([si(5 * M), si(6 * tf)])
    assert [frames.dual_frame_shear(V * tf, 10 * tf) / tf for V in (2, 7)] == approx([5, 7])
    assert [si(frames.splice_distance(H * m)) for H in (3, 6)] == approx([1, 1.5])
    assert frames.analysis_strength(9 * tf) / tf == approx(7) == frames.column_shear(10.5 * M, 3 * m) / tf
    limits = braces.ductile_slenderness(3235 * ksc), braces.normal_slenderness(3235 * ksc)
    assert limits == approx((147.7, 106.2), abs=0.05)
    assert to(braces.flange_brace_force(40 * cm**2, 2500 * ksc), "tf") == approx(2)
    assert braces.joint_moment(1.5, M) / M == approx(1.65)


def test_limits_pass_on_one_side_only():
    narrow, box = section("W24x76"), section("HSS12x6x1/2")
    assert frames.check_column(narrow, 2, 60, hinges=False) and frames.check_column(section("HSS12x8x1/2"), 1, 9, True)
    assert not any(frames.check_column(*each) for each in ((narrow, 2, 50, True), (narrow, 1, 61, True)))
    assert not frames.check_column(narrow, 1, 50, True, rolled=False) and not frames.check_column(box, 1, 50, True)
    assert [frames.check_beam_on_column(20 * cm, 30 * cm, e * cm) for e in (3, 4)] == [True, False]
    assert [frames.check_essential_column(P * tf, 100 * tf) for P in (30, 31)] == [True, False]
    assert [braces.check_shares(V * tf, (100 - V) * tf) for V in (29, 30, 71)] == [False, True, False]
    assert [braces.check_component(each, 100) for each in (50, 51)] == [True, False]


def test_a_brace_must_be_of_type_1():
    names = ("HSS6x6x3/8", "HSS6x6x3/16", "HSS8x4x1/4", "W8x40", "W8x31", "W16x31", "HSS6.625x0.375")
    passed = [braces.check_type(section(name), F_y, True) for name in names]
    assert passed == [True, False, False, True, False, False, True]
    with pytest.raises(OutOfScope, match=r"6\.2\.3\.2"):
        braces.check_type(section("L4x4x1/2"), F_y, True)
