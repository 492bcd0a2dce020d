"""This module carries out `kokoh check`."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import replace
from pathlib import Path

from kokoh.calc.fem.progress import WATCHER
from kokoh.checker import Options, Prepared, prepare, run
from kokoh.cli.accounts import accounts_for
from kokoh.cli.output import EXIT_CODES, FAULT, complain, require_writable, save
from kokoh.cli.progress import SECTIONS, progress
from kokoh.intake.mapping import MAPPING_FILE
from kokoh.intake.source import Source, read_bytes
from kokoh.parallel import cores
from kokoh.reports.account import accounts_text
from kokoh.reports.pdf import NO_PANGO, NoPangoError, render_pool
from kokoh.reports.road import overview
from kokoh.reports.text import summary
from kokoh.rules.registry import RuleFile
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text

_SUFFIXES = (".pdf", ".html", ".json", ".xlsx", ".dxf", ".docx")
_PARTS = Text(" parts printed", " bagian dicetak")


def rule_files(paths: Iterable[Path]) -> tuple[RuleFile, ...]:
    """Return the name and content of each added rule set."""
    return tuple((path.name, read_bytes(path)) for path in paths)


def checked(prepared: Prepared, arguments: Namespace) -> Result:
    """Check a submission behind a progress bar, and return the result."""
    sections = prepared.submission.sections
    is_slow = any(section.asks_for_elements for section in sections)
    with progress(len(sections), SECTIONS[arguments.lang], is_slow) as bar:
        WATCHER.set(lambda step: bar.say(step[arguments.lang]))
        return run(prepared, arguments.jobs or cores(), bar.advance)


def check(arguments: Namespace) -> int:
    """Check a design, write its reports, print a summary, and return the verdict's exit code."""
    require_writable(arguments.output, _SUFFIXES, inputs=[arguments.file, *arguments.rules])
    logo = _logo(arguments.logo)
    source = Source.at(arguments.file)
    if arguments.mapping:
        source = replace(source, uploads={MAPPING_FILE: read_bytes(arguments.mapping)})
    options = Options(
        rules=rule_files(arguments.rules),
        remedies=not arguments.no_remedies,
        margins=arguments.margins,
        finite_elements=arguments.finite_elements,
    )
    prepared = prepare(source, options, accounts_for(arguments))
    # The logs that the design names are inputs too, but they are known only now.
    require_writable(arguments.output, _SUFFIXES, inputs=[arguments.file.parent / name for name in prepared.site.files])
    render_workers = 0
    if any(target.suffix.lower() == ".pdf" for target in arguments.output):
        render_workers = arguments.jobs or cores()
    files = {}
    with render_pool(render_workers) as pool:
        result = checked(prepared, arguments)
        code = EXIT_CODES[result.verdict]
        for target in arguments.output:
            try:
                if target.suffix.lower() == ".pdf":
                    files[target] = _pdf(source, prepared, result, arguments, pool)
                else:
                    files[target] = _rendered(target.suffix.lower(), result, arguments, logo)
            except NoPangoError:
                complain(NO_PANGO, arguments.lang)
                code = FAULT
    for target, content in files.items():
        save(target, content, arguments.lang)
    if arguments.format == "json":
        sys.stdout.write(result.to_json())
    else:
        print(summary(result, arguments.lang))
        if result.accounts:
            print(f"\n{accounts_text(result.accounts, arguments.lang)}")
    return code


def _pdf(source: Source, prepared: Prepared, result: Result, arguments: Namespace, pool: Executor | None) -> bytes:
    from kokoh.verification import report_pdf

    with progress(1, _PARTS[arguments.lang], is_slow=True) as bar:
        return report_pdf(source, prepared, result, arguments.lang, arguments.detail, None, pool, bar.advance)


def _logo(path: Path | None) -> bytes | None:
    if path is None:
        return None
    from kokoh.reports.letter.word import require_picture

    content = read_bytes(path)
    require_picture(path.name, content)
    return content


def _rendered(suffix: str, result: Result, arguments: Namespace, logo: bytes | None) -> bytes:
    if suffix == ".docx":
        from kokoh.reports.letter.content import Letterhead
        from kokoh.reports.letter.word import letter_docx

        return letter_docx(result, overview(result), arguments.lang, Letterhead(logo=logo))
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
