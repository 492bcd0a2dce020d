"""This module carries out `kokoh site`."""

import json
from argparse import Namespace

from kokoh.cli.accounts import accounts_for
from kokoh.cli.output import FAULT, complain, require_writable, save
from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of
from kokoh.evaluation import registry_with
from kokoh.intake.site.reading import on_the_globe
from kokoh.intake.source import read_bytes
from kokoh.intake.yaml_writer import write_yaml
from kokoh.investigation import read_logs
from kokoh.reports.account import accounts_json, accounts_text
from kokoh.reports.geojson import site_geojson
from kokoh.reports.html import site_html
from kokoh.reports.pdf import NO_PANGO, NoPangoError, print_pdf
from kokoh.reports.text import site_text
from kokoh.schemas.problems import InputError
from kokoh.schemas.site import Site
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Language, Text

_DRAFT_SUFFIXES = (".yaml", ".yml")
_SUFFIXES = (".pdf", ".html", ".geojson", ".json", *_DRAFT_SUFFIXES)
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


def site(arguments: Namespace) -> int:
    """Read the files of a site investigation, write what is asked for, and print a summary."""
    drafts = [target for target in arguments.output if target.suffix.lower() in _DRAFT_SUFFIXES]
    require_writable(arguments.output, _SUFFIXES, inputs=arguments.files)
    # A draft may have been edited by hand since, so it alone is not replaced without --force.
    require_writable(drafts, _DRAFT_SUFFIXES, replace=arguments.force)
    logs = [(path.name, read_bytes(path)) for path in arguments.files]
    accounts = accounts_for(arguments)
    investigation = read_logs(logs, arguments.sleeve_ratio, accounts)
    if arguments.crs or any(target.suffix.lower() == ".geojson" for target in arguments.output):
        investigation = on_the_globe(investigation, arguments.crs)
    investigation = investigation.model_copy(update={"accounts": accounts.finished()})
    try:
        files = {target: _rendered(target.suffix.lower(), investigation, arguments) for target in arguments.output}
    except NoPangoError:
        complain(NO_PANGO, arguments.lang)
        return FAULT
    for target, content in files.items():
        save(target, content, arguments.lang)
    if arguments.format == "json":
        print(_json(investigation, arguments.lang))
    else:
        print(site_text(investigation, arguments.lang))
        print(f"\n{accounts_text(investigation.accounts, arguments.lang)}")
    return 0


def _rendered(suffix: str, investigation: Site, arguments: Namespace) -> bytes:
    if suffix == ".pdf":
        return print_pdf([site_html(investigation, arguments.lang)])
    if suffix == ".html":
        return site_html(investigation, arguments.lang).encode()
    if suffix == ".json":
        return _json(investigation, arguments.lang).encode()
    if suffix == ".geojson":
        return site_geojson(investigation).encode()
    return _ground_draft(investigation, arguments.point, arguments.lang).encode()


def _json(investigation: Site, language: Language) -> str:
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
