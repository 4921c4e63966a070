"""A verdict says what it rests on."""

from steelcalc.calc import Sheet, assume, check, unchecked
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
