"""The order of a build. It is made apart, so that a failure leaves an earlier site whole."""

import shutil
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from steelcalc.errors import InputError
from tools.site import contents, licences, lite, offline, pages, programs, runtime


def build(folder: Path, own: Path | None = None, only: Sequence[str] = ()) -> None:
    """``own`` is a folder of a teacher's files. ``only`` has the numbers of the chapters wanted, if not all."""
    folder = folder.resolve()
    if folder.exists() and not (folder / offline.LIST).is_file() and (folder.is_file() or any(folder.iterdir())):
        raise InputError(f"{folder} holds something that is not a site. Name a new or an empty folder.")
    if own and (own.resolve().is_relative_to(folder) or folder.is_relative_to(own.resolve())):
        raise InputError("The site's folder and the folder of your own files must be apart.")
    if reason := programs.missing():
        raise InputError(reason)
    with tempfile.TemporaryDirectory(prefix="steelcalc-site-") as temporary, ThreadPoolExecutor() as meanwhile:
        work = Path(temporary)
        site, files = work / "site", work / "files"
        chapters = contents.gather(files, own, only)
        python = meanwhile.submit(runtime.prepare, work)
        titles = {
            chapter: pages.write_chapter(chapter, files, work / "pages") for chapter in contents.run(chapters, files)
        }
        stored = contents.adapt(chapters, files)
        interpreter, packages = python.result()
        lite.build(site, files, packages)
        runtime.write(site / runtime.FOLDER, interpreter, packages, stored)
        pages.write_fronts(titles, work / "pages")
        shutil.copytree(work / "pages", site, dirs_exist_ok=True)
        licences.write(site, interpreter, packages)
        offline.write(site)
        _replace(folder, site)


def _replace(folder: Path, site: Path) -> None:
    """What the earlier build did not write, such as a .git folder or a CNAME file, stays."""
    for path in offline.listed(folder):
        path.unlink(missing_ok=True)
    shutil.copytree(site, folder, dirs_exist_ok=True)
