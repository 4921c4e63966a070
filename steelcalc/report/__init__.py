"""Calculation reports as PDF, Word or HTML, from a sheet, a saved notebook or a ``Document`` of your own."""

from pathlib import Path
from typing import Any

from steelcalc.report.document import Document, ReportWarning, report_sheet

__all__ = ["Document", "ReportWarning", "report_notebook", "report_sheet"]


def report_notebook(notebook: str | Path, path: str | Path, **options: Any) -> Path:
    """Write a saved notebook as a .pdf, .docx or .html report. The options are those of ``notebook_document``."""
    from steelcalc.report.notebook import report_notebook  # one sheet's report needs none of its readers

    return report_notebook(notebook, path, **options)
