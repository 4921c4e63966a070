"""Every number and word that JupyterLab shows of the corpus is in each report, in the same order."""

import re
import unicodedata

import nbformat
import pytest

from tests.report import corpus
from tests.report.helpers import Words, report

NAME = "corpus.ipynb"
RENDERED = ".jp-RenderedMarkdown, .jp-OutputArea-output"
SHOWN = """selector => {
  const text = node => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (!node.localName || node.matches('style, mjx-assistive-mml, .jp-InternalAnchorLink')) return '';
    const code = node.localName === 'mjx-c' && !node.textContent && node.className.match(/mjx-c([0-9A-F]+)/);
    return code ? String.fromCodePoint(parseInt(code[1], 16)) : [...node.childNodes].map(text).join('') + gap(node);
  };
  const gap = node => node.localName === 'mjx-c' ? '' : ' ';
  return [...document.querySelectorAll(selector)].map(text).join(' ');
}"""
GAP = """([left, right]) => {
  const numbers = [...document.querySelectorAll('mn')];
  const box = text => numbers.find(each => each.textContent === text).getBoundingClientRect();
  return box(right).left - box(left).right;
}"""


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


@pytest.fixture(scope="module")
def tokens(lab):
    """The numbers and words on the screen, once MathJax has set them all."""
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    cells = [cell for cell in corpus.cells() if cell.source != "sketch"]  # a picture's words cannot be read back
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), lab.folder / NAME)
    lab.page.set_viewport_size({"width": 1100, "height": 4000})
    lab.open(NAME)
    ready = f"selector => ({SHOWN})(selector).includes('Deflection') && !/\\\\[a-z]/.test(({SHOWN})(selector))"
    lab.page.wait_for_function(ready, arg=RENDERED)
    assert not lab.page.locator("mjx-merror").count()
    return re.findall(r"\d+(?:\.\d+)?|[A-Za-z]{3,}", unicodedata.normalize("NFKC", lab.page.evaluate(SHOWN, RENDERED)))


@pytest.mark.parametrize("extension", ["docx", "html"])
def test_a_report_has_them_in_order(lab, tokens, extension):
    words, warnings = report(lab.folder / NAME, extension)
    long = [token for token in tokens if len(token) > 1]  # a script's lone digit may come before or after its fellow
    assert len(long) > 120 and not warnings and not words.lacks(long)


def test_the_menus_pdf_has_them_all(lab, tokens, tmp_path):
    lab.page.get_by_role("menuitem", name="File", exact=True).click()
    entries = lab.page.locator(".lm-Menu-itemLabel")
    entries.filter(has_text="Save and Export Notebook As").click()
    downloaded(lab.page, entries.filter(has_text="Report_pdf").click).save_as(tmp_path / "a.pdf")
    words = Words(tmp_path / "a.pdf")
    assert not [token for token in tokens if token not in words]


def test_numbers_stand_apart_in_the_html(lab, tokens):
    report(lab.folder / NAME)
    page = lab.page.context.browser.new_page()
    page.set_content((lab.folder / "out.html").read_text(encoding="utf-8"))
    assert all(page.evaluate(GAP, pair) > 4 for pair in (["12", "34"], ["73", "74"], ["74", "75"], ["41", "42"]))
