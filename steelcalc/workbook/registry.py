"""Finding examples by id."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.resources import DATA
from steelcalc.workbook.example import Example
from steelcalc.workbook.validation import validated

_added: dict[str, Example] = {}


@cache
def _files(folder: str) -> dict[str, Path]:
    def natural(path: Path) -> list[Any]:
        return [int(part) if part.isdigit() else part for part in re.split(r"(\d+)", path.stem)]

    return {path.stem: path for path in sorted((DATA / folder).glob("*.toml"), key=natural)}


def example_ids(lessons: bool = False) -> list[str]:
    """The books' examples, followed if asked by the lessons: steelcalc's own examples and live curves."""
    return [*_files("examples"), *(_files("lessons") if lessons else ())]


_load = cache(Example)


def example(id: str) -> Example:
    """The example or lesson with this id, such as ``"debuen-1-1"``."""
    files = _files("examples") | _files("lessons")
    key = str(id).strip().lower()
    if id in _added:
        return _added[id]
    if key.endswith(".toml"):  # ids also come from saved notebooks, which must not be able to run a stranger's module
        raise InputError(_("{id} is a file, not an id. Open it with load_example.").format(id=id))
    if key not in files:
        raise unknown(_("There is no example {id!r}.").format(id=id), id, files)
    return _load(files[key])


def load_example(path: str | Path) -> Example:
    """Read a data file of your own. From then on ``example`` knows it by the file's name."""
    loaded = validated(Path(path))
    if loaded.id in example_ids(lessons=True):
        raise InputError(_("{id} is the id of a shipped example. Rename your file.").format(id=loaded.id))
    _added[loaded.id] = loaded
    return loaded


def catalog(lessons: bool = False) -> Any:
    """The examples as a pandas DataFrame, indexed by id."""
    import pandas

    rows = [
        {
            "id": each.id,
            "theme": each.theme,
            "title": each.title,
            "codes": ", ".join(each.codes),
            "source": str(each.cite),
        }
        for each in map(example, example_ids(lessons))
    ]
    return pandas.DataFrame(rows).set_index("id")
