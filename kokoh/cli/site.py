"""This module carries out `kokoh site`."""

from argparse import Namespace

from kokoh.cli.accounts import accounts_for
from kokoh.cli.output import FAULT, complain, require_writable, save
from kokoh.intake.site.reading import on_the_globe
from kokoh.intake.source import read_bytes
from kokoh.investigation import read_logs
from kokoh.reports.account import accounts_text
from kokoh.reports.pdf import NO_PANGO, NoPangoError
from kokoh.reports.text import site_text
from kokoh.studies.site import rendered, site_json

_DRAFT_SUFFIXES = (".yaml", ".yml")
_SUFFIXES = (".pdf", ".html", ".geojson", ".json", *_DRAFT_SUFFIXES)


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
        files = {
            target: rendered(target.suffix.lower(), investigation, arguments.lang, arguments.point)
            for target in arguments.output
        }
    except NoPangoError:
        complain(NO_PANGO, arguments.lang)
        return FAULT
    for target, content in files.items():
        save(target, content, arguments.lang)
    if arguments.format == "json":
        print(site_json(investigation, arguments.lang))
    else:
        print(site_text(investigation, arguments.lang))
        print(f"\n{accounts_text(investigation.accounts, arguments.lang)}")
    return 0
