"""`kokoh check`."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Never

from tqdm import tqdm

from kokoh.calc.elements.progress import WATCHER
from kokoh.checker import Options, Prepared, prepare, run
from kokoh.cli.output import EXIT_CODES, FAULT, complain, require_writable, save
from kokoh.intake.source import Source, read_bytes
from kokoh.parallel import cores
from kokoh.reports.pdf import NO_PANGO, NoPangoError
from kokoh.reports.text import summary
from kokoh.rules.book import RuleFile
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text


def rule_files(paths: Iterable[Path]) -> tuple[RuleFile, ...]:
    return tuple((path.name, read_bytes(path)) for path in paths)


def progress(count: int, arguments: Namespace, is_slow: bool = False) -> "tqdm[Never]":
    """Shown only on a terminal, and only for a road or for slow work."""
    unit = Text(" sections", " penampang")[arguments.lang]
    return tqdm(total=count, unit=unit, leave=False, disable=(count < 2 and not is_slow) or not sys.stderr.isatty())


def checked(prepared: Prepared, arguments: Namespace) -> Result:
    sections = prepared.submission.sections
    with progress(len(sections), arguments, any(one.asks_for_elements for one in sections)) as bar:
        WATCHER.set(lambda step: bar.set_postfix_str(step[arguments.lang]))
        return run(prepared, arguments.jobs or cores(), bar.update)


def check(arguments: Namespace) -> int:
    require_writable(arguments.output, (".pdf", ".html", ".json", ".xlsx", ".dxf"), [arguments.file, *arguments.rules])
    source = Source.at(arguments.file)
    asked = not arguments.no_remedies, arguments.margins, arguments.finite_elements
    prepared = prepare(source, Options(rule_files(arguments.rules), *asked))
    require_writable(
        arguments.output,
        {target.suffix.lower() for target in arguments.output},
        [arguments.file.parent / name for name in prepared.site.files],
    )
    result = checked(prepared, arguments)
    code, files = EXIT_CODES[result.verdict], {}
    for target in arguments.output:
        try:
            files[target] = _rendered(target.suffix.lower(), source, prepared, result, arguments)
        except NoPangoError:
            complain(NO_PANGO, arguments.lang)
            code = FAULT
    for target, content in files.items():
        save(target, content, arguments.lang)
    sys.stdout.write(result.to_json() if arguments.format == "json" else summary(result, arguments.lang) + "\n")
    return code


def _rendered(suffix: str, source: Source, prepared: Prepared, result: Result, arguments: Namespace) -> bytes:
    if suffix == ".pdf":
        from kokoh.proof import report_pdf

        return report_pdf(source, prepared, result, arguments.lang, arguments.detail)
    if suffix == ".html":
        from kokoh.reports.html import report_html

        return report_html(result, arguments.lang, arguments.detail).encode()
    if suffix == ".dxf":
        from kokoh.reports.dxf import sections_dxf

        return sections_dxf(result, arguments.lang)
    if suffix == ".xlsx":
        from kokoh.reports.spreadsheet import result_workbook

        return result_workbook(result, arguments.lang)
    return result.to_json().encode()
