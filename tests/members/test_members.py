"""One member under each code, the comparison, the search, and the claims of the notebook."""

import random
from pathlib import Path

import pytest

import steelcalc
from steelcalc.members.checking import work_out
from steelcalc.members.editions import edition_of
from steelcalc.members.loads import load_combinations
from steelcalc.members.member import ALLOWABLE, CODES, read_member
from steelcalc.members.outcome import STRENGTHS
from steelcalc.sections.catalogue import section, section_names
from steelcalc.units import ft, ksi, si
from tests.helpers import assert_shown_is_computed, solve

OLDER = ("ntc-bc", "cirsoc-301-el", "aisc-lrfd-1993", "aisc-asd-1989")
STEEL = {"F_y": "50 ksi", "F_u": "65 ksi"}
SHAPES = ["W16x26", "W14x90", "IPE 300", "C10x15.3", "L6x4x5/16", "L4x4x1/2", "WT7x15", "WT7x34", "HSS12x8x3/16"]
SHAPES += ["HSS8x8x1/2", "HSS20.000x0.250"]


def member(name, code, L=10, **values):
    return steelcalc.check_member(name, code, **STEEL | dict.fromkeys(("L_x", "L_y", "L_b"), L * ft) | values)


@pytest.mark.parametrize("code", CODES)
def test_every_shape_has_a_complete_sheet(code):
    for name in SHAPES:
        bends = section(name).shape == "I"
        forces = {"M_ux": "30 kip*ft", "M_uy": "3 kip*ft", "V_u": "9 kip"} if bends else {}
        for P_u in ("20 kip", "-20 kip"):
            sheet = member(name, code, 6, P_u=P_u, **forces)
            assert {"P_c", "T_c"} <= set(sheet.results) and (not bends or {*STRENGTHS, "eta"} <= set(sheet.results))
            assert all(step.label and step.cite for step in sheet.steps) and all(each.items for each in sheet.groups)
        assert_shown_is_computed(sheet)


@pytest.mark.parametrize("code", OLDER)
def test_a_check_that_is_not_covered_refuses_only_when_a_force_needs_it(code):
    sheet = member("L4x4x1/2", code, 5, P_u="10 kip")
    assert sheet.ok and not {"M_cx", "M_cy", "V_c"} & set(sheet.results)
    for force in ({"M_ux": "1 kip*ft"}, {"M_uy": "1 kip*ft"}, {"V_u": "1 kip"}):
        with pytest.raises(steelcalc.OutOfScope, match=str(sheet.cite)):
            member("L4x4x1/2", code, **force)


@pytest.mark.parametrize(
    ("code", "name", "F_y", "L", "strength", "unit", "expected"),
    [
        ("aisc-lrfd-1993", "W14x132", 50, 30, "P_c", "kip", 0.85 * 0.658 ** (1.2654**2) * 50 * 38.8),
        ("aisc-lrfd-1993", "W24x62", 50, 0, "V_c", "kip", 0.9 * 0.6 * 50 * 23.7 * 0.43),
        ("aisc-lrfd-1993", "W21x48", 50, 5, "M_cx", "kip*in", 4780),  # LRFD Manual, 3rd edition, example 5.2
        ("aisc-lrfd-1993", "W21x48", 50, 160 / 12, "M_cx", "kip*in", 3664),
        ("aisc-lrfd-1993", "WT7x15", 50, 0, "Q_s", "", 20000 / (50 * (6.92 / 0.27) ** 2)),
        ("aisc-lrfd-1993", "HSS20.000x0.250", 50, 0, "Q", "", 1100 / (50 * 20 / 0.233) + 2 / 3),
        ("aisc-asd-1989", "W14x132", 36, 100 * 3.76 / 12, "P_c", "kip", 12.98 * 38.8),  # F_a at KL/r = 100
        ("aisc-asd-1989", "W18x50", 36, 0, "M_cx", "kip*in", 0.66 * 36 * 88.9),
        ("aisc-asd-1989", "W18x50", 36, 0, "V_c", "kip", 0.4 * 36 * 18 * 0.355),
        ("aisc-asd-1989", "W18x50", 50, 0, "T_c", "kip", 30 * 14.7),
        ("aisc-asd-1989", "HSS20.000x0.250", 50, 0, "F_a", "ksi", 662 / (20 / 0.233) + 20),
        ("aisc-asd-1989", "W16x26", 50, 0, "b_e_1", "in", 253 * 0.25 / 30**0.5 * (1 - 44.3 / (60.04 * 30**0.5))),
        ("cirsoc-301-el", "W18x50", 50, 0, "M_cx", "kip*in", 0.9 * 50 * 101),
        ("ntc-bc", "W18x50", 50, 0, "V_c", "kip", 0.9 * 0.66 * 50 * 18 * 0.355),
    ],
)
def test_points_of_the_older_codes(code, name, F_y, L, strength, unit, expected):
    assert member(name, code, L, F_y=F_y * ksi).value(strength, unit) == pytest.approx(expected, rel=0.003)


def test_the_codes_agree_over_the_catalogue():
    """A mistake in composing one code would stand out from the others. Thin stems and walls are where they differ."""
    bands = {"I": (0.82, 1.13), "channel": (0.88, 1.1), "angle": (0.68, 1.1), "pipe": (0.86, 1.2)}
    bands |= {"box": (0.85, 1.25), "tee": (0.43, 1.2)}
    chance = random.Random(0)
    for s in map(section, section_names()[::9]):
        lengths = dict.fromkeys(("L_x", "L_y", "L_b"), chance.uniform(20, 170) * s.r_min)
        table = steelcalc.compare_codes(s, units="us", F_y=chance.choice([36, 50, 65]) * ksi, F_u="80 ksi", **lengths)
        strengths = table.filter(like="[").mul([1.5 if edition_of(code).service else 1 for code in CODES], axis=0)
        shares = strengths / strengths.loc["aisc-360-22"]
        shares = shares.dropna(subset="P_c [kip]")  # CIRSOC 2018 sends most tubes to another code
        assert shares["P_c [kip]"].between(*bands[s.shape]).all(), s.name
        assert s.shape != "I" or ((shares > 0.6) & (shares < 1.15)).all(axis=None), s.name


@pytest.mark.parametrize("code", CODES)
def test_a_longer_member_is_never_stronger_and_a_weak_one_is_a_result(code):
    for name in ("W16x26", "HEA 300"):
        sheets = [member(name, code, L) for L in (0, 2, 5, 9, 14, 25, 40)]
        for strength in ("P_c", "M_cx"):
            values = [round(si(sheet[strength]), 3) for sheet in sheets]
            assert values == sorted(values, reverse=True)
    for P_u in ("400 kip", "5000 kip"):
        assert member("W16x26", code, 0, P_u=P_u, M_ux="20 kip*ft").ok is False


def test_slenderness_fails_a_column_only_where_the_code_forbids_it():
    assert all(member("W8x10", code, 15, P_u="1 kip").ok == code.startswith("aisc") for code in CODES)
    assert all(member("W8x10", code, 15, M_ux="1 kip*ft").ok for code in CODES)
    assert "exceeds 200" in member("W8x10", "aisc-360-22", 15, P_u="1 kip").remarks[0]


def test_interaction_follows_each_code():
    forces = {"P_u": "300 kip", "M_ux": "-100 kip*ft", "M_uy": "30 kip*ft"}
    for code in CODES:
        sheet = member("W14x82", code, **forces)
        axial = 300 / sheet.value("P_c", "kip")
        about_y = 0.9 * 50 * 44.8 / 12 if code == "ntc-bc" else sheet.value("M_cy", "kip*ft")
        bending = 100 / sheet.value("M_cx", "kip*ft") + 30 / about_y
        assert sheet.ratio == pytest.approx(axial + bending * (1 if code in ("ntc-bc", ALLOWABLE) else 8 / 9))


def test_a_web_right_at_its_limit_still_has_a_strength():
    before, at, after = (member("W16x26", "aisc-lrfd-1993", L) for L in (9.53, 9.534, 9.538))
    assert "do not settle" in repr(at) and "do not settle" not in repr(before) + repr(after)
    assert si(at["P_c"]) == pytest.approx(si(before["P_c"]), rel=0.002)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"L_b": None, "M_ux": "1 kip*ft"}, "L_b is blank"),
        ({"L_y": "", "P_u": "1 kip"}, "L_y is blank"),
        ({"F_u": None, "P_u": "-1 kip"}, "F_u is blank"),
        ({"L_x": "-3 m"}, "L_x"),
        ({"F_y": "50 MPa"}, "must lie between"),
        ({"F_u": "40 ksi"}, "F_u cannot"),
        ({"P_u": 5}, "no unit"),
        ({"M_ux": "5 kip"}, "wrong dimension"),
        ({"A_e": "99 in2"}, "gross area"),
        ({"M_u": "5 kip*ft"}, "Did you mean"),
    ],
)
def test_bad_input_is_named(values, words):
    with pytest.raises(steelcalc.InputError, match=words):
        member("W12x26", "AISC 360-22", **values)


def test_an_overridden_property_counts_even_after_the_catalogue_value_was_used():
    values = {"F_y": "235 MPa", "L_b": "6 m"}
    tables = [steelcalc.compare_codes("IPE 300", **values, **own) for own in ({}, {"J": "15.6 cm4"})]
    listed, own = (table.loc["cirsoc-301-el", "M_cx [kN*m]"] for table in tables)
    assert own < 0.95 * listed
    assert own == steelcalc.check_member("IPE 300", "cirsoc-301-el", **values, J="15.6 cm4").value("M_cx", "kN*m")


def test_the_comparison_says_what_asd_was_given():
    table = steelcalc.compare_codes("W12x65", load_factor=1.4, **STEEL, L_x="10 ft", L_y="10 ft", P_u="420 kip")
    assert list(table.index) == list(CODES) and table.loc[ALLOWABLE, "forces"] == "service: factored ÷ 1.4"
    assert table.loc[ALLOWABLE, "ratio"] == pytest.approx(member("W12x65", ALLOWABLE, P_u="300 kip").ratio)
    assert "service forces" in member("W12x65", ALLOWABLE).remarks[0]


@pytest.mark.parametrize("code", CODES)
def test_nothing_lighter_than_the_lightest_passes(code):
    values = STEEL | {"L_x": "12 ft", "L_y": "12 ft", "L_b": "12 ft", "P_u": "80 kip", "M_ux": "70 kip*ft"}
    values |= {"M_ox": "70 kip*ft", "load_height": "top"}
    best = steelcalc.lightest_section(code, **values)
    lighter = [name for name in section_names("W") if section(name).weight < best.weight]
    verdicts = [work_out(read_member(name, code, values)).ok for name in [best.name, *lighter]]
    assert verdicts == [True] + [False] * len(lighter)


def test_a_search_with_no_answer_says_so():
    with pytest.raises(steelcalc.OutOfScope, match="No IPE section passes"):
        steelcalc.lightest_section("ntc-bc", "IPE", d_max="20 cm", **STEEL, L_b="3 m", M_ux="50 tf*m")
    with pytest.raises(steelcalc.OutOfScope, match="only for I shapes"):
        steelcalc.lightest_section("aisc-lrfd-1993", "UPN", **STEEL, L_b="3 m", M_ux="1 tf*m")


def test_a_sheet_exports(tmp_path):
    path = member("W12x26", "ntc-bc", P_u="20 kip", M_ux="30 kip*ft").report(tmp_path / "member.html")
    assert "W12x26" in path.read_text(encoding="utf-8")


def test_the_manuals_calls_run():
    page = (Path(__file__).parents[2] / "docs" / "members.md").read_text(encoding="utf-8")
    exec(page.split("```python")[1].split("```")[0], names := {})
    assert names["sheet"].ok
    exec(page.split("```python")[2].split("```")[0], names)
    assert [names["sheet"].value(name, "kip") for name in ("U_max", "U_min")] == pytest.approx([258, -54])
    page = (Path(__file__).parents[2] / "docs" / "codes" / "aisc-360-22.md").read_text(encoding="utf-8")
    exec(page.split("```python")[1].split("```")[0], names)
    assert [names["U"], names["B_1"]] == pytest.approx([0.869, 1.019], rel=0.001)


def test_the_prompts_of_the_notebook():
    assert solve("member-check", P_u="200 tf").ok and not solve("member-check", P_u="205 tf").ok
    under_ntc = [solve("member-check", code="ntc-bc", M_ox=M_ox) for M_ox in ("", "20 tf*m", "50 tf*m")]
    assert [sheet.ok for sheet in under_ntc] == [None, True, False] and under_ntc[0].ratio < 1
    assert solve("member-check", code=ALLOWABLE).ratio == pytest.approx(1.38, abs=0.005)
    assert solve("member-check", code=ALLOWABLE, P_u="100 tf", M_ux="13.3 tf*m").ratio == pytest.approx(0.92, abs=0.005)

    beam = {"F_y": "235 MPa", "L_b": "4 m", "C_b": 1.14, "M_ux": "95 kN*m", "V_u": "95 kN", "J": "15.6 cm4"}
    heights = (None, "top", "centre")
    verdicts = [steelcalc.check_member("IPE 300", "cirsoc-301-el", **beam, load_height=each).ok for each in heights]
    assert verdicts == [None, False, True] and solve("member-codes", M_ox="20 tf*m").ok

    column = solve("member-codes", M_ux="0 tf*m")
    assert column["eta_LRFD"] / column["eta_360"] == pytest.approx(0.9 / 0.85, rel=1e-3)
    drop = [member("W12x65", ALLOWABLE, L_b=L_b, F_y="3515 kgf/cm2")["M_cx"] for L_b in ("3.2 m", "3.3 m")]
    assert drop[1] < 0.95 * drop[0]

    def lightest(**inputs):
        return solve("member-lightest", **inputs)["best"].section.name

    assert [lightest(), lightest(L_b="6 m")] == ["W18x35", "W12x53"]
    strut = {"P_u": "100 tf", "M_ux": "0 tf*m"}
    assert [lightest(**strut), lightest(**strut, family="HSS")] == ["W8x31", "HSS8x8x1/4"]


def test_the_tee_and_the_two_methods_of_the_notebook():
    beam = {"F_y": "3515 kgf/cm2", "L_b": "2 m", "M_ux": "4 tf*m"}
    tees = [
        steelcalc.check_member("WT7x34", "aisc-360-22", **beam, compressed=side) for side in (None, "flange", "stem")
    ]
    assert [sheet.ok for sheet in tees] == [None, True, False]
    assert tees[1]["M_cx"] / tees[2]["M_cx"] == pytest.approx(1.6)

    def lrfd_over_asd(D, L):
        forces = {code: load_combinations(code, D=D, L=L)["U_max"] for code in ("aisc-360-22", "aisc-360-22-asd")}
        lrfd, asd = (member("W12x65", code, P_u=P_u).ratio for code, P_u in forces.items())
        return lrfd / asd

    assert lrfd_over_asd("25 tf", "75 tf") == pytest.approx(1, abs=0.005)
    assert lrfd_over_asd("75 tf", "25 tf") == pytest.approx(1.3 / 1.503)
