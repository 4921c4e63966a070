"""Marking 40 and 400 hand-ins, beside merely parsing them: ``python -m benchmarks.grading``.

Each is the whole tension chapter with four exercises answered, a third of the answers wrongly.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from steelcalc.exercises.problem import problem
from steelcalc.resources import NOTEBOOKS
from steelcalc.views.state import EXERCISE_MIME, VERSION

EXERCISES = ("debuen-1-1", "debuen-1-2", "debuen-1-5", "cirsoc-01")
_PARSE = "import nbformat, pathlib; [nbformat.read(path, 4) for path in pathlib.Path().glob('*.ipynb')]"


def hand_in(number: int) -> str:
    notebook, chance = json.loads((NOTEBOOKS / "01-tension.ipynb").read_bytes()), random.Random(number)
    for output in (output for cell in notebook["cells"] for output in cell.get("outputs", ())):
        record = output.get("data", {}).get(EXERCISE_MIME, {})
        if record.get("example") in EXERCISES:
            task = problem(record["example"], number)
            answers = {name: task.sheet.text(task.sheet[name] * chance.choice((1, 1, 1.17))) for name in task.asked}
            record.update(version=VERSION, seed=task.seed, inputs=task.inputs, answers=answers)
    return json.dumps(notebook)


def seconds(folder: str, *words: str) -> float:
    started = time.perf_counter()
    subprocess.run([sys.executable, *words], cwd=folder, capture_output=True, check=True)
    return time.perf_counter() - started


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for count in (40, 400):
            for place in range(count):
                if not (path := Path(folder, f"{place}.ipynb")).exists():
                    path.write_text(hand_in(319_000_000 + 37 * place), encoding="utf-8")
            marked = seconds(folder, "-m", "steelcalc", "grade", ".", "-o", ".grades.xlsx")
            parsed = seconds(folder, "-c", _PARSE)
            print(f"{count} hand-ins to a gradebook: {marked:.1f} s; nbformat reads them in {parsed:.1f} s")


if __name__ == "__main__":
    main()
