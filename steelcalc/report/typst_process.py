"""One run of Typst. As a script it reads its job from standard input, and writes the result to standard output."""

import json
import sys
from functools import cache
from pathlib import Path
from typing import Any

REFUSED = 3
"""The exit status if Typst refused the source; what it said is then the output."""


@cache
def _fonts(folder: str) -> Any:
    """Typst's own fonts and those of the folder, and none of the system's: a report looks the same everywhere."""
    import typst

    return typst.Fonts(include_system_fonts=False, font_paths=[folder] if folder else [])


def compiled(folder: str, fonts: str, query: str = "", **options: Any) -> bytes:
    import typst

    compiler: Any = typst.Compiler(Path(folder, "main.typ"), root=Path(folder), font_paths=_fonts(fonts))
    return compiler.query(f"<{query}>", field="value").encode() if query else compiler.compile(**options)


if __name__ == "__main__":
    try:
        sys.stdout.buffer.write(compiled(**json.load(sys.stdin)))
    except RuntimeError as error:
        sys.stdout.buffer.write(str(error).encode())
        sys.exit(REFUSED)
