"""A source is a submission's bytes, together with the files that may be read beside it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted


@dataclass(frozen=True)
class Source:
    """A source comes from a folder on disk, or else from an upload of one or more files."""

    name: str
    content: bytes
    folder: Path | None = None
    uploads: Mapping[str, bytes] = field(default_factory=dict)

    @classmethod
    def at(cls, path: Path) -> "Source":
        """Return the source for a file on disk."""
        return cls(name=path.name, content=read_bytes(path), folder=path.resolve().parent)

    def optional(self, name: str) -> bytes | None:
        """Return the content of a file that came with the submission or lies in its folder, if there is one."""
        if name in self.uploads:
            return self.uploads[name]
        if self.folder is not None and (self.folder / name).is_file():
            return self.beside(name)
        return None

    def beside(self, name: str) -> bytes:
        """Return the content of a file that the submission names.

        The file must be in the submission's upload or, once links are followed, inside its folder.
        """
        relative = PurePosixPath(name.replace("\\", "/"))
        if self.folder is not None:
            path = _resolved(self.folder / relative)
            if path and path.is_relative_to(self.folder):
                return read_bytes(path, shown=name)
        elif not relative.is_absolute() and ".." not in relative.parts:
            for upload_name in (name, relative.name):
                if upload_name in self.uploads:
                    return self.uploads[upload_name]
        message = Text(
            "{name} is not in the submission's own folder or upload. Put it there, and name it from there.",
            "{name} tidak ada dalam folder atau unggahan pengajuan. Letakkan di sana, lalu sebut namanya saja.",
        )
        raise InputError.of(message.format(name=quoted(name)))


def _resolved(path: Path) -> Path | None:
    try:
        return path.resolve()
    except (OSError, RuntimeError):
        return None


def read_bytes(path: Path, shown: str | None = None, most: int = limits.FILE_BYTES) -> bytes:
    """Return the content of a file of at most `most` bytes. An error calls the file `shown`, if that is given."""
    try:
        if not path.is_file():
            raise FileNotFoundError(path)
        with path.open("rb") as file:
            return within_size(file.read(most + 1), most)
    except OSError:
        message = Text(
            "The file {name} cannot be read. Check its name and folder, and that you may open it.",
            "Berkas {name} tidak dapat dibaca. Periksa nama, folder, dan hak aksesnya.",
        )
        raise InputError.of(message.format(name=quoted(shown or path.name))) from None


def within_size(content: bytes, most: int = limits.FILE_BYTES) -> bytes:
    """Return the content unchanged, or refuse it if it is longer than `most` bytes."""
    if len(content) > most:
        message = Text("The file is over {n} MB. Split it.", "Ukuran berkas melebihi {n} MB. Bagilah berkasnya.")
        raise InputError.of(message.format(n=most // 1_000_000))
    return content
