"""A document as one HTML file that runs no script and fetches nothing. It needs no engine: formulas are MathML."""

import base64
from html import escape
from typing import Any

from steelcalc.i18n import _
from steelcalc.report import nodes
from steelcalc.report.document import RECORDS, Document
from steelcalc.report.nodes import Node
from steelcalc.report.tex import fitting
from steelcalc.report.tex.mathml import mathml
from steelcalc.report.tex.tree import TexError
from steelcalc.resources import DATA, PACKAGE

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_MATH_FONT = DATA / "fonts" / "math.woff2"
_WRAPPERS = {"Emph": "em", "Strong": "strong", "Underline": "u", "Strikeout": "del", "Subscript": "sub"}
_WRAPPERS |= {"Superscript": "sup", "Para": "p", "BlockQuote": "blockquote"}
_MARKS = {"Space": " ", "SoftBreak": " ", "LineBreak": "<br>", "HorizontalRule": "<hr>"}
_ALIGNS = {"AlignRight": "text-align:right", "AlignCenter": "text-align:center"}
_INKS = {"colour": "color", "fill": "background"}


def _tag(name: str, content: str, classes: Any = (), **attributes: object) -> str:
    pairs = {"class": " ".join(classes), **attributes}
    written = "".join(f' {key}="{escape(str(value))}"' for key, value in pairs.items() if value)
    return f"<{name}{written}>{content}</{name}>"


def _fit(scale: float) -> str:
    """What is too wide scrolls on a screen, and is reduced on paper."""
    return f"--fit:{scale:.2f}" if scale < 1 else ""


def _formula(tex: str, displayed: bool) -> str:
    try:
        item = fitting.fitted(tex, displayed)
    except TexError:
        return _tag("code", escape(tex))
    written = mathml(item, displayed)
    return _tag("span", written, ["formula"], style=_fit(fitting.scale(item))) if displayed else written


def _table(table: Node) -> str:
    def cell(tag: str, _attributes: Any, align: Node, down: int, across: int, blocks: list[Node]) -> str:
        spans = {"rowspan": down > 1 and down, "colspan": across > 1 and across}
        return _tag(tag, _all(blocks), (), style=_ALIGNS.get(align["t"]), **spans)

    def part(name: str, tag: str, rows: list[Any]) -> str:
        lines = (_tag("tr", "".join(cell(tag, *each) for each in cells)) for cells in rows)
        return _tag(name, "\n".join(lines)) if rows else ""

    head, body = nodes.rows_of(table)
    written = _tag("table", part("thead", "th", head) + part("tbody", "td", body), table["c"][0][1])
    return _all(table["c"][1][1]) + _tag("div", written, ["scroll"], style=_fit(nodes.table_scale(table)))


def _items(items: list[list[Node]]) -> str:
    return "".join(_tag("li", _all(item)) for item in items)


def _one(node: Node) -> str:
    content: Any = node.get("c")
    match node["t"]:
        case "Str":
            return escape(content, quote=False)
        case kind if kind in _MARKS:
            return _MARKS[kind]
        case kind if kind in _WRAPPERS:
            return _tag(_WRAPPERS[kind], _all(content))
        case "Plain":
            return _all(content)
        case "Code" | "CodeBlock" as kind:
            return _tag("code" if kind == "Code" else "pre", escape(content[1], quote=False))
        case "Math":
            return _formula(content[1], nodes.is_displayed(node))
        case "Link":
            return _tag("a", _all(content[1]), content[0][1], href=content[2][0])
        case "Image":
            described = f'alt="{escape(nodes.plain(content[1]))}" style="width:{dict(content[0][2])["width"]}"'
            return f'<img src="{escape(content[2][0])}" {described}>'
        case "Span":
            inks = ";".join(f"{_INKS[name]}:#{digits}" for name, digits in content[0][2] if name in _INKS)
            return _tag("span", _all(content[1]), content[0][1], style=inks)
        case "Header":
            return _tag(f"h{min(content[0] + 1, 6)}", _all(content[2]), id=content[1][0])
        case "BulletList":
            return _tag("ul", _items(content))
        case "OrderedList":
            return _tag("ol", _items(content[1]), start=str(content[0][0]))
        case "Table":
            return _table(node)
        case "Div" if content[0][1] == ["caption"]:
            return _tag("div", "".join(_tag("p", _one(part)) for part in content[1]), ["caption"])
        case "Div":
            return _tag("div", _all(content[1]), content[0][1])
    return escape(nodes.plain(node))


def _all(some: list[Node]) -> str:
    return "".join(map(_one, some))


def _contents(headings: list[Node]) -> list[Node]:
    def entry(heading: Node) -> Node:
        level, (anchor, _classes, _pairs), words = heading["c"]
        return nodes.node("Link", [nodes.attributes(f"level-{level}"), words, [f"#{anchor}", ""]])

    return [nodes.heading(_("Contents"), 1), nodes.styled("contents", *map(entry, headings))] if headings else []


def _css_string(text: str) -> str:
    return '"' + "".join(each if each.isalnum() else f"\\{ord(each):06x}" for each in text) + '"'


def _font() -> str:
    """MathML cannot stretch a bracket without a math font, and many systems have none."""
    encoded = base64.b64encode(_MATH_FONT.read_bytes()).decode("ascii")
    return f'@font-face {{ font-family: "steelcalc math"; src: url(data:font/woff2;base64,{encoded}) }}'


def render(document: Document) -> bytes:
    body = "\n".join(map(_one, document.front() + _contents(document.outline()) + document.body()))
    left, right, foot = map(_css_string, (*document.running_head, document.foot))
    kind, records = document.kind, document.attachment()
    page = f"""<!DOCTYPE html>
<html lang="{document.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(document.title)}</title>
{records and _tag("script", records, type="application/json", id=RECORDS)}
<style>
{(PACKAGE / "report" / "report.css").read_text(encoding="utf-8")}
@page {{ size: {document.paper}; @top-left {{ content: {left} }} @top-right {{ content: {right} }}
  @bottom-left {{ content: {foot} }} }}
{_font() if "<math" in body else ""}
</style>
</head>
<body>
<header><p>{escape(kind) if kind != document.title else ""}</p><h1>{escape(document.title)}</h1></header>
{body}
</body>
</html>
"""
    return page.encode("utf-8")
