"""The symbols and terms of the course, read from the library."""

from collections import Counter
from dataclasses import dataclass

from steelcalc.calc.steps import Equation
from steelcalc.i18n import _
from steelcalc.regions import TERMS
from steelcalc.sections.section import PROPERTIES
from steelcalc.symbols import symbol_text
from steelcalc.views.markdown import grid_markdown
from steelcalc.views.summary import Grid, Symbol
from steelcalc.workbook.registry import example, example_ids

_WORKED = ("debuen-1-1", "member-column", "member-beam", "member-beam-column")
"""A tie, a column, a beam and a beam-column, whose steps give the symbols that are worked out."""
_COMMON = 4
"""An input is listed if this many examples give it the same symbol and label."""


@dataclass(frozen=True, repr=False)
class Tables:
    """Shown as tables in a notebook, and as their Markdown elsewhere."""

    grids: list[Grid]

    def _repr_markdown_(self) -> str:
        return "\n\n".join(filter(None, map(grid_markdown, self.grids)))

    def __repr__(self) -> str:
        return self._repr_markdown_()


def _meanings() -> dict[str, list[str]]:
    examples = map(example, example_ids(lessons=True))
    given = Counter((each.hints[name].symbol, spec.label) for each in examples for name, spec in each.inputs.items())
    pairs = [pair for pair, count in given.most_common() if count >= _COMMON]
    pairs += [(name, each.label) for name, each in PROPERTIES.items()]
    for id in _WORKED:
        lines = ((step.label, line) for step in example(id).solve().steps for line in step.lines)
        last = {label: line.result.tag.symbol for label, line in lines if isinstance(line, Equation)}
        pairs += [(symbol, label) for label, symbol in last.items()]
    found: dict[str, list[str]] = {}
    for symbol, label in pairs:
        head = symbol.partition("_")[0]
        is_word = head.isalpha() and len(head) > 3 and len(symbol_text(head)) > 2  # such as a menu's name
        if label and not is_word and _(label) not in found.setdefault(symbol, []):
            found[symbol].append(_(label))
    return found


def glossary(word: str = "") -> Tables:
    """The common symbols with their meanings, and each region's terms; only the rows that hold ``word``, if given."""
    meanings = sorted(_meanings().items(), key=lambda each: (each[0].lower(), each[0]))
    symbols = [[Symbol(symbol), "; ".join(labels)] for symbol, labels in meanings]
    terms = [[term.english, term.mexico.partition("/")[0], term.argentina.partition("/")[0]] for term in TERMS]
    tables = (([_("Symbol"), _("Meaning")], symbols), ([_("English"), _("Mexico"), _("Argentina")], terms))
    wanted = str(word).strip().lower()
    grids = [Grid(head, [row for row in rows if wanted in " ".join(row).lower()]) for head, rows in tables]
    if not any(grid.rows for grid in grids):
        grids = [Grid([_("Meaning")], [[_("Nothing in the glossary holds {word!r}.").format(word=word)]])]
    return Tables(grids)
