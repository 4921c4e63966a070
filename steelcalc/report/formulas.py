"""Finding the formulas in a text, as JupyterLab does, and making each a node or saying why not."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from steelcalc.i18n import _
from steelcalc.report import limits, nodes
from steelcalc.report.nodes import Node
from steelcalc.report.tex import fitting
from steelcalc.report.tex.tokens import Macros
from steelcalc.report.tex.tree import Styled, Table, TexError, row

_CODE = r"""^[ >]*(?P<fence>`{3,}|~{3,})[^`\n]*\n.*?(?:^[ >]*(?P=fence)|\Z)
          | (?P<ticks>`+)(?:(?!\n\s*\n).)+?(?P=ticks)"""
_OPENER = r"\$\$? | \\begin\s*\{[A-Za-z]+\*?\}"
_IN_MARKDOWN = re.compile(rf"{_CODE} | \\\\?\$ | \\` | (?P<opener>{_OPENER} | \\\\[\[(])", re.S | re.M | re.X)
_IN_TEXT = re.compile(rf"\\[$\\] | (?P<opener>{_OPENER} | \\[\[(])", re.X)
_STOP = r"\n[ \t]*\n|</t[dh]>"
_PRICES = re.compile(r"\$\d[^$\\^_={}]*\s\$\d")
"""As in “$5 or $6”, which MathJax would run together as a formula."""


class Formula(NamedTuple):
    typed: str
    tex: str
    displayed: bool


def _end(text: str, start: int, opener: str) -> re.Match[str] | None:
    """The first closer outside all braces, or failing that the last inside them. A blank line ends the search."""
    environment = opener.startswith(r"\begin")
    closer = re.sub(r"\\begin\s*", r"\\end", opener).translate(str.maketrans("[(", "])"))
    pattern = re.compile(rf"(?P<closer>{re.escape(closer)})|(?P<again>{re.escape(opener)})|\\.|[{{}}]|{_STOP}", re.S)
    depth, last = 0, None
    for match in pattern.finditer(text, start, start + 5 * limits.FORMULA):
        if match["closer"]:
            if not depth:
                return match
            depth, last = depth - environment, match
        elif match[0] == "{" or (environment and match["again"]):
            depth += 1
        elif match[0] == "}":
            depth = max(depth - 1, 0)
        elif not environment and re.fullmatch(_STOP, match[0]):
            break
    return last


def split(text: str, markdown: bool) -> Iterator[str | Formula]:
    """The text between the formulas, and the formulas. Markdown has code, and doubles the backslash of ``\\(``."""
    done = at = 0
    while match := (_IN_MARKDOWN if markdown else _IN_TEXT).search(text, at):
        opener, at = match["opener"], match.end()
        if prices := opener == "$" and _PRICES.match(text, match.start()):
            at = prices.end()
        elif opener and (end := _end(text, at, opener)):
            typed, whole = text[match.start() : end.end()], opener.startswith(r"\begin")
            tex = typed if whole else text[at : end.start()]
            if markdown and text[text.rfind("\n", 0, match.start()) + 1 : at].lstrip().startswith(">"):
                tex = re.sub(r"(?m)(?<=\n) *(> ?)+", "", tex)
            yield text[done : match.start()]
            yield Formula(typed, tex.lstrip(), opener != "$" and not opener.endswith("("))
            done = at = end.end()
    yield text[done:]


def _short(typed: str, most: int = 60) -> str:
    typed = " ".join(typed.split())
    return typed if len(typed) < most else typed[: most - 1] + "…"


def as_typed(typed: str) -> str:
    return _("The formula {formula} cannot be typeset, and is shown as it was typed.").format(formula=_short(typed))


def inlines(formula: Formula, macros: Macros, problem: Callable[[str], None]) -> list[Node]:
    """None for a formula that only defines macros."""
    try:
        tex = macros.expand(nodes.printable(formula.tex))
        displayed = formula.displayed or fitting.width(fitting.fitted(tex, False)) > 0.8 * fitting.LINE
        item = fitting.fitted(tex, displayed)
    except TexError:
        problem(as_typed(formula.typed))
        return [nodes.literal(_short(formula.typed, limits.FORMULA))]
    if fitting.scale(item) < limits.LEAST_SCALE:
        message = _("The formula {formula} is too wide for the page, and is set too small to read. Divide it.")
        problem(message.format(formula=_short(formula.typed)))
    return [nodes.math(tex, displayed)] if item != () else []


def displayed_if_alone(line: list[Node]) -> list[Node]:
    """sympy and handcalcs put a whole result between single dollar signs."""
    if len(line) == 1 and line[0]["t"] == "Math":
        tex = line[0]["c"][1]
        parts = row(fitting.fitted(tex, False))
        if any(isinstance(each, Table) or (isinstance(each, Styled) and each.style == "display") for each in parts):
            return [nodes.math(tex)]
    return line
