"""Sections computed from their sizes, against finite elements and published tables."""

import pytest

from steelcalc import InputError, OutOfScope, check_member, section, welded_section
from steelcalc.sections.catalogue import section_names
from steelcalc.units import si, to, unit


def values(s, length, *names):
    return [si(getattr(s, name)) / si(unit(length)) ** getattr(s, name).dimensions.m for name in names]


def elements(geometry):
    from sectionproperties.analysis import Section

    solved = Section(geometry.create_mesh(0, coarse=True))
    solved.calculate_geometric_properties()
    solved.calculate_plastic_properties()
    return solved


def test_an_angle_and_a_tube_against_finite_elements():
    from sectionproperties.pre import library

    cases = {
        "IRAM L 100x60x7": library.angle_section(100, 60, 7, 10, 5, 16),
        "RHS 120x60x4": library.rectangular_hollow_section(120, 60, 4, 8, 16),
    }
    for name, geometry in cases.items():
        s, solved = section(name), elements(geometry)
        theirs = [solved.get_area(), *solved.get_ic()[:2], *solved.get_s(), min(solved.get_z()[:2])]
        assert values(s, "mm", "A", "I_x", "I_y", "Z_x", "Z_y", "S_x") == pytest.approx(theirs, rel=2e-3)
        if s.shape == "angle":
            assert values(s, "mm", "I_w", "I_z") == pytest.approx(solved.get_ip(), rel=2e-3)


def test_a_metric_angle_agrees_with_the_catalogues_of_the_same_size():
    ours, rolled = section("IRAM L 6x4x1/2"), section("L6x4x1/2")
    names = ("A", "r_x", "r_y", "r_z", "x_bar", "y_bar", "w_0", "z_0")
    assert values(ours, "in", *names) == pytest.approx(values(rolled, "in", *names), rel=0.04)


@pytest.mark.parametrize(
    ("name", "published"),
    [  # AISC's Shapes Database: A, r_x, r_y
        ("2L4x4x1/2x3/8", (7.5, 1.21, 1.83)),
        ("2L4x3-1/2x3/8x3/4 LLBB", (5.36, 1.25, 1.69)),
        ("2L5x3x1/4x3/4LLBB", (3.88, 1.62, 1.33)),
        ("2L6x4x1/2 SLBB gap 3/8 in", (9.5, 1.14, 2.89)),
    ],
)
def test_double_angles(name, published):
    assert values(section(name), "in", "A", "r_x", "r_y") == pytest.approx(published, rel=0.006)


@pytest.mark.parametrize(
    ("name", "own", "shape"),
    [
        ("L 50x50x5", "IRAM L 50x50x5", "angle"),
        ("shs 100 x 4", "RHS 100x100x4", "box"),
        ("Tubo 88,9x3,2", "CHS 88.9x3.2", "pipe"),
        ("PL 8x1/2", "PL 203.2x12.7", "bar"),
        ("Ø25", "RB 25", "round-bar"),
        ("2 UPN 200 gap 1 cm", "2UPN 200 gap 10 mm", "double-channel"),
        ("2L 50x50x5x8", "2IRAM L 50x50x5 gap 8 mm", "double-angle"),
        ("I 800x300x20x8x400x25", "I 800x300x20x8x400x25", "welded-I"),
        ("pipe 3-1/2 xs", "Pipe3-1/2XS", "pipe"),
        ("HP 12x53", "HP12x53", "I"),
        ("IE 305x47.3", "S12x31.8", "I"),
    ],
)
def test_a_name_gives_a_section_whose_own_name_gives_it_again(name, own, shape):
    s = section(name)
    assert (s.name, s.shape) == (own, shape) and section(own) == s


def test_the_name_that_was_asked_for_is_shown():
    assert [section(name).title for name in ("IR 305x38.7", "w 12 x 26", "IPB 200")] == [
        "IR 305x38.7 (W12x26)",
        "W12x26",
        "IPB 200 (HEB 200)",
    ]


def test_a_welded_section_from_its_plates():
    s = welded_section("80 cm", "30 cm", "2 cm", "8 mm")
    assert s == section("I 800x300x20x8") and s.b_f2 is None
    assert to(s.I_x, "cm^4") == pytest.approx((30 * 80**3 - 29.2 * 76**3) / 12)
    assert to(section("I 100x50x10x5x100x10").y_bar, "mm") == pytest.approx((500 * 5 + 400 * 50 + 1000 * 95) / 1900)
    assert section_names("2L")[0] == "2" + section_names("L")[0]


@pytest.mark.parametrize(
    "name", ["RHS 100", "RHS 40x40x20", "I 30x300x20x8", "2W12x26", "PL 0x5", "Pipe7STD", "2L4x4x1/2 gap 3"]
)
def test_sizes_that_make_no_section_are_refused(name):
    with pytest.raises(InputError):
        section(name)


@pytest.mark.parametrize("name", ["I 800x300x20x8", "2L4x4x1/2", "PL 200x20"])
def test_an_edition_without_rules_for_a_shape_refuses_it(name):
    with pytest.raises(OutOfScope):
        check_member(name, "aisc-asd-1989", F_y="36 ksi", L_x="2 m", L_y="2 m", P_u="10 kN")
