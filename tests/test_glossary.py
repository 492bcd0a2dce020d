"""Every message is held to the Indonesian terms of docs/glossary.md."""

import ast
import re
from functools import cache

import designs
import pytest

from kokoh.evaluation import catalogue_of, registry_with
from kokoh.intake.workbook.layout import SHARED
from kokoh.service.web.rewording import for_the_web

ROOT = designs.ROOT
TYPED_BY_USERS = ("schemas/claim_names.py",)
"""These files list what users may type, and say nothing to them."""
WORKSHEETS = "kokoh/intake/"
"""The readers speak of a workbook's tabs, for which `lembar` is Excel's own word."""


def avoided_terms():
    """Each term that the glossary rules out, with the one to use."""
    table = (ROOT / "docs/glossary.md").read_text(encoding="utf-8").split("## In Indonesian")[1]
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines() if line.startswith("|")]
    return [(avoided, term) for _, term, all_avoided, _ in rows[2:] for avoided in all_avoided.split(", ") if avoided]


def pattern_of(term):
    if term == "lembar":
        return r"\blembar(?:nya)?\b(?! (?:kerja|asistensi|data|gambar))"
    return rf"\b{term}(?:nya)?\b"


def strings_in(source):
    """The strings of a module, less its docstrings and the patterns that match what users type."""
    tree = ast.parse(source)
    docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        is_string = isinstance(node, ast.Constant) and isinstance(node.value, str)
        if is_string and id(node) not in docstrings and "|" not in node.value:
            yield node.lineno, node.value


@cache
def all_words():
    """Each piece of text in the source, with its file and its line."""
    pieces = []
    for folder in ("kokoh", "reports", "rules", "schemas", "service"):
        for path in sorted((ROOT / folder).rglob("*")):
            name = path.relative_to(ROOT).as_posix()
            if path.suffix == ".py" and name not in TYPED_BY_USERS:
                pieces += [(name, *string) for string in strings_in(path.read_text(encoding="utf-8"))]
            elif path.suffix in (".yaml", ".html", ".js") and path.name != "words.yaml":
                # A label's former names are still read from workbooks, and are never shown.
                lines = re.sub(r"was: \[.*?\]", "", path.read_text(encoding="utf-8")).splitlines()
                pieces += [(name, number, line) for number, line in enumerate(lines, 1)]
    return pieces


@pytest.mark.parametrize(("avoided", "term"), avoided_terms())
def test_no_message_has_a_term_that_the_glossary_rules_out(avoided, term):
    pattern = re.compile(pattern_of(avoided), re.IGNORECASE)
    places = [f"{name}:{line}" for name, line, words in all_words() if pattern.search(words)]
    if avoided == "lembar":
        places = [place for place in places if not place.startswith(WORKSHEETS)]
    assert places == [], f"Write “{term}” for “{avoided}”"


def test_the_scan_reads_python_rules_and_templates():
    files = {name.rpartition(".")[2] for name, _, words in all_words() if "aktor keamanan" in words}
    assert files >= {"py", "yaml", "html"}


def test_s_c_is_consolidation_settlement_and_nothing_else():
    names = catalogue_of(registry_with()).names.values()
    with_the_symbol = {name.name.id for name in names if re.match(r"S_c\b", name.symbol)}
    assert with_the_symbol
    assert [name for name in with_the_symbol if not name.startswith("Penurunan konsolidasi")] == []


def test_a_workbook_s_column_is_still_known_by_its_former_name():
    names = [field.names for table in SHARED for field in table.fields]
    for former, present in (("spasidrainase", "jarakpvd"), ("elevasilembar", "elevasilapisgeotekstil")):
        assert any({former, present} <= known for known in names)


def test_the_web_names_no_flag_and_no_command():
    shown_on_the_web = ("kokoh/intake", "kokoh/draft", "kokoh/calc", "kokoh/review", "schemas", "service/web/templates")
    messages = [words for name, _, words in all_words() if name.startswith(shown_on_the_web)]
    left = [words for words in messages if re.search(r"[ >]--[a-z]{3}|`kokoh ", for_the_web(words, "id"))]
    assert left == []
    assert for_the_web("Isikan --layer ground=NAMA, atau --unit m.", "id") == "Isikan peran layernya, atau satuannya m."
