"""Chapter I of AISC 360-22. Published figures are from AISC's Design Examples v16.0; the rest are model-computed."""

import pytest

import steelcalc
from steelcalc import OutOfScope, section
from steelcalc.codes.aisc_360_22 import composite_anchors as anchors
from steelcalc.codes.aisc_360_22 import composite_beams as beams
from steelcalc.codes.aisc_360_22.methods import ASD, LRFD
from steelcalc.mechanics import composite as mechanics
from steelcalc.mechanics import composite_columns as geometry
from steelcalc.units import inch, kip, ksi, m, si, to

BEAM, FILLED, ENCASED = (f"aisc-{name}" for name in ("composite-beam", "filled-column", "encased-column"))
BY_ASD = {"code": "aisc-360-22-asd"}
COLUMN = {"F_y": "50 ksi", "f_c_prime": "5 ksi", "L_x": "14 ft", "L_y": "14 ft"}
CASING = {"h_1": "24 in", "h_2": "24 in", "c": "2.5 in", "d_b": "1 in", "F_yr": "60 ksi"}
STUDS = {"d_sa": "0.75 in", "f_c_prime": "4 ksi", "F_u": "65 ksi"}


def solve(id, **inputs):
    return steelcalc.example(id).solve(**inputs)


def published(value):
    return pytest.approx(value, rel=0.012)


def failed(sheet):
    return {check.label for check in sheet.checks if not check.ok}


@pytest.mark.parametrize(
    ("shape", "b", "force", "Y_2", "a", "lrfd", "asd"),
    [("W21x50", "10 ft", 386, "7 in", 0.946, 769, 512), ("W24x76", "7.5 ft", 509, "6.5 in", 1.66, 1240, 823)],
    ids=["I.1", "I.2"],
)
def test_published_beams(shape, b, force, Y_2, a, lrfd, asd):
    assert to(mechanics.block_depth(force * kip, b, beams.block_stress("4 ksi")), "in") == published(a)
    moments = [beams.strength(method, section(shape), 50 * ksi, force * kip, Y_2) for method in (LRFD, ASD)]
    assert [to(each, "kip*ft") for each in moments] == published([lrfd, asd])


def test_example_i1_through_the_lesson():
    slab = {"L": "45 ft", "b_1": "5 ft", "b_2": "5 ft", "t": "4.5 in", "h_r": "3 in", "shape": "W21x50"}
    one, two = (solve(BEAM, **STUDS, **slab, F_y="50 ksi", N_r=N_r, N=26) for N_r in (1, 2))
    assert [one.value("E_c", "ksi"), one.value("Q_n", "kip"), two.value("Q_n", "kip")] == published([3490, 17.2, 14.6])
    assert two.value("M_c", "kip*ft") == published(769)  # 381 kip of studs, for the example's 386
    s = section("W21x50")
    assert to(beams.lower_bound_inertia(s.A, s.I_x, s.d, "50 ksi", "386 kip", "7 in"), "in4") == published(2520)


@pytest.mark.parametrize(
    ("id", "inputs", "forces", "stiffness", "allowable"),
    [
        (FILLED, COLUMN, {"P_no": 729, "P_e": 769, "P_c": 368, "T_c": 468}, 2.2e6, {"P_c": 245, "T_c": 311}),
        (ENCASED, COLUMN | CASING, {"P_no": 3410, "P_e": 17900, "P_c": 2360, "T_c": 936}, 51.3e6,
         {"P_c": 1580, "T_c": 623}),
    ],
    ids=["I.4, I.5", "I.9, I.10"],
)  # fmt: skip
def test_published_columns(id, inputs, forces, stiffness, allowable):
    sheet, by_asd = solve(id, **inputs), solve(id, **inputs, **BY_ASD)
    assert {name: sheet.value(name, "kip") for name in forces} == published(forces)
    assert sheet["EI_eff_y"] / (kip * inch**2) == published(stiffness)
    assert {name: by_asd.value(name, "kip") for name in allowable} == published(allowable)
    assert id == FILLED or sheet["C_1"] == published(0.352)


@pytest.mark.parametrize(("method", "bearing", "stud"), [(LRFD, 741, 18.7), (ASD, 494, 12.4)], ids=["LRFD", "ASD"])
def test_example_i8(method, bearing, stud):
    assert to(anchors.bearing(method, "5 ksi", "134 in2"), "kip") == published(bearing)
    assert to(anchors.column_stud(method, "0.75 in", "65 ksi"), "kip") == published(stud)


@pytest.mark.parametrize(
    ("inputs", "factors"),
    [
        ({"N_r": 3}, (0.7, 0.6)),
        ({"e_mid": "2 in"}, (1, 0.75)),
        ({"slab": "solid", "N_r": 2}, (1, 0.75)),
        ({"slab": "ribs along", "N_r": 2}, (1, 0.75)),
        ({"slab": "ribs along", "w_r": "9 cm"}, (0.85, 0.75)),
    ],
)
def test_the_factors_of_a_stud(inputs, factors):
    sheet = solve(BEAM, **inputs)
    assert (sheet["R_g"], sheet["R_p"]) == factors


def test_full_action_in_a_solid_slab_ignores_the_ribs():
    sheet = solve(BEAM, **STUDS, slab="solid", t="5 in", N=30, F_y="50 ksi", b_1="40 in", b_2="40 in")
    assert sheet.value("M_n", "kip*in") == pytest.approx(456.5 * (15.9 / 2 + 5 - 456.5 / (3.4 * 80) / 2), rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "P_no"),
    [
        ("HSS12x12x3/16", 941.7),
        ("HSS9x9x1/8", 460.9),
        ("HSS10.000x0.250", 696.6),
        ("CHS 500x5", 1666.3),
        ("CHS 500x4", 1467.3),
    ],
)
def test_thin_and_round_walls(shape, P_no):
    assert solve(FILLED, **COLUMN, shape=shape).value("P_no", "kip") == pytest.approx(P_no, rel=3e-3)


@pytest.mark.parametrize("n_f", [2, 3, 5])
def test_the_inertia_of_the_bars_is_that_of_the_bars_drawn(n_f):
    bars = geometry.ring(0.7 * m, 0.5 * m, 0.06 * m, n_f)
    I_sr, _ = geometry.encased_inertias(0.7 * m, 0.5 * m, 0.06 * m, n_f, len(bars) * 1e-4 * m**2, 0 * m**4)
    assert si(I_sr) == pytest.approx(sum(1e-4 * y**2 for _x, y in bars))


@pytest.mark.parametrize(
    ("id", "inputs", "clause"),
    [
        (BEAM, {"f_c_prime": "2.5 ksi"}, "I1.3"),
        (BEAM, {"f_c_prime": "7 ksi", "w_c_pcf": 110}, "I1.3"),
        (BEAM, {"h_r": "8 cm"}, "I3.2c"),
        (BEAM, {"t": "4 cm"}, "I3.2c"),
        (BEAM, {"shape": "C10x20"}, "I3.2a"),
        (BEAM, {"slab": "ribs along", "w_r": "9 cm", "N_r": 2}, "I8.2a"),
        (FILLED, {"F_y": "80 ksi"}, "I1.3"),
        (FILLED, {"w_c_pcf": 200}, "I2.1b"),
        (FILLED, {"shape": "W10x45"}, "I2.2a"),
        (FILLED, {"shape": "RHS 400x400x3"}, "I1.1a"),
        (ENCASED, {"F_yr": "100 ksi"}, "I1.3"),
        (ENCASED, {"h_1": "1 m", "h_2": "1 m"}, "I2.1a"),
        (ENCASED, {"d_b": "1.27 cm"}, "I2-1"),
    ],
)
def test_out_of_scope_names_the_clause(id, inputs, clause):
    with pytest.raises(OutOfScope, match=clause):
        solve(id, **inputs)


@pytest.mark.parametrize(
    ("id", "inputs", "label"),
    [
        (BEAM, {"L_b": "9 m"}, "Bending of the bare steel"),
        (BEAM, {"N": 6}, "Degree of connection"),
        (BEAM, {"N": 16}, "Room for the studs along the beam"),
        (BEAM, {"H_s": "9 cm"}, "Length of the studs"),
        (BEAM, {"d_sa": "2.22 cm"}, "Diameter of the studs"),
        (FILLED, {"P_u": "-250 tf"}, "Tension"),
        (ENCASED, {"s_t": "35 cm"}, "Spacing of the ties"),
        (ENCASED, {"h_1": "45 cm", "s_t": "20 cm"}, "Room between the bars and the shape"),
    ],
)
def test_what_fails(id, inputs, label):
    assert solve(id).ok and label in failed(solve(id, **inputs))


def test_a_long_span_with_few_studs_depends_on_their_slip():
    assert not any(each.decides for each in solve(BEAM, N=10).assumptions)
    assert any(each.decides for each in solve(BEAM, N=10, L="10 m").assumptions)


def test_only_ribs_across_the_beam_are_trusted_to_brace_it():
    assert any(each.decides and each.input == "L_b" for each in solve(BEAM, slab="ribs along").assumptions)


def test_the_prompts():
    beam, shored = solve(BEAM), solve(BEAM, shoring="shored")
    assert solve(BEAM, N_r=2)["M_c"] < beam["M_c"] == shored["M_c"] and "M_u_0" not in shored
    long = solve(FILLED, L_x="12 m", L_y="12 m")
    assert long["P_c"] == long["P_c_bare"] and long["P_c_comp"] / long["P_c"] == pytest.approx(1, abs=0.01)
    assert solve(FILLED, f_c_prime="8 ksi")["T_c"] == solve(FILLED)["T_c"]
    assert solve(ENCASED)["P_c"] > 4 * solve(ENCASED)["P_c_bare"]
    assert solve(ENCASED, n_f=4)["T_c"] > solve(ENCASED)["T_c"]
