"""The notebooks and other files that a visitor finds in the live workbook."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from nbclient.exceptions import CellExecutionError

from steelcalc.errors import InputError
from steelcalc.report import cells
from steelcalc.report.notebook import language_of
from steelcalc.resources import NOTEBOOKS
from tools.refresh import refresh, shipped_notebooks
from tools.site import TEXTS

_KERNEL = {"name": "python", "display_name": "Python (Pyodide)", "language": "python"}
_PRIVATE = shutil.ignore_patterns(".*", "__pycache__")


@dataclass(frozen=True)
class Chapter:
    path: PurePosixPath
    """Within the workbook."""
    language: str
    own: bool
    """Whether it is a teacher's."""


def _number(path: Path) -> str:
    return path.name.partition("-")[0]


def gather(files: Path, own: Path | None, only: Sequence[str]) -> list[Chapter]:
    """Copy the chapters, and over them the teacher's files. The teacher's notebook needs the desktop, and stays out."""
    shipped = [path for path in shipped_notebooks() if path.name[0].isdigit()]
    numbers = sorted(set(map(_number, shipped)))
    if unknown := sorted(set(only) - set(numbers)):
        raise InputError(f"There is no chapter {', '.join(unknown)}. The chapters are {', '.join(numbers)}.")
    names = [path.relative_to(NOTEBOOKS) for path in shipped if _number(path) in (only or numbers)]
    for name in names:
        (files / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(NOTEBOOKS / name, files / name)
    if own:
        if not own.is_dir():
            raise InputError(f"{own} is not a folder.")
        shutil.copytree(own, files, ignore=_PRIVATE, dirs_exist_ok=True, copy_function=shutil.copyfile)
    chapters = []
    for path in sorted(files.rglob("*.ipynb")):
        name, notebook = path.relative_to(files), cells.load(path)
        language = "es" if name.parts[0] == "es" else language_of(notebook)
        chapters.append(Chapter(PurePosixPath(name.as_posix()), language, name not in names))
    return chapters


def run(chapters: list[Chapter], files: Path) -> Iterator[Chapter]:
    """Each chapter, run first if one of its cells has not been: a panel wakes from its stored output."""
    for chapter in chapters:
        path = files / chapter.path
        print(chapter.path, flush=True)
        read = cells.cells_of(cells.load(path), path.name)
        if any(cell.kind == "code" and cell.source.strip() and not cell.was_run for cell in read):
            try:
                refresh(path)
            except CellExecutionError as error:
                raise InputError(f"{chapter.path} stopped with an error. {error.ename}: {error.evalue}") from None
        yield chapter
    for left in [*files.rglob("__pycache__"), *files.rglob(".steelcalc-work")]:
        shutil.rmtree(left)


def _needs_desktop(output: dict[str, Any]) -> bool:
    """Whether pandas or matplotlib made it."""
    data = output.get("data", {})
    return 'class="dataframe"' in data.get("text/html", "") or data.get("text/plain", "").startswith("<Figure size")


def adapt(chapters: list[Chapter], files: Path) -> dict[str, list[dict[str, Any]]]:
    """Make the notebooks the browser's. Returns, by their source, what the cells that cannot run there show."""
    stored = {}
    for chapter in chapters:
        notebook, texts = nbformat.read(files / chapter.path, 4), TEXTS[chapter.language]
        notebook.metadata["kernelspec"] = _KERNEL
        for cell in notebook.cells:
            if any(map(_needs_desktop, cell.get("outputs", []))):
                stored[cell.source.strip()] = [
                    each.get("data") or {"text/plain": each.get("text", "")} for each in cell.outputs
                ]
                note = {"text/markdown": f"*{texts['desktop']} {texts['stored']}*"}
                cell.outputs.insert(0, nbformat.v4.new_output("display_data", note))
        # nbformat would write each text as a list of lines, which JupyterLite does not join.
        (files / chapter.path).write_text(nbformat.v4.writes(notebook, split_lines=False), encoding="utf-8")
    return stored
