"""Built-up columns: the clauses, impossible geometry, and the claims of the notebook's prompts."""

from itertools import pairwise

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.cirsoc_301_el import angle_bending, built_up, slender
from steelcalc.codes.cirsoc_301_el.interaction import interaction_ratio
from steelcalc.units import MPa, cm, kN, m
from tests.helpers import governs, solve


def test_the_batten_factor_is_continuous_and_falls_with_the_batten():
    I_1, h, a = 240 * cm**4, 35 * cm, 70 * cm
    needed = built_up.batten_inertia_required(I_1, h, 2, a)
    factors = [built_up.batten_factor(k * needed, needed, I_1, h, 2, a) for k in (2, 0.99999, 0.2)]
    assert factors == pytest.approx([1, 1, 0.6], abs=1e-5)


def test_the_branches_of_a_bent_angle_meet():
    F_y, E, M = 235 * MPa, 200000 * MPa, 1 * kN * m

    def local(z):
        ratio = z / 235**0.5
        return angle_bending.leg_buckling(ratio, 20 * cm**3, F_y, slender.angle_factor(ratio, F_y, E))

    assert [local(z + 0.001) / local(z - 0.001) for z in (240, 407)] == pytest.approx([1, 1], abs=0.01)
    assert [angle_bending.lateral_buckling(k * M, M) / M for k in (1, 1.00001, 99)] == pytest.approx(
        [0.75, 0.75, 1.5], abs=1e-4
    )


def test_the_interaction_branches_meet_at_the_limit():
    assert [interaction_ratio(P, 0.9) for P in (0.2, 0.19999)] == pytest.approx([1, 1], abs=1e-4)


@pytest.mark.parametrize(
    ("id", "lengths", "results"),
    [
        ("cirsoc-11", range(3, 13), ["R_d_x", "P_cm"]),
        ("cirsoc-12", range(4, 15), ["P_cm"]),
        ("cirsoc-13", range(6, 20), ["R_d_top", "R_d_bot"]),
    ],
)
def test_strength_never_rises_with_length(id, lengths, results):
    sheets = [solve(id, L=length * m) for length in lengths]
    assert all(longer[result] < shorter[result] for shorter, longer in pairwise(sheets) for result in results)


@pytest.mark.parametrize(("id", "load"), [("cirsoc-11", "P_u_a"), ("cirsoc-12", "P_u")])
def test_a_load_above_the_buckling_load_fails_with_no_chord_forces(id, load):
    sheet = solve(id, **{load: "4000 kN"})
    assert sheet.ok is False and sheet.remarks and not {"P_u1", "P_u1_a", "P_u1_b"} & set(sheet.results)
    assert sheet.figure().svg()
    with pytest.raises(OutOfScope, match=r"A-E\.4\.2"):
        built_up.bow_moment(4000 * kN, 2 * cm, sheet["P_cm"])


@pytest.mark.parametrize(
    ("id", "inputs", "cause"),
    [
        ("cirsoc-11", {"B": "12 cm"}, "run into each other"),
        ("cirsoc-11", {"a": "7 m"}, "longer than the column"),
        ("cirsoc-12", {"a": "20 cm"}, "overlap"),
        ("cirsoc-13", {"e_top": "7 cm"}, "centroid"),
    ],
)
def test_impossible_geometry(id, inputs, cause):
    with pytest.raises(InputError, match=cause):
        solve(id, **inputs)


def test_remarks_are_made_only_while_true():
    assert "about x too" in solve("cirsoc-11").remarks[0] and not solve("cirsoc-11", M_u_b="20 kN*m").remarks
    assert "stocky" in solve("cirsoc-11", B="25 cm", a="40 cm").remarks[0]
    truss = solve("cirsoc-13")
    assert truss.ok and round(truss.value("R_d_FT", "kN")) == 100 and "no real reserve" in truss.remarks[0]
    assert not solve("cirsoc-13", h_truss="0.9 m").remarks
    assert "C_u_bot" not in solve("cirsoc-13", w_W="0.2 kN/m^2")


def test_prompts():
    close, wide = solve("built-up-shear"), solve("built-up-shear", a="140 cm")
    assert [round(100 * (1 - wide[P] / close[P])) for P in ("P_battened", "P_laced")] == [55, 15]
    assert max(range(20, 100, 5), key=lambda a: solve("built-up-shear", a=a * cm)["P_laced"]) == 50
    assert round(solve("cirsoc-11", B="60 cm").ratio, 3) == round(solve("cirsoc-11").ratio, 3) == 0.996
    assert solve("cirsoc-11", B="38 cm").ok and not solve("cirsoc-11", B="37 cm").ok
    assert governs("cirsoc-11", B="37 cm") == "Chord, case (b)"
    assert solve("cirsoc-12", P_u="910 kN").ok and not solve("cirsoc-12", P_u="920 kN").ok
    assert governs("cirsoc-12", a="60 cm") == "Stiffness of the battens"
    assert solve("cirsoc-12", a="60 cm", h_p="22 cm").ok
    assert solve("cirsoc-13", w_W="0.7 kN/m^2").ok and not solve("cirsoc-13", w_W="0.71 kN/m^2").ok
    assert governs("cirsoc-13", w_W="0.71 kN/m^2") == "Bottom chord in compression"
    assert 1 < solve("cirsoc-13", a="20 cm")["R_d_top"] / solve("cirsoc-13")["R_d_top"] < 1.02


def test_dead_load_alone_governs_a_roof_with_no_live_load():
    assert solve("cirsoc-13", w_Lr="0 kN/m^2").value("q_u1", "kN/m") == pytest.approx(1.4 * 0.4 * 5)
