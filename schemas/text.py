"""Words for people are always held in both languages."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from math import floor, log10
from typing import Literal

Language = Literal["id", "en"]

_LONGEST_QUOTE = 60


@dataclass(frozen=True, slots=True)
class Text:
    """A text holds the same words in English and in Indonesian."""

    en: str
    id: str

    def __getitem__(self, language: Language) -> str:
        if language == "en":
            return self.en
        return self.id

    def __add__(self, other: "Text") -> "Text":
        return joined([self, other], " ")

    def format(self, **parts: object) -> "Text":
        """Return the text with its placeholders filled. Numbers get each language's decimal mark."""
        return Text(
            self.en.format(**{name: spoken(part, "en") for name, part in parts.items()}),
            self.id.format(**{name: spoken(part, "id") for name, part in parts.items()}),
        )


def joined(texts: Iterable[Text], separator: str = ", ") -> Text:
    """Return the texts that are not empty, joined in each language."""
    kept = [text for text in texts if text.en]
    return Text(separator.join(text.en for text in kept), separator.join(text.id for text in kept))


def spoken(part: object, language: Language) -> str:
    """Return a text, a number or anything else as it is written in that language."""
    if isinstance(part, Text):
        return part[language]
    if isinstance(part, float):
        return figure(part, language)
    return str(part)


def figure(number: float, language: Language, digits: int = 4) -> str:
    """Return a number to that many significant digits.

    It has no thousands separator, because `1.198` would be misread in one language or the other.
    """
    if number == 0:
        return "0"
    magnitude = floor(log10(abs(number)))
    if -5 <= magnitude < 12:
        decimals = max(0, digits - 1 - magnitude)
        written = f"{number:.{decimals}f}"
        if decimals:
            written = written.rstrip("0").rstrip(".")
    else:
        written = f"{number:.{digits}g}"
    if language == "id":
        return written.replace(".", ",")
    return written


def quoted(typed: object) -> str:
    """Return a user's words in quotation marks, short and printable enough for a message."""
    words = str(typed)
    shown = "".join(_printable(char) for char in words[:_LONGEST_QUOTE])
    if len(words) > _LONGEST_QUOTE:
        shown += "…"
    return f"“{shown}”"


def _printable(char: str) -> str:
    if char.isprintable():
        return char
    return " "


def nearest(word: str, known: Iterable[str]) -> Text:
    """Return a suggestion for a misspelt name, or an empty text where no name is known."""
    names = list(known)
    word = word[:_LONGEST_QUOTE]
    matches = get_close_matches(word.lower(), names, n=1, cutoff=0.5) or get_close_matches(word, names, n=1, cutoff=0)
    if not matches:
        return Text("", "")
    return Text("Did you mean `{name}`?", "Mungkin maksudnya `{name}`?").format(name=matches[0])
