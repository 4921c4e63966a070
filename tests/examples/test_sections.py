"""Section properties against a finite-element analysis, and the claims of the notebook's prompts."""

import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Point, union_all
from shapely import box as plate

from steelcalc import InputError, Sheet
from steelcalc.codes.ntc_bc.flexure import elastic_buckling_moment
from steelcalc.sections import angle, box, channel, cruciform, i_shape, tee, tube, unequal_i
from steelcalc.sections.properties import principal_angle
from steelcalc.units import cm, to
from tests.helpers import solve

EXACT = 1e-3
"""For the properties that assume nothing. The tube is meshed as a polygon, and the plastic axis is iterated."""
THIN_WALL = 0.03
"""For J, C_w and the shear centre, whose formulas are thin-wall theory, on walls 1/20 to 1/50 of their width."""


def plates(*corners):
    return union_all([plate(*each) for each in corners])


def three_plates(h, t_w, b_1, t_1, b_2, t_2):
    return plates((-b_2 / 2, -t_2, b_2 / 2, 0), (-t_w / 2, 0, t_w / 2, h), (-b_1 / 2, h, b_1 / 2, h + t_1))


SHAPES = {
    "I": (i_shape, (30, 20, 1, 0.6), three_plates(28, 0.6, 20, 1, 20, 1)),
    "unequal I": (unequal_i, (30, 0.8, 24, 1, 16, 0.8), three_plates(30, 0.8, 24, 1, 16, 0.8)),
    "box": (
        box,
        (20, 0.6, 28, 0.6, 1),
        plates((0, -0.6, 20, 0), (0, 28, 20, 28.6), (1, 0, 1.6, 28), (18.4, 0, 19, 28)),
    ),
    "channel": (channel, (30, 16, 0.8, 0.6), plates((0, 0, 0.6, 30), (0, 0, 16, 0.8), (0, 29.2, 16, 30))),
    "tee": (tee, (20, 24, 1, 0.8), plates((-12, 19, 12, 20), (-0.4, 0, 0.4, 19))),
    "angle": (angle, (24, 16, 0.8), plates((0, 0, 0.8, 24), (0, 0, 16, 0.8))),
    "cross": (cruciform, (40, 0.8), plates((-20, -0.4, 20, 0.4), (-0.4, -20, 0.4, 20))),
    "tube": (tube, (20, 1), Point(0, 0).buffer(10, 32) - Point(0, 0).buffer(9, 32)),
}


def meshed(outline, size):
    section = Section(Geometry(outline).create_mesh(mesh_sizes=size))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    return section


@pytest.mark.parametrize("name", SHAPES)
def test_properties_match_finite_elements(name):
    module, sizes, outline = SHAPES[name]
    with Sheet() as sheet:
        ours = module.properties(*(size * cm for size in sizes))
    theirs = meshed(outline, 0.6)
    theirs.calculate_warping_properties()
    moduli = theirs.get_z()
    exact = {"A": theirs.get_area(), "S_x": min(moduli[:2]), "S_y": min(moduli[2:])}
    exact |= zip(("I_x", "I_y", "I_xy"), theirs.get_ic(), strict=True)
    exact |= zip(("Z_x", "Z_y", "r_x", "r_y"), theirs.get_s() + theirs.get_rc(), strict=True)
    powers = {"A": 2, "S": 3, "Z": 3, "I": 4, "r": 1}
    computed = {key: to(getattr(ours, key), f"cm^{powers[key[0]]}") for key in exact}
    assert computed == pytest.approx(exact, rel=EXACT, abs=1e-6)
    assert to(ours.J, "cm^4") == pytest.approx(theirs.get_j(), rel=THIN_WALL)
    offset = np.subtract(theirs.get_sc_t(), theirs.get_c())
    assert [to(ours.x_0, "cm"), to(ours.y_0, "cm")] == pytest.approx(list(offset), rel=THIN_WALL, abs=0.01)
    if name not in ("box", "tube"):
        assert to(ours.C_w, "cm^6") == pytest.approx(theirs.get_gamma(), rel=THIN_WALL)
    if name == "angle":
        assert [sheet.value(key, "cm^4") for key in ("I_max", "I_min")] == pytest.approx(theirs.get_ip())
        assert sheet.value("theta", "deg") == pytest.approx(theirs.get_phi() % 180)


@pytest.mark.parametrize("sizes", [(20, 0.5, 40, 2, 10, 1), (20, 0.5, 10, 1, 40, 2)])
def test_the_plastic_axis_may_lie_in_either_flange(sizes):
    ours = unequal_i.properties(*(size * cm for size in sizes))
    assert to(ours.Z_x, "cm^3") == pytest.approx(meshed(three_plates(*sizes), 0).get_s()[0], rel=EXACT)


def test_the_major_axis_of_a_symmetric_section_is_x_or_y():
    small, large, none = 1 * cm**4, 2 * cm**4, 0 * cm**4
    assert [to(principal_angle(I_x, large, none), "deg") for I_x in (large, small)] == pytest.approx([0, 90])


@pytest.mark.parametrize(
    ("module", "sizes"),
    [(i_shape, (10, 10, 5, 1)), (i_shape, (30, 1, 1, 2)), (box, (10, 1, 10, 4, 1)), (tee, (1, 10, 2, 1)),
     (angle, (10, 1, 2)), (cruciform, (1, 2)), (tube, (4, 2)), (unequal_i, (20, 2, 10, 1, 1, 1))],
)  # fmt: skip
def test_impossible_shapes_are_refused(module, sizes):
    with pytest.raises(InputError):
        module.properties(*(size * cm for size in sizes))


def test_buckling_turns_elastic_at_two_thirds_of_the_plastic_moment():
    sheet = solve("course-m-01")
    shares = [
        elastic_buckling_moment(1, L, *(sheet[name] for name in ("I_y", "J", "C_w"))) / (sheet["Z_x"] * sheet["F_y"])
        for L in (sheet["L_r"], 1755 * cm)
    ]
    assert shares == pytest.approx([2 / 3, 1.16], abs=0.005)


@pytest.mark.parametrize(
    ("id", "inputs", "name", "times"),
    [
        ("section-shapes", {"shape": "box"}, "A", 1.32),
        ("section-shapes", {"shape": "box"}, "J", 424),
        ("section-shapes", {"shape": "channel"}, "I_x", 1),
        ("section-angle", {"t": "2 cm"}, "A", 1.92),
        ("section-angle", {"t": "2 cm"}, "r_min", 0.98),
        ("course-m-01", {"t_w": "12 mm"}, "A", 0.87),
        ("course-m-01", {"t_w": "12 mm"}, "I_x", 0.95),
        ("course-m-01", {"t_f": "22 mm"}, "I_x", 0.59),
        ("course-m-01", {"t_f": "22 mm"}, "J", 0.217),
        ("course-m-02", {"c": "0 mm"}, "A", 1),
        ("course-m-02", {"c": "0 mm"}, "J", 1.14),
    ],
)
def test_prompts_about_how_much_a_property_changes(id, inputs, name, times):
    assert solve(id, **inputs)[name] / solve(id)[name] == pytest.approx(times, rel=0.005)


def test_prompts_about_values():
    assert solve("section-shapes", shape="channel").value("x_0", "cm") == pytest.approx(-15, abs=0.05)
    equal = solve("section-angle", b="15 cm")
    assert equal.value("theta", "deg") == pytest.approx(45)
    assert [equal.value(name, "cm") for name in ("r_min", "r_y")] == pytest.approx([2.98, 4.69], abs=0.005)
    assert solve("course-m-02", d_w="700 mm").value("L_u_ntc", "m") == pytest.approx(53, abs=0.5)
