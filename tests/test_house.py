"""The direction of imports, and that what is generated or linked is current."""

import ast
import inspect
import json
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from importlib import import_module

import designs
import jsonschema
import pytest

from kokoh.calc.treatments.protocol import Treatment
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


ANALYSES = ("tracing", "section", "slope", "stability", "settlement", "site", "fem")


def module_name(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    if parts[0] != "kokoh":
        parts = ("kokoh", *parts)
    return ".".join(parts).removesuffix(".__init__")


MODULES = {
    module_name(path): path
    for folder in ("kokoh", "rules", "reports", "schemas", "service")
    for path in (ROOT / folder).rglob("*.py")
}


@cache
def imported(path):
    """Return all that a file imports, also inside a function or only for type checking."""
    names = []
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            names += [f"{node.module}.{alias.name}" for alias in node.names]
        elif isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
    return names


def modules_imported(path):
    """Return those of Kokoh's modules that a file imports, or imports a name from."""
    candidates = (name if name in MODULES else name.rpartition(".")[0] for name in imported(path))
    return MODULES.keys() & candidates


def modules_in(package):
    paths = [path for name, path in MODULES.items() if name.startswith(f"{package}.")]
    assert paths, f"There is no package {package}"
    return paths


@pytest.mark.parametrize(("folder", "allowed"), MAY_IMPORT.items())
def test_imports_run_one_way(folder, allowed):
    ours = {
        name.split(".")[1]
        for path in (ROOT / folder).rglob("*.py")
        for name in imported(path)
        if name.startswith("kokoh.")
    }
    assert ours <= allowed


def test_no_modules_import_one_another_in_a_circle():
    graph = {name: modules_imported(path) for name, path in MODULES.items()}
    # On a circle, the sorter raises an error that lists its modules.
    order = list(TopologicalSorter(graph).static_order())
    assert order.index("kokoh.schemas.submission") < order.index("kokoh.checker")


def test_mechanics_know_no_trace_and_no_submission():
    allowed = ("kokoh.calc.mechanics", "kokoh.schemas.lines", "kokoh.schemas.rows", "kokoh.schemas.units")
    for path in modules_in("kokoh.calc.mechanics"):
        assert [name for name in modules_imported(path) if not name.startswith(allowed)] == [], path


@pytest.mark.parametrize("analysis", ANALYSES)
def test_no_analysis_knows_a_treatment(analysis):
    fields = "|".join(treatment.field[0] for treatment in TREATMENTS if len(treatment.field) == 1)
    for path in modules_in(f"kokoh.calc.{analysis}"):
        assert {name.split(".")[3] for name in imported(path) if ".treatments." in name} <= {"protocol"}, path
        assert not re.search(rf"section\]?\.({fields})\b", path.read_text(encoding="utf-8")), path


def subclasses_of(base):
    for subclass in base.__subclasses__():
        yield subclass
        yield from subclasses_of(subclass)


def test_every_treatment_is_in_the_registry_once():
    for path in modules_in("kokoh.calc"):
        import_module(module_name(path))
    declared = {
        kind for kind in subclasses_of(Treatment) if kind.__module__ in MODULES and not inspect.isabstract(kind)
    }
    assert {type(treatment) for treatment in TREATMENTS} == declared
    assert len(TREATMENTS) == len(declared)


def test_one_module_imports_durable_rules():
    importers = [path.name for path in MODULES.values() if any(name.startswith("durable") for name in imported(path))]
    assert importers == ["durable_engine.py"]


def test_the_json_schemas_are_current_and_fit_real_files():
    assert {
        name: json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8")) for name in json_schemas()
    } == json_schemas()
    jsonschema.validate(json.loads(json.dumps(designs.preload())), json_schemas()["submission"])
    jsonschema.validate(json.loads(designs.checked(designs.annex(), remedies=True).to_json()), json_schemas()["result"])


def test_the_generated_pages_are_current():
    """Values are listed in the order of their import, so the pages are made in a process of their own."""
    script = """
import runpy
for path, text in runpy.run_path("docs/generate.py")["pages"]():
    if path.read_text(encoding="utf-8") != text:
        print(path.name)
"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True) == "", "run docs/generate.py"


def test_every_link_in_the_manual_leads_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
