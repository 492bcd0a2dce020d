"""The direction of imports, and that what is generated or linked is current."""

import ast
import json
import re
import runpy

import designs
import jsonschema
import pytest

from kokoh.calc.treatments.registry import TREATMENTS
from kokoh.schemas.export import FOLDER, json_schemas

ROOT = designs.ROOT
MAY_IMPORT = {
    "schemas": {"schemas"},
    "kokoh/intake": {"schemas", "intake"},
    "kokoh/calc": {"schemas", "calc"},
    "rules": {"schemas", "intake", "rules"},
    "reports": {"schemas", "reports", "parallel", "version"},
    "kokoh/review": {"schemas", "calc", "evaluation", "review"},
}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize(("folder", "allowed"), MAY_IMPORT.items())
def test_imports_run_one_way(folder, allowed):
    ours = {
        name.split(".")[1]
        for path in (ROOT / folder).rglob("*.py")
        for name in imported(path)
        if name.startswith("kokoh.")
    }
    assert ours <= allowed


@pytest.mark.parametrize("folder", ["tracing", "section", "slope", "stability", "settlement", "site", "elements"])
def test_no_analysis_knows_a_treatment(folder):
    for path in (ROOT / "kokoh" / "calc" / folder).glob("*.py"):
        assert {name.split(".")[3] for name in imported(path) if ".treatments." in name} <= {"protocol"}, path
        fields = "|".join(one.place[0] for one in TREATMENTS if len(one.place) == 1)
        assert not re.search(rf"section\]?\.({fields})\b", path.read_text(encoding="utf-8")), path


def test_one_module_imports_durable_rules():
    sources = (
        path for folder in ("kokoh", "rules", "reports", "schemas", "service") for path in (ROOT / folder).rglob("*.py")
    )
    assert [path.name for path in sources if any(name.startswith("durable") for name in imported(path))] == [
        "durable_engine.py"
    ]


def test_the_json_schemas_are_current_and_fit_real_files():
    assert {
        name: json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8")) for name in json_schemas()
    } == json_schemas()
    jsonschema.validate(json.loads(json.dumps(designs.preload())), json_schemas()["submission"])
    jsonschema.validate(json.loads(designs.checked(designs.annex(), remedies=True).to_json()), json_schemas()["result"])


def test_the_generated_pages_are_current():
    for path, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]():
        assert path.read_text(encoding="utf-8") == text, "run docs/generate.py"


def test_every_link_in_the_manual_leads_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
