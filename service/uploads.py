"""This module reads a request's body as a submission: the file itself, or an upload with the files that it names."""

from pathlib import PurePosixPath
from typing import NamedTuple

from fastapi import Request
from starlette.datastructures import FormData, UploadFile

from kokoh.intake.reading import is_workbook
from kokoh.intake.source import Source
from kokoh.schemas import limits
from kokoh.service.answers import WORKBOOK
from kokoh.service.refusals import RefusedError, plain_text, too_large

_XLS = "application/vnd.ms-excel"
_ODS = "application/vnd.oasis.opendocument.spreadsheet"
_READ_AS_YAML = (
    "application/yaml",
    "application/x-yaml",
    "text/yaml",
    "text/x-yaml",
    "text/plain",
    "application/octet-stream",
    "",
)
# A bare body has no name, so it gets one by its media type.
_FILE_NAMES = {
    "application/json": "submission.json",
    WORKBOOK: "submission.xlsx",
    _XLS: "submission.xls",
    _ODS: "submission.ods",
    **dict.fromkeys(_READ_AS_YAML, "submission.yaml"),
}
_MOST_FIELDS = 5000
_MAIN_PARTS = ("file", "submission")


class Upload(NamedTuple):
    """An upload is one file of a request."""

    part: str
    """This is the name of the form's field that the file came in."""
    name: str
    content: bytes


def _workbook_type(content: bytes) -> str | None:
    if not is_workbook(content):
        return None
    # An OpenDocument file starts with its media type, and an .xlsx file is any other ZIP archive.
    if _ODS.encode() in content[:200]:
        return _ODS
    if content.startswith(b"PK"):
        return WORKBOOK
    return _XLS


def media_type_of(source: Source) -> str:
    """Return the media type with which a submission's file is sent back."""
    if workbook_type := _workbook_type(source.content):
        return workbook_type
    if source.name.lower().endswith(".json"):
        return "application/json"
    return "application/yaml"


async def form_of(request: Request) -> FormData:
    """Parse the request's form, which may hold a submission and the files that it names. The caller closes it."""
    return await request.form(max_files=limits.FILES + 1, max_fields=_MOST_FIELDS)


async def files_in(form: FormData) -> list[Upload]:
    """Return the form's files, each named without its folder. A file box that was left empty is skipped."""
    uploads = []
    for part, file in form.multi_items():
        if isinstance(file, UploadFile) and (file.filename or file.size):
            path = PurePosixPath((file.filename or "").replace("\\", "/"))
            name = plain_text(path.name or "submission", part)
            uploads.append(Upload(part, name, await file.read()))
    return uploads


def source_among(files: list[Upload]) -> Source:
    """Return the submission among these files, with the others beside it.

    It is the part called `file` or `submission`, or else the first.
    """
    if not files:
        raise RefusedError(
            422,
            "No file came. Attach the submission as the part `file`.",
            "Tidak ada berkas. Lampirkan berkas pengajuan.",
            "file",
        )
    main = next((file for file in files if file.part in _MAIN_PARTS), files[0])
    others = [file for file in files if file is not main]
    if len({file.name for file in others}) < len(others):
        raise RefusedError(
            422,
            "Two files have the same name. Rename one.",
            "Ada dua berkas bernama sama. Ganti nama salah satunya.",
            "files",
        )
    if any(len(file.content) > limits.FILE_BYTES for file in files):
        raise too_large(limits.FILE_BYTES)
    return Source(main.name, main.content, uploads={file.name: file.content for file in others})


async def source_in(request: Request) -> Source:
    """Return the submission that the request's body holds."""
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type == "multipart/form-data":
        form = await form_of(request)
        try:
            return source_among(await files_in(form))
        finally:
            await form.close()
    if media_type not in _FILE_NAMES:
        raise RefusedError(
            415,
            "Send JSON, YAML, a workbook or multipart/form-data, and say which in Content-Type.",
            "Kirim JSON, YAML, buku kerja, atau multipart/form-data, dan sebutkan dalam Content-Type.",
            "Content-Type",
        )
    content = await request.body()
    return source_among([Upload("file", _FILE_NAMES[_workbook_type(content) or media_type], content)])
