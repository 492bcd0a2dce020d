"""Words for people, always in both languages."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from math import floor, log10
from typing import Literal

Language = Literal["id", "en"]


@dataclass(frozen=True, slots=True)
class Text:
    en: str
    id: str

    def __getitem__(self, language: Language) -> str:
        return self.en if language == "en" else self.id

    def __add__(self, other: "Text") -> "Text":
        return joined([self, other], " ")

    def format(self, **parts: object) -> "Text":
        """Numbers get each language's decimal mark."""
        return Text(
            self.en.format(**{name: spoken(part, "en") for name, part in parts.items()}),
            self.id.format(**{name: spoken(part, "id") for name, part in parts.items()}),
        )


def joined(texts: Iterable[Text], separator: str = ", ") -> Text:
    kept = [text for text in texts if text.en]
    return Text(separator.join(text.en for text in kept), separator.join(text.id for text in kept))


def spoken(part: object, language: Language) -> str:
    if isinstance(part, Text):
        return part[language]
    return figure(part, language) if isinstance(part, float) else str(part)


def figure(number: float, language: Language, digits: int = 4) -> str:
    """Significant digits, with no thousands separator: `1.198` would be misread in one language or the other."""
    if number == 0:
        return "0"
    magnitude = floor(log10(abs(number)))
    if not -5 <= magnitude < 12:
        written = f"{number:.{digits}g}"
    else:
        written = f"{number:.{max(0, digits - 1 - magnitude)}f}"
        written = written.rstrip("0").rstrip(".") if "." in written else written
    return written.replace(".", ",") if language == "id" else written


def quoted(typed: object) -> str:
    """A user's words, short and printable enough for a message."""
    words = "".join(char if char.isprintable() else " " for char in str(typed)[:61])
    return f"“{words[:60]}{'…' if len(words) > 60 else ''}”"


def nearest(word: str, known: Iterable[str]) -> Text:
    """A suggestion for a misspelt name."""
    names = list(known)
    close = get_close_matches(word[:60].lower(), names, n=1, cutoff=0.5) or get_close_matches(word[:60], names, 1, 0)
    return (
        Text("Did you mean `{name}`?", "Mungkin maksudnya `{name}`?").format(name=close[0]) if close else Text("", "")
    )
