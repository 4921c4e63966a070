"""What JupyterLab shows is in the report, or a notice stands in its place and a warning names the cell."""

import base64
import re
import subprocess
import sys

import nbformat
import pytest
from pypdf import PdfReader

from steelcalc.cli import main
from steelcalc.report import engines, limits, pdf
from tests.report import corpus
from tests.report.helpers import FORMATS, Words, code, markdown, notebook, panel, part, png, report, shown

VIEW = "application/vnd.jupyter.widget-view+json"
PNG = base64.b64encode(png()).decode()


@pytest.mark.parametrize("extension", FORMATS)
def test_the_corpus_is_all_typeset(tmp_path, extension):
    words, warnings = report(notebook(tmp_path, *corpus.cells()), extension)
    assert not warnings and words.in_order("W12×26", "85kN", "0.83✓", "1.27✗", "Short row", "(plate)", "$15", "19.05")
    assert not re.search(r"\\[a-z]|6pt|STALE|comment|IPython", words.text)
    if extension == "pdf":
        text = PdfReader(tmp_path / "out.pdf").pages[0].extract_text()
        assert re.search(r"12\s+34", text) and re.search(r"73\s+74\s+75\s+76\s+77", text)
    if extension == "docx":
        assert "<w:tcBorders>" in part(tmp_path / "out.docx")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"application/vnd.plotly.v1+json": {"data": []}}, "application/vnd.plotly.v1+json"),
        ({"application/pdf": "AAAA", "text/plain": "<IPython.display.PDF object>"}, "application/pdf"),
        ({"application/javascript": "draw()"}, "application/javascript"),
        ({"text/html": "<div id='plot'></div><script>draw()</script>"}, "<script>"),
        ({"text/html": "<iframe src='a.html'></iframe>"}, "<iframe>"),
        ({"text/html": "<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>"}, "<math>"),
        ({"text/html": "<div style='width:9em;height:1em;background:red'></div>"}, "text/html"),
        ({"text/html": "<svg><g></svg>"}, "picture SVG"),
        ({"text/markdown": "```mermaid\ngraph TD\n```"}, "Mermaid"),
        (
            {"text/latex": r"$$\begin{bmatrix}" + r"\frac{12EI}{L^3} + \frac{EA}{L} &" * 20 + r"\end{bmatrix}$$"},
            "small",
        ),
        ({"text/html": "<table><tr>" + "<td>12345.678" * 30}, "too small to read"),
        ({VIEW: {"model_id": "gone"}, "text/plain": "Output()"}, "not saved"),
    ],
)
def test_what_cannot_be_shown_is_a_notice_and_a_warning(tmp_path, data, cause):
    words, (warning,) = report(notebook(tmp_path, markdown("Before"), code("x", shown(data)), markdown("After")))
    assert warning.startswith("Cell 2: ") and cause in warning
    assert words.in_order("Before", cause, "After") and "object>" not in words


def test_the_best_form_of_an_output_is_taken(tmp_path):
    sympy = shown({"image/png": PNG, "text/latex": r"$\displaystyle \frac{w}{8}$"})
    plot = shown({"application/vnd.plotly.v1+json": {}, "text/html": "<script>a()</script>", "image/png": PNG})
    cells = code("x", sympy, plot, shown({"application/json": {"span": 64}})), markdown(corpus.SKETCH)
    words, warnings = report(notebook(tmp_path, *cells))
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert re.findall(r'src="data:image/(\w+)', page) == ["png", "svg"] and page.count('class="formula"') == 1
    assert words.in_order("w8", "Figure 1.", '"span": 64') and not warnings


def test_saved_widgets_show_their_values_and_output(tmp_path):
    def model(name, **state):
        return {"model_name": f"{name}Model", "model_module": "@jupyter-widgets/controls", "state": state}

    models = {
        "box": model("VBox", children=["IPY_MODEL_span", "IPY_MODEL_grade", "IPY_MODEL_out", "IPY_MODEL_box"]),
        "span": model("FloatSlider", description="L", value=6.5),
        "grade": model("Dropdown", description="Steel:", _options_labels=["A36", "A992"], index=1),
        "out": model("Output", outputs=[{"output_type": "stream", "text": "M = 12 tf m"}]),
    }
    saved = {"application/vnd.jupyter.widget-state+json": {"state": models}}
    words, warnings = report(notebook(tmp_path, code("box", shown({VIEW: {"model_id": "box"}})), widgets=saved))
    assert words.in_order("L: 6.5", "Steel: A992", "M = 12 tf m") and len(warnings) == 1  # the box inside itself


def test_a_macro_serves_even_if_its_cell_is_left_out(tmp_path):
    hidden = markdown(r"$\newcommand{\kN}{\mathrm{kN}}$", metadata={"tags": ["no-report"]})
    words, warnings = report(notebook(tmp_path, hidden, markdown(r"$5\kN$")))
    assert "5kN" in words and not warnings


def test_a_character_that_the_pdf_lacks_is_named(tmp_path):
    words, (warning,) = report(notebook(tmp_path, markdown("☑ ⚠️ ж ⌀"), markdown(r"🟢 $\text{🔴}$ 钢")), "pdf")
    assert warning.startswith("Cell 2:") and words.in_order("☑⚠ж", "[large green circle][large red circle][U+94A2]")


def test_a_picture_that_typst_refuses_costs_only_itself(tmp_path):
    broken = '<svg width="0" height="0" viewBox="0 0 9 9"></svg>'
    words, (warning,) = report(notebook(tmp_path, markdown("$a_1$ Before"), markdown(broken), markdown("After")), "pdf")
    assert warning.startswith("Cell 2:") and words.in_order("Before", "left out", "After")


def test_html_is_made_in_plain_python(tmp_path):
    """As in a browser, which has no engine, no compiled package, no subprocess and no thread."""
    path = notebook(tmp_path, *corpus.cells(), panel("debuen-1-1"), code("plot", shown({"image/png": PNG})))
    script = """import sys, subprocess, threading
sys.modules.update(dict.fromkeys(("typst", "pypandoc", "PIL", "matplotlib", "numpy", "pandas", "fontTools")))
subprocess.Popen = threading.Thread.start = None
from steelcalc.report import report_notebook
report_notebook(*sys.argv[1:], warn=sys.exit)"""
    subprocess.run([sys.executable, "-c", script, path, tmp_path / "a.html"], check=True)
    assert Words(tmp_path / "a.html").in_order("W12×26", "113.9 tf", "Figure 1.", "Figure 2.")


def test_a_pdf_needs_no_pandoc(tmp_path, monkeypatch):
    monkeypatch.setattr(engines, "find_pandoc", pytest.fail)
    assert "113.9 tf" in report(notebook(tmp_path, markdown("$a$"), panel("debuen-1-1")), "pdf")[0]


def test_a_long_output_keeps_its_start_and_its_end(tmp_path):
    printed = nbformat.v4.new_output("stream", text="".join(f"line {n};\n" for n in range(50_000)))
    words, (warning,) = report(notebook(tmp_path, code("x", printed)))
    assert "Cell 1" in warning and words.in_order("line 0;", "50000 lines", "line 49999;") and "line 9999;" not in words


@pytest.mark.parametrize(
    ("limit", "text", "cause"),
    [
        ("TABLE", "|a|b|\n|-|-|\n" + "|1|2|\n" * 30, "cut after 10 of its 31 rows"),
        ("CHARACTERS", "word " * 30, "cut after 20 of its 150 characters"),
        ("REPORT", "word\n\n" * 90, "The report is cut here"),
        ("PICTURES", f"![](data:image/png;base64,{PNG})" * 21, "more than 20 pictures"),
        ("PIXELS", f"![](data:image/png;base64,{PNG})", "million pixels"),
    ],
    ids=lambda each: each[:10],
)
def test_past_a_limit_there_is_a_notice(tmp_path, monkeypatch, limit, text, cause):
    monkeypatch.setattr(limits, limit, 20)
    words, (warning,) = report(notebook(tmp_path, markdown(text)))
    assert cause in warning and cause in words


@pytest.mark.parametrize(("limit", "cause"), [("FILE", "is larger than"), ("CELLS", "more than 2 cells")])
def test_a_notebook_past_a_limit_is_one_line(tmp_path, monkeypatch, capsys, limit, cause):
    monkeypatch.setattr(limits, limit, 2)
    assert main(["report", str(notebook(tmp_path, *map(markdown, "abc")))]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line


def test_running_out_of_memory_is_one_line(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(pdf, "render", lambda _document: bytearray(2**62))
    assert main(["report", str(notebook(tmp_path, markdown("a")))]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "not enough memory" in line


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_typst_running_out_of_memory_does_not_end_the_process():
    script = """import resource
from steelcalc.report import engines
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
try:
    engines.typeset('#let text = "a" * 2000000000', format="pdf")
except ValueError as error:
    print(error)"""
    assert (
        b"not enough memory" in subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    )
