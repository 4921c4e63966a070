"""LaTeX as tokens, and the macros that a notebook's formulas define for those that follow."""

import re
from typing import NamedTuple

from steelcalc.report import limits
from steelcalc.report.tex.tree import TexError

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\d+|\s+|.", re.S)
_COMMENT = re.compile(r"\\.|%[^\n]*", re.S)
DEFINES = re.compile(r"\\(?:(?:re)?newcommand|providecommand|def|let|DeclareMathOperator)(?![A-Za-z])")
_MOST_EXPANSIONS = 5000
_AS_BUILT = "\0"
"""Before a command, keeps its built-in meaning even if a macro takes its name later."""


def _uncommented(match: re.Match[str]) -> str:
    r"""A per cent sign starts a comment, unless its line goes on to close a brace, as in ``\text{5%}``."""
    text = match[0]
    return text if text[0] != "%" or text.count("}") > text.count("{") else ""


class Tokens:
    def __init__(self, tex: str) -> None:
        self.stack: list[str] = _TOKEN.findall(_COMMENT.sub(_uncommented, tex) if "%" in tex else tex)[::-1]

    def push(self, tokens: list[str]) -> None:
        self.stack += reversed(tokens)

    def peek(self) -> str:
        """The next token that is no space; empty at the end."""
        while self.stack and self.stack[-1].isspace():
            self.stack.pop()
        return self.stack[-1] if self.stack else ""

    def take(self) -> str:
        if not self.peek():
            raise TexError
        return self.stack.pop()

    def skip(self, token: str) -> bool:
        return self.peek() == token and bool(self.stack.pop())

    def until(self, end: str) -> list[str]:
        """The tokens before the first ``end`` that is outside all braces, which is dropped."""
        taken: list[str] = []
        depth = 0
        while self.stack:
            token = self.stack.pop()
            if token == end and not depth:
                return taken
            depth += (token == "{") - (token == "}")
            taken.append(token)
        raise TexError

    def single(self) -> str:
        """One token, of which a number gives only its first digit."""
        token = self.take()
        if token[1:] and token.isdecimal():
            self.stack.append(token[1:])
            return token[0]
        return token

    def argument(self) -> list[str]:
        return self.until("}") if self.skip("{") else [self.single()]

    def option(self) -> list[str] | None:
        return self.until("]") if self.skip("[") else None

    def word(self) -> str:
        return "".join(self.argument()).strip()


class _Macro(NamedTuple):
    body: list[str]
    arity: int = 0
    default: list[str] | None = None


class Macros:
    def __init__(self) -> None:
        self.known: dict[str, _Macro] = {}

    def _define(self, command: str, tokens: Tokens) -> None:
        star = "*" * tokens.skip("*")
        name = tokens.word()
        if command == r"\DeclareMathOperator":
            macro = _Macro([r"\operatorname", *star, "{", *tokens.argument(), "}"])
        elif command == r"\let":
            tokens.skip("=")
            other = tokens.take()
            macro = self.known.get(other, _Macro([_AS_BUILT + other]))
        elif command == r"\def":
            parameters = "".join(tokens.until("{")).strip()
            if not re.fullmatch(r"(#\d)*", parameters):
                raise TexError
            macro = _Macro(tokens.until("}"), len(parameters) // 2)
        else:
            count, default = "".join(tokens.option() or "0").strip(), tokens.option()
            if not re.fullmatch(r"\d", count):
                raise TexError
            macro = _Macro(tokens.argument(), int(count), default)
        self.known[name] = macro

    def _call(self, macro: _Macro, tokens: Tokens) -> None:
        arguments = [] if macro.default is None else [tokens.option() or macro.default]
        arguments += [tokens.argument() for _each in range(macro.arity - len(arguments))]
        body, filled = iter(macro.body), []
        for token in body:
            number = next(body, "") if token == "#" else ""
            if number[:1].isdecimal() and 0 < int(number[0]) <= len(arguments):
                filled += [*arguments[int(number[0]) - 1], number[1:]]
            else:
                filled += [token, number]
        tokens.push(list(filter(None, filled)))

    def expand(self, tex: str) -> str:
        """The formula with no macro left in it. What it defines is remembered."""
        if not self.known and not DEFINES.search(tex):
            return tex
        tokens, calls = Tokens(tex), 0
        written: list[str] = []
        while tokens.stack:
            token = tokens.stack.pop()
            if DEFINES.fullmatch(token):
                self._define(token, tokens)
            elif token in self.known:
                self._call(self.known[token], tokens)
                calls += 1
            else:
                runs_on = written and token[0].isalpha() and re.fullmatch(r"\\[A-Za-z]+", written[-1])
                written += [" ", token] if runs_on else [token.removeprefix(_AS_BUILT)]
            if calls > _MOST_EXPANSIONS or len(written) + len(tokens.stack) > limits.FORMULA:
                raise TexError
        return "".join(written).strip()
