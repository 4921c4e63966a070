"""member-lightest: the lightest section of a family that passes, and then its whole sheet."""

from dataclasses import replace
from typing import Any

from steelcalc.calc import Sheet, heading, keep, remark, table
from steelcalc.examples.members.sketches import posed
from steelcalc.examples.ntc.shapes import draw_section
from steelcalc.figures import Drawing
from steelcalc.figures.palette import FAILURE, GOOD, MUTED
from steelcalc.i18n import _
from steelcalc.members.calls import by_weight, lighter_if_stated, passing, search
from steelcalc.members.checking import work_out
from steelcalc.members.member import read_member
from steelcalc.members.results import ratio_text

_RUNNERS_UP = 4
_HIGHEST_SHOWN = 2.5


def solve(family: str, code: str, d_max: Any, **values: Any) -> None:
    member = read_member(by_weight(family)[0], code, values)
    tried = search(member, [family], d_max, _RUNNERS_UP, _HIGHEST_SHOWN)
    best = passing(tried)[: _RUNNERS_UP + 1]
    keep(tried=tried, best=best[0])
    heading(_("The lightest that pass"))
    rows = [[s.name, s.weight, s.d, ratio_text(ok, ratio), governs] for s, ok, ratio, governs in best]
    table(_("From the lightest up"), [_("Section"), _("Weight"), "d", _("Ratio"), _("Governs")], rows)
    remark(_("The lightest is {name}. Its deflection is not checked.").format(name=best[0].section.name))
    if lighter := lighter_if_stated(member, tried):
        remark(lighter)
    work_out(replace(member, section=best[0].section), every=False)


def draw(sheet: Sheet) -> Drawing:
    best, drawing = sheet["best"], Drawing(sheet.system)
    draw_section(drawing.sketch((0, 0.15, 0.3, 0.75)), best.section)
    chart = drawing.chart((_("Weight"), best.section.weight), (_("Utilisation"), 1.0), (0.3, 0, 0.7, 1))
    shown = [trial for trial in sheet["tried"] if trial.ratio <= _HIGHEST_SHOWN]
    kinds = (False, _("fails"), FAILURE, "x"), (None, _("depends"), MUTED, "o"), (True, _("passes"), GOOD, "s")
    for ok, label, color, marker in kinds:
        if not (alike := [trial for trial in shown if trial.ok is ok]):
            continue
        style = {"color": color, "marker": marker, "linestyle": "none", "markersize": 5}
        chart.curve([trial.section.weight for trial in alike], [trial.ratio for trial in alike], label, **style)
    chart.level(1.0)
    chart.mark(best.section.weight, best.ratio, best.section.name, GOOD)
    chart.legend = "lower left"
    chart.limits(y=(0, _HIGHEST_SHOWN))
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    return posed(sheet, with_section=False)
