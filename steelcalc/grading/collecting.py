"""The files of a folder or a zip, one at a time and within limits. Nothing is unpacked to disk."""

import datetime
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from steelcalc.errors import InputError
from steelcalc.i18n import _

MOST_FILES = 5000
LARGEST_FILE = 50_000_000
LARGEST_TOTAL = 2_000_000_000
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError, NotImplementedError)


class File(NamedTuple):
    """``read`` raises ``InputError`` for a file that cannot be had."""

    name: str
    size: int
    modified: tuple[int, ...]
    read: Callable[[], bytes]


def _is_clutter(name: str) -> bool:
    """Checkpoints, and what macOS, Windows and Office leave in a folder."""
    return any(re.match(r"\.[^.]|__MACOSX$|~\$|Thumbs\.db$|desktop\.ini$", part) for part in name.split("/"))


def _small_enough(size: int) -> None:
    if size > LARGEST_FILE:
        raise InputError(_("it is larger than {size} MB").format(size=LARGEST_FILE // 10**6))


def _from_disk(path: Path) -> bytes:
    try:
        _small_enough(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise InputError(str(error.strerror)) from None


def from_zip(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """No more than the entry declares, which other methods of compression could not promise."""
    path = PurePosixPath(entry.filename.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts or re.match(r"[A-Za-z]:", entry.filename):
        raise InputError(_("its path leads out of the zip"))
    _small_enough(entry.file_size)
    if entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        with suppress(*ZIP_FAULTS), archive.open(entry) as file:
            return file.read(entry.file_size)
    raise InputError(_("it is damaged, has a password, or is compressed in an unusual way"))


def _name_in_zip(entry: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 and does not say so; Windows writes its console's code page."""
    name = entry.filename
    if not entry.flag_bits & 0x800:
        with suppress(UnicodeError):
            name = name.encode("cp850").decode("utf-8")
    return unicodedata.normalize("NFC", name).replace("\\", "/")


def _in_zip(source: Path | io.BytesIO, prefix: str = "") -> Iterator[File]:
    try:
        archive = zipfile.ZipFile(source, metadata_encoding="cp850")
    except ZIP_FAULTS:
        raise InputError(_("it is not a zip, or is damaged")) from None
    for entry in archive.infolist():
        if not entry.is_dir():
            yield File(
                prefix + _name_in_zip(entry), entry.file_size, entry.date_time, partial(from_zip, archive, entry)
            )


def _on_disk(path: Path, name: str) -> File:
    status = path.stat()
    modified = datetime.datetime.fromtimestamp(status.st_mtime).timetuple()[:6]
    return File(name, status.st_size, modified, partial(_from_disk, path))


def _within_limits(found: Iterator[File], count: int = 0, size: int = 0) -> list[File]:
    files = []
    for file in (file for file in found if not _is_clutter(file.name)):
        files.append(file)
        size += file.size * (file.size <= LARGEST_FILE)
        if count + len(files) > MOST_FILES or size > LARGEST_TOTAL:
            limits = {"count": MOST_FILES, "size": LARGEST_TOTAL // 10**9}
            raise InputError(_("it holds more than {count} files or {size} GB").format(**limits))
    return sorted(files, key=lambda file: file.name)


class Collection:
    """What a folder, a zip or one file holds. A student's own zip inside it is opened too, but not a zip in that."""

    def __init__(self, path: str | Path) -> None:
        path = Path(path).expanduser()
        try:
            if path.is_dir():
                paths = (each for each in path.rglob("*") if each.is_file())
                found = (_on_disk(each, each.relative_to(path).as_posix()) for each in paths)
                self.files = _within_limits(found)
            elif not path.is_file():
                raise InputError(_("there is no such file"))
            else:
                self.files = _within_limits(_in_zip(path)) if _is_zip(path.name) else [_on_disk(path, path.name)]
        except (InputError, OSError) as error:
            raise InputError(_("{path} cannot be read: {reason}").format(path=path, reason=error)) from None
        self._count, self._size = len(self.files), sum(min(file.size, LARGEST_FILE) for file in self.files)

    def unpacked(self, file: File) -> list[File]:
        if not _is_zip(file.name):
            return [file]
        inner = _within_limits(_in_zip(io.BytesIO(file.read()), f"{file.name}/"), self._count, self._size)
        self._count, self._size = self._count + len(inner), self._size + sum(min(f.size, LARGEST_FILE) for f in inner)
        return inner


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")
