"""The frame forces of SAP2000 and ETABS, joined to a table of sections."""

import csv
import io

import openpyxl
import pandas
import pytest

import steelcalc

HEAD = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
"""
SECTIONS = "id,code,section,F_y [MPa],F_u [MPa],L_x [m],L_y [m],L_b [m]\n7,aisc-360-22,W12x26,345,450,4,4,4\n"
MEMBER = {"F_y": "345 MPa", "F_u": "450 MPa", "L_x": "4 m", "L_y": "4 m", "L_b": "4 m"}


def line(station=0, case="U1", kind="Combination", step="", P=0, V2=0, V3=0, T=0, M2=0, M3=0, frame=7):
    return f"{frame},{station},{case},{kind},{step},{P},{V2},{V3},{T},{M2},{M3},{frame}-1,{station}\n"


def ratio(**forces):
    values = {name: f"{size} kN{'*m' * name.startswith('M')}" for name, size in forces.items()}
    return pytest.approx(steelcalc.check_member("W12x26", "aisc-360-22", **MEMBER, **values).ratio)


@pytest.fixture
def joined(check, tmp_path):
    def run(*lines, head=HEAD, sections=SECTIONS, options=()):
        (tmp_path / "sections.csv").write_text(sections, encoding="utf-8")
        return check(head + "".join(lines), "--sections", tmp_path / "sections.csv", *options)

    return run


def test_a_negative_P_is_compression(joined):
    status, (row,), err = joined(line(P=-900))
    assert (status, row["ok"], row["governs"], row["ratio"]) == (0, False, "Compression", ratio(P_u=900))
    assert "P [KN] → -P_u" in err and "M3 [KN-m] → M_ux" in err and "warning" not in err
    assert joined(line(P=900))[1][0]["governs"] == "Tension"


def test_the_worst_station_and_combination(joined):
    (row,) = joined(line(P=-50, M3=9), line(2, "U2", P=-80, V2=30, M2=-4, M3=-40), line(4, "U2", P=-80, M3=9))[1]
    assert (row["id"], row["case"], row["station"]) == ("7", "U2", {"value": 2, "unit": "m"})
    assert row["ok"] and row["ratio"] == ratio(P_u=80, M_ux=40, M_uy=4, V_u=30)


def test_an_envelope_joins_the_least_P_to_the_greatest_moment(joined):
    (row,) = joined(line(step="Max", P=10, M3=90), line(step="Min", P=-400, M3=-5))[1]
    assert not row["ok"] and row["ratio"] == ratio(P_u=400, M_ux=90)
    assert joined(line(kind="LinRespSpec", step="Max", P=900))[1][0]["ratio"] == ratio(P_u=900)


def test_peaks_at_different_stations_may_add_up(joined):
    _status, (row,), err = joined(line(0, P=-200, M3=70), line(4, P=-200, M2=18))
    assert row["ok"] is None and row["ratio"] < 1 and "of U1 together" in err


@pytest.mark.parametrize(
    ("force", "ok", "words"),
    [({"T": 5}, None, "T reaches 5"), ({"T": 0.01}, True, "Torsion is not checked"), ({"V3": 400}, None, "V3 reaches")],
)
def test_what_is_not_checked_is_not_dropped(joined, force, ok, words):
    _status, (row,), err = joined(line(M3=30), line(4, **force))
    assert row["ok"] is ok and words in err and words in str(row)


def test_load_cases_alone_are_no_combination(joined):
    lines = line(case="DEAD", kind="LinStatic", P=-400), line(case="MODAL", kind="LinModal", step="Mode", P=-9000)
    _status, (row,), err = joined(*lines)
    assert (row["ok"], row["case"]) == (None, "DEAD") and "modes" in err
    assert joined(*lines, line(P=-900), options=("--case", "dead"))[1][0]["ok"]
    assert "no case 'U9'" in joined(*lines, options=("--case", "U9"))[2]


def test_members_missing_from_either_table(joined):
    more = "".join(SECTIONS.splitlines()[1].replace("7", id, 1) + "\n" for id in ("9", "5", "5"))
    status, rows, _err = joined(line(P=-9), line(P=-9, frame=8), line(P=-9, frame=5), sections=SECTIONS + more)
    assert status == 2 and [row.get("error") for row in rows] == [
        None,
        "8 is not in the table of sections.",
        "5 is in the table of sections more than once.",
        "9 is not in the table of forces.",
    ]


def test_an_error_names_its_own_table(joined):
    assert joined(line(P=-9), line(M3="x"))[1][0]["error"].startswith("Row 5, column M3")
    assert joined(line(P=""))[1][0]["error"].startswith("Row 4, column P")
    (row,) = joined(line(P=-9), sections=SECTIONS.replace("x26", "x27"))[1]
    assert row["error"].startswith("Row 2 of the sections, column section")
    assert "no units" in joined(line(P=-9), head="".join(HEAD.splitlines(True)[:2]))[2]


def test_a_solvers_crumbs_are_no_moment(joined):
    tee = SECTIONS.replace("W12x26", "L4x4x1/2")
    assert joined(line(P=90, M3="1.2E-14", T="-3E-15"), sections=tee)[1][0]["ok"]


def test_saps_own_section_assignments(joined):
    sections = (
        "TABLE:  Frame Section Assignments\nFrame,SectionType,AutoSelect,AnalSect,DesignSect,MatProp\n"
        "Text,Text,Text,Text,Text,Text\n7,I/Wide Flange,N.A.,W12X26,W12X30,Default\n"
    )
    options = ("--set", "code=aisc-360-22", *(f"{name}={value}" for name, value in MEMBER.items()))
    assert joined(line(P=-900), sections=sections, options=options)[1][0]["ratio"] == ratio(P_u=900)


def test_the_results_as_a_workbook_never_replace_the_sections(joined, tmp_path):
    joined(line(2, P=-900), options=("-o", tmp_path / "out.xlsx"))
    written = pandas.read_excel(tmp_path / "out.xlsx").iloc[0]
    assert (written["case"], written["station [m]"], written["ratio"]) == ("U1", 2, ratio(P_u=900))
    assert "being checked" in joined(line(P=-9), options=("-o", tmp_path / "sections.csv"))[2]


def test_an_export_alone_asks_for_its_sections(check):
    assert "--sections" in check(HEAD + line(P=-9))[2]


def test_dataframes_as_pandas_reads_an_export():
    text, sections = HEAD + line(P=-900), pandas.read_csv(io.StringIO(SECTIONS))
    for options in ({"skiprows": 1}, {"skiprows": 1, "header": [0, 1]}, {"names": range(13)}):
        results = steelcalc.check_members(pandas.read_csv(io.StringIO(text), **options), sections=sections)
        assert list(results["ratio"]) == [ratio(P_u=900)] and list(results["station [m]"]) == [0]


ETABS = {
    "Element Forces - Beams": """\
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,\
Element,Elem Station,Location
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,
Story1,B1,3,U1,Combination,,2,0,0,0,0,0,50,3,2,""",
    "Element Forces - Columns": """Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Story2,C1,1,U1,Combination,0,-100,0,0,0,0,0
Story1,C1,2,U1,Combination,0,-900,0,0,0,0,0""",
    "Frame Assignments - Summary": """\
Story,Label,UniqueName,Design Type,Length,Analysis Section,Design Section,\
Axis Angle,Max Station Spacing,Min Number Stations
,,,,m,,,deg,m,
Story1,B1,3,Beam,4,W12X26,W12X26,,0.5,
Story2,C1,1,Column,4,W12X26,W12X26,90,,3
Story1,C1,2,Column,4,W12X26,W12X26,90,,3""",
}


@pytest.mark.filterwarnings("ignore:These columns")
def test_an_etabs_workbook_with_its_own_assignments(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "model.xlsx"
    for name, text in ETABS.items():
        sheet = book.create_sheet(name)
        for row in [[f"TABLE:  {name}"], *csv.reader(io.StringIO(text))]:
            sheet.append([float(cell) if cell.lstrip("-").isdigit() else cell for cell in row])
    book.save(path)
    expected = {"Story1 B1": ratio(M_ux=50), "Story2 C1": ratio(P_u=100), "Story1 C1": ratio(P_u=900)}
    results = steelcalc.check_members(path, sections=path, code="aisc-360-22", F_y="345 MPa")
    assert results.set_index("id")["ratio"].to_dict() == expected
    by_label = [{"id": label, "section": "W12x26"} for label in ("B1", "C1")]
    results = steelcalc.check_members(path, sections=by_label, code="aisc-360-22", **MEMBER)
    assert results.set_index("id")["ratio"].to_dict() == expected


def test_older_etabs_writes_the_step_in_the_case(joined):
    head = "Story;Column;Load Case/Combo;Station;P;V2;V3;T;M2;M3\n;;;m;kN;kN;kN;kN-m;kN-m;kN-m\n"
    (row,) = joined("N1;7;ENV Max;1,5;10;0;0;0;0;90,5\nN1;7;ENV Min;1,5;-400;0;0;0;0;-5\n", head=head)[1]
    assert (row["id"], row["case"], row["ratio"]) == ("N1 7", "ENV Max/Min", ratio(P_u=400, M_ux=90.5))


def test_a_table_of_ones_own_forces_joins_too(joined):
    (row,) = joined("7,A,100\n7,B,300\n7,C,-300\n", head="id,combo,P_u [kN]\n")[1]
    assert (row["case"], row["ratio"]) == ("B", ratio(P_u=300))
