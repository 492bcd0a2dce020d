"""Gathers what the templates show of one section."""

from functools import cached_property

from markupsafe import Markup

from kokoh.reports.figures import block, cross_section, plan, settlement
from kokoh.reports.road import NEEDS_ATTENTION
from kokoh.reports.trace import Trace, in_reading_order
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text

_MAIN_RESULTS = {
    "fs_slope": "fs_untreated",
    **dict.fromkeys(("fs_given", "fs_circular", "fs_bishop", "kh_critical", "height_one_go", "placed_height")),
    "settlement_primary": "settlement_untreated",
    "t90": "t90_untreated",
}


class SectionView:
    def __init__(self, result: Result, index: int, wording: Wording, brief: bool = False) -> None:
        """A `brief` view traces only the checks that did not pass, and the governing one."""
        self.index, self.wording, self.brief, self.anchor = index, wording, brief, f"s{index}"
        self.section, self.given, self.project = (
            result.sections[index],
            result.submission.sections[index],
            result.submission.project,
        )
        checks, claimed = (
            in_reading_order(self.section.checks),
            [claim.id for claim in self.section.claims if not claim.agrees],
        )
        # Those that only serve a check are printed where it needs them.
        others = [key for key in self.section.values if not key.endswith(("_slow", "_placed", "_required"))] + claimed
        if brief:
            checks = [check for check in checks if check.status in NEEDS_ATTENTION or check is self.section.governing]
        self.trace = Trace(self.anchor, self.section.values, checks, wording.language, claimed if brief else others)
        self.traced = {check.id for check in checks}

    @cached_property
    def compared(self) -> list[tuple[str, str | None]]:
        """The main results, each with its like for the untreated ground where there is one."""
        values = self.section.values
        return [(key, other if other in values else None) for key, other in _MAIN_RESULTS.items() if key in values]

    @cached_property
    def cross_section(self) -> Markup:
        return cross_section.drawn(self.given, self.section.drawing.outline, self.wording, self.section)

    @cached_property
    def figures(self) -> list[tuple[Text, Markup]]:
        """Beyond the cross-section, those that this section has the values for."""
        section, given, wording = self.section, self.given, self.wording
        drawn = [
            (
                Text("The columns in plan, from the toe inwards", "Denah kolom, dari kaki timbunan ke arah dalam"),
                plan.drawn(given, section, wording),
            ),
            (
                Text(
                    "The wall block and its forces, per metre of road",
                    "Blok dinding geser dan gaya-gayanya, per meter jalan",
                ),
                block.drawn(given, section, wording),
            ),
            (
                Text(
                    "The search: the best start of each family, darker where its factor is lower, and the critical "
                    "surface",
                    "Pencarian: bidang awal terbaik tiap kelompok, makin gelap makin rendah faktornya, serta bidang "
                    "kritis",
                ),
                cross_section.search(given, section, wording),
            ),
            (
                Text("Fill height and settlement against time", "Tinggi timbunan dan penurunan terhadap waktu"),
                settlement.in_time(self.project, section, wording),
            ),
            (
                Text("Effective stress under the centreline", "Tegangan efektif di bawah as jalan"),
                settlement.stresses(section, wording),
            ),
            (
                Text("Factor of safety by stage", "Faktor keamanan menurut tahap"),
                settlement.stage_factors(section, wording),
            ),
        ]
        return [(caption, figure) for caption, figure in drawn if figure]
