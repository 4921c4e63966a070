"""``steelcalc sheets``"""

import argparse
from pathlib import Path

from steelcalc.calc.sheet import unknown
from steelcalc.cli._console import Progress
from steelcalc.errors import InputError
from steelcalc.exercises.problem import exercise_ids
from steelcalc.exercises.roster import read_roster
from steelcalc.i18n import N_, _, pgettext
from steelcalc.tables import folded
from steelcalc.workbook.registry import example, load_example

NAME, HELP = "sheets", N_("turn a class list into a problem sheet for each student and one answer key")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("roster", metavar=_("CLASS"), help=_("a CSV or .xlsx list with student numbers and names"))
    parser.add_argument("-o", "--output", default="sheets", metavar=_("FOLDER"), help=_("default: sheets"))
    parser.add_argument("--theme", help=_("set every exercise of this theme, such as tension"))
    parser.add_argument("--only", action="extend", nargs="+", default=[], metavar="ID", help=_("set these exercises"))
    parser.add_argument("--format", choices=("pdf", "docx", "html"), default="pdf", help=_("default: pdf"))
    parser.add_argument("--units", metavar="mks|si|us", help=_("unit system (default: the source's)"))
    for name in ("title", "course", "date"):
        parser.add_argument(f"--{name}", metavar=_("TEXT"), help=_("for the title block"))
    parser.add_argument("--paper", metavar="a4|letter", help=_("paper size (default: a4)"))


def _chosen(args: argparse.Namespace) -> list[str]:
    ids = [(load_example if id.lower().endswith(".toml") else example)(id).id for id in args.only]
    themes = {id: example(id).theme for id in exercise_ids()}
    if args.theme:
        named = [
            id for id, each in themes.items() if folded(args.theme) in map(folded, (each, pgettext("theme", each)))
        ]
        if not named:
            raise unknown(_("No exercise has the theme {got!r}.").format(got=args.theme), "", themes.values())
        ids += named
    if not ids:
        message = _("Choose exercises with --only ID... or with --theme, one of: {names}.")
        raise InputError(message.format(names=", ".join(sorted(set(themes.values())))))
    return list(dict.fromkeys(ids))


def run(args: argparse.Namespace) -> int:
    from steelcalc.report.homework import write_class

    students, progress = read_roster(args.roster), Progress()
    cover = {name: value for name in ("title", "course", "date", "paper") if (value := getattr(args, name)) is not None}
    try:
        alike = write_class(students, _chosen(args), Path(args.output), args.format, args.units, progress, **cover)
    finally:
        progress.close()
    for group in alike:
        numbers = ", ".join(student.number for student in group)
        progress.warn(
            _("Students {numbers} drew the same values. Add an exercise to part them.").format(numbers=numbers)
        )
    print(_("Wrote {n} problem sheets and the answer key in {folder}").format(n=len(students), folder=args.output))
    return 0
