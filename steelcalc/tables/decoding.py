"""A text file's characters, whichever program saved it."""

import codecs
import re

_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
"""Excel's plain CSV on Windows, on a Mac, and "for MS-DOS". A tie goes to the first."""
_WORD = re.compile(r"[^\W\d_ºª²³¼-¾]+")
_LETTERS = dict.fromkeys("àâãäçèêëìîïòôõöùûßøå", 1) | dict.fromkeys("áéíóúñü", 2)
_SIGN = re.compile(r"(?<![a-z])[°º](?![a-z])|[ª²³·×¼-¾¿€“”]|(?<![A-Za-z])[\xa0–—’´¡]|[\xa0–—’´](?=[A-Z\d (]|s\b)")


def _sense(text: str) -> int:
    """How much of what lies beyond ASCII reads as accents in well-formed words, or as signs in their usual places."""
    words = (word for word in _WORD.findall(text) if len(word) > 1 and not word.isascii())
    formed = "".join(word for word in words if word.islower() or word.isupper() or word.istitle())
    return sum(_LETTERS.get(letter, 0) for letter in formed.lower()) + 2 * len(_SIGN.findall(text))


def _from_code_page(content: bytes) -> str:
    sample = b"\n".join([line[:2000] for line in content.splitlines() if not line.isascii()][:2000])
    return content.decode(max(_CODE_PAGES, key=lambda page: _sense(sample.decode(page, "replace"))), "replace")


def decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content[:200].count(0) > 3:
        encoding = "utf-16-le" if content[1:200:2].count(0) > content[0:200:2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        mended = content.decode(encoding or "utf-8-sig", "replace")
        # A few stray bytes among whole UTF-8 letters are damage. In a code page, hardly any accent passes for UTF-8.
        whole = len(re.findall(r"[^\x00-\x7f\ufffd]", mended))
        if encoding or content.startswith(codecs.BOM_UTF8) or whole > mended.count("\ufffd"):
            return mended
        return _from_code_page(content)
