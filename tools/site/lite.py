"""JupyterLite itself, with the extensions that panels need and the site's bar."""

import json
import shutil
import sys
from pathlib import Path

from steelcalc.resources import PACKAGE
from tools.site import HERE, TEXTS, runtime
from tools.site.programs import run

_APPS = ("lab", "notebooks", "tree", "edit")
_BAR = '<link rel="stylesheet" href="../live.css"><script type="module" src="../live.js"></script></head>'


def build(site: Path, files: Path, packages: Path) -> None:
    """The widgets' extensions come from the same wheels as their Python, so that the two agree."""
    source, shared = site.with_name("lite"), packages / "share" / "jupyter" / "labextensions"
    extensions = [shared / "anywidget", shared / "@jupyter-widgets" / "jupyterlab-manager", runtime.kernel_extension()]
    extensions.append(PACKAGE / "labextensions" / "steelcalc")
    options = {"apps": _APPS, "no_sourcemaps": True, "ignore_sys_prefix": True, "no_unused_shared_packages": True}
    options |= {"contents": [str(files)], "federated_extensions": list(map(str, extensions)), "output_dir": str(site)}
    page = {
        "appName": "steelcalc",
        "exposeAppInBrowser": True,
        "litePluginSettings": {"@jupyterlite/pyodide-kernel-extension:kernel": runtime.settings()},
        "settingsOverrides": {"@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 10}},
    }
    source.mkdir()
    for name, content in {
        "jupyter_lite_config.json": {"LiteBuildConfig": options},
        "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": page},
    }.items():
        (source / name).write_text(json.dumps(content), encoding="utf-8")
    run(sys.executable, "-m", "jupyterlite_core", "build", folder=source)
    for path in list(site.rglob("*.map")):
        path.unlink()
    for name in ("live.js", "live.css", "work.js"):
        shutil.copyfile(HERE / "static" / name, site / name)
    (site / "texts.js").write_text(f"export default {json.dumps(TEXTS)};\n", encoding="utf-8")
    for app in _APPS:
        index = site / app / "index.html"
        index.write_text(index.read_text(encoding="utf-8").replace("</head>", _BAR), encoding="utf-8")
