"""Running pandoc and Typst, neither of which is given the network or the user's files."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import limits, typst_process
from steelcalc.report.nodes import Node

HERE = Path(__file__).parent
_PANDOC_API = [1, 23]
_OLDEST_PANDOC = (3, 6)
_LARGE = 500_000  # bytes of source and pictures


class TypesetError(InputError):
    """Typst refused its source."""


class MissingEngine(InputError):
    """pandoc or Typst cannot be run here. The message says how to get it."""


class Pandoc(NamedTuple):
    program: Path
    version: str


def _installed(package: str) -> Path | None:
    """A package's folder, found without the time that importing it takes."""
    spec = find_spec(package)
    return Path(spec.origin).parent if spec and spec.origin else None


def _pandoc_places() -> list[Path]:
    """The copy that pip installed, then those on the PATH. Never the current folder, which may hold hand-ins."""
    shipped = _installed("pypandoc")
    folders = [*([shipped / "files"] if shipped else []), *map(Path, os.get_exec_path())]
    name = "pandoc.exe" if os.name == "nt" else "pandoc"
    return [folder / name for folder in folders if folder.is_absolute() and os.path.isfile(folder / name)]


@cache
def find_pandoc() -> Pandoc:
    """The first pandoc that starts and is new enough."""
    reasons = []
    for program in _pandoc_places():
        try:
            said = subprocess.run([program, "--version"], capture_output=True, check=True, timeout=60).stdout
        except (OSError, subprocess.SubprocessError):
            said = b""
        version = re.match(r"pandoc\S* ((\d+)\.(\d+)\S*)", said.decode("ascii", "replace"))
        if version is None:
            reasons.append(_("{program} does not start.").format(program=program))
        elif (int(version[2]), int(version[3])) < _OLDEST_PANDOC:
            reasons.append(_("{program} is too old ({version}).").format(program=program, version=version[1]))
        else:
            return Pandoc(program, version[1])
    message = _("Word reports need pandoc {version} or later. Install it from pandoc.org, or ask for PDF or HTML.")
    raise MissingEngine(" ".join([message.format(version=".".join(map(str, _OLDEST_PANDOC))), *reasons]))


def find_typst() -> ModuleType:
    try:
        import typst
    except ImportError:
        raise MissingEngine(
            _(
                "PDF needs Typst, which is missing or does not load here. Run “python -m pip install typst” "
                "(on Windows on ARM, with an x64 Python), or make an HTML report and print it."
            )
        ) from None
    return typst


def _found(find: Callable[[], object]) -> bool:
    try:
        find()
    except MissingEngine:
        return False
    return True


def has_pandoc() -> bool:
    return _found(find_pandoc)


def has_typst() -> bool:
    return _found(find_typst)


def pandoc(source: str | list[Node], *options: str, meta: Mapping[str, Node] | None = None) -> bytes:
    """Convert some text, or a list of blocks."""
    if not isinstance(source, str):
        source = json.dumps({"pandoc-api-version": _PANDOC_API, "meta": meta or {}, "blocks": source})
        options = ("--from=json", *options)
    program = str(find_pandoc().program)
    command = [program, "+RTS", "-A32m", "-RTS", "--sandbox", "--quiet", "--wrap=none", "--eol=lf", *options]
    try:
        done = subprocess.run(command, input=source.encode("utf-8", "replace"), capture_output=True, check=False)
    except OSError as error:
        raise InputError(_("pandoc failed: {reason}").format(reason=error)) from None
    if done.returncode:
        raise InputError(_("pandoc failed: {reason}").format(reason=done.stderr.decode("utf-8", "replace")[:300]))
    return done.stdout


def font_folder() -> Path | None:
    """matplotlib's fonts, which have the symbols that Typst's own lack."""
    matplotlib = _installed("matplotlib")
    return matplotlib and matplotlib / "mpl-data" / "fonts" / "ttf"


def _memory_is_capped() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    return resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY


def _apart(job: dict[str, Any]) -> bytes:
    command = [sys.executable, "-P", typst_process.__file__]
    done = subprocess.run(command, input=json.dumps(job).encode(), capture_output=True, check=False)
    if done.returncode == typst_process.REFUSED:
        raise RuntimeError(done.stdout.decode("utf-8", "replace"))
    if done.returncode:
        raise limits.out_of_memory()
    return done.stdout


def typeset(source: str, files: Mapping[str, bytes] | None = None, **options: Any) -> bytes:
    """Compile in a folder that holds only ``files``. With ``query``, the JSON of the metadata with that label.

    Typst ends its process when memory runs out, so a job that might is given a process of its own.
    """
    find_typst()
    own = {"main.typ": source.encode("utf-8"), "report.typ": (HERE / "report.typ").read_bytes(), **(files or {})}
    with tempfile.TemporaryDirectory(prefix="steelcalc-") as folder:
        for name, content in own.items():
            Path(folder, name).write_bytes(content)
        job = {"folder": folder, "fonts": str(font_folder() or ""), **options}
        try:
            risky = sum(map(len, own.values())) > _LARGE or _memory_is_capped()
            return _apart(job) if risky else typst_process.compiled(**job)
        except (RuntimeError, OSError) as error:
            raise TypesetError(_("Typst failed: {reason}").format(reason=error)) from None
