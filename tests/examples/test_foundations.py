"""What the prompts of the foundations claim."""

import pytest

import steelcalc
from steelcalc.mechanics import stress_strain
from steelcalc.units import MPa
from tests.helpers import governs, solve


def test_the_tension_test_has_no_jump_until_the_bar_breaks():
    for strain in (250 / 200_000, stress_strain.epsilon_sh, stress_strain.epsilon_u):
        low, high = (
            stress_strain.stress_at(strain * k, 200_000 * MPa, 250 * MPa, 400 * MPa) for k in (0.99999, 1.00001)
        )
        assert low / high == pytest.approx(1, abs=1e-4)
    assert solve("pull-a-bar", Delta="4.7 cm")["P"] == 0


def test_pulling_a_bar():
    start, later = solve("pull-a-bar"), solve("pull-a-bar", Delta="0.3 cm")
    assert later["P"] / start["P"] == pytest.approx(1.25, abs=0.02) and round(later.value("P", "tf"), 1) == 7.9
    assert round(start.value("Delta_y", "cm"), 3) == 0.025 and start.value("Delta_p", "cm") == 0
    assert solve("pull-a-bar", F_y="3515 kg/cm2")["P"] == start["P"]


def test_names_of_shapes():
    assert solve("read-a-shape", shape="IR 305x38.7").results == solve("read-a-shape").results
    deep, shallow = steelcalc.section("W12x26"), steelcalc.section("W8x28")
    assert shallow.weight > deep.weight and shallow.I_x < deep.I_x / 2


def test_combinations():
    sheets = [solve("load-combinations", W=f"{W} tf") for W in (9, 10, 18, 19)]
    assert [each["P_u"] > each["U_2"] for each in sheets[:2]] == [False, True]
    assert [each.value("T_u", "tf") for each in sheets[2:]] == pytest.approx([0, 1])


def test_limit_states():
    def failing(L, **inputs):
        return [each.label for each in solve("limit-states", L=f"{L} m", **inputs).checks if not each.ok]

    assert [failing(L) for L in (6.6, 6.7, 7.4, 7.5)] == [[], ["Bending"], ["Bending"], ["Bending", "Deflection"]]
    assert failing(7.6, F_y="3515 kg/cm2") == ["Deflection"] and governs("limit-states") == "Bending"


def test_factors():
    assert solve("why-factors", gamma=1, phi=1)["N"] == pytest.approx(3, abs=0.2)
    assert solve("why-factors", V_R=0.13, phi=0.8)["beta"] == pytest.approx(solve("why-factors")["beta"], abs=0.15)


def test_lrfd_against_asd():
    assert [solve("lrfd-against-asd", L=L)["rho"] for L in ("31 tf", "2 tf")] == pytest.approx([1, 0.84], abs=0.004)
