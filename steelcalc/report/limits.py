"""How much a report takes. Each limit is far above real use, and keeps the work within 2 GB of memory."""

from collections.abc import Iterator
from contextlib import contextmanager

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import nodes
from steelcalc.report.nodes import Node

FILE = 64_000_000
"""Bytes of a notebook, or of a picture that it links to."""
CELLS = 10_000
CHARACTERS = 1_000_000
"""Of one Markdown cell or one output, not counting its pictures."""
LINES = 10_000
"""Of one printed output."""
TABLE = 20_000
"""Cells of one table."""
FORMULA = 20_000
"""Characters of one formula."""
PICTURES = 200
"""In one Markdown cell or one output."""
PIXELS = 80_000_000
"""Of one picture."""
REPORT = 30_000
"""Lines of a whole report, as ``length`` counts them: some 600 pages."""
LEAST_SCALE = 0.55
"""A formula or table that must be reduced further is too small to read."""


def length(blocks: list[Node]) -> float:
    """Roughly the lines that some blocks fill, with pictures and formulas counted by the memory that they take."""
    lines = 0.0
    for each in nodes.find(blocks, "Str", "Code", "Math", "CodeBlock", "Image", "Para", "Plain", "Header"):
        match each["t"], each["c"]:
            case "Str", text:
                lines += len(text) / 80
            case "CodeBlock", [_attributes, text]:
                lines += 0.7 * (1 + text.count("\n") + len(text) / 200)
            case "Image", [[_id, _classes, pairs], _description, [address, _title]]:
                lines += 10 + int(dict(pairs).get("pixels", 0)) / 8000 + len(address) / 5000
            case "Math", [_kind, text]:
                lines += 0.6 + len(text) / 50
            case "Code", [_attributes, text]:
                lines += len(text) / 80
            case _:
                lines += 0.5
    return lines


def out_of_memory() -> InputError:
    return InputError(_("There is not enough memory for this report. Export a part of it, or export it as HTML."))


@contextmanager
def within_memory() -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise out_of_memory() from None
