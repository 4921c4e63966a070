"""What the prompts on composite beams claim. The values are model-computed apart from the library."""

from pytest import approx

from tests.helpers import governs, solve


def test_two_planks():
    loose, half, joined = (solve("composite-slip", eta=eta) for eta in (0, 0.5, 1))
    assert [joined[name] / loose[name] for name in ("Delta", "f_max", "s_0")] == approx([0.25, 0.5, 0])
    assert half["f_M"] > half["f_N"] and joined["f_M"] / joined["f_N"] == approx(1)


def test_the_studs():
    sheets = {N: solve("composite-studs", N=N) for N in (5, 6, 8, 9, 12, 22, 30)}
    assert [sheets[N].value("M_RC", "tf*m") for N in (8, 12, 22, 30)] == approx([27.99, 43.27, 48.08, 48.08], abs=0.005)
    assert [sheets[N].value("I_ef", "cm^4") for N in (5, 12, 22)] == approx([15609, 39382, 47762], abs=1)
    assert (sheets[22].value("a", "cm"), sheets[22].value("Q_n", "tf")) == approx((5.75, 9.433), abs=0.002)
    assert sheets[22]["N_f"] == 22 and "M_n" in sheets[9] and sheets[6]["I_ef"] > 2 * sheets[5]["I_ef"]


def test_one_stud():
    def strength(**inputs):
        return solve("composite-connector", **inputs).value("Q_n", "tf")

    grades = [strength(f_c_prime=f"{each} kgf/cm^2") for each in (340, 350, 450)]
    assert grades[0] < grades[1] == grades[2] == approx(12, abs=0.05)
    assert [strength(slab="ribs across", N_r=N_r) for N_r in (1, 2)] == approx([7.07, 6.05], abs=0.006)


def test_a_floor():
    both = [solve("composite-floor", shoring=each) for each in ("unshored", "shored")]
    assert [each.value("M_RC", "tf*m") for each in both] == approx([44.3, 44.3], abs=0.05)
    assert [each.value("delta_0", "cm") for each in both] == approx([1.66, 0.63], abs=0.005)
    assert [both[0].value(name, "cm") for name in ("delta_s", "delta_L")] == approx([1.9, 1.0], abs=0.05)
    assert both[0].ok and governs("composite-floor", N=16) == "Enough ribs for the studs"
    assert governs("composite-floor", w_C="2.5 tf/m") == "Bending of the bare steel"


def test_over_a_support():
    few, enough, more = (solve("composite-hogging", A_r=f"{A} cm^2")["M_RC"] for A in (17, 18, 30))
    assert few < enough == more
    cases = ({"L_b": "2.3 m"}, {"L_b": "2.4 m"}, {"A_r": "30 cm^2", "N": 14})
    assert ["M_n" in solve("composite-hogging", **each) for each in cases] == [True, False, False]


def test_an_encased_column():
    sheets = [solve("composite-transfer", **each) for each in ({}, {"loaded": "the concrete"}, {"b": "48 cm"})]
    assert [each.value("V_u_prime", "tf") for each in sheets[:2]] == approx([178, 222], abs=0.55)
    assert [each.ok for each in sheets] == [True, False, False]
