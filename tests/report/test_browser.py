"""From a moved slider to a report, all inside JupyterLab."""

import nbformat

from tests.helpers import solve
from tests.report.helpers import Words

ID, NAME = "debuen-1-1", "homework.ipynb"
REMARK = "Elegí una placa más delgada."


def verdict_of(panel):
    return panel.locator(".sc-verdict").inner_text()


def downloaded(page, action):
    """JupyterLab downloads through a new tab, which the browser may or may not keep."""
    downloads = []
    page.on("download", lambda download: downloads.append(download))
    page.context.on("page", lambda tab: tab.on("download", lambda download: downloads.append(download)))
    action()
    for _wait in range(600):
        if downloads:
            return downloads[0]
        page.wait_for_timeout(100)
    raise AssertionError("nothing was downloaded")


def test_a_moved_slider_and_a_remark_reach_the_pdf_and_the_value_survives_a_new_kernel(lab, tmp_path):
    from playwright.sync_api import expect

    cell = nbformat.v4.new_code_cell(f"import steelcalc\nsteelcalc.example({ID!r}).panel()")
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": kernel}), lab.folder / NAME)
    lab.open(NAME)
    lab.command("notebook:run-all-cells")
    panel = lab.panel(ID)
    lab.command("notebook:insert-cell-below")
    lab.command("notebook:change-cell-to-markdown")
    lab.command("notebook:replace-selection", text=REMARK)
    lab.command("docmanager:save")

    panel = lab.panel(ID)
    figure = panel.locator(".sc-figure img").get_attribute("src")
    lab.drag(panel, "t", 0.2)
    lab.page.wait_for_function("old => document.querySelector('.sc-figure img').src !== old", arg=figure)
    thickness = panel.locator(".sc-input-t input").input_value()
    sheet = solve(ID, t=f"{thickness.split()[0]} cm")
    strength = sheet.text(sheet["R_t"])
    assert strength != "113.9 tf" and strength in verdict_of(panel)

    lab.page.get_by_role("menuitem", name="File", exact=True).click()
    entries = lab.page.locator(".lm-Menu-itemLabel")
    entries.filter(has_text="Save and Export Notebook As").click()
    download = downloaded(lab.page, entries.filter(has_text="Report_pdf").click)
    assert download.suggested_filename == "homework.pdf"
    download.save_as(tmp_path / "homework.pdf")
    words = Words(tmp_path / "homework.pdf")
    assert words.in_order(strength, sheet.text(sheet["t"]), REMARK) and "113.9" not in words

    lab.page.evaluate("() => window.jupyterapp.serviceManager.sessions.shutdownAll()")
    lab.open(NAME)
    lab.command("notebook:run-all-cells")
    panel = lab.panel(ID)
    assert "113.9 tf" in verdict_of(panel)
    panel.get_by_role("button", name="Restore my values").click()
    expect(panel.locator(".sc-verdict")).to_contain_text(strength, timeout=60_000)
