"""The worked examples: a folder for each theme."""

from steelcalc.moved import moved

__getattr__ = moved(
    __name__, **{name: f"steelcalc.workbook.{name}" for name in ("example", "inputs", "printed", "registry", "sources")}
)
