"""What the NTC notebook's prompts claim."""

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
