"""What the prompts and questions of the NTC notebooks claim, and the designs that the lessons end in."""

import math

from pytest import approx

from tests.helpers import solve


def lesson(name, **inputs):
    return solve(f"ntc-bc-{name}", **inputs)


def test_curves():
    gains = {ratio: lesson("curves", KL_over_r=ratio)["k_n"] for ratio in range(5, 200, 4)}
    assert max(gains, key=gains.get) == 77 and gains[77] == approx(1.4, abs=0.005)
    assert lesson("curves", KL_over_r=77)["lambda_c"] == approx(1, abs=0.03)


def test_tie():
    short = lesson("tie", n=3)
    assert lesson("tie").ok and not short.ok and short.governing.label == "Bolt shear"
    assert lesson("tie", n=3, grade="A490").ok
    assert (lesson("tie")["U"], lesson("tie", n=2)["U"]) == approx((0.87, 0.62), abs=0.005)


def test_column():
    strengths = [lesson("column", shape=name) for name in ("W10x49", "W16x50", "HSS10x10x3/8", "WT9x48.5")]
    assert [round(each.value("R_c", "tf")) for each in strengths] == [213, 126, 242, 196]
    assert strengths[1]["type_c"] == 4 and strengths[3]["R_c_t"] < strengths[3]["R_c_b"]
    below, above = (lesson("column", F_y=f"{stress} ksc") for stress in (4215, 4220))
    assert (below["n"], above["n"]) == (1.4, 2) and above["R_c"] / below["R_c"] == approx(1.15, abs=0.01)


def test_beam():
    alone, weaker = lesson("beam", n_b=1), lesson("beam", n_b=1, F_y="2530 ksc")
    assert alone.value("M_R", "tf*m") == approx(4.56, abs=0.005) and weaker["M_R"] == alone["M_R"]
    assert [lesson("beam", shape="W12x26", n_b=count).ok for count in (3, 4)] == [False, True]


def test_web():
    assert [round(lesson("web", panel=panel).value("V_R", "tf")) for panel in ("inner", "end")] == [106, 52]
    assert [lesson("web", panel="end", a=f"{a} cm").ok for a in (90, 95)] == [True, False]
    assert [round(lesson("web", a=f"{a} cm").value("V_R", "tf")) for a in (305, 310)] == [79, 31]


def test_reaction():
    base, longer = lesson("reaction"), lesson("reaction", N="20 cm")
    assert (longer["R_y"] / base["R_y"], longer["R_cr"] / base["R_cr"]) == approx((1.65, 1.35), abs=0.005)
    labels = [lesson("reaction", e=f"{e} cm").governing.label for e in (15, 16)]
    assert labels == ["Crippling of the web", "Local yielding of the web"]


def test_beam_column():
    double, single = lesson("beam-column"), lesson("beam-column", curvature="single")
    assert (double.governing.label, single.governing.label) == ("End section", "Whole member")
    assert (double["B_1"], single["B_1"]) == approx((0.29, 0.96), abs=0.005)
    loose = lesson("beam-column", Delta_OH="3.7 cm")
    assert lesson("beam-column", Delta_OH="3.6 cm").ok
    assert [each.label for each in loose.checks if not each.ok] == ["Stability index"]


def test_chord():
    R_t = [lesson("chord", U=U)["R_t"] for U in (0.92, 0.93, 1)]
    assert R_t[0] < R_t[1] == R_t[2]
    assert [lesson("chord", L=f"{L} m").ok for L in (5.3, 5.4)] == [True, False]


def test_filled():
    def gain(KL):
        return lesson("filled", KL=KL, f_c_prime="500 ksc")["R_c"] / lesson("filled", KL=KL)["R_c"]

    assert (gain("5 m"), gain("16 m")) == approx((1.25, 1.13), abs=0.005)


def test_weld():
    assert [lesson("weld", theta=f"{theta} deg").ok for theta in (10, 15)] == [False, True]
    assert lesson("weld", theta="90 deg")["R_s"] / lesson("weld", theta="0 deg")["R_s"] == approx(1.5)
    large = lesson("weld", a="1.2 cm", P_u="50 tf")
    assert not large.ok and large.governing.label == "Yielding of the plate"
    assert large.value("R_v", "tf") == approx(49.3, abs=0.05)


def test_the_curves_close_up_when_slender():
    assert lesson("curves", KL_over_r=200)["k_n"] == approx(1.13, abs=0.005)


def test_the_rules_of_the_filled_tube_give_its_answers():
    A_t, A_c, r = math.pi * 31.45 * 0.95, math.pi * 30.5**2 / 4, math.hypot(32.4, 30.5) / 4
    F_my, E_m = 3235 + 0.85 * 0.8 * 250 * A_c / A_t, 2_040_000 + 0.4 * 14_000 * 250**0.5 * A_c / A_t
    slender = 500 / r * math.sqrt(F_my / E_m) / math.pi
    assert lesson("filled").value("R_c", "kgf") == approx(
        0.85 * F_my * A_t / (1 + slender**2.8 - 0.15**2.8) ** (1 / 1.4)
    )


def test_the_web_ends_in_stiffeners():
    assert "60 × 6 mm plates, with 5 mm fillets" in lesson("web").remarks[0] and "78 %" in lesson("web").remarks[1]
    deep = lesson("web", h="200 cm", t="0.8 cm", a="200 cm", V_D="110 tf")
    assert 0 * deep["A_at"] < deep["A_at"] <= 2 * deep["b_st"] * deep["t_st"]
    assert "q_u" not in lesson("web", panel="end", a="90 cm") and "b_st" not in lesson("web", panel="end")


def test_the_reaction_ends_in_the_thinnest_stiffeners_that_pass():
    assert "65 × 6 mm plates, with 5 mm fillets" in lesson("reaction").remarks[0]
    heavy = lesson("reaction", R_u="80 tf")
    t = heavy.value("t_st", "mm")
    assert heavy["R_a"] * (t - 1) / t < heavy["R_u"] <= min(heavy["R_a"], heavy["R_c"])
    assert 4 * heavy["q_R"] * heavy["a_w"] / heavy["a_min"] * heavy["L_e"] >= heavy["R_u"]
    assert "No stiffeners" in lesson("reaction", R_u="600 tf").remarks[0]


def test_battened():
    welded, snug, close = lesson("battened"), lesson("battened", connectors="snug bolts"), lesson("battened", a="50 cm")
    ratios = [welded["KL_over_r_0"], welded["KL_over_r_e"], snug["KL_over_r_e"], welded["KL_over_r_x"]]
    assert ratios == approx([59.1, 66.5, 68.3, 64.4], abs=0.05)
    assert [each.value("R_c", "tf") for each in (welded, snug, close)] == approx([133.3, 131.1, 135.9], abs=0.05)
    assert lesson("battened", a="55 cm")["R_c"] < close["R_c"] == lesson("battened", a="30 cm")["R_c"]
    assert lesson("battened", a="120 cm")["V_p"] / welded["V_p"] == approx(2)


def test_laced():
    wide = lesson("laced", h="39 cm")
    assert lesson("laced", h="38 cm").ok and wide["R_c"] == lesson("laced")["R_c"]
    assert not wide.ok and wide.governing.label == "Slenderness of the lacing"
    assert [lesson("laced", t_d=f"{t} mm").ok for t in (8, 9)] == [False, True]
    assert [lesson("laced", lacing="double", t_d=f"{t} mm").ok for t in (4, 5)] == [False, True]
    assert lesson("laced").value("D_u", "tf") == approx(0.025 * 120 / 2 / math.sin(math.pi / 3))


def test_support():
    thin = lesson("support", t_st="1.3 cm")
    assert [round(thin.value(name, "tf")) for name in ("R_c", "R_a")] == [100, 102]
    R_p = [lesson("support", e=f"{e} cm").value("R_p", "kgf") for e in (0, 17, 18, 30)]
    assert R_p[0] == approx(0.6 * 0.85 * 250 * 700) and R_p[1] < R_p[2] == R_p[3] == approx(2 * R_p[0])


def test_cover_plates():
    base = lesson("cover-plates")
    assert 9 - 2 * base.value("x_0", "m") == approx(4.6, abs=0.06)
    assert [lesson("cover-plates", L_p=f"{L} m").ok for L in (4.7, 4.8)] == [False, True]
    small = lesson("cover-plates", a="0.7 cm")
    assert small["a_prime"] / base["a_prime"] == approx(1.5) and small["R_a"] > base["R_a"]


def test_holes():
    base, wide = lesson("holes"), lesson("holes", shape="W12x65")
    assert (base["rho"], base["M_R"] / base["M_R_0"]) == approx((0.23, 0.94), abs=0.005)
    assert wide["rho"] < 0.15 and wide["M_R"] == wide["M_R_0"]


def test_tee():
    base, pinned = lesson("tee"), lesson("tee", joints="pinned")
    assert (base.ratio, lesson("tee", w_u="0 tf/m").ratio) == approx((0.83, 0.44), abs=0.005)
    assert not pinned.ok and pinned["M_uo"] / base["M_uo"] == approx(1.5)
    assert lesson("tee", P_u="80 tf", L="5 m").ok is False


def test_filler():
    thick = lesson("filler", t_r="1.7 cm")
    assert lesson("filler", t_r="1.6 cm").ok and not thick.ok and thick["k_r"] == approx(0.83, abs=0.005)
    assert [lesson("filler", grade=grade, t="6 cm")["k_g"] for grade in ("A307", "A325")] == approx(
        [1.03, 1], abs=0.005
    )
    assert [each.label for each in lesson("filler", n=1, T_u="3 tf").checks if not each.ok] == ["Least number of bolts"]
