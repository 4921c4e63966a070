"""Every message has its Spanish, and the Spanish changes no number."""

import re

import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.calc.layout import condition_parts, equation_parts
from steelcalc.calc.steps import Condition
from steelcalc.symbols import GREEK, parts
from steelcalc.views.plain import sheet_text
from tests.helpers import ALL_IDS
from tools import messages

ENGLISH = re.compile(r"\b(the|of|and|with|for|from|is|strength|stress|length|load|shear|width|weld|flange)\b", re.I)


def test_no_message_is_untranslated():
    done = messages.translated()
    assert [(file.name, text) for (context, text), file in messages.used().items() if (context, text) not in done] == []


@pytest.mark.parametrize("id", ALL_IDS)
def test_no_name_from_the_code_is_shown_as_a_symbol(id):
    """A symbol starts with a letter or two, a Greek letter, or a word that has its Spanish."""
    words = {text for context, text in messages.translated() if context == "symbol"} | set(GREEK)
    sheet = steelcalc.example(id).solve()
    trees = [tree for line in sheet.equations for tree in equation_parts(line)]
    trees += [
        tree
        for step in sheet.steps
        for line in step.lines
        if isinstance(line, Condition)
        for tree in condition_parts(line)[0]
    ]
    heads = {part.head for tree in trees for symbol in symbols_in(tree) for part in parts(symbol)}
    assert {head for head in heads - words if re.fullmatch("[A-Za-z]{3,}", head)} == set()


def symbols_in(tree):
    return [tree.text] if tree.op == "symbol" else [symbol for child in tree.args for symbol in symbols_in(child)]


def test_translations_keep_their_placeholders():
    for (_context, english), spanish in messages.translated().items():
        assert sorted(re.findall(r"\{.*?\}", english)) == sorted(re.findall(r"\{.*?\}", spanish)), english


@pytest.mark.parametrize("id", ALL_IDS)
def test_a_sheet_in_spanish_has_the_same_numbers_and_no_english(id):
    english = steelcalc.example(id).solve()
    with i18n.using("es"):
        spanish = steelcalc.example(id).solve()
        text = sheet_text(spanish)
    assert spanish.results == english.results
    assert [line for line in text.splitlines() if ENGLISH.search(line)] == []
