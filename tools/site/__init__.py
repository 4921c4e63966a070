"""The workbook as a static site, which needs no install. docs/site.md describes it."""

import tomllib
from pathlib import Path

HERE = Path(__file__).parent
TEXTS: dict[str, dict[str, str]] = tomllib.loads((HERE / "texts.toml").read_text(encoding="utf-8"))
"""The site's own words, by language."""
