"""Pictures. Every one is carried inside the document, as a data address."""

import base64
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import limits, nodes, picture_files
from steelcalc.report.nodes import Node
from steelcalc.report.picture_files import SVG

_WIDEST, _TALLEST = 460.0, 560.0  # points


def address(content: bytes, mime: str) -> str:
    return f"data:{mime};base64,{base64.b64encode(content).decode('ascii')}"


def image(content: bytes, mime: str, size: tuple[float, float], description: str = "", pixels: int = 0) -> Node:
    """``size`` is in points, and is reduced to fit a page."""
    width = max(size[0] * min(1, _WIDEST / size[0], _TALLEST / size[1]), 0.1)
    attributes = nodes.attributes(width=f"{width:.1f}pt", pixels=str(pixels))
    return nodes.node("Image", [attributes, nodes.text(description), [address(content, mime), ""]])


def drawing(figure: Any, description: str = "") -> Node:
    width, height = figure.size
    picture = image(figure.svg().encode("utf-8"), SVG, (0.85 * width, 0.85 * height), description)
    return nodes.styled("figure", nodes.node("Para", [picture]))


def with_legend(figure: Node, words: str = "") -> Node:
    """The figure with a line under it, in which the document puts its number."""
    return nodes.styled("figure", *figure["c"][1], nodes.styled("legend", nodes.paragraph(words)))


def has_legend(block: Node) -> bool:
    return nodes.style_of(block) == "figure" and nodes.style_of(block["c"][1][-1]) == "legend"


def numbered(figure: Node, number: int) -> Node:
    *picture, legend = figure["c"][1]
    label = nodes.node("Strong", nodes.text(_("Figure {number}.").format(number=number)))
    line = nodes.node("Para", [label, nodes.node("Space"), *legend["c"][1][0]["c"]])
    return figure | nodes.styled("figure", *picture, nodes.styled("legend", line))


def left_out(name: str, reason: object = None) -> str:
    return _("The picture {name} is left out: {reason}.").format(name=name, reason=reason or picture_files.unreadable())


def lost_by_typst(svg: bytes) -> list[str]:
    """A warning if a drawing has parts that only a browser shows."""
    lost = re.search(rb"<foreignObject|<image\b[^>]*href=.(?!data:)", svg)
    return [_("A drawing holds HTML or links to a picture, and that part of it may be missing.")] if lost else []


def unpack(address: str) -> tuple[str, bytes]:
    """The type and content of a data address."""
    head, _comma, content = address.removeprefix("data:").partition(",")
    return head.split(";")[0], base64.b64decode(content) if head.endswith(";base64") else unquote_to_bytes(content)


def rasterised(svg: bytes) -> bytes:
    """As a PNG at twice the resolution of a screen, within the size of a page."""
    from steelcalc.report.engines import typeset

    source = """#set page(width: auto, height: auto, margin: 0pt)
    #context { let size = measure(image("a.svg"))
      image("a.svg", width: size.width * calc.min(1, 600pt / size.width, 800pt / size.height)) }"""
    return typeset(source, {"a.svg": svg}, format="png", ppi=192)


def _content(address: str, folder: Path | None, attachments: dict[str, Any]) -> bytes:
    if address.startswith("data:"):
        return unpack(address)[1]
    if address.startswith("attachment:"):
        name = address.removeprefix("attachment:")
        for mime, stored in (attachments.get(name) or attachments.get(unquote(name)) or {}).items():
            content = "".join(stored)
            return content.encode("utf-8") if mime == SVG and "<" in content else base64.b64decode(content)
        raise InputError(_("it is not among the cell's attachments"))
    name = unquote(address).replace("\\", "/")
    if "://" in name or name.startswith("//"):
        raise InputError(_("pictures are not fetched from the network"))
    path = (folder / name).resolve() if folder else None
    if not (folder and path and path.is_relative_to(folder.resolve())):
        raise InputError(_("it is outside the notebook's folder"))
    if not path.is_file():
        raise InputError(_("there is no such file"))
    if path.stat().st_size > limits.FILE:
        raise InputError(_("it is larger than {size} MB").format(size=limits.FILE // 10**6))
    return path.read_bytes()


def users_image(address: str, folder: Path | None, attachments: dict[str, Any], width: str, description: str) -> Node:
    """A picture that a cell links to or holds. ``width`` is as HTML gives it, in pixels or per cent, or empty."""
    try:
        content = _content(address, folder, attachments)
    except InputError:
        raise
    except (OSError, ValueError, TypeError, AttributeError):
        raise picture_files.unreadable() from None
    picture, points = picture_files.read(content), 0.75
    if asked := re.fullmatch(r"([1-9][0-9]{0,4})(?:\.\d*)?(px|%)?", width.strip()):
        points = int(asked[1]) * (_WIDEST / 100 if asked[2] == "%" else 0.75) / picture.size[0]
    size = (picture.size[0] * points, picture.size[1] * points)
    return image(picture.content, picture.mime, size, description, picture.pixels)
