"""An HTML table as a report's, with every row as wide as the widest."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from steelcalc.i18n import _
from steelcalc.report import limits, nodes
from steelcalc.report.dom import Element
from steelcalc.report.nodes import Node

if TYPE_CHECKING:
    from steelcalc.report.html_blocks import Builder, Look

_ALIGNS = {"left": "AlignLeft", "right": "AlignRight", "center": "AlignCenter"}
_PARTS = ("thead", "tbody", "tfoot")


def _parts(table: Element) -> Iterator[tuple[Element | str, bool]]:
    """Its rows and whatever else it holds, each with whether it is in the head."""
    for child in table.children:
        if isinstance(child, Element) and child.tag in _PARTS:
            yield from ((each, child.tag == "thead") for each in child.children)
        else:
            yield child, False


def _is_cell(child: Element | str) -> bool:
    return isinstance(child, Element) and child.tag in ("td", "th")


def _cell(blocks: list[Node], align: str = "", down: int = 1, across: int = 1) -> list[Any]:
    return [nodes.attributes(), nodes.node(_ALIGNS.get(align, "AlignDefault")), down, across, blocks]


def blocks(table: Element, look: "Look", builder: "Builder") -> list[Node]:
    """Its caption, and anything else that is in no cell, stands before it."""
    rows: list[tuple[Element, bool]] = []
    others: list[Element | str] = []
    for part, in_head in _parts(table):
        if isinstance(part, Element) and part.tag == "tr":
            rows.append((part, in_head))
            others += [each for each in part.children if not _is_cell(each)]
        else:
            others.append(part)
    heads = next((y for y, (_row, in_head) in enumerate(rows) if not in_head), len(rows))
    before, written, filled, count = builder.blocks(others, look), list[list[Any]](), [0] * len(rows), 0
    for y, (row, _in_head) in enumerate(rows):
        cells, room = [], (heads if y < heads else len(rows)) - y
        for each in row.children:
            if isinstance(each, Element) and _is_cell(each) and filled[y] <= limits.TABLE:
                down, across = max(each.number("rowspan", room), 1), max(each.number("colspan", 99), 1)
                align = each.style.get("text-align") or each.attributes.get("align", "")
                cells.append(_cell(builder.item(each, look.inside(row)), align, down, across))
                filled[y : y + down] = [used + across for used in filled[y : y + down]]
        if max(count, filled[y]) * (y + 1) > limits.TABLE:
            message = _("A table is cut after {kept} of its {count} rows.")
            builder.content.problem(message.format(kept=y, count=len(rows)))
            break
        count = max(count, filled[y])
        written.append(cells)
    if not count:
        return before
    for y, cells in enumerate(written):
        for cell in cells:
            cell[2] = min(cell[2], len(written) - y)
        cells += [_cell([]) for _gap in range(count - filled[y])]
    head, body = ([[nodes.attributes(), cells] for cells in part] for part in (written[:heads], written[heads:]))
    made = nodes.table_of(head, body, count)
    if nodes.table_scale(made) < limits.LEAST_SCALE:
        builder.content.problem(_("A table is too wide for the page, and is set too small to read. Divide it."))
    return [*before, made]
