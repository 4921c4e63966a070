"""CIRSOC 301-2018's members.

The published figures are from Troglia, Troglia and Angulo Bocco, *Ejemplos de Aplicación del Reglamento CIRSOC
301-2018* (INTI-CIRSOC, 2018), as the tests of lambdaclass/stabileo quote them. The others are worked out here, in
plain numbers.
"""

from dataclasses import replace
from math import pi, sqrt

import pytest

import steelcalc
from steelcalc import InputError, OutOfScope, Sheet, section
from steelcalc.codes.cirsoc_301_2018 import E, built_up, columns, compression, loads, member, shear, stability, tension
from steelcalc.units import MPa, cm, kN, m, mm, si, to
from steelcalc.units.reading import quantity
from steelcalc.views import plain
from tests.helpers import assert_shown_is_computed

CODE = "cirsoc-301-2018"
F24 = {"F_y": 235 * MPa, "F_u": 370 * MPa}
UNITS = {"A": "cm2", "I": "cm4", "J": "cm4", "S": "cm3", "Z": "cm3"}
RESULT_UNITS = {"P": "kN", "V": "kN", "T": "kN", "M": "kN*m", "F": "MPa", "X": "MPa", "L": "cm", "r": "cm"}


def check(name, **given):
    return steelcalc.check_member(name, CODE, **F24 | given)


def tabled(name, **values):
    """A section with a table's own values, in centimetres, and nothing made to follow from them."""
    read = {key: quantity(f"{value} {UNITS.get(key[0], 'cm')}") for key, value in values.items()}
    return replace(section(name), **read)


def published(rule, s, expected, *arguments, **named):
    with Sheet() as sheet:
        strength = rule(s, F24["F_y"], *arguments, **named)
    found = sheet.results | {"strength": strength}
    units = {name: RESULT_UNITS.get(name[0], "") for name in expected} | {
        "strength": "kN*m" if rule is member.major else "kN"
    }
    assert {name: to(found[name], units[name]) for name in expected} == pytest.approx(expected, rel=0.012)


IPN_180 = tabled("IPN 180", A=27.9, I_y=81.3, r_y=sqrt(81.3 / 27.9), S_x=161, Z_x=187, J=7.89, h=14.2)
V2 = tabled("I 665.88x200x7.94x4.7", J=26.77)  # as printed, which is three times the plates' own


def test_example_10a_a_rolled_column():
    s = tabled("IPE 300", A=53.8, r_y=3.35, r_x=10, h=24.86)
    expected = {"KL_over_r": 194, "lambda_c": 2.117, "Q_s_f": 1, "F_cr": 46.0, "strength": 210.3}
    published(member.compression, s, expected, 650 * cm, 650 * cm)


def test_example_10b_a_pipe():
    expected = {"KL_over_r": 111.9, "lambda_c": 1.22, "Q": 1, "F_cr": 126.04, "strength": 221.2}
    published(member.compression, section("CHS 168.3x4"), expected, 650 * cm, 650 * cm)


def test_example_10c_a_slender_box():
    A, t, slenderness = 17.75 * cm**2, 0.25 * cm, 650 / sqrt(932.24 / 17.75)
    with Sheet() as sheet:
        lambda_c = compression.slenderness_parameter(slenderness, F24["F_y"], E)
        Q = columns.reduction([(2, 18 * cm, t), (2, 17.75 * cm, t)], False, lambda_c, F24["F_y"], A)
    F_cr = compression.slender_critical_stress(lambda_c, F24["F_y"], Q)
    found = [slenderness, sheet.value("f", "MPa"), sheet.value("b_e_1", "cm"), sheet.value("A_ef", "cm2"), Q]
    found += [to(F_cr, "MPa"), to(compression.compression_strength(F_cr, A), "kN")]
    assert found == pytest.approx([89.70, 157.34, 14.21, 14.085, 0.794, 135.70, 204.7], rel=0.012)


def test_example_14_a_rolled_beam_loaded_on_top():
    expected = {"M_p": 43.95, "X_1": 25437, "L_p": 79.1, "L_r": 335, "M_n": 20.43, "strength": 18.39}
    published(member.major, IPN_180, expected, 500 * cm, 1.14, load_height="top")
    expected = {"M_r": 26.73, "M_n": 42.12, "strength": 37.91}
    published(member.major, IPN_180, expected, 250 * cm, 1.298, load_height="top")
    published(member.shear, IPN_180, {"C_v": 1, "V_n": 175.1, "strength": 157.6})


def test_example_14_a_noncompact_web():
    expected = {"M_p": 362.2, "M_xc": 318.5, "R_pc": 1.069, "lambda_rf": 22.9, "r_t": 5.06, "L_p": 162.4, "L_r": 711.2}
    published(member.major, V2, expected | {"M_ltb": 328.4, "M_flb": 317.9, "strength": 286.1}, 200 * cm, 1.0)
    published(member.shear, V2, {"C_v": 0.336, "V_n": 144.7, "strength": 130.3})


def test_example_14_a_slender_web():
    expected = {"a_w": 0.814, "r_t": 9.58, "L_p": 307.4, "L_r": 1223.6, "F_cr": 143.5, "R_pg": 1.0, "M_n": 857.2}
    published(member.major, section("I 981.76x350x15.88x4.76"), expected | {"strength": 771.4}, 10 * m, 1.0)


def test_example_4_a_tie():
    A_e = tension.effective_area(0.9, 26.08 * cm**2)
    sheet = check("IPB 120", P_u="-600 kN", A_e=A_e)
    assert [sheet.value(name, "kN") for name in ("T_yield", "T_fracture")] == pytest.approx([719, 651], rel=0.012)


@pytest.mark.parametrize(("L", "U"), [(30, 0.9), (10, 0.8), (3, 0.5), (1, 0.5)])
def test_shear_lag_lies_between_the_connected_share_and_nine_tenths(L, U):
    assert tension.open_shape_shear_lag(2 * cm, L * cm, 5 * cm**2, 10 * cm**2) == pytest.approx(U)


def test_torsion_is_the_tables_unless_given():
    beam = {"L_b": "5 m", "M_ux": "10 kN*m"}
    assert to(check("IPN 180", **beam)["member"].section.J, "cm4") == pytest.approx(7.89, rel=0.002)
    assert [each.input for each in check("IPE 300", **beam).assumptions].count("J") == 1
    own = check("IPE 300", J=section("IPE 300").J, **beam)
    assert own["M_cx"] > 1.04 * check("IPE 300", **beam)["M_cx"] and "J" not in [each.input for each in own.assumptions]


def curve(F_e, Q=1.0, F_y=235.0):
    return Q * 0.658 ** (Q * F_y / F_e) * F_y if Q * F_y / F_e <= 2.25 else 0.877 * F_e


def euler(slenderness):
    return pi**2 * 200_000 / slenderness**2


def sizes(s, names):
    """In millimetres and their powers."""
    return [si(value := getattr(s, name)) * 1000 ** round(value.dimensions.m) for name in names.split()]


def coupled(F_y, F_z, H):
    return (F_y + F_z) / (2 * H) * (1 - sqrt(1 - 4 * F_y * F_z * H / (F_y + F_z) ** 2))


@pytest.mark.parametrize(("gap", "joined", "k_i"), [(0, "welded", 0.5), (8, "welded", 0.86), (8, "snug", 1)])
def test_a_double_angle_twists_at_its_modified_slenderness(gap, joined, k_i):
    s = section(f"2IRAM L 60x60x6 gap {gap} mm")
    A, r_x, r_y, y_0 = sizes(s, "A r_x r_y y_0")
    lambda_m, r_0_squared = sqrt((3000 / r_y) ** 2 + (k_i * 600 / to(s.part.r_z, "mm")) ** 2), y_0**2 + r_x**2 + r_y**2
    F_cr = coupled(curve(euler(lambda_m)), 77_200 * 2 * 114 * 72 / (A * r_0_squared), 1 - y_0**2 / r_0_squared)
    sheet = check(s, L_x="1.5 m", L_y="3 m", P_u="50 kN", a_conn="60 cm", connectors=joined)
    assert sheet.ok and sheet.value("P_c", "N") == pytest.approx(0.85 * F_cr * A)


def test_the_rules_for_connectors():
    def failed(**given):
        return [each.label for each in check("2L3x3x1/4 gap 8 mm", connectors="welded", **given).checks if not each.ok]

    strut = {"L_x": "3 m", "L_y": "3 m", "P_u": "20 kN"}
    assert failed(a_conn="1 m", **strut) == []
    assert failed(a_conn="1.2 m", **strut) == ["Two fillers between lateral supports"]
    assert failed(a_conn="0.9 m", **strut | {"L_x": "1 m", "L_y": "2.7 m"}) == []
    assert failed(a_conn="1.5 m", **strut)[0] == "Spacing of the connectors"
    assert failed(a_conn="2 m", **strut | {"L_y": "6.2 m"}) == ["Slenderness, with the connectors"]
    assert failed(a_conn="5 m", P_u="-20 kN") == ["Spacing of the connectors"]
    assert check("2L3x3x1/4 gap 8 mm", **strut).ok


def test_a_tube_is_reduced_at_the_stress_on_its_effective_area():
    s = section("RHS 200x200x3")
    sheet = check(s, L_x="5 m", L_y="5 m", tube_seam="seamless")
    A, r, b = sizes(s, "A r_x b")
    P_n = sheet.value("P_c", "N") / 0.85
    f = P_n / sheet.value("A_ef", "mm2")
    A_ef = A - 12 * (b - 855 * 3 / sqrt(f) * (1 - 170 / (b / 3 * sqrt(f))))
    assert A_ef < 0.8 * A and P_n == pytest.approx(curve(euler(5000 / r), A_ef / A) * A, rel=1e-4)


def test_a_welded_column_has_its_own_flange_factor():
    k_c = 4 / sqrt(38.8)
    Q_s = 1.415 - 0.65 * 25 * sqrt(235 / (k_c * 200_000))
    assert check("I 400x300x6x10", L_x="1 m", L_y="1 m")["Q_s_f"] == pytest.approx(Q_s, rel=0.003)


@pytest.mark.parametrize(
    ("factor", "limits", "step"),
    [
        (lambda x: compression.stem_factor(x, 100 * MPa), (33.5, 46), 0.007),
        (lambda x: compression.welded_flange_factor(x, 100 * MPa, 1.0), (28.5, 52.5), 0.002),
        (lambda x: compression.round_tube_factor(x, 100 * MPa), (220,), 0),
    ],
)
def test_the_ranges_of_a_factor_meet(factor, limits, step):
    for limit in limits:
        assert 0 <= factor(limit * 0.999999) - factor(limit * 1.000001) <= step


def test_a_tee_both_ways():
    s = section("WT6x13")
    d, b_f, t_f, t_w, I_y, S_x = sizes(s, "d b_f t_f t_w I_y S_x")
    J = (b_f * t_f**3 + (d - t_f) * t_w**3) / 3
    B = -2.3 * d / 8000 * sqrt(I_y / J)
    M_cr = pi * sqrt(200_000 * I_y * 77_200 * J) / 8000 * (B + sqrt(1 + B**2))
    F_cr = (2.55 - 1.84 * d / t_w * sqrt(235 / 200_000)) * 235
    assert check(s, L_b=0).value("M_cx", "N*mm") == pytest.approx(0.9 * 1.5 * 235 * S_x)
    stem = check(s, L_b="8 m", compressed="stem")
    assert stem.value("M_cr", "N*mm") == pytest.approx(M_cr)
    assert stem.value("M_cx", "N*mm") == pytest.approx(0.9 * min(F_cr * S_x, M_cr))


@pytest.mark.parametrize(("side", "sign"), [("stem", -1), ("flange", 1)])
def test_an_equal_angle_about_a_leg(side, sign):
    s = section("IRAM L 100x100x8")
    M_ob, M_y = 0.66 * 200_000 * 100**4 * 8 / 4000**2 * (sqrt(1 + 0.78 * 3.2**2) + sign), 0.8 * 235 * to(s.S_x, "mm3")
    M_n = min(1.92 - 1.17 * sqrt(M_y / M_ob), 1.5) * M_y
    assert check(s, L_b="4 m", compressed=side).value("M_cx", "N*mm") == pytest.approx(0.9 * M_n)


def test_a_compressed_angle_adds_its_stresses_about_the_principal_axes():
    given = {"L_x": "2 m", "L_y": "2 m", "L_b": "2 m", "M_ux": "1 kN*m", "connected": "centroid"}
    sheet = check("IRAM L 100x100x8", P_u="10 kN", **given)
    M_w, M_z = (0.9 * sheet.value(name, "kN*m") for name in ("M_nw", "M_nz"))
    assert sheet["eta"] == pytest.approx(10 / sheet.value("P_c", "kN") + sqrt(0.5) * (1 / M_w + 1 / M_z))
    assert sheet.value("M_ob", "N*mm") == pytest.approx(0.46 * 200_000 * 100**2 * 8**2 / 2000)


def test_two_channels_are_twice_one():
    one, two = (check(name, L_b="4 m", load_height="top") for name in ("UPN 200", "2UPN 200 gap 10 mm"))
    assert [two[name] / one[name] for name in ("M_cx", "V_c")] == pytest.approx([2, 2])


def test_unequal_flanges_and_the_one_in_tension():
    s = section("I 600x260x16x8x200x12")
    I_x, y_bar, Z_x = sizes(s, "I_x y_bar Z_x")
    assert check(s, L_b=0).value("M_cx", "N*mm") == pytest.approx(0.9 * 235 * Z_x)
    small, r_t = (
        check(s, L_b="12 m", compressed="bottom"),
        200 / sqrt(12 * (586 / 600 + (588 - y_bar) * 16 / 2400 * 572**2 / (6 * 586 * 600))),
    )
    j = (260 * 16**3 + 200 * 12**3 + 572 * 8**3) / 3 / (I_x / (600 - y_bar) * 586)
    F_cr = euler(12000 / r_t) * sqrt(1 + 0.078 * j * (12000 / r_t) ** 2)
    assert small.value("M_cx", "N*mm") == pytest.approx(0.9 * F_cr * I_x / (600 - y_bar))
    holed = check(s, L_b=0, M_ux="100 kN*m", A_fn="12 cm2")
    assert holed.value("M_cx", "N*mm") == pytest.approx(0.9 * 370 * 0.5 * I_x / (600 - y_bar))


def test_a_slender_web_has_the_jump_that_the_code_prints():
    s = section("I 1000x300x20x5")
    L_r = check(s, L_b="5 m", F_y="355 MPa", F_u="510 MPa")["L_r"]
    before, after = (check(s, L_b=k * L_r, F_y="355 MPa", F_u="510 MPa").value("F_cr", "MPa") for k in (0.9999, 1.0001))
    assert (before, after) == pytest.approx((114, 355 - 114), rel=0.003)


def test_the_tension_field_and_its_moment():
    girder = {"L_b": 0, "a_stiff": "1.2 m", "V_u": "600 kN", "M_ux": "1500 kN*m"}
    C_v = 1.51 * 200_000 * 10 / (200**2 * 235)
    end, inner = check("I 1240x300x20x6", **girder), check("I 1240x300x20x6", web_panel="interior", **girder)
    assert end.value("V_c", "N") == pytest.approx(0.54 * 235 * 7200 * C_v) and "ratio_MV" not in end
    assert inner.value("V_c", "N") == pytest.approx(0.54 * 235 * 7200 * (C_v + (1 - C_v) / (1.15 * sqrt(2))))
    assert inner["ratio_MV"] == pytest.approx(1500 / inner.value("M_cx", "kN*m") + 375 / inner.value("V_c", "kN"))
    assert inner.value("I_st2", "mm4") == pytest.approx(1200**4 / 40 * (235 / 200_000) ** 1.5)
    assert check("I 1240x190x20x6", web_panel="interior", **girder)["V_c"] == end["V_c"]
    I_1, I_2 = 10 * cm**4, 50 * cm**4
    needed = [to(shear.field_inertia(I_1, I_2, V * kN, 100 * kN, 300 * kN), "cm4") for V in (50, 200, 300)]
    assert needed == pytest.approx([10, 30, 50])


@pytest.mark.parametrize(
    ("name", "web", "flanges"),
    [
        ("UPN 200", 200 * 8.5, 2 * 75 * 11.5),
        ("IRAM L 100x50x8", 800, 400),
        ("2IRAM L 100x50x8", 1600, 800),
        ("RHS 200x100x8", 2 * 176 * 8, 2 * 76 * 8),
        ("I 400x200x10x8x150x10", 380 * 8, 3500),
        ("PL 100x12", 800, 800),
        ("CHS 100x5", pi * 95 * 2.5, pi * 95 * 2.5),
    ],
)
def test_the_area_that_yields_in_shear(name, web, flanges):
    sheet = check(name, V_u="1 kN", V_uy="1 kN")
    assert [sheet.value(each, "N") / (0.54 * 235) for each in ("V_c", "V_cy")] == pytest.approx([web, flanges])


def test_a_tube_depends_on_its_seam():
    strut = {"L_x": "3 m", "L_y": "3 m", "P_u": "50 kN"}
    assert check("CHS 114.3x4", **strut).depends_on == ["tube_seam"]
    assert check("CHS 114.3x4", tube_seam="seamless", **strut).ok is True
    assert "CIRSOC 302" in check("RHS 100x100x4", tube_seam="seamless", **strut).remarks[0]
    assert steelcalc.lightest_section(CODE, "Pipe", tube_seam="seamless", **F24, **strut).name == "Pipe2XS"


def test_the_height_of_the_load_is_weighed_or_remarked_on():
    assert check("IPE 300", L_b="6 m", M_ux="60 kN*m").depends_on == ["load_height"]
    assert (
        "no rule for a load on top" in check("I 800x250x12x5", L_b="4 m", M_ux="60 kN*m", load_height="top").remarks[0]
    )


def test_a_rod_may_be_slender_and_an_angle_may_not():
    tie = {"L_x": "6 m", "L_y": "6 m", "P_u": "-10 kN"}
    assert check("RB 16", **tie).ok and check("IRAM L 40x40x4", **tie).ok is False


@pytest.mark.parametrize(
    ("name", "given", "clause"),
    [
        ("CHS 114.3x4", {"P_u": "-5 kN", "tube_seam": "welded"}, "A.2"),
        ("RB 25", {"P_u": "5 kN"}, "E.1"),
        ("2UPN 200 gap 150 mm", {"P_u": "5 kN"}, "E.6.3"),
        ("CHS 1000x2", {"P_u": "5 kN"}, "E.7.19"),
        ("L8x4x1/2", {"P_u": "5 kN", "connected": "long-leg"}, "E.5"),
        ("2L3x3x1/4 gap 8 mm", {"M_ux": "1 kN*m"}, "F.9"),
        ("2UPN 200", {"M_uy": "1 kN*m"}, "F.6"),
        ("I 600x400x20x8x150x10", {"M_ux": "1 kN*m"}, "F.13.2"),
        ("I 1600x400x20x5", {"M_ux": "1 kN*m"}, "F.13.2"),
        ("I 1600x400x20x5", {"V_u": "1 kN"}, "G.2.1"),
        ("RHS 600x100x3", {"M_ux": "1 kN*m"}, "F.7"),
    ],
)
def test_a_refusal_names_its_clause(name, given, clause):
    with pytest.raises(OutOfScope, match=f"CIRSOC 301-2018, .*{clause}"):
        check(name, L_x="1 m", L_y="1 m", L_b="1 m", **given)


SHAPES = [
    "W14x90", "UPN 200", "WT7x11", "L6x4x5/16", "L4x4x1/4", "2L4x4x1/4", "2UPN 200", "RHS 300x150x3", "CHS 400x3",
    "PL 200x10", "RB 30", "I 800x300x8x6", "I 1200x300x16x5x250x12", "I 600x260x16x8x200x12",
]  # fmt: skip


@pytest.mark.parametrize("name", SHAPES)
def test_every_step_is_labelled_cites_this_edition_and_shows_what_was_computed(name):
    forces = {"P_u": "-1 kN" if name == "RB 30" else "1 kN", "M_ux": "0.1 kN*m", "V_u": "1 kN", "V_uy": "1 kN"}
    forces["M_uy"] = None if name == "2UPN 200" else "0.1 kN*m"
    more = {"compressed": "both", "a_conn": "40 cm", "a_stiff": "1 m", "web_panel": "interior", "L_v": "1 m"}
    sheet = check(name, F_y="355 MPa", F_u="510 MPa", L_x="2 m", L_y="2 m", L_b="5 m", **forces, **more)
    assert [plain.line_text(step.lines[0], "si") for step in sheet.steps if not (step.label and step.cite)] == []
    assert {step.cite.code.name for step in sheet.steps} <= {"CIRSOC 301-2018", "Mechanics", "Geometry"}
    assert all(group.items for group in sheet.groups)
    assert_shown_is_computed(sheet)


@pytest.mark.parametrize(
    ("given", "U"),
    [
        ({"D": 10}, 14),
        ({"D": 10, "L": 20, "S": 4}, 46),
        ({"D": 10, "L_r": 20, "W": 5}, 48),
        ({"D": 10, "L": 4, "W": 30, "f_1": 0.5}, 59),
        ({"D": 10, "L": 4, "S": 10, "E": -40, "f_2": 0.2}, 58),
        ({"D": -10, "L": -20, "W": 30}, 36),
        ({"D": 10, "L": 20, "W": 10}, 52),
        ({"D": 10, "L": 20, "W": 10, "low_rise": False}, 47),
    ],
)
def test_the_combination_that_governs(given, U):
    effects = {name: value if name[0].islower() else value * kN for name, value in given.items()}
    assert to(loads.factored_load(**effects), "kN") == pytest.approx(U)
    assert_shown_is_computed(loads.factored_load.sheet(**effects))


def test_service_loads_and_a_wrong_factor():
    assert loads.service_load(10, 10, 8, 0) == pytest.approx(22.6)
    with pytest.raises(InputError, match="f_1"):
        loads.factored_load(1.0, f_1=0.25)


def test_second_order_forces():
    assert [stability.stiffness_factor(P * kN, 100 * kN) for P in (50, 75)] == pytest.approx([0.8, 0.6])
    P_e1 = stability.buckling_load(1000 * cm**4, 4 * m, 0.8)
    assert to(P_e1, "kN") == pytest.approx(pi**2 * 0.8 * 2000 / 16)
    assert stability.member_amplifier(stability.member_curve(stability.end_moment_factor(-1), P_e1 / 5, P_e1)) == 1.25
    P_eT = stability.storey_buckling_load(100 * kN, 4 * m, 20 * mm, 2000 * kN, 3000 * kN)
    B_2 = stability.sway_amplifier(3000 * kN, P_eT)
    assert (to(P_eT, "kN"), B_2) == pytest.approx((18000, 1.2))
    assert to(stability.required_force(100 * kN, B_2, 50 * kN), "kN") == pytest.approx(160)
    assert to(stability.notional_load(3000 * kN), "kN") == pytest.approx(6)
    assert [stability.crossed_strut_factor(P * kN, 10 * kN) for P in (4, 10)] == pytest.approx([0.7, 0.5])
    with pytest.raises(OutOfScope, match="1.5"):
        stability.sway_amplifier(7000 * kN, P_eT)


def test_a_bent_laced_column_counts_its_chords_buckling_about_the_other_axis():
    assert [to(built_up.chord_strength(500 * kN, P * kN, 2), "kN") for P in (800, 1200)] == pytest.approx([400, 500])


def test_a_wide_tee_bent_about_y_buckles_sideways():
    """Model-computed: 0.9 (π/L_b) √(E I_x G J), with J the sum of b t³/3."""
    s, given = section("WT3x7.5"), {"F_y": "345 MPa", "M_uy": "11 kN*m"}
    J = (s.b_f * s.t_f**3 + (s.d - s.t_f) * s.t_w**3).value / 3
    expected = 0.9 * pi / 4 * sqrt(200e9 * s.I_x.value * 77.2e9 * J)
    sheet = steelcalc.check_member(s, "cirsoc-301-2018", L_b="4 m", **given)
    assert sheet["M_cy"].value == pytest.approx(expected)
    assert sheet.ok is False
    assert steelcalc.check_member(s, "cirsoc-301-2018", L_b="0 m", **given).ok
    with pytest.raises(OutOfScope, match="L_b"):
        steelcalc.check_member(s, "cirsoc-301-2018", **given)
