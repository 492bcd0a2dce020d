"""This study reads the files of a site investigation."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from kokoh.intake.account import Accounts
from kokoh.intake.mapping import MAPPING_FILE, FileMapping
from kokoh.intake.site.reading import on_the_globe
from kokoh.investigation import read_logs
from kokoh.reports.account import accounts_text
from kokoh.reports.html import site_content
from kokoh.reports.pdf import NoPangoError, is_installed
from kokoh.schemas.problems import InputError
from kokoh.schemas.site import Site
from kokoh.schemas.text import Text
from kokoh.service.studies.work import Outcome, Work, in_each_language
from kokoh.studies.site import rendered

_RATIO = Text(
    "The sleeve ratio must be a number from 1 to 100. Leave it empty for 10.",
    "Rasio luas selimut harus angka dari 1 sampai 100. Kosongkan untuk 10.",
)


class ReadSite(Work):
    """This draws the logs, the map and the profile, and drafts each point's ground."""

    name = Text("Read a site investigation", "Baca penyelidikan tanah")
    about = Text(
        "See the logs, the map, the profile and the site class from sondir, SPT, laboratory, AGS4 and GEF files.",
        "Lihat log, peta, profil, dan kelas situs dari berkas sondir, SPT, laboratorium, AGS4, dan GEF.",
    )
    roles = ("logs",)

    @cached_property
    def _site(self) -> Site:
        source = self.inputs.sources["logs"]
        files = {source.name: source.content, **source.uploads}
        accounts = Accounts()
        if MAPPING_FILE in files:
            accounts = Accounts(FileMapping.read(files.pop(MAPPING_FILE)))
        site = read_logs(files.items(), self._sleeve_ratio(), accounts)
        site = on_the_globe(site, self.inputs.choices.get("crs") or None)
        return site.model_copy(update={"accounts": accounts.finished()})

    def _sleeve_ratio(self) -> float | None:
        typed = self.inputs.choices.get("sleeve_ratio")
        if not typed:
            return None
        with suppress(ValueError):
            ratio = float(typed.replace(",", "."))
            if 1 <= ratio <= 100:
                return ratio
        raise InputError.of(_RATIO)

    def count_parts(self) -> int:
        """Return 1, since the files are read together."""
        return 1

    def part(self, index: int) -> Any:
        """Return the tables and the drawings as HTML, and how each file was read."""
        site = self._site
        return in_each_language(
            lambda wording: {
                "html": site_content(site, wording.language),
                "accounts": accounts_text(site.accounts, wording.language),
            }
        )

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Return the page, with the report, the data and a draft of each point's ground as files."""
        language = self.inputs.language
        files = {}
        for suffix in (".pdf" if is_installed() else ".html", ".json", ".geojson"):
            with suppress(NoPangoError):
                files[f"site{suffix}"] = rendered(suffix, self._site, language)
        for point in self._site.points:
            name = re.sub(r"[^\w.-]+", "_", point.id)
            # A point without readings has no draft.
            with suppress(InputError):
                files[f"ground-{name}.yaml"] = rendered(".yaml", self._site, language, point.id)
        return Outcome(parts[0], files)
