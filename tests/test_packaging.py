"""The wheel works on its own, away from the checkout."""

import ast
import os
import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

from tools.refresh import shipped_notebooks

ROOT = Path(__file__).parents[1]


def test_every_package_that_is_imported_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {re.match(r"[\w-]+", each)[0] for each in project["dependencies"]}
    imported = set()
    for path in (ROOT / "steelcalc").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = [node.module] if isinstance(node, ast.ImportFrom) else [each.name for each in node.names]
                imported.update(name.partition(".")[0] for name in names)
    providers = packages_distributions()
    outside = imported - sys.stdlib_module_names - {"steelcalc"}
    assert {providers.get(name, [name])[0].lower().replace("_", "-") for name in outside} <= declared


def test_the_wheel_carries_its_data_notebooks_and_translations(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    assert list((tmp_path / "site").glob("*.data/data/share/jupyter/labextensions/steelcalc/static/remoteEntry.js"))
    assert (tmp_path / "site/steelcalc/labextensions/steelcalc/package.json").exists()

    def run(*words):
        environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site"), "PYTHONIOENCODING": "utf-8"}
        done = subprocess.run([sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True, check=True)
        return done.stdout.decode()

    assert "site" in run("-c", "import steelcalc.resources as r; print(r.DATA.parent.parent.name)")
    assert "Rige: Fluencia" in run("-m", "steelcalc", "solve", "debuen-1-1", "--lang", "es")
    run("-m", "steelcalc", "lab", "--copy-only")
    assert len(list((tmp_path / "steelcalc-workbook").rglob("*.ipynb"))) == len(shipped_notebooks())
