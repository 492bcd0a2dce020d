"""Writes numbers, units, sources and statuses as they read in each language."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple, Protocol

from kokoh.reports.findings import Finding, governing_part, reason_of, unmet
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import location_of
from kokoh.schemas.result import INPUT_MISSING, Check, Claim, CombinedRemedy, Comparison, Margin, Remedy, Scope, Value
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language, Text, figure, joined
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.walk import slot_at
from kokoh.schemas.words import change_in_words, name_at, word_for

NO_BREAK_SPACE = "\u00a0"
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

_SOURCE_TERMS = {
    "Eq.": "Pers.",
    "Table": "Tabel",
    "Figure": "Gambar",
    "annex": "lampiran",
    "secondary source": "sumber sekunder",
    "ruling": "ketetapan Kokoh",
    "geometry": "geometri",
    "statics": "statika",
    "input": "masukan",
    "Finite elements": "Elemen hingga",
    "Plates": "Pelat",
    "Cores": "Contoh inti",
    "Reinforcement": "Perkuatan",
    "Reinforced faces": "Muka lereng yang diperkuat",
    "Reinforced-soil walls": "Dinding tanah bertulang",
    "Retaining walls": "Dinding penahan",
    "Stone columns": "Kolom batu",
    "Piles": "Tiang",
    "Light fill": "Timbunan ringan",
    "Uplift": "Gaya angkat",
    "Replacement": "Penggantian",
    "Vacuum": "Vakum",
    "Drawdown": "Surut cepat",
    "Liquefaction": "Likuefaksi",
    "Earthquake": "Gempa",
}
_SOURCE_TERM = re.compile(rf"\b(?:{'|'.join(map(re.escape, _SOURCE_TERMS))})(?!\w)")
_FIELD_IN_PROSE = re.compile(r"`([a-z_][a-z0-9_.\[\]]*)`")
_BETWEEN_SENTENCES = re.compile(r"(?<=\.)(?<!Eq\.)(?<!Pers\.) (?=[A-Z])")
_MONTHS = Text(
    "January February March April May June July August September October November December",
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
)
_MOVEMENT = re.compile(r"settlement|displacement|compression_soil|lateral|residual|plate_final")
"""A value or a check with such an id, and in metres, is of a movement."""
_COARSE_UNITS = ("mm", "mm/year", "days")
_MOST_POINTS_LISTED = 8
_MOST_DIGITS = 9


class Stationed(Protocol):
    """A section, in full or in brief, as far as its name needs it."""

    @property
    def id(self) -> str:
        """Return the name that the designer gave it."""

    @property
    def station(self) -> float | None:
        """Return its distance along the road in metres, if it has one."""


class ComparedFigures(NamedTuple):
    """The two sides of a comparison as text. The required side starts with its sign."""

    provided: str
    required: str


def _in_millimetres(compared: Check | Comparison) -> Check | Comparison:
    figures = {"provided": compared.provided, "required": compared.required}
    scaled = {side: 1000 * figure for side, figure in figures.items() if isinstance(figure, float)}
    return compared.model_copy(update={**scaled, "unit": "mm"})


class Wording:
    """Writes the pieces of a result in one language."""

    def __init__(self, language: Language) -> None:
        self.language = language

    def pick(self, english: str, indonesian: str) -> str:
        """Return the text that is in this language."""
        if self.language == "en":
            return english
        return indonesian

    def basis(self, basis: str, is_added: bool) -> str:
        """Return what a limit rests on. An added rule rests on the authority's word, and not on Kokoh's."""
        if is_added:
            return _ADDED_BASES[basis][self.language]
        return BASES[basis][self.language]

    def unit(self, unit: str) -> str:
        """Return a unit with its words, such as `year`, in this language."""
        return self.pick(unit, in_indonesian(unit))

    def source(self, source: str) -> str:
        """Return the citation of a clause or a method, with its words in this language."""
        if self.language == "en":
            return source.replace("ruling", "Kokoh's ruling")
        return _SOURCE_TERM.sub(lambda term: _SOURCE_TERMS[term[0]], source)

    def value(self, value: Any, unit: str = "", digits: int = 4) -> str:
        """Return a number with its unit, a word, a flag or a list of them. A missing value is a dash."""
        if value is None:
            return "–"
        if isinstance(value, bool):
            return word_for(str(value).lower())[self.language]
        if isinstance(value, str):
            return word_for(value)[self.language]
        if isinstance(value, tuple | list):
            written = self._listed(value, digits)
        else:
            written = figure(float(value), self.language, digits).replace("-", "−")
        if unit in ("", "°"):
            return written + unit
        return written + NO_BREAK_SPACE + self.unit(unit)

    def _listed(self, items: Sequence[Any], digits: int) -> str:
        """Return the items one after another. Of a long line only the ends are given."""

        def written(item: Any) -> str:
            if isinstance(item, tuple):
                return f"({self.value(item, digits=digits)})"
            return self.value(item, digits=digits)

        if isinstance(items, tuple) and len(items) > _MOST_POINTS_LISTED and isinstance(items[0], tuple):
            return f"{len(items)} {self.pick('points', 'titik')}, {written(items[0])} … {written(items[-1])}"
        return "; ".join(written(item) for item in items)

    def fixed(self, number: float | None, decimals: int = 2) -> str:
        """Return a number with a fixed count of decimals."""
        if number is None:
            return "–"
        # Adding zero turns a negative zero into a plain one.
        return self._with_decimal_sign(f"{round(number, decimals) + 0.0:.{decimals}f}".replace("-", "−"))

    def utilisation(self, utilisation: float | None) -> str:
        """Return a utilisation to two decimals, or to three where it would otherwise be rounded down onto 1."""
        if utilisation is not None and 1 < utilisation < 1.005:
            return self.fixed(max(utilisation, 1.001), decimals=3)
        return self.fixed(utilisation)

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
        checks = (*finding.checks, *finding.worst.parts)
        return list(dict.fromkeys(check.action[self.language] for check in checks if check.action))

    def explanation(self, finding: Finding) -> str:
        """Return the cause of a finding, and then what to do."""
        return " ".join([*self.reasons(finding), *self.actions(finding)])

    def with_field_names(self, text: str) -> str:
        """Return text in which each field that is named by its key, in backticks, is named in words."""
        return _FIELD_IN_PROSE.sub(lambda key: f"“{self.field(key[1])}”", text)

    def _digits_to_tell_apart(self, provided: object, required: object, fewest: int) -> int:
        for digits in range(fewest, _MOST_DIGITS):
            if provided == required or self.value(provided, digits=digits) != self.value(required, digits=digits):
                return digits
        return _MOST_DIGITS

    def _with_decimal_sign(self, number: str) -> str:
        return self.pick(number, number.replace(".", ","))

    def date(self, moment: datetime) -> str:
        """Return a date with its month in words."""
        return f"{moment.day} {_MONTHS[self.language].split()[moment.month - 1]} {moment.year}"

    def station(self, metres: float | None) -> str:
        """Return a station as `1+250`, or nothing if there is none."""
        if metres is None:
            return ""
        return self._with_decimal_sign(station_text(metres))

    def section(self, section: Stationed) -> str:
        """Return the name of a section, with its station unless the name holds that."""
        name = f"{self.pick('Section', 'Penampang')} {section.id}"
        station = self.station(section.station)
        if station in section.id:
            return name
        return f"{name}, STA {station}"

    def stretch(self, stops: Sequence[Stationed], run: Sequence[int]) -> str:
        """Return a run of sections by the stations, or else the names, of its ends."""
        ends = [stops[run[0]]]
        if run[-1] != run[0]:
            ends.append(stops[run[-1]])
        return f"{NO_BREAK_SPACE}–{NO_BREAK_SPACE}".join(self.station(end.station) or end.id for end in ends)

    def stretches(self, stops: Sequence[Stationed], runs: Sequence[Sequence[int]], most: int = 8) -> str:
        """Return the first `most` runs of sections, and an ellipsis if there are more."""
        names = [self.stretch(stops, run) for run in runs[:most]]
        if len(runs) > most:
            names.append("…")
        return "; ".join(names)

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
