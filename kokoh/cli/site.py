"""`kokoh site`."""

import json
from argparse import Namespace

from kokoh.cli.output import FAULT, complain, require_writable, save
from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of
from kokoh.evaluation import registry_with
from kokoh.intake.site.reading import on_the_globe
from kokoh.intake.source import read_bytes
from kokoh.intake.yaml_writer import write_yaml
from kokoh.investigation import read_logs
from kokoh.reports.geojson import site_geojson
from kokoh.reports.html import site_html
from kokoh.reports.pdf import NO_PANGO, NoPangoError, printed
from kokoh.reports.text import site_text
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


def site(arguments: Namespace) -> int:
    drafts = [target for target in arguments.output if target.suffix.lower() in (".yaml", ".yml")]
    require_writable(arguments.output, (".pdf", ".html", ".geojson", ".json", ".yaml", ".yml"), arguments.files)
    require_writable(drafts, (".yaml", ".yml"), replace=arguments.force)
    read = read_logs([(path.name, read_bytes(path)) for path in arguments.files], arguments.sleeve_ratio)
    if arguments.crs or any(target.suffix.lower() == ".geojson" for target in arguments.output):
        read = on_the_globe(read, arguments.crs)
    try:
        files = {target: _rendered(target.suffix.lower(), read, arguments) for target in arguments.output}
    except NoPangoError:
        complain(NO_PANGO, arguments.lang)
        return FAULT
    for target, content in files.items():
        save(target, content, arguments.lang)
    print(_json(read, arguments.lang) if arguments.format == "json" else site_text(read, arguments.lang))
    return 0


def _rendered(suffix: str, read: Site, arguments: Namespace) -> bytes:
    if suffix in (".pdf", ".html"):
        html = site_html(read, arguments.lang)
        return printed(html) if suffix == ".pdf" else html.encode()
    if suffix == ".json":
        return _json(read, arguments.lang).encode()
    return (site_geojson(read) if suffix == ".geojson" else _draft(read, arguments.point, arguments.lang)).encode()


def _json(read: Site, language: Language) -> str:
    return json.dumps(
        read.model_dump(mode="json") | {"warnings": [text[language] for text in read.warnings]}, ensure_ascii=False
    )


def _draft(read: Site, name: str | None, language: Language) -> str:
    tested = [point for point in read.points if point.spt or point.cpt]
    chosen = [point for point in tested if name in (None, point.id)]
    if len(chosen) != 1:
        raise InputError.of(_WHICH.format(ids=", ".join(point.id for point in tested) or "–"))
    parameters = registry_with().criteria({}).parameters
    ground = {
        "water_table": chosen[0].water_table,
        "layers": list(layers_of(bands_of(chosen[0], parameters), parameters, chosen)),
    }
    return _DRAFT.format(id=chosen[0].id)[language] + write_yaml({"ground": ground}, model=Section)
