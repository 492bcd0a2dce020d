"""A request's body as a submission: the file itself, or a multipart upload with the files that it names."""

from pathlib import PurePosixPath

from fastapi import Request
from starlette.datastructures import FormData, UploadFile

from kokoh.intake.reading import is_workbook
from kokoh.intake.source import Source
from kokoh.schemas import limits
from kokoh.service.answers import WORKBOOK
from kokoh.service.refusals import RefusedError, plain_text, too_large

_XLS, _ODS = "application/vnd.ms-excel", "application/vnd.oasis.opendocument.spreadsheet"
_WORKBOOKS = {WORKBOOK: "submission.xlsx", _XLS: "submission.xls", _ODS: "submission.ods"}
NAMES = {"application/json": "submission.json", **_WORKBOOKS} | dict.fromkeys(
    (
        "application/yaml",
        "application/x-yaml",
        "text/yaml",
        "text/x-yaml",
        "text/plain",
        "application/octet-stream",
        "",
    ),
    "submission.yaml",
)
_MAIN_PARTS = ("file", "submission")


def _workbook_type(content: bytes) -> str | None:
    if not is_workbook(content):
        return None
    return _ODS if _ODS.encode() in content[:200] else WORKBOOK if content.startswith(b"PK") else _XLS


def media_type_of(source: Source) -> str:
    is_json = source.name.lower().endswith(".json")
    return _workbook_type(source.content) or ("application/json" if is_json else "application/yaml")


async def form_of(request: Request) -> FormData:
    return await request.form(max_files=limits.FILES + 1, max_fields=5000)


async def files_in(form: FormData) -> list[tuple[str, str, bytes]]:
    """Each with the name of its part and its own name, without any folder."""
    uploads = [
        (part, file)
        for part, file in form.multi_items()
        if isinstance(file, UploadFile) and (file.filename or file.size)
    ]
    return [
        (
            part,
            plain_text(PurePosixPath((file.filename or "").replace("\\", "/")).name or "submission", part),
            await file.read(),
        )
        for part, file in uploads
    ]


def source_among(files: list[tuple[str, str, bytes]]) -> Source:
    """The part called `file`, or else the first."""
    if not files:
        raise RefusedError(
            422,
            "No file came. Attach the submission as the part `file`.",
            "Tidak ada berkas. Lampirkan berkas pengajuan.",
            "file",
        )
    main = next((file for file in files if file[0] in _MAIN_PARTS), files[0])
    others = [file for file in files if file is not main]
    if len({name for _, name, _ in others}) < len(others):
        raise RefusedError(
            422,
            "Two files have the same name. Rename one.",
            "Ada dua berkas bernama sama. Ganti nama salah satunya.",
            "files",
        )
    if any(len(content) > limits.FILE_BYTES for _, _, content in files):
        raise too_large(limits.FILE_BYTES)
    return Source(main[1], main[2], uploads={name: content for _, name, content in others})


async def source_in(request: Request) -> Source:
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type == "multipart/form-data":
        form = await form_of(request)
        try:
            return source_among(await files_in(form))
        finally:
            await form.close()
    if media_type not in NAMES:
        raise RefusedError(
            415,
            "Send JSON, YAML, a workbook or multipart/form-data, and say which in Content-Type.",
            "Kirim JSON, YAML, buku kerja, atau multipart/form-data, dan sebutkan dalam Content-Type.",
            "Content-Type",
        )
    content = await request.body()
    return source_among([("file", NAMES[_workbook_type(content) or media_type], content)])
