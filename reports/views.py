"""Gathers what the templates show of one section."""

import re
from functools import cached_property

from markupsafe import Markup

from kokoh.reports.brackets import Bracket, brackets_of, part_of
from kokoh.reports.equal_steps import subject_of
from kokoh.reports.figures import block, brackets, cross_section, fem, measured, parameters, plan, settlement
from kokoh.reports.figures.earlier import with_whole_drawing
from kokoh.reports.findings import NEEDS_ATTENTION, Finding, findings_in
from kokoh.reports.road import ground_around
from kokoh.reports.trace import StepGroup, Trace, in_reading_order
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Check, Result
from kokoh.schemas.text import Text

_MAIN_RESULTS = (
    "fs_slope",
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
    "settlement_sunk",
    "removed_height",
    "final_height",
    "settlement_primary",
    "settlement_differential",
    "t90",
    "fe_settlement",
    "fe_lateral",
    "fe_pore_pressure",
    "fe_column_force",
)
_UNTREATED = {"fs_slope": "fs_untreated", "settlement_primary": "settlement_untreated", "t90": "t90_untreated"}
_HAND_TABLES = ("settlement_by_sublayer", "degree_by_week", "stage_wait", "sheet_force")
_WORKED_THOUGH_UNJUDGED = (
    "fs_given",
    "fs_bishop",
    "placed_height",
    "removed_height",
    "settlement_hand",
    "t90",
    "t90_by_spacing",
    "fe_settlement",
    "fe_lateral",
)
_SIDE_FACTORS = ("fs_left", "fs_right")
_SERVES_A_CHECK = re.compile(r"_(slow|working|creeping|placed|peak|required|uncracked)\b|\.(left|right|x\d+)$")
"""A value with such an id is printed only where a check needs it."""

_PARAMETERS = Text("The design parameters over their tests", "Parameter rancangan dan hasil ujinya")
_PLAN = Text("The columns in plan, from the toe inwards", "Denah kolom, dari kaki timbunan ke arah dalam")
_BLOCK = Text(
    "The wall block and its forces, per metre of road", "Blok dinding geser dan gaya-gayanya, per meter jalan"
)
_SEARCH = Text(
    "The search: its best starts, darker where its factor is lower, and the critical surface",
    "Pencarian: bidang-bidang awal terbaik, makin gelap makin rendah faktornya, serta bidang kritis",
)
_SINKING = Text("The fill sinks as it is placed", "Timbunan terbenam selama penimbunan")
_IN_TIME = Text("Fill height and settlement against time", "Tinggi timbunan dan penurunan terhadap waktu")
_ACROSS = Text("Settlement across the road", "Penurunan melintang jalan")
_STRESSES = Text("Effective stress where the road settles most", "Tegangan efektif di tempat penurunan terbesar")
_STAGES = Text("Factor of safety by stage", "Faktor keamanan menurut tahap")


class SectionView:
    """One section as a report or a web page shows it: its inputs, its result, its steps and its figures."""

    def __init__(
        self,
        result: Result,
        index: int,
        wording: Wording,
        brief: bool = False,
        first: int = 0,
        is_compact: bool = False,
    ) -> None:
        """A `brief` view traces only the checks that did not pass, and the governing one.

        `first` is the index of the result's first section, where the result is a part of a longer one. A view that
        `is_compact` tables the steps that repeat others, and works out few figures on which no check rests.
        """
        self.index = first + index
        self.anchor = f"s{self.index}"
        self.wording = wording
        self.brief = brief
        self.is_compact = is_compact
        self.project = result.submission.project
        self.submitted = result.submission.sections[index]
        self.section = with_whole_drawing(result.sections[index], self.submitted)

    @cached_property
    def traced(self) -> set[str]:
        """Return the ids of the checks whose steps are shown."""
        return {group.check.id for group in self.groups if group.check}

    @cached_property
    def groups(self) -> list[StepGroup]:
        """Return the groups of steps that are printed. A compact report leaves plain checks to its table."""
        return [group for group in self.trace.groups if not (self.is_compact and group.is_plain)]

    @cached_property
    def trace(self) -> Trace:
        """Return the steps of the traced checks, of the claims that differ and, in full, of the other figures."""
        others = [claim.id for claim in self.section.claims if not claim.agrees or claim.judged_id]
        if not self.brief:
            others += [key for key in self._other_figures if not self.is_compact or key in _WORKED_THOUGH_UNJUDGED]
        tabled_elsewhere = list(self.hand_tables)
        if self.is_compact and "settlement_by_sublayer" in self.hand_tables:
            tabled_elsewhere += [key for key in self.section.values if key.startswith("settlement_untreated.")]
        return Trace(
            self.anchor,
            self.section.values,
            self._traced_checks,
            self.wording.language,
            others,
            is_compact=self.is_compact,
            tabled_elsewhere=tabled_elsewhere,
        )

    @cached_property
    def hand_tables(self) -> list[str]:
        """Return the ids of the values whose tables set out the method that designers are taught."""
        if self.brief:
            return []
        return [key for key in _HAND_TABLES if key in self.section.values and self.section.values[key].table]

    @cached_property
    def listed(self) -> list[str]:
        """Return the ids of the figures that are given with no working, since nothing rests on them."""
        if self.brief:
            return []
        values = self.section.values
        shown = {subject_of(values[key]) for key in (*self.trace.numbers, *dict(self.compared))}
        unshown = [key for key in self._other_figures if subject_of(values[key]) not in shown]
        return [key for key in unshown if not values[key].path and not part_of(key)]

    @cached_property
    def _other_figures(self) -> list[str]:
        left_out = (*self._redundant, *self.hand_tables)
        return [key for key in self.section.values if not _SERVES_A_CHECK.search(key) and key not in left_out]

    @cached_property
    def unlinked(self) -> Trace:
        """Return a trace for a page that shows none of the steps."""
        return Trace(self.anchor, self.section.values, (), self.wording.language)

    @cached_property
    def compared(self) -> list[tuple[str, str | None]]:
        """Return the ids of the main results, each with that of its like on untreated ground where there is one."""
        values = self.section.values
        untreated = {key: untreated_key for key, untreated_key in _UNTREATED.items() if untreated_key in values}
        return [(key, untreated.get(key)) for key in _MAIN_RESULTS if key in values and key not in self._redundant]

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """Return the findings of this section by itself."""
        return findings_in(self.section)

    @cached_property
    def brackets(self) -> list[Bracket]:
        """Return the judged factors of safety, each with its bounds."""
        return brackets_of(self.section)

    @cached_property
    def bracket_lines(self) -> list[Markup]:
        """Return the small figure of each of the `brackets`."""
        return brackets.drawn(self.brackets, self.wording)

    @property
    def earthquake(self) -> str:
        """Return the sentence that says which earthquake was checked, or nothing if none was."""
        return self.wording.earthquake(self.section.values)

    @property
    def ground_around(self) -> Check | None:
        """Return the advisory that ground beside the road slides in the earthquake, if it does."""
        return ground_around(self.section.checks)

    @cached_property
    def cross_section(self) -> Markup:
        """Return the drawing of the cross-section with its slip surfaces."""
        return cross_section.drawn(self.submitted, self.section.drawing, self.wording, self.section)

    @cached_property
    def figures(self) -> list[tuple[Text, Markup]]:
        """Return the other figures that this section has the values for, each with its caption."""
        section, wording = self.section, self.wording
        figures = [*measured.drawn(section, wording), (_PARAMETERS, parameters.drawn(section, wording))]
        if not self.brief:
            figures += [
                (_PLAN, plan.drawn(self.submitted, section, wording)),
                (_BLOCK, block.drawn(self.submitted, section, wording)),
                (_SINKING, settlement.sinking(self.project, section, wording)),
                (_IN_TIME, settlement.in_time(self.project, section, wording)),
                (_ACROSS, settlement.across(section, wording)),
                (_STRESSES, settlement.stresses(section, wording)),
                *fem.drawn(self.submitted, section, wording),
            ]
        if not self.brief and not self.is_compact:
            figures += [
                (_SEARCH, cross_section.search(self.submitted, section, wording)),
                (_STAGES, settlement.stage_factors(section, wording)),
            ]
        return [(caption, figure) for caption, figure in figures if figure]

    @cached_property
    def _traced_checks(self) -> list[Check]:
        checks = in_reading_order(self.section.checks)
        if not self.brief:
            return checks
        return [check for check in checks if check.status in NEEDS_ATTENTION or check is self.section.governing]

    @cached_property
    def _redundant(self) -> tuple[str, ...]:
        """Return the factors of the two sides unless they differ, since they then only repeat the section's."""
        values = self.section.values
        factors = {values[key].value for key in _SIDE_FACTORS if key in values}
        if len(factors) > 1:
            return ()
        return _SIDE_FACTORS
