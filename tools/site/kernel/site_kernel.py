"""Runs in the browser: where JupyterLite's kernel must be brought into line with the desktop's."""

import json
import sys
from pathlib import Path
from typing import Any

from IPython import get_ipython
from IPython.display import display
from pyodide.ffi import jsnull

_DESKTOP = {"pandas", "matplotlib", "numpy", "PIL", "pypdf", "nbformat"}


def _with_nulls(value: object) -> object:
    """None would reach the page as ``undefined``, and a record would lose an input that was left empty."""
    if isinstance(value, dict):
        return {key: _with_nulls(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_with_nulls, value))
    return jsnull if value is None else value


def _explain(shell: Any, kind: type, error: Exception, trace: object, tb_offset: int | None = None) -> None:
    """A cell that needs the desktop says so, and shows its stored output if its code is as it was stored."""
    from steelcalc.i18n import language

    site = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    texts, outputs = site["texts"][language()], site["stored"].get(shell.kernel.get_parent()["content"]["code"].strip())
    package = str(error.name).partition(".")[0] if isinstance(error, ImportError) else ""
    if not outputs and package not in _DESKTOP:
        shell.showtraceback((kind, error, trace), tb_offset=tb_offset)
        return
    reason = texts["stored"] if outputs else texts["missing"].format(name=package)
    display({"text/markdown": f"*{texts['desktop']} {reason}*"}, *(outputs or []), raw=True)


def adapt() -> None:
    shell = get_ipython()
    publish = shell.display_pub.publish
    shell.display_pub.publish = lambda data, *others, **named: publish(_with_nulls(data), *others, **named)
    shell.set_custom_exc((ImportError, NameError), _explain)
    shell.Completer.use_jedi = False
    sys.path.sort(key=lambda entry: entry == "")  # each look into the notebook's folder is a round trip to the page
