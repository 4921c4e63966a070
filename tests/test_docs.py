"""The docs say what the product does."""

import re
from pathlib import Path

import pytest

import steelcalc
from steelcalc.cli import main
from steelcalc.workbook import registry

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("data/*.md")])


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_verification_page_is_current(capsys):
    assert main(["verify", "--markdown"]) == 0
    assert capsys.readouterr().out == (ROOT / "docs" / "verification.md").read_text(encoding="utf-8")


def test_the_recipe_for_your_own_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(registry, "_added", {})
    for name, language in (("hanger.py", "python"), ("hanger.toml", "toml")):
        Path(name).write_text(blocks("adding-an-example.md", language)[0], encoding="utf-8")
    panel = steelcalc.load_example("hanger.toml").panel()
    assert panel.sheet.value("R_t", "tf") == pytest.approx(11.177, abs=0.001) and panel.sheet.ok
    panel.export_button.click()
    assert Path("hanger.pdf").read_bytes().startswith(b"%PDF")
    assert not steelcalc.exercise("hanger", seed=1).check(R_t="1 tf").ok

    Path("class.csv").write_text("id,name\n1,Ana\n", encoding="utf-8")
    assert main(["sheets", "class.csv", "--only", "hanger.toml"]) == 0
    assert Path("sheets/students/01-1-Ana.pdf").exists()
