"""This module reads JSON. It notices repeated keys, and its numbers remember their digits."""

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
    """Return the data of a JSON file, with the line of each value where that can be found."""
    if text.count(",") > limits.NODES:
        raise too_many_values()
    try:
        # An object is parsed into a tuple of pairs, so that a repeated key is not lost.
        root = json.loads(text, object_pairs_hook=tuple, parse_float=Typed, parse_int=Typed, parse_constant=str)
    except RecursionError:
        raise too_deep() from None
    except json.JSONDecodeError as error:
        message = Text(
            "This is not valid JSON ({detail}). Check the commas, quotes and brackets near column {column}.",
            "Ini bukan JSON yang sah. Periksa koma, tanda kutip, dan kurung di sekitar kolom {column}.",
        )
        raise InputError.of(message.format(detail=error.msg, column=error.colno), line=error.lineno) from None
    document = Document(None)
    document.data = _plain_data(root, (), document)
    # The JSON parser keeps no lines, but nearly all JSON is also YAML.
    with suppress(InputError, UnicodeError):
        document.places = read_yaml(text.replace("\t", " ")).places
    return document


def _plain_data(node: Any, location: Location, document: Document) -> Any:
    """Return the node with its tuples of pairs turned into mappings, and record repeated keys in the document."""
    if len(location) > limits.NESTING:
        raise too_deep()
    if not isinstance(node, list | tuple):
        return node
    if len(node) > limits.ITEMS:
        raise too_wide(location)
    if isinstance(node, list):
        return [_plain_data(item, (*location, index), document) for index, item in enumerate(node)]
    mapping = {}
    for typed_key, value in node:
        # JSON allows half of a surrogate pair, which no message could print.
        key = typed_key.encode(errors="replace").decode()
        if key in mapping:
            document.problems.append(repeated_key((*location, key)))
        mapping[key] = _plain_data(value, (*location, key), document)
    return mapping
