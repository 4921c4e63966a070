"""The page that lists what the site carries, and under which licences."""

import json
from collections.abc import Iterable, Iterator
from html import escape
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path
from typing import NamedTuple

from steelcalc.resources import DATA
from tools.site.pages import plain_page


class Part(NamedTuple):
    name: str
    licence: str
    text: str


def _wheel(wheel: Distribution) -> Part:
    about = wheel.metadata
    classed = [each.rpartition(" :: ")[2] for each in about.get_all("Classifier", []) if each.startswith("License")]
    licence = about["License-Expression"] or ", ".join(classed) or (about["License"] or "").partition("\n")[0]
    files = [each for each in wheel.files or [] if each.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))]
    texts = [each.read_text(encoding="utf-8") for each in files if each.parts[0].endswith(".dist-info")]
    return Part(f"{wheel.name} {wheel.version}", licence, "\n\n".join(texts))


def _ours() -> Iterator[Part]:
    for name, licence, path in (
        ("steelcalc", "MIT", DATA.parent / "LICENSE"),
        ("steelcalc's section tables", "Apache-2.0", DATA / "sections" / "LICENSE-Apache-2.0.txt"),
        ("steelcalc's math font", "OFL-1.1", DATA / "fonts" / "LICENSE-OFL.txt"),
    ):
        yield Part(name, licence, path.read_text(encoding="utf-8"))
    yield Part("The sources of steelcalc's data", "", (DATA / "README.md").read_text(encoding="utf-8"))


def _python(interpreter: Path, packages: Path) -> Iterator[Part]:
    about = json.loads((interpreter / "package.json").read_bytes())
    yield Part(f"Pyodide {about['version']}", about["license"], f"Unchanged. Source and licence: {about['homepage']}")
    yield Part("CPython, within Pyodide", "PSF-2.0", "https://docs.python.org/3/license.html")
    yield from map(_wheel, distributions(path=[str(packages)]))


def _scripts(site: Path) -> Iterator[Part]:
    yield from (_wheel(distribution(name)) for name in ("jupyterlite-core", "jupyterlite-pyodide-kernel"))
    for path in site.rglob("third-party-licenses.json"):
        for each in json.loads(path.read_bytes())["packages"]:
            yield Part(f"{each['name']} {each['versionInfo']}", each["licenseId"] or "", each["extractedText"] or "")


def _listed(heading: str, parts: Iterable[Part]) -> str:
    folds = (
        f"<details><summary>{escape(name)} <i>{escape(licence)}</i></summary><pre>{escape(text)}</pre></details>"
        for name, licence, text in sorted(set(parts))
    )
    return f"<h2>{heading}</h2>\n" + "\n".join(folds)


def write(site: Path, interpreter: Path, packages: Path) -> None:
    groups = {"steelcalc": _ours(), "Python": _python(interpreter, packages), "JavaScript": _scripts(site)}
    body = "<h1>Licences · Licencias</h1>\n" + "\n".join(map(_listed, groups, groups.values()))
    (site / "licences.html").write_text(plain_page("en", "Licences", body), encoding="utf-8")
