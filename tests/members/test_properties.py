"""What holds for any member, tried on seeded draws from the catalogue."""

import random
import sys
from dataclasses import replace
from itertools import pairwise

import pytest

import steelcalc
from steelcalc import OutOfScope, Sheet, codes, section
from steelcalc.codes.common.members.given import sides
from steelcalc.members.checking import work_out
from steelcalc.members.editions import edition_of, found_codes
from steelcalc.members.member import CODES, read_member
from steelcalc.sections.catalogue import i_shape_names, section_names
from steelcalc.units import ksi, mm, si

STEELS = [{"F_y": F_y * ksi, "F_u": F_u * ksi} for F_y, F_u in ((36, 58), (50, 65), (65, 80))]

MADE = [
    "2L4x4x1/4x3/8", "2L6x4x1/2 SLBB", "2L8x4x1/2x3/4", "2UPN 200 gap 12 mm", "2C12x20.7", "IRAM L 75x50x6",
    "PL 200x20", "RB 40", "RHS 200x100x3", "CHS 273x4", "I 600x250x16x10", "I 1200x350x20x10", "I 1500x400x16x9",
    "I 900x250x16x10x350x22", "I 1400x450x25x9x350x16",
]  # fmt: skip
TODAY = [code for code in CODES if code.startswith("aisc-360")]


def loaded(chance, code, names=None):
    """A member with nothing optional said, under forces that it can about carry."""
    s = section(
        chance.choice(names or chance.choice([i_shape_names(), section_names(), section_names("L", "HSS", "C")]))
    )
    L_y = chance.uniform(20, 130) * s.r_min
    given = chance.choice(STEELS) | {"L_x": L_y * chance.choice([1, 1, 2, 3]), "L_y": L_y, "L_b": L_y}
    given["C_b"] = chance.choice([1, 1.14, 1.67, 2.3])
    strengths = work_out(read_member(s, code, given)).results
    if "P_c" not in strengths:  # a shape that the code sends to another
        return loaded(chance, code, names)
    axial = chance.choice([0 * strengths["P_c"], strengths["P_c"], -strengths["T_c"]])
    given["P_u"] = axial * chance.uniform(0.1, 0.9 if s.shape != "I" else 0.6)
    for force, strength, most in (("M_ux", "M_cx", 0.9), ("M_uy", "M_cy", 0.2), ("V_u", "V_c", 0.7)):
        if strength in strengths and chance.random() < 0.6 and not (s.shape == "channel" and axial):
            given[force] = strengths[strength] * most * chance.random() ** 1.5
    return read_member(s, code, given)


def said(chance, m):
    """Some of the optional inputs, each within its ordinary cases."""
    s, lost = m.section, chance.uniform(0, 0.25) * m.section.A
    A_fg = s.b_f * s.t_f
    more = {
        "load_height": chance.choice(["top", "centre"]),
        "peak": chance.choice(["end", "inside"]),
        "connected": chance.choice(["centroid", "long-leg", "short-leg"]),
        "L_z": m.L_y + chance.random() * (m.L_x - m.L_y),
        "V_m": m.V_u * chance.random(),
        "K_x": 1.0,
    }
    if m.P_u > 0 and (m.M_ux or m.M_uy):  # an angle connected by one leg may carry no moment
        more["connected"] = "centroid"
    if m.P_u < 0:
        more["A_e"] = s.A - lost
        if s.shape == "I":
            more["A_fn"] = A_fg - min(lost, A_fg) / 2
    lowers = m.P_u > 0 and m.code in ("ntc-bc", "aisc-asd-1989")
    if lowers and m.code == "aisc-asd-1989":
        lowers = m.P_u > 0.15 * work_out(m).results["P_c"]
    for end, M in (("M_ox", m.M_ux), ("M_oy", m.M_uy)):
        inside = more["peak"] == "inside" and end == "M_ox"
        more[end] = M / chance.uniform(1 if not lowers else 0.85 if inside else 0.2, 1.3)
    return replace(m, **{name: value for name, value in more.items() if chance.random() < 0.7})


@pytest.mark.parametrize("code", CODES)
def test_saying_more_never_fails_a_plain_pass(code):
    chance, verdicts = random.Random(code), []
    for _draw in range(200):
        m = loaded(chance, code)
        verdicts.append(work_out(m, every=False).ok)
        for _way in range(3 if verdicts[-1] else 0):
            assert work_out(more := said(chance, m), every=False).ok is not False, more
    assert verdicts.count(True) > 80 and verdicts.count(None) > 5


@pytest.mark.parametrize("code", TODAY)
def test_saying_more_of_the_other_shapes_never_fails_a_plain_pass(code):
    chance, verdicts = random.Random(code), []
    for _draw in range(150):
        m = loaded(chance, code, chance.choice([MADE, section_names("2L", "WT", "L")]))
        s, slenderness = m.section, max(m.L_x / m.section.r_x, m.L_y / m.section.r_y)
        verdicts.append(work_out(m, every=False).ok)
        for _way in range(3 if verdicts[-1] else 0):
            more = {
                "compressed": chance.choice([*sides(s), "both"]),
                "connectors": chance.choice(["welded", "snug"]),
                "a_conn": chance.uniform(0, 0.75) * slenderness * (s.part or s).r_min,
                "a_stiff": chance.uniform(0.5, 5) * s.d,
                "web_panel": chance.choice(["end", "interior"]),
                "L_v": m.L_y,
                "tube_wall": chance.choice(["full", "reduced"]),
            }
            more = replace(said(chance, m), **{name: each for name, each in more.items() if chance.random() < 0.7})
            assert work_out(more, every=False).ok is not False, more
    assert verdicts.count(True) > 50 and verdicts.count(None) > 5


@pytest.mark.parametrize("code", CODES)
def test_a_sheet_and_a_row_find_the_same(code):
    def found(findings):
        checks = [(check.label, check.ratio, check.kind) for check in findings.checks]
        return findings.ok, checks, findings.assumptions, findings.remarks, findings.unchecked

    chance = random.Random(code)
    for _draw in range(15):
        m = said(chance, loaded(chance, code))
        try:
            row = work_out(m)
        except OutOfScope:
            continue
        with Sheet() as sheet:
            work_out(m)
        assert found(sheet) == found(row) == found(work_out(m))


def strengths(s, code, given):
    return {name: si(value) for name, value in work_out(read_member(s, code, given)).results.items()}


def worst_loss(series):
    """The greatest share that any strength loses from one member of the series to the next."""
    pairs = [(name, a, b) for a, b in pairwise(series) for name in a.keys() & b.keys()]
    return max((1 - b[name] / a[name], name) for name, a, b in pairs)


@pytest.mark.parametrize("code", CODES)
def test_no_strength_rises_with_length(code):
    chance = random.Random(code)
    for s in map(section, chance.sample(section_names(), 60) + MADE * (code == "aisc-360-22")):
        words = {"load_height": chance.choice(["top", "centre"]), "C_b": chance.choice([1, 1.5])}
        words["connected"] = chance.choice(["centroid", "long-leg"])
        if code in TODAY:
            words["compressed"] = chance.choice([*sides(s), "both"])
        given = chance.choice(STEELS) | dict.fromkeys(("L_x", "L_y", "L_b"), 60 * s.r_min) | words
        grown = chance.choice([("L_x",), ("L_y",), ("L_z",), ("L_b",), ("L_x", "L_y", "L_b")])
        series = [strengths(s, code, given | dict.fromkeys(grown, n * s.r_min)) for n in range(200, 0, -12)]
        assert worst_loss(series)[0] < 0.002, (s.name, grown, worst_loss(series))


@pytest.mark.parametrize("code", CODES)
def test_no_strength_falls_with_thickness(code):
    chance = random.Random(code)
    for s in map(section, chance.sample(i_shape_names() + section_names("HSS", "HSS-round"), 40)):
        given = chance.choice(STEELS) | dict.fromkeys(("L_x", "L_y", "L_b"), chance.uniform(10, 150) * s.r_min)
        sizes = [{"t_f": n / 100 * s.t_f, "t_w": n / 100 * s.t_w} for n in range(70, 130, 5)]
        if code == "ntc-bc":  # its best column curve stops at flanges of 50 mm
            sizes = [each for each in sizes if (each["t_f"] > 50 * mm) == (s.t_f > 50 * mm)]
        series = [strengths(s, code, given | each) for each in sizes]
        assert worst_loss(series)[0] < 0.002, (s.name, worst_loss(series))


@pytest.mark.parametrize(
    "name",
    ["I 1200x350x{t}x10", "I 1200x350x20x{t}", "I 900x300x{t}x9x350x14", "RHS 400x250x{t}", "CHS 900x{t}", "PL 300x{t}",
     "IRAM L 200x200x{t}", "IRAM L 200x125x{t}", "2IRAM L 200x150x{t}"],
)  # fmt: skip
def test_no_strength_of_a_made_section_falls_with_thickness(name):
    for compressed, L in ((None, 1500 * mm), ("both", 4000 * mm)):
        given = STEELS[1] | dict.fromkeys(("L_x", "L_y", "L_b"), L) | {"compressed": compressed}
        series = [strengths(name.format(t=t), "aisc-360-22", given) for t in range(6, 22)]
        assert worst_loss(series)[0] < 0.002, worst_loss(series)


def test_the_two_methods_differ_only_by_their_factors():
    chance = random.Random(0)
    for name in MADE + chance.sample(section_names(), 40):
        given = STEELS[0] | dict.fromkeys(("L_x", "L_y", "L_b"), 80 * section(name).r_min) | {"V_uy": "1 N"}
        lrfd, asd = (strengths(name, code, given) for code in TODAY)
        assert lrfd.keys() == asd.keys() and all(1.4999 < lrfd[each] / asd[each] < 1.5031 for each in lrfd), name


def test_a_package_with_a_member_module_is_a_code(tmp_path, monkeypatch):
    (package := tmp_path / "school_2030").mkdir()
    (package / "__init__.py").write_text("")
    (package / "member.py").write_text(
        "from dataclasses import replace\n"
        "from steelcalc.codes.aisc_360_22 import member\n"
        "EDITION = replace(member.EDITION, place=15, service=True)\n"
    )
    monkeypatch.setattr(codes, "__path__", [*codes.__path__, str(tmp_path)])
    try:
        assert found_codes() == (CODES[0], "school-2030", *CODES[1:])
        m = replace(read_member("W18x50", "aisc-360-22", STEELS[1] | {"V_u": "9 kip"}), code="school-2030")
        assert work_out(m).ok and "service forces" in work_out(m).remarks[0]
    finally:
        edition_of.cache_clear()
        for name in ("steelcalc.codes.school_2030", "steelcalc.codes.school_2030.member"):
            sys.modules.pop(name, None)


def test_the_lessons_offer_every_code():
    for id in ("member-check", "member-lightest"):
        assert tuple(steelcalc.example(id).inputs["code"].options.values()) == CODES
