"""AISC 360-22 against published values. docs/codes/aisc-360-22.md says where each one was read."""

import math

import pytest

import steelcalc
from steelcalc.codes.aisc_360_22 import compression, flexure, interaction, shear
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import ft, inch, kip, ksi, to


def member(name, F_y=50, **values):
    return steelcalc.check_member(name, "aisc-360-22", F_y=f"{F_y} ksi", **values)


@pytest.mark.parametrize(
    ("example", "name", "F_y", "L_x", "L_y", "published"),
    [
        ("E.1C", "W14x132", 50, 30, 30, 892),
        ("E.1D", "W14x90", 50, 30, 15, 927),
        ("E.1E", "W16x31", 50, 5, 5, 314),
        ("E.1E", "W16x31", 50, 15, 15, 87.1),
        ("E.7", "WT7x34", 50, 20, 20, 128),
        ("E.8", "WT7x15", 50, 20, 20, 36.6),
        ("E.9", "HSS12x10x3/8", 50, 16, 16, 556),
        ("E.10", "HSS12x8x3/16", 50, 18, 18, 178),
        ("E.10", "HSS12x8x3/16", 50, 24, 24, 151),
        ("E.10", "HSS12x8x3/16", 50, 40, 40, 74.4),
        ("H.1B", "W14x99", 50, 14, 14, 1130),
    ],
)
def test_compression_in_the_design_examples(example, name, F_y, L_x, L_y, published):
    sheet = member(name, F_y, L_x=L_x * ft, L_y=L_y * ft)
    assert sheet.value("P_c", "kip") == pytest.approx(published, rel=0.005)


@pytest.mark.parametrize(
    ("example", "name", "L_b", "C_b", "published"),
    [
        ("F.1-1", "W18x50", 0, 1, 379),
        ("F.1-2B", "W18x50", 11.7, 1.01, 304),
        ("F.1-3B", "W18x50", 17.5, 1.30, 288),
        ("F.3", "W21x48", 0, 1, 398),
        ("H.1B", "W14x99", 14, 1, 642),
    ],
)
def test_bending_in_the_design_examples(example, name, L_b, C_b, published):
    assert member(name, L_b=L_b * ft, C_b=C_b).value("M_cx", "kip*ft") == pytest.approx(published, rel=0.005)


def test_intermediate_values_shear_and_interaction_in_the_design_examples():
    beam = member("W18x50", L_b="10 ft")
    assert [beam.value("L_p", "ft"), beam.value("L_r", "ft")] == pytest.approx([5.83, 16.9], rel=0.005)
    assert member("W16x31", L_x="5 ft", L_y="5 ft").value("A_ef", "in2") == pytest.approx(8.44, rel=0.005)
    assert member("W24x62").value("V_c", "kip") == pytest.approx(306, rel=0.005)
    lengths = dict.fromkeys(("L_x", "L_y", "L_b"), "14 ft")
    column = member("W14x99", **lengths, P_u="400 kip", M_ux="250 kip*ft", M_uy="80 kip*ft")
    assert [column.value("M_cy", "kip*ft"), column.ratio] == pytest.approx([311, 0.929], rel=0.003)


def test_a_tie_the_weak_axis_and_tension_with_bending_in_the_design_examples():
    """D.1, F.5 and H.3."""
    tie = member("W8x21", F_u="65 ksi", A_e="4.32 in2")
    assert [tie.value("T_yield", "kip"), tie.value("T_c", "kip")] == pytest.approx([277, 211], rel=0.005)
    assert member("W12x58").value("M_cy", "kip*ft") == pytest.approx(122, rel=0.005)
    C_b = interaction.gradient_with_tension(1.14, 174 * kip, section("W14x82").I_y, 30 * ft)
    sheet = member("W14x82", F_u="65 ksi", L_b="30 ft", C_b=C_b, P_u="-174 kip", M_ux="192 kip*ft", M_uy="67.6 kip*ft")
    assert [C_b, sheet.value("M_cx", "kip*ft"), sheet.ratio] == pytest.approx([1.41, 492, 0.873], rel=0.005)


def test_the_shapes_that_the_user_notes_single_out():
    """The notes to F2 and G2.1 list them for 50 ksi."""
    shapes, F_y = list(map(section, section_names("W"))), 50 * ksi
    noncompact = {s.name for s in shapes if s.b_f / (2 * s.t_f) > flexure.flange_limits(F_y)[0]}
    assert noncompact == {"W21x48", "W14x99", "W14x90", "W12x65", "W10x12", "W8x31", "W8x10", "W6x15", "W6x9", "W6x8.5"}
    thin = {s.name for s in shapes if shear.web_factors(s.h / s.t_w, F_y)[0] < 1}
    assert thin == {"W44x230", "W40x149", "W36x135", "W33x118", "W30x90", "W24x55", "W16x26", "W12x14"}


def test_a_channel_that_twists():
    """E4-3, E4-5 and E4-7 in plain numbers."""
    s = section("C15x33.9")
    A, I_x, I_y, J, C_w, x_0, r_x = (
        to(getattr(s, name), f"in^{power}")
        for name, power in (("A", 2), ("I_x", 4), ("I_y", 4), ("J", 4), ("C_w", 6), ("x_0", 1), ("r_x", 1))
    )
    r_0_squared = x_0**2 + (I_x + I_y) / A
    F_ex, H = math.pi**2 * 29000 / (360 / r_x) ** 2, 1 - x_0**2 / r_0_squared
    F_ez = (math.pi**2 * 29000 * C_w / 48**2 + 11200 * J) / (A * r_0_squared)
    F_e = (F_ex + F_ez) / (2 * H) * (1 - math.sqrt(1 - 4 * F_ex * F_ez * H / (F_ex + F_ez) ** 2))
    sheet = member(s, 36, L_x="30 ft", L_y="4 ft")
    assert F_e < math.pi**2 * 29000 / (360 / r_x) ** 2
    assert sheet.value("P_c", "kip") == pytest.approx(0.9 * 0.658 ** (36 / F_e) * 36 * A)


def test_only_a_thin_angle_is_checked_for_twist():
    lengths = {"L_x": "3 ft", "L_y": "3 ft"}
    assert "F_ez" not in member("L4x4x1/4", 50, **lengths) and "F_ez" in member("L4x4x1/4", 65, **lengths)


def test_branches_that_no_common_shape_reaches():
    assert to(flexure.flange_moment(30, 9.15, 24.1, 64, "1 kip*ft", "1 kip*ft", "100 in3"), "kip*in") == pytest.approx(
        1450
    )
    assert to(flexure.weak_axis_moment(30, 9.15, 24.1, "1 kip*ft", "50 ksi", "9 in3"), "kip*in") == pytest.approx(203)
    assert shear.web_factors(80, "50 ksi") == pytest.approx((0.9, 61.218 / 80), rel=1e-4)
    assert to(compression.round_effective_area("10 in2", 100, "50 ksi"), "in2") == pytest.approx(8.8707, rel=1e-4)
    with pytest.raises(steelcalc.OutOfScope, match="E7.2"):
        compression.round_effective_area("10 in2", 270, "50 ksi")
    assert "R_pc" in member("W30x90", 140, L_b="5 ft", M_ux="100 kip*ft")


def test_every_catalogue_web_is_compact_up_to_100_ksi():
    shapes = [s for s in map(section, section_names()) if s.shape == "I"]
    assert max(s.h / s.t_w for s in shapes) < flexure.compact_web_limit(1, 100 * ksi)


@pytest.mark.parametrize("rule", compression.PLATES.values())
def test_the_effective_width_leaves_the_full_width_smoothly(rule):
    limit = compression.plate_limit(rule.c_r, 50 * ksi)
    widths = [
        compression.effective_width(inch, limit * share, limit, 50 * ksi, 50 * ksi, rule.c_1, rule.c_2) / inch
        for share in (1, 1.001, 1.01, 2)
    ]
    assert widths == sorted(widths, reverse=True) and widths[0] == 1 and widths[2] > 0.99 and widths[3] < 0.65
