"""Joints of your own: AISC's Design Examples v16.0 through ``check_joint``, the refusals, and the lessons' prompts."""

import re
from pathlib import Path

import pytest

import steelcalc
from steelcalc import InputError, OutOfScope, check_joint
from steelcalc.examples.joints.calls import DEFAULTS, KINDS
from steelcalc.mechanics import fasteners
from steelcalc.mechanics.weld_centre import weld_collapse
from steelcalc.units import N, m, si, to
from tests.helpers import assert_shown_is_computed, solve

CODES = ("aisc-360-22", "aisc-360-22-asd", "cirsoc-301-2018", "ntc-bc")
CENTRE = "instantaneous centre"
both = pytest.mark.parametrize(("code", "pick"), [(CODES[0], 0), (CODES[1], 1)])


def inches(**sizes):
    return {name: f"{size} in" for name, size in sizes.items()}


STEEL = {"F_y": "50 ksi", "F_u": "65 ksi"}
GUSSET = STEEL | {"F_yg": "50 ksi", "F_ug": "65 ksi"}
BEAM_END = STEEL | {"grade": "A325", "F_ub": "65 ksi", "F_us": "65 ksi"} | inches(d_b=0.75, s=3, l_ev=1.25, t_s=0.71)
LAP = {"F_u": "65 ksi", "F_us": "65 ksi", "P_u": "10 kip"} | inches(t=0.875, t_s=0.875)


def agrees(sheet, unit, pick=None, **published):
    wanted = {name: value[pick] if isinstance(value, tuple) else value for name, value in published.items()}
    assert {name: sheet.value(name, unit) for name in wanted} == pytest.approx(wanted, rel=0.012)


def joint(kind, **inputs):
    return solve(f"joint-{kind}", **inputs)


@both
def test_j1_long_fillets(code, pick):
    sizes = inches(w=3 / 16, L=27, t_g=0.375, b_g=24)
    sheet = check_joint("welded-end", code, section="PL 457.2x6.35", T_u="100 kip", F_EXX="70 ksi", **sizes, **GUSSET)
    agrees(sheet, "", beta=0.912)
    agrees(sheet, "kip", pick, R_w=(206, 137), R_v=(395, 264))


@both
def test_iid1_angles_welded_to_a_stem(code, pick):
    sizes = inches(w=3 / 16, L=4, t_g=0.3, b_g=9)
    sheet = check_joint("welded-end", code, section="2L3x3x5/16", T_u="40 kip", F_EXX="70 ksi", **sizes, **GUSSET)
    agrees(sheet, "", U=0.661)
    agrees(sheet, "in", b_w=7.62)
    agrees(sheet, "kip", pick, R_yield=(160, 107), R_fracture=(115, 76.5), R_v=(146, 97.5), R_yield_g=(104, 68.9))
    agrees(sheet, "kip", pick, R_bs_g=(98.3, 65.5))
    agrees(sheet, "kip", pick, R_v_base=(70.2, 46.8))


def test_larger_fillets_leave_the_gusset_beside_them_the_weakest():
    sizes = inches(w=1 / 4, L=4, t_g=0.3, b_g=9)
    sheet = check_joint("welded-end", CODES[0], section="2L3x3x5/16", T_u="80 kip", F_EXX="70 ksi", **sizes, **GUSSET)
    assert (sheet.ok, sheet["weakest"].key) == (False, "gusset shears") and sheet.figure()
    agrees(sheet, "kip", R_c=70.2)


def test_a_base_with_a_large_moment():
    """Model-computed, from moments about the anchors with the concrete at 16.88 MPa."""
    sheet = joint("base-plate", P_u="300 kN", M_u="120 kN*m")
    agrees(sheet, "mm", y=69.6, t_min=38.1)
    agrees(sheet, "kN", T=170)


def test_an_angle_has_legs():
    assert [steelcalc.section("2L3x3x1/4").label(name) for name in ("d", "t_w", "b_f")] == [
        "Width of each leg", "Thickness of the angle", "Overall width",
    ]  # fmt: skip
    unequal = steelcalc.section("L6x4x1/2")
    assert (unequal.label("d"), unequal.label("b_f")) == ("Width of the long leg", "Width of the short leg")


@both
def test_iid1_prying(code, pick):
    sizes = inches(d_b=0.75, g=3.5, s=5, l_e=2)
    sheet = check_joint(
        "tee", code, section="WT6x17.5", T_u=f"{(60, 40)[pick]} kip", n=2, grade="A325", **sizes, **STEEL
    )
    agrees(sheet, "", pick, rho=0.644, delta=0.819, beta=(1.53, 1.54))
    agrees(sheet, "in", pick, p=4.5, t_min=0.393, t_np=(0.529, 0.530))
    agrees(sheet, "kip", pick, B_c=(29.8, 19.9), R_yield=(281, 187), R_fracture=(221, 147))
    assert sheet.ok


@both
def test_iid_bolted_hanger(code, pick):
    """Pages IID-24 to 26. Its plate has larger holes, so the plate's net areas are left out."""
    sizes = inches(d_b=0.75, s=3, g_a=1.75, l_e=1.5, t_g=0.5, b_g=6, l_eg=1.5)
    given = {"section": "2L3x3x5/16", "T_u": "60 kip", "n": 6, "n_lines": 1, "grade": "A325"}
    sheet = check_joint("bolted-end", code, **given, **sizes, **GUSSET)
    agrees(sheet, "", U=0.943)
    agrees(sheet, "kip", pick, R_v=(35.8, 23.9), R_yield=(160, 107), R_fracture=(139, 92.5))
    agrees(sheet, "kip", pick, R_bs=(238, 159), R_yield_g=(135, 89.8))


@both
def test_iia1a_double_angle(code, pick):
    sizes = inches(a=2.25, t=5 / 16, l_eh=1.375, l_eb=1.75)
    sheet = check_joint("double-angle", code, section="W36x231", V_u="151 kip", n=8, **sizes, **BEAM_END)
    agrees(sheet, "kip", pick, R_1=(17.9, 11.9), R_inner_leg=(27.4, 18.3), R_end_leg=(15.4, 10.3))
    agrees(sheet, "kip", pick, R_bolts=(281, 187), R_bolts_s=(281, 187), R_c=(281, 187))
    agrees(sheet, "kip", pick, R_yield=(441, 294), R_fracture=(302, 201), R_bs=(315, 210))
    assert sheet.ok and sheet.system == "us"


@both
def test_iia17a_shear_tab(code, pick):
    sizes = inches(a=3, t=0.25, l_eh=1.5, l_eb=2.5, w=3 / 16)
    sheet = check_joint("shear-tab", code, section="W16x50", V_u="33 kip", n=4, F_EXX="70 ksi", **sizes, **BEAM_END)
    agrees(sheet, "", C=3.54)
    agrees(sheet, "kip", pick, R_bolts=(58.5, 38.9), R_yield=(86.4, 57.6), R_fracture=(58.5, 39.0), R_c=(58.5, 38.9))
    assert sheet.ok


@both
def test_iia22_24_and_25_bolt_groups(code, pick):
    given = LAP | {"n": 6, "n_lines": 2, "grade": "A325"} | inches(s=3, g=5.5, d_b=0.875, l_e=1.5)
    sheet = check_joint("bolt-group", code, e="16 in", method=CENTRE, **given)
    agrees(sheet, "", C=3.55)
    agrees(sheet, "in2", J_b=406)
    agrees(sheet, "kip", pick, R_c=(86.3, 57.5), R_e=(69.0, 46.0))
    agrees(check_joint("bolt-group", code, e="16 in", **given), "kip", pick, R_c=(69.0, 46.0))
    agrees(check_joint("bolt-group", code, e="14 in", theta="15 deg", method=CENTRE, **given), "", C=4.05)
    agrees(check_joint("bolt-group", code, e="12 in", method=CENTRE, **given), "", C=4.53)


@both
def test_iia26_and_27_weld_groups(code, pick):
    given = LAP | {"shape": "C", "F_EXX": "70 ksi"} | inches(b=5, h=10, e=8.75, w=0.375)
    agrees(check_joint("weld-group", code, method=CENTRE, **given), "kip", pick, R_c=(84.8, 56.5))
    agrees(check_joint("weld-group", code, method=CENTRE, theta="75 deg", **given), "kip", pick, R_c=(155, 104))
    sheet = check_joint("weld-group", code, **given)
    agrees(sheet, "in3", J=385)
    agrees(sheet, "kip", pick, R_c=(47.2, 31.5))


@both
def test_j6_base_plate(code, pick):
    given = {"section": "W12x96", "P_u": f"{(690, 460)[pick]} kip", "F_y": "50 ksi", "f_c": "3 ksi"}
    sheet = check_joint("base-plate", code, **given, **inches(D=22, B=22, t=1.625, c=1))
    agrees(sheet, "kip", pick, P_p=(875, 583))
    agrees(sheet, "in", m=4.97, n=6.12, n_prime=3.11, t_min=1.54)
    agrees(sheet, "", X=0.788)
    assert sheet.ok and sheet.figure().svg()


@pytest.mark.parametrize(("load", "gain"), [(fasteners.Load(P_x=1 * N), 1.0), (fasteners.Load(P_y=1 * N), 1.5)])
def test_a_concentric_fillet_has_the_strength_of_its_direction(load, gain):
    group = fasteners.weld_group([((-0.1 * m, 0 * m), (0.1 * m, 0 * m))])
    assert si(weld_collapse(group, load).L_e) == pytest.approx(0.2 * gain, rel=0.01)


def test_an_anchored_plate_is_in_equilibrium_or_fails():
    sheet = joint("base-plate", P_u="400 kN", M_u="150 kN*m")
    R, y, D, T = sheet["f_p"] * sheet["B"] * sheet["y"], sheet["y"], sheet["D"], sheet["T"]
    assert si(R - T) == pytest.approx(400e3)
    assert si(R * (D - y) / 2 + T * (D / 2 - sheet["a_edge"])) == pytest.approx(150e3)
    for P_u, M_u in ((400, 600), (2900, 60), (2900, 700), (4000, 0)):
        assert (
            joint("base-plate", P_u=f"{P_u} kN", M_u=f"{M_u} kN*m", t="200 mm", d_a="40 mm", F_ua="9000 MPa").ok
            is False
        )


def test_the_tee_agrees_with_its_least_thickness_and_its_prying_force():
    limit = joint("tee", T_u=joint("tee")["R_c"])
    assert si(limit["t_min"]) == pytest.approx(si(limit["tee"].t_f))
    assert si(limit["T_r"] + limit["q"]) == pytest.approx(si(limit["B_c"]))


def test_the_short_forms_agree_with_the_general_mechanics():
    tab = joint("shear-tab", code="ntc-bc", n=3)
    line = fasteners.bolt_group(fasteners.grid(1, 3, tab["s"], tab["s"]))
    assert tab["C"] == pytest.approx(1 * N / fasteners.critical_force(line, fasteners.Load(P_y=1 * N, x_P=tab["a"])))
    w_h, s, L, t = (si(tab[name]) for name in ("w_h", "s", "L", "t"))
    assert si(tab["Z_net"]) == pytest.approx(t * (L**2 / 4 - 2 * w_h * s - w_h**2 / 4))


def test_the_weakest_block_is_found():
    bar = {"section": "PL 150x12", "n_lines": 2}
    assert joint("bolted-end", **bar, g="50 mm", n=2)["tie_block"].n_t == 1
    assert len(joint("bolted-end", **bar, g="100 mm", n=2)["tie_block"].stretches) == 2
    assert len(joint("bolted-end", **bar, g="60 mm", n=6)["tie_block"].planes) == 1


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", KINDS)
def test_every_joint_under_every_code(kind, code):
    sheet = joint(kind, code=code)
    assert sheet.unchecked and all(step.label and step.cite for step in sheet.steps) and sheet.groups[0].title
    assert all(check.cite.code.name != "steelcalc" for check in sheet.checks if check.label not in OWN_CHECKS)
    if code != CODES[1]:
        assert sheet.ok
    if code in CODES[1:3]:
        assert_shown_is_computed(sheet, "si")


OWN_CHECKS = ("Room between the beam's fillets",)


@pytest.mark.parametrize("kind", KINDS)
def test_a_call_takes_nothing_from_the_lesson(kind):
    lesson = steelcalc.example(f"joint-{kind}")
    given = {name: value for name, value in lesson.defaults.items() if name != "code"}
    given |= {"n_lines": 2, "section": "2L6x6x3/8"} if kind == "bolted-end" else {}
    page = (Path(__file__).parents[2] / "docs" / "joints.md").read_text(encoding="utf-8")
    assert set(given) <= set(re.findall(r"`(\w+)`", page))
    for name in given.keys() - DEFAULTS.keys():
        with pytest.raises(InputError, match=rf"\b{name}\b"):
            check_joint(kind, "aisc-360-22", **{other: value for other, value in given.items() if other != name})


@pytest.mark.parametrize(
    ("kind", "inputs", "error", "words"),
    [
        ("bolt-group", {"code": "cirsoc-301-2018", "method": CENTRE}, OutOfScope, "J.1.1"),
        ("weld-group", {"code": "cirsoc-301-2018", "method": CENTRE}, OutOfScope, "J.1.1"),
        ("bolt-group", {"code": "ntc-bc", "method": CENTRE}, OutOfScope, "none for bolts"),
        ("tee", {"code": "ntc-bc", "grade": "ISO 8.8"}, OutOfScope, "Table 5.7"),
        ("bolt-group", {"grade": "ISO 8.8"}, OutOfScope, "Table J3.2"),
        ("bolt-group", {"code": "cirsoc-301-2018", "grade": "A307", "t": "90 mm"}, OutOfScope, "J.3.13"),
        ("shear-tab", {"a": "45 mm", "l_eb": "44 mm"}, InputError, "tab's fillet"),
        ("shear-tab", {"a": "200 mm"}, OutOfScope, "extended"),
        ("welded-end", {"section": "PL 200x10"}, OutOfScope, "D.3"),
        ("bolted-end", {"section": "W8x31"}, InputError, "flat bar"),
        ("bolted-end", {"g_a": "70 mm"}, InputError, "A hole runs"),
        ("bolted-end", {"F_y": "500 MPa"}, InputError, "cannot exceed"),
        ("base-plate", {"M_u": "400 kN*m", "n_a": 0}, OutOfScope, "anchor the plate"),
    ],
)
def test_refusals(kind, inputs, error, words):
    with pytest.raises(error, match=words):
        joint(kind, **inputs)


def test_a_misspelt_call():
    with pytest.raises(InputError, match="Did you mean shear-tab"):
        check_joint("shear tab", "ntc-bc")
    with pytest.raises(InputError, match="Did you mean V_u"):
        check_joint("shear-tab", "ntc-bc", Vu="1 tf")


@pytest.mark.parametrize(
    ("kind", "inputs", "label"),
    [
        ("bolted-end", {"s": "45 mm", "T_u": "100 kN"}, "Least bolt spacing"),
        ("bolted-end", {"g_a": "55 mm", "T_u": "100 kN"}, "Least distance to a rolled edge"),
        ("bolted-end", {"code": "ntc-bc", "l_e": "30 mm", "T_u": "100 kN"}, "Least distance to a cut edge"),
        ("bolted-end", {"slip": "class A"}, "Slip"),
        ("welded-end", {"w": "4 mm", "T_u": "100 kN"}, "Least fillet leg"),
        ("weld-group", {"code": "ntc-bc", "P_u": "10 kN", "e": "1 m"}, "Least strength of a joint"),
        ("double-angle", {"n": 6}, "Room between the beam's fillets"),
    ],
)
def test_what_fails_a_joint_that_is_otherwise_strong(kind, inputs, label):
    sheet = joint(kind, **inputs)
    assert (sheet.ok, sheet.governing.label) == (False, label)


def test_the_bolted_exercise_gives_each_angle_its_centroid():
    exercise = steelcalc.example("joint-bolted-end").data["exercise"]
    for name in exercise["vary"]["section"]:
        assert f"{to(steelcalc.section(name).part.x_bar, 'mm'):.1f} mm for {name[1:]}" in " ".join(exercise["rules"])


def gain(kind, name="R_c", **inputs):
    return joint(kind, **inputs)[name] / joint(kind)[name]


def weakest(kind, **inputs):
    return joint(kind, **inputs)["weakest"].key


def test_the_prompts_of_the_ends():
    assert (weakest("bolted-end"), weakest("bolted-end", s="100 mm")) == ("tie block", "tie yields")
    assert weakest("bolted-end", t_g="6 mm").startswith("gusset")
    assert weakest("welded-end") == "welds" and gain("welded-end", code=CODES[0]) == pytest.approx(1.25, abs=0.01)
    assert weakest("welded-end", L="320 mm") == "tie yields"
    assert gain("welded-end", L="320 mm") == pytest.approx(1.25, abs=0.02)


def test_the_prompts_of_the_beam_ends():
    assert gain("shear-tab", "R_bolts", t="12 mm") == pytest.approx(1)
    assert joint("shear-tab", t="12 mm").governing.label == "Fillets that outlast the tab"
    assert 0.6 < gain("shear-tab", "R_bolts", code=CODES[2]) < 2 / 3
    assert gain("double-angle", "R_bolts", t="12 mm") == pytest.approx(1) and set(joint("double-angle")["rows"]) == {2}
    assert 0.5 < gain("double-angle", a="80 mm") < 0.56


def test_the_prompts_of_the_groups():
    assert gain("bolt-group", method=CENTRE) == pytest.approx(1.2, abs=0.02)
    assert gain("bolt-group", e="125 mm") == pytest.approx(1.6, abs=0.04)
    assert gain("weld-group", method=CENTRE) == pytest.approx(1.75, abs=0.03)
    assert gain("weld-group", w="12 mm") > 1 and joint("weld-group", w="12 mm").governing.label == "Greatest fillet leg"


def test_the_prompts_of_the_tee_and_the_base():
    assert gain("tee", "R_bolts", g="70 mm") > 1.1
    assert (weakest("tee"), weakest("tee", d_b="25.4 mm")) == ("pried", "hinges")
    assert gain("base-plate", "t_min", B="600 mm") > 1.5
    bent = joint("base-plate", M_u="100 kN*m")
    assert bent.ok and "T" not in bent
