"""One built site, served from a sub-folder, in Chromium at a phone's width."""

import json
import os
import re
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

import steelcalc
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME, saved_states
from steelcalc.workbook.registry import example_ids
from tools import browser
from tools.site import programs, visiting
from tools.site.build import build

expect = pytest.importorskip("playwright.sync_api").expect
PATIENT = {"timeout": 120_000}
WINDOW = "jupyterapp.shell.currentWidget"
RESULTS = """
import steelcalc
from steelcalc.units import si
from steelcalc.views.summary import verdict
from steelcalc.workbook.registry import example_ids

results = {}
for id in example_ids(lessons=True):
    sheet = steelcalc.example(id).solve()
    results[id] = {name: it if isinstance(it, str | None) else si(it) for name, it in sheet.results.items()}
    results[id] |= {"(verdict)": verdict(sheet), "(drawn)": sheet.figure() is not None}
"""


def stored(source, mime, widget):
    outputs = [new_output("display_data", data) for data in ({mime: widget.memory.state}, {"text/plain": "asleep"})]
    return new_code_cell(f"import steelcalc\n{source}", execution_count=1, outputs=outputs)


def homework():
    table = new_output("display_data", {"text/html": '<table class="dataframe"><tr><td>kept table</td></tr></table>'})
    panel, exercise = steelcalc.example("debuen-1-1").panel(), steelcalc.exercise("debuen-1-1")
    cells = [
        new_markdown_cell("# Homework <1> & more\n\nRead [the chapter](02-section-properties.ipynb) first."),
        stored('steelcalc.example("debuen-1-1").panel()', PANEL_MIME, panel),
        stored('steelcalc.exercise("debuen-1-1")', EXERCISE_MIME, exercise),
        new_code_cell("import steelcalc\nsteelcalc.catalog()", execution_count=2, outputs=[table]),
    ]
    return new_notebook(cells=cells)


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    if reason := programs.missing() or ("" if browser.chromium() else "no Chromium or Chrome on PATH"):
        (pytest.fail if os.environ.get("STEELCALC_REQUIRE_BROWSER") else pytest.skip)(reason)
    own, site = tmp_path_factory.mktemp("own"), tmp_path_factory.mktemp("site")
    nbformat.write(homework(), own / "tarea ñ.ipynb")
    (own / "mine.py").write_text("ANSWER = 'from the teacher'\n", encoding="utf-8")
    build(site, own, ["02"])
    with visiting.hosting(site) as serving:
        yield serving


@pytest.fixture(scope="module")
def page(host):
    with visiting.visitor(host) as page:
        asked = []
        page.context.on("request", lambda request: asked.append(request.url))
        yield page
    assert [url for url in asked if not url.startswith((host.origin, "blob:", "data:"))] == []
    assert any(url.endswith("steelcalc.zip") for url in asked)  # the kernel's requests were seen too


def printed(page, code):
    return page.evaluate(
        f"""async code => {{
            const said = [], future = {WINDOW}.sessionContext.session.kernel.requestExecute({{code}});
            future.onIOPub = message => said.push(message.content.text ?? message.content.evalue ?? "");
            await future.done;
            return said.join("");
        }}""",
        code,
    )


def awake(page, kind, cell):
    page.wait_for_selector(".sc-site:is([data-state=saving], [data-state=offline])")
    page.evaluate(f"cell => {WINDOW}.content.scrollToItem(cell, 'start')", cell)
    return page.locator(f".sc-{kind}").first


def downloaded(page, button, folder):
    with page.expect_download() as arriving:
        page.get_by_role("button", name=button).click()
    arriving.value.save_as(path := folder / arriving.value.suggested_filename)
    return path


def test_a_student_reads_works_goes_offline_and_hands_in(host, page, tmp_path):
    page.goto(host.address)
    page.get_by_role("link", name="Homework <1> & more").click()
    page.get_by_role("link", name="the chapter").click()
    expect(page.locator("h1")).to_have_text("Section properties")
    assert page.locator("script").count() == 0 and page.locator("math").count() > 20
    page.locator("img").first.scroll_into_view_if_needed()
    page.wait_for_function("() => document.querySelector('img').naturalWidth > 0")
    assert page.evaluate("() => document.documentElement.scrollWidth") <= 390
    page.go_back()
    page.get_by_role("link", name="Open live").click()

    box = awake(page, "panel", 1).locator(".sc-input-b [type=text]")
    before = box.input_value()
    page.locator(".sc-input-b").get_by_role("slider").press("ArrowRight")
    expect(box).not_to_have_value(before, **PATIENT)
    moved, exercise = box.input_value(), awake(page, "exercise", 2)
    exercise.get_by_label("Name", exact=True).fill("Ana")
    exercise.get_by_label("Student number").fill("4711")
    page.keyboard.press("Tab")
    expect(exercise).not_to_contain_text("for practice", **PATIENT)
    exercise.locator('input[name="A_n"]').fill("34.09")  # (29 − 3 × 2.52) cm × 1.59 cm
    page.keyboard.press("Enter")
    expect(exercise.get_by_role("status")).to_contain_text("Right: 1 of 4", **PATIENT)

    page.wait_for_selector(".sc-site[data-state=offline]")
    host.connected = False
    page.reload()
    expect(awake(page, "panel", 1).locator(".sc-input-b [type=text]")).to_have_value(moved, **PATIENT)
    expect(awake(page, "exercise", 2).get_by_role("status")).to_contain_text("Right: 1 of 4", **PATIENT)
    assert printed(page, "import mine; print(mine.ANSWER, end='')") == "from the teacher"

    page.evaluate(f"() => {{ {WINDOW}.content.activeCellIndex = 3; jupyterapp.commands.execute('notebook:run-cell') }}")
    page.wait_for_function(f"() => {WINDOW}.model.cells.get(3).executionCount > 2")
    shown = page.evaluate(f"() => JSON.stringify({WINDOW}.model.cells.get(3).outputs.toJSON())")
    assert re.search("needs the desktop.*kept table", shown) and "ModuleNotFound" not in shown

    page.get_by_role("button", name="Hand in").click()
    report = downloaded(page, "Write it", tmp_path)
    page.get_by_role("button", name="Close", exact=True).click()
    notebook = downloaded(page, "Download my work", tmp_path)
    assert report.suffix == ".html" and "<math" in report.read_text(encoding="utf-8")
    assert dict(saved_states(nbformat.read(notebook, 4), PANEL_MIME)).popitem()[1]["earlier"] is None
    for file in (report, notebook):
        (folder := tmp_path / file.suffix[1:]).mkdir()
        file = file.replace(folder / file.name)
        steelcalc.grade(folder, output=tmp_path / f"{folder.name}.csv")
        assert re.search(r"4711.*Ana.*25", Path(tmp_path / f"{folder.name}.csv").read_text(encoding="utf-8-sig"))

    with page.expect_navigation(url=re.compile("-2.ipynb")):
        page.locator(".sc-site [type=file]").set_input_files(file)
    expect(awake(page, "exercise", 2).get_by_role("status")).to_contain_text("Right: 1 of 4", **PATIENT)


def test_every_example_gives_the_desktops_results(host, page):
    if "path=" not in page.url:
        page.goto(f"{host.address}lab/index.html?path=02-section-properties.ipynb")
    awake(page, "panel", 0)
    desktop = {}
    exec(RESULTS, desktop)
    there = json.loads(printed(page, f"{RESULTS}\nimport json\nprint(json.dumps(results))"))
    assert list(there) == example_ids(lessons=True)
    for id, results in desktop["results"].items():
        close = {name: pytest.approx(it, rel=1e-9, abs=1e-12) for name, it in results.items() if type(it) is float}
        assert there[id] == results | close, id
