"""Calculating needs no compiled package, so that it runs in a browser's Python."""

import subprocess
import sys

PROGRAM = """
import sys
before = set(sys.modules)
import steelcalc
from importlib.machinery import EXTENSION_SUFFIXES
from steelcalc.workbook.registry import example_ids
sheets = [steelcalc.example(id).solve() for id in example_ids(lessons=True)]
assert all(sheet.latex() for sheet in sheets[::10])
packages = {
    name.partition(".")[0]
    for name, module in sys.modules.items()
    if name not in before and str(getattr(module, "__file__", "")).endswith(tuple(EXTENSION_SUFFIXES))
}
print(sorted(packages - sys.stdlib_module_names))
"""


def test_solving_every_example_imports_nothing_compiled():
    done = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True)
    assert done.stdout.strip() == "[]", done.stderr
