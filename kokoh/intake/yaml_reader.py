"""YAML with the scalars of version 1.2, line numbers, and no silent loss.

PyYAML parses; its own loader is not used because it reads `1:2` as 62 and keeps only the last of a repeated key.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from kokoh.intake.document import Document, repeated_key, too_deep, too_many_values, too_wide
from kokoh.schemas import limits
from kokoh.schemas.numbers import Typed
from kokoh.schemas.problems import InputError, Location
from kokoh.schemas.text import Text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
NUMBER = re.compile(r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?", re.ASCII)
CONSTANTS = {"": None, "~": None, "null": None, "true": True, "false": False}

_COLON = Text(
    'A value that holds a colon needs quotes. Write {key}: "{value}"',
    'Nilai yang memuat titik dua perlu tanda kutip. Tulis {key}: "{value}"',
)


def read_yaml(text: str) -> Document:
    try:
        return _Builder(iter(yaml.parse(text, _LOADER))).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else None
        typed = text.split("\n")[line - 1 : line] if line else []
        if colon := re.fullmatch(
            r"\s*(?:- )?(\w+): +([^\s\"'{\[#][^#\"]{0,80}: [^#\"]{0,80}?)\s*(?:#.*)?", "".join(typed)
        ):
            raise InputError.of(_COLON.format(key=colon[1], value=colon[2]), line=line) from None
        raise _invalid(line, getattr(error, "problem", None) or getattr(error, "reason", "")) from None


def _invalid(line: int | None, detail: str) -> InputError:
    message = Text(
        "This is not valid YAML ({detail}). Indent with spaces, close each bracket, and put quotes round text that "
        "holds a colon.",
        "Ini bukan YAML yang sah. Gunakan spasi untuk indentasi, tutup setiap kurung, dan beri tanda kutip pada teks "
        "yang memuat titik dua.",
    )
    return InputError.of(message.format(detail=detail), line=line)


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.result = Document(None)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def document(self) -> Document:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                data = self._node(first, ())
                if self.result.data is not None and data is not None:
                    message = Text(
                        "A second document starts here. Remove the `---`, or use two files.",
                        "Dokumen kedua dimulai di sini. Hapus `---`, atau gunakan dua berkas.",
                    )
                    raise InputError.of(message, line=first.start_mark.line + 1)
                self.result.data = self.result.data if data is None else data
        return self.result

    def _node(self, event: Any, at: Location) -> Any:
        line, before = event.start_mark.line + 1, self.count
        self.result.places.setdefault(at, line)
        self.count += 1
        if len(at) > limits.NESTING:
            raise too_deep(line)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _invalid(line, "an alias comes before its anchor")
            value, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [
                self._node(item, (*at, index)) for index, item in enumerate(self._until(yaml.SequenceEndEvent, at))
            ]
        else:
            value = self._mapping(at)
        if self.count > limits.NODES:
            raise too_many_values()
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.count - before
        return value

    def _until(self, end: type, at: Location) -> Iterator[Any]:
        for count, event in enumerate(self.events):
            if isinstance(event, end):
                return
            if count >= limits.ITEMS:
                raise too_wide(at, event.start_mark.line + 1)
            yield event

    def _mapping(self, at: Location) -> dict[str, Any]:
        own: dict[str, Any] = {}
        for key in self._until(yaml.MappingEndEvent, at):
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarEvent):
                raise _invalid(line, "a key must be a plain word")
            if key.value in own:
                self.result.problems.append(repeated_key((*at, key.value), line))
            self.result.places.setdefault((*at, key.value), line)
            own[key.value] = self._node(next(self.events), (*at, key.value))
        shared = own.get("<<")
        sources: list[Any] = shared if isinstance(shared, list) else [shared]
        if not all(isinstance(source, dict) for source in sources):
            return own
        del own["<<"]
        return {key: value for source in [*reversed(sources), own] for key, value in source.items()}


def _scalar(event: Any) -> object:
    text: str = event.value
    if event.style or event.tag:
        return text
    if text.lower() in CONSTANTS:
        return CONSTANTS[text.lower()]
    return Typed(text, from_yaml=True) if NUMBER.fullmatch(text) else text
