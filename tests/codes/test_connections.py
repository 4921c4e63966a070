"""Chapter J against published answers, clause by clause.

AISC's figures are from its Design Examples v16.0. CIRSOC's are from Troglia, Troglia and Angulo Bocco, Ejemplos de
Aplicación del Reglamento CIRSOC 301-2018, as the tests of lambdaclass/stabileo quote them.
"""

import math

import pytest

import steelcalc
from steelcalc.codes.aisc_360_22 import bolts, elements, welds
from steelcalc.codes.aisc_360_22.connections import available
from steelcalc.codes.aisc_360_22.methods import ASD, LRFD
from steelcalc.codes.cirsoc_301_2018 import connections as cirsoc
from steelcalc.examples.joints import bolting
from steelcalc.examples.joints.parts import rules_of
from steelcalc.units import MPa, cm, deg, ft, inch, kip, kN, ksi, mm

both = pytest.mark.parametrize(("method", "pick"), [(LRFD, 0), (ASD, 1)], ids=["lrfd", "asd"])


def near(published):
    return pytest.approx(published, rel=0.012)


@both
def test_j2a_an_inclined_fillet(method, pick):
    k_ds = welds.directional_factor(60 * deg)
    r = 2 * k_ds * available(method, welds.fillet_strength)(5 / 16 * inch, 70 * ksi) / (kip / inch)
    assert (k_ds, r, (300, 200)[pick] / r) == near((1.40, (19.5, 13.0)[pick], 15.4))


@both
def test_j2b_a_partial_penetration_weld(method, pick):
    kinds = (welds.groove_strength, welds.groove_tension)
    r_v, r_t = (2 * available(method, kind)(inch / 4, 70 * ksi) / (kip / inch) for kind in kinds)
    length = (300, 200)[pick] * math.hypot(0.5 / r_v, 0.75**0.5 / r_t)
    assert (r_v, r_t, length) == near(((15.8, 16.8, 18.1), (10.5, 11.2, 18.2))[pick])


@both
def test_j3_tension_with_shear(method, pick):
    A_b, strength = bolts.bolt_area(0.75 * inch), available(method, bolts.bolt_strength)
    F_dv = strength(A_b, bolts.shear_stress("A325", True, 0 * inch)) / A_b
    F_nt = bolts.tension_with_shear(bolts.tension_stress("A325"), F_dv, (8, 5.33)[pick] * kip / A_b)
    assert (F_nt / ksi, strength(A_b, F_nt) / kip) == near(((76.8, 25.5), (76.7, 17.0))[pick])
    with pytest.raises(steelcalc.OutOfScope, match="J3-3"):
        bolts.tension_with_shear(90 * ksi, F_dv, 1.01 * F_dv)


@both
def test_j4a_and_j5_slip(method, pick):
    slip, d_b = available(method, bolts.slip_strength), 0.75 * inch
    assert slip("A325", d_b, "A", 2) / kip == near((19.0, 12.7)[pick])
    k_sc = bolts.slip_reduction((72, 48)[pick] * kip, bolts.pretension("A325", d_b), 8, method is ASD)
    r_t = available(method, bolts.bolt_strength)(bolts.bolt_area(d_b), bolts.tension_stress("A325"))
    found = (k_sc, 8 * k_sc * slip("A325", d_b, "A", 1) / kip, r_t / kip)
    assert found == near(((0.716, 54.4, 29.9), (0.716, 36.3, 19.9))[pick])


@both
def test_j7_a_force_inside_the_span(method, pick):
    s, l_b, F_y, x = steelcalc.section("W24x55"), 7.5 * inch, 50 * ksi, 8 * ft
    found = (
        available(method, elements.web_yielding)(s.k, l_b, s.t_w, s.d, F_y, x),
        available(method, elements.web_crippling)(l_b, s.t_w, s.t_f, s.d, F_y, x),
        available(method, elements.web_sidesway)(s.h, s.t_w, s.t_f, s.b_f, 20 * ft, True, False),
    )
    assert [each / kip for each in found] == near(((248, 212, 142), (165, 141, 94.9))[pick])


@both
def test_iia16_and_iid2_a_force_at_the_end(method, pick):
    def line(nominal, name, *lengths):
        """The Manual's table 9-4 gives a strength as a constant and a slope."""
        s = steelcalc.section(name)
        sizes = (lambda l_b: (s.k, l_b, s.t_w)) if nominal is elements.web_yielding else lambda l_b: (l_b, s.t_w, s.t_f)
        low, high = (available(method, nominal)(*sizes(l * inch), s.d, 50 * ksi, 0 * ft) / kip for l in lengths)
        return low - lengths[0] * (high - low), high - low

    assert line(elements.web_yielding, "W14x38", 1, 2) == near(((35.5, 15.5), (23.6, 10.3))[pick])
    assert line(elements.web_crippling, "W14x38", 1, 2) == near(((44.7, 4.45), (29.8, 2.96))[pick])
    assert line(elements.web_crippling, "W18x50", 6, 7) == near(((52.0, 6.30), (34.7, 4.20))[pick])


def cirsoc_line(n, d_b, s, l_e, t, threads):
    rules = cirsoc.RULES
    R_v = bolting.bolt_shear(rules, d_b, "A325", threads, 1)
    holes = bolting.bearing(rules, bolting.holes_for(rules, d_b, s), bolting.Ply(t, 370 * MPa, l_e))
    return [each / kN for each in (R_v, *holes, bolting.line_of_bolts(n, R_v, holes, bolting.Bearing(R_v, R_v)))]


def test_cirsoc_example_1_a_line_of_bolts():
    assert cirsoc_line(3, 1.587 * cm, 8.5 * cm, 3.5 * cm, 0.64 * cm, "excluded") == near([61.63, 55.95, 67.69, 179.2])


def test_cirsoc_example_5_flange_bolts():
    R_v, end, inner, line = cirsoc_line(4, 16 * mm, 5 * cm, 4 * cm, 1.27 * cm, "included")
    assert (R_v, end / 0.75, inner / 0.75, 2 * line) == near((49.8, 174.80, 180.44, 398.4))


def test_cirsoc_example_8_tension_with_shear():
    F_dv = 0.75 * cirsoc.shear_stress("ISO 8.8", False, 0 * mm)
    F_nt = cirsoc.tension_with_shear(cirsoc.tension_stress("ISO 8.8"), F_dv, 62.20 * MPa)
    assert cirsoc.RULES.bolts.strength(cirsoc.bolt_area(16 * mm), F_nt) / kN == near(93.4)


def test_cirsoc_examples_2_and_3_fillets():
    assert cirsoc.fillet_strength(4 * mm, 480 * MPa) * 11.3 * cm / kN == near(55)
    assert cirsoc.fillet_strength(10 * mm, 480 * MPa) * cm / kN == near(12.22)


@pytest.mark.parametrize(
    ("code", "holes", "loss", "beta", "pretension"),
    [
        ("aisc-360-22", [20.64, 28.58, 22, 27], 0.833, 0.45, 0.30 * 1.13 * 124.55),
        ("cirsoc-301-2018", [20.64, 26.99, 22, 27], 0.8, 0.45, 0.30 * 1.13 * 125),
        ("ntc-bc", [20.64, 26.99, 21.59, 25.59], 0.8, 0.6, 0.33 * 1.13 * 124.54),
    ],
)
def test_where_the_codes_differ(code, holes, loss, beta, pretension):
    rules = rules_of(code)
    assert [rules.bolts.hole(d * mm) / mm for d in (19.05, 25.4, 20, 24)] == pytest.approx(holes, abs=0.01)
    long, short = (rules.bolts.shear_stress("A325", True, L * cm) for L in (130, 90))
    assert (long / short, rules.fillets.long_factor(400.0)) == pytest.approx((loss, beta))
    assert rules.bolts.slip("A325", 19.05 * mm, "A", 1) / kN == pytest.approx(pretension, rel=1e-3)
    with pytest.raises(steelcalc.OutOfScope, match="pretension"):
        rules.bolts.slip("A307", 19.05 * mm, "A", 1)
