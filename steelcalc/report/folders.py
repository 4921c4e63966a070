"""Writing several files so that a failure leaves the folder as it was."""

import os
import secrets
import shutil
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

from steelcalc.errors import InputError
from steelcalc.i18n import _


def write_all(folder: Path, files: Mapping[str, bytes]) -> None:
    """Earlier files of the same names are set aside first, which is what fails if a program holds one open."""
    staging, path = folder / f".steelcalc-{secrets.token_hex(4)}", folder
    undo: list[Callable[[], object]] = []
    try:
        paths = [folder / name for name in files]
        for path in sorted({parent for each in paths for parent in each.parents if not parent.exists()}):
            path.mkdir()
            undo.append(path.rmdir)
        path = folder
        staging.mkdir()
        undo.append(staging.rmdir)
        for place, content in enumerate(files.values()):
            undo.append((staging / f"new-{place}").unlink)
            (staging / f"new-{place}").write_bytes(content)
        for place, path in enumerate(paths):
            if path.is_dir():
                raise OSError(0, _("it is a folder"))
            if path.exists():
                if not os.access(path, os.W_OK):
                    raise PermissionError
                os.replace(path, staging / f"old-{place}")
                undo.append(partial(os.replace, staging / f"old-{place}", path))
            os.replace(staging / f"new-{place}", path)
            undo.append(path.unlink)
    except BaseException as error:
        for step in reversed(undo):
            with suppress(OSError):
                step()
        if not isinstance(error, OSError):
            raise
        locked = isinstance(error, PermissionError)
        reason = _("it is read-only, or open in another program") if locked else error.strerror
        message = _("{path} cannot be written: {reason}.").format(path=path, reason=reason)
        raise InputError(f"{message} " + _("No file was changed.")) from None
    shutil.rmtree(staging, ignore_errors=True)
