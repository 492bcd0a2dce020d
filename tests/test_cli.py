"""The command line, and the installed package."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
import zipfile

import designs
import psutil
import pytest

import kokoh as api
from kokoh.reports import pdf

COLUMNS = "project.scope = [columns]"


def saved(folder, design):
    (folder / "design.json").write_text(json.dumps(design))
    return "design.json"


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ("", 0),
        ("columns.strength = 500", 1),
        ("columns.strength = 5", 2),
        ("no columns.walls", 3),
        ("no project.max_settlement", 3),
    ],
)
def test_the_exit_code_tells_the_verdict(kokoh, tmp_path, change, code):
    assert kokoh("check", saved(tmp_path, designs.annex(COLUMNS, change)), "--no-remedies")[0] == code


def test_unusable_input_gives_its_errors_as_json_and_writes_nothing(kokoh, tmp_path):
    code, out, _ = kokoh(
        "check", saved(tmp_path, designs.annex("columns.strength = 5", "no id")), "--format", "json", "-o", "r.html"
    )
    assert (code, {error["path"] for error in json.loads(out)["errors"]}) == (
        2,
        {"sections[0].id", "sections[0].columns.strength"},
    )
    assert [path.name for path in tmp_path.iterdir()] == ["design.json"]


@pytest.mark.parametrize(
    ("target", "said"), [("r.odt", "must end in"), ("none/r.pdf", "Make the folder"), ("design.json", "is an input")]
)
def test_a_bad_target_is_refused_before_any_work(kokoh, tmp_path, target, said):
    code, _, err = kokoh("check", saved(tmp_path, designs.annex()), "-o", target)
    assert (code, said in err) == (2, True)


def test_a_fault_of_its_own_is_70_with_no_traceback(kokoh, tmp_path, monkeypatch):
    monkeypatch.delenv("KOKOH_DEBUG", raising=False)
    monkeypatch.setattr("kokoh.checker.assemble", lambda *_: 1 / 0)
    code, _, err = kokoh("check", saved(tmp_path, designs.annex(COLUMNS)))
    assert (code, "No verdict" in err, "Traceback" in err) == (70, True, False)


def test_without_pango_the_other_formats_are_written_and_the_cure_is_named(kokoh, tmp_path, monkeypatch):
    def missing():
        raise pdf.NoPangoError

    monkeypatch.setattr(pdf, "_weasyprint", missing)
    code, _, err = kokoh("check", saved(tmp_path, designs.annex(COLUMNS)), "-o", "r.pdf", "-o", "r.html", "--jobs", 1)
    assert (code, "libpango" in err, (tmp_path / "r.html").exists(), (tmp_path / "r.pdf").exists()) == (
        70,
        True,
        True,
        False,
    )


def test_what_init_writes_passes_and_is_the_same_in_each_format(kokoh, tmp_path):
    assert [kokoh("init", name)[0] for name in ("a.yaml", "a.xlsx", "a.yaml")] == [0, 0, 2]
    assert kokoh("convert", "a.xlsx", "b.json")[0] == 0
    code, out, _ = kokoh("check", "a.yaml", "--format", "json")
    assert (code, out) == (0, api.check(tmp_path / "a.xlsx").to_json())
    assert out == api.check(json.loads((tmp_path / "b.json").read_text())).to_json()


@pytest.mark.parametrize("name", ["columns", "preload"])
def test_the_examples_pass_over_all_topics(name):
    result = api.check(designs.EXAMPLES / f"{name}.yaml")
    assert (result.verdict, result.scope.partial) == ("pass", False)


def test_rules_lists_the_rules_and_the_clauses_that_have_none(kokoh):
    assert all(said in kokoh("rules")[1] for said in ("bm.toe_crushing", "5.7", "liquefaction"))
    assert "I 20; II 25" in kokoh("rules", "ptt.settlement_rate")[1]
    assert (
        "authority.height"
        in kokoh("rules", "--rules", designs.EXAMPLES / "authority-rules.yaml", "--format", "json")[1]
    )
    assert "bm.walls" in kokoh("rules", "bm.wals")[2]


def run(*words, **options):
    return subprocess.run([sys.executable, *map(str, words)], capture_output=True, text=True, **options)


def test_help_loads_neither_numpy_nor_weasyprint():
    done = run("-X", "importtime", "-m", "kokoh", "--help")
    assert (done.returncode, "check" in done.stdout, "numpy" in done.stderr, "weasyprint" in done.stderr) == (
        0,
        True,
        False,
        False,
    )


def test_the_result_does_not_depend_on_the_number_of_cores(tmp_path):
    saved(tmp_path, designs.road(3, designs.slope()))
    serial, parallel = (
        run("-m", "kokoh", "check", "design.json", "--format", "json", "--jobs", jobs, cwd=tmp_path) for jobs in (1, 2)
    )
    assert (serial.stdout == parallel.stdout, len(json.loads(serial.stdout)["sections"])) == (True, 3)


def test_ctrl_c_stops_a_road_cleanly(tmp_path):
    words = [
        sys.executable,
        "-m",
        "kokoh",
        "check",
        saved(tmp_path, designs.road(400, designs.slope())),
        "--jobs",
        "2",
        "-o",
        "r.html",
    ]
    process = subprocess.Popen(
        words,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while sum(child.cpu_times().user > 1.5 for child in psutil.Process(process.pid).children()) < 2:
        time.sleep(0.2)
    children = psutil.Process(process.pid).children()
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate(timeout=60)[1].strip(), process.returncode) == (
        "Dihentikan. Tidak ada yang ditulis.",
        130,
    )
    assert not (tmp_path / "r.html").exists()
    assert all(child.status() == psutil.STATUS_ZOMBIE for child in psutil.wait_procs(children, 5)[1])


@pytest.mark.slow
def test_the_wheel_adds_only_kokoh_and_runs_the_main_job_outside_the_checkout(tmp_path):
    for name in ("kokoh", "reports", "rules", "schemas", "service"):
        built = shutil.ignore_patterns("__pycache__", "*.so")
        shutil.copytree(designs.ROOT / name, tmp_path / "source" / name, symlinks=True, ignore=built)
    for name in ("pyproject.toml", "README.md", "setup.py"):
        shutil.copy(designs.ROOT / name, tmp_path / "source")
    sources = sum(len(files) for _, _, files in os.walk(tmp_path / "source")) - 3
    sources += len(list((tmp_path / "source").rglob("*.pxd")))
    assert run("-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, tmp_path / "source").returncode == 0
    wheel = zipfile.ZipFile(next(tmp_path.glob("*.whl")))
    packed = [name for name in wheel.namelist() if ".dist-info/" not in name]
    assert ({name.split("/")[0] for name in packed}, len(packed)) == ({"kokoh"}, sources)
    wheel.extractall(tmp_path / "site")
    program = "import kokoh.cli, kokoh.reports, sys; print(kokoh.reports.__file__); sys.exit(kokoh.cli.main())"
    done = run("-c", program, "check", designs.EXAMPLES / "annex.yaml", "-o", "r.html", cwd=tmp_path / "site")
    assert (done.returncode, done.stdout.startswith(str(tmp_path)), (tmp_path / "site" / "r.html").exists()) == (
        3,
        True,
        True,
    )


def test_a_missing_compiler_gets_its_cure(tmp_path):
    for name in ("run.py", "pyproject.toml", "constraints.txt", "setup.py"):
        shutil.copy(designs.ROOT / name, tmp_path)
    done = run(tmp_path / "run.py", "--help", env=os.environ | {"CC": "no-such-compiler"})
    assert (done.returncode, "apt-get install gcc" in done.stderr) == (1, True)


def test_a_star_finds_the_logs_where_the_shell_leaves_it(kokoh):
    code, out, _ = kokoh("site", str(designs.ROOT / "examples" / "road" / "tanah" / "S-*.csv"), "--format", "json")
    assert (code, [point["id"] for point in json.loads(out)["points"]]) == (0, ["S-1", "S-2", "S-3"])
