"""Text from bytes, as editors and Excel save it."""

import codecs

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def decoded(content: bytes) -> str:
    """UTF-8 or UTF-16, with or without a mark, or else Windows-1252. Lines end in a line feed."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    start = content[:200]
    if not marked and start.count(0) > len(start) / 4:
        marked = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    for encoding in marked[:1] or ["utf-8-sig", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    raise InputError.of(
        Text(
            "This is not a text file, or it is damaged. Save it again as UTF-8.",
            "Ini bukan berkas teks, atau berkasnya rusak. Simpan ulang sebagai UTF-8.",
        )
    )
