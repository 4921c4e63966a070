"""member-codes: one member under every code."""

from dataclasses import replace
from typing import Any

from steelcalc.calc import Sheet, assume, check, heading, keep, note, record, remark, table
from steelcalc.errors import OutOfScope
from steelcalc.figures import Drawing, spread
from steelcalc.i18n import N_, _
from steelcalc.members.calls import basis, under_every_code
from steelcalc.members.defaults import settled
from steelcalc.members.editions import edition_of
from steelcalc.members.member import CODES, read_member
from steelcalc.members.outcome import STRENGTHS, Outcome
from steelcalc.members.results import verdict_cells
from steelcalc.members.strengths import strength
from steelcalc.units import Length, Quantity, display


def _name(code: str) -> str:
    return _(edition_of(code).code.name)


def solve(section: str, plot: str, gamma: float, **values: Any) -> None:
    member = read_member(section, CODES[0], values)
    outcomes = dict(under_every_code(member, gamma))
    checked = {code: outcome for code, outcome in outcomes.items() if isinstance(outcome, Outcome)}
    if not checked:
        raise OutOfScope(str(outcomes[CODES[-1]]))
    keep(member=member, checked=checked)

    heading(_("Each code's verdict"))
    rows = [[_name(code), basis(code, gamma), *verdict_cells(outcome)] for code, outcome in outcomes.items()]
    table(_("Verdicts"), [_("Code"), _("Forces"), _("Result"), _("Ratio"), _("Governs")], rows)
    strengths = [[_name(code), *map(outcome.results.get, STRENGTHS)] for code, outcome in checked.items()]
    table(_("Design strengths, and allowable ones for ASD"), [_("Code"), *STRENGTHS], strengths)
    for outcome in outcomes.values():
        if not isinstance(outcome, Outcome):
            note(str(outcome))
    note(_("Each code has its own load factors. Here the same factored forces go to all that use them."))
    message = _("ASD is checked against service forces: the factored ones divided by {factor}.")
    remark(message.format(factor=display.number_text(gamma)))

    heading(_("Utilisation under each code"))
    for code, outcome in checked.items():
        _ok, ratio, governs = outcome.verdict
        edition = edition_of(code)
        eta = record(f"eta_{edition.symbol}", ratio, N_("Utilisation"))
        check(f"{_name(code)}: {governs}", eta, 1, cite=(edition.code, ""))
        for each in outcome.depends:
            assume(f"{_name(code)}: {each.text}", each.input, f"{_name(code)}: {each.otherwise}", each.ratio, True)


def _strength(sheet: Sheet, code: str, column: bool, L: Length) -> Quantity | None:
    """At another length. The lengths of a column keep their proportion."""
    edition, m = edition_of(code), sheet["member"]
    m = edition.as_designed(m) if edition.as_designed else m
    scale = sheet["gamma"] if edition.service else 1.0
    if column:
        m = settled(m, edition)
        lengths = {name: length for name in ("L_x", "L_y", "L_z") if (length := getattr(m, name))}
        m = replace(m, **{name: L * (length / lengths["L_y"]) for name, length in lengths.items()})
    else:
        m = replace(m, L_b=L, P_u=min(m.P_u / scale, sheet["checked"][code].results["P_c"]) if m.P_u > 0 else 0 * m.P_u)
    try:
        return scale * strength(edition.compression if column else edition.major, m)[0]
    except OutOfScope:
        return None


def draw(sheet: Sheet) -> Drawing:
    """Strength against length. The allowable strength is multiplied by the load factor, to be comparable."""
    member, drawing = sheet["member"], Drawing(sheet.system)
    bent = [code for code, outcome in sheet["checked"].items() if "M_cx" in outcome.results]
    column = sheet["plot"] == "column" or not bent
    names = ("L_y", "P_c", "P_u") if column else ("L_b", "M_cx", "M_ux")
    L, demand = getattr(member, names[0]) * (member.K_y or 1 if column else 1), getattr(member, names[2])
    top = member.F_y * (member.section.A if column else member.section.Z_x)
    end = max(200 * member.section.r_min, 1.1 * L)
    chart = drawing.chart((names[0], 3 * end), (names[1], top))
    lengths = spread(end / 200, end, 16 if column else 24)
    for code in [code for code, outcome in sheet["checked"].items() if names[1] in outcome.results]:
        label = _name(code) + (f" × {sheet.text(sheet['gamma'])}" if edition_of(code).service else "")
        chart.curve(lengths, [_strength(sheet, code, column, each) for each in lengths], label, linewidth=1.5)
    chart.upright(L)
    if demand > 0:
        chart.mark(L, demand, names[2])
    if L > 0.55 * end and demand > 0.75 * top:
        chart.legend = "lower left"
    chart.limits(x=(0, end), y=(0, 1.3 * max(top, demand)))
    return drawing
