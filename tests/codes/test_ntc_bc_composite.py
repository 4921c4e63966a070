"""NTC 3.6.1.4 to 3.6.9. The values are model-computed apart from the library; the code prints no examples."""

import random

import pytest
from pytest import approx

from steelcalc import OutOfScope, Sheet, section
from steelcalc.codes.ntc_bc import composite_beams as beams
from steelcalc.codes.ntc_bc import connectors
from steelcalc.sections.catalogue import section_names
from steelcalc.units import cm, ksc, m, si, tf, to
from tests.mechanics.test_composite import resultants

W, F_y, f_c, E_c = section("W16x31"), 3515 * ksc, 200 * ksc, 14000 * 250**0.5 * ksc


def test_sagging_and_hogging_blocks_are_in_equilibrium():
    chance, names, cases = random.Random(362), section_names("W"), set()
    for _draw in range(150):
        s, b_e, t, h_r = section(chance.choice(names)), *(chance.uniform(*x) * cm for x in ((80, 300), (5, 20), (0, 7)))
        studs = chance.uniform(0.41, 1.4) * min(s.A * F_y, b_e * t * 160 * ksc)
        up = beams.sagging_strength.sheet(s, F_y, b_e, t, h_r, f_c, studs)
        a, C = up["a"], up["a"] * b_e * 160 * ksc
        force, moment = resultants(s, F_y, up.results.get("y_p", 0 * cm))
        assert a / t <= 1 + 1e-9 and C / studs <= 1 + 1e-9 and force == approx(si(C))
        assert si(up["M_RC"]) == approx(0.85 * (moment + si(C * (h_r + t - a / 2))))
        cases.add(1 if "y_p" not in up else 2 if a / t > 1 - 1e-9 else 3)

        T_b = chance.uniform(0, 0.3) * s.A * F_y
        down = beams.hogging_strength.sheet(s, F_y, T_b, t, 0 * tf * m, True)
        if "y_p" in down:
            force, moment = resultants(s, F_y, down["y_p"])
            assert (force, si(down["M_RC"])) == approx((si(T_b), 0.85 * (moment + si(T_b * t))))
            cases.add(4)
    assert cases == {1, 2, 3, 4}


@pytest.mark.parametrize(
    "at",
    [
        lambda x: beams.sagging_strength(W, F_y, 225 * cm, 10 * cm, 0 * cm, f_c, x * W.A * F_y),
        lambda x: beams.sagging_strength(W, F_y, x * W.A * F_y / (1600 * ksc * cm), 10 * cm, 0 * cm, f_c, 900 * tf),
        lambda x: beams.sagging_strength(W, F_y, 100 * cm, 10 * cm, 0 * cm, f_c, x * 160 * tf),
        lambda x: beams.effective_inertia(cm**4, 3 * cm**4, beams.connection_share(x * tf, tf)),
        lambda x: beams.beam_column_moment(2 * tf * m, tf * m, 0.3 * x),
    ],
    ids=["cases 1 and 3", "cases 1 and 2", "cases 2 and 3", "inertia", "beam-column"],
)
def test_branches_meet(at):
    assert si(at(1 - 1e-6)) == approx(si(at(1 + 1e-6)), rel=1e-5)


def test_elastic_stresses_add_up():
    slab = (W, F_y, 225 * cm, 10 * cm, 0 * cm, f_c, E_c)
    shored, unshored = (beams.elastic_strength.sheet(*slab, M_0 * tf * m) for M_0 in (0, 10))
    S_tr = shored["I_tr"] / shored["y_tr"]
    assert to(shored["M_RC"], "tf*m") == approx(0.9 * 41.47, rel=2e-3)
    assert si(10 * tf * m / W.S_x + (unshored["M_RC"] / 0.9 - 10 * tf * m) / S_tr) == approx(si(F_y))
    weak = beams.elastic_strength.sheet(W, F_y, 60 * cm, 8 * cm, 0 * cm, f_c, E_c, 0 * tf * m)
    stress = weak["M_RC"] / 0.9 * (W.d + 8 * cm - weak["y_tr"]) / (weak["n"] * weak["I_tr"])
    assert to(stress, "kgf/cm^2") == approx(160)


def test_ribs():
    across, along = connectors.across_factor, connectors.along_factor
    assert [across(15 * cm, 5 * cm, 10 * cm, N_r) for N_r in (1, 2)] == [0.75, 1]
    assert [across(6 * cm, 6 * cm, 12 * cm, N_r) for N_r in (3, 4)] == approx([0.4907] * 2, abs=1e-4)
    assert across(6 * cm, 7.6 * cm, 30 * cm, 1) == approx(0.85 * 6 / 7.6)
    assert [along(w_r * cm, 6 * cm, 12 * cm) for w_r in (6, 9)] == approx([0.6, 1])
    strong = (1.9 * cm, 440 * ksc, 330_000 * ksc, "ribs across", 5 * cm, 15 * cm, 10 * cm)
    assert to(connectors.stud_strength(*strong), "tf") == approx(11.965, abs=1e-3), "the shank is not reduced"


def test_single_values():
    assert to(connectors.channel_strength(0.7 * cm, 0.4 * cm, 10 * cm, f_c, E_c), "tf") == approx(17.965, abs=1e-3)
    assert to(beams.effective_width(8 * m, 1.5 * m, 0.3 * m), "cm") == approx(130)
    assert [connectors.connectors_to_load(20, M * tf * m, 20 * tf * m, 50 * tf * m) for M in (15, 40, 50)] == [
        0,
        14,
        20,
    ]
    assert to(connectors.truss_shear(10 * cm**2, F_y), "tf") == approx(45.695)
    assert [connectors.thin_chord_factor(x * cm, cm) for x in (2, 2.5, 3)] == approx([1, 0.995, 0.66])
    assert to(beams.truss_inertia(110 * cm**4, 220 * cm**4), "cm^4") == approx(177)
    assert to(beams.effective_modulus(cm**3, 3 * cm**3, 0.25), "cm^3") == approx(2)
    assert [to(beams.cross_bars(10 * cm, slab, m), "cm^2") for slab in connectors.SLABS] == approx([2, 1, 2])
    assert to(beams.composite_euler_load(100 * cm**2, 3e6 * ksc, 100), "tf") == approx(296.09, abs=0.01)
    assert to(beams.beam_column_moment(2 * tf * m, tf * m, 0.15), "tf*m") == approx(1.5)
    shrunk = beams.shrinkage_deflection(8e-4, 2250 * cm**2, 9 * m, 4.9 * cm, 9.216, 47762 * cm**4)
    assert to(shrunk, "cm") == approx(2.029, abs=1e-3)


@pytest.mark.parametrize(("R_nc", "forces"), [(500, [60, 40]), (150, [0, 100])])
def test_the_two_shares_of_a_column_make_the_load(R_nc, forces):
    shares = (connectors.transfer_force(100 * tf, 80 * cm**2, 2500 * ksc, R_nc * tf, each) for each in (True, False))
    assert [to(each, "tf") for each in shares] == approx(forces)


def test_detailing_names_what_is_wrong():
    with Sheet() as sheet:
        connectors.check_stud(2.22 * cm, 8 * cm, 4 * cm, "ribs along", 5 * cm, 8 * cm, 2)
        connectors.check_layout(10 * cm, 2, 2.22 * cm, 9 * cm, 10 * cm, 0.6 * cm, "ribs along")
    assert [each.label for each in sheet.checks if each.ok] == ["Stud within the slab", "Greatest spacing of the studs"]


@pytest.mark.parametrize(
    ("call", "clause"),
    [
        (lambda: beams.sagging_strength(W.overriding(t_w="3 mm"), F_y, m, 10 * cm, 0 * cm, f_c, tf), "3.6.2.3 b"),
        (lambda: connectors.stud_strength(2 * cm, f_c, E_c, "ribs across", 8 * cm, 9 * cm, 13 * cm), "3.6.2.4 a"),
        (lambda: connectors.stud_strength(2 * cm, f_c, E_c, "ribs along", 7 * cm, 9 * cm, 6 * cm), "3.6.2.4 a"),
        (lambda: connectors.thin_chord_factor(2 * cm, 0.4 * cm), "3.6.5.6"),
    ],
)
def test_refusals(call, clause):
    with pytest.raises(OutOfScope, match=clause), Sheet():
        call()
