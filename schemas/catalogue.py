"""This module reads the YAML files that ship inside the package."""

from pathlib import Path
from typing import Any

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_catalogue(beside: str, name: str) -> Any:
    """Return the content of the YAML file of that name beside a module. Every scalar stays text."""
    return yaml.load(Path(beside).with_name(name).read_text(encoding="utf-8"), _LOADER)
