"""Tables that Excel opens as they are, in which a user's text stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_PAGE = 240  # characters across a printed page, in the smallest type that reads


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
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    sheet = workbook.create_sheet(title)
    sheet.freeze_panes = "A2"
    sheet.print_title_rows, sheet.sheet_properties.pageSetUpPr.fitToPage = "1:1", True
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = math.ceil(sum(widths) / _PAGE), 0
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

    def heading(value: Any) -> Any:
        made = cell(value)
        if hasattr(made, "font"):
            made.font, made.alignment = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True)
        return made

    for place, row in enumerate(rows):
        sheet.append(list(map(cell if place else heading, row)))
    return sheet


def xlsx_bytes(rows: Iterable[Sequence[Any]], title: str, widths: Sequence[float] = ()) -> bytes:
    """A workbook of one sheet."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    add_sheet(workbook, title, rows, widths)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()
