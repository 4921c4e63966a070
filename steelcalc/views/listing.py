"""A table of plain texts that shows itself in a notebook or a terminal, with no pandas."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from steelcalc.views.plain import grid_text
from steelcalc.views.summary import Grid


@dataclass(frozen=True, repr=False)
class Listing:
    """Nothing in it is markup or mathematics. ``notes`` follow the table."""

    columns: list[str]
    rows: list[list[str]]
    notes: Sequence[str] = ()

    def __repr__(self) -> str:
        return "\n".join([grid_text(Grid(self.columns, self.rows)), *self.notes])

    def _repr_html_(self) -> str:
        def cells(tag: str, texts: Sequence[str]) -> str:
            return "<tr>" + "".join(f'<{tag} style="text-align:left">{_text(each)}</{tag}>' for each in texts) + "</tr>"

        body = "".join(cells("td", row) for row in self.rows)
        notes = "".join(f"<p>{_text(note)}</p>" for note in self.notes)
        return f"<table><thead>{cells('th', self.columns)}</thead><tbody>{body}</tbody></table>{notes}"


def _text(words: str) -> str:
    """MathJax pairs no dollar sign or backslash that stands in an element of its own."""
    return escape(words).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")
