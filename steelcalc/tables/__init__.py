"""Tables as Excel really saves and opens them: CSV in any of its encodings and separators, or .xlsx."""

import csv
import io
import itertools
import re
import unicodedata
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.tables import workbooks
from steelcalc.tables.decoding import decode
from steelcalc.tables.writing import add_sheet, csv_bytes, xlsx_bytes

__all__ = [
    "MOST_ROWS",
    "HeaderTest",
    "Row",
    "Table",
    "add_sheet",
    "csv_bytes",
    "folded",
    "read_table",
    "read_tables",
    "too_long",
    "xlsx_bytes",
]

MOST_ROWS = 200_000
_SEARCHED_FOR_HEADER = 50
_DAMAGE = (
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    SyntaxError,
    EOFError,
    NotImplementedError,
    csv.Error,
    zipfile.BadZipFile,
    zlib.error,
)
_BLOCK = re.compile(r"TABLE:\s", re.IGNORECASE)
"""What starts each of the tables that SAP2000 and ETABS write one under another."""

Row = tuple[int, list[Any]]
"""The row's number as a spreadsheet shows it, and its cells: trimmed texts, or an .xlsx file's own values."""
HeaderTest = Callable[[list[str]], bool]


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[Row]
    separator: str | None
    """None for an .xlsx file."""
    name: str = ""
    """Its sheet's, or the one on its "TABLE:" line."""
    start: int = 0
    """The number of the header's row."""


def folded(title: str) -> str:
    """A column title without case, accents, spaces or punctuation."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", title).casefold())


def _tidy(rows: Iterable[Iterable[Any]], first: int = 1) -> Iterator[Row]:
    for number, row in enumerate(rows, first):
        cells = [
            "" if cell is None else cell.strip(" \t\r\n\xa0\ufeff\u200b") if isinstance(cell, str) else cell
            for cell in row
        ]
        if any(cell != "" for cell in cells):
            yield number, cells


def _blocks(rows: Iterator[Row], name: str) -> Iterator[tuple[str, Iterator[Row]]]:
    """The runs of rows that a line such as "TABLE:  Element Forces - Beams" sets apart, each with its name."""
    block = (0, name)

    def block_of(row: Row) -> tuple[int, str]:
        nonlocal block
        first = row[1][0]
        if isinstance(first, str) and _BLOCK.match(first) and not any(row[1][1:]):
            block = (row[0], first[6:].strip(' "'))
        return block

    return ((title, run) for (_start, title), run in itertools.groupby(rows, block_of))


def _tables(
    rows: Iterator[Row], is_header: HeaderTest, separator: str | None, most: int, name: str = ""
) -> list[Table]:
    found = []
    for title, run in _blocks(rows, name):
        for start, cells in itertools.islice(run, _SEARCHED_FOR_HEADER):
            header = list(map(str, cells))
            if is_header(header):
                body = [(n, row + [""] * (len(header) - len(row))) for n, row in itertools.islice(run, most + 1)]
                if len(body) > most:
                    raise too_long(most)
                found.append(Table(header, body, separator, title, start))
                break
        else:
            if title == name and next(run, None):  # a long run of rows about something else
                break
    return found


def too_long(most: int) -> InputError:
    return InputError(_("The table has more than {most} rows. Split it into several files.").format(most=most))


def _filled_rows(text: str, separator: str) -> int:
    """A quick count of the rows with three values or more, which leaves out titles and empty rows."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
    return sum(len(row) - row.count("") >= 3 for row in reader)


def _read_text(content: bytes, is_header: HeaderTest, most: int) -> list[Table]:
    text = decode(content).rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text, re.IGNORECASE)
    long = max(text.count("\n"), text.count("\r")) > MOST_ROWS
    for separator in declared[1] if declared else ";\t,|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        if long and separator in text and _filled_rows(text, separator) > max(most, MOST_ROWS) + 1:
            raise too_long(most)
        if tables := _tables(_tidy(reader, 0 if declared else 1), is_header, separator, most):
            return tables
    return []


def _read_workbook(content: bytes, is_header: HeaderTest, most: int) -> list[Table]:
    long, formulas = workbooks.survey(content, max(most, MOST_ROWS) + 1)
    if long:
        raise too_long(most)

    def read(content: bytes) -> list[Table]:
        sheets = workbooks.sheets(content, formulas)
        return [table for name, rows in sheets for table in _tables(_tidy(rows), is_header, None, most, name)]

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, none of which is read
        try:
            return read(content)
        except InputError:
            raise
        except _DAMAGE:
            return read(workbooks.bare(content))


def read_tables(path: str | Path, is_header: HeaderTest, wanted: str, most: int = MOST_ROWS) -> list[Table]:
    """Each sheet's rows under the first that passes ``is_header``. ``wanted`` names its columns, for the error."""
    try:
        content = Path(path).read_bytes()
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(
                _("{path} is an old .xls file, or has a password. Save it as .xlsx or CSV.").format(path=path)
            )
        tables = (_read_workbook if content.startswith(b"PK\x03\x04") else _read_text)(content, is_header, most)
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            _("{path} cannot be read: {reason}").format(path=path, reason=error.strerror or error)
        ) from None
    except _DAMAGE:
        raise InputError(_("{path} is not a CSV or .xlsx file, or is damaged.").format(path=path)) from None
    if not tables:
        raise InputError(_("{path} has no header row with the columns {names}.").format(path=path, names=wanted))
    return tables


def read_table(path: str | Path, is_header: HeaderTest, wanted: str, most: int = MOST_ROWS) -> Table:
    """The first of ``read_tables``."""
    return read_tables(path, is_header, wanted, most)[0]
