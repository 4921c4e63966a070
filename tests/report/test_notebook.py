"""A saved notebook as a report."""

import base64
import json
import sys

import nbformat
import pandas
import pytest
from nbconvert import get_exporter
from pypdf import PdfReader

import steelcalc
from steelcalc.cli import main
from steelcalc.codes.aisc_lrfd_1993.areas import net_area
from steelcalc.report import ReportWarning, records, report_notebook
from steelcalc.resources import DATA, NOTEBOOKS
from steelcalc.views.state import PANEL_MIME
from tests.report.helpers import FORMATS, Words, code, markdown, notebook, panel, png, report, shown


@pytest.mark.parametrize("extension", FORMATS)
def test_everything_appears_in_place_and_nothing_runs(tmp_path, extension):
    with steelcalc.Sheet() as sheet:
        steelcalc.check(
            "Mine", net_area(A_g="18.5 cm2", n_holes=1, d_h="2.2 cm", t="0.95 cm"), steelcalc.quantity("20 cm2")
        )
    picture = {"image/png": base64.b64encode(png()).decode()}
    path = notebook(
        tmp_path,
        markdown(
            "# Tarea\nMy $x^2$ remark\n\n|Shape|Mass|\n|-|-|\n|IR305|38.7|\n\n![](attachment:a.png)",
            attachments={"a.png": picture},
        ),
        panel("debuen-1-1", {"t": "1.9 cm"}),
        code("open('ran', 'w')", nbformat.v4.new_output("stream", text="\x1b[31mprinted\x1b[0m\n"), shown(picture)),
        code("sheet", shown({"text/markdown": sheet._repr_markdown_()})),
        code("frame", shown({"text/html": pandas.DataFrame({"load": [4321]})._repr_html_(), "text/plain": "STALE"})),
        steelcalc={"author": "Ana", "project": "Nave"},
    )
    before = path.read_bytes()
    words, warnings = report(path, extension, project="Puente")
    assert words.in_order("Tarea", "Puente", "Ana", "remark", "IR305", "86.53 tf", "printed", "Mine 16.41 cm²", "4321")
    assert not any(text in words for text in ("STALE", "113.9", "open(", "Nave", "[31m", "|", "dataframe"))
    assert not warnings and path.read_bytes() == before and not (tmp_path / "ran").exists()
    if extension == "pdf":
        assert any(page.images for page in PdfReader(tmp_path / "out.pdf").pages)


@pytest.mark.parametrize(("name", "extension"), [("pdf", "pdf"), ("word", "docx"), ("html", "html")])
def test_nbconvert_offers_each_format(tmp_path, name, extension):
    path = notebook(tmp_path, markdown("Remark ![](a.png)"))
    (tmp_path / "a.png").write_bytes(png())
    content, resources = get_exporter(f"report_{name}")().from_filename(str(path))
    assert resources["output_extension"] == f".{extension}"
    (written := tmp_path / f"out.{extension}").write_bytes(content)
    assert "Remark" in Words(written) and "left out" not in Words(written)


def test_the_export_menu_gets_a_file_that_says_what_went_wrong(tmp_path, monkeypatch):
    def exported(*cells):
        exporter = get_exporter("report_pdf")()
        content, resources = exporter.from_filename(str(notebook(tmp_path, *cells, steelcalc={"language": "es"})))
        (written := tmp_path / f"out{resources['output_extension']}").write_bytes(content)
        return exporter.output_mimetype, Words(written)

    kind, words = exported(nbformat.v4.new_code_cell("1"))
    assert kind == "application/pdf" and "nunca se ha ejecutado" in words
    monkeypatch.setitem(sys.modules, "typst", None)
    kind, words = exported(markdown("Remark ![](no.png)"))
    assert kind == "text/html" and words.in_order("pip install typst", "Celda 1:", "Remark")


def test_a_record_left_only_in_a_cells_metadata_is_reported(tmp_path):
    saved = panel("debuen-1-1", {"t": "1.9 cm"})
    cleared = nbformat.v4.new_code_cell(saved.source, metadata={"steelcalc": {"records": [saved.outputs[0].data]}})
    words, warnings = report(notebook(tmp_path, cleared))
    assert "86.53 tf" in words and not warnings


def test_code_is_shown_on_request(tmp_path):
    assert "secret = 1" in report(notebook(tmp_path, code("secret = 1")), code=True)[0]


@pytest.mark.parametrize("extension", FORMATS)
def test_a_broken_formula_names_its_cell_and_the_rest_is_exported(tmp_path, extension):
    path = notebook(
        tmp_path, markdown("```\nleft open"), markdown(r"Before $\frac{a$ after $b_1$."), markdown("**End**")
    )
    with pytest.warns(ReportWarning, match=r"Cell 2: The formula \$\\frac\{a\$") as caught:
        written = report_notebook(path, tmp_path / f"a.{extension}")
    assert len(caught) == 1 and Words(written).in_order("Before", r"$\frac{a$", "after", "End")
    assert "**" not in Words(written)


@pytest.mark.parametrize("extension", FORMATS)
def test_markup_in_a_cell_is_not_obeyed(tmp_path, extension):
    text = '<script>one()</script> #panic("two") <b onclick="x()">b</b> [l](javascript:x) $5 or $6'
    text += "\n\n```{=typst}\n#panic()\n```"
    output = shown({"text/html": "<script>hidden()</script><p>seen</p>"})
    words, _warnings = report(notebook(tmp_path, markdown(text), code("x", output)), extension)
    assert words.in_order("<script>one()</script>", '#panic("two")', "$5 or $6", "#panic()", "seen")
    assert "hidden" not in words
    if extension == "html":
        page = (tmp_path / "out.html").read_text(encoding="utf-8")
        assert not any(each in page for each in ("<script", "onclick", "javascript:"))


def test_formulas_as_people_type_them_in_jupyter_are_typeset(tmp_path):
    typed = [r"$ a $", r"$$a \tag{1}$$", r"$a \\ b \\$", r'$3/4"$', r"${\rm kN}$", r"\begin{align}a&=b\end{align}"]
    words, warnings = report(notebook(tmp_path, *map(markdown, typed)), "pdf")
    assert not warnings and words.in_order("(1)", "3/4″", "kN", "a=b")


def test_pictures_come_only_from_the_notebooks_folder(tmp_path):
    folder = tmp_path / "work"
    (folder / "fotos").mkdir(parents=True)
    for path in (tmp_path / "outside.png", folder / "fotos" / "mi foto.png"):
        path.write_bytes(png())
    (folder / "torn.png").write_bytes(png()[:50])
    (folder / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', encoding="utf-8")
    good = ["fotos/mi%20foto.png", "a.svg"]
    bad = ["../outside.png", (tmp_path / "outside.png").as_uri(), "https://example.invalid/a.png", "torn.png", "no.png"]
    _words, warnings = report(notebook(folder, *(markdown(f"![]({address})") for address in good + bad)))
    assert [warning.split(":")[0] for warning in warnings] == [f"Cell {n}" for n in range(3, 8)]
    assert (folder / "out.html").read_text(encoding="utf-8").count("<img") == 2


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"moved": {"t": "-1 cm"}}, "greater than zero"),
        ({"moved": {"b": "1 cm"}}, "debuen-1-1 is not in this report"),
        ({"version": 99}, "newer steelcalc"),
        ({"example": "my-hanger", "moved": {"t": "1 cm"}}, "--execute"),
        ({"inputs": {"t": "2 cm"}}, "No value was saved"),
        ({"inputs": None}, "damaged"),
        ({"units": "cubits"}, "cubits"),
    ],
)
def test_an_unusable_panel_is_a_notice_and_never_the_books_values(tmp_path, fields, cause):
    words, (warning,) = report(notebook(tmp_path, markdown("Remark"), panel("debuen-1-1", **fields)))
    assert warning.startswith("Cell 2:") and cause in warning
    assert cause in words and "Remark" in words and "113.9" not in words and "STALE" not in words


def test_errors_unrun_cells_and_unrestored_values_are_pointed_out(tmp_path):
    error = nbformat.v4.new_output("error", ename="NameError", evalue="no F_y", traceback=[])
    cells = code("F_y", error), nbformat.v4.new_code_cell("1"), panel("debuen-1-1", earlier={"t": "1 cm"})
    words, warnings = report(notebook(tmp_path, *cells))
    assert words.in_order("NameError: no F_y", "had not been run", "113.9 tf")
    assert len(warnings) == 3 and "Restore my values" in warnings[2]


def test_only_takes_an_example_with_its_heading_and_remarks(tmp_path):
    cells = [markdown("# Chapter\nAims"), markdown("## One"), panel("debuen-1-1"), markdown("Mine\n## Two\nTheory")]
    path = notebook(tmp_path, *cells, panel("debuen-1-2"), markdown("Later"))
    words, _warnings = report(path, only="debuen-1-1")
    assert words.in_order("Chapter", "One", "113.9 tf", "Mine")
    assert not any(text in words for text in ("Aims", "Theory", "ABCD", "Later"))
    with pytest.raises(steelcalc.InputError, match="no saved panel of 'debuen-1-9'"):
        report(path, only=["debuen-1-9"])


def test_tags_choose_cells(tmp_path):
    tagged = {"Alpha": [], "Beta": ["report"], "Gamma": ["week2"], "Delta": ["week2", "no-report"]}
    path = notebook(tmp_path, *(markdown(text, metadata={"tags": tags}) for text, tags in tagged.items()))
    for tag, expected in ((None, ["Beta"]), ("week2", ["Gamma"])):
        words, _warnings = report(path, tag=tag)
        assert [text for text in tagged if text in words] == expected


def test_the_language_units_and_decimal_mark_are_the_notebooks_unless_given(tmp_path):
    path = notebook(tmp_path, panel("debuen-1-1", language="es", decimal_comma=True, units="si"))
    assert report(path)[0].in_order("Resumen de revisiones", "1116 kN", "22,2 mm")
    assert report(path, lang="en", decimal_comma=False, units="mks")[0].in_order("Summary of checks", "113.9 tf")


def test_the_tension_notebook_opens_with_a_summary_and_contents(tmp_path):
    calls = []
    path = report_notebook(
        NOTEBOOKS / "01-tension.ipynb", tmp_path / "a.pdf", warn=pytest.fail, progress=lambda *call: calls.append(call)
    )
    first = "".join(page.extract_text() for page in PdfReader(path).pages[:2])
    assert first.index("Tension members") < first.index("Summary of checks") < first.index("Contents")
    assert [done for done, _total, _stage in calls] == list(range(calls[0][1]))


def test_another_kind_of_record_can_be_given_a_reader(tmp_path, monkeypatch):
    mime = "application/vnd.steelcalc.other+json"
    monkeypatch.setitem(records.READERS, mime, lambda state: records.Section(state["title"], []))
    words, _warnings = report(
        notebook(tmp_path, code("x", shown({mime: {"title": "Mine"}}), shown({"text/plain": "STALE"})))
    )
    assert "Mine" in words and "STALE" not in words


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "JSON is broken"),
        (b'{"cells": [', "JSON is broken"),
        (b"[1]", "missing or damaged"),
        (b'{"cells": [{"cell_type": "code", "source": 3}]}', "missing or damaged"),
        (b'{"cells": ["\xf1"]}', "UTF-8"),
        (b'{"cells": []}', "nothing to report"),
        (b'{"cells": [{"cell_type": "code", "source": "1", "outputs": []}]}', "never been run"),
    ],
)
def test_an_unusable_notebook_is_one_line_and_spares_the_earlier_report(tmp_path, capsys, content, cause):
    (tmp_path / "a.ipynb").write_bytes(content)
    (tmp_path / "a.pdf").write_bytes(b"earlier")
    assert main(["report", str(tmp_path / "a.ipynb")]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and (tmp_path / "a.pdf").read_bytes() == b"earlier"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_notebook_saved_by_a_windows_editor_is_read(tmp_path, encoding):
    path = notebook(tmp_path, markdown("Tensión\r\n\r\n- año"))
    path.write_text(json.dumps(json.loads(path.read_bytes()), ensure_ascii=False), encoding=encoding)
    assert "Tensión año" in report(path)[0]


INTERACT = "from ipywidgets import interact\n@interact(L=(1, 9))\ndef moment(L=6):\n    print(L * 707)"


def test_execute_waits_for_a_slow_cell(tmp_path):
    slow = nbformat.v4.new_code_cell("import time\ntime.sleep(1.5)\nprint(101 * 7)")
    words, warnings = report(notebook(tmp_path, slow, nbformat.v4.new_code_cell("print(101 * 9)")), execute=True)
    assert words.in_order("707", "909") and not warnings


def test_execute_keeps_moved_values_and_knows_the_notebooks_own_examples(tmp_path):
    (tmp_path / "my-bar.toml").write_bytes((DATA / "examples" / "debuen-1-1.toml").read_bytes())
    own = panel("debuen-1-1", {"t": "1 cm"}, 'steelcalc.load_example("my-bar.toml").panel()')
    own.outputs[0].data[PANEL_MIME]["example"] = "my-bar"
    path = notebook(tmp_path, panel("debuen-1-1", {"t": "1.9 cm"}), own, nbformat.v4.new_code_cell(INTERACT))
    before = path.read_bytes()
    words, warnings = report(path, execute=True)
    assert words.in_order("Inputs", "86.53 tf", "my-bar", "45.54 tf", "Gross area", "L: 6", "4242")
    assert "113.9" not in words and not warnings and path.read_bytes() == before
