"""This module declares the commands and their flags."""

import os
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from kokoh.cli.argument_types import ExpandFiles, between, datum, layer, price
from kokoh.version import VERSION

ROLES = ("submitter", "reviewer", "admin")
_CHECKING_FLAGS = ("--format", "--rules", "--jobs")


def parser_for(words: Sequence[str]) -> ArgumentParser:
    """Return the parser of the command line, with its help in the language that `words` ask for."""
    language_parser = ArgumentParser(add_help=False, exit_on_error=False, allow_abbrev=False)
    language_parser.add_argument("--lang", nargs="?", default=os.environ.get("KOKOH_LANG"))
    arguments, _ = language_parser.parse_known_args(words)
    if arguments.lang == "en":
        return _ParserBuilder("en").parser
    return _ParserBuilder("id").parser


class _ParserBuilder:
    """The builder declares every command, with its help in one language."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.parser = ArgumentParser(
            prog="kokoh",
            description=self.pick(
                "Checks road embankments on soft soil.", "Memeriksa timbunan jalan di atas tanah lunak."
            ),
            epilog=self.pick("Bahasa Indonesia: kokoh --lang id --help", "In English: kokoh --lang en --help"),
        )
        self.parser.add_argument("--version", action="version", version=f"kokoh {VERSION}")
        self.parser.add_argument("--lang", choices=("id", "en"), default=language, help=self.pick("language", "bahasa"))
        self.commands = self.parser.add_subparsers(required=True, metavar=self.pick("COMMAND", "PERINTAH"))
        self._add_check()
        self._add_review_commands()
        self._add_rules()
        self._add_file_commands()
        self._add_site()
        self._add_draft()
        self._add_import()
        self._add_compare()
        self._add_open()
        self._add_service_commands()
        self._add_account_commands("token", self.pick("Manage API tokens", "Kelola token API"))
        self._add_account_commands("user", self.pick("Manage those who sign in", "Kelola pengguna halaman web"))

    def pick(self, english: str, indonesian: str) -> str:
        """Return the text that is in the builder's language."""
        if self.language == "en":
            return english
        return indonesian

    def _command(self, name: str, about: str, *, run: str, flags: Sequence[str], under: Any = None) -> ArgumentParser:
        """Add a command with these shared flags. `run` names its function in `kokoh.cli`, as "module:function"."""
        command: ArgumentParser = (under or self.commands).add_parser(name, help=about, description=about)
        command.set_defaults(run=f"kokoh.cli.{run}")
        command.add_argument("--lang", choices=("id", "en"), default=SUPPRESS, help=self.pick("language", "bahasa"))
        shared_flags = self._shared_flags()
        for flag in flags:
            command.add_argument(flag, **shared_flags[flag])
        return command

    def _shared_flags(self) -> dict[str, dict[str, Any]]:
        return {
            "--format": {
                "choices": ("text", "json"),
                "default": "text",
                "help": self.pick("what to print", "bentuk keluaran di layar"),
            },
            "--rules": {
                "action": "append",
                "type": Path,
                "default": [],
                "metavar": "FILE",
                "help": self.pick("add or tighten rules", "tambah atau perketat aturan"),
            },
            "--jobs": {
                "type": between(1, 256),
                "metavar": "N",
                "help": self.pick("cores to use; all by default", "jumlah inti prosesor; bawaan: semua"),
            },
            "--mapping": {
                "type": Path,
                "metavar": "FILE",
                "help": self.pick(
                    "your answers on the roles and units in the files",
                    "jawaban Anda tentang peran dan satuan dalam berkas",
                ),
            },
            "--force": {
                "action": "store_true",
                "help": self.pick("replace a file that exists", "timpa berkas yang sudah ada"),
            },
            "--data-dir": {
                "type": Path,
                "metavar": "DIR",
                "default": Path(os.environ.get("KOKOH_DATA_DIR", "kokoh-data")),
                "help": self.pick("where the data is kept", "folder penyimpanan data"),
            },
        }

    def _add_check(self) -> None:
        about = self.pick("Check a design and write its report", "Periksa rancangan dan tulis laporannya")
        check = self._command("check", about, run="check:check", flags=[*_CHECKING_FLAGS, "--mapping"])
        check.epilog = self.pick(
            "Exits 0 on pass, 1 on fail, 2 on unusable input, 3 on incomplete or review, 70 on a fault of its own.",
            "Kode keluar: 0 memenuhi, 1 tidak memenuhi, 2 masukan salah, 3 belum lengkap atau perlu ditinjau, 70 "
            "kesalahan program.",
        )
        check.add_argument("file", type=Path, help=".yaml, .json, .xlsx, .xls, .ods")
        about = ".pdf, .html, .json, .xlsx, .dxf; .docx: " + self.pick("the review letter", "lembar asistensi")
        check.add_argument("-o", "--output", action="append", type=Path, default=[], metavar="FILE", help=about)
        about = self.pick("a PNG or JPEG to head the review letter", "PNG atau JPEG untuk kop lembar asistensi")
        check.add_argument("--logo", type=Path, metavar="FILE", help=about)
        about = self.pick("`all` traces every section", "`all` menguraikan semua penampang")
        check.add_argument("--detail", choices=("auto", "all"), default="auto", help=about)
        about = self.pick(
            "leave out remedies, and what a pass rests on", "tanpa usulan perbaikan dan dasar hasil memenuhi"
        )
        check.add_argument("--no-remedies", action="store_true", help=about)
        about = self.pick("find how far each soil input can move", "cari batas tiap parameter tanah")
        check.add_argument("--margins", action="store_true", help=about)
        about = self.pick("add finite elements to every section", "tambahkan elemen hingga pada semua penampang")
        check.add_argument("--finite-elements", action="store_true", help=about)

    def _add_review_commands(self) -> None:
        about = self.pick(
            "Find the passing layout with the least material",
            "Cari tata letak yang memenuhi dengan bahan paling sedikit",
        )
        optimise = self._command("optimise", about, run="review:optimise", flags=[*_CHECKING_FLAGS, "--force"])
        optimise.add_argument("file", type=Path)
        about = self.pick("by default NAME-optimised", "bawaan: NAMA-optimised")
        optimise.add_argument("-o", "--output", type=Path, metavar="FILE", help=about)

        about = self.pick("Compare two revisions", "Bandingkan dua revisi")
        diff = self._command("diff", about, run="review:diff", flags=_CHECKING_FLAGS)
        diff.add_argument("old", type=Path)
        diff.add_argument("new", type=Path)

        about = self.pick("Recompute a PDF report and compare", "Hitung ulang laporan PDF dan bandingkan")
        verify = self._command("verify", about, run="review:verify", flags=_CHECKING_FLAGS)
        verify.add_argument("file", type=Path)

    def _add_rules(self) -> None:
        about = self.pick(
            "List the rules, and the clauses that have none", "Tampilkan aturan, dan ketentuan yang tidak diperiksa"
        )
        rules = self._command("rules", about, run="rules:rules", flags=["--format", "--rules"])
        rules.add_argument("id", nargs="?")
        about = self.pick(
            "list the values that rules and claims may name", "tampilkan id nilai untuk aturan dan angka perencana"
        )
        rules.add_argument("--values", action="store_true", help=about)

    def _add_file_commands(self) -> None:
        about = self.pick("Write a filled-in submission to start from", "Tulis contoh pengajuan untuk diisi")
        init = self._command("init", about, run="files:init", flags=["--force"])
        init.add_argument("file", type=Path, help=".xlsx, .yaml, .json")
        about = self.pick("one worksheet, for one section", "satu lembar kerja, untuk satu penampang")
        init.add_argument("--one-sheet", action="store_true", help=about)
        about = self.pick(
            "only these treatments, such as drains,reinforcement, or none",
            "hanya perbaikan ini, misalnya drainase,perkuatan, atau none",
        )
        init.add_argument("--treatments", metavar="LIST", help=about)

        about = self.pick("Write a submission in another format", "Ubah format berkas pengajuan")
        convert = self._command("convert", about, run="files:convert", flags=["--force"])
        convert.add_argument("file", type=Path)
        convert.add_argument("target", type=Path, nargs="?", help=".xlsx, .yaml, .json")
        about = self.pick("the same as `target`", "sama dengan `target`")
        convert.add_argument("-o", "--output", type=Path, metavar="FILE", help=about)

    def _add_site(self) -> None:
        about = self.pick(
            "Read sondir, SPT, laboratory, AGS4 and GEF files", "Baca berkas sondir, SPT, laboratorium, AGS4, dan GEF"
        )
        site = self._command("site", about, run="site:site", flags=["--format", "--force", "--mapping"])
        site.add_argument("files", action=ExpandFiles, nargs="+")
        about = self.pick(
            ".pdf or .html: logs, map, profile; .geojson; .json; .yaml: a draft of `ground`",
            ".pdf atau .html: log, peta, profil; .geojson; .json; .yaml: draf `ground`",
        )
        site.add_argument("-o", "--output", action="append", type=Path, default=[], metavar="FILE", help=about)
        site.add_argument("--point", metavar="ID", help=self.pick("the point to draft from", "titik untuk draf"))
        about = self.pick("sleeve over cone area; 10 by default", "luas selimut dibagi luas konus; bawaan: 10")
        site.add_argument("--sleeve-ratio", type=between(1, 100, float), metavar="N", help=about)
        site.add_argument("--crs", metavar="EPSG:N", help=self.pick("the grid of the coordinates", "sistem koordinat"))

    def _add_draft(self) -> None:
        about = self.pick(
            "Draft a road from drawings or surveys, and logs", "Buat draf jalan dari gambar atau data ukur, dan log"
        )
        draft = self._command("draft", about, run="draft:draft", flags=["--format", "--force", "--mapping"])
        about = self.pick("DXF drawings, LandXML or survey tables", "gambar DXF, LandXML, atau tabel ukur")
        draft.add_argument("--sections", action=ExpandFiles, nargs="+", default=[], metavar="FILE", help=about)
        about = self.pick("logs and laboratory results", "log dan hasil laboratorium")
        draft.add_argument("--site", action=ExpandFiles, nargs="+", default=[], metavar="FILE", help=about)
        about = self.pick(
            "a design that gives the project, fill and treatment",
            "rancangan acuan untuk proyek, timbunan, dan perbaikan",
        )
        draft.add_argument("--like", type=Path, metavar="DESIGN", help=about)
        draft.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=".xlsx, .yaml, .json")
        about = self.pick(
            "the layer of ground, design, water or centre", "layer untuk ground, design, water, atau centre"
        )
        draft.add_argument("--layer", action="append", type=layer, default=[], metavar="ROLE=NAME", help=about)
        draft.add_argument("--unit", choices=("m", "cm", "mm"), help=self.pick("of the drawing", "satuan gambar"))
        about = self.pick("the vertical scale over the horizontal", "skala tegak dibagi skala datar")
        draft.add_argument("--exaggeration", type=between(0.1, 100, float), metavar="N", help=about)
        about = self.pick(
            "the ground's level at each centreline, or `drawn`", "elevasi tanah di tiap as jalan, atau `drawn`"
        )
        draft.add_argument("--datum", type=datum, metavar="LEVEL", help=about)

    def _add_import(self) -> None:
        about = self.pick(
            "Read a Slide or GeoStudio model, or a table of soil parameters",
            "Baca model Slide atau GeoStudio, atau tabel parameter tanah",
        )
        command = self._command(
            "import", about, run="importing:import_file", flags=["--format", "--force", "--mapping"]
        )
        about = self.pick(
            ".slim, .gsz, or a table: .xlsx, .ods, .csv, or - to paste one",
            ".slim, .gsz, atau tabel: .xlsx, .ods, .csv, atau - untuk menempelkannya",
        )
        command.add_argument("file", type=Path, help=about)
        command.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=".xlsx, .yaml, .json")
        about = self.pick(
            "a material of the model that is new fill, or `none`",
            "material model yang berupa timbunan baru, atau `none`",
        )
        command.add_argument("--fill", action="append", default=[], metavar="NAME", help=about)
        about = self.pick(
            "a design that gives the project; a table's parameters go into its layers",
            "rancangan acuan untuk proyek; parameter dalam tabel diisikan ke lapisannya",
        )
        command.add_argument("--like", type=Path, metavar="DESIGN", help=about)

    def _add_compare(self) -> None:
        about = self.pick(
            "Size each treatment for one section, side by side", "Rancang tiap perbaikan untuk satu penampang"
        )
        compare = self._command("compare", about, run="compare:compare", flags=[*_CHECKING_FLAGS, "--force"])
        compare.add_argument("file", type=Path)
        compare.add_argument("--section", metavar="ID", help=self.pick("the first by default", "bawaan: yang pertama"))
        about = self.pick(
            "for the alternatives; beside the file by default", "untuk alternatif; bawaan: di samping berkas"
        )
        compare.add_argument("-o", "--output", type=Path, metavar="DIR", help=about)
        about = self.pick(
            "a unit price of fill, surcharge, or a treatment by its field, such as drains or stone_columns",
            "harga satuan fill, surcharge, atau perbaikan menurut nama isiannya, misalnya drains atau stone_columns",
        )
        compare.add_argument("--price", action="append", type=price, default=[], metavar="ITEM=N", help=about)

    def _add_open(self) -> None:
        about = self.pick("Open the pages for yourself, in the browser", "Buka halaman untuk Anda sendiri di peramban")
        personal = self._command("open", about, run="personal:open_pages", flags=["--jobs"])
        about = self.pick("`Kokoh` in your home folder by default", "bawaan: `Kokoh` di folder pengguna Anda")
        personal.add_argument("--data-dir", type=Path, metavar="DIR", help=about)
        about = self.pick("any free one is taken if this is in use", "bila terpakai, dipilih porta lain yang bebas")
        personal.add_argument("--port", type=between(0, 65535), default=8460, metavar="N", help=about)
        about = self.pick("only print the address", "hanya tampilkan alamatnya")
        personal.add_argument("--no-browser", action="store_true", help=about)

    def _add_service_commands(self) -> None:
        about = self.pick("Start the API and the web pages", "Jalankan API dan halaman web")
        serve = self._command("serve", about, run="service:serve", flags=["--data-dir", "--jobs"])
        serve.add_argument("--port", type=between(0, 65535), default=8000, metavar="N")
        about = self.pick("loopback by default", "bawaan: hanya komputer ini")
        serve.add_argument("--host", default="127.0.0.1", help=about)

        about = self.pick("Take jobs from KOKOH_BROKER_URL", "Kerjakan antrean dari KOKOH_BROKER_URL")
        self._command("worker", about, run="service:worker", flags=["--data-dir", "--jobs"])

    def _add_account_commands(self, kind: str, group_help: str) -> None:
        """Add `create`, `list` and `revoke` under `kokoh token` or `kokoh user`."""
        group = self.commands.add_parser(kind, help=group_help)
        group.set_defaults(people=kind == "user")
        actions = group.add_subparsers(required=True)

        about = self.pick("Create one", "Buat baru")
        create = self._command("create", about, run=f"service:create_{kind}", flags=["--data-dir"], under=actions)
        about = self.pick("the organisation", "nama instansi atau perusahaan")
        create.add_argument("--org", required=True, metavar="NAME", help=about)
        create.add_argument("--role", required=True, choices=ROLES)
        about = self.pick("a token's label, or the name to sign in with", "label token, atau nama untuk masuk")
        create.add_argument("--name", required=kind == "user", default="", help=about)

        about = self.pick("List them", "Tampilkan daftar")
        self._command("list", about, run="service:list_accounts", flags=["--data-dir"], under=actions)

        about = self.pick("Revoke one", "Cabut")
        revoke = self._command("revoke", about, run="service:revoke", flags=["--data-dir"], under=actions)
        revoke.add_argument("id")
