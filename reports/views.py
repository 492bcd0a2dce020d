"""Gathers what the templates show of one section."""

import re
from functools import cached_property

from markupsafe import Markup

from kokoh.reports.figures import block, cross_section, elements, measured, parameters, plan, settlement
from kokoh.reports.figures.earlier import with_whole_drawing
from kokoh.reports.road import NEEDS_ATTENTION
from kokoh.reports.trace import Trace, in_reading_order
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text

_MAIN_RESULTS = {
    "fs_slope": "fs_untreated",
    **dict.fromkeys(
        (
            "fs_left",
            "fs_right",
            "fs_given",
            "fs_circular",
            "fs_bishop",
            "fs_lower",
            "fs_upper",
            "kh_critical",
            "seismic_displacement",
            "height_one_go",
            "placed_height",
        )
    ),
    "settlement_primary": "settlement_untreated",
    "settlement_differential": None,
    "t90": "t90_untreated",
    **dict.fromkeys(("fe_settlement", "fe_lateral", "fe_pore_pressure", "fe_column_force")),
}
_SIDES = ("fs_left", "fs_right")
_SERVING = re.compile(r"_(slow|placed|peak|required|uncracked)\b|\.(left|right|x\d+)$")


class SectionView:
    def __init__(self, result: Result, index: int, wording: Wording, brief: bool = False, first: int = 0) -> None:
        """A `brief` view traces only the checks that did not pass, and the governing one.

        `first` is the index of the result's first section, where it is a part of a longer one.
        """
        self.index, self.wording, self.brief, self.anchor = first + index, wording, brief, f"s{first + index}"
        self.section, self.given, self.project = (
            with_whole_drawing(result.sections[index], result.submission.sections[index]),
            result.submission.sections[index],
            result.submission.project,
        )
        checks, claimed = (
            in_reading_order(self.section.checks),
            [claim.id for claim in self.section.claims if not claim.agrees],
        )
        sides = {self.section.values[key].value for key in _SIDES if key in self.section.values}
        self._repeating = _SIDES if len(sides) < 2 else ()
        # Those that only serve a check are printed where it needs them.
        others = [
            key for key in self.section.values if not _SERVING.search(key) and key not in self._repeating
        ] + claimed
        if brief:
            checks = [check for check in checks if check.status in NEEDS_ATTENTION or check is self.section.governing]
        self._to_trace = checks, wording.language, claimed if brief else others
        self.traced = {check.id for check in checks}

    @cached_property
    def trace(self) -> Trace:
        return Trace(self.anchor, self.section.values, *self._to_trace)

    @cached_property
    def unlinked(self) -> Trace:
        """For a page that has none of the steps."""
        return Trace(self.anchor, self.section.values, (), self.wording.language)

    @cached_property
    def compared(self) -> list[tuple[str, str | None]]:
        """The main results, each with its like for the untreated ground where there is one."""
        values = self.section.values
        shown = [key for key in _MAIN_RESULTS if key in values and key not in self._repeating]
        return [(key, _MAIN_RESULTS[key] if _MAIN_RESULTS[key] in values else None) for key in shown]

    @cached_property
    def cross_section(self) -> Markup:
        return cross_section.drawn(self.given, self.section.drawing, self.wording, self.section)

    @cached_property
    def figures(self) -> list[tuple[Text, Markup]]:
        """Beyond the cross-section, those that this section has the values for."""
        section, given, wording = self.section, self.given, self.wording
        drawn = [
            (
                Text("The design parameters over their tests", "Parameter rancangan dan hasil ujinya"),
                parameters.drawn(section, wording),
            ),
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
                    "The search: its best starts, darker where its factor is lower, and the critical surface",
                    "Pencarian: bidang-bidang awal terbaik, makin gelap makin rendah faktornya, serta bidang kritis",
                ),
                cross_section.search(given, section, wording),
            ),
            (
                Text("Fill height and settlement against time", "Tinggi timbunan dan penurunan terhadap waktu"),
                settlement.in_time(self.project, section, wording),
            ),
            (
                Text("Settlement across the road", "Penurunan melintang jalan"),
                settlement.across(section, wording),
            ),
            (
                Text("Effective stress where the road settles most", "Tegangan efektif di tempat penurunan terbesar"),
                settlement.stresses(section, wording),
            ),
            (
                Text("Factor of safety by stage", "Faktor keamanan menurut tahap"),
                settlement.stage_factors(section, wording),
            ),
            *elements.drawn(given, section, wording),
        ]
        shown = [*measured.drawn(section, wording), *drawn[: 1 if self.brief else None]]
        return [(caption, figure) for caption, figure in shown if figure]
