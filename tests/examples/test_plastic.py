"""What the prompts on plastic and modal analysis claim."""

import pytest

from tests.helpers import solve


def test_a_span():
    sheet = solve("plastic-span")
    assert (sheet.value("w_1", "tf/m"), sheet.value("w_c", "tf/m")) == pytest.approx((3.8, 5), abs=0.05)
    assert solve("plastic-span", ends="both pinned")["gain"] == pytest.approx(1)


def test_a_fixed_beam():
    stages = solve("plastic-beam", P_u="1 tf")["stages"]
    assert [stage.factor for stage in stages[1:]] == pytest.approx([15.1, 19.4, 20.1], abs=0.051)
    assert stages[-1].hinges == (0, 1, 2) and len(solve("plastic-beam", a="4.5 m")["stages"]) == 2


def test_a_portal():
    assert [solve("plastic-portal", H=H)["lambda_p"] for H in ("1 tf", "5 tf")] == pytest.approx([1.6] * 2, abs=0.005)
    assert 2 in solve("plastic-portal")["stages"][-1].hinges
    assert sorted(solve("plastic-portal", V="2 tf")["stages"][-1].hinges) == [0, 1, 3, 4]


def test_five_storeys_by_their_modes():
    book, stiffer, firmer = solve("course-modal"), solve("course-modal", Q=2), solve("course-modal", T_b="0.8 s")
    assert stiffer["T_x_1"] == book["T_x_1"] and round(stiffer.value("V_x_1", "tf")) == 794
    assert [round(each.value(name, "tf")) for name in ("V_x_1", "V_y_1") for each in (book, firmer)] == [
        529,
        441,
        497,
        488,
    ]
