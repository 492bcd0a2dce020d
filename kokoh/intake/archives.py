"""This module reads the parts of a zip archive in memory, within limits. Nothing is ever unpacked to disk."""

import io
import zipfile

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_DIRECTORY_RECORD = b"PK\x01\x02"
_USUAL_COMPRESSION = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
"""Python unpacks the other kinds a whole block at a time, however large that turns out to be."""

_DAMAGED = Text(
    "The file is damaged, or has a password. Open it in its own program and save it again.",
    "Berkas rusak atau bersandi. Buka dengan program asalnya, lalu simpan ulang.",
)
_TOO_LARGE = Text(
    "The archive is over a limit: {parts} files, {part} MB in one that is read, or {total} MB in all that are. Save a "
    "copy with fewer analyses.",
    "Arsip melampaui batas: {parts} berkas, {part} MB pada satu berkas yang dibaca, atau {total} MB seluruhnya. Simpan "
    "salinan dengan analisis yang lebih sedikit.",
).format(parts=limits.ARCHIVE_PARTS, part=limits.XML_BYTES // 1_000_000, total=limits.UNPACKED_BYTES // 1_000_000)


class Archive:
    """An archive gives its parts by name, and counts all that it has unpacked against one limit."""

    def __init__(self, content: bytes) -> None:
        # Listing the parts costs memory too, so they are counted first.
        if content.count(_DIRECTORY_RECORD) > limits.ARCHIVE_PARTS:
            raise InputError.of(_TOO_LARGE)
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except Exception as error:  # zipfile raises many kinds of error on a damaged file.
            raise InputError.of(_DAMAGED) from error
        self._parts = {part.filename.replace("\\", "/"): part for part in self._zip.infolist()}
        self._bytes_left = limits.UNPACKED_BYTES

    @property
    def names(self) -> list[str]:
        """Return the names of the parts, with `/` between folders, and without those that macOS adds."""
        return [name for name in self._parts if not name.startswith("__MACOSX/")]

    def read(self, name: str) -> bytes:
        """Return the content of a part, or raise `InputError` if it is damaged or over a limit."""
        part = self._parts[name]
        self._bytes_left -= part.file_size
        if part.file_size > limits.XML_BYTES or self._bytes_left < 0:
            raise InputError.of(_TOO_LARGE)
        if part.compress_type not in _USUAL_COMPRESSION:
            raise InputError.of(_DAMAGED)
        try:
            with self._zip.open(part) as file:
                # Asking for the stated size keeps a part that lies about it from filling the memory.
                return file.read(part.file_size)
        except Exception as error:
            raise InputError.of(_DAMAGED) from error
