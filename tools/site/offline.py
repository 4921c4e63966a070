"""The list of a site's files, and the service worker that keeps them for use with no connection."""

import hashlib
import json
from pathlib import Path

from tools.site import HERE

LIST = "steelcalc-site.json"


def listed(site: Path) -> list[Path]:
    """The files that a build wrote there."""
    return [site / name for name in json.loads((site / LIST).read_bytes())] if (site / LIST).is_file() else []


def write(site: Path) -> None:
    """A page has one service worker, so ours takes the place of JupyterLite's and loads it."""
    worker, version = site / "service-worker.js", hashlib.sha256()
    worker.rename(site / "lite-worker.js")
    names = sorted(path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())
    for name in names:
        version.update((site / name).read_bytes())
    (site / LIST).write_text(json.dumps(names), encoding="utf-8")
    script = (HERE / "static" / worker.name).read_text(encoding="utf-8")
    worker.write_text(script.replace("{version}", version.hexdigest()[:16]), encoding="utf-8")
