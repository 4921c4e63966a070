"""The language and the regional terms of every text a user sees, and the decimal mark."""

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
from steelcalc.regions import argentine
from steelcalc.resources import PACKAGE

LANGUAGES = ("en", "es")
REGIONS = ("MX", "AR")
LOCALE = PACKAGE / "locale"
DECIMAL_COMMA = "STEELCALC_DECIMAL_COMMA"
REGION = "STEELCALC_REGION"
_ENTRY = re.compile(r'^(?:msgctxt "(.*)"\n)?msgid "(.+)"\nmsgstr "(.+)"$', re.MULTILINE)

_language = "en"
_region = os.environ.get(REGION, "").upper()
_chosen = False
_comma = bool(os.environ.get(DECIMAL_COMMA))
_override: ContextVar[tuple[str, bool, str] | None] = ContextVar("steelcalc_language", default=None)


def _known(code: str) -> str:
    short = str(code).strip().lower().replace("-", "_").split("_")[0]
    if short not in LANGUAGES:
        raise InputError(_("Unknown language {got!r}: use en or es.").format(got=code))
    return short


def _region_in(code: str) -> str:
    """Of ``es-AR`` or ``es_AR.UTF-8``. Empty if the code names none that has its own terms."""
    found = re.match(r"es[-_]([a-z]+)", str(code).strip(), re.IGNORECASE)
    return found[1].upper() if found and found[1].upper() in REGIONS else ""


def set_language(code: str, *, decimal_comma: bool | None = None) -> None:
    """Show everything in ``"en"``, ``"es"``, ``"es-MX"`` or ``"es-AR"``, and optionally choose the decimal mark.

    Plain ``"es"`` takes the region that ``steelcalc lab`` chose.
    """
    global _language, _region, _comma, _chosen
    _language, _chosen = _known(code), True
    _region = _region_in(code) or os.environ.get(REGION, "").upper()
    if decimal_comma is not None:
        _comma = decimal_comma


def suggest_language(code: str, decimal_comma: bool = False) -> None:
    """The language and decimal mark to use until ``set_language`` is called."""
    global _language, _comma
    if not _chosen:
        _language, _comma = _known(code), _comma or decimal_comma


@contextmanager
def using(code: str | None = None, *, decimal_comma: bool | None = None) -> Iterator[None]:
    """Change the language or the decimal mark inside a ``with`` block only. Plain ``"es"`` keeps the region."""
    comma = uses_comma() if decimal_comma is None else decimal_comma
    token = _override.set((_known(code or language()), comma, _region_in(code or "") or region()))
    try:
        yield
    finally:
        _override.reset(token)


def language() -> str:
    override = _override.get()
    return override[0] if override else _language


def region() -> str:
    """Whose terms Spanish takes: ``MX``, ``AR``, or empty if none was chosen."""
    override = _override.get()
    return override[2] if override else _region


def dialect() -> str:
    """The language with its region, such as ``es-AR``: all that a translated text depends on."""
    return f"es-{region()}" if language() == "es" and region() in REGIONS else language()


def uses_comma() -> bool:
    override = _override.get()
    return override[1] if override else _comma


def system_language() -> str:
    """Spanish, with its region, where the operating system is set to it, English otherwise."""
    name = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not name and sys.platform == "win32":
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    if country := _region_in(name):
        return f"es-{country}"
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


def _translated(context: str, message: str) -> str:
    """What is not in the catalogues, such as a user's own label, takes no regional terms either."""
    text = _translations(language()).get((context, message))
    if text is None:
        return message
    return argentine(text) if region() == "AR" else text


def _(message: str) -> str:
    """Translate a message into the current language."""
    return _translated("", message) if message else ""


def pgettext(context: str, message: str) -> str:
    """Translate a word whose meaning depends on where it stands."""
    return _translated(context, message)


def N_(message: str) -> str:
    """Mark a message for translation where it is defined; ``_()`` translates it where it is shown."""
    return message
