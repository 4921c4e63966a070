"""A column that may be a force, a length or a factor is read, or stops the check."""

import pandas
import pytest

import steelcalc
from steelcalc.cli import main

HEADER, ROW = "id,code,section,F_y [MPa],L_x [m],L_y [m],L_b [m],P_u [kN]", "C1,aisc-360-22,W12x26,345,3,3,3,100"
MEMBER = {"F_y": "345 MPa", "L_x": "3 m", "L_y": "3 m", "L_b": "3 m", "P_u": "100 kN"}


def table(titles, cells):
    return f"{HEADER},{titles}\n{ROW},{cells}\n"


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("M3", "500"), ("V2", "900"), ("Axial", "9"), ("Momento flector", "5"), ("Cortante", "9"), ("Torsión", "1"),
        ("MuMajor", "5"), ("N_Ed", "5"), ("P dead", "5"), ("Mz", "-5"), ("FZ", "5"), ("T_u", "5"), ("K", "2"),
        ("Cm", "0.85"), ("B1", "1.2"), ("Factor de carga", "1.5"), ("Lu", "6"), ("Claro", "6"), ("Unbraced", "6"),
        ("ΔL", "2"), ("A_n", "20"), ("Sismo [tf]", "5"), ("Sismo tf", "5"), ("Viento", "5 kN*m"), ("Otro", "6 m"),
        ("", "900 kN"), ("M3", "=A1"),
    ],
)  # fmt: skip
def test_a_doubtful_column_stops_the_check(check, title, cell):
    status, rows, err = check(table(title, cell))
    assert (status, rows) == (2, None) and repr(title) in err


def test_harmless_columns_are_named_and_left(check):
    titles = "Peso [kg],Nivel,Notes,Load type,Qty,N°,X [m],P_c [kN],Label,Case,M3"
    status, rows, err = check(table(titles, "120,3.5 m,2 m from the wall,dead,4,1,6,900,A,1.2D+1.6L,"))
    assert (status, rows) == check(f"{HEADER}\n{ROW}")[:2] and "not used: Peso [kg], Notes" in err


def test_a_column_can_be_left_out_by_name(check):
    assert check(table("Sismo [tf]", "5"), "--ignore", "sismo")[1][0]["ok"]


def test_renaming_P_is_told_its_sign(check):
    assert "compression as negative" in check(f"{HEADER}\n{ROW}".replace("P_u", "P"))[2]


def test_a_shear_named_like_the_yield_stress(check):
    err = check(table("FY (kN)", "0"))[2]
    assert "'F_y [MPa]' and 'FY (kN)'" in err and "is a force" in err


@pytest.mark.parametrize(
    ("titles", "cells", "more"),
    [
        ("Kx,Ky", "2.1,2.1", {"K_x": 2.1, "K_y": 2.1}),
        ("Lz m", "9", {"L_z": "9 m"}),
        ("Mux_kN_m,load height,peak", "60,top,inside", {"M_ux": "60 kN*m", "load_height": "top", "peak": "inside"}),
        ("M_ux [kN*m],M_ox [kN*m],M_oy", "60,50,0", {"M_ux": "60 kN*m", "M_ox": "50 kN*m", "M_oy": 0}),
        ("M_ux [kN*m],F_u [MPa],A_fn [cm2]", "60,450,9", {"M_ux": "60 kN*m", "F_u": "450 MPa", "A_fn": "9 cm2"}),
    ],
)
def test_optional_columns_give_the_numbers_of_the_sheet(check, titles, cells, more):
    sheet = steelcalc.check_member("W12x26", "aisc-360-22", **MEMBER, **more)
    (row,) = check(table(titles, cells))[1]
    assert (row["ok"], row["ratio"]) == (sheet.ok, pytest.approx(sheet.ratio))


def test_K_never_multiplies_an_effective_length(check):
    assert "again" in check(table("Kx", "2").replace("L_x", "KLx"))[2]


def test_depends_is_counted_apart_and_reaches_every_output(check, tmp_path):
    text = "id,code,section,F_y,L_x,L_y,P_u,connected\nA,aisc-360-22,L4x4x1/2,36 ksi,5 ft,5 ft,80 kip,\n"
    _status, rows, err = check(
        text + "B,aisc-360-22,L4x4x1/2,36 ksi,5 ft,5 ft,80 kip,centroid", "-o", tmp_path / "o.csv"
    )
    assert [row["ok"] for row in rows] == [None, True] and "connected" in str(rows[0]["assumptions"])
    assert "A: Depends on connected." in err and "Pass: 1. Fail: 0. Not checked: 0. Depends: 1." in err
    for frame in (pandas.read_csv(tmp_path / "o.csv"), steelcalc.check_members(tmp_path / "members.csv")):
        assert pandas.isna(frame["ok"][0]) and "connected" in frame.iloc[0].to_string(max_rows=None)


@pytest.mark.parametrize(
    "text", ["code,section,F_y\nntc-bc,W12x26,345 MPa", f"{HEADER}\n{ROW[:-3]}0", f"{HEADER}\n{ROW[:-3]}"]
)
def test_a_table_with_no_force_passes_nothing(check, text):
    status, (row,), err = check(text)
    assert (status, row["ok"], row["ratio"]) == (0, None, None) and row["results"]["V_c"]
    assert "Pass: 0." in err and "No forces: 1." in err


def test_the_members_length_stands_in_and_K_is_not_taken_for_granted(check):
    text = "id,code,section,F_y [MPa],Longitud [m],Kx,Ky,P_u [kN]\n"
    cells = ((",", 100), (",", 600), ("1,1", 600), ("2,2", 600))
    rows = check(text + "".join(f"C,aisc-360-22,W12x26,345,3,{K},{P}\n" for K, P in cells))[1]
    assert [row["ok"] for row in rows] == [True, None, True, False]
    assert rows[0]["ratio"] == check(f"{HEADER}\n{ROW}")[1][0]["ratio"]


@pytest.mark.parametrize("units", [",,,MPa,m,m,m,kN", "Text,Text,Text,N/mm2,[m],(m),m,KN"])
def test_a_row_of_units(check, units):
    assert check(f"Frame,code,section,F_y,L_x,L_y,L_b,P_u\n{units}\n{ROW}")[:2] == check(f"{HEADER}\n{ROW}")[:2]


def test_a_row_of_units_must_agree_with_the_header(check):
    assert "another unit" in check(f"{HEADER}\n,,,MPa,m,m,m,tf\n{ROW}")[2]


@pytest.mark.parametrize("title", ["Frame", "Bar", "Beam", "Column", "Label", "Barra", "Viga"])
def test_other_titles_for_the_id(check, title):
    assert check(f"{title}{HEADER[2:]}\n{ROW}")[1][0]["id"] == "C1"


def test_the_output_says_what_was_read(tmp_path, capsys):
    (tmp_path / "t.csv").write_text(
        f"{HEADER[3:]}\n{ROW[3:]}".replace("W12x26", "IPR 12x26").replace("section", "Perfil")
    )
    main(["check", str(tmp_path / "t.csv")])
    out = capsys.readouterr().out
    assert "\nrow 2 " in out and "Perfil → section, F_y [MPa]" in out and "IPR 12x26 → W12x26" in out
    frame = steelcalc.check_members(tmp_path / "t.csv")
    assert frame.attrs["columns"]["Perfil"] == "section" and frame["section_used"][0] == "W12x26"
