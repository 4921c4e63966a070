"""Keep the Spanish catalogues in step with the source.

``python -m tools.messages add NAME PATH...`` adds the untranslated messages of those files or folders to
``steelcalc/locale/es/NAME.po``. ``python -m tools.messages prune`` drops messages that nothing uses.
"""

import ast
import inspect
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from babel.messages import Catalog, pofile

from steelcalc.calc.rewrite import comments, label_of
from steelcalc.calc.why import why_of
from steelcalc.i18n import LOCALE
from steelcalc.resources import DATA, PACKAGE, read_toml

Message = tuple[str | None, str]
"""A context, if any, and the English text."""

SPANISH = LOCALE / "es"
_TEXT_FIELDS = ("title", "statement", "place", "label", "note", "hint", "ask", "answer", "says")
_TEXT_LISTS = ("rules", "labels")


def _clause(call: ast.Call | ast.Tuple) -> Iterator[str]:
    """A clause with words in it, as in ``@formula(CODE, "Table J.3-3")`` or ``(CODE, "Table J.3-3")``."""
    match call.args if isinstance(call, ast.Call) else call.elts:
        case [ast.Name(id=code), ast.Constant(value=str(clause))] if code.isupper() and re.search("[a-z]{3}", clause):
            yield clause


def _in_source(source: str) -> Iterator[Message]:
    remarks = comments(source)
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(func=ast.Name(id="_" | "N_"), args=[ast.Constant(value=str(text))]):
                yield None, text
            case ast.Call(func=ast.Name(id="pgettext"), args=[ast.Constant(str(context)), ast.Constant(str(text))]):
                yield context, text
            case ast.Call(func=ast.Name(id="formula" | "Citation") | ast.Attribute(attr="citing")) | ast.Tuple():
                yield from ((None, clause) for clause in _clause(node))
            case ast.FunctionDef(decorator_list=[*_, last]) if re.match("formula|calculation", ast.unparse(last)):
                if ast.unparse(last) != "calculation":
                    yield None, inspect.cleandoc(ast.get_docstring(node) or "").partition("\n")[0].rstrip(".")
                    yield None, why_of(ast.get_docstring(node) or "")
                steps = (ast.Assign, ast.AugAssign, ast.AnnAssign, ast.Return)
                yield from ((None, label_of(each, remarks)) for each in ast.walk(node) if isinstance(each, steps))


def _in_data(data: Any) -> Iterator[Message]:
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if key in _TEXT_FIELDS and isinstance(value, str):
            yield None, value
        elif key in _TEXT_LISTS:
            yield from ((None, text) for text in (value.values() if isinstance(value, dict) else value))
        elif key == "exercise":
            yield from [(None, value.get("code", "")), *_in_data(value)]
        elif key == "theme":
            yield "theme", value
        elif key == "choices" and isinstance(value, list):
            yield from (("choice", word) for word in value if isinstance(word, str) and re.match(r"(\w )?[a-z]", word))
        elif isinstance(value, dict | list):
            yield from _in_data(value)


def used(paths: Iterable[Path] = (PACKAGE, DATA)) -> dict[Message, Path]:
    """Every message in these files and folders, with a file that has it."""
    found: dict[Message, Path] = {}
    for file in (file for path in paths for file in (sorted(path.rglob("*")) if path.is_dir() else [path])):
        if file.suffix == ".py":
            found |= dict.fromkeys(_in_source(file.read_text(encoding="utf-8")), file)
        elif file.suffix == ".toml":
            found |= dict.fromkeys(_in_data(read_toml(file)), file)
    return {message: file for message, file in found.items() if message[1]}


def read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog(locale="es")
    with path.open("rb") as file:
        return pofile.read_po(file, locale="es")


def write(path: Path, catalog: Catalog) -> None:
    header = 'msgid ""\nmsgstr ""\n"Language: es\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    for message in catalog:
        message.flags.clear()
    body = "".join(pofile.generate_po(catalog, omit_header=True, no_location=True, width=0))
    path.write_text(header + body.rstrip() + "\n", encoding="utf-8", newline="\n")


def translated() -> dict[Message, str]:
    messages = (message for path in sorted(SPANISH.glob("*.po")) for message in read(path))
    return {(each.context, str(each.id)): str(each.string) for each in messages if each.id and each.string}


def add(name: str, paths: Iterable[Path]) -> None:
    path, done = SPANISH / f"{name}.po", translated()
    catalog = read(path)
    for context, text in used(paths):
        if (context, text) not in done:
            catalog.add(text, "", context=context)
    write(path, catalog)


def prune() -> None:
    """Also drops repeats, keeping core.po's. Subscripts, looked up from variable names, are always kept."""
    wanted = set(used())
    for path in sorted(SPANISH.glob("*.po"), key=lambda path: path.stem != "core"):
        catalog = read(path)
        for message in [message for message in catalog if message.id and message.context != "symbol"]:
            if (message.context, message.id) not in wanted:
                catalog.delete(message.id, message.context)
            wanted.discard((message.context, message.id))
        write(path, catalog)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["add", name, *paths] if paths:
            add(name, map(Path, paths))
        case ["prune"]:
            prune()
        case _:
            sys.exit(__doc__)
