"""A server extension for ``steelcalc lab``, with which every entry of JupyterLab's export menu gives something."""

import shutil
from html import escape

from jupyter_server.base.handlers import path_regex
from jupyter_server.nbconvert.handlers import NbconvertFileHandler
from jupyter_server.serverapp import ServerApp
from jupyter_server.utils import ensure_async, url_path_join
from tornado.web import HTTPError

from steelcalc import i18n
from steelcalc.i18n import _


class ExportHandler(NbconvertFileHandler):
    async def get(self, format: str, path: str) -> None:
        """nbconvert's own PDFs need TeX or a browser of its own, so each is the report."""
        try:
            await ensure_async(super().get("report_pdf" if format.endswith("pdf") else format, path))
        except HTTPError as error:
            if error.status_code != 500:
                raise
            with i18n.using("es" if self.request.headers.get("Accept-Language", "").startswith("es") else None):
                message = _("The notebook cannot be exported in this format. Hand in, in its toolbar, makes a report.")
            self.set_status(422)
            self.finish(f'<meta charset="utf-8"><p>{escape(message)}</p><pre>{escape(str(error.__cause__))}</pre>')


def _load_jupyter_server_extension(app: ServerApp) -> None:
    """The entries that could not work here are left out of the menu."""
    app.config.WebPDFExporter.enabled = app.config.WebHTMLExporter.enabled = app.config.QtExporter.enabled = False
    if not shutil.which("pandoc"):
        app.config.LatexExporter.enabled = app.config.RSTExporter.enabled = app.config.ASCIIDocExporter.enabled = False
    app.config.PDFExporter.enabled = True
    route = url_path_join(app.base_url, rf"/nbconvert/(?P<format>\w+){path_regex}")
    app.web_app.add_handlers(".*$", [(route, ExportHandler)])
