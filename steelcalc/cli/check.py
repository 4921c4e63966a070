"""``steelcalc check``"""

import argparse
import gc
import json
import os
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Any

from steelcalc.cli._console import Progress, inputs_of
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _

if TYPE_CHECKING:
    from steelcalc.batch.rows import Checked
    from steelcalc.batch.table import Batch

NAME, HELP = "check", N_("check a table of members, from a CSV or .xlsx file")

_NARROWEST, _WIDEST = 8, 50


def configure(parser: argparse.ArgumentParser) -> None:
    columns = "id, code, section, F_y, F_u, L_x, L_y, L_b, C_b, P_u, M_ux, M_uy, V_u"
    parser.add_argument(
        "file",
        metavar=_("FILE"),
        help=_("with the columns {names}; or the frame forces of SAP2000 or ETABS").format(names=columns),
    )
    parser.add_argument("--sections", metavar=_("FILE"), help=_("a second table, of each member's section and lengths"))
    several: dict[str, Any] = {"action": "extend", "nargs": "+", "default": []}
    parser.add_argument(
        "--set", metavar=_("NAME=VALUE"), help=_('a value for every blank, such as "F_y=50 ksi"'), **several
    )
    parser.add_argument("--case", metavar=_("NAME"), help=_("check only these combinations"), **several)
    parser.add_argument("--ignore", metavar=_("TITLE"), help=_("leave these columns out"), **several)
    parser.add_argument("--json", action="store_true", help=_("print the results as JSON"))
    parser.add_argument("-o", "--output", metavar=_("FILE"), help=_("write the results to a .csv or .xlsx file"))
    parser.add_argument("--units", metavar="mks|si|us", help=_("unit system (default: the table's)"))


def _target(output: str, sources: list[str]) -> Path:
    """Refused before any work is done."""
    path, sources = Path(os.path.expanduser(output)), list(map(os.path.expanduser, sources))
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(_("{path}: the results' name must end in .csv or .xlsx.").format(path=path))
    if os.path.exists(path) and any(os.path.exists(source) and os.path.samefile(path, source) for source in sources):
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
        longest = (max(len(cell) for cell in column if isinstance(cell, str)) for column in zip(*cells, strict=True))
        widths = [min(max(length + 2, _NARROWEST), _WIDEST) for length in longest]
        replace(path, tables.xlsx_bytes(cells, _("Results"), widths))
    else:
        replace(path, tables.csv_bytes(cells, *batch.dialect))


def _line(text: object) -> str:
    """A cell may hold line breaks or a terminal's control codes."""
    return "".join(character if character.isprintable() else " " for character in str(text))


def _grid(batch: "Batch", rows: list["Checked"]) -> str:
    from steelcalc.views.plain import grid_text
    from steelcalc.views.summary import Grid

    lines = [[_line(cell) for _title, cell in row.shown(batch.system)] for row in rows]
    return grid_text(Grid([title for title, _cell in rows[0].shown(batch.system)], lines))


def _readings(batch: "Batch", rows: list["Checked"]) -> list[str]:
    """Which column was read as what, and which section a name became."""
    columns = [title if title.split(" [")[0] == name else f"{title} → {name}" for title, name in batch.readings.items()]
    names = {f"{row.section} → {row.section_used}": None for row in rows if row.section_used not in (None, row.section)}
    lines = [_("Columns read: {names}.").format(names=", ".join(columns))]
    return lines + [_("Sections: {names}.").format(names=", ".join(names))] * bool(names)


def _notes(rows: list["Checked"]) -> list[str]:
    """Each remark, and each thing that a verdict depends on, once, with the first few members that it is about."""
    from steelcalc.calc.findings import other_case

    about: dict[str, list[str]] = {}
    for row in rows:
        if not isinstance(row.outcome, Exception):
            doubts = [
                " ".join((_("Depends on {names}.").format(names=each.input), each.text, other_case(each)))
                for each in row.outcome.depends
            ]
            for note in (*doubts, *row.outcome.remarks):
                about.setdefault(note, []).append(row.id)
    return [f"{', '.join(ids[:5])}{', ...' if ids[5:] else ''}: {note}" for note, ids in about.items()]


def _tally(rows: list["Checked"]) -> str:
    counts = Counter(row.result for row in rows)
    tally = _("Pass: {passed}. Fail: {failed}. Not checked: {errors}.").format_map(counts)
    more = {"depends": _("Depends: {count}."), "unloaded": _("No forces: {count}.")}
    return " ".join(
        [tally, *(message.format(count=counts[result]) for result, message in more.items() if counts[result])]
    )


def run(args: argparse.Namespace) -> int:
    from steelcalc.batch.checking import from_file

    path = _target(args.output, [args.file, args.sections or args.file]) if args.output else None
    given = inputs_of(args)
    batch = from_file(args.file, args.units, sections=args.sections, cases=args.case, ignore=args.ignore, given=given)
    progress, rows = Progress(), []
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)  # the rows pile up with no cycles, and looking for some takes a fifth of the time
    try:
        for message in batch.warnings:
            progress.warn(_line(message))
        for row in batch:
            rows.append(row)
            if len(rows) % 50 == 0:
                progress(len(rows), len(batch), _("Checking"))
    finally:
        gc.set_threshold(*thresholds)
        progress.close()
    errors = [row.outcome for row in rows if isinstance(row.outcome, Exception)]
    for error in errors:
        print("steelcalc:", _line(error), file=sys.stderr)
    if path:
        _write(path, batch, rows)
    if not batch.columns.keys() & {"id", "unique"} and not args.json:
        rows = [row._replace(id=_("row {row}").format(row=row.id)) for row in rows]
    if args.json:
        print("[\n" + ",\n".join(json.dumps(row.record(batch.system), allow_nan=False) for row in rows) + "\n]")
    elif not path:
        print(_grid(batch, rows), end="\n\n")
    summary = [*_readings(batch, rows), *_notes(rows), _tally(rows)]
    summary += [_("Wrote {path}").format(path=path)] if path else []
    print(*map(_line, summary), sep="\n", file=sys.stderr if args.json else sys.stdout)
    return 2 if errors else 0
