"""``steelcalc check``"""

import argparse
import json
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from steelcalc.cli._console import Progress
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _

if TYPE_CHECKING:
    from steelcalc.batch.checking import Batch, Checked

NAME, HELP = "check", N_("check a table of members, from a CSV or .xlsx file")

_WIDTHS = (12, 16, 16, 8, 8, 20, 14, 14, 14, 14, 14, 40, 40)


def configure(parser: argparse.ArgumentParser) -> None:
    columns = "id, code, section, F_y, F_u, L_x, L_y, L_b, C_b, P_u, M_ux, M_uy, V_u"
    parser.add_argument("file", metavar=_("FILE"), help=_("with the columns {names}").format(names=columns))
    parser.add_argument("--json", action="store_true", help=_("print the results as JSON"))
    parser.add_argument("-o", "--output", metavar=_("FILE"), help=_("write the results to a .csv or .xlsx file"))
    parser.add_argument("--units", metavar="mks|si|us", help=_("unit system (default: the table's)"))


def _target(output: str, source: str) -> Path:
    """Refused before any work is done."""
    path, source = Path(os.path.expanduser(output)), os.path.expanduser(source)
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(_("{path}: the results' name must end in .csv or .xlsx.").format(path=path))
    if os.path.exists(path) and os.path.exists(source) and os.path.samefile(path, source):
        raise InputError(_("{path} is the table being checked. Give the results another name.").format(path=path))
    for wrong, reason in (
        (not os.path.isdir(path.parent), _("its folder does not exist")),
        (os.path.isdir(path), _("it is a folder")),
        (not os.access(path if os.path.exists(path) else path.parent, os.W_OK), _("it is read-only")),
    ):
        if wrong:
            raise InputError(_("{path} cannot be written: {reason}.").format(path=path, reason=reason))
    return path


def _write(path: Path, batch: "Batch", rows: list["Checked"]) -> None:
    from steelcalc import tables
    from steelcalc.report.files import replace

    cells = [list(rows[0].columns(batch.system)), *(list(row.columns(batch.system).values()) for row in rows)]
    if path.suffix.lower() == ".xlsx":
        replace(path, tables.xlsx_bytes(cells, _("Results"), _WIDTHS))
    else:
        replace(path, tables.csv_bytes(cells, *batch.dialect))


def _line(text: object) -> str:
    """A cell may hold line breaks or a terminal's control codes."""
    return "".join(character if character.isprintable() else " " for character in str(text))


def _grid(batch: "Batch", rows: list["Checked"]) -> str:
    from steelcalc.members.results import shown_cells, shown_titles
    from steelcalc.views.plain import grid_text
    from steelcalc.views.summary import Grid

    lines = [[*map(_line, row[:3]), *shown_cells(row.outcome, batch.system)] for row in rows]
    return grid_text(Grid(["id", _("Code"), _("Section"), *shown_titles(batch.system)], lines))


def _notes(rows: list["Checked"]) -> list[str]:
    """Each remark once, with the first few members that it is about."""
    about: dict[str, list[str]] = {}
    for row in rows:
        for remark in getattr(row.outcome, "remarks", ()):
            about.setdefault(remark, []).append(_line(row.id))
    return [f"{', '.join(ids[:5])}{', ...' if ids[5:] else ''}: {remark}" for remark, ids in about.items()]


def run(args: argparse.Namespace) -> int:
    from steelcalc.batch.checking import from_file

    path = _target(args.output, args.file) if args.output else None
    batch, progress, rows = from_file(args.file, args.units), Progress(), []
    try:
        for message in batch.warnings:
            progress.warn(_line(message))
        for row in batch:
            rows.append(row)
            if len(rows) % 50 == 0:
                progress(len(rows), len(batch), _("Checking"))
    finally:
        progress.close()
    errors = [row.outcome for row in rows if isinstance(row.outcome, Exception)]
    for error in errors:
        print("steelcalc:", _line(error), file=sys.stderr)
    if path:
        _write(path, batch, rows)
    if args.json:
        print("[\n" + ",\n".join(json.dumps(row.record(batch.system), allow_nan=False) for row in rows) + "\n]")
    elif not path:
        print(_grid(batch, rows), end="\n\n")
    passed = sum(row.outcome.verdict[0] for row in rows if not isinstance(row.outcome, Exception))
    counts = {"passed": passed, "failed": len(rows) - passed - len(errors), "errors": len(errors)}
    summary = [*_notes(rows), _("Pass: {passed}. Fail: {failed}. Not checked: {errors}.").format(**counts)]
    summary += [_("Wrote {path}").format(path=path)] if path else []
    print(*summary, sep="\n", file=sys.stderr if args.json else sys.stdout)
    return 2 if errors else 0
