"""The Markdown, HTML and LaTeX in a notebook's cells, read as JupyterLab shows them.

Formulas and drawings are set aside first. Markdown then becomes HTML, and the HTML becomes blocks.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import dom, formulas, images, limits, nodes
from steelcalc.report.html_blocks import Builder
from steelcalc.report.nodes import Node
from steelcalc.report.tex.tokens import DEFINES, Macros
from steelcalc.report.tex.tree import TexError

_HELD = re.compile("\ue000(\\d+)\ue001")
_DATA = re.compile(r"data:image/[\w.+-]+;base64,[\w+/=]{200,}")
_SVG_OR_CODE = re.compile(r"(?i)<svg\b|</svg\s*>|(?s:```.*?```)|`[^`\n]*`")
_SWALLOWING = re.compile(r"(?i)<(?=/?(?:script|iframe|textarea|title|xmp|plaintext|noembed|noframes)\b)")
"""A remark that mentions one of these tags keeps it as text, or it would hide all that follows."""
_LESS_THAN = "\ue002"
_MOST_NOTICES = 20


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    reader: Any = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    reader.validateLink = lambda _address: True  # the builder chooses, and keeps the link's words
    return reader


@dataclass
class Setting:
    """What a notebook's passages share. Pictures may come from ``folder`` and the folders inside it."""

    folder: Path | None = None
    macros: Macros = field(default_factory=Macros)

    def learn(self, text: str) -> None:
        """Take the macros of some Markdown that is not in the report."""
        for each in formulas.split(text[: limits.CHARACTERS], markdown=True) if DEFINES.search(text) else ():
            if not isinstance(each, str):
                with suppress(TexError):
                    self.macros.expand(each.tex)


class Passage:
    """Some text from one cell, as ``blocks``. What they do not show of it is in ``problems``."""

    def __init__(
        self,
        text: str,
        kind: Literal["markdown", "html", "latex"],
        setting: Setting,
        attachments: dict[str, Any] | None = None,
    ) -> None:
        self.kind, self.setting, self.attachments = kind, setting, attachments or {}
        self.problems: list[str] = []
        self._held: list[str | formulas.Formula] = []
        self._pictures = 0
        text = self._without_pictures(text.replace("\r\n", "\n").replace("\ue000", ""))
        if len(text) > limits.CHARACTERS:
            self.problem(
                _("It is cut after {kept} of its {count} characters.").format(kept=limits.CHARACTERS, count=len(text))
            )
        text = nodes.printable(text[: limits.CHARACTERS])
        if kind == "latex":
            tree = dom.Element("div", children=[re.sub(r"\n\s*\n", "\n", text)])
        else:
            tree = dom.parse(self._as_html(text) if kind == "markdown" else text)
        self.blocks = Builder(self).blocks(tree.children)

    def _hold(self, held: str | formulas.Formula) -> str:
        self._held.append(held)
        return f"\ue000{len(self._held) - 1}\ue001"

    def _without_pictures(self, text: str) -> str:
        """Each drawing becomes a picture, which can run nothing, and each long data address a placeholder."""
        pieces, done, depth, start = [], 0, 0, 0
        for match in _SVG_OR_CODE.finditer(text) if "<svg" in text else ():
            if match[0].lower() == "<svg":
                start, depth = start if depth else match.start(), depth + 1
            elif match[0].startswith("</") and depth and not (depth := depth - 1):
                address = images.address(text[start : match.end()].encode("utf-8", "replace"), images.SVG)
                pieces += [text[done:start], f'<img alt="SVG" src="{self._hold(address)}">']
                done = match.end()
        if depth:
            self.problem(images.left_out("SVG"))
        return _DATA.sub(lambda match: self._hold(match[0]), "".join([*pieces, text[done:]]))

    def _as_html(self, text: str) -> str:
        text = "".join(each if isinstance(each, str) else self._hold(each) for each in formulas.split(text, True))
        html = _markdown().render(_SWALLOWING.sub(_LESS_THAN, text))
        return html.replace(_LESS_THAN, "&lt;").replace("%EE%80%80", "\ue000").replace("%EE%80%81", "\ue001")

    def _parts(self, text: str) -> list[str | formulas.Formula]:
        known = self._held
        return [
            (known[int(each)] if int(each) < len(known) else "") if place % 2 else each
            for place, each in enumerate(_HELD.split(text))
        ]

    # What the builder asks for.

    def problem(self, message: str) -> None:
        if message not in self.problems and len(self.problems) < _MOST_NOTICES:
            self.problems.append(message)

    def as_typed(self, text: str) -> str:
        return "".join(each if isinstance(each, str) else each.typed for each in self._parts(text))

    def words(self, text: str) -> list[Node]:
        inlines = []
        for each in self._parts(text) if self.kind == "markdown" else formulas.split(self.as_typed(text), False):
            if isinstance(each, str):
                inlines += nodes.text(each.replace("\\$", "$"))
            else:
                inlines += formulas.inlines(each, self.setting.macros, self.problem)
        return inlines

    def picture(self, element: dom.Element) -> Node:
        address, description = (self.as_typed(element.attributes.get(name, "")) for name in ("src", "alt"))
        width = element.style.get("width") or element.attributes.get("width", "")
        self._pictures += 1
        try:
            if self._pictures > limits.PICTURES:
                raise InputError(_("there are more than {count} pictures here").format(count=limits.PICTURES))
            return images.users_image(address, self.setting.folder, self.attachments, width, description)
        except InputError as error:
            name = description if address.startswith("data:") else address[:80]
            self.problem(images.left_out(name, error))
            return nodes.literal(f"[{name}]")
