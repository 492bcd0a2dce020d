"""JSON, with repeated keys noticed and numbers that remember their digits."""

import json
from contextlib import suppress
from typing import Any

from kokoh.intake.document import Document, repeated_key, too_deep, too_many_values, too_wide
from kokoh.intake.yaml_reader import read_yaml
from kokoh.schemas import limits
from kokoh.schemas.numbers import Typed
from kokoh.schemas.problems import InputError, Location
from kokoh.schemas.text import Text


def read_json(text: str) -> Document:
    if text.count(",") > limits.NODES:
        raise too_many_values()
    try:
        pairs = json.loads(text, object_pairs_hook=tuple, parse_float=Typed, parse_int=Typed, parse_constant=str)
    except RecursionError:
        raise too_deep() from None
    except json.JSONDecodeError as error:
        message = Text(
            "This is not valid JSON ({detail}). Check the commas, quotes and brackets near column {column}.",
            "Ini bukan JSON yang sah. Periksa koma, tanda kutip, dan kurung di sekitar kolom {column}.",
        )
        raise InputError.of(message.format(detail=error.msg, column=error.colno), line=error.lineno) from None
    document = Document(None)
    document.data = _plain(pairs, (), document)
    # The JSON parser keeps no lines, but nearly all JSON is also YAML.
    with suppress(InputError, UnicodeError):
        document.places = read_yaml(text.replace("\t", " ")).places
    return document


def _plain(node: Any, at: Location, document: Document) -> Any:
    if len(at) > limits.NESTING:
        raise too_deep()
    if isinstance(node, list | tuple) and len(node) > limits.ITEMS:
        raise too_wide(at)
    if isinstance(node, list):
        return [_plain(item, (*at, index), document) for index, item in enumerate(node)]
    if not isinstance(node, tuple):
        return node
    mapping = {}
    for written, value in node:
        key = written.encode(errors="replace").decode()
        if key in mapping:
            document.problems.append(repeated_key((*at, key)))
        mapping[key] = _plain(value, (*at, key), document)
    return mapping
