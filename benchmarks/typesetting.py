"""Solving and typesetting after one input changes, beside stock handcalcs: ``python -m benchmarks.typesetting [ID]...``

Each time is the median of eleven moves, every one to a value not seen before.
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from math import pi, sqrt

from handcalcs.decorator import handcalc

import steelcalc
from steelcalc.units import to
from steelcalc.workbook.registry import example_ids

MOVES = 11


def column(F_y: float, A_t: float, lambda_c: float, n: float, F_R: float) -> float:
    F_n = F_y / (1 + lambda_c ** (2 * n) - 0.15 ** (2 * n)) ** (1 / n)
    R_c = F_R * A_t * min(F_n, F_y)
    return R_c


def strut(L: float, K: float, I: float, A: float, F_y: float, E: float) -> float:
    r = sqrt(I / A)
    s = K * L / r
    F_e = pi**2 * E / s**2
    F_cr = 0.658 ** (F_y / F_e) * F_y
    P_n = F_cr * A
    P_d = 0.9 * P_n
    return P_d


def milliseconds(move: Callable[[float], object]) -> float:
    """``move`` takes the factor by which to change one input."""
    times = []
    for step in range(MOVES + 1):
        start = time.perf_counter()
        move(1 + step / 200)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[1:])


def side_by_side(function: Callable[..., float], first: float, *others: float) -> float:
    """Print both times for the same lines and values, and return handcalcs' time for a line."""
    stock, ours = handcalc()(function), steelcalc.formula(function)
    lines = len(ours.sheet(first, *others).equations)
    before = milliseconds(lambda factor: stock(factor * first, *others)) / lines
    after = milliseconds(lambda factor: ours.sheet(factor * first, *others).latex()) / lines
    times = f"@handcalc {before:.1f} ms, @formula {after:.3f} ms ({before / after:.0f} times)"
    print(f"{function.__name__}, {lines} lines, per line: {times}")
    return before


def example_line(id: str) -> float | None:
    """The time for a line of an example, conditions included, moving the first number that it lets move."""
    example = steelcalc.example(id)
    lines = sum(len(step.lines) for step in example.solve().steps)

    def timed(name: str) -> float:
        unit = example.inputs[name].own_unit
        size = to(example.defaults[name], unit)
        return milliseconds(lambda factor: example.solve(**{name: f"{factor * size:.9g} {unit}"}).latex())

    for name in example.sliders:
        if lines and example.inputs[name].kind == "number" and example.defaults[name]:
            with suppress(steelcalc.InputError, steelcalc.OutOfScope):
                return timed(name) / lines
    return None


def import_time(module: str) -> float:
    code = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    return statistics.median(float(subprocess.check_output([sys.executable, "-c", code])) for _run in range(7))


def main(ids: list[str]) -> None:
    stock = min(
        side_by_side(column, 2530.0, 80.0, 0.9, 1.4, 0.9),
        side_by_side(strut, 400.0, 1.0, 2400.0, 80.0, 2530.0, 2.04e6),
    )
    times = {id: each for id in ids or example_ids() if (each := example_line(id))}
    median = statistics.median(times.values())
    print(f"{len(times)} examples, with units, per line: median {median:.3f} ms ({stock / median:.0f} times)")
    for id in sorted(times, key=times.__getitem__, reverse=True)[:5]:
        print(f"  among the slowest: {id} {times[id]:.3f} ms ({stock / times[id]:.0f} times)")
    if not ids:
        print(f"import steelcalc {import_time('steelcalc'):.2f} s, import handcalcs {import_time('handcalcs'):.2f} s")


if __name__ == "__main__":
    main(sys.argv[1:])
