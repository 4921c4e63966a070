"""A panel in real JupyterLab."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
PATIENT = {"timeout": 60_000}


def test_a_slider_moves_the_typeset_result(lab):
    lab.open("01-tension.ipynb")
    lab.command("notebook:run-all-cells")
    panel = lab.panel("debuen-1-1")
    verdict, figure = panel.locator(".sc-verdict"), panel.locator(".sc-figure img")
    expect(verdict).to_contain_text("Gross yielding, 113.9 tf", **PATIENT)
    drawn = figure.get_attribute("src")

    lab.drag(panel, "b", 0, steps=12)

    # 0.75 × (10 − 2 × 2.52) cm × 2.5 cm × 4100 kgf/cm²
    expect(verdict).to_contain_text("Net fracture, 38.13 tf", **PATIENT)
    expect(panel.locator("mjx-container").last).to_contain_text("38.13", **PATIENT)
    expect(figure).not_to_have_attribute("src", drawn, **PATIENT)
    assert lab.page.locator("mjx-merror").count() == 0
    for part in (verdict, figure, panel.locator(".sc-controls"), panel.locator(".sc-bars")):
        expect(part).to_be_in_viewport(ratio=0.95)


def test_the_last_step_of_a_long_group_is_whole_once_scrolled_to(lab):
    """Formulas off the screen are not laid out, and glyphs lose MathJax's clips: neither may hide anything."""
    lab.open("01-tension.ipynb")
    lab.command("notebook:run-all-cells")
    formula = lab.panel("debuen-1-1").locator("mjx-container").last
    formula.scroll_into_view_if_needed()
    expect(formula.locator("mjx-math")).to_be_in_viewport(ratio=0.99, **PATIENT)
    expect(formula.locator("mjx-mn mjx-c").first).to_have_css("clip-path", "none")


def test_a_value_between_a_sliders_steps_is_kept(lab):
    lab.open("01-tension.ipynb")
    lab.command("notebook:run-all-cells")
    panel = lab.panel("debuen-1-2")
    box = panel.locator(".sc-input-t input")
    box.fill("1.27 cm")
    box.press("Enter")
    expect(panel.locator(".sc-verdict")).to_contain_text("38.86 cm²", **PATIENT)
    lab.drag(panel, "s", 0)
    expect(panel.locator(".sc-verdict")).to_contain_text("36.07 cm²", **PATIENT)  # 28.4 cm × 1.27 cm
    expect(box).to_have_value("1.27 cm")


def test_an_exercise_is_marked(lab):
    lab.open("es/01-tension.ipynb")
    lab.command("notebook:run-all-cells")
    exercise = lab.page.locator(".sc-exercise").first
    exercise.evaluate("element => element.scrollIntoView()")
    exercise.locator("input").nth(1).fill("1 cm2")
    exercise.get_by_role("button", name="Revisar mis respuestas").click()
    expect(exercise.locator(".sc-verdict")).to_contain_text("El primer paso que debes revisar", **PATIENT)
