"""The fields that an example's data file may have. A new field is a line here, and one in docs/adding-an-example.md."""

import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from steelcalc.i18n import N_
from steelcalc.units.table import SYSTEMS


class Field(NamedTuple):
    """``wanted`` completes "Write ..."; ``choices`` or ``entries`` say more."""

    fits: Callable[[Any], bool]
    wanted: str
    required: bool = False
    choices: tuple[str, ...] = ()
    entries: "dict[str, Field] | Field | None" = None
    """The fields of a table, or what each item of a list or of a table of names must be."""

    @property
    def needed(self) -> "Field":
        return self._replace(required=True)


def _number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def _scalar(value: Any) -> bool:
    return _number(value) or isinstance(value, str)


def _list(value: Any, fits: Callable[[Any], bool]) -> bool:
    return isinstance(value, list) and all(map(fits, value))


def _digits(value: Any) -> bool:
    return bool(re.fullmatch(r" *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *", str(value)))


def _span(value: Any) -> bool:
    return _list(value, _number) and len(value) == 2 and value[0] < value[1]


def _draws(value: Any) -> bool:
    if _list(value, _number):
        return len(value) == 3 and value[0] <= value[1] and value[2] > 0
    return isinstance(value, list) and isinstance(value[0], str | list)


def one_of(*choices: str) -> Field:
    return Field(lambda value: value in choices, N_("one of: {choices}"), choices=choices)


def table_of(entries: dict[str, Field] | Field) -> Field:
    return Field(lambda value: isinstance(value, dict), N_("a table, as {{ name = value }}"), entries=entries)


def list_of(entries: Field) -> Field:
    return Field(lambda value: isinstance(value, list), N_("a list in square brackets"), entries=entries)


TEXT = Field(lambda value: isinstance(value, str), N_("a text in quotes"))
NUMBER = Field(_number, N_("a number, with no quotes or unit"))
POSITIVE = Field(lambda value: _number(value) and value > 0, N_("a number above zero, with no quotes or unit"))
VALUE = Field(
    lambda value: _scalar(value) or _list(value, _scalar), N_('a number, a text such as "5 cm", or a list of them')
)
CHOICES = Field(lambda value: isinstance(value, str) or _list(value, _scalar), N_("a list, or a name in quotes"))
FLAG = Field(lambda value: isinstance(value, bool), N_("true or false, with no quotes"))
TEXTS, NAMED_TEXTS = list_of(TEXT), table_of(TEXT)

INPUT = {
    "value": VALUE.needed,
    "label": TEXT.needed,
    "symbol": TEXT,
    "range": Field(_span, N_("two plain numbers, as [low, high]")),
    "step": POSITIVE,
    "choices": CHOICES,
    "fills": NAMED_TEXTS,
    "sign": one_of("positive", "nonnegative", "any"),
    "min": NUMBER,
    "max": NUMBER,
    "unit": TEXT,
    "columns": POSITIVE,
    "suggest": TEXT,
    "inches": FLAG,
}
PRESET = {"label": TEXT.needed, "table": TEXT.needed, "fills": NAMED_TEXTS.needed}
SHAPES = {"label": TEXT.needed, "families": TEXTS.needed, "fills": NAMED_TEXTS.needed, "book": TEXT, "derive": TEXT}
PRINTED = {
    "value": Field(_digits, N_('the digits in quotes, with a point and no unit, as "2.50"')),
    "unit": TEXT,
    "status": one_of("agrees", "rounding", "chart", "illegible", "erratum"),
    "basis": one_of("source", "code", "carried"),
    "cause": TEXT,
    "note": TEXT,
}
EXERCISE = {
    "vary": table_of(Field(_draws, N_('[low, high, step], or a list of texts such as ["5 cm", "8 cm"]'))).needed,
    "ask": TEXTS,  # needed unless there is a design
    "hint": TEXT,
    "axes": list_of(Field(lambda value: _list(value, TEXT.fits) and len(value) == 2, N_("a pair of names in quotes"))),
    "title": TEXT,
    "statement": TEXT,
    "code": TEXT,
    "rules": TEXTS,
    "labels": NAMED_TEXTS,
    "omit": TEXTS,
    "show": TEXTS,
    "mistakes": list_of(table_of({"label": TEXT.needed, "set": table_of(VALUE).needed})),
    "design": table_of({"input": TEXT.needed, "among": CHOICES.needed, "cost": TEXT, "within": NUMBER}),
}
EXAMPLE = {
    "theme": TEXT.needed,
    "source": TEXT.needed,
    "place": TEXT,
    "codes": TEXTS,
    "title": TEXT.needed,
    "statement": TEXT.needed,
    "units": one_of(*SYSTEMS, *map(str.upper, SYSTEMS)).needed,
    "module": TEXT.needed,
    "solve": TEXT,
    "draw": TEXT,
    "sketch": TEXT,
    "sliders": TEXTS.needed,
    "headline": TEXTS,
    "says": TEXT,
    "problem": FLAG,
    "prompts": list_of(table_of({"ask": TEXT.needed, "answer": TEXT.needed})),
    "presets": list_of(table_of(PRESET)),
    "shapes": list_of(table_of(SHAPES)),
    "inputs": table_of(table_of(INPUT)).needed,
    "symbols": NAMED_TEXTS,
    "display": NAMED_TEXTS,
    "printed": table_of(table_of(PRINTED)),
    "exercise": table_of(EXERCISE),
}
