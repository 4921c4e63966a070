"""nbconvert exporters, which JupyterLab lists under File > Save and Export Notebook As.

Their entry points are named with underscores, since the Jupyter server's route for exports takes no hyphen.
The menu shows an error as a bare 500 page, and no warning at all, so both are written at the top of the file.
"""

from pathlib import Path
from typing import Any

from nbconvert.exporters import Exporter

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.report import nodes
from steelcalc.report.document import Document
from steelcalc.report.notebook import language_of, notebook_document


class ReportExporter(Exporter):
    extension = ""

    def from_notebook_node(self, nb: Any, resources: Any = None, **options: Any) -> tuple[Any, Any]:
        resources = self._init_resources(resources)
        metadata = resources["metadata"]
        folder = Path(metadata.get("path") or ".") if "path" in metadata else None
        document, extension = self._document(nb, f"{metadata['name']}.ipynb", folder), self.extension
        try:
            content = document.render(extension)
        except InputError as error:  # HTML needs no engine, and little memory
            self.log.warning(str(error))
            document.opening.insert(0, nodes.notice(str(error)))
            extension, self.output_mimetype = HtmlReport.extension, HtmlReport.output_mimetype
            content = document.render(extension)
        resources["output_extension"] = f".{extension}"
        return content, resources

    def _document(self, nb: Any, name: str, folder: Path | None) -> Document:
        warnings: list[str] = []
        with i18n.using(language_of(nb)):
            try:
                document = notebook_document(nb, name, folder, warn=warnings.append)
            except InputError as error:
                document, warnings = Document(name), [str(error)]
        for message in warnings:
            self.log.warning(message)
        if warnings:
            document.opening.insert(0, nodes.styled("notice", *nodes.typed("\n\n".join(warnings))))
        document.warn = self.log.warning
        return document


class PdfReport(ReportExporter):
    extension, output_mimetype, export_from_notebook = "pdf", "application/pdf", "Report (PDF)"


class WordReport(ReportExporter):
    extension, export_from_notebook = "docx", "Report (Word)"
    output_mimetype = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


class HtmlReport(ReportExporter):
    extension, output_mimetype, export_from_notebook = "html", "text/html", "Report (HTML)"
