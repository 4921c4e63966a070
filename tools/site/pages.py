"""The pages that need no Python and no script: the front pages, and each chapter as a report."""

import base64
import hashlib
import mimetypes
import posixpath
import re
from html import escape
from pathlib import Path
from urllib.parse import quote

from steelcalc import i18n
from steelcalc.report import cells
from steelcalc.report.notebook import notebook_document
from tools.site import HERE, TEXTS
from tools.site.contents import Chapter

_EMBEDDED = re.compile(r'(?:(?<=src=")|(?<=url\())data:([\w/+]+);base64,([\w+/=]+)')
_TO_NOTEBOOK = re.compile(r"\]\(([^():#\s]+)\.ipynb[^()\s]*\)")
_HERE = "https://site.invalid/"
"""A report keeps only links that are absolute, so those between chapters pass through it under this name."""
_STYLE = (HERE / "static" / "pages.css").read_text(encoding="utf-8")


def _address(chapter: Chapter) -> str:
    return f"read/{chapter.path.with_suffix('.html')}"


def _live_links(chapter: Chapter, root: str) -> str:
    """The style sheet shows JupyterLab's link on a wide screen, and the simpler view's on a narrow one."""
    query, words = f"index.html?path={quote(str(chapter.path))}", TEXTS[chapter.language]["live"]
    return "".join(f'<a class="live {app}" href="{root}{app}/{query}">{words}</a>' for app in ("lab", "notebooks"))


def write_chapter(chapter: Chapter, files: Path, site: Path) -> str:
    """Returns its title. Figures and the font are files of their own, so that the text need not wait for them."""
    source, path, texts = files / chapter.path, site / _address(chapter), TEXTS[chapter.language]
    notebook, root = cells.load(source), "../" * len(chapter.path.parts)

    def linked(link: re.Match[str]) -> str:
        return f"]({_HERE}{link[1]}.html)" if (source.parent / f"{link[1]}.ipynb").is_file() else link[0]

    def apart(embedded: re.Match[str]) -> str:
        content, ending = base64.b64decode(embedded[2]), mimetypes.guess_extension(embedded[1]) or ".woff2"
        name = posixpath.join("figures", hashlib.sha256(content).hexdigest()[:16] + ending)
        (path.parent / name).write_bytes(content)
        return name

    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            cell["source"] = _TO_NOTEBOOK.sub(linked, cells.joined(cell["source"]))
    with i18n.using(chapter.language):
        document = notebook_document(notebook, source.name, source.parent, lang=chapter.language, date="", warn=print)
    document.kind, document.opening, document.records = "", [], []
    document.blocks = [block for block in document.blocks if "cell" in block]  # a chapter has no conclusion
    (path.parent / "figures").mkdir(parents=True, exist_ok=True)
    page = _EMBEDDED.sub(apart, document.render("html").decode()).replace(_HERE, "")
    page = page.replace("img-src data:; font-src data:", "img-src 'self'; font-src 'self'", 1)
    bar = f'<nav><a href="{root}{texts["front"]}">{texts["chapters"]}</a>{_live_links(chapter, root)}</nav>'
    page = page.replace("</style>", f"{_STYLE}</style>", 1).replace("<body>", f"<body>{bar}", 1)
    path.write_text(page.replace("<img ", '<img loading="lazy" '), encoding="utf-8")
    return document.title


def plain_page(language: str, title: str, body: str) -> str:
    return f"""<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="lab/favicon.ico">
<title>{title}</title>
<style>{_STYLE}</style>
</head>
<body class="front">
{body}
</body>
</html>
"""


def _listed(heading: str, titles: dict[Chapter, str]) -> str:
    def row(chapter: Chapter) -> str:
        number = "" if chapter.own else f"<small>{chapter.path.name.partition('-')[0]}</small>"
        link = f'<a href="{quote(_address(chapter))}">{escape(titles[chapter])}</a>'
        return f"<li>{number}{link}{_live_links(chapter, '')}</li>\n"

    return f"<h2>{heading}</h2>\n<ul>\n{''.join(map(row, titles))}</ul>" if titles else ""


def write_fronts(titles: dict[Chapter, str], site: Path) -> None:
    """One for each language. A teacher's notebooks are on both."""
    for language, texts in TEXTS.items():
        others = (
            f'<a lang="{code}" href="{each["front"]}">{each["language"]}</a>'
            for code, each in TEXTS.items()
            if code != language
        )
        book = {each: title for each, title in titles.items() if not each.own and each.language == language}
        body = f"""<nav><a href="tree/index.html">{texts["files"]}</a>{"".join(others)}</nav>
<h1>steelcalc</h1>
<p>{texts["about"]}</p>
<p><strong>{texts["kept"]}</strong> {texts["keeping"]}</p>
{_listed(texts["course"], {each: title for each, title in titles.items() if each.own})}
{_listed(texts["chapters"], book)}
<p><a href="licences.html">{texts["licences"]}</a></p>
<!-- JupyterLite looks for this in the site's first page. -->
<script id="jupyter-config-data" type="application/json" data-jupyter-lite-root=".">{{}}</script>"""
        (site / texts["front"]).write_text(plain_page(language, "steelcalc", body), encoding="utf-8")
