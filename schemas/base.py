"""What all models share."""

from typing import Any

from pydantic import BaseModel, ConfigDict

from kokoh.schemas.words import LABELS


def _describe(schema: dict[str, Any], model: type[Any]) -> None:
    for name, field in schema.get("properties", {}).items():
        if label := LABELS.get(f"{model.__name__}.{name}"):
            field["title"] = label.name.en
            if label.help.en:
                field["description"] = label.help.en


class Model(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, serialize_by_alias=True, json_schema_extra=_describe
    )
