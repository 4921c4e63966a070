"""Running pandoc and Typst, neither of which is given the network or the user's files."""

import json
import os
import re
import subprocess
import tempfile
from collections.abc import Callable, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report.nodes import Node

HERE = Path(__file__).parent
_PANDOC_API = [1, 23]
_OLDEST_PANDOC = (3, 6)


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
    message = _("PDF and Word reports need pandoc {version} or later. Install it from pandoc.org, or ask for HTML.")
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


@cache
def _fonts() -> Any:
    """Typst's own fonts and matplotlib's, and none of the system's: a report looks the same everywhere."""
    matplotlib = _installed("matplotlib")
    folders = [str(matplotlib / "mpl-data" / "fonts" / "ttf")] if matplotlib else []
    return find_typst().Fonts(include_system_fonts=False, font_paths=folders)


def typeset(source: str, files: Mapping[str, bytes] | None = None, *, query: str = "", **options: Any) -> Any:
    """Compile in a folder that holds only ``files``. With ``query``, the values of the metadata with that label."""
    typst = find_typst()
    with tempfile.TemporaryDirectory(prefix="steelcalc-") as name:
        folder = Path(name)
        own = {"main.typ": source.encode("utf-8"), "report.typ": (HERE / "report.typ").read_bytes()}
        for file, content in {**(files or {}), **own}.items():
            (folder / file).write_bytes(content)
        try:
            compiler = typst.Compiler(folder / "main.typ", root=folder, font_paths=_fonts())
            return json.loads(compiler.query(f"<{query}>", field="value")) if query else compiler.compile(**options)
        except RuntimeError as error:
            raise TypesetError(_("Typst failed: {reason}").format(reason=error)) from None
