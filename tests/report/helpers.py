"""Making small notebooks, and reading reports back."""

import html
import io
import re
import unicodedata
import zipfile

import nbformat
from PIL import Image
from pypdf import PdfReader

import steelcalc
from steelcalc.report import report_notebook
from steelcalc.views.state import PANEL_MIME, VERSION

FORMATS = ("pdf", "docx", "html")
markdown = nbformat.v4.new_markdown_cell


def part(path, name="word/document.xml"):
    with zipfile.ZipFile(path) as archive:
        return archive.read(name).decode("utf-8")


def squeezed(text):
    """Without spaces, which a PDF does not keep faithfully, and with math letters and ligatures made plain."""
    return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text))


class Words:
    """A report's text, to be asked what it contains."""

    def __init__(self, path):
        if path.suffix == ".pdf":
            text = "".join(page.extract_text() for page in PdfReader(path).pages)
        else:
            source = part(path) if path.suffix == ".docx" else path.read_text(encoding="utf-8").partition("<body>")[2]
            text = html.unescape(re.sub(r"<[^>]*>", "", source))
        self.text = squeezed(text)

    def __contains__(self, words):
        return squeezed(words) in self.text

    def __repr__(self):
        return self.text

    def lacks(self, phrases):
        """Those that do not come after the ones before them."""
        at, missing = 0, []
        for phrase in map(squeezed, phrases):
            found = self.text.find(phrase, at)
            missing += [phrase] if found < 0 else []
            at = at if found < 0 else found + len(phrase)
        return missing

    def in_order(self, *phrases):
        return not self.lacks(phrases)


def png():
    buffer = io.BytesIO()
    Image.new("RGB", (40, 20), "red").save(buffer, "png")
    return buffer.getvalue()


def report(path, extension="html", **options):
    """The report's words, and the warnings."""
    warnings = []
    written = report_notebook(path, path.with_name(f"out.{extension}"), warn=warnings.append, **options)
    return Words(written), warnings


def shown(data):
    return nbformat.v4.new_output("display_data", data)


def code(source, *outputs):
    return nbformat.v4.new_code_cell(source, execution_count=1, outputs=list(outputs))


def panel(id, moved=None, source=None, **fields):
    """A panel's cell as JupyterLab saves it: its text is from before the sliders moved."""
    example = steelcalc.example(id)
    inputs = {name: example.inputs[name].write(value) for name, value in example.defaults.items()} | (moved or {})
    state = {"version": VERSION, "example": id, "inputs": inputs, "moved": bool(moved), "units": example.units}
    record = shown({PANEL_MIME: state | fields, "text/plain": ""})
    source = source or f"import steelcalc\nsteelcalc.example({id!r}).panel()"
    return code(source, record, shown({"text/markdown": "STALE", "text/plain": "STALE"}))


def notebook(folder, *cells, **metadata):
    path = folder / "tarea ñ.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=list(cells), metadata=metadata), path)
    return path
