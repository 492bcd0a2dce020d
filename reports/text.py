"""Writes short summaries for a terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator

from kokoh.reports import road
from kokoh.reports.brackets import PART_NAMES, Bracket, brackets_of
from kokoh.reports.findings import CheckAt, Finding, findings_among, findings_in, governing_part
from kokoh.reports.notation import NO_BREAK_SPACE
from kokoh.reports.wording import MARKS, MISSING_DATA, STATUSES, VERDICTS, Wording
from kokoh.schemas.result import SEVERITY, Check, Claim, Result, SectionResult, Status
from kokoh.schemas.site import Site, SitePoint
from kokoh.schemas.text import Language

_MOST_SECTIONS_LISTED = 10
"""A longer road is summed up by its findings, and not section by section."""


def summary(result: Result, language: Language) -> str:
    """Return the verdict and what needs attention."""
    return _joined(_summary_lines(result, Wording(language)))


def site_text(site: Site, language: Language) -> str:
    """Return a line for each investigation point, and then the warnings on their files."""
    wording = Wording(language)
    lines = [_point_line(point, wording) for point in site.points]
    lines += [f"! {warning[language]}" for warning in site.warnings]
    return _joined(lines)


def _joined(lines: Iterable[str]) -> str:
    return "\n".join(lines).replace(NO_BREAK_SPACE, " ")


def _summary_lines(result: Result, wording: Wording) -> Iterator[str]:
    language = wording.language
    yield result.submission.project.name
    yield f"{MARKS[result.verdict]} {STATUSES[result.verdict][language].upper()}. {VERDICTS[result.verdict][language]}"
    if result.scope.partial:
        yield wording.partial(result.scope)
    for warning in result.warnings:
        yield warning[language]
    for finding in findings_among([CheckAt(None, check) for check in result.checks], order=[]):
        yield from _finding_lines(finding, wording)
    if len(result.sections) > _MOST_SECTIONS_LISTED:
        yield from _road_lines(result, wording)
        return
    for section in result.sections:
        yield from _section_lines(section, wording)


def _road_lines(result: Result, wording: Wording) -> Iterator[str]:
    language = wording.language
    tally = _tally([section.verdict for section in result.sections], language)
    yield f"\n{len(result.sections)} {wording.pick('sections', 'penampang')}: {tally}"
    overview = road.overview(result)
    if overview.paving:
        section = overview.stops[overview.paving.section]
        yield f"  {wording.section(section)}: {overview.paving.state.sentence[language]}"
    for finding in overview.findings:
        if finding.stretches:
            places = wording.stretches(overview.stops, finding.stretches, most=5)
            title = MISSING_DATA[language] if finding.missing else wording.title(finding.worst)
            yield f"  {MARKS[finding.worst.status]} {title} ({len(finding.indices)}): {places}"
            yield from (f"      {line}" for line in _cause_in_brief(finding, wording))


def _cause_in_brief(finding: Finding, wording: Wording) -> Iterator[str]:
    if finding.missing:
        yield from (_missing_line(missing.path, wording) for missing in finding.missing)
    elif cause := wording.shortfall(finding.worst) or " ".join(wording.reasons(finding)[:1]):
        yield cause


def _tally(statuses: Iterable[Status], language: Language) -> str:
    counts = Counter(status for status in statuses if status != "not_applicable")
    worst_first = sorted(counts, key=lambda status: -SEVERITY[status])
    return ", ".join(f"{counts[status]} {STATUSES[status][language].lower()}" for status in worst_first)


def _section_lines(section: SectionResult, wording: Wording) -> Iterator[str]:
    language = wording.language
    title = f"{wording.pick('Section', 'Penampang')} {section.id}"
    if section.station is not None:
        title += f" (STA {wording.station(section.station)})"
    yield f"\n{title}: {_tally([check.status for check in section.checks], language)}"
    if section.paving:
        yield f"  {section.paving.sentence[language]}"
    for bracket in brackets_of(section):
        yield _bracket_line(bracket, wording)
    if earthquake := wording.earthquake(section.values):
        yield f"  {earthquake}"

    findings = findings_in(section)
    for finding in findings:
        yield from _finding_lines(finding, wording)
    checks = []
    if not findings and section.governing:
        checks.append(section.governing)
    if sliding := road.ground_around(section.checks):
        checks.append(sliding)
    checks += [check for check in section.checks if check.margins and check not in checks]
    for check in checks:
        yield from _check_lines(check, wording)
    for claim in section.claims:
        if not claim.agrees or claim.judged_id:
            yield _claim_line(claim, wording)
    for condition in section.conditions:
        yield f"  • {condition[language]}"


def _bracket_line(bracket: Bracket, wording: Wording) -> str:
    """Return a judged factor with the range that is proved and the factors of the surfaces."""
    language = wording.language
    figures = {name: wording.fixed(figure, decimals=3) for name, figure in bracket.parts.items()}
    facts = []
    if bracket.is_bounded:
        facts.append(f"{wording.pick('proved', 'terbukti')} {figures.get('lower', '–')} … {figures.get('upper', '–')}")
    surfaces = [name for name in figures if name in ("spencer", "circle") or name == bracket.governing == "face"]
    facts += [f"{PART_NAMES[name][language]} {figures[name]}" for name in surfaces]
    if bracket.bishop:
        facts.append(f"Bishop {wording.fixed(bracket.bishop, decimals=3)}")
    name = bracket.name[language]
    if bracket.repeated_by:
        repeating = bracket.repeated_by.title[language]
        name += f" ({repeating[:1].lower()}{repeating[1:]})"
    return f"  {name}: {wording.pick('FS', 'FK')} {wording.fixed(bracket.judged, decimals=3)} ({'; '.join(facts)})"


def _finding_lines(finding: Finding, wording: Wording) -> Iterator[str]:
    if finding.missing:
        check_ids = ", ".join(dict.fromkeys(check.id for check in finding.checks))
        yield f"  {MARKS['incomplete']} {MISSING_DATA[wording.language]} [{check_ids}]"
        remarks = [wording.explanation(finding), *(_missing_line(item.path, wording) for item in finding.missing)]
    else:
        yield from (_headline(check, wording) for check in finding.checks)
        remarks = [wording.explanation(finding), *_remarks(finding.to_mend, wording)]
        for part in finding.worst.parts:
            if part is not governing_part(finding.worst):
                remarks += [_headline(part, wording).strip(), wording.about_part(part)]
    yield from (f"      {remark}" for remark in remarks if remark)


def _check_lines(check: Check, wording: Wording) -> Iterator[str]:
    yield _headline(check, wording)
    remarks = [wording.reason(check), *_remarks(check, wording)]
    yield from (f"      {remark}" for remark in remarks if remark)


def _headline(check: Check, wording: Wording) -> str:
    headline = f"  {MARKS[check.status]} {wording.title(check)}"
    if figures := wording.shortfall(check):
        headline += f": {figures}"
    return f"{headline} [{check.id}]"


def _missing_line(path: str, wording: Wording) -> str:
    return f"{wording.pick('Missing', 'Belum diisi')}: {wording.field(path)} ({path})"


def _remarks(check: Check, wording: Wording) -> Iterator[str]:
    if check.remedy_note:
        yield check.remedy_note[wording.language]
    for path in check.missing:
        yield _missing_line(path, wording)
    for evidence in dict.fromkeys(text for warning in check.doubts for text in warning.evidence):
        yield f"{wording.pick('The designer cites', 'Bukti dari perencana')}: {evidence}"
    for remedy in check.all_remedies:
        yield f"{wording.pick('Remedy', 'Usulan')}: {wording.remedy(remedy)}"
    for margin in check.margins:
        if margin.limit is not None:
            yield f"{margin.name[wording.language]}: {wording.margin(margin)}"


def _claim_line(claim: Claim, wording: Wording) -> str:
    claimed = f"{wording.pick('claimed', 'perencana')} {wording.value(claim.claimed)}"
    computed = f"{wording.pick('computed', 'dihitung')} {wording.value(claim.computed, claim.unit)}"
    mark = "=" if claim.agrees else "≠"
    line = f"  {mark} {claim.id}: {claimed}, {computed}"
    if claim.unsafe:
        line += wording.pick(", on the unsafe side", ", ke arah tidak aman")
    if len(claim.trail) > 1:
        line += f" ({' ← '.join(claim.trail)})"
    if claim.judged_id:
        line += f". {wording.judged_beside(claim)}"
    return line


def _point_line(point: SitePoint, wording: Wording) -> str:
    counts = {
        "SPT": len(point.spt),
        wording.pick("cone readings", "bacaan sondir"): len(point.cpt),
        wording.pick("vane tests", "uji geser baling"): len(point.vane),
        wording.pick("strata", "lapisan"): len(point.strata),
        wording.pick("samples", "contoh uji"): len(point.lab),
    }
    facts = [wording.value(point.kind), wording.value(point.depth, "m")]
    facts += [f"{count} {name}" for name, count in counts.items() if count]
    if point.station is not None:
        facts.append(f"STA {wording.station(point.station)}")
    if point.soft_thickness is not None:
        facts.append(f"{wording.pick('soft soil', 'tanah lunak')} {wording.value(point.soft_thickness, 'm')}")
    if point.site_class:
        facts.append(f"{wording.pick('site class', 'kelas situs')} {point.site_class}")
    return f"{point.id}: {', '.join(facts)}"
