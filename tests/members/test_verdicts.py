"""Members that pass only if a rule is skipped or a favourable case is assumed. Values are model-computed,
apart from the library, unless a published example is named."""

import json

import pytest
from pytest import approx

import steelcalc
from steelcalc import InputError, OutOfScope, section
from steelcalc import check_member as c
from steelcalc.codes.ntc_bc.beam_columns import check_compression_and_bending
from steelcalc.members.calls import under_every_code
from steelcalc.members.member import CODES, read_member
from steelcalc.members.results import record_of, shown_cells
from steelcalc.units import si, to
from steelcalc.views import plain, summary
from tests.helpers import assert_shown_is_computed

US = {"F_y": "50 ksi", "F_u": "65 ksi"}
MKS = {"F_y": "3515 kg/cm2"}
SPAN = MKS | {"L_b": "7 m", "C_b": 1.32, "M_ux": "26 tf*m"}
IPE = {"F_y": "235 MPa", "L_b": "5 m", "C_b": 1.14, "M_ux": "100 kN*m"}
HOLED = US | {"L_b": 0, "A_e": "4.32 in2", "P_u": "-100 kip", "M_ux": "44 kip*ft"}


def lengths(L):
    return dict.fromkeys(("L_x", "L_y", "L_b"), L)


def depends(sheet):
    """The ratio in the other case of each input that the pass hangs on."""
    assert sheet.ok is None and summary.verdict(sheet).startswith(f"Depends on {', '.join(sheet.depends_on)}.")
    return {each.input: each.ratio and round(each.ratio, 3) for each in sheet.depends}


def fails_at(sheet):
    assert sheet.ok is False and not sheet.depends
    assert all(step.label and step.cite for step in sheet.steps) and all(group.items for group in sheet.groups)
    assert_shown_is_computed(sheet)
    return round(sheet.ratio, 3)


def test_ntc_counts_no_gradient_where_the_peak_is_inside():
    assert depends(c("W18x50", "ntc-bc", **SPAN)) == {"peak": 1.282}
    assert fails_at(c("W18x50", "ntc-bc", **SPAN, peak="inside")) == 1.282
    at_end = c("W18x50", "ntc-bc", **SPAN, peak="end")
    assert at_end.ok and at_end.ratio == approx(0.971, abs=5e-4)


def test_asd_counts_none_either():
    beam = {"F_y": "36 ksi", "L_b": "16 ft", "M_ux": "45 kip*ft"}
    uniform = fails_at(c("W12x26", "aisc-asd-1989", **beam))
    assert depends(c("W12x26", "aisc-asd-1989", **beam, C_b=1.5)) == {"peak": uniform}


def test_ntc_checks_the_end_section():
    column = MKS | lengths("3.5 m") | {"P_u": "150 tf", "M_ux": f"{0.292 * 70} tf*m"}
    unsaid = c("IR 305x106.9", "ntc-bc", **column)
    assert unsaid.ratio == approx(0.770, abs=1e-3) and depends(unsaid)["M_ox"] > 1.411
    stated = c("IR 305x106.9", "ntc-bc", **column, M_ox="-70 tf*m")
    assert fails_at(stated) == 1.411 and stated.governing.label == "End section"
    assert c("IR 305x106.9", "ntc-bc", **column, M_ox="25 tf*m").ok


def test_asd_checks_the_end_section():
    column = {"F_y": "36 ksi", "P_u": "200 kip", "M_ux": "40 kip*ft"} | lengths("10 ft")
    assert list(depends(c("W12x72", "aisc-asd-1989", **column))) == ["M_ox"]
    by_H1_2 = 200 / (0.6 * 36 * 21.1) + 120 * 12 / (0.66 * 36 * 97.4)
    assert fails_at(c("W12x72", "aisc-asd-1989", **column, M_ox="120 kip*ft")) == round(by_H1_2, 3)


@pytest.mark.parametrize("code", ["cirsoc-301-el", "aisc-lrfd-1993", "aisc-360-22"])
def test_elsewhere_no_moment_is_less_than_the_end_moment(code):
    column = US | lengths("10 ft") | {"P_u": "200 kip"}
    stated = c("W12x72", code, **column, M_ux="40 kip*ft", M_ox="120 kip*ft")
    assert stated.ratio == c("W12x72", code, **column, M_ux="120 kip*ft").ratio


def test_ntc_bending_with_shear():
    beam = MKS | {"L_b": "0.65 m", "M_ux": "50 tf*m", "V_u": "77 tf"}
    assert depends(c("W18x50", "ntc-bc", **beam)) == {"V_m": 1.755}
    assert fails_at(c("W18x50", "ntc-bc", **beam, peak="end")) == 1.755
    assert c("W18x50", "ntc-bc", **beam, V_m=0).ok


def test_cirsoc_takes_the_height_of_the_load():
    unsaid = c("IPE 300", "cirsoc-301-el", **IPE)
    assert unsaid.value("M_cx", "kN*m") == approx(104.7, abs=0.05) and list(depends(unsaid)) == ["load_height"]
    top = c("IPE 300", "cirsoc-301-el", **IPE, load_height="top")
    assert top.value("M_cx", "kN*m") == approx(79.9, abs=0.05) and fails_at(top) == depends(unsaid)["load_height"]
    argentine = c("IPE 300", "cirsoc-301-el", **IPE, load_height="top", J="15.57 cm4")
    assert argentine.value("M_cx", "kN*m") == approx(70.3, abs=0.05)
    assert "no rule for a load on the top" in c("IPE 300", "aisc-360-22", **IPE, load_height="top").remarks[0]


def test_cirsoc_says_when_the_catalogues_torsion_constant_decides():
    centre = IPE | {"load_height": "centre", "M_ux": "103 kN*m"}
    sheet = c("IPE 300", "cirsoc-301-el", **centre)
    assert sheet.ok and "J = 15.57 cm⁴, as Argentine tables" in sheet.remarks[0]
    assert not c("IPE 300", "cirsoc-301-el", **centre, J="20 cm4").remarks
    assert not c("IPE 300", "cirsoc-301-el", **IPE | {"M_ux": "60 kN*m"}).remarks
    assert "top flange" in c("IPE 300", "cirsoc-301-el", **IPE | {"M_ux": "75 kN*m"}).remarks[0]


def test_cirsoc_limits_the_slenderness_of_a_tie():
    tie = {"F_y": "235 MPa", "F_u": "370 MPa", "P_u": "-50 kN"}
    sheet = c("L2x2x1/4", "cirsoc-301-el", **tie, L_x="6 m", L_y="6 m")
    assert fails_at(sheet) == approx(610 / 300, abs=0.003) and sheet.governing.label == "Slenderness"
    assert c("L2x2x1/4", "cirsoc-301-el", **tie, L_y="6 m").ok is False
    assert "at most 2.949 m" in c("L2x2x1/4", "cirsoc-301-el", **tie).remarks[0]
    assert c("L2x2x1/4", "aisc-360-22", **tie, L_x="6 m", L_y="6 m").ok


def test_a_column_twists_between_the_braces_that_stop_twist():
    column = US | {"L_x": "24 ft", "L_y": "6 ft", "P_u": "500 kip"}
    for said in ({"L_b": "24 ft"}, {"L_z": "24 ft"}):
        assert fails_at(c("W14x48", "aisc-360-22", **column, **said)) == approx(500 / 397.6, abs=1e-3)
    assert depends(c("W14x48", "aisc-360-22", **column)) == {"L_z": approx(500 / 397.6, abs=1e-3)}
    assert c("W14x48", "aisc-360-22", **column, L_z="6 ft").value("P_c", "kip") == approx(531.5, abs=0.05)
    channel = c("C10x15.3", "aisc-360-22", **US, L_x="16 ft", L_y="4 ft", L_b="16 ft")
    assert channel.value("P_c", "kip") == approx(106.4, abs=0.05)


@pytest.mark.parametrize("code", CODES)
def test_every_code_has_twist_holes_one_leg_and_length_factors(code):
    def P_c(name, **values):
        return si(c(name, code, **US, **values)["P_c"])

    braced = {"L_x": "24 ft", "L_y": "6 ft"}
    assert 0.65 < P_c("W14x48", **braced, L_z="24 ft") / P_c("W14x48", **braced) < 0.8
    assert 0.5 < P_c("L5x3x1/2", **lengths("5 ft"), connected="long-leg") / P_c("L5x3x1/2", **lengths("5 ft")) < 0.7
    assert P_c("W14x48", L_x="12 ft", K_x=2, L_y="10 ft", K_y=0.6) == approx(P_c("W14x48", **braced))
    whole, holed = (c("W8x21", code, **HOLED, A_fn=A_fn) for A_fn in ("2.108 in2", "1.408 in2"))
    assert fails_at(holed) > 1.1 and 0.68 < holed["M_cx"] / whole["M_cx"] < 0.88
    assert si(whole["M_cx"]) == approx(si(c("W8x21", code, **HOLED)["M_cx"]))


def test_holes_in_the_flanges():
    """Two holes leave 3.52 of each flange's 5.27 in."""
    unsaid = c("W8x21", "aisc-360-22", **HOLED)
    assert unsaid.ratio == approx(0.986, abs=1e-3) and depends(unsaid)["A_fn"] > 1.217
    sheet = c("W8x21", "aisc-360-22", **HOLED, A_fn=f"{3.52 * 0.4} in2")
    assert sheet.value("M_cx", "kip*ft") == approx(59.3, abs=0.05) and fails_at(sheet) == 1.217


def test_an_angle_connected_by_one_leg():
    """Design Example E.14A rounds the slenderness, and so publishes 52.3 kip."""
    strut = US | {"L_x": "5 ft", "L_y": "5 ft", "P_u": "80 kip"}
    unsaid = c("L5x3x1/2", "aisc-360-22", **strut)
    assert unsaid.value("P_c", "kip") == approx(89.1, abs=0.05)
    long_leg = c("L5x3x1/2", "aisc-360-22", **strut, connected="long-leg")
    assert long_leg.value("P_c", "kip") == approx(52.3, rel=0.012)
    assert depends(unsaid) == {"connected": fails_at(long_leg)}
    short_leg = c("L5x3x1/2", "aisc-360-22", **strut, connected="short-leg", K_x=0.5, K_y=0.5)
    assert short_leg["KL_over_r"] == approx(72 + 0.75 * 60 / 1.58 + 4 * (25 / 9 - 1))
    assert c("L5x3x1/2", "aisc-360-22", **strut, connected="centroid").ok


def test_a_case_that_the_code_refuses_is_no_pass():
    strut = US | lengths("5 ft") | {"P_u": "10 kip"}
    sheet = c("L8x4x1/2", "aisc-360-22", **strut)
    assert depends(sheet) == {"connected": None} and "ratio below 1.7" in summary.verdict(sheet)
    with pytest.raises(OutOfScope, match="E5"):
        c("L8x4x1/2", "aisc-360-22", **strut, connected="long-leg")


def test_a_thin_angle_loses_area_to_bending_alone():
    sheet = c("L6x6x5/16", "aisc-360-22", **US, L_x="4 ft", L_y="4 ft", P_u="85 kip", connected="centroid")
    assert sheet.ok and sheet.value("P_c", "kip") == approx(91.3, abs=0.05)


def test_a_tie_says_what_it_needs():
    """Bolted as in Design Example D.2 it carries 140 kip."""
    sheet = c("L4x4x1/2", "aisc-360-22", **US, P_u="-165 kip")
    assert depends(sheet) == {"A_e": 1.203} and "3.386 in²" in summary.verdict(sheet)
    assert c("L4x4x1/2", "aisc-360-22", **US, P_u="-165 kip", A_e="3.386 in2").ok
    assert fails_at(c("L4x4x1/2", "aisc-360-22", **US, P_u="-165 kip", A_e="2.88 in2")) == approx(165 / 140, abs=0.005)


def test_asd_counts_no_gradient_in_a_braced_beam_column():
    column = {"F_y": "36 ksi", "C_b": 2.3, "P_u": "20 kip", "M_ux": "40 kip*ft"} | lengths("16 ft")
    assert depends(c("W12x26", "aisc-asd-1989", **column))["K_x"] == 1.343
    column |= {"M_ox": "40 kip*ft", "peak": "end"}
    braced = c("W12x26", "aisc-asd-1989", **column, K_x=1)
    assert fails_at(braced) == 1.343 and braced["eta_end"] == approx(20 / (21.6 * 7.65) + 480 / (21.6 * 33.4))
    swaying = c("W12x26", "aisc-asd-1989", **column, K_x=1.2)
    assert swaying.ok and swaying.ratio == approx(0.948, abs=1e-3)


def test_things_that_are_harmless_alone_can_decide_together():
    beam = SPAN | {"M_ux": "19 tf*m", "V_u": "30 tf"}
    assert c("W18x50", "ntc-bc", **beam, peak="inside", V_m=0).ok and c("W18x50", "ntc-bc", **beam, peak="end").ok
    both = fails_at(c("W18x50", "ntc-bc", **beam, peak="inside", V_m="30 tf"))
    assert depends(c("W18x50", "ntc-bc", **beam)) == {"peak, V_m": both}


@pytest.mark.parametrize("code", CODES)
def test_a_member_that_passes_either_way_is_not_nagged(code):
    tie = c("L4x4x1/2", code, **US, **lengths("5 ft"), P_u="-60 kip")
    beam = c("W18x50", code, **SPAN | {"M_ux": "8 tf*m", "V_u": "5 tf"})
    for sheet in (tie, beam):
        assert sheet.ok is True and summary.verdict(sheet).startswith("Passes. Governing")
        assert [remark for remark in sheet.remarks if "service forces" not in remark] == []


def test_an_overridden_property_carries_through():
    column = US | {"L_x": "20 ft", "L_y": "20 ft", "P_u": "800 kip"}
    sheet, s = c("W14x90", "aisc-360-22", **column, I_y="36 in4"), section("W14x90", I_y="36 in4")
    assert fails_at(sheet) > 5 and sheet["KL_over_r"] == approx(240 / (36 / 26.5) ** 0.5, rel=0.002)
    assert [s.S_y / section("W14x90").S_y, s.C_w / section("W14x90").C_w] == approx([36 / 362] * 2)
    assert to(section("W14x90", r_y="1.85 in").I_y, "in^4") == approx(362 / 4)
    assert to(section("W14x90", I_y="36 in4", r_y="2 in").r_y, "in") == approx(2)
    assert section("L4x4x1/2", I_x="1.38 in4", I_y="1.38 in4").r_z / section("L4x4x1/2").r_z == approx(0.5)


def test_a_thinner_plate_carries_through_or_is_refused():
    thin = 50 * (2 * 7.5 * 0.4 + 0.355 * (18 - 0.8)) * 0.9
    for name, own in (("W18x50", {"t_f": "0.4 in"}), (section("W18x50", t_f="0.4 in"), {})):
        assert c(name, "aisc-360-22", **US, **own).value("T_yield", "kip") == approx(thin, rel=0.015)
    tube = c("HSS6.625x0.280", "aisc-360-22", **US, t_w="0.174 in")["member"].section
    assert tube.I_x / section("HSS6.625x0.188").I_x == approx(1, rel=0.01)
    with pytest.raises(InputError, match="cannot be worked out again"):
        c("C10x15.3", "aisc-360-22", **US, t_f="0.3 in")


@pytest.mark.parametrize("name", ["HSS8x8x3/8", "HSS12x8x1/4", "HSS6.625x0.280", "HSS20.000x0.250", "W14x90", "W16x26"])
def test_ntc_beam_columns_agree_with_the_clauses(name):
    forces = {"P_u": "30 tf", "M_ux": "2 tf*m", "M_uy": "1 tf*m", "M_ox": "5 tf*m", "M_oy": "2 tf*m"}
    sheet = c(name, "ntc-bc", **MKS, **lengths("3 m"), **forces)
    moments = (forces[each] for each in ("M_ox", "M_oy", "M_ux", "M_uy"))
    apart = check_compression_and_bending.sheet(section(name), MKS["F_y"], "3 m", "30 tf", sheet["P_c"], *moments)
    ratios = {check.label.replace("Interaction", "Whole member"): check.ratio for check in sheet.checks}
    assert [ratios[check.label] for check in apart.checks] == approx([check.ratio for check in apart.checks])


def test_ntc_bends_a_tee_only_as_a_compressed_chord():
    chord = MKS | lengths("2 m") | {"M_ux": "0.2 tf*m", "F_u": "4570 ksc"}
    sheet = steelcalc.check_member("WT7x34", "ntc-bc", **chord, P_u="10 tf", M_ox="0.2 tf*m")
    assert sheet.ok and sheet["M_cx"] == 0.9 * steelcalc.section("WT7x34").S_x * steelcalc.units.quantity(MKS["F_y"])
    assert sheet["eta"] == pytest.approx(10 / sheet.value("P_c", "tf") + 0.2 / sheet.value("M_cx", "tf*m"))
    assert c("WT7x34", "ntc-bc", **chord | {"L_b": "0 m"}, P_u="10 tf").ok
    for P_u in (0, "-10 tf"):
        with pytest.raises(OutOfScope, match="NTC-BC, 3.3"):
            c("WT7x34", "ntc-bc", **chord, P_u=P_u)


def test_the_ntcs_own_jump_between_3_19_and_3_56():
    beam = MKS | lengths("1 m") | {"M_ux": "26 tf*m", "M_uy": "4.2 tf*m", "M_ox": "26 tf*m", "M_oy": "4.2 tf*m"}
    assert [c("W18x50", "ntc-bc", **beam, P_u=P_u).ok for P_u in (0, "1 kgf")] == [False, True]


def test_assumptions_and_remarks_are_data_everywhere():
    outcomes = dict(under_every_code(read_member("IPE 300", "ntc-bc", IPE), 1.5))
    record = json.loads(json.dumps(record_of(outcomes["cirsoc-301-el"], "si")))
    assert (record["ok"], record["depends"]) == (None, ["load_height"])
    assert "service forces" in record_of(outcomes["aisc-asd-1989"], "si")["remarks"][0]
    assert record["assumptions"][0]["ratio"] == approx(100 / 79.9, rel=1e-3) and record["unchecked"]
    assert shown_cells(outcomes["cirsoc-301-el"], "si")[:2] == ["depends on load_height", "0.955"]
    assert plain.sheet_json(c("IPE 300", "cirsoc-301-el", **IPE, peak="end"))["depends"] == ["load_height"]
    row = steelcalc.compare_codes("IPE 300", **IPE).loc["cirsoc-301-el"]
    assert (row["ok"], row["depends"], row["error"]) == (None, "load_height", "") and "top flange" in row["notes"]


def test_the_lightest_section_is_a_plain_pass():
    with pytest.warns(UserWarning, match="IPE 300 may do, at 0.955, but that depends on load_height"):
        assert steelcalc.lightest_section("cirsoc-301-el", "IPE", **IPE).name == "IPE 330"
    assert steelcalc.lightest_section("cirsoc-301-el", "IPE", **IPE, load_height="centre").name == "IPE 300"
    with pytest.raises(OutOfScope, match="No IPE section passes .* depends on load_height"):
        steelcalc.lightest_section("cirsoc-301-el", "IPE", **IPE, d_max="30 cm")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"peak": "middle"}, "Choose from: end, inside"),
        ({"load_height": "?"}, "load_height cannot be"),
        ({"K_x": 0}, "K_x = 0 must lie between"),
        ({"L_z": "-1 m"}, "L_z"),
        ({"A_fn": "3.52 in2"}, "area of one flange"),
        ({"P_u": "1 kip", "M_ox": "5 kip*ft"}, "give M_ux too"),
        ({"F_u": None, "M_ux": "5 kip*ft", "A_fn": "1 in2"}, "F_u is blank, and A_fn needs it"),
    ],
)
def test_a_bad_optional_input_is_named(values, words):
    with pytest.raises(InputError, match=words):
        c("W8x21", "aisc-360-22", **US | lengths("5 ft") | values)


def test_words_are_read_in_either_language():
    m = read_member("L4x4x1/2", "ntc-bc", US | {"peak": " Extremo", "load_height": "CENTER", "connected": "ala corta"})
    assert (m.peak, m.load_height, m.connected) == ("end", "centre", "short-leg")
