"""``steelcalc verify``"""

import argparse

from steelcalc.i18n import N_, _
from steelcalc.views import verification
from steelcalc.workbook.registry import example, example_ids

NAME, HELP = "verify", N_("compare the books' printed values with the computed ones")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("ids", nargs="*", metavar="ID", help=_("examples to verify (default: all)"))
    parser.add_argument("--markdown", action="store_true", help=_("print the verification page instead"))


def run(args: argparse.Namespace) -> int:
    """Exits 1 if any value differs from the book's with no explanation."""
    sheets = [example(id).solve() for id in args.ids or example_ids()]
    print(verification.page(sheets) if args.markdown else verification.listing(sheets))
    return 1 if verification.tally(sheets)["unexplained"] else 0
