"""This module parses XML within limits. It expands no entity, and fetches nothing that a document names."""

import re
from collections.abc import Collection
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from kokoh.intake.decoding import decoded
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]{0,200}\?>")
_LONG_TAG = re.compile(r"<[^<>]{100000}")
"""The parser holds all of a tag's attributes before they can be counted, so a very long tag is refused first."""

_MALFORMED = Text(
    "The XML is damaged or cut short. Export it again from its own program.",
    "XML rusak atau terpotong. Ekspor ulang dari program asalnya.",
)
_HAS_DOCUMENT_TYPE = Text(
    "The XML declares a document type or entities, which Kokoh never follows. Remove <!DOCTYPE …>.",
    "XML memuat deklarasi tipe dokumen atau entitas, yang tidak pernah diikuti Kokoh. Hapus <!DOCTYPE …>.",
)
_TOO_LARGE = Text(
    "The XML is over a limit: {mb} MB, {nodes} elements and attributes, or {depth} levels. Export less of it.",
    "XML melampaui batas: {mb} MB, {nodes} elemen dan atribut, atau {depth} tingkat. Ekspor sebagian saja.",
).format(mb=limits.XML_BYTES // 1_000_000, nodes=limits.XML_NODES, depth=limits.XML_DEPTH)


class _LimitedBuilder:
    """This builds a tree without namespaces. An element that is `emptied` is kept without anything inside it."""

    def __init__(self, emptied: Collection[str]) -> None:
        self.emptied = emptied
        self.builder = TreeBuilder()
        self.nodes = 0
        self.depth = 0
        self.emptied_at: int | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > limits.XML_DEPTH or self.nodes > limits.XML_NODES:
            raise InputError.of(_TOO_LARGE)
        if self.emptied_at is not None:
            return
        self.nodes += 1 + len(attributes)
        name = tag.rpartition("}")[2]
        self.builder.start(name, attributes)
        if name in self.emptied:
            self.emptied_at = self.depth

    def end(self, tag: str) -> None:
        if self.emptied_at in (None, self.depth):
            self.emptied_at = None
            self.builder.end(tag.rpartition("}")[2])
        self.depth -= 1

    def data(self, text: str) -> None:
        if self.emptied_at is None:
            self.builder.data(text)

    def close(self) -> Element:
        return self.builder.close()


def xml_tree(content: bytes, emptied: Collection[str] = ()) -> Element:
    """Return the root of a document. The elements named in `emptied` lose their content, which then costs no memory."""
    if len(content) > limits.XML_BYTES:
        raise InputError.of(_TOO_LARGE)
    # An editor may have saved the file in another encoding than the one that it declares.
    text = _DECLARATION.sub("", decoded(content))
    if _LONG_TAG.search(text):
        raise InputError.of(_TOO_LARGE)
    parser = DefusedXMLParser(target=_LimitedBuilder(emptied), forbid_dtd=True)
    try:
        parser.feed(text)
        root: Element = parser.close()
    except DefusedXmlException:
        raise InputError.of(_HAS_DOCUMENT_TYPE) from None
    except ParseError as error:
        raise InputError.of(_MALFORMED, line=error.position[0]) from None
    return root
