"""Tables as Excel really saves and opens them: CSV in any of its encodings and separators, or .xlsx."""

import codecs
import csv
import io
import itertools
import re
import unicodedata
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _

MOST_ROWS = 200_000
_SEARCHED_FOR_HEADER = 50
_FORMULA = re.compile(rb"[<:]f[ >]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))

Row = tuple[int, list[Any]]
"""The row's number as a spreadsheet shows it, and its cells: trimmed texts, or an .xlsx file's own values."""
HeaderTest = Callable[[list[str]], bool]


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[Row]
    separator: str | None
    """None for an .xlsx file."""


def folded(title: str) -> str:
    """A column title without case, accents, spaces or punctuation."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", title).casefold())


def _decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:200]:
        encoding = "utf-16-le" if content[1:200:2].count(0) > content[0:200:2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        mended = content.decode(encoding or "utf-8-sig", "replace")
        # A few stray bytes among whole UTF-8 letters are damage. In Windows-1252, hardly any accent passes for UTF-8.
        whole = len(re.findall(r"[^\x00-\x7f\ufffd]", mended))
        if encoding or content.startswith(codecs.BOM_UTF8) or whole > mended.count("\ufffd"):
            return mended
        return content.decode("cp1252", "replace")


def _tidy(rows: Iterable[Iterable[Any]], first: int = 1) -> Iterator[Row]:
    for number, row in enumerate(rows, first):
        cells = [
            "" if cell is None else cell.strip(" \t\r\n\xa0\ufeff\u200b") if isinstance(cell, str) else cell
            for cell in row
        ]
        if any(cell != "" for cell in cells):
            yield number, cells


def _under_header(rows: Iterator[Row], is_header: HeaderTest, separator: str | None, most: int) -> Table | None:
    for _number, cells in itertools.islice(rows, _SEARCHED_FOR_HEADER):
        header = list(map(str, cells))
        if is_header(header):
            body = list(itertools.islice(rows, most + 1))
            if len(body) > most:
                raise too_long(most)
            return Table(header, [(number, row + [""] * (len(header) - len(row))) for number, row in body], separator)
    return None


def too_long(most: int) -> InputError:
    return InputError(_("The table has more than {most} rows. Split it into several files.").format(most=most))


def _filled_rows(text: str, separator: str) -> int:
    """A quick count of the rows with three values or more, which leaves out titles and empty rows."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
    return sum(len(row) - row.count("") >= 3 for row in reader)


def _read_text(content: bytes, is_header: HeaderTest, most: int) -> Table | None:
    text = _decode(content).rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text, re.IGNORECASE)
    long = max(text.count("\n"), text.count("\r")) > MOST_ROWS
    for separator in declared[1] if declared else ";\t,|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        if long and separator in text and _filled_rows(text, separator) > max(most, MOST_ROWS) + 1:
            raise too_long(most)
        if table := _under_header(_tidy(reader, 0 if declared else 1), is_header, separator, most):
            return table
    return None


def _survey(content: bytes, most: int) -> bool:
    """Whether a workbook has formulas. One that is too long is refused here, before the slow work of parsing it."""
    formulas = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                count, rest = 0, b""
                with archive.open(name) as file:
                    while chunk := file.read(1 << 20):
                        formulas = formulas or bool(_FORMULA.search(rest[-8:] + chunk))
                        *rows, rest = (rest + chunk).split(b"row>")
                        # Each value has two tags. Titles and merely formatted rows have fewer than three values.
                        count += sum(row.count(b"v>") + row.count(b"is>") >= 6 for row in rows)
                        if count > max(most, MOST_ROWS) + 1:
                            raise too_long(most)
    return formulas


def _values(saved: Any, written: Any) -> Iterator[Iterable[Any]]:
    """A sheet's rows. A formula that was never calculated gives its own text, so that it cannot pass for a blank."""
    saved.reset_dimensions()
    if written is None:
        yield from saved.iter_rows(values_only=True)
        return
    written.reset_dimensions()
    for cells, texts in zip(saved.iter_rows(), written.iter_rows(values_only=True), strict=True):
        pairs = zip(cells, texts, strict=True)
        yield [text if cell.value is None and cell.data_type != "str" else cell.value for cell, text in pairs]


def _read_workbook(content: bytes, is_header: HeaderTest, most: int) -> Table | None:
    formulas = _survey(content, most)
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, none of which is read
        saved = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        written = openpyxl.load_workbook(io.BytesIO(content), read_only=True) if formulas else None
        for sheet in sorted(saved.worksheets, key=lambda each: each.sheet_state != "visible"):
            rows = _values(sheet, written[sheet.title] if written else None)
            if table := _under_header(_tidy(rows), is_header, None, most):
                return table
    return None


def read_table(path: str | Path, is_header: HeaderTest, wanted: str, most: int = MOST_ROWS) -> Table:
    """The rows under the first one that passes ``is_header``. ``wanted`` names its columns, for the error."""
    try:
        content = Path(path).read_bytes()
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(
                _("{path} is an old .xls file, or has a password. Save it as .xlsx or CSV.").format(path=path)
            )
        table = (_read_workbook if content.startswith(b"PK\x03\x04") else _read_text)(content, is_header, most)
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            _("{path} cannot be read: {reason}").format(path=path, reason=error.strerror or error)
        ) from None
    except (ValueError, KeyError, SyntaxError, EOFError, csv.Error, zipfile.BadZipFile, zlib.error):
        raise InputError(_("{path} is not a CSV or .xlsx file, or is damaged.").format(path=path)) from None
    if table is None:
        raise InputError(_("{path} has no header row with the columns {names}.").format(path=path, names=wanted))
    return table


def csv_bytes(rows: Iterable[Sequence[Any]], separator: str = ",", mark: str = ".") -> bytes:
    """UTF-8 with the mark that Excel needs. A text that it would run as a formula gets an apostrophe first."""

    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return "'" + value if value.lstrip().startswith(("=", "+", "-", "@")) else value
        return repr(value).replace(".", mark) if isinstance(value, float) else value

    text = io.StringIO(newline="")
    csv.writer(text, delimiter=separator).writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def add_sheet(workbook: Any, title: str, rows: Iterable[Sequence[Any]], widths: Sequence[float] = ()) -> Any:
    """A new sheet of a write-only openpyxl workbook. Its first row stays in view, and every text is stored as text."""
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    sheet = workbook.create_sheet(title)
    sheet.freeze_panes = "A2"
    for place, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(place)].width = width

    def cell(value: Any) -> Any:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        made = WriteOnlyCell(sheet, _CONTROL.sub(" ", value))
        made.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            made.quotePrefix = True
        return made

    for row in rows:
        sheet.append(list(map(cell, row)))
    return sheet


def xlsx_bytes(rows: Iterable[Sequence[Any]], title: str, widths: Sequence[float] = ()) -> bytes:
    """A workbook of one sheet."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    add_sheet(workbook, title, rows, widths)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()
