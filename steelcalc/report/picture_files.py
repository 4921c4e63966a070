"""The content of a picture's file, checked and made fit for every format."""

import html
import io
import re
import struct
from typing import NamedTuple
from xml.etree import ElementTree

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import limits

SVG = "image/svg+xml"
_LONGEST = 2000  # pixels of a side: over 300 to the inch across a page
_PIXELS_IN = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96, "em": 16, "ex": 8}
_NAMESPACES = {"xmlns": "http://www.w3.org/2000/svg", "xmlns:xlink": "http://www.w3.org/1999/xlink"}


class Picture(NamedTuple):
    content: bytes
    mime: str
    size: tuple[float, float]
    """In a screen's pixels."""
    pixels: int = 0
    """How many are stored."""


def unreadable() -> InputError:
    return InputError(_("it is not a picture that can be read"))


def _side(length: str) -> float:
    match = re.fullmatch(r"\s*(\d+\.?\d*|\.\d+)\s*([a-z]*)\s*", length)
    return float(match[1]) * _PIXELS_IN.get(match[2], 0) if match else 0


def _as_xml(text: str) -> str:
    """Inside HTML a drawing needs no namespace and no quotes, and may use HTML's entities."""
    text = text[text.index("<svg") :]
    root = text[: text.index(">")]
    text = (
        "<svg" + "".join(f' {k}="{v}"' for k, v in _NAMESPACES.items() if not re.search(rf"{k}\s*=", root)) + text[4:]
    )
    text = re.sub(r"&(\w+;)?(?!#)", lambda match: html.escape(html.unescape(match[0])), text)
    bare = re.compile(r"""("[^"]*"|'[^']*')|=([^\s"'>]+?)(?=\s|/?>)""")
    return re.sub(r"<\w[^<>]*>", lambda tag: bare.sub(lambda each: each[1] or f'="{each[2]}"', tag[0]), text)


def _drawing(content: bytes) -> Picture:
    try:
        text = _as_xml(content.decode("utf-8", "replace"))
        root = ElementTree.fromstring(text)
        box = [float(each) for each in root.get("viewBox", "0 0 300 150").replace(",", " ").split()][2:]
        width, height = _side(root.get("width", "")), _side(root.get("height", ""))
        width = width or (height * box[0] / box[1] if height and root.get("viewBox") else box[0])
        height = height or width * box[1] / box[0]
    except (ElementTree.ParseError, ValueError, IndexError, ZeroDivisionError):
        raise unreadable() from None
    return Picture(text.encode(), SVG, (width, height))


def _as_it_is(content: bytes) -> Picture:
    """Where there is no Pillow, the three formats whose headers give their size."""
    try:
        if content.startswith(b"\x89PNG") and b"IEND" in content[-64:]:
            return Picture(content, "image/png", struct.unpack(">II", content[16:24]))
        if content.startswith(b"GIF8"):
            return Picture(content, "image/gif", struct.unpack("<HH", content[6:10]))
        at = 2
        while content.startswith(b"\xff\xd8"):
            marker, length, height, width = struct.unpack(">xBHxHH", content[at : at + 9])
            if 0xC0 <= marker <= 0xC2:
                return Picture(content, "image/jpeg", (width, height))
            at += 2 + length
    except struct.error:
        pass
    raise unreadable()


def _raster(content: bytes) -> Picture:
    try:
        from PIL import Image, ImageOps
    except ImportError:
        return _as_it_is(content)
    too_large = InputError(_("it has more than {count} million pixels").format(count=limits.PIXELS // 10**6))
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")) as opened:
            if opened.width * opened.height > limits.PIXELS:
                raise Image.DecompressionBombError
            photo, longest = opened.format in ("JPEG", "MPO"), max(opened.size)
            opened.thumbnail((_LONGEST, _LONGEST))
            picture = ImageOps.exif_transpose(opened).convert("RGB" if photo else "RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, TypeError, SyntaxError, AttributeError):
        raise unreadable() from None
    buffer, reduction = io.BytesIO(), longest / max(picture.size)
    picture.save(buffer, "JPEG" if photo else "PNG", quality=90)
    size = (picture.width * reduction, picture.height * reduction)
    return Picture(buffer.getvalue(), "image/jpeg" if photo else "image/png", size, picture.width * picture.height)


def read(content: bytes) -> Picture:
    """An SVG that is well formed, or a PNG or JPEG that is whole. Raises ``InputError`` with the reason."""
    is_svg = b"<svg" in content[:2000] and content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    picture = _drawing(content) if is_svg else _raster(content)
    if not all(0 < side < 1e9 for side in picture.size):
        raise unreadable()
    return picture
