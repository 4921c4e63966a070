"""Class lists as schools and their platforms write them."""

import openpyxl
import pytest

from steelcalc import InputError
from steelcalc.exercises.roster import Student, open_roster

CLASS = [Student("31801", "Peña Díaz Ana"), Student("31802", "Ruiz Gómez José")]
ROWS = "1,31801,Peña Díaz Ana\n2,31802,Ruiz Gómez José\n"
PARTS = "31801,Peña,Díaz,Ana\n31802,Ruiz,Gómez,José\n"


@pytest.fixture
def opened(tmp_path):
    def run(text, encoding="utf-8", **options):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return open_roster(tmp_path / "class.csv", **options)

    return run


@pytest.mark.parametrize(
    "title", ["Expediente", "No. Cta.", "L.U.", "Nº Documento", "Legajo Nº", "No. Ctrl", "Clave única"]
)
def test_the_schools_number_beats_the_place_in_the_list(opened, title):
    assert opened(f"No.,{title},Nombre del alumno\n{ROWS}") == (CLASS, title, ["Nombre del alumno"], [])


@pytest.mark.parametrize(
    "above",
    ["Nombre:,Profesora\nGrupo:,2\n\n", "Alumnos\n", "Clave:,1731,Nombre:,Acero\n", "Clave,1731,Nombre,Acero\n"],
)
def test_a_form_above_the_list_is_no_header(opened, above):
    assert opened(f"{above}No.,Matrícula,Nombre\n{ROWS}").students == CLASS


def test_a_form_above_a_list_of_names(opened):
    roster = opened("Nombre:,Profesora\nGrupo:,2\nApellido,Nombre\nPeña,Ana\n")
    assert roster.students == [Student("Peña Ana", "Peña Ana")]


def test_rows_that_are_no_students(opened):
    header = "No.,Matrícula,Nombre\n"
    assert (
        opened(header + ROWS.replace("\n2", f"\n{header}2") + "3,,\nTotal de alumnos:,2,\n,,Firma\n").students == CLASS
    )


@pytest.mark.parametrize(
    "titles", ["Ap. Paterno,Ap. Materno,Nombre(s)", "Paterno,Materno,Nombres", "Apellido 1,Apellido 2,Nombre"]
)
def test_every_part_of_the_name(opened, titles):
    assert opened(f"Matrícula,{titles}\n{PARTS}")[:3] == (CLASS, "Matrícula", titles.split(","))


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
@pytest.mark.parametrize("title", ["Número de cuenta", "Padrón"])
def test_every_code_page_gives_the_same(opened, encoding, title):
    assert opened(f"No.,{title},Nombre\n{ROWS}", encoding)[:2] == (CLASS, title)


def test_canvas(opened):
    roster = opened(
        "Student,ID,SIS User ID,Section,Task 1\n,,,,Manual Posting\n    Points Possible,,,,10\n"
        'Peña Díaz Ana,501,31801,A,9\nRuiz Gómez José,502,31802,A,8\n"Student, Test",999,,A,\n'
    )
    assert roster.students == CLASS and roster.source == "Seeds come from: SIS User ID. Names come from: Student."


@pytest.mark.parametrize(
    "text",
    [
        "Nombre,Apellido(s),Número de ID,Dirección de correo\nAna,Peña,,a@example.org\nJosé,Ruiz,,j@example.org\n",
        "First Name,Last Name,Email Address,Task\nDate,,,3 May\nPoints,,,10\nAna,Peña,a@example.org,9\nJosé,Ruiz,,8\n",
        "Nombre\nAna Peña\nJosé Ruiz\n",
    ],
    ids=["moodle", "classroom", "names"],
)
def test_with_no_numbers_the_names_are_the_seeds(opened, text):
    roster = opened(text)
    assert [student.number for student in roster.students] == ["Ana Peña", "José Ruiz"]
    assert roster.number_column is None and "names are the seeds" in roster.warnings[-1]


def test_an_unknown_column_of_numbers_is_pointed_out_and_can_be_chosen(opened):
    text = f"No.,Folio,Nombre\n{ROWS}"
    places, folio = opened(text).warnings
    assert "places in the list" in places and "'Folio'" in folio
    assert opened(text, column="folio") == (CLASS, "Folio", ["Nombre"], [])
    with pytest.raises(InputError, match="no column Other"):
        opened(text, column="Other")


def test_a_second_group_is_not_dropped_in_silence(tmp_path):
    book = openpyxl.Workbook()
    for sheet, student in zip((book.active, book.create_sheet("Grupo B")), CLASS, strict=True):
        sheet.append(["Legajo", "Alumno"])
        sheet.append(student)
    book.save(tmp_path / "class.xlsx")
    roster = open_roster(tmp_path / "class.xlsx")
    assert roster.students == CLASS[:1] and "Grupo B" in roster.warnings[0]
