"""The language of every text a user sees, and the decimal mark."""

import json
import locale
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from steelcalc.errors import InputError
from steelcalc.resources import PACKAGE

LANGUAGES = ("en", "es")
LOCALE = PACKAGE / "locale"
DECIMAL_COMMA = "STEELCALC_DECIMAL_COMMA"
_ENTRY = re.compile(r'^(?:msgctxt "(.*)"\n)?msgid "(.+)"\nmsgstr "(.+)"$', re.MULTILINE)

_language = "en"
_chosen = False
_comma = bool(os.environ.get(DECIMAL_COMMA))
_override: ContextVar[tuple[str, bool] | None] = ContextVar("steelcalc_language", default=None)


def _known(code: str) -> str:
    short = str(code).strip().lower().replace("-", "_").split("_")[0]
    if short not in LANGUAGES:
        raise InputError(_("Unknown language {got!r}: use en or es.").format(got=code))
    return short


def set_language(code: str, *, decimal_comma: bool | None = None) -> None:
    """Show everything in ``"en"`` or ``"es"`` from now on, and optionally choose the decimal mark."""
    global _language, _comma, _chosen
    _language, _chosen = _known(code), True
    if decimal_comma is not None:
        _comma = decimal_comma


def suggest_language(code: str, decimal_comma: bool = False) -> None:
    """The language and decimal mark to use until ``set_language`` is called."""
    global _language, _comma
    if not _chosen:
        _language, _comma = _known(code), _comma or decimal_comma


@contextmanager
def using(code: str | None = None, *, decimal_comma: bool | None = None) -> Iterator[None]:
    """Change the language or the decimal mark inside a ``with`` block only."""
    token = _override.set((_known(code or language()), uses_comma() if decimal_comma is None else decimal_comma))
    try:
        yield
    finally:
        _override.reset(token)


def language() -> str:
    override = _override.get()
    return override[0] if override else _language


def uses_comma() -> bool:
    override = _override.get()
    return override[1] if override else _comma


def system_language() -> str:
    """Spanish where the operating system is set to it, English otherwise."""
    name = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not name and sys.platform == "win32":
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return "es" if name.lower().startswith(("es", "spanish")) else "en"


@cache
def _translations(code: str) -> dict[tuple[str, str], str]:
    """A language's texts by context and message, from its .po files, so that no compiled copy can go stale.

    Reading them with Babel, which writes them, would delay the first panel and add 11 MB to a site.
    """
    found = {}
    for path in sorted((LOCALE / code).glob("*.po"), key=lambda path: (path.stem == "core", path.stem)):
        for entry in _ENTRY.findall(path.read_text(encoding="utf-8").replace('"\n"', "")):
            context, message, text = (json.loads(f'"{each}"') if "\\" in each else each for each in entry)
            found[context, message] = text
    return found


def _(message: str) -> str:
    """Translate a message into the current language."""
    return _translations(language()).get(("", message), message) if message else ""


def pgettext(context: str, message: str) -> str:
    """Translate a word whose meaning depends on where it stands."""
    return _translations(language()).get((context, message), message)


def N_(message: str) -> str:
    """Mark a message for translation where it is defined; ``_()`` translates it where it is shown."""
    return message
