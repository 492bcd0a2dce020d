"""Everything that a program may depend on. Run as a script, it adds what is new to the list that is kept."""

import argparse
import inspect
import tempfile
from pathlib import Path

import kokoh
from kokoh.cli.arguments import parser_for
from kokoh.evaluation import registry_with
from kokoh.schemas.difference import Difference
from kokoh.schemas.export import json_schemas
from kokoh.schemas.site import Site
from kokoh.service.app import create_app
from kokoh.service.context import Service
from kokoh.service.settings import Settings

KEPT = Path(__file__).parent / "released" / "names.txt"


def _commands(parser, prefix):
    yield prefix
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, command in action.choices.items():
                yield from _commands(command, f"{prefix} {name}")
        else:
            yield from (f"{prefix} {flag}" for flag in action.option_strings if flag not in ("-h", "--help"))


def _fields(schemas):
    return (
        f"json {schema['title']}.{key}"
        for schema in schemas
        if "title" in schema
        for key in schema.get("properties", {})
    )


def public_names():
    with tempfile.TemporaryDirectory() as folder:
        spec = create_app(Service(Settings(f"sqlite:///{folder}/names.sqlite3"))).openapi()
    roots = [*json_schemas().values(), Site.model_json_schema(), Difference.model_json_schema()]
    names = {*_commands(parser_for([]), "kokoh"), *(f"python kokoh.{name}" for name in kokoh.__all__)}
    names |= {f"python kokoh.check({name})" for name in inspect.signature(kokoh.check).parameters}
    names |= {
        *(f"value {key}" for key in registry_with().vocabulary.names),
        *(f"rule {key}" for key in registry_with().rules),
    }
    names |= {f"setting {name}" for name in Settings.__dataclass_fields__ if name != "machine"}
    names |= {*_fields(roots), *_fields(part for root in roots for part in root.get("$defs", {}).values())}
    names |= set(_fields(spec["components"]["schemas"].values()))
    for path, methods in spec["paths"].items():
        for method, operation in methods.items():
            names |= {
                f"route {method.upper()} {path} {parameter['name']}".strip()
                for parameter in [{"name": ""}, *operation.get("parameters", [])]
            }
    return names


def kept_names():
    return set(KEPT.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    KEPT.write_text("".join(f"{name}\n" for name in sorted(kept_names() | public_names())), encoding="utf-8")
