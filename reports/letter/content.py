"""Says what stands in a review letter: its head, a row for each finding and comment, and the missing data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kokoh.reports.findings import Finding, governing_part
from kokoh.reports.road import Overview
from kokoh.reports.wording import DECISIONS, RULINGS, STATUSES, VERDICTS, Wording
from kokoh.schemas.decision import Comment, Decided
from kokoh.schemas.result import FOLLOW_UP, Check, Result
from kokoh.schemas.submission import Document
from kokoh.schemas.text import Text

_WHOLE_ROAD = Text("All", "Semua")
_GENERAL = Text("General", "Umum")
_MOST_STRETCHES = 12


@dataclass(frozen=True)
class Letterhead:
    """The authority that sends the letter. Its name here takes the place of the one in the submission."""

    authority: str | None = None
    logo: bytes | None = None
    """This is a PNG or a JPEG."""


@dataclass(frozen=True)
class Review:
    """What a service knows of a submission beyond its result."""

    firm: str | None = None
    reference: str | None = None
    revision: int | None = None
    comments: Sequence[Comment] = ()
    decided: Decided | None = None


class Passage(NamedTuple):
    """One paragraph of a cell. It may open with words in bold, and end with the name of its author."""

    lead: str = ""
    text: str = ""
    author: str = ""


class Row(NamedTuple):
    """One row of the letter's table."""

    stations: str
    finding: list[Passage]
    reference: str
    follow_up: list[Passage]


class Letter:
    """The words of one letter. The result may hold any one of the road's sections, since `overview` has them all."""

    def __init__(self, result: Result, overview: Overview, wording: Wording, review: Review) -> None:
        self.result = result
        self.overview = overview
        self.wording = wording
        self.language = wording.language
        self.review = review
        self.document = result.submission.project.document or Document()

    def head(self) -> list[tuple[str, str | None]]:
        """Return each line of the head with what is known of it. The rest is for the reviewer to fill in."""
        pick, document = self.wording.pick, self.document
        date = document.date
        if self.review.decided:
            # In UTC, a decision of an Indonesian early morning would bear the day before.
            date = self.wording.date(self.review.decided.created.astimezone())
        return [
            (pick("Number", "Nomor"), document.number),
            (pick("Date", "Tanggal"), date),
            (pick("Package", "Paket"), document.package or self.result.submission.project.name),
            ("Satker / PPK", document.satker),
            (pick("Designer", "Perencana"), document.designer or self.review.firm),
            (pick("Documents reviewed", "Dokumen yang diperiksa"), self._documents()),
        ]

    def _documents(self) -> str:
        pick, review = self.wording.pick, self.review
        design = [self.result.submission.project.name]
        if review.reference:
            design.append(review.reference)
        if review.revision:
            design.append(f"{pick('revision', 'revisi')} {review.revision}")
        design.append(f"{len(self.overview.stops)} {pick('section(s)', 'penampang')}")
        design.append(f"SHA-256 {self.result.submission_sha256[:12]}")
        return "; ".join(filter(None, [self.document.reviewed, ", ".join(design)]))

    def verdict(self) -> Passage:
        """Return the outcome of the check, with what it left out."""
        result = self.result
        lead = f"{self.wording.pick('Outcome of the check', 'Hasil pemeriksaan')}: "
        sentences = [VERDICTS[result.verdict][self.language], self.wording.partial(result.scope)]
        return Passage(f"{lead}{STATUSES[result.verdict][self.language]}.", " ".join(sentences).strip())

    def rows(self) -> list[Row]:
        """Return a row for each finding with the comments on it, and then one for each other comment."""
        findings = [finding for finding in self.overview.findings if not finding.missing]
        if self.overview.ground_around:
            findings.append(self.overview.ground_around)
        rows = [self._finding_row(finding) for finding in findings]
        for comment in self.review.comments:
            if not any(self._is_within(comment, finding) for finding in findings):
                rows.append(self._comment_row(comment))
        return rows

    def missing(self) -> list[str]:
        """Return each input that is not given, with its stations unless it is missing wherever any is."""
        lines = []
        for finding in self.overview.findings:
            for missing in finding.missing:
                line = self.wording.field(missing.path)
                if len(self.overview.stops) > 1 and missing.stretches:
                    line += f" (STA {self._stations(missing.stretches)})"
                lines.append(line)
        return lines

    def decision(self) -> Passage:
        """Return the decision with its reason or, before there is one, the choices to tick."""
        lead = self.wording.pick("Decision", "Keputusan")
        decided = self.review.decided
        if decided is None:
            return Passage(f"{lead}:", "    ".join(f"☐ {choice[self.language]}" for choice in DECISIONS.values()))
        return Passage(f"{lead}: {DECISIONS[decided.decision][self.language]}.", decided.reason, decided.decided_by)

    def _stations(self, stretches: Sequence[Sequence[int]]) -> str:
        if not stretches:
            return _WHOLE_ROAD[self.language]
        return self.wording.stretches(self.overview.stops, stretches, _MOST_STRETCHES).replace("\u00a0", " ")

    def _is_within(self, comment: Comment, finding: Finding) -> bool:
        if comment.check not in {check.id for check in finding.checks}:
            return False
        return {self.overview.stops[index].id for index in finding.indices}.issuperset(comment.places)

    def _finding_row(self, finding: Finding) -> Row:
        wording = self.wording
        other_parts = [part for part in finding.worst.parts if part is not governing_part(finding.worst)]
        checks = [*finding.checks, *other_parts]
        causes = [
            wording.with_field_names(text) for text in (*wording.reasons(finding), *map(wording.reason, other_parts))
        ]
        if finding.differing:
            causes.append("; ".join(name[self.language] for name in finding.differing) + ".")
        if len(finding.indices) > 1 and finding.worst_at is not None and wording.shortfall(finding.worst):
            station = self._stations([[finding.worst_at]])
            causes.append(f"{wording.pick('The figures are those of', 'Angka di atas untuk')} STA {station}.")
        asked = [*self._asked(wording.actions(finding)), *self._remedies(finding)]
        asked += self._asked(wording.actions_of(other_parts))
        follow_up = [Passage(text=text) for text in dict.fromkeys(asked)]
        comments = [comment for comment in self.review.comments if self._is_within(comment, finding)]
        follow_up += [self._passage(comment, finding) for comment in comments]
        passages = [self._headline(check) for check in checks]
        if any(causes):
            passages.append(Passage(text=" ".join(causes)))
        return Row(
            stations=self._stations(finding.stretches or _only(finding.worst_at)),
            finding=[*passages[:-1], passages[-1]._replace(author="Kokoh")],
            reference="; ".join(dict.fromkeys(wording.source(governing_part(check).clause) for check in checks)),
            follow_up=follow_up,
        )

    def _asked(self, actions: Sequence[str]) -> list[str]:
        lead = FOLLOW_UP[self.language]
        return [_capitalised(self.wording.with_field_names(action).removeprefix(lead)) for action in actions]

    def _headline(self, check: Check) -> Passage:
        status = STATUSES[check.status][self.language]
        if figures := self.wording.shortfall(check):
            return Passage(f"{self.wording.title(check)}:", f"{figures}. {status}.")
        return Passage(f"{self.wording.title(check)}.", f"{status}.")

    def _remedies(self, finding: Finding) -> Iterator[str]:
        remedies = finding.to_mend.all_remedies
        if not remedies:
            return
        lead = self.wording.remedies_lead(finding.to_mend, is_worst_of_several=len(finding.indices) > 1)
        yield f"{self.wording.pick('Revise the design.', 'Perbaiki rancangan.')} {lead}:"
        yield from (f"– {self.wording.remedy(remedy)}" for remedy in remedies)

    def _passage(self, comment: Comment, finding: Finding | None = None) -> Passage:
        lead = []
        if finding and comment.places and len(comment.places) < len(finding.indices):
            lead.append(f"STA {self._stations(self.overview.runs(comment.places))}:")
        if comment.ruling:
            lead.append(f"{RULINGS[comment.ruling][self.language]}.")
        author = comment.author
        if not author and self.review.decided:
            # A comment of release 0.2 has no author of its own.
            author = self.review.decided.decided_by
        return Passage(" ".join(lead), comment.text.removeprefix("–"), author or "")

    def _comment_row(self, comment: Comment) -> Row:
        all_checks = (*self.result.checks, *self.result.sections[0].checks)
        check = next((check for check in all_checks if check.id == comment.check), None)
        subject = check.title if check else _GENERAL
        return Row(
            stations=self._stations(self.overview.runs(comment.places)),
            finding=[Passage(f"{subject[self.language]}.")],
            reference=self.wording.source(check.clause) if check else "",
            follow_up=[self._passage(comment)],
        )


def _only(index: int | None) -> list[list[int]]:
    if index is None:
        return []
    return [[index]]


def _capitalised(sentence: str) -> str:
    sentence = sentence.strip()
    return sentence[:1].upper() + sentence[1:]
