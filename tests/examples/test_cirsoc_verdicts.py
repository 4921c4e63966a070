"""Verdicts of the CIRSOC examples, away from the book's inputs."""

import pytest

from tests.helpers import solve


def failing(id, **inputs):
    return [check.label for check in solve(id, **inputs).checks if check.kind != "comparison" and not check.ok]


@pytest.mark.parametrize(
    ("id", "inputs"),
    [
        ("cirsoc-14b", {"h_w": "100 cm", "t_w": "0.4 cm", "P_L": "2 kN"}),
        ("cirsoc-14c", {"t_w": "0.4 cm", "P_L1": "5 kN", "P_L2": "10 kN"}),
    ],
)
def test_a_strong_steel_limits_a_long_panel_to_less_than_260(id, inputs):
    assert failing(id, **inputs) == []
    assert failing(id, F_y="420 MPa", **inputs) == ["Slenderness of the web"]
    assert solve(id, F_y="420 MPa", **inputs)["lambda_max"] == pytest.approx(96000 / (420 * 534) ** 0.5)


def test_the_web_under_a_load_that_is_all_dead_takes_1_4_times_it():
    assert solve("cirsoc-15", P_L="0 kN").value("P_u_max", "kN") == pytest.approx(1.4 * 222)
    assert solve("cirsoc-15").value("P_u_max", "kN") == pytest.approx(1.2 * 222 + 1.6 * 90)
    assert "Crippling of the web" in failing("cirsoc-15", P_L="0 kN", t_w="0.6 cm")


def test_stitches_limit_the_bottom_chord_only_if_it_is_compressed():
    inputs = {"a": "97 cm", "w_Lr": "0.1 kN/m^2"}
    assert failing("cirsoc-13", **inputs) == ["The bottom chord: spacing of the stitches"]
    assert failing("cirsoc-13", w_W="0 kN/m^2", **inputs) == []


def test_large_bolts_do_not_fit_across_a_narrow_leg_or_flange():
    tie = {"T_u": "100 kN", "s": "100 mm", "l_e": "60 mm"}
    assert failing("cirsoc-01", d_b="24 mm", **tie) == []
    assert failing("cirsoc-01", d_b="30 mm", **tie) == ["Least edge distance"]
    splice = {"s": "70 mm", "l_e": "40 mm"}
    assert failing("cirsoc-04", d_b="20 mm", **splice) == []
    assert failing("cirsoc-04", d_b="22 mm", **splice) == [
        "Least gauge",
        "Least edge distance",
        "Least edge distance in the plates",
    ]


def test_thin_web_plates_need_their_bolts_closer():
    inputs = {"n_row": 5, "h_cw": "420 mm"}
    assert failing("cirsoc-05", t_cw="7.6 mm", **inputs) == []
    assert failing("cirsoc-05", t_cw="7.4 mm", **inputs) == ["Web bolts: greatest spacing along the beam"]
