"""Writes statuses, checks, findings and remedies as they read in each language."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from kokoh.reports.findings import Finding, governing_part, reason_of, unmet
from kokoh.reports.notation import NO_BREAK_SPACE, Notation
from kokoh.schemas.problems import location_of
from kokoh.schemas.result import INPUT_MISSING, Check, Claim, CombinedRemedy, Comparison, Margin, Remedy, Scope, Value
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Text, joined
from kokoh.schemas.walk import slot_at
from kokoh.schemas.words import change_in_words, name_at, word_for

STATUSES = {
    "pass": Text("Pass", "Memenuhi"),
    "fail": Text("Fail", "Tidak memenuhi"),
    "incomplete": Text("Incomplete", "Belum lengkap"),
    "review": Text("Review", "Perlu ditinjau"),
    "advisory": Text("Advisory", "Catatan"),
    "not_applicable": Text("Not applicable", "Tidak berlaku"),
}
MARKS = {"pass": "✓", "fail": "✗", "incomplete": "○", "review": "▲", "advisory": "◇", "not_applicable": "–"}
"""The marks let a status be told in black and white."""
VERDICTS = {
    "pass": Text(
        "The design meets every requirement that was checked.", "Rancangan memenuhi semua persyaratan yang diperiksa."
    ),
    "fail": Text("The design does not meet every requirement.", "Ada persyaratan yang tidak dipenuhi rancangan ini."),
    "incomplete": Text(
        "Nothing failed, but some checks could not be made.",
        "Tidak ada yang gagal, tetapi sebagian pemeriksaan belum dapat dilakukan.",
    ),
    "review": Text(
        "Nothing failed, but an engineer must decide some points.",
        "Tidak ada yang gagal, tetapi beberapa hal perlu diputuskan oleh insinyur.",
    ),
}
BASES = {
    "text": Text("read in the guideline", "teks pedoman"),
    "quoted": Text("as the guideline quotes it", "kutipan dalam pedoman"),
    "secondary": Text("from works that cite the standard", "sumber sekunder"),
    "ruling": Text("Kokoh's ruling", "ketetapan Kokoh"),
}
_ADDED_BASES = {
    "text": Text("read in the authority's own document", "teks dokumen instansi"),
    "quoted": Text("as the authority quotes it", "kutipan oleh instansi"),
    "secondary": Text("from the authority's secondary source", "sumber sekunder instansi"),
    "ruling": Text("the authority's ruling", "ketetapan instansi"),
}
DECISIONS = {
    "approve": Text("Approved", "Disetujui"),
    "return": Text("Returned for revision", "Dikembalikan untuk direvisi"),
    "reject": Text("Rejected", "Ditolak"),
}
RULINGS = {"accept": Text("Accepted", "Diterima"), "return": Text("Returned", "Dikembalikan")}
SELF_REVIEWED = Text("The reviewer is the one who submitted it.", "Pemeriksanya adalah pengajunya sendiri.")
MISSING_DATA = Text("Missing data", "Data yang belum lengkap")
COLLAPSE = Text("collapse", "runtuh")
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}

_FIELD_IN_PROSE = re.compile(r"`([a-z_][a-z0-9_.\[\]]*)`")
_BETWEEN_SENTENCES = re.compile(r"(?<=\.)(?<!Eq\.)(?<!Pers\.) (?=[A-Z])")
_MOVEMENT = re.compile(r"settlement|displacement|compression_soil|lateral|residual|plate_final")
"""A value or a check with such an id, and in metres, is of a movement."""
_COARSE_UNITS = ("mm", "mm/year", "days")


class ComparedFigures(NamedTuple):
    """The two sides of a comparison as text. The required side starts with its sign."""

    provided: str
    required: str


def _in_millimetres(compared: Check | Comparison) -> Check | Comparison:
    figures = {"provided": compared.provided, "required": compared.required}
    scaled = {side: 1000 * figure for side, figure in figures.items() if isinstance(figure, float)}
    return compared.model_copy(update={**scaled, "unit": "mm"})


class Wording(Notation):
    """Writes the pieces of a result in one language."""

    def basis(self, basis: str, is_added: bool) -> str:
        """Return what a limit rests on. An added rule rests on the authority's word, and not on Kokoh's."""
        if is_added:
            return _ADDED_BASES[basis][self.language]
        return BASES[basis][self.language]

    def figure_of(self, value_id: str, value: Value) -> str:
        """Return a computed value with the digits that an engineer writes. A movement is in millimetres."""
        number, unit = value.value, value.unit
        if not isinstance(number, float):
            return self.value(number, unit)
        if unit == "m" and _MOVEMENT.search(value_id) and not value_id.startswith("settlement_x"):
            number, unit = 1000 * number, "mm"
        if unit in _COARSE_UNITS:
            number = round(number, 0 if abs(number) >= 10 and unit != "mm/year" else 1)
        return self.value(number, unit)

    def allowed_range(self, check: Check) -> str:
        """Return the two limits of a check that is met between them, or nothing."""
        limits = {
            comparison.comparison[0]: comparison for comparison in check.comparisons if not comparison.alternative
        }
        if check.status != "pass" or len(check.comparisons) != 2 or set(limits) != {"<", ">"}:
            return ""
        if limits["<"].expression.split()[0] != limits[">"].expression.split()[0]:
            return ""
        return f"{self.value(limits['>'].required)} – {self.value(limits['<'].required, check.unit)}"

    def sides(self, check: Check | Comparison, of_check: Check | None = None) -> ComparedFigures:
        """Return what is provided and what is required, with enough digits to tell them apart.

        A comparison comes with the check that it is of, which says whether it is of a movement.
        """
        owner = check if isinstance(check, Check) else of_check
        if check.unit == "m" and owner and _MOVEMENT.search(governing_part(owner).id):
            check = _in_millimetres(check)
        if check.comparison == "in":
            allowed = [self.value(word) for word in str(check.required).split(", ")]
            return ComparedFigures(self.value(check.provided), ", ".join(allowed))
        digits = self._digits_to_tell_apart(check.provided, check.required, 3 if check.unit in _COARSE_UNITS else 4)
        provided = self.value(check.provided, check.unit, digits)
        if check.required is None:
            return ComparedFigures(provided, "–")
        sign = SIGNS.get(check.comparison or "", check.comparison)
        return ComparedFigures(provided, f"{sign}{NO_BREAK_SPACE}{self.value(check.required, check.unit, digits)}")

    def has_figures(self, check: Check) -> bool:
        """Return whether a check's figure and its limit tell anything. A count of faults or a bare tie does not."""
        if check.provided is None or check.comparison in (None, "==", "!="):
            return False
        return check.provided != check.required or check.status == "fail"

    def title(self, check: Check) -> str:
        """Return the title of a check. One that repeats others is named by the part that governs it."""
        part = governing_part(check)
        if part is check:
            return check.title[self.language]
        repeating = check.title[self.language]
        return f"{part.title[self.language]} ({repeating[:1].lower()}{repeating[1:]})"

    def shortfall(self, check: Check) -> str:
        """Return a finding's figures with their limits, or nothing where its cause is not a figure."""
        check = governing_part(check)
        is_about_its_figure = check.structural or check.comparison == "in" or bool(unmet(check))
        if not self.has_figures(check) or not is_about_its_figure:
            return ""
        others = [
            other for other in unmet(check) if (other.provided, other.required) != (check.provided, check.required)
        ]
        if any(other.alternative for other in unmet(check)):
            others = []
        return "; ".join([self._against_limit(check), *map(self._against_limit, others)])

    def _against_limit(self, compared: Check | Comparison) -> str:
        provided, required = self.sides(compared)
        if compared.required is None:
            return provided
        return f"{provided}, {self.pick('required', 'syarat')} {required}"

    def reasons(self, finding: Finding) -> list[str]:
        """Return what the checks of a finding say of its cause, each sentence once."""
        reasons = [self.reason(check) for check in finding.checks if not (check.parts and check in finding.also)]
        sentences = [sentence for reason in reasons for sentence in _BETWEEN_SENTENCES.split(reason) if sentence]
        if finding.missing:
            sentences = [sentence for sentence in sentences if sentence != INPUT_MISSING[self.language]]
        return list(dict.fromkeys(sentences))

    def reason(self, check: Check) -> str:
        """Return what one check says of its cause."""
        return reason_of(check, self.language)

    def actions(self, finding: Finding) -> list[str]:
        """Return what to do about a finding. Its list of missing data, or its remedies, say that already."""
        if finding.missing or finding.to_mend.all_remedies:
            return []
        return self.actions_of(finding.checks)

    def actions_of(self, checks: Iterable[Check]) -> list[str]:
        """Return what to do about some checks, each sentence once."""
        return list(dict.fromkeys(check.action[self.language] for check in checks if check.action))

    def about_part(self, part: Check) -> str:
        """Return the cause of a part that does not govern its finding, and what to do about it."""
        return " ".join([self.reason(part), *self.actions_of([part])]).strip()

    def remedies_lead(self, check: Check, is_worst_of_several: bool = False) -> str:
        """Return the words that come before a check's remedies."""
        subject = self.pick("The worst", "Yang terberat") if is_worst_of_several else self.pick("It", "")
        outcome = self.pick("passes with", "memenuhi dengan")
        # A remedy mends the parts that fail, and may leave the others as they are.
        if any(part.status in ("review", "incomplete") for part in check.parts):
            outcome = self.pick("no longer fails with", "tidak lagi gagal dengan")
        lead = f"{subject} {outcome}".strip().capitalize()
        if len(check.all_remedies) > 1:
            lead += self.pick(" any one of", " salah satu dari")
        return lead

    def explanation(self, finding: Finding) -> str:
        """Return the cause of a finding, and then what to do."""
        return " ".join([*self.reasons(finding), *self.actions(finding)])

    def with_field_names(self, text: str) -> str:
        """Return text in which each field that is named by its key, in backticks, is named in words."""
        return _FIELD_IN_PROSE.sub(lambda key: f"“{self.field(key[1])}”", text)

    def field(self, path: str) -> str:
        """Return the path of an input in words, such as `Undrained strength, layer 2`."""
        location = location_of(path)
        if location[:1] not in (("project",), ("sections",)):
            location = ("sections", 0, *location)
        slot = slot_at(Submission, location)
        if not slot:
            return path
        return name_at(slot.label.name, location)[self.language]

    def remedy(self, remedy: Remedy | CombinedRemedy) -> str:
        """Return what a remedy changes, with its figures before and after."""
        if isinstance(remedy, CombinedRemedy):
            return remedy.description[self.language]
        key = remedy.path.rpartition(".")[2]
        return change_in_words(remedy.name, key, remedy.from_, remedy.to, remedy.unit)[self.language]

    def judged_beside(self, claim: Claim) -> str:
        """Return the sentence that sets the factor which Kokoh judges beside the designer's own."""
        if claim.judged is None:
            return self.pick("Kokoh judges no factor for this case.", "Kokoh tidak menilai faktor untuk kondisi ini.")
        factor = self.value(claim.judged)
        return self.pick(
            f"The factor that Kokoh judges, from its own search, is {factor}.",
            f"Faktor keamanan yang dinilai Kokoh, dari pencariannya sendiri, adalah {factor}.",
        )

    def margin(self, margin: Margin) -> str:
        """Return how far an input may move while its check still passes."""
        if margin.limit is None:
            words = self.pick("still passes at", "masih memenuhi pada")
            return f"{words} {self.value(margin.searched_to, margin.unit, digits=3)}"
        if margin.searched_to < margin.given:
            words = self.pick("passes down to", "memenuhi sampai turun ke")
        else:
            words = self.pick("passes up to", "memenuhi sampai naik ke")
        return f"{words} {self.value(margin.limit, margin.unit, digits=3)}"

    def limits(self, rows: list[tuple[tuple[str, ...], float]]) -> str:
        """Return a rule's table of limits on one line, each limit after the choices that select it."""
        entries = []
        for choices, limit in rows:
            words = ", ".join(self.value(choice) for choice in choices)
            entries.append(f"{words} {self.value(limit)}".strip())
        return "; ".join(entries)

    def earthquake(self, values: Mapping[str, Value]) -> str:
        """Return the PGA with its return period, and the coefficient that it gives. With no earthquake, nothing."""
        if "kh" not in values:
            return ""
        facts = []
        if "pga" in values:
            period = self.pick("not stated", "tidak dinyatakan")
            if "return_period" in values:
                period = self.value(values["return_period"].value, "years")
            pga = self.value(values["pga"].value, "g")
            facts.append(f"PGA {pga}, {self.pick('return period', 'periode ulang')} {period}")
        facts.append(f"k_h = {self.value(values['kh'].value)}")
        return f"{self.pick('Earthquake', 'Gempa')}: {'; '.join(facts)}."

    def partial(self, scope: Scope) -> str:
        """Return the sentence that names the topics left out, or nothing if the check is whole."""
        if not scope.partial:
            return ""
        message = Text("Partial check. Left out: {topics}.", "Pemeriksaan sebagian. Tidak diperiksa: {topics}.")
        return message.format(topics=joined(map(word_for, scope.left_out)))[self.language]
