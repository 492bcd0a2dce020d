"""The commands and their flags."""

import os
import re
from argparse import SUPPRESS, Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from glob import glob
from pathlib import Path
from typing import Any

from kokoh.version import VERSION

ITEMS = ("fill", "surcharge", "drains", "reinforcement", "replacement", "zones", "columns")
ROLES = ("submitter", "reviewer", "admin")


def _between(low: float, high: float, kind: Callable[[str], float] = int) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not low <= kind(text) <= high:
            raise ArgumentTypeError(f"{low} ≤ … ≤ {high}")
        return kind(text)

    return number


class _Files(Action):
    """Windows leaves `logs/*` for the program to expand."""

    def __call__(self, _: ArgumentParser, into: Namespace, words: Any, __: str | None = None) -> None:
        found = (([] if Path(word).exists() else sorted(glob(word))) or [word] for word in words)  # noqa: PTH207
        setattr(into, self.dest, [*(getattr(into, self.dest) or []), *(Path(one) for some in found for one in some)])


def _layer(text: str) -> tuple[str, str]:
    role, _, name = text.partition("=")
    if role not in ("ground", "design", "water", "centre") or not name:
        raise ArgumentTypeError("ground=…, design=…, water=…, centre=…")
    return role, name


def _price(text: str) -> tuple[str, float]:
    item, _, amount = text.partition("=")
    if item not in ITEMS or re.search(r"[.,]\d{3}$", amount):
        raise ArgumentTypeError(f"{'|'.join(ITEMS)}=150000")
    return item, _between(0, 1e12, float)(amount.replace(",", "."))


def _datum(text: str) -> float | str:
    return text if text == "drawn" else _between(-1000, 9000, float)(text.replace(",", "."))


def parser_for(words: Sequence[str]) -> ArgumentParser:
    """Its help is in the language that `words` ask for."""
    early = ArgumentParser(add_help=False, exit_on_error=False, allow_abbrev=False)
    early.add_argument("--lang", nargs="?", default=os.environ.get("KOKOH_LANG"))
    return _Builder("en" if early.parse_known_args(words)[0].lang == "en" else "id").parser


class _Builder:
    def __init__(self, language: str) -> None:
        self.language = language
        self.parser = ArgumentParser(
            prog="kokoh",
            description=self.t(
                "Checks road embankments on soft soil.", "Memeriksa timbunan jalan di atas tanah lunak."
            ),
            epilog=self.t("Bahasa Indonesia: kokoh --lang id --help", "In English: kokoh --lang en --help"),
        )
        self.parser.add_argument("--version", action="version", version=f"kokoh {VERSION}")
        self.parser.add_argument("--lang", choices=("id", "en"), default=language, help=self.t("language", "bahasa"))
        self.commands = self.parser.add_subparsers(required=True, metavar=self.t("COMMAND", "PERINTAH"))
        self._design_commands()
        self._file_commands()
        self._draft_command()
        self._compare_command()
        self._service_commands()

    def t(self, english: str, indonesian: str) -> str:
        return english if self.language == "en" else indonesian

    def _command(
        self, name: str, run: str, english: str, indonesian: str, *shared: str, under: Any = None
    ) -> ArgumentParser:
        t, about = self.t, self.t(english, indonesian)
        command: ArgumentParser = (under or self.commands).add_parser(name, help=about, description=about)
        command.set_defaults(run=f"kokoh.cli.{run}")
        command.add_argument("--lang", choices=("id", "en"), default=SUPPRESS, help=t("language", "bahasa"))
        flags: dict[str, dict[str, Any]] = {
            "--format": {
                "choices": ("text", "json"),
                "default": "text",
                "help": t("what to print", "bentuk keluaran di layar"),
            },
            "--rules": {
                "action": "append",
                "type": Path,
                "default": [],
                "metavar": "FILE",
                "help": t("add or tighten rules", "tambah atau perketat aturan"),
            },
            "--jobs": {
                "type": _between(1, 256),
                "metavar": "N",
                "help": t("cores to use; all by default", "jumlah inti prosesor; bawaan: semua"),
            },
            "--force": {"action": "store_true", "help": t("replace a file that exists", "timpa berkas yang sudah ada")},
            "--data-dir": {
                "type": Path,
                "metavar": "DIR",
                "default": Path(os.environ.get("KOKOH_DATA_DIR", "kokoh-data")),
                "help": t("where the data is kept", "folder penyimpanan data"),
            },
        }
        for flag in shared:
            command.add_argument(flag, **flags[flag])
        return command

    def _design_commands(self) -> None:
        t = self.t
        check = self._command(
            "check",
            "check:check",
            "Check a design and write its report",
            "Periksa rancangan dan tulis laporannya",
            "--format",
            "--rules",
            "--jobs",
        )
        check.epilog = t(
            "Exits 0 on pass, 1 on fail, 2 on unusable input, 3 on incomplete or review, 70 on a fault of its own.",
            "Kode keluar: 0 memenuhi, 1 tidak memenuhi, 2 masukan salah, 3 belum lengkap atau perlu ditinjau, 70 "
            "kesalahan program.",
        )
        check.add_argument("file", type=Path, help=".yaml, .json, .xlsx, .xls, .ods")
        check.add_argument(
            "-o",
            "--output",
            action="append",
            type=Path,
            default=[],
            metavar="FILE",
            help=".pdf, .html, .json, .xlsx, .dxf",
        )
        check.add_argument(
            "--detail",
            choices=("auto", "all"),
            default="auto",
            help=t("`all` traces every section", "`all` menguraikan semua penampang"),
        )
        check.add_argument(
            "--no-remedies",
            action="store_true",
            help=t("leave out remedies, and what a pass rests on", "tanpa usulan perbaikan dan dasar hasil memenuhi"),
        )
        check.add_argument(
            "--margins",
            action="store_true",
            help=t("find how far each soil input can move", "cari batas tiap parameter tanah"),
        )

        elements = t("add finite elements to every section", "tambahkan elemen hingga pada semua penampang")
        check.add_argument("--finite-elements", action="store_true", help=elements)
        optimise = self._command(
            "optimise",
            "review:optimise",
            "Find the passing layout with the least material",
            "Cari tata letak yang memenuhi dengan bahan paling sedikit",
            "--format",
            "--rules",
            "--jobs",
            "--force",
        )
        optimise.add_argument("file", type=Path)
        optimise.add_argument(
            "-o", "--output", type=Path, metavar="FILE", help=t("by default NAME-optimised", "bawaan: NAMA-optimised")
        )
        diff = self._command(
            "diff", "review:diff", "Compare two revisions", "Bandingkan dua revisi", "--format", "--rules", "--jobs"
        )
        diff.add_argument("old", type=Path)
        diff.add_argument("new", type=Path)
        verify = self._command(
            "verify",
            "review:verify",
            "Recompute a PDF report and compare",
            "Hitung ulang laporan PDF dan bandingkan",
            "--format",
            "--rules",
            "--jobs",
        )
        verify.add_argument("file", type=Path)
        rules = self._command(
            "rules",
            "rules:rules",
            "List the rules, and the clauses that have none",
            "Tampilkan aturan, dan ketentuan yang tidak diperiksa",
            "--format",
            "--rules",
        )
        rules.add_argument("id", nargs="?")
        rules.add_argument(
            "--values",
            action="store_true",
            help=t(
                "list the values that rules and claims may name", "tampilkan id nilai untuk aturan dan angka perencana"
            ),
        )

    def _file_commands(self) -> None:
        t = self.t
        init = self._command(
            "init",
            "files:init",
            "Write a filled-in submission to start from",
            "Tulis contoh pengajuan untuk diisi",
            "--force",
        )
        init.add_argument("file", type=Path, help=".xlsx, .yaml, .json")
        convert = self._command(
            "convert",
            "files:convert",
            "Write a submission in another format",
            "Ubah format berkas pengajuan",
            "--force",
        )
        convert.add_argument("file", type=Path)
        convert.add_argument("target", type=Path, nargs="?", help=".xlsx, .yaml, .json")
        convert.add_argument(
            "-o", "--output", type=Path, metavar="FILE", help=t("the same as `target`", "sama dengan `target`")
        )
        site = self._command(
            "site",
            "site:site",
            "Read sondir, SPT, laboratory, AGS4 and GEF files",
            "Baca berkas sondir, SPT, laboratorium, AGS4, dan GEF",
            "--format",
            "--force",
        )
        site.add_argument("files", action=_Files, nargs="+")
        outputs = t(
            ".pdf or .html: logs, map, profile; .geojson; .json; .yaml: a draft of `ground`",
            ".pdf atau .html: log, peta, profil; .geojson; .json; .yaml: draf `ground`",
        )
        site.add_argument("-o", "--output", action="append", type=Path, default=[], metavar="FILE", help=outputs)
        site.add_argument("--point", metavar="ID", help=t("the point to draft from", "titik untuk draf"))
        site.add_argument(
            "--sleeve-ratio",
            type=_between(1, 100, float),
            metavar="N",
            help=t("sleeve over cone area; 10 by default", "luas selimut dibagi luas konus; bawaan: 10"),
        )
        site.add_argument("--crs", metavar="EPSG:N", help=t("the grid of the coordinates", "sistem koordinat"))

    def _draft_command(self) -> None:
        t = self.t
        draft = self._command(
            "draft",
            "draft:draft",
            "Draft a road from drawings or surveys, and logs",
            "Buat draf jalan dari gambar atau data ukur, dan log",
            "--format",
            "--force",
        )
        files: dict[str, Any] = {"action": _Files, "nargs": "+", "default": [], "metavar": "FILE"}
        draft.add_argument("--sections", **files, help=t("DXF drawings or survey tables", "gambar DXF atau tabel ukur"))
        draft.add_argument("--site", **files, help=t("logs and laboratory results", "log dan hasil laboratorium"))
        like = t(
            "a design that gives the project, fill and treatment",
            "rancangan acuan untuk proyek, timbunan, dan perbaikan",
        )
        draft.add_argument("--like", type=Path, metavar="DESIGN", help=like)
        draft.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=".xlsx, .yaml, .json")
        layer = t("the layer of ground, design, water or centre", "layer untuk ground, design, water, atau centre")
        draft.add_argument("--layer", action="append", type=_layer, default=[], metavar="ROLE=NAME", help=layer)
        draft.add_argument("--unit", choices=("m", "cm", "mm"), help=t("of the drawing", "satuan gambar"))
        scale = t("the vertical scale over the horizontal", "skala tegak dibagi skala datar")
        draft.add_argument("--exaggeration", type=_between(0.1, 100, float), metavar="N", help=scale)
        datum = t("the ground's level at each centreline, or `drawn`", "elevasi tanah di tiap as jalan, atau `drawn`")
        draft.add_argument("--datum", type=_datum, metavar="LEVEL", help=datum)

    def _compare_command(self) -> None:
        t, flags = self.t, ("--format", "--rules", "--jobs", "--force")
        about = "Size each treatment for one section, side by side", "Rancang tiap perbaikan untuk satu penampang"
        compare = self._command("compare", "compare:compare", *about, *flags)
        compare.add_argument("file", type=Path)
        compare.add_argument("--section", metavar="ID", help=t("the first by default", "bawaan: yang pertama"))
        where = t("for the alternatives; beside the file by default", "untuk alternatif; bawaan: di samping berkas")
        compare.add_argument("-o", "--output", type=Path, metavar="DIR", help=where)
        price = t("a unit price, of: ", "harga satuan, dari: ") + ", ".join(ITEMS)
        compare.add_argument("--price", action="append", type=_price, default=[], metavar="ITEM=N", help=price)

    def _service_commands(self) -> None:
        t = self.t
        serve = self._command(
            "serve",
            "service:serve",
            "Start the API and the web pages",
            "Jalankan API dan halaman web",
            "--data-dir",
            "--jobs",
        )
        serve.add_argument("--port", type=_between(0, 65535), default=8000, metavar="N")
        serve.add_argument("--host", default="127.0.0.1", help=t("loopback by default", "bawaan: hanya komputer ini"))
        self._command(
            "worker",
            "service:worker",
            "Take jobs from KOKOH_BROKER_URL",
            "Kerjakan antrean dari KOKOH_BROKER_URL",
            "--data-dir",
            "--jobs",
        )
        for name, english, indonesian in (
            ("token", "Manage API tokens", "Kelola token API"),
            ("user", "Manage those who sign in", "Kelola pengguna halaman web"),
        ):
            group = self.commands.add_parser(name, help=t(english, indonesian))
            group.set_defaults(people=name == "user")
            actions = group.add_subparsers(required=True)
            create = self._command(
                "create", f"service:create_{name}", "Create one", "Buat baru", "--data-dir", under=actions
            )
            create.add_argument(
                "--org", required=True, metavar="NAME", help=t("the organisation", "nama instansi atau perusahaan")
            )
            create.add_argument("--role", required=True, choices=ROLES)
            create.add_argument(
                "--name",
                required=name == "user",
                default="",
                help=t("a token's label, or the name to sign in with", "label token, atau nama untuk masuk"),
            )
            self._command("list", "service:list_accounts", "List them", "Tampilkan daftar", "--data-dir", under=actions)
            self._command("revoke", "service:revoke", "Revoke one", "Cabut", "--data-dir", under=actions).add_argument(
                "id"
            )
