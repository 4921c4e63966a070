"""Where the shipped folders are: inside the package in a wheel, beside it in a checkout."""

import codecs
import tomllib
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parent
_ROOT = PACKAGE if (PACKAGE / "data").is_dir() else PACKAGE.parent
DATA = _ROOT / "data"
NOTEBOOKS = _ROOT / "notebooks"


def read_text(path: Path) -> str:
    """A file in any encoding that Notepad saves: UTF-8, UTF-16, or what it calls ANSI."""
    raw = path.read_bytes()
    try:
        text = raw.decode("utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        text = raw.decode("cp1252")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(read_text(path))
