"""Loading a data file that someone wrote. The first fault is one line: the file, the field and the mend."""

import inspect
import tomllib
import traceback
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from steelcalc.calc import Formula
from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.resources import DATA, read_text, read_toml
from steelcalc.units import to, unit
from steelcalc.workbook import fields
from steelcalc.workbook.example import Example
from steelcalc.workbook.inputs import Input, preset_table
from steelcalc.workbook.shapes import Shapes

_FUNCTIONS = ("solve", "draw", "sketch")


class _Fault(Exception):
    def __init__(self, field: str, problem: object) -> None:
        super().__init__(f"{field}: {problem}")


@contextmanager
def _at(field: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise _Fault(field, error) from None


@contextmanager
def _running(field: str, file: Path) -> Iterator[None]:
    """A mistake in the author's Python is named with its line."""
    try:
        yield
    except Exception as error:
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.filename == str(file.resolve())]
        line = error.lineno if isinstance(error, SyntaxError) else frames[-1].lineno if frames else None
        problem = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        where = _("Mend line {line} of {file}.").format(line=line, file=file.name) + " " if line else ""
        raise _Fault(field, where + problem) from error


def _wanted(field: fields.Field) -> str:
    return _(field.wanted).format(choices=", ".join(dict.fromkeys(map(str.lower, field.choices))))


def _check_shape(path: str, value: Any, field: fields.Field) -> None:
    if not field.fits(value):
        raise _Fault(path, _("{got} will not do. Write {wanted}.").format(got=f"{value!r:.60}", wanted=_wanted(field)))
    if isinstance(field.entries, dict):
        _check_table(f"{path}.", value, field.entries)
    elif field.entries:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
            _check_shape(f"{path}.{key}", item, field.entries)


def _check_table(path: str, table: dict[str, Any], known: dict[str, fields.Field]) -> None:
    """The top of the file and its exercise may carry the author's own fields, unless one looks like a slip."""
    absent = [name for name in known if name not in table]
    for name, value in table.items():
        if name in known:
            _check_shape(path + name, value, known[name])
        elif path not in ("", "exercise.") or get_close_matches(name.lower(), absent, cutoff=0.8):
            raise _Fault(path + name, unknown(_("There is no such field."), name, known))
    for name in absent:
        if known[name].required:
            message = _("The file lacks the field. Add it, as {wanted}.").format(wanted=_wanted(known[name]))
            raise _Fault(path + name, message)


def _check_places(data: dict[str, Any]) -> None:
    """In TOML a line belongs to the last [heading] above it."""
    for heading, own in (("inputs", ()), ("symbols", ()), ("printed", ()), ("exercise", fields.EXERCISE)):
        for name in data[heading] if isinstance(data.get(heading), dict) else ():
            if name in fields.EXAMPLE and fields.EXAMPLE[name].required and name not in data and name not in own:
                raise _Fault(f"{heading}.{name}", _("Move this line above the first heading in square brackets."))


def _check_names(field: str, names: Iterable[str], known: Collection[str], message: str) -> None:
    for name in names:
        if name not in known:
            raise _Fault(field, unknown(message.format(name=name), name, known))


def _check_inputs_named(field: str, names: Iterable[str], example: Example) -> None:
    _check_names(field, names, example.inputs, _("There is no input {name!r}."))


def _check_preset(field: str, table: str, fills: dict[str, str], example: Example, *columns: str) -> None:
    tables = [path.stem for path in (DATA / "presets").glob("*.toml")]
    _check_names(field, [table], tables, _("There is no table {name!r}."))
    for row in preset_table(table).values():
        _check_names(field, [*columns, *fills], row, _("The table has no column {name!r}."))
    _check_inputs_named(field, fills.values(), example)


def _check_input(spec: Input, example: Example) -> None:
    field = f"inputs.{spec.name}"
    if isinstance(spec.choices, str):
        _check_preset(f"{field}.choices", spec.choices, spec.fills or {}, example, "value")
    with _at(f"{field}.unit"):
        unit(spec.unit or "")
    with _running(f"{field}.{'suggest' if spec.suggest else 'choices'}", example.path):
        options = spec.options.values() if spec.choices or spec.suggest else ()
    with _at(f"{field}.value"):
        spec.read(spec.value)
    with _at(f"{field}.choices"):
        for option in options if isinstance(spec.choices, list) else ():
            spec.read(option)


def _solver(example: Example) -> Any:
    """The module's ``solve``, once the module is known to have all that the file names."""
    file = example.path.parent / f"{example.data['module']}.py"
    if example.data["module"].endswith(".py"):
        raise _Fault("module", _('Write it without .py, as "{name}".').format(name=example.data["module"][:-3]))
    with _running("module", file):
        module = example.module
    functions = [name for name, value in vars(module).items() if callable(value)]
    named = {"solve": "solve", "draw": "draw"} | {key: example.data[key] for key in _FUNCTIONS if key in example.data}
    for field, name in named.items():
        if name not in functions:
            message = _("{file} has no function {name}. Add it, or name another here.")
            raise _Fault(field, message.format(file=file.name, name=name))
    solve = getattr(module, named["solve"])
    parameters = inspect.signature(solve).parameters
    for name, each in parameters.items():
        if name not in example.inputs and each.default is each.empty and each.kind is not each.VAR_KEYWORD:
            raise _Fault("inputs", _("{solve} takes {name}. Add it here.").format(solve=named["solve"], name=name))
    if all(each.kind is not each.VAR_KEYWORD for each in parameters.values()):
        _check_names("inputs", example.inputs, parameters, _("The calculation takes no {name!r}. Add it there."))
    return solve


def _varied(example: Example) -> list[dict[str, Any]]:
    """Values that the exercise draws, one input at a time. A range may reach beyond what its input takes."""
    vary, found = example.data.get("exercise", {}).get("vary", {}), []
    _check_inputs_named("exercise.vary", vary, example)
    for name, options in vary.items():
        spec, listed = example.inputs[name], isinstance(options[0], str | list)
        values = options if listed else [f"{end} {spec.own_unit}" for end in options[:2]]
        refusals = []
        for value in values:
            try:
                found.append({name: spec.read(value)})
            except InputError as error:
                refusals.append(error)
        if refusals and (listed or len(refusals) == len(values)):
            raise _Fault(f"exercise.vary.{name}", refusals[0])
    return found


def _check_results(example: Example) -> None:
    solve, varied = _solver(example), _varied(example)
    results: dict[str, Any] = {}
    with _running("module", example.path.parent / f"{example.data['module']}.py"), suppress(OutOfScope):
        results = example.solve().results
    for name, row in example.printed.items():
        with _at(f"printed.{name}"):
            to(results.get(name, unit(row.unit)), row.unit)
    if not results:
        return
    named = {
        "says" if "says" in example.data else "headline": example.headline,
        "printed": list(example.printed),
        "exercise.ask": example.data.get("exercise", {}).get("ask", []),
    }
    known = {*results, *example.inputs, *(solve.program.assigned if isinstance(solve, Formula) else ())}
    for inputs in varied:  # a result may belong to a branch that the defaults do not take
        if not all(map(known.issuperset, named.values())):
            with suppress(InputError, OutOfScope):
                known.update(example.solve(**inputs).results)
    for field, names in named.items():
        among = known - set(example.inputs) | set(results) if field == "exercise.ask" else known
        _check_names(field, names, sorted(among), _("The calculation has no result {name!r}."))


def _check_references(example: Example) -> None:
    for spec in example.inputs.values():
        _check_input(spec, example)
    for place, preset in enumerate(example.data.get("presets", ()), 1):
        _check_preset(f"presets.{place}", preset["table"], preset["fills"], example)
    for place, shapes in enumerate((each for each in example.presets if isinstance(each, Shapes)), 1):
        _check_inputs_named(f"shapes.{place}", shapes.fills.values(), example)
        with _running(f"shapes.{place}", example.path):
            known = next(shapes.offered())[1]
        _check_names(f"shapes.{place}", shapes.fills, known, _("The table has no column {name!r}."))
    for name, text in example.data.get("display", {}).items():
        with _at(f"display.{name}"):
            unit(text)
    _check_inputs_named("sliders", example.sliders, example)
    if (exercise := example.data.get("exercise")) is not None:
        if not (exercise.get("ask") or "design" in exercise):
            raise _Fault("exercise.ask", _('Name the results to ask for, as ask = ["R"].'))
        _check_inputs_named("exercise.omit", exercise.get("omit", ()), example)
        _check_inputs_named("exercise.axes", (name for pair in exercise.get("axes", ()) for name in pair), example)
        _check_inputs_named("exercise.design", [exercise["design"]["input"]] if "design" in exercise else (), example)


def _read(path: Path) -> dict[str, Any]:
    try:
        return read_toml(path)
    except tomllib.TOMLDecodeError as error:
        message = _(
            "{path} is not valid TOML: {reason}. Each field goes once, on a line of its own; a text goes in "
            'straight quotes, as "5 cm", and a decimal takes a point.'
        )
        if "\xa0" in read_text(path):
            message += " " + _("It has no-break spaces, as from a web page: type that line's spaces again.")
        raise InputError(message.format(path=path, reason=error)) from None
    except UnicodeError:
        raise InputError(_("{path} is in an unknown encoding. Save it as UTF-8.").format(path=path)) from None
    except (OSError, ValueError) as error:
        if Path(f"{path}.txt").is_file():
            raise InputError(_("{path} was saved as {path}.txt. Rename it.").format(path=path)) from None
        reason = getattr(error, "strerror", None) or error
        raise InputError(_("{path} cannot be read: {reason}").format(path=path, reason=reason)) from None


def validated(path: Path) -> Example:
    """The example in a file, after running its module and solving it once."""
    data = _read(path)
    try:
        _check_places(data)
        _check_table("", data, fields.EXAMPLE)
        example = Example(path)
        _check_references(example)
        _check_results(example)
    except _Fault as fault:
        raise InputError(" ".join(f"{path}: {fault}".split())) from fault.__cause__
    return example
