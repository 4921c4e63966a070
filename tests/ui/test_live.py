"""Waking, keeping and handing in, in real JupyterLab."""

import json
import os
import shutil
import signal
from contextlib import ExitStack
from pathlib import Path

import nbformat
import openpyxl
import pytest
from nbformat.sign import NotebookNotary
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from pypdf import PdfReader

import steelcalc
from steelcalc.cli import main
from steelcalc.ui.journal import journal_path
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME, saved_states
from tests.ui.test_browser import serious_findings
from tools import browser
from tools.refresh import KERNEL

expect = pytest.importorskip("playwright.sync_api").expect
PATIENT = {"timeout": 90_000}
RELEASED = Path(__file__).parents[1] / "released" / "saved-notebook.json"
WINDOW = "jupyterapp.shell.currentWidget"
WIDGET = "application/vnd.jupyter.widget-view+json"
# Notes any widget error that is on screen, for however short a time.
WATCH = """
window.errors = [];
new MutationObserver(changes => {
    for (const node of changes.flatMap(change => [...change.addedNodes]))
        if (node.nodeType === 3 && node.data.startsWith('Error displaying')) errors.push(node.data);
}).observe(document, {childList: true, subtree: true});
"""


class Computer:
    """``steelcalc lab`` and a browser, which can lose their power."""

    def __init__(self, folder):
        self.folder, self.running = folder, ExitStack()
        self.start()

    def start(self):
        self.lab = self.running.enter_context(browser.lab(self.folder))
        self.lab.page.add_init_script(WATCH)

    def power_cut(self):
        server = next(self.folder.rglob("jpserver-*.json"))
        os.kill(json.loads(server.read_text(encoding="utf-8"))["pid"], getattr(signal, "SIGKILL", signal.SIGTERM))
        self.running.close()
        self.start()


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    if browser.chromium() is None:
        (pytest.fail if os.environ.get("STEELCALC_REQUIRE_BROWSER") else pytest.skip)("no Chromium or Chrome on PATH")
    machine = Computer(tmp_path_factory.mktemp("workbook"))
    with machine.running:
        yield machine


@pytest.fixture
def lab(computer):
    yield computer.lab
    assert computer.lab.page.evaluate("errors") == []
    computer.lab.page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")


def write(lab, name, cells):
    (lab.folder / name).parent.mkdir(exist_ok=True)
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNEL}), lab.folder / name)


def released(lab, name):
    (lab.folder / name).parent.mkdir(exist_ok=True)
    shutil.copy(RELEASED, lab.folder / name)
    lab.open(name)


def save(lab, name):
    lab.command("docmanager:save")
    return json.loads((lab.folder / name).read_text(encoding="utf-8"))


def panel(lab, id="debuen-1-1"):
    return lab.page.locator(f".sc-panel.sc-{id}").first


def verdict(lab, id="debuen-1-1"):
    return panel(lab, id).locator(".sc-verdict").first


def answer(lab, name):
    return lab.page.locator(f'.sc-exercise input[name="{name}"]').first


def run(lab, index):
    lab.page.evaluate(f"{WINDOW}.content.activeCellIndex = {index}")
    lab.command("notebook:run-cell")


def keys(page, text):
    for character in text:
        page.keyboard.press("Tab" if character == "\t" else character)


def outputs(mime, record, view=None):
    view = view or {"text/markdown": "as saved"}
    return [new_output("display_data", {mime: record, "text/plain": ""}), new_output("display_data", view)]


def rows(path):
    return {sheet.title: list(sheet.values)[1:] for sheet in openpyxl.load_workbook(path)}


def words(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_a_released_notebook_wakes_with_its_work_after_opening_and_after_a_restart(lab):
    notary = NotebookNotary(data_dir=str(lab.folder / ".jupyter"))
    notary.sign(nbformat.read(RELEASED, 4))  # as its owner's JupyterLab did
    notary.store.close()
    released(lab, "old/a.ipynb")
    assert lab.page.evaluate(f"{WINDOW}.model.cells.get(1).trusted")
    expect(verdict(lab)).to_contain_text("84.26 tf", **PATIENT)  # 0.75 × (16 − 2 × 2.52) × 2.5 × 4100
    expect(answer(lab, "A_n")).to_have_value("12 cm2", **PATIENT)
    expect(answer(lab, "number")).to_have_value("4711")
    expect(verdict(lab, "member-check")).to_be_attached(**PATIENT)

    panel(lab).evaluate("element => element.classList.add('before')")
    lab.page.evaluate(f"{WINDOW}.sessionContext.restartKernel()")
    expect(lab.page.locator(".before")).to_have_count(0, **PATIENT)
    lab.type(panel(lab), "t", "3/4 in")
    expect(verdict(lab)).to_contain_text("64.2 tf", **PATIENT)

    # With no kernel, it reads at those values, on screen and in the file.
    lab.page.wait_for_function(f"JSON.stringify({WINDOW}.model.toJSON()).includes('64.2 tf')")
    saved = save(lab, "old/a.ipynb")
    assert WIDGET not in json.dumps(saved) and dict(saved_states(saved))["cell-1"]["inputs"]["t"] == "1.905 cm"
    lab.page.evaluate(f"{WINDOW}.sessionContext.shutdown()")
    asleep = lab.page.locator(".jp-CodeCell").nth(1)
    asleep.scroll_into_view_if_needed()
    for text in ("64.2 tf", "Para activarlo"):
        expect(asleep.locator(".jp-RenderedMarkdown").last).to_contain_text(text, **PATIENT)
    assert asleep.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)") > 100


def test_waking_runs_nothing_of_a_strangers(lab):
    folder, python = lab.folder / "hand-ins", "open('ran', 'w')"
    text = f'"""\'\'\'); {python} #\\\n<img src=x onerror="window.ran=1"><script>window.ran=1</script>'
    script = new_output("display_data", {"text/html": '<img src=x onerror="window.ran=1"><b>theirs</b>'})
    bar, exercise = (
        steelcalc.example("debuen-1-1").panel().memory.state,
        steelcalc.exercise("debuen-1-1").memory.state,
    )
    records = [
        *((PANEL_MIME, bar | {"example": name}) for name in (text, "own", "own.toml", str(folder / "own.toml"))),
        (EXERCISE_MIME, exercise | {"example": "own.toml"}),
        (PANEL_MIME, bar | {"inputs": bar["inputs"] | {"b": text, text: 1}, "remarks": text, "moved": True}),
        (EXERCISE_MIME, exercise | {"seed": text, "name": text, "answers": {"A_n": text}, "marks": {"A_n": text}}),
    ]
    write(lab, "hand-ins/a.ipynb", [new_code_cell(python, outputs=[script, *outputs(*each)]) for each in records])
    shutil.copy(steelcalc.example("debuen-1-1").path, folder / "own.toml")
    for module in ("own", "steelcalc", "anywidget", "forallpeople", "latex2mathml", "numpy", "typst"):
        (folder / f"{module}.py").write_text(python, encoding="utf-8")
    lab.open("hand-ins/a.ipynb")
    expect(answer(lab, "A_n")).to_be_attached(**PATIENT)
    expect(panel(lab)).to_contain_text("onerror", **PATIENT)
    assert lab.page.locator(".sc-panel").count() == 2 and lab.page.get_by_text("theirs").count() == len(records)
    assert not (folder / "ran").exists() and lab.page.evaluate("window.ran") is None
    assert not lab.page.evaluate(f"[...{WINDOW}.model.cells].some(cell => cell.trusted || cell.executionCount)")

    lab.page.evaluate(f"{WINDOW}.model.cells.get(0).sharedModel.setSource('import own')")
    run(lab, 0)
    assert (folder / "ran").exists(), "a cell that the user runs imports from its folder as ever"


def test_a_failed_cell_clearing_a_rerun_and_a_rename_lose_nothing(lab):
    released(lab, "mine/a.ipynb")
    lab.type(panel(lab), "t", "3/4 in")
    expect(verdict(lab)).to_contain_text("64.2 tf", **PATIENT)
    lab.page.get_by_role("button", name="Revisar mis respuestas").click()
    marked = lab.page.locator(".sc-exercise .sc-feedback").first
    expect(marked).to_contain_text("✗", **PATIENT)

    run(lab, 3)  # before the import
    expect(lab.page.get_by_text("NameError").first).to_be_attached(**PATIENT)
    lab.command("notebook:clear-all-cell-outputs")
    saved = save(lab, "mine/a.ipynb")
    assert not any(cell["outputs"] for cell in saved["cells"])
    assert dict(saved_states(saved, EXERCISE_MIME))["cell-3"]["answers"] == {"A_n": "12 cm2"}

    lab.page.evaluate(f"{WINDOW}.context.rename('b.ipynb')")
    lab.command("notebook:run-all-cells")
    expect(verdict(lab)).to_contain_text("64.2 tf", **PATIENT)
    expect(marked).to_contain_text("✗", **PATIENT)
    assert [path.name for path in journal_path(lab.folder / "mine/b.ipynb").parent.iterdir()] == ["b.ipynb.json"]

    # The cleared file, alone on another computer.
    (lab.folder / "far").mkdir()
    shutil.copy(lab.folder / "mine/b.ipynb", lab.folder / "far")
    lab.open("far/b.ipynb")
    expect(verdict(lab)).to_contain_text("64.2 tf", **PATIENT)


def test_the_nearest_panel_wakes_first(lab):
    ids = ["debuen-1-1", "debuen-1-2", "debuen-1-3"]
    cells = [new_code_cell(outputs=outputs(PANEL_MIME, steelcalc.example(id).panel().memory.state)) for id in ids]
    write(lab, "long.ipynb", [cells[0], cells[1], new_markdown_cell("text\n\n" * 100), cells[2]])
    lab.open("long.ipynb")
    expect(lab.page.locator(".sc-panel")).to_have_count(3, **PATIENT)
    panel(lab, ids[2]).evaluate("element => element.scrollIntoView()")
    lab.page.evaluate(
        f"""() => {{
            window.asked = [];
            const session = {WINDOW}.sessionContext;
            session.iopubMessage.connect((_, {{content}}) => asked.push(content.data?.['{PANEL_MIME}']?.example));
            return session.restartKernel();
        }}"""
    )
    lab.page.wait_for_function("asked.filter(Boolean).length >= 3")
    assert lab.page.evaluate("asked.filter(Boolean)")[:3] == ids[::-1]


def test_an_exercise_by_keyboard_in_the_dark_and_on_a_phone(lab):
    sources = [f'import steelcalc\nsteelcalc.exercise("{id}")' for id in ("debuen-1-2", "debuen-1-1")]
    write(lab, "class/a.ipynb", [new_code_cell(source) for source in sources])
    lab.open("class/a.ipynb")
    lab.command("notebook:run-all-cells")
    page, (other, exercise) = lab.page, (lab.page.locator(".sc-exercise").nth(place) for place in range(2))
    expect(exercise).to_contain_text("for practice", **PATIENT)
    exercise.get_by_label("Name", exact=True).focus()
    keys(page, "Ana\t4711\t")
    expect(other.get_by_label("Student number")).to_have_value("4711", **PATIENT)
    expect(other.get_by_label("Name", exact=True)).to_have_value("Ana")
    keys(page, "34.09\n")  # (29 − 3 × 2.52) cm × 1.59 cm, in the unit beside the box
    expect(exercise.get_by_role("status")).to_contain_text("Right: 1 of 4", **PATIENT)
    keys(page, "\t1\t\t\t\n")
    expect(exercise.locator(".sc-feedback").nth(1)).to_contain_text("Too small", **PATIENT)
    keys(page, "\t\n")
    expect(exercise.locator("math").first).to_be_visible(**PATIENT)
    keys(page, "\t\n")
    expect(exercise.locator(".sc-help .sc-figure svg")).to_be_visible(**PATIENT)
    assert serious_findings(page, exercise) == []

    lab.command("apputils:change-theme", theme="JupyterLab Dark")
    lab.command("application:toggle-left-area")
    page.set_viewport_size({"width": 390, "height": 1700})
    try:
        expect(exercise.locator(".sc-dark")).to_be_attached(**PATIENT)
        page.wait_for_selector("#jupyterlab-splash", state="detached")
        page.wait_for_function(
            "stage => stage.scrollWidth <= stage.clientWidth && stage.clientWidth < 390",
            arg=exercise.locator(".sc-stage").element_handle(),
        )
        assert serious_findings(page, exercise) == []
    finally:
        page.set_viewport_size({"width": 1366, "height": 768})
        lab.command("apputils:change-theme", theme="JupyterLab Light")


def test_handing_in_and_the_export_menu(lab):
    released(lab, "course/tarea.ipynb")
    lab.type(panel(lab), "t", "3/4 in")
    expect(verdict(lab)).to_contain_text("64.2 tf", **PATIENT)
    page, form = lab.page, lab.page.locator(".jp-Dialog")
    page.get_by_text("Entregar", exact=True).click()
    expect(form.get_by_label("Número de estudiante")).to_have_value("4711", **PATIENT)
    form.get_by_role("button", name="Generar").click()
    expect(form.get_by_role("alert")).to_have_text("Escribe tu nombre.", **PATIENT)
    form.get_by_label("Nombre").fill("Ana Núñez")
    form.get_by_label("Curso").fill("Acero I")
    with page.expect_download() as download:
        form.get_by_role("button", name="Generar").click()
    assert download.value.suggested_filename == "tarea-4711.pdf"
    text = words(download.value.path()).replace(" ", "")  # pypdf 5 reads kerning as spaces
    assert all(part in text for part in ("AnaNúñez", "AceroI", "64.2tf", "12cm2")) and "W12x65" not in text
    form.get_by_role("button", name="Cerrar").click()

    page.get_by_text("Entregar", exact=True).click()
    expect(form.get_by_label("Curso")).to_have_value("Acero I", **PATIENT)
    form.get_by_label("Incluir").select_option("none")
    with page.expect_download() as download:
        form.get_by_role("button", name="Generar").click()
    blank = Path(download.value.path()).read_text(encoding="utf-8")
    assert not any(part in blank for part in ("Ana", '"4711"', "12 cm2", "64.2 tf", '"16 cm"'))
    assert dict(saved_states(json.loads(blank)))["cell-2"]["inputs"]["t"] == "2 cm"

    write(lab, "never-run.ipynb", [new_code_cell("1 + 1")])
    offered = page.request.get(f"{lab.address}/api/nbconvert?token={lab.token}").json().keys() - {"custom"}
    answers = {
        name: page.request.get(f"{lab.address}/nbconvert/{name}/never-run.ipynb?token={lab.token}") for name in offered
    }
    assert {each.status for each in answers.values()} == {200} and answers["pdf"].body().startswith(b"%PDF")


def test_an_assignment_from_the_class_list_to_the_gradebook(lab, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("id,name\n319045,Ana Núñez\n4711,Luis Paz\n8,Eva Ríos\n", encoding="utf-8")
    ids, page = ["debuen-1-1", "design-tie"], lab.page
    assert main(["sheets", "class.csv", "--only", *ids, "-o", "sheets"]) == 0
    bars, ties = rows("sheets/answer-key.xlsx").values()
    assert "29 cm" in words("sheets/students/02-4711-Luis-Paz.pdf")

    def work(name, number, typed, results):
        cells = [new_code_cell(f'import steelcalc\nsteelcalc.exercise("{id}")') for id in ids]
        write(lab, f"{number}/homework.ipynb", cells)
        lab.open(f"{number}/homework.ipynb")
        lab.command("notebook:run-all-cells")
        exercises = page.locator(".sc-exercise")
        expect(exercises).to_have_count(2, **PATIENT)
        for field, text in (("student", name), ("number", number)):
            answer(lab, field).fill(text)
            answer(lab, field).press("Tab")
            expect(exercises.last.locator(f"[name={field}]")).to_have_value(text, **PATIENT)
        for exercise, texts, result in zip(exercises.all(), typed, results, strict=True):
            for box, text in zip(exercise.locator(".sc-question input").all(), texts, strict=False):
                box.fill(text)
            exercise.get_by_role("button", name="Check my answers").click()
            expect(exercise.get_by_role("status")).to_contain_text(result, **PATIENT)

    # Ana agrees with the paper key, and hands in a PDF.
    work("Ana Núñez", "319045", [[f"{each:.4g}" for each in bars[0][2:6]], [ties[0][2]]], ["4 of 4", "1 of 1"])
    page.get_by_text("Hand in", exact=True).click()
    with page.expect_download() as download:
        page.locator(".jp-Dialog").get_by_role("button", name="Write it").click()
    download.value.save_as("in/ana.pdf")
    # Luis forgets the allowance, (29 − 3 × 2.22) × 1.59, has 0.9 × 29 × 1.59 × 2.53 right, and sends his notebook.
    work("Luis Paz", "4711", [["35.52", "105"], ["L8x8x1"]], ["1 of 4", "0 of 1"])
    page.wait_for_function(f'JSON.stringify({WINDOW}.model.toJSON()).includes(\'"shape":"L8x8x1"\')')
    Path("in/luis.ipynb").write_text(json.dumps(save(lab, "4711/homework.ipynb")), encoding="utf-8")

    assert main(["grade", "in", "--class", "class.csv", "-o", "grades.xlsx", "--feedback", "marked"]) == 0
    book = rows("grades.xlsx")
    assert [row[:10] for row in book["Grades"][:2]] == [
        ("319045", "Ana Núñez", 5, 5, 100, 1, 1, 1, 1, 1),
        ("4711", "Luis Paz", 1, 5, 20, 0, 1, 0, 0, 0),
    ]
    assert book["Missing"] == [("8", "Eva Ríos")] and book["Warnings"] == []
    assert "allowance" in book["Questions"][0][5] and "larger than it needs" in book["Questions"][4][5]
    assert book["Answers"][5][3:5] == ("35.52 cm²", "34.09 cm²")
    feedback = words("marked/02-4711-Luis-Paz.pdf")
    assert all(part in feedback for part in ("35.52 cm²", "34.09 cm²", "L8x8x1", ties[1][2]))


def test_a_move_outlives_the_computer_going_off(computer):
    lab, chapter = computer.lab, computer.folder / "01-tension.ipynb"
    before = chapter.read_bytes()
    lab.open(chapter.name)
    panel(lab).get_by_role("slider").first.press("Home")
    expect(verdict(lab)).to_contain_text("38.13 tf", **PATIENT)  # 0.75 × (10 − 2 × 2.52) × 2.5 × 4100
    lab.page.wait_for_function(f"JSON.stringify({WINDOW}.model.toJSON()).includes('38.13 tf')")
    computer.power_cut()
    assert chapter.read_bytes() == before
    computer.lab.open(chapter.name)
    expect(verdict(computer.lab)).to_contain_text("38.13 tf", **PATIENT)
    assert computer.lab.page.evaluate("errors") == []
