"""``steelcalc list``"""

import argparse

from steelcalc.i18n import N_, _, pgettext
from steelcalc.views.plain import grid_text
from steelcalc.views.summary import Grid
from steelcalc.workbook.registry import example, example_ids

NAME, HELP = "list", N_("list the examples")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lessons", action="store_true", help=_("also list steelcalc's own examples and curves"))


def run(args: argparse.Namespace) -> int:
    rows = [[each.id, pgettext("theme", each.theme), each.title] for each in map(example, example_ids(args.lessons))]
    print(grid_text(Grid(["id", _("Theme"), _("Title")], rows)))
    return 0
