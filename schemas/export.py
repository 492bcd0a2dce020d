"""This module makes the JSON Schemas. `python -m kokoh.schemas.export` rewrites the copies in `json/`."""

import json
from pathlib import Path
from typing import Any

from kokoh.schemas.base import Model
from kokoh.schemas.result import Result
from kokoh.schemas.rule import Rule, RuleSet
from kokoh.schemas.submission import Submission

FOLDER = Path(__file__).with_name("json")


def json_schemas() -> dict[str, dict[str, Any]]:
    """Return each JSON Schema by the name of its file."""
    models: dict[str, type[Model]] = {"submission": Submission, "result": Result, "rule": Rule, "rule-set": RuleSet}
    draft = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {name: draft | model.model_json_schema() for name, model in models.items()}


if __name__ == "__main__":
    for name, schema in json_schemas().items():
        (FOLDER / f"{name}.json").write_text(json.dumps(schema, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
