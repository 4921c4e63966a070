"""What a calculation report says around its steps: the codes, the materials, the conclusion and who signs."""

import re

from steelcalc.calc import Sheet
from steelcalc.calc.citation import GEOMETRY, MECHANICS
from steelcalc.i18n import _
from steelcalc.report import nodes
from steelcalc.report.nodes import Node
from steelcalc.units.physical import dimensions_of, is_number, order
from steelcalc.units.spelling import unit
from steelcalc.views import summary
from steelcalc.workbook.inputs import Preset

_PROPERTY = re.compile(r"(F_[yuvt][a-z0]*|f_[cy]|E|G)(_\w+)?|F_EXX|F_r")
"""The names of the inputs that describe a material."""


def _in_order(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), clause)


def codes(sheet: Sheet) -> list[str]:
    """Each code that a step or a check cites, with its clauses. The example's source and mechanics are no codes."""
    cited: dict[str, dict[str, None]] = {}
    for cite in [*(step.cite for step in sheet.steps), *(check.cite for check in sheet.checks)]:
        if cite and cite.code not in (MECHANICS, GEOMETRY, sheet.cite and sheet.cite.code):
            mark = f" ({_(cite.standing)})" if cite.standing else ""
            cited.setdefault(_(cite.code.name), {})[_(cite.clause) + mark] = None
    named = sheet.example.codes if sheet.example and not cited else []
    clauses = {name: "; ".join(sorted(filter(None, each), key=_in_order)) for name, each in cited.items()}
    return [*named, *(f"{name}: {listed}" if listed else name for name, listed in clauses.items())]


def _is_stress(value: object) -> bool:
    return is_number(value) and dimensions_of(value) == dimensions_of(unit("MPa"))


def _grade(sheet: Sheet, preset: Preset) -> str:
    """The grades whose strengths are those of the inputs."""
    specs = sheet.example.inputs
    return " / ".join(
        option
        for option, values in preset.options.items()
        if all(
            is_number(sheet.inputs[name]) and not order(specs[name].read(value), sheet.inputs[name])
            for name, value in values.items()
        )
    )


def materials(sheet: Sheet) -> list[str]:
    if not sheet.example:
        return []
    specs = sheet.example.inputs
    shown = {
        name: f"{summary.symbol_in_prose(sheet, name)} = {spec.show(sheet.inputs[name], sheet.system)}"
        for name, spec in specs.items()
        if _PROPERTY.fullmatch(name) and _is_stress(sheet.inputs[name])
    }
    lines = []
    for preset in sheet.example.presets:
        names = list(preset.fills.values())
        if shown.keys() >= set(names) and (grade := _grade(sheet, preset)):
            lines.append(f"{_(preset.label)}: {grade} ({'; '.join(map(shown.pop, names))})")
    return lines + [f"{_(specs[name].label)}: {value}" for name, value in shown.items()]


def conclusion(sheet: Sheet) -> list[Node]:
    """The verdict, every check that fails, and how far the verdict reaches."""
    failed = [check.label for check in sheet.checks if check.ok is False and check.kind != "comparison"]
    verdict = summary.verdict(sheet)
    sentences = [verdict and verdict.removesuffix(".") + "."]
    if failed:
        sentences.append(_("Not met: {checks}.").format(checks="; ".join(dict.fromkeys(failed))))
    elif verdict and sheet.ok is None and not sheet.depends:
        sentences.append(_("No demand is checked against a capacity, so this is neither a pass nor a failure."))
    if verdict and sheet.assumptions:
        sentences.append(_("This rests on the assumptions listed above."))
    if verdict and sheet.unchecked:
        sentences.append(_("What is listed as not checked could still govern."))
    words = " ".join(filter(None, sentences))
    return [nodes.heading(_("Conclusion"), 1), nodes.paragraph(words)] if words else []


def joint_conclusion(tones: list[tuple[str, str]]) -> list[Node]:
    """Of several calculations, each given as its title and its ``summary.tone``, or ``missing``."""
    messages = {
        "pass": _("Passing: {titles}."),
        "fail": _("Failing: {titles}."),
        "depends": _("Passing only under an assumption: {titles}."),
        "plain": _("Calculated, with no demand to check: {titles}."),
        "missing": _("Not calculated for this report: {titles}."),
    }
    groups = {tone: [title.rstrip(".") for title, its in tones if its == tone] for tone in messages}
    lines = [messages[tone].format(titles="; ".join(titles)) for tone, titles in groups.items() if titles]
    lines = [line.replace("?.", "?") for line in lines]
    return [nodes.heading(_("Conclusion"), 1), nodes.bullets(lines)] if lines else []


def remarks(words: object) -> list[Node]:
    """What the student wrote in a panel's box."""
    if not (isinstance(words, str) and words.strip()):
        return []
    label = nodes.node("Para", [nodes.node("Strong", nodes.text(_("My remarks")))])
    return [nodes.styled("own", label, *nodes.typed(words))]


def for_learning() -> Node:
    message = _("This report was made with steelcalc, which is for learning. It is no basis for building anything.")
    return nodes.styled("small", nodes.paragraph(message))


def signatures(prepared_by: str, checked_by: str) -> list[Node]:
    rows = [[_("Prepared by"), prepared_by, "", ""], [_("Checked by"), checked_by, "", ""]]
    return [nodes.table(summary.Grid(["", _("Name"), _("Signature"), _("Date")], rows), "signed", cell=nodes.text)]
