"""A panel in real JupyterLab: by mouse, keyboard and touch, on a projector and a phone, light and dark."""

import os
import re
from pathlib import Path

import nbformat
import pytest

expect = pytest.importorskip("playwright.sync_api").expect
AXE = Path(__file__).parents[2] / "node_modules" / "axe-core" / "axe.min.js"
PATIENCE = 30_000
CELLS = [
    'import steelcalc\nsteelcalc.example("debuen-1-1").panel()',
    'steelcalc.example("debuen-1-4").panel()',
    'steelcalc.set_language("es")\nsteelcalc.example("cirsoc-11").panel(L="6 m")',
]
CUT_OFF = """stage => {
    const {left, right} = stage.getBoundingClientRect();
    const outside = box => box.width && (box.left < left - 1 || box.right > Math.min(right, innerWidth) + 1);
    const parts = stage.querySelectorAll('math, math > *, input, select, button, svg, .sc-verdict');
    return [...parts].filter(each => outside(each.getBoundingClientRect())).map(each => each.textContent);
}"""

SCROLLS = "part => part.scrollHeight > part.clientHeight || part.scrollWidth > part.clientWidth"


@pytest.fixture(scope="module")
def notebook(lab):
    expect.set_options(timeout=PATIENCE)
    made = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, CELLS)))
    made.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(made, lab.folder / "panels.ipynb")
    lab.open("panels.ipynb")
    lab.command("notebook:run-all-cells")
    yield lab
    expect.set_options(timeout=None)


@pytest.fixture
def panel(notebook):
    """The flat bar, solved, at the book's values."""
    panel = notebook.panel("debuen-1-1")
    notebook.type(panel, "b", "21")
    expect(box(panel, "b")).to_have_value("21 cm")
    panel.get_by_role("button", name="Reset", exact=True).click()
    expect(panel.locator(".sc-changed")).to_have_count(0)
    expect(panel.get_by_role("status")).to_contain_text("Gross yielding, 113.9 tf")
    return notebook.panel("debuen-1-1")


def box(panel, name):
    return panel.locator(f".sc-input-{name} [type=text]")


def serious_findings(page, panel):
    if not AXE.exists():
        (pytest.fail if os.environ.get("STEELCALC_REQUIRE_BROWSER") else pytest.skip)("run npm install for axe-core")
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(path=AXE)
    found = panel.evaluate("async panel => (await axe.run(panel, {resultTypes: ['violations']})).violations")
    grave = [each for each in found if each["impact"] in ("serious", "critical")]
    return [(each["id"], node["html"], node["failureSummary"]) for each in grave for node in each["nodes"]]


def test_a_problem_is_revealed_by_a_move_without_shifting_the_slider(notebook):
    panel = notebook.panel("debuen-1-4")
    slider = panel.get_by_role("slider").first
    expect(panel.get_by_role("status")).to_have_css("filter", re.compile("blur"))
    expect(panel.locator(".sc-bars")).to_be_hidden()
    slider.focus()
    place = slider.bounding_box()
    slider.press("ArrowRight")
    expect(panel.locator(".sc-bars")).to_be_visible()
    expect(panel.get_by_role("status")).to_have_css("filter", "none")
    assert slider.bounding_box() == place


def test_a_slider_moves_the_typeset_result(notebook, panel):
    verdict, figure = panel.get_by_role("status"), panel.locator(".sc-figure svg")
    panel.locator(".sc-prompt summary").first.click()

    notebook.drag(panel, "b", 0, steps=12)

    # 0.75 × (10 − 2 × 2.52) cm × 2.5 cm × 4100 kgf/cm²
    expect(verdict).to_contain_text("Net fracture, 38.13 tf")
    expect(panel.locator(".sc-outcome").last).to_contain_text("38.13")
    expect(figure).to_contain_text("b = 10 cm")
    expect(box(panel, "b")).to_have_value("10 cm")
    expect(panel.locator(".sc-prompt div").first).to_be_visible()
    for part in (verdict, figure, panel.locator(".sc-controls"), panel.locator(".sc-bars")):
        expect(part).to_be_in_viewport(ratio=0.95)
    fonts = "[...document.fonts].filter(each => each.family.includes('steelcalc')).map(each => each.status)"
    assert notebook.page.evaluate(fonts) == ["loaded"]


def test_a_bare_number_takes_the_boxs_unit_and_a_refused_one_dims_the_view(notebook, panel):
    plain = box(panel, "t").evaluate("box => getComputedStyle(box).backgroundColor")
    notebook.type(panel, "t", "19")
    expect(box(panel, "t")).to_have_value("19 cm")
    expect(box(panel, "t")).not_to_have_css("background-color", plain)
    expect(panel.get_by_role("status")).to_contain_text("865.3 tf")  # 0.9 × 20 cm × 19 cm × 2530 kgf/cm²
    notebook.type(panel, "t", "19 kN")
    expect(panel.get_by_role("status")).to_contain_text("wrong dimension")
    expect(panel.locator(".sc-figure")).to_contain_text("t = 19 cm")
    expect(panel.locator(".sc-working")).to_have_css("opacity", "0.35")
    expect(box(panel, "t")).to_be_focused()
    panel.get_by_role("button", name="Changed. Return to").click()
    expect(box(panel, "t")).to_have_value("2.5 cm")
    expect(panel.locator(".sc-working")).to_have_css("opacity", "1")


def test_a_value_between_a_sliders_steps_is_kept(notebook, panel):
    notebook.type(panel, "t", "1.27 cm")
    notebook.drag(panel, "b", 1)
    expect(panel.get_by_role("status")).to_contain_text("115.7 tf")  # 0.9 × 40 cm × 1.27 cm × 2530 kgf/cm²
    expect(box(panel, "t")).to_have_value("1.27 cm")


def test_the_keyboard_alone_reaches_and_works_everything(notebook, panel):
    keys, reached = notebook.page.keyboard, []
    panel.locator("select").first.focus()
    keys.press("Tab")
    for _press in range(3):
        keys.press("ArrowLeft")
    expect(box(panel, "b")).to_have_value("18.5 cm")
    while "Symbols" not in reached:
        keys.press("Tab")
        assert panel.evaluate("panel => panel.contains(document.activeElement)"), reached
        reached.append(notebook.page.evaluate("document.activeElement.textContent"))
    assert {"Other inputs", "Reset", "Present", "Areas and strengths"} <= set(reached)
    keys.press("Enter")
    expect(panel.get_by_role("row", name="Width of the bar")).to_contain_text("18.5 cm")
    keys.press("Space")
    expect(panel.get_by_role("row")).to_have_count(0)
    keys.press("Tab")
    keys.type("add a box")  # each letter is one of the notebook's commands
    expect(panel.get_by_role("textbox", name="Your remarks")).to_have_value("add a box")
    notebook.page.wait_for_function(
        'JSON.stringify(jupyterapp.shell.currentWidget.model.toJSON()).includes(\'"remarks":"add a box"\')'
    )
    expect(notebook.page.locator(".jp-CodeCell")).to_have_count(len(CELLS))


def test_the_arrows_step_through_shapes(notebook):
    picker = notebook.panel("debuen-1-4").locator(".sc-picker input")
    picker.fill("l6x6x1/2")
    picker.press("Enter")
    expect(picker).to_have_value("L6x6x1/2")
    picker.press("ArrowDown")
    expect(picker).to_have_value("L6x6x7/16")


def test_a_bar_opens_its_steps_and_a_symbol_explains_itself(panel):
    panel.get_by_role("button", name="Areas and strengths").click()
    expect(panel.locator("math")).to_have_count(0)
    panel.locator(".sc-bar", has_text="Net fracture").click()
    step = panel.locator(".sc-marked")
    expect(step).to_be_focused()
    expect(step).to_be_in_viewport(ratio=0.95)
    step.locator("[data-symbol=F_u]").hover()
    expect(panel.get_by_role("tooltip")).to_have_text(re.compile("Tensile strength.*= 4100 kgf/cm²"))


def test_presenting_fills_a_projector_and_keeps_the_verdict_for_the_end(notebook, panel):
    page, where, verdict = notebook.page, panel.locator(".sc-where"), panel.locator(".sc-verdict")
    panel.get_by_role("button", name="Present", exact=True).click()
    page.wait_for_function("document.fullscreenElement?.matches('.sc-stage')")
    expect(where).to_have_text("Step 1 of 8")
    expect(panel.locator(".sc-picked").first).to_be_attached()
    for key, step in (("ArrowRight", 2), ("PageDown", 3), ("PageDown", 4), ("PageUp", 3), ("ArrowLeft", 2)):
        page.keyboard.press(key)
        expect(where).to_have_text(f"Step {step} of 8")
    notebook.drag(panel, "b", 0)
    page.keyboard.press("ArrowRight")
    expect(panel.locator(".sc-slide .sc-outcome")).to_contain_text("12.4")  # (10 − 2 × 2.52) cm × 2.5 cm
    for part in (".sc-title", ".sc-figure svg", ".sc-controls", ".sc-slide", ".sc-navigation"):
        expect(panel.locator(part)).to_be_in_viewport(ratio=0.99)
    assert panel.evaluate(CUT_OFF.replace("stage.getBoundingClientRect()", "{left: 0, right: 1366}")) == []
    panel.get_by_role("combobox", name="Go to").select_option(index=1)
    expect(where).to_have_text("Step 7 of 8")
    expect(verdict).to_be_hidden()
    page.keyboard.press("End")
    expect(verdict).to_be_in_viewport(ratio=0.99)
    page.keyboard.press("Escape")
    expect(where).to_be_hidden()
    page.wait_for_function("!document.fullscreenElement")


def test_every_slide_of_a_long_example_is_whole(notebook):
    panel = notebook.panel("cirsoc-11")
    panel.get_by_role("button", name="Presentar", exact=True).click()
    notebook.page.wait_for_function("document.fullscreenElement")
    where = panel.locator(".sc-where")
    expect(where).to_contain_text("Paso 1 de")
    while (shown := where.inner_text()) != "Veredicto":
        notebook.page.keyboard.press("PageDown")
        notebook.page.wait_for_function(
            "([where, shown]) => where.innerText !== shown", arg=[where.element_handle(), shown]
        )
        assert not panel.locator(".sc-findings").evaluate(SCROLLS), shown
    panel.get_by_role("button", name="Dejar de presentar").click()
    notebook.page.wait_for_function("!document.fullscreenElement")


def test_axe_finds_nothing_serious_in_either_theme_and_figures_go_dark(notebook, panel):
    page, paper = notebook.page, panel.locator(".sc-figure svg > path").first
    notebook.type(panel, "b", "15")
    panel.get_by_role("button", name="Other inputs").click()
    expect(box(panel, "n_holes")).to_be_visible()
    expect(paper).to_have_css("fill", "rgb(255, 255, 255)")
    assert serious_findings(page, panel) == []
    notebook.command("apputils:change-theme", theme="JupyterLab Dark")
    expect(paper).to_have_css("fill", "rgb(17, 17, 17)")
    page.wait_for_selector("#jupyterlab-splash", state="detached")
    assert serious_findings(page, notebook.panel("cirsoc-11")) == []
    notebook.type(panel, "t", "thick")
    expect(panel.locator(".sc-error")).to_be_visible()
    assert serious_findings(page, panel) == []


def test_on_a_phone_a_touch_moves_a_slider_and_nothing_is_cut_off(notebook):
    page = notebook.page
    notebook.command("application:toggle-left-area")
    page.set_viewport_size({"width": 390, "height": 800})
    device = page.context.new_cdp_session(page)
    device.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
    panel = notebook.panel("cirsoc-11")
    slider = panel.locator(".sc-input-L").get_by_role("slider")
    slider.scroll_into_view_if_needed()
    slider.hover()  # once it has stopped moving
    track = slider.bounding_box()
    assert track["width"] > 120 and track["height"] >= 24
    finger = {"x": track["x"] + 0.3 * track["width"], "y": track["y"] + track["height"] / 2}
    device.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [finger]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(box(panel, "L")).not_to_have_value("6 m")
    closed = panel.locator(".sc-heading[aria-expanded=false]")
    closed.evaluate_all("headings => headings.forEach(each => each.click())")
    expect(closed).to_have_count(0)
    assert panel.locator(".sc-outcome").count() > 30 and panel.evaluate(CUT_OFF) == []
