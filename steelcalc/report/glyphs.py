"""The characters that a PDF's fonts lack. Left alone they would all print as one box."""

import re
import unicodedata
from functools import cache

from steelcalc.i18n import _
from steelcalc.report.engines import font_folder

_ALIKE = str.maketrans("❗❓⭐➕➖➗", "!?★+−÷", "\ufe0e\ufe0f\u200d")
_UNCOMMON = re.compile("[^\0-\u017f\u0300-\u030cΑ-ωϕϵ\u2000-\u203a⁰⁴-⁹⁻₀-₉←-⇔∀-⋿⌈-⌋✓✗⚠\U0001d400-\U0001d7ff]")


@cache
def _in_fallback_font() -> frozenset[int]:
    if not (folder := font_folder()):
        return frozenset()
    from fontTools.ttLib import TTFont

    with TTFont(folder / "DejaVuSans.ttf", lazy=True) as font:
        return frozenset(font.getBestCmap())


def _is_in_a_font(character: str) -> bool:
    is_math = unicodedata.category(character) == "Sm" and ord(character) < 0x2B00
    return is_math or ord(character) in _in_fallback_font()


def settable(text: str, missing: dict[str, None]) -> str:
    """With a like character, or else its name, for each that the fonts lack. Those names are added to ``missing``."""
    if text.isascii():
        return text

    def spelt(match: re.Match[str]) -> str:
        character = match[0]
        if _is_in_a_font(character):
            return character
        name = unicodedata.name(character, "").lower() if unicodedata.category(character) == "So" else ""
        name = f"[{name or f'U+{ord(character):04X}'}]"
        missing[name] = None
        return name

    return _UNCOMMON.sub(spelt, text.translate(_ALIKE))


def problems(missing: dict[str, None]) -> list[str]:
    message = _("The PDF's fonts lack some characters, which are named instead: {names}. Word and HTML show them.")
    return [message.format(names=" ".join(list(missing)[:5]) + " …" * (len(missing) > 5))] if missing else []
