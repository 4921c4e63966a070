"""``steelcalc report``"""

import argparse
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from steelcalc.cli._console import Progress, add_inputs, inputs_of
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _
from steelcalc.workbook.registry import example, load_example

NAME, HELP = "report", N_("write a notebook or one example as a PDF, Word or HTML report")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("what", metavar=_("NOTEBOOK|ID"), help=_("a saved notebook, or an id from steelcalc list"))
    parser.add_argument("-o", "--output", metavar=_("FILE"), help=_("a .pdf, .docx or .html file (default: NAME.pdf)"))
    add_inputs(parser)
    parser.add_argument(
        "--only",
        action="extend",
        nargs="+",
        default=[],
        metavar="ID",
        help=_("only these examples, with their remarks"),
    )
    parser.add_argument("--tag", metavar=_("TAG"), help=_("only the cells with this tag"))
    parser.add_argument("--only-mine", action="store_true", help=_("only your own work, to hand in"))
    parser.add_argument("--brief", action="store_true", help=_("only the steps that lead to the governing check"))
    parser.add_argument(
        "--example", action="append", default=[], metavar=_("FILE"), help=_("load an example file that you trust")
    )
    parser.add_argument("--code", action="store_true", help=_("show the cells' code"))
    parser.add_argument("--execute", action="store_true", help=_("run a copy of the notebook first"))
    for name in ("title", "project", "author", "student", "course", "date"):
        parser.add_argument(f"--{name}", metavar=_("TEXT"), help=_("for the title block"))
    parser.add_argument("--signatures", action="store_true", help=_("end with a block to be signed"))
    parser.add_argument("--checked-by", metavar=_("TEXT"), help=_("who is to sign as the checker"))
    parser.add_argument("--paper", metavar="a4|letter", help=_("paper size (default: a4)"))


@contextmanager
def _uncollected() -> Iterator[None]:
    """One example leaves little garbage, and looking for it among the imports takes a fifth of the command's time."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def run(args: argparse.Namespace) -> int:
    from steelcalc import report
    from steelcalc.report.document import COVER

    cover = {name: value for name in COVER if (value := getattr(args, name)) is not None}
    cover |= {"brief": args.brief, "signatures": args.signatures}
    for file in args.example:
        load_example(file)
    source, progress = Path(args.what), Progress()
    if not (source.suffix or os.path.isfile(source) or len(source.parts) > 1):
        if args.only or args.tag or args.only_mine or args.code or args.execute:
            message = _("--only, --tag, --only-mine, --code and --execute are for a notebook, not for one example.")
            raise InputError(message)
        with _uncollected():
            sheet = example(args.what).solve(**inputs_of(args)).in_units(args.units)
            path = report.report_sheet(sheet, args.output or f"{sheet.example.id}.pdf", warn=progress.warn, **cover)
    elif args.set:
        raise InputError(_("--set is for one example. In a notebook, move the sliders and save."))
    else:
        names = ("only", "tag", "only_mine", "code", "execute", "lang", "decimal_comma", "units")
        options = {name: getattr(args, name) for name in names}
        output = args.output or source.parent / f"{source.stem}.pdf"
        try:
            path = report.report_notebook(source, output, warn=progress.warn, progress=progress, **options, **cover)
        finally:
            progress.close()
    print(_("Wrote {path}").format(path=path))
    return 0
