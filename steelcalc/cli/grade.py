"""``steelcalc grade``"""

import argparse
import json
import sys
from functools import partial

from steelcalc.cli._console import Progress
from steelcalc.cli._homework import add_exercises, one_line
from steelcalc.i18n import N_, _
from steelcalc.views.plain import grid_text
from steelcalc.views.summary import Grid

NAME, HELP = "grade", N_("mark a class's hand-ins, running none of their code")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("hand_ins", metavar=_("FOLDER|ZIP"), help=_("notebooks and reports, as they were handed in"))
    parser.add_argument(
        "--class", dest="roster", metavar=_("CLASS"), help=_("a CSV or .xlsx list with student numbers and names")
    )
    parser.add_argument("-o", "--output", metavar=_("FILE"), help=_("write a gradebook, .xlsx or .csv"))
    parser.add_argument("--json", action="store_true", help=_("print a row for each student, as JSON"))
    parser.add_argument("--feedback", metavar=_("FOLDER"), help=_("write each student's marks and worked solutions"))
    add_exercises(parser)


def run(args: argparse.Namespace) -> int:
    from steelcalc.grading.classroom import grade

    progress, say = Progress(), partial(print, file=sys.stderr)
    options = {
        name: getattr(args, name) for name in ("only", "theme", "assignment", "seed_column", "feedback", "format")
    }
    try:
        book = grade(args.hand_ins, args.roster, args.output, say=say, warn=progress.warn, progress=progress, **options)
    finally:
        progress.close()
    personal = [f"{row.student or row.name}: {warning}" for row in book.rows for warning in row.warnings]
    for warning in book.warnings + personal:
        progress.warn(one_line(warning))
    if args.json:
        print(json.dumps([row.record() for row in book.rows], indent=1))
    else:
        rows = [[one_line(row.student), one_line(row.name), f"{row.right}/{row.asked}"] for row in book.rows]
        print(grid_text(Grid([_("Student number"), _("Name"), _("Right")], rows)))
    return 0
