"""The calls that the JupyterLab extension makes. Whatever it passes comes from a notebook, and is only ever data."""

import base64
import json
from collections.abc import Callable
from importlib import import_module
from typing import Any

from IPython.display import display

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.ui import place
from steelcalc.ui.journal import keyed, work
from steelcalc.ui.memory import written
from steelcalc.views.state import PANEL_MIME, Record, given_by_code, read_record
from steelcalc.workbook.registry import example, example_ids

REPLY = "application/x-steelcalc-reply+json"


def _new_widget(mime: str, record: Record) -> object:
    if record["example"] not in example_ids(lessons=True):
        raise InputError(record["example"])  # its module is somebody's code, which only running its cell may load
    if mime != PANEL_MIME:
        return import_module("steelcalc.ui.exercise").Exercise(record["example"])
    found = example(record["example"])
    given, book = given_by_code(record), written(found, {})
    return found.panel(**{name: given[name] for name in book if given.get(name, book[name]) != book[name]})


def wake(cell: str, records: list[tuple[str, Any]], nth: int) -> dict[str, bool]:
    """Show the widget of one of a cell's records. One that cannot be woken stays as it was saved."""
    book = place.journal()
    key, mime, state = list(keyed(cell, records))[nth]
    book.offer(key, state)
    record = read_record(mime, book.records[key])
    awake, unsaved = book.live.get(key), work(book.records[key]) != work(state)
    with place.waking(cell, key), i18n.using(record["language"], decimal_comma=record["decimal_comma"]):
        if awake and awake.displayed and awake.state == book.records[key]:  # the page was reloaded
            display(awake.widget)
        else:
            book.records[key] = record
            display(_new_widget(mime, record))
    return {"unsaved": unsaved}


def attach(path: str, before: str | None, language: str, decimal_comma: bool) -> dict[str, str]:
    """Learn which notebook is being served. Returns the words of the toolbar's button."""
    place.serve(path, before)
    place.journal()
    if language in i18n.LANGUAGES:
        i18n.suggest_language(language, decimal_comma is True)
    return {
        "label": _("Hand in"),
        "tooltip": _("Write your work in this notebook as a report, under your name"),
        "asleep": _("The notebook has no kernel. Choose one at its top right, and try again."),
    }


def saved() -> None:
    place.journal(ours=True)


def _handing_in(name: str) -> Callable[..., object]:
    return lambda **arguments: getattr(import_module("steelcalc.ui.handing_in"), name)(**arguments)


_CALLS: dict[str, Callable[..., object]] = {"wake": wake, "attach": attach, "saved": saved}
_CALLS |= {name: _handing_in(name) for name in ("form", "hand_in")}


def call(message: str) -> None:
    """``message`` is a call's name and arguments, as JSON in base 64. What the call returns is sent as an output."""
    name, arguments = json.loads(base64.b64decode(message))
    reply = _CALLS[name](**arguments)
    if reply is not None:
        display({REPLY: reply}, raw=True)
