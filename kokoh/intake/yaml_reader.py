"""This module reads YAML with the scalars of version 1.2, line numbers, and no silent loss.

PyYAML parses; its own loader is not used because it reads `1:2` as 62 and keeps only the last of a repeated key.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from kokoh.intake.document import Document, repeated_key, too_deep, too_many_values, too_wide
from kokoh.schemas import limits
from kokoh.schemas.numbers import Typed
from kokoh.schemas.problems import InputError, Location
from kokoh.schemas.text import Text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
NUMBER = re.compile(r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?", re.ASCII)
CONSTANTS = {"": None, "~": None, "null": None, "true": True, "false": False}
_MERGE_KEY = "<<"
_VALUE_WITH_COLON = re.compile(r"\s*(?:- )?(\w+): +([^\s\"'{\[#][^#\"]{0,80}: [^#\"]{0,80}?)\s*(?:#.*)?")
"""This matches a line such as `name: Toll road: package 2`, and gives its key and its value."""

_COLON = Text(
    'A value that holds a colon needs quotes. Write {key}: "{value}"',
    'Nilai yang memuat titik dua perlu tanda kutip. Tulis {key}: "{value}"',
)
_SECOND_DOCUMENT = Text(
    "A second document starts here. Remove the `---`, or use two files.",
    "Dokumen kedua dimulai di sini. Hapus `---`, atau gunakan dua berkas.",
)


def read_yaml(text: str) -> Document:
    """Return the data of a YAML file, with the line of each value."""
    try:
        return _DocumentBuilder(iter(yaml.parse(text, _LOADER))).build()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text) from None


def _syntax_error(error: yaml.YAMLError, text: str) -> InputError:
    detail = getattr(error, "problem", None) or getattr(error, "reason", "")
    mark = getattr(error, "problem_mark", None)
    if not mark:
        return _invalid(None, detail)
    line = mark.line + 1
    # The parser may stop beyond the last line, so the line is taken as a slice.
    typed = "".join(text.split("\n")[line - 1 : line])
    if match := _VALUE_WITH_COLON.fullmatch(typed):
        return InputError.of(_COLON.format(key=match[1], value=match[2]), line=line)
    return _invalid(line, detail)


def _invalid(line: int | None, detail: str) -> InputError:
    message = Text(
        "This is not valid YAML ({detail}). Indent with spaces, close each bracket, and put quotes round text that "
        "holds a colon.",
        "Ini bukan YAML yang sah. Gunakan spasi untuk indentasi, tutup setiap kurung, dan beri tanda kutip pada teks "
        "yang memuat titik dua.",
    )
    return InputError.of(message.format(detail=detail), line=line)


class _Anchored(NamedTuple):
    """An alias counts as all the nodes of its anchor, so that a small file cannot unfold into a huge one."""

    value: Any
    node_count: int


class _DocumentBuilder:
    """The builder makes plain data from the parser's events, within the limits on depth and size."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.document = Document(None)
        self.anchors: dict[str, _Anchored] = {}
        self.node_count = 0

    def build(self) -> Document:
        """Return the file's only document. Empty ones before or after it are passed over."""
        for event in self.events:
            if not isinstance(event, yaml.DocumentStartEvent):
                continue
            root = next(self.events)
            data = self._node(root, ())
            if data is None:
                continue
            if self.document.data is not None:
                raise InputError.of(_SECOND_DOCUMENT, line=_line_of(root))
            self.document.data = data
        return self.document

    def _node(self, event: Any, location: Location) -> Any:
        self.document.places.setdefault(location, _line_of(event))
        count_before = self.node_count
        self.node_count += 1
        if len(location) > limits.NESTING:
            raise too_deep(_line_of(event))
        if isinstance(event, yaml.AliasEvent):
            value = self._alias(event)
        elif isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(location)
        else:
            value = self._mapping(location)
        if self.node_count > limits.NODES:
            raise too_many_values()
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = _Anchored(value, self.node_count - count_before)
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise _invalid(_line_of(event), "an alias comes before its anchor")
        anchored = self.anchors[event.anchor]
        self.node_count += anchored.node_count
        return anchored.value

    def _events_until(self, end: type, location: Location) -> Iterator[Any]:
        """Yield the first event of each item of a sequence or a mapping. The caller reads the item's other events."""
        for count, event in enumerate(self.events):
            if isinstance(event, end):
                return
            if count >= limits.ITEMS:
                raise too_wide(location, _line_of(event))
            yield event

    def _sequence(self, location: Location) -> list[Any]:
        events = self._events_until(yaml.SequenceEndEvent, location)
        return [self._node(event, (*location, index)) for index, event in enumerate(events)]

    def _mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key_event in self._events_until(yaml.MappingEndEvent, location):
            line = _line_of(key_event)
            if not isinstance(key_event, yaml.ScalarEvent):
                raise _invalid(line, "a key must be a plain word")
            key = key_event.value
            key_location = (*location, key)
            if key in mapping:
                self.document.problems.append(repeated_key(key_location, line))
            self.document.places.setdefault(key_location, line)
            mapping[key] = self._node(next(self.events), key_location)
        return _merged(mapping)


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _merged(mapping: dict[str, Any]) -> dict[str, Any]:
    """Apply the merge key. The mapping's keys come before inherited ones, and an earlier parent before a later."""
    parents: Any = mapping.get(_MERGE_KEY)
    if not isinstance(parents, list):
        parents = [parents]
    if not all(isinstance(parent, dict) for parent in parents):
        return mapping
    del mapping[_MERGE_KEY]
    inherited: dict[str, Any] = {}
    for parent in reversed(parents):
        inherited |= parent
    return inherited | mapping


def _scalar(event: Any) -> object:
    text: str = event.value
    # Whatever is quoted or tagged stays text.
    if event.style or event.tag:
        return text
    if text.lower() in CONSTANTS:
        return CONSTANTS[text.lower()]
    if NUMBER.fullmatch(text):
        return Typed(text, from_yaml=True)
    return text
