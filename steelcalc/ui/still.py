"""What stands for a panel or an exercise where there is no kernel. It is also what nbval compares."""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from steelcalc.calc import Sheet
from steelcalc.exercises.marking import Mark
from steelcalc.exercises.problem import Problem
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

    def shown(self, title: str) -> dict[str, str]:
        """For the record of a user's own example, which a report cannot solve without running the user's code."""
        return {"title": title, "markdown": self.markdown, "svg": self.drawing.svg() if self.drawing else ""}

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


def figure_of(draw: Callable[[], Drawing | None]) -> Drawing | None:
    """A teacher's own figure may fail. The panel shows why; the work must be kept all the same."""
    try:
        return draw()
    except Exception:
        return None


def panel_still(example: Example, sheet: Sheet | None, problem: str, remarks: str) -> Still:
    said = f"\n\n**{_('Your remarks')}**: {markdown.prose(remarks)}" if remarks.strip() else ""
    if sheet is None:
        return Still(f"{example.id}: {problem}", markdown.prose(problem) + said, None)
    return Still(
        f"{example.id}: {summary.verdict(sheet)}", markdown.panel_markdown(sheet) + said, figure_of(sheet.figure)
    )


def exercise_still(task: Problem, name: str, answers: dict[str, str], marks: list[Mark]) -> Still:
    said = {each.name: each.message for each in marks}
    columns = [_("Find"), _("Symbol"), _("Unit"), _("Your answer"), _("Mark")][: 5 if answers else 3]
    rows = [
        [each.label, each.symbol, each.unit, answers.get(each.name, "—"), said.get(each.name, "")][: len(columns)]
        for each in task.questions
    ]
    blocks = [
        f"**{markdown.prose(task.title)}**",
        markdown.prose(" · ".join(filter(None, (name, f"{_('Student number')}: {task.seed}" * (task.seed != "0"))))),
        markdown.prose(task.statement),
        markdown.grid_markdown(task.given),
        markdown.prose(_("Code: {name}.").format(name=task.code)) * bool(task.code),
        "\n".join(f"- {markdown.prose(rule)}" for rule in task.rules),
        markdown.grid_markdown(summary.Grid(columns, rows)),
    ]
    return Still(
        _("Exercise: {title}").format(title=task.title), "\n\n".join(filter(None, blocks)), figure_of(task.sketch)
    )
