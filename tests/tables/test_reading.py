"""Files as other systems and programs save them."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest

from steelcalc import InputError
from steelcalc.tables import read_table, read_tables
from steelcalc.tables.decoding import decode

NAMES = [
    "Número de cuenta",
    "Padrón",
    "Díaz",
    "MUÑOZ",
    "Muñoz",
    "José",
    "RAÚL",
    "Álvarez",
    "Hernández",
    "Noemí",
    "Güemes",
]


@pytest.mark.parametrize("page", ["cp1252", "mac_roman", "cp850"])
def test_one_accent_tells_the_code_page(page):
    texts = [f"id,name\n1,{name}\n" for name in [*NAMES, " ".join(NAMES)]]
    assert [decode(text.encode(page)) for text in texts] == texts


@pytest.mark.parametrize(
    "text", ["M [kN·m]", "kg/cm²", "1,–,2", "O’Brien", "345\xa0MPa", "Ana\xa0Paz", "François", "N° 1"]
)
def test_windows_signs_are_no_accents(text):
    assert decode(text.encode("cp1252")) == text


def changed(part, old, new):
    book, saved, copy = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["id", "x", "day"])
    book.active.append(["Peña", 2.5, datetime.datetime(2026, 5, 3)])
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(copy, "w") as target:
        parts = {name: source.read(name).decode() for name in source.namelist()}
        edited = {name: re.sub(old, new, xml) if part in name else xml for name, xml in parts.items()}
        assert edited != parts
        for name, xml in edited.items():
            target.writestr(name, xml)
    return copy.getvalue()


@pytest.mark.parametrize(
    "change",
    [
        ("styles", r"<fill>.*?</fill>", "<fill/>"),
        ("styles", "<font>", '<font><family val="34"/><odd/>'),
        ("sheet1", "<sheetView ", '<sheetView odd="1" '),
        ("workbook.xml", "<workbookView ", '<workbookView WindowWidth="1" '),
        (
            "",
            r"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
            r"http://purl.oclc.org/ooxml/\1/",
        ),
    ],
    ids=["empty fill", "font", "sheet view", "book view", "strict"],
)
def test_workbooks_of_other_programs(tmp_path, change):
    (tmp_path / "t.xlsx").write_bytes(changed(*change))
    table = read_table(tmp_path / "t.xlsx", lambda titles: "id" in titles, "id")
    assert table.rows == [(2, ["Peña", 2.5, datetime.datetime(2026, 5, 3)])]


def test_a_damaged_workbook_is_said_to_be(tmp_path):
    (tmp_path / "t.xlsx").write_bytes(changed("sheet1", "</row>", "<row>"))
    with pytest.raises(InputError, match="damaged"):
        read_table(tmp_path / "t.xlsx", lambda titles: "id" in titles, "id")


def test_tables_one_under_another(tmp_path):
    (tmp_path / "t.csv").write_text("TABLE:  A\nid,x\n1,2\n\nTABLE:  Other\nu,v\n3,4\nTABLE:  B,\nx,id\n5,6\n")
    tables = read_tables(tmp_path / "t.csv", lambda titles: "id" in titles, "id")
    assert [(table.name, table.rows) for table in tables] == [("A", [(3, ["1", "2"])]), ("B", [(10, ["5", "6"])])]
