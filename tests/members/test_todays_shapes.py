"""What a verdict under AISC 360-22 rests on for tees, angles, pairs, girders and tubes, and what it refuses."""

import pytest

import steelcalc
from steelcalc import InputError, OutOfScope, section
from steelcalc.calc.citation import marked
from steelcalc.codes.aisc_360_22 import areas, flexure_girders, shear
from steelcalc.units import ft, inch, ksi, to
from tests.helpers import assert_shown_is_computed

LRFD, ASD = "aisc-360-22", "aisc-360-22-asd"
UNEQUAL = "I 900x350x22x10x250x16"


def member(name, code=LRFD, L=6, **values):
    given = {"F_y": "50 ksi", "F_u": "65 ksi"} | dict.fromkeys(("L_x", "L_y", "L_b"), L * ft)
    return steelcalc.check_member(name, code, **given | values)


@pytest.mark.parametrize(
    "name",
    ["C10x15.3", "WT7x15", "L8x4x1/2", "L4x4x1/4", "2L4x4x1/4x3/8", "2UPN 200", "HSS12x8x3/16", "CHS 273x4",
     "PL 200x20", "RB 40", "I 1500x400x16x9", UNEQUAL],
)  # fmt: skip
def test_a_shape_has_a_complete_sheet(name):
    said = {"compressed": "both", "a_conn": "1 ft", "a_stiff": "4 ft", "web_panel": "interior", "L_v": "3 ft"}
    forces = {"P_u": "1 kip", "M_ux": "1 kip*in", "V_u": "1 kip", "V_uy": "1 kip", "connected": "centroid"}
    if not name.startswith(("2", "WT")):
        forces["M_uy"] = "1 kip*in"
    sheet = member(name, ASD, **said, **forces)
    assert sheet.ok and {"P_c", "M_cx", "V_c", "V_cy", "T_c", "eta"} <= set(sheet.results)
    assert all(step.label and step.cite for step in sheet.steps) and all(each.items for each in sheet.groups)
    assert "Ω" in repr(sheet) and "φ" not in repr(sheet)
    assert_shown_is_computed(sheet)


@pytest.mark.parametrize(
    ("name", "usual", "other"),
    [
        ("WT7x34", "flange", "stem"),
        ("2L6x4x5/16", "flange", "stem"),
        ("L4x4x1/4", "flange", "stem"),
        (UNEQUAL, "top", "bottom"),
    ],
)
def test_a_pass_that_needs_the_usual_sense_of_bending_depends_on_it(name, usual, other):
    M_ux = 0.97 * member(name, L=12)["M_cx"]
    sheets = [member(name, L=12, M_ux=M_ux, compressed=side) for side in (None, usual, other, "both")]
    assert [sheet.ok for sheet in sheets] == [None, True, False, False] and sheets[0].depends_on == ["compressed"]
    assert member(name, L=12, M_ux=M_ux / 3).ok


def test_a_side_that_the_shape_lacks_is_refused():
    with pytest.raises(InputError, match="flange, stem, both"):
        member("L4x4x1/4", compressed="top")
    assert member("W12x26", compressed="stem")["M_cx"] == member("W12x26")["M_cx"]


def test_a_pair_depends_on_its_connectors():
    P_u = 0.98 * member("2L6x4x1/2x3/8", L=12)["P_c"]

    def strut(**said):
        return member("2L6x4x1/2x3/8", L=12, P_u=P_u, **said)

    assert strut().ok is None and strut().depends_on == ["a_conn", "connectors"]
    assert strut(a_conn="34 in").depends_on == ["connectors"]
    assert [strut(a_conn="34 in", connectors=kind).ok for kind in ("welded", "snug")] == [True, False]
    far = member("2L6x4x1/2x3/8", L=12, P_u="10 kip", a_conn="12 ft")
    assert far.ok is False and far.governing.label == "Spacing of the connectors"
    assert member("2L6x4x1/2x3/8", L=12, P_u="-10 kip", a_conn="12 ft").ok
    assert "P_c does not hold" in member("2L6x4x1/2x3/8", L=12, a_conn="12 ft").remarks[0]


def test_two_channels_warp_about_the_centre_of_the_pair():
    """By thin-walled theory, with each web's mid-plane ``g`` from that centre."""
    b, h, t_f, t_w, g = 3.4 - 0.2, 15 - 0.65, 0.65, 0.4, 0.2 + 0.5
    C_w = h**2 * t_f * ((b - g) ** 3 + g**3) / 3 + 2 * g**2 * t_w * h**3 / 12
    assert to(section("2C15x33.9 gap 1 in").C_w, "in^6") == pytest.approx(C_w, rel=0.02)


@pytest.mark.parametrize(("name", "thin"), [("RHS 200x100x5", "RHS 200x100x4.65"), ("CHS 200x5", "CHS 200x4.65")])
def test_a_tube_named_by_its_sizes_takes_its_design_wall_and_says_so(name, thin):
    sheet, same, whole = member(name), member(thin, tube_wall="full"), member(name, tube_wall="A1085")
    for strength in ("P_c", "M_cx", "M_cy", "V_c", "T_c"):
        assert sheet[strength] / same[strength] == pytest.approx(1) and sheet[strength] < 0.96 * whole[strength]
    assert "93 %" in sheet.assumptions[0].text and not whole.assumptions and not member("HSS8x4x1/4").assumptions
    assert "93 %" in steelcalc.compare_codes(name, F_y="50 ksi").loc[ASD, "assumptions"]


def test_the_tension_field_needs_an_interior_panel():
    said = ({}, {"web_panel": "interior"}, {"a_stiff": "1.5 m"}, {"a_stiff": "1.5 m", "web_panel": "interior"})
    bare, no_stiffeners, end, interior = (member("I 1500x400x16x9", **each)["V_c"] for each in said)
    assert bare == no_stiffeners < end < interior
    narrow = shear.narrow_tension_field(50 * ksi, inch**2, 0.4, 0.75)
    assert to(narrow, "kip") == pytest.approx(30 * (0.4 + 0.6 / 2.3))


def test_a_slender_web_in_plain_numbers():
    """F5, with a non-compact flange, between L_p and L_r."""
    s = steelcalc.welded_section("61.5 in", "16 in", "0.75 in", "0.375 in")
    e, a_w, S = (29000 / 50) ** 0.5, 60 * 0.375 / 12, to(s.S_x, "in3")
    R_pg, r_t = 1 - a_w / (1200 + 300 * a_w) * (160 - 5.7 * e), 16 / (12 + 2 * a_w) ** 0.5
    flange = 50 - 15 * (16 / 1.5 - 0.38 * e) / (0.95 * (0.35 * 29000 / 35) ** 0.5 - 0.38 * e)
    lateral = 50 - 15 * (240 - 1.1 * r_t * e) / (3.14159 * r_t * (29000 / 35) ** 0.5 - 1.1 * r_t * e)
    found = [member(s, L=L).value("M_cx", "kip*in") for L in (0, 20)]
    assert found == pytest.approx([0.9 * R_pg * S * flange, 0.9 * R_pg * S * lateral], rel=1e-5)
    assert flexure_girders.slenderness_limit(280, inch, 1.5 * inch, 50 * ksi) == pytest.approx(12 * e)


def test_holes_in_a_flange_under_asd_and_in_the_smaller_of_two():
    holed = {"A_fn": "3 in2", "A_e": "11 in2", "M_ux": "50 kip*ft", "P_u": "-50 kip"}
    sheet = member("W18x50", ASD, L=0, **holed)
    M_cf = 65 * 3 / (7.5 * 0.57) * 88.9 / 1.67 / 12
    assert [sheet.value("M_cx", "kip*ft"), sheet["eta_f"]] == pytest.approx([M_cf, 50 / (65 * 11 / 2) + 50 / M_cf])
    top, both = (member("I 900x250x16x10x350x22", A_fn="60 cm2", compressed=side) for side in ("top", "both"))
    assert [to(each["A_net"], "cm2") for each in (top, both)] == pytest.approx([60, 23])


def test_round_sections_need_no_unbraced_length_and_add_their_shears():
    V = 0.8 * member("Pipe8XS")["V_c"]
    assert member("Pipe8XS", L_b=None, M_ux="10 kip*ft").ok and member("Pipe8XS", V_u=V, V_uy=V).ok is False
    assert not member("RB 20", L=30, P_u="-1 kip").remarks


@pytest.mark.parametrize(
    ("name", "values", "clause"),
    [
        ("WT7x34", {"M_uy": "1 kip*ft"}, "F6 to F11"),
        ("MC6x15.3", {"M_ux": "1 kip*ft", "F_y": "65 ksi"}, "F2"),
        ("I 2000x400x20x6", {"M_ux": "1 kip*ft"}, "F13.2"),
        ("I 2000x400x20x6", {"V_u": "1 kip"}, "G2"),
        ("I 900x120x10x10x400x25", {"M_ux": "1 kip*ft"}, "F13-2"),
        ("I 900x100x6x12", {"M_ux": "1 kip*ft"}, "F13.2"),
        ("RHS 600x300x3", {"M_ux": "1 kip*ft"}, "F7"),
        ("RHS 100x200x5", {"M_uy": "1 kip*ft", "L_b": None}, "F7"),
        ("CHS 900x3", {"M_ux": "1 kip*ft"}, "F8"),
        ("L4x4x1/4", {"M_uy": "1 kip*ft", "L_b": None}, "F10"),
        ("L4x4x1/4", {"M_ux": "1 kip*ft", "P_u": "1 kip", "connected": "long-leg"}, "E5"),
    ],
)
def test_out_of_scope_names_the_clause(name, values, clause):
    with pytest.raises(OutOfScope, match=f"^AISC 360-22, [^:]*{clause}"):
        member(name, **values)


def test_an_older_code_refuses_a_shear_that_it_does_not_check():
    with pytest.raises(OutOfScope, match="shear along the flanges"):
        member("W12x26", "ntc-bc", V_uy="1 kip")


def test_an_angle_in_a_space_truss():
    legs = ("long-leg", "short-leg")
    found = [member("L5x3x1/2", L=5, connected=leg, truss_kind="space")["KL_over_r"] for leg in legs]
    assert found == pytest.approx([60 + 0.8 * 60 / 0.824, 60 + 0.8 * 60 / 1.58 + 6 * (25 / 9 - 1)])


def test_the_other_cases_of_shear_lag():
    assert areas.side_gussets_factor("6 in", "6 in", "6 in") == pytest.approx(0.75)
    assert [areas.bolted_angle_factor(3), areas.bolted_web_factor(4)] == [0.6, 0.7]
    with pytest.raises(OutOfScope, match="D3.1"):
        areas.bolted_angle_factor(2)


def test_the_sheet_has_the_name_as_asked_and_marks_what_was_not_read():
    sheet = member("TR 152x19.3")
    assert sheet.title.startswith("TR 152x19.3 (WT6x13)") and "AISC 360-22, F9-9, restored" in marked(sheet)


def test_a_table_reads_the_inputs_of_these_shapes(tmp_path):
    (path := tmp_path / "members.csv").write_text(
        "id,code,section,F_y [ksi],L_x [ft],L_y [ft],L_b [ft],P_u [kip],M_ux [kip*ft],"
        "a_conn [in],connectors,compressed\n"
        "A,AISC 360-22 ASD,2L4x3-1/2x3/8x3/4,50,8,8,,100,,32,soldados,\n"
        "B,aisc-360-22,WT7x34,50,,,6,,30,,,\n"
        "C,aisc-360-22,WT7x34,50,,,6,,30,,,alma\n"
    )
    table = steelcalc.check_members(path)
    assert list(table["ok"]) == [True, None, False] and table["P_c [kip]"][0] == pytest.approx(104, rel=0.005)


def test_the_lightest_tee_is_one_that_passes_either_way():
    given = {"F_y": "50 ksi", "L_b": "6 ft", "M_ux": "10 kip*ft"}
    with pytest.warns(UserWarning, match="depends on compressed"):
        either = steelcalc.lightest_section(ASD, "WT", **given)
    assert steelcalc.lightest_section(ASD, "WT", **given, compressed="flange").weight < either.weight
