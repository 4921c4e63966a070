"""2.3 and 2.4: every basic combination, with each variable load present or absent as is worse.

D is dead, L live, L_r roof live, S snow, R rain, W wind, and E and E_v the horizontal and vertical earthquake.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from steelcalc.calc import formula
from steelcalc.codes.asce_7_22 import ASCE_7

Choice = Mapping[str, float]
"""Loads of which at most one acts, each with its factor."""


class Combination(NamedTuple):
    """It counts only if one of its ``principal`` loads is given."""

    clause: str
    dead: float
    principal: Choice = {}
    companions: Sequence[Choice] = ()


class Term(NamedTuple):
    factor: float
    name: str
    load: Any


_ROOF, _SERVICE_ROOF = {"L_r": 0.5, "S": 0.3, "R": 0.5}, {"L_r": 0.75, "S": 0.75 * 0.7, "R": 0.75}
LRFD = (
    Combination("2.3.1 (1)", 1.4),
    Combination("2.3.1 (2)", 1.2, {"L": 1.6}, [_ROOF]),
    Combination("2.3.1 (3)", 1.2, {"L_r": 1.6, "S": 1.0, "R": 1.6}, [{"L": 1.0, "W": 0.5}]),
    Combination("2.3.1 (4)", 1.2, {"W": 1.0}, [{"L": 1.0}, _ROOF]),
    Combination("2.3.1 (5)", 0.9, {"W": 1.0}),
    Combination("2.3.6 (6)", 1.2, {"E": 1.0}, [{"E_v": 1.0}, {"L": 1.0}, {"S": 0.15}]),
    Combination("2.3.6 (7)", 0.9, {"E": 1.0}, [{"E_v": 1.0}]),
)
ASD = (
    Combination("2.4.1 (1)", 1.0),
    Combination("2.4.1 (2)", 1.0, {"L": 1.0}),
    Combination("2.4.1 (3)", 1.0, {"L_r": 1.0, "S": 0.7, "R": 1.0}),
    Combination("2.4.1 (4)", 1.0, {"L": 0.75}, [_SERVICE_ROOF]),
    Combination("2.4.1 (5)", 1.0, {"W": 0.6}),
    Combination("2.4.1 (6)", 1.0, {"W": 0.75 * 0.6}, [{"L": 0.75}, _SERVICE_ROOF]),
    Combination("2.4.1 (7)", 0.6, {"W": 0.6}),
    Combination("2.4.5 (8)", 1.0, {"E": 0.7}, [{"E_v": 0.7}]),
    Combination("2.4.5 (9)", 1.0, {"E": 0.525}, [{"E_v": 0.525}, {"L": 0.75}, {"S": 0.1}]),
    Combination("2.4.5 (10)", 0.6, {"E": 0.7}, [{"E_v": 0.7}]),
)
LOADS = ("D", "L", "L_r", "S", "R", "W", "E", "E_v")
REVERSIBLE = ("W", "E", "E_v")


def applies(combination: Combination, loads: Mapping[str, Any]) -> bool:
    return not combination.principal or any(name in loads for name in combination.principal)


def worst_terms(combination: Combination, loads: Mapping[str, Any], sense: int) -> list[Term]:
    """Those that make the combination greatest, or least if ``sense`` is −1. ``loads`` has D, and any of the rest."""
    terms = [Term(combination.dead, "D", loads["D"])]
    for choice in (combination.principal, *combination.companions):
        ways = [
            Term(sign * factor, name, loads[name])
            for name, factor in choice.items()
            for sign in ((1, -1) if name in REVERSIBLE else (1,))
            if name in loads and sense * sign * loads[name] > 0
        ]
        terms += sorted(ways, key=lambda term: sense * term.factor * term.load)[-1:]
    return terms


@formula(ASCE_7, "2.3, 2.4")
def combined(terms: Sequence[Term]) -> Any:
    """Combined load."""
    U = sum(gamma * Q for gamma, _name, Q in terms)
    return U
