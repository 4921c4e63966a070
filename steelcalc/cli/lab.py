"""``steelcalc lab``"""

import argparse
import hashlib
import json
import os
from pathlib import Path

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _
from steelcalc.resources import NOTEBOOKS, PACKAGE
from steelcalc.ui.journal import follow_renames, journal_path

NAME, HELP = "lab", N_("copy the notebooks to a working folder and open them in JupyterLab")
START = "00-start-here.ipynb"
MANIFEST = ".steelcalc.json"
_OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", default="steelcalc-workbook", metavar=_("FOLDER"), help=_("default: steelcalc-workbook")
    )
    parser.add_argument("--copy-only", action="store_true", help=_("copy the notebooks and stop"))
    parser.add_argument("--port", type=int, help=_("the port that JupyterLab listens on"))
    parser.epilog = _("Other options, such as --no-browser, go to JupyterLab.")
    parser.set_defaults(extra=[])


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_manifest(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def copy_notebooks(folder: Path) -> list[str]:
    """Copy what is missing, and renew copies that hold no work, saved or not. Returns the others' names."""
    copied, kept = _read_manifest(folder), []
    for each in (folder, folder / "es"):
        follow_renames(each)
    for source in sorted([*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("es/*.ipynb")]):
        name = source.relative_to(NOTEBOOKS).as_posix()
        target, content = folder / name, source.read_bytes()
        present = _digest(target.read_bytes()) if target.exists() else None
        if present is None:
            journal_path(target).unlink(missing_ok=True)
        elif present != _digest(content) and (present != copied.get(name) or journal_path(target).exists()):
            kept.append(name)
            continue
        if present != _digest(content):
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
        copied[name] = _digest(content)
    (folder / MANIFEST).write_text(json.dumps(copied, indent=1), encoding="utf-8")
    return kept


def run(args: argparse.Namespace) -> int:
    folder = Path(args.folder).expanduser().resolve()
    with i18n.using(args.lang or i18n.system_language()):
        try:
            kept = copy_notebooks(folder)
        except OSError as error:
            message = _("The notebooks cannot be copied to {folder}: {reason}")
            raise InputError(message.format(folder=folder, reason=error.strerror)) from None
        print(_("The workbook is in {folder}.").format(folder=folder), flush=True)
        if kept:
            print(_("Kept as you left them (delete one to get a fresh copy): {names}").format(names=", ".join(kept)))
        start = START if i18n.language() == "en" else f"{i18n.language()}/{START}"
        language, region = i18n.language(), i18n.region()
    if args.copy_only:
        return 0
    options = [f"--ServerApp.root_dir={folder}", f"--LabApp.default_url=/lab/tree/{start}", *_OFFLINE]
    options += [f"--LabApp.extra_labextensions_path={PACKAGE / 'labextensions'}"]  # this version's, however installed
    options += [f"--ServerApp.jpserver_extensions={name}=True" for name in ("jupyterlab", "steelcalc.cli._export_menu")]
    options += [f"--port={args.port}"] * (args.port is not None)
    options += ["--allow-root"] * (hasattr(os, "geteuid") and os.geteuid() == 0)  # as in a container
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # this installation's kernel, not another Python's
    if args.decimal_comma:
        os.environ[i18n.DECIMAL_COMMA] = "1"
    if region:
        os.environ[i18n.REGION] = region
    if language != "en":  # a default for JupyterLab's menus, which its Settings > Language still overrides
        paths = (os.environ.get("JUPYTER_CONFIG_PATH"), str(i18n.LOCALE / language))
        os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, paths))
    from jupyterlab.labapp import LabApp

    LabApp.launch_instance(argv=options + args.extra)
    return 0
