"""Every figure to SVG, beside the same drawing through matplotlib: ``python -m benchmarks.figures [COUNT]``."""

import statistics
import sys
import time

from steelcalc.calc import Sheet
from steelcalc.workbook.registry import example, example_ids


def milliseconds(sheet: Sheet, through_matplotlib: bool) -> float:
    started = time.perf_counter()
    drawing = sheet.figure()
    if through_matplotlib:
        drawing.open()
    drawing.svg()
    return 1000 * (time.perf_counter() - started)


def main(count: int | None = None) -> None:
    sheets = [example(id).solve() for id in example_ids(lessons=True)[:count]]
    for name, through_matplotlib in (("SVG", False), ("matplotlib", True)):
        times = {sheet.example.id: min(milliseconds(sheet, through_matplotlib) for _ in range(2)) for sheet in sheets}
        slowest = max(times, key=times.__getitem__)
        median = statistics.median(times.values())
        print(f"{name}: median {median:.1f} ms of {len(times)}; slowest {slowest}, {times[slowest]:.0f} ms")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:2]))
