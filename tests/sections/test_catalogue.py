"""The section catalogue, row by row, and the tables of materials."""

import contextlib
import dataclasses
import math
import subprocess
import sys

import pytest

from steelcalc import InputError
from steelcalc.resources import DATA, read_toml
from steelcalc.sections.catalogue import FAMILIES, i_shape_names, section, section_names
from steelcalc.sections.materials import bolt, electrode, material_names, steel
from steelcalc.sections.names import parse
from steelcalc.units import cm, inch, kgf, m, quantity, si, to

ODD_AS_PUBLISHED = ("Pipe10STD", "Pipe1/2STD", "Pipe1/2XS", *(f"Pipe{size}XS" for size in range(12, 28, 2)))
"""data/README.md says how."""


def rows(*families):
    return [section(name) for name in section_names(*families)]


def strays(sections, ratio, low, high):
    return {s.name: round(ratio(s), 3) for s in sections if not low <= ratio(s) <= high}


def plates(s):
    """The area from the dimensions, without fillets."""
    if s.shape in ("I", "channel"):
        return 2 * s.b_f * s.t_f + (s.d - 2 * s.t_f) * s.t_w
    if s.shape == "box":
        return 2 * s.t_w * (s.d + s.b_f - 2 * s.t_w) - 3 * (4 - math.pi) * s.t_w**2
    if s.shape == "pipe":
        return math.pi * (s.d - s.t_w) * s.t_w
    return s.b_f * s.t_f + (s.d - s.t_f) * s.t_w


@pytest.mark.parametrize("family", FAMILIES)
def test_every_row_agrees_with_itself(family):
    sections = rows(family)
    assert [s.name for s in sections] == section_names(family) and {s.family for s in sections} == {family}
    sections = [s for s in sections if s.name not in ODD_AS_PUBLISHED]
    assert not strays(sections, lambda s: (s.I_x / s.A) ** 0.5 / s.r_x, 0.99, 1.01)
    assert not strays(sections, lambda s: (s.I_y / s.A) ** 0.5 / s.r_y, 0.99, 1.01)
    assert not strays(sections, lambda s: s.A / plates(s), 0.98, 1.075)
    # A tube is sold by its nominal wall and designed with 93 % of it.
    heavy = (1.04, 1.085) if family.startswith(("HSS", "Pipe")) else (0.94, 1.025)
    assert not strays(sections, lambda s: s.weight / (s.A * 7850 * kgf / m**3), *heavy)
    assert not strays(sections, lambda s: s.S_x * (s.d - s.y_bar if s.y_bar else s.d / 2) / s.I_x, 0.985, 1.015)
    assert not strays(sections, lambda s: s.S_y * (s.b_f - s.x_bar if s.x_bar else s.b_f / 2) / s.I_y, 0.98, 1.02)
    assert not strays(sections, lambda s: s.Z_x / s.S_x, 1.08, 2.3 if family == "WT" else 2.1)
    assert not strays(sections, lambda s: s.Z_y / s.S_y, 1.07, 2.3)
    assert all(0 < si(s.h) < si(s.d - s.t_f) for s in sections if s.h)


def test_torsion_constants_agree_with_thin_walled_theory():
    def open_j(s):
        flanges = 2 if s.shape in ("I", "channel") else 1
        return (flanges * s.b_f * s.t_f**3 + (s.d - flanges * s.t_f) * s.t_w**3) / 3

    def closed_j(s):
        return 2 * s.t_w * ((s.d - s.t_w) * (s.b_f - s.t_w)) ** 2 / (s.d + s.b_f - 2 * s.t_w)

    i_shapes = list(map(section, i_shape_names()))
    assert not strays(i_shapes + rows("C", "UPN", "WT", "L"), lambda s: s.J / open_j(s), 0.9, 1.55)
    assert not strays(rows("HSS"), lambda s: s.J / closed_j(s), 0.96, 1.04)
    assert not strays(rows("HSS-round"), lambda s: s.J / (2 * s.I_x), 0.99, 1.01)
    assert not strays(i_shapes, lambda s: s.C_w / (s.I_y * (s.d - s.t_f) ** 2 / 4), 0.92, 1.02)


def test_shear_centres_and_principal_axes():
    def thin_walled_offset(s):
        b, h = s.b_f - s.t_w / 2, s.d - s.t_f
        return 3 * s.t_f * b**2 / (6 * b * s.t_f + h * s.t_w) + s.x_bar - s.t_w / 2

    assert not strays(rows("C", "UPN"), lambda s: s.x_0 / thin_walled_offset(s), 0.87, 1.02)  # flanges taper
    angles = rows("L")
    assert not strays(angles, lambda s: (s.I_w + s.I_z) / (s.I_x + s.I_y), 0.99, 1.01)
    assert not strays(angles, lambda s: (s.I_z / s.A) ** 0.5 / s.r_z, 0.985, 1.015)
    assert not strays(angles, lambda s: (s.w_0**2 + s.z_0**2) / (s.x_0**2 + s.y_0**2), 0.998, 1.002)
    assert all((si(s.z_0) == 0) == (s.d == s.b_f) and s.r_min is s.r_z for s in angles)
    # The AISC tables give these polar radii about the shear centre.
    for name, r_0 in (("L8x4x1", 3.75), ("C15x50", 5.49), ("WT2x6.5", 1.16)):
        s = section(name)
        assert to((s.x_0**2 + s.y_0**2 + s.r_x**2 + s.r_y**2) ** 0.5, "in") == pytest.approx(r_0, rel=0.005)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("IPE 300", (53.8, 8356, 628, 604, 20.1, 125_900)),
        ("HEB 200", (78.1, 5696, 643, 2003, 59.3, 171_100)),
        ("IPN 200", (33.4, 2140, 250, 117)),
        ("UPN 200", (32.2, 1910, 228, 148)),
    ],
)
def test_computed_european_properties_match_the_usual_tables(name, values):
    s = section(name)
    computed = (s.A / cm**2, s.I_x / cm**4, s.Z_x / cm**3, s.I_y / cm**4, s.J / cm**4, s.C_w / cm**6)
    assert computed[: len(values)] == pytest.approx(values, rel=0.006)


NAMES = {
    "W12x26": ["w12 X 26", "W12×26", " W 12x26.0", "IR 305x38.7", "ir305 x 38,7", "IPR 305x38.7", "W310x38.7"]
    + ["IPR 12x26", "IR 305x38.7 kg/m", 'IPR 12"x38.7 kg/m', "W12x26 lb/ft"],
    "W12x14": ["IR 305x21.1"],
    "W6x9": ["IR 152x13.6", "W150x14", "W150x13.5"],
    "W6x15": ["W150x22"],
    "W4x13": ["W100x19"],
    "L2x2x1/4": ["L51x51x6.4", "L 2x1/4", "LI 2x1/4", "APS 2x1/4", "LI 51x6", "L 51 mm x 6.3 mm"],
    "HSS4x4x1/4": ["OR 4x4x1/4", "PTR 4x4x1/4", "PTR 102x6.4", "HSS4X4X.250"],
    "W14x90": ["IR 356x134.2", "W360x134"],
    "W12x30": ["IR 305x44.5"],
    "W6x8.5": ["W6x8,5", "W150x13"],
    "WT6x13": ["TR 152x19.3"],
    "C8x11.5": ["CE 203x17.11", "CPS 8x11.5"],
    "IPE 300": ["ipe300", "IPE-300"],
    "IPN 200": ["INP 200"],
    "HEB 200": ["IPB 200", "HE 200 B", "HE200B", "heb200"],
    "HEA 200": ["IPBl 200", "HE 200 A"],
    "HEM 200": ["IPBv 200"],
    "L4x4x1/2": ["L 4 x 4 x ½", "L4x4x0.5", "LI 102x13", 'L4"x4"x1/2"'],
    "L6x3-1/2x3/8": ["L6x3 1/2x3/8", "L6x3½x⅜", "L3.5x6x.375"],
    "L6x4x1/2": ["LD 152x102x13"],
    "HSS8x8x3/8": ["hss 8X8X.375", "OR 203x9.5", "HSS203x203x9.5"],
    "HSS6.625x0.280": ["HSS6.625x.28", "OC 168x7.11", "HSS168.3x7.1"],
    "HSS10.000x0.500": ["HSS10x1/2"],
}


@pytest.mark.parametrize("name", NAMES)
def test_names_as_people_write_them(name):
    assert {section(each).name for each in NAMES[name]} == {name}


def test_a_metric_name_never_gives_another_section():
    for s in rows("W"):
        depth = round(float(s.name[1:].split("x")[0]) * 25.4)
        assert section(f"IR {depth}x{to(s.weight, 'kgf/m'):.1f}") == s


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("W12x27", "W12x26"), ("IPE 310", "IPE 300"), ("HE 200", "HEA 200, HEB 200"), ("IR 305x41", "W12x26"),
        ("IR 1016x413", "W40x277"), ("L4x4", "L4x4x"), ("HSS8x8x7/16", "HSS8x8x"), ("W12", "W12x"),
        ("", "Names look like"), ("=1+1", "Names look like"), ("W0x0", "Did you mean"), ("L1/0x2x3", "no section"),
        ("L51x51x5.6", "Did you mean"), ("IPF 300", "IPE 300"), (None, "Names look like"),
        ("IPR 12x6 1/2", r"mean W12x26, W12x30, W12x35\?"), ("PNI 20", r"mean IPN 200\?"), ("HSS8x8", "mean HSS8x8x"),
        ("2L4x4x1/9", "mean L4x4x"), ("M12x10", "M shapes"), ("HSS4x8x1/4", r"mean HSS8x4x1/4\?"),
        ("W12x28", "mean W12x30, W12x26"), ("IPR 12x26 kg/m", "mean W12x19"), ("OR 51x2.8", "mean HSS2x2x1/8"),
        ("OR 38x2.8", "no section"), ("OR 102x4.3", "no section"), ("LI 51x2.7", "no section"),
        ("OR 51x3", "no section"),
    ],
)  # fmt: skip
def test_an_unknown_name_gets_suggestions(name, hint):
    with pytest.raises(InputError, match=hint):
        section(name)


def _wall(s):
    return to(s.t_w, "mm") if s.family == "IRAM" else parse(s.name)[1][-1] * 25.4


@pytest.mark.parametrize(("prefix", "family"), [("OR", "HSS"), ("OC", "HSS-round"), ("L", "L")])
def test_a_thinner_wall_never_becomes_a_thicker_one(prefix, family):
    for name in section_names(family)[::7]:
        *sides, wall = (number * 25.4 for number in parse(name)[1])
        start = prefix + "".join(f"{side:.0f}x" for side in sides)
        assert section(f"{start}{wall:.2f}").name == name
        with contextlib.suppress(InputError):
            assert _wall(section(f"{start}{wall - 0.15:.2f}")) < wall - 0.07


def test_overrides_change_a_copy():
    s = section("IPE 300", J="15.6 cm4", d=12 * inch, C_w="0 cm6")
    assert (to(s.J, "cm^4"), to(s.d, "in"), si(s.C_w)) == pytest.approx((15.6, 12, 0))
    assert to(section("IPE 300").J, "cm^4") == pytest.approx(20.12) and s.overridden == ("J", "d", "C_w")
    assert s._repr_html_().count("your value") == 3 and "Torsion constant" in repr(s)
    with pytest.raises(dataclasses.FrozenInstanceError):
        s.A = s.A
    for bad, hint in (({"J": 3}, "no unit"), ({"A": "2 cm"}, "dimension"), ({"A": "0 cm2"}, "greater"),
                      ({"J": "-1 cm4"}, "negative"), ({"Ix": "1 cm4"}, "I_x"),
                      ({"r_z": "1 cm"}, "no property")):  # fmt: skip
        with pytest.raises(InputError, match=hint):
            section("IPE 300", **bad)


def test_families():
    assert len(section_names("he")) == 72 and section_names("IPB") == section_names("HEB")
    with pytest.raises(InputError, match="UPN"):
        section_names("Z")


def test_one_lookup_reads_one_table():
    code = "from steelcalc.sections import catalogue as c; c.section('IPE 300'); print(c._rows.cache_info().currsize)"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.strip() == "1"
    )


def test_materials():
    assert steel("ASTM A-572 grado 50") == steel("a572-50") and to(steel("A36").F_y, "ksi") == pytest.approx(36)
    assert steel("B-254") == steel("NTC A36") and to(steel("f24").F_u, "MPa") == pytest.approx(370)
    assert electrode("E7018") == electrode("e70") and to(electrode("E11018").F_EXX, "ksi") == pytest.approx(110)
    assert to(bolt("ASTM A325").F_nv_excluded, "ksc") == pytest.approx(4220)
    assert to(bolt("8.8").F_nt, "MPa") == pytest.approx(620) and to(steel("F36").F_y, "MPa") == pytest.approx(355)
    for lookup, name, hint in ((steel, "A572", "A572 Gr. 42"), (steel, "A63", "A36"), (bolt, "A235", "A325"),
                               (electrode, "E75", "E70"), (material_names, "nuts", "bolts")):  # fmt: skip
        with pytest.raises(InputError, match=hint):
            lookup(name)


def test_the_ntc_grades_are_roundings_of_astm_and_fill_the_presets():
    names = material_names()
    for name in names:
        grade = steel(name)
        assert 0.5 < grade.F_y / grade.F_u < 0.85
        if name.removeprefix("NTC ") in names:
            own = steel(name.removeprefix("NTC "))
            assert (grade.F_y / own.F_y, grade.F_u / own.F_u) == pytest.approx((1, 1), rel=0.002)
    for name, row in read_toml(DATA / "presets" / "steel-ntc-bc.toml").items():
        assert (quantity(row["F_y"]), quantity(row["F_u"])) == steel(name.replace("ASTM", "NTC"))[1:3]
