"""A document as Word: pandoc writes the body around our equations, and the styles and page are put in after."""

import io
import re
import zipfile
from itertools import groupby
from xml.sax.saxutils import escape

from steelcalc.i18n import _
from steelcalc.report import images, nodes, word_parts
from steelcalc.report.document import PAPERS, Document
from steelcalc.report.engines import TypesetError, find_pandoc, has_typst, pandoc
from steelcalc.report.nodes import Node
from steelcalc.report.tex import fitting, omml
from steelcalc.report.tex.tree import Table, TexError

_TAB = nodes.node("RawInline", ["openxml", "<w:r><w:tab/></w:r>"])
_PAGE_BREAK = nodes.node("RawBlock", ["openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'])
_LINE = 96  # characters of table type that the narrower paper holds


def _in_style(style: str, *blocks: Node) -> Node:
    paragraphs = [nodes.node("Para", each["c"]) if each["t"] == "Plain" else each for each in blocks]
    return nodes.node("Div", [nodes.attributes(custom_style=style), paragraphs])


def _reduced(style: str, scale: float) -> str:
    """The largest of a style's sizes that is no more than ``scale`` of its full size."""
    percent = next((each for each in word_parts.SIZES if each <= 100 * scale), word_parts.SIZES[-1])
    return style if percent == 100 else f"{style}{percent}"


def _table(table: Node) -> Node:
    """Word is told each column's width, estimated from its text."""
    count = len(table["c"][2])
    least, most = [4.0] * count, [4.0] * count
    placed = list(nodes.placed_cells(table))
    for _y, x, cell in placed:
        if cell[3] == 1 and x < count:
            words = re.sub(r"\\[A-Za-z]+|[{}]", "", nodes.plain(cell[4])) + "x" * 30 * any(nodes.find(cell[4], "Image"))
            least[x] = max(least[x], 1.1 * min(max(map(len, words.split()), default=0), 30) + 3)
            most[x] = max(most[x], least[x], len(words) + 4)
    signed = "signed" in table["c"][0][1]
    most = [_LINE / count] * count if signed else most
    caps = ([max(low, min(high, cap)) for low, high in zip(least, most, strict=True)] for cap in range(_LINE, 0, -1))
    widths = next((each for each in caps if sum(each) <= _LINE), least)
    for column, width in zip(table["c"][2], widths, strict=True):
        column[1] = nodes.node("ColWidth", width / max(sum(widths), _LINE))
    for _y, _x, cell in placed:
        cell[4] = [_in_style("Signed" if signed else _reduced("Cell", _LINE / max(sum(widths), 1)), *cell[4])]
    return table


def _contents(headings: list[Node]) -> list[Node]:
    """Links to the headings, inside a field: updating it in Word adds the page numbers."""
    if not headings:
        return []
    entries = [[nodes.node("Link", [nodes.attributes(), h["c"][2], [f"#{h['c'][1][0]}", ""]])] for h in headings]
    entries[0].insert(0, nodes.node("RawInline", ["openxml", word_parts.field_start(r'TOC \o "1-3" \h \z')]))
    entries[-1].append(nodes.node("RawInline", ["openxml", word_parts.FIELD_END]))
    return [
        _in_style("TOC Heading", nodes.paragraph(_("Contents"))),
        *(_in_style(f"toc {h['c'][0]}", nodes.node("Para", each)) for h, each in zip(headings, entries, strict=True)),
    ]


def _equations(formula: Node) -> list[Node]:
    """A displayed formula, in the size of type that makes it fit."""
    try:
        item = fitting.fitted(formula["c"][1], True)
    except TexError:
        return [nodes.code(formula["c"][1])]
    if isinstance(item, Table) and (item.row_rules or item.column_rules):
        return [nodes.node("RawBlock", ["openxml", word_parts.ruled(item)]), word_parts.GAP]
    rows = (nodes.node("Para", [nodes.node("RawInline", ["openxml", omml.displayed(row)])]) for row in omml.rows(item))
    return [_in_style(_reduced("Equation", fitting.scale(item)), *rows)]


def _with_equations(inlines: list[Node]) -> list[Node]:
    """A paragraph cut at its displayed formulas."""
    blocks = []
    for displayed, run in groupby(inlines, nodes.is_displayed):
        parts = list(run)
        if displayed:
            blocks += [block for part in parts for block in _equations(part)]
        elif any(part["t"] not in ("Space", "SoftBreak") for part in parts):
            blocks.append(nodes.node("Para", parts))
    return blocks


def _inline_equation(each: Node) -> Node:
    if each["t"] != "Math":
        return each
    try:
        return nodes.node("RawInline", ["openxml", omml.inline(fitting.fitted(each["c"][1], False))])
    except TexError:
        return nodes.literal(each["c"][1])


class _Body:
    """``blocks`` are what pandoc is given, and ``inks`` the colours that they use."""

    def __init__(self, document: Document) -> None:
        self.inks: set[str] = set()
        self.problems: list[str] = []
        kind = document.kind
        self.blocks = [_in_style("Small", nodes.paragraph(kind.upper()))] if kind != document.title else []
        self.blocks.append(_in_style("Title", nodes.node("Para", nodes.text(document.title))))
        for block in document.front() + _contents(document.outline()) + document.body():
            self.blocks.append(nodes.rewrite(nodes.rewrite(block, self.lower), _inline_equation))
            self.blocks += nodes.rewrite(document.noticed(block, self.problems), self.lower)
            self.problems = []

    def drawing(self, picture: Node) -> Node:
        """As a PNG, which every Word shows. Without Typst it stays an SVG, which Word shows from 2016 on."""
        attributes, description, (address, _title) = picture["c"]
        if not has_typst():
            return picture
        svg = images.unpack(address)[1]
        self.problems += images.lost_by_typst(svg)
        try:
            return nodes.node(
                "Image", [attributes, description, [images.address(images.rasterised(svg), "image/png"), ""]]
            )
        except TypesetError:
            self.problems.append(images.left_out(nodes.plain(description)))
            return nodes.literal(f"[{nodes.plain(description)}]")

    def lower(self, each: Node) -> Node:
        content = each.get("c", [])
        match each["t"]:
            case "Para" | "Plain" if any(map(nodes.is_displayed, content)):
                return nodes.node("Div", [nodes.attributes(), _with_equations(content)])
            case "Image" if content[2][0].startswith(f"data:{images.SVG}"):
                return self.drawing(each)
            case "Table":
                return nodes.node("Div", [nodes.attributes(), [_table(each), word_parts.GAP]])
            case "Span" if "small" in content[0][1]:
                return nodes.node("Span", [nodes.attributes(custom_style="Clause"), content[1]])
            case "Span" if "ink" in content[0][1]:
                self.inks.add(name := word_parts.ink(**dict(content[0][2])))
                return nodes.node("Span", [nodes.attributes(custom_style=name), content[1]])
            case "Div" if content[0][1] == ["caption"]:
                label, clause = (part["c"] for part in content[1])
                cited = nodes.node("Span", [nodes.attributes(custom_style="Clause"), clause])
                together = len(nodes.plain(content[1])) > _LINE
                between = [nodes.node("LineBreak"), _TAB] if together and clause else [_TAB]
                return _in_style("Step", nodes.node("Para", [*label, *between, cited]))
            case "Div" if content[0][1] == ["page"]:
                return _PAGE_BREAK
            case "Div" if content[0][1]:
                return _in_style(content[0][1][0].capitalize(), *content[1])
        return each


def render(document: Document) -> bytes:
    find_pandoc()  # refuses before the work starts
    body, meta = _Body(document), {"lang": nodes.node("MetaString", document.language)}
    with zipfile.ZipFile(io.BytesIO(pandoc(body.blocks, "--to=docx", "--output=-", meta=meta))) as written:
        parts = {name: written.read(name) for name in written.namelist()}

    def edit(name: str, pattern: str, replacement: str) -> None:
        parts[name] = re.sub(pattern, lambda _match: replacement, parts[name].decode("utf-8"), flags=re.S).encode()

    width, height = (round(20 * points) for points in PAPERS[document.paper])
    parts["word/styles.xml"] = word_parts.styles(width, document.language, body.inks).encode()
    parts["word/header1.xml"] = word_parts.header(*document.running_head).encode()
    parts["word/footer1.xml"] = word_parts.footer(document.foot).encode()
    edit("word/document.xml", r"<w:sectPr\s*/>|<w:sectPr\b.*?</w:sectPr>", word_parts.section(width, height))
    edit("word/_rels/document.xml.rels", "</Relationships>", word_parts.RELATIONSHIPS + "</Relationships>")
    edit("[Content_Types].xml", "</Types>", word_parts.CONTENT_TYPES + "</Types>")
    for tag, value in (("dc:title", document.title), ("dc:creator", document.author)):
        edit("docProps/core.xml", f"<{tag}></{tag}>|<{tag} ?/>", f"<{tag}>{escape(value)}</{tag}>")
    if records := document.attachment():
        parts[word_parts.RECORDS_PART] = records.encode()
        edit("_rels/.rels", "</Relationships>", word_parts.RECORDS_RELATIONSHIP + "</Relationships>")
        edit("[Content_Types].xml", "</Types>", word_parts.RECORDS_TYPE + "</Types>")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()
