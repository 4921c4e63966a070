"""The browser's Python: Pyodide from npm, and one archive of pure packages with steelcalc among them."""

import hashlib
import json
import shutil
import sys
import zipfile
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from steelcalc.report.authorship import FINGERPRINTS, fingerprints
from steelcalc.resources import DATA, NOTEBOOKS, PACKAGE
from tools.site import HERE, TEXTS
from tools.site.programs import run

FOLDER = "static/pyodide"
_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip")
_EXPECTED = ("micropip", "piplite", "ipykernel", "comm", "pyodide-kernel", "jedi", "ipython")
"""The kernel fetches any of these that it is not told is loaded. The archive has all but jedi, which is large."""
_NOT_FOR_PYTHON = {"bin", "etc", "share", "tests", "labextension", "nbextension"}


def settings() -> dict[str, Any]:
    """For the kernel, whose defaults point at other hosts."""
    options = {"lockFileURL": f"./{FOLDER}/pyodide-lock.json", "packages": ["steelcalc", *_EXPECTED]}
    return {
        "pyodideUrl": f"./{FOLDER}/pyodide.mjs",
        "disablePyPIFallback": True,
        "loadPyodideOptions": options | {"env": {"PYTHONSTARTUP": "/lib/python3.14/site-packages/site_startup.py"}},
    }


def kernel_extension() -> Path:
    files = distribution("jupyterlite-pyodide-kernel").files or []
    return next(Path(each.locate()).resolve().parent for each in files if each.match("*-extension/package.json"))


def _add_steelcalc(packages: Path) -> None:
    """As its wheel has it, but with the fingerprints of the notebooks in place of the notebooks."""
    unwanted = shutil.ignore_patterns("__pycache__", "labextensions")
    shutil.copytree(PACKAGE, packages / "steelcalc", ignore=unwanted)
    shutil.copytree(DATA, packages / "steelcalc" / "data")
    with (packages / "steelcalc" / "data" / FINGERPRINTS.name).open("a", encoding="ascii") as file:
        file.write("\n" + "\n".join(sorted(fingerprints(NOTEBOOKS))))
    shutil.copytree(HERE / "kernel", packages, ignore=unwanted, dirs_exist_ok=True)


def prepare(work: Path) -> tuple[Path, Path]:
    """Fetch and compile. Returns the interpreter's folder and the packages'."""
    from jupyterlite_pyodide_kernel.constants import PYODIDE_PYTHON_VERSION, PYODIDE_VERSION

    interpreter, packages = work / "package", work / "packages"
    run("npm", "pack", f"pyodide@{PYODIDE_VERSION}", folder=work)
    shutil.unpack_archive(work / f"pyodide-{PYODIDE_VERSION}.tgz", work, filter="data")
    wheels = [each for each in (kernel_extension() / "static" / "pypi").glob("*.whl") if "widgets" not in each.name]
    pure = ["--platform=any", "--only-binary=:all:", f"--python-version={PYODIDE_PYTHON_VERSION}", "--no-compile"]
    wanted = ["--no-deps", "--ignore-requires-python", "-r", HERE / "requirements.txt", *wheels]
    run(sys.executable, "-m", "pip", "install", "--target", packages, *pure, *wanted, folder=work)
    _add_steelcalc(packages)
    run("node", HERE / "compile.mjs", interpreter, packages, folder=work)
    return interpreter, packages


def _entry(name: str, archive: Path) -> dict[str, object]:
    file = {"file_name": archive.name, "sha256": hashlib.sha256(archive.read_bytes()).hexdigest()}
    return file | {
        "name": name,
        "version": "0",
        "install_dir": "site",
        "package_type": "package",
        "imports": [],
        "depends": [],
    }


def write(folder: Path, interpreter: Path, packages: Path, stored: dict[str, list[dict[str, Any]]]) -> None:
    """``stored`` is what the cells that need the desktop show."""
    folder.mkdir(parents=True)
    for name in _FILES:
        shutil.copyfile(interpreter / name, folder / name)
    with zipfile.ZipFile(folder / "steelcalc.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("site_kernel.json", json.dumps({"texts": TEXTS, "stored": stored}))
        for path in sorted(packages.rglob("*")):
            name = path.relative_to(packages)
            if path.is_file() and not _NOT_FOR_PYTHON & set(name.parts) and path.name != "direct_url.json":
                archive.write(path, name)
    zipfile.ZipFile(folder / "empty.zip", "w").close()
    archives = dict.fromkeys(_EXPECTED, "empty.zip") | {"steelcalc": "steelcalc.zip"}
    lock = json.loads((interpreter / "pyodide-lock.json").read_bytes())
    lock["packages"] = {name: _entry(name, folder / file) for name, file in archives.items()}
    (folder / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
