"""Short summaries for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from kokoh.reports import road
from kokoh.reports.wording import MARKS, STATUSES, VERDICTS, Wording
from kokoh.schemas.result import SEVERITY, Check, Claim, Result, SectionResult, Status
from kokoh.schemas.site import Site
from kokoh.schemas.text import Language

_SECTIONS_SHOWN = 10


def summary(result: Result, language: Language) -> str:
    return "\n".join(_summary(result, Wording(language))).replace("\u00a0", " ")


def _summary(result: Result, w: Wording) -> Iterator[str]:
    language = w.language
    yield result.submission.project.name
    yield f"{MARKS[result.verdict]} {STATUSES[result.verdict][language].upper()}. {VERDICTS[result.verdict][language]}"
    yield from filter(None, [w.partial(result.scope), *(warning[language] for warning in result.warnings)])
    yield from _checks(road.needing_attention(result.checks), w)
    if len(result.sections) <= _SECTIONS_SHOWN:
        for section in result.sections:
            yield from _section(section, w)
        return
    counts = _counted([section.verdict for section in result.sections], w)
    yield f"\n{len(result.sections)} {w.pick('sections', 'penampang')}: {counts}"
    overview = road.overview(result)
    if overview.paving:
        yield f"  {w.section(overview.stops[overview.paving[0]])}: {overview.paving[1].sentence[language]}"
    for finding in (one for one in overview.findings if one.stretches):
        worst, places = finding.worst, w.stretches(overview.stops, finding.stretches, 5)
        yield f"  {MARKS[worst.status]} {worst.title[language]} ({len(finding.indices)}): {places}"


def _counted(statuses: Sequence[Status], w: Wording) -> str:
    counts = Counter(status for status in statuses if status != "not_applicable")
    return ", ".join(
        f"{counts[s]} {STATUSES[s][w.language].lower()}" for s in sorted(counts, key=lambda s: -SEVERITY[s])
    )


def _section(section: SectionResult, w: Wording) -> Iterator[str]:
    place = f" (STA {w.station(section.station)})" if section.station is not None else ""
    counts = _counted([check.status for check in section.checks], w)
    yield f"\n{w.pick('Section', 'Penampang')} {section.id}{place}: {counts}"
    yield from [f"  {section.paving.sentence[w.language]}"] if section.paving else []
    shown = road.needing_attention(section.checks) or list(filter(None, [section.governing]))
    yield from _checks([*shown, *(check for check in section.checks if check.margins and check not in shown)], w)
    yield from (_claim(claim, w) for claim in section.claims if not claim.agrees)
    yield from (f"  • {condition[w.language]}" for condition in section.conditions)


def _checks(checks: Sequence[Check], w: Wording) -> Iterator[str]:
    for check in checks:
        provided, required = w.sides(check)
        figures = f": {provided}, {w.pick('required', 'syarat')} {required}" if check.provided is not None else ""
        yield f"  {MARKS[check.status]} {check.title[w.language]}{figures} [{check.id}]"
        lines = [message[w.language] for message in (check.message, check.remedy_note) if message]
        lines += [f"{w.pick('Missing', 'Belum diisi')}: {w.field(path)} ({path})" for path in check.missing]
        cited = dict.fromkeys(text for doubt in check.doubts for text in doubt.evidence)
        lines += [f"{w.pick('The designer cites', 'Bukti dari perencana')}: {text}" for text in cited]
        lines += [f"{w.pick('Remedy', 'Usulan')}: {w.remedy(remedy)}" for remedy in check.remedies]
        lines += [
            f"{margin.name[w.language]}: {w.margin(margin)}" for margin in check.margins if margin.limit is not None
        ]
        yield from (f"      {line}" for line in lines)


def _claim(claim: Claim, w: Wording) -> str:
    trail = f" ({' ← '.join(claim.trail)})" if len(claim.trail) > 1 else ""
    side = w.pick(", on the unsafe side", ", di sisi tidak aman") if claim.unsafe else ""
    ours = w.value(claim.computed, claim.unit)
    theirs = f"{w.pick('claimed', 'perencana')} {w.value(claim.claimed)}"
    return f"  ≠ {claim.id}: {theirs}, {w.pick('computed', 'dihitung')} {ours}{side}{trail}"


def site_text(site: Site, language: Language) -> str:
    w, lines = Wording(language), []
    for point in site.points:
        counts = {
            "SPT": point.spt,
            w.pick("cone readings", "bacaan sondir"): point.cpt,
            w.pick("vane tests", "uji geser baling"): point.vane,
            w.pick("strata", "lapisan"): point.strata,
            w.pick("samples", "contoh uji"): point.lab,
        }
        parts = [
            w.value(point.kind),
            w.value(point.depth, "m"),
            *(f"{len(rows)} {name}" for name, rows in counts.items() if rows),
        ]
        parts += [f"STA {w.station(point.station)}"] if point.station is not None else []
        parts += (
            [f"{w.pick('soft soil', 'tanah lunak')} {w.value(point.soft_thickness, 'm')}"]
            if point.soft_thickness is not None
            else []
        )
        parts += [f"{w.pick('site class', 'kelas situs')} {point.site_class}"] if point.site_class else []
        lines.append(f"{point.id}: {', '.join(parts)}")
    return "\n".join([*lines, *(f"! {warning[language]}" for warning in site.warnings)]).replace("\u00a0", " ")
