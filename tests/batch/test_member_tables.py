"""``steelcalc check`` and ``check_members``."""

import csv
import io
import random
import re
import zipfile
from pathlib import Path

import openpyxl
import pandas
import pytest

import steelcalc
from steelcalc import tables
from steelcalc.cli import main
from steelcalc.members.member import CODES
from steelcalc.members.outcome import STRENGTHS
from steelcalc.sections.catalogue import section, section_names

HEADER = (
    "id,code,section,F_y [ksi],F_u [ksi],L_x [ft],L_y [ft],L_b [ft],C_b,P_u [kip],M_ux [kip*ft],M_uy [kip*ft],V_u [kip]"
)
CLEAN = f"""{HEADER}
Cañón,aisc-360-22,W14x99,50,65,14,14,14,1,400,250,80,
B,ntc-bc,IR 305x38.7,50,65,,,11.7,1.136,,-55.5,,20
T,cirsoc-301-el,IPE 300,36,58,,,,,-1200.25,,,
"""
SPANISH = CLEAN.replace(",", ";").replace(".", ",")


def workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(content)
    return content.getvalue()


def typed(text):
    def cell(each):
        try:
            return float(each)
        except ValueError:
            return each or None

    return [list(map(cell, row)) for row in csv.reader(io.StringIO(text))]


def test_the_json(check):
    status, rows, _err = check(CLEAN)
    assert status == 0 and [(row["id"], row["ok"]) for row in rows] == [("Cañón", True), ("B", True), ("T", False)]
    assert list(rows[0])[:5] == ["id", "ok", "ratio", "governs", "results"] and rows[0]["governs"] == "Interaction"
    assert rows[0]["results"]["M_cx"] == {"value": pytest.approx(642, abs=0.5), "unit": "kip*ft"}
    assert set(STRENGTHS) <= set(rows[0]["results"]) and "P_c" not in rows[1]["results"]
    assert check(CLEAN, "--units", "si")[1][0]["results"]["P_c"]["unit"] == "kN"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        SPANISH.replace("\n", "\r\n").encode("cp1252"),
        SPANISH.replace(";", "\t").encode("utf-16"),
        SPANISH.replace("-1200", "-1.200"),
        CLEAN.replace("-1200.25", '"-1,200.25"'),
        CLEAN.replace("-1200.25", "(1 200.25)").replace(",,20", ",-,20"),
        "Nave 2;;\n\n" + SPANISH.replace("\nB", "\n;;;\nB"),
        CLEAN.replace(HEADER, HEADER.upper()).replace("aisc-360-22", "AISC 360 22").replace("W14x99", "w14 X 99"),
        CLEAN.replace("code,section", "Norma,Sección").replace("L_x [ft]", "Lx (pies)"),
        CLEAN.replace("L_b [ft]", "L_b").replace("14,1,400", "14 ft,1,400").replace("11.7", "11.7ft"),
        workbook([["Nave 2"], [], *typed(CLEAN)]),
    ],
    ids=range(11),
)
def test_files_as_excel_saves_them(check, content):
    assert check(content)[:2] == check(CLEAN)[:2]


@pytest.mark.parametrize(
    ("separator", "F_y", "L_b", "read"),
    [
        (";", "2.530", "3", True),
        (";", "2,530", "3.5", True),
        (",", '"2,530"', "3", True),
        ("\t", "2.530", "3,5", True),
        ("\t", "2,530", "3", False),
        ("\t", "2.530", "3", False),
    ],
)
def test_a_number_that_reads_two_ways(check, separator, F_y, L_b, read):
    lines = (["code", "section", "F_y [kg/cm2]", "L_b [m]"], ["ntc-bc", "W12x26", F_y, L_b])
    _status, (row,), err = check("\n".join(map(separator.join, lines)))
    if read:
        assert row["results"]["M_cy"] == check("code,section,F_y\nntc-bc,W12x26,2530 kg/cm2")[1][0]["results"]["M_cy"]
        assert ("separator" in err) == (L_b == "3")
    else:
        assert "column F_y" in row["error"] and "ambiguous" in row["error"]


@pytest.mark.parametrize(
    ("old", "new", "where"),
    [
        ("IR 305x38.7", "W12x27", "Row 3, column section: .*W12x26"),
        ("ntc-bc", "eurocode", "Row 3, column code"),
        ("11.7", "", "Row 3, column L_b"),
        ("11.7", "-2", "Row 3, column L_b"),
        ("11.7", "nan", "Row 3, column L_b"),
        ("-55.5", "1e999", "Row 3, column M_ux"),
        ("-55.5", "3 m", "Row 3, column M_ux"),
        ("IR 305x38.7", "L4x4x1/2", "Row 3, column M_ux: NTC-BC, 3.3"),
        ("-55.5", "-55,5", "Row 3: .*decimal comma"),
    ],
)
def test_a_bad_row_keeps_its_place(check, old, new, where):
    status, rows, err = check(CLEAN.replace(old, new))
    assert status == 2 and [row["ok"] for row in rows] == [True, None, False]
    assert re.match(where, rows[1]["error"]) and rows[1]["error"] in err


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("M_ux [", "M_u [", "looks like a force"),
        ("section", "name", "no column section"),
        ("L_x [ft]", "L_x [kip]", "needs a length"),
        ("L_x [ft]", "Ly [ft]", "two columns"),
    ],
)
def test_a_bad_header_stops_everything(check, old, new, words):
    status, rows, err = check(CLEAN.replace(old, new))
    assert status == 2 and rows is None and words in err


def test_a_formula_that_was_never_calculated_is_no_blank(check):
    rows = check(workbook(typed(CLEAN.replace(",400,", ",=2*200,").replace("\nB,", "\n=1+1,"))))[1]
    assert "column P_u" in rows[0]["error"] and rows[1]["id"] == "=1+1" and rows[1]["ok"]


def test_an_id_stays_text(check, tmp_path):
    table = SPANISH.replace("Cañón", "=1+1")
    assert check(table, "-o", tmp_path / "out.xlsx")[1][0]["id"] == "=1+1"
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["E2"].data_type) == ("=1+1", "s", "n")
    check(table, "-o", tmp_path / "out.csv")
    written = pandas.read_csv(tmp_path / "out.csv", sep=";", decimal=",")
    assert written["id"][0] == "'=1+1" and written["ratio"][0] == pytest.approx(sheet["E2"].value)


def test_the_output_never_replaces_the_input(check, tmp_path):
    for name in ("members.csv", "out.pdf", "missing/out.csv"):
        assert check(CLEAN, "-o", tmp_path / name)[:2] == (2, None)
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [CLEAN]


def test_too_many_rows_are_refused_before_any_is_checked(check):
    assert "more than 200000 rows" in check(HEADER + "\n" + "a,b,c\n" * 200_001)[2]
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", f"<row>{'<c><v>1</v></c>' * 3}</row>" * 200_002)
    assert "more than 200000 rows" in check(content.getvalue())[2]
    with pytest.raises(steelcalc.InputError, match="more than"):
        steelcalc.check_members(pandas.DataFrame({"id": range(tables.MOST_ROWS + 1)}))


def test_the_plain_output(tmp_path, capsys):
    path = tmp_path / "members.csv"
    path.write_text(CLEAN.replace("ntc-bc", "aisc-asd-1989"), encoding="utf-8")
    assert main(["check", str(path)]) == 0
    text = capsys.readouterr().out
    assert "642.2" in text and "B: AISC ASD 1989 takes the forces as service" in text and "Pass: 2. Fail: 1." in text


def test_a_dataframe_gives_what_its_file_gives(check):
    frame = pandas.read_csv(io.StringIO(CLEAN), index_col="id")
    results = steelcalc.check_members(frame)
    assert list(results.index) == list(results["id"]) == list(frame.index)
    assert list(results["ratio"]) == [row["ratio"] for row in check(CLEAN)[1]]


def test_a_table_gives_exactly_the_numbers_of_each_sheet():
    """Each member comes twice, so the second time its strengths are the remembered ones."""
    chance, rows = random.Random(7), []
    for name in chance.sample(section_names(), 60) + chance.sample(section_names("W", "IPE"), 60):
        row = {"section": name, "code": chance.choice(CODES), "F_y": "345 MPa", "F_u": "450 MPa", "C_b": 1.3}
        row |= {length: f"{chance.uniform(1, 7):.2f} m" for length in ("L_x", "L_y", "L_b")}
        if section(name).shape == "I":
            row |= {"M_ux": "90 kN*m", "M_uy": chance.choice(["", "-9 kN*m"]), "V_u": "70 kN"}
        rows += [row | {"P_u": f"{chance.choice([0, 300, -300, 900])} kN"} for _case in range(2)]
    for row, (_place, got) in zip(rows, steelcalc.check_members(rows).iterrows(), strict=True):
        sheet = steelcalc.check_member(**row)
        assert (got["ok"], got["ratio"], got["governs"]) == (sheet.ok, sheet.ratio, sheet.governing.label)
        units = {name: "kN*m" if name[0] == "M" else "kN" for name in STRENGTHS if name in sheet}
        assert got.filter(like="[").dropna().to_dict() == {f"{k} [{u}]": sheet.value(k, u) for k, u in units.items()}


def test_the_examples_in_the_docs(check, tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "tables.md").read_text(encoding="utf-8")
    table, forces, sections = re.findall(r"```csv\n(.*?)```", page, re.DOTALL)
    status, rows, _err = check(table)
    assert status == 0 and rows[0]["ratio"] == pytest.approx(0.929, abs=0.001)
    (tmp_path / "forces.csv").write_text(forces, encoding="utf-8")
    (tmp_path / "sections.csv").write_text(sections, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert list(names["results"]["case"]) == ["1.2D+1.6L"] and list(names["results"]["station [m]"]) == [4]
