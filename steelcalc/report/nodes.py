"""Pandoc's document tree, built as JSON. Text goes in as text, and is never read as any markup."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from steelcalc.symbols import IN_PROSE, symbol_html
from steelcalc.views.summary import Grid, Symbol

Node = dict[str, Any]
STYLES = ("pass", "fail", "depends", "plain", "notice", "remark", "own", "small", "figure", "legend", "page")
"""What every format knows: four verdicts, a warning, an aside, a student's words, small type, and the layout's own."""

_TABLE_LINE = 102  # characters
_TICKS = str.maketrans("✅❌❎", "✓✗✗")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the characters that XML refuses, and with a tick and a cross that differ where there is no emoji font."""
    return _UNPRINTABLE.sub("", text if text.isascii() else text.translate(_TICKS))


def node(kind: str, content: Any = None) -> Node:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def attributes(*classes: str, id: str = "", **pairs: str) -> list[Any]:
    return [id, list(classes), [[key.replace("_", "-"), value] for key, value in pairs.items()]]


def text(words: str) -> list[Node]:
    pieces = filter(None, re.split(r"([ \t\n]+)", printable(words)))
    return [node("Space") if piece[0] in " \t\n" else node("Str", piece) for piece in pieces]


def _symbol(name: str) -> list[Node]:
    letters = re.findall(r"<(i|sub)>(.*?)</\1>", symbol_html(name))
    return [node("Emph" if tag == "i" else "Subscript", text(html.unescape(each))) for tag, each in letters]


def prose(words: str) -> list[Node]:
    """Text whose symbols, such as ``F_y``, get their subscripts."""
    if isinstance(words, Symbol):
        return _symbol(words)
    inlines, done = [], 0
    for match in IN_PROSE.finditer(words):
        inlines += text(words[done : match.start()]) + _symbol(match[0])
        done = match.end()
    return inlines + text(words[done:])


def paragraph(words: str) -> Node:
    return node("Para", prose(words))


def heading(words: str, level: int, listed: bool = True) -> Node:
    return node("Header", [level, attributes() if listed else attributes("unlisted"), prose(words)])


def styled(style: str, *blocks: Node) -> Node:
    """Blocks in one of ``STYLES``."""
    return node("Div", [attributes(style), list(blocks)])


def style_of(block: Node) -> str:
    return next(iter(block["c"][0][1]), "") if block["t"] == "Div" else ""


def bullets(items: Iterable[str]) -> Node:
    return node("BulletList", [[node("Plain", prose(item))] for item in items])


def typed(words: str) -> list[Node]:
    """What somebody wrote in a box, with its lines and paragraphs."""
    paragraphs = [each.split("\n") for each in re.split(r"\n\s*\n", words.strip())]
    return [
        node("Para", [each for line in lines for each in (node("LineBreak"), *text(line))][1:]) for lines in paragraphs
    ]


def notice(words: str) -> Node:
    return styled("notice", node("Para", text(words)))


def caption(label: str, clause: str = "") -> Node:
    """The line above an equation or a table, with its clause at the right margin."""
    return styled("caption", node("Plain", prose(label)), node("Plain", text(clause)))


def math(tex: str, display: bool = True) -> Node:
    return node("Math", [node("DisplayMath" if display else "InlineMath"), printable(tex)])


def is_displayed(inline: Node) -> bool:
    return inline["t"] == "Math" and inline["c"][0]["t"] == "DisplayMath"


def literal(words: str) -> Node:
    return node("Code", [attributes(), printable(words)])


def code(source: str) -> Node:
    return node("CodeBlock", [attributes(), printable(source)])


def table(grid: Grid, *classes: str, cell: Callable[[str], list[Node]] = prose) -> Node:
    """A grid whose titles are all empty has no header row."""

    def row(cells: Sequence[str]) -> list[Any]:
        return [attributes(), [[attributes(), node("AlignDefault"), 1, 1, [node("Plain", cell(c))]] for c in cells]]

    head = [row(grid.columns)] if any(grid.columns) else []
    return table_of(head, [row(cells) for cells in grid.rows], len(grid.columns), *classes)


def table_of(head: list[Any], body: list[Any], count: int, *classes: str) -> Node:
    """A table of rows that are ``count`` columns wide."""
    columns = [[node("AlignDefault"), node("ColWidthDefault")] for _column in range(count)]
    parts = [[attributes(), head], [[attributes(), 0, [], body]], [attributes(), []]]
    return node("Table", [attributes(*classes), [None, []], columns, *parts])


def rows_of(table: Node) -> tuple[list[Any], list[Any]]:
    """A table's header rows and its other rows, each a list of cells."""
    head, bodies, foot = table["c"][3:]
    others = [row for body in bodies for row in body[2] + body[3]] + foot[1]
    return [row[1] for row in head[1]], [row[1] for row in others]


def placed_cells(table: Node) -> Iterator[tuple[int, int, list[Any]]]:
    """Each cell with its row and column, allowing for the cells that span several."""
    head, body = rows_of(table)
    taken: set[tuple[int, int]] = set()
    for y, row in enumerate(head + body):
        x = 0
        for cell in row:
            while (y, x) in taken:
                x += 1
            taken |= {(y + down, x + across) for down in range(cell[2]) for across in range(cell[3])}
            yield y, x, cell


def table_scale(table: Node) -> float:
    """Roughly how far a table must be reduced for the longest word of each column to fit across a page."""
    longest: dict[int, int] = {}
    for _y, x, cell in placed_cells(table):
        words = re.sub(r"\\[A-Za-z]+|[{}]", "", plain(cell[4])).split() if cell[3] == 1 else []
        longest[x] = max(longest.get(x, 0), min(max(map(len, words), default=0), 30))
    return min(1, _TABLE_LINE / max(sum(length + 2 for length in longest.values()), 1))


def find(tree: Any, *kinds: str) -> Iterator[Node]:
    """The nodes of those kinds, in reading order."""
    if isinstance(tree, dict):
        if tree["t"] in kinds:
            yield tree
        tree = tree.get("c")
    if isinstance(tree, list):
        for child in tree:
            if isinstance(child, list | dict):
                yield from find(child, *kinds)


def rewrite(tree: Any, change: Callable[[Node], Node]) -> Any:
    """A copy with every node put through ``change``, innermost first."""
    if isinstance(tree, list):
        return [rewrite(child, change) for child in tree]
    if isinstance(tree, dict):
        return change(node(tree["t"], rewrite(tree.get("c"), change)))
    return tree


def plain(tree: Any) -> str:
    """The words of a tree."""
    found = find(tree, "Str", "Space", "SoftBreak", "LineBreak", "Code", "Math")
    return "".join(" " if "c" not in each else each["c"] if each["t"] == "Str" else each["c"][1] for each in found)
