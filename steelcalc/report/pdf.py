"""A document as PDF. The Typst source is all code, and every text in it is a string literal."""

import json
import re
from typing import Any

from steelcalc.i18n import _
from steelcalc.report import formulas, glyphs, images, nodes
from steelcalc.report.document import RECORDS, Document
from steelcalc.report.engines import TypesetError, find_typst, typeset
from steelcalc.report.nodes import Node
from steelcalc.report.tex import fitting
from steelcalc.report.tex.tree import TexError
from steelcalc.report.tex.typst_code import Writer, array

_WRAPPERS = {
    "Emph": "emph",
    "Strong": "strong",
    "Underline": "underline",
    "Strikeout": "strike",
    "Subscript": "sub",
    "Superscript": "super",
    "SmallCaps": "smallcaps",
}
_ALIGNS = {"AlignRight": "right", "AlignCenter": "center"}
_LONG_WORD = re.compile(r"\S{30}(?=\S{4})")
_CODE_COLUMNS, _CODE_ROWS = 94, 100
_IMPORT = '#import "report.typ": *\n'


def _breakable(text: str) -> str:
    return _LONG_WORD.sub("\\g<0>\u200b", text)


def _folded(source: str) -> list[str]:
    """In lines that fit, and in pieces, since Typst's time grows faster than a block's length."""
    whole = source.expandtabs(4).split("\n")
    lines = [line[at : at + _CODE_COLUMNS] for line in whole for at in range(0, len(line) or 1, _CODE_COLUMNS)]
    return ["\n".join(lines[at : at + _CODE_ROWS]) for at in range(0, len(lines), _CODE_ROWS)]


def _words(blocks: list[Node]) -> list[list[Node]]:
    """The runs of a cell that no line break can divide."""
    words: list[list[Node]] = []
    for block in nodes.find(blocks, "Plain", "Para"):
        words.append([])
        for inline in block["c"]:
            if inline["t"] in ("Space", "SoftBreak", "LineBreak"):
                words.append([])
            else:
                words[-1].append(inline)
    return words


class Source:
    """``text`` is the Typst source of a document, and ``files`` the pictures that it names.

    A formula or picture whose code is among ``refused`` is replaced by a notice.
    """

    def __init__(self, document: Document, refused: frozenset[str] = frozenset()) -> None:
        self.files: dict[str, bytes] = {}
        self.risks: list[str] = []
        self.lost: list[tuple[Node, list[str]]] = []
        self.refused, self.math = refused, Writer(self.quoted)
        self._problems: list[str] = []
        self._at_full_width = False
        self._missing: dict[str, None] = {}
        settings = {
            "title": self.quoted(_breakable(document.title)),
            "author": self.quoted(document.author),
            "kind": self.quoted(document.kind),
            "head": array(map(self.quoted, document.running_head)),
            "foot": self.quoted(document.foot),
            "paper": self.quoted({"letter": "us-letter"}.get(document.paper, document.paper)),
            "lang": self.quoted(document.language.partition("-")[0]),
        }
        lines = [f"show: report.with({', '.join(map(': '.join, settings.items()))})"]
        lines += map(self.with_notices, document.front())
        lines += [f"contents({self.quoted(_('Contents'))})"] if document.outline() else []
        lines += map(self.with_notices, document.body())
        if records := document.attachment():
            self.files[f"{RECORDS}.json"] = records.encode()
            lines.append(f'pdf.attach("{RECORDS}.json", mime-type: "application/json", relationship: "data")')
        self.text = _IMPORT + "".join(f"#{line}\n" for line in lines)

    def quoted(self, text: str) -> str:
        text = glyphs.settable(text, self._missing)
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'

    def with_notices(self, block: Node) -> str:
        self._at_full_width = block["t"] == "Para"
        code = self.block(block)
        problems = [*dict.fromkeys(self._problems), *glyphs.problems(self._missing)]
        self._problems, self._missing = [], {}
        self.lost += [(block, problems)] if problems else []
        return "{" + ";".join([code, *(self.block(nodes.notice(each)) for each in problems)]) + "}"

    def risked(self, code: str, problem: str, standing_in: str) -> str:
        self.risks.append(code)
        if code not in self.refused:
            return code
        self._problems.append(problem)
        return f"raw({self.quoted(standing_in)})"

    def formula(self, tex: str, displayed: bool) -> str:
        try:
            item = fitting.fitted(tex, displayed)
        except TexError:
            self._problems.append(formulas.as_typed(tex))
            return f"raw({self.quoted(tex)})"
        if displayed:
            fits = self._at_full_width and fitting.width(item) < 0.85 * fitting.LINE
            code = f"{'short-formula' if fits else 'formula'}({self.math.formula(item)})"
        else:
            code = f"{'tall' if fitting.is_tall(item) else 'math.equation'}([]+{self.math.code(item)})"
        return self.risked(code, formulas.as_typed(tex), tex)

    def picture(self, address: str, width: str, description: str) -> str:
        mime, content = images.unpack(address)
        name = f"{len(self.files)}.{mime.removeprefix('image/').removesuffix('+xml')}"
        self.files[name] = content
        self._problems += images.lost_by_typst(content) if mime == images.SVG else []
        code = f'box(image("{name}", width: {width}, alt: {self.quoted(description)}))'
        return self.risked(code, images.left_out(description), f"[{description}]")

    def inlines(self, inlines: list[Node]) -> str:
        parts, run = ["[]"], ""
        for each in [*inlines, nodes.node("End")]:
            if each["t"] in ("Str", "Space", "SoftBreak"):
                run += each.get("c", " ")
                continue
            parts += [self.quoted(_breakable(run))] if run else []
            parts += [self.inline(each)] if each["t"] != "End" else []
            run = ""
        return "{" + ";".join(parts) + "}"

    def inline(self, inline: Node) -> str:
        content: Any = inline.get("c")
        match inline["t"]:
            case kind if kind in _WRAPPERS:
                return f"{_WRAPPERS[kind]}({self.inlines(content)})"
            case "LineBreak":
                return "linebreak()"
            case "Code":
                return f"raw({self.quoted(_breakable(content[1]))})"
            case "Math":
                return self.formula(content[1], nodes.is_displayed(inline))
            case "Link":
                return f"link({self.quoted(content[2][0])}, {self.inlines(content[1])})"
            case "Image":
                return self.picture(content[2][0], dict(content[0][2])["width"], nodes.plain(content[1]))
            case "Span" if "ink" in content[0][1]:
                colours = "".join(f'{name}: rgb("{digits}"), ' for name, digits in content[0][2])
                return f"inked({colours}{self.inlines(content[1])})"
            case "Span" if "small" in content[0][1]:
                return f"text(0.87em, muted, {self.inlines(content[1])})"
            case "Span":
                return self.inlines(content[1])
        return self.inlines(nodes.text(nodes.plain(inline)))

    def blocks(self, blocks: list[Node]) -> str:
        return "{" + ";".join(["[]", *map(self.block, blocks)]) + "}"

    def block(self, block: Node) -> str:
        content: Any = block.get("c")
        match block["t"]:
            case "Plain":
                return self.inlines(content)
            case "Para":
                return f"{{parbreak();{self.inlines(content)};parbreak()}}"
            case "Header":
                listed = str("unlisted" not in content[1][1]).lower()
                return f"heading(level: {content[0]}, outlined: {listed}, {self.inlines(content[2])})"
            case "CodeBlock":
                return f"listing({array(map(self.quoted, _folded(content[1])))})"
            case "BlockQuote":
                return f"(styles.remark)({self.blocks(content)})"
            case "BulletList":
                return f"list(..{array(map(self.blocks, content))})"
            case "OrderedList":
                return f"enum(start: {max(content[0][0], 0)}, ..{array(map(self.blocks, content[1]))})"
            case "HorizontalRule":
                return "line(length: 100%, stroke: rule)"
            case "Table":
                return f"{{{self.blocks(content[1][1])};{self.table(block)}}}"
            case "Div" if content[0][1] == ["caption"]:
                return f"caption({', '.join(map(self.block, content[1]))})"
            case "Div":
                style = next((f"(styles.{name})" for name in content[0][1] if name in nodes.STYLES), "block")
                return f"{style}({self.blocks(content[1])})"
        return self.inlines(nodes.text(nodes.plain(block)))

    def table(self, table: Node) -> str:
        placed, heads = list(nodes.placed_cells(table)), len(nodes.rows_of(table)[0])
        if not placed:
            return "[]"
        count = max(x + cell[3] for _y, x, cell in placed)
        cells: list[dict[str, int]] = [{} for _column in range(count)]
        words: list[dict[str, int]] = [{} for _column in range(count)]
        head: list[str] = []
        body: list[str] = []
        for y, x, (_attributes, align, down, across, blocks) in placed:
            weight, function = ("strong", "head-cell") if y < heads else ("", "table.cell")
            content = f"{weight}({self.blocks(blocks)})"
            place = f"x: {x}, y: {y}, rowspan: {down}, colspan: {across}, align: {_ALIGNS.get(align['t'], 'left')}"
            (head if y < heads else body).append(f"{function}({place}, {content})")
            if across == 1:
                cells[x][content] = _length(blocks)
                words[x] |= {f"{weight}({self.inlines(word)})": _length(word) for word in _words(blocks)}
        arguments = [array(array(_longest(column)) for column in each) for each in (cells, words)]
        arguments += [f"{look}: true" for look in ("cover", "signed", "paired") if look in table["c"][0][1]]
        arguments += [f"table.header({', '.join(head)})"] if head else []
        return f"tabular({', '.join(arguments + body)})"


def _length(tree: list[Node]) -> int:
    return len(nodes.plain(tree)) + 100 * any(nodes.find(tree, "Image", "Math"))


def _longest(lengths: dict[str, int]) -> list[str]:
    """Those worth measuring: a long table has thousands."""
    return sorted(lengths, key=lambda content: -lengths[content])[:12]


def fits(document: Document) -> list[dict[str, Any]]:
    """For each equation and table as Typst sets it: its kind, its width, the room it has and its scale."""
    source = Source(document)
    return json.loads(typeset(source.text.replace("short-formula(", "formula("), source.files, query="fit"))


def _refused(codes: list[str], files: dict[str, bytes]) -> list[str]:
    """Those that Typst cannot set. A batch that it refuses is halved until the culprits are alone."""
    try:
        source = _IMPORT + "".join(f"#{code}\n\n" for code in codes)
        typeset(source, {name: content for name, content in files.items() if f'"{name}"' in source}, format="pdf")
    except TypesetError:
        half = len(codes) // 2
        return _refused(codes[:half], files) + _refused(codes[half:], files) if half else codes
    return []


def render(document: Document) -> bytes:
    find_typst()  # refuses before the work starts
    source = Source(document)
    try:
        written = typeset(source.text, source.files, format="pdf")
    except TypesetError:
        source = Source(document, frozenset(_refused(list(dict.fromkeys(source.risks)), source.files)))
        written = typeset(source.text, source.files, format="pdf")
    for block, problems in source.lost:
        document.noticed(block, problems)
    return written
