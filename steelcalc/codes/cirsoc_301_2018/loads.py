"""B.2: combinations of loads, or of their effects. The wind is that of CIRSOC 102-2005.

D is dead, L live, L_r roof live, S snow, R rain, W wind, E earthquake, F fluids, H soil, and T restrained strain.
``f_1`` is 1 for crowds, garages, cranes and live loads over 5 kN/m² or 50 kN, and otherwise 0.5. ``f_2`` is 0.7 for a
roof that traps snow, and otherwise 0.2.
"""

from typing import Any

from steelcalc.calc import calculation, formula, require, suffix
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018
from steelcalc.i18n import _


@formula(CIRSOC_2018, "B.2.1")
def dead_alone(D: Any, F: Any) -> Any:
    """Dead load alone."""
    U = 1.4 * (D + F)
    return U


@formula(CIRSOC_2018, "B.2.2")
def full_live(D: Any, F: Any, T: Any, L: Any, H: Any, U_roof: Any) -> Any:
    """The live load at its greatest."""
    U = 1.2 * (D + F + T) + 1.6 * (L + H) + U_roof
    return U


@formula(CIRSOC_2018, "B.2.2")
def roof_companion(L_r: Any, S: Any, R: Any, f_1: float) -> Any:
    """Roof load that goes with another load's peak."""
    U_roof = max(f_1 * L_r, 0.5 * S, 0.5 * R)
    return U_roof


@formula(CIRSOC_2018, "B.2.3")
def full_roof(D: Any, L_r: Any, S: Any, R: Any, L: Any, W: Any, f_1: float) -> Any:
    """The roof load at its greatest."""
    U = 1.2 * D + 1.6 * max(L_r, S, R) + max(f_1 * L, 0.8 * W)
    return U


@formula(CIRSOC_2018, "B.2.4")
def full_wind(D: Any, W: Any, L: Any, U_roof: Any, f_1: float) -> Any:
    """The wind at its greatest."""
    U = 1.2 * D + 1.5 * W + f_1 * L + U_roof
    return U


@formula(CIRSOC_2018, "B.2.5")
def earthquake(D: Any, E: Any, L: Any, L_r: Any, S: Any, f_1: float, f_2: float) -> Any:
    """The earthquake, with the loads likely to be there."""
    U = 1.2 * D + E + f_1 * (L + L_r) + f_2 * S
    return U


@formula(CIRSOC_2018, "B.2.6")
def against_weight(D: Any, W: Any, E: Any, H: Any) -> Any:
    """Wind or earthquake, with the least dead load."""
    U = 0.9 * D + max(1.5 * W, E) + 1.6 * H
    return U


@formula(CIRSOC_2018, "B.2.7")
def live_with_wind(D: Any, L: Any, U_roof: Any, W: Any) -> Any:
    """The full live load with wind, in crane buildings and frames of up to four storeys."""
    U = 1.2 * D + 1.6 * L + U_roof + 0.8 * W
    return U


@formula(CIRSOC_2018, "B.2.8–B.2.10")
def service_load(D: Any, L_i: Any, W: Any, T: Any) -> Any:
    """Greatest service combination.

    ``D`` includes F, and ``L_i`` is L + H with the greatest roof load. A load that helps is given as zero.
    """
    S_1 = D + max(L_i, W, T)
    S_2 = D + 0.7 * max(L_i + W, W + T, L_i + T)
    S_3 = D + 0.6 * (L_i + W + T)
    S = max(S_1, S_2, S_3)
    return S


def _harmful(zero: Any, *effects: Any) -> list[Any]:
    return [effect if effect > 0 else zero for effect in effects]


@calculation
def _factored_load(
    D: Any, L: Any = 0, L_r: Any = 0, S: Any = 0, R: Any = 0, W: Any = 0, E: Any = 0, F: Any = 0, H: Any = 0,
    T: Any = 0, f_1: float = 1.0, f_2: float = 0.7, low_rise: bool = True,
) -> Any:  # fmt: skip
    """The greatest combination of signed effects. For the greatest of the other sense, change every sign.

    A variable load that helps is left out, and the earthquake acts either way. The defaults are the unfavourable ones;
    ``low_rise`` brings in B.2.7.
    """
    require(f_1 in (0.5, 1) and f_2 in (0.2, 0.7), _("f_1 is 0.5 or 1, and f_2 is 0.2 or 0.7."))
    _zero = 0 * D
    _L, _L_r, _S, _R, _W, _E, _H = _harmful(_zero, L, L_r, S, R, W, abs(E), H)
    _F, _T = F or _zero, T or _zero
    U_roof = roof_companion(_L_r, _S, _R, f_1)
    _cases: list[tuple[Any, ...]] = [
        (dead_alone, D, _F), (full_live, D, _F, _T, _L, _H, U_roof), (full_roof, D, _L_r, _S, _R, _L, _W, f_1),
        (full_wind, D, _W, _L, U_roof, f_1), (earthquake, D, _E, _L, _L_r, _S, f_1, f_2),
        (against_weight, D, _W, _E, _H), *([(live_with_wind, D, _L, U_roof, _W)] if low_rise else []),
    ]  # fmt: skip
    _found = []
    for _number, (_combination, *_loads) in enumerate(_cases, 1):
        with suffix(_number):
            U = _combination(*_loads)
        _found.append(U)
    U = max(_found)  # The combination that governs
    return U


factored_load = _factored_load.citing(CIRSOC_2018, "B.2.2")
