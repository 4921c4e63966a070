"""The concrete clauses, the biaxial solver, and the claims of the appendix's prompts."""

import math
import random
from pathlib import Path

import pytest

import steelcalc
from steelcalc import InputError, OutOfScope
from steelcalc.concrete import columns, flexure, shear
from steelcalc.concrete.biaxial import Square
from steelcalc.units import cm, ksc, m, tf
from tests.helpers import governs, solve

approx = pytest.approx
SQUARE = Square(1 / 15, 0.0021)


def test_only_the_appendix_imports_the_concrete_clauses():
    sources = [path for path in Path(steelcalc.__file__).parent.rglob("*.py") if path.parent.name != "concrete"]
    assert sources and [path for path in sources if "steelcalc.concrete" in path.read_text(encoding="utf-8")] == []


def test_block_stress():
    assert [flexure.block_stress(f * ksc) / ksc for f in (200, 250, 250.001, 300)] == approx(
        [170, 212.5, 212.5, 243], 1e-5
    )


@pytest.mark.parametrize("p", [0.003, 0.01, 0.019])
def test_the_steel_for_a_moment_gives_that_moment(p):
    section = (30 * cm, 60 * cm, 170 * ksc, 4200 * ksc, 0.9)
    assert flexure.required_ratio(flexure.moment_strength(p, *section), *section) == approx(p)


def test_the_shear_of_the_concrete():
    assert [shear.beam_shear(p, 10 * tf, 6 * m, 60 * cm) / tf for p in (0.005, 0.01, 0.02)] == approx([3.5, 5, 5])
    sizes = [(70, 30), (71, 30), (70, 11), (90, 12)]
    assert [shear.size_reduction(10 * tf, h * cm, b * cm) / tf for h, b in sizes] == approx([10, 7, 7, 4])
    with pytest.raises(OutOfScope, match=r"2\.1\.5a"):
        shear.beam_shear(0.01, 10 * tf, 2 * m, 60 * cm)


def test_stirrup_spacing_in_each_range():
    rest = (5 * tf, 20 * tf, 2 * cm**2, 4000 * ksc, 60 * cm, 50 * cm, 0.8)
    assert [shear.stirrup_spacing(V * tf, *rest) / cm for V in (4, 20, 21, 35)] == approx([30, 25.6, 15, 12.8])


def test_the_concrete_is_not_counted_where_the_earthquake_causes_half_the_shear():
    sheet = solve("office-beam", V_comb="15 tf")
    assert sheet["V_c_main"] == 0 and sheet.value("s_main", "cm") == approx(0.6 * 1.42 * 4200 * 77.5 / 16500)


def test_a_section_that_is_too_small_fails_and_gets_no_steel():
    sheet = solve("office-beam", M_neg_sec="90 tf*m")
    assert sheet.ok is False and "A_s_neg_sec" not in sheet and sheet.figure().svg()


def test_refusals():
    assert columns.slenderness_limit(0 * tf * m, 0 * tf * m) == 22
    for inputs, words in [({"b": "24 cm"}, "slender"), ({"u_y": "2 cm"}, "sways")]:
        with pytest.raises(OutOfScope, match=rf"1\.3\.2.*{words}"):
            solve("office-column", **inputs)
    with pytest.raises(InputError, match="no effective depth"):
        solve("office-slab", h="4 cm")


def test_plain_concrete_and_pure_axial_load():
    assert SQUARE.moments(0, 0.4, 0) == approx((0.4 * 0.6 / 2, 0), abs=1e-8)
    assert SQUARE.required_index(0.4, 0.119, 0) == 0 < SQUARE.required_index(0.4, 0.121, 0)
    assert [SQUARE.required_index(P, 0, 0) for P in (1.5, -0.3)] == approx([0.5, 0.3])


@pytest.mark.parametrize("seed", range(8))
def test_the_steel_found_carries_the_load_when_the_section_is_summed_fibre_by_fibre(seed):
    chance = random.Random(seed)
    load = (chance.uniform(-0.2, 1.3), chance.uniform(0.13, 0.3), chance.uniform(0.02, 0.3))
    q = SQUARE.required_index(*load)
    angle = SQUARE.angle(q, *load)
    depth, c, s = SQUARE.depth(q, load[0], angle), math.cos(angle), math.sin(angle)

    def below(x, y):
        return (0.5 - x) * c + (0.5 - y) * s

    grid = [(step + 0.5) / 200 - 0.5 for step in range(200)]
    forces = [(1 / 200**2, x, y) for x in grid for y in grid if below(x, y) < 0.8 * depth]
    forces += [(q / 12 * max(-1, min(1, (1 - below(x, y) / depth) / 0.7)), x, y) for x, y in SQUARE.bars]
    assert [sum(each) for each in zip(*((F, F * x, F * y) for F, x, y in forces), strict=True)] == approx(
        load, abs=2e-3
    )
    assert SQUARE.required_index(load[0], load[2], load[1]) == approx(q, 1e-6)


def test_prompts_on_the_slab():
    assert solve("office-slab", h="9 cm").ok and not solve("office-slab", h="8.5 cm").ok
    assert governs("office-slab", h="8.5 cm") == "Roof, at the support"
    book, strong = solve("office-slab"), solve("office-slab", f_c="400 kgf/cm2")
    assert [strong[name] / book[name] for name in ("A_s_neg", "A_s_pos")] == approx([0.97, 1.26], abs=0.006)


def test_prompts_on_the_beams():
    assert solve("office-beam", V_sec="24.5 tf").ok and not solve("office-beam", V_sec="24.6 tf").ok
    shears = [solve("office-beam", h_main=h).value("V_CR_main", "tf") for h in ("71 cm", "70 cm")]
    assert shears == approx([4.2, 6.0], abs=0.05)


def test_prompts_on_the_column():
    sheets = [solve("office-column", P_level_1=P) for P in ("31.28 tf", "100 tf", "400 tf")]
    assert [sheet.value("A_s_req", "cm^2") for sheet in sheets] == approx([53, 50, 146], abs=0.5)
    assert sheets[0].value("A_s_rev", "cm^2") == approx(66, abs=0.5) and any("Reversed" in r for r in sheets[0].remarks)
    assert not any("Reversed" in remark for remark in sheets[2].remarks)
    assert not solve("office-column", s_conf="10.5 cm").ok and sheets[0].ok


def test_prompts_on_the_couple():
    plain, doubled, strong = (solve("concrete-couple", **each) for each in ({}, {"A_s": "30 cm2"}, {"f_c": "400 ksc"}))
    assert plain["M_R"] == 0.9 * plain["T"] * plain["z"]
    assert [doubled["M_R"] / plain["M_R"], strong["M_R"] / plain["M_R"]] == approx([1.75, 1.04], abs=0.005)
