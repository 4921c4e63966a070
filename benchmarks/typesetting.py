"""Typesetting beside stock handcalcs, and the time to import: ``python -m benchmarks.typesetting``."""

import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Callable

from handcalcs.decorator import handcalc

import steelcalc
from steelcalc.workbook.registry import example_ids


def column(F_y: float, A_t: float, lambda_c: float, n: float, F_R: float) -> float:
    F_n = F_y / (1 + lambda_c ** (2 * n) - 0.15 ** (2 * n)) ** (1 / n)
    R_c = F_R * A_t * min(F_n, F_y)
    return R_c


def milliseconds(action: Callable[[], object], repeats: int) -> float:
    action()
    return 1000 * statistics.median(timeit.repeat(action, number=1, repeat=repeats))


def import_time(module: str) -> float:
    code = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    return statistics.median(float(subprocess.check_output([sys.executable, "-c", code])) for _run in range(7))


def main() -> None:
    values, stock, ours = (2530.0, 80.0, 0.9, 1.4, 0.9), handcalc()(column), steelcalc.formula(column)
    before = milliseconds(lambda: stock(*values), 15) / 2
    after = milliseconds(lambda: ours.sheet(*values).latex(), 200) / 2
    print(f"column formula, per line: @handcalc {before:.1f} ms, @formula {after:.2f} ms ({before / after:.0f} times)")
    examples = list(map(steelcalc.example, example_ids()))
    lines = sum(len(each.solve().latex()) and len(each.solve().equations) for each in examples)
    start = time.perf_counter()
    for each in examples:
        each.solve().latex()
    print(
        f"all {lines} lines of the examples, with units: {1000 * (time.perf_counter() - start) / lines:.2f} ms a line"
    )
    print(f"import steelcalc {import_time('steelcalc'):.2f} s, import handcalcs {import_time('handcalcs'):.2f} s")


if __name__ == "__main__":
    main()
