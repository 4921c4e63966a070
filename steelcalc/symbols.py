"""How a variable's name is written: ``phi_M_n`` is φMₙ, ``x_bar`` is x̄, ``b_over_t`` is b/t."""

import html
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from steelcalc.i18n import dialect, pgettext

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
GREEK = {
    name: unicodedata.lookup(
        f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER {name.upper().replace('MBDA', 'MDA')}"
    )
    for name in _LETTERS.split()
}
_PREFIXES = {"phi": "phi", "sum": "Sigma", "Sigma": "Sigma", "Delta": "Delta"}
IN_PROSE = re.compile(
    r"(?<![^\WΣΔφ])(?<![.\\-])(?<![a-z]{3}/)(?<![./]/)(?:[A-Za-z][A-Za-z′]?|[α-ω]|"
    + "|".join([*GREEK, "sum"])
    + r")(?:_[A-Za-z0-9]+)+(?![^\W²³⁴])"
)
"""A symbol inside a sentence: a letter or two, or a Greek letter or its name, with subscripts. Not one in a path."""


class Part(NamedTuple):
    head: str
    subscripts: tuple[str, ...] = ()
    bar: bool = False
    mark: str = ""


def parts(symbol: str) -> list[Part]:
    """A symbol as letters, each with its decorations. Spaces separate factors, and ``/`` divides."""
    return list(_parts(symbol, dialect()))


@lru_cache(maxsize=4096)
def _parts(symbol: str, _language: str) -> tuple[Part, ...]:
    found = []
    for factor in re.findall(r"[/(]|\)(?:_\w+)?|[^\s/()]+", symbol.replace("_over_", "/")):
        words = [word for word in factor.split("_") if word] or [factor]
        if len(words) > 1 and words[0] in _PREFIXES and (words[0] == "sum" or re.fullmatch("[A-Z][a-z]?", words[1])):
            found.append(Part(_PREFIXES[words.pop(0)]))
        head, *rest = words
        mark = "′" if "prime" in rest else "*" if "star" in rest else ""
        subscripts = tuple(pgettext("symbol", word) for word in rest if word not in ("bar", "prime", "star"))
        found.append(Part(pgettext("symbol", head) if len(head) > 3 else head, subscripts, "bar" in rest, mark))
    return tuple(found)


def _letters(part: Part) -> tuple[str, str]:
    head = GREEK.get(part.head, part.head) + "\u0304" * part.bar + part.mark
    return head, ",".join(GREEK.get(word, word) for word in part.subscripts)


def symbol_text(symbol: str) -> str:
    """``λ_c``"""
    return "".join(head + (f"_{below}" if below else "") for head, below in map(_letters, parts(symbol)))


def symbol_html(symbol: str, head: str = "<i>{}</i>", below: str = "<sub>{}</sub>") -> str:
    pairs = [[html.escape(text).replace("*", "&#42;") for text in _letters(part)] for part in parts(symbol)]
    return "".join(head.format(a) + (below.format(b) if b else "") for a, b in pairs)


def prose_html(text: str, head: str = "<i>{}</i>", below: str = "<sub>{}</sub>") -> str:
    """A sentence as HTML: all of it escaped, and its symbols given their subscripts."""
    return IN_PROSE.sub(lambda match: symbol_html(match[0], head, below), html.escape(text, quote=False))
