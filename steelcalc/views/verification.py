"""Printed against computed over many examples: the terminal listing and the verification page."""

from collections import Counter

from steelcalc.calc import Sheet
from steelcalc.i18n import _
from steelcalc.views import summary
from steelcalc.views.markdown import grid_markdown, prose
from steelcalc.views.plain import grid_text
from steelcalc.workbook.printed import OUTCOMES


def tally(sheets: list[Sheet]) -> Counter[str]:
    return Counter(row.outcome for sheet in sheets for row in summary.comparisons(sheet))


def _totals(sheets: list[Sheet]) -> str:
    counts = tally(sheets)
    parts = "; ".join(f"{_(label)}: {counts[outcome]}" for outcome, label in OUTCOMES.items() if counts[outcome])
    return _("Examples: {examples}. Values: {values} ({parts}).").format(
        examples=len(sheets), values=counts.total(), parts=parts
    )


def listing(sheets: list[Sheet]) -> str:
    blocks = []
    for sheet in sheets:
        rows = summary.comparisons(sheet)
        grid = summary.printed_grid(sheet, rows)
        cells = [[row.printed.name, *line[2:]] for row, line in zip(rows, grid.rows, strict=True)]
        table = grid_text(summary.Grid([grid.columns[0], *grid.columns[2:]], cells))
        blocks.append("\n".join([f"{sheet.example.id}: {sheet.title}", table, *summary.errata_sentences(sheet, rows)]))
    return "\n\n".join([*blocks, _totals(sheets)])


def page(sheets: list[Sheet]) -> str:
    columns = [_("Example"), _("Title"), _("Values"), _("Agree"), _("Rounded or read off"), _("Errata"), _("Carried")]
    groups = (OUTCOMES, ["agrees"], ["rounding", "chart"], ["erratum", "probable"], ["carried"])
    rows, notes = [], []
    for sheet in sheets:
        counts, compared = tally([sheet]), summary.comparisons(sheet)
        rows.append([sheet.example.id, sheet.title, *(str(sum(counts[each] for each in group)) for group in groups)])
        sentences = summary.errata_sentences(sheet, compared)[: len(summary.errata(compared))]
        if sentences:
            heading = f"### {sheet.example.id} ({sheet.example.cite})"
            notes += [heading, "\n".join(f"- {prose(sentence)}" for sentence in sentences)]
    method = _(
        "This page is the output of `steelcalc verify --markdown`. Each example is solved at its book's inputs. "
        "A printed value agrees if it is within 0.5 % of the computed one, or within half of its own last digit. "
        "The computed values and the errata are model-computed: no engineer has reviewed them, and the books were "
        "read from scans. An erratum is called probable where it rests on a clause that the book does not print."
    )
    table = grid_markdown(summary.Grid(columns, rows))
    return "\n\n".join([f"# {_('Verification')}", method, _totals(sheets), table, f"## {_('Errata')}", *notes])
