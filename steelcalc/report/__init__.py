"""Calculation reports as PDF, Word or HTML, from a sheet, a saved notebook or a ``Document`` of your own."""

from steelcalc.report.document import Document, ReportWarning, report_sheet
from steelcalc.report.notebook import report_notebook

__all__ = ["Document", "ReportWarning", "report_notebook", "report_sheet"]
