"""The notebooks as files. nbval runs them."""

import ast
import re
import subprocess
import sys

import nbformat
import pytest

from steelcalc.resources import NOTEBOOKS
from tests.helpers import ALL_IDS, BOOK_IDS
from tools.refresh import refresh, shipped_notebooks

NAMES = sorted(path.name for path in NOTEBOOKS.glob("*.ipynb"))


def cells(path, kind):
    return [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == kind]


def code(path):
    """Each code cell's syntax, without what an edition may translate: comments, docstrings and its language."""
    trees = [
        ast.parse(re.sub(r'set_language\("e[ns]"\)', "set_language()", cell.source)) for cell in cells(path, "code")
    ]
    for node in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(node, ast.FunctionDef) and ast.get_docstring(node):
            del node.body[0]
    return list(map(ast.unparse, trees))


def test_every_example_has_a_panel_in_a_notebook():
    source = "\n".join(cell.source for name in NAMES for cell in cells(NOTEBOOKS / name, "code"))
    panels = set(re.findall(r'example\("([^"]+)"\)\.panel', source))
    assert panels >= set(BOOK_IDS)
    assert panels | set(re.findall(r'exercise\("([^"]+)"', source)) == set(ALL_IDS), "some lessons are only exercises"


@pytest.mark.parametrize("name", NAMES)
def test_the_two_editions_do_not_drift_apart(name):
    english, spanish = NOTEBOOKS / name, NOTEBOOKS / "es" / name
    assert code(english) == code(spanish)
    assert 'set_language("es")' in cells(spanish, "code")[0].source
    pairs = zip(cells(english, "markdown"), cells(spanish, "markdown"), strict=True)
    assert [a.source for a, b in pairs if a.source == b.source] == []


@pytest.mark.parametrize("name", [name for name in NAMES if name[:2].isdigit() and int(name[:2])])
def test_each_chapter_has_three_exercises(name):
    assert sum("steelcalc.exercise(" in cell.source for cell in cells(NOTEBOOKS / name, "code")) >= 3


@pytest.mark.parametrize("path", shipped_notebooks(), ids=lambda path: path.relative_to(NOTEBOOKS).as_posix())
def test_a_stored_notebook_reads_with_no_kernel(path):
    for cell in cells(path, "code"):
        types = {kind for output in cell.outputs for kind in output.get("data", {})}
        assert cell.execution_count or "skip-execution" in cell.metadata.get("tags", ())
        assert not any("widget" in kind for kind in types)
        assert ".panel(" not in cell.source or {"text/markdown", "image/png"} <= types
    for cell in cells(path, "markdown"):
        assert all((path.parent / link).exists() for link in re.findall(r"\]\(([^)#]+\.ipynb)", cell.source))


@pytest.mark.parametrize("path", shipped_notebooks(), ids=lambda path: path.relative_to(NOTEBOOKS).as_posix())
def test_a_panel_or_an_exercise_can_run_alone_in_its_notebooks_language(path):
    shown = [cell.source for cell in cells(path, "code") if re.search(r"steelcalc\.exercise\(|\.panel\(", cell.source)]
    assert [source for source in shown if "import steelcalc\n" not in source] == []
    assert path.parent.name != "es" or nbformat.read(path, 4).metadata.steelcalc.language == "es"


def test_a_wrong_number_in_a_panel_fails_nbval(tmp_path):
    path = tmp_path / "one.ipynb"
    source = 'import steelcalc\n\nsteelcalc.example("cirsoc-01").panel()'
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)]), path)
    refresh(path)

    def nbval():
        command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", path.name]
        return subprocess.run(command, cwd=tmp_path, capture_output=True).returncode

    assert nbval() == 0
    stored = path.read_text(encoding="utf-8")
    assert "57.54 mm" in stored, "an intermediate value, deep in a folded group"
    path.write_text(stored.replace("57.54 mm", "57.55 mm"), encoding="utf-8")
    assert nbval() == 1
