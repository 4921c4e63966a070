"""Restored and recalled equations say so wherever they are cited."""

import ast
import json
import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

import steelcalc
from steelcalc import codes
from steelcalc.calc import Citation, Code, Sheet, calculation, check, formula, in_scope
from steelcalc.calc.citation import EVERY_CLAUSE, PARTLY_RECALLED, RECALLED, RESTORED, marked, marks_explained
from steelcalc.errors import OutOfScope
from steelcalc.report import sheets
from steelcalc.views import markdown, plain

CODE = Code("Code 2000", {RESTORED: {"1"}, PARTLY_RECALLED: {"1/doubtful"}, RECALLED: {"2/double"}})
EDITIONS = {
    name: value
    for module in pkgutil.walk_packages(codes.__path__, f"{codes.__name__}.")
    for name, value in vars(import_module(module.name)).items()
    if isinstance(value, Code) and value.marks
}


@formula(CODE, "1")
def double(x):
    """Double."""
    in_scope(x > 0, "not positive")
    y = 2 * x
    return y


@formula(CODE, "1")
def doubtful(x):
    """Triple."""
    y = 3 * x
    return y


def test_the_narrowest_entry_counts():
    assert str(double.cite) == "Code 2000, 1, restored"
    assert str(doubtful.cite) == "Code 2000, 1, partly recalled"
    assert str(double.citing(CODE, "2").cite) == "Code 2000, 2, recalled"
    assert str(doubtful.citing(CODE, "2").cite) == "Code 2000, 2"
    whole = Code("Code 2001", {RECALLED: {EVERY_CLAUSE}, RESTORED: {"1"}})
    assert [Citation(whole, clause).standing for clause in ("", "1", "2")] == ["", RESTORED, RECALLED]


def test_a_check_has_the_mark_of_its_capacity_and_a_refusal_has_none():
    @calculation
    def solve(x):
        R = doubtful(x)
        check("Strength", x, R)

    assert plain.sheet_json(solve.sheet(1.0))["checks"][0]["clause"] == "Code 2000, 1, partly recalled"
    with pytest.raises(OutOfScope, match="^Code 2000, 1: not positive"):
        double.sheet(-1.0)


def test_only_the_words_in_use_are_explained():
    assert marks_explained(Sheet(), doubtful.citing(CODE, "2").sheet(1.0)) == ""
    one, both = marks_explained(double.sheet(1.0)), marks_explained(double.sheet(1.0), doubtful.sheet(1.0))
    assert [one.count(word) for word in ("Restored:", "Recalled:", "Partly:")] == [1, 0, 0]
    assert [both.count(word) for word in ("Restored:", "Recalled:", "Partly:")] == [1, 1, 1]


@pytest.mark.parametrize(("language", "word"), [("en", "restored"), ("es", "restituida")])
def test_an_example_shows_its_marks(language, word):
    steelcalc.set_language(language)
    try:
        sheet = steelcalc.example("ntc-bc-beam").solve()
        assert marked(sheet)[f"NTC-BC, 3.3.2.2 (3.24), {word}"] == RESTORED
        for text in (plain.sheet_text(sheet), markdown.sheet_markdown(sheet), sheet.latex()):
            assert f"(3.24), {word}" in text
    finally:
        steelcalc.set_language("en")


def test_a_report_and_each_view_explain_the_marks_once():
    sheet = steelcalc.example("ntc-bc-beam").solve()
    report = json.dumps(sheets.calculation(sheet, 1))
    assert "(restored)" in report
    for text in (report, plain.sheet_text(sheet), markdown.sheet_markdown(sheet)):
        assert text.count("Restored:") == 1


@cache
def cited():
    """Each edition's name with every clause that the source gives it, alone and with the function that cites it."""
    found, root = set(), Path(steelcalc.__file__).parent
    for file in (file for folder in ("codes", "concrete", "examples") for file in (root / folder).rglob("*.py")):
        source = file.read_text(encoding="utf-8")
        if not any(name in source for name in EDITIONS):
            continue
        module = vars(import_module(".".join(file.relative_to(root.parent).with_suffix("").parts)))
        for cite in (vars(each).get("cite") for each in module.values() if isinstance(each, steelcalc.calc.Formula)):
            found |= {(cite.code, f"{cite.clause}/{cite.function}")} if cite else set()
        for node in ast.walk(ast.parse(source)):
            match getattr(node, "args", None) or getattr(node, "elts", None):
                case [ast.Name(id=name), ast.Constant(value=str(clause)), *_] if isinstance(module.get(name), Code):
                    found.add((module[name], clause))
    return found


@pytest.mark.parametrize("name", EDITIONS)
def test_no_listed_clause_is_stale_or_listed_twice(name):
    code = EDITIONS[name]
    entries = [entry for listed in code.marks.values() for entry in listed if entry != EVERY_CLAUSE]
    assert [entry for entry in entries if (code, entry) not in cited()] == []
    assert len(entries) == len(set(entries))
