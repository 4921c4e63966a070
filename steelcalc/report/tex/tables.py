"""The cells that were read between ``&`` and ``\\\\``, arranged as their environment asks."""

import re
from dataclasses import dataclass, field

from steelcalc.report.tex.tree import Fenced, Item, Styled, Table, TexError
from steelcalc.report.tex.vocabulary import MATRICES

PAIRED = ("align", "aligned", "alignat", "alignedat", "flalign", "split")
"""Their columns come in pairs, which meet at a sign."""
_STACKED = ("gather", "gathered", "multline", "equation", "displaymath", "math")


@dataclass
class Cells:
    rows: list[list[Item]] = field(default_factory=lambda: [[]])
    rules: set[int] = field(default_factory=set)

    @property
    def count(self) -> int:
        return max(map(len, self.rows))

    def table(self, aligns: str, gaps: tuple[float, ...], lines: bool = False, rules: tuple[int, ...] = ()) -> Table:
        """The last letter of ``aligns`` serves for any further columns, and ``gaps`` repeat."""
        count = self.count
        return Table(
            tuple((*cells, *[()] * (count - len(cells))) for cells in self.rows),
            aligns[:count].ljust(count, aligns[-1]),
            (0, *(gaps * count)[: count - 1]),
            lines,
            frozenset(self.rules),
            frozenset(min(rule, count) for rule in rules),
        )

    def lines(self) -> Item:
        """Outside any environment."""
        if self.count > 1:
            return self.table("rl" * self.count, (0, 2), lines=True)
        return self.table("l", (0,), lines=True) if self.rows[1:] else self.rows[0][0]


def _array(cells: Cells, columns: str) -> Table:
    columns = re.sub(r"\*\{(\d\d?)\}\{([^{}]*)\}", lambda match: match[2] * int(match[1]), columns)
    columns = re.sub(r"@\{[^{}]*\}|\s", "", re.sub(r"[pmb]\{[^{}]*\}", "l", columns)).replace(":", "|")
    rules = tuple(len(re.findall("[lcr]", columns[: bar.start()])) for bar in re.finditer(r"\|", columns))
    return cells.table("".join(re.findall("[lcr]", columns)) + "c", (1,), rules=rules)


def arranged(name: str, cells: Cells, columns: str = "") -> Item:
    if name in PAIRED:
        return cells.table("rl" * cells.count, (0, 2), lines=True)
    if name == "eqnarray":
        return cells.table("rcl", (0.28,), lines=True)
    if name in _STACKED:
        return cells.lines()
    if name in ("array", "subarray"):
        return _array(cells, columns)
    if name in ("cases", "dcases", "rcases"):
        left, right = ("", "}") if name == "rcases" else ("{", "")
        return Fenced(left, cells.table("l", (1,)), right)
    if name not in MATRICES:
        raise TexError
    table = cells.table(columns or "c", (1,))
    if name == "smallmatrix":
        return Styled(table, "script")
    return Fenced(MATRICES[name][0], table, MATRICES[name][1]) if MATRICES[name] else table
