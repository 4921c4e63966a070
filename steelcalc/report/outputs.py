"""One cell as the pieces of a report. What JupyterLab shows is among them, or a notice stands in its place."""

import base64
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from html import escape
from itertools import groupby
from typing import Any, Literal

from steelcalc.i18n import _
from steelcalc.report import images, limits, nodes, records, widgets
from steelcalc.report.cells import Cell
from steelcalc.report.markup import Passage, Setting
from steelcalc.report.nodes import Node

Piece = Node | records.Section
Output = dict[str, Any]

_COLOURS = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
_PICTURES = ("image/png", "image/jpeg", images.SVG, "image/gif", "image/webp", "image/bmp")
_ONLY_A_NAME = re.compile(r"\s*<[^<>\n]*( object| at 0x\w+)>\s*")
_PAINTED = re.compile(r"<\w[^<>]*(background|border)")
_NEEDS_A_BROWSER = re.compile(r"(?i)<(script|iframe|canvas|video|embed|object|math)\b")


def _merged(outputs: list[Output]) -> Iterator[Output]:
    """A stream arrives in pieces."""
    for is_stream, run in groupby(outputs, lambda output: output.get("output_type") == "stream"):
        some = list(run)
        yield from [some[0] | {"text": "".join(each["text"] for each in some)}] if is_stream else some


def _in_own_words(blocks: list[Node]) -> Iterator[Node]:
    """Headings stay outside, where the table of contents finds them."""
    for is_heading, run in groupby(blocks, lambda block: block["t"] == "Header"):
        some = list(run)
        yield from some if is_heading else [nodes.styled("own", *some)]


@dataclass
class CellReader:
    cell: Cell
    setting: Setting
    widget_models: widgets.Models
    section_of: Callable[[str, Any, str], records.Section]
    warn: Callable[[str], None]

    def noticed(self, message: str) -> Node:
        self.warn(message)
        return nodes.notice(message)

    def unshown(self, kind: str) -> Node:
        return self.noticed(_("An output of the type {kind} cannot be shown.").format(kind=kind[:80]))

    def passage(self, text: str, kind: Literal["markdown", "html", "latex"], own: bool = False) -> list[Node]:
        passage = Passage(text, kind, self.setting, self.cell.attachments)
        return [*(_in_own_words(passage.blocks) if own else passage.blocks), *map(self.noticed, passage.problems)]

    def terminal(self, text: str) -> Iterator[Node]:
        """As a terminal leaves it: no colour codes, and only the last of the lines that overwrote each other."""
        lines = _COLOURS.sub("", text).replace("\r\n", "\n").strip("\n").split("\n")
        shown = "\n".join(line.rstrip("\r").rpartition("\r")[2] for line in lines)
        if len(lines) <= limits.LINES and len(shown) <= limits.CHARACTERS:
            yield from [nodes.code(shown)] if shown.strip() else []
            return
        head, tail = shown[: limits.CHARACTERS // 20].split("\n")[:500], shown[-10_000:].split("\n")[-100:]
        message = _("An output of {count} lines and {size} characters is cut: only its start and its end are shown.")
        yield nodes.code("\n".join(head))
        yield self.noticed(message.format(count=len(lines), size=len(shown)))
        yield nodes.code("\n".join(tail))

    def picture(self, output: Output, mime: str) -> list[Node]:
        content, size = output["data"][mime], output["metadata"].get(mime)
        encoded = base64.b64encode(content.encode("utf-8", "replace")).decode() if mime == images.SVG else content
        width = escape(str(size.get("width", ""))) if isinstance(size, dict) else ""
        tag = f'<img alt="{mime}" width="{width}" src="data:{mime};base64,{escape("".join(encoded.split()))}">'
        blocks = self.passage(tag, "html")
        return [images.with_legend(nodes.styled("figure", *blocks))] if any(nodes.find(blocks, "Image")) else blocks

    def widget(self, view: Any) -> Iterator[Node]:
        for part in widgets.shown(view, self.widget_models):
            yield from [self.noticed(part)] if isinstance(part, str) else self.output(part)

    def displayed(self, output: Output) -> Iterator[Node]:
        """The richest form that a page can hold, in JupyterLab's order."""
        data = output["data"]
        picture = next((mime for mime in _PICTURES if mime in data), None)
        has_still = bool(picture or data.keys() & {"text/markdown", "text/latex"})
        html = data.get("text/html", "")
        if widgets.VIEW in data and (widgets.is_saved(data[widgets.VIEW], self.widget_models) or not has_still):
            yield from self.widget(data[widgets.VIEW])
        elif html.strip() and not (has_still and _NEEDS_A_BROWSER.search(html)):
            yield from self.passage(html, "html") or ([self.unshown("text/html")] if _PAINTED.search(html) else [])
        elif "text/markdown" in data:
            yield from self.passage(data["text/markdown"], "markdown")
        elif "text/latex" in data:
            yield from self.passage(data["text/latex"], "latex")
        elif picture:
            yield from self.picture(output, picture)
        elif "application/json" in data:
            yield from self.terminal(json.dumps(data["application/json"], indent=2, ensure_ascii=False))
        else:
            others, text = sorted(data.keys() - {"text/plain", "text/html"}), data.get("text/plain", "")
            if others:
                yield self.unshown(others[0])
            if data.keys() == {"text/plain"} or not _ONLY_A_NAME.fullmatch(text):
                yield from self.terminal(text)

    def output(self, output: Output) -> Iterator[Node]:
        match output.get("output_type"):
            case "stream":
                yield from self.terminal(output["text"])
            case "error":
                error = _COLOURS.sub("", f"{output.get('ename')}: {output.get('evalue')}")[:1000]
                yield self.noticed(_("This cell stopped with an error. {error}").format(error=error))
            case kind if not output["data"] and kind not in ("display_data", "execute_result"):
                yield self.unshown(str(kind))
            case _:
                yield from self.displayed(output)

    def pieces(self, code: bool) -> Iterator[Piece]:
        cell = self.cell
        if cell.kind == "markdown":
            yield from self.passage(cell.source, "markdown", cell.own)
            return
        if code or cell.kind != "code":
            yield from self.terminal(cell.source)
        if cell.source.strip() and not cell.was_run:
            yield self.noticed(_("This cell had not been run when the notebook was saved."))
        outputs = list(_merged(cell.outputs))[::-1]
        while outputs:
            output = outputs.pop()
            if not (mime := records.mime_of(output)):
                yield from self.output(output)
                continue
            has_widget = outputs and outputs[-1]["data"] and not records.mime_of(outputs[-1])
            text = outputs.pop()["data"].get("text/markdown", "") if has_widget else ""
            section = self.section_of(mime, output["data"][mime], text)
            for message in section.warnings:
                self.warn(message)
            yield section
