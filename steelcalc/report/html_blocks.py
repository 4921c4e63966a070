"""A tree of HTML as a report's blocks. Only text, its formatting, lists, tables, links and pictures pass."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from steelcalc.i18n import _
from steelcalc.report import colours, formulas, html_tables, nodes
from steelcalc.report.dom import Element
from steelcalc.report.nodes import Node

_WRAPPERS = {"b": "Strong", "strong": "Strong", "u": "Underline", "ins": "Underline", "sub": "Subscript"}
_WRAPPERS |= {"sup": "Superscript"} | dict.fromkeys(("i", "em", "var", "cite"), "Emph")
_WRAPPERS |= dict.fromkeys(("s", "del", "strike"), "Strikeout")
_BY_STYLE = {("font-weight", "bold"): "Strong", ("font-style", "italic"): "Emph"}
_BY_STYLE |= {("text-decoration", "line-through"): "Strikeout", ("text-decoration", "underline"): "Underline"}
_BLOCK = re.compile(
    "p|h[1-6r]|pre|blockquote|[duo]l|d[dt]|li|table|t[rdh]|caption|div|details|summary|center|section|article|aside|"
    "header|footer|main|nav|figure|figcaption|form|fieldset|address|option"
)
_UNSEEN = ("style", "title", "template", "noscript")
_LIVE = ("script", "iframe", "video", "audio", "canvas", "object", "embed", "math", "select", "progress", "meter")
_LINK = re.compile(r"(?i)(https?://|mailto:)\S{1,2000}")
_BLANK = ("Space", "LineBreak")


class Content(Protocol):
    """What reads the leaves of the tree."""

    def words(self, text: str) -> list[Node]: ...
    def as_typed(self, text: str) -> str: ...
    def picture(self, element: Element) -> Node: ...
    def problem(self, message: str) -> None: ...


@dataclass(frozen=True)
class Look:
    """The formatting that text takes from the elements around it."""

    wrappers: tuple[str, ...] = ()
    small: bool = False
    colour: str = ""
    fill: str = ""
    link: str = ""

    def inside(self, element: Element) -> "Look":
        style, href = element.style, element.attributes.get("href", "")
        more = [_WRAPPERS.get(element.tag), *map(_BY_STYLE.get, style.items())]
        fill = style.get("background-color") or style.get("background") or element.attributes.get("bgcolor")
        colour = style.get("color") or element.attributes.get("color")
        fill = colours.read(fill or "yellow" * (element.tag == "mark")) or self.fill
        return replace(
            self,
            wrappers=(*self.wrappers, *(each for each in more if each and each not in self.wrappers)),
            small=self.small or element.tag == "small",
            colour=(colours.read if fill else colours.ink)(colour) if colour else self.colour,
            fill=fill,
            link=href if _LINK.fullmatch(href) else self.link,
        )

    def on(self, inlines: list[Node]) -> list[Node]:
        if self == _PLAIN:
            return inlines
        if len(inlines) > 1 and any(map(nodes.is_displayed, inlines)):
            return [part for each in inlines for part in self.on([each])]
        if all(each["t"] in _BLANK or nodes.is_displayed(each) for each in inlines):
            return inlines
        for wrapper in reversed(self.wrappers):
            inlines = [nodes.node(wrapper, inlines)]
        if self.small:
            inlines = [nodes.node("Span", [nodes.attributes("small"), inlines])]
        if inks := {name: digits for name, digits in (("colour", self.colour), ("fill", self.fill)) if digits}:
            inlines = [nodes.node("Span", [["", ["ink"], list(map(list, inks.items()))], inlines])]
        return [nodes.node("Link", [nodes.attributes(), inlines, [self.link, ""]])] if self.link else inlines


_PLAIN = Look()


def _trimmed(line: list[Node]) -> list[Node]:
    shown = [place for place, each in enumerate(line) if each["t"] not in _BLANK]
    return line[shown[0] : shown[-1] + 1] if shown else []


def _is_hidden(element: Element) -> bool:
    return element.tag in _UNSEEN or "hidden" in element.attributes or element.style.get("display") == "none"


class Builder:
    def __init__(self, content: Content) -> None:
        self.content = content

    def blocks(self, children: Sequence[Element | str], look: Look = _PLAIN, kind: str = "Para") -> list[Node]:
        """Text that is in no block of its own becomes one of that ``kind``."""
        blocks: list[Node] = []
        line: list[Node] = []

        def end_line() -> None:
            if inlines := _trimmed(line):
                blocks.append(nodes.node(kind, formulas.displayed_if_alone(inlines) if kind == "Para" else inlines))
            line.clear()

        def walk(child: Element | str, look: Look) -> None:
            if isinstance(child, str):
                line.extend(look.on(self.content.words(child)))
            elif child.tag in _LIVE:
                message = _("Its HTML holds a <{tag}> element, which a report cannot show.")
                self.content.problem(message.format(tag=child.tag))
            elif _is_hidden(child):
                return
            elif _BLOCK.fullmatch(child.tag):
                end_line()
                blocks.extend(self.block(child, look.inside(child)))
            elif (leaf := self.leaf(child)) is not None:
                line.extend(look.inside(child).on(leaf))
            else:
                apart = child.tag == "button" or any(re.match("display|margin|padding", name) for name in child.style)
                inner = look.inside(child)
                for each in [" ", *child.children, " "] if apart else child.children:
                    walk(each, inner)

        for child in children:
            walk(child, look)
        end_line()
        return blocks

    def leaf(self, element: Element) -> list[Node] | None:
        match element.tag, element.attributes.get("type"):
            case "br", _:
                return [nodes.node("LineBreak")]
            case "img", _:
                return [self.content.picture(element)]
            case "code" | "kbd" | "tt" | "samp", _:
                return [nodes.literal(self.content.as_typed(element.text))]
            case "input", "checkbox" | "radio":
                return nodes.text("☑ " if "checked" in element.attributes else "☐ ")
            case "input", kind:
                return nodes.text(element.attributes.get("value", "") * (kind not in ("hidden", "password")))
        return None

    def block(self, element: Element, look: Look) -> list[Node]:
        match element.tag:
            case "hr":
                return [nodes.node("HorizontalRule")]
            case "pre":
                if any(getattr(each, "attributes", {}).get("class") == "language-mermaid" for each in element.children):
                    self.content.problem(_("A Mermaid diagram cannot be drawn, and is shown as it was typed."))
                return [nodes.code(self.content.as_typed(element.text).strip("\n"))]
            case "table":
                return html_tables.blocks(element, look, self)
            case "ul" | "ol":
                items = [
                    self.item(each, look) for each in element.children if not isinstance(each, str) or each.strip()
                ]
                if element.tag == "ul":
                    return [nodes.node("BulletList", items)] if items else []
                numbering = [element.number("start", 10**6), nodes.node("Decimal"), nodes.node("Period")]
                return [nodes.node("OrderedList", [numbering, items])] if items else []
        inner = self.blocks(element.children, look)
        if element.tag in ("blockquote", "dd"):
            return [nodes.node("BlockQuote", inner)] if inner else []
        if re.fullmatch(r"h\d", element.tag) and inner and inner[0]["t"] == "Para":
            words = [nodes.math(each["c"][1], False) if each["t"] == "Math" else each for each in inner[0]["c"]]
            inner[0] = nodes.node("Header", [int(element.tag[1]), nodes.attributes(), words])
        return inner

    def item(self, child: Element | str, look: Look) -> list[Node]:
        """The content of a list's item or a table's cell."""
        if isinstance(child, Element) and child.tag in ("li", "td", "th"):
            return self.blocks(child.children, look.inside(child), "Plain")
        return self.blocks([child], look, "Plain")
