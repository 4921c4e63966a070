"""``steelcalc sheets``"""

import argparse

from steelcalc.cli._console import Progress
from steelcalc.cli._homework import add_exercises
from steelcalc.i18n import N_, _

NAME, HELP = "sheets", N_("turn a class list into a problem sheet for each student and one answer key")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("roster", metavar=_("CLASS"), help=_("a CSV or .xlsx list with student numbers and names"))
    parser.add_argument("-o", "--output", default="sheets", metavar=_("FOLDER"), help=_("default: sheets"))
    add_exercises(parser)
    parser.add_argument("--units", metavar="mks|si|us", help=_("unit system (default: the source's)"))
    for name in ("title", "course", "date"):
        parser.add_argument(f"--{name}", metavar=_("TEXT"), help=_("for the title block"))
    parser.add_argument("--paper", metavar="a4|letter", help=_("paper size (default: a4)"))


def run(args: argparse.Namespace) -> int:
    from steelcalc.grading.classroom import sheets

    names = ("only", "theme", "assignment", "seed_column", "format", "units", "title", "course", "date", "paper")
    options, progress = {name: value for name in names if (value := getattr(args, name)) is not None}, Progress()
    try:
        sheets(args.roster, args.output, warn=progress.warn, progress=progress, **options)
    finally:
        progress.close()
    return 0
