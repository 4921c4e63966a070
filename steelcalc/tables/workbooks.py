"""The values in an .xlsx file, also as programs other than Excel write it."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

_FORMULA = re.compile(rb"[<:]f[ >]")
_SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/")
_ROOT = re.compile(rb"<([\w:]+)([^>]*)>")
_MOST_BYTES = 1 << 29


def survey(content: bytes, most: int) -> tuple[bool, bool]:
    """Whether a sheet has more than ``most`` rows, and whether any has formulas, without the slow work of parsing."""
    formulas = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in filter(_SHEET.fullmatch, archive.namelist()):
            count, rest = 0, b""
            with archive.open(name) as file:
                while chunk := file.read(1 << 20):
                    formulas = formulas or bool(_FORMULA.search(rest[-8:] + chunk))
                    *rows, rest = (rest + chunk).split(b"row>")
                    # Each value has two tags. Titles and merely formatted rows have fewer than three values.
                    count += sum(row.count(b"v>") + row.count(b"is>") >= 6 for row in rows)
                    if count > most:
                        return True, formulas
    return False, formulas


def _element(xml: bytes, tag: bytes) -> bytes:
    found = re.search(rb"<((?:\w+:)?%b)[ >].*</\1>" % tag, xml, re.DOTALL)
    return found[0] if found else b""


def _holding(xml: bytes, inner: bytes) -> bytes:
    """The same document with nothing in it but ``inner``."""
    root = _ROOT.search(xml)
    if root is None:
        return xml
    spaces = b"".join(re.findall(rb"""\sxmlns[:\w]*=["'][^"']*["']""", root[2]))
    return b"<%b%b>%b</%b>" % (root[1], spaces, inner, root[1])


def _bare_part(name: str, xml: bytes) -> bytes:
    xml = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml)
    if _SHEET.fullmatch(name):
        return _holding(xml, _element(xml, b"sheetData"))
    if name == "xl/workbook.xml":
        return _holding(xml, _element(xml, b"sheets"))
    if name == "xl/styles.xml":  # the number formats stay, or a date would pass for a number
        tags = re.findall(rb"<(?:\w+:)?xf\b[^>]*", _element(xml, b"cellXfs"))
        styles = b"".join(b"<xf %b/>" % b"".join(re.findall(rb'numFmtId="\d+"', tag)) for tag in tags)
        return _holding(xml, _element(xml, b"numFmts") + b"<cellXfs>" + styles + b"</cellXfs>")
    return xml


def bare(content: bytes) -> bytes:
    """The workbook in the usual namespaces, less its looks and properties, at which openpyxl may balk."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(copy, "w") as new:
        if sum(part.file_size for part in old.infolist()) > _MOST_BYTES:
            raise ValueError("too large to hold in memory")
        for name in dict.fromkeys(old.namelist()):
            if name.endswith((".xml", ".rels")) and not name.startswith("docProps/"):
                new.writestr(name, _bare_part(name, old.read(name)))
    return copy.getvalue()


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


def sheets(content: bytes, formulas: bool) -> list[tuple[str, Iterator[Iterable[Any]]]]:
    """Each sheet's name and rows, the visible sheets first."""
    import openpyxl

    saved = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    written = openpyxl.load_workbook(io.BytesIO(content), read_only=True) if formulas else None
    if not saved.worksheets:
        raise ValueError("no sheet in the usual namespace")
    ordered = sorted(saved.worksheets, key=lambda each: each.sheet_state != "visible")
    return [(sheet.title, _values(sheet, written[sheet.title] if written else None)) for sheet in ordered]
