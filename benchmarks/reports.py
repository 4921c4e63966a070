"""Reports from a cold command, beside another version: ``python -m benchmarks.reports [FOLDER] [--runs N]``.

FOLDER is a checkout of the version to compare with. One example to PDF must take under half its time.
"""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from steelcalc.resources import PACKAGE

NOTEBOOK = "{root}/notebooks/01-tension.ipynb"
CASES = [
    ("one example (cirsoc-01) to PDF", ["cirsoc-01", "-o", "a.pdf"], 0.5),
    ("tension notebook to PDF", [NOTEBOOK, "-o", "a.pdf"], None),
    ("tension notebook to Word", [NOTEBOOK, "-o", "a.docx"], None),
    ("tension notebook to HTML", [NOTEBOOK, "-o", "a.html"], None),
]


def seconds(root: Path, arguments: list[str]) -> float:
    command = [sys.executable, "-m", "steelcalc", "report", *(each.format(root=root) for each in arguments)]
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        subprocess.run(command, cwd=folder, env=os.environ | {"PYTHONPATH": str(root)}, capture_output=True, check=True)
        return time.perf_counter() - started


def medians(roots: list[Path], arguments: list[str], runs: int) -> list[float]:
    """The versions take turns, so that a busy moment costs both. The first turn fills the caches, and is dropped."""
    turns = [[seconds(root, arguments) for root in roots] for _turn in range(runs + 1)]
    return [statistics.median(times) for times in zip(*turns[1:], strict=True)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", nargs="?", type=Path, help="the folder of the version to compare with")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--example-only", action="store_true", help="leave out the notebook")
    args, missed = parser.parse_args(), False
    roots = [PACKAGE.parent, *([args.other.resolve()] if args.other else [])]
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}; median of {args.runs}")
    for name, arguments, target in CASES[: 1 if args.example_only else None]:
        own, *others = medians(roots, arguments, args.runs)
        line = f"{name:32} {own:5.2f} s"
        for other in others:
            line += f"  other {other:5.2f} s  ratio {own / other:.2f}" + (f" (target {target})" if target else "")
            missed |= target is not None and own / other >= target
        print(line)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
