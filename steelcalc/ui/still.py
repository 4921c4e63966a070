"""What stands for a panel or an exercise where there is no kernel. It is also what nbval compares."""

import base64
import io
from dataclasses import dataclass
from html import escape

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.views import markdown, summary
from steelcalc.workbook.example import Example


@dataclass(frozen=True)
class Still:
    text: str
    markdown: str
    drawing: Drawing | None

    def bundle(self) -> dict[str, str]:
        line = _("Shown as it was saved. To bring it to life, open it with `steelcalc lab`, or run its cell.")
        return {"text/plain": self.text, "text/markdown": f"*{line}*\n\n{self.markdown}"}

    def figure(self) -> str:
        """As Markdown, since JupyterLab shows no SVG output in a notebook that it does not trust."""
        if self.drawing is None:
            return ""
        source = base64.b64encode(self.drawing.svg().encode()).decode("ascii")
        return f'<img alt="{escape(_("Figure"))}" src="data:image/svg+xml;base64,{source}">'

    def small_png(self) -> dict[str, str]:
        """For the shipped notebooks, since GitHub shows no picture that is inside Markdown."""
        if self.drawing is None:
            return {}
        from PIL import Image

        buffer = io.BytesIO()
        Image.open(io.BytesIO(self.drawing.png(100))).convert("RGB").quantize(48).save(buffer, "png", optimize=True)
        return {"image/png": base64.b64encode(buffer.getvalue()).decode("ascii")}


def figure_of(sheet: Sheet) -> Drawing | None:
    """A teacher's own figure may fail. The panel shows why; the work must be kept all the same."""
    try:
        return sheet.figure()
    except Exception:
        return None


def panel_still(example: Example, sheet: Sheet | None, problem: str, remarks: str) -> Still:
    said = f"\n\n**{_('Your remarks')}**: {markdown.prose(remarks)}" if remarks.strip() else ""
    if sheet is None:
        return Still(f"{example.id}: {problem}", markdown.prose(problem) + said, None)
    return Still(f"{example.id}: {summary.verdict(sheet)}", markdown.panel_markdown(sheet) + said, figure_of(sheet))
