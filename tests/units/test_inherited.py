"""All that a quantity inherits from forallpeople, its format specs, and numpy's functions on it."""

import math

import forallpeople
import numpy as np
import pytest

from steelcalc import InputError, i18n
from steelcalc.units import Quantity, cm, deg, kN, m, mm, tf


def test_every_inherited_member_has_been_judged():
    harmless = {"latex", "html", "repr", "round", "sqrt", "_repr_html_", "_repr_markdown_", "_repr_latex_"}
    harmless |= {"__repr__", "__int__", "__slots__", "value", "dimensions"}
    assert set(vars(forallpeople.Physical)) - set(vars(Quantity)) <= harmless


def test_methods_keep_the_value_and_the_unit():
    P = 5 * kN
    assert (2 * m).prefix("m") ** 2 == 4 * m**2
    assert (str(P.to("kip")), P.to("kip"), str(2 * P.to("kip"))) == ("1.124 kip", P, "1.02 tf")
    assert P.split() == (5000, kN / 1000) and math.prod(P.split(False)) == P and (9 * m**2).sqrt() == 3 * m
    assert P._repr_latex_() == r"$509.9\,\mathrm{kgf}$"
    for same in (P.si(), P.prefix("k"), P.to("kip"), P.split()[1], forallpeople.kg * P / forallpeople.kg):
        with pytest.raises(InputError):
            same + 3


def test_whole_division():
    assert divmod(30 * cm, 100 * mm) == (3, 0 * m) and divmod(35 * cm, 100 * mm) == (3, 5 * cm)


@pytest.mark.parametrize(
    "misuse",
    [int, round, math.floor, math.sqrt, lambda x: 2**x, lambda x: x // 2, lambda x: x % 2, lambda x: x.to("kip")]
    + [lambda x: x.to(), lambda x: x * forallpeople.K, lambda x: f"{x:d}", lambda x: f"{x:.0%}"],
)
def test_nothing_drops_a_unit(misuse):
    with pytest.raises(InputError):
        misuse(2.5 * m)


@pytest.mark.parametrize(
    ("spec", "text"),
    [
        ("", "1235 tf"), (".2f", "1234.57 tf"), (",.1f", "1,234.6 tf"), (".2e", "1.23×10³ tf"), ("+", "+1235 tf"),
        ("9", "  1235 tf"), ("*<12.1f", "1234.6 tf***"), (".3fL", r"1234.567\,\mathrm{tf}"),
        (".1eL$", r"$1.2 \times 10^{3}\,\mathrm{tf}$"),
    ],
)  # fmt: skip
def test_format_specs(spec, text):
    assert format(1234.567 * tf, spec) == text


def test_a_format_follows_the_decimal_mark():
    with i18n.using(decimal_comma=True):
        assert f"{-1234.567 * tf:,.1f}" == "−1.234,6 tf"


def test_numpy_works_a_value_at_a_time():
    spans = np.linspace(1, 3, 3) * m
    assert list(spans) == list(m * np.arange(1, 4)) == list(np.linspace(1 * m, 3 * m, 3)) == [1 * m, 2 * m, 3 * m]
    assert (spans / cm).dtype == float and list(2 * m < spans) == [False, False, True]
    assert list(1 * m + spans)[0] == np.minimum(2 * m, 3 * m) == np.abs(-2 * m) == np.float64(2) * m == 2 * m
    assert np.maximum(-1 * m, 0).dimensions == m.dimensions and np.hypot(3 * m, 4 * m) == 5 * m
    assert np.clip(5 * m, 1 * m, 3 * m) == np.where(True, 3 * m, 1 * m) == np.max(spans) == 3 * m
    assert np.cos(60 * deg) == np.cos(np.array([0, 60]) * deg)[1] == pytest.approx(0.5)
    spans += 1 * m
    assert spans[0] == 2 * m


@pytest.mark.parametrize(
    "call", [np.exp, lambda x: np.log(np.ones(2) * x), np.round, np.ceil, lambda x: np.interp(x, [0, 1], [0, 1])]
)
def test_numpy_otherwise_says_what_to_write(call):
    with pytest.raises(InputError, match="Divide by a unit first"):
        call(2.5 * m)
