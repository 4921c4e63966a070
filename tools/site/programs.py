"""The other programs that a build runs."""

import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from steelcalc.errors import InputError


def missing() -> str:
    """What this machine lacks for a build. Empty if nothing."""
    if not (find_spec("jupyterlite_core") and find_spec("jupyterlite_pyodide_kernel")):
        return 'The site needs the web extra: python -m pip install -e ".[web]"'
    return "" if shutil.which("npm") and shutil.which("node") else "The site needs Node.js, with npm."


def run(program: str, *arguments: object, folder: Path) -> None:
    command = [shutil.which(program) or program, *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise InputError(f"{' '.join(command)} failed:\n{(done.stdout + done.stderr)[-3000:]}")
