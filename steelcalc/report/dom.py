"""HTML as a balanced tree, however it was nested or left open."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

_VOID = ("area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr")
_CLOSED_BY = {"td": ("td", "th"), "th": ("td", "th"), "tr": ("td", "th", "tr"), "li": ("li",), "p": ("p",)}
_CLOSED_BY |= dict.fromkeys(("tbody", "tfoot"), ("td", "th", "tr", "thead", "tbody"))
_DEEPEST = 40
_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")


def declarations(css: str) -> dict[str, str]:
    pairs = (each.lower().replace("!important", "").partition(":") for each in css.split(";"))
    return {name.strip(): value.strip() for name, _colon, value in pairs}


@dataclass
class Element:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    style: dict[str, str] = field(default_factory=dict)
    children: list["Element | str"] = field(default_factory=list)

    @property
    def text(self) -> str:
        inner = (each if isinstance(each, str) else each.text for each in self.children)
        return "\n" if self.tag == "br" else "".join(inner)

    def number(self, name: str, most: int) -> int:
        """A whole-number attribute, which is 1 unless given."""
        given = self.attributes.get(name, "").strip()
        return min(int(given), most) if re.fullmatch("[0-9]{1,9}", given) else 1


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("div")]
        self.by_id: dict[str, dict[str, str]] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while self.open[-1].tag in _CLOSED_BY.get(tag, ()):
            self.open.pop()
        attributes = {name: value or "" for name, value in attrs}
        style = self.by_id.get(attributes.get("id", ""), {}) | declarations(attributes.get("style", ""))
        self.open[-1].children.append(element := Element(tag, attributes, style))
        if tag not in _VOID and (len(self.open) <= _DEEPEST or tag in self.CDATA_CONTENT_ELEMENTS):
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if any(each.tag == tag for each in self.open[1:]):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        parent = self.open[-1]
        if parent.children and isinstance(last := parent.children[-1], str):
            parent.children[-1] = last + data
        else:
            parent.children.append(data)
        if parent.tag == "style":  # pandas colours a table's cells by their ids
            for selectors, body in _RULE.findall(data[: data.rfind("}") + 1]):
                for id in re.findall(r"#([\w-]+)\s*(?:,|$)", selectors):
                    self.by_id.setdefault(id, {}).update(declarations(body))


def parse(html: str) -> Element:
    parser = _Parser()
    parser.feed(html.replace("<![", "&lt;!["))  # which the parser may refuse
    parser.close()
    return parser.open[0]
