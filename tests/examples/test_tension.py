"""The tension clauses, impossible geometry, and the claims of the notebook's prompts."""

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.aisc_lrfd_1993.tension import block_shear
from steelcalc.codes.cirsoc_301_el import tension, welds
from steelcalc.units import MPa, cm, kN, mm
from tests.helpers import governs, solve


def test_block_shear_takes_the_branch_of_the_stronger_plane():
    assert block_shear(300 * kN, 200 * kN, 10 * cm**2, 20 * cm**2, 250 * MPa) == 0.75 * (300 + 300) * kN
    assert block_shear(100 * kN, 200 * kN, 10 * cm**2, 20 * cm**2, 250 * MPa) == 0.75 * (200 + 250) * kN


@pytest.mark.parametrize(("t", "leg"), [(6, 3), (6.1, 5), (13, 5), (13.1, 6), (19, 6), (19.1, 8)])
def test_least_fillet_leg(t, leg):
    assert welds.least_leg(t * mm) == welds.least_leg(t / 10 * cm) == leg * mm


def test_long_weld_factor_is_continuous():
    assert [welds.long_weld_factor(x) for x in (100, 100.001, 200, 300, 400)] == pytest.approx(
        [1, 1, 0.8, 0.6, 0.45], 1e-5
    )


def test_welded_plate_shear_lag():
    assert [tension.welded_plate_shear_lag(x) for x in (1, 1.5, 2)] == [0.75, 0.87, 1]
    with pytest.raises(OutOfScope, match=r"B\.3\(2\)\(d\)"):
        solve("cirsoc-02", L_w="4 cm")


@pytest.mark.parametrize(
    ("id", "inputs", "cause"),
    [
        ("debuen-1-1", {"b": "4 cm"}, "wider than the plate"),
        ("debuen-1-2", {"g_2": "24 cm"}, "outside the plate"),
        ("debuen-1-2", {"g_2": "1 cm", "s": "1 cm"}, "overlap"),
        ("debuen-1-3", {"g_2": "9 cm"}, "outside the leg"),
        ("debuen-1-4", {"n_bolts": 4}, "odd"),
        ("debuen-1-4", {"e_end": "1 cm"}, "through the edge"),
        ("cirsoc-01", {"s": "18 mm", "n_bolts": 4}, "runs into"),
        ("cirsoc-04", {"l_t": "55 mm"}, "meet"),
    ],
)
def test_impossible_geometry_is_refused(id, inputs, cause):
    with pytest.raises(InputError, match=cause):
        solve(id, **inputs)


def test_a_result_that_does_not_apply_is_absent():
    sheet = solve("cirsoc-02", T_u="400 kN")
    assert "L_w_lag" not in sheet.results and sheet.ok is False and "larger" in sheet.remarks[0]


@pytest.mark.parametrize(
    ("id", "inputs", "state"),
    [
        ("tension-modes", {"k_e": 0.75}, "Gross yielding"),
        ("tension-modes", {"k_e": 0.74}, "Net fracture"),
        ("debuen-1-1", {"b": "19.5 cm"}, "Gross yielding"),
        ("debuen-1-1", {"b": "19 cm"}, "Net fracture"),
        ("debuen-1-1", {"t": "0.6 cm"}, "Gross yielding"),
        ("debuen-1-1", {"t": "4 cm"}, "Gross yielding"),
        ("debuen-1-2", {"s": "9.5 cm"}, "Path ABCD"),
        ("debuen-1-2", {"s": "9.25 cm"}, "Path ABCEF"),
        ("debuen-1-2", {"g_2": "16 cm"}, "Path ABCD"),
        ("debuen-1-2", {"g_2": "16.5 cm"}, "Path ABCEF"),
        ("debuen-1-3", {"s": "6 cm"}, "Path EFBGCD"),
        ("debuen-1-3", {"s": "6.2 cm"}, "Path EFBCD"),
        ("debuen-1-3", {"s": "7.7 cm"}, "Path EFBCD"),
        ("debuen-1-3", {"s": "7.8 cm"}, "Path ABCD"),
        ("debuen-1-4", {"e_end": "4.75 cm"}, "Block shear, pattern c"),
        ("debuen-1-4", {"e_end": "5 cm"}, "Gross yielding"),
        ("debuen-1-5", {"L_w": "13 cm"}, "Gross yielding"),
        ("debuen-1-5", {"L_w": "12.5 cm"}, "Net fracture"),
        ("cirsoc-01", {"l_e": "40 mm"}, "Bolt shear"),
        ("cirsoc-04", {"T_u": "650 kN"}, "Net fracture"),
    ],
)
def test_prompts_about_what_governs(id, inputs, state):
    assert governs(id, **inputs) == state


def test_prompts_about_values():
    assert solve("debuen-1-4", s="3 cm").value("U") == pytest.approx(0.80, abs=0.005)
    assert [solve("debuen-1-5", P_seismic=f"{P} tf").value("P_u", "tf") > 140.001 for P in (27, 28)] == [False, True]
    assert [solve("debuen-1-6", t_plate=f"{t} cm").ok for t in (2.24, 2.26)] == [False, True]
    longer = solve("debuen-1-6", L_w2="18 cm")
    assert (longer.value("R_t", "tf"), longer.value("t_req", "cm")) == pytest.approx((148.26, 1.96), abs=0.01)
    assert [solve("cirsoc-01", s=f"{s} mm").ok for s in (72, 73)] == [False, True]
    assert [solve("cirsoc-02", t_f="6 mm", t_g="6 mm").ok, solve("cirsoc-02").ok] == [True, False]
    assert [solve("cirsoc-02", L_w=f"{L} cm").checks[7].ok for L in (11, 11.5)] == [False, True]
    assert [solve("cirsoc-04", T_s=f"{T} kN").ok for T in (345, 350)] == [True, False]
    assert [solve("cirsoc-04", t_c=f"{t} mm").ok for t in (10.6, 10.8)] == [False, True]


def test_the_claims_on_shear_lag_and_on_a_stronger_steel():
    cases = ({}, {"L": "7.5 cm"}, {"shape": "L6x6x1/2"})
    assert [solve("shear-lag", **each)["U"] for each in cases] == pytest.approx([0.80, 0.60, 0.72], abs=0.005)
    assert solve("tension-modes", F_y="3515 kg/cm2", F_u="4570 kg/cm2")["k_0"] == pytest.approx(0.92, abs=0.005)


def test_a_caption_names_the_limit_that_the_verdict_names():
    sheet = solve("cirsoc-02")
    assert sheet.governing.kind == "detailing" and sheet.governing.label in sheet.figure().svg()
