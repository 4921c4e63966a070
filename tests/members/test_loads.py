"""ASCE 7's combinations as a call."""

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.asce_7_22 import combinations
from steelcalc.members.loads import load_combinations
from tests.helpers import assert_shown_is_computed

LRFD, ASD = "aisc-360-22", "aisc-360-22-asd"


@pytest.mark.parametrize(
    ("code", "loads", "greatest", "least"),
    [
        (LRFD, {"D": 40, "L": 120}, 240, 48),  # AISC's Design Examples, D.3
        (ASD, {"D": 40, "L": 120}, 160, 40),
        (LRFD, {"D": 100, "L": 10}, 140, 120),
        (LRFD, {"D": 10, "L": -20}, 14, -20),
        (LRFD, {"D": 10, "L": 5, "L_r": 20, "S": 30, "W": 12}, 12 + 32 + 6, -3),
        (ASD, {"D": 10, "L": 20, "S": 40, "W": -30}, 10 + 15 + 21 + 13.5, -12),
        (LRFD, {"D": 10, "L": 5, "S": 20, "E": 30, "E_v": 2}, 12 + 30 + 2 + 5 + 3, -23),
        (ASD, {"D": 10, "E": 30, "E_v": 2}, 32.4, -16.4),
        (LRFD, {"D": 10, "E_v": 3}, 15, 6),
        (LRFD, {"W": 10, "D": 0}, 10, -10),
    ],
)
def test_the_extremes(code, loads, greatest, least):
    sheet = load_combinations(code, **loads)
    assert [sheet["U_max"], sheet["U_min"]] == pytest.approx([greatest, least])


def test_the_sheet_cites_the_combination_that_governs_and_agrees_with_its_clause():
    sheet = load_combinations(LRFD, D="40 kip", L="120 kip", W="90 kip", S=0)
    assert sheet.value("U_max", "kip") == pytest.approx(combinations.full_wind(40, 120, 90))
    assert sheet.value("U_min", "kip") == pytest.approx(combinations.wind_against_weight(40, 90))
    assert [step.cite.clause for step in sheet.steps] == ["2.3.1 (4)", "2.3.1 (5)"]
    assert "either way" in sheet.assumptions[0].text
    assert_shown_is_computed(sheet)


@pytest.mark.parametrize(
    ("loads", "words"),
    [({}, "at least one"), ({"Lr": 1}, "no load 'Lr'"), ({"D": "1 kip", "L": "1 ft"}, "L = "),
     ({"D": "1 kip", "L": 2}, "no unit"), ({"D": "heavy"}, "heavy"), ({"D": float("nan")}, "D")],
)  # fmt: skip
def test_bad_loads_are_named(loads, words):
    with pytest.raises(InputError, match=words):
        load_combinations(LRFD, **loads)


def test_another_code_is_refused():
    with pytest.raises(OutOfScope, match=ASD):
        load_combinations("ntc-bc", D=1)
