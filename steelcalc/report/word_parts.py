"""The XML of a Word report's styles, header, footer and page. Lengths are twentieths of a point."""

from itertools import compress
from xml.sax.saxutils import escape

from steelcalc.report import nodes
from steelcalc.report.tex import omml
from steelcalc.report.tex.fitting import width
from steelcalc.report.tex.tree import Table

SIZES = (100, 90, 80, 70, 60, 50, 40)
"""The percentages at which the Equation and Cell styles come, for content that is too wide."""

_MARGIN = 1134
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_MAIN = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
_ACCENT, _MUTED, _RULE, _OWN = "17456E", "55616D", "B8C1CA", "4B2585"

RELATIONSHIPS = "".join(
    f'<Relationship Id="{part}1" Type="{_OFFICE}/{part}" Target="{part}1.xml"/>' for part in ("header", "footer")
)
CONTENT_TYPES = "".join(
    f'<Override PartName="/word/{part}1.xml" '
    f'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{part}+xml"/>'
    for part in ("header", "footer")
)
RECORDS_PART = "steelcalc/steelcalc-records.json"
RECORDS_TYPE = f'<Override PartName="/{RECORDS_PART}" ContentType="application/json"/>'
RECORDS_RELATIONSHIP = f'<Relationship Id="records1" Type="urn:steelcalc:records" Target="{RECORDS_PART}"/>'
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
GAP = nodes.node("RawBlock", ["openxml", '<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>'])


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def _run(text: str) -> str:
    return f'<w:r><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _margin_line(tag: str, style: str, left: str, right: str) -> str:
    line = f'<w:pPr><w:pStyle w:val="{style}"/></w:pPr>{left}<w:r><w:tab/></w:r>{right}'
    return f"{_XML}<w:{tag} {_MAIN}><w:p>{line}</w:p></w:{tag}>"


def header(left: str, right: str) -> str:
    return _margin_line("hdr", "Header", _run(left), _run(right))


def footer(left: str) -> str:
    page, pages = (field_start(name) + _run("1") + FIELD_END for name in ("PAGE", "NUMPAGES"))
    return _margin_line("ftr", "Footer", _run(left), page + _run(" / ") + pages)


def section(width: int, height: int) -> str:
    return (
        f'<w:sectPr xmlns:r="{_OFFICE}"><w:headerReference w:type="default" r:id="header1"/>'
        f'<w:footerReference w:type="default" r:id="footer1"/><w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar w:top="1360" w:right="{_MARGIN}" w:bottom="1250" w:left="{_MARGIN}" w:header="700" '
        'w:footer="600" w:gutter="0"/></w:sectPr>'
    )


def _type(points: float = 0, colour: str = "", bold: bool = False, font: str = "") -> str:
    face = f'<w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>' if font else ""
    tint = f'<w:color w:val="{colour}"/>' if colour else ""
    size = f'<w:sz w:val="{int(2 * points)}"/>' if points else ""
    return f"<w:rPr>{face}{'<w:b/>' * bold}{tint}{size}</w:rPr>"


def _space(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'


def _edge(side: str, eighths: int, colour: str) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="4" w:color="{colour}"/>'


def _border(side: str, eighths: int, colour: str) -> str:
    return f"<w:pBdr>{_edge(side, eighths, colour)}</w:pBdr>"


def _fill(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def ink(colour: str = "", fill: str = "") -> str:
    """The name of the character style with that colour and background."""
    return f"Ink-{colour}-{fill}"


def ruled(table: Table) -> str:
    """An array with rules, which Word's equations do not have, as a table of equations."""

    def cell(y: int, x: int) -> str:
        drawn = (y in table.row_rules, x in table.column_rules, y + 1 in table.row_rules, x + 1 in table.column_rules)
        edges = "".join(_edge(side, 4, "000000") for side in compress(("top", "left", "bottom", "right"), drawn))
        content = omml.displayed(table.rows[y][x], table.aligns[x])
        size = f'<w:tcW w:w="{widths[x]}" w:type="dxa"/>'
        return f"<w:tc><w:tcPr>{size}<w:tcBorders>{edges}</w:tcBorders></w:tcPr><w:p>{content}</w:p></w:tc>"

    widths = [round(240 * max(map(width, column))) + 300 for column in zip(*table.rows, strict=True)]
    grid = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    rows = ("".join(cell(y, x) for x in range(len(widths))) for y in range(len(table.rows)))
    look = '<w:tblPr><w:tblW w:w="0" w:type="auto"/><w:tblInd w:w="240" w:type="dxa"/></w:tblPr>'
    return f"<w:tbl>{look}<w:tblGrid>{grid}</w:tblGrid>{''.join(f'<w:tr>{each}</w:tr>' for each in rows)}</w:tbl>"


def _style(kind: str, name: str, properties: str) -> str:
    """The id is the one that pandoc writes for a style of that name."""
    id = name.replace(" ", "").replace("heading", "Heading")
    default = ' w:default="1"' * (name == "Normal")
    based = '<w:basedOn w:val="Normal"/>' * (kind == "paragraph" and not default)
    head = f'<w:style w:type="{kind}"{default} w:styleId="{id}"><w:name w:val="{name}"/>'
    return f"{head}{based}<w:qFormat/>{properties}</w:style>"


def styles(page_width: int, language: str, inks: set[str]) -> str:
    """``inks`` are the character styles that ``ink`` named."""
    right = f'<w:tabs><w:tab w:val="right" w:pos="{page_width - 2 * _MARGIN}"/></w:tabs>'
    dotted = right.replace("w:pos", 'w:leader="dot" w:pos')
    inset, keep = _space(100, 120) + '<w:ind w:left="120"/>', "<w:keepNext/>"
    quoted = (_border("left", 12, "BEBEBE") + inset, "")
    paragraphs = {
        "Normal": ("", ""),
        "Body Text": (_space(60, 100), ""),
        "First Paragraph": (_space(60, 100), ""),
        "Compact": (_space(20, 20), ""),
        "Title": (_border("bottom", 10, _ACCENT) + _space(0, 160), _type(19, _ACCENT, True)),
        "TOC Heading": (keep + _space(280, 100), _type(14, _ACCENT, True)),
        "Header": (_border("bottom", 4, _RULE) + right, _type(8.5, _MUTED)),
        "Footer": (right, _type(8.5, _MUTED)),
        "Step": (keep + right + _space(120, 40), ""),
        "Small": (_space(40, 60), _type(9, _MUTED)),
        "Gap": ('<w:spacing w:line="120" w:lineRule="exact"/>', ""),
        "Figure": (_space(100, 100) + '<w:jc w:val="center"/>', ""),
        "Table Caption": (keep + _space(100, 60), ""),
        "Source Code": (_fill("F6F6F6") + _space(60, 100), _type(8, font="Consolas")),
        "Remark": quoted,
        "Block Text": quoted,
        "Pass": (_border("left", 24, "0A7A55") + _fill("E7F3EE") + inset, _type(bold=True)),
        "Fail": (_border("left", 24, "C8321B") + _fill("FAEBE8") + inset, _type(bold=True)),
        "Plain": (_border("left", 24, _ACCENT) + _fill("E8EEF4") + inset, _type(bold=True)),
        "Depends": (_border("left", 24, "C77700") + _fill("FBF2E6") + inset, _type(bold=True)),
        "Own": (_border("left", 18, _OWN) + _fill("F5F1FA") + inset, _type(10, _OWN, font="Calibri")),
        "Signed": (keep + _space(180, 180), _type(9)),
        "Legend": (_space(0, 120) + '<w:jc w:val="center"/>', _type(9, _MUTED)),
        "Notice": (_border("left", 24, "C77700") + _fill("FBF2E6") + inset, ""),
    }
    for level, points in enumerate((14, 12.5, 11.5, 10.5, 10.5, 10.5)):
        layout = keep + _space(280 - 20 * level, 90) + f'<w:outlineLvl w:val="{level}"/>'
        paragraphs[f"heading {level + 1}"] = (layout, _type(points, _ACCENT, True))
        paragraphs[f"toc {level + 1}"] = (dotted + _space(20, 20) + f'<w:ind w:left="{240 * level}"/>', "")
    for percent in SIZES:
        suffix = str(percent) * (percent < 100)
        paragraphs[f"Equation{suffix}"] = (_space(20, 80) + '<w:ind w:left="240"/>', _type(percent / 10))
        paragraphs[f"Cell{suffix}"] = (_space(30, 30), _type(9 * percent / 100))
    characters = {
        "Clause": _type(9, _MUTED),
        "Hyperlink": _type(0, _ACCENT),
        "Verbatim Char": _type(8, font="Consolas"),
    }
    for name in sorted(inks):
        _ink, colour, fill = name.split("-")
        characters[name] = _type(0, colour).replace("</w:rPr>", _fill(fill) * bool(fill) + "</w:rPr>")
    table = (
        f"<w:tblPr><w:tblBorders>{_edge('bottom', 4, _RULE)}{_edge('insideH', 4, _RULE)}</w:tblBorders>"
        '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f'<w:tblStylePr w:type="firstRow">{_type(bold=True)}<w:tcPr>{_fill("E8EEF4")}</w:tcPr></w:tblStylePr>'
    )
    usual = _type(10, font="Cambria").replace("</w:rPr>", f'<w:lang w:val="{language}"/></w:rPr>')
    written = [f"<w:docDefaults><w:rPrDefault>{usual}</w:rPrDefault></w:docDefaults>", _style("table", "Table", table)]
    written += [_style("paragraph", name, f"<w:pPr>{p}</w:pPr>{r}") for name, (p, r) in paragraphs.items()]
    written += [_style("character", name, properties) for name, properties in characters.items()]
    return f"{_XML}<w:styles {_MAIN}>{''.join(written)}</w:styles>"
