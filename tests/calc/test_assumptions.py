"""A verdict says what it rests on."""

import pytest

from steelcalc import OutOfScope
from steelcalc.calc import Sheet, assume, check, heading, in_scope, quiet, record, unchecked
from steelcalc.calc.writing import collecting, whole_or_nothing
from steelcalc.views import html, markdown, plain, summary


def beam(demand, otherwise):
    with Sheet() as sheet:
        check("Bending", demand, 1.0)
        assume("The load is at the centroid.", "load_height", "On the top flange", otherwise)
        unchecked("Web crippling")
    return sheet


def test_a_pass_in_the_favourable_case_alone_depends():
    sheet = beam(0.9, 1.25)
    assert sheet.ok is None and sheet.ratio == 0.9
    assert summary.verdict(sheet) == (
        "Depends on load_height. Governing: Bending, utilisation 0.900. On the top flange: utilisation 1.250."
    )
    assert "sc-depends" in html.verdict_html(sheet)


def test_a_design_that_passes_or_fails_either_way_does_not_depend():
    assert (beam(0.7, 1.0).ok, beam(1.1, 1.5).ok) == (True, False)
    assert summary.verdict(beam(0.7, 1.0)) == "Passes. Governing: Bending, utilisation 0.700."


def test_every_view_has_the_assumptions_and_what_was_not_checked():
    sheet = beam(0.7, 0.9)
    for text in (plain.sheet_text(sheet), markdown.sheet_markdown(sheet), str(plain.sheet_json(sheet))):
        assert "The load is at the centroid." in text and "Web crippling" in text


def test_findings_are_collected_with_no_sheet_but_not_in_a_quiet_block():
    with collecting(found := Sheet()):
        check("Bending", 0.9, 1.0)
        assume("No holes.", "A_e, A_fn", "With holes", 1.2)
        with quiet():
            check("A rejected trial", 2.0, 1.0)
    assert (found.ok, found.ratio, found.depends_on, found.steps) == (None, 0.9, ["A_e", "A_fn"], [])


def test_a_refused_block_leaves_the_sheet_as_it_was():
    with beam(0.7, 0.9) as sheet:
        before = repr(sheet)
        with pytest.raises(OutOfScope), whole_or_nothing():
            record("M_p", 3.0)
            heading("Buckling")
            check("Buckling", 2.0, 1.0)
            in_scope(False, "too slender")
    assert repr(sheet) == before and not sheet.results
