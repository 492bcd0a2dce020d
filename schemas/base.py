"""Every model of a submission, a result or a rule set derives from `Model`."""

from typing import Any

from pydantic import BaseModel, ConfigDict

from kokoh.schemas.words import LABELS


def _describe(schema: dict[str, Any], model: type[Any]) -> None:
    """Give each field in a model's JSON schema its English label and help."""
    for name, field in schema.get("properties", {}).items():
        label = LABELS.get(f"{model.__name__}.{name}")
        if label is None:
            continue
        field["title"] = label.name.en
        if label.help.en:
            field["description"] = label.help.en


class Model(BaseModel):
    """A model is frozen, and refuses unknown keys and numbers that are not finite."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        serialize_by_alias=True,
        json_schema_extra=_describe,
        # Most models are only ever validated inside another, and need no validator of their own.
        defer_build=True,
    )
