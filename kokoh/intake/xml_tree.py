"""This module parses XML within limits. It expands no entity, and fetches nothing that a document names."""

import re
from collections.abc import Collection
from xml.etree.ElementTree import Element, TreeBuilder
from xml.sax import ContentHandler, SAXParseException
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.sax import parseString

from kokoh.intake.decoding import decoded
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
_LONG_TAG = re.compile(r"<[^<=]*+(?:=[^<=]*+){1000}")
"""The parser holds all of a tag's attributes before they can be counted, so a tag with very many is refused first."""
_MOST_LINES = 2_000_000
"""The parser reports each line of text by itself."""
_MOST_NAMES = 20_000
"""The parser remembers every name of an element or attribute that it meets, also in what is not kept."""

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


class _LimitedBuilder(ContentHandler):
    """This builds a tree without prefixes. An element that is `emptied` is kept without anything inside it."""

    def __init__(self, emptied: Collection[str]) -> None:
        super().__init__()
        self.emptied = emptied
        self.builder = TreeBuilder()
        self.nodes = 0
        self.depth = 0
        self.emptied_at: int | None = None
        self.names: set[str] = set()

    def startElement(self, name: str, attrs: AttributesImpl) -> None:  # noqa: N802
        self.depth += 1
        self.names.update((name, *attrs.keys()))
        if self.depth > limits.XML_DEPTH or self.nodes > limits.XML_NODES or len(self.names) > _MOST_NAMES:
            raise InputError.of(_TOO_LARGE)
        if self.emptied_at is not None:
            return
        self.nodes += 1 + len(attrs)
        tag = name.rpartition(":")[2]
        self.builder.start(tag, dict(attrs.items()))
        if tag in self.emptied:
            self.emptied_at = self.depth

    def endElement(self, name: str) -> None:  # noqa: N802
        if self.emptied_at in (None, self.depth):
            self.emptied_at = None
            self.builder.end(name.rpartition(":")[2])
        self.depth -= 1

    def characters(self, content: str) -> None:
        if self.emptied_at is None:
            self.builder.data(content)


def xml_tree(content: bytes, emptied: Collection[str] = ()) -> Element:
    """Return the root of a document. The elements named in `emptied` lose their content, which then costs no memory."""
    if len(content) > limits.XML_BYTES:
        raise InputError.of(_TOO_LARGE)
    # An editor may have saved the file in another encoding than the one that it declares.
    # After a space, no second declaration can name one either.
    text = " " + _DECLARATION.sub("", decoded(content))
    if _LONG_TAG.search(text) or text.count("\n") > _MOST_LINES:
        raise InputError.of(_TOO_LARGE)
    handler = _LimitedBuilder(emptied)
    try:
        parseString(text.encode(), handler, forbid_dtd=True)
    except DefusedXmlException:
        raise InputError.of(_HAS_DOCUMENT_TYPE) from None
    except SAXParseException as error:
        raise InputError.of(_MALFORMED, line=error.getLineNumber()) from None
    return handler.builder.close()
