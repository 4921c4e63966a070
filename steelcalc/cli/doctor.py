"""``steelcalc doctor``"""

import argparse
import json
import platform
import site
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path, PurePath

import steelcalc
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _
from steelcalc.resources import PACKAGE

NAME, HELP = "doctor", N_("check this installation, and say how to mend what fails")
_SHOWN = "jupyterlab ipykernel ipywidgets anywidget handcalcs forallpeople latex2mathml matplotlib pandas typst"
_EXTENSIONS = {
    "@jupyter-widgets/jupyterlab-manager": "jupyterlab-widgets",
    "anywidget": "anywidget",
    "steelcalc": ".",
}
"""Each JupyterLab extension that panels need, and what pip installs it from."""
_SAMPLE = "debuen-1-1"
_LONGEST_FILE, _WINDOWS_LIMIT = 156, 259
"""Characters in the longest path that JupyterLab 4.7 installs below an environment, and in any that Windows opens."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _("Exits 1 if anything fails.")


def _versions() -> list[str]:
    from importlib import metadata

    def version(name: str) -> str:
        try:
            return metadata.version(name)
        except metadata.PackageNotFoundError:
            return _("not installed")

    return [
        f"steelcalc {steelcalc.__version__}: {PACKAGE}",
        f"Python {platform.python_version()} ({platform.system()}, {platform.machine()}): {sys.executable}",
        *(f"{name} {version(name)}" for name in _SHOWN.split()),
    ]


def _panel() -> None:
    panel = steelcalc.example(_SAMPLE).panel()
    try:
        if panel.sheet is None:
            raise RuntimeError(panel.problem)
    finally:
        panel.close()


def _report(suffix: str) -> None:
    with tempfile.TemporaryDirectory(prefix="steelcalc-") as folder:
        steelcalc.example(_SAMPLE).solve().report(Path(folder, f"trial.{suffix}"))


def _word() -> str:
    from steelcalc.report.engines import find_pandoc

    _report("docx")
    return "pandoc {1}: {0}".format(*find_pandoc())


def _extensions() -> None:
    from jupyter_core.paths import jupyter_config_path, jupyter_path

    disabled: dict[str, bool] = {}
    for folder in reversed(jupyter_config_path()):
        if (file := Path(folder, "labconfig", "page_config.json")).is_file():
            listed = json.loads(file.read_bytes()).get("disabledExtensions", {})
            disabled |= listed if isinstance(listed, dict) else dict.fromkeys(listed, True)
    for name, package in _EXTENSIONS.items():
        if not any(Path(folder, name, "package.json").is_file() for folder in jupyter_path("labextensions")):
            message = _(
                "The extension {name} is missing. In steelcalc's folder, run "
                "“python -m pip install --force-reinstall --no-deps {package}”, then start JupyterLab again."
            )
            raise InputError(message.format(name=name, package=package))
        if disabled.get(name):
            message = _("The extension {name} is turned off. Run “python -m jupyter labextension enable {name}”.")
            raise InputError(message.format(name=name))


def _kernel() -> None:
    from jupyter_client.kernelspec import get_kernel_spec

    program = Path(get_kernel_spec("python3").argv[0])
    if program.is_absolute() and program.parent.resolve() != Path(sys.executable).parent.resolve():
        message = _(
            "Notebooks would run in another Python, {program}. If that one lacks steelcalc, run "
            "“python -m ipykernel install --sys-prefix”."
        )
        raise InputError(message.format(program=program))


def _long_paths_work() -> bool:
    if sys.platform != "win32":
        return True
    import winreg

    try:
        with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, r"SYSTEM\CurrentControlSet\Control\FileSystem") as key:
            return bool(winreg.QueryValueEx(key, "LongPathsEnabled")[0])
    except OSError:
        return False


def _environment() -> PurePath:
    """Where pip put the packages. The Microsoft Store's Python puts them deep in the user's profile."""
    return Path(site.getuserbase() if PACKAGE.is_relative_to(site.getuserbase()) else sys.prefix)


def _location() -> None:
    folder = _environment()
    mend = _("Install again in a virtual environment with a short path outside OneDrive, such as C:\\steel.")
    if len(str(folder)) + _LONGEST_FILE > _WINDOWS_LIMIT and not _long_paths_work():
        message = _("Under {folder}, some of JupyterLab's files pass Windows' limit of {limit} characters.")
        raise InputError(f"{message.format(folder=folder, limit=_WINDOWS_LIMIT)} {mend}")
    if any(part.lower().startswith("onedrive") for part in folder.parts):
        message = _("{folder} is in OneDrive, which locks files while it copies them and may keep them only online.")
        raise InputError(f"{message.format(folder=folder)} {mend}")


_TRIALS: dict[str, Callable[[], str | None]] = {
    N_("Where it is installed"): _location,
    N_("JupyterLab's extensions"): _extensions,
    N_("The notebooks' Python"): _kernel,
    N_("A panel"): _panel,
    N_("An HTML report"): partial(_report, "html"),
    N_("A PDF report"): partial(_report, "pdf"),
    N_("A Word report"): _word,
}


def _tried(trial: Callable[[], str | None]) -> tuple[bool, str]:
    try:
        return True, trial() or ""
    except InputError as error:
        return False, str(error)
    except Exception as error:  # a broken package may raise anything
        mend = _("In steelcalc's folder, run “python -m pip install --force-reinstall --prefer-binary .”.")
        return False, f"{type(error).__name__}: {str(error).rstrip('.')}. {mend}"


def run(args: argparse.Namespace) -> int:
    print(*_versions(), "", sep="\n", flush=True)
    failed = False
    for title, trial in _TRIALS.items():
        worked, detail = _tried(trial)
        failed |= not worked
        print("✓" if worked else "✗", ". ".join(filter(None, (_(title), " ".join(detail.split())))), flush=True)
    print("", _("Mend the lines marked ✗, from the top.") if failed else _("Everything works."), sep="\n")
    return int(failed)
