"""Run notebooks and store their outputs: ``python -m tools.refresh [NOTEBOOK]...`` (default: all of them)."""

import os
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from steelcalc.i18n import LANGUAGES
from steelcalc.resources import NOTEBOOKS
from steelcalc.ui.memory import STORING

KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def shipped_notebooks() -> list[Path]:
    return sorted([*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("es/*.ipynb")])


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, 4)
    client = NotebookClient(notebook, kernel_name="python3", record_timing=False, store_widget_state=False)
    client.execute(cwd=str(path.parent), env={**os.environ, STORING: "1"})
    notebook.metadata.update(kernelspec=KERNEL, language_info={"name": "python"})
    if path.absolute().parent.name in LANGUAGES:  # for a cell that is run alone
        notebook.metadata.setdefault("steelcalc", {})["language"] = path.absolute().parent.name
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for each in map(Path, sys.argv[1:] or shipped_notebooks()):
        started = time.perf_counter()
        refresh(each)
        print(f"{each.name}: {time.perf_counter() - started:.1f} s")
