"""The portable zip, unpacked and run under Wine. KOKOH_TEST_ZIP names one that is already made."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import designs
import pytest
from browser import check_and_decide_alone, chromium
from servers import end, lacking

import kokoh

pytestmark = pytest.mark.slow
COMPILER = "x86_64-w64-mingw32-gcc"
EXAMPLES = ("annex", "approach", "cerucuk", "columns", "lifts", "plates", "preload", "riverbank")
# Windows 10 has this function and Wine 8 does not. Libraries written in Rust need it.
PROCESS_PRNG = """
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return RtlGenRandom(data, size); }
"""


class Unpacked:
    """The zip in a folder whose name has a space and an accent, with what Wine 8 lacks of Windows."""

    def __init__(self, archive, folder):
        with ZipFile(archive) as opened:
            opened.extractall(folder / "Proyék Jalan")
        self.folder = folder / "Proyék Jalan" / "Kokoh"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {
            "WINEPREFIX": os.environ.get("WINEPREFIX", str(folder / "wine")),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree,mshtml=",
            "LC_ALL": "C.UTF-8",
            "KOKOH_LANG": "id",
        }
        python = self.folder / "python"
        (python / "DLLs" / "_wmi.pyd").unlink()
        words = [COMPILER, "-shared", "-x", "c", "-", "-o", python / "bcryptprimitives.dll"]
        subprocess.run(words, input=PROCESS_PRNG, text=True, check=True)
        # Wine 8 calls itself Windows 7 but has the pipes of Windows 10, and so a pool of processes would hang.
        self.run("winecfg", "-v", "win10")

    def start(self, *words):
        # Under Wine, Python's standard streams must be pipes.
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        text = {"encoding": "utf-8", "errors": "replace"}
        return subprocess.Popen(["wine", *words], cwd=self.folder, env=self.environment, **text, **pipes)

    def run(self, *words):
        return self.start(*words).communicate(timeout=1200)[0]

    def kokoh(self, *words):
        return self.run("cmd", "/c", "Kokoh.cmd", *words)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    for tool in ("wine", COMPILER, "micromamba"):
        shutil.which(tool) or lacking(tool)
    script = [sys.executable, designs.ROOT / "windows" / "build.py", tmp_path_factory.mktemp("dist")]
    return Path(os.environ.get("KOKOH_TEST_ZIP") or subprocess.check_output(script, text=True).strip())


@pytest.fixture(scope="module")
def windows(archive, tmp_path_factory):
    return Unpacked(archive, tmp_path_factory.mktemp("windows"))


def test_the_zip_is_small_and_holds_the_licences(archive):
    assert archive.stat().st_size < 350e6
    with ZipFile(archive) as opened:
        names = opened.namelist()
    licensed = {name.split("/")[2] for name in names if "/licences/" in name}
    assert {"python", "openssl", "ucrt", "durable-rules"} <= licensed
    assert not [name for name in names if "/celery/" in name or "/psycopg" in name.partition("sqlalchemy")[0]]
    # Windows allows 260 characters, and the user's own folders come first.
    assert max(map(len, names)) < 160


def statuses(result):
    return [(check["id"], check["status"]) for section in result["sections"] for check in section["checks"]]


def figures(result):
    return {
        (section["id"], name): value["value"]
        for section in result["sections"]
        for name, value in section["values"].items()
        if isinstance(value["value"], float)
    }


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_gives_what_it_gives_on_linux(windows, example):
    said = windows.kokoh("check", f"examples/{example}.yaml", "-o", f"hasil é {example}.json")
    output = windows.folder / f"hasil é {example}.json"
    assert output.exists(), said
    there = json.loads(output.read_bytes())
    here = json.loads(kokoh.check(designs.EXAMPLES / f"{example}.yaml").to_json())
    assert (there["verdict"], statuses(there)) == (here["verdict"], statuses(here))
    assert figures(there) == pytest.approx(figures(here), rel=1e-3, abs=1e-6)


def test_a_road_is_drafted_from_a_drawing_in_a_process_of_its_own(windows):
    road = "examples/road"
    words = ("--sections", f"{road}/potongan.dxf", "--site", f"{road}/tanah/*", "--like", f"{road}/tipikal.yaml")
    said = windows.kokoh("draft", *words, "-o", "jalan é.xlsx")
    assert (windows.folder / "jalan é.xlsx").exists(), said


@pytest.mark.parametrize("greed", ["held = [b'x' * 10**7 for _ in range(100)]; time.sleep(2)", "while True: pass"])
def test_a_reader_is_stopped_at_its_limits(windows, greed):
    """Wine does not tell another process's processor time, so there the limit by the clock stops the second."""
    (windows.folder / "python" / "Lib" / "greedy.py").write_text(f"import time\n{greed}\nprint(1)")
    (windows.folder / "limits.py").write_text(
        "from kokoh.schemas import limits\n"
        "limits.READER_BYTES, limits.READER_SECONDS = 200_000_000, 6\n"
        "from kokoh.intake.confined import Text, confined\n"
        "confined('greedy', b'', Text('past a limit', 'past a limit'), Text('damaged', 'damaged'))"
    )
    assert "past a limit" in windows.run("python/python.exe", "limits.py").splitlines()[-1]


def test_the_pages_open_and_give_the_letter_and_the_report(windows):
    process = windows.start("cmd", "/c", "Kokoh.cmd", "open", "--no-browser", "--jobs", "1", "--data-dir", "data é")
    try:
        address = next(line.strip() for line in process.stdout if "http://" in line)
        with chromium() as browser:
            page = browser.new_page()
            page.set_default_timeout(300_000)
            page.goto(address)
            assert "Terlalu lama." in check_and_decide_alone(page)
            with page.expect_download() as download:
                page.get_by_role("link", name="Laporan untuk dicetak").click()
            assert "Terlalu lama." in Path(download.value.path()).read_text()
    finally:
        # Wine's processes are not this one's children, so its own server for this prefix ends them.
        subprocess.run(["wineserver", "--kill"], env=windows.environment)
        end(process)
        process.stdout.close()
