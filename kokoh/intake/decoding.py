"""This module turns bytes into text, in the encodings that editors and Excel save."""

import codecs

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

# The mark of UTF-32 begins with that of UTF-16, so it is tried first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 200
_DOS_END_OF_FILE = "\x1a"


def decoded(content: bytes) -> str:
    """Return the text of a file, with every line ending in a line feed.

    The file may be UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252.
    """
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix(_DOS_END_OF_FILE)
    raise InputError.of(
        Text(
            "This is not a text file, or it is damaged. Save it again as UTF-8.",
            "Ini bukan berkas teks, atau berkasnya rusak. Simpan ulang sebagai UTF-8.",
        )
    )


def _likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return [encoding]
    # In UTF-16 every other byte of Latin text is zero, and the place of the zeros gives the byte order.
    sample = content[:_SAMPLE_BYTES]
    if sample.count(0) <= len(sample) / 4:
        return ["utf-8-sig", "cp1252"]
    if sample[1::2].count(0) > sample[::2].count(0):
        return ["utf-16-le"]
    return ["utf-16-be"]
