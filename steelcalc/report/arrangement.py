"""The pieces of a notebook in their places: under the right headings, between a summary and a conclusion."""

from steelcalc.i18n import _
from steelcalc.report import basis, nodes
from steelcalc.report.nodes import Node
from steelcalc.report.outputs import Piece
from steelcalc.report.records import Section
from steelcalc.views.summary import Grid


def _level(piece: Piece) -> int:
    """0 for anything but a heading."""
    return piece["c"][0] if isinstance(piece, dict) and piece["t"] == "Header" else 0


def _shifted(blocks: list[Node], by: int) -> list[Node]:
    return [
        each | {"c": [min(max(_level(each) + by, 1), 6), *each["c"][1:]]} if _level(each) else each for each in blocks
    ]


def laid_out(pieces: list[Piece]) -> list[Node]:
    """Each section goes under the notebook's last heading, with a title of its own unless that heading gave it."""
    blocks: list[Node] = []
    level, last = 0, ""
    for piece in pieces:
        if not isinstance(piece, Section):
            blocks.append(piece)
            level, last = (_level(piece), nodes.plain(piece)) if _level(piece) else (level, last)
        elif not piece.title or any(nodes.plain(nodes.prose(name)) in last for name in (piece.title, *piece.names)):
            blocks += _shifted(piece.blocks, level)
            level, last = level - bool(piece.title), ""
        else:
            blocks += _shifted([nodes.heading(piece.title, 1), *piece.introduction, *_shifted(piece.blocks, 1)], level)
    return _shifted(blocks, 1 - min(filter(None, map(_level, blocks)), default=1))


def take_title(pieces: list[Piece]) -> str:
    """Remove the notebook's opening top-level heading, if it has no other, and return its words."""
    tops = [piece for piece in pieces if _level(piece) == 1]
    if tops == pieces[:1] and not any(nodes.find(tops, "Math")):
        return nodes.plain(pieces.pop(0))
    return ""


def summary(pieces: list[Piece]) -> list[Node]:
    rows = [piece.summary for piece in pieces if isinstance(piece, Section) and piece.summary]
    if len(rows) < 2:  # a lone calculation opens with its own checks
        return []
    columns = [_("Calculation"), _("Governing check"), _("Ratio"), _("Result")]
    used = [place for place in range(len(columns)) if any(row[place] for row in rows)]
    grid = Grid([columns[place] for place in used], [[row[place] for place in used] for row in rows])
    return [nodes.heading(_("Summary of checks"), 1, listed=False), nodes.table(grid)]


def ending(pieces: list[Piece]) -> list[Node]:
    tones = [(piece.summary[0], piece.tone) for piece in pieces if isinstance(piece, Section) and piece.tone]
    return [*basis.joint_conclusion(tones), basis.for_learning()]
