"""``steelcalc solve``"""

import argparse
import json

from steelcalc.cli._console import add_inputs, inputs_of
from steelcalc.i18n import N_, _
from steelcalc.views.plain import sheet_json, sheet_text
from steelcalc.workbook.registry import example

NAME, HELP = "solve", N_("solve one example and print every step")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help=_("an id from steelcalc list"))
    add_inputs(parser)
    parser.add_argument("--json", action="store_true", help=_("print the results as JSON"))


def run(args: argparse.Namespace) -> int:
    sheet = example(args.id).solve(**inputs_of(args)).in_units(args.units)
    print(json.dumps(sheet_json(sheet), indent=2, allow_nan=False) if args.json else sheet_text(sheet))
    return 0
