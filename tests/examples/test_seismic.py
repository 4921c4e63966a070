"""What the prompts on earthquake-resistant steel claim. The values are model-computed apart from the library."""

from pytest import approx

from steelcalc.examples.seismic.mechanism import sway_shear
from steelcalc.units import m, tf
from tests.helpers import solve


def test_where_a_frame_yields():
    sheets = [solve("seismic-mechanism", rho=rho) for rho in (0.8, 1.1, 1.2, 2.5, 2.6)]
    assert [each["k"] for each in sheets] == [1, 1, 2, 3, 4]
    assert [sheets[0]["theta"], sheets[-1]["theta"]] == approx([0.08, 0.02])


def test_a_mechanism_absorbs_the_work_of_its_loads():
    for k, hinges in ((1, 4 * 3), (3, 4 * 3 + 4 * 2), (5, 2 * 3 + 10 * 2)):
        V = sway_shear(k, 5, 3 * tf * m, 2 * tf * m, m) / tf
        assert sum(V * floor / 15 * min(floor, k) for floor in range(1, 6)) == approx(hinges)


def test_shear_from_the_hinges():
    sheet = solve("seismic-beam")
    assert (sheet.value("M_pr", "tf*m"), sheet.value("L_max", "cm")) == approx((139.4, 243.4), abs=0.05)
    assert solve("seismic-beam", steel="A36")["V_u"] / sheet["V_u"] == approx(0.99, abs=0.005)
    short, shorter = (solve("seismic-beam", L_n=L_n) for L_n in ("3.1 m", "3 m"))
    assert [round(each.value("V_u", "tf")) for each in (sheet, short)] == [52, 96] and short.ok and not shorter.ok
    assert solve("seismic-beam", system="reduced ductility")["M_pr"] / sheet["M_pr"] == approx(1 / 1.21)


def test_strong_column_and_q():
    sheet, lighter, milder = (solve("seismic-frame", **each) for each in ({}, {"beam": "W24x68"}, {"steel": "A36"}))
    assert [sheet.value(f"sum_M_p{x}_star", "tf*m") for x in "cv"] == approx([290.2, 292.9], abs=0.05)
    assert [round(each["rho"], 2) for each in (sheet, lighter, milder)] == [0.99, 1.12, 0.65]
    assert "Q" not in sheet and lighter["Q"] == 4


def test_a_type_2_beam_earns_only_reduced_ductility():
    high, reduced = (solve("seismic-frame", beam="W21x55", system=f"{x} ductility") for x in ("high", "reduced"))
    assert "Q" not in high and high.governing.label == "Type of the beam" and reduced["Q"] == 2


def test_gravity_shear_counts_only_at_an_outer_column():
    def change(n_v):
        light, heavy = (solve("seismic-frame", n_v=n_v, w_u=w)["sum_M_pv_star"] for w in ("0 tf/m", "4 tf/m"))
        return (heavy - light) / (tf * m)

    assert [change(2), change(1)] == approx([0, 4 * 7.614 / 2 * 0.193], abs=0.002)


def test_the_panel():
    sheet, outer = solve("seismic-panel"), solve("seismic-panel", n_v=1)
    assert [sheet.value(name, "tf") for name in ("F_p", "sum_F", "V_R")] == approx([167.7, 334, 163.3], abs=0.05)
    assert [solve("seismic-panel", t_d=f"{t} mm").ok for t in (19, 20)] == [False, True]
    assert outer.ok and round(outer.value("V_u", "tf")) == 142
    loose = {"n_v": 1, "t_d": "6 mm"}
    assert solve("seismic-panel", **loose).ok and not solve("seismic-panel", doubler="welded at its edges", **loose).ok


def test_a_brace():
    sheet, normal = solve("seismic-brace"), solve("seismic-brace", system="normal braces")
    assert sheet.ok and solve("seismic-brace", P_u="17 tf")["T_j"] == sheet["T_j"]
    assert round(sheet.value("T_j", "tf")) == 174 and [round(x["lambda_max"]) for x in (sheet, normal)] == [148, 106]
    assert [each.label for each in normal.checks if not each.ok] == ["Slenderness for this system", "Compression"]


def test_a_pass_that_hangs_on_reading_f_r_once_says_so():
    inputs = {"system": "normal braces", "L": "4 m"}
    R_cn = solve("seismic-brace", **inputs)["R_cn"]
    assert [solve("seismic-brace", P_u=x * R_cn, **inputs).ok for x in (0.85, 0.95, 1.05)] == [True, None, False]


def test_a_chevron():
    sheet, stronger = solve("seismic-chevron"), solve("seismic-chevron", brace="HSS6x6x3/8")
    assert [round(sheet.value(name, "tf*m")) for name in ("M_D", "M_g")] == [153, 24]
    assert [round(each.value("P_v", "tf")) for each in (sheet, stronger)] == [64, 90] and sheet.ok and not stronger.ok
