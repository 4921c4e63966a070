"""Nothing passes the margin, as Typst itself measures it on A4, the narrower paper."""

import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.report import Document, markup, nodes, pdf, sheets
from steelcalc.views.summary import Grid
from tests.helpers import ALL_IDS

SLACK = 0.01  # points


def user_document(text):
    passage = markup.Passage(text, "markdown", markup.Setting())
    assert not passage.problems
    return Document(date="", blocks=passage.blocks)


@pytest.mark.parametrize("id", ALL_IDS)
def test_every_equation_and_table_fits(id):
    with i18n.using("es", decimal_comma=True):  # the longer words
        sheet = steelcalc.example(id).solve()
        document = Document(date="").add(*sheets.result(sheet, 1), *sheets.inputs(sheet)).steps(sheet)
        fits = pdf.fits(document)
    equations = [fit for fit in fits if fit["kind"] == "equation"]
    tables = [fit for fit in fits if fit["kind"] == "table"]
    assert len(equations) == len([step for step in sheet.steps if step.lines]), "a step was not typeset"
    assert len(tables) == len(list(nodes.find(document.blocks, "Table")))
    assert all(fit["width"] <= fit["room"] + SLACK for fit in fits)
    assert all(fit["scale"] == 1 for fit in equations)
    assert all(fit["scale"] >= 0.75 for fit in tables)


def test_a_long_sum_is_broken_into_rows_at_full_size():
    terms = " + ".join(f"x_{{{n}}}" for n in range(60))
    (fit,) = pdf.fits(user_document(f"So ${terms}$."))
    assert fit["scale"] == 1 and fit["width"] <= fit["room"]


def test_a_formula_that_cannot_be_broken_is_reduced():
    (fit,) = pdf.fits(user_document(r"- $$\sqrt{" + " + ".join(["abc"] * 22) + "}$$"))
    assert fit["scale"] < 1 and fit["width"] <= fit["room"] < 470


def test_a_wide_table_is_reduced_but_a_wordy_one_wraps():
    wide, wordy = Grid(["a"] * 16, [["12345.678"] * 16]), Grid(["a", "b"], [["some words " * 40] * 2])
    fits = pdf.fits(Document(date="").table(wide).table(wordy))
    assert [fit["scale"] < 1 for fit in fits] == [True, False]
    assert all(fit["width"] <= fit["room"] + SLACK for fit in fits)
