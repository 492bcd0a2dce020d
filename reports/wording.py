"""How numbers, units, sources and statuses read in each language."""

import re
from collections.abc import Sequence
from typing import Any, Protocol

from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import location_of
from kokoh.schemas.result import Check, Comparison, Margin, Remedy, Scope
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language, Text, figure, joined
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.walk import slot_at
from kokoh.schemas.words import name_at, word_for

STATUSES = {
    "pass": Text("Pass", "Memenuhi"),
    "fail": Text("Fail", "Tidak memenuhi"),
    "incomplete": Text("Incomplete", "Belum lengkap"),
    "review": Text("Review", "Perlu ditinjau"),
    "advisory": Text("Advisory", "Catatan"),
    "not_applicable": Text("Not applicable", "Tidak berlaku"),
}
MARKS = {"pass": "✓", "fail": "✗", "incomplete": "○", "review": "▲", "advisory": "◇", "not_applicable": "–"}
"""So that a status can be told in black and white."""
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
DECISIONS = {
    "approve": Text("Approved", "Disetujui"),
    "return": Text("Returned for revision", "Dikembalikan untuk direvisi"),
    "reject": Text("Rejected", "Ditolak"),
}
RULINGS = {"accept": Text("Accepted", "Diterima"), "return": Text("Returned", "Dikembalikan")}
SELF_REVIEWED = Text("The reviewer is the one who submitted it.", "Pemeriksanya adalah pengajunya sendiri.")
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
    "Sheets": "Perkuatan",
    "Reinforcement": "Perkuatan",
    "Light fill": "Timbunan ringan",
    "Uplift": "Gaya angkat",
    "Replacement": "Penggantian",
    "Vacuum": "Vakum",
    "Drawdown": "Surut cepat",
    "Liquefaction": "Likuefaksi",
    "Earthquake": "Gempa",
}
_SOURCE_TERM = re.compile(rf"\b(?:{'|'.join(map(re.escape, _SOURCE_TERMS))})(?!\w)")
_MOST_POINTS = 8


class Placed(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def station(self) -> float | None: ...


class Wording:
    def __init__(self, language: Language) -> None:
        self.language = language

    def pick(self, english: str, indonesian: str) -> str:
        return english if self.language == "en" else indonesian

    def unit(self, unit: str) -> str:
        return self.pick(unit, in_indonesian(unit))

    def source(self, source: str) -> str:
        return self.pick(
            source.replace("ruling", "Kokoh's ruling"), _SOURCE_TERM.sub(lambda m: _SOURCE_TERMS[m[0]], source)
        )

    def value(self, value: Any, unit: str = "", digits: int = 4) -> str:
        if value is None:
            return "–"
        if isinstance(value, tuple) and len(value) > _MOST_POINTS and isinstance(value[0], tuple):
            count = self.pick(f"{len(value)} points", f"{len(value)} titik")
            written = f"{count}, ({self.value(value[0], '', digits)}) … ({self.value(value[-1], '', digits)})"
        elif isinstance(value, tuple | list):
            parts = (
                f"({self.value(p, '', digits)})" if isinstance(p, tuple) else self.value(p, "", digits) for p in value
            )
            written = "; ".join(parts)
        elif isinstance(value, bool | str):
            return word_for(str(value).lower() if isinstance(value, bool) else value)[self.language]
        else:
            written = figure(float(value), self.language, digits).replace("-", "−")
        return f"{written}{'' if unit == '°' else chr(0xA0)}{self.unit(unit)}" if unit else written

    def fixed(self, number: float | None, decimals: int = 2) -> str:
        if number is None:
            return "–"
        written = f"{round(number, decimals) + 0.0:.{decimals}f}".replace("-", "−")
        return self.pick(written, written.replace(".", ","))

    def utilisation(self, used: float | None) -> str:
        """Never rounded onto 1 from above."""
        return self.fixed(max(used, 1.001), 3) if used is not None and 1 < used < 1.005 else self.fixed(used)

    def sides(self, check: Check | Comparison) -> tuple[str, str]:
        """Provided and required, with enough digits to tell them apart."""
        provided, required, digits = check.provided, check.required, 4
        if check.comparison == "in":
            return self.value(provided), ", ".join(self.value(word) for word in str(required).split(", "))
        while (
            digits < 9 and provided != required and self.value(provided, "", digits) == self.value(required, "", digits)
        ):
            digits += 1
        sign = SIGNS.get(check.comparison or "", check.comparison)
        limit = f"{sign}\u00a0{self.value(required, check.unit, digits)}" if required is not None else "–"
        return self.value(provided, check.unit, digits), limit

    def station(self, metres: float | None) -> str:
        return "" if metres is None else self.pick(station_text(metres), station_text(metres).replace(".", ","))

    def section(self, section: Placed) -> str:
        """Its name, with its station unless the name holds that."""
        station = self.station(section.station)
        return f"{self.pick('Section', 'Penampang')} {section.id}" + f", STA {station}" * (station not in section.id)

    def stretch(self, stops: Sequence[Placed], run: Sequence[int]) -> str:
        ends = (stops[index] for index in dict.fromkeys((run[0], run[-1])))
        return "\u00a0–\u00a0".join(self.station(end.station) or end.id for end in ends)

    def stretches(self, stops: Sequence[Placed], runs: Sequence[Sequence[int]], most: int = 8) -> str:
        return "; ".join([*(self.stretch(stops, run) for run in runs[:most]), *["…"] * (len(runs) > most)])

    def field(self, path: str) -> str:
        """A path in words: `Undrained strength, layer 2`."""
        location = location_of(path)
        location = location if location[:1] in (("project",), ("sections",)) else ("sections", 0, *location)
        slot = slot_at(Submission, location)
        return name_at(slot.label.name, location)[self.language] if slot else path

    def remedy(self, remedy: Remedy) -> str:
        return (
            f"{remedy.name[self.language]}: {self.value(remedy.from_, '', 6)} → {self.value(remedy.to, remedy.unit, 6)}"
        )

    def margin(self, margin: Margin) -> str:
        is_down, end = margin.searched_to < margin.given, margin.searched_to if margin.limit is None else margin.limit
        way = (
            self.pick("passes down to", "memenuhi sampai turun ke")
            if is_down
            else self.pick("passes up to", "memenuhi sampai naik ke")
        )
        way = self.pick("still passes at", "masih memenuhi pada") if margin.limit is None else way
        return f"{way} {self.value(end, margin.unit, 3)}"

    def limits(self, rows: list[tuple[tuple[str, ...], float]]) -> str:
        return "; ".join(
            f"{', '.join(map(self.value, choices))} {self.value(limit)}".strip() for choices, limit in rows
        )

    def partial(self, scope: Scope) -> str:
        message = Text("Partial check. Left out: {topics}.", "Pemeriksaan sebagian. Tidak diperiksa: {topics}.")
        return message.format(topics=joined(map(word_for, scope.left_out)))[self.language] if scope.partial else ""
