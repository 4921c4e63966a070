"""Reading and showing quantities."""

import copy
import math
import pickle

import forallpeople
import pytest

import steelcalc
from steelcalc import InputError, i18n, quantity
from steelcalc.units import MPa, cm, deg, display, kgf, kN, m, mm, si, tf, to
from tests.helpers import solve

KGF = 9.80665


@pytest.mark.parametrize(
    ("texts", "value"),
    [
        (["2,54 cm", "25.4mm", '1"', "1 pulg", "1 in", "1”", " 1\u00a0IN ", "0,0254 m", "2.54e-2 m"], 0.0254),
        (["7/8 in", '7/8"', "⅞ in", "0,875 in"], 0.022225),
        (["1 1/2 in", '1-1/2"', "1½ pulg"], 0.0381),
        (["12'-6\"", "12 ft 6 in", "12.5 pies"], 3.81),
        (["2530 kg/cm²", "2530 kg/cm2", "2530 kgf/cm^2", "2530 Kg / cm**2", "2 530 ksc", "2.53 t/cm2"], 2530e4 * KGF),
        (["2,040,000 kg/cm2", "2.040.000 kg/cm2", "2.04x10^6 kg/cm2", "2,04×10⁶ kg/cm²"], 2.04e10 * KGF),
        (["25 ton", "25 t", "25tf", "25000 kg", "25.000,0 kg", "25,000.0 kg"], 25e3 * KGF),
        (["12 t-m", "12 ton·m", "12 tf*m", "12 t m", "12 tm", "1200000 kg-cm", "12 t.m"], 12e3 * KGF),
        (["-5 kNm", "−5 kN·m", "-5 kN-m"], -5e3),
        (["345 MPa", "345 N/mm2", "345 mpa", "34,5 kN/cm²"], 345e6),
        (["30 deg", "30°", "30 grados"], math.pi / 6),
    ],
)
def test_quantities_are_read_as_people_type_them(texts, value):
    assert [si(quantity(text)) for text in texts] == pytest.approx([value] * len(texts))


def test_a_number_that_reads_two_ways_says_so():
    with pytest.raises(InputError, match=r"F_y: 2,530 is ambiguous.*2530.*2\.530"):
        solve("debuen-1-1", F_y="2,530 kg/cm2")


@pytest.mark.parametrize("text", ["", "cm", "1.2.3 cm", "1,2,3 cm", "1/0 in", "3 furlongs", "5 mN", "2 cm/", "1 2 cm"])
def test_nonsense_is_refused(text):
    with pytest.raises(InputError):
        quantity(text)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"t": "3 kN"}, "t = '3 kN' has the wrong dimension: it needs a length"),
        ({"t": 2.5}, "has no unit"),
        ({"t": "2.5"}, "has no unit"),
        ({"t": None}, "needs a length"),
        ({"t": "0 cm"}, "greater than zero"),
        ({"t": "-1 cm"}, "greater than zero"),
        ({"t": math.nan * cm}, "not a finite number"),
        ({"t": "nan cm"}, "not a number"),
        ({"t": "1e999 cm"}, "not a finite number"),
        ({"t": "1e200 cm"}, "far outside"),
        ({"fy": "250 MPa"}, "no input 'fy'. Did you mean F_y"),
        ({"n_holes": 2.5}, "whole number"),
        ({"n_holes": True}, "plain number"),
        ({"n_holes": "2 cm"}, "plain number"),
    ],
)
def test_bad_inputs_name_their_cause(inputs, cause):
    with pytest.raises(InputError, match=cause):
        solve("debuen-1-1", **inputs)


def test_forallpeople_quantities_go_in_and_come_out():
    sheet = solve("debuen-1-1", t=0.019 * forallpeople.m)
    assert sheet.value("A_t", "cm^2") == pytest.approx(38)
    assert isinstance(sheet["R_t"], forallpeople.Physical)
    assert pickle.loads(pickle.dumps(sheet["R_t"])) == copy.deepcopy(sheet["R_t"]) == sheet["R_t"]


@pytest.mark.parametrize(
    "mistake",
    [lambda: 5 * kN + 3, lambda: 5 * kN > 3, lambda: 5 * kN - 1 * m, lambda: float(1001 * kN), lambda: math.sqrt(MPa)],
)
def test_the_silent_mistakes_of_forallpeople_are_refused(mistake):
    with pytest.raises(InputError):
        mistake()


@pytest.mark.parametrize(
    ("value", "texts"),
    [
        (113.85 * tf, ["113.9 tf", "1116 kN", "251 kip"]),
        (12 * tf * m, ["12 tf·m", "117.7 kN·m", "86.8 kip·ft"]),
        (2530 * kgf / cm**2, ["2530 kgf/cm²", "248.1 MPa", "35.99 ksi"]),
        (2040000 * kgf / cm**2, ["2.04×10⁶ kgf/cm²", "2.001×10⁵ MPa", "2.902×10⁴ ksi"]),
        (25.4 * mm, ["2.54 cm", "25.4 mm", "1 in"]),
        (-6 * m, ["−6 m", "−6 m", "−19.69 ft"]),
        (30 * deg, ["30°"] * 3),
        (0.00041, ["0.00041"] * 3),
        (9999.6, ["1×10⁴"] * 3),
    ],
)
def test_display_in_each_system(value, texts):
    assert [display.text(value, system) for system in ("mks", "si", "us")] == texts


def test_the_system_and_the_decimal_mark_are_options():
    steelcalc.set_units("us")
    assert r"\mathrm{kip}" in solve("debuen-1-1").latex()
    with i18n.using(decimal_comma=True):
        assert r"113{,}9\,\mathrm{tf}" in solve("debuen-1-1").latex("mks")
    with pytest.raises(InputError, match="cannot be expressed"):
        to(1 * m, "kN")
