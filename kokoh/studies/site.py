"""Writes the files of a site investigation, for the command line and for the service."""

import json

from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of
from kokoh.evaluation import registry_with
from kokoh.intake.yaml_writer import write_yaml
from kokoh.reports.account import accounts_json
from kokoh.reports.geojson import site_geojson
from kokoh.reports.html import site_html
from kokoh.reports.pdf import print_pdf
from kokoh.schemas.problems import InputError
from kokoh.schemas.site import Site
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Language, Text

_DRAFT = Text(
    "# A first draft from the log of {id}. It is not a design: fill in each empty value from laboratory tests.\n"
    "# `tested` names the values that were measured, and `correlated` those that were not.\n",
    "# Draf awal dari log {id}. Ini belum rancangan: isilah tiap nilai yang kosong dari uji laboratorium.\n"
    "# `tested` menyebut nilai hasil pengujian, dan `correlated` nilai hasil korelasi.\n",
)
_WHICH = Text(
    "A draft comes from one point with SPT or cone readings. Choose with --point, from: {ids}.",
    "Draf dibuat dari satu titik yang mempunyai bacaan SPT atau sondir. Pilih dengan --point, dari: {ids}.",
)


def rendered(suffix: str, investigation: Site, language: Language, point_id: str | None = None) -> bytes:
    """Return the file with this suffix. Any other than a report or data is a draft of one point's ground."""
    if suffix == ".pdf":
        return print_pdf([site_html(investigation, language)])
    if suffix == ".html":
        return site_html(investigation, language).encode()
    if suffix == ".json":
        return site_json(investigation, language).encode()
    if suffix == ".geojson":
        return site_geojson(investigation).encode()
    return _ground_draft(investigation, point_id, language).encode()


def site_json(investigation: Site, language: Language) -> str:
    """Return an investigation as JSON, with its warnings in one language."""
    data = investigation.model_dump(mode="json")
    data["warnings"] = [text[language] for text in investigation.warnings]
    data["accounts"] = accounts_json(investigation.accounts, language)
    return json.dumps(data, ensure_ascii=False)


def _ground_draft(investigation: Site, point_id: str | None, language: Language) -> str:
    """Return the YAML of a section's `ground`, drafted from one point. A lone point need not be named."""
    tested = [point for point in investigation.points if point.spt or point.cpt]
    chosen = [point for point in tested if point_id in (None, point.id)]
    if len(chosen) != 1:
        raise InputError.of(_WHICH.format(ids=", ".join(point.id for point in tested) or "–"))
    point = chosen[0]
    parameters = registry_with().criteria({}).parameters
    layers = layers_of(bands_of(point, parameters), parameters, [point])
    ground = {"water_table": point.water_table, "layers": list(layers)}
    return _DRAFT.format(id=point.id)[language] + write_yaml({"ground": ground}, model=Section)
